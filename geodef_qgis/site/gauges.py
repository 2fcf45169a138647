"""A site's pairs and gauges, which have their levels as points do."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ..common.errors import InputError
from ..common.language import tr
from ..common.log import Log
from ..common.progress import Progress
from ..monitoring.alerts import Alert
from ..monitoring.result import Series
from ..structure.gauges import Gauges, Reading, follow_gauges, single_gauges
from ..structure.kinds import Gauge, kind_in_words, require_own_names
from ..structure.spacing import Line
from .contents import Contents
from .points import PointState, acknowledgements, amount_over_time, gravest_first


@dataclass(frozen=True, eq=False)
class GaugeState(PointState):
    """Its value stands where a point has its height, in thousands of its unit. Its `group` is its kind."""

    reading: Reading | None = None

    @property
    def unit(self) -> str:
        return self.reading.gauge.unit if self.reading else ""

    def amount_in_words(self, size: str, quantity: str, way: str, window_days: float | None) -> str:
        return amount_over_time(f"{way.removesuffix('up')}{size} {self.unit}", quantity, window_days)

    def change_in_words(self, alert: Alert) -> str:
        amount = self.amount_in_words(f"{1000 * alert.value:.2f}", alert.quantity, alert.component, alert.window_days)
        return tr("its {kind} is {amount}", kind=kind_in_words(self.group), amount=amount)


def follow_site_gauges(series: Series, wanted: Sequence[Gauge | Line], log: Log, progress: Progress) -> Gauges | None:
    """One that cannot be worked out, as when its point is switched off, must not cost the others nor the points."""
    gauges, failures = single_gauges(series, wanted, log)
    for row, error in failures:
        text = tr("The gauge {name} is not judged. {reason}", name=row.name, reason=error)
        log.add("gauge_left_out", text, [row.name], doubt=bool(row.limits))
    if not gauges:
        return None
    try:
        require_own_names(gauges, series.tracks)
        return follow_gauges(series, gauges, series.settings.alpha, log, progress)
    except InputError as error:
        log.add("gauge_left_out", tr("No gauge is judged. {reason}", reason=error), doubt=True)
        return None


def gauge_states(
    result: Gauges, dates: Sequence[datetime], last: datetime, contents: Contents
) -> dict[str, GaugeState]:
    """`dates` are those of the series, and `last` that of the last campaign, which may have been of no use."""
    places, accepted, states = dict(zip(result.ids, result.local)), acknowledgements(contents), {}
    for name, reading in result.readings.items():
        seen = reading.epochs
        is_overdue = dates[seen[-1]] != last
        change = np.nan if is_overdue or len(seen) < 2 else reading.value - reading.values[seen[-2]]
        states[name] = GaugeState(
            id=name,
            group=reading.gauge.kind,
            role="",
            local=np.mean([places[point] for point in reading.gauge.points], axis=0),
            dates=tuple(dates[number] for number in seen),
            since_zero=np.array([np.nan, np.nan, reading.value]),
            sigmas=np.array([np.nan, np.nan, reading.sigma]),
            since_previous=np.array([np.nan, np.nan, change]),
            is_overdue=is_overdue,
            limits=reading.gauge.limits,
            alerts=gravest_first(reading.alerts),
            track=reading.track,
            acknowledgement=accepted.get(name),
            reading=reading,
        )
    return states
