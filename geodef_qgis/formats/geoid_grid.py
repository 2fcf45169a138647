"""Geoid grids: GeoTIFF and GTX through PROJ, and DynAdjust's NTv2, which PROJ would take for a horizontal shift."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

import numpy as np

from ..common import thresholds
from ..common.errors import InputError
from ..common.language import tr
from ..common.log import Log
from ..network.crs import geoid_heights
from ..network.frame import Frame
from ..network.geoid import Geoid
from ..network.sights import EARTH_RADIUS
from ..network.units import ARCSECOND, wrap
from .text import FilePath, read_bytes

_NODES = 33  # on each side, of a grid that is sampled
_RECORD, _HEADER = 16, 11  # bytes; and records in each header of an NTv2 file
_HIGHEST = 120.0  # metres: the geoid lies nowhere further from the ellipsoid

Box = tuple[float, float, float, float]  # west, south, east and north, in radians


def with_geoid(frame: Frame, local: np.ndarray, grid: FilePath | None, log: Log) -> Frame:
    """The frame with the part of the grid around these places."""
    if not grid:
        return frame
    if frame.chart is None or frame.reductions is None:
        text = tr("The geoid was not used, for it needs points with a CRS, and observations that are to be reduced.")
        log.add("setting_ignored", text)
        return frame
    if frame.reductions.geoid_height:
        raise InputError(tr("Both a geoid grid and one geoid height are given. Leave one of them empty."))
    centre = np.array(frame.centre)
    angles = centre + wrap(frame.angles(np.vstack([local[np.isfinite(local[:, 0])], np.zeros(3)])) - centre)
    margin = thresholds.GEOID_MARGIN / EARTH_RADIUS * np.array([1 / math.cos(centre[1]), 1.0])
    # Rounded, so that the epochs of a series share one part.
    box = *np.round(angles.min(axis=0) - margin, 4).tolist(), *np.round(angles.max(axis=0) + margin, 4).tolist()
    path = Path(grid).resolve()
    is_ntv2 = read_bytes(path, 8) == b"NUM_OREC"
    geoid = _part(path, path.stat().st_mtime_ns, box, is_ntv2)
    low, high = (
        np.array([geoid.longitudes[0], geoid.latitudes[0]]),
        np.array([geoid.longitudes[-1], geoid.latitudes[-1]]),
    )
    if (np.abs(wrap(angles - (low + high) / 2)) > (high - low) / 2).any():
        raise _outside(path)
    return replace(frame, reductions=replace(frame.reductions, geoid=geoid))


def _outside(path: Path) -> InputError:
    return InputError(tr("{file} does not cover the network. Choose another geoid, or check the CRS.", file=path.name))


def _no_geoid(path: Path) -> InputError:
    return InputError(
        tr("{file} is no geoid grid, or is damaged. Choose a GeoTIFF, GTX or DynAdjust NTv2 geoid.", file=path.name)
    )


@lru_cache(maxsize=8)
def _part(path: Path, changed: int, box: Box, is_ntv2: bool) -> Geoid:
    """`changed` only tells a new file from the remembered one."""
    try:
        geoid = _from_ntv2(path, box) if is_ntv2 else _sampled(path, box)
    except (struct.error, ValueError, OverflowError, ZeroDivisionError) as error:
        raise (error if isinstance(error, InputError) else _no_geoid(path)) from None
    if not (np.abs(geoid.heights) < _HIGHEST).all() or not (np.abs(geoid.to_north + geoid.to_east) < 1e-3).all():
        raise _no_geoid(path)
    return geoid


def _sampled(path: Path, box: Box) -> Geoid:
    longitudes, latitudes = np.linspace(box[0], box[2], _NODES), np.linspace(box[1], box[3], _NODES)
    try:
        nodes = np.stack(np.meshgrid(wrap(longitudes), latitudes), axis=2).reshape(-1, 2)
        heights = geoid_heights(str(path), nodes).reshape(_NODES, _NODES)
    except InputError:
        raise _no_geoid(path) from None
    # The margin may reach beyond the grid.
    rows, columns = np.isfinite(heights).any(axis=1), np.isfinite(heights).any(axis=0)
    heights = heights[np.ix_(rows, columns)]
    if min(heights.shape) < 2 or np.isnan(heights).any():
        raise _outside(path)
    return Geoid(path.name, _plain(latitudes[rows]), _plain(longitudes[columns]), _plain(heights.round(5)))


def _from_ntv2(path: Path, box: Box) -> Geoid:
    """Each node has the height in metres and ξ and η in seconds. Longitudes count westwards."""
    centre = np.array([math.remainder((box[0] + box[2]) / 2, 2 * math.pi), (box[1] + box[3]) / 2])
    covering = [
        (latitudes[1] - latitudes[0], number, latitudes, longitudes, nodes)
        for number, (latitudes, longitudes, nodes) in enumerate(_subgrids(read_bytes(path)))
        if longitudes[0] <= centre[0] <= longitudes[-1] and latitudes[0] <= centre[1] <= latitudes[-1]
    ]
    if not covering:
        raise _outside(path)
    *_, latitudes, longitudes, nodes = min(covering)
    rows = np.abs(latitudes - centre[1]) < (box[3] - box[1]) / 2 + 1.5 * (latitudes[1] - latitudes[0])
    columns = np.abs(longitudes - centre[0]) < (box[2] - box[0]) / 2 + 1.5 * (longitudes[1] - longitudes[0])
    heights, to_north, to_east, spare = np.moveaxis(nodes[np.ix_(rows, columns)].astype(float), 2, 0)
    # A grid of datum shifts has its two accuracies in the last two places.
    if (to_east == spare).all() or (spare != 0).any():
        raise _no_geoid(path)
    tables = heights.round(5), to_north * ARCSECOND, to_east * ARCSECOND
    return Geoid(path.name, _plain(latitudes[rows]), _plain(longitudes[columns]), *map(_plain, tables))


def _subgrids(data: bytes) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """Latitudes, longitudes and nodes, from the south-west."""
    order = "<" if struct.unpack_from("<i", data, 8)[0] == _HEADER else ">"
    unit, start = ARCSECOND if data[56:63] == b"SECONDS" else 1.0, _HEADER * _RECORD
    for _ in range(struct.unpack_from(f"{order}i", data, 2 * _RECORD + 8)[0]):
        south, north, east, west, up, across, count = struct.unpack_from(
            f"{order}{'8xd' * 6}8xi", data, start + 4 * _RECORD
        )
        shape = round((north - south) / up) + 1, round((west - east) / across) + 1
        if min(shape) < 2 or shape[0] * shape[1] != count or north < south or west < east:
            raise ValueError(count)
        nodes = np.frombuffer(data, f"{order}f4", 4 * count, start + _HEADER * _RECORD).reshape(*shape, 4)
        yield unit * np.linspace(south, north, shape[0]), -unit * np.linspace(west, east, shape[1]), nodes[:, ::-1]
        start += (_HEADER + count) * _RECORD


def _plain(values: np.ndarray) -> tuple[float, ...]:
    return tuple(values.ravel().tolist())
