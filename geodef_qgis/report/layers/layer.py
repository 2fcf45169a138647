"""A result layer as plain data. QGIS, GeoPandas and the report are all made from it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any

import numpy as np

from ...common.language import tr
from ...common.progress import allow_cancel
from ...common.statistics import Test, p_value
from ...network.crs import Crs
from ...network.frame import Frame

POINT, LINE, POLYGON = "Point", "LineString", "Polygon"


@dataclass
class Layer:
    """`shapes` are vertices in the working frame, None for a row without a place. `style` names a way to draw it.

    A `hidden` layer is loaded switched off. A missing value is None. Field names have at most ten letters, so that they
    fit a Shapefile.
    """

    title: str
    fields: dict[str, type]
    geometry: str = ""
    frame: Frame = field(default_factory=Frame)
    style: str = ""
    rows: list[dict[str, Any]] = field(default_factory=list)
    shapes: list[np.ndarray | None] = field(default_factory=list)
    hidden: bool = False
    drawn_in: Crs | None = None

    @property
    def crs(self) -> Crs | None:
        """That of the input, unless another was asked for."""
        return self.drawn_in or self.frame.crs

    def add(self, shape: np.ndarray | None = None, /, **values: Any) -> None:
        if unknown := values.keys() - self.fields.keys():
            raise KeyError(unknown)
        self.rows.append({name: _plain(values.get(name), kind) for name, kind in self.fields.items()})
        self.shapes.append(np.atleast_2d(shape) if shape is not None and np.isfinite(shape[..., :2]).all() else None)

    def extend(self, count: int, shapes: np.ndarray | None = None, /, **columns: Any) -> None:
        """Many rows at once. `shapes` is (count, vertices, 3). A column is an array, a list, or one value for all."""
        allow_cancel()
        if unknown := columns.keys() - self.fields.keys():
            raise KeyError(unknown)
        cells, names = (
            [_column(columns.get(name), kind, count) for name, kind in self.fields.items()],
            list(self.fields),
        )
        self.rows += [dict(zip(names, row)) for row in zip(*cells)]
        if shapes is None:
            self.shapes += [None] * count
        else:
            placed = np.isfinite(shapes[..., :2]).all(axis=(1, 2)).tolist()
            self.shapes += [shape if known else None for shape, known in zip(shapes, placed)]

    def sort_last(self, keys: np.ndarray) -> None:
        """Sort as many of the last rows as there are keys."""
        start = len(self.rows) - len(keys)
        order = (start + np.argsort(keys, kind="stable")).tolist()
        self.rows[start:], self.shapes[start:] = [self.rows[one] for one in order], [self.shapes[one] for one in order]

    def map_shapes(self) -> list[np.ndarray | None]:
        """The shapes in its CRS; with z only where that is geocentric."""
        allow_cancel()
        drawn = [shape for shape in self.shapes if shape is not None]
        if not drawn:
            return list(self.shapes)
        if self.drawn_in is None:
            vertices = self.frame.to_map(np.vstack(drawn))[:, : 3 if self.frame.geocentric else 2]
        else:
            vertices = self.frame.plan_in(self.drawn_in, np.vstack(drawn))
        ends = np.cumsum([0, *map(len, drawn)]).tolist()
        pieces = (vertices[start:end] for start, end in zip(ends, ends[1:]))
        return [None if shape is None else next(pieces) for shape in self.shapes]


def _plain(value: Any, kind: type) -> Any:
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return None
    return value if type(value) is kind else kind(value)


def _column(values: Any, kind: type, count: int) -> list[Any]:
    if isinstance(values, np.ndarray) and values.ndim and kind is float:
        return np.where(np.isfinite(values), values.astype(float).astype(object), np.array(None)).tolist()
    if isinstance(values, (np.ndarray, list, tuple)):
        cells = values.tolist() if isinstance(values, np.ndarray) else list(values)
        return (
            cells if set(map(type, cells)) <= {kind, type(None)} - {float} else [_plain(cell, kind) for cell in cells]
        )
    return [_plain(values, kind)] * count


def fields_of(text: str = "", real: str = "", whole: str = "") -> dict[str, type]:
    return {
        **dict.fromkeys(text.split(), str),
        **dict.fromkeys(real.split(), float),
        **dict.fromkeys(whole.split(), int),
    }


def millimetres(names: str, metres: Iterable[float]) -> dict[str, float]:
    return {name: 1000 * float(value) for name, value in zip(names.split(), metres)}


def millimetre_columns(names: str, *metres: np.ndarray) -> dict[str, np.ndarray]:
    """From arrays with one or more columns each."""
    return dict(zip(names.split(), 1000 * np.column_stack(metres).T))


def lengths_of(vectors: np.ndarray) -> np.ndarray:
    return np.where(np.isnan(vectors).all(axis=1), np.nan, np.sqrt(np.nansum(vectors**2, axis=1)))


def plan_correlations(covariances: np.ndarray) -> np.ndarray:
    """Between east and north. A direction cannot be judged without them."""
    products = covariances[..., 0, 0] * covariances[..., 1, 1]
    return covariances[..., 0, 1] / np.sqrt(np.where(np.nan_to_num(products) > 0, products, np.nan))


def columns_of_tests(tests: Sequence[Test | None]) -> dict[str, np.ndarray]:
    """Each number of the tests, with NaN where there is no test."""
    names = ("omega", "statistic", "critical", "level", "degrees", "dof")
    numbers = [attrgetter(*names)(test) if test else (np.nan,) * len(names) for test in tests]
    columns = dict(zip(names, np.array(numbers, float).reshape(-1, len(names)).T))
    columns["p_value"] = np.full(len(tests), np.nan)
    for dof in {test.dof for test in tests if test}:
        own = columns["dof"] == dof
        columns["p_value"][own] = p_value(
            (columns["statistic"] * columns["degrees"])[own], columns["degrees"][own], dof
        )
    return columns


def length_of(vector: np.ndarray) -> float:
    return math.nan if np.isnan(vector).all() else float(np.sqrt(np.nansum(vector**2)))


def tests_layer(tests: Sequence[Test]) -> Layer:
    fields = {"step": int, **fields_of("hypothesis decision", "omega statistic critical level p_value", "degrees dof")}
    layer = Layer(tr("Tests"), fields)
    numbers = columns_of_tests(tests)
    decisions = np.where(numbers["statistic"] > numbers["critical"], "rejected", "accepted")
    hypotheses = [test.hypothesis for test in tests]
    layer.extend(len(tests), step=1 + np.arange(len(tests)), hypothesis=hypotheses, decision=decisions, **numbers)
    return layer
