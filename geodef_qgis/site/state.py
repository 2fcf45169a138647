"""The state of a site after its last campaign."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from statistics import median

import numpy as np

from ..common import thresholds
from ..common.findings import Finding
from ..common.language import listing, tr
from ..common.log import HasFindings, Log
from ..congruence.pairing.roles import assign_roles
from ..monitoring.known import KnownEvent
from ..monitoring.limits import Limits
from ..monitoring.measured.changes import last_seen
from ..monitoring.result import Series, Track
from ..network.data import REFERENCE, UNCOMPARED
from ..network.epoch import Epoch
from ..network.frame import Frame
from ..structure.gauges import Gauges
from .campaigns import Arrangement
from .contents import Contents, Snapshot, date_text
from .gauges import GaugeState
from .points import AMBER, GREEN, RED, PointState, acknowledgements, gravest_first, rank


@dataclass(frozen=True, eq=False, repr=False)
class SiteState(HasFindings):
    """How a site stands after its last campaign. It comes from `Site.update`.

    Attributes
    ----------
    points
        By id, each point that has been measured. `levels`, `since_zero` and `since_previous` are views of them.
    gauges, gauge_result
        By name, each pair and gauge that has a value; and the result of `gauges` behind them, or None.
    dates, today
        Those of the campaigns in use, and the day on which the next one was found `due` or not.
    series
        The series behind it, or None while there is only the zero campaign.
    news
        Findings: what the last campaign changed, the gravest first.
    changed
        Whether this update says anything that the one before did not.
    frame, events, contents, arrangement, snapshots
        What it was made from, and what the site's file is to remember of it.
    log
        All that was assumed, left out or not proven, old and new; see `findings`.
    """

    points: dict[str, PointState]
    dates: tuple[datetime, ...]
    today: datetime
    series: Series | None
    frame: Frame
    events: tuple[KnownEvent, ...]
    contents: Contents
    arrangement: Arrangement
    log: Log
    news: tuple[Finding, ...] = ()
    changed: bool = True
    snapshots: tuple[Snapshot, ...] = field(default=())
    gauges: dict[str, GaugeState] = field(default_factory=dict)
    gauge_result: Gauges | None = None

    def __repr__(self) -> str:
        return f"SiteState({self.date}, {self.status})"

    @property
    def date(self) -> str:
        return date_text(self.dates[-1])

    @property
    def watched(self) -> dict[str, PointState]:
        """All that has a level: the points, and then the gauges."""
        return {**self.points, **self.gauges}

    @property
    def levels(self) -> dict[str, str]:
        """Of points and gauges. One that the last campaign lacks keeps the level of its last reading."""
        return {name: point.level for name, point in self.watched.items()}

    @property
    def since_zero(self) -> dict[str, np.ndarray]:
        """East, north and up in metres, as last measured, without the jumps of replaced marks."""
        return {name: point.since_zero for name, point in self.points.items()}

    @property
    def since_previous(self) -> dict[str, np.ndarray]:
        """From each point's reading before to the last campaign. NaN if that lacks it."""
        return {name: point.since_previous for name, point in self.points.items()}

    @property
    def status(self) -> str:
        """The gravest level."""
        return max(self.levels.values(), key=rank, default=GREEN)

    def at_level(self, level: str) -> tuple[str, ...]:
        return tuple(name for name, point in self.watched.items() if point.level == level)

    @property
    def overdue(self) -> tuple[str, ...]:
        """The points that the last campaign lacks."""
        return tuple(name for name, point in self.points.items() if point.is_overdue)

    @property
    def interval(self) -> timedelta | None:
        """As it was set, or else the usual time between the campaigns."""
        if days := self.contents.settings.interval_days:
            return timedelta(days=days)
        gaps = [(later - earlier).total_seconds() for earlier, later in zip(self.dates, self.dates[1:])]
        return timedelta(seconds=median(gaps)) if gaps else None

    @property
    def due(self) -> datetime | None:
        """When the next campaign should be measured."""
        return None if self.interval is None else self.dates[-1] + self.interval

    @property
    def is_overdue(self) -> bool:
        """The next campaign is well past its time."""
        return self.interval is not None and self.today - self.dates[-1] > thresholds.OVERDUE_AFTER * self.interval

    @property
    def accelerating(self) -> tuple[str, ...]:
        """A reference point that was knocked is not among them."""
        names = self.series.accelerating if self.series else ()
        return tuple(name for name in names if self.points[name].role != REFERENCE or len(self.points[name].limits))

    @property
    def is_clear(self) -> bool:
        """Limits were judged, and nothing at all asks for a look."""
        points = self.watched.values()
        is_judged = self.series is not None and any(point.limits for point in points)
        is_quiet = not (self.log.doubts or self.overdue or self.is_overdue or self.accelerating)
        return is_judged and is_quiet and not any(point.alerts for point in points)

    @property
    def verdict(self) -> str:
        """What needs action comes first."""
        near = [name for name, point in self.watched.items() if point.near]
        sentences = [
            text
            for names, text in (
                (self.at_level(RED), tr("Red: {ids}.", ids=listing(self.at_level(RED), 12))),
                (self.at_level(AMBER), tr("Amber: {ids}.", ids=listing(self.at_level(AMBER), 12))),
                (near, tr("Close to a limit: {ids}.", ids=listing(near, 12))),
            )
            if names
        ]
        is_calm = not sentences
        if self.series is None:
            sentences.append(tr("This is the zero survey. All later movement counts from it."))
        elif not any(point.limits for point in self.watched.values()):
            sentences.append(tr("No limits were given, so no alert could be raised."))
        elif is_calm:
            # A result in doubt gives no all-clear.
            sentences.append(
                tr("No reading is over a limit.") if self.log.doubts else tr("Green: no limit is reached.")
            )
        sentences += self.series.accelerations(self.accelerating) if self.series else []
        if self.overdue:
            sentences.append(tr("Not measured, and so overdue: {ids}.", ids=listing(self.overdue, 12)))
        if self.is_overdue and self.due:
            sentences.append(tr("The next survey is overdue: it was due on {date}.", date=self.due.date()))
        return self.log.without("missing_from_last_epoch").qualify(" ".join(sentences))


def point_states(
    epochs: Sequence[Epoch],
    dates: Sequence[datetime],
    last: datetime,
    series: Series | None,
    contents: Contents,
    groups: Mapping[str, str],
    limits: Mapping[str, Sequence[Limits]],
    reference: Sequence[str] | None,
) -> dict[str, PointState]:
    """`epochs` are those that could be used, with their `dates`. `limits` has those of all points under the id ""."""
    roles = assign_roles(epochs, [name for name in reference or () if any(name in one.ids for one in epochs)], Log())
    tracks, log = (series.tracks, series.log) if series else ({}, Log())
    stations = {name for finding in log.findings if finding.code == "free_stations" for name in finding.ids}
    accepted = acknowledgements(contents)
    points = {}
    for epoch, date in zip(epochs, dates):
        for name, local, axes in zip(epoch.ids, epoch.local, epoch.axes):
            if name in points or name in stations or roles.by_id[name] in UNCOMPARED or not axes.any():
                continue
            own = tuple(one for one in limits.get(name, limits.get("", ())) if one.is_set)
            # Without named reference points, all are candidates, and none is one for the client.
            role = roles.by_id[name] if roles.are_named else ""
            head, zeros = (name, groups.get(name, ""), role, local), np.where(axes, 0.0, np.nan)
            if series and name in tracks:
                alerts, track = gravest_first(series.current_alerts.get(name, ())), tracks[name]
                whole = *head, *_values(track, dates, last), own, alerts, track, accepted.get(name)
                points[name] = PointState(*whole)
            else:
                before = zeros if date == last else np.full(3, np.nan)
                points[name] = PointState(*head, (date,), zeros, zeros, before, date != last, own)
    return points


def _values(
    track: Track, dates: Sequence[datetime], last: datetime
) -> tuple[tuple[datetime, ...], np.ndarray, np.ndarray, np.ndarray, bool]:
    changes, axes = track.since_first, np.arange(3)
    latest = last_seen(changes.values)[-1]
    sigmas = np.sqrt(np.abs(changes.covariances[latest, axes, axes]))
    # The last campaign may have been of no use.
    previous = track.since_previous.values[-1].copy() if dates[-1] == last else np.full(3, np.nan)
    is_overdue = track.is_overdue or dates[-1] != last
    return tuple(dates[number] for number in track.epochs), changes.values[latest, axes], sigmas, previous, is_overdue
