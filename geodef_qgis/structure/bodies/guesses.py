"""Quick guesses at groups. They take the points for uncorrelated, and only the full cost decides on them."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from scipy import spatial

from ...common.progress import Progress, allow_cancel
from .division import SHIFT, Ground, Group

_MOST_GROWTHS = 14


class Guesses:
    """`weights` has a block for each point."""

    def __init__(self, ground: Ground, weights: np.ndarray) -> None:
        self.ground, self.roots = ground, np.linalg.cholesky(weights).transpose(0, 2, 1)
        self.whitened = np.einsum("nij,nj->ni", self.roots, ground.values)
        self._fits: dict[Group, tuple[float, np.ndarray]] = {}
        self._best: dict[tuple[int, ...], tuple[Group, ...]] = {}

    def _fit(self, group: Group) -> tuple[float, np.ndarray]:
        """Its cost and its parameters."""
        if group not in self._fits:
            allow_cancel()
            members = list(group.members)
            fields, values = self.roots[members] @ self.ground.fields(group, members), self.whitened[members].ravel()
            fields = fields.reshape(len(values), -1)
            parameters = np.linalg.lstsq(fields, values, rcond=1e-9)[0]
            left = values - fields @ parameters
            self._fits[group] = float(left @ left) + self.ground.price(group), parameters
        return self._fits[group]

    def cost(self, groups: Iterable[Group]) -> float:
        return sum(self._fit(group)[0] for group in groups)

    def each_motion(self, members: Iterable[int]) -> list[Group]:
        ordered = tuple(sorted(members))
        return [group for motion in self.ground.motions if self.ground.allows(group := Group(ordered, motion))]

    def best(self, members: Iterable[int]) -> tuple[Group, ...]:
        """These points with their best motion, or nothing if they had better go their own ways."""
        ordered = tuple(sorted(members))
        if ordered not in self._best:
            best: tuple[Group, ...] = ()
            for group in self.each_motion(ordered):
                if self.ground.price(group) < self.cost(best) and self.cost([group]) < self.cost(best):
                    best = (group,)
            self._best[ordered] = best
        return self._best[ordered]

    def grown(self, progress: Progress) -> list[Group]:
        """Groups that grew from a few points which lie close together, or which moved much alike."""
        ground, count = self.ground, self.ground.design.count
        found: dict[Group, None] = {}
        for number, motion in enumerate(ground.motions):
            fewest = ground.fewest_members(motion)
            if fewest > count:
                break
            nearest = [spatial.cKDTree(space).query(space, fewest)[1] for space in (ground.local, ground.values)]
            covered = np.zeros(count, bool)
            seeds = dict.fromkeys(Group(tuple(sorted(row)), motion) for rows in nearest for row in rows.tolist())
            for place, seed in enumerate(seeds):
                progress((number + place / len(seeds)) / len(ground.motions))
                if not covered[list(seed.members)].all() and self.cost([seed]) < 0:
                    members = self._grow(seed).members
                    covered[list(members)] = True
                    found.update(dict.fromkeys(self.best(members)))
        return list(found)

    def _grow(self, group: Group) -> Group:
        ground = self.ground
        for _ in range(_MOST_GROWTHS):
            predicted = self.roots @ (ground.fields(group, slice(None)) @ self._fit(group)[1])[:, :, None]
            misfits = ((self.whitened - predicted[:, :, 0]) ** 2).sum(axis=1)
            fitting = np.flatnonzero((misfits < ground.own_prices) & (ground.placed | (group.motion == SHIFT)))
            if group.motion != SHIFT:
                # A turn or a strain predicts badly far from the points that gave it.
                arms = ground.local[fitting] - ground.local[list(group.members)].mean(axis=0)
                fitting = np.sort(fitting[np.argsort((arms**2).sum(axis=1))[: 2 * len(group.members)]])
            larger = Group(tuple(fitting.tolist()), group.motion)
            if len(fitting) < 2 or self.cost([larger]) >= self.cost([group]):
                break
            group = larger
        return group
