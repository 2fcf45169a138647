"""From two epochs to one model: which points are compared, in which frame, and with which variance factor."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ...adjustment.adjust import adjust
from ...adjustment.quality.influence import Influence
from ...common import thresholds
from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.log import Log
from ...common.progress import Progress
from ...common.structured import add_diagonal
from ...network.alignment import consensus, fit_alignment, misfits
from ...network.data import REFERENCE, UNCOMPARED
from ...network.epoch import Epoch
from ...network.kinds import POSITION
from ...network.motions import PARAMETERS, SHIFTS, TILTS, parameter_words
from ..model import Design, Makeup, Model
from ..variance import Variance, choose_variance
from .framing import check_height_units, in_frame_of, tell_operation, transformed


@dataclass(frozen=True)
class Pair:
    """Two free epochs, the second aligned to the first. The indices give each compared point's place in them."""

    first: Epoch
    second: Epoch
    first_index: np.ndarray
    second_index: np.ndarray
    axes: np.ndarray
    roles: dict[str, str]
    parameters: tuple[str, ...]
    variance: Variance
    model: Model
    log: Log
    roles_are_named: bool = True

    def changes(self, side: int, influence: Influence, errors: sparse.spmatrix) -> np.ndarray:
        """What each column of errors in the observations of the first (0) or second (1) epoch adds to d."""
        return self.shifted(side, influence.epoch, influence.on_coordinates(errors))

    def shifted(self, side: int, epoch: Epoch, shifts: np.ndarray) -> np.ndarray:
        """The same for columns of shifts of its coordinates, as they were adjusted."""
        index = (self.first_index, self.second_index)[side]
        turn = self.second.turn @ np.linalg.inv(epoch.turn) if side else -np.eye(3)
        moved = np.zeros((len(epoch.ids), 3, shifts.shape[1]))
        moved[epoch.axes] = shifts
        chosen = (turn @ moved[index] * self.axes[:, :, None])[:, self.model.design.layout]
        return chosen.reshape(len(self.model.difference), shifts.shape[1])

    def misalignment(self, stable: np.ndarray) -> float:
        """How far the linear model strays from an exact transformation onto these points, in metres."""
        source = np.where(self.axes, self.second.local[self.second_index], np.nan)
        matrix = fit_alignment(source[stable], self.first.local[self.first_index][stable], self.parameters).matrix
        extent = np.nanmax(np.abs(np.nan_to_num(source - np.nan_to_num(source[stable][0]))[self.axes]))
        return float(np.abs(matrix - np.eye(3)).max() ** 2 * extent)


def open_parameters(epochs: Sequence[Epoch], transformation: str, log: Log) -> tuple[str, ...]:
    """What the observations leave open, and what the user adds to it (Velsink 2015, section 3.1)."""
    derived = {name for epoch in epochs for name in epoch.open_parameters}
    plan, height = (sum(epoch.axes[:, axis].any() for epoch in epochs) >= 2 for axis in (0, 2))
    rigid = {*SHIFTS, "rotation", *(TILTS if plan and height else ())}
    wanted = {"auto": derived, "none": set(), "shift": set(SHIFTS), "rigid": rigid, "similarity": {*rigid, "scale"}}
    chosen = wanted[transformation]
    if kept := derived - chosen - ({"scale_plan"} if "scale" in chosen and not height else set()):
        log.add(
            "transformation_widened",
            tr(
                "The epochs do not determine {parameters}, so the transformation keeps these too.",
                parameters=parameter_words(name for name in PARAMETERS if name in kept),
            ),
        )
    chosen = chosen | derived
    if not chosen and transformation == "auto":
        log.add(
            "as_they_stand",
            tr(
                "The coordinates were compared as they stand, so a difference of datum between the epochs shows as "
                "displacement. If the datum may differ, choose a shift, rigid or similarity transformation."
            ),
        )
    elif transformation == "auto" and any(
        epoch.network and epoch.network.observations.of(POSITION).any() for epoch in epochs
    ):
        log.add("positions_in_datum", tr("Observed positions were kept, and take part in the datum."))
    usable = {
        *((*SHIFTS[:2], "rotation", "scale_plan") if plan else ()),
        *(SHIFTS[2:] if height else ()),
        *TILTS,
        "scale",
    }
    return tuple(name for name in PARAMETERS if name in chosen & usable)


def common_points(first: Epoch, second: Epoch, roles: dict[str, str]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each compared point's index in both epochs, and the axes that both have."""
    where = {name: index for index, name in enumerate(second.ids)}
    pairs = [
        (index, where[name]) for index, name in enumerate(first.ids) if name in where and roles[name] not in UNCOMPARED
    ]
    one, other = np.array(pairs, int).reshape(-1, 2).T
    axes = first.axes[one] & second.axes[other]
    shared = axes.any(axis=1)
    return one[shared], other[shared], axes[shared]


def aligned(
    first: Epoch,
    second: Epoch,
    roles: dict[str, str],
    parameters: tuple[str, ...],
    progress: Progress,
    on: np.ndarray | None = None,
) -> Epoch:
    """The second epoch in the first one's frame and datum, fitted `on` some common points or else on a consensus."""
    moved = in_frame_of(first, second)
    one, other, axes = common_points(first, moved, roles)
    target, source = np.where(axes, first.local[one], np.nan), np.where(axes, moved.local[other], np.nan)
    if not parameters:
        on = np.zeros(len(one), bool)
    elif on is None:
        on = np.array([roles[first.ids[index]] == REFERENCE for index in one], bool)
        tolerance = max(
            thresholds.ROUGH_FIT,
            thresholds.ROUGH_FIT_SIGMAS * float(np.nanmedian(np.hypot(first.sigmas[one], moved.sigmas[other])[axes])),
        )
        if "rotation" in parameters:
            _refuse_mirror(first, second, source, target, parameters, tolerance)
        on[on] = consensus(source[on], target[on], parameters, tolerance)
    alignment = fit_alignment(source[on], target[on], parameters)
    result = transformed(moved, alignment, first.frame)
    far = np.nanmax(np.abs(result.local - moved.local)[moved.axes]) > thresholds.FAR_ON_THE_EARTH
    if (
        (far or first.frame.crs != second.frame.crs)
        and second.network is not None
        and second.frame.reductions
        and first.frame.reductions
    ):
        # Reductions depend on where the network lies, above all on its height, and geodetic datums differ in scale.
        network = second.network.in_frame(replace(first.frame, reductions=second.frame.reductions))
        if not network.observations.of(POSITION).any():
            again = adjust(network.placed_at(result.local), "free", progress=progress)
            return replace(again, name=second.name, log=second.log, date=second.date, turn=result.turn)
    return result


def _refuse_mirror(
    first: Epoch, second: Epoch, source: np.ndarray, target: np.ndarray, parameters: tuple[str, ...], tolerance: float
) -> None:
    plain, mirrored = (
        (
            np.median(misfits(fit_alignment(points, target, parameters), points, target)[np.isfinite(source[:, 0])])
            for points in (source, source * [-1, 1, 1])
        )
        if np.isfinite(source[:, 0]).sum() >= 3
        else (0.0, 0.0)
    )
    if plain > 10 * tolerance and mirrored < plain / thresholds.MIRROR_FITS:
        raise InputError(
            tr(
                "{second} is the mirror image of {first}. Check whether east and north are swapped in one of them, and "
                "give approximate coordinates to a network of distances.",
                first=first.name,
                second=second.name,
            )
        )


def pair_epochs(
    first: Epoch,
    second: Epoch,
    roles: dict[str, str],
    parameters: tuple[str, ...],
    variance: str | Variance,
    progress: Progress,
    on: np.ndarray | None = None,
    repeatability: float = 0.0,
) -> Pair:
    """`repeatability` is the sigma, in metres, with which each epoch finds a mark again."""
    log = Log()
    ids = require_common(first, second, roles, parameters, log)
    searched = np.array([roles[name] == REFERENCE for name in ids], bool)
    second = aligned(first, second, roles, parameters, progress.part(0.0, 0.2), on)
    one, other, axes = common_points(first, second, roles)
    local = np.where(second.axes[other], second.local[other], first.local[one])
    covariance = first.covariance_on(one, axes) + second.covariance_on(other, axes)
    chosen = variance if isinstance(variance, Variance) else choose_variance([first, second], variance, log)
    of_marks = 2 * repeatability**2 / chosen.factor
    design = Design.of(ids, local, axes, add_diagonal(covariance, of_marks), parameters, searched)
    design = replace(design, makeup=Makeup((first, second), of_marks, np.zeros((design.present.size, 0))))
    if loose := [
        one.network.calibration.loose for one in (first, second) if one.network and one.network.calibration.loose
    ]:
        design = replace(design, unseen_above=(thresholds.UNSEEN_DIRECTION * min(loose)) ** 2)
    if not design.holds_datum(searched) or design.degrees < 1:
        raise _too_few(first, second, design.ids_of(searched))
    design.factorise(progress.part(0.2, 0.7))
    design.reference.factorise(progress.part(0.7, 1.0))
    difference = np.where(axes, second.local[other] - first.local[one], 0.0)[:, design.layout].ravel()
    sums = first.vtpv + second.vtpv, first.dof + second.dof, first.observation_count + second.observation_count
    model = Model(design, difference, chosen.factor, chosen.dof, *sums)
    return Pair(first, second, one, other, axes, roles, parameters, chosen, model, log)


def require_common(
    first: Epoch, second: Epoch, roles: dict[str, str], parameters: tuple[str, ...], log: Log
) -> tuple[str, ...]:
    """The ids of the common points, once it is clear that the epochs can be brought together."""
    one, other, axes = common_points(first, second, roles)
    ids = tuple(first.ids[index] for index in one)
    if not ids or (parameters and not any(roles[name] == REFERENCE for name in ids)):
        raise _too_few(first, second, ids)
    if (first.frame.chart is None) != (second.frame.chart is None) and (
        first.axes[:, 0].any() and second.axes[:, 0].any()
    ):
        placed, local = (first, second) if first.frame.chart else (second, first)
        message = tr("{placed} has a CRS and {local} has none.", placed=placed.name, local=local.name)
        if "shift_east" not in parameters:
            raise InputError(f"{message} " + tr("Give both a CRS, or choose a transformation."))
        log.add("mixed_frames", f"{message} " + tr("Distances without a CRS were taken as ground distances."))
    tell_operation(first, second, "shift_east" not in parameters and bool(axes[:, 0].any()), log)
    check_height_units(first, second, one[axes[:, 2]], other[axes[:, 2]], log)
    return ids


def _too_few(first: Epoch, second: Epoch, ids: Sequence[str]) -> InputError:
    return InputError(
        tr(
            "{first} and {second} have too few common points or reference points to be compared: {ids}. Check that "
            "the ids agree, and name enough reference points to hold the datum.",
            first=first.name,
            second=second.name,
            ids=listing(ids) or tr("none"),
        ),
        "not_comparable",
    )
