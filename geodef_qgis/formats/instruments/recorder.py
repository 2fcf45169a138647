"""What the readers of field files share: the state of the instrument, what is left out, and the corrections."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.log import Log
from ...network.data import place_in
from ...network.instrument import Instrument
from ...network.units import MILLIMETRE, packed_sexagesimal
from ..cells import to_number
from ..left_out import LeftOut
from ..options import ReadOptions
from ..text import FilePath, read_text
from .field_book import Baseline, Shot
from .own_coordinates import are_swapped, from_station, misfits, tell_of_misfits
from .recording import Recording
from .staffs import Height, SetUp, steps_of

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


def angle_of(text: str, unit: float | None) -> float:
    """In radians, or NaN for an empty field. Without a `unit`, it is packed as degrees, minutes and seconds."""
    number = number_of(text)
    angle = number if math.isnan(number) else packed_sexagesimal(number) if unit is None else number * unit
    if angle is None:
        raise DamagedError
    return angle


class Recorder(LeftOut):
    """`form` names the file's format for people."""

    def __init__(self, path: FilePath, form: str, options: ReadOptions, log: Log) -> None:
        super().__init__()
        self.path, self.name, self.form, self.options, self.log = path, Path(path).name, form, options, log
        self.station, self.setup, self.circle = "", 0, 0
        self.height, self.target_height, self.prism = 0.0, 0.0, math.nan
        self.shots: list[Shot] = []
        self.levelled: list[SetUp] = []
        self.baselines: list[Baseline] = []
        self.places: dict[str, tuple[int, list[float]]] = {}
        self.date: str | None = None
        self.time: datetime | None = None
        self.crs: str | None = None
        self.instrument: Instrument | None = None
        self.in_feet = False
        self.own_targets: dict[int, list[float]] = {}  # by the line of their sight
        self.own_stations: dict[int, list[float]] = {}  # by set-up
        self.own_heights: list[Height] = []
        self._later_places: list[int] = []
        self._backsights: list[Shot] = []
        self._turns: dict[tuple[int, int], float] = {}  # from each circle to north
        self._offset_lines: list[int] = []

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

    def set_up(self, station: str) -> None:
        self.station, self.setup = station, self.setup + 1

    def place(self, name: str, east: float, north: float, up: float) -> None:
        if name and math.isnan(east) == math.isnan(north):
            if name in self.places and repr(self.places[name][1]) != repr([east, north, up]):
                self._later_places.append(self.line)
            self.places.setdefault(name, (self.line, [east, north, up]))

    def own_place(self, name: str, east: float, north: float, up: float) -> None:
        """Where the instrument itself put the target that it has just sighted, or else its station."""
        if math.isfinite(east + north):
            last = self.shots[-1] if self.shots else None
            if name == self.station:
                self.own_stations.setdefault(self.setup, [east, north, up])
            elif last and (last.setup, last.target) == (self.setup, name):
                self.own_targets.setdefault(last.line, [east, north, up])

    def backsight(self, target: str, direction: float, azimuth: float = math.nan) -> None:
        """What the circle was set to. It counts only if no sight of this set goes to that target."""
        if math.isfinite(azimuth - direction):
            self._turns[self.setup, self.circle] = azimuth - direction
        if target and target != self.station and math.isfinite(direction):
            ends = self.line, self.setup, self.station, target
            self._backsights.append(Shot(*ends, 0.0, 0.0, direction, circle=self.circle))

    def offset(self, further: float, right: float, along_sight: float = 0.0) -> None:
        """The point of the last sight lies so far from its prism, in metres. `further` and `right` are horizontal."""
        shot = self.shots.pop()
        if math.isnan(shot.slope + shot.zenith):
            self.leave_out(tr("an eccentric target without its slope distance"))
            return
        slope, face = shot.slope + along_sight, math.copysign(1.0, math.pi - shot.zenith)
        ahead, rise = slope * abs(math.sin(shot.zenith)) + further, slope * math.cos(shot.zenith)
        level = math.hypot(ahead, right)
        zenith = face * math.atan2(level, rise) % (2 * math.pi)
        direction = shot.direction + math.atan2(right, ahead)
        self.shots.append(replace(shot, direction=direction, zenith=zenith, slope=math.hypot(level, rise)))
        self._offset_lines.append(self.line)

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

    def _with_backsights(self) -> list[Shot]:
        """A backsight that is known from nowhere else is only a name for the orientation."""
        known = {*self.places, *(end for shot in self.shots for end in (shot.station, shot.target))}
        sighted = {(shot.setup, shot.circle, shot.target) for shot in self.shots}
        waiting = {
            (one.setup, one.circle): one
            for one in self._backsights
            if one.target in known and (one.setup, one.circle, one.target) not in sighted
        }
        shots, lines = [], []
        for shot in self.shots:
            if backsight := waiting.pop((shot.setup, shot.circle), None):
                shots.append(replace(backsight, time=shot.time))
                lines.append(str(backsight.line))
            shots.append(shot)
        if lines:
            text = tr(
                "{file}: the circle's setting in the lines {lines} was taken as the direction to the backsight.",
                file=self.name,
                lines=listing(lines, 8),
            )
            self.log.add("backsight_from_circle", text)
        return shots

    def _check_own_coordinates(self) -> None:
        """Some programs write east and north the other way round than their format says."""
        if is_swapped := are_swapped(self.shots, self.own_targets, self.own_stations):
            self.places = {name: (line, [at[1], at[0], at[2]]) for name, (line, at) in self.places.items()}
            text = tr(
                "{file}: its coordinates fit its sights only with east and north swapped, and were read so.",
                file=self.name,
            )
            self.log.add("axes_turned", text)
        tell_of_misfits(self.name, misfits(self.shots, self.own_targets, self.own_stations, is_swapped), self.log)

    def _keep_orientation(self) -> None:
        """If only the first station has a place, its circle says where north is. One more place keeps that."""
        placed = {name for name, (_, place) in self.places.items() if math.isfinite(place[0])}
        measured = (shot for shot in self.shots if math.isfinite(shot.slope + shot.zenith + shot.direction))
        used = {end for shot in self.shots if math.isfinite(shot.slope) for end in (shot.station, shot.target)}
        if (shot := next(measured, None)) and placed & used == {shot.station} and not (self.crs or self.options.crs):
            turned = replace(shot, direction=shot.direction + self._turns.get((shot.setup, shot.circle), 0.0))
            place = [one + other for one, other in zip(self.places[shot.station][1], from_station(turned))]
            self.places[shot.target] = shot.line, place

    def _tell(self) -> None:
        # Beside sights, places are only approximations.
        for line in () if self.shots or self.levelled or self.baselines else self._later_places:
            self.line = line
            self.leave_out(tr("another position of a point, whose first was taken"))
        if self.in_feet:
            text = tr(
                "{file}: its feet were taken for international feet. US survey feet are 2 ppm longer.", file=self.name
            )
            self.log.add("feet_assumed", text)
        if self._offset_lines:
            text = tr(
                "{file}: the targets in the lines {lines} are eccentric. Their offsets were applied, and are less "
                "precise than the sights.",
                file=self.name,
                lines=listing(map(str, self._offset_lines), 8),
            )
            self.log.add("offsets_applied", text)
        self.tell_of_left_out(self.name, self.log)

    def recording(self) -> Recording:
        self._tell()
        if not (self.shots or self.levelled or self.baselines or self.places):
            raise InputError(
                tr(
                    "{file} was read as {format}, and holds no measurements or points. Check the export.",
                    file=self.name,
                    format=self.form,
                )
            )
        self._check_own_coordinates()
        self._keep_orientation()
        instrument = self.options.instrument or self.instrument
        steps = steps_of(self.name, self.levelled, self.own_heights, self.log)
        for height in self.own_heights:
            if height.name:
                self.places.setdefault(height.name, (height.line, [math.nan, math.nan, height.value]))
        facts = instrument, self.baselines, self.crs, self.date
        return Recording(self.name, self._with_backsights(), steps, self.places, self.log, *facts)


def prism_by_instrument() -> str:
    return tr("The instrument has put the prism constant into the distances.")


def air_by_instrument() -> str:
    return tr("The instrument has put its atmospheric correction into the distances.")
