"""A print layout of a result on A4: a page for the structure's owner, then an appendix."""

from __future__ import annotations

import textwrap
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsExpression,
    QgsLayoutExporter,
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemPicture,
    QgsLayoutObject,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)

from ...common.errors import InputError
from ...common.findings import DOUBT
from ...common.language import listing, tr
from ...formats.output import replacing, unwritable
from ...report.palette import INK, VERMILION
from ...report.summary import Summary
from ..outputs.record import OUTPUT, STYLE, run_of, summary_of
from ..outputs.styles import Dress
from ..versions import plain_value
from .appendix import COLUMNS, add_appendix
from .column import add_column
from .items import Box, label
from .map import add_map
from .sections import add_sections

_COLUMN, _MAP = Box(10, 24, 88, 174), Box(102, 24, 185, 174)
_OF_THE_RUN = "geodef/of the run"  # marks a label whose words are those of one run


def styled_copy(layer: QgsVectorLayer, style: str) -> QgsVectorLayer:
    copy, names = layer.clone(), layer.fields().names()
    rows = [dict(zip(names, map(plain_value, feature.attributes()))) for feature in copy.getFeatures()]
    Dress.of(layer.customProperty(STYLE) or style, rows).put_on(copy)
    return copy


def doubts_of(points: QgsVectorLayer) -> list[str]:
    """The codes of the doubts that a result's layer carries."""
    if "doubts" not in points.fields().names() and (summary := summary_of(points)):
        return sorted({code for severity, code, _ in summary.findings if severity == DOUBT})
    values = points.uniqueValues(points.fields().indexOf("doubts"))
    return sorted({code for value in values for code in str(plain_value(value) or "").split(", ") if code})


def build_layout(
    project: QgsProject,
    layers: dict[str, QgsVectorLayer],
    title: str,
    findings: QgsVectorLayer | None = None,
    background: list[Any] | None = None,
    **names: str,
) -> QgsPrintLayout:
    """`layers` are by style, from top to bottom, and belong to the project. `names` replace the site or the author."""
    points = main_layer(layers)
    checked = layers.get("classification")
    for layer, needed in ((checked, {"id", "status", *COLUMNS[:4]}), (findings, {"severity", "code", "text"})):
        if layer is not None and (missing := needed - set(layer.fields().names())):
            raise InputError(
                tr("{file} has no field “{name}”. Choose one that it has.", file=layer.name(), name=min(missing))
            )
    _require_one_run(layers)
    summary = summary_of(points) or _from_fields(layers, findings)
    summary.site, summary.author = names.get("site") or summary.site, names.get("author") or summary.author
    if "vectors" in layers and "end_date" in layers["vectors"].fields().names():
        summary.map_notes = _from_fields(layers, None).map_notes
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(title)
    label(layout, title, 16, 10, 6, (277, 9))
    byline = label(layout, summary.byline, 9, 10, 15, (277, 6), "#555555")
    for item in (*_owners_column(layout, summary, doubts_of(points)), byline):
        item.setCustomProperty(_OF_THE_RUN, "verdict" if item.frameEnabled() else "words")
    add_map(layout, layers, background or [], summary.diagram, add_sections(layout, summary.sections, _MAP))
    add_appendix(layout, points, summary)
    return layout


def main_layer(layers: dict[str, QgsVectorLayer]) -> QgsVectorLayer:
    """The one that has the result's numbers."""
    styles = ("classification", "pairs", "gauges", "profile", "strain", "contours", "members", "sights")
    return layers[next((style for style in styles if style in layers), next(iter(layers)))]


def guard_against_later_runs(layout: QgsPrintLayout, points: QgsVectorLayer) -> None:
    """A kept layout draws its layers as they are now. If another run has replaced them, its words must go."""
    sizes = [field.name() for field in points.fields() if field.name().endswith(("_mm", "_ppm", "value"))][:4]
    terms = " + ".join(f'abs(coalesce("{name}", 0))' for name in sizes) or "1"
    total = f"aggregate({QgsExpression.quotedString(points.id())}, 'sum', {terms})"
    now = QgsExpression(total).evaluate(layout.createExpressionContext())
    if not isinstance(now, (int, float)):
        return
    is_same = f"abs(coalesce({total}, -1) - {now!r}) < 1e-6"
    notice = tr("Another run has replaced this result. Print the result again.")
    for item in layout.items():
        if isinstance(item, QgsLayoutItemLabel) and (kind := item.customProperty(_OF_THE_RUN)):
            words, instead = map(QgsExpression.quotedString, (item.text(), notice if kind == "verdict" else ""))
            item.setText(f"[% if({is_same}, {words}, {instead}) %]")
        elif isinstance(item, (QgsLayoutFrame, QgsLayoutItemPicture)):
            hidden = QgsLayoutObject.DataDefinedProperty.ExcludeFromExports
            item.dataDefinedProperties().setProperty(hidden, QgsProperty.fromExpression(f"NOT ({is_same})"))


def _factors(layers: dict[str, QgsVectorLayer]) -> set[float]:
    return {value for layer in layers.values() for value in layer.uniqueValues(layer.fields().indexOf("factor"))}


def _require_one_run(layers: dict[str, QgsVectorLayer]) -> None:
    """Or a reference arrow of 1 mm could stand beside arrows on which its length is 10."""
    outputs = {layer.customProperty(OUTPUT) for layer in layers.values()}
    mixed = {"VECTORS", "VELOCITY_SCALE"} <= outputs or {"VELOCITIES", "SCALE"} <= outputs
    if (
        mixed
        or ("classification" in layers and len(_factors(layers)) > 1)
        or len(set(filter(None, map(run_of, layers.values())))) > 1
    ):
        raise InputError(
            tr(
                "The layers {names} do not belong together. Give one layer of the result, and leave the others empty.",
                names=listing(layer.name() for layer in layers.values()),
            )
        )


def _from_fields(layers: dict[str, QgsVectorLayer], findings: QgsVectorLayer | None) -> Summary:
    """For layers that keep no summary: those of the first release, and those that other tools have passed on."""
    rows = [] if findings is None else findings.getFeatures()
    summary = Summary(findings=[[str(row[name]) for name in ("severity", "code", "text")] for row in rows])
    summary.map_notes = [
        tr("Arrows and ellipses are drawn {factor} times their true size.", factor=f"{factor:.10g}")
        for factor in _factors(layers)
    ]
    summary.diagram = any(code == "map_is_diagram" for _, code, _ in summary.findings)
    return summary


def _owners_column(layout: QgsPrintLayout, summary: Summary, doubts: list[str]) -> list[QgsLayoutItemLabel]:
    """What matters most comes first."""
    notice = tr("This result is in doubt. Read its findings before you rely on it.")
    doubted = [textwrap.shorten(text, 330) for text in summary.doubts[:3]]
    doubted += [notice] * (len(doubts) > len(doubted))
    blocks = [
        (tr("Doubts: the verdict may be wrong"), doubted, VERMILION),
        (tr("What moved"), summary.movements, INK),
        (tr("Which method to believe"), summary.believe, INK),
        (tr("What was not checked"), summary.unchecked, INK),
        (tr("Map"), [" ".join(summary.map_notes)] if summary.map_notes else [], INK),
    ]
    return add_column(layout, summary, blocks, _COLUMN)[0]


def export_pdf(layout: QgsPrintLayout, path: str | Path) -> None:
    with replacing(path) as temporary:
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
        outcome = QgsLayoutExporter(layout).exportToPdf(str(temporary), settings)
        if outcome != QgsLayoutExporter.ExportResult.Success:
            raise unwritable(path, outcome)
