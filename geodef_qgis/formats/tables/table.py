"""A table from a file, a layer or a data frame, with its cells as they came."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import itemgetter
from typing import Any

import numpy as np

from ...common.log import Log
from ...network.ids import to_texts
from .files.grid import Grid


@dataclass(frozen=True)
class Table:
    """`geometry` has x, y, z for each row of a point layer, NaN where there is none.

    `mapping` and `ignored` are the user's word on its columns. `units` are those of a row below the header.
    `measured` names the titles that change with the epoch, if other coordinates only place the points on the map.
    `prisms` are the targets with the constants that a field file's distances already hold.
    """

    name: str
    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    numbers: Sequence[int]
    numbering: str = "row"
    geometry: Sequence[tuple[float, float, float]] | None = None
    crs: str | None = None
    log: Log = field(default_factory=Log)
    mapping: Mapping[str, str] = field(default_factory=dict)
    ignored: tuple[str, ...] = ()
    units: Mapping[int, str] = field(default_factory=dict)
    turning_points: frozenset[str] = frozenset()
    passed_over: tuple[str, ...] = ()
    measured: tuple[str, ...] = ()
    prisms: tuple[tuple[str, float], ...] = ()

    def column(self, index: int) -> list[Any]:
        return list(self.rows.columns[index] if isinstance(self.rows, Grid) else map(itemgetter(index), self.rows))

    def different_texts(self, index: int) -> set[str]:
        """Those of a column."""
        return set(
            to_texts(self.rows.columns[index].numbered[0] if isinstance(self.rows, Grid) else self.column(index))
        )

    def select(self, indices: Sequence[int], name: str | None = None) -> Table:
        rows = self.rows[chosen(indices)] if isinstance(self.rows, Grid) else [self.rows[index] for index in indices]
        geometry = None if self.geometry is None else [self.geometry[index] for index in indices]
        return replace(self, name=name or self.name, rows=rows, numbers=self._lines(indices), geometry=geometry)

    def _lines(self, indices: Sequence[int]) -> Any:
        if isinstance(key := chosen(indices), slice):
            return self.numbers[key]
        if isinstance(self.numbers, range):
            return (self.numbers.start + key).astype(np.int32)
        return self.numbers[key] if isinstance(self.numbers, np.ndarray) else [self.numbers[index] for index in indices]

    def ignores(self, index: int) -> bool:
        """The user has passed this column over, by its title or its number."""
        return any(wanted.casefold() in (self.header[index].casefold(), str(index + 1)) for wanted in self.ignored)

    def noting(self, code: str, text: str, doubt: bool = False) -> Table:
        """With one more finding. The caller's table stays as it is, since a point table serves several epochs."""
        log = self.log.copy()
        log.add(code, text, doubt=doubt)
        return replace(self, log=log)


def chosen(positions: Sequence[int]) -> Any:
    """As an index into an array."""
    if isinstance(positions, range) and positions.step == 1:
        return slice(positions.start, positions.stop)
    return positions if isinstance(positions, np.ndarray) else np.array(positions, int)
