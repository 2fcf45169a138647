"""Coordinates with sigmas: many points in two epochs, and a long series. All data are simulated."""

import tempfile
from pathlib import Path

import numpy as np
import pandas

import geodef

from measuring import alone, peak_megabytes, table, timed
from scenarios import listed_pair, write_daily_series


def two_epochs(folder, count, transformation):
    paths = [Path(folder, f"{count}_{number}.csv") for number in (1, 2)]
    *frames, shifts = listed_pair(count)
    for frame, path in zip(frames, paths):
        frame.to_csv(path, index=False, float_format="%.5f")
    seconds, result = timed(
        lambda: geodef.analyse(*map(geodef.epoch_from_points, paths), transformation=transformation), 3
    )
    wrong = len(set(result.displaced) ^ set(shifts))
    return seconds, peak_megabytes(), wrong, result.proven


def many_points(folder):
    for transformation in ("auto", "rigid"):
        runs = {count: alone(two_epochs, folder, count, transformation) for count in (5000, 50000)}
        for count, (seconds, memory, wrong, proven) in runs.items():
            ratio = seconds / runs[5000][0]
            yield transformation, count, f"{seconds:.1f} s", f"{ratio:.1f}", f"{memory:.0f} MB", wrong, proven


def follow(path, crs, repeats):
    reading, epochs = timed(lambda: geodef.read_series(path, crs=crs), repeats)
    analysis, result = timed(lambda: geodef.series(epochs), repeats)
    return reading, analysis, peak_megabytes(), result.displaced


def long_series(folder):
    first = None
    for points, days, kind in (
        (500, 365, ""),
        (500, 3650, ""),
        (500, 3650, "in UTM"),
        (500, 3650, "untidy"),
        (8, 730, "in UTM"),
    ):
        path = Path(folder, f"{points}_{days}.csv")
        moving = write_daily_series(path, points, days, untidy=kind == "untidy")
        baseline = timed(lambda path=path: pandas.read_csv(path), 5)[0]
        reading, analysis, memory, displaced = alone(
            follow, path, "EPSG:25832" if kind == "in UTM" else None, 1 if days > 1000 else 3
        )
        seconds = reading + analysis
        first = first or seconds
        yield (
            f"{points} × {days} {kind}",
            f"{seconds:.1f} s",
            f"{reading / seconds:.0%}",
            f"{seconds / first:.1f}",
            f"{seconds / baseline:.0f}",
            f"{memory:.0f} MB",
            f"{np.isin(moving, displaced).sum()} of {len(moving)}",
            len(set(displaced) - set(moving)),
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        table(
            "analyse on two lists in 3D, reading included, a tenth displaced by 10 to 25 mm",
            ["Transformation", "Points", "Time", "Ratio", "Peak memory", "Points judged wrongly", "Proven"],
            many_points(scratch),
        )
        table(
            "Daily coordinates in 3D, reading included; a tenth of the points creep, jump or swing",
            ["Points × epochs", "Time", "Reading", "Ratio", "Over read_csv", "Peak memory", "Found", "False alarms"],
            long_series(scratch),
        )
