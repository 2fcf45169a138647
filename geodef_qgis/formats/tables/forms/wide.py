"""A series with a column for each date, as one with a row for each."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ....common.errors import InputError
from ....common.language import listing, tr
from ....network.ids import to_text
from ...cells import EMPTY
from ...dates import looks_like_date
from ..files.grid import Grid
from ..files.texts import Texts
from ..meaning.columns import TIME_KEYS
from ..meaning.titles import recognise, unit_named
from ..meaning.vocabulary import OBSERVATION_COLUMNS, POINT_COLUMNS
from ..observations.oversights import may_hold_readings
from ..table import Table
from .gauges import UNIT_AT_END, gauges_by_row, require_unit

_INSAR_DATE = re.compile(r"(?:d|date)[ _]?(\d{8})", re.IGNORECASE)  # a field's name must begin with a letter


class _Dated(NamedTuple):
    date: str
    quantity: str
    unit: str | None


def dated_title(title: str) -> _Dated | None:
    """As in "2023-03-04", "H 03/2023 [mm]" or "2023_east". QGIS puts an underscore before a leading digit."""
    match = UNIT_AT_END.fullmatch(title := title.strip(" _")[:80])
    unit = unit_named(match[2]) if match else None
    title = match[1].strip(" _") if match and unit else title
    cuts = [
        ("", title),
        *((title[: cut.start()], title[cut.end() :]) for cut in re.finditer(r"[ _]+|(?<=[^\W\d])(?=\d)", title)),
    ]
    if insar := _INSAR_DATE.fullmatch(title):
        cuts.insert(0, ("", insar[1]))
    for quantity, date in (*cuts, *(pair[::-1] for pair in cuts[1:])):
        date = re.sub(r"^(\d{4})_(\d\d)_(\d\d)", r"\1-\2-\3", date)
        known = any(
            recognise(quantity, words).key not in (None, "id", *TIME_KEYS)
            for words in (POINT_COLUMNS, OBSERVATION_COLUMNS)
        )
        if (known or not quantity) and looks_like_date(date):
            return _Dated(date, quantity, unit)
    return None


def may_be_dated(title: str) -> bool:
    """It has as many digits as a year, or is empty."""
    return not title or sum(map(str.isdigit, title)) >= 4


def lengthened(table: Table, stated_unit: bool) -> Table:
    """`stated_unit` says that the user has chosen the unit of heights."""
    dated = {index: own for index, title in enumerate(table.header) if (own := dated_title(title))}
    if len({own.date for own in dated.values()}) < 2:
        return gauges_by_row(table, stated_unit)
    shared = [index for index in range(len(table.header)) if index not in dated]
    header = [table.header[index] for index in shared]
    keys = [recognise(title, OBSERVATION_COLUMNS).key for title in header]
    observed = "to" in keys and "from" in keys
    if (
        header
        and not observed
        and "id" not in table.mapping
        and all(recognise(title, POINT_COLUMNS).key != "id" for title in header)
    ):
        header[0] = "id"
    if not observed and any(recognise(own.quantity or "up", POINT_COLUMNS).key == "up" for own in dated.values()):
        # A first height beside the dated ones is not measured again.
        header = ["" if key == "up" else title for key, title in zip(keys, header)]
    plain = "value" if observed else "up"
    columns = {index: (own.quantity or plain, own.unit or table.units.get(index)) for index, own in dated.items()}
    quantities = list(dict.fromkeys(columns.values()))
    if len({name for name, _ in quantities}) < len(quantities):
        raise InputError(
            tr("{file}: the columns of the dates name different units. Give all the same.", file=table.name)
        )
    dates: dict[str, list[int | None]] = {}
    for index, own in dated.items():
        places = dates.setdefault(own.date, [None] * len(quantities))
        if places[quantities.index(columns[index])] is not None:
            text = tr("{file}: two columns have the date {date}. Correct one.", file=table.name, date=own.date)
            raise InputError(text)
        places[quantities.index(columns[index])] = index
    dates = {date: places for date, places in dates.items() if _any_reading(table, places)}
    long = _stacked(table, shared, dates)
    titles = [f"{name} [{unit}]" if unit else name for name, unit in quantities]
    if not (stated_unit or any(unit for _, unit in quantities)):
        require_unit(table, [row[-1] for row in long.rows[: len(table.rows)]])
    mapping = {
        key: table.header[int(column) - 1] if column.isdecimal() and int(column) <= len(table.header) else column
        for key, column in table.mapping.items()
    }
    units = {place: table.units[index] for place, index in enumerate(shared) if index in table.units}
    long = replace(
        long,
        header=[*header, "epoch", *titles],
        units=units,
        mapping={**mapping, "epoch": "epoch"},
        ignored=tuple(str(place + 1) for place, index in enumerate(shared) if table.ignores(index)),
    )
    if undated := _undated_readings(table, dated):
        text = tr(
            "{file}: the numbers under {columns} were left out, since the title is no date. Correct it, or pass the "
            "column over with “unused={number}”.",
            file=table.name,
            columns=listing([table.header[index] or f"#{index + 1}" for index in undated]),
            number=undated[0] + 1,
        )
        long = long.noting("column_may_matter", text)
    text = tr(
        "{file}: each column with a date was read as one epoch of: {titles}.", file=table.name, titles=", ".join(titles)
    )
    return replace(long, measured=tuple(name for name, _ in quantities)).noting("wide_table", text)


def _undated_readings(table: Table, dated: Mapping[int, _Dated]) -> list[int]:
    """The columns beside the dates that may be epochs with a mistyped title. One may be the latest."""
    undated = []
    for index in range(max(min(dated) - 1, 1), len(table.header)):
        title = table.header[index]
        is_taken = index in dated or table.ignores(index) or {title, str(index + 1)} & set(table.mapping.values())
        if is_taken or not may_be_dated(title):
            continue
        # What names a date that was read is derived from it, as "Change since 2024-01-05" is.
        is_derived = any(f" {own.date} " in f" {title} " for own in dated.values())
        if not is_derived and may_hold_readings(table, index):
            undated.append(index)
    return undated


def _any_reading(table: Table, places: Sequence[int | None]) -> bool:
    rows = table.rows
    for index in (place for place in places if place is not None):
        column = rows.columns[index] if isinstance(rows, Grid) else table.column(index)
        if any(to_text(column[row]).lower() not in EMPTY for row in range(len(rows))):
            return True
    return False


def _stacked(table: Table, shared: Sequence[int], dates: Mapping[str, Sequence[int | None]]) -> Table:
    """The `shared` columns again for each date, then that date, and then its own columns."""
    count, grid = len(table.rows), table.rows
    if not isinstance(grid, Grid) or table.geometry is not None or not dates:
        rows = [
            [*(row[index] for index in shared), date, *(None if index is None else row[index] for index in places)]
            for date, places in dates.items()
            for row in table.rows
        ]
        return replace(table.select([*range(count)] * len(dates)), rows=rows)
    again: Any = np.tile(np.arange(count, dtype=np.int32), len(dates))
    labels = np.array([date.encode() for date in dates])
    columns = [Texts(grid.columns[index].array, again) for index in shared]
    columns.append(Texts(labels, np.repeat(np.arange(len(dates), dtype=np.int32), count)))
    for places in zip(*dates.values()):
        cells = (np.zeros(count, "S1") if index is None else grid.columns[index].array for index in places)
        columns.append(Texts(np.concatenate(list(cells))))
    return replace(table, rows=Grid(columns), numbers=np.array(table.numbers, np.int32)[again])
