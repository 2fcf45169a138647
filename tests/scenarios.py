"""The simulated networks that tests and benchmarks share. None of them reproduces a paper's own data."""

import itertools
from dataclasses import replace

import numpy as np
import pandas
from scipy import signal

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


def _listed(generator, count):
    places = generator.random((count, 3)) * [3000, 2000, 60] + [500000, 5400000, 200]
    return [f"P{number}" for number in range(count)], places, generator.uniform(0.6, 1.0, (count, 3))


def _coordinates(ids, places, sigmas):
    columns = dict(
        zip(("east", "north", "up", "sigma_east", "sigma_north", "sigma_up"), np.hstack([places, sigmas.round(2)]).T)
    )
    return pandas.DataFrame({"id": ids, **columns})


def listed_pair(count, seed=0, low=10.0, high=25.0):
    """Two simulated lists of coordinates with sigmas in mm, and the ids of the tenth of the points that moved."""
    generator = np.random.default_rng(seed)
    ids, places, sigmas = _listed(generator, count)
    shifts, chosen = generator.normal(size=(count, 3)), generator.permutation(count) < count // 10
    shifts *= (chosen * generator.uniform(low, high, count) / np.linalg.norm(shifts, axis=1))[:, None]
    frames = [
        _coordinates(ids, places + (own + sigmas * generator.normal(size=places.shape)) / 1000, sigmas)
        for own in (0, shifts)
    ]
    return *frames, [name for name, moves in zip(ids, chosen) if moves]


def write_scatterers(path, count, epochs, form="long", seed=0):
    """Simulated, every six days. A tenth of the points sink at a speed that walks at random. Returns their ids.

    A "long" file has a row for each point and date, in 3D. A "wide" one has a column of millimetres for each date.
    """
    generator = np.random.default_rng(seed)
    ids, places, sigmas = _listed(generator, count)
    moving, dates = count // 10, (np.datetime64("2020-01-01") + 6 * np.arange(epochs)).astype(str)
    speeds = generator.uniform(0.2, 1, moving) * np.exp(np.cumsum(generator.normal(0, 0.08, (epochs, moving)), axis=0))
    sunk = np.pad(np.cumsum(speeds, axis=0), [(0, 0), (0, count - moving)])
    if form == "wide":
        values = pandas.DataFrame((generator.normal(0, 2, sunk.shape) - sunk).T.round(1), columns=dates)
        pandas.concat([_coordinates(ids, places.round(1), sigmas).iloc[:, :3], values], axis=1).to_csv(
            path, index=False
        )
        return ids[:moving]
    for number, date in enumerate(dates):
        errors = generator.normal(size=places.shape) * sigmas + np.outer(sunk[number], [0.6, 0.0, -0.8])
        frame = _coordinates(ids, places + errors / 1000, sigmas).round(4)
        frame.insert(0, "date", date)
        frame.to_csv(path, index=False, header=not number, mode="a" if number else "w")
    return ids[:moving]


def write_daily_series(path, count, days, seed=0, untidy=False):
    """Simulated, with noise that is correlated in time. Returns the ids that creep, jump or swing.

    An `untidy` file is sorted by point, lacks one row in a hundred, and has sigmas that change from day to day.
    """
    generator = np.random.default_rng(seed)
    ids, places, sigmas = _listed(generator, count)
    years, moving = np.arange(days) / 365.25, max(count // 10, 3)
    noise = signal.lfilter([0.8], [1, -0.6], generator.normal(size=(days, count, 3)), axis=0) * sigmas
    for number in range(moving):
        shapes = 5 * years, 6.0 * (years > generator.uniform(0.2, 0.8) * years[-1]), 3 * np.sin(2 * np.pi * years)
        noise[:, number] += np.outer(shapes[number % 3], [0.6, 0.0, -0.8])
    frame = _coordinates(ids * days, (places + noise / 1000).reshape(-1, 3), np.tile(sigmas, (days, 1)))
    frame.insert(0, "date", np.repeat((np.datetime64("2010-01-01") + np.arange(days)).astype(str), count))
    if untidy:
        frame.iloc[:, -3:] = (frame.iloc[:, -3:] * generator.uniform(0.9, 1.2, (len(frame), 3))).round(2)
        frame = frame[generator.random(len(frame)) > 0.01].sort_values(["id", "date"])
    frame.round(4).to_csv(path, index=False)
    return ids[:moving]
