"""The records of a Leica GSI file as a field book."""

from __future__ import annotations

import math

from ...common.language import listing, tr
from ...common.log import Log
from ..text import read_text
from .field_book import Shot
from .gsi_levelling import read_levelling
from .gsi_words import Record, read_records, without_doubles
from .recorder import Recorder, air_by_instrument, prism_by_instrument

_STATION_CODES = {"2", "21", "ST", "STN", "STAT", "STATION"}
_TARGET_HEIGHT_CODES = {"3", "13", "TH", "HT", "HR"}
_HIGHEST_POLE = 10.0
_STAFF_WORDS = range(330, 337)
_READ_WORDS = {11, 16, 17, 18, 19, 21, 22, 31, 32, 33, *range(41, 50), 51, 58, *range(81, 89), *_STAFF_WORDS}
# The instrument's own number and settings, remarks, and what it derives from the readings.
_HARMLESS_WORDS = {
    12,
    13,
    25,
    34,
    35,
    36,
    37,
    38,
    39,
    52,
    53,
    59,
    *range(71, 80),
    95,
    290,
    *range(370, 400),
    *range(500, 1000),
}


class _TotalStation:
    def __init__(self, records: list[Record], recorder: Recorder) -> None:
        self.recorder, self.log, self.ids = recorder, recorder.log, {record.text(11) for record in records}
        self.position: list[float] = []
        self.unused: list[Record] = []

    def read(self, record: Record) -> None:
        position = [record.length(index) for index in (84, 85)] if 84 in record and 85 in record else []
        moved = bool(position and self.position and position != self.position)
        # A station's record may hold the direction that its circle was set to.
        set_to = 21 in record and position and (moved or not self.position) and record.text(11) != self.recorder.station
        self.recorder.prism, self.recorder.time = (
            record.prism_constant(self.recorder.prism),
            record.time(self.recorder.time),
        )
        measured = any(index in record for index in (22, 31, 32)) or (21 in record and not set_to)
        if 41 in record and 11 not in record:
            self._code_block(record)
        elif measured and any(index in record for index in (21, 22, 31)):
            self._measure(record, position, moved)
        elif 16 in record or any(index in record for index in (84, 85, 86, 88)):
            name = record.text(16) or record.text(11) or self.recorder.station
            self._set_up(record, name, record.length(88, 0.0), position)
        elif (32 in record or 33 in record) and not any(index in record for index in _STAFF_WORDS):
            self.recorder.leave_out(tr("a length without any angle"))
        for index in sorted(record.words.keys() - _READ_WORDS - _HARMLESS_WORDS):
            text = tr("{file}: the word {index} is not known, and was not used.", file=record.file, index=index)
            self.log.add("readings_unused", text)
        self.recorder.target_height = record.length(87, self.recorder.target_height)
        levelled = any(index in record for index in (571, 573, 574))
        if any(index in record for index in (81, 82, 83)) and record.text(11) and not levelled:
            place = [record.length(index) for index in (81, 82, 83)]
            self.recorder.place(record.text(11), *place)
            if measured:
                self.recorder.own_place(record.text(11), *place)

    def _set_up(self, record: Record, station: str, height: float, position: list[float]) -> None:
        if not station:
            known = (name for name, (_, place) in self.recorder.places.items() if position and place[:2] == position)
            station = next(known, "") or f"STATION@{record.line}"
            text = tr(
                "no station is named, so the measurements from here on were taken from one called {id}. If the "
                "instrument moved, put a station record (words 11 and 88) before each set-up.",
                id=station,
            )
            self.log.add("station_assumed", str(record.error(text)), [station])
        self.recorder.set_up(station)
        self.recorder.height, self.position = height, position
        if 41 not in record:
            self.recorder.own_place(station, *(record.length(index) for index in (84, 85, 86)))
            self.recorder.places.setdefault(station, (record.line, [record.length(index) for index in (84, 85, 86)]))

    def _code_block(self, record: Record) -> None:
        code = record.text(41).upper()
        if code in _STATION_CODES and record.text(42):
            self._set_up(record, record.text(42), record.length(43, 0.0), [])
            # Some programs name the backsight in word 44.
            if 44 in record and (record.text(44) == "0" or record.text(44) not in self.ids):
                self._take_height(record, 44)
        elif code in _TARGET_HEIGHT_CODES and 42 in record:
            self._take_height(record, 43 if record.text(42) in self.ids - {"0"} and 43 in record else 42)
        elif "?" not in code:
            self.unused.append(record)

    def _take_height(self, record: Record, index: int) -> None:
        if not record.holds_number(index) or abs(record.length(index)) > _HIGHEST_POLE:
            self.unused.append(record)
            return
        self.recorder.target_height = record.length(index)
        text = tr(
            "{file}: word {index} of the code blocks {code} was taken for the target height.",
            file=record.file,
            index=index,
            code=record.text(41),
        )
        self.log.add("heights_from_codes", text)

    def _measure(self, record: Record, position: list[float], moved: bool) -> None:
        if not self.recorder.station or moved or record.text(16) not in ("", self.recorder.station):
            self._set_up(record, record.text(16), 0.0, position)
        self.position, self.recorder.height = position or self.position, record.length(88, self.recorder.height)
        # A distance of zero means that none was measured.
        lengths = record.length(31) or math.nan, record.length(32) or math.nan, record.length(33)
        heights, angles = (
            (self.recorder.height, record.length(87, self.recorder.target_height)),
            (record.angle(21), record.angle(22)),
        )
        ends = record.line, self.recorder.setup, self.recorder.station, record.text(11)
        self.recorder.shots.append(
            Shot(*ends, *heights, *angles, *lengths, prism=self.recorder.prism, time=self.recorder.time)
        )


def read_gsi(recorder: Recorder) -> None:
    name, log = recorder.name, recorder.log
    records = without_doubles(read_records(name, read_text(recorder.path, log, recorder.options.encoding)), log)
    station = _TotalStation(records, recorder)
    for record in records:
        recorder.options.progress()
        recorder.line = record.line
        station.read(record)
    if station.unused:
        _tell_unused(name, station, records, log)
    recorder.in_feet = any(record.in_feet for record in records)
    recorder.date = next((shot.time.date().isoformat() for shot in recorder.shots if shot.time), None)
    recorder.say_corrections(prism_by_instrument(), air_by_instrument())
    read_levelling(records, recorder)


def _tell_unused(name: str, station: _TotalStation, records: list[Record], log: Log) -> None:
    """Where no record has a target height, a number in a code block may be one."""
    lacking = any(math.isfinite(shot.zenith) for shot in station.recorder.shots) and not any(
        87 in record for record in records
    )
    numbers = any(record.holds_number(index) for record in station.unused for index in range(42, 50))
    lines = listing((str(record.line) for record in station.unused), 8)
    text = tr("{file}: the code blocks in the lines {lines} were not used.", file=name, lines=lines)
    if lacking and numbers:
        text += " " + tr("If they hold target heights, give these the code 3, or export word 87.")
    log.add("code_blocks_unused", text, doubt=lacking and numbers)
