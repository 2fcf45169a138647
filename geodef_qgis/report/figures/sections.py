"""Where points stand above one another, the plan hides them. Rings get a section each, and a wall its elevation."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from scipy import spatial

from ...common import thresholds
from ...common.language import tr
from ...common.progress import allow_cancel
from ..layers.canvas import DIAGRAM, round_down
from ..layers.layer import Layer
from ..palette import INDIGO, INK, clear_height, looks
from . import svg
from .labels import drawn_labels

WIDTH, HEIGHT = 720, 240
_SIDE_BY_SIDE, _MOST_IN_ELEVATION, _MOST_FIGURES = 3, 30, 16
_LEAST_STEP = 0.5  # metres of height between points that stand above one another
_MARGIN = np.array([42.0, 44.0])


def section_figures(points: Layer) -> list[str]:
    """Of the rings or stretches in which a point moved, the largest movement first. If none did, of the first few."""
    kept = [
        (row, shape[0])
        for row, shape in zip(points.rows, points.shapes)
        if shape is not None and np.isfinite(shape).all() and row["status"] != "not compared"
    ]
    watched = [(row, place) for row, place in kept if row["role"] != "reference" or _has_moved(row)]
    kept = watched if any(row["role"] == "object" for row, _ in kept) else kept
    if len(kept) < 3 or points.frame is DIAGRAM or not _are_stacked(places := np.array([place for _, place in kept])):
        return []
    rows, centred = [row for row, _ in kept], places[:, :2] - places[:, :2].mean(axis=0)
    along = np.linalg.eigh(centred.T @ centred)[1][:, 1]
    along *= math.copysign(1, along[np.argmax(np.abs(along))])
    across = np.array([along[1], -along[0]])
    groups = _rings(centred @ along, centred @ across)
    are_rings = bool(groups)
    if not are_rings:
        groups = np.array_split(np.argsort(centred @ along), math.ceil(len(rows) / _MOST_IN_ELEVATION))
    sizes = [max((rows[one]["length_mm"] or 0.0) * _has_moved(rows[one]) for one in group) for group in groups]
    count = _SIDE_BY_SIDE if are_rings else 1
    chosen = [number for number in np.argsort(-np.array(sizes), kind="stable") if sizes[number]][
        : count * _MOST_FIGURES
    ]
    chosen = chosen or list(range(len(groups)))[:count]
    right = across if are_rings else along
    reach = max(float(np.linalg.norm(_in_view(row, right))) for row in rows) or 1.0
    figures = []
    for start in range(0, len(chosen), count):
        own, parts = sorted(chosen[start : start + count]), []
        for place, group in enumerate(groups[number] for number in own):
            flat = np.column_stack([centred[group] @ right, places[group, 2]])
            drawn = _panel(points.style, [rows[one] for one in group], flat, right, reach, WIDTH / len(own), are_rings)
            parts.append(f'<g transform="translate({place * WIDTH / len(own):.0f},0)">{drawn}</g>')
        figures.append(svg.document(WIDTH, HEIGHT, tr("Sections"), parts))
    return figures


def _has_moved(row: dict[str, Any]) -> bool:
    return row["status"] in ("displaced", "explainable") or bool(row.get("alert"))


def _are_stacked(places: np.ndarray) -> bool:
    gaps, neighbours = spatial.cKDTree(places[:, :2]).query(places[:, :2], min(4, len(places)))
    steps = np.abs(places[neighbours, 2] - places[:, 2:])
    return bool((steps > np.maximum(gaps, _LEAST_STEP)).any(axis=1).mean() >= thresholds.STACKED_SHARE)


def _rings(along: np.ndarray, across: np.ndarray) -> list[np.ndarray]:
    """The points of each, if the main axis runs through rings. Else none."""
    order, width = np.argsort(along), float(np.ptp(across))
    groups = np.split(order, np.flatnonzero(np.diff(along[order]) > width / 2) + 1)
    rings = [group for group in groups if len(group) > 2 and np.ptp(across[group]) > max(np.ptp(along[group]), 1.0)]
    return groups if 2 * sum(map(len, rings)) > len(along) else []


def _in_view(row: dict[str, Any], right: np.ndarray) -> np.ndarray:
    east, north, up = (row[f"d{axis}_mm"] or 0.0 for axis in "enu")
    return np.array([np.dot([east, north], right), up]) * _has_moved(row)


def _panel(
    style: str,
    rows: list[dict[str, Any]],
    flat: np.ndarray,
    right: np.ndarray,
    reach: float,
    width: float,
    is_ring: bool,
) -> str:
    """`flat` are metres to the right and up, and `reach` the millimetres of the longest arrow of all panels."""
    allow_cancel()
    size, spans = np.array([width, HEIGHT]), np.maximum(np.ptp(flat, axis=0), 0.5)
    scales = (size - 2 * _MARGIN - [0, 16]) / spans
    # A long, low wall is stretched in height, or its rows would touch.
    scales = np.full(2, scales.min()) if is_ring or scales[1] < 2 * scales[0] else scales
    screen = size / 2 + [0, 6] + (flat - (flat.min(axis=0) + flat.max(axis=0)) / 2) * scales * [1, -1]
    ways = tr("north,north-east,east,south-east,south,south-west,west,north-west").split(",")
    way = ways[round(math.atan2(-right[1], right[0]) / (math.pi / 4)) % 8]
    title = tr("Section, looking {way}", way=way) if is_ring else tr("Elevation, looking {way}", way=way)
    if scales[1] > scales[0]:
        title += "; " + tr("heights {factor:.1f} times as large", factor=scales[1] / scales[0])
    frame = np.array([[1, 1], [width - 1, 1], [width - 1, HEIGHT - 1], [1, HEIGHT - 1]])
    parts, classes, pixels = (
        [svg.polygon(frame, "#fff", outline="#ccc"), svg.text(7, 16, title)],
        looks(style, rows),
        28 / reach,
    )
    labels = [(place, _label(row), float(_has_moved(row))) for row, place in zip(rows, screen)]
    for row, place in zip(rows, screen):
        tip = place + _in_view(row, right) * pixels * [1, -1]
        labels += [(on_arrow, "", 0.0) for on_arrow in np.linspace(place, tip, 4)[1:]]
        look = next(look for look in classes if look.matches(row))
        parts.append(svg.arrow(place, tip, INDIGO, 1.6))
        parts.append(svg.marker(place, look.shape, look.colour, 4.0 * look.size))
    parts += drawn_labels(labels, width, HEIGHT - 16)
    if any(map(_has_moved, rows)):
        start, length = np.array([8.0, HEIGHT - 10]), round_down(reach)
        parts.append(svg.arrow(start, start + np.array([length * pixels, 0]), INK, 1.4))
        parts.append(svg.text(42, HEIGHT - 6, f"{length:g} mm"))
    bar = round_down(width / 5 / scales[0])
    parts.append(svg.line([[width - 8 - bar * scales[0], HEIGHT - 10], [width - 8, HEIGHT - 10]], INK))
    return "".join([*parts, svg.text(width - 12 - bar * scales[0], HEIGHT - 6, f"{bar:g} m", "end")])


def _label(row: dict[str, Any]) -> str:
    """With the change of height, where that is clear."""
    up = clear_height(row)
    return f"{row['id']} ({up:+.1f})" if up else row["id"]
