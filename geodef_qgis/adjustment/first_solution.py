"""A first solution, whatever is wrong with single observations or approximate coordinates."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..common import thresholds
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.progress import Progress
from ..network import kinds
from ..network.alignment import consensus, fit_alignment, misfits
from ..network.data import Network
from ..network.sights import plane_sights
from ..network.units import small_unit
from .approximate.approximation import approximate_afresh
from .preparation import prepare
from .quality.plausibility import other_angle_readings
from .shared_errors import Equations
from .solver import NoConvergenceError, Solution, solve
from .wild_rows import WildRows, find_wild_rows

_FURTHER_STARTS = 5
_FARTHEST = 1e3  # metres


def first_solution(
    network: Network,
    repair: bool,
    progress: Progress,
    to_compare: bool = False,
    raised: Mapping[str, float] | None = None,
) -> tuple[Solution, WildRows | None]:
    """With `repair`, or where nothing else converges, wild rows get the values that fit, and are returned.

    `raised` are the factors by which the sigmas of some groups are known to be too small.
    """
    prepared, start = prepare(network, progress.part(0.0, 0.3), to_compare)
    prepared = prepared.with_sigmas_times(raised) if raised else prepared
    listed, starts, solutions, later = prepared.points.coordinates, [start], [], progress.part(1.0, 1.0)
    with suppress(NoConvergenceError):
        solutions.append(solve(prepared, start, progress.part(0.3, 1.0)))
    if not _fits(solutions, thresholds.ABSURD_FACTOR):
        starts.append(_afresh(prepared, start, later))
        with suppress(NoConvergenceError):
            solutions.append(solve(prepared.placed_at(starts[-1]), starts[-1], later))
    best = min(solutions, key=lambda solution: solution.vtpv, default=None)
    if best is not None and _fits(solutions, thresholds.SUSPICIOUS_FACTOR):
        return _on_sound_coordinates(best, listed, later), None
    if not _fits(solutions, thresholds.ABSURD_FACTOR):
        _refuse_other_unit(network, best, later)
    wild = find_wild_rows(prepared, starts, later)
    if not _fits(solutions, thresholds.ABSURD_FACTOR) and (wild is None or len(wild.rows) > 1):
        # A start that was built on a wild row can hold the fit in a false minimum. Some of these are built without it.
        generator = np.random.default_rng(0)
        kept = (np.flatnonzero(generator.random(len(prepared.observations)) < 0.6) for _ in range(_FURTHER_STARTS))
        others = find_wild_rows(prepared, [_afresh(prepared, start, later, rows) for rows in kept], later)
        wild = min(filter(None, (wild, others)), key=lambda found: found.cost, default=None)
    if wild is not None and (repair or best is None):
        values = prepared.observations.value.copy()
        values[wild.rows] -= wild.errors
        repaired = replace(
            prepared.placed_at(wild.coordinates), observations=replace(prepared.observations, value=values)
        )
        with suppress(NoConvergenceError):
            return _on_sound_coordinates(solve(repaired, wild.coordinates, later), listed, later), wild
    if best is None:
        raise _no_convergence(prepared, start)
    if wild is not None:
        _name_wild_rows(prepared, wild)
    return _on_sound_coordinates(best, listed, later, check=False), None


def _afresh(network: Network, start: np.ndarray, progress: Progress, rows: np.ndarray | None = None) -> np.ndarray:
    fresh = approximate_afresh(network, progress, rows)
    return np.where(np.isnan(fresh), start, fresh)


def _fits(solutions: list[Solution], factor: float) -> bool:
    return any(solution.vtpv <= factor * max(solution.dof, 1) for solution in solutions)


def _name_wild_rows(network: Network, wild: WildRows) -> None:
    angular = network.observations.having("angular")
    for row, error in zip(wild.rows, wild.errors):
        unit, size = small_unit(angular[row])
        text = tr(
            "{file} holds a gross error of about {size:.1f} {unit}, most likely in: {labels}. Correct or delete that "
            "row, for it can feign or hide a displacement.",
            file=network.name,
            size=abs(error) / size,
            unit=unit,
            labels=f"{network.label(row)} ({network.place(row)})",
        )
        network.log.add("gross_error", text, network.ids_in(np.array([row])))


def _refuse_other_unit(network: Network, best: Solution | None, progress: Progress) -> None:
    for other, cause in other_angle_readings(network.quietly()):
        try:
            fit = solve(*prepare(other, progress), progress)
        except (NoConvergenceError, InputError):
            continue
        if fit.dof and fit.vtpv < min(100 * fit.dof, best.vtpv / 100 if best else np.inf):
            raise InputError(f"{network.name}: {cause}")


def _no_convergence(network: Network, start: np.ndarray) -> InputError:
    lengths = np.where(network.observations.having("angular"), kinds.DISTANCE.value(plane_sights(network, start)), 1.0)
    gaps = np.abs(Equations(network, start).misclosures) * lengths
    row = int(np.argmax(gaps))
    message = tr(
        "{place}: the adjustment does not converge. The {label} fits the approximate coordinates worst, by "
        "{gap:.3f} m. Check its ids, value and unit, and the coordinates of its points.",
        place=network.place(row),
        label=network.label(row),
        gap=gaps[row],
    )
    return InputError(message, "not_adjustable")


def _sound_points(adjusted: np.ndarray, given: np.ndarray, parameters: tuple[str, ...]) -> np.ndarray:
    """Those whose given coordinates lie about as near to the adjusted ones as most do."""
    tolerance = thresholds.ROUGH_COORDINATES
    while len(given) >= 3 and tolerance < _FARTHEST:
        members = consensus(adjusted, given, parameters, tolerance)
        off = misfits(fit_alignment(adjusted[members], given[members], parameters), adjusted, given)
        if (off <= tolerance).sum() > thresholds.SOUND_COORDINATES_SHARE * len(given):
            return off <= thresholds.WRONG_COORDINATES * tolerance
        tolerance *= 3
    return np.ones(len(given), bool)


def _on_sound_coordinates(solution: Solution, listed: np.ndarray, progress: Progress, check: bool = True) -> Solution:
    """A free datum rests on the `listed` coordinates, so one wrong one would shift and turn the whole network."""
    network, parameters = solution.network, solution.defect.open_parameters
    points = np.flatnonzero((np.isfinite(listed) & network.axes).any(axis=1))
    start, coordinates = solution.coordinates, listed.copy()
    if not solution.defect.count or not len(points) or network.calibration.loose:
        return replace(solution, network=network.placed_at(listed))
    if not network.points.fixed[network.axes].any():
        whole = np.where(network.axes, start, np.nan)
        given, adjusted = np.where(network.axes, listed, np.nan)[points], whole[points]
        sound = _sound_points(adjusted, given, parameters) if check else np.ones(len(points), bool)
        alignment = fit_alignment(adjusted[sound], given[sound], parameters)
        start, wrong = np.where(network.axes, alignment(whole), start), points[~sound]
        if len(wrong):
            coordinates[wrong] = np.where(network.axes[wrong], np.nan, listed[wrong])
            ids = [network.points.ids[point] for point in wrong]
            text = tr(
                "{file}: the given coordinates of {ids} lie up to {gap:.1f} m from where the observations put them, "
                "and were set aside. Check their ids and coordinates.",
                file=network.name,
                ids=listing(ids),
                gap=misfits(alignment, adjusted, given).max(),
            )
            network.log.add("coordinates_set_aside", text, ids)
    if not np.array_equal(coordinates, network.points.coordinates, equal_nan=True):
        with suppress(NoConvergenceError):
            return solve(network.placed_at(coordinates), start, progress, solution.errors)
    return solution
