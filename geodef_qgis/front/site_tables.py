"""What users give to a site, as the tables and files that it keeps."""

from __future__ import annotations

import csv
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields, replace
from pathlib import Path
from typing import Any
from xml.parsers import expat

from ..common.errors import InputError
from ..common.language import tr
from ..common.log import Log
from ..formats.options import ReadOptions
from ..formats.reading import as_table
from ..formats.tables.table import Table
from ..formats.text import FilePath, read_bytes, read_text
from ..monitoring.limits import Limits
from ..network.ids import to_ids, to_text
from ..report.pictures import picture_type
from ..site.contents import EVENTS, LIMITS, POINTS, TABLES
from .arguments import is_table
from .series_tables import dated_events

_LARGEST_LOGO = 5_000_000  # bytes


def tables_for(options: ReadOptions, date_order: str, **given: Any) -> dict[str, Table]:
    """By kind, those that are not None. Limits and events may also be objects, and limits a dictionary by id."""
    tables = {}
    for kind in TABLES:
        if (source := given.get(kind)) is None:
            continue
        if is_table(source) or kind not in (LIMITS, EVENTS):
            table = as_table(source, options if kind == POINTS else ReadOptions(encoding=options.encoding))
        else:
            table = _of_limits(source) if kind == LIMITS else _of_events(source, date_order)
        tables[kind] = replace(table, rows=[list(row) for row in table.rows])
    return tables


def _of_limits(limits: Limits | Sequence[Limits] | Mapping[str, Limits | Sequence[Limits]]) -> Table:
    by_id = limits if isinstance(limits, Mapping) else {"": limits}
    names = [one.name for one in fields(Limits)]
    rows = [
        [name, *(getattr(one, field) for field in names)]
        for name, own in by_id.items()
        for one in ([own] if isinstance(own, Limits) else own)
    ]
    return Table("", ["id", *names], rows, range(1, len(rows) + 1))


def _of_events(events: Iterable[object], date_order: str) -> Table:
    rows = [
        [str(event.date), ", ".join(to_ids(event.ids or ())), event.name, "yes" if event.movement else "no"]
        for event in dated_events(list(events), date_order, Log())
    ]
    return Table("", ["date", "id", "name", "movement"], rows, range(1, len(rows) + 1))


def saved_as_file(frame: Any, folder: Path) -> Path:
    """A data frame is kept as a CSV file. Its points become columns."""
    table = as_table(frame, ReadOptions())
    header, rows = list(table.header), [list(map(to_text, row)) for row in table.rows]
    for axis, title in enumerate(("east", "north", "up")) if table.geometry else ():
        values = [place[axis] for place in table.geometry or ()]
        if title not in map(str.lower, header) and any(map(math.isfinite, values)):
            header, rows = [*header, title], [[*row, to_text(value)] for row, value in zip(rows, values)]
    file = folder / "data frame.csv"
    with file.open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows([header, *rows])
    if table.crs:
        file.with_suffix(".prj").write_text(table.crs, "utf-8")
    return file


def logo_in(path: FilePath) -> bytes:
    content = read_bytes(path, _LARGEST_LOGO + 1)
    if len(content) > _LARGEST_LOGO or not picture_type(content):
        raise InputError(tr("{file} is no PNG, JPEG or SVG picture of up to 5 MB. Choose another logo.", file=path))
    return content


def template_in(path: FilePath) -> str:
    text, tags, parser = read_text(path, Log()), list[str](), expat.ParserCreate()
    parser.StartElementHandler = lambda tag, _: tags.append(tag)
    try:
        parser.Parse("" if "<!ENTITY" in text else text, True)
    except expat.ExpatError:
        tags.clear()
    if tags[:1] != ["Layout"]:
        raise InputError(tr("{file} is no template of a QGIS layout. Save the layout as a template (.qpt).", file=path))
    return text
