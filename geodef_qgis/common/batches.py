"""Work on large arrays, in batches on the cores at hand."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from .progress import Progress

_Result = TypeVar("_Result")
_MOST_THREADS = 8


def in_batches(work: Callable[[slice], _Result], count: int, size: int, progress: Progress) -> Iterator[_Result]:
    """The results in their order. Only the calling thread tells the progress, so a cancel waits for one batch.

    These are threads, which NumPy lets run side by side. A process would have to start QGIS or the user's script anew.
    """
    threads = min(os.cpu_count() or 1, _MOST_THREADS)
    with ThreadPoolExecutor(threads) as pool:
        running: deque[Future[_Result]] = deque()
        for start in range(0, count, size):
            if len(running) == threads:
                yield running.popleft().result()
            progress(start / count)
            running.append(pool.submit(work, slice(start, min(start + size, count))))
        while running:
            yield running.popleft().result()
