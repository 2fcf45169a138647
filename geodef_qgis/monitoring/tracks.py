"""Each point's three layers brought together: what was measured, its speed now, and its history."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..common.progress import Progress
from ..comparison.result import DISPLACED
from .alerts import Alert, Judge, Values
from .history.motion import (
    ACCELERATION,
    IRREGULAR,
    STABLE,
    UNCONFIRMED,
    Motion,
    Outlook,
    describe,
    held_still,
)
from .history.parts import OFFSET
from .history.scatter import STATED
from .history.tracing import Trace, Tracer
from .levels import Levels
from .limits import CHANGE, DISPLACEMENT, QUANTITIES, Limits
from .measured.changes import Measurements, changes_since
from .measured.jumps import Jumps, estimate_jumps
from .measured.movement import drifts, is_away
from .measured.precision import Precision, precision_of
from .measured.quantities import Measured
from .now.failure import forecast_failure
from .now.filters import HELD_FOR
from .now.forecast import Forecast, failure_forecast, limit_forecasts
from .now.rises import Course
from .now.speed import Speed, speeds_now
from .result import Track
from .stable_base import Base
from .still import StillPoints

_AT_ONCE = 200  # points whose filters run as one array
_NO_LIMITS = Limits()


@dataclass(frozen=True, eq=False)
class Followed:
    """`too_fine` are the quantities whose limit this point's readings cannot resolve. `ratio` is as in a trace."""

    track: Track
    alerts: list[Alert]
    forecasts: list[Forecast]
    too_fine: list[str]
    ratio: float
    irregular: bool = False


class Follower:
    def __init__(
        self,
        tracer: Tracer,
        base: Base,
        levels: Levels,
        rule: str,
        progress: Progress,
        known: tuple[Precision, dict[int, Jumps]] | None = None,
    ) -> None:
        """What is derived from points has their precision and their jumps, which are then `known`.

        Only its current alerts are listed.
        """
        self.tracer, self.timeline, self.base, self.levels = tracer, tracer.timeline, base, levels
        self.judge = Judge(levels, self.timeline.variance.dof, rule, only_current=known is not None)
        self.precision: Precision = known[0] if known else self._precision()
        self.jumps = known[1] if known else self._jumps()
        self.still = base.screen and StillPoints(base.screen, tracer, base.positions, self.precision, levels)
        point_levels = [levels.of_reading] * len(self.timeline.ids)
        for index, point in enumerate(base.compared):
            if point.test:
                point_levels[index] = point.test.level
        self.measurements = measurements = Measurements(
            self.timeline, base.members, base.positions, self.precision.widening, self.jumps, point_levels
        )
        self.since_first = changes_since(measurements, previous=False, progress=progress.part(0.0, 0.5))
        self.since_previous = changes_since(measurements, previous=True, progress=progress.part(0.5, 1.0))

    def _precision(self) -> Precision:
        tracer, every = self.tracer, np.ones(len(self.timeline.ids), bool)
        if tracer.scatter == STATED:
            return Precision()
        records, witnesses = (list(map(tracer.record, tracer.some_of(own))) for own in (every, self.base.witnesses))
        return precision_of(records, witnesses, tracer.scatter)

    def _jumps(self) -> dict[int, Jumps]:
        base, jumps = self.base, {}
        for index in base.traces or range(len(base.compared)):
            record = self.tracer.record(index)
            if firsts := [record.seen[record.calendar.index(part)] for part in record.known if part.kind == OFFSET]:
                own = base.positions.values[:, index], base.positions.covariances[:, index]
                jumps[index] = estimate_jumps(self.timeline.years, *own, firsts, self.precision.widening)
        return jumps

    def follow(self, limits: Sequence[tuple[Limits, ...]], progress: Progress) -> list[Followed]:
        is_still = self.still.is_still if self.still else np.zeros(len(limits), bool)
        others, points = np.flatnonzero(~is_still).tolist(), dict[int, Followed]()
        for start in range(0, len(others), _AT_ONCE):
            traces = {index: self._trace(index) for index in others[start : start + _AT_ONCE]}
            outlooks = {index: Outlook(trace.history.fit) for index, trace in traces.items() if trace.history}
            free = [traces[index] for index in outlooks]
            jumps = [self._jumps_along_series(index) for index in outlooks]
            speeds = dict(zip(outlooks, speeds_now(free, list(outlooks.values()), self.precision.scatter, jumps)))
            for index, trace in traces.items():
                progress(len(points) / len(others))
                points[index] = self._point(index, trace, outlooks.get(index), speeds.get(index), limits[index])
        for index in np.flatnonzero(is_still).tolist() if self.still else ():
            progress(1.0)
            points[index] = self._still_point(index, cast(StillPoints, self.still), limits[index])
        return [points[index] for index in range(len(limits))]

    def _trace(self, index: int) -> Trace:
        """A history that calls a point still must give way to its readings."""
        if self.base.compared:
            return self.tracer.trace(index, self.base.compared[index].status == DISPLACED and index not in self.jumps)
        trace = self.base.traces.get(index) or self.tracer.trace(index)
        if trace.moved or self._holds_datum(index):
            return trace
        changes, level = self.since_first[index], self.levels.of_reading
        if is_away(trace.record, changes, self.precision) or drifts(trace, self.precision, level, changes.dof):
            return self.tracer.trace(index, True)
        return trace

    def _holds_datum(self, index: int) -> bool:
        return bool(self.base.members[index]) and not self.timeline.independent

    def _jumps_along_series(self, index: int) -> np.ndarray:
        record = self.tracer.record(index)
        if index not in self.jumps:
            return np.zeros((len(record.values), 1))
        return record.directions @ self.jumps[index].sums[record.seen].T

    def _point(
        self, index: int, trace: Trace, outlook: Outlook | None, speed: Speed | None, limits: tuple[Limits, ...]
    ) -> Followed:
        timeline, record, values = self.timeline, trace.record, self.base.positions.values[:, index]
        motion = self._motion(index, trace, outlook, speed)
        moved = motion.kind != STABLE
        course = Course.of(speed) if moved and speed and timeline.dated else None
        failure = forecast_failure(course) if course else None
        accelerates = bool(course and (failure or course.rising_for or course.accelerates(self.levels.of_point)))
        offset = motion.offset - values[np.argmax(np.isfinite(values), axis=0), range(3)]
        track = replace(
            self._track(index, motion, offset, limits),
            accelerates=accelerates,
            speeds=speed.as_known_at(timeline.years)[0].astype(np.float32) if speed and moved else None,
            follows_history=speed is None or speed.follows_history,
        )
        last = timeline.dates[record.seen[-1]]
        forecasts = [failure_forecast(record.id, failure, last)] if accelerates else []
        alerts, too_fine, places = self._judged(index, track, speed)
        if moved and speed and outlook and timeline.dated and motion.kind != UNCONFIRMED:
            forecasts += limit_forecasts(speed, outlook, failure, places, last)
        return Followed(track, alerts, forecasts, too_fine, trace.ratio, trace.irregular)

    def _still_point(self, index: int, still: StillPoints, limits: tuple[Limits, ...]) -> Followed:
        track = self._track(index, still.motion(index), still.curve_offsets[index], limits)
        alerts, too_fine, _ = self._judged(index, track, None) if still.may_reach(index, limits) else ([], [], [])
        return Followed(track, alerts, [], too_fine, float(still.screen.ratio[index]))

    def _track(self, index: int, motion: Motion, curve_offset: np.ndarray, limits: tuple[Limits, ...]) -> Track:
        name = self.timeline.ids[index]
        return Track(
            name,
            self.timeline.roles[name],
            self.timeline.local[index],
            bool(self.base.members[index]) and (self._holds_datum(index) or motion.kind == STABLE),
            self.since_first[index],
            self.since_previous[index],
            motion,
            curve_offset,
            limits[0] if limits else _NO_LIMITS,
            limits,
        )

    def _judged(
        self, index: int, track: Track, speed: Speed | None
    ) -> tuple[list[Alert], list[str], list[tuple[Limits, np.ndarray]]]:
        """Its alerts, the quantities whose limit is too fine, and where a forecast for each set of limits starts."""
        alerts, too_fine, places = [], [], []
        for own in track.all_limits:
            for quantity in filter(own.of, QUANTITIES):
                judged = self._values(quantity, own, track, index, speed)
                alerts += self.judge.alerts(track.id, judged, own, track.motion.kind != STABLE)
                if self.judge.is_too_fine(judged, own):
                    too_fine.append(quantity)
                if quantity == DISPLACEMENT:
                    places.append((own, _place_now(track, judged, own, speed)))
        return alerts, too_fine, places

    def _motion(self, index: int, trace: Trace, outlook: Outlook | None, speed: Speed | None) -> Motion:
        years, record = self.timeline.years, trace.record
        if trace.history is None or outlook is None or speed is None:
            return held_still(record, len(years))
        motion = describe(trace.history, outlook, years, self.timeline.variance.dof, trace.irregular)
        motion = replace(motion, velocity=speed.velocity, velocity_covariance=speed.covariance)
        if motion.kind in (ACCELERATION, IRREGULAR) and motion.since == record.seen[1]:
            # Such a motion has no start of its own, so the first epoch that differs significantly dates it.
            changes = self.since_first[index]
            away = record.seen[changes.p_values(record.seen) < changes.level]
            motion = replace(motion, since=int(away[0])) if len(away) else motion
        return motion

    def _values(self, quantity: str, limits: Limits, track: Track, index: int, speed: Speed | None) -> Values:
        seen, motion = np.flatnonzero(np.isfinite(self.base.positions.values[:, index]).any(axis=1)), track.motion
        if quantity not in (DISPLACEMENT, CHANGE):
            if speed is None:
                return Values(quantity, seen[-1:], motion.velocity[None], motion.velocity_covariance[None])
            recent = seen[1:][1 - HELD_FOR :]
            velocities, to_zero = speed.as_known_at(self.timeline.years[recent])
            return Values(
                quantity, recent, velocities, np.append(to_zero[:-1], speed.covariance[None], axis=0), to_zero
            )
        variances = np.einsum("eii->ei", self.base.positions.covariances[:, index])
        variances = variances * np.array(self.precision.widening)[[0, 0, 1]]
        measured = Measured(self.timeline.years, seen, track.since_first, track.since_previous, variances)
        explained = track.explained if limits.residual else np.zeros(variances.shape)
        if quantity == DISPLACEMENT:
            return measured.displacements(explained)
        return measured.changes(explained, limits.window_days)


def _place_now(track: Track, displacements: Values, limits: Limits, speed: Speed | None) -> np.ndarray:
    """Where a forecast starts. A history that holds knows it better than the last reading alone."""
    if not (speed and speed.follows_history):
        return displacements.vectors[-1]
    last = displacements.epochs[-1]
    fitted = track.motion.curve[last] + track.curve_offset
    return fitted - track.explained[last] if limits.residual else fitted
