"""Where outputs go: checked before the work, written aside after it, and put in place together."""

from __future__ import annotations

import errno
import os
import re
import shutil
from collections.abc import Callable, Iterable
from contextlib import nullcontext
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingUtils,
    QgsProperty,
)

from ...common.errors import InputError
from ...common.language import tr
from ...common.log import Log
from ...common.progress import Progress
from ...formats.geopackages import STYLES, is_foreign, tables_in
from ...formats.output import (
    Staging,
    failing_as,
    require_replaceable,
    require_room,
    require_writable,
    unwritable,
    with_sidecars,
)
from ...formats.results.epoch_file import point_layer_in, store_epoch
from ...front.writing import store_surface
from ...network.epoch import Epoch
from ...report.layers.layer import Layer
from ...report.present import Presentation
from ...site.file import is_of_a_site
from ...structure.surface import Surface
from .features import append_in_batches, features_of, fill, gdal_silenced, require_whole, sink_layout
from .grouping import Group, Placer
from .rasters import RasterDress
from .record import OUTPUT, PLOTS, STYLE, SUMMARY, packed
from .styles import Dress, store_style

_IN_DATABASE = re.compile(r"ogr:dbname='(.+?)' table=\"(.+?)\".*")
_IN_ALL = {"site", "method", "date_from", "date_to"}  # fields that tell no output from a user's table
_COPY = "*"  # after an output's name: its copy in the GeoPackage of the whole run


def text_of(value: Any, context: QgsProcessingContext) -> str:
    """What a parameter names, out of the wrappers that the dialog and the modeller put around it."""
    for wrapper in ("sink", "source"):
        if isinstance(getattr(value, wrapper, None), QgsProperty):
            value = getattr(value, wrapper)
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    return str(value) if isinstance(value, (str, Path)) else ""


def _escaped(file: Path) -> str:
    """An apostrophe would end the quoted name."""
    return file.as_posix().replace("'", "\\'")


def _table_in(file: Path, table: str) -> str:
    return f"ogr:dbname='{_escaped(file)}' table=\"{table}\" (geom)"


def _appends(value: Any) -> bool:
    return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def _refusal(path: Path | None, destination: str, complaint: str) -> InputError:
    """QGIS has many words for a full disk, and none of them says so."""
    try:
        if path is not None:
            require_room(path.parent)
    except OSError as error:
        complaint = tr("the disk is full") if error.errno == errno.ENOSPC else complaint
    return unwritable(path or destination, complaint)


class Destinations:
    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: QgsProcessingContext) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.files: dict[str, tuple[Path, str]] = {}
        definitions = {definition.name(): definition for definition in algorithm.destinationParameterDefinitions()}
        self.package, self._packed = "", dict[str, Any]()
        if definitions.pop("GEOPACKAGE", None) and text_of(parameters.get("GEOPACKAGE"), context):
            self.package = algorithm.parameterAsFileOutput(parameters, "GEOPACKAGE", context)
            self._packed = self._into_package(definitions)
            self.parameters = {**parameters, **self._packed}
        for name in filter(lambda name: name.rstrip(_COPY) in definitions, self.parameters):
            definition, text = definitions[name.rstrip(_COPY)], text_of(self.parameters[name], context)
            if match := _IN_DATABASE.fullmatch(text):
                self.files[name] = Path(match[1].replace("\\'", "'")).resolve(), match[2]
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
                self.files[name] = (
                    path.resolve(),
                    {"EPOCH": point_layer_in(path), "SITE_FILE": "site_points"}.get(name, table),
                )
        self.staging = Staging(path for path, _ in self.files.values())
        self._written: dict[str, tuple[str, Layer, Dress]] = {}
        self.inputs_to_load: dict[str, str] = {}

    def _into_package(self, definitions: dict[str, Any]) -> dict[str, Any]:
        """A table for each layer. It stands in for a temporary one, and is a copy of one that has its own file."""
        if Path(self.package).suffix.lower() != ".gpkg":
            raise InputError(tr("{file} is no GeoPackage. Give a name that ends in .gpkg.", file=self.package))
        values = {}
        for name, definition in definitions.items():
            if isinstance(definition, QgsProcessingParameterFeatureSink):
                own, table = text_of(self.parameters.get(name), self.context), name.lower()
                temporary = own in ("", "TEMPORARY_OUTPUT") or own.startswith("memory:")
                values[name if temporary else name + _COPY] = QgsProcessingOutputLayerDefinition(
                    _table_in(Path(self.package).resolve(), table),
                    getattr(self.parameters.get(name), "destinationProject", None) if temporary else None,
                )
        return values

    def beside(self, name: str, others: Iterable[str]) -> dict[str, str]:
        """The files of other outputs, as seen from this one's folder."""
        sources = {}
        for other in others if name in self.files else ():
            found = self.files.get(other + _COPY * name.endswith(_COPY)) or self.files.get(other)
            if found and found[0].anchor == self.files[name][0].anchor:
                path, table = found
                relative = Path(os.path.relpath(path, self.files[name][0].parent)).as_posix()
                sources[other] = f"{relative}|layername={table}" if table else relative
        return sources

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
            if name != "SITE_FILE" and table.lower().startswith("site_") and is_of_a_site(path, table):
                raise InputError(
                    tr(
                        "{file} is an input, and an output would overwrite it. Choose another file.",
                        file=f"{path}: {table}",
                    )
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
        store_style(f"{file}|layername={layer}", Dress.of("epoch", [{"role": role} for role in epoch.roles]))

    def write_surface(self, path: str, surface: Surface, group: Group) -> None:
        require_replaceable(path, (".tif", ".tiff"), b"II*")
        dress = RasterDress(
            1000 * max(float(np.nanmax(np.abs(band))) for band in (surface.values[0], surface.sigmas[0]))
        )
        with failing_as(path):
            store_surface(surface, file := self.staging.aside(path))
        dress.store_beside(file)
        if self.context.willLoadLayerOnCompletion(path):
            self.context.layerToLoadOnCompletionDetails(path).setPostProcessor(Placer(group, "", 0, dress, False))

    def write_text(self, path: str, text: str) -> None:
        with failing_as(path):
            self.staging.aside(path).write_bytes(text.encode(errors="replace"))

    def write_file(self, path: str, writer: Callable[[Path], None]) -> None:
        with failing_as(path):
            writer(self.staging.aside(path))

    def write_layers(self, shown: Presentation, layers: dict[str, Layer], progress: Progress) -> None:
        plots, drawn = cache(lambda: packed(shown.plots())), [name for name in layers if layers[name].geometry]

        def dress(key: str) -> Dress:
            name, summary = key.rstrip(_COPY), replace(shown.summary, files=self.beside(key, drawn))
            properties = {SUMMARY: summary.to_json(), OUTPUT: name, STYLE: layers[name].style}
            if name == "CLASSIFICATION":
                properties[PLOTS] = plots()
            return Dress.of(layers[name].style, layers[name].rows, properties)

        self._spare_users_tables(layers, shown.log)
        for name, layer in layers.items():
            self._write(name, layer, dress, shown.log, progress)
            if name + _COPY in self.files:
                self._write(name + _COPY, layer, dress, shown.log, progress)

    def _spare_users_tables(self, layers: dict[str, Layer], log: Log) -> None:
        """In the GeoPackage of the whole run, GeoDef chose the tables' names, and the user may have had one first."""
        for name in (name for name in self._packed if name.rstrip(_COPY) in layers):
            path, table = self.files[name]
            free = table
            while is_foreign(path, free, set(layers[name.rstrip(_COPY)].fields) - _IN_ALL):
                free += "_result"
            if free != table:
                text = tr(
                    "{file} has a table {table} of your own, so the output went to {other}.",
                    file=path.name,
                    table=table,
                    other=free,
                )
                log.add("table_kept", text)
                self.files[name] = path, free
                project = self.parameters[name].destinationProject
                self.parameters[name] = QgsProcessingOutputLayerDefinition(_table_in(path, free), project)

    def _write(self, name: str, layer: Layer, dress_of: Callable[[str], Dress], log: Log, progress: Progress) -> None:
        value, (path, table) = self.parameters.get(name), self.files.get(name, (None, ""))
        staged = None if path is None or _appends(value) else self.staging.aside(path)
        if staged and path:
            value = self._redirected(value, path, staged, table, bool(layer.geometry))
        destination = self._fill(name.rstrip(_COPY), value, layer, path, progress)
        if destination is None:
            return
        if staged and path:
            with failing_as(path):
                require_whole(staged, destination.partition("|layername=")[2], layer)
        final = (
            destination.replace(staged.as_posix(), str(path)).replace(str(staged), str(path)) if staged else destination
        )
        dress = dress_of(name)
        self._written[name] = final, layer, dress
        held = self.context.temporaryLayerStore().mapLayer(destination)
        if held is not None and held.providerType() == "memory":
            if layer.crs is None:
                # QGIS 3.22 would claim WGS 84 for it.
                held.setCrs(QgsCoordinateReferenceSystem())
            dress.put_on(held)
        elif layer.geometry and Path(destination.partition("|")[0]).is_file() and not store_style(destination, dress):
            log.add("style_not_stored", tr("The style could not be stored with {file}.", file=final))

    def _redirected(self, value: Any, path: Path, staged: Path, table: str, spatial: bool) -> Any:
        """The parameter, pointing aside and loading nothing."""
        text = text_of(value, self.context)
        if match := _IN_DATABASE.fullmatch(text):
            if path.suffix.lower() != ".gpkg" and path.exists() and not staged.exists():
                with failing_as(path):
                    shutil.copyfile(path, staged)
            text = text[: match.start(1)] + _escaped(staged) + text[match.end(1) :]
        else:
            text = _table_in(staged, table) if table and staged.exists() else str(staged)
        definition = QgsProcessingOutputLayerDefinition(text if spatial else text.removesuffix(" (geom)"))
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
            raise _refusal(path, text_of(value, self.context), str(error).rpartition(": ")[2]) from None
        if sink is None:
            return None
        features = features_of(layer, layout[0], suffix, progress)
        # A sink indexes all its features on closing, and hears no cancel meanwhile. So it gets only the first ones.
        one_batch = suffix == ".gpkg" and bool(layer.geometry) and not _appends(value)
        try:
            complaint = fill(sink, features, one_batch)
        finally:
            # QGIS makes GDAL complain that a plain table has no geometry. Real faults show when it is read back.
            with gdal_silenced() if suffix == ".gpkg" and not layer.geometry else nullcontext():
                del sink
        if complaint is None:
            complaint = append_in_batches(destination, features)
        if complaint is not None:
            raise _refusal(path, destination, complaint)
        return destination

    def commit(self, group: Group) -> dict[str, str]:
        """Put all files in place, and return where each layer is."""
        self.staging.commit()
        results = {}
        for rank, (name, (destination, layer, dress)) in enumerate(self._written.items()):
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
                details = self.context.layerToLoadOnCompletionDetails(destination)
                details.name, details.forceName = layer.title, True
                details.setPostProcessor(Placer(group, name, rank, dress, layer.hidden))
            if not name.endswith(_COPY):
                results[name] = destination
        project = self.context.project()
        for rank, (source, title) in enumerate(self.inputs_to_load.items() if project else (), len(results)):
            details = QgsProcessingContext.LayerDetails(title, project, title, QgsProcessingUtils.LayerHint.Vector)
            self.context.addLayerToLoadOnCompletion(source, details)
            self.context.layerToLoadOnCompletionDetails(source).setPostProcessor(Placer(group, "", rank, None, True))
        return {**results, "GEOPACKAGE": self.package} if self.package else results
