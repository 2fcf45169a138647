"""Short ways to declare parameters and outputs."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis import core
from qgis.core import QgsProcessing

from ..geodef_qgis.common.language import tr

_TYPES = QgsProcessing.SourceType
_SHAPES = {
    "point": _TYPES.TypeVectorPoint,
    "line": _TYPES.TypeVectorLine,
    "polygon": _TYPES.TypeVectorPolygon,
    "table": _TYPES.TypeVector,
}


class Form:
    """Inputs are optional, so that a run can say what is missing. After `advanced`, they are hidden."""

    def __init__(self, algorithm: Any) -> None:
        self.algorithm, self.is_advanced = algorithm, False
        self.choices: dict[str, list[Any]] = {}

    def advanced(self) -> None:
        self.is_advanced = True

    @contextmanager
    def rarely(self) -> Iterator[None]:
        """Advanced for a while, so that parameters keep their order."""
        before, self.is_advanced = self.is_advanced, True
        yield
        self.is_advanced = before

    def _add(self, parameter: Any, hint: str = "") -> None:
        if self.is_advanced and not parameter.isDestination():
            # A stored model has no value for what came later, and QGIS 3.22 accepts that only of optional ones.
            flags = core.QgsProcessingParameterDefinition.Flag
            parameter.setFlags(parameter.flags() | flags.FlagAdvanced | flags.FlagOptional)
        parameter.setHelp(hint)
        self.algorithm.addParameter(parameter)

    def source(self, name: str, label: str, hint: str = "", shape: str = "table") -> None:
        self._add(core.QgsProcessingParameterFeatureSource(name, label, [_SHAPES[shape]], optional=True), hint)

    def layer(self, name: str, label: str, shape: str) -> None:
        self._add(core.QgsProcessingParameterVectorLayer(name, label, [_SHAPES[shape]], optional=True))

    def field(self, name: str, label: str, parent: str) -> None:
        self._add(core.QgsProcessingParameterField(name, label, parentLayerParameterName=parent, optional=True))

    def file(self, name: str, label: str, hint: str = "", optional: bool = True) -> None:
        self._add(core.QgsProcessingParameterFile(name, label, optional=optional), hint)

    def existing_folder(self, name: str, label: str, hint: str = "") -> None:
        behaviour = core.QgsProcessingParameterFile.Behavior.Folder
        self._add(core.QgsProcessingParameterFile(name, label, behaviour, optional=True), hint)

    def files(self, name: str, label: str) -> None:
        self._add(core.QgsProcessingParameterMultipleLayers(name, label, _TYPES.TypeFile, optional=True))

    def layers(self, name: str, label: str) -> None:
        self._add(core.QgsProcessingParameterMultipleLayers(name, label, _TYPES.TypeVector, optional=True))

    def crs(self, name: str, label: str, hint: str = "") -> None:
        self._add(core.QgsProcessingParameterCrs(name, label, optional=True), hint)

    def text(self, name: str, label: str, default: str | None = None, hint: str = "", lines: bool = False) -> None:
        self._add(core.QgsProcessingParameterString(name, label, default, lines, default is None), hint)

    def number(self, name: str, label: str, default: float | None = None, hint: str = "", whole: bool = False) -> None:
        """The engine checks the range, because its message says what to do."""
        kinds = core.QgsProcessingParameterNumber.Type
        self._add(
            core.QgsProcessingParameterNumber(
                name, label, kinds.Integer if whole else kinds.Double, default, default is None
            ),
            hint,
        )

    def flag(self, name: str, label: str, default: bool = False, hint: str = "") -> None:
        self._add(core.QgsProcessingParameterBoolean(name, label, default), hint)

    def choice(
        self,
        name: str,
        label: str,
        options: dict[Any, str],
        hint: str = "",
        several: list[int] | None = None,
        default: int = 0,
    ) -> None:
        """Models store the number of an option, so new ones go at the end."""
        self.choices[name] = list(options)
        self._add(
            core.QgsProcessingParameterEnum(
                name, label, list(options.values()), several is not None, several or default
            ),
            hint,
        )

    def sink(self, name: str, label: str, shape: str, by_default: bool = True) -> None:
        sink = core.QgsProcessingParameterFeatureSink(name, label, _SHAPES[shape], None, True, by_default)
        if not by_default:
            sink.setFlags(sink.flags() | core.QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        self._add(sink)

    def destination(self, name: str, label: str, formats: str, by_default: bool = True) -> None:
        self._add(core.QgsProcessingParameterFileDestination(name, label, formats, None, True, by_default))

    def raster(self, name: str, label: str) -> None:
        self._add(core.QgsProcessingParameterRasterDestination(name, label, None, True, True))

    def folder(self, name: str, label: str) -> None:
        self._add(core.QgsProcessingParameterFolderDestination(name, label))

    def report(self) -> None:
        """With the names on its first page, and a file for all layers."""
        if self.algorithm.parameterDefinition("SITE") is None:
            self.advanced()
            self.site()
        self.text("AUTHOR", tr("Author of the report"))
        self.destination("GEOPACKAGE", tr("All layers in one GeoPackage"), "GeoPackage (*.gpkg)", by_default=False)
        self.destination("REPORT", tr("Report"), "HTML (*.html)")

    def site(self) -> None:
        with self.rarely():
            self.text("SITE", tr("Name of the site"), hint=tr("For the report and the group of layers."))

    def outcome(self, name: str, label: str, kind: type = float) -> None:
        makers = {
            float: core.QgsProcessingOutputNumber,
            bool: core.QgsProcessingOutputBoolean,
            str: core.QgsProcessingOutputString,
        }
        self.algorithm.addOutput(makers[kind](name, label))
