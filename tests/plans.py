"""Simulated networks with possible sights, and the choices that `detectable` alone would lead to."""

import itertools
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import pandas

import geodef

from surveys import moved, nearest_sights, network, point_rows, scattered, total_station

POWER = 0.8
KINDS = {1: ("dh",), 2: ("direction", "distance"), 3: ("direction", "slope", "zenith")}


@dataclass
class Scene:
    positions: dict
    roles: dict
    given: list
    possible: list
    kinds: tuple

    def rows(self, sights):
        angular = ("direction", "zenith")
        return [[kind, *ends, "", 0.5 if kind in angular else 1.0] for ends in sights for kind in self.kinds]

    def network(self, further=(), without=(), **options):
        sights = [ends for ends in self.given if ends not in without] + list(further)
        return network(self.rows(sights), point_rows(self.positions, self.roles), planned=True, **options)

    def table(self):
        return pandas.DataFrame(self.rows(self.possible), columns=["type", "from", "to", "value", "sigma"])

    def sizes(self, further=(), without=(), **options):
        found = geodef.detectable(self.network(further, without, **options), power=POWER)
        return np.array([1000 * point.semi_axes[-1] for point in found.points])

    def required(self, share):
        """So far from the worst point's size now to its size with all sights."""
        now, best = self.sizes().max(), self.sizes(self.possible).max()
        return now + share * (best - now)

    def plan(self, required, **options):
        return geodef.plan(self.network(), self.table(), required_mm=required, power=POWER, **options)

    def greedy(self, required, measure):
        chosen = []
        while self.sizes(chosen).max() > required:
            others = (ends for ends in self.possible if ends not in chosen)
            chosen.append(min(others, key=lambda ends: measure(np.maximum(self.sizes([*chosen, ends]) - required, 0))))
        return chosen

    def is_enough(self, count, required):
        """Whether any choice of so many sights is."""
        choices = itertools.combinations(self.possible, count) if count >= 0 else ()
        return any(self.sizes(chosen).max() <= required for chosen in choices)


def scene(seed, dimension, count, possible, sights=3, kinds=None):
    """Each point is a station with a few sights, and every second is a reference point."""
    generator = np.random.default_rng(seed)
    positions = scattered(generator, count, 3 if dimension == 1 else dimension)
    roles = {name: "object" if number % 2 else "reference" for number, name in enumerate(positions)}
    names = list(positions)
    given = list(dict.fromkeys([*nearest_sights(positions, sights), *zip(names, names[1:])]))
    others = [ends for ends in itertools.permutations(names, 2) if ends not in given]
    chosen = [others[number] for number in generator.permutation(len(others))[:possible]]
    return Scene(positions, roles, given, chosen, kinds or KINDS[dimension])


def found_share(scene, plan, draws, seed, judge, times=1.0):
    """How often the plan's worst point is found when it has moved by the required size, in its worst direction."""
    point, generator = max(plan.after.points, key=lambda one: one.semi_axes[-1]), np.random.default_rng(seed)
    direction = np.linalg.eigh(np.nan_to_num(point.shape))[1][:, -1]
    later = moved(scene.positions, {point.name: 1000 * times * plan.after.required * direction})
    sights, listed, count = [*scene.given, *plan.sights], point_rows(scene.positions, scene.roles), 0
    for _ in range(draws):
        epochs = (network(total_station(places, sights, generator), listed) for places in (scene.positions, later))
        count += judge(*epochs, point.name)
    return count / draws


def by_own_test(first, second, name):
    """A false alarm among few reference points can leave no base. That counts as a miss."""
    with suppress(geodef.NoCongruentGroupError):
        points = geodef.compare(first, second, "gct", power=POWER).points
        return next(point for point in points if point.id == name).test.rejected
    return False


def by_analyse(first, second, name):
    with suppress(geodef.NoCongruentGroupError):
        return name in geodef.analyse(first, second).displaced
    return False
