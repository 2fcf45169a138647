"""What a layer keeps of its run, in its custom properties: so that any one layer can be printed, or asked."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...report.figures.plot import Plot
from ...report.summary import Summary

SUMMARY, OUTPUT, STYLE, PLOTS = (f"geodef/{name}" for name in ("summary", "output", "style", "plots"))


def summary_of(layer: Any) -> Summary | None:
    text = layer.customProperty(SUMMARY)
    return Summary.from_json(text) if text else None


def with_record(layer: QgsVectorLayer) -> QgsVectorLayer:
    """Processing opens a file without its style, which holds the record.

    And a layer that was reloaded has a later run's features, but still the style and the record of its first.
    """
    if layer.providerType() != "ogr":
        return layer
    stored = QgsVectorLayer(layer.source(), layer.name(), "ogr")
    if summary_of(stored) is None or run_of(stored) == run_of(layer):
        return layer
    if summary_of(layer) is None:
        return stored
    style = QDomDocument()
    stored.exportNamedStyle(style)
    layer.reload()
    layer.importNamedStyle(style)
    layer.triggerRepaint()
    return layer


def packed(plots: dict[str, list[Plot]]) -> str:
    plain = {name: [plot.to_plain() for plot in own] for name, own in plots.items()}
    return base64.b64encode(zlib.compress(json.dumps(plain).encode())).decode()


def plots_in(layer: Any) -> dict[str, list[Plot]]:
    text = layer.customProperty(PLOTS)
    plain = json.loads(zlib.decompress(base64.b64decode(text))) if text else {}
    return {name: [Plot.from_plain(plot) for plot in own] for name, own in plain.items()}


def run_of(layer: Any) -> str:
    summary = summary_of(layer)
    return summary.run if summary else ""


def background_of(project: Any, own: Sequence[Any] = ()) -> list[Any]:
    """The project's visible layers that are neither a result's nor a site's."""
    if project is None:
        return []
    tree = project.layerTreeRoot()
    nodes = [(layer, tree.findLayer(layer.id())) for layer in tree.layerOrder()]
    visible = [layer for layer, node in nodes if layer.isSpatial() and node is not None and node.isVisible()]
    return [one for one in visible if not run_of(one) and one not in own and "|layername=site_" not in one.source()]


def layers_of_run(layer: QgsVectorLayer, loaded: Iterable[Any]) -> dict[str, QgsVectorLayer]:
    """By output: those that are loaded, and else those saved beside it. A file of a later run is no match."""
    summary = summary_of(layer)
    if summary is None:
        return {}
    file = layer.source().partition("|")[0]
    loaded = [with_record(one) if run_of(one) and one.source().partition("|")[0] == file else one for one in loaded]
    found = {other.customProperty(OUTPUT): other for other in (*loaded, layer) if run_of(other) == summary.run}
    folder = Path(file).parent
    for name, source in summary.files.items():
        if name not in found and (folder / source.partition("|")[0]).is_file():
            saved = QgsVectorLayer(str(folder / source), name, "ogr")
            if run_of(saved) == summary.run:
                found[name] = saved
    return found
