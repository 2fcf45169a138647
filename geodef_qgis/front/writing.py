"""Results as reports and data frames."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..common.language import tr
from ..formats.output import replacing, require_replaceable, write_text
from ..formats.results.geotiff import store_geotiff
from ..formats.results.xlsx import Cell, Filled, store_workbook
from ..formats.text import FilePath
from ..report.client import ClientReport, Sheet
from ..report.layers.layer import LINE, POINT, Layer
from ..report.outputs import for_output
from ..report.palette import LEVEL_FILLS
from ..report.present import Result, present, present_site
from ..report.words import field_title
from ..site.state import SiteState
from ..structure.field import frame_of
from ..structure.surface import Surface


def write_report(
    result: Result, path: FilePath, exaggeration: float | None = None, *, site: str = "", author: str = ""
) -> None:
    """Write one self-contained HTML page.

    Parameters
    ----------
    result
        An epoch, the state of a site, or the result of any function.
    path
        The file to write.
    exaggeration
        How many times their true size arrows and ellipses are drawn. None chooses a round number.
    site, author
        For the first page: the structure's name, and who answers for the report.

    Raises
    ------
    InputError
        If the file cannot be written, exists and is no HTML, or `result` is none.
    """
    shown = present(result, exaggeration)
    shown.summary.site, shown.summary.author, report = site or shown.summary.site, author, shown.report
    require_replaceable(path, (".html", ".htm"), b"<!doctype html")
    write_text(path, report() if report else "")


def write_workbook(state: SiteState, path: FilePath) -> None:
    """Write the tables of a site's report, and all its readings, as a workbook for Excel.

    Parameters
    ----------
    state
        From `Site.update`.
    path
        The file to write.

    Raises
    ------
    InputError
        If the file cannot be written, or exists and is no workbook.
    """
    require_replaceable(path, (".xlsx",), b"PK\x03\x04")
    shown, report = present_site(state)
    with replacing(path) as temporary:
        store_site_workbook(temporary, report, shown.layers)


def store_site_workbook(file: Path, report: ClientReport, layers: Mapping[str, Layer]) -> None:
    readings = [layers[name] for name in ("READINGS", "GAUGE_HISTORY") if layers[name].rows]
    front = [
        (report.summary.period, [report.summary.verdict]),
        *report.front,
        (report.points.title, report.points.notes),
    ]
    sheets: dict[str, Sequence[Sequence[Cell]]] = {
        tr("Status"): [
            [report.title, report.title_block],
            *([title, line] for title, lines in front for line in lines),
        ],
        **{sheet.title: _cells(sheet) for sheet in (*report.clients, *report.surveyors)},
        **{
            one.title: [list(map(field_title, one.fields)), *(list(row.values()) for row in one.rows)]
            for one in readings
        },
    }
    store_workbook(file, sheets)


def _cells(sheet: Sheet) -> list[list[Cell]]:
    """With the groups and the remarks as columns, so that the rows can be sorted."""
    above = [text for text, width in sheet.spans for _ in range(width)] or [""] * len(sheet.header)
    rows: list[list[Cell]] = [
        [*(": ".join(filter(None, pair)) for pair in zip(above, sheet.header)), tr("Group"), tr("Remark")]
    ]
    for row in sheet.rows:
        last = Filled(str(row.cells[-1]), LEVEL_FILLS[row.level]) if row.level in LEVEL_FILLS else row.cells[-1]
        rows.append([*row.cells[:-1], last, row.group or None, row.remark or None])
    used = [column for column in range(len(rows[0])) if column < len(above) or any(row[column] for row in rows[1:])]
    return [[row[column] for column in used] for row in rows]


def to_geodataframes(result: Result, exaggeration: float | None = None) -> dict[str, Any]:
    """Give the layers of a result to GeoPandas.

    Parameters
    ----------
    result
        An epoch, or the result of any function.
    exaggeration
        As in `write_report`. Attributes are always true millimetres.

    Returns
    -------
    dict
        By the names of the outputs, such as "CLASSIFICATION", in the CRS of the input. Tables are plain data frames.

    Raises
    ------
    ImportError
        If GeoPandas is missing.
    """
    try:
        import geopandas
        import pandas
        from shapely import geometry
    except ImportError:
        raise ImportError(tr("This needs GeoPandas. Install it with: pip install geopandas")) from None
    frames = {}
    shown = present(result, exaggeration)
    for name, layer in for_output(shown.layers, shown.summary, shown.numbers).items():
        table = pandas.DataFrame(layer.rows, columns=list(layer.fields))
        table = table.astype({field: float for field, kind in layer.fields.items() if kind is float})
        if layer.geometry:
            make = {POINT: lambda shape: geometry.Point(*shape[0]), LINE: geometry.LineString}.get(
                layer.geometry, geometry.Polygon
            )
            shapes = [None if shape is None else make(shape) for shape in layer.map_shapes()]
            table = geopandas.GeoDataFrame(table, geometry=shapes, crs=layer.frame.crs.wkt if layer.frame.crs else None)
        frames[name] = table
    return frames


def write_raster(result: Surface, path: FilePath) -> None:
    """Write a surface as a GeoTIFF in mm: its band, or those of east and north, and then their sigmas.

    Parameters
    ----------
    result
        From `surface`.
    path
        The file to write.

    Raises
    ------
    InputError
        If GDAL is missing, or the file cannot be written, or exists and is no TIFF.
    """
    require_replaceable(path, (".tif", ".tiff"), b"II*")
    with replacing(path) as temporary:
        store_surface(result, temporary)


def store_surface(result: Surface, file: Path) -> None:
    axes, crs = "u" if result.component == "up" else "en", frame_of(result.source).crs
    names = [f"{kind}{axis}_mm" for kind in "ds" for axis in axes]
    bands = dict(zip(names, [1000 * band for band in (*result.values, *result.sigmas)]))
    store_geotiff(file, bands, result.x, result.y, crs.wkt if crs else None)
