"""Where outputs go: checked before the work, written aside after it, and put in place together."""

from __future__ import annotations

import re
import shutil
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingUtils,
    QgsProperty,
)

from ..errors import InputError
from ..formats.geopackages import STYLES, tables_in
from ..formats.output import Staging, failing_as, require_replaceable, require_writable, unwritable, with_sidecars
from ..formats.results.epoch_file import point_layer_in, store_epoch
from ..language import tr
from ..log import Log
from ..network.epoch import Epoch
from ..progress import Progress
from ..report.layers.layer import LINE, POINT, Layer
from ..report.palette import looks
from .features import fill, require_whole, sink_layout
from .styles import Styler, apply_style, store_style

_IN_DATABASE = re.compile(r"ogr:dbname='(.+?)' table=\"(.+?)\".*")
_ABOVE = {POINT: 3, LINE: 2}


def text_of(value: Any, context: QgsProcessingContext) -> str:
    """What a parameter names, out of the wrappers that the dialog and the modeller put around it."""
    for wrapper in ("sink", "source"):
        if isinstance(getattr(value, wrapper, None), QgsProperty):
            value = getattr(value, wrapper)
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    return str(value) if isinstance(value, (str, Path)) else ""


class Destinations:
    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: QgsProcessingContext) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.files: dict[str, tuple[Path, str]] = {}
        for definition in algorithm.destinationParameterDefinitions():
            name, text = definition.name(), text_of(parameters.get(definition.name()), context)
            if match := _IN_DATABASE.fullmatch(text):
                self.files[name] = Path(match[1]).resolve(), match[2]
            elif (
                text
                and text != "TEMPORARY_OUTPUT"
                and not re.match(r"\w\w+:", text)
                and definition.type() != "folderDestination"
            ):
                path, is_sink = Path(text), isinstance(definition, QgsProcessingParameterFeatureSink)
                if is_sink and not path.suffix:
                    path = path.with_suffix("." + definition.defaultFileExtension())
                table = path.stem if is_sink and path.suffix.lower() == ".gpkg" else ""
                self.files[name] = path.resolve(), point_layer_in(path) if name == "EPOCH" else table
        self.staging = Staging(path for path, _ in self.files.values())
        self._written: dict[str, tuple[str, Layer]] = {}

    def check(self, inputs: Iterable[tuple[Path, str]]) -> None:
        taken = [
            (file, table, True)
            for path, table in inputs
            for file in (path.resolve(), path.resolve().with_suffix(".prj"), *with_sidecars(path.resolve())[2:])
            if file.exists()
        ]
        for name, (path, table) in self.files.items():
            for other, other_table, is_input in taken:
                same_file = other in with_sidecars(path) or (path.exists() and other.exists() and path.samefile(other))
                # SQLite does not tell names apart by their case.
                if same_file and (table.lower() == other_table.lower() or not table or not other_table):
                    raise InputError(
                        tr("{file} is an input, and an output would overwrite it. Choose another file.", file=other)
                        if is_input
                        else tr("Two outputs would go to {file}. Give each its own file or table.", file=path)
                    )
            require_writable(path)
            if name == "EPOCH":
                require_replaceable(path, (".gpkg",), b"SQLite format 3")
            taken.append((path, table, False))

    def write_epoch(self, path: str, epoch: Epoch, progress: Progress) -> None:
        """Before any layer, since it begins a new file."""
        file, layer = self.staging.aside(path), point_layer_in(Path(path))
        with failing_as(path):
            store_epoch(epoch, file, layer, progress)
        store_style(f"{file}|layername={layer}", "epoch", looks("epoch", [{"role": role} for role in epoch.roles]))

    def write_text(self, path: str, text: str) -> None:
        with failing_as(path):
            self.staging.aside(path).write_bytes(text.encode(errors="replace"))

    def write(self, name: str, layer: Layer, log: Log, progress: Progress) -> None:
        value, (path, table) = self.parameters.get(name), self.files.get(name, (None, ""))
        appending = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        staged = None if path is None or appending else self.staging.aside(path)
        if staged and path:
            value = self._redirected(value, path, staged, table)
        destination = self._fill(name, value, layer, path, progress)
        if destination is None:
            return
        if staged and path:
            with failing_as(path):
                require_whole(staged, destination.partition("|layername=")[2], layer)
        final = (
            destination.replace(staged.as_posix(), str(path)).replace(str(staged), str(path)) if staged else destination
        )
        self._written[name] = final, layer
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
            log.add("style_not_stored", tr("The style could not be stored with {file}.", file=final))

    def _redirected(self, value: Any, path: Path, staged: Path, table: str) -> Any:
        """The parameter, pointing aside and loading nothing."""
        text = text_of(value, self.context)
        if match := _IN_DATABASE.fullmatch(text):
            if path.suffix.lower() != ".gpkg" and path.exists() and not staged.exists():
                with failing_as(path):
                    shutil.copyfile(path, staged)
            text = text[: match.start(1)] + staged.as_posix() + text[match.end(1) :]
        else:
            text = (
                f"ogr:dbname='{staged.as_posix()}' table=\"{table}\" (geom)"
                if table and staged.exists()
                else str(staged)
            )
        definition = QgsProcessingOutputLayerDefinition(text)
        definition.createOptions = getattr(value, "createOptions", {})
        return definition

    def _fill(self, name: str, value: Any, layer: Layer, path: Path | None, progress: Progress) -> str | None:
        """The sink closes its file when this returns."""
        suffix = path.suffix.lower() if path else ""
        layout = sink_layout(layer, suffix)
        parameters = self.parameters if value is None else {**self.parameters, name: value}
        try:
            sink, destination = self.algorithm.parameterAsSink(parameters, name, self.context, *layout)
        except QgsProcessingException as error:
            raise unwritable(path or text_of(value, self.context), str(error).rpartition(": ")[2]) from None
        try:
            complaint = None if sink is None else fill(sink, layout[0], layer, suffix, progress)
            if complaint is not None:
                raise unwritable(path or destination, complaint)
            return None if sink is None else destination
        finally:
            del sink

    def commit(self) -> dict[str, str]:
        """Put all files in place, and return where each layer is."""
        self.staging.commit()
        results = {}
        for name, (destination, layer) in self._written.items():
            path, table = self.files.get(name, (None, ""))
            if path and table and "|" not in destination and len(tables_in(path).keys() - {STYLES, "geodef_epoch"}) > 1:
                destination += f"|layername={table}"
            project = getattr(self.parameters.get(name), "destinationProject", None)
            if project is not None and not self.context.willLoadLayerOnCompletion(destination):
                details = QgsProcessingContext.LayerDetails(
                    layer.title, project, name, QgsProcessingUtils.LayerHint.Vector
                )
                self.context.addLayerToLoadOnCompletion(destination, details)
            if self.context.willLoadLayerOnCompletion(destination):
                self._dress(self.context.layerToLoadOnCompletionDetails(destination), layer)
            results[name] = destination
        return results

    @staticmethod
    def _dress(details: Any, layer: Layer) -> None:
        details.name, details.forceName = layer.title, True
        if hasattr(details, "layerSortKey"):
            details.layerSortKey = _ABOVE.get(layer.geometry, 1 if layer.geometry else 0)
        if layer.geometry:
            details.setPostProcessor(Styler(layer.style, looks(layer.style, layer.rows)))


def load_on_completion(context: QgsProcessingContext, source: str, name: str) -> None:
    """Add a file that is no sink to the project, if there is one."""
    if context.project() is not None:
        details = QgsProcessingContext.LayerDetails(name, context.project(), name, QgsProcessingUtils.LayerHint.Vector)
        context.addLayerToLoadOnCompletion(source, details)
