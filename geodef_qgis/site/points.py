"""One point of a site: its level, its values, and whether its alert is acknowledged."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import numpy as np

from ..common.language import tr
from ..monitoring.alerts import ABOVE, Alert
from ..monitoring.history.motion import STABLE
from ..monitoring.limits import CHANGE, DISPLACEMENT, VELOCITY, Limits
from ..monitoring.result import Track
from .contents import ACKNOWLEDGE, Contents, Decision, Snapshot

LEVELS = GREEN, AMBER, RED = "green", "amber", "red"
LEVEL_OF = {"warning": AMBER, "alarm": RED}


def rank(level: str) -> int:
    return LEVELS.index(level)


@dataclass(frozen=True, eq=False)
class PointState:
    """In metres, with NaN on the axes that were not measured. A point that was measured once has no `track`.

    `dates` are those of its readings. `alerts` hold now, the gravest first. `acknowledgement` is the last one that
    has not lapsed, even if the alert has outgrown it.
    """

    id: str
    group: str
    role: str
    local: np.ndarray
    dates: tuple[datetime, ...]
    since_zero: np.ndarray
    sigmas: np.ndarray
    since_previous: np.ndarray
    is_overdue: bool
    limits: tuple[Limits, ...]
    alerts: tuple[Alert, ...] = ()
    track: Track | None = None
    acknowledgement: Decision | None = None

    @property
    def unit(self) -> str:
        return "mm"

    def amount_in_words(self, size: str, quantity: str, way: str, window_days: float | None) -> str:
        return amount_over_time(f"{size} mm {way_in_words(way)}", quantity, window_days)

    def change_in_words(self, alert: Alert) -> str:
        amount = self.amount_in_words(f"{1000 * alert.value:.1f}", alert.quantity, alert.component, alert.window_days)
        return tr("it has moved {amount}", amount=amount)

    @property
    def reached(self) -> list[Alert]:
        return [alert for alert in self.alerts if alert.state == ABOVE]

    @property
    def level(self) -> str:
        return LEVEL_OF[self.reached[0].limit] if self.reached else GREEN

    @property
    def near(self) -> Alert | None:
        """The gravest limit above its level that cannot be ruled out."""
        return next((alert for alert in self.alerts if rank(LEVEL_OF[alert.limit]) > rank(self.level)), None)

    @property
    def moved(self) -> bool:
        return self.track is not None and self.track.motion.kind != STABLE

    @property
    def action(self) -> str:
        """What the contract orders for the limits that give it its level."""
        actions = [
            getattr(limits, f"{alert.limit}_action")
            for alert in self.reached
            if LEVEL_OF[alert.limit] == self.level
            for limits in self.limits
            if limits.way == alert.component and limits.of(alert.quantity).get(alert.limit) == alert.threshold
        ]
        return " ".join(dict.fromkeys(filter(None, actions)))

    @property
    def standing(self) -> dict[str, Any]:
        """What an acknowledgement accepts."""
        return {"level": self.level, "values": {_key(alert): alert.value for alert in self.reached}}

    @property
    def is_acknowledged(self) -> bool:
        """It is so until another limit is reached, or a value has grown by more than its confidence range."""
        if self.acknowledgement is None or not self.reached:
            return False
        accepted = self.acknowledgement.facts["values"]
        return all(
            _key(alert) in accepted and alert.value - accepted[_key(alert)] <= alert.value - alert.lower
            for alert in self.reached
        )

    @property
    def has_returned(self) -> bool:
        return self.acknowledgement is not None and bool(self.reached) and not self.is_acknowledged


def _key(alert: Alert) -> str:
    return f"{alert.limit} {alert.quantity} {alert.component} {alert.window_days}"


def gravest_first(alerts: Sequence[Alert]) -> tuple[Alert, ...]:
    return tuple(sorted(alerts, key=lambda alert: (-rank(LEVEL_OF[alert.limit]), -alert.value / alert.threshold)))


def acknowledgements(contents: Contents) -> dict[str, Decision]:
    """By id, the last one that has not lapsed."""
    return {one.subject: one for one in contents.decided(ACKNOWLEDGE) if not _has_lapsed(one, contents.snapshots)}


def _has_lapsed(acknowledgement: Decision, snapshots: Sequence[Snapshot]) -> bool:
    """Once a later campaign has had the point at a lower level, its next alert is a new one."""
    last_of = {one.date: one for one in snapshots if one.date > acknowledgement.date}
    accepted = rank(acknowledgement.facts["level"])
    return any(rank(one.levels.get(acknowledgement.subject, RED)) < accepted for one in last_of.values())


def way_in_words(way: str) -> str:
    """Of a limit or an alert, such as "-up"."""
    words = {
        "length": tr("in any direction"),
        "plan": tr("horizontally"),
        "up": tr("in height"),
        "+up": tr("upwards"),
        "-up": tr("downwards"),
        "east": tr("east or west"),
        "north": tr("north or south"),
        "along": tr("along the axis"),
        "across": tr("across the axis"),
    }
    return words.get(way) or f"{words[way[1:]]} ({way[0]})"


def amount_over_time(amount: str, quantity: str, window_days: float | None) -> str:
    if quantity == CHANGE and window_days is not None:
        return tr("{amount} within {days:g} days", amount=amount, days=window_days)
    return {
        DISPLACEMENT: tr("{amount} since the zero survey", amount=amount),
        VELOCITY: tr("{amount} a year", amount=amount),
        CHANGE: tr("{amount} since the survey before", amount=amount),
    }[quantity]


def level_in_words(level: str) -> str:
    return {GREEN: tr("green"), AMBER: tr("amber"), RED: tr("red")}[level]


def alert_in_words(point: PointState) -> str:
    """Of a point or a gauge that is amber or red, with the action."""
    alert = point.reached[0]
    text = tr(
        "{id} is {level}: {change}, and the limit is {limit:.4g} {unit}.",
        id=point.id,
        level=level_in_words(point.level),
        change=point.change_in_words(alert),
        unit=point.unit,
        limit=1000 * alert.threshold,
    )
    return f"{text} " + tr("Action: {action}", action=point.action) if point.action else text
