"""A GSI file as a point table and an observation table, which then take the same way as any other."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from statistics import fmean

import numpy as np

from ...errors import explained_by
from ...language import listing, tr
from ...log import Log
from ...network.units import GON, MILLIGON, MILLIMETRE
from ..options import ReadOptions
from ..tables.table import Table
from ..text import FilePath, read_text
from .gsi_levelling import levelled_lines
from .gsi_words import Record, read_records

_HEADER = ["type", "from", "to", "value", "set", "from_height", "to_height", "length", "setup"]
_STATION_CODES = {"2", "21", "ST", "STN", "STAT", "STATION"}
_NEW_ORIENTATION = 0.1 * GON


@dataclass(frozen=True)
class FieldBook:
    """`spreads` has, for each observation, the count of its readings and their standard deviation in mm or mgon."""

    observations: Table
    points: Table | None
    spreads: list[tuple[int, float]]


@dataclass
class _Sight:
    """The readings of each kind in both faces, already brought to face one."""

    line: int
    setup: int
    readings: dict[str, tuple[list[float], list[float]]] = field(default_factory=lambda: defaultdict(lambda: ([], [])))


class _TotalStation:
    def __init__(self, log: Log) -> None:
        self.log, self.station, self.height, self.target_height, self.set = log, "", 0.0, 0.0, 0
        self.position: list[float] = []
        self.setup = 0
        self.first_readings: dict[str, float] = {}
        self.sights: dict[tuple[str, str, int, float, float], _Sight] = {}

    def set_up(self, station: str, height: float, position: list[float]) -> None:
        self.station, self.height, self.position = station, height, position
        self.setup += 1
        self._new_set()

    def _new_set(self) -> None:
        self.set, self.first_readings = self.set + 1, {}

    def measure(self, record: Record) -> None:
        target, position = record.text(11), [record.length(index) for index in (84, 85) if index in record]
        if not self.station or (position and self.position and position != self.position):
            raise record.error(
                tr(
                    "no station is named for this measurement. Put a station record (words 11 and 88) or a code block "
                    "(41 with code 2 or 21, 42 the station, 43 its height) before it."
                )
            )
        self.position = position or self.position
        self.height = record.length(88, self.height)
        self.target_height = record.length(87, self.target_height)
        direction, zenith = record.angle(21), record.angle(22)
        face = int(zenith > math.pi)
        if math.isfinite(direction):
            turn = direction - self.first_readings.get(target, direction - face * math.pi)
            face = int(abs(math.remainder(turn, 2 * math.pi)) > math.pi / 2) if math.isnan(zenith) else face
            turn = math.remainder(turn - face * math.pi, 2 * math.pi)
            if abs(turn) > _NEW_ORIENTATION:
                self.log.add(
                    "new_set",
                    str(record.error(tr("the direction to {id} jumps, so a new set begins here.", id=target))),
                    [self.station, target],
                )
                self._new_set()
                turn = 0.0
            direction = self.first_readings.setdefault(target, direction - face * math.pi) + turn
        values = {"direction": direction, "zenith": 2 * math.pi - zenith if face else zenith}
        # A distance of zero means that none was measured.
        slope, level = record.length(31) or math.nan, record.length(32) or math.nan
        values.update({"slope": slope} if math.isfinite(slope) else {"distance": level})
        if math.isnan(zenith) and math.isfinite(level):
            values = {"direction": direction, "distance": level, "dh": record.length(33)}
        key = self.station, target, self.set, self.height, self.target_height
        for kind, value in values.items():
            if math.isfinite(value):
                self.sights.setdefault(key, _Sight(record.line, self.setup)).readings[kind][face].append(value)


def read_gsi(path: FilePath, options: ReadOptions) -> FieldBook:
    with explained_by(Log()) as log:
        name = Path(path).name
        return _field_book(name, read_records(name, read_text(path, log, options.encoding)), options, log)


def _field_book(name: str, records: list[Record], options: ReadOptions, log: Log) -> FieldBook:
    station, ignored = _TotalStation(log), []
    places: dict[str, tuple[int, list[float]]] = {}
    for record in records:
        options.progress()
        angular = 21 in record or 22 in record or 31 in record
        if 41 in record and 11 not in record:
            if record.text(41).upper() in _STATION_CODES and record.text(42):
                station.set_up(record.text(42), record.length(43, 0.0), [])
            elif "?" not in record.text(41):
                ignored.append(str(record.line))
        elif angular:
            station.measure(record)
        elif any(index in record for index in (84, 85, 86, 88)):
            position = [record.length(index) for index in (84, 85, 86)]
            station.set_up(record.text(11), record.length(88, 0.0), position[:2] if 84 in record else [])
            places.setdefault(record.text(11), (record.line, position))
        if (
            any(index in record for index in (81, 82, 83))
            and record.text(11)
            and not any(map(record.__contains__, (571, 573, 574)))
        ):
            places.setdefault(record.text(11), (record.line, [record.length(index) for index in (81, 82, 83)]))
    if ignored:
        log.add(
            "code_blocks_unused",
            tr("{file}: the code blocks in the lines {lines} were not used.", file=name, lines=listing(ignored, 8)),
        )
    if any(record.in_feet for record in records):
        log.add(
            "feet_assumed",
            tr("{file}: its feet were taken for international feet. US survey feet are 2 ppm longer.", file=name),
        )
    rows, lines, spreads = _averaged(name, station, log)
    for line, start, end, rise, length, spread in levelled_lines(records, log):
        rows.append(["dh", start, end, rise, None, None, None, length or None, None])
        lines.append(line)
        spreads.append(spread)
    for row, line in zip(rows, lines):
        for end in row[1:3]:
            places.setdefault(end, (line, [math.nan] * 3))
    listed = [
        [point, *(value if math.isfinite(value) else None for value in position)]
        for point, (_, position) in places.items()
    ]
    points = Table(
        name, ["id", "east [m]", "north [m]", "up [m]"], listed, [line for line, _ in places.values()], "line"
    )
    return FieldBook(Table(name, _HEADER, rows, lines, "line", log=log), points if listed else None, spreads)


def _averaged(name: str, station: _TotalStation, log: Log) -> tuple[list[list], list[int], list[tuple[int, float]]]:
    """Each face is averaged first, so that the instrument's axis errors cancel however many readings each has."""
    rows: list[list] = []
    lines, spreads = [], []
    for (origin, target, number, from_height, to_height), sight in station.sights.items():
        for kind, faces in sight.readings.items():
            angular, values = kind in ("direction", "zenith"), faces[0] + faces[1]
            mean = fmean([fmean(face) for face in faces if face])
            heights = (from_height, to_height) if kind in ("slope", "zenith") else (None, None)
            length = np.concatenate(sight.readings["distance"]).mean() if kind == "dh" else None
            rows.append(
                [kind, origin, target, mean / GON % 400 if angular else mean, number, *heights, length, sight.setup]
            )
            lines.append(sight.line)
            spread = (
                float(np.std(values, ddof=1)) / (MILLIGON if angular else MILLIMETRE) if len(values) > 1 else math.nan
            )
            spreads.append((len(values), spread))
    for kind in dict.fromkeys(row[0] for row in rows):
        repeated = [(spread, row) for row, (count, spread) in zip(rows, spreads) if row[0] == kind and count > 1]
        if repeated:
            largest, worst = max(repeated, key=lambda entry: entry[0])
            log.add(
                "readings_averaged",
                tr(
                    "{file}: {count} sights of the kind {kind} were averaged. Their readings spread by {typical:.2f} "
                    "{unit} typically, and by {largest:.2f} {unit} at {origin}-{target}.",
                    file=name,
                    count=len(repeated),
                    kind=kind,
                    typical=np.median([spread for spread, _ in repeated]),
                    largest=largest,
                    unit="mgon" if kind in ("direction", "zenith") else "mm",
                    origin=worst[1],
                    target=worst[2],
                ),
            )
    return rows, lines, spreads
