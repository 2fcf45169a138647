"""The way in for every survey: tells the formats apart and hands each to its reader."""

from __future__ import annotations

from typing import Any

from ..errors import InputError
from ..language import tr
from ..log import Log
from ..network.data import Network
from .delimited import read_table
from .gama import network_from_gama
from .options import ReadOptions
from .table import Table
from .tables import network_from_tables
from .text import FilePath, marked_encoding, read_bytes
from .xml_tree import read_xml


def file_format(path: FilePath) -> str:
    """`geopackage`, `xml` or `table`, by the file's content."""
    head = read_bytes(path, 1024)
    if head.startswith(b"SQLite format 3"):
        return "geopackage"
    encoding = marked_encoding(head) or ""
    text = head.decode(encoding if encoding.startswith(("utf-8", "utf-16", "utf-32")) else "ascii", "ignore")
    return "xml" if text.lstrip().startswith("<") else "table"


def as_table(source: Any, options: ReadOptions) -> Table:
    return source if isinstance(source, Table) else read_table(source, options.mapping, options.encoding)


def read_network(path: Any, points: Any = None, **options: Any) -> Network:
    """Read one epoch's survey: Gama XML, or an observation table and a point table.

    The keyword arguments are the fields of `ReadOptions`: `crs`, `angle_unit`, `instrument` and others.
    """
    return read_survey(path, points, ReadOptions(**options))


def read_survey(source: Any, points: Any, options: ReadOptions) -> Network:
    if isinstance(source, Table) or file_format(source) != "xml":
        return network_from_tables(
            as_table(source, options), None if points is None else as_table(points, options), options
        )
    if points is not None:
        raise InputError(tr("{file}: Gama XML holds its own points. Leave the point table out.", file=source))
    log = Log()
    return network_from_gama(read_xml(source, log), options, log)
