"""All that a field file holds, before its readings are averaged. With times, it may be several surveys."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from math import pi

from ...common.errors import explained_by
from ...common.language import listing, tr
from ...common.log import Log
from ...network.instrument import Instrument
from ..levelling import Step
from ..rounds import are_separate_surveys, joined, round_starts
from ..tables.table import Table
from .field_book import Baseline, FieldBook, Shot, field_book, places_table


@dataclass(frozen=True)
class Recording:
    """`places` has each point's line and coordinates."""

    name: str
    shots: Sequence[Shot]
    steps: Sequence[Step]
    places: Mapping[str, tuple[int, list[float]]]
    log: Log
    instrument: Instrument | None = None
    baselines: Sequence[Baseline] = ()
    crs: str | None = None
    date: str | None = None

    @property
    def is_list(self) -> bool:
        """It holds coordinates and nothing else, as a GNSS rover's job does."""
        return not (self.shots or self.steps or self.baselines)

    def as_list(self) -> Table:
        return replace(places_table(self.name, self.places), crs=self.crs, log=self.log)

    def book(self, marks: Collection[str] = ()) -> FieldBook:
        """`marks` are the ids that the user lists, which are therefore no turning points."""
        instrument = self.instrument or Instrument()
        with explained_by(self.log.copy()) as log:
            book = field_book(self.name, self.shots, self.steps, self.places, marks, instrument, log, self.baselines)
        points = book.points and replace(book.points, crs=self.crs)
        return replace(book, points=points, instrument=self.instrument, date=self.date)

    def rounds(self, only_if_separate: bool) -> list[Recording]:
        """Each has the time of its first sight. `only_if_separate` keeps the sets of one survey together."""
        by_time: dict[datetime, list[Shot]] = {}
        for shot in self.shots:
            if shot.time is None or self.steps or self.baselines:
                return [self]
            by_time.setdefault(shot.time, []).append(shot)
        if len(times := sorted(by_time)) < 2:
            return [self]
        seen: list[set[Hashable]] = [
            {(shot.target, shot.zenith > pi, shot.station) for shot in by_time[time]} for time in times
        ]
        starts = round_starts(times, seen, repeats=True)
        if only_if_separate and not are_separate_surveys([times[start] for start in starts], joined(seen, starts)):
            return [self]
        return [
            self._round(times[start], [shot for time in times[start:end] for shot in by_time[time]])
            for start, end in zip(starts, [*starts[1:], len(times)])
        ]

    def _round(self, time: datetime, shots: list[Shot]) -> Recording:
        name = f"{self.name} [{time.isoformat(' ', 'seconds' if time.second else 'minutes')}]"
        return replace(self, name=name, shots=sorted(shots, key=lambda shot: shot.line), date=time.isoformat())

    def as_one_survey(self) -> Recording:
        """With a doubt if it holds several, since their mean would hide the movement between them."""
        if len(rounds := self.rounds(only_if_separate=True)) < 2:
            return self
        log = self.log.copy()
        text = tr(
            "{file} holds {count} surveys, of {dates}, and all were taken as one epoch. Read it as a series.",
            file=self.name,
            count=len(rounds),
            dates=listing((str(one.date)[:16].replace("T", " ") for one in rounds), 4),
        )
        log.add("mixed_epochs", text)
        return replace(self, log=log)
