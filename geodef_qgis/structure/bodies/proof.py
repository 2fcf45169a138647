"""Branch and bound over all divisions, as far as a fixed effort reaches.

The points are given their groups one after another. Those that wait are free, so Ω can only grow. The price can only
grow too, and the credit is largest if all of them join the largest group, or the loose points if those are more.
"""

from __future__ import annotations

import numpy as np
from scipy import linalg

from ...common.progress import Progress
from .division import PRICE, Division, Ground, Group, count_of, credit, parameters_of

_MOST_POINTS, _MOST_NODES = 24, 12_000


def proven_division(ground: Ground, known: Division, progress: Progress) -> tuple[Division, bool]:
    """The best division that was met, and whether no other can be better."""
    if ground.design.count > _MOST_POINTS:
        return known, False
    tree = _Tree(ground, known, progress)
    is_complete = tree.search((), 0, 0.0, credit(ground.design.count) - float(ground.own_prices.sum()))
    return tree.best, is_complete


def _unlike_first(values: np.ndarray) -> list[int]:
    """Wrong branches then end early."""
    order, gaps = [], np.linalg.norm(values - values.mean(axis=0), axis=1)
    for _ in values:
        order.append(int(np.argmax(gaps)))
        gaps = np.minimum(gaps if len(order) > 1 else np.inf, np.linalg.norm(values - values[order[-1]], axis=1))
        gaps[order] = -1.0
    return order


class _Tree:
    def __init__(self, ground: Ground, known: Division, progress: Progress) -> None:
        self.ground, self.best, self.progress, self.nodes = ground, known, progress, 0
        self.order, self.covariance = _unlike_first(ground.values), np.asarray(ground.design.covariance)
        self.fewest = {motion: ground.fewest_members(motion) for motion in ground.motions}
        self._conditions: dict[Group, np.ndarray] = {}

    def search(self, groups: tuple[Group, ...], depth: int, omega: float, price: float) -> bool:
        """Whether all that lies below was searched."""
        ground, waiting = self.ground, len(self.order) - depth - 1
        if waiting < 0:
            division = tuple(sorted(groups))
            if all(map(ground.allows, division)) and ground.cost(division) < ground.cost(self.best):
                self.best = division
            return True
        point = self.order[depth]
        plan, _, height = ground.axes[point].tolist()
        branches = [
            ((*groups[:place], *groups[place + 1 :], Group(tuple(sorted((*members, point))), motion)), price)
            for place, (members, motion) in enumerate(groups)
        ]
        branches.append((groups, price + ground.own_prices[point]))
        for motion in ground.motions:
            opened = price + PRICE * len(parameters_of(motion, plan, height))
            branches.append(((*groups, Group((point,), motion)), opened))
        for branch, own_price in branches:
            sizes = sorted([depth + 1 - count_of(branch), *(len(group.members) for group in branch)])
            least = own_price - sum(map(credit, sizes[:-1])) - credit(sizes[-1] + waiting)
            lacking = sum(max(self.fewest[group.motion] - len(group.members), 0) for group in branch)
            if lacking > waiting or least + omega >= ground.cost(self.best):
                continue
            self.nodes += 1
            self.progress(min(self.nodes / _MOST_NODES, 1.0))
            if self.nodes > _MOST_NODES:
                return False
            own_omega = omega if branch is groups or not self._conditions_of(branch[-1]).size else self._omega(branch)
            if least + own_omega < ground.cost(self.best) and not self.search(branch, depth + 1, own_omega, own_price):
                return False
        return True

    def _conditions_of(self, group: Group) -> np.ndarray:
        """The sums of coordinates that its motion leaves at zero, even with each parameter that it may yet get."""
        if group not in self._conditions:
            ground, members = self.ground, list(group.members)
            plan, _, height = ground.axes.any(axis=0).tolist()
            fields = ground.fields(group, members, parameters_of(group.motion, plan, height, deep=True))
            own = linalg.null_space(fields.reshape(-1, fields.shape[2]).T, 1e-12).T
            conditions = np.zeros((len(own), *ground.values.shape))
            conditions[:, members] = own.reshape(len(own), len(members), ground.design.size)
            self._conditions[group] = conditions.reshape(len(own), ground.values.size)
        return self._conditions[group]

    def _omega(self, groups: tuple[Group, ...]) -> float:
        conditions = np.concatenate([self._conditions_of(group) for group in groups])
        misclosures = conditions @ self.ground.model.difference
        return float(misclosures @ np.linalg.solve(conditions @ self.covariance @ conditions.T, misclosures))
