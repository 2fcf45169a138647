"""Delimited text, whatever its separator and whatever stands above its header."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path

from ....common.errors import InputError
from ....common.language import tr
from ....common.log import Log
from ....common.memory import require_bytes
from ....common.progress import SILENT, Progress
from ....network.data import place_in
from ...cells import to_number
from ...text import FilePath, pieces_of, read_text
from ..meaning.mapping import Entry
from ..meaning.titles import recognise
from ..table import Table
from .grid import Grid
from .header import ALL_TITLES, header_score

_SEPARATORS = ("\t", ";", ",", "|", " ")
_ANNOUNCED = re.compile(r"\"?sep=(.)\"?[;,\t]*\n", re.IGNORECASE)
_LINES_SEARCHED = 50
_LARGE = 1 << 22  # bytes
_TIMES_ITS_SIZE = 2.5  # the memory that a large table takes with its epochs


def read_table(
    path: FilePath, mapping: Sequence[Entry], encoding: str | None = None, progress: Progress = SILENT
) -> Table:
    """Read a file. Columns that are mapped by their numbers need no header. A .prj file beside it gives its CRS."""
    name, log = Path(path).name, Log()
    table = _large_table(path, mapping, progress)
    if table is None:
        text = read_text(path, log, encoding)
        text, separator, header_line = _layout(name, text, mapping)
        table = _plain_table(name, text, (), separator, header_line) or _any_table(
            name, text, separator, header_line, progress
        )
    sidecar = Path(path).with_suffix(".prj")
    return replace(table, crs=read_text(sidecar, Log()).strip() if sidecar.is_file() else None, log=log)


def _layout(name: str, text: str, mapping: Sequence[Entry]) -> tuple[str, str, int]:
    """The text without a line that only announces the separator, that separator, and the line of the header."""
    separators: tuple[str, ...] = _SEPARATORS
    if announced := _ANNOUNCED.match(text):
        separators, text = (announced[1],), "\n" + text[announced.end() :]
    head = "\n".join(line[:20000] for line in text[: 1 << 22].split("\n", _LINES_SEARCHED)[:_LINES_SEARCHED])
    return text, *(_find_header(head, separators, mapping) or _without_header(name, head, separators, mapping))


def _large_table(path: FilePath, mapping: Sequence[Entry], progress: Progress) -> Table | None:
    """A large plain file in UTF-8 is never held whole, and so needs no limit but the memory."""
    name = Path(path).name
    with suppress(OSError, UnicodeDecodeError), closing(pieces_of(path, progress)) as pieces:
        if (size := Path(path).stat().st_size) > _LARGE and "\0" not in (first := next(pieces)):
            require_bytes(name, tr("so large a table"), _TIMES_ITS_SIZE * size)
            text, separator, header_line = _layout(name, first, mapping)
            return _plain_table(name, text, pieces, separator, header_line)
    return None


def _plain_table(name: str, text: str, more: Iterable[str], separator: str, header_line: int) -> Table | None:
    """The quick way for what a program wrote. `more` pieces follow the text."""
    *above, body = text.rstrip("\n").split("\n", header_line)
    if (
        not header_line
        or len(above) < header_line
        or above[-1].count('"') % 2
        or not (header := _split(above[-1], separator))
    ):
        return None
    grid = Grid.of(chain([body], more), separator, len(header))
    if grid is None or header[0] in grid.columns[0]:
        return None
    return Table(name, header, grid, range(header_line + 1, header_line + 1 + len(grid)))


def _any_table(name: str, text: str, separator: str, header_line: int, progress: Progress) -> Table:
    header: list[str] = []
    rows, numbers = [], []
    for number, row in _rows(name, text, separator, max(header_line - 1, 0)):
        if not number % 10000:
            progress()
        if not header:
            header = row if header_line else [str(column + 1) for column in range(len(row))]
        if (header_line and row == header) or (row[0].startswith("#") and not _fits(row, header, separator)):
            continue
        if not _fits(row, header, separator) and _misaligned(row, header, separator):
            raise InputError(
                tr(
                    "{place}: the row has {count} cells and the header has {columns}. Look for a missing cell, or for "
                    "a decimal comma or a name that needs quotes.",
                    place=place_in(name, number),
                    count=len(row),
                    columns=len(header),
                )
            )
        rows.append(row + [""] * (len(header) - len(row)))
        numbers.append(number)
    return Table(name, header, rows, numbers)


def _fits(row: list[str], header: list[str], separator: str) -> bool:
    return len(row) == len(header) and not (separator == " " and row[0] == "#")


def _misaligned(row: list[str], header: list[str], separator: str) -> bool:
    if len(row) > len(header):
        # An unquoted decimal comma pushes the cells along, even where only an empty one falls off the end.
        return any(row[len(header) :]) or (separator == "," and not any("." in cell for cell in row))
    # Between spaces an empty cell leaves no trace, so only labels may be missing from the end.
    missing = {recognise(title, ALL_TITLES).key for title in header[len(row) :]}
    return separator == " " and bool(missing - {None, "role", "fixed", "group"})


def _rows(name: str, text: str, separator: str, skip: int = 0) -> Iterator[tuple[int, list[str]]]:
    lines: Iterator[str] = islice(io.StringIO(text), skip, None)
    if separator == " ":
        lines = (line.replace("\t", " ").strip() for line in lines)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    number = skip + 1
    try:
        for raw in reader:
            row = [cell.strip() for cell in raw]
            if any(row):
                # A remark may span lines, but one that holds whole rows has swallowed them.
                spans = reader.line_num > number - skip
                if spans and any(separator == " " or ("\n" in cell and cell.count(separator) > 2) for cell in row):
                    raise csv.Error
                yield number, row
            number = skip + reader.line_num + 1
    except csv.Error:
        raise InputError(
            tr("{place}: a quotation mark is not closed. Close or remove it.", place=place_in(name, number))
        ) from None


def _split(line: str, separator: str) -> list[str]:
    return next((row for _, row in _rows("", line, separator)), [])


def _find_header(head: str, separators: tuple[str, ...], mapping: Sequence[Entry]) -> tuple[str, int] | None:
    """The separator and the line that give the most known titles."""
    mapped = {entry.column.casefold() for entry in mapping if not entry.numbered}
    best, found = 0.0, None
    for separator in separators:
        for number, line in enumerate(head.split("\n"), 1):
            score = header_score([title for title in _split(line, separator) if title], mapped, separator == " ")
            if score > best:
                best, found = score, (separator, number)
    return found


def _without_header(name: str, head: str, separators: tuple[str, ...], mapping: Sequence[Entry]) -> tuple[str, int]:
    lines = [(number, line) for number, line in enumerate(head.split("\n"), 1) if line.strip() and line[0] != "#"]
    if not lines:
        raise InputError(tr("{file}: the file is empty. Choose a file with data.", file=name))
    for separator in separators:
        counts = {len(_split(line, separator)) for _, line in lines}
        if len(counts) == 1 and min(counts) > 1:
            if all(to_number(cell) is None for cell in _split(lines[0][1], separator)):
                return separator, lines[0][0]
            if any(entry.numbered for entry in mapping):
                return separator, 0
    raise InputError(
        tr(
            "{place}: no header with known column names was found. Add one, such as “id,east,north,up” or "
            "“type,from,to,value,sigma”, or map the columns by number, as in “id=1, east=2”.",
            place=place_in(name, lines[0][0]),
        )
    )
