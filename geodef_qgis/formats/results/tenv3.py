"""The daily positions of one GNSS station from the Nevada Geodetic Laboratory (Blewitt et al. 2018), as a table."""

from __future__ import annotations

import re
from datetime import date, timedelta
from pathlib import Path

from ...errors import InputError
from ...language import listing, tr
from ...log import Log
from ...network.data import place_in
from ..cells import to_number
from ..tables.table import Table
from ..text import FilePath, read_text

START = re.compile(r"\s*(?:site\s+YYMMMDD|\w+\s+\d\d[A-Z]{3}\d\d\s+\d{4}\.\d+\s+\d{5}\s)")
_HEADER = [
    "id",
    "date",
    "east [m]",
    "north [m]",
    "up [m]",
    "se [m]",
    "sn [m]",
    "su [m]",
    "corr_en",
    "corr_eu",
    "corr_nu",
]
_FIRST_DAY = date(1858, 11, 17)  # of the modified Julian date


def read_tenv3(path: FilePath) -> Table:
    """Each coordinate is a whole part and a rest. Easting counts from the station's own reference meridian."""
    name, log = Path(path).name, Log()
    rows, lines, short = [], [], []
    for number, line in enumerate(read_text(path, log).split("\n"), 1):
        words = line.split()
        if not words or words[0] == "site":
            continue
        if len(words) < 20:
            short.append(str(number))
            continue
        values = [value for value in map(to_number, (words[3], *words[7:13], *words[14:20])) if value is not None]
        if len(values) < 13 or not 0 < values[0] < 1e5:
            raise InputError(
                f"{place_in(name, number, 'line')}: " + tr("this is no line of a tenv3 file. Correct or delete it.")
            )
        position = [whole + rest for whole, rest in zip(values[1:7:2], values[2:7:2])]
        rows.append([words[0], (_FIRST_DAY + timedelta(days=values[0])).isoformat(), *position, *values[7:]])
        lines.append(number)
    if short:
        text = tr("{file}: the lines {lines} are cut short, and were left out.", file=name, lines=listing(short, 8))
        log.add("readings_unused", text)
    return Table(name, _HEADER, rows, lines, "line", log=log)
