"""Pairs, gauges, strain, profiles and surfaces: how often their intervals hold, and their time."""

import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import pandas
from adjustment import write_large
from deformed import bowl, bowl_scores, compared, errors_over_sigmas, ring_at_rest, site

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


def track_of_gauges():
    """A simulated track of 335 sections over 100 epochs, which sinks in a trough under a tenth of its length."""
    generator, count = np.random.default_rng(1), 335
    along, side = np.repeat(3.0 * np.arange(count), 2), np.tile([0.75, -0.75], count)
    ids, trough = [f"P{number}" for number in range(2 * count)], -0.02 * np.exp(-(((along - 500 + side) / 25) ** 2))
    noise = generator.normal(0, 3e-4, (100, 3, 2 * count))
    lists = [
        pandas.DataFrame(
            {"date": str(np.datetime64("2025-01-01") + day), "id": ids, "east": along + east, "north": side + north}
        ).assign(up=trough * day / 99 + up)
        for day, (east, north, up) in enumerate(noise)
    ]
    surveys = geodef.read_series(pandas.concat(lists), sigma=0.3)
    baseline, result = timed(lambda: geodef.series(surveys, limits=geodef.Limits(10, 15)), 3)
    kinds = ("cant", "twist", "versine", "versine_up")
    given = pandas.DataFrame({"name": kinds, "kind": kinds, "points": "P0 P668", "spacing": 3, "amber": 3, "red": 5})
    seconds, found = timed(lambda: geodef.gauges(result, given), 3)
    return [len(found.readings), f"{baseline:.2f} s", f"{seconds:.2f} s", f"{seconds / baseline:.2f}"]


def alerts_at_rest(seed):
    return [one.changed or one.alert == "alarm" for one in (ring_at_rest(seed, epochs) for epochs in (2, 8))]


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        errors, bowls = (
            list(pool.map(errors_over_sigmas, range(DRAWS), chunksize=20)),
            list(pool.map(bowl_scores, range(BOWLS))),
        )
        at_rest = np.mean(list(pool.map(alerts_at_rest, range(DRAWS), chunksize=20)), axis=0)
    table(
        f"The largest of 16 settlements at rest, {DRAWS} draws, α = 5 %",
        ["Epochs", "Changed or alerted"],
        ([epochs, f"{share:.1%}"] for epochs, share in zip((2, 8), at_rest)),
    )
    table("Gauges of a track over 100 epochs", ["Gauges", "Series", "Gauges", "Ratio"], [track_of_gauges()])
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
