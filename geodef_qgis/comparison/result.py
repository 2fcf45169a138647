"""The one result type of every method."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..causes.cause import Cause
from ..common.language import listing, tr
from ..common.log import HasFindings, Log
from ..common.statistics import Test
from ..congruence.blocks import BlockResult
from ..congruence.model import Model
from ..congruence.settings import Settings
from ..congruence.variance import Variance
from ..network.epoch import Epoch
from ..network.frame import Frame
from .checks.rejections import rejection_in_words
from .clarity import clear_part

_MOST_WEIGHED = 200  # of the longest displacements, to find the largest
STABLE, DISPLACED, NOT_COMPARED = "stable", "displaced", "not compared"


@dataclass(frozen=True, eq=False)
class PointResult:
    """`displacement` and `covariance` are in ground metres, with NaN on axes that were not compared.

    `detectable` is the displacement that its test finds four times in five, in its worst direction. `unchecked` says
    that an observation which nothing checks could feign or hide its movement. `w` tests each coordinate on its own.
    """

    id: str
    role: str
    status: str
    local: np.ndarray
    displacement: np.ndarray = field(default_factory=lambda: np.full(3, np.nan))
    covariance: np.ndarray = field(default_factory=lambda: np.full((3, 3), np.nan))
    test: Test | None = None
    remark: str = ""
    detectable: float = math.nan
    unchecked: bool = False
    w: np.ndarray = field(default_factory=lambda: np.full(3, np.nan))

    @property
    def sigmas(self) -> np.ndarray:
        return np.sqrt(np.abs(self.covariance.diagonal()))

    @property
    def confidence_factor(self) -> float:
        """What turns the standard ellipsoid into the one that the point's test accepts."""
        return float(np.sqrt(self.test.critical * self.test.degrees)) if self.test else float("nan")


@dataclass(frozen=True)
class RankedModel:
    """One of the best models. `behind` is its distance from the best, in the method's score."""

    ids: tuple[str, ...]
    together: bool
    omega: float
    score: float
    behind: float
    weight: float | None
    estimates: dict[str, np.ndarray]


@dataclass(frozen=True)
class GroupResult:
    """One congruence model of a robust method. Its parameters count from the least-squares datum of all points."""

    ids: tuple[str, ...]
    parameters: dict[str, float]
    best: bool


@dataclass(frozen=True, eq=False, repr=False)
class Comparison(HasFindings):
    """Which points moved between two epochs, and by how much. It comes from `compare` or `analyse`.

    Attributes
    ----------
    points, displaced
        Each point with its status, displacement in ground metres and test; and the ids of those that moved.
    method, settings, variance, parameters
        What was used: `variance` is the factor of the tests, and `parameters` are the open datum's.
    first, second
        The free epochs, the second in the first one's datum.
    tests, proven
        All tests that were made, and whether the search is known to have found its optimum.
    gap, certain
        If it is not: by how much another model could score better, or NaN if that is unknown, and the searched points
        on which every better model agrees with this one.
    models, score_name
        The best models, and what ranks them.
    blocks, groups
        The tests of blocks, and the congruence models of a robust method.
    rival
        Another group of points that is congruent in itself, and could be the stable one.
    opinions
        The displaced points of each method that was run as a check.
    causes
        What the data show besides movement, such as a blunder or a difference of scale.
    borderline
        From `analyse`: stable points that fail their own test, or that most methods name.
    overall
        The test that all points together are stable.
    model
        The coordinate differences with their full covariance, for `pairs`, `strain` and `surface`.
    figures
        Counts that a method reports, such as "hypotheses".
    log, doubts
        Views of the `findings`. `doubts` are the texts of those that could make the verdict wrong.
    moved_together
        The points that pass their own tests fail the test of all together.
    unexplained
        A test of several points that is rejected, although none of them is found displaced.
    """

    method: str
    points: tuple[PointResult, ...]
    displaced: tuple[str, ...]
    tests: tuple[Test, ...]
    proven: bool
    first: Epoch
    second: Epoch
    parameters: tuple[str, ...]
    variance: Variance
    settings: Settings
    log: Log
    models: tuple[RankedModel, ...] = ()
    score_name: str = ""
    blocks: tuple[BlockResult, ...] = ()
    groups: tuple[GroupResult, ...] = ()
    rival: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()
    figures: dict[str, int] = field(default_factory=dict)
    opinions: dict[str, tuple[str, ...]] = field(default_factory=dict)
    causes: tuple[Cause, ...] = ()
    borderline: tuple[str, ...] = ()
    overall: Test | None = None
    model: Model | None = None
    gap: float = math.nan
    certain: tuple[str, ...] = ()
    moved_together: bool = False
    unexplained: Test | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "doubts", self.log.doubts)

    def __repr__(self) -> str:
        return f"Comparison({self.method!r}, displaced={list(self.displaced)}, proven={self.proven})"

    @property
    def frame(self) -> Frame:
        return self.first.frame

    @property
    def stable(self) -> tuple[str, ...]:
        return tuple(point.id for point in self.points if point.status == STABLE)

    @property
    def not_compared(self) -> tuple[str, ...]:
        return tuple(point.id for point in self.points if point.status == NOT_COMPARED)

    @cached_property
    def displacements(self) -> dict[str, np.ndarray]:
        return {point.id: point.displacement for point in self.points if point.status != NOT_COMPARED}

    @property
    def warnings(self) -> list[str]:
        return self.log.warnings

    @property
    def verdict(self) -> str:
        total = len(self.displacements)
        sentence = tr("None of the {total} compared points moved significantly.", total=total)
        if self.displaced:
            moved = [point for point in self.points if point.status == DISPLACED]
            moved.sort(key=lambda point: -float(np.nansum(point.displacement**2)))
            lengths = {one.id: clear_part(one.displacement, one.covariance).size for one in moved[:_MOST_WEIGHED]}
            if not any(lengths.values()):
                lengths = {moved[0].id: float(np.nansum(moved[0].displacement ** 2)) ** 0.5}
            largest = max(lengths, key=lengths.__getitem__)
            sentence = tr(
                "{count} of the {total} compared points moved: {ids}. The largest displacement is {size:.1f} mm, at "
                "{id}.",
                count=len(self.displaced),
                total=total,
                ids=listing(self.displaced, 12),
                size=1000 * lengths[largest],
                id=largest,
            )
        sentences = [sentence]
        if self.borderline:
            sentences.append(tr("Borderline: {ids}.", ids=listing(self.borderline, 12)))
        blunders = [cause for cause in self.causes if cause.kind == "blunder"]
        sentences += [cause.text for cause in self.causes if cause.kind != "blunder" or len(blunders) <= 2]
        if len(blunders) > 2:
            sentences.append(tr("{count} observations were left out as blunders.", count=len(blunders)))
        if self.moved_together:
            sentences.append(tr("The test of all points together shows further movement."))
        elif self.unexplained:
            sentences.append(rejection_in_words(self.unexplained))
        return self.log.qualify(" ".join(sentences))
