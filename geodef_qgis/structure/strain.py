"""Strain, rotation and tilt in the triangles between points."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from scipy import spatial

from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.numerics import sigmas_of
from ..common.progress import Callback, Progress, as_progress
from ..common.requirements import require_probability
from ..comparison.result import Comparison
from .field import Measured, choose_points, log_of
from .result import Derived, chances

QUANTITIES = ("e1", "e2", "shear", "dilatation", "rotation", "tilt_east", "tilt_north", "tilt")


@dataclass(frozen=True, eq=False, repr=False)
class Strain(Derived):
    """One row for each of the `triangles`, whose corners are places in `ids`.

    `values` and `sigmas` are ratios, by the names e1 ≥ e2, shear (e1 - e2), dilatation, rotation (clockwise),
    tilt_east, tilt_north (rising that way) and tilt. `azimuths` are those of e1, in radians. `p_values` and
    `significant` have a column for the strain and one for the tilt.
    """

    triangles: np.ndarray
    values: dict[str, np.ndarray]
    sigmas: dict[str, np.ndarray]
    azimuths: np.ndarray
    p_values: np.ndarray
    significant: np.ndarray

    def _sentence(self) -> str:
        sentences, total = [], len(self.triangles)
        strained, tilted = self.significant.T
        if np.isfinite(self.p_values[:, 0]).any():
            sentences.append(tr("{count} of the {total} triangles are strained.", count=strained.sum(), total=total))
        if strained.any():
            ends = {"least": 1e6 * self.values["e2"][strained].min(), "most": 1e6 * self.values["e1"][strained].max()}
            sentences.append(tr("Their principal strains lie between {least:.0f} and {most:.0f} ppm.", **ends))
        if np.isfinite(self.p_values[:, 1]).any():
            sentences.append(tr("{count} of the {total} triangles tilted.", count=tilted.sum(), total=total))
        if tilted.any():
            sentences.append(tr("The steepest tilt is 1:{ratio:.0f}.", ratio=1 / self.values["tilt"][tilted].max()))
        return " ".join(sentences)


def strain(
    result: Comparison,
    points: Iterable[str] | None = None,
    *,
    alpha: float = 0.05,
    least_angle: float = 10.0,
    progress: Callback | Progress | None = None,
) -> Strain:
    """Estimate and test a homogeneous strain in plan, and a tilt, in each Delaunay triangle.

    Parameters
    ----------
    result
        From `compare` or `analyse`.
    points
        The ids of the corners. None takes the object points, or all if there are fewer than three of those.
    alpha
        The accepted chance of a false alarm, shared among all tests.
    least_angle
        In degrees. A triangle with a smaller angle is a sliver, and is left out.
    progress
        Gets the share done, and returns True to cancel.

    Returns
    -------
    Strain
        The sigmas of e1, e2, shear and tilt are linearised, and hold where these exceed a few sigmas.

    Raises
    ------
    InputError
        If a point was not compared, or the points make no triangle.
    """
    require_probability("alpha", alpha)
    if not isinstance(result, Comparison):
        raise InputError(tr("This needs the comparison of two epochs. Compare them first."))
    (ids, local), log = choose_points(result, points, 3), log_of(result)
    # A square can be cut either way, and the order of the rows must not decide that.
    order = np.lexsort(local[:, :2].T)
    plan = (local[:, :2] - local[order, :2].mean(axis=0)) * result.frame.ground_scale(local[order]).mean()
    try:
        triangles = order[spatial.Delaunay(plan[order]).simplices]
    except RuntimeError:
        triangles = np.empty((0, 3), int)
    kept = _least_angles(plan[triangles]) >= max(np.radians(least_angle), 1e-6)
    if not kept.any():
        raise InputError(
            tr(
                "The points lie in a row, and make no triangle with angles of {angle:g}° or more. Use pairs or a "
                "profile.",
                angle=least_angle,
            )
        )
    triangles = triangles[kept]
    field = Measured(result, ids, as_progress(progress)).between(0, 1)
    slopes = np.linalg.inv(np.concatenate([plan[triangles], np.ones((len(triangles), 3, 1))], axis=2))
    east, north, factors = slopes[:, 0], slopes[:, 1], np.zeros((len(triangles), 6, 3, 3))
    # Half the dilatation, the two parts of half the shear, the rotation, and the two tilts.
    for row, (on_east, on_north) in enumerate(((east, north), (-east, north), (north, east), (north, -east))):
        factors[:, row, :, 0], factors[:, row, :, 1] = on_east / 2, on_north / 2
    factors[:, 4, :, 2], factors[:, 5, :, 2] = east, north
    linear, covariances = field.derive(triangles, factors)
    parts, dof = (slice(0, 3), slice(4, 6)), result.variance.dof
    chance = np.column_stack([chances(linear[:, part], covariances[:, part, part], dof) for part in parts])
    if not kept.all():
        text = tr(
            "{count} slivers with an angle below {angle:g}° are left out.", count=(~kept).sum(), angle=least_angle
        )
        log.add("slivers", text)
    if unused := [ids[index] for index in np.setdiff1d(range(len(ids)), triangles)]:
        log.add("left_out_here", tr("The points {ids} are in no triangle.", ids=listing(unused)), unused)
    values, sigmas = _principal(linear, covariances)
    azimuths, level = np.arctan2(linear[:, 2], linear[:, 1]) / 2 % np.pi, alpha / max(np.isfinite(chance).sum(), 1)
    return Strain(result, tuple(ids), local, log, triangles, values, sigmas, azimuths, chance, chance < level)


def _least_angles(corners: np.ndarray) -> np.ndarray:
    sides = (np.roll(corners, 1, axis=1) - corners) @ [1, 1j]
    return np.abs(np.angle(-sides * np.roll(sides, 1, axis=1).conj())).min(axis=1, initial=np.pi)


def _principal(linear: np.ndarray, covariances: np.ndarray) -> tuple[dict[str, np.ndarray], dict[str, np.ndarray]]:
    """Each quantity is its gradient times the linear ones, since all are homogeneous in these."""
    unit, known = np.broadcast_to(np.eye(6), (len(linear), 6, 6)), np.nan_to_num(linear)
    radius, tilt = (
        np.cos(angle)[:, None] * unit[:, first] + np.sin(angle)[:, None] * unit[:, first + 1]
        for first in (1, 4)
        for angle in [np.arctan2(known[:, first + 1], known[:, first])]
    )
    mean = unit[:, 0]
    gradients = np.stack(
        [mean + radius, mean - radius, 2 * radius, 2 * mean, unit[:, 3], unit[:, 4], unit[:, 5], tilt], 1
    )
    lost = np.where(np.isnan(linear[:, [0] * 5 + [4] * 3]), np.nan, 0.0)
    sigmas = sigmas_of(gradients @ np.nan_to_num(covariances) @ gradients.transpose(0, 2, 1)) + lost
    return dict(zip(QUANTITIES, (np.einsum("nqi,ni->nq", gradients, known) + lost).T)), dict(zip(QUANTITIES, sigmas.T))
