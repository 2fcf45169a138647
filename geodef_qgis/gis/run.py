"""One run of an algorithm: its parameters as plain values, and its results as QGIS wants them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any
from uuid import uuid4

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from ..common.errors import InputError
from ..common.findings import DOUBT, NOTE, Finding
from ..common.language import tr
from ..common.progress import Progress
from ..formats.options import ReadOptions
from ..formats.reading import as_table
from ..network.crs import describe, operation_in_words, share_a_datum
from ..network.epoch import Epoch
from ..report.layers.layer import Layer
from ..report.outputs import for_output, in_system
from ..report.present import Presentation, present
from .inputs.given import Given, layer_of
from .inputs.sources import Source, table_of
from .inputs.text_files import is_text_file
from .outputs.destinations import Destinations
from .outputs.grouping import Group
from .versions import plain_value


def tell(feedback: QgsProcessingFeedback, findings: Sequence[Finding]) -> None:
    """The log is read from its end, so the most severe come last."""
    for finding in reversed(findings):
        text = tr("Doubt: {text}", text=finding.text) if finding.severity == DOUBT else finding.text
        (feedback.pushInfo if finding.severity == NOTE else feedback.pushWarning)(f"{text} [{finding.code}]")


def _source_path(text: str) -> Path:
    """A loaded epoch file names its layer, which means nothing here. A workbook's sheet does."""
    path = text.partition("|")[0]
    return Path(text if path.lower().endswith((".xlsx", ".xlsm", ".xls", ".ods")) else path)


class Run:
    def __init__(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        inputs: Given,
    ) -> None:
        self.inputs = inputs
        self.algorithm, self.parameters, self.context, self.feedback = algorithm, parameters, context, feedback
        self.destinations = Destinations(algorithm, parameters, context)
        self._whole, self._shown = Progress(self._report), -1
        self.reading, self.progress = self._whole.part(0.0, 0.0), self._whole.part(0.02, 0.85)
        self.result: Any = None
        self.writers: dict[str, Callable[[Path], None]] = {}  # of further output files, by parameter
        self.afterwards: Callable[[], object] = lambda: None  # when all outputs are in place

    def _report(self, share: float) -> bool:
        if int(100 * share) > self._shown:
            self._shown = int(100 * share)
            self.feedback.setProgress(self._shown)
        return self.feedback.isCanceled()

    def given(self, name: str) -> bool:
        definition = self.algorithm.parameterDefinition(name)
        value = plain_value(self.parameters.get(name))
        value = plain_value(definition.defaultValue()) if value is None and definition else value
        return definition is not None and value is not None and not (isinstance(value, (str, list)) and not value)

    def _read(self, how: str, name: str) -> Any:
        # A cleared widget gives NULL, which QGIS would read as zero and not as the default.
        parameters = {} if plain_value(self.parameters.get(name)) is None else self.parameters
        return getattr(self.algorithm, "parameterAs" + how)(parameters, name, self.context)

    def number(self, name: str) -> Any:
        return self._read("Double", name) if self.given(name) else None

    def count(self, name: str) -> Any:
        return self._read("Int", name) if self.given(name) else None

    def flag(self, name: str) -> bool:
        return self._read("Boolean", name)

    def text(self, name: str) -> str:
        return self._read("String", name).strip() if self.given(name) else ""

    def choice(self, name: str) -> Any:
        return self.algorithm.choices[name][self._read("Enum", name)]

    def choices(self, name: str) -> list[Any]:
        return [self.algorithm.choices[name][index] for index in self._read("Enums", name)]

    def crs(self, name: str) -> str | None:
        return self.inputs.systems[name] if self.given(name) else None

    def file(self, name: str) -> Path | None:
        return _source_path(self._read("File", name)) if self.given(name) else None

    def files(self, name: str) -> list[Path]:
        return [_source_path(file) for file in self._read("FileList", name)] if self.given(name) else []

    def layer(self, name: str) -> QgsVectorLayer | None:
        """Only for an algorithm that runs on the main thread."""
        return layer_of(self.parameters.get(name), self.context)

    def features(self, name: str) -> Source:
        if name not in self.inputs.sources:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        return self.inputs.sources[name][0]

    def source(self, name: str, options: ReadOptions) -> Any:
        """A text file's path, which GeoDef reads better than QGIS does, or else the layer as a table."""
        if not self.given(name):
            return None
        if is_text_file(self.parameters.get(name)):
            return Path(self.parameters[name])
        source = self.features(name)
        return source.untouched_sheet or table_of(source, options, self.reading)

    def table(self, name: str, options: ReadOptions) -> Any:
        source = self.source(name, options)
        return None if source is None else as_table(source, options)

    def tables(self, name: str, options: ReadOptions) -> list[Any]:
        return [table_of(source, options, self.reading) for source in self.inputs.sources.get(name, ())]

    def check_outputs(self) -> None:
        self.destinations.check(self._input_files())

    def _input_files(self) -> list[tuple[Path, str]]:
        """Each with its table, if it has several."""
        inputs: list[tuple[Path, str]] = []
        for definition in self.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if name in self.inputs.sources:
                inputs += [(source.file, source.table) for source in self.inputs.sources[name] if source.file]
            elif kind in ("file", "multilayer"):
                paths = self.files(name) if kind == "multilayer" else [self.file(name)]
                inputs += [(Path(str(path).partition("|")[0]), "") for path in paths if path]
            elif kind in ("source", "vector") and is_text_file(self.parameters.get(name)):
                inputs.append((Path(self.parameters[name]), ""))
        return inputs

    def present(self, result: Any) -> Presentation:
        self.result = result
        return present(result, self.number("EXAGGERATION") or None, self._whole.part(0.85, 0.92))

    def output_file(self, name: str) -> str:
        return self._read("FileOutput", name) if self.given(name) else ""

    def _layers(self, shown: Presentation, names: Sequence[str]) -> dict[str, Layer]:
        """Without a name, the site is called after the folder of its first input, so that a batch can be told apart."""
        summary = shown.summary
        folder = next((path.resolve().parent.name for path, _ in self._input_files()), "")
        named = replace(summary, site=summary.site or folder, key=summary.key or self.algorithm.name())
        layers = for_output(shown.layers, named, shown.numbers, names)
        if system := self.crs("OUTPUT_CRS"):
            layers = {name: in_system(layer, describe(system)) for name, layer in layers.items()}
            for frame in {layer.frame for layer in layers.values() if layer.geometry and layer.frame.chart}:
                if not share_a_datum(frame.earth, describe(system)):
                    shown.log.add("datum_operation", operation_in_words(frame.earth, describe(system), frame.centre))
        return layers

    def deliver(self, shown: Presentation) -> dict[str, Any]:
        names = [definition.name() for definition in self.algorithm.outputDefinitions()]
        summary = shown.summary
        summary.site, summary.author, summary.run = self.text("SITE") or summary.site, self.text("AUTHOR"), uuid4().hex
        dates = sorted({row["start_date"] for row in shown.layers["SERIES"].rows}) if "SERIES" in shown.layers else []
        title = ": ".join(filter(None, (summary.site or self.algorithm.displayName(), summary.period)))
        report_file = self.output_file("REPORT") if shown.report else ""
        report = shown.report() if shown.report and report_file else ""
        layers = self._layers(shown, names)
        self._whole(0.94)
        writing, destinations = self._whole.part(0.94, 1.0), self.destinations
        results = {name: value for name, value in {**shown.numbers, "VERDICT": shown.verdict}.items() if name in names}
        try:
            if isinstance(self.result, Epoch) and (epoch_file := self.output_file("EPOCH")):
                destinations.write_epoch(epoch_file, self.result, writing)
                results["EPOCH"] = epoch_file
            if self.given("SURFACE"):
                results["SURFACE"] = raster = self._read("OutputLayer", "SURFACE")
                destinations.write_surface(raster, self.result, Group(title, summary.run))
            destinations.write_layers(shown, layers, writing)
            if report_file:
                destinations.write_text(report_file, report)
                results["REPORT"] = report_file
            for name, writer in self.writers.items():
                if file := self.output_file(name):
                    destinations.write_file(file, writer)
                    results[name] = file
            results.update(destinations.commit(Group(title, summary.run, dates)))
        finally:
            destinations.staging.discard()
        self.afterwards()
        tell(self.feedback, shown.log.findings)
        self.feedback.pushInfo(shown.verdict)
        self.feedback.setProgress(100)
        # QGIS looks up each output that it was to load, also one that this kind of result does not have.
        asked = [name for name, value in self.parameters.items() if getattr(value, "destinationProject", None)]
        return {**dict.fromkeys(asked), **results, "LOG_WARNINGS": len(shown.log.warnings)}
