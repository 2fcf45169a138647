"""One table of many epochs, split by its date or epoch column."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..errors import InputError
from ..language import tr
from ..log import Log
from ..network.data import Network
from ..network.epoch import Epoch
from ..network.ids import natural_order
from .dates import read_dates
from .options import ReadOptions
from .reading import as_table, with_roles_from
from .results.coordinates import epoch_from_table
from .tables.assembly import network_from_tables
from .tables.table import Columns, Table
from .tables.vocabulary import OBSERVATION_COLUMNS


def split_series(
    source: Any, points: Any, options: ReadOptions, sigma: float | None, date_order: str
) -> list[Network | Epoch]:
    table, log = as_table(source, options), Log()
    columns = Columns(table, OBSERVATION_COLUMNS, options.mapping, Log())
    columns.require("epoch")
    rows: dict[str, list[int]] = {}
    places: dict[str, str] = {}
    for row in columns:
        label = row.required_text("epoch")
        rows.setdefault(label, []).append(row.position)
        places.setdefault(label, row.place)
    if not rows:
        raise InputError(tr("{file}: there are no observations. Check that it is the right file.", file=table.name))
    dates = read_dates(list(rows), list(places.values()), date_order, log)
    epochs: dict[Any, tuple[str, list[int]]] = {}
    for label, key in zip(rows, dates or map(natural_order, rows)):
        epochs.setdefault(key, (label, []))[1].extend(rows[label])
    listed: Table | None = None if points is None else as_table(points, options)
    results: list[Network | Epoch] = []
    for key, (label, indices) in sorted(epochs.items()):
        options.progress()
        part = table.select(sorted(indices), f"{table.name} [{label}]")
        survey = (
            network_from_tables(part, listed, options) if "to" in columns else epoch_from_table(part, options, sigma)
        )
        survey = survey if listed is None or "to" in columns else with_roles_from(survey, listed, options)
        survey.log.extend(log)
        results.append(replace(survey, date=key.isoformat() if dates else None))
    return results
