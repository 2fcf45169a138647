"""The point table."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import compress

import numpy as np

from ....common import thresholds
from ....common.errors import InputError
from ....common.language import listing, tr
from ....common.log import Log
from ....network.crs import Crs, describe
from ....network.data import AXES
from ....network.frame import Frame
from ....network.units import LENGTH_SIGMA_UNITS, LENGTH_UNITS
from ...area import axes_in_area
from ...cells import EMPTY
from ...dates import read_dates
from ...options import ReadOptions
from ..files.grid import Grid
from ..meaning.columns import Columns, Row
from ..meaning.titles import recognise
from ..meaning.vocabulary import POINT_COLUMNS, ROLES, simplify
from ..observations.oversights import warn_of_lost
from ..table import Table
from .covariance_columns import TITLE_LENGTHS, read_covariances

_LOST = {
    "lost",
    "destroyed",
    "missing",
    "gone",
    "blocked",
    "notmeasured",
    "nm",
    "x",
    "zerstort",
    "fehlt",
    "brak",
    "detruit",
}
_GEOCENTRIC = "EPSG:4978"
_RADII = (6.35e6, 6.39e6)  # metres, from the poles to the highest mountains
_HIGHEST = 3e4  # as a height, even in feet


@dataclass(frozen=True)
class PointRecord:
    """`position` is x, y, z as in the file or layer."""

    row: Row
    id: str
    position: tuple[float, ...]
    role: str
    same_as: str = ""


class PointTable:
    def __init__(self, table: Table, options: ReadOptions, log: Log, measured: bool = False) -> None:
        """`measured` says that the coordinates are results, and not mere approximations."""
        self.table, self.options, self.log, self.measured = table, options, log, measured
        self.columns = columns = Columns(table, POINT_COLUMNS, log)
        columns.require("id")
        if table.geometry is None and ("east" in columns or "north" in columns):
            columns.require("east", "north")
        columns.announce()
        definition = table.crs or options.crs
        self.crs = describe(definition) if definition else None
        titles = simplify(columns.title("east"))
        if self.crs is None and table.geometry is None and titles in ("lon", "long", "longitude"):
            raise InputError(tr("{file}: longitudes and latitudes need a CRS. Choose one.", file=table.name))
        changing = {recognise(title, POINT_COLUMNS).key for title in table.measured}
        self.measured_axes = [axis for axis in AXES if axis in changing or not changing]
        lost = self._lost() if measured else []
        self.rows = sorted(set(columns.filled) - set(lost)) if lost else columns.filled
        self.ids = columns.required_texts("id", self.rows)
        self.positions, self.roles = self._positions(), self._roles()
        if self.rows:
            warn_of_lost(table.name, list(filter(None, columns.texts("id", lost))), log)
        else:
            raise InputError(
                tr("{file}: there are no points. Check the file, its filter and its selection.", file=table.name)
            )
        if self.crs is not None and not measured:
            self._set_placeholders_aside()
        if self.crs is None and _lie_on_the_earth(self.positions):
            self.crs = describe(_GEOCENTRIC)
            text = tr(
                "{file} has no CRS, and its points lie at the Earth's radius from the origin, so they were read as "
                "geocentric. Choose a CRS to settle that.",
                file=table.name,
            )
            log.add("geocentric_assumed", text)
        self.turn = np.eye(3)
        if self.crs is not None:
            self._fit_the_area(self.crs)
        if table.geometry is None and "east" in columns and self.by_letters and (self.turn == np.eye(3)).all():
            log.add("axes_assumed", tr("{file}: x was taken for east and y for north, as in a GIS.", file=table.name))

    def row(self, number: int) -> Row:
        return Row(self.columns, self.rows[number])

    @cached_property
    def records(self) -> list[PointRecord]:
        rows = map(self.row, range(len(self.rows)))
        return [
            PointRecord(row, name, tuple(position), role, row.word("same_as"))
            for row, name, position, role in zip(rows, self.ids, self.positions.tolist(), self.roles)
        ]

    def _lost(self) -> list[int]:
        columns = self.columns
        key = next((axis for axis in self.measured_axes if axis in columns), None)
        rows = self.table.rows
        if key and isinstance(rows, Grid) and (plain := rows.columns[columns.index[key]].numbers(".")) is not None:
            return [place for place in np.flatnonzero(np.isnan(plain)).tolist() if self._is_lost(Row(columns, place))]
        cells = columns.cells(key, columns.filled) if key else []
        return [
            position
            for position, cell in zip(columns.filled, cells)
            if not (cell[-1:].isdigit() if isinstance(cell, str) else isinstance(cell, float) and not math.isnan(cell))
            and self._is_lost(Row(columns, position))
        ]

    def _is_lost(self, row: Row) -> bool:
        """A word such as "destroyed" may stand in place of its coordinates."""
        geometry = self.table.geometry[row.position] if self.table.geometry else (math.nan,)
        texts = [row.word(axis) for axis in self.measured_axes if axis in self.columns]
        unplaced = math.isnan(geometry[0]) or "east" not in self.measured_axes
        return unplaced and bool(texts) and all(not text or simplify(text) in _LOST for text in texts)

    def _refuse_stray_point(self, crs: Crs) -> None:
        """A dropped digit throws a point off the map, and then the CRS is not to blame."""
        placed = np.flatnonzero(np.isfinite(self.positions[:, 0]))
        if len(placed) < 3:
            return
        places = np.nan_to_num(self.positions[placed, : 2 if crs.kind == "geographic" else 3])
        gaps = np.linalg.norm(places - np.median(places, axis=0), axis=1)
        if gaps.max() > thresholds.STRAY_POINT * np.median(gaps):
            number = int(placed[np.argmax(gaps)])
            raise self.row(number).error(
                tr("the point {id} lies far from all others. Look for a wrong or missing digit.", id=self.ids[number])
            )

    def _fit_the_area(self, crs: Crs) -> None:
        places = self.positions
        self.turn[:2, :2] = axes_in_area(self.table.name, crs, places, self.by_letters, self.log)
        if (self.turn != np.eye(3)).any():
            places[:, :2] = places[:, :2] @ self.turn[:2, :2].T

    @property
    def north_first(self) -> bool:
        index = self.columns.index
        return self.table.geometry is None and (index.get("north", 0) < index.get("east", 0)) != bool(self.turn[0, 1])

    @property
    def by_letters(self) -> bool:
        """Only the custom of GIS says that x is east."""
        meanings = [self.columns.meanings[self.columns.index[key]] for key in AXES[:2] if key in self.columns]
        said = self.table.geometry is not None or set(AXES[:2]) & set(self.table.mapping)
        return not said and len(meanings) == 2 and all(meaning.by_letter for meaning in meanings)

    def _positions(self) -> np.ndarray:
        positions = np.column_stack([self.columns.numbers(axis, self.rows) for axis in AXES])
        if self.table.geometry is not None:
            shapes = np.array([self.table.geometry[row] for row in self.rows], float).reshape(-1, 3)
            located = np.isfinite(shapes[:, :2]).all(axis=1)
            tolerance = 1e-7 if self.crs and self.crs.kind == "geographic" else 0.01
            if (apart := located & (np.hypot(*(positions - shapes)[:, :2].T) > tolerance)).any():
                text = tr(
                    "{file}: the coordinate columns differ from the geometry, which was used.", file=self.table.name
                )
                self.log.add("geometry_differs", text, compress(self.ids, apart), doubt=self.measured)
            positions[located, :2] = shapes[located, :2]
            # Many programs write a height of zero into a geometry that has none.
            from_shape = np.isnan(positions[:, 2]) & ((shapes[:, 2] != 0) | ("up" not in self.columns))
            positions[from_shape, 2] = shapes[from_shape, 2]
        for number in np.flatnonzero(np.isnan(positions[:, 0]) != np.isnan(positions[:, 1]))[:1]:
            raise self.row(number).error(
                tr("the point {id} has only one of its plan coordinates. Give both, or none.", id=self.ids[number])
            )
        return positions

    def _roles(self) -> list[str]:
        texts, meanings = self.columns.texts("role", self.rows), {}
        for text in dict.fromkeys(texts):
            if text.lower() not in EMPTY and simplify(text) not in ROLES:
                raise self.row(texts.index(text)).error(
                    tr(
                        "the role “{role}” is unknown. Use reference, object, station or ignored, or leave it empty.",
                        role=text,
                    )
                )
            meanings[text] = "" if text.lower() in EMPTY else ROLES[simplify(text)]
        return list(map(meanings.__getitem__, texts))

    @property
    def date(self) -> str | None:
        """The day of the survey, if all rows name the same. Dates that differ may as well be those of installation."""
        texts = set(self.columns.texts("date", self.rows)) if "date" in self.columns else set()
        with suppress(InputError):
            dates = read_dates(sorted(texts), [self.table.name] * len(texts), "auto", Log())
            if dates and min(dates).date() == max(dates).date():
                return min(dates).isoformat()
        return None

    @property
    def has_coordinates(self) -> bool:
        """Without them it is a table of roles, and need not list every point."""
        return self.table.geometry is not None or any(axis in self.columns for axis in AXES)

    def _set_placeholders_aside(self) -> None:
        """A point at 0, 0 would put a network in a CRS off the map."""
        places = self.positions[:, :2]
        zero = (places == 0).all(axis=1)
        others = places[~zero & np.isfinite(places[:, 0])]
        if zero.any() and len(others) > 1 and np.abs(others).max(axis=1).min() > 50 * np.ptp(others, axis=0).max():
            ids = list(compress(self.ids, zero))
            text = tr(
                "{file}: the coordinates 0, 0 of {ids} were taken for unknown.", file=self.table.name, ids=listing(ids)
            )
            self.log.add("coordinates_set_aside", text, ids)
            self.positions[zero[:, None] & (self.positions == 0)] = np.nan

    def distinct(self, occupations: bool = False) -> np.ndarray:
        """The numbers of the rows that `unique` keeps, and of further `occupations` of their points."""
        if len(set(self.ids)) == len(self.ids):
            return np.arange(len(self.ids))
        self.unique(occupations)
        firsts = {
            (record.id, repr(record.position)): number for number, record in reversed(list(enumerate(self.records)))
        }
        return np.sort(list(firsts.values()))

    def unique(self, occupations: bool = False) -> dict[str, PointRecord]:
        """The points by id. A repeated row is harmless. Another position is not, but for further `occupations`."""
        records: dict[str, PointRecord] = {}
        for record in self.records:
            earlier = records.setdefault(record.id, record)
            if earlier is not record and (
                not (occupations or np.array_equal(earlier.position, record.position, equal_nan=True))
                or (occupations and _of_two_surveys(earlier, record))
                or (earlier.role, earlier.row.word("fixed")) != (record.role, record.row.word("fixed"))
            ):
                raise record.row.error(
                    tr(
                        "the point {id} has another position or role in row {line}. Keep one, or rename one.",
                        id=record.id,
                        line=earlier.row.line,
                    )
                )
        return records

    @property
    def stated_height_unit(self) -> float | None:
        """None where only the horizontal unit of the CRS suggests one."""
        if self.options.height_unit:
            return LENGTH_UNITS[self.options.height_unit]
        if titled := TITLE_LENGTHS.get(self.columns.units.get("up") or ""):
            return titled
        if self.crs is None:
            return self.plan_unit
        return self.crs.height_unit or (1.0 if self.crs.unit == 1 else None)

    @property
    def plan_unit(self) -> float:
        titled = TITLE_LENGTHS.get(self.columns.units.get("east") or "")
        return self.crs.unit if self.crs else titled or LENGTH_UNITS[self.options.length_unit]

    def frame(self, height_unit: float | None = None, more: np.ndarray | None = None) -> Frame:
        """The working frame, around these points and any `more` that are known."""
        height_unit = height_unit or self.stated_height_unit or self.plan_unit
        positions = self.positions if more is None else np.vstack([self.positions, *more])
        if self.crs is None or np.isnan(positions[:, 0]).all():
            return Frame(None, self.plan_unit, height_unit)
        try:
            return Frame.around(self.table.name, self.crs, positions, height_unit, self.options.reductions)
        except InputError:
            self._refuse_stray_point(self.crs)
            raise

    def covariances(self, rows: Sequence[int], default_sigma: float = math.nan) -> np.ndarray:
        unit = LENGTH_SIGMA_UNITS[self.options.length_sigma_unit]
        covariances = read_covariances(self.columns, rows, unit, default_sigma)
        # By index, since a product would spread the NaN of a missing sigma.
        order, signs = np.abs(self.turn).argmax(axis=1), self.turn.sum(axis=1)
        return covariances[:, order[:, None], order] * np.outer(signs, signs)


def _of_two_surveys(one: PointRecord, other: PointRecord) -> bool:
    """Their mean would hide the movement between them."""
    if repr(one.position) == repr(other.position):
        return False
    texts = [one.row.text("date"), other.row.text("date")]
    if one.row.text("epoch") != other.row.text("epoch") or texts[0] == texts[1]:
        return one.row.text("epoch") != other.row.text("epoch")
    with suppress(InputError):
        dates = read_dates(texts, [one.row.place, other.row.place], "auto", Log())
        return not dates or abs(dates[1] - dates[0]).days > thresholds.OCCUPATIONS_WITHIN
    return True


def _lie_on_the_earth(positions: np.ndarray) -> bool:
    """As X, Y and Z from its centre. No height is so large."""
    placed = positions[np.isfinite(positions).all(axis=1)]
    if not len(placed):
        return False
    radius, least_z = np.median(np.linalg.norm(placed, axis=1)), np.abs(placed[:, 2]).min()
    return bool(_RADII[0] < radius < _RADII[1] and least_z > _HIGHEST)


def listed_ids(table: Table | None) -> set[str]:
    return {row.text("id") for row in Columns(table, POINT_COLUMNS, Log())} if table else set()
