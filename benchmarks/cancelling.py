"""The longest that a cancel has to wait: the largest gap between two of an algorithm's checks."""

import tempfile
import time
from pathlib import Path
from unittest import mock

import numpy as np
from adjustment import write_large

from geodef.geodef_qgis.gis.run import Run

import desktop
from measuring import table
from scenarios import listed_pair, write_daily_series
from surveys import (
    OBSERVATION_HEADER,
    POINT_HEADER,
    moved,
    nearest_sights,
    point_rows,
    scattered,
    total_station,
    write_csv,
)


def jobs(folder):
    write_large(folder)
    one = {"POINTS": folder / "points.csv", "OBSERVATIONS": folder / "0.csv"}
    two = {"POINTS": folder / "points.csv", "OBSERVATIONS_1": folder / "0.csv", "OBSERVATIONS_2": folder / "1.csv"}
    yield from ((name, "2,000 points", one) for name in ("adjust", "detectable"))
    yield from (
        (name, "2,000 points", two) for name in ("analyse", "gct", "cidia", "blockshift", "aicc", "iwst", "msplit")
    )
    generator = np.random.default_rng(0)
    positions = scattered(generator, 200)
    epochs = [
        total_station(moved(positions, {"7": (number, 0, 0)}), nearest_sights(positions), generator)
        for number in range(50)
    ]
    points = {"POINTS": write_csv(folder / "few.csv", POINT_HEADER, point_rows(positions))}
    files = [write_csv(folder / f"few{number}.csv", OBSERVATION_HEADER, epochs[20 * number]) for number in (0, 1)]
    yield "successrate", "200 points", {**points, "OBSERVATIONS": files[0], "DRAWS": 3, "EFFORT": 0.05}
    yield (
        "imprecision",
        "200 points",
        {**points, "OBSERVATIONS_1": files[0], "OBSERVATIONS_2": files[1], "RADIUS_CENTRING": 0.3},
    )
    rows = [[1950 + number, *row] for number, epoch in enumerate(epochs) for row in epoch]
    yield (
        "series",
        "200 points, 50 epochs",
        {**points, "TABLE": write_csv(folder / "series.csv", ["date", *OBSERVATION_HEADER], rows)},
    )
    lists = {f"OBSERVATIONS_{number}": folder / f"list{number}.csv" for number in (1, 2)}
    for frame, path in zip(listed_pair(50000), lists.values()):
        frame.to_csv(path, index=False, float_format="%.5f")
    yield "analyse", "50,000 points with sigmas", lists
    write_daily_series(folder / "daily.csv", 500, 3650)
    yield "series", "500 points, 3,650 epochs", {"TABLE": folder / "daily.csv"}


def rows(folder):
    for name, size, inputs in jobs(folder):
        outputs = {
            definition.name(): folder / f"{name} {size} {definition.name()}.{definition.defaultFileExtension()}"
            for definition in desktop.algorithm(name).destinationParameterDefinitions()
        }
        checks = [time.perf_counter()]
        with mock.patch.object(Run, "_report", lambda *_, checks=checks: checks.append(time.perf_counter())):
            desktop.run(name, **inputs, **outputs)
        checks.append(time.perf_counter())
        yield name, size, f"{checks[-1] - checks[0]:.1f} s", f"{np.diff(checks).max():.2f} s"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        table("Cancelling", ["Algorithm", "Network", "Whole run", "Longest wait"], rows(Path(temporary)))
