"""What people add to a table, or write only once: a row of units, totals, a station above its sights."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace

from ....common import thresholds
from ....common.language import listing, tr
from ....network.ids import to_text, to_texts
from ...cells import EMPTY, to_number
from ..files.grid import Grid
from ..meaning.columns import Columns
from ..meaning.titles import recognise, unit_named
from ..meaning.vocabulary import POINT_COLUMNS, simplify
from ..table import Table
from .split_angles import with_whole_angles

_SUMMING = """
    total totals subtotal grandtotal sum sums sigma mean average avg min max misclosure check summe summen gesamt mittel
    mittelwert razem suma srednia celkem soucet prumer somme totaux moyenne media promedio totale somma
"""
_TOTALS = set(_SUMMING.split())
_DITTO = {'"', "''", "〃", "”", "„", "»", '-"-', ",,", "ditto", "dito", "do.", "dto.", "idem"}


def without_trimmings(table: Table) -> Table:
    """Without a row of units below the header, and rows of totals. Angles in three columns are made whole."""
    return with_whole_angles(_without_totals(without_units(table)))


def without_units(table: Table) -> Table:
    first = [to_text(cell) for cell in table.rows[0]] if table.rows else []
    units = {index: unit_named(text) for index, text in enumerate(first) if text.strip("()[] ").lower() not in EMPTY}
    # A point may be called M, so a row of units holds no number, and stands above numbers.
    if (
        any(units.values())
        and not any(re.search(r"\d", text) for index, text in enumerate(first) if not units.get(index))
        and _numbers_follow(table, units)
    ):
        named = {index: unit for index, unit in units.items() if unit}
        table = replace(table.select(range(1, len(table.rows))), units={**table.units, **named})
    elif any(first) and not units and table.geometry is None:
        table = table.select(range(1, len(table.rows)))
    return table


def _without_totals(table: Table) -> Table:
    totals = _totals(table)
    if not totals:
        return table
    text = tr(
        "{file}: the rows {lines} hold totals, and were left out.",
        file=table.name,
        lines=listing((str(table.numbers[position]) for position in sorted(totals)), 8),
    )
    return table.select([place for place in range(len(table.rows)) if place not in totals]).noting(
        "totals_left_out", text
    )


def _numbers_follow(table: Table, units: dict[int, str | None]) -> bool:
    measured = [
        index for index, unit in units.items() if unit and recognise(table.header[index], POINT_COLUMNS).key != "id"
    ]
    below = [row[index] for row in table.rows[1:4] for index in measured]
    return any(re.search(r"\d", text) and not text[0].isalpha() for text in map(to_text, below))


def _totals(table: Table) -> set[int]:
    """A point may be called Sum too. Its row is neither the last nor one with gaps among its first cells."""
    found: set[int] = set()
    last = len(table.rows) - 1
    labels: dict[str, bool] = {}
    harmless = isinstance(table.rows, Grid) and _TOTALS.isdisjoint(map(simplify, table.different_texts(0)))
    for position in range(0 if harmless else last, 0, -1):
        row = table.rows[position]
        label = (
            row[0]
            if row and row[0] not in (None, "")
            else next((cell for cell in row[:4] if cell not in (None, "")), None)
        )
        if not isinstance(label, str):
            continue
        if label not in labels:
            labels[label] = simplify(label) in _TOTALS
        if labels[label] and (position + len(found) == last or not all(map(to_text, row[:3]))):
            found.add(position)
        elif labels[label]:
            return set()
    return found or ({last} if last > 1 and _is_sum(table) else set())


def _is_sum(table: Table) -> bool:
    cells = [to_text(cell) for cell in table.rows[-1]]
    numbers = {index: to_number(text) for index, text in enumerate(cells) if text}
    if cells[0] or None in numbers.values():
        return False
    return any(
        number
        and math.isclose(number, sum(to_number(to_text(row[index])) or 0 for row in table.rows[:-1]), abs_tol=0.01)
        for index, number in numbers.items()
    )


def filled_down(columns: Columns, keys: Sequence[str], within: Sequence[str] = ()) -> Table:
    """An empty cell or a ditto mark repeats the cell above it, as long as the columns `within` stay the same."""
    table = columns.table
    bounds = [columns.index[key] for key in within if key in columns]
    for index in (columns.index[key] for key in keys if key in columns):
        if table.different_texts(index).isdisjoint({*_DITTO, ""}):
            continue
        texts = to_texts(table.column(index))
        empty = texts.count("")
        gaps = set(_DITTO)
        if within or empty >= thresholds.USUALLY_EMPTY * len(texts):
            gaps.add("")
        if empty == len(texts) or gaps.isdisjoint(texts):
            continue
        rows, above, run, changed = list(table.rows), None, None, False
        for position, (row, text) in enumerate(zip(rows, texts)):
            own = [row[bound] for bound in bounds]
            above, run = above if own == run else None, own
            if text not in gaps:
                above = row[index]
            elif above is not None and any(map(to_text, row)):
                rows[position], changed = [*row[:index], above, *row[index + 1 :]], True
        if changed:
            text = tr(
                "{file}: empty cells of “{column}” repeat the cell above.", file=table.name, column=table.header[index]
            )
            table = replace(table, rows=rows).noting("filled_down", text)
    return table


def without_headings(original: Table, filled: Table, columns: Columns, keys: Sequence[str]) -> Table:
    """Without the rows that only gave what is written once, such as a station and its height."""
    if filled.rows is original.rows:
        return filled
    others = [index for key, index in columns.index.items() if key not in keys]
    located = filled.geometry or [(math.nan, math.nan, math.nan)] * len(filled.rows)
    return filled.select(
        [
            position
            for position, row in enumerate(original.rows)
            if math.isfinite(located[position][0]) or any(to_text(row[index]) for index in others)
        ]
    )
