"""Simulated surveys, made with their own formulas so that they can judge the product's."""

import csv
import itertools
import math
import tempfile
from pathlib import Path

import numpy as np

import geodef

GON = math.pi / 200
OBSERVATION_HEADER = ["type", "from", "to", "value", "sigma"]
POINT_HEADER = ["id", "east", "north", "up", "role", "fixed"]

NOWEL_LINES = [(1, 2), (1, 5), (2, 3), (2, 6), (3, 7), (5, 6), (6, 7), (1, 6), (2, 5), (2, 7), (3, 6)]
NOWEL_ERRORS = (
    [-0.05, 0.24, 1.59, 0.37, 0.27, -0.38, 0.34, 2.24, 0.28, 0.97, 0.53],
    [0.32, 0.14, 1.44, -2.91, 0.14, -1.67, 1.46, 1.64, 1.35, 0.54, -1.24],
)
NOWEL_2019_LINES = [
    *[(1, 2), (2, 3), (3, 4), (4, 5), (5, 6), (6, 7), (1, 7), (1, 5), (1, 6), (2, 7), (2, 6), (2, 5), (3, 7), (3, 6)],
    *[(3, 5), (4, 7), (4, 6), *itertools.product(range(1, 8), (11, 12)), (11, 12)],
]


def write_csv(path, header, rows):
    with open(path, "w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows([header, *rows])
    return path


def network(observations, points=None, header=OBSERVATION_HEADER, point_header=POINT_HEADER, **options):
    """Rows as a user would type them, read through the product's files."""
    with tempfile.TemporaryDirectory() as folder:
        table = write_csv(Path(folder, "observations.csv"), header, observations)
        listed = points and write_csv(Path(folder, "points.csv"), point_header, points)
        return geodef.read_network(table, listed, **options)


def point_rows(positions, roles=None):
    return [
        [
            name,
            *("" if math.isnan(value) else repr(float(value)) for value in position),
            (roles or {}).get(name, ""),
            "",
        ]
        for name, position in positions.items()
    ]


def levelling(lines, heights_mm, errors_mm, sigmas=None):
    sigmas = np.ones(len(lines)) if sigmas is None else sigmas
    return [
        ["dh", start, end, repr(float(heights_mm.get(end, 0) - heights_mm.get(start, 0) + error) / 1000), float(sigma)]
        for (start, end), error, sigma in zip(lines, errors_mm, sigmas)
    ]


def nowel_table_3():
    first, second = NOWEL_ERRORS
    return network(levelling(NOWEL_LINES, {}, first)), network(
        levelling(NOWEL_LINES, {2: 2.5, 5: 3.0, 6: -2.5}, second)
    )


def grid_lines(rows, columns, diagonals=True):
    """Points are numbered by rows from 1."""
    steps = [(0, 1), (1, 0), *([(1, 1), (1, -1)] if diagonals else [])]
    return [
        (row * columns + column + 1, (row + down) * columns + column + right + 1)
        for row, column, (down, right) in itertools.product(range(rows), range(columns), steps)
        if row + down < rows and 0 <= column + right < columns
    ]


def scattered(generator, count, dimension=2, spacing=100.0):
    """Points on a jittered grid, named from 1."""
    columns = math.ceil(math.sqrt(count))
    plan = (
        np.array([divmod(index, columns) for index in range(count)]) + generator.uniform(-0.3, 0.3, (count, 2))
    ) * spacing
    heights = generator.uniform(0, spacing / 3, count) if dimension == 3 else np.full(count, np.nan)
    return {str(index + 1): np.array([*plan[index], heights[index]]) for index in range(count)}


def nearest_sights(positions, count=6):
    names, plan = list(positions), np.array([position[:2] for position in positions.values()])
    return [
        (name, names[other])
        for name, place in zip(names, plan)
        for other in np.argsort(np.hypot(*(plan - place).T))[1 : count + 1]
    ]


def reading(kind, vector):
    east, north, up = vector
    level = math.hypot(east, north)
    return {
        "direction": math.atan2(east, north) / GON,
        "azimuth": math.atan2(east, north) / GON % 400,
        "distance": level,
        "slope": math.hypot(level, up),
        "zenith": math.atan2(level, up) / GON,
        "dh": up,
    }[kind]


def total_station(positions, sights, generator=None, kinds=None, angle_sigma=0.5, length_sigma=1.0):
    """Without a generator, the observations are free of error."""
    flat = math.isnan(next(iter(positions.values()))[2])
    rows, orientations = [], {name: 37.0 * index for index, name in enumerate(positions)}
    for (start, end), kind in itertools.product(
        sights, kinds or (("direction", "distance") if flat else ("direction", "slope", "zenith"))
    ):
        sigma = angle_sigma if kind in ("direction", "azimuth", "zenith") else length_sigma
        value = reading(kind, positions[end] - positions[start]) + (
            generator.normal() * sigma / 1000 if generator else 0.0
        )
        rows.append(
            [
                kind,
                start,
                end,
                repr(float((value - orientations[start]) % 400 if kind == "direction" else value)),
                sigma,
            ]
        )
    return rows


def moved(positions, shifts_mm):
    return {name: position + np.array(shifts_mm.get(name, (0, 0, 0))) / 1000 for name, position in positions.items()}


def random_shifts(generator, names, count, dimension, low, high):
    shifts = {}
    for name in generator.choice(list(names), count, replace=False):
        direction = generator.normal(size=3) * {1: [0, 0, 1], 2: [1, 1, 0], 3: [1, 1, 1]}[dimension]
        shifts[str(name)] = direction / np.linalg.norm(direction) * generator.uniform(low, high)
    return shifts


def random_pair(seed, dimension, count, displaced, low=2.0, high=25.0):
    """Two simulated epochs of a network, and the true displacements in mm."""
    generator = np.random.default_rng(seed)
    positions = scattered(generator, count, 3 if dimension == 1 else dimension)
    sights, shifts = (
        nearest_sights(positions, min(5, count - 1)),
        random_shifts(generator, positions, displaced, dimension, low, high),
    )
    kinds = ("dh",) if dimension == 1 else None
    epochs = [total_station(places, sights, generator, kinds) for places in (positions, moved(positions, shifts))]
    return network(epochs[0], point_rows(positions)), network(epochs[1], point_rows(positions)), shifts


def grid_pair(seed, rows, columns, displaced, low=2.0, high=25.0):
    generator, lines = np.random.default_rng(seed), grid_lines(rows, columns)
    shifts = random_shifts(generator, range(1, rows * columns + 1), displaced, 1, low, high)
    heights = ({}, {int(name): shift[2] for name, shift in shifts.items()})
    return *(network(levelling(lines, height, generator.normal(size=len(lines)))) for height in heights), shifts


def sighted_pair(seed, dimension, count, sights=8, pillars=0, share=0.1, low=5.0, high=25.0, flawed=False):
    """Each point sights its neighbours, or a few pillars around the site sight all. Any point may be displaced."""
    generator = np.random.default_rng(seed)
    positions = scattered(generator, count - pillars, dimension, 20.0 if pillars else 100.0)
    lines = [] if pillars else nearest_sights(positions, sights)
    middle = np.mean(list(positions.values()), axis=0)
    for number in range(pillars):
        angle = 2 * math.pi * (number + generator.uniform(0, 0.5)) / pillars
        positions[f"P{number}"] = middle + 1.8 * middle[0] * np.array([math.sin(angle), math.cos(angle), 0.1])
    lines += [(f"P{number}", name) for number in range(pillars) for name in positions if name != f"P{number}"]
    shifts = random_shifts(generator, positions, round(share * count), dimension, low, high)
    epochs = [total_station(places, lines, generator) for places in (positions, moved(positions, shifts))]
    epochs = [_with_flaws(rows, generator) for rows in epochs] if flawed else epochs
    return *(network(rows, point_rows(positions)) for rows in epochs), shifts


def _with_flaws(rows, generator):
    """Hopeful sigmas, a scale and a constant, a blunder, and one row in thirty lost."""
    scale, constant, wrong = generator.normal(0, 3e-6), generator.normal(0, 1e-3), generator.integers(len(rows))
    flawed = []
    for number, (kind, start, end, value, sigma) in enumerate(rows):
        value = float(value) + (kind in ("distance", "slope")) * (float(value) * scale + constant)
        flawed.append([kind, start, end, repr(float(value + (number == wrong) * 0.02 * sigma)), sigma / 1.3])
    return [row for row in flawed if generator.random() > 1 / 30]


def sampling_error(rate, *draws):
    """Three sigmas of a rate from so many draws, or of the gap between two such rates."""
    return 3 * math.sqrt(max(rate * (1 - rate), 0.005) * sum(1 / count for count in draws))
