"""Simulated sites whose object points move by a known field, for the tests and the benchmark."""

from functools import cache

import numpy as np
import pandas
from scipy.interpolate import griddata

import geodef

from surveys import moved, nearest_sights, network, point_rows, total_station

# By hand: the mean is 100 ppm and the radius √(300² + 400²) = 500; e1 points 26.57° north of east.
GRADIENT = 1e-6 * np.array([[400, 500, 0], [300, -200, 0], [600, -800, 0]])


def site(count, seed=0, size=100.0):
    """Four reference points at the corners, then the object points."""
    corners = size * np.array([[-0.3, -0.3, 0], [1.3, -0.3, 0], [1.3, 1.3, 0], [-0.3, 1.3, 0.02]])
    places = np.vstack([corners, np.random.default_rng(seed).random((count, 3)) * [size, size, 3]])
    return [f"R{number}" for number in range(4)] + [f"P{number}" for number in range(count)], places


def epoch(ids, places, axes="east north up", sigma=1.0):
    columns = {name: places[:, axis] for axis, name in enumerate(("east", "north", "up")) if name in axes}
    roles = ["reference" if name[0] == "R" else "object" for name in ids]
    return geodef.epoch_from_points(pandas.DataFrame({"id": ids, "role": roles, **columns}), sigma=sigma)


def compared(ids, places, field, generator=None, axes="east north up", **options):
    moves = field(places) * np.array([name[0] != "R" for name in ids])[:, None]
    noise = 1e-3 * generator.normal(size=(2, *places.shape)) if generator else np.zeros((2, 1, 1))
    return geodef.compare(
        epoch(ids, places + noise[0], axes), epoch(ids, places + moves + noise[1], axes), "gct", **options
    )


def bowl(places):
    depth = 0.03 * np.exp(-((places[:, 0] - 55) ** 2 / 20**2 + (places[:, 1] - 45) ** 2 / 14**2) / 2)
    return np.outer(depth, [0, 0, -1])


def bowl_scores(seed):
    """The share of cells whose interval covers the truth; and the RMS of collocation and of linear interpolation."""
    ids, places = site(60, seed)
    result = compared(ids, places, bowl, np.random.default_rng(seed + 1000), alpha=0.001)
    found = geodef.surface(result, cell=4)
    cells = np.stack(np.meshgrid(found.x, found.y), axis=-1).reshape(-1, 2)
    errors = found.values[0].ravel() - (truth := bowl(cells)[:, 2])
    linear = griddata(places[4:, :2], [result.displacements[name][2] for name in ids[4:]], cells) - truth
    both, drawn = np.isfinite(errors + linear), np.isfinite(errors)
    covered = np.mean(np.abs(errors[drawn]) < 1.96 * found.sigmas[0].ravel()[drawn])
    return covered, np.sqrt(np.mean(errors[both] ** 2)), np.sqrt(np.mean(linear[both] ** 2))


def affine(places):
    return places @ GRADIENT.T + [0.01, 0, 0]


_GAUGES = [
    ["deflection", "deflection", "P0 P4 P2 P5", None, None],
    ["cant", "cant", "P0 P1", None, None],
    ["twist", "twist", "P0 P1 P2 P3", None, None],
    ["versine", "versine", "P0 P2 P5", None, None],
    ["vertical versine", "versine_up", "P0 P2 P5", None, None],
    ["out of plane", "out_of_plane", "P0 P1 P2 P3 P4 P5", None, None],
    ["sum with a stable point", "sum", "R0 P1 P2", "1 -2 0.5", "east up north"],
]


def _quantities(result):
    """By name: each value with its sigma."""
    inner = geodef.pairs(result, [("P0", "P1"), ("P1", "P2"), ("P3", "P4"), ("P4", "P5")])
    outer, line = geodef.pairs(result, [("R0", "P1")]), geodef.profile(result, [(0, 0), (100, 90)], width=99)
    strain = geodef.strain(result, ["P0", "P1", "P2"], least_angle=1)
    gauges = geodef.gauges(
        result, pandas.DataFrame(_GAUGES, columns=["name", "kind", "points", "weights", "component"])
    )
    names = ("length", "east", "north", "height", "tilt", "distortion")
    return {
        **{f"pair: {name}": both for name, *both in zip(names, inner.values[0], inner.sigmas[0])},
        **{
            f"pair with a stable point: {name}": both
            for name, *both in zip(names[:5], outer.values[0], outer.sigmas[0])
        },
        **{f"gauge: {name}": (reading.value, reading.sigma) for name, reading in gauges.readings.items()},
        **{f"triangle: {name}": (strain.values[name][0], strain.sigmas[name][0]) for name in strain.values},
        **{
            f"profile: {name}": both
            for name, *both in zip(("along", "across", "up"), line.values[0, 0], line.sigmas[0, 0])
        },
    }


@cache
def _truth():
    """From coordinates without errors, a path that the tests of known fields check by hand."""
    return _quantities(compared(*site(6, 3), lambda places: affine(places) + bowl(places)))


def errors_over_sigmas(seed):
    """From a total station's network, whose points are strongly correlated and whose datum is open."""
    ids, places = site(6, 3)
    positions, generator = dict(zip(ids, places)), np.random.default_rng(seed)
    later = moved(positions, dict(zip(ids[4:], 1000 * (affine(places) + bowl(places))[4:])))
    sights, listed = nearest_sights(positions, 9), point_rows(positions)
    epochs = (network(total_station(at, sights, generator), listed) for at in (positions, later))
    found = _quantities(geodef.compare(*epochs, "gct", ids[:4], alpha=0.001))
    return {name: (value - _truth()[name][0]) / sigma for name, (value, sigma) in found.items()}


def ring_at_rest(seed, epochs):
    """A tank with 16 marks, whose limit is far below the noise of the largest of them."""
    generator, angles = np.random.default_rng(seed), np.arange(16) * np.pi / 8
    ring = {"id": [f"T{number}" for number in range(16)], "east": 20 * np.cos(angles), "north": 20 * np.sin(angles)}
    lists = [
        geodef.epoch_from_points(pandas.DataFrame({**ring, "up": generator.normal(0, 1e-3, 16)}), sigma=1.0)
        for _ in range(epochs)
    ]
    result = geodef.compare(*lists, "gct") if epochs == 2 else geodef.series(lists)
    given = pandas.DataFrame(
        [{"name": "tank", "kind": "out_of_plane", "points": " ".join(ring["id"]), "red [mm]": 0.1}]
    )
    return geodef.gauges(result, given).readings["tank"]
