"""The result of a series."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

import numpy as np

from ..causes.cause import Cause
from ..common.language import listing, tr
from ..common.log import HasFindings, Log
from ..common.statistics import Test
from ..congruence.settings import Settings
from ..congruence.variance import Variance
from ..network.epoch import Epoch
from .alerts import ABOVE, POSSIBLE, Alert
from .history.motion import STABLE, UNCONFIRMED, Motion
from .history.parts import DAY
from .history.scatter import STATED, Scatter
from .limits import Limits
from .measured.changes import Changes
from .measured.layer import MeasuredLayer
from .now.forecast import FAILURE, Forecast

_MOST_DATED = 2  # failures whose dates stand in the verdict


@dataclass(frozen=True, eq=False)
class Track:
    """One point through the series. Each epoch is compared with the point's first, and with its one before.

    The displacements are as measured, without the jumps of replaced marks. `limits` is the first of `all_limits`.
    A point that moved has `speeds` (epochs, 3): its velocity as it was known at each epoch. `follows_history`
    is false if the history does not predict its readings, so that the velocity comes from the readings alone.
    """

    id: str
    role: str
    local: np.ndarray
    in_base: bool
    since_first: Changes
    since_previous: Changes
    motion: Motion
    curve_offset: np.ndarray
    limits: Limits
    all_limits: tuple[Limits, ...] = ()
    accelerates: bool = False
    speeds: np.ndarray | None = None
    follows_history: bool = True

    @property
    def explained(self) -> np.ndarray:
        """(epochs, 3): the part of the displacements that swings and influences explain."""
        return sum(self.motion.explained.values(), 0 * self.motion.curve)

    @property
    def is_overdue(self) -> bool:
        """The last epoch lacks the point, or a component of it that has a limit."""
        seen = np.isfinite(self.since_first.values)
        missing = seen.any(axis=0) & ~seen[-1]
        return not seen[-1].any() or any(one.is_set and (one.rows * missing).any() for one in self.all_limits)

    @property
    def epochs(self) -> list[int]:
        """Those in which it was measured, counted from 0."""
        return np.flatnonzero(np.isfinite(self.since_first.values).any(axis=1)).tolist()


@dataclass(frozen=True, eq=False, repr=False)
class Series(HasFindings):
    """How each point moved through many epochs. It comes from `series`.

    Attributes
    ----------
    tracks
        By id: each point's displacements in ground metres, and its motion in metres and years.
    epochs, dates, dated
        In the order of time. Without real dates, `dated` is false and the epochs stand one year apart.
    alerts
        Each limit that a point passed or may have passed, in each epoch.
    tests, proven
        All tests that were made, and whether the stable base is known to be the best.
    settings, variance, parameters
        What was used: `variance` is the factor of the tests, and `parameters` are the open datum's.
    forecasts
        When each moving point will reach its limits, and when one that accelerates would fail.
    causes, noise
        What was allowed for in place of movement: errors of single epochs, and the noise in plan and in height.
    layer
        The measured positions with their full covariance, for `pairs` and `gauges`.
    log, doubts
        Views of the `findings`. `doubts` are the texts of those that could make the verdict wrong.
    """

    tracks: dict[str, Track]
    epochs: tuple[Epoch, ...]
    dates: tuple[datetime, ...]
    dated: bool
    alerts: tuple[Alert, ...]
    tests: tuple[Test, ...]
    proven: bool
    doubts: tuple[str, ...]
    parameters: tuple[str, ...]
    variance: Variance
    settings: Settings
    log: Log
    forecasts: tuple[Forecast, ...] = ()
    causes: tuple[Cause, ...] = ()
    noise: Scatter = STATED
    layer: MeasuredLayer | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "doubts", self.log.doubts)

    def __repr__(self) -> str:
        return f"Series({len(self.epochs)} epochs, displaced={list(self.displaced)}, proven={self.proven})"

    @property
    def base(self) -> tuple[str, ...]:
        return tuple(name for name, track in self.tracks.items() if track.in_base)

    @property
    def displaced(self) -> tuple[str, ...]:
        return tuple(name for name, track in self.tracks.items() if track.motion.kind != STABLE)

    @property
    def accelerating(self) -> tuple[str, ...]:
        return tuple(name for name, track in self.tracks.items() if track.accelerates)

    @cached_property
    def current_alerts(self) -> dict[str, list[Alert]]:
        """By id, those that hold now."""
        alerts: dict[str, list[Alert]] = {}
        for alert in self.alerts:
            if alert.current:
                alerts.setdefault(alert.id, []).append(alert)
        return alerts

    def alerted(self, limit: str, state: str = ABOVE) -> tuple[str, ...]:
        """The points that are `above` a "warning" or "alarm" limit now, or the others for which it is `possible`."""
        now = [alert for alerts in self.current_alerts.values() for alert in alerts if alert.limit == limit]
        above = dict.fromkeys(alert.id for alert in now if alert.state == ABOVE)
        return tuple(above if state == ABOVE else dict.fromkeys(alert.id for alert in now if alert.id not in above))

    @property
    def counts(self) -> dict[str, int]:
        """The points that have reached each limit now, and those for which that cannot be ruled out."""
        prefixes = {ABOVE: "", POSSIBLE: "possible_"}
        return {
            prefix + limit: len(self.alerted(limit, state))
            for state, prefix in prefixes.items()
            for limit in ("alarm", "warning")
        }

    @property
    def rate_unit(self) -> tuple[str, float]:
        """The unit of velocity that suits the span, and the years in its unit of time."""
        days = (self.dates[-1] - self.dates[0]).total_seconds() / 86400
        return ("mm/h", DAY / 24) if days < 3 else ("mm/d", DAY) if days < 120 else ("mm/a", 1.0)

    def date_text(self, date: datetime) -> str:
        short = self.rate_unit[1] < 1 and any(one.time() != self.dates[0].time() for one in self.dates)
        return date.isoformat(" ", "minutes") if short else date.date().isoformat()

    def accelerations(self, ids: Collection[str]) -> list[str]:
        """Of these points: the nearest failures with their dates, and the others by name or in a count."""
        dated = sorted(
            (one.date, one.id, one.earliest, one.latest)
            for one in self.forecasts
            if one.limit == FAILURE and one.id in ids and one.date and one.earliest and one.latest
        )
        sentences, names = [], [name for _, name, _, _ in dated]
        for date, name, earliest, latest in dated[:_MOST_DATED]:
            dates = dict(zip(("date", "earliest", "latest"), map(self.date_text, (date, earliest, latest))))
            sentences.append(
                tr("{id} accelerates towards failure about {date} (90 %: {earliest} to {latest}).", id=name, **dates)
            )
        if later := names[_MOST_DATED:]:
            sentences.append(tr("A later failure is forecast for {ids}.", ids=listing(later, 12)))
        if others := [name for name in ids if name not in names]:
            sentences.append(tr("The movement accelerates at {ids}.", ids=listing(others, 12)))
        return sentences

    @property
    def verdict(self) -> str:
        """What needs action comes first."""
        alarm, possible = self.alerted("alarm"), self.alerted("alarm", POSSIBLE)
        warning = [name for name in self.alerted("warning") if name not in alarm]
        jumps = [name for name, track in self.tracks.items() if track.motion.kind == UNCONFIRMED]
        sentences = [tr("Alarm: {ids}.", ids=listing(alarm, 12))] if alarm else []
        sentences += self.accelerations(self.accelerating)
        if possible:
            sentences.append(tr("An alarm cannot be ruled out for {ids}.", ids=listing(possible, 12)))
        if warning:
            sentences.append(tr("Warning: {ids}.", ids=listing(warning, 12)))
        if possible := tuple(name for name in self.alerted("warning", POSSIBLE) if name not in (*alarm, *possible)):
            sentences.append(tr("A warning cannot be ruled out for {ids}.", ids=listing(possible, 12)))
        values = {"total": len(self.tracks), "epochs": len(self.epochs)}
        if self.displaced:
            ids = listing(self.displaced, 12)
            sentences.append(
                tr(
                    "{count} of the {total} points moved over {epochs} epochs: {ids}.",
                    count=len(self.displaced),
                    ids=ids,
                    **values,
                )
            )
        else:
            sentences.append(tr("None of the {total} points moved significantly over {epochs} epochs.", **values))
            sentences += [finding.text for finding in self.findings if finding.code == "test_rejected"]
        if jumps:
            sentences.append(tr("The jump of {ids} in the last epoch is unconfirmed.", ids=listing(jumps, 12)))
        is_limited = any(one.is_set for track in self.tracks.values() for one in track.all_limits)
        # A result in doubt gives no all-clear.
        if is_limited and not any(self.counts.values()) and not self.doubts:
            sentences.append(tr("No limit is reached."))
        return self.log.qualify(" ".join(sentences))
