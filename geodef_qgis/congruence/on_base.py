"""Every point against a base that is known, without the covariance between the other points.

These are the estimates of a `Fit` with all other points free, at a cost that grows only with their number.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.structured import Matrix
from .fit import Fit
from .model import Design, Model


@dataclass(frozen=True, eq=False)
class CovarianceParts:
    """`own` is that of the base's coordinates, and `blocks` (points, 3, 3) that of each point.

    `coupling` (points, 3, the base's coordinates) is None where no point is correlated with another.
    """

    own: Matrix
    blocks: np.ndarray
    coupling: np.ndarray | None


def estimates_on_base(
    design: Design,
    base: np.ndarray,
    axes: np.ndarray,
    differences: np.ndarray,
    datum: np.ndarray,
    parts: CovarianceParts,
) -> tuple[np.ndarray, np.ndarray]:
    """Displacements (points, 3) and a priori covariances. `design` is the base's, and `datum` (points, 3, …) is H."""
    of_base, others = axes & base[:, None], ~base
    values, covariances = differences.copy(), parts.blocks.copy()
    if not of_base.any():
        return values, covariances
    model = Model(design, differences[base][:, design.layout].ravel())
    estimates, layout = Fit(model, design.mask([])).estimates, np.array(design.layout)
    members = np.flatnonzero(base)
    values[members[:, None], layout] = estimates.values
    covariances[members[:, None, None], layout[:, None], layout] = estimates.covariances
    # The base gives the datum by a plain fit, and its residuals then tell what more they can of each point.
    estimator = np.linalg.pinv(datum[of_base]) if datum.size else datum[of_base].T
    fields, spread = datum[others], parts.own @ estimator.T
    values[others] -= fields @ (estimator @ differences[of_base])
    covariances[others] += fields @ (estimator @ spread) @ fields.transpose(0, 2, 1)
    factors, columns = -fields, spread
    if parts.coupling is not None:
        coupling = parts.coupling[others]
        cross = coupling @ estimator.T @ fields.transpose(0, 2, 1)
        covariances[others] -= cross + cross.transpose(0, 2, 1)
        factors, columns = coupling - fields @ spread.T, np.eye(len(spread))
    rows = np.zeros((design.present.size, columns.shape[1]))
    rows[design.present.ravel()] = columns
    values[others] -= factors @ (rows.T @ model.reciprocal)
    covariances[others] -= factors @ (rows.T @ (design.weight @ rows)) @ factors.transpose(0, 2, 1)
    return values, covariances
