"""A result layer as plain data. QGIS, GeoPandas and the report are all made from it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...language import tr
from ...network.frame import Frame
from ...statistics import KNOWN, Test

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

    def add(self, shape: np.ndarray | None = None, /, **values: Any) -> None:
        if unknown := values.keys() - self.fields.keys():
            raise KeyError(unknown)
        self.rows.append({name: _plain(values.get(name), kind) for name, kind in self.fields.items()})
        self.shapes.append(np.atleast_2d(shape) if shape is not None and np.isfinite(shape[..., :2]).all() else None)

    def map_shapes(self) -> list[np.ndarray | None]:
        """The shapes in the CRS of the input; with z only where that is geocentric."""
        drawn = [shape for shape in self.shapes if shape is not None]
        if not drawn:
            return list(self.shapes)
        vertices = self.frame.to_map(np.vstack(drawn))[:, : 3 if self.frame.geocentric else 2]
        pieces = iter(np.split(vertices, np.cumsum([len(shape) for shape in drawn])[:-1]))
        return [None if shape is None else next(pieces) for shape in self.shapes]


def _plain(value: Any, kind: type) -> Any:
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return None
    return value if type(value) is kind else kind(value)


def fields_of(text: str = "", real: str = "", whole: str = "") -> dict[str, type]:
    return {
        **dict.fromkeys(text.split(), str),
        **dict.fromkeys(real.split(), float),
        **dict.fromkeys(whole.split(), int),
    }


def millimetres(names: str, metres: Iterable[float]) -> dict[str, float]:
    return {name: 1000 * float(value) for name, value in zip(names.split(), metres)}


def length_of(vector: np.ndarray) -> float:
    return math.nan if np.isnan(vector).all() else float(np.sqrt(np.nansum(vector**2)))


def tests_layer(tests: Sequence[Test]) -> Layer:
    fields = {"step": int, **fields_of("hypothesis decision", "omega statistic critical level p_value", "degrees dof")}
    layer = Layer(tr("Tests"), fields)
    for step, test in enumerate(tests, 1):
        layer.add(
            step=step,
            hypothesis=test.hypothesis,
            decision="rejected" if test.rejected else "accepted",
            omega=test.omega,
            statistic=test.statistic,
            critical=test.critical,
            level=test.level,
            p_value=test.p_value,
            degrees=test.degrees,
            dof=None if test.dof == KNOWN else test.dof,
        )
    return layer
