"""Sokkia SDR33 and SDR2x: a record a line, in fields of fixed width."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from functools import partial

from ...common.language import tr
from ...network.atmosphere import STANDARD_HUMIDITY, correction_ppm, is_air, refractivity
from ...network.instrument import Instrument
from ...network.units import DEGREE, GON, LENGTH_UNITS, MILLIMETRE
from .field_book import Shot
from .recorder import DamagedError, Recorder, air_by_instrument, number_of, prism_by_instrument

START = re.compile(r"^\W*00[A-Z]{2}SDR[23]", re.MULTILINE)
_ANGLES = {"1": DEGREE, "2": GON, "3": math.pi / 3200}
_LENGTHS = {"1": "m", "2": "ft", "3": "us-ft"}
_HECTOPASCALS = {"1": 1.333224, "2": 33.8639, "3": 1.0}
_STATE = {"00", "01", "02", "03", "05"}
_SILENT = {"06", "12", "13"}  # a grid's scale, the head of a set, and notes
# By the names of their instruments: the air in which each make corrects by nothing, in °C, hPa and per cent.
_NIKON, _SOKKIA = re.compile("NIKON|FOCUS|SPECTRA|DTM|NPL"), re.compile(r"SOKKIA|SET|[CFS]X-?\d|SRX|NET|I[MX]-?\d")
_NIKON_AIR, _SOKKIA_AIR, _LEICA_AIR = (20.0, 1013.25, 50.0), (15.0, 1013.0, 50.0), (12.0, 1013.25, STANDARD_HUMIDITY)
_PRISM = re.compile(r"(?:^13PC.*:|Prism:)\s*(-?\d{1,3}(?:\.\d*)?)(?:\s|$)")


class _Reader:
    def __init__(self, recorder: Recorder) -> None:
        self.recorder, self.line, self.flags = recorder, "", ""
        self.name_width, self.width, self.from_horizon = 16, 16, False
        self.corrects_air, self.ppm, self.constant, self.applied = False, 0.0, 0.0, math.nan
        self.added_air = self.added_constant = False
        self.make = ""
        self.means: list[Shot] = []

    @property
    def reference_air(self) -> tuple[float, float, float]:
        return _NIKON_AIR if _NIKON.search(self.make) else _SOKKIA_AIR if _SOKKIA.search(self.make) else _LEICA_AIR

    def read(self, line: str) -> None:
        recorder, kind, self.line = self.recorder, line[:2], line
        if kind == "00":
            self._header()
        elif not self.flags:
            raise DamagedError
        elif kind == "01":
            self.make = line[4:50].upper()
            self.from_horizon = line[50:51] == "2"
            self.constant = number_of((line[51:].split() or ["0"])[-1]) * MILLIMETRE
        elif kind == "10":
            self.corrects_air = line[22:23] == "2"
        elif kind == "05":
            self._air()
        elif kind == "03":
            recorder.target_height = self._numbers(0, 1, True)[0] * self.unit
        elif kind in ("02", "08"):
            self._point(kind == "02")
        elif kind == "07":
            recorder.circle += 1
            if self._name(0) == recorder.station:
                azimuth, reading = (number * self.angle for number in self._numbers(2, 2))
                recorder.backsight(line[4 + self.name_width :][: self.name_width].strip(), reading, azimuth)
        elif kind == "09":
            self._sight()
        elif kind == "11" or line[:4] in ("13F1", "13F2"):
            recorder.leave_out(tr("derived values, or readings kept as a note"))
        elif kind == "13" and (prism := _PRISM.search(line)):
            self.applied = float(prism[1]) * MILLIMETRE
        elif kind not in _SILENT:
            recorder.leave_unread(kind)

    def _header(self) -> None:
        """Its last six digits are the units of angle, length, pressure and temperature, and two options."""
        flags = self.line.rstrip()[-6:]
        if not re.fullmatch("[1-3][1-3][1-3][12][12]1", flags):
            raise DamagedError
        self.flags, self.angle, self.unit = flags, _ANGLES[flags[0]], LENGTH_UNITS[_LENGTHS[flags[1]]]
        self.name_width, self.width = (4, 10) if self.line[4:8] == "SDR2" else (16, 16)

    def _name(self, number: int) -> str:
        name = self.line[4 + number * self.name_width :][: self.name_width].strip()
        if not name:
            raise DamagedError
        return name

    def _numbers(self, names: int, count: int, last_is_needed: bool = False) -> list[float]:
        start = 4 + names * self.name_width
        numbers = [number_of(self.line[start + place * self.width :][: self.width]) for place in range(count)]
        if last_is_needed and math.isnan(numbers[-1]):
            raise DamagedError
        return numbers

    def _air(self) -> None:
        pressure, temperature = self._numbers(0, 2, True)
        pressure *= _HECTOPASCALS[self.flags[2]]
        temperature = (temperature - 32) / 1.8 if self.flags[3] == "2" else temperature
        if not is_air(temperature, pressure, STANDARD_HUMIDITY):
            raise DamagedError
        instrument = self.recorder.options.instrument or Instrument()
        reference = instrument.reference_ppm or refractivity(instrument.wavelength_nm, *self.reference_air)
        self.ppm = correction_ppm(
            replace(instrument, reference_ppm=reference), temperature, pressure, self.reference_air[2]
        )

    def _point(self, occupied: bool) -> None:
        first, second, up, *height = (number * self.unit for number in self._numbers(1, 3 + occupied))
        self.recorder.place(self._name(0), *((first, second) if self.flags[4] == "2" else (second, first)), up)
        if occupied:
            if len(self.line) < 4 + self.name_width + 3 * self.width:
                raise DamagedError
            self.recorder.set_up(self._name(0))
            self.recorder.height = 0.0 if math.isnan(height[0]) else height[0]

    def _sight(self) -> None:
        """The logger adds what its records give, unless a note says that the instrument has done so."""
        recorder, (slope, vertical, direction) = self.recorder, self._numbers(2, 3, True)
        if self._name(0) != recorder.station:
            recorder.leave_out(tr("taken from a station that has no record of its own"))
            return
        constant = 0.0 if self.applied == self.constant else self.constant
        ppm, recorder.prism = (
            self.ppm * self.corrects_air,
            constant + (0.0 if math.isnan(self.applied) and constant else self.applied),
        )
        zenith = (math.pi / 2 - vertical * self.angle) % (2 * math.pi) if self.from_horizon else vertical * self.angle
        if self.line[2:4] == "MC":
            self._mean(direction * self.angle, zenith, slope * self.unit)
            return
        if slope > 0:
            self.added_air, self.added_constant = self.added_air or bool(ppm), self.added_constant or bool(constant)
        slope = slope * self.unit * (1 + 1e-6 * ppm) + constant if slope else math.nan
        recorder.sight(self._name(1), direction * self.angle, zenith, slope)

    def _mean(self, direction: float, zenith: float, slope: float) -> None:
        """It is corrected already. Sokkia's is also oriented and runs from mark to mark, while Nikon's is a sight."""
        count = len(self.recorder.shots)
        self.recorder.sight(self._name(1), direction, zenith, slope)
        for shot in self.recorder.shots[count:]:
            reduced = replace(shot, station_height=0.0, target_height=0.0, circle=-1 - shot.circle)
            self.means.append(shot if _NIKON.search(self.make) else reduced)
        del self.recorder.shots[count:]

    def take_means(self) -> None:
        """Beside the readings that it comes from, a mean would count them twice."""
        recorder = self.recorder
        read = {(shot.setup, shot.target) for shot in recorder.shots}
        for mean in self.means:
            recorder.line = mean.line
            if (mean.setup, mean.target) in read:
                recorder.leave_out(tr("derived values, or readings kept as a note"))
            else:
                recorder.shots.append(mean)
        recorder.shots.sort(key=lambda shot: (shot.setup, shot.circle < 0, shot.line))
        if any(shot.circle < 0 for shot in recorder.shots):
            text = tr("{file}: its records 09MC were taken as reduced from mark to mark.", file=recorder.name)
            recorder.log.add("corrections_assumed", text)


def read_sdr(recorder: Recorder) -> None:
    reader = _Reader(recorder)
    for line in recorder.lines():
        if not re.fullmatch(r"\W*\d{0,5}\s*", line):  # the checksum at the end
            recorder.attempt(partial(reader.read, line), line[:2] in _STATE)
    reader.take_means()
    recorder.in_feet = reader.flags[1:2] == "2"
    air = tr(
        "The distances were corrected for the recorded air, as the job asks. Delete the records 05 if they hold that "
        "already."
    )
    if not (recorder.options.instrument and recorder.options.instrument.reference_ppm):
        temperature, pressure, _ = reader.reference_air
        air += " " + tr(
            "The instrument was taken to need no correction at {temperature:g} °C and {pressure:g} hPa.",
            temperature=temperature,
            pressure=pressure,
        )
    recorder.say_corrections(
        tr(
            "The prism constant of the instrument record was added to the distances. Set it to 0 there if they hold it "
            "already."
        )
        if reader.added_constant
        else prism_by_instrument(),
        air if reader.added_air else air_by_instrument(),
        assumed=reader.added_constant or reader.added_air,
    )
