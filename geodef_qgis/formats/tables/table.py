"""A table from a file, a layer or a data frame, with its cells as they came."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...log import Log


@dataclass(frozen=True)
class Table:
    """`geometry` has x, y, z for each row of a point layer, NaN where there is none.

    `mapping` and `ignored` are the user's word on its columns. `units` are those of a row below the header.
    `measured` names the titles that change with the epoch, if other coordinates only place the points on the map.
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
    measured: tuple[str, ...] = ()

    def select(self, indices: Sequence[int], name: str | None = None) -> Table:
        rows, lines = [self.rows[index] for index in indices], [self.numbers[index] for index in indices]
        geometry = None if self.geometry is None else [self.geometry[index] for index in indices]
        return replace(self, name=name or self.name, rows=rows, numbers=lines, geometry=geometry)

    def noting(self, code: str, text: str, doubt: bool = False) -> Table:
        """With one more finding. The caller's table stays as it is, since a point table serves several epochs."""
        log = self.log.copy()
        log.add(code, text, doubt=doubt)
        return replace(self, log=log)
