"""Coordinates with sigmas: many points in two epochs. All data are simulated."""

import tempfile
from pathlib import Path

import geodef

from measuring import alone, peak_megabytes, table, timed
from scenarios import listed_pair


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


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        table(
            "analyse on two lists in 3D, reading included, a tenth displaced by 10 to 25 mm",
            ["Transformation", "Points", "Time", "Ratio", "Peak memory", "Points judged wrongly", "Proven"],
            many_points(scratch),
        )
