"""Tells the input files of other programs apart by their content, and reads each."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import Any

from ...network.data import Network
from ..options import ReadOptions
from ..tables.table import Table
from ..text import FilePath, head_of
from . import dna
from .dynadjust import read_dynadjust, read_stations, station_file_beside
from .starnet import is_starnet, read_starnet


def is_dynadjust(head: str) -> bool:
    return bool(dna.TEXT.match(head) or dna.XML.search(head))


def is_of_a_program(head: str) -> bool:
    return is_dynadjust(head) or is_starnet(head)


def stations_of(path: FilePath, options: ReadOptions) -> tuple[Table, dna.Contents]:
    return read_stations(path, bool(dna.XML.search(head_of(path))), options)


def read_program_file(path: FilePath, points: Any, as_points: Callable[[Any], Table], options: ReadOptions) -> Network:
    """`as_points` reads any point table."""
    head = head_of(path)
    if not is_dynadjust(head):
        return read_starnet(path, None if points is None else as_points(points), options)
    are_stations = isinstance(points, (str, os.PathLike)) and os.path.isfile(points) and is_dynadjust(head_of(points))
    station_file = points if are_stations else station_file_beside(path)
    listed = None if points is None or are_stations else as_points(points)
    stations = stations_of(station_file, options) if station_file else None
    return read_dynadjust(path, bool(dna.XML.search(head)), stations, listed, options)
