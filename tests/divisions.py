"""A brute force over all divisions into bodies, from the manual's rules and the comparison's own weights."""

import itertools
import math

import numpy as np
from scipy.sparse.csgraph import connected_components

import geodef

from surveys import moved, nearest_sights, network, point_rows, scattered, total_station


def small_network(seed):
    """Directions and distances among 14 points. Up to seven move: in bodies, by themselves, and often not clearly."""
    generator = np.random.default_rng(seed)
    positions = scattered(generator, 14)
    names, plan = list(positions), np.array(list(positions.values()))[:, :2]
    order = (
        np.argsort(np.linalg.norm(plan - plan[generator.integers(14)], axis=1))
        if seed % 2
        else generator.permutation(14)
    )
    size, shifts, start = generator.choice([3.0, 6.0, 15.0]), {}, 0
    for count in [(3, 4), (4, 1, 1), (7,), (3, 3, 1), (5, 2), (1,) * 6][seed // 2 % 6]:
        members, start = order[start : start + count], start + count
        gradient = size / 150 * generator.normal(size=(2, 2)) * (generator.random() < 0.5)
        gradient = gradient if generator.random() < 0.4 else gradient - gradient.T
        shift = size * generator.normal(size=2) + [size, 0]
        for member in members:
            shifts[names[member]] = [*(shift + gradient @ (plan[member] - plan[members].mean(axis=0))), 0]
    roles = {name: "object" if name in shifts else "reference" for name in names}
    epochs = (
        network(total_station(places, nearest_sights(positions, 4), generator), point_rows(positions, roles))
        for places in (positions, moved(positions, shifts))
    )
    return geodef.compare(*epochs, "gct", alpha=0.01)


def _columns(arms, motion):
    east, north = arms.T
    zero, one = 0 * east, 0 * east + 1
    fields = [(one, zero), (zero, one), (north, -east), (east, zero), (zero, north), (north, east)]
    return np.array(fields[: {"shift": 2, "rigid": 3, "affine": 6}[motion]]).transpose(2, 1, 0)


def _credit(count):
    return 2 * math.log(math.factorial(count))


def _divisions(points, groups):
    if not points:
        yield ()
        return
    yield from _divisions(points - {min(points)}, groups)
    for group in groups:
        if min(points) in group[0] and group[0] <= points:
            yield from ((group, *rest) for rest in _divisions(points - group[0], groups))


def costs_of_all(result, only_omega=False):
    """By division, which is a set of (ids, motion)."""
    model, design = result.model, result.model.design
    plan, weight = design.local[:, :2], np.asarray(design.weight) / model.factor
    squares = ((plan[:, None] - plan) ** 2).sum(axis=2)
    touch = (squares[:, None] + squares[None] >= squares[:, :, None] - 1e-6).all(axis=2)
    movers = frozenset(design.ids.index(name) for name in result.displaced)
    prices = {}
    for count in range(3, len(movers) + 1):
        for members in itertools.combinations(sorted(movers), count):
            pieces = sorted(np.bincount(connected_components(touch[np.ix_(members, members)])[1]), reverse=True)
            first, second = (*pieces, 0)[:2]
            for motion, parameters in (("shift", 2), ("rigid", 3), ("affine", 6)):
                if motion == "shift" or 2 * count - parameters >= (3 if min(pieces) > 1 else 7):
                    joined = 2 * math.log(math.comb(first + second, first))
                    prices[frozenset(members), motion] = 8 * parameters - _credit(count) + joined
    costs = {}
    for division in _divisions(movers, list(prices)):
        bound = {point for members, _ in division for point in members}
        parts = [
            np.eye(2 * design.count)[
                :, design.rows(design.mask((movers | set(np.flatnonzero(~design.searched))) - bound))
            ]
        ]
        for members, motion in division:
            fields = _columns((plan - plan.mean(axis=0)) / 100, motion) * design.mask(members)[:, None, None]
            parts.append(fields.reshape(2 * design.count, -1))
        columns = np.hstack(parts)
        left = model.difference - columns @ np.linalg.solve(
            columns.T @ weight @ columns, columns.T @ weight @ model.difference
        )
        loose = len(movers - bound)
        key = frozenset((frozenset(design.ids[point] for point in members), motion) for members, motion in division)
        price = sum(prices[group] for group in division) + 16 * loose - _credit(loose)
        costs[key] = left @ weight @ left + (0 if only_omega else price)
    return costs


def against_brute_force(seed):
    """Whether the division is the best, whether it is called proven, and how many bodies it has."""
    result = small_network(seed)
    found, costs = geodef.bodies(result), costs_of_all(result)
    own = frozenset((frozenset(block.ids), block.motion) for block in found.blocks)
    return own == min(costs, key=costs.get), found.proven, len(own)
