"""Carlson and TDS raw data: a record a line, and fields that begin with their names."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from functools import partial

from ...common.language import tr
from ...network.units import GON, LENGTH_UNITS, MILLIMETRE
from .recorder import DamagedError, Recorder, air_by_instrument, angle_of, number_of, prism_by_instrument

START = re.compile(r"^(?:--)?(?:JB,NM|MO,AD\d|OC,OP[^,]*,N )", re.MULTILINE)
_SIGHTS = {"TR", "SS", "OB", "BD", "BR", "FD", "FR", "RB", "RF"}
_STATE = {"MO", "OC", "BK", "LS"}
_TIME = "%m-%d-%Y %H:%M:%S"
_UNITS = {"0": "ft", "1": "m", "2": "us-ft"}
_PRISM = re.compile(r"--P\.C\. mm Applied:\s*(-?\d{1,3}(?:\.\d*)?)")
_BEARING = re.compile(r"([NS])\s*([\d.]+)\s*([EW])")


class _Reader:
    def __init__(self, recorder: Recorder) -> None:
        self.recorder, self.unit, self.in_gon, self.by_azimuth = recorder, math.nan, False, False
        self.fields: dict[str, str] = {}

    def read(self, kind: str, rest: str) -> None:
        recorder = self.recorder
        cells = [cell.strip() for cell in rest.partition(",--")[0].split(",")]
        self.fields = fields = {cell[:2].strip(): cell[2:].strip() for cell in cells}
        if kind == "JB":
            with suppress(ValueError):
                recorder.time = datetime.strptime(f"{fields.get('DT')} {fields.get('TM', '0:0:0')}", _TIME)
                recorder.date = recorder.date or recorder.time.date().isoformat()
        elif kind == "MO":
            self._mode()
        elif kind in _SIGHTS:
            self._sight()
        elif kind in ("OC", "BK"):
            self._occupy(fields.get("OP", ""))
            recorder.circle += 1
            if fields.get("BC"):
                azimuth = self._angle(fields["BS"]) if fields.get("BS") else math.nan
                recorder.backsight(fields.get("BP", ""), self._angle(fields["BC"]), azimuth)
        elif kind == "LS":
            if not fields.keys() & {"HI", "HR"}:
                raise DamagedError
            recorder.height = self._length("HI", recorder.height)
            recorder.target_height = self._length("HR", recorder.target_height)
        elif rest.startswith(("HI", "HR")):
            raise DamagedError
        elif kind == "GPS":
            recorder.leave_out(tr("GNSS positions, of which only the grid coordinates are read"))
        elif kind not in ("SP", "AP", "GS"):
            recorder.leave_unread(kind[:3])
        if kind in ("OC", "SP", "AP", "GS"):
            recorder.place(fields.get("PN", fields.get("OP", "")), *map(self._length, ("E", "N", "EL")))

    def _mode(self) -> None:
        if self.fields.get("UN") not in _UNITS or self.fields.get("AU", "0") not in ("0", "1"):
            raise DamagedError
        self.unit, self.in_gon = LENGTH_UNITS[_UNITS[self.fields["UN"]]], self.fields.get("AU") == "1"
        if number_of(self.fields.get("EO", "").strip() or "0"):
            text = tr(
                "the file has an offset of the distance meter, which was not applied. Check that the distances hold it."
            )
            self.recorder.log.add("corrections_assumed", str(self.recorder.error(text)), doubt=True)

    def _occupy(self, station: str) -> None:
        if not station:
            raise DamagedError
        if station != self.recorder.station:
            self.recorder.set_up(station)

    def _length(self, key: str, default: float = math.nan) -> float:
        if key not in self.fields:
            return default
        if math.isnan(self.unit):
            raise self.recorder.error(
                tr(
                    "no record before this one gives the units. Add one, such as MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0 for "
                    "metres and degrees."
                )
            )
        return number_of(self.fields[key]) * self.unit

    def _angle(self, text: str) -> float:
        if math.isnan(angle := angle_of(text, GON if self.in_gon else None)):
            raise DamagedError
        return angle

    def _direction(self) -> float:
        """Azimuths count from north and the other angles from the backsight, so they share no orientation."""
        fields, by_azimuth = self.fields, bool(self.fields.keys() & {"AZ", "BR"})
        self.recorder.circle, self.by_azimuth = self.recorder.circle + (by_azimuth != self.by_azimuth), by_azimuth
        for key, start, sign in (("AR", 0, 1), ("AZ", 0, 1), ("AL", 0, -1), ("DR", math.pi, 1), ("DL", math.pi, -1)):
            if key in fields:
                return start + sign * self._angle(fields[key])
        if (bearing := _BEARING.fullmatch(fields.get("BR", ""))) is None:
            raise DamagedError
        sign = 1 if bearing[1] + bearing[3] in ("NE", "SW") else -1
        return (bearing[1] == "S") * math.pi + sign * self._angle(bearing[2])

    def _sight(self) -> None:
        recorder, fields = self.recorder, self.fields
        slope, level, rise = map(self._length, ("SD", "HD", "CE"))
        if "ZE" in fields or "VA" in fields:
            zenith = (
                self._angle(fields["ZE"])
                if "ZE" in fields
                else (math.pi / 2 - self._angle(fields["VA"])) % (2 * math.pi)
            )
        elif level > 0 and math.isfinite(rise):
            zenith = math.atan2(level, rise)
        elif slope > abs(rise):
            zenith = math.acos(rise / slope)
        elif "HD" in fields:
            zenith = math.nan
        else:
            raise DamagedError
        if slope == 0 and abs(zenith - math.pi / 2) < 1e-12:  # what the logger writes for a backsight by eye
            zenith = math.nan
        self._occupy(fields.get("OP", ""))
        recorder.target_height = self._length("HR", recorder.target_height)
        recorder.sight(fields.get("FP", fields.get("BP", "")), self._direction(), zenith, slope, level)


def read_rw5(recorder: Recorder) -> None:
    """Remarks begin with two dashes. They hold the means of the sets, which would count each reading twice."""
    reader, stamp, last_record = _Reader(recorder), dict[str, str](), 0
    for line in map(str.strip, recorder.lines()):
        if prism := _PRISM.match(line):
            recorder.prism = float(prism[1]) * MILLIMETRE
        elif line.startswith(("--DT", "--TM")):
            stamp[line[2:4]] = line[4:]
            with suppress(KeyError, ValueError):
                recorder.time = datetime.strptime(f"{stamp['DT']} {stamp['TM']}", _TIME)
                # Loggers stamp a sight after it.
                if recorder.shots and recorder.shots[-1].line == last_record:
                    recorder.shots[-1] = replace(recorder.shots[-1], time=recorder.time)
        elif not line.startswith("--") or line.startswith(("--JB,", "--MO,", "--GS,")):
            (kind, _, rest), last_record = line.removeprefix("--").partition(","), recorder.line
            recorder.attempt(partial(reader.read, kind, rest), kind in _STATE or rest.startswith(("HI", "HR")))
    recorder.say_corrections(prism_by_instrument(), air_by_instrument())
