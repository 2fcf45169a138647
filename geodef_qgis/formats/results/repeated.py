"""The quick way through a long table of coordinates, in which most epochs differ only by their values."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ...common.log import Log
from ...network.data import AXES
from ...network.epoch import Epoch
from ..tables.files.grid import Grid
from ..tables.meaning.columns import TIME_KEYS, Columns
from ..tables.meaning.vocabulary import POINT_COLUMNS
from ..tables.table import Table

_NEARLY_THERE = 10.0  # metres. What lies further off may have other axes or units, and needs every check.


class Pattern:
    """An epoch that was read with every check. Those like it share its ids, sigmas and findings."""

    def __init__(self, table: Table, epoch: Epoch) -> None:
        self.table, self.epoch = table, epoch

    @cached_property
    def _columns(self) -> Columns:
        return Columns(self.table, POINT_COLUMNS, Log())

    @cached_property
    def _positions(self) -> np.ndarray:
        return np.column_stack([self._columns.numbers(axis, self._columns.filled) for axis in AXES])

    def like(self, table: Table) -> Epoch | None:
        own, first, epoch = table.rows, self.table.rows, self.epoch
        if not (isinstance(own, Grid) and isinstance(first, Grid)) or table.geometry is not None:
            return None
        if not len(own) == len(first) == len(epoch.ids):
            return None
        places = {key: index for key, index in self._columns.index.items() if key not in TIME_KEYS}
        changed = [key for key, index in places.items() if not own.columns[index].equals(first.columns[index])]
        if not set(changed) <= set(AXES):
            return None
        positions = self._positions.copy()
        for key in changed:
            if (values := own.columns[places[key]].numbers(self._columns.only_mark)) is None:
                return None
            positions[:, AXES.index(key)] = values
        with np.errstate(all="ignore"):
            local = epoch.frame.from_map(positions)
        if not np.where(np.isnan(epoch.local), np.isnan(positions), np.abs(local - epoch.local) < _NEARLY_THERE).all():
            return None
        entries = (replace(entry, text=entry.text.replace(self.table.name, table.name)) for entry in epoch.log.entries)
        return replace(epoch, name=table.name, local=local, log=Log(dict.fromkeys(entries)))
