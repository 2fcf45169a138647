"""The simulated networks that tests and benchmarks share. None of them reproduces a paper's own data."""

import itertools
from dataclasses import replace

import numpy as np

import geodef

import simulate_dam
from surveys import NOWEL_2019_LINES, grid_lines, levelling, moved, nearest_sights, network, point_rows, total_station

_FAULT = [(0, 0), (90, 260), (30, 520), (260, 90), (310, 400), (240, 660), (480, 230), (520, 560), (470, -40)]
_FAULT += [(760, 60), (720, 380), (800, 640), (1000, 220), (1020, 520)]
FAULT_POINTS = {str(number): np.array([*place, np.nan]) for number, place in enumerate(_FAULT, 1)}
FAULT_BLOCK = ["10", "11", "12", "13", "14"]

_PILLARS = [(-120, 10), (-95, -70), (-40, -125), (35, -130), (100, -75), (125, 15), (0, -60)]
_CREST = [(-70, 30), (-35, 48), (0, 55), (35, 48), (70, 30)]
DAM_POINTS = {str(number): np.array([*place, np.nan]) for number, place in enumerate(_PILLARS + _CREST, 1)}
DAM_REFERENCE = list("1234567")


def fault_pair(seed, shift_mm=8.0):
    """Fourteen points in 2D, of which the five east of a fault shift together."""
    generator, sights = np.random.default_rng(seed), nearest_sights(FAULT_POINTS, 5)
    later = moved(FAULT_POINTS, dict.fromkeys(FAULT_BLOCK, (0.8 * shift_mm, 0.6 * shift_mm, 0)))
    return [
        network(total_station(places, sights, generator, None, 0.5, 2.0), point_rows(FAULT_POINTS))
        for places in (FAULT_POINTS, later)
    ]


def dam_network():
    """Seven pillars that sight each other and five crest points, with 0.3 mgon and 0.3 mm."""
    sights = [(start, end) for start, end in itertools.product(DAM_REFERENCE, DAM_POINTS) if start != end]
    rows = total_station(DAM_POINTS, sights, None, None, 0.3, 0.3)
    return network(rows, point_rows(DAM_POINTS, dict.fromkeys(DAM_REFERENCE, "reference")))


def nowel_2019(heights_mm, errors=(0.0,) * 32):
    return network(levelling(NOWEL_2019_LINES, heights_mm, errors))


def nowel_2020_grid():
    return network(levelling(grid_lines(3, 4), {}, np.zeros(29)))


def dam_series_draws(movements, draws, seed=0):
    """Series of the example dam. Each epoch's error-free adjustment gets noise drawn from its own covariance."""
    points = point_rows(simulate_dam.points(), dict.fromkeys(simulate_dam.PILLARS, "reference"))
    exact = [
        geodef.adjust(network(simulate_dam.survey(movements(number), None), points, crs="EPSG:25832"))
        for number in range(1, 13)
    ]
    values, vectors = np.linalg.eigh(exact[0].covariance)
    root, generator = vectors * np.sqrt(np.maximum(values, 0)), np.random.default_rng(seed)
    for _ in range(draws):
        yield [
            replace(epoch, local=epoch.local + (root @ generator.normal(size=len(root))).reshape(-1, 3), date=date)
            for epoch, date in zip(exact, simulate_dam.DATES)
        ]


def found_and_dated(result):
    """The creep of C5, the step of C3 in epoch 5, and the pillar R5 from epoch 7."""
    motions = [result.tracks[name].motion for name in ("C5", "C3", "R5")]
    return [(motion.kind, motion.since) for motion in motions] == [("velocity", 1), ("step", 4), ("onset", 6)]
