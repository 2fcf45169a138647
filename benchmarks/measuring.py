"""What the benchmarks share. Each prints Markdown tables, with every time beside a baseline from the same run."""

import os
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import numpy as np
from scipy.linalg import lapack


def timed(job, repeats=1):
    """The median time in seconds, and the last result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = job()
        times.append(time.perf_counter() - start)
    return float(np.median(times)), result


def inverse_time(order):
    """One dense Cholesky inverse by LAPACK."""
    matrix = np.asfortranarray(np.full((order, order), 0.5) + np.eye(order))
    return timed(lambda: lapack.dpotri(lapack.dpotrf(matrix)[0], overwrite_c=True), 5)[0]


def peak_megabytes():
    """From /proc, because getrusage would count the peak of the parent process too."""
    return int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1000


def alone(job, *arguments):
    """In a process of its own, so that its peak memory is its own."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(job, *arguments).result()


def workers():
    """One process for each core, each with one thread."""
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    return ProcessPoolExecutor(os.cpu_count(), get_context("spawn"))


def table(title, header, rows):
    print(f"\n### {title}\n\n| {' | '.join(header)} |\n|{' --- |' * len(header)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
