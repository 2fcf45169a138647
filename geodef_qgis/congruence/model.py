"""The one congruence model that every method works on (Velsink 2015, sections 3 and 4).

Every point takes the same number of rows. Where a point lacks an axis that others have, its row is a filler: it has
no difference, no datum and no correlation, so it changes no result and only `present` knows of it.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.numerics import add_product, column_space, invert
from ..common.progress import SILENT, Progress
from ..common.statistics import KNOWN, Test
from ..common.structured import Matrix, Structured, add_diagonal, compact, spread_out, square_part
from ..network.epoch import Epoch
from ..network.motions import motions

_MANY_POINTS = 300


@dataclass(frozen=True, eq=False)
class Makeup:
    """Q is that of the `epochs`, with the `variance` of each mark on its diagonal, and `root @ root.T` added."""

    epochs: tuple[Epoch, ...]
    variance: float
    root: np.ndarray


@dataclass(frozen=True, eq=False)
class Design:
    """All that does not depend on the measured values, so that a simulation factorises it once.

    `layout` lists the axes that the rows of a point stand for. `covariance` is Q, `datum` an orthonormal H, and
    `searched` marks the reference points. `memo` keeps what methods derive from a design. `makeup` says what Q was
    made of, where that is known. A displacement was not observed in a direction whose variance exceeds `unseen_above`.
    """

    ids: tuple[str, ...]
    local: np.ndarray
    layout: tuple[int, ...]
    present: np.ndarray
    covariance: Matrix
    datum: np.ndarray
    searched: np.ndarray
    memo: dict[str, Any] = field(default_factory=dict)
    makeup: Makeup | None = None
    unseen_above: float = np.inf

    @classmethod
    def of(
        cls,
        ids: tuple[str, ...],
        local: np.ndarray,
        axes: np.ndarray,
        covariance: Matrix,
        parameters: tuple[str, ...],
        searched: np.ndarray,
        layout: tuple[int, ...] | None = None,
    ) -> Design:
        """`covariance` has a row for each coordinate that `axes` marks."""
        layout = layout or layout_of(axes)
        present = axes[:, layout]
        rows = present.ravel()
        filler = covariance.diagonal().mean() if 0 < rows.sum() < len(rows) else 1.0
        covariance = spread_out(compact(covariance), rows, len(layout))
        covariance = covariance if rows.all() else add_diagonal(covariance, filler * ~rows)
        return cls(ids, local, layout, present, covariance, datum_basis(local, axes, layout, parameters), searched)

    @property
    def count(self) -> int:
        return len(self.ids)

    @property
    def size(self) -> int:
        return len(self.layout)

    @property
    def is_wide(self) -> bool:
        """So many points, and so loosely tied, that they are best decided many at a time."""
        return isinstance(self.covariance, Structured) and self.count > _MANY_POINTS

    @property
    def is_pointwise(self) -> bool:
        """Nothing ties one point to another."""
        return isinstance(self.covariance, Structured) and not self.covariance.left.size and not self.datum.size

    @cached_property
    def point_degrees(self) -> np.ndarray:
        return self.present.sum(axis=1)

    @cached_property
    def degrees(self) -> int:
        """h: the degrees of the test that all points are stable."""
        return int(self.present.sum()) - self.datum.shape[1]

    @property
    def weight(self) -> Matrix:
        """W, which depends on neither epoch's datum."""
        return self.factorise()

    def factorise(self, progress: Progress = SILENT) -> Matrix:
        if not self.count:
            return self.covariance
        if self.degrees < 1:
            # The datum takes all, as with a single benchmark. Only the fillers have a weight.
            return np.diag(1.0 * ~self.present.ravel())
        if "weight" not in self.memo:
            scaled = self.datum * self.covariance.diagonal().mean()
            try:
                inverse = invert(add_product(self.covariance.copy(), scaled, self.datum), progress)
            except np.linalg.LinAlgError:
                raise InputError(
                    tr(
                        "The covariance of the common points is singular beyond the datum. Give every coordinate a "
                        "positive sigma, or choose a transformation with more parameters."
                    )
                ) from None
            cross = inverse @ self.datum
            self.memo["weight"] = add_product(inverse, -cross @ np.linalg.inv(self.datum.T @ cross), cross)
        return self.memo["weight"]

    def widened(self, root: np.ndarray) -> Design:
        """With `root @ root.T` added to Q. W follows by Woodbury's formula, without a new inverse."""
        if not root.size:
            return self
        weighted = self.weight @ root
        shrunk = np.linalg.solve(np.eye(root.shape[1]) + root.T @ weighted, weighted.T).T
        memo = {"weight": add_product(self.weight.copy(), -shrunk, weighted)}
        makeup = self.makeup and replace(self.makeup, root=np.hstack([self.makeup.root, root]))
        return replace(self, covariance=add_product(self.covariance.copy(), root, root), memo=memo, makeup=makeup)

    def with_marks(self, variance: float) -> Design:
        """With this variance added to every coordinate."""
        makeup = self.makeup and replace(self.makeup, variance=self.makeup.variance + variance)
        return replace(self, covariance=add_diagonal(self.covariance.copy(), variance), memo={}, makeup=makeup)

    @property
    def reference(self) -> Design:
        """The design of the searched points. Leaving the others out is the same as setting them free."""
        return self if self.searched.all() else self._searched_part

    @cached_property
    def _searched_part(self) -> Design:
        return self.subset(self.searched)

    def subset(self, chosen: np.ndarray) -> Design:
        rows = self.rows(chosen)
        return Design(
            self.ids_of(chosen),
            self.local[chosen],
            self.layout,
            self.present[chosen],
            square_part(self.covariance, rows),
            column_space(self.datum[rows]),
            self.searched[chosen],
            makeup=self.makeup and replace(self.makeup, root=self.makeup.root[rows]),
            unseen_above=self.unseen_above,
        )

    def rows(self, points: np.ndarray) -> np.ndarray:
        return np.flatnonzero(np.repeat(points, self.size))

    def mask(self, indices: Iterable[int]) -> np.ndarray:
        marked = np.zeros(self.count, bool)
        marked[list(indices)] = True
        return marked

    def ids_of(self, points: np.ndarray) -> tuple[str, ...]:
        return tuple(self.ids[index] for index in np.flatnonzero(points))

    def names(self, points: np.ndarray) -> str:
        return listing(self.ids_of(points))

    def degrees_without(self, free: np.ndarray) -> int:
        return self.degrees - int(self.point_degrees[free].sum())

    def holds_datum(self, stable: np.ndarray) -> bool:
        return holds_datum(self.datum[self.rows(stable)])

    def admits(self, free: np.ndarray) -> bool:
        """The other points can serve as the stable ones: they hold the datum, and can be tested."""
        return self.datum.shape[1] == 0 or (self.degrees_without(free) >= 1 and self.holds_datum(~free))


def datum_basis(
    local: np.ndarray, axes: np.ndarray, layout: tuple[int, ...], parameters: tuple[str, ...]
) -> np.ndarray:
    """An orthonormal H, with rows of zeros where a point lacks an axis of the layout."""
    rows = axes[:, layout].ravel()
    return column_space(motions(local, parameters)[:, layout].reshape(len(rows), len(parameters)) * rows[:, None])


def holds_datum(rows: np.ndarray) -> bool:
    """Whether these rows of H settle all its parameters."""
    return rows.shape[1] == 0 or bool(np.linalg.eigvalsh(rows.T @ rows)[0] > 1e-11)


def layout_of(axes: np.ndarray) -> tuple[int, ...]:
    return tuple(np.flatnonzero(axes.any(axis=0)).tolist())


@dataclass(frozen=True, eq=False)
class Model:
    """A design with its coordinate differences d.

    Tests divide by the variance `factor`, which has `dof` degrees of freedom. `vtpv`, `redundancy` and
    `observations` are the sums of both epochs, which the information criteria need.
    """

    design: Design
    difference: np.ndarray
    factor: float = 1.0
    dof: float = KNOWN
    vtpv: float = 0.0
    redundancy: int = 0
    observations: int = 0
    memo: dict[str, Any] = field(default_factory=dict)

    @cached_property
    def reciprocal(self) -> np.ndarray:
        """r = W d."""
        return self.design.weight @ self.difference

    @cached_property
    def omega(self) -> float:
        return max(float(self.difference @ self.reciprocal), 0.0)

    @property
    def reference(self) -> Model:
        return self if self.design.searched.all() else self._searched_part

    @cached_property
    def _searched_part(self) -> Model:
        return self._on(self.design.reference, self.design.searched)

    def widened(self, root: np.ndarray) -> Model:
        """With an error whose covariance, in m², is `root @ root.T`."""
        return replace(self, design=self.design.widened(root / self.factor**0.5), memo={})

    def subset(self, chosen: np.ndarray) -> Model:
        return self._on(self.design.subset(chosen), chosen)

    def _on(self, design: Design, chosen: np.ndarray) -> Model:
        return replace(self, design=design, difference=self.difference[self.design.rows(chosen)], memo={})

    def test(self, hypothesis: str, omega: float, degrees: int, level: float) -> Test:
        return Test.of(hypothesis, omega, degrees, level, self.factor, self.dof)

    def congruence_test(self, free: np.ndarray, omega: float, level: float) -> Test:
        """The global test that all searched points but the free ones are stable."""
        hypothesis = tr("all reference points are stable")
        if free.any():
            hypothesis = tr("the reference points are stable, except {ids}", ids=self.design.names(free))
        return self.test(hypothesis, omega, self.design.degrees_without(free), level)
