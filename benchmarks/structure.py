"""Pairs, strain, profiles and surfaces: how often their intervals hold, and their time beside the comparison's."""

import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
from adjustment import write_large
from deformed import bowl, bowl_scores, compared, errors_over_sigmas, site

import geodef

from measuring import table, timed

DRAWS, BOWLS, POINTS = 1000, 100, 2000


def times(name, comparing):
    baseline, result = timed(comparing, 3)
    for function in (geodef.pairs, geodef.profile, geodef.strain, geodef.surface):
        seconds, _ = timed(lambda function=function: function(result), 3)
        yield (
            f"{name}, compared in {baseline:.2f} s",
            function.__name__,
            f"{seconds:.2f} s",
            f"{seconds / baseline:.2f}",
        )


def all_times(folder):
    ids, places = site(POINTS)
    yield from times("Lists in 3D", lambda: compared(ids, places, bowl, np.random.default_rng(1)))
    write_large(folder)
    networks = [geodef.read_network(folder / f"{number}.csv", folder / "points.csv") for number in (0, 1)]
    yield from times("Observations in 2D", lambda: geodef.compare(*networks, "gct"))


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        errors, bowls = (
            list(pool.map(errors_over_sigmas, range(DRAWS), chunksize=20)),
            list(pool.map(bowl_scores, range(BOWLS))),
        )
    table(
        f"95 % intervals that cover the truth, {DRAWS} draws",
        ["Quantity", "Share"],
        ([name, f"{np.mean([abs(draw[name]) < 1.96 for draw in errors]):.1%}"] for name in errors[0]),
    )
    covered, own, linear = np.mean(bowls, axis=0)
    table(
        f"A bowl of 30 mm under 60 points, {BOWLS} draws",
        ["Cells covered", "RMS", "RMS of linear interpolation"],
        [[f"{covered:.1%}", f"{1000 * own:.2f} mm", f"{1000 * linear:.2f} mm"]],
    )
    with tempfile.TemporaryDirectory() as scratch:
        table(f"{POINTS} points", ["Input", "Function", "Time", "Ratio to the comparison"], all_times(Path(scratch)))
