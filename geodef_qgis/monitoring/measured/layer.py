"""What a series measured, kept so that whatever is derived from its points need estimate nothing again."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...common.numerics import change_datum
from ...common.progress import SILENT
from ...common.structured import Matrix, Structured, scaled, spread_out, square_part
from ...comparison.result import Comparison
from ...congruence.model import datum_basis
from ..history.scatter import Scatter
from ..known import Knowledge
from .base import base_coordinates, weight_of_base
from .changes import Measurements
from .precision import Precision


@dataclass(frozen=True, eq=False)
class MeasuredLayer:
    """`scatter` and `roughness` are the noise that the histories found. Two epochs are their `comparison`."""

    measurements: Measurements
    precision: Precision
    scatter: Scatter
    roughness: float
    estimate_noise: bool
    knowledge: Knowledge
    alert_rule: str
    comparison: Comparison | None = None

    @cached_property
    def _origin(self) -> np.ndarray:
        return base_coordinates(self.measurements.timeline, self.measurements.base, SILENT)

    def jointly(self, number: int, chosen: np.ndarray, only_datum: bool) -> tuple[np.ndarray, Matrix]:
        """The positions (points, 3) of the marked points in one epoch, and their full covariance as it is stated.

        They are those of the tracks, which take the base for exactly still. For what has a point of the base in it,
        ask for `only_datum`: the base then gives the datum and nothing more. Missing axes are NaN, with rows of zeros.
        """
        timeline, base = self.measurements.timeline, self.measurements.base
        axes, values = np.isfinite(timeline.coordinates[number]), self.measurements.positions.values[number, chosen]
        scales = np.ones((len(values), 3))
        scales[:, :2] = self._ground_scales[chosen, None]
        if timeline.independent or not axes[base].any():
            covariance = timeline.covariance(number, chosen)
        else:
            shifts, covariance = self._on_base(number, chosen, only_datum)
            values = shifts * scales if only_datum else values
        own = axes[chosen].ravel()
        return values, spread_out(scaled(covariance, scales.ravel()[own] * timeline.variance.factor**0.5), own, 3)

    @cached_property
    def _ground_scales(self) -> np.ndarray:
        timeline = self.measurements.timeline
        return timeline.epochs[0].frame.ground_scale(timeline.local)

    def _on_base(self, number: int, chosen: np.ndarray, only_datum: bool) -> tuple[np.ndarray, Matrix]:
        timeline, base = self.measurements.timeline, self.measurements.base
        both = chosen | base
        places = timeline.coordinates[number, both]
        axes = np.isfinite(places)
        in_base, wanted = (np.repeat(marked[both], 3)[axes.ravel()] for marked in (base, chosen))
        datum = datum_basis(np.where(axes, places, timeline.local[both]), axes, (0, 1, 2), timeline.parameters)
        datum, covariance = datum[axes.ravel()], timeline.covariance(number, both)
        shifts = places - self._origin[both] if only_datum else 0 * places
        if datum.size:
            estimator = np.linalg.pinv(datum * in_base[:, None])
            covariance = change_datum(covariance.copy(), datum, estimator)
            shifts[axes] -= datum @ (estimator @ shifts[axes])
        rows, others = np.flatnonzero(wanted), np.flatnonzero(in_base)
        own = square_part(covariance, rows)
        if not only_datum:
            # What the base's residuals tell of the errors that it shares with these points is known, and no noise.
            weight = weight_of_base(timeline, number, base)
            if isinstance(covariance, Structured):
                left, right = covariance.left[rows], covariance.right[others]
                told = left @ (right.T @ (weight @ right))
            else:
                left = covariance[np.ix_(rows, others)]
                told = left @ weight
            own = own.plus(-told, left) if isinstance(own, Structured) else own - told @ left.T
        return shifts[chosen[both]], own
