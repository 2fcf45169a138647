"""Nowel's (2020) Table 4, the penalised search beside CIDIA, Hekimoglu's trends, and the simulation's speed."""

import itertools
import math

import numpy as np

import geodef

from brute_force import Implicit
from measuring import table, timed, workers
from scenarios import nowel_2020_grid
from surveys import grid_lines, levelling, network

METHODS = ["gct", "blockshift", "aicc", "cidia"]
TABLE_4 = {
    ("random", 0): (91.2, 91.2, 43.8, 91.2),
    ("random", 1): (89.8, 92.9, 54.2, 90.6),
    ("random", 2): (88.8, 68.9, 57.6, 89.6),
    ("random", 4): (87.1, 14.9, 70.7, 90.6),
    ("random", 6): (78.4, 1.5, 76.7, 85.5),
    ("random", 8): (64.7, 0.0, 83.4, 81.3),
    ("random", (0, 8)): (84.3, 36.7, 68.9, 89.8),
    ("same", 2): (87.8, 69.4, 59.2, 89.4),
    ("same", 4): (86.2, 23.0, 69.8, 88.4),
    ("same", 6): (74.1, 9.5, 80.5, 88.5),
    ("same", 8): (31.7, 0.0, 79.3, 78.7),
    ("same", (0, 8)): (75.6, 39.7, 64.5, 88.6),
}


def successes(survey, methods, count, executor, draws=4000, **options):
    return [
        100 * rate.success
        for rate in geodef.success_rates(survey, methods, [count], draws=draws, executor=executor, **options).rates
    ]


def table_4(executor):
    worst = 0.0
    for (signs, count), published in TABLE_4.items():
        ours = successes(nowel_2020_grid(), METHODS, count, executor, signs=signs)
        worst = max(worst, *np.abs(np.subtract(ours, published)))
        yield (
            signs,
            "0 to 8" if count == (0, 8) else count,
            *(f"{own:.1f} ({paper})" for own, paper in zip(ours, published)),
        )
    yield "", "largest gap", f"{worst:.1f}", "", "", ""


def penalised(executor):
    for signs, alpha in itertools.product(("random", "same"), (0.10, 0.05)):
        cidia, search = successes(
            nowel_2020_grid(), ["cidia", "penalised"], (0, 8), executor, 10000, signs=signs, alpha=alpha
        )
        yield signs, alpha, f"{cidia:.1f}", f"{search:.1f}", f"{search - cidia:+.1f}"


def trends(executor):
    """Simulated networks like theirs: lines of 0.92 to 3.55 km at 1 mm per root km, or all of 1 km."""
    for diagonals in (False, True):
        lines = grid_lines(4, 4, diagonals)
        for name, lengths in (
            ("by length", np.random.default_rng(0).uniform(0.92, 3.55, len(lines))),
            ("equal", np.ones(len(lines))),
        ):
            survey, options = (
                network(levelling(lines, {}, np.zeros(len(lines)), np.sqrt(lengths))),
                {"alpha": 0.05, "variance": "estimated", "magnitudes": (3, 6)},
            )
            alarms = 100 - successes(survey, ["gct"], 0, executor, 2500, **options)[0]
            yield (
                len(lines) - 15,
                name,
                f"{alarms:.1f}",
                *(f"{min(successes(survey, ['gct'], count, executor, 2500, **options)):.1f}" for count in (1, 3, 5)),
            )


def speed():
    seconds = timed(lambda: successes(nowel_2020_grid(), ["cidia"], (0, 8), None, 1000, signs="random"), 3)[0]
    rows = [
        [kind, str(start), str(end), value, sigma]
        for kind, start, end, value, sigma in levelling(grid_lines(3, 4), {}, np.zeros(29))
    ]
    implicit = Implicit(rows, rows, {str(point): np.zeros(3) for point in range(1, 13)}, 1)
    each = timed(lambda: implicit.omega("1234"), 500)[0]
    baseline = 1000 * each * np.mean([sum(math.comb(12, size) for size in range(count + 1)) for count in range(9)])
    yield f"{seconds:.2f} s", f"{baseline:.0f} s", f"{baseline / seconds:.0f}"


if __name__ == "__main__":
    table(
        "1,000 CIDIA draws on the 12-point network",
        ["GeoDef", "Readjusting each candidate, extrapolated", "Ratio"],
        speed(),
    )
    with workers() as pool:
        table(
            "Nowel's Table 4, % correct in 4,000 draws (the paper's in brackets)",
            ["Signs", "Displaced", "GCT", "Ratio", "AICc", "CIDIA"],
            table_4(pool),
        )
        table(
            "0 to 8 points displaced, % correct in the same 10,000 draws",
            ["Signs", "α", "CIDIA", "Penalised", "Gain"],
            penalised(pool),
        )
        header = ["Redundancy", "Sigmas", "False alarms %", "Reliability %, 1 displaced", "3 displaced", "5 displaced"]
        table("Hekimoglu's trends: GCT on 16 points, α = 0.05, 3 to 6 mm, 2,500 draws", header, trends(pool))
