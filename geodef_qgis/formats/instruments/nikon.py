"""Nikon RAW 2.00: a record a line, with commas. The remarks at its head give the units."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial

from ...common.language import tr
from ...network.units import DEGREE, GON, LENGTH_UNITS, MILLIMETRE
from ..orientation import CLEAR_JUMP
from .recorder import DamagedError, Recorder, air_by_instrument, angle_of, number_of, prism_by_instrument

START = re.compile(
    r"^CO,(?:Nikon RAW|Dist Units:)|^ST,[^,\n]+,[^,\n]*,[^,\n]*,[^,\n]*,[\d.]+,[\d.]*,[\d.]*\s*$", re.MULTILINE
)
_LENGTHS = {
    "metres": "m",
    "meters": "m",
    "feetus": "us-ft",
    "usfeet": "us-ft",
    "feet": "ft",
    "feetint": "ft",
    "intfeet": "ft",
}
_ANGLES = {"dddmmss": None, "decdegrees": DEGREE, "gons": GON, "mils": math.pi / 3200, "mil": math.pi / 3200}
_POINTS = ("UP", "MP", "CC", "RE", "MC")
_HEIGHT_FIELD = {"SS": 2, "F1": 2, "F2": 2, "CP": 3, "SO": 3}  # the sights, and where their numbers begin
_STAMP = re.compile(r"(\d\d)-([A-Z][a-z][a-z])-(\d{4}) (\d\d:\d\d:\d\d)")
_MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec"


class _Reader:
    def __init__(self, recorder: Recorder) -> None:
        self.recorder, self.settings = recorder, dict[str, str]()
        self.backsight, self.expected = "", math.nan
        self.turn: float | None = 0.0  # of the sights that set the station up, while they last

    def read(self, kind: str, cells: list[str]) -> None:
        if kind == "CO":
            self._remark(",".join(cells[1:]))
        elif kind == "ST":
            self._station(cells)
        elif kind in _HEIGHT_FIELD:
            self._sight(kind, cells)
        elif kind in _POINTS and len(cells) > 5:
            first, second, up = (number_of(cell) * self._unit() for cell in cells[3:6])
            is_east_first = self.settings.get("coordorder", "").startswith(("e", "x"))
            self.recorder.place(cells[1], *((first, second) if is_east_first else (second, first)), up)
        elif kind.startswith("*"):
            self.recorder.leave_out(tr("marked as repeated or deleted"))
        else:
            self.recorder.leave_unread(kind[:3])

    def _remark(self, text: str) -> None:
        name, _, value = (re.sub("[^a-z]", "", part.lower()) for part in text.partition(":"))
        self.settings[name] = value
        if prism := re.search(r"Prism:\s*(-?\d{1,3})\b", text):
            self.recorder.prism = int(prism[1]) * MILLIMETRE
        if (stamp := _STAMP.search(text)) and "Downloaded" not in text:
            with suppress(ValueError):
                month = _MONTHS.index(stamp[2]) // 3 + 1
                self.recorder.time = datetime.fromisoformat(f"{stamp[3]}-{month:02}-{stamp[1]} {stamp[4]}")

    def _setting(self, name: str, title: str, choices: dict) -> str:
        if self.settings.get(name) not in choices:
            text = tr(
                "no remark “{title}” before this line names a known unit. Export the file with its head.", title=title
            )
            raise self.recorder.error(text)
        return self.settings[name]

    def _unit(self) -> float:
        name = self._setting("distunits", "Dist Units", _LENGTHS)
        self.recorder.in_feet |= name == "feet"
        return LENGTH_UNITS[_LENGTHS[name]]

    def _angle(self, text: str) -> float:
        return angle_of(text, _ANGLES[self._setting("angleunits", "Angle Units", _ANGLES)])

    def _station(self, cells: list[str]) -> None:
        if len(cells) < 8 or not cells[1]:
            raise DamagedError
        recorder, (azimuth, circle) = self.recorder, map(self._angle, cells[6:8])
        recorder.set_up(cells[1])
        recorder.height = number_of(cells[5]) * self._unit()
        self.backsight, self.turn = cells[3], 0.0
        self.expected = azimuth if self.settings.get("harawdata") == "azimuth" else circle
        recorder.backsight(self.backsight, self.expected, azimuth)

    def _sight(self, kind: str, cells: list[str]) -> None:
        recorder, fields = self.recorder, cells[_HEIGHT_FIELD[kind] :]
        if len(fields) < 5:
            raise DamagedError
        name = cells[1] or (cells[2] if kind == "SO" else "")
        if not name and kind in ("F1", "F2"):
            return  # a station that was set up by a bare direction
        height, slope = (number_of(field) * self._unit() for field in fields[:2])
        direction, vertical = map(self._angle, fields[2:4])
        if self.settings.get("zerova", "zenith") != "zenith":
            vertical = (math.pi / 2 - vertical) % (2 * math.pi)
        recorder.target_height = 0.0 if math.isnan(height) and math.isnan(slope) else height
        self._take_time(fields[4])
        # A backsight without a distance has the target height of whatever was sighted before.
        zenith = math.nan if kind in ("F1", "F2") and math.isnan(slope) else vertical
        recorder.sight(name, direction - math.pi * (math.isnan(zenith) and vertical > math.pi), zenith, slope)
        self.turn = self.turn if kind in ("F1", "F2") else None
        if self.turn is not None and recorder.shots and recorder.shots[-1].line == recorder.line:
            self._orient()

    def _orient(self) -> None:
        """The sights that set a station up may count from the backsight, while all later ones are azimuths."""
        shot = self.recorder.shots[-1]
        turn = math.remainder(self.expected - shot.direction + math.pi * (shot.zenith > math.pi), 2 * math.pi)
        if shot.target == self.backsight and not self.turn and abs(turn) > CLEAR_JUMP:
            self.turn = turn
        self.recorder.shots[-1] = replace(shot, direction=shot.direction + (self.turn or 0.0))

    def _take_time(self, clock: str) -> None:
        """A sight has no date, so an earlier time of day is on the next one."""
        with suppress(ValueError):
            if before := self.recorder.time:
                time = datetime.combine(before.date(), datetime.strptime(clock, "%H:%M:%S").time())
                self.recorder.time = time + timedelta(days=before - time > timedelta(hours=2))
                self.recorder.date = self.recorder.date or time.date().isoformat()


def read_nikon(recorder: Recorder) -> None:
    reader = _Reader(recorder)
    for line in recorder.lines():
        cells = [cell.strip() for cell in line.split(",")]
        if cells != ["\x1a"]:
            recorder.attempt(partial(reader.read, cells[0], cells), cells[0] == "ST")
    recorder.say_corrections(prism_by_instrument(), air_by_instrument())
