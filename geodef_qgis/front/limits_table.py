"""Each point's own warning and alarm limits."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields, replace

from ..errors import InputError
from ..formats.tables.columns import Columns
from ..formats.tables.table import Table
from ..formats.tables.vocabulary import POINT_COLUMNS
from ..log import Log
from ..monitoring.alerts import Limits


def read_limits(table: Table, mapping: Mapping[str, str], general: Limits, log: Log) -> dict[str, Limits]:
    """Each point's own limits. `mapping` names the column for each field of `Limits`; an empty cell means `general`."""
    names = [field.name for field in fields(Limits)]
    vocabulary = {
        **{title: key for title, key in POINT_COLUMNS.items() if key == "id"},
        **{name: name for name in names},
    }
    columns = Columns(table, vocabulary, log, mapping)
    limits: dict[str, Limits] = {}
    columns.require("id")
    for row in columns:
        given = {name: row.number(name) for name in names if row.word(name)}
        try:
            limits[row.text("id")] = replace(limits.get(row.text("id"), general), **given)
        except InputError as error:
            raise row.error(str(error)) from None
    return limits
