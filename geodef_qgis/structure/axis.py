"""An axis through a site, and where points lie along it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple, Union

import numpy as np

from ..common import thresholds
from ..common.errors import InputError
from ..common.language import tr
from ..common.progress import Progress
from ..network.crs import describe
from ..network.frame import Frame
from ..network.ids import to_ids, to_text
from .field import Source, choose_points, frame_of

Axis = Union[Sequence[str], Sequence[Sequence[float]], np.ndarray]


class Projection(NamedTuple):
    """For each point. `offsets` count to the right, and `tangents` are east + i north."""

    chainages: np.ndarray
    offsets: np.ndarray
    tangents: np.ndarray
    at_corner: np.ndarray
    length: float


def vertices_of(result: Source, axis: Axis | None, local: np.ndarray, crs: str | None = None) -> np.ndarray:
    """In the working frame, from ids or from coordinates. None takes the main axis of these places."""
    given: list[Any] = (
        [] if axis is None else axis.split(",") if isinstance(axis, str) else list(getattr(axis, "coords", axis))
    )
    if axis is None:
        centre = local[:, :2].mean(axis=0)
        way = np.linalg.svd(local[:, :2] - centre, full_matrices=False)[2][0]
        way = way * np.sign(way[np.abs(way).argmax()])
        reach = (local[:, :2] - centre) @ way
        vertices = centre + np.outer([reach.min(), reach.max()], way)
    elif all(isinstance(name, str) for name in given):
        places = dict(zip(*choose_points(result, to_ids(given), 2)))
        vertices = np.array([places[name][:2] for name in map(to_text, given) if name])
    else:
        try:
            listed = np.array([[*vertex, 0.0][:3] for vertex in given], float).reshape(len(given), 3)
        except (TypeError, ValueError):
            listed = np.full((1, 3), np.nan)
        vertices = _in_frame(frame_of(result), listed, crs) if np.isfinite(listed[:, :2]).all() else np.zeros((1, 2))
    vertices = vertices[np.append(True, np.linalg.norm(np.diff(vertices, axis=0), axis=1) > 1e-6)]
    if len(vertices) < 2:
        raise InputError(tr("The axis has no length. Give a line with two or more different vertices."))
    return vertices


def _in_frame(frame: Frame, places: np.ndarray, crs: str | None) -> np.ndarray:
    """Without a CRS, they are in that of the points."""
    if crs is None or not frame.is_on_earth:
        return frame.from_map(places)[:, :2]
    own = Frame.around(tr("Axis"), describe(crs), places, 1.0, None)
    return (frame.take_over(own, own.from_map(places)) if own.is_on_earth else frame.from_map(places))[:, :2]


def project(vertices: np.ndarray, points: np.ndarray, progress: Progress) -> Projection:
    line, places = vertices @ [1, 1j], points @ [1, 1j]
    lengths, is_closed = np.abs(sides := np.diff(line)), len(line) > 3 and abs(line[-1] - line[0]) < 1e-6
    ways, nearest, gaps = sides / lengths, np.zeros(len(places), int), np.full(len(places), np.inf)
    for number, (start, way, length) in enumerate(zip(line, ways, lengths)):
        progress(number / len(ways))
        seen = (places - start) / way
        gap = np.abs(seen - seen.real.clip(0, length))
        nearest, gaps = np.where(gap < gaps - 1e-9, number, nearest), np.minimum(gap, gaps)
    seen = (places - line[nearest]) / ways[nearest]
    # Only the first and the last side of an open axis reach beyond their ends.
    along = seen.real.clip(
        np.where((nearest == 0) & (not is_closed), -np.inf, 0),
        np.where((nearest == len(ways) - 1) & (not is_closed), np.inf, lengths[nearest]),
    )
    # For each vertex, with the two ends as one if the axis is closed.
    before, after = np.append(len(ways) - 1, range(len(ways))), np.append(range(len(ways)), 0)
    bends = np.angle(ways[after] / ways[before])
    is_corner = np.abs(bends) >= np.radians(thresholds.PROFILE_CORNER)
    # On a circle, the bend at a vertex is shared between its two chords as their lengths are.
    rates = np.where(is_corner, 0.0, bends / (lengths[before] + lengths[after]))
    if not is_closed:
        rates[[0, -1]], is_corner[[0, -1]] = rates[[1, -2]] * (len(ways) > 1), False
    share = (along / lengths[nearest]).clip(0, 1)
    tangents = ways[nearest] * np.exp(
        1j * lengths[nearest] * (rates[nearest + 1] * share - rates[nearest] * (1 - share))
    )
    vertex = nearest + (share > 0.5)
    at_corner = is_corner[vertex] & (np.minimum(share, 1 - share) * lengths[nearest] < thresholds.SHORTEST_PAIR)
    tangents[at_corner] = (ways[before] * np.exp(0.5j * bends))[vertex[at_corner]]
    offsets = -np.sign(seen.imag) * np.abs(seen - along)
    return Projection(
        np.append(0, np.cumsum(lengths))[nearest] + along, offsets, tangents, at_corner, float(lengths.sum())
    )
