"""Which row of a file or a sheet is its header."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....network.ids import to_text
from ...cells import to_number
from ..forms.level_book import LEVEL_COLUMNS
from ..forms.wide import dated_title
from ..meaning.columns import TIME_KEYS
from ..meaning.limit_titles import limit_title
from ..meaning.mapping import Entry
from ..meaning.titles import recognise
from ..meaning.vocabulary import OBSERVATION_COLUMNS, POINT_COLUMNS
from ..table import Table

ALL_TITLES = {**LEVEL_COLUMNS, **OBSERVATION_COLUMNS, **POINT_COLUMNS, "influence": "influence", "radius": "radius"}
_ROWS_SEARCHED = 50


def header_score(titles: list[str], mapped: set[str], by_spaces: bool = False) -> float:
    """How much a row looks like a header. A data row can hold words such as "dh", and a title words such as "from"."""
    if len(titles) < 2:
        return 0.0
    known = [title.casefold() if title.casefold() in mapped else _meaning(title) for title in titles]
    count, numeric = len(set(known) - {None}), [to_number(title) is not None for title in titles]
    dates = {own.date for title in titles[:40] if any(map(str.isdigit, title)) and (own := dated_title(title))}
    if len(dates) > 1 and (known[0] or not any(numeric)) and not by_spaces:
        return count + 2.0
    if count < 2 or any(numeric[:3]) or (any(numeric) and count <= 3):
        is_dated = known[0] in TIME_KEYS or (not any(numeric) and bool(set(known) & set(TIME_KEYS)))
        return float(len(titles) > 2 and is_dated and not by_spaces)
    return count * (count / len(titles)) ** (1.0 if by_spaces else 0.1)


def _meaning(title: str) -> str | None:
    if to_number(title) is not None:
        return None
    limit = limit_title(title)
    return limit.size if limit else recognise(title, ALL_TITLES).key


def with_header_found(table: Table, mapping: Sequence[Entry] = ()) -> Table:
    """For a sheet that has a title above its header. Columns that are mapped by their numbers need none."""
    mapped = {entry.column.casefold() for entry in mapping if not entry.numbered}
    lines = [[to_text(cell) for cell in row] for row in (table.header, *table.rows[:_ROWS_SEARCHED])]
    scores = [header_score(list(filter(None, line)), mapped) for line in lines]
    best = scores.index(max(scores))
    if best == 0:
        return table
    return replace(table.select(range(best, len(table.rows))), header=lines[best], numbering="row")
