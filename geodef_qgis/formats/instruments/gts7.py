"""Topcon GTS-7: a keyword and its fields on each line. A sight names its target first, and has its readings next."""

from __future__ import annotations

import math
import re
from functools import partial

from ...common.language import listing, tr
from ...network.units import GON, LENGTH_UNITS
from .recorder import DamagedError, Recorder, air_by_instrument, angle_of, number_of, prism_by_instrument

START = re.compile(r"\AGTS-7\d\d|^UNITS +[MF],[DG]\b|^STN {5}[^,\n]+,[\d.]+,", re.MULTILINE)
_TARGETS = ("BS", "FS", "SS", "RES_OBS")
_READINGS = {"HV": 2, "SD": 3, "HD": 3}  # with their numbers of fields
_HARMLESS = ("JOB", "NAME", "INST", "SCALE", "ATMOS", "TEMP", "NOTE", "CTL", "MLM", "PTL_OFF")


class _Reader:
    def __init__(self, recorder: Recorder) -> None:
        self.recorder, self.units = recorder, ""
        self.target = self.subject = self.day = ""
        self.days: dict[tuple[str, str], dict[str, None]] = {}

    def read(self, kind: str, cells: list[str]) -> None:
        recorder = self.recorder
        if kind == "UNITS":
            self.units = "".join(cell[:1] for cell in cells[:2]).upper()
            if not re.fullmatch("[MF][DG]", self.units):
                raise DamagedError
            recorder.in_feet |= self.units[0] == "F"
        elif kind == "DATE":
            self.day = cells[0]
        elif kind == "STN":
            if len(cells) < 2 or not cells[0]:
                raise DamagedError
            recorder.set_up(cells[0])
            recorder.height, self.subject, self.target = self._length(cells[1]), cells[0], ""
        elif kind == "BKB":
            recorder.circle, self.subject = recorder.circle + 1, cells[0]
            azimuth, reading = map(self._angle, [*cells, "", ""][1:3])
            recorder.backsight(cells[0], reading, azimuth)
        elif kind in _TARGETS:
            self._aim(cells)
        elif kind in _READINGS:
            self._sight(kind, cells)
        elif kind == "XYZ" and len(cells) > 2:
            place = list(map(self._length, cells[:3]))
            recorder.place(self.subject, *place)
            recorder.own_place(self.subject, *place)
        elif kind == "OFFSET" and recorder.shots and recorder.shots[-1].target == self.target:
            recorder.shots.pop()
            recorder.leave_out(tr("a sight with an offset"))
        elif kind not in _HARMLESS:
            self.target = ""  # it may be the damaged name of the next readings
            recorder.leave_unread(kind)

    def _aim(self, cells: list[str]) -> None:
        self.target = ""
        self.recorder.target_height = self._length(cells[1]) if cells[1:2] not in ([], [""]) else math.nan
        self.target = self.subject = cells[0]

    def _sight(self, kind: str, cells: list[str]) -> None:
        recorder = self.recorder
        if len(cells) < _READINGS[kind]:
            raise DamagedError
        if kind == "HD":
            level, rise = map(self._length, cells[1:3])
            zenith, slope = math.atan2(level, rise), math.hypot(level, rise)
        else:
            zenith, slope = self._angle(cells[1]), self._length(cells[2]) if kind == "SD" else math.nan
        direction = self._angle(cells[0])
        if kind == "HV" and math.isnan(recorder.target_height):
            direction, zenith, recorder.target_height = direction - math.pi * (zenith > math.pi), math.nan, 0.0
        recorder.sight(self.target, direction, zenith, slope)
        self.days.setdefault((recorder.station, self.target), {})[self.day] = None

    def _require_units(self) -> str:
        if not self.units:
            raise self.recorder.error(tr("no record before this one gives the units. Add one, such as UNITS M,D."))
        return self.units

    def _length(self, text: str) -> float:
        return number_of(text) * LENGTH_UNITS["m" if self._require_units()[0] == "M" else "ft"]

    def _angle(self, text: str) -> float:
        return angle_of(text, GON if self._require_units()[1] == "G" else None)


def read_gts7(recorder: Recorder) -> None:
    """Its dates do not say which number is the year, so they date nothing."""
    reader = _Reader(recorder)
    for number, line in enumerate(recorder.lines()):
        kind, *rest = line.split(None, 1)
        if number or (kind.isupper() and not kind.startswith("GTS")):  # the first line names the program
            cells = [cell.strip() for cell in "".join(rest).split(",")]
            recorder.attempt(partial(reader.read, kind, cells), kind in ("UNITS", "STN"))
    repeated = [list(days) for days in reader.days.values() if len(days) > 1]
    if 2 * len(repeated) > len(reader.days):
        text = tr(
            "{file} repeats its sights on {dates}, and all were taken as one epoch. Split the file.",
            file=recorder.name,
            dates=listing(repeated[0], 4),
        )
        recorder.log.add("mixed_epochs", text)
    recorder.say_corrections(prism_by_instrument(), air_by_instrument())
