"""What the readers of field files share: the state of the instrument, what is left out, and the corrections."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from datetime import datetime
from pathlib import Path

from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.log import Log
from ...network.data import place_in
from ...network.instrument import Instrument
from ...network.units import MILLIMETRE
from ..cells import to_number
from ..options import ReadOptions
from ..text import FilePath, read_text
from .field_book import Baseline, Shot
from .recording import Recording
from .staffs import SetUp, steps_of

_LONGEST_SIGHT, _HIGHEST_POLE = 1e5, 100.0  # metres


class DamagedError(Exception):
    """A record is cut short or garbled."""


def number_of(text: str) -> float:
    """NaN for an empty field."""
    if not (text := text.strip()):
        return math.nan
    number = None if "," in text or " " in text else to_number(text)
    if number is None:
        raise DamagedError
    return number


class Recorder:
    """`form` names the file's format for people."""

    def __init__(self, path: FilePath, form: str, options: ReadOptions, log: Log) -> None:
        self.path, self.name, self.form, self.options, self.log = path, Path(path).name, form, options, log
        self.station, self.setup, self.circle, self.line = "", 0, 0, 0
        self.height, self.target_height, self.prism = 0.0, 0.0, math.nan
        self.shots: list[Shot] = []
        self.levelled: list[SetUp] = []
        self.baselines: list[Baseline] = []
        self.places: dict[str, tuple[int, list[float]]] = {}
        self.date: str | None = None
        self.time: datetime | None = None
        self.crs: str | None = None
        self.instrument: Instrument | None = None
        self._left_out: dict[str, list[int]] = {}

    def error(self, message: str) -> InputError:
        return InputError(f"{place_in(self.name, self.line, 'line')} ({self.form}): {message}")

    def lines(self) -> Iterator[str]:
        for number, text in enumerate(read_text(self.path, self.log, self.options.encoding).split("\n"), 1):
            self.line = number
            if self.line % 1000 == 0:
                self.options.progress()
            if text.strip():
                yield text

    def attempt(self, read: Callable[[], None], sets_state: bool) -> None:
        """A damaged sight can be left out. Without a station, height or unit, all that follows would be wrong."""
        try:
            read()
        except DamagedError:
            if sets_state:
                raise self.error(
                    tr("this record is cut short or garbled, and those after it depend on it. Correct it.")
                ) from None
            self.leave_out(tr("cut short or garbled"))

    def leave_out(self, reason: str) -> None:
        self._left_out.setdefault(reason, []).append(self.line)

    def set_up(self, station: str) -> None:
        self.station, self.setup = station, self.setup + 1

    def place(self, name: str, east: float, north: float, up: float) -> None:
        if name and math.isnan(east) == math.isnan(north):
            self.places.setdefault(name, (self.line, [east, north, up]))

    def sight(
        self,
        target: str,
        direction: float,
        zenith: float,
        slope: float,
        level: float = math.nan,
        rise: float = math.nan,
    ) -> None:
        """A distance of zero means that none was measured."""
        if not self.station:
            self.set_up(f"STATION@{self.line}")
            text = tr(
                "no station is named, so the measurements from here on were taken from one called {id}.",
                id=self.station,
            )
            self.log.add("station_assumed", str(self.error(text)), [self.station])
        lengths, heights = (slope or math.nan, level or math.nan, rise), (self.height, self.target_height)
        impossible = (
            any(length < 0 or length > _LONGEST_SIGHT for length in lengths[:2]) or zenith < 0 or zenith > 2 * math.pi
        )
        if not target or impossible or abs(direction) > 4 * math.pi or all(map(math.isnan, (direction, *lengths[:2]))):
            raise DamagedError
        if target == self.station:
            self.leave_out(tr("the target has the name of its station; rename one"))
        elif not all(abs(height) < _HIGHEST_POLE for height in heights):
            self.leave_out(tr("the height of the instrument or the target is missing or impossible"))
        else:
            ends = self.line, self.setup, self.station, target
            self.shots.append(Shot(*ends, *heights, direction, zenith, *lengths, self.circle, self.prism, self.time))

    def say_corrections(self, prism: str, air: str, assumed: bool = False) -> None:
        """Each is a sentence on what the distances held, and what was done."""
        constants = sorted({round(shot.prism / MILLIMETRE, 2) for shot in self.shots if math.isfinite(shot.prism)})
        if constants:
            prism += " " + tr("The constants are {sizes} mm.", sizes=listing(f"{one:g}" for one in constants))
        if any(math.isfinite(shot.slope) or math.isfinite(shot.level) for shot in self.shots):
            self.log.add("corrections_assumed" if assumed else "corrections", f"{self.name}: {prism} {air}")

    def recording(self) -> Recording:
        for reason, lines in self._left_out.items():
            text = tr(
                "{file}: the lines {lines} were left out: {reason}.",
                file=self.name,
                lines=listing(map(str, lines), 12),
                reason=reason,
            )
            self.log.add("records_left_out", text)
        if not (self.shots or self.levelled or self.baselines or self.places):
            raise InputError(
                tr(
                    "{file} was read as {format}, and holds no measurements or points. Check the export.",
                    file=self.name,
                    format=self.form,
                )
            )
        instrument, steps = self.options.instrument or self.instrument, steps_of(self.name, self.levelled, self.log)
        facts = instrument, self.baselines, self.crs, self.date
        return Recording(self.name, self.shots, steps, self.places, self.log, *facts)


def prism_by_instrument() -> str:
    return tr("The instrument has put the prism constant into the distances.")


def air_by_instrument() -> str:
    return tr("The instrument has put its atmospheric correction into the distances.")
