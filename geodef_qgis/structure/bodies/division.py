"""A division of the moved points into groups, and what it costs in the congruence model.

The cost is Ω, plus a price for each parameter, less 2 log n! for each group of n points. Without that credit, noise
alone would pay for cutting a large body in two, since the cut is the best of very many. The loose points get it too,
or among hundreds of them the few that moved alike by chance would pass for bodies. A cut between two pieces that
do not touch is not one of many, so joining a group's two largest pieces earns nothing.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...common import thresholds
from ...common.numerics import diagonal_blocks, inverse_forms, quadratic_forms
from ...common.structured import Structured
from ...congruence.blocks import DEEP_STRAINS, PLAN_STRAINS, is_deep, motion_fields
from ...congruence.fit import Fit
from ...congruence.model import Model
from ...network.motions import SHIFTS, TILTS

MOTIONS = SHIFT, RIGID, AFFINE = "shift", "rigid", "affine"
PRICE, FEWEST_POINTS = thresholds.BODY_PARAMETER_PRICE, 3


class Group(NamedTuple):
    """`members` are sorted places among the moved points."""

    members: tuple[int, ...]
    motion: str


Division = tuple[Group, ...]  # sorted. A point in no group is loose: it goes its own way.


def credit(count: int) -> float:
    return 2 * math.lgamma(count + 1)


def lost_credit(loose: int, taken: int) -> float:
    """By the loose points, when so many of them are taken into groups."""
    return credit(loose) - credit(loose - taken)


def count_of(groups: Iterable[Group]) -> int:
    return sum(len(group.members) for group in groups)


def parameters_of(motion: str, plan: bool, height: bool, deep: bool = False) -> tuple[str, ...]:
    """For points that were measured in plan, in height, or both."""
    names = SHIFTS[:2] * plan + SHIFTS[2:] * height
    if motion != SHIFT:
        names += ("rotation",) * plan + TILTS * height
    if motion == AFFINE:
        names += PLAN_STRAINS * plan + DEEP_STRAINS * (plan and height and deep)
    return names


class Ground:
    """The moved points, as a congruence model without a datum. Its `design.local` are in ground metres.

    Each of the `edges` leads from a point to a neighbour.
    """

    def __init__(self, model: Model, edges: np.ndarray) -> None:
        self.model, self.design, self.edges = model, model.design, np.vstack([edges, edges[:, ::-1]])
        self._neighbours: list[set[int]] = [set() for _ in self.design.ids]
        for point, other in self.edges.tolist():
            self._neighbours[point].add(other)
        self.values = model.difference.reshape(self.design.count, self.design.size)
        self.axes = np.zeros((self.design.count, 3), bool)
        self.axes[:, self.design.layout] = self.design.present
        self.placed, self.local = np.isfinite(self.design.local[:, 0]), np.nan_to_num(self.design.local)
        self.own_prices = PRICE * self.design.point_degrees
        self.motions = MOTIONS[: 1 if not self.placed.any() else 3 if self.axes[:, 0].any() else 2]
        # Each field is linear in the arm, so four arms give it everywhere.
        sampled = motion_fields(np.vstack([np.zeros(3), np.eye(3)]), self.design.size)
        self._slopes = {name: np.vstack([field[0], field[1:] - field[0]]) for name, field in sampled.items()}
        self._costs: dict[Division, float] = {(): 0.0}
        self._fit: tuple[Division, Fit, list[slice]] | None = None
        self._changes: tuple[Division, np.ndarray] | None = None
        self._prices: dict[Group, float] = {}
        self._names: dict[Group, tuple[str, ...]] = {}

    @cached_property
    def is_correlated(self) -> bool:
        """Some point with another."""
        covariance = self.design.covariance
        if isinstance(covariance, Structured):
            return not self.design.is_pointwise
        return np.count_nonzero(covariance) > np.count_nonzero(diagonal_blocks(covariance, self.design.size))

    def parameters(self, group: Group) -> tuple[str, ...]:
        if group not in self._names:
            members = list(group.members)
            plan, _, height = self.axes[members].any(axis=0).tolist()
            could_be_deep = group.motion == AFFINE and plan and height
            deep = could_be_deep and is_deep(self.local[members] - self.local[members].mean(axis=0))
            self._names[group] = parameters_of(group.motion, plan, height, deep)
        return self._names[group]

    def allows(self, group: Group) -> bool:
        members = list(group.members)
        if group.motion == SHIFT or len(members) < FEWEST_POINTS:
            return len(members) >= FEWEST_POINTS
        spare = self.design.point_degrees[members].sum() - len(self.parameters(group))
        if spare < thresholds.SPARE_AMONG_NEIGHBOURS or not self.placed[members].all():
            return False
        return bool(spare >= thresholds.SPARE_IF_SCATTERED or min(self.pieces(group)) > 1)

    def pieces(self, group: Group) -> list[int]:
        """The sizes of its parts that do not touch, the largest first."""
        left, sizes = set(group.members), []
        while left:
            piece = [left.pop()]
            for point in piece:
                piece += self._neighbours[point] & left
                left -= self._neighbours[point]
            sizes.append(len(piece))
        return sorted(sizes, reverse=True)

    def fewest_members(self, motion: str) -> int:
        """That a group with this motion can have."""
        kinds = {(plan, height) for plan, _, height in self.axes.tolist()}
        needed = min(len(parameters_of(motion, *kind)) for kind in kinds) + thresholds.SPARE_AMONG_NEIGHBOURS
        return FEWEST_POINTS if motion == SHIFT else math.ceil(needed / self.design.size)

    def price(self, group: Group) -> float:
        """With its credit, and less the prices that its points would pay if they were loose."""
        if group not in self._prices:
            own, (largest, second, *_) = self.own_prices[list(group.members)].sum(), (*self.pieces(group), 0)
            earned = credit(len(group.members)) - credit(largest + second) + credit(largest) + credit(second)
            self._prices[group] = PRICE * len(self.parameters(group)) - earned - float(own)
        return self._prices[group]

    def fields_at(self, group: Group, places: np.ndarray, names: Sequence[str] | None = None) -> np.ndarray:
        """(places, 3, parameters), about the group's centroid."""
        arms = np.ones((len(places), 4))
        arms[:, 1:] = places - self.local[list(group.members)].mean(axis=0)
        slopes = np.array([self._slopes[name] for name in names or self.parameters(group)])
        return (arms @ slopes).transpose(1, 2, 0)

    def fields(self, group: Group, points: list[int] | slice, names: Sequence[str] | None = None) -> np.ndarray:
        """The same at some of the points, on the axes of the design."""
        fields = self.fields_at(group, self.local[points], names)[:, self.design.layout]
        return fields * self.design.present[points][:, :, None]

    def determined(self, group: Group) -> np.ndarray:
        """The mixtures of its parameters that its points determine. In a row, they show no tilt across it."""
        fields = self.fields(group, list(group.members))
        _, sizes, mixtures = np.linalg.svd(fields.reshape(-1, fields.shape[2]), full_matrices=False)
        kept = sizes > 1e-9 * sizes[0]
        return mixtures[kept].T / sizes[kept]

    def _columns(self, division: Division) -> tuple[np.ndarray, np.ndarray, list[int]]:
        """C (points, axes, columns), the loose points, and where each group's columns end."""
        parts = [self.fields(group, list(group.members)) @ self.determined(group) for group in division]
        ends = np.cumsum([0, *(part.shape[2] for part in parts)]).tolist()
        columns, loose = np.zeros((*self.values.shape, ends[-1])), np.ones(self.design.count, bool)
        for group, part, start, end in zip(division, parts, ends, ends[1:]):
            columns[list(group.members), :, start:end], loose[list(group.members)] = part, False
        return columns, loose, ends

    def fit(self, division: Division) -> tuple[Fit, list[slice]]:
        """With the place of each group among the fit's parameters, which are those of `determined`."""
        if self._fit is None or self._fit[0] != division:
            columns, loose, ends = self._columns(division)
            fit = Fit(self.model, loose, columns.reshape(self.values.size, -1))
            spans = [slice(len(fit.rows) + start, len(fit.rows) + end) for start, end in zip(ends, ends[1:])]
            self._fit = division, fit, spans
        return self._fit[1:]

    def omega_of_bound(self, division: Division) -> float:
        """To leave the loose points out is the same as to set them free, and quicker if they are many."""
        columns, loose, _ = self._columns(division)
        return Fit(self.model.subset(~loose), loose[~loose], np.concatenate(columns[~loose])).omega

    def cost(self, division: Division) -> float:
        """Zero when every point is loose."""
        if division not in self._costs:
            count, bound = self.design.count, count_of(division)
            omega = self.fit(division)[0].omega if 2 * bound > count else self.omega_of_bound(division)
            self._costs[division] = omega + sum(map(self.price, division)) + lost_credit(count, bound)
        return self._costs[division]

    def homes(self, division: Division) -> np.ndarray:
        """Each point's group. The number after the last stands for its own way."""
        homes = np.full(self.design.count, len(division))
        for number, group in enumerate(division):
            homes[list(group.members)] = number
        return homes

    def changes_of_home(self, division: Division) -> np.ndarray:
        """(points, homes): what the cost would gain if one point changed its home, and all motions kept their kind.

        The point is first set free, and then bound to the other group. Both are small updates of the one fit.
        How the pieces of the groups would change is not counted.
        """
        if self._changes is not None and self._changes[0] == division:
            return self._changes[1]
        (fit, spans), homes, (count, size) = self.fit(division), self.homes(division), self.values.shape
        freed = np.zeros((count, size, size))
        freed[~fit.free] = fit.covariances_if_freed(~fit.free)
        reciprocal = fit.reciprocal.reshape(count, size)
        steps = np.einsum("nij,nj->ni", freed, reciprocal)
        start = len(fit.rows)
        columns, covariance = fit.columns.reshape(count, size, -1), fit.covariance[start:]
        fitted = fit.spread(fit.parameters).reshape(count, size)
        # How the parameters answer to a point's displacement, and how its fitted displacement varies with them.
        answers = (covariance @ fit.coupling).reshape(-1, count, size).transpose(1, 0, 2)
        shared = columns @ covariance[:, start:]
        shared[fit.free] = covariance[:, :start].T.reshape(-1, size, len(covariance))
        own_spread, own_leverage = shared @ columns.transpose(0, 2, 1), np.eye(size) - columns @ answers
        own_spread[fit.free] = diagonal_blocks(fit.covariance, size, start)
        sizes = np.bincount(homes, minlength=len(division) + 1)
        leaving = 2 * np.log(sizes[homes]) - np.where(fit.free, self.own_prices, quadratic_forms(freed, reciprocal))
        changes = np.full((count, len(division) + 1), np.inf)
        changes[:, -1] = self.own_prices
        for number, (group, span) in enumerate(zip(division, spans)):
            fields = self.fields(group, slice(None)) @ self.determined(group)
            own = slice(span.start - start, span.stop - start)
            leverage, cross = own_leverage + fields @ answers[:, own], shared[:, :, own] @ fields.transpose(0, 2, 1)
            gaps = fitted - fields @ fit.parameters[span] + np.einsum("nij,nj->ni", leverage, steps)
            spread = own_spread - cross - cross.transpose(0, 2, 1) + leverage @ freed @ leverage.transpose(0, 2, 1)
            spread += fields @ fit.covariance[span, span] @ fields.transpose(0, 2, 1)
            may_join = (self.placed | (group.motion == SHIFT)) & (homes != number)
            changes[may_join, number] = inverse_forms(spread[may_join], gaps[may_join])
        changes += leaving[:, None] - 2 * np.log(sizes + 1)
        changes[np.arange(count), homes] = 0.0
        self._changes = division, changes
        return changes
