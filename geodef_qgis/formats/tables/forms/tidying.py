"""From a table as it is kept to one in which every row stands on its own."""

from __future__ import annotations

from ....common.log import Log
from ..meaning.columns import TIME_KEYS, Columns
from ..meaning.vocabulary import POINT_COLUMNS, TYPES, simplify
from ..observations.observation_columns import observation_columns
from ..table import Table
from .level_book import LEVEL_COLUMNS, is_level_book
from .shapes import filled_down, without_headings, without_trimmings

_SIGHTED = {"direction", "angle", "azimuth", "zenith", "slope", "distance"}


def holds_observations(table: Table) -> bool:
    return is_level_book(table) or "to" in observation_columns(table, Log())


def holds_points(table: Table) -> bool:
    """A table of observations with a wrong title must get the error for that, and not one about coordinates."""
    observed, listed = observation_columns(table, Log()), Columns(table, POINT_COLUMNS, Log())
    return "value" not in observed and (table.geometry is not None or any(axis in listed for axis in ("east", "up")))


def columns_of(table: Table, observed: bool) -> Columns:
    if observed and not is_level_book(table):
        return observation_columns(table, Log())
    return Columns(table, LEVEL_COLUMNS if observed else POINT_COLUMNS, Log())


def tidied(table: Table, observed: bool) -> Table:
    table = without_trimmings(table)
    columns = columns_of(table, observed)
    once = list(TIME_KEYS)
    if observed and _has_stations(columns):
        once += ["from", "type"]
    elif not observed and any(_is_complete(columns, key) for key in TIME_KEYS):
        once += ["id"]
    filled = filled_down(columns, once)
    if "from" in once:
        # What belongs to a set-up ends with it.
        for key, within in (("setup", ()), ("set", ("setup",)), ("from_height", ("setup",))):
            if key in columns and not (key == "set" and _sets_are_complete(columns)):
                filled = filled_down(columns_of(filled, True), [key], ["from", *TIME_KEYS[:2], *within])
    return without_headings(table, filled, columns, [*once, "setup", "set", "from_height"])


def _is_complete(columns: Columns, key: str) -> bool:
    return key in columns and "" not in columns.groups(key, columns.filled)


def _kinds(columns: Columns) -> set[str | None]:
    return {TYPES.get(simplify(text)) for text in {row.text("type") for row in columns}} | set(columns.index)


def _has_stations(columns: Columns) -> bool:
    """In levelling, an empty start could as well be the end of the row above."""
    kinds = _kinds(columns)
    return bool(kinds & _SIGHTED) and not kinds & {"position", "east"} and ("dh" not in kinds or "dh" in columns)


def _sets_are_complete(columns: Columns) -> bool:
    """Only directions need one."""
    return "type" in columns and all(
        row.text("set") for row in columns if TYPES.get(simplify(row.text("type"))) == "direction"
    )
