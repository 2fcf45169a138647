"""Pairs, strain, profiles and surfaces: how often their intervals hold, and their time beside the comparison's."""

from concurrent.futures import ProcessPoolExecutor

import numpy as np
from deformed import bowl, bowl_scores, compared, errors_over_sigmas, site

import geodef

from measuring import table, timed

DRAWS, BOWLS, POINTS = 1000, 100, 2000


def times():
    ids, places = site(POINTS)
    baseline, result = timed(lambda: compared(ids, places, bowl, np.random.default_rng(1)), 1)
    for function in (geodef.pairs, geodef.profile, geodef.strain, geodef.surface):
        seconds, _ = timed(lambda function=function: function(result), 1)
        yield function.__name__, f"{seconds:.2f} s", f"{seconds / baseline:.2f}"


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
    table(f"{POINTS} points in 3D", ["Function", "Time", "Ratio to the comparison"], times())
