"""How often a series is right about a point now, with noise and histories that its model does not know."""

from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np

from histories import at, failure_of, follow, velocity, voight, years
from measuring import table

DRAWS = 100
T, DAYS = years(36), years(45, 2)
NOISES = {"As stated": {}, "Twice, correlated 0.5": {"scatter": 2, "correlation": 0.5}, "Heavy tails": {"freedom": 4}}
HISTORIES = {
    "Creep of 3 mm/a": lambda t: -3 * t,
    "Creep, then 80 mm/a for five epochs": lambda t: -3 * t - 77 * np.maximum(t - T[30] - 0.02, 0),
    "Two steps in a creep": lambda t: 2 * t + 9 * (t > 0.8) - 14 * (t > 2),
    "Logarithmic settling": lambda t: -10 * np.log1p(4 * t),
    "Creep under a lopsided season": lambda t: -2 * t,
}
SLIDES = {"α = 2": (2.0, 20.0), "α = 1.7": (1.7, 12.0), "α = 2.2": (2.2, 30.0)}


def still(flaws, seed):
    return bool(follow(0 * T, seed, **flaws).displaced)


def covers(name, flaws, seed):
    history, season = HISTORIES[name], 3 * np.exp(np.sin(2 * np.pi * T)) * ("season" in name)
    value, sigma = velocity(follow(history(T) + season, seed, **flaws))
    return abs(value - (history(T[-1] + 1e-6) - history(T[-1])) / 1e-6) < 1.96 * sigma


def found(kind, size, seed):
    """`size` is all that the point moves, in sigmas."""
    return "P" in follow(0.4 * size * (T / T[-1] if kind == "creep" else T > 1.8), seed).displaced


def holds(slide, seed):
    forecast = failure_of(follow(voight(DAYS, 0.28, *slide), seed, times=DAYS, marks=3))
    return bool(forecast and forecast.date and forecast.earliest <= at(0.28) <= forecast.latest)


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:

        def rate(job, *arguments):
            return f"{100 * np.mean(list(pool.map(partial(job, *arguments), range(DRAWS)))):.0f}"

        lines = [["Nothing moves: any false alarm", *(rate(still, flaws) for flaws in NOISES.values())]]
        lines += [[name, *(rate(covers, name, flaws) for flaws in NOISES.values())] for name in HISTORIES]
        table("False alarms, and 95 % intervals that cover the velocity now, in %", ["History", *NOISES], lines)
        sizes = (1, 2, 3, 4)
        table(
            "Found, in %",
            ["Movement in sigmas", *map(str, sizes)],
            ([kind, *(rate(found, kind, size) for size in sizes)] for kind in ("creep", "step")),
        )
        table(
            "The 90 % interval holds the time of failure, in %",
            list(SLIDES),
            [[rate(holds, slide) for slide in SLIDES.values()]],
        )
