"""Long and large series, all simulated. Name "coordinates", "scatterers" or "observations" to run only those."""

import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas
from robots import large_site

import geodef

from measuring import alone, peak_megabytes, table, timed
from scenarios import write_daily_series, write_scatterers

LISTS = ["Points × epochs", "Time", "Reading", "Over read_csv", "Over the first row", "Peak memory", "Found", "False"]
OPTIONS = {"in UTM": {"crs": "EPSG:25832"}, "wide": {"sigma": 2, "height_unit": "mm"}}


def follow(path, kind):
    reading, epochs = timed(lambda: geodef.read_series(path, **OPTIONS.get(kind, {})))
    analysis, result = timed(lambda: geodef.series(epochs))
    return reading, reading + analysis, peak_megabytes(), result.displaced


def read_csv(path):
    return timed(lambda: len(pandas.read_csv(path)), 3)[0]


def lists(folder, write, jobs):
    first = None
    for points, epochs, kind in jobs:
        path = Path(folder, "series.csv")
        moving = write(path, points, epochs, kind)
        before = alone(read_csv, path)
        reading, seconds, memory, displaced = alone(follow, path, kind)
        baseline, first = (before + alone(read_csv, path)) / 2, first or seconds
        yield (
            f"{points:,} × {epochs:,} {kind}",
            f"{seconds:.1f} s",
            f"{reading / seconds:.0%}",
            f"{seconds / baseline:.1f}",
            f"{seconds / first:.1f}",
            f"{memory:.0f} MB",
            f"{np.isin(moving, displaced).sum()} of {len(moving)}",
            len(set(displaced) - set(moving)),
        )


def coordinates(folder):
    def write(path, points, days, kind):
        return write_daily_series(path, points, days, untidy=kind == "untidy")

    jobs = [(500, 365, ""), (5000, 365, ""), *((500, 3650, kind) for kind in ("", "in UTM", "untidy"))]
    table("Daily coordinates in 3D; a tenth of the points creep, jump or swing", LISTS, lists(folder, write, jobs))


def scatterers(folder):
    jobs = [(5000, 300, "long"), (50000, 300, "long"), (50000, 300, "wide")]
    table("Many points, a tenth of them moving roughly", LISTS, lists(folder, write_scatterers, jobs))


def monitor(folder, points, epochs):
    """Every tenth epoch is adjusted alone, half of them before the series and half after."""
    files, store = (Path(folder, "rounds.csv"), Path(folder, "points.csv")), Path(folder, f"store_{points}_{epochs}")
    reading, surveys = timed(lambda: geodef.read_series(*files))

    def adjustments(start):
        return timed(lambda: [geodef.adjust(survey, "free").dof for survey in surveys[start:-1:20]])[0]

    before = adjustments(0)
    whole, displaced = timed(lambda: geodef.series(surveys[:-1], store=store).displaced)
    baseline = (before + adjustments(10)) * epochs / len(range(0, epochs, 10))
    return reading, baseline, whole, timed(lambda: geodef.series(surveys, store=store))[0], peak_megabytes(), displaced


def sites(folder):
    first = None
    for points, epochs in ((500, 30), (500, 300)):
        rows, listed, moving = large_site(points, epochs + 1)
        rows.to_csv(Path(folder, "rounds.csv"), index=False)
        listed.to_csv(Path(folder, "points.csv"), index=False)
        reading, baseline, whole, following, memory, displaced = alone(monitor, folder, points, epochs)
        first = first or whole
        yield (
            f"{points} × {epochs}",
            f"{whole:.0f} s",
            f"{whole / baseline:.2f}",
            f"{whole / first:.1f}",
            f"{following / whole:.1%}",
            f"{(following + reading) / (whole + reading):.1%}",
            f"{memory:.0f} MB",
            f"{np.isin(moving, displaced).sum()} of {len(moving)}",
            len(set(displaced) - set(moving)),
        )


def observations(folder):
    header = ["Points × epochs", "Time", "Over the adjustments", "Over the first row", "Next epoch", "With reading"]
    table("Two stations sight every prism, with a store", [*header, *LISTS[-3:]], sites(folder))


if __name__ == "__main__":
    for job in (coordinates, scatterers, observations):
        if job.__name__ in sys.argv or len(sys.argv) == 1:
            with tempfile.TemporaryDirectory() as scratch:
                job(scratch)
