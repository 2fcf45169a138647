"""Displacements along an axis: by chainage, and in cross-sections."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..common import thresholds
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.numerics import sigmas_of
from ..common.progress import Callback, Progress, as_progress
from ..comparison.result import Comparison
from .axis import Axis, project, vertices_of
from .field import Source, choose_points, frame_of, log_of
from .result import Derived


@dataclass(frozen=True, eq=False, repr=False)
class Profile(Derived):
    """The points in the order of their `chainages`. `offsets` count to the right of the `axis`, in metres.

    `values` and `sigmas` (epochs, points, 3) are along, across to the right, and up, in metres since the first epoch.
    `sections` has, by chainage, the places in `ids` of each cross-section's points. `moved` is the source's verdict.
    """

    axis: np.ndarray
    chainages: np.ndarray
    offsets: np.ndarray
    values: np.ndarray
    sigmas: np.ndarray
    sections: dict[float, np.ndarray]
    moved: np.ndarray

    @property
    def latest(self) -> tuple[np.ndarray, np.ndarray]:
        """Each point's values and sigmas in its last epoch."""
        last = len(self.values) - 1 - np.isfinite(self.values).any(axis=2)[::-1].argmax(axis=0)
        return self.values[last, range(len(last))], self.sigmas[last, range(len(last))]

    def _sentence(self) -> str:
        values, sigmas = self.latest
        sentences = [
            tr("{count} of the {total} points along the axis moved.", count=self.moved.sum(), total=len(self.ids))
        ]
        clear = np.where(self.moved[:, None] & (np.abs(values) > self.interval_factor * sigmas), np.abs(values), 0.0)
        for axis, name in enumerate((tr("along"), tr("across"), tr("Up"))):
            point = int(clear[:, axis].argmax())
            if clear[point, axis]:
                size, place = 1000 * values[point, axis], f"{self.ids[point]}, {self.chainages[point]:.1f} m"
                sentences.append(tr("Largest ({axis}): {size:+.1f} mm at {place}.", axis=name, size=size, place=place))
        return " ".join(sentences)


def profile(
    result: Source,
    axis: Axis | None = None,
    points: Iterable[str] | None = None,
    *,
    width: float | None = None,
    sections: Iterable[float] = (),
    section_width: float = 2.0,
    progress: Callback | Progress | None = None,
) -> Profile:
    """Split each displacement into its parts along an axis, across it, and up.

    Parameters
    ----------
    result
        From `compare`, `analyse` or `series`.
    axis
        Its vertices in the CRS of the points, as a sequence or a Shapely line; or the ids of points on it. Bends of
        less than 40° count as a smooth curve. None takes the straight main axis of the points.
    points
        The ids to take. None takes the object points, or all if there are fewer than two of those.
    width
        How far from the axis a point may lie, in metres. None means a quarter of a given axis' length.
    sections, section_width
        The chainages of cross-sections, and how far before and behind them their points may lie, in metres.
    progress
        Gets the share done, and returns True to cancel.

    Returns
    -------
    Profile

    Raises
    ------
    InputError
        If a point was not compared, or the axis or a section misses the points.
    """
    (ids, local), log, steps = choose_points(result, points, 2), log_of(result), as_progress(progress)
    vertices, scale = vertices_of(result, axis, local), frame_of(result).ground_scale(local).mean()
    chainages, offsets, tangents, at_corner, length = project(scale * vertices, scale * local[:, :2], steps)
    width = width or (np.inf if axis is None else length / 4)
    near = (np.abs(offsets) <= width) & (np.abs(chainages / length - 0.5) <= 0.5 + thresholds.PROFILE_OVERHANG)
    if not near.any():
        raise InputError(
            tr("No point lies within {width:.4g} m beside the axis. Check its place and CRS, or widen it.", width=width)
        )
    if left := np.array(ids)[~near].tolist():
        log.add(
            "left_out_here",
            tr("The points {ids} lie too far from the axis, and are left out.", ids=listing(left)),
            left,
        )
    if cornered := np.array(ids)[near & at_corner].tolist():
        text = tr(
            "The points {ids} stand at a corner of the axis, whose mean direction was taken.", ids=listing(cornered)
        )
        log.add("axis_corner", text, cornered)
    order = np.flatnonzero(near)[np.argsort(chainages[near], kind="stable")]
    ids, chainages, tangents = [ids[index] for index in order], chainages[order], tangents[order]
    if isinstance(result, Comparison):
        by_id = {point.id: point for point in result.points}
        values, covariances = (
            np.array([[getattr(by_id[name], part) for name in ids]]) for part in ("displacement", "covariance")
        )
    else:
        changes = [result.tracks[name].since_first for name in ids]
        values, covariances = (
            np.stack([getattr(one, part) for one in changes], 1)[1:] for part in ("values", "covariances")
        )
    turn = np.zeros((len(ids), 3, 3))
    turn[:, 0, 0], turn[:, 0, 1], turn[:, 2, 2] = tangents.real, tangents.imag, 1.0
    turn[:, 1, 0], turn[:, 1, 1] = tangents.imag, -tangents.real
    lost = 0 * values
    turned = np.einsum("nij,enj->eni", turn, np.nan_to_num(values)) + lost
    sigmas = sigmas_of(turn @ np.nan_to_num(covariances) @ turn.transpose(0, 2, 1)) + lost
    cuts = {float(at): np.flatnonzero(np.abs(chainages - at) <= section_width) for at in sections}
    for at, members in cuts.items():
        if not len(members):
            nearest = chainages[np.abs(chainages - at).argmin()]
            raise InputError(
                tr(
                    "The cross-section at {at:g} m has no point. The nearest is at {nearest:.1f} m.",
                    at=at,
                    nearest=nearest,
                )
            )
    moved = np.isin(ids, result.displaced)
    return Profile(
        result, tuple(ids), local[order], log, vertices, chainages, offsets[order], turned, sigmas, cuts, moved
    )
