"""The quantities on which contracts set their limits: each with its value, its test, its history and its alerts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.log import Log
from ..common.progress import Progress
from ..common.statistics import p_value
from ..monitoring.alerts import ABOVE, Alert, Judge
from ..monitoring.checks import tell_of_fine_limits
from ..monitoring.derived import Quantities, follow_quantities
from ..monitoring.history.motion import STABLE
from ..monitoring.limits import CHANGE, DISPLACEMENT, VELOCITY
from ..monitoring.result import Series, Track
from .courses import (
    Course,
    Linear,
    alerts_of,
    courses_of,
    judge_of,
    lines_between,
    missing_points,
    tell_of_overdue,
    values_of,
)
from .field import Measured, Source, choose_points, compared_points, on_the_ground
from .kinds import DEFLECTION, LENGTH, Gauge, candidates_of, factors_of, require_own_names, require_places
from .result import Derived
from .spacing import Line, gauges_along

_ALERTS = ("alarm", "warning", "possible alarm", "possible warning")


@dataclass(frozen=True, eq=False)
class Reading:
    """One gauge. `values` and `sigmas` are by epoch, in thousands of its unit: metres, or a ratio.

    They are zero in its first epoch, and NaN where it was not measured. A gauge that is the largest of many is now
    largest `at` that point, and in a series has that one's `track`, as if it were a height. `alerts` hold now.
    """

    gauge: Gauge
    values: np.ndarray
    sigmas: np.ndarray
    at: str
    p_value: float
    changed: bool
    alerts: tuple[Alert, ...]
    track: Track | None = None

    @property
    def epochs(self) -> list[int]:
        return np.flatnonzero(np.isfinite(self.values)).tolist()

    @property
    def value(self) -> float:
        return float(self.values[self.epochs[-1]])

    @property
    def sigma(self) -> float:
        return float(self.sigmas[self.epochs[-1]])

    @property
    def is_overdue(self) -> bool:
        return bool(np.isnan(self.values[-1]))

    @property
    def alert(self) -> str:
        """The gravest: "alarm" or "warning", with "possible" before it if it only cannot be ruled out. Or empty."""
        present = {alert.limit if alert.state == ABOVE else f"possible {alert.limit}" for alert in self.alerts}
        return next((alert for alert in _ALERTS if alert in present), "")

    @property
    def speed(self) -> float:
        """Now, in thousands of its unit a year. NaN without a series."""
        return float(self.track.motion.velocity[2]) if self.track else math.nan

    @property
    def urgency(self) -> tuple[int, float]:
        """The least is the most urgent."""
        sizes = [size for limits in self.gauge.limits for size in limits.of(DISPLACEMENT).values()]
        return [*_ALERTS, ""].index(self.alert), -abs(self.value) / min(sizes, default=1.0)

    @property
    def shape(self) -> str:
        """Of a deflection that is significant: "sagging" or "hogging"."""
        return ("sagging" if self.value > 0 else "hogging") * (self.changed and self.gauge.kind == DEFLECTION)


@dataclass(frozen=True, eq=False, repr=False)
class Gauges(Derived):
    """`readings` has each gauge by its name."""

    readings: dict[str, Reading]

    def alerted(self, *alerts: str) -> list[str]:
        """The farthest over its limit first."""
        chosen = [one for one in self.readings.values() if one.alert in alerts]
        return [one.gauge.name for one in sorted(chosen, key=lambda one: one.urgency)]

    @property
    def changed(self) -> list[str]:
        return [name for name, one in self.readings.items() if one.changed]

    def _sentence(self) -> str:
        alarm, warning = self.alerted("alarm"), self.alerted("warning")
        near = self.alerted("possible alarm", "possible warning")
        sentences = [
            (alarm, tr("Alarm: {ids}.", ids=listing(alarm, 8))),
            (warning, tr("Warning: {ids}.", ids=listing(warning, 8))),
            (near, tr("Perhaps above a limit: {ids}.", ids=listing(near, 8))),
        ]
        counts = {
            "count": len(self.changed),
            "total": len(self.readings),
            "ids": listing(self.changed, 8) or tr("none"),
        }
        changed = tr("{count} of the {total} gauges changed: {ids}.", **counts)
        return " ".join([*(text for names, text in sentences if names), changed])


@dataclass(eq=False)
class _Candidate:
    """One linear quantity of a gauge, with its columns of a course."""

    gauge: Gauge
    at: str
    values: np.ndarray
    sigmas: np.ndarray
    stated: np.ndarray
    jumps: np.ndarray
    in_height: bool
    changed: bool = False
    alerts: Sequence[Alert] = ()
    track: Track | None = None
    is_too_fine: bool = False


def single_gauges(
    result: Source, wanted: Sequence[Gauge | Line], log: Log
) -> tuple[list[Gauge], list[tuple[Gauge | Line, InputError]]]:
    """Those that can be worked out, with the ones that lines make; and why each other one cannot."""
    ids, local = compared_points(result)
    places, gauges, failures = dict(zip(ids, on_the_ground(result, local))), [], []
    for row in wanted:
        try:
            made = [row] if isinstance(row, Gauge) else gauges_along(result, row, log)
            for gauge in made:
                require_places(gauge, places)
            gauges += made
        except InputError as error:
            failures.append((row, error))
    return gauges, failures


def follow_gauges(result: Source, gauges: Sequence[Gauge], alpha: float, log: Log, progress: Progress) -> Gauges:
    """`log` gets the findings."""
    require_own_names(gauges)
    ids, local = choose_points(result, [name for gauge in gauges for name in gauge.points], 1, placed=False)
    measured = Measured(result, ids, progress.part(0.0, 0.4))
    candidates = _measured_twice(_candidates(gauges, measured, on_the_ground(result, local)), gauges, log)
    judge = judge_of(result, alpha, len(candidates))
    if isinstance(result, Series):
        _follow(result, candidates, judge, progress.part(0.4, 1.0))
    else:
        _compare(candidates, judge, log)
    tell_of_fine_limits(list({one.gauge.name: None for one in candidates if one.is_too_fine}), log)
    by_gauge: dict[str, list[_Candidate]] = {gauge.name: [] for gauge in gauges}
    for candidate in candidates:
        by_gauge[candidate.gauge.name].append(candidate)
    readings = {name: _reading(own, judge.dof) for name, own in by_gauge.items() if own}
    if overdue := [one.gauge for one in readings.values() if one.is_overdue]:
        points = missing_points(result, [name for gauge in overdue for name in gauge.points])
        tell_of_overdue([one.name for one in overdue], points, any(one.limits for one in overdue), log)
    return Gauges(result, tuple(ids), local, log, readings)


def _candidates(gauges: Sequence[Gauge], measured: Measured, ground: np.ndarray) -> list[_Candidate]:
    """Gauges of one kind and size are worked out together."""
    where, alike = {name: index for index, name in enumerate(measured.ids)}, dict[tuple[str, int], list[Gauge]]()
    for gauge in gauges:
        alike.setdefault((gauge.kind, len(gauge.points)), []).append(gauge)
    functions = []
    for (kind, _), own in alike.items():
        points = np.array([[where[name] for name in gauge.points] for gauge in own])
        if kind == LENGTH:
            functions.append(lines_between(measured, ground, points))
        else:
            functions.append(
                Linear(points, np.array([factors_of(one, ground[index]) for one, index in zip(own, points)]))
            )
    return [one for own, course in zip(alike.values(), courses_of(measured, functions)) for one in _split(own, course)]


def _split(gauges: Sequence[Gauge], course: Course) -> list[_Candidate]:
    sigmas = np.sqrt(np.abs(np.einsum("egqq->egq", course.covariances))) + 0 * course.values
    sigmas[course.first, np.arange(len(gauges))[:, None], np.arange(sigmas.shape[2])] *= 0
    return [
        _Candidate(
            gauge,
            at,
            course.values[:, group, place],
            sigmas[:, group, place],
            course.stated[:, group, place],
            course.jumps[:, group, place],
            bool(course.in_height[group, place]),
        )
        for group, gauge in enumerate(gauges)
        for place, at in enumerate(candidates_of(gauge))
    ]


def _measured_twice(candidates: Sequence[_Candidate], gauges: Sequence[Gauge], log: Log) -> list[_Candidate]:
    kept = [one for one in candidates if (one.sigmas > 0).any()]
    names = {one.gauge.name for one in kept}
    if blind := [gauge for gauge in gauges if gauge.name not in names]:
        text = tr(
            "No two epochs have all that the gauges {names} need, so they have no value. Measure those axes.",
            names=listing((one.name for one in blind), 8),
        )
        if not kept:
            raise InputError(text)
        log.add("left_out_here", text, doubt=any(one.limits for one in blind))
    return kept


def _follow(result: Series, candidates: Sequence[_Candidate], judge: Judge, progress: Progress) -> None:
    every = [limits for one in candidates for limits in one.gauge.limits]
    if not result.dated and any(one.of(VELOCITY) or one.window_days for one in every):
        raise InputError(tr("A limit on the velocity needs the dates of the epochs. Give them."))
    for in_height in (False, True):
        if (own := [one for one in candidates if one.in_height == in_height]) and result.layer:
            quantities = Quantities(
                [f"{one.gauge.name}, {one.at}" if one.at else one.gauge.name for one in own],
                [one.gauge.points for one in own],
                [one.gauge.limits for one in own],
                *(np.column_stack([getattr(one, name) for one in own]) for name in ("values", "stated", "jumps")),
            )
            step = progress.part(in_height / 2, (in_height + 1) / 2)
            for one, followed in zip(own, follow_quantities(result.layer, quantities, in_height, judge.levels, step)):
                one.track, one.alerts, one.is_too_fine = followed.track, followed.alerts, bool(followed.too_fine)
                one.changed = followed.track.motion.kind != STABLE


def _compare(candidates: Sequence[_Candidate], judge: Judge, log: Log) -> None:
    chances = p_value(np.array([(one.values[1] / one.sigmas[1]) ** 2 for one in candidates]), 1, judge.dof)
    for one, chance in zip(candidates, chances.tolist()):
        one.changed, changes = chance < judge.levels.of_point, one.values * [np.nan, 1.0]
        as_height = values_of(changes, one.sigmas)
        one.is_too_fine = any(judge.is_too_fine(as_height, own) for own in one.gauge.limits if own.of(DISPLACEMENT))
        one.alerts = [
            alert
            for limits in one.gauge.limits
            for alert in alerts_of(judge, "", changes, one.sigmas, limits, one.changed)
        ]
    if names := {
        one.gauge.name: 0 for one in candidates for own in one.gauge.limits if own.of(VELOCITY) or own.of(CHANGE)
    }:
        text = tr(
            "The limits of {names} on a speed or a change need a series, and were not checked.", names=listing(names, 8)
        )
        log.add("limits_unused", text)


def _reading(candidates: Sequence[_Candidate], dof: float) -> Reading:
    values, sigmas = (np.column_stack([getattr(one, name) for one in candidates]) for name in ("values", "sigmas"))
    # A candidate whose point is lost keeps its alerts, and must not leave the gauge with a smaller value.
    largest, epochs = np.argmax(np.nan_to_num(np.abs(values), nan=-1.0), axis=1), np.arange(len(values))
    started = np.maximum.accumulate(np.isfinite(values))
    is_whole = ~(started & np.isnan(values)).any(axis=1)
    own, spread = (np.where(is_whole, table[epochs, largest], np.nan) for table in (values, sigmas))
    last = np.flatnonzero(np.isfinite(own))[-1]
    leader, gravest = candidates[largest[last]], dict[tuple, Alert]()
    current = [replace(alert, id=leader.gauge.name) for one in candidates for alert in one.alerts if alert.current]
    for alert in sorted(current, key=lambda alert: (alert.state == ABOVE, alert.value)):
        gravest[alert.limit, alert.quantity, alert.component, alert.threshold] = alert
    ratio = np.nanmax(np.abs(values[last]) / np.maximum(sigmas[last], 1e-30))
    chance = min(float(p_value(ratio**2, 1, dof)) * len(candidates), 1.0)
    changed = any(one.changed for one in candidates)
    return Reading(leader.gauge, own, spread, leader.at, chance, changed, tuple(gravest.values()), leader.track)
