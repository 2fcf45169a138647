"""Zeiss and Trimble M5, from total stations and DiNi levels. A line has a label and three values with their units."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from functools import partial

from ...common.language import tr
from ...network.units import DEGREE, GON, LENGTH_UNITS
from .recorder import DamagedError, Recorder, air_by_instrument, angle_of, number_of, prism_by_instrument
from .staffs import Height, SetUp, Staff

START = re.compile(r"^\W*For[ _]M5\s*\|", re.MULTILINE)
_VALUE = re.compile(r"\s*([A-Za-z][\w]?)\s+(\S+?)(?:\s+(\S+))?\s*")
_ANGLES = {"gon": GON, "grd": GON, "deg": DEGREE, "mil": math.pi / 3200, "dms": None}
_ALIASES = {"D": "SD", "Lr": "Rb", "Lv": "Rf", "Lz": "Rz"}
_MEASURED = {"SD", "HD", "Hz", "Rb", "Rf", "Rz", "R"}
_PLANS = (("Y", "X"), ("y", "x"), ("E", "N"))
# Where the point lies from its prism: further, to the right, and along the sight. Tl is a prism left of the point.
_OFFSETS = {"Tv": (1, 0, 0), "Th": (-1, 0, 0), "Tl": (0, 1, 0), "Tr": (0, -1, 0), "Ts": (0, 0, 1)}
_KNOWN = {*_MEASURED, *_OFFSETS, "V1", "V2", "V3", "V4", "h", "Y", "X", "y", "x", "E", "N", "Z", "z", "th", "ih", "Om"}
_DERIVED = {
    "dy",
    "dx",
    "dz",
    "dl",
    "dq",
    "dr",
    "de",
    "dn",
    "da",
    "vy",
    "vx",
    "vz",
    "Sh",
    "Db",
    "Df",
    "sR",
    "m",
    "e",
    "n",
}
_TO_SET_OUT = ("!", "%")
_HEADER_VALUE = re.compile(r"\s*(\d\d)\s(.*)")
_CODE_COLUMN, _NUMBER_COLUMN = "21", "22"
_STATE = re.compile(r"\|\s*(?:ih|th|Om|T[vhlrs]|2[12])\s")

Values = dict[str, tuple[str, str]]


def _values(blocks: list[str]) -> Values:
    values = {}
    for block in filter(str.strip, blocks):
        if header := _HEADER_VALUE.fullmatch(block):
            values[header[1]] = header[2].strip(), ""
        elif match := _VALUE.fullmatch(block):
            values[_ALIASES.get(match[1], match[1])] = match[2], (match[3] or "").lower()
        else:
            raise DamagedError
    if "E" in values and "N" not in values:  # in German, the horizontal distance
        values["HD"] = values.pop("E")
    return values


def _length(values: Values, key: str, default: float = math.nan) -> float:
    if key not in values:
        return default
    text, unit = values[key]
    if unit not in LENGTH_UNITS:
        raise DamagedError
    return number_of(text) * LENGTH_UNITS[unit]


def _angle(values: Values, key: str) -> float:
    if key not in values:
        return math.nan
    text, unit = values[key]
    if unit not in _ANGLES:
        raise DamagedError
    return angle_of(text, _ANGLES[unit])


def _zenith(values: Values) -> float:
    """V2 and V3 count from the horizon, and V4 is a slope in per cent."""
    if "V4" in values:
        return math.pi / 2 - math.atan(number_of(values["V4"][0]) / 100)
    upward = next((key for key in ("V2", "V3") if key in values), None)
    return (math.pi / 2 - _angle(values, upward)) % (2 * math.pi) if upward else _angle(values, "V1")


class _Reader:
    """While a station is being set up, its backsights come first, and its name, orientation and height after them."""

    def __init__(self, recorder: Recorder) -> None:
        self.recorder, self.setting_up, self.first_shot, self.unmeasured = recorder, False, 0, False
        self.run, self.closed = 0, True
        self.columns: tuple[int, int] | None = None  # of the code and the number in a label
        self.offset: list[float] | None = None

    def read(self, line: str) -> None:
        recorder, blocks = self.recorder, line.split("|")
        if len(blocks) < 7:
            raise DamagedError
        kind, label, values = blocks[2][:3].strip(), blocks[2][4:], _values(blocks[3:6])
        if "#####" in label:
            recorder.leave_out(tr("marked as repeated or deleted"))
        elif blocks[6].strip() == "e" and values.keys() & _MEASURED:
            recorder.leave_out(tr("flagged by the instrument as an error"))
        elif blocks[6].strip() == "e" and _STATE.search(line):
            raise DamagedError
        else:
            self._settings(values)
            self._record(kind, label, values)

    def _record(self, kind: str, label: str, values: Values) -> None:
        code, name = self._code_and_number(label)
        if values.keys() & {"Rb", "Rf", "Rz", "R"}:
            self._staff(label[:8].strip(), values)
        elif kind in ("TI", "TO"):
            self._remark(label.upper())
        elif kind.startswith("KD"):
            self.closed = self.closed or self._is_complete()
        elif code in _TO_SET_OUT:
            self.recorder.leave_out(tr("values to be set out, which are no measurements"))
        elif name:
            self._point(code, name, values)
        elif values.keys() & _MEASURED:
            raise DamagedError
        if kind.startswith("KD") and "Z" in values and "dz" not in values:
            mark = label[:8].strip()
            self.recorder.own_heights.append(
                Height(self.recorder.line, "" if mark == "0" else mark, _length(values, "Z"))
            )

    def _code_and_number(self, label: str) -> tuple[str, str]:
        """The user sets their order, and the header tells it. Without one, the number comes last."""
        if self.columns is None:
            *code, number = label.split() or [""]
            return " ".join(code), number
        return label[self.columns[0] :][:5].strip(), label[self.columns[1] :][:12].strip()

    def _settings(self, values: Values) -> None:
        recorder = self.recorder
        if _CODE_COLUMN in values and _NUMBER_COLUMN in values:
            code, number = (number_of(values[key][0]) for key in (_CODE_COLUMN, _NUMBER_COLUMN))
            if not (1 <= code <= 27 and 1 <= number <= 27):
                raise DamagedError
            self.columns = int(code) - 1, int(number) - 1
        recorder.target_height = _length(values, "th", recorder.target_height)
        recorder.prism, recorder.height = _length(values, "PC", recorder.prism), _length(values, "ih", recorder.height)
        if self.unmeasured and values.keys() & {"ih", "Om"}:
            turn = _angle(values, "Om") if "Om" in values else 0.0
            recorder.shots[self.first_shot :] = [
                replace(shot, station_height=recorder.height, direction=shot.direction + turn)
                for shot in recorder.shots[self.first_shot :]
            ]
        elif "Om" in values:
            recorder.circle += 1

    def _remark(self, text: str) -> None:
        if re.search(r"START-LINE|ZUGANFANG|LINIENANFANG", text):
            self.run, self.closed = self.run + 1, True
        elif re.search(r"(?<!EL-)(?<!EL )\bSTAT", text) and not re.search("REPEAT|WIEDERH", text):
            self._begin_station()
        elif self.setting_up and "POLAR" in text:
            self.name_station("")

    def _begin_station(self) -> None:
        self.recorder.set_up(f"STATION@{self.recorder.line}")
        self.setting_up, self.unmeasured, self.first_shot = True, True, len(self.recorder.shots)

    def name_station(self, name: str) -> None:
        recorder, self.setting_up = self.recorder, False
        if not name:
            text = tr(
                "no station is named, so the measurements from here on were taken from one called {id}.",
                id=recorder.station,
            )
            recorder.log.add("station_assumed", str(recorder.error(text)), [recorder.station])
            return
        earlier, recorder.station = recorder.shots[self.first_shot :], name
        recorder.shots[self.first_shot :] = [replace(shot, station=name) for shot in earlier if shot.target != name]

    def _point(self, code: str, name: str, values: Values) -> None:
        recorder = self.recorder
        for key in sorted(values.keys() - _KNOWN - _DERIVED):
            recorder.leave_unread(key)
        for key in values.keys() & _OFFSETS.keys():
            self.offset = [share * _length(values, key) for share in _OFFSETS[key]]
        if values.keys() & _MEASURED:
            count, offset, self.offset = len(recorder.shots), self.offset, None
            slope, level = _length(values, "SD"), _length(values, "HD")
            # A backsight without a distance comes before its target height.
            zenith = math.nan if self.setting_up and math.isnan(slope) else _zenith(values)
            self.unmeasured &= self.setting_up
            recorder.sight(name, _angle(values, "Hz"), zenith, slope, level, _length(values, "h"))
            if offset and len(recorder.shots) > count:
                recorder.offset(*offset)
        east, north = next((pair for pair in _PLANS if pair[0] in values), _PLANS[0])
        if east in values:
            sighted = bool(recorder.shots) and recorder.shots[-1].target == name and not self.setting_up
            if code == "S" and not sighted:
                if not self.setting_up:
                    self._begin_station()
                self.name_station(name)
            place = [_length(values, key) for key in (east, north, "Z")]
            recorder.own_place(name, *place)
            # Each station may have a system of its own, so only the first gives approximations.
            if recorder.setup <= 1:
                recorder.place(name, *place)

    def _is_complete(self) -> bool:
        return bool(self.recorder.levelled and self.recorder.levelled[-1].back and self.recorder.levelled[-1].fore)

    def _staff(self, name: str, values: Values) -> None:
        setups, key = self.recorder.levelled, next(key for key in ("Rb", "Rf", "Rz", "R") if key in values)
        staff = Staff(self.recorder.line, "" if name == "0" else name, _length(values, key), _length(values, "HD", 0.0))
        if key == "R":
            # Outside a line, it is the backsight of the intermediate sights that follow.
            self.run, self.closed = self.run + 1, True
            setups.append(SetUp(self.run, [staff]))
            return
        if key == "Rz":
            if not setups or not setups[-1].back:
                self.recorder.leave_out(tr("a staff reading outside a levelling line"))
            else:
                setups[-1].sides.setdefault(staff.name or f"0@{staff.line}", []).append(staff)
            return
        own = (setups[-1].back if key == "Rb" else setups[-1].fore) if setups else []
        follows_sides = key == "Rb" and own and setups[-1].sides and not setups[-1].fore
        if (
            self.closed
            or follows_sides
            or (own and (own[0].name != staff.name or (len(own) > 1 and self._is_complete())))
        ):
            setups.append(SetUp(self.run))
        (setups[-1].back if key == "Rb" else setups[-1].fore).append(staff)
        self.closed = False


def read_m5(recorder: Recorder) -> None:
    reader = _Reader(recorder)
    for line in recorder.lines():
        if line.strip() != "END":
            recorder.in_feet |= " ft " in line
            sets_state = bool(_STATE.search(line)) or (reader.setting_up and bool(re.search(r" S[ |]", line)))
            recorder.attempt(partial(reader.read, line), sets_state)
    if reader.setting_up:
        reader.name_station("")
    recorder.say_corrections(prism_by_instrument(), air_by_instrument())
