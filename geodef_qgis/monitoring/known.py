"""What a user knows beside the surveys: events by date, and influences such as the water level."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

import numpy as np

from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.log import Log
from ..network.ids import to_ids
from .history.parts import OFFSET, STEP, Part
from .timeline import YEAR, Timeline


@dataclass(frozen=True)
class KnownEvent:
    """A date at which points may have jumped. A step is fitted there, however small.

    Parameters
    ----------
    date
        A date, or its text. The step lies before the first epoch that is not earlier.
    ids
        The points that it concerns. None means all.
    name
        What to call it, such as "earthquake".
    movement
        False if the mark changed and the structure did not, as with a replaced prism. The step then names no point as
        displaced, and limits apply to the displacement without it.
    """

    date: object
    ids: Collection[str] | str | None = None
    name: str = ""
    movement: bool = True


@dataclass(frozen=True)
class Influence:
    """A quantity by date. The history may follow its powers up to `degree`: four for a water level, else one."""

    dates: Sequence[datetime]
    values: Sequence[float]
    degree: int = 1


@dataclass(frozen=True)
class Knowledge:
    """The events' dates are datetimes here."""

    events: Sequence[KnownEvent] = ()
    influences: Mapping[str, Influence] = field(default_factory=dict)

    def check(self, timeline: Timeline, log: Log) -> None:
        if (self.events or self.influences) and not timeline.dated:
            raise InputError(tr("Known events and influences need the dates of the epochs. Give them."))
        if unknown := sorted({name for event in self.events for name in to_ids(event.ids or ())} - set(timeline.roles)):
            raise InputError(
                tr(
                    "The known events name the points {ids}, which are in no epoch. Correct the ids.",
                    ids=listing(unknown),
                )
            )
        for event in self.events:
            _tell_if_unused(event, timeline, log)
        for name, influence in self.influences.items():
            times = _years(influence.dates, timeline)
            slack = 2 * float(np.median(np.diff(times))) if len(times) > 1 else 0.0
            places = np.clip(np.searchsorted(times, timeline.years), 1, max(len(times) - 1, 1))
            gaps = np.abs(times[np.minimum([places - 1, places], len(times) - 1)] - timeline.years).min(axis=0)
            if (far := gaps > slack + 1e-9).all():
                raise InputError(tr("The influence “{name}” has no value near any epoch. Check its dates.", name=name))
            if far.any():
                text = tr(
                    "The influence “{name}” has no value near {count} of the epochs, so its neighbours stood in. "
                    "Complete it.",
                    name=name,
                    count=int(far.sum()),
                )
                log.add("influence_incomplete", text, doubt=bool(far[-1]))

    def at_epochs(self, timeline: Timeline) -> dict[str, tuple[np.ndarray, int]]:
        return {
            name: (np.interp(timeline.years, _years(influence.dates, timeline), influence.values), influence.degree)
            for name, influence in self.influences.items()
        }

    def parts_of(self, point: str, years: np.ndarray, timeline: Timeline) -> tuple[Part, ...]:
        """Of several events between two epochs, a movement goes first."""
        parts: dict[int, Part] = {}
        for event in sorted(self.events, key=lambda event: event.movement):
            index = int(np.searchsorted(years, _years([event.date], timeline)[0] - 1e-12))
            if 0 < index < len(years) and (event.ids is None or point in to_ids(event.ids)):
                parts[index] = Part(
                    STEP if event.movement else OFFSET, float(years[index]), name=event.name or tr("known event")
                )
        return tuple(parts.values())


def _tell_if_unused(event: KnownEvent, timeline: Timeline, log: Log) -> None:
    """A mistyped date would leave a replaced mark to raise an alarm."""
    (year,), names = _years([event.date], timeline), to_ids(event.ids or ())
    seen = np.isfinite(timeline.coordinates[:, np.isin(timeline.ids, names) if names else slice(None)]).any(axis=(1, 2))
    if not (timeline.years[seen] < year - 1e-12).any() or not (timeline.years[seen] >= year - 1e-12).any():
        text = tr(
            "The event “{name}” of {date} lies before or after all readings of {ids}, so it has no effect. Check its "
            "date.",
            name=event.name or tr("known event"),
            date=str(event.date)[:10],
            ids=listing(names) or tr("all points"),
        )
        log.add("event_unused", text, names)


def _years(dates: Sequence, timeline: Timeline) -> np.ndarray:
    return np.array([(date - timeline.dates[0]) / YEAR for date in dates])
