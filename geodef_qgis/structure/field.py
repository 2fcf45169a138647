"""The displacements of chosen points with their full covariance, from which every derived quantity gets its sigma."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Union, cast

import numpy as np

from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.log import Log
from ..common.numerics import change_datum
from ..common.progress import Progress
from ..common.structured import Matrix, add_diagonal, scaled
from ..comparison.result import NOT_COMPARED, Comparison
from ..congruence.fit import Fit
from ..congruence.model import Model
from ..monitoring.measured.layer import MeasuredLayer
from ..monitoring.result import Series
from ..network.data import OBJECT
from ..network.frame import Frame
from ..network.ids import to_ids
from ..network.motions import SHIFTS, parameter_words

Source = Union[Comparison, Series]


@dataclass(frozen=True, eq=False)
class Field:
    """`values` (points, 3) are ground metres, NaN where not compared. `rows` says where each is in `covariance`."""

    values: np.ndarray
    rows: np.ndarray
    covariance: Matrix

    def derive(self, points: np.ndarray, factors: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Linear functions of groups of `points` (groups, members), by `factors` (groups, quantities, members, 3).

        Returns the quantities, NaN where one needs what was not compared, and their covariances.
        """
        flat = factors.reshape(*factors.shape[:2], -1)
        values, rows = (array[points].reshape(len(points), -1) for array in (self.values, self.rows))
        used = (flat != 0).any(axis=(0, 1))
        flat, values, rows = flat[:, :, used], values[:, used], rows[:, used]
        lost = (np.isnan(flat) | ((flat != 0) & np.isnan(values)[:, None])).any(axis=2)
        flat = np.nan_to_num(flat) * ~lost[:, :, None]
        covariances = flat @ self.covariance[rows[:, :, None], rows[:, None, :]] @ flat.transpose(0, 2, 1)
        covariances[lost[:, :, None] | lost[:, None, :]] = np.nan
        return np.where(lost, np.nan, np.einsum("gqm,gm->gq", flat, np.nan_to_num(values))), covariances


def frame_of(result: Source) -> Frame:
    return result.frame if isinstance(result, Comparison) else result.epochs[0].frame


def _compared(result: Source) -> dict[str, tuple[str, np.ndarray]]:
    """By id, the role and the place."""
    if not isinstance(result, (Comparison, Series)):
        raise InputError(tr("This needs the result of a comparison or a series. Compare the epochs first."))
    if isinstance(result, Series):
        return {name: (track.role, track.local) for name, track in result.tracks.items()}
    return {point.id: (point.role, point.local) for point in result.points if point.status != NOT_COMPARED}


def compared_points(result: Source) -> tuple[list[str], np.ndarray]:
    """All of them, with their places."""
    known = _compared(result)
    return list(known), np.array([local for _, local in known.values()])


def choose_points(
    result: Source, ids: Iterable[str] | None, least: int, placed: bool = True
) -> tuple[list[str], np.ndarray]:
    """With their places. None takes the object points, or all if there are too few of those."""
    known = _compared(result)
    names = [name for name, (_, local) in known.items() if not placed or np.isfinite(local[0])]
    objects = [name for name in names if known[name][0] == OBJECT]
    names = list(dict.fromkeys(to_ids(ids))) if ids is not None else objects if len(objects) >= least else names
    if missing := [name for name in names if name not in known]:
        raise InputError(
            tr(
                "The points {ids} were not compared. Check their ids, and that both epochs have them.",
                ids=listing(missing),
            )
        )
    if len(names) < least or (placed and any(np.isnan(known[name][1][0]) for name in names)):
        raise InputError(
            tr(
                "This needs at least {count} compared points, each with plan coordinates. Give more, or their "
                "coordinates.",
                count=least,
            )
        )
    return names, np.array([known[name][1] for name in names])


def on_the_ground(result: Source, local: np.ndarray) -> np.ndarray:
    """Places in the working frame, at the scale in which distances between them are true."""
    return local * [*[frame_of(result).ground_scale(local).mean()] * 2, 1.0]


def log_of(result: Source) -> Log:
    """What is in doubt about the displacements is in doubt about all that follows from them."""
    log = Log()
    log.extend(result.log)
    if open_ones := [name for name in result.parameters if name not in SHIFTS]:
        text = tr(
            "These are measured against the stable points alone: {parameters}.", parameters=parameter_words(open_ones)
        )
        log.add("relative_to_base", text)
    return log


class Measured:
    """Some points of a comparison or a series, as that measured them: with its causes, and without its jumps.

    `widening` multiplies the stated variances in plan and in height. `jumps` are the variances (epochs, points, 3) of
    the jumps that were taken out.
    """

    def __init__(self, source: Source, ids: Sequence[str], progress: Progress) -> None:
        self.ids, self.progress = ids, progress
        self.layer = source.layer if isinstance(source, Series) else None
        self.comparison = self.layer.comparison if self.layer else source if isinstance(source, Comparison) else None
        if self.layer is None and (self.comparison is None or self.comparison.model is None):
            raise InputError(tr("This needs the result of a comparison or a series. Compare the epochs first."))
        self.count = len(source.epochs) if isinstance(source, Series) else 2
        self.widening = self.layer.precision.widening if self.layer else (1.0, 1.0)
        self._sums, self.jumps = np.zeros((2, self.count, len(ids), 3))
        self._compared: dict[bool, Field] = {}
        if isinstance(source, Series) and self.layer:
            where = {name: index for index, name in enumerate(source.tracks)}
            self._index = np.array([where[name] for name in ids])
            self.in_base = self.layer.measurements.base[self._index] & (
                not self.layer.measurements.timeline.independent
            )
            self.axes = self.layer.measurements.timeline.measured[self._index]
            for place, index in enumerate(self._index.tolist()):
                if jumps := self.layer.measurements.jumps.get(index):
                    self._sums[:, place], self.jumps[:, place] = jumps.sums, jumps.variances
        if self.comparison is not None and (model := self.comparison.model) is not None:
            self._base = model.design.searched & ~np.isin(model.design.ids, self.comparison.displaced)
            self.in_base = np.isin(ids, model.design.ids_of(self._base))
            self.axes = np.isfinite([self.comparison.displacements[name] for name in ids])

    def at(self, number: int, only_datum: bool) -> Field:
        """From a fixed origin of each point, with the stated covariance. The epochs are independent.

        What has a point `in_base` in it needs `only_datum`, since such a point would else be exactly still.
        """
        self.progress(number / self.count)
        if self.comparison is not None and self.comparison.model is not None:
            if only_datum not in self._compared:
                is_still, step = bool(self._base.any()) and not only_datum, self.progress.part(0.0, 0.0)
                field = _field(self.comparison.model, self._base, self.ids, self.comparison.frame, is_still, step)
                self._compared[only_datum] = replace(field, covariance=field.covariance * 0.5)
            field = self._compared[only_datum]
            return replace(field, values=number * field.values - self._sums[number])
        layer = cast(MeasuredLayer, self.layer)
        chosen = np.zeros(len(layer.measurements.base), bool)
        chosen[self._index] = True
        values, covariance = layer.jointly(number, chosen, only_datum)
        places = (np.cumsum(chosen) - 1)[self._index]
        return Field(values[places] - self._sums[number], 3 * places[:, None] + np.arange(3), covariance)

    def between(self, first: int, later: int) -> Field:
        """The displacements from one epoch to another, with all that is known of their noise."""
        one, other = (self.at(number, bool(self.in_base.any())) for number in (first, later))
        known, count = other.rows >= 0, len(other.covariance)
        jumps, factors = np.zeros(count), np.ones(count)
        jumps[other.rows[known]] = (self.jumps[later] - self.jumps[first])[known]
        factors[other.rows[known]] = np.broadcast_to(np.sqrt(self.widening)[[0, 0, 1]], known.shape)[known]
        covariance = scaled(add_diagonal(one.covariance + other.covariance, jumps), factors)
        return Field(other.values - one.values, other.rows, covariance)


def _field(
    model: Model, base: np.ndarray, ids: Sequence[str], frame: Frame, base_is_still: bool, progress: Progress
) -> Field:
    design = model.design
    if base_is_still:
        # The estimates of the map, which have learnt from the base what the instruments did.
        fit, kept = Fit(model, ~base, progress=progress), ~base
        values, covariance = fit.parameters, fit.covariance
    else:
        # Under that hypothesis, a point of the base would be exactly still. So the base only sets the datum.
        estimator = (
            np.linalg.pinv(design.datum * np.repeat(base, design.size)[:, None])
            if design.datum.size
            else design.datum.T
        )
        values, kept = model.difference - design.datum @ (estimator @ model.difference), np.ones(design.count, bool)
        covariance = (
            change_datum(design.covariance.copy(), design.datum, estimator) if design.datum.size else design.covariance
        )
    scales = np.where(np.array(design.layout) < 2, frame.ground_scale(design.local[kept])[:, None], 1.0).ravel()
    where, present = {name: index for index, name in enumerate(design.ids_of(kept))}, design.present[kept]
    rows = np.full((len(ids), 3), -1)
    for number, name in enumerate(ids):
        if name in where:
            rows[number, design.layout] = np.where(
                present[where[name]], where[name] * design.size + np.arange(design.size), -1
            )
    covariance = scaled(covariance, model.factor**0.5 * scales)
    return Field(np.where(rows < 0, np.nan, (values * scales)[rows]), rows, covariance)
