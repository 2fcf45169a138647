"""Where outputs go: checked before the work, written after it, and removed again if writing fails."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsPolygon,
    QgsProcessingContext,
    QgsProcessingParameterFeatureSink,
    QgsProcessingUtils,
    QgsProperty,
    QgsWkbTypes,
)

from ..errors import InputError
from ..formats.output import require_writable, unwritable
from ..language import tr
from ..log import Log
from ..network.ids import guard_formula
from ..progress import Progress
from ..report.layers.layer import LINE, POINT, Layer
from ..report.palette import looks
from .styles import Styler, apply_style, store_style
from .versions import make_field, qt_value

_IN_DATABASE = re.compile(r"ogr:dbname='(.+?)' table=\"(.+?)\".*")
_SPREADSHEETS = (".csv", ".tsv", ".txt", ".xlsx", ".ods")
_SIDECARS = (".shx", ".dbf", ".prj", ".cpg", ".qpj")
_NO_SYSTEM = 'WKT:LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'  # or GDAL would take the metres for degrees
_ABOVE = {POINT: 3, LINE: 2}


def text_of(value: Any, context: QgsProcessingContext) -> str:
    """What a parameter names, out of the wrappers that the dialog and the modeller put around it."""
    for wrapper in ("sink", "source"):
        if isinstance(getattr(value, wrapper, None), QgsProperty):
            value = getattr(value, wrapper)
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    return str(value) if isinstance(value, (str, Path)) else ""


def _with_sidecars(path: Path) -> list[Path]:
    suffixes = (".qml", *(_SIDECARS if path.suffix.lower() == ".shp" else ()))
    return [path, *map(path.with_suffix, suffixes)]


class Destinations:
    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: QgsProcessingContext) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.files: dict[str, tuple[Path, str]] = {}
        for definition in algorithm.destinationParameterDefinitions():
            text = text_of(parameters.get(definition.name()), context)
            if match := _IN_DATABASE.fullmatch(text):
                self.files[definition.name()] = Path(match[1]).resolve(), match[2]
            elif (
                text
                and text != "TEMPORARY_OUTPUT"
                and not re.match(r"\w\w+:", text)
                and definition.type() != "folderDestination"
            ):
                path = Path(text).resolve()
                if isinstance(definition, QgsProcessingParameterFeatureSink) and not path.suffix:
                    path = path.with_suffix("." + definition.defaultFileExtension())
                self.files[definition.name()] = path, ""
        self.replacing = any(path.exists() for path, _ in self.files.values())
        self.new = [file for path, _ in self.files.values() for file in _with_sidecars(path) if not file.exists()]

    def check(self, inputs: Iterable[tuple[Path, str]]) -> None:
        taken = [
            (file, table, True)
            for path, table in inputs
            for file in (path.resolve(), path.resolve().with_suffix(".prj"))
            if file.exists()
        ]
        for path, table in self.files.values():
            for other, other_table, is_input in taken:
                same_file = other in _with_sidecars(path) or (path.exists() and other.exists() and path.samefile(other))
                if same_file and (table == other_table or not table or not other_table):
                    raise InputError(
                        tr("{file} is an input, and an output would overwrite it. Choose another file.", file=other)
                        if is_input
                        else tr("Two outputs would go to {file}. Give each its own file or table.", file=path)
                    )
            require_writable(path)
            taken.append((path, table, False))

    def discard(self) -> None:
        """Remove the files that this run began."""
        for file in self.new:
            file.unlink(missing_ok=True)

    def write(self, name: str, layer: Layer, log: Log, progress: Progress) -> str | None:
        destination = self._fill(name, layer, progress)
        if destination is None:
            return None
        classes = looks(layer.style, layer.rows) if layer.geometry else []
        held = self.context.temporaryLayerStore().mapLayer(destination)
        if classes and held is not None and held.providerType() == "memory":
            if layer.frame.crs is None:
                # QGIS 3.22 would claim WGS 84 for it.
                held.setCrs(QgsCoordinateReferenceSystem())
            apply_style(held, layer.style, classes)
        elif (
            classes
            and Path(destination.partition("|")[0]).is_file()
            and not store_style(destination, layer.style, classes)
        ):
            log.add("style_not_stored", tr("The style could not be stored with {file}.", file=destination))
        if self.context.willLoadLayerOnCompletion(destination):
            self._dress(self.context.layerToLoadOnCompletionDetails(destination), layer)
        return destination

    @staticmethod
    def _dress(details: Any, layer: Layer) -> None:
        details.name, details.forceName = layer.title, True
        if hasattr(details, "layerSortKey"):
            details.layerSortKey = _ABOVE.get(layer.geometry, 1 if layer.geometry else 0)
        if layer.geometry:
            details.setPostProcessor(Styler(layer.style, looks(layer.style, layer.rows)))

    def _fill(self, name: str, layer: Layer, progress: Progress) -> str | None:
        """The sink closes its file when this returns."""
        fields, crs = QgsFields(), QgsCoordinateReferenceSystem()
        for field, kind in layer.fields.items():
            fields.append(make_field(field, kind))
        if layer.frame.crs is not None:
            crs = QgsCoordinateReferenceSystem(
                f"EPSG:{layer.frame.crs.epsg}" if layer.frame.crs.epsg else f"WKT:{layer.frame.crs.wkt}"
            )
        elif name in self.files and self.files[name][0].suffix.lower() == ".gpkg":
            crs = QgsCoordinateReferenceSystem(_NO_SYSTEM)
        shape_type = QgsWkbTypes.parseType(
            layer.geometry + "Z" * layer.frame.geocentric if layer.geometry else "NoGeometry"
        )
        sink, destination = self.algorithm.parameterAsSink(self.parameters, name, self.context, fields, shape_type, crs)
        if sink is None:
            return None
        guarded = Path(destination.partition("|")[0]).suffix.lower() in _SPREADSHEETS
        try:
            for number, (row, shape) in enumerate(zip(layer.rows, layer.map_shapes())):
                if number % 500 == 0:
                    progress(number / len(layer.rows))
                feature = QgsFeature(fields)
                feature.setAttributes(
                    [
                        guard_formula(value) if guarded and isinstance(value, str) else qt_value(value)
                        for value in row.values()
                    ]
                )
                if shape is not None and layer.geometry:
                    feature.setGeometry(_geometry(layer.geometry, shape.tolist()))
                if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                    raise unwritable(destination, sink.lastError())
        finally:
            del sink
        return destination


def _geometry(kind: str, vertices: list[list[float]]) -> QgsGeometry:
    if kind == POINT:
        return QgsGeometry(QgsPoint(*vertices[0]))
    line = QgsLineString(*map(list, zip(*vertices)))
    if kind == LINE:
        return QgsGeometry(line)
    polygon = QgsPolygon()
    polygon.setExteriorRing(line)
    return QgsGeometry(polygon)


def load_on_completion(context: QgsProcessingContext, source: str, name: str) -> None:
    """Add a file that is no sink to the project, if there is one."""
    if context.project() is not None:
        details = QgsProcessingContext.LayerDetails(name, context.project(), name, QgsProcessingUtils.LayerHint.Vector)
        context.addLayerToLoadOnCompletion(source, details)
