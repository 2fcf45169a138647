"""The adjustment of one epoch, from the datum's choice to the removal of outliers."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..errors import InputError, explained_by
from ..language import listing, tr
from ..network import kinds
from ..network.data import Network
from ..network.epoch import Epoch, Residuals
from ..network.ids import to_ids
from ..network.sights import plane_sights
from ..numerics import require_memory
from ..progress import Callback, Progress, as_progress
from ..requirements import require_choice, require_probability
from ..statistics import critical_value, tau_critical
from .approximation import approximate_afresh
from .equations import misclosures
from .plausibility import check_against_coordinates, other_angle_units
from .preparation import prepare
from .quality import describe_suspects, tau_values, variance_components, warn_of_quality
from .residuals import residuals_of
from .solver import NoConvergenceError, Solution, solve

_ABSURD_FACTOR = 1e4  # residuals a hundred times their sigmas: perhaps a wrong minimum, or a wrong unit
_MOST_REWEIGHTINGS = 20


def adjust(
    network: Network,
    datum: str = "as_given",
    *,
    datum_points: Iterable[str] | None = None,
    snooping: str | None = None,
    outlier_level: float = 0.001,
    reweight: bool = False,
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
        "w" (Baarda) or "tau" (Pope) removes outliers one at a time. None removes nothing.
    outlier_level
        The level of one observation's outlier test.
    reweight
        Scale each group's sigmas to fit its residuals.
    progress
        Gets the share done, from 0 to 1, and returns True to cancel.

    Returns
    -------
    Epoch
        Coordinates in metres with their full a priori covariance, the residuals, and the findings.

    Raises
    ------
    InputError
        If nothing is determined, the iteration does not converge, or the data fit only in another unit.
    """
    require_choice("datum", datum, ("as_given", "free"))
    require_choice("snooping", snooping or "w", ("w", "tau"))
    require_probability("outlier_level", outlier_level)
    if network.planned:
        raise InputError(tr("{file} is a plan without measured values, so it cannot be adjusted.", file=network.name))
    require_memory(network.name, int(network.axes.sum()), 2.2)
    steps = as_progress(progress)
    network = replace(network, log=network.log.copy())
    with explained_by(network.log, network.name):
        if datum == "free" or datum_points is not None:
            network = freed(network, to_ids(datum_points or ()))
        return _adjust(network, snooping, outlier_level, reweight, steps)


def _adjust(network: Network, snooping: str | None, outlier_level: float, reweight: bool, steps: Progress) -> Epoch:
    check_against_coordinates(network)
    solution = _best_solution(network, steps.part(0.0, 0.4))
    epoch, residuals = _epoch(solution, outlier_level, steps.part(0.4, 0.7 if snooping or reweight else 1.0))
    reweightings = 0
    while True:
        changed = _without_worst(epoch, solution.network, residuals, snooping) if snooping else None
        if changed is None and reweight and (reweightings := reweightings + 1) <= _MOST_REWEIGHTINGS:
            changed = _reweighted(solution.network, residuals)
        if changed is None:
            break
        solution = _best_solution(changed, steps.part(0.8, 0.8), solution.coordinates)
        epoch, residuals = _epoch(solution, outlier_level, steps.part(0.8, 0.8))
    if reweight:
        epoch.log.add(
            "reweighted", tr("{file}: each group's sigmas were scaled to fit its residuals.", file=epoch.name)
        )
    _note_model(epoch, solution.network)
    warn_of_quality(epoch, solution.network, residuals)
    return epoch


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


def _best_solution(network: Network, progress: Progress, start: np.ndarray | None = None) -> Solution:
    """Solve from the given coordinates; if that ends badly, from fresh ones; if that does too, find out why."""
    prepared, start = prepare(network, progress.part(0.0, 0.3), start)
    solutions = []
    for attempt in range(2):
        with suppress(NoConvergenceError):
            begin = approximate_afresh(prepared, progress.part(1.0, 1.0)) if attempt else start
            solutions.append(solve(prepared, np.where(np.isnan(begin), start, begin), progress.part(0.3, 1.0)))
        if solutions and solutions[-1].vtpv <= _ABSURD_FACTOR * max(solutions[-1].dof, 1):
            return solutions[-1]
    best = min(solutions, key=lambda solution: solution.vtpv, default=None)
    for other, cause in other_angle_units(network.quietly()):
        try:
            fit = solve(*prepare(other, progress.part(1.0, 1.0)), progress.part(1.0, 1.0))
        except (NoConvergenceError, InputError):
            continue
        if fit.dof and fit.vtpv < min(100 * fit.dof, best.vtpv / 100 if best else np.inf):
            raise InputError(f"{network.name}: {cause}")
    if best is not None:
        return best
    lengths = np.where(
        prepared.observations.having("angular"), kinds.DISTANCE.value(plane_sights(prepared, start)), 1.0
    )
    gaps = np.abs(misclosures(prepared, start)) * lengths
    row = int(np.argmax(gaps))
    raise InputError(
        tr(
            "{place}: the adjustment does not converge. The {label} fits the approximate coordinates worst, by "
            "{gap:.3f} m. Check its ids, value and unit, and the coordinates of its points.",
            place=prepared.place(row),
            label=prepared.label(row),
            gap=gaps[row],
        ),
        "not_adjustable",
    )


def _epoch(solution: Solution, level: float, progress: Progress) -> tuple[Epoch, Residuals]:
    network = solution.network
    try:
        covariance = solution.covariance(progress.part(0.0, 0.8))
    except np.linalg.LinAlgError:
        raise InputError(
            tr(
                "{file}: the network is too weak to be solved, or its sigmas differ by too many orders of magnitude. "
                "Check the sigmas, and sights that cross at very flat angles.",
                file=network.name,
            )
        ) from None
    residuals = residuals_of(solution, covariance, level, progress.part(0.8, 1.0))
    epoch = Epoch(
        name=network.name,
        ids=network.points.ids,
        roles=network.roles,
        local=solution.coordinates,
        axes=network.axes,
        covariance=covariance,
        vtpv=solution.vtpv,
        dof=solution.dof,
        defect=solution.defect.count,
        open_parameters=solution.defect.open_parameters,
        frame=network.frame,
        network=replace(network, log=network.log.copy()),
        residuals=residuals,
        log=network.log.copy(),
        date=network.date,
    )
    return epoch, residuals


def _without_worst(epoch: Epoch, network: Network, residuals: Residuals, test: str) -> Network | None:
    """One step of data snooping. A vector goes as a whole."""
    values = np.nan_to_num(np.abs(residuals.w if test == "w" else tau_values(epoch, residuals)))
    limit = critical_value(residuals.level, 1) ** 0.5 if test == "w" else tau_critical(residuals.level, epoch.dof)
    row, observations = int(np.argmax(values)), network.observations
    if values[row] <= limit:
        return None
    removed = np.arange(len(observations)) == row
    if observations.having("component")[row]:
        removed = observations.set == observations.set[row]
    label = describe_suspects(network, residuals, np.array([row]))
    network.log.add(
        "outlier_removed",
        tr("{file}: data snooping removed the {label}.", file=network.name, label=label),
        network.ids_in(removed),
    )
    if (twins := np.flatnonzero((values > values[row] * (1 - 1e-4)) & ~removed)).size:
        network.log.add(
            "outlier_ambiguous",
            tr(
                "{file}: the error taken for one in the {label} could as well lie in: {others}.",
                file=network.name,
                label=network.label(row),
                others=describe_suspects(network, residuals, twins),
            ),
            network.ids_in(twins),
        )
    return replace(network, observations=observations.select(np.flatnonzero(~removed)))


def _reweighted(network: Network, residuals: Residuals) -> Network | None:
    sigmas, observations = network.observations.sigma.copy(), network.observations
    for component in variance_components(network, residuals):
        # A group with hardly any redundancy would be driven to a variance of zero.
        if component.redundancy >= 2 and component.factor > 1e-8:
            sigmas[observations.group == component.group] *= component.factor**0.5
    if np.allclose(sigmas, observations.sigma, rtol=1e-3, atol=0.0):
        return None
    return replace(network, observations=replace(observations, sigma=sigmas))


def _note_model(epoch: Epoch, network: Network) -> None:
    log, frame = epoch.log, network.frame
    if epoch.defect and (network.points.fixed & network.axes).any():
        log.add(
            "datum_partly_fixed",
            tr(
                "{file}: the fixed points leave {count} of the datum parameters open. These were settled as in a free "
                "network.",
                file=epoch.name,
                count=epoch.defect,
            ),
        )
    if frame.reductions is None or frame.crs is None:
        log.add(
            "no_reductions",
            tr("{file}: no reductions were applied; the observations were taken as plane Cartesian.", file=epoch.name),
        )
    elif not network.observations.of(kinds.DH, kinds.CONTROL, kinds.POSITION).all():
        log.add(
            "reductions",
            tr(
                "{file}: reduced in {crs} for grid scale, height, arc-to-chord, meridian convergence, curvature and "
                "refraction (k = {refraction:g}), with a geoid height of {geoid:g} m.",
                file=epoch.name,
                crs=frame.crs.name,
                refraction=frame.reductions.refraction,
                geoid=frame.reductions.geoid_height,
            ),
        )
        if np.isnan(epoch.local[network.axes[:, 0], 2]).any() and network.observations.of(kinds.DISTANCE).any():
            log.add(
                "mean_height_assumed",
                tr(
                    "{file}: distances to points without a height were reduced from {height:.0f} m. Each 100 m of "
                    "error in that changes the scale by 16 ppm.",
                    file=epoch.name,
                    height=frame.chart.height if frame.chart else 0.0,
                ),
            )
