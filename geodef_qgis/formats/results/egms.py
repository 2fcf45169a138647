"""Tables of the European Ground Motion Service: a row for each point, and a column of millimetres for each date."""

from __future__ import annotations

import re
from dataclasses import replace

from ...common.errors import InputError
from ...common.language import tr
from ..tables.files.grid import Grid
from ..tables.forms.wide import may_be_dated
from ..tables.table import Table

_SIGNS = {"pid", "easting", "northing", "mean_velocity"}
_DATE = re.compile(r"[_Dd]?(\d{8})")
_CRS = "EPSG:3035"


def is_egms(table: Table) -> bool:
    return {title.lower() for title in table.header} >= _SIGNS and any(map(_DATE.fullmatch, table.header))


def refuse_as_one_epoch(table: Table) -> None:
    if is_egms(table):
        raise InputError(tr("{file} is a table of EGMS, with many dates. Read it as a series.", file=table.name))


def as_wide_table(table: Table, has_sigma: bool) -> Table:
    """Without a sigma from the user, each point's scatter about its own model serves."""
    titles = [title.lower() for title in table.header]
    # Only the name tells the two components of the ortho product apart.
    if re.search(r"km_E(?![a-z])", table.name, re.IGNORECASE):
        raise InputError(
            tr("{file} holds movement to the east, without north. Choose the vertical table, _U.", file=table.name)
        )
    names = {"pid": "id", "easting": "east", "northing": "north", **({} if has_sigma else {"rmse": "sigma [mm]"})}
    kept = {place: names[title] for place, title in enumerate(titles) if title in names}
    dates = [place for place, title in enumerate(titles) if _DATE.fullmatch(title)]
    if undated := [table.header[place] for place in range(dates[0], dates[-1]) if place not in dates]:
        raise InputError(
            tr(
                "{file}: the column {title} stands among the dates, but is no date. Give it a title such as 20210315.",
                file=table.name,
                title=undated[0],
            )
        )
    for place, title in enumerate(table.header):
        if date := _DATE.fullmatch(title):
            kept[place] = f"{date[1]} [mm]"
        elif may_be_dated(title):
            kept[place] = title  # so that a damaged first or last date is named, and not dropped
    cells = table.rows
    rows = (
        Grid([cells.columns[place] for place in kept])
        if isinstance(cells, Grid)
        else [[row[place] for place in kept] for row in cells]
    )
    plain = replace(table, header=list(kept.values()), rows=rows, geometry=None, crs=_CRS, units={})
    if "los_up" in titles:
        text = tr(
            "{file} holds movement along the satellite's line of sight, which is shown as a change of height. For true "
            "heights, choose the vertical table, _U.",
            file=table.name,
        )
        return plain.noting("one_component", text, doubt=True)
    return plain.noting(
        "one_component",
        tr("{file} was read as vertical movement from EGMS, in mm. It has none in plan.", file=table.name),
    )
