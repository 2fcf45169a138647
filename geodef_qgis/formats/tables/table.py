"""A table from a file, a layer or a data frame, and the one way in which its cells are read."""

from __future__ import annotations

import math
import numbers
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from ...errors import InputError
from ...language import listing, tr
from ...log import Log
from ...network.data import place_in
from ...network.ids import to_text
from .. import cells
from .vocabulary import HEADER_UNITS, simplify

_TRAILING_UNIT = re.compile(r"(.+?)(?:\s*[(\[]([^()\[\]]*)[)\]]|[_ /](\w+))")
_TEXT_COLUMNS = {
    "same_as",
    "id",
    "from",
    "to",
    "backsight",
    "type",
    "role",
    "fixed",
    "set",
    "setup",
    "face",
    "group",
    "cluster",
    "epoch",
}


@dataclass(frozen=True)
class Table:
    """Cells as they came. `geometry` has x, y, z for each row of a point layer, NaN where there is none."""

    name: str
    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    numbers: Sequence[int]
    numbering: str = "row"
    geometry: Sequence[tuple[float, float, float]] | None = None
    crs: str | None = None
    log: Log = field(default_factory=Log)

    def select(self, indices: Sequence[int], name: str | None = None) -> Table:
        rows, lines = [self.rows[index] for index in indices], [self.numbers[index] for index in indices]
        geometry = None if self.geometry is None else [self.geometry[index] for index in indices]
        return Table(name or self.name, self.header, rows, lines, self.numbering, geometry, self.crs, self.log)


def recognise(title: str, vocabulary: Mapping[str, str]) -> tuple[str | None, str | None]:
    """The meaning of a column's title, and the unit that it names, as in `sigma [mm]`."""
    key = vocabulary.get(simplify(title))
    match = _TRAILING_UNIT.fullmatch(title.strip()) if len(title) < 100 else None
    if match is None:
        return key, None
    unit = HEADER_UNITS.get(simplify(match[2] or match[3] or ""))
    if key is None and (unit or match[2] is not None):
        return vocabulary.get(simplify(match[1])), unit
    return key, None if key else unit


class Columns:
    """A table whose columns have been given their meanings."""

    def __init__(self, table: Table, vocabulary: Mapping[str, str], mapping: Mapping[str, str | int], log: Log) -> None:
        self.table, self.log = table, log
        self.index: dict[str, int] = {}
        meanings = [recognise(title, vocabulary) for title in table.header]
        for key, wanted in mapping.items():
            if key in vocabulary.values():
                self.index[key] = self._find(key, str(wanted))
        mapped = set(self.index.values())
        for key in dict.fromkeys(key for key, _ in meanings if key and key not in self.index):
            found = [index for index, (meaning, _) in enumerate(meanings) if meaning == key and index not in mapped]
            exact = [index for index in found if simplify(table.header[index]) == simplify(key)]
            if key == "epoch":
                exact = ([index for index in found if "date" in simplify(table.header[index])] or exact or found)[:1]
            if len(exact or found) > 1:
                raise InputError(
                    tr(
                        "{file}: the columns {columns} could each be “{key}”. Rename one, or map the right one.",
                        file=table.name,
                        columns=listing(table.header[index] for index in exact or found),
                        key=key,
                    )
                )
            if found:
                self.index[key] = (exact or found)[0]
        self.units = {key: meanings[index][1] for key, index in self.index.items()}
        self._marks: set[str] | None = None
        log.extend(table.log)

    def _find(self, key: str, wanted: str) -> int:
        titles = [title.casefold() for title in self.table.header]
        if wanted.casefold() in titles:
            return titles.index(wanted.casefold())
        if wanted.isdecimal() and 1 <= int(wanted) <= len(titles):
            return int(wanted) - 1
        raise InputError(
            tr(
                "{file}: there is no column “{wanted}” to use as “{key}”. Map one of these: {columns}.",
                file=self.table.name,
                wanted=wanted,
                key=key,
                columns=listing(self.table.header),
            )
        )

    def __contains__(self, key: str) -> bool:
        return key in self.index

    def __iter__(self) -> Iterator[Row]:
        for position, row in enumerate(self.table.rows):
            located = self.table.geometry is not None and math.isfinite(self.table.geometry[position][0])
            if located or row.count(None) + row.count("") < len(row):
                yield Row(self, position)

    def title(self, key: str) -> str:
        return self.table.header[self.index[key]] if key in self.index else key

    def rename(self, old: str, new: str) -> None:
        if old in self.index and new not in self.index:
            self.index[new], self.units[new] = self.index.pop(old), self.units.pop(old)

    def require(self, *keys: str) -> None:
        for key in keys:
            if key not in self.index:
                raise InputError(
                    tr(
                        "{file}: the column “{key}” is missing. Add it, or map one of these to it: {columns}.",
                        file=self.table.name,
                        key=key,
                        columns=listing(self.table.header),
                    )
                )

    def announce(self) -> None:
        """Say which column became what."""
        used = {index: key for key, index in self.index.items()}
        pairs = [f"{title} → {used[index]}" for index, title in enumerate(self.table.header) if index in used]
        self.log.add(
            "columns_read", tr("{file}: columns read: {pairs}.", file=self.table.name, pairs=listing(pairs, 40))
        )
        unused = [title for index, title in enumerate(self.table.header) if index not in used and title]
        if unused:
            self.log.add(
                "columns_unused",
                tr("{file}: columns not used: {columns}.", file=self.table.name, columns=listing(unused)),
            )

    @property
    def decimal_marks(self) -> set[str]:
        if self._marks is None:
            numeric = [index for key, index in self.index.items() if key not in _TEXT_COLUMNS]
            texts = (row[index] for row in self.table.rows for index in numeric)
            self._marks = {cells.decimal_mark(text.strip()) for text in texts if isinstance(text, str)} - {""}
        return self._marks


class Row:
    def __init__(self, columns: Columns, position: int) -> None:
        self.columns, self.position = columns, position
        self.cells, self.line = columns.table.rows[position], columns.table.numbers[position]

    @property
    def place(self) -> str:
        return place_in(self.columns.table.name, self.line, self.columns.table.numbering)

    def error(self, message: str) -> InputError:
        return InputError(f"{self.place}: {message}")

    def text(self, key: str) -> str:
        index = self.columns.index.get(key)
        return "" if index is None else to_text(self.cells[index])

    def word(self, key: str) -> str:
        """Text in which the usual spellings of "nothing" count as empty. Not for ids, which may look like them."""
        text = self.text(key) if key in self.columns.index else ""
        return "" if not text or text.lower() in cells.EMPTY else text

    def required_text(self, key: str) -> str:
        text = self.text(key)
        if not text:
            raise self.error(tr("“{column}” is empty. Fill it in, or delete the row.", column=self.columns.title(key)))
        return text

    def number(self, key: str, default: float = math.nan) -> float:
        index = self.columns.index.get(key)
        cell = None if index is None else self.cells[index]
        if cell is None:
            return default
        if isinstance(cell, str):
            if (certain := cells.certain_number(cell)) is not None:
                return certain
        elif isinstance(cell, numbers.Real) and not isinstance(cell, bool) and abs(float(cell)) < 1e15:
            return float(cell)
        text = self.word(key)
        if not text:
            return default
        number = cells.to_number(text)
        if number is None:
            raise self.error(
                tr(
                    "“{text}” in the column “{column}” is not a usable number. Correct it.",
                    text=text[:60],
                    column=self.columns.title(key),
                )
            )
        if cells.may_be_thousands(text) and self.columns.decimal_marks - {text[-4]}:
            raise self.error(
                tr(
                    "“{text}” in the column “{column}” may be a decimal or a thousand, as other cells use another "
                    "decimal mark. Use one decimal mark, and no thousands separator.",
                    text=text,
                    column=self.columns.title(key),
                )
            )
        return number
