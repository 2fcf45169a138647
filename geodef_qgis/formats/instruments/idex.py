"""Leica IDEX: nested sections. A table names its columns in its head, and each of its rows ends with a semicolon."""

from __future__ import annotations

import csv
import math
import re
from contextlib import suppress
from datetime import datetime
from functools import partial

from ...common.language import tr
from ...network.units import DEGREE, GON, LENGTH_UNITS
from .recorder import DamagedError, Recorder, air_by_instrument, angle_of, number_of, prism_by_instrument

START = re.compile(r"\A\s*HEADER\s+VERSION\s")
_TABLE = re.compile(r"(\w+)\s*\(([^()]*)\)")
_ANGLES = {"DMS": None, "GRADS": GON, "GON": GON, "DEGREES": DEGREE, "RADIANS": 1.0, "MILS": math.pi / 3200}
_LENGTHS = {
    "METRE": "m",
    "METER": "m",
    "FOOT": "ft",
    "FEET": "ft",
    "INTFOOT": "ft",
    "USFOOT": "us-ft",
    "USFEET": "us-ft",
}
_HARMLESS = ("ELEMENTS", "ANNOTATIONS", "THEMINFO", "CODES")  # the air, which is in the distances; and codes
_DAYS = {"DMY": "%d-%m-%Y", "MDY": "%m-%d-%Y", "YMD": "%Y-%m-%d"}


class _Reader:
    def __init__(self, recorder: Recorder) -> None:
        self.recorder, self.settings = recorder, dict[str, str]()
        self.table, self.columns = "", list[str]()
        self.points: dict[str, list[float]] = {}  # by the instrument's own count
        self.prisms: dict[str, float] = {}

    def read(self, line: str) -> None:
        key, *value = line.rstrip(";").split(None, 1) or [""]
        if head := _TABLE.fullmatch(line):
            self.table, self.columns = head[1].upper(), [title.strip().lower() for title in head[2].split(",")]
        elif key == "END":
            self.table = ""
            if value == ["SETUP"]:
                self._set_up()
        elif self.table:
            cells = [
                cell.strip().strip('"')
                for cell in next(csv.reader([line[:-1].replace("\t", " ")], skipinitialspace=True))
            ]
            if len(cells) != len(self.columns) or not line.endswith(";"):
                raise DamagedError
            self._row(dict(zip(self.columns, cells)))
        elif key[:1].isalpha():
            self.settings[key] = "".join(value).strip().strip('"')
        else:
            raise DamagedError

    def _set_up(self) -> None:
        name, height, number = (self.settings.pop(key, "") for key in ("STN_ID", "INST_HT", "STN_NO"))
        if not name or not height:
            raise DamagedError
        self.recorder.set_up(name)
        self.recorder.height = self._length(height)
        self.recorder.own_place(name, *self.points.get(number, [math.nan] * 3))

    def _row(self, row: dict[str, str]) -> None:
        if self.table == "POINTS":
            place = [self._length(row.get(key, "")) for key in ("east", "north", "elevation")]
            self.points[row.get("pointno", "")] = place
            # Each station may have a system of its own, so measured points and origins give no approximations.
            if math.isfinite(place[0]) and any(place[:2]) and row.get("class") != "MEAS":
                self.recorder.place(row.get("pointid", ""), *place)
        elif self.table == "INSTRUMENTS":
            self.settings["V_TYPE"] = row.get("v_type", "ZENITH")
        elif self.table == "CONFIGS":
            self.prisms[row.get("cfgno", "")] = self._length(row.get("addconst", ""))
        elif self.table == "SLOPE":
            self._sight(row)
        elif self.table not in _HARMLESS:
            self.recorder.leave_unread(self.table)

    def _sight(self, row: dict[str, str]) -> None:
        recorder, name, unit = self.recorder, row.get("tgtid", ""), _ANGLES[self._setting("ANGULAR", _ANGLES)]
        direction, zenith = (angle_of(row.get(key, ""), unit) for key in ("hz", "vz"))
        if self.settings.get("V_TYPE", "ZENITH") != "ZENITH":
            zenith = (math.pi / 2 - zenith) % (2 * math.pi)
        with suppress(ValueError, KeyError):
            form = _DAYS[self.settings.get("TIME", "DMY")] + "/%H:%M:%S"
            recorder.time = datetime.strptime(row["date"].partition(".")[0], form)
            recorder.date = recorder.date or recorder.time.date().isoformat()
        recorder.target_height = self._length(row.get("refht", ""))
        recorder.prism = self.prisms.get(row.get("cfgno", ""), math.nan)
        recorder.sight(name, direction, zenith, self._length(row.get("sdist", "")))
        recorder.own_place(name, *self.points.get(row.get("tgtno", ""), [math.nan] * 3))

    def _setting(self, key: str, choices: dict) -> str:
        if (word := re.sub("[^A-Z]", "", self.settings.get(key, "").upper())) not in choices:
            text = tr(
                "no remark “{title}” before this line names a known unit. Export the file with its head.", title=key
            )
            raise self.recorder.error(text)
        return word

    def _length(self, text: str) -> float:
        word = self._setting("LINEAR", _LENGTHS)
        self.recorder.in_feet |= word in ("FOOT", "FEET")
        return number_of(text) * LENGTH_UNITS[_LENGTHS[word]]


def read_idex(recorder: Recorder) -> None:
    reader = _Reader(recorder)
    for line in map(str.strip, recorder.lines()):
        if len(line) > 10_000:
            raise recorder.error(
                tr("this record is cut short or garbled, and those after it depend on it. Correct it.")
            )
        # A station's record among the sights shows that the end of their table is lost.
        recorder.attempt(partial(reader.read, line), not reader.table or line.startswith(("SETUP", "STN_")))
    if reader.table:
        recorder.leave_out(tr("cut short or garbled"))
    recorder.say_corrections(prism_by_instrument(), air_by_instrument())
