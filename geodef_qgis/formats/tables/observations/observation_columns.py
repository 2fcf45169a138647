"""The columns of an observation table, where one title can mean several things."""

from __future__ import annotations

from ....common.log import Log
from ....network.kinds import SCALAR_TYPES
from ..meaning.columns import Columns
from ..meaning.titles import recognise
from ..meaning.vocabulary import OBSERVATION_COLUMNS, POINT_COLUMNS, simplify
from ..table import Table

_ROW_COUNTERS = ("id", "no", "nr", "number", "numer", "nummer", "numero")


def observation_columns(table: Table, log: Log) -> Columns:
    columns = Columns(table, OBSERVATION_COLUMNS, log)
    _find_target(columns)
    if "slope" in columns and "zenith" in columns:
        # The instrument computes these from the other two.
        for key in ("distance", "dh"):
            if key in columns and key not in table.mapping and not columns.meanings[columns.index[key]].usual:
                columns.ignored.add(columns.index.pop(key))
    angular = any(name in columns for name in ("direction", "angle", "azimuth", "zenith"))
    measured = any(name in columns for name in ("value", "dh", "distance"))
    if simplify(columns.title("slope")) == "sd" and measured and not angular:
        columns.rename("slope", "sigma")
    if "value" in columns or ("dh" in columns and not angular and "slope" not in columns):
        columns.rename("distance", "length")
    if "value" in columns:
        for name in SCALAR_TYPES:
            columns.index.pop(name, None)
    if "de" in columns or "dx" in columns:
        columns.rename("dh", "du")
    if "de" in columns:
        columns.rename("dz", "du")
    elif "dx" not in columns:
        columns.rename("dz", "dh")
    return columns


def _find_target(columns: Columns) -> None:
    """Beside a station and its readings, a column "Point" is what was sighted."""
    header = columns.table.header
    # The Italian A is a title only beside Da.
    if (
        simplify(columns.title("from")) == "da"
        and "to" not in columns
        and "a" in (titles := list(map(simplify, header)))
    ):
        columns.index["to"], columns.units["to"] = titles.index("a"), None
    named = [
        index
        for index in columns.unused
        if recognise(header[index], POINT_COLUMNS).key == "id" and simplify(header[index]) not in _ROW_COUNTERS
    ]
    read = any(key in columns for key in ("value", "direction", "zenith", "distance", "dh"))
    if "from" in columns and "to" not in columns and read and len(named) == 1:
        columns.index["to"], columns.units["to"] = named[0], None
