"""The adjustment of one epoch, from the datum's choice to the removal of outliers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..common import thresholds
from ..common.errors import InputError, explained_by
from ..common.language import listing, tr
from ..common.memory import require_memory
from ..common.progress import Callback, Progress, as_progress
from ..common.requirements import require_choice, require_probability, require_size
from ..common.statistics import critical_value, tau_critical
from ..network import kinds
from ..network.calibration import UNKNOWNS
from ..network.data import Network
from ..network.epoch import Epoch
from ..network.ids import to_ids
from ..network.units import MILLIMETRE
from .quality.plausibility import check_against_coordinates
from .quality.verdicts import tau_values, variance_components
from .refinement import Refinement

_MOST_REWEIGHTINGS = 20


def adjust(
    network: Network,
    datum: str = "as_given",
    *,
    datum_points: Iterable[str] | None = None,
    snooping: str | None = None,
    outlier_level: float = thresholds.OUTLIER_LEVEL,
    reweight: bool = False,
    unknowns: Iterable[str] | None = None,
    unlevelled: Iterable[str] | bool | None = None,
    faces: bool | None = None,
    centring_mm: float | None = None,
    height_mm: float | None = None,
    curvature: bool | None = None,
    progress: Callback | Progress | None = None,
) -> Epoch:
    """Adjust a network by least squares.

    Parameters
    ----------
    network
        From `read_network`.
    datum
        "as_given" keeps the fixed and weighted points, and "free" undoes them.
    datum_points
        Ids. They make the datum a free one that keeps their corrections least.
    snooping
        "w" (Baarda) or "tau" (Pope) removes outliers one at a time. None removes only those so wild that nothing
        converges with them.
    outlier_level
        The level of one observation's outlier test.
    reweight
        Scale each group's sigmas to fit its residuals.
    unknowns
        Any of "scale", "constant" and "refraction", to estimate for each group of observations.
    unlevelled
        The ids of stations that get two tilts, as a laser tracker needs; True for all.
    faces
        Estimate the collimation, trunnion and index errors of each set-up that reads in both faces. On by default.
    centring_mm, height_mm
        The sigmas, in millimetres, of the errors that the rows of a set-up or a target share. None takes the
        instrument's.
    curvature
        Reduce for the Earth's curvature and for refraction although there is no CRS. Gama's files stay flat.
    progress
        Gets the share done, from 0 to 1, and returns True to cancel.

    Returns
    -------
    Epoch
        Coordinates in metres with their full a priori covariance, the residuals, the estimates in
        `shared_errors`, and the findings.

    Raises
    ------
    InputError
        If nothing is determined, the iteration does not converge, or the data fit only in another unit.
    """
    if not isinstance(network, Network):
        raise InputError(tr("“{value}” is no network. Read it with read_network first.", value=str(network)[:80]))
    require_choice("datum", datum, ("as_given", "free"))
    require_choice("snooping", snooping or "w", ("w", "tau"))
    require_probability("outlier_level", outlier_level)
    network = _calibrated(network, unknowns, unlevelled, faces, centring_mm, height_mm, curvature)
    with explained_by(network.log, network.name):
        if datum == "free" or datum_points is not None:
            network = freed(network, to_ids(datum_points or ()))
        refinement, reweightings = (
            begin(network, outlier_level, bool(snooping), as_progress(progress).part(0.0, 0.9)),
            0,
        )
        while (snooping and _remove_worst(refinement, snooping)) or (
            reweight and (reweightings := reweightings + 1) <= _MOST_REWEIGHTINGS and _reweight(refinement)
        ):
            refinement.adjust()
    epoch = refinement.finished()
    if reweight:
        epoch.log.add(
            "reweighted", tr("{file}: each group's sigmas were scaled to fit its residuals.", file=epoch.name)
        )
    return epoch


def begin(
    network: Network,
    level: float,
    remove_wild: bool,
    progress: Progress,
    to_compare: bool = False,
    raised: Mapping[str, float] | None = None,
) -> Refinement:
    """The first adjustment of a network, after the checks that need none. It writes to the network's log."""
    if network.planned:
        raise InputError(tr("{file} is a plan without measured values, so it cannot be adjusted.", file=network.name))
    require_memory(network.name, int(network.axes.sum()), 2.2)
    check_against_coordinates(network)
    return Refinement.of(network, level, remove_wild, progress, to_compare, raised)


def _calibrated(
    network: Network,
    unknowns: Iterable[str] | None,
    unlevelled: Iterable[str] | bool | None,
    faces: bool | None,
    centring_mm: float | None,
    height_mm: float | None,
    curvature: bool | None,
) -> Network:
    """A copy with a log of its own. What is None stays as the network has it."""
    changes: dict[str, Any] = {} if faces is None else {"faces": bool(faces)}
    log = network.log.copy()
    if unknowns is not None:
        changes["unknowns"] = tuple(to_ids(unknowns))
        for name in changes["unknowns"]:
            require_choice("unknowns", name, UNKNOWNS)
    if unlevelled is not None:
        changes["unlevelled"] = unlevelled_stations(network, unlevelled)
    for name, value in (("centring", centring_mm), ("height", height_mm)):
        if value is not None:
            require_size(f"{name}_mm", value)
            changes[name] = value * MILLIMETRE
    if curvature is not None and network.calibration.earth is not None:
        changes["curved"] = bool(curvature)
    elif curvature and network.frame.reductions is None:
        text = tr(
            "{file} keeps its flat model, as Gama's files and observations that are read as reduced do.",
            file=network.name,
        )
        log.add("kept_flat", text)
    return replace(network, log=log, calibration=replace(network.calibration, **changes))


def unlevelled_stations(network: Network, unlevelled: Iterable[str] | bool) -> tuple[str, ...]:
    stations = network.ids_in(network.observations.of(kinds.ZENITH), origins=True)
    if isinstance(unlevelled, bool):
        return tuple(stations) if unlevelled else ()
    chosen = tuple(to_ids(unlevelled))
    if strangers := [name for name in chosen if name not in stations]:
        raise InputError(
            tr(
                "{file} has no zenith angles from {ids}, so these cannot be stations that are not levelled. "
                "Correct the ids.",
                file=network.name,
                ids=listing(strangers),
            )
        )
    return chosen


def _remove_worst(refinement: Refinement, test: str) -> bool:
    """One step of data snooping."""
    epoch, residuals = refinement.epoch, refinement.residuals
    values = np.nan_to_num(np.abs(residuals.w if test == "w" else tau_values(epoch, residuals)))
    limit = critical_value(residuals.level, 1) ** 0.5 if test == "w" else tau_critical(residuals.level, epoch.dof)
    if values.max() > limit:
        refinement.remove([int(np.argmax(values))])
    return bool(values.max() > limit)


def _reweight(refinement: Refinement) -> bool:
    factors = {
        component.group: component.factor**0.5
        for component in variance_components(refinement.used, refinement.residuals)
        # A group with hardly any redundancy would be driven to a variance of zero.
        if component.redundancy >= 2 and component.factor > 1e-8
    }
    changed = any(abs(factor - 1) > 1e-3 for factor in factors.values())
    refinement.scale_sigmas(factors if changed else {})
    return changed


def freed(network: Network, datum_points: Iterable[str] = ()) -> Network:
    """The network with no coordinate fixed or weighted."""
    points, chosen = network.points, set(datum_points)
    if unknown := sorted(chosen - set(points.ids)):
        raise InputError(
            tr(
                "{file} has no points {ids} to take as datum points. Correct the ids.",
                file=network.name,
                ids=listing(unknown),
            )
        )
    datum = np.repeat([[name in chosen] for name in points.ids], 3, axis=1)
    observations = network.observations.select(np.flatnonzero(~network.observations.of(kinds.CONTROL)))
    return replace(network, points=replace(points, fixed=np.zeros_like(datum), datum=datum), observations=observations)
