"""The stable base of a whole series, and each epoch's positions against it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...common.numerics import change_datum, column_space
from ...common.progress import Progress
from ...common.structured import Matrix, Structured, add_diagonal, scaled, spread_out, square_part, with_fewest_columns
from ...congruence.decision import no_congruent_group
from ...congruence.methods.penalised import Penalised
from ...congruence.model import Model, datum_basis, holds_datum, layout_of
from ...congruence.on_base import estimates_on_base
from ...congruence.search import Ranking, search
from ...network.epoch import Epoch
from ...network.motions import motions
from ..timeline import Timeline
from ..usable import UnusableEpochsError, too_few_stable

_MOST_TURNS, _SETTLED = 6, 2e-5  # metres


@dataclass(frozen=True, eq=False)
class Positions:
    """Ground metres from a fixed origin of each point, (epochs, points, 3), with their covariances.

    Apart from that origin, the epochs' errors are independent.
    """

    values: np.ndarray
    covariances: np.ndarray

    def of(self, points: range) -> Positions:
        own = slice(points.start, points.stop)
        return Positions(np.ascontiguousarray(self.values[:, own]), np.ascontiguousarray(self.covariances[:, own]))


def _fit_to_search(timeline: Timeline) -> list[int]:
    """The epochs that can spare a reference point. Any other would keep its points in the base, though one moved."""
    present = np.isfinite(timeline.coordinates[:, timeline.reference])
    counts, dimension = present.any(axis=2).sum(axis=1), max(int(present.any(axis=(0, 1)).sum()), 1)
    needed = min(math.ceil(len(timeline.parameters) / dimension) + 1, np.sort(counts)[-2])
    return np.flatnonzero(counts >= needed).tolist()


def contrasts(timeline: Timeline, datum_points: np.ndarray, progress: Progress) -> list[Model]:
    """Each epoch against the weighted mean of all before it. These are uncorrelated, so that their Ω add up.

    A point with gaps has its mean from other epochs than the rest, so all epochs are first put in one datum.
    """
    chosen, variance = timeline.reference, timeline.variance
    size = 3 * int(chosen.sum())
    fields = motions(timeline.local[chosen], timeline.parameters).reshape(size, len(timeline.parameters))
    start, in_datum = np.nan_to_num(timeline.local[chosen]).ravel(), np.repeat(datum_points, 3)
    weights, sums, models = np.zeros(size), np.zeros(size), []
    squares: Matrix | None = None
    for number in _fit_to_search(timeline):
        progress(number / len(timeline.epochs))
        places = timeline.coordinates[number, chosen]
        measured, earlier = np.isfinite(places).ravel(), weights > 0
        values, mean = np.nan_to_num(places.ravel() - start), sums / np.where(earlier, weights, 1.0)
        common = measured & earlier
        basis = column_space(fields[measured])
        held = basis * (in_datum & (common if common.any() else measured))[measured, None]
        estimator = np.linalg.pinv(held) if held.size else held.T
        values[measured] -= basis @ (estimator @ (values - mean)[measured])
        covariance = timeline.covariance(number, chosen)
        if isinstance(covariance, np.ndarray):
            # Many points of their own hold a datum so well that its share can be left out.
            covariance = change_datum(covariance.copy(), basis, estimator)
        if squares is not None and common.any():
            own = square_part(covariance, np.flatnonzero(common[measured]))
            both = own + scaled(square_part(squares, np.flatnonzero(common)), 1 / weights[common])
            design = timeline.design(chosen, common.reshape(-1, 3), both, places)
            difference = ((values - mean) * common).reshape(-1, 3)[:, design.layout].ravel()
            models.append(Model(design, difference, variance.factor, variance.dof))
            design.factorise(progress.part(*[number / len(timeline.epochs)] * 2))
        weight = 1 / max(float(covariance.diagonal().mean()), 1e-20) if measured.any() else 0.0
        weights, sums = weights + weight * measured, sums + weight * values
        share = spread_out(covariance * weight**2, measured, 3)
        squares = share if squares is None else squares + share
    return models


def search_base(
    timeline: Timeline, level: float, effort: float, progress: Progress, spread: float = 1.0
) -> tuple[Ranking, list[Model]]:
    """The penalised search on the sum of Ω over all epochs. Correlation in time widens its `spread` about its mean."""
    stable = np.ones(int(timeline.reference.sum()), bool)
    measured = np.isfinite(timeline.coordinates[:, timeline.reference])
    for attempt in range(2):
        step = progress.part(attempt / 2, (attempt + 1) / 2)
        models = contrasts(timeline, stable, step.part(0.0, 0.3))
        if not any(model.design.degrees for model in models):
            return Ranking([], np.zeros(0), proven=True, complete=True), models
        objective, degrees = Penalised(models, level), sum(model.design.point_degrees for model in models)
        objective.costs = degrees + spread * (objective.costs - degrees)
        ranking = search(models, objective, effort, step.part(0.3, 1.0))
        if not ranking.candidates:
            raise no_congruent_group(models[-1], ranking.proven)
        if (measured == measured[0]).all() or (stable == ~ranking.candidates[0].free).all():
            break
        stable = ~ranking.candidates[0].free
    return ranking, models


def base_coordinates(timeline: Timeline, base: np.ndarray, progress: Progress) -> np.ndarray:
    """One set of coordinates from all epochs for the base, and the first ones for the other points."""
    origin, count = np.nan_to_num(timeline.local), len(timeline.epochs)
    for turn in range(_MOST_TURNS if base.any() else 0):
        normal: Matrix | None = None
        right, is_whole = np.zeros(3 * base.sum()), True
        for number, places in enumerate(timeline.coordinates[:, base]):
            progress(1.0 if turn else number / count)
            measured = np.isfinite(places)
            if measured.any():
                weight = weight_of_base(timeline, number, base)
                right[measured.ravel()] += weight @ (places - origin[base])[measured]
                share = spread_out(weight, measured.ravel(), 3)
                whole = share if normal is None else normal + share
                normal = with_fewest_columns(whole)
                is_whole &= normal is whole
        if normal is None or not normal.diagonal().any():
            break
        regular = add_diagonal(normal.copy(), 1e-10 * normal.diagonal().max())
        step = regular.inverse() @ right if isinstance(regular, Structured) else np.linalg.solve(regular, right)
        origin[base] += step.reshape(-1, 3)
        # A normal matrix that lost columns only comes near the answer, so what is left is solved for again.
        if is_whole or np.abs(step).max() < _SETTLED:
            break
    return origin


def weight_of_base(timeline: Timeline, number: int, base: np.ndarray) -> Matrix:
    """Of the base's coordinates that one epoch has, with the datum open."""
    measured = np.isfinite(timeline.coordinates[number, base])
    # With its own places, each epoch would leave another datum open, and their sum would let the base shrink.
    design = timeline.design(base, measured, timeline.covariance(number, base), timeline.local[base])
    return square_part(design.weight, np.flatnonzero(design.present))


def without_readings(timeline: Timeline, bad: np.ndarray) -> Timeline:
    return replace(timeline, coordinates=np.where(bad[:, :, None], np.nan, timeline.coordinates))


def _same_covariances(one: Epoch, other: Epoch) -> bool:
    is_alike = one.is_pointwise and other.is_pointwise and one.ids == other.ids
    return is_alike and (one.kept is other.kept or np.array_equal(one.kept, other.kept))


def positions_as_given(timeline: Timeline) -> Positions:
    """For points that are independent of each other. Epochs that share their covariances hold them once."""
    epochs, shape = timeline.epochs, timeline.coordinates.shape
    scales = np.ones(shape[1:])
    scales[:, :2] = epochs[0].frame.ground_scale(timeline.local)[:, None]
    values = timeline.coordinates - np.nan_to_num(timeline.local)
    values *= scales
    is_shared = (
        all(_same_covariances(one, other) for one, other in zip(epochs, epochs[1:]))
        and not np.ptp(np.isnan(values) * np.int8(1), 0).any()
    )
    covariances = np.full((1 if is_shared else len(epochs), shape[1] + 1, 3, 3), np.nan)
    for own, epoch, index, places in zip(covariances, epochs, timeline.numbers, values):
        own[index] = epoch.kept if epoch.is_pointwise else epoch.point_covariances
        factors = np.where(np.isnan(places), np.nan, scales * timeline.variance.factor**0.5)
        own[:-1] *= factors[:, :, None] * factors[:, None, :]
    return Positions(values, np.broadcast_to(covariances[:, :-1], (*shape, 3)))


def positions_on(timeline: Timeline, base: np.ndarray, bad: np.ndarray, progress: Progress) -> Positions:
    """Each epoch is fitted to the base's coordinates, without the readings (epochs, points) that are `bad`."""
    count, layout = len(timeline.epochs), layout_of(timeline.measured)
    origin = base_coordinates(without_readings(timeline, bad), base, progress.part(0.0, 0.3))
    values, covariances = np.zeros(timeline.coordinates.shape), np.zeros((*timeline.coordinates.shape, 3))
    unheld = {}
    for number, places in enumerate(timeline.coordinates):
        step = progress.part(0.3 + 0.7 * number / count, 0.3 + 0.7 * (number + 1) / count)
        step()
        axes = np.isfinite(places)
        datum = datum_basis(np.where(axes, places, timeline.local), axes, (0, 1, 2), timeline.parameters)
        datum = datum.reshape(len(axes), 3, datum.shape[1])
        held = next((own for own in (base & ~bad[number], base) if holds_datum(datum[axes & own[:, None]])), None)
        if held is None:
            unheld[timeline.epochs[number].name] = too_few_stable(timeline.epochs[number].name)
            continue
        parts = timeline.parts_of_covariance(number, held)
        differences = np.nan_to_num(places - origin)
        design = timeline.design(held, axes[held], parts.own, places[held], layout)
        design.factorise(step)
        values[number], covariances[number] = estimates_on_base(design, held, axes, differences, datum, parts)
    if unheld:
        raise UnusableEpochsError(unheld)
    factors = np.where(np.isfinite(timeline.coordinates), 1.0, np.nan)
    factors[:, :, :2] *= timeline.epochs[0].frame.ground_scale(timeline.local)[:, None]
    covariances *= factors[..., :, None] * timeline.variance.factor
    covariances *= factors[..., None, :]
    return Positions(values * factors, covariances)
