"""The search for the cheapest division. Guesses propose a change, and it is kept if it lowers the full cost."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from scipy import spatial

from ...common import thresholds
from ...common.numerics import diagonal_blocks
from ...common.progress import Progress
from .division import PRICE, Division, Ground, Group, count_of, credit, lost_credit
from .guesses import Guesses

_MOST_TRIED = 12  # changes of each kind that the guesses think little of
_NEAREST = 5


class Change(NamedTuple):
    """`guess` is what it would add to the cost, and `hope` the same if no credit of the loose points were lost.

    Both count for each point of its first new group.
    """

    guess: float
    hope: float
    old: frozenset[Group]
    new: tuple[Group, ...]


def best_division(ground: Ground, progress: Progress) -> Division:
    """Under correlation, a point's own weight overrates its precision and its variance underrates it. Both serve."""
    design = ground.design
    weights = [diagonal_blocks(design.weight, design.size)]
    if ground.is_correlated:
        weights.append(np.linalg.inv(diagonal_blocks(design.covariance, design.size)))
    found = []
    for number, own in enumerate(weights):
        steps, guesses = progress.part(number / len(weights), (number + 1) / len(weights)), Guesses(ground, own)
        found.append(_descend(guesses, guesses.grown(steps.part(0.0, 0.5)), steps.part(0.5, 1.0)))
    return min(found, key=ground.cost)


def could_be_one(ground: Ground, division: Division) -> list[tuple[Group, ...]]:
    """The groups whose merger would cost little."""
    guesses = Guesses(ground, diagonal_blocks(ground.design.weight, ground.design.size))
    limit = ground.cost(division) + thresholds.BODY_RIVAL_MARGIN
    mergers = Step(guesses, division).mergers()[:_MOST_TRIED]
    if not ground.is_correlated:
        mergers = [change for change in mergers if change.guess * count_of(change.new) < thresholds.BODY_RIVAL_MARGIN]
    close = [change.old for change in mergers if ground.cost(_changed(division, [change])) < limit]
    return [tuple(sorted(groups)) for groups in dict.fromkeys(close)]


def _descend(guesses: Guesses, grown: list[Group], progress: Progress) -> Division:
    ground, doubted, done = guesses.ground, _MOST_TRIED * guesses.ground.is_correlated, 0.0
    division: Division = ()
    while True:
        progress(done := done + (1 - done) / 8)
        for trial in Step(guesses, division).trials(grown, doubted):
            if ground.cost(trial) < ground.cost(division) - 1e-6:
                division = trial
                break
        else:
            return division


def _changed(division: Division, changes: Iterable[Change]) -> Division:
    """With each change that touches no point of an earlier one."""
    groups, touched = set(division), set[int]()
    for change in changes:
        points = {point for group in (*change.old, *change.new) for point in group.members}
        if touched.isdisjoint(points):
            groups, touched = groups - change.old | set(change.new), touched | points
    return tuple(sorted(groups))


class Step:
    """The divisions that lie one step from this one."""

    def __init__(self, guesses: Guesses, division: Division) -> None:
        self.guesses, self.ground, self.division = guesses, guesses.ground, division
        self.homes, self.loose = self.ground.homes(division), self.ground.design.count - count_of(division)

    def trials(self, grown: list[Group], doubted: int) -> Iterator[Division]:
        """The likeliest first. Of each kind, so many more are tried than the guesses would."""
        if self.division and (homes := self.ground.changes_of_home(self.division)).min() < 0:
            yield self._rehoused(homes.argmin(axis=1))
        others = [other for group in self.division for other in self.guesses.each_motion(group.members)]
        kinds = []
        for propose in (lambda: self._imposed(grown), self.mergers, lambda: self._imposed(others)):
            kinds.append(propose())
            yield _changed(self.division, [change for change in kinds[-1] if change.guess < 0])
        # Many small bodies can pay together, though none pays while the points of the others are loose.
        yield _changed(self.division, [change for change in kinds[0] if change.hope < 0])
        if self.division:
            yield from self._single_points()
            yield from self._dissolved()
        for changes in kinds:
            yield from (_changed(self.division, [change]) for change in changes[:doubted])

    def _rehoused(self, homes: np.ndarray) -> Division:
        groups: list[Group] = []
        for number, old in enumerate(self.division):
            group = Group(tuple(np.flatnonzero(homes == number).tolist()), old.motion)
            groups += [group] if self.ground.allows(group) else self.guesses.best(group.members)
        return tuple(sorted(groups))

    def _single_points(self) -> Iterator[Division]:
        changes = self.ground.changes_of_home(self.division)
        for point in np.argsort(changes.min(axis=1))[:_MOST_TRIED]:
            if changes[point].min() < 0:
                yield self._rehoused(np.where(np.arange(len(changes)) == point, changes.argmin(axis=1), self.homes))

    def _dissolved(self) -> Iterator[Division]:
        """Each point of one group goes to its next best home."""
        for number, group in enumerate(self.division):
            members, homes = list(group.members), self.homes.copy()
            changes = self.ground.changes_of_home(self.division)[members]
            changes[:, number] = np.inf
            homes[members] = changes.argmin(axis=1)
            # Each single change takes the credit of the full group, and keeps its parameters.
            count, parameters = len(members), len(self.ground.parameters(group))
            if changes.min(axis=1).sum() - 2 * count * np.log(count) + credit(count) < PRICE * (parameters + count):
                yield self._rehoused(homes)

    def _imposed(self, groups: Iterable[Group]) -> list[Change]:
        """Each takes its points from the groups that hold them now."""
        changes = []
        for group in groups:
            if group not in self.division:
                homes = set(self.homes[list(group.members)].tolist()) - {len(self.division)}
                old = frozenset(self.division[home] for home in homes)
                rests = (set(other.members).difference(group.members) for other in sorted(old))
                new = (group, *(rest for members in rests for rest in self.guesses.best(members)))
                gained = self.guesses.cost(new) - self.guesses.cost(sorted(old))
                lost, count = lost_credit(self.loose, count_of(new) - count_of(old)), len(group.members)
                changes.append(Change((gained + lost) / count, gained / count, old, new))
        return sorted(changes, key=lambda change: change.guess)

    def mergers(self) -> list[Change]:
        """Of groups that lie side by side, or that moved much alike."""
        bound, pairs = np.flatnonzero(self.homes < len(self.division)), set()
        if len(self.division) < 2:
            return []
        centres = np.array([self.ground.values[list(group.members)].mean(axis=0) for group in self.division])
        for space, homes in ((self.ground.local[bound], self.homes[bound]), (centres, np.arange(len(centres)))):
            nearest = homes[spatial.cKDTree(space).query(space, min(_NEAREST, len(space)))[1]]
            pairs |= {(min(home, other), max(home, other)) for home, row in zip(homes, nearest) for other in row}
        joined = [
            self.division[one].members + self.division[other].members for one, other in sorted(pairs) if one != other
        ]
        return self._imposed(group for members in joined for group in self.guesses.each_motion(members))
