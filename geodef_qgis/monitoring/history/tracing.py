"""From the positions of all points to the noise and each point's history."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...causes.likelihood import sample
from ...common import thresholds
from ...common.language import tr
from ...common.progress import Progress, allow_cancel
from ...common.statistics import p_value
from ...network.ids import to_ids
from ..known import Knowledge
from ..measured.base import Positions
from ..timeline import Timeline
from .influences import clear_influences
from .parts import Calendar
from .quiet import Screen, Screening, own_ratio
from .regression import Record, principal_series
from .scatter import STATED, Scatter, estimate_scatter, noises_of, roughness
from .search import Effort, History, Search

_TELL_THE_NOISE = 64  # points
_FEWEST_SCANS = 4  # for one point


@dataclass(frozen=True, eq=False)
class Trace:
    """`history` is None for a point that the datum holds. `scatter` is the point's own, `ratio` times the others'."""

    record: Record
    history: History | None
    scatter: Scatter
    ratio: float = 1.0
    irregular: bool = False

    @property
    def moved(self) -> bool:
        return self.irregular or bool(self.history and self.history.moved)


class Tracer:
    def __init__(
        self, timeline: Timeline, knowledge: Knowledge, level: float, estimate_noise: bool, progress: Progress
    ) -> None:
        self.timeline, self.knowledge, self.level, self.progress = timeline, knowledge, level, progress
        self.estimate_noise, self.years = estimate_noise, timeline.years
        self._influences = knowledge.at_epochs(timeline)
        self._calendars: dict[bytes, Calendar] = {}
        self.scatter, self.roughness, self._scans = STATED, 1.0, math.inf

    def take(self, positions: Positions, trusted: np.ndarray, same_noise: bool = False) -> None:
        self._positions, self._records = positions, dict[int, Record]()
        self._histories: dict[tuple[int, Scatter], History] = {}
        self._efforts: dict[str, Effort] = {}
        if self.estimate_noise and not same_noise and len(self.years) >= thresholds.FEWEST_FOR_NOISE:
            points = self.some_of(np.ones(len(trusted), bool))
            records = [self.record(index) for index in points]
            self.scatter = estimate_scatter(self.years, records, trusted[points].tolist(), self._history)
            long = [
                roughness(record).mean()
                for record in records
                if record.calendar.count >= thresholds.FEWEST_FOR_OWN_SCATTER and len(record.values)
            ]
            self.roughness = max(float(np.median(long or [1.0])), *(noise.white for noise in self.scatter))

    def some_of(self, points: np.ndarray) -> list[int]:
        """All the marked points; or in a large series, enough of them to tell their noise."""
        return np.flatnonzero(sample(points, _TELL_THE_NOISE) if self.timeline.is_large else points).tolist()

    def screen(self, progress: Progress) -> Screen | None:
        """Of a large series. The points that are not quiet then share the scans."""
        if not self.timeline.is_large:
            return None
        has_own = self.estimate_noise and len(self.years) >= thresholds.FEWEST_FOR_OWN_SCATTER
        calendar = Calendar(self.years, self._influences)
        screen = Screening(self._positions, calendar, self.scatter, self.roughness if has_own else None).run(progress)
        for event in self.knowledge.events:
            screen.is_quiet[np.isin(self.timeline.ids, to_ids(event.ids)) if event.ids else slice(None)] = False
        self._scans = max(thresholds.SCANS_OF_A_SERIES / max((~screen.is_quiet).sum(), 1), _FEWEST_SCANS)
        return screen

    def record(self, index: int) -> Record:
        if index not in self._records:
            self._records[index] = self._record(index, self._positions)
        return self._records[index]

    def _record(self, index: int, positions: Positions) -> Record:
        allow_cancel()
        values = positions.values[:, index]
        seen = np.flatnonzero(np.isfinite(values).any(axis=1))
        if seen.tobytes() not in self._calendars:
            influences = {name: (own[seen], degree) for name, (own, degree) in self._influences.items()}
            self._calendars[seen.tobytes()] = Calendar(self.years[seen], influences)
        known = self.knowledge.parts_of(self.timeline.ids[index], self.years[seen], self.timeline)
        series = principal_series(values[seen], positions.covariances[seen, index])
        record = Record(
            self._calendars[seen.tobytes()],
            seen,
            *series,
            np.isfinite(values).any(axis=0),
            known,
            self.timeline.ids[index],
        )
        return replace(record, influences=clear_influences(record)) if self._influences else record

    def _history(self, record: Record, scatter: Scatter, moved: bool | None = None) -> History:
        if moved is not None or (id(record), scatter) not in self._histories:
            noises, effort = noises_of(record, scatter), self._efforts.setdefault(record.id, Effort(most=self._scans))
            search = Search(record, noises, self.timeline.variance.dof, effort, self.progress)
            name = tr("{id} is stable in all epochs", id=record.id)
            self._histories[id(record), scatter] = search.history(name, self.level, moved)
            self._histories[id(record), scatter].fit.weighting.forget()
        return self._histories[id(record), scatter]

    def trace(self, index: int, moved: bool | None = None) -> Trace:
        """A point whose history leaves more than the common noise gets its own."""
        record, ratio = self.record(index), 1.0
        if not len(record.values):
            return Trace(record, None, self.scatter)
        count = record.calendar.count
        if self.estimate_noise and count >= thresholds.FEWEST_FOR_OWN_SCATTER:
            ratio = own_ratio(float(roughness(record).mean()) / self.roughness, len(record.values) * count)
        history = self._history(record, self._times(ratio), moved)
        omega, dof = history.fit.omega, history.fit.dof
        if (
            count > 2
            and dof
            and float(p_value(omega, dof, self.timeline.variance.dof))
            < min(thresholds.OWN_SCATTER_LEVEL, self.level * thresholds.BASE_SHARE)
        ):
            ratio *= omega / dof
            if self.estimate_noise or ratio > thresholds.IRREGULAR_IF_SHORT:
                history = self._history(record, self._times(ratio), moved)
        is_long = self.estimate_noise and count >= thresholds.FEWEST_FOR_OWN_SCATTER
        irregular = ratio > (thresholds.IRREGULAR_IF_LONG if is_long else thresholds.IRREGULAR_IF_SHORT)
        return Trace(record, history, self._times(ratio), ratio, irregular)

    def _times(self, ratio: float) -> Scatter:
        return self.scatter if ratio == 1 else (self.scatter[0].times(ratio), self.scatter[1].times(ratio))
