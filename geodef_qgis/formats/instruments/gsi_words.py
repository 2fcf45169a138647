"""Leica's GSI-8 and GSI-16: lines of words, each with an index, a unit and a signed value."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime

from ...common.errors import InputError
from ...common.language import tr
from ...common.log import Log
from ...network.data import place_in
from ...network.units import DEGREE, GON, LENGTH_UNITS, packed_sexagesimal

START = re.compile(r"\A\s*\*?\d\d[\d.]{4}[+-]\S{8}")
_HEAD = re.compile(r"(\d\d)([\d.])[\d.]{2}([\d.])([+-])", re.ASCII)
_FOOT = LENGTH_UNITS["ft"]
_LENGTHS = {"0": 1e-3, ".": 1e-3, "1": _FOOT / 1e3, "6": 1e-4, "7": _FOOT / 1e4, "8": 1e-5}
_ANGLES = {"2": GON / 1e5, "3": DEGREE / 1e5, "5": 2 * math.pi / 6400 / 1e4}
_TWO_DIGITS = ("1", "2", "31", "32", "4", "8")  # after any other index, a third digit belongs to it
_TIME = "%Y %m%d%H%M %S"
_READINGS = (21, 22, 31, 330, 331, 332, 333, 334, 335, 336)


@dataclass(frozen=True)
class Record:
    """One line. `words` maps an index to its unit digit, sign and data. `block` is the instrument's own count."""

    file: str
    line: int
    words: dict[int, tuple[str, str, str]]
    block: str = ""

    def __contains__(self, index: int) -> bool:
        return index in self.words

    def error(self, message: str) -> InputError:
        return InputError(f"{place_in(self.file, self.line, 'line')}: {message}")

    def text(self, index: int) -> str:
        """GSI pads with zeros, so an id cannot keep leading zeros of its own."""
        data = self.words[index][2].strip() if index in self.words else ""
        return data.lstrip("0") or data[:1]

    def holds_number(self, index: int) -> bool:
        return index in self.words and re.fullmatch(r"\d+(\.\d+)?", self.words[index][2], re.ASCII) is not None

    def _number(self, index: int) -> float:
        if index not in self.words or set(self.words[index][2]) - {"0"} == {"-"}:
            return math.nan
        _, sign, data = self.words[index]
        if not re.fullmatch(r"\d+(\.\d+)?" if 42 <= index <= 49 else r"\d+", data, re.ASCII):
            raise self.error(tr("word {index} holds “{text}”, which is no number. Correct it.", index=index, text=data))
        return float(sign + data)

    def _unit(self, index: int, units: dict[str, float]) -> float:
        if self.words[index][0] not in units:
            raise self.error(tr("word {index} has a unit that does not suit it. Export the file again.", index=index))
        return units[self.words[index][0]]

    def length(self, index: int, default: float = math.nan) -> float:
        number = self._number(index)
        if math.isnan(number):
            return default
        return number if "." in self.words[index][2] else number * self._unit(index, _LENGTHS)

    def angle(self, index: int) -> float:
        number = self._number(index)
        if math.isnan(number):
            return number
        sexagesimal = packed_sexagesimal(number / 1e5) if self.words[index][0] == "4" else None
        return number * self._unit(index, _ANGLES) if sexagesimal is None else sexagesimal

    def time(self, earlier: datetime | None) -> datetime | None:
        """Word 17 is DDMMYYYY, word 18 YYssfff and word 19 MMDDhhmm. A time holds until the next."""
        date, seconds, clock = (self.words[index][2][-8:] if index in self.words else "" for index in (17, 18, 19))
        if not (date or clock):
            return earlier
        year = date[4:] or (seconds and f"20{seconds[:2]}") or (earlier and str(earlier.year))
        with suppress(ValueError):
            return datetime.strptime(f"{year} {clock or date[2:4] + date[:2] + '0000'} {seconds[2:4] or 0}", _TIME)
        return earlier

    def prism_constant(self, default: float) -> float:
        """Word 51 has the ppm and then the millimetres. Word 58 has the constant alone."""
        both = re.fullmatch(r"\d+([+-]\d+)", self.words[51][2], re.ASCII) if 51 in self.words else None
        alone = self.holds_number(58) and self.words[58][0] in _LENGTHS
        return self.length(58) if alone else int(both[1]) / 1000 if both else default

    @property
    def in_feet(self) -> bool:
        return any(unit in "17" for index, (unit, _, _) in self.words.items() if index in (31, 32, 81, 331, 332))


def _third_digit(head: re.Match[str], record: Record) -> str:
    plain = head[1].startswith(_TWO_DIGITS) and int(head[1]) not in record and head[1] != "29"
    return "" if plain or head[2] == "." else head[2]


def read_records(name: str, text: str) -> list[Record]:
    records = []
    for number, line in enumerate(text.split("\n"), 1):
        if line := line.strip():
            record = Record(name, number, {}, line.lstrip("*")[2:6])
            wide = line.startswith("*") or (len(line) > 15 and not _HEAD.match(line[16:]) and line[15] != " ")
            line, width = line.lstrip("*"), 23 if wide else 15
            while line:
                head = _HEAD.match(line)
                word, line = line[:width], line[width:]
                index = int(head[1] + _third_digit(head, record)) if head else 0
                if head is None or len(word) < width or line[:1].strip() or index in record:
                    raise record.error(tr("“{text}” is not a GSI word, or is repeated. Correct the line.", text=word))
                record.words[index], line = (head[3], head[4], word[7:]), line.lstrip()
            records.append(record)
    return records


def without_doubles(records: list[Record], log: Log) -> list[Record]:
    """A double repeats the reading before it in every digit, or an earlier one together with its block number."""
    kept: list[Record] = []
    seen: dict[tuple, int] = {}
    last: tuple = ()
    for record in records:
        if not any(index in record for index in _READINGS):
            seen = {} if any(index in record for index in (41, 84, 88)) else seen
        else:
            words = tuple((index, word[1:]) for index, word in record.words.items())
            if earlier := seen.get((record.block, words)) or seen.get(("last", words)):
                text = tr("this record doubles that of line {line}, and was left out.", line=earlier)
                log.add("rows_doubled", str(record.error(text)), [record.text(11)])
                continue
            seen.pop(last, None)
            last = "last", words
            seen[record.block, words] = seen[last] = record.line
        kept.append(record)
    return kept
