"""A table's columns by their meanings, and the one way in which its cells are read."""

from __future__ import annotations

import math
import numbers
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ....common.errors import InputError
from ....common.language import listing, tr
from ....common.log import Log
from ....network.data import place_in
from ....network.ids import to_text, to_texts
from ... import cells
from ...dates import looks_like_date
from ..files.grid import Grid
from ..table import Table, chosen
from .titles import Meaning, recognise
from .vocabulary import simplify

TIME_KEYS = ("epoch", "date", "time")
_LABELS = "same_as id from to backsight type role fixed set setup face group cluster"
_TEXT_COLUMNS = {*_LABELS.split(), *TIME_KEYS}
_PAIRS = (
    ("east", "north"),
    ("sigma_east", "sigma_north"),
    ("cov_ee", "cov_nn"),
    ("cov_eu", "cov_nu"),
    ("corr_eu", "corr_nu"),
)
_OTHER_AXIS = {**dict(_PAIRS), **{second: first for first, second in _PAIRS}}


class Columns:
    """A table whose columns have been given their meanings."""

    def __init__(
        self, table: Table, vocabulary: Mapping[str, str], log: Log, more: Mapping[str, str] | None = None
    ) -> None:
        """`more` maps further keys, beside the table's own mapping."""
        self.table, self.log = table, log
        mapping, keys = {**table.mapping, **(more or {})}, set(vocabulary.values())
        self.index = {key: self._find(key, wanted) for key, wanted in mapping.items() if key in keys}
        self.ignored = set(filter(table.ignores, range(len(table.header))))
        self.meanings = self._following_the_axes([recognise(title, vocabulary) for title in table.header])
        taken = {*self.index.values(), *self.ignored}
        for key in dict.fromkeys(meaning.key for meaning in self.meanings):
            if key and key not in self.index:
                found = [index for index, meaning in enumerate(self.meanings) if meaning.key == key]
                self._choose(key, [index for index in found if index not in taken])
        self.units = {key: table.units.get(index) or self.meanings[index].unit for key, index in self.index.items()}
        self._marks: set[str] | None = None
        log.extend(table.log)

    def _following_the_axes(self, meanings: list[Meaning]) -> list[Meaning]:
        """Where X is north, so is sX. Where the user maps the column E to north, sE goes with it."""
        plan = {key: meanings[index] for key, index in self.index.items() if key in ("east", "north", "de", "dn")}
        crossed = any(
            meaning.key == _OTHER_AXIS.get(key) and not meaning.by_letter
            for key, meaning in plan.items()
            if key in _OTHER_AXIS
        )
        named = [*plan.items(), *((meaning.key, meaning) for meaning in meanings if not plan)]
        x_is_north = any(
            (key, meaning.letter) in (("east", "y"), ("north", "x"), ("de", "y"), ("dn", "x")) for key, meaning in named
        )
        return [
            meaning._replace(key=_OTHER_AXIS[meaning.key])
            if meaning.key in _OTHER_AXIS and (x_is_north if meaning.by_letter else crossed)
            else meaning
            for meaning in meanings
        ]

    def _choose(self, key: str, found: list[int]) -> None:
        """Of unusual titles that compete, none is taken. They then count as unused, or the key as missing."""
        header = self.table.header
        usual = [index for index in found if self.meanings[index].usual]
        if key == "date":
            # In English, a datum is no date.
            found = [index for index in found if index in usual or looks_like_date(self._first_text(index))]
        exact = [index for index in usual if simplify(header[index]) == simplify(key)]
        if len(exact or usual) > 1 and key not in TIME_KEYS:
            raise InputError(
                tr(
                    "{file}: the columns {columns} could each be “{key}”. Rename one, or map the right one.",
                    file=self.table.name,
                    columns=listing(header[index] for index in exact or usual),
                    key=key,
                )
            )
        if key == "up" and len(found) > 1:
            found = [index for index in found if "ell" not in simplify(header[index])]
        if usual or len(found) == 1 or (found and key in TIME_KEYS):
            self.index[key] = (exact or usual or found)[0]

    def _first_text(self, index: int) -> str:
        return next(filter(None, (to_text(row[index]) for row in self.table.rows)), "")

    def _find(self, key: str, wanted: str) -> int:
        titles = [title.casefold() for title in self.table.header]
        if wanted.casefold() in titles:
            return titles.index(wanted.casefold())
        if wanted.isdecimal() and 1 <= int(wanted) <= len(titles):
            return int(wanted) - 1
        raise InputError(
            tr(
                "{file}: there is no column “{wanted}” to use as “{key}”. Map one of these: {columns}. To map one file "
                "alone, put its name and a colon first.",
                file=self.table.name,
                wanted=wanted,
                key=key,
                columns=listing(self.table.header),
            )
        )

    def __contains__(self, key: str) -> bool:
        return key in self.index

    def __iter__(self) -> Iterator[Row]:
        return (Row(self, position) for position in self.filled)

    @cached_property
    def filled(self) -> Sequence[int]:
        """The positions of the rows that hold anything."""
        geometry = self.table.geometry
        if isinstance(self.table.rows, Grid):
            return range(len(self.table.rows))
        return [
            position
            for position, row in enumerate(self.table.rows)
            if (row and row[0] not in (None, ""))
            or (geometry is not None and math.isfinite(geometry[position][0]))
            or row.count(None) + row.count("") < len(row)
        ]

    def cells(self, key: str, positions: Sequence[int]) -> list[Any]:
        rows, index = self.table.rows, self.index[key]
        if len(positions) == len(rows):
            return self.table.column(index)
        if isinstance(rows, Grid):
            return list(rows.columns[index][chosen(positions)])
        return [rows[position][index] for position in positions]

    def texts(self, key: str, positions: Sequence[int]) -> list[str]:
        """What `Row.text` gives, for the rows at these rising positions."""
        return to_texts(self.cells(key, positions)) if key in self.index else [""] * len(positions)

    def required_texts(self, key: str, positions: Sequence[int]) -> list[str]:
        if "" in (texts := self.texts(key, positions)):
            Row(self, positions[texts.index("")]).required_text(key)
        return texts

    def numbers(self, key: str, positions: Sequence[int]) -> np.ndarray:
        """What `Row.number` gives. Only a column with an unusual cell is read cell by cell."""
        if key not in self.index:
            return np.full(len(positions), np.nan)
        if isinstance(self.table.rows, Grid):
            plain = self.table.rows.columns[self.index[key]][chosen(positions)].numbers(self.only_mark)
        else:
            plain = cells.plain_numbers(self.cells(key, positions), self.only_mark)
        return np.array([Row(self, position).number(key) for position in positions], float) if plain is None else plain

    @cached_property
    def only_mark(self) -> str:
        """The decimal mark, if the table's numbers hold no other."""
        rows, numeric = self.table.rows, [index for key, index in self.index.items() if key not in _TEXT_COLUMNS]
        if isinstance(rows, Grid):
            marks = "".join(mark for mark in ".," if any(rows.columns[index].holds(mark) for index in numeric))
        else:
            marks = "".join(cells.joined(self.table.column(index)) for index in numeric)
        return "." if "," not in marks else "," if "." not in marks else ""

    def groups(self, key: str, positions: Sequence[int]) -> dict[str, Sequence[int]]:
        """These rising positions by the text of their cells. Those that run on come as a range."""
        rows = self.table.rows
        if isinstance(rows, Grid) and key in self.index:
            column = rows.columns[self.index[key]]
            labels, places = (column if len(positions) == len(rows) else column[chosen(positions)]).numbered
        else:
            labels, places = self.texts(key, positions), np.arange(len(positions))
        known: dict[str, int] = {}
        places = np.array([known.setdefault(label, len(known)) for label in to_texts(labels)], np.int32)[places]
        ends = np.cumsum(np.bincount(places)).tolist()
        if isinstance(positions, range) and (places[1:] >= places[:-1]).all():
            ordered: Any = positions
        else:
            order = np.argsort(places, kind="stable")
            ordered = positions.start + order if isinstance(positions, range) else np.array(positions)[order]
        return {label: ordered[start:end] for label, start, end in zip(known, [0, *ends], ends)}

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

    @property
    def unused(self) -> list[int]:
        used = {*self.index.values(), *self.ignored}
        return [index for index in range(len(self.table.header)) if index not in used]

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
            texts = (text for index in numeric for text in self.table.column(index))
            self._marks = {cells.decimal_mark(text.strip()) for text in texts if isinstance(text, str)} - {""}
        return self._marks


class Row:
    def __init__(self, columns: Columns, position: int) -> None:
        self.columns, self.position = columns, position
        self.cells, self.line = columns.table.rows[position], int(columns.table.numbers[position])

    @property
    def place(self) -> str:
        return place_in(self.columns.table.name, self.line, self.columns.table.numbering)

    def error(self, message: str) -> InputError:
        return InputError(f"{self.place}: {message}")

    def unusable(self, key: str) -> InputError:
        return self.error(
            tr(
                "“{text}” in the column “{column}” is not a usable number. Correct it.",
                text=self.text(key)[:60],
                column=self.columns.title(key),
            )
        )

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
            raise self.unusable(key)
        if (
            cells.may_be_thousands(text)
            and self.columns.only_mark != text[-4]
            and self.columns.decimal_marks - {text[-4]}
        ):
            raise self.error(
                tr(
                    "“{text}” in the column “{column}” may be a decimal or a thousand, as other cells use another "
                    "decimal mark. Use one decimal mark, and no thousands separator.",
                    text=text,
                    column=self.columns.title(key),
                )
            )
        return number
