"""geodef:layout"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProject

from ..geodef_qgis.common.errors import InputError
from ..geodef_qgis.common.language import listing, tr
from .base import Algorithm
from .form import Form

if TYPE_CHECKING:
    from ..geodef_qgis.gis.run import Run
    from ..geodef_qgis.report.present import Presentation


_PARTS = ("CLASSIFICATION", "SCALE", "VECTORS", "ELLIPSES")


class Layout(Algorithm):
    key, task = "layout", "analysis"

    def displayName(self) -> str:
        return tr("Print the result")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Prints a result as a PDF, from any one of its layers. The first page is for the owner: the verdict, "
                "the doubts, the map over your project's visible layers, and what was not checked. If the result is in "
                "your project, the layout is added to it, and you can edit it."
            ),
            tr("If you choose no layer, the topmost result of the project is printed."),
        ]

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def define(self, form: Form) -> None:
        form.layer("RESULT", tr("Any layer of the result"), "table")
        form.text("TITLE", tr("Title"), tr("Deformation analysis"))
        form.site()
        form.text("AUTHOR", tr("Author of the report"))
        form.advanced()
        form.layer("CLASSIFICATION", tr("Stable and displaced points"), "point")
        form.layer("VECTORS", tr("Displacements"), "line")
        form.layer("ELLIPSES", tr("Confidence regions"), "polygon")
        form.layer("SCALE", tr("Reference arrow"), "line")
        form.layer("RESULT_FINDINGS", tr("Findings of the result, to print its doubts in full"), "table")
        form.destination("PDF", "PDF", "PDF (*.pdf)")

    def compute(self, run: Run) -> Presentation:
        from ..geodef_qgis.common.log import Log
        from ..geodef_qgis.gis.outputs.record import background_of
        from ..geodef_qgis.gis.printing.layout import (
            build_layout,
            doubts_of,
            export_pdf,
            guard_against_later_runs,
            main_layer,
            styled_copy,
        )
        from ..geodef_qgis.report.present import Presentation

        layers, project, title = _layers(run), run.context.project(), run.text("TITLE")
        background = background_of(project, list(layers.values()))
        is_kept = project is not None and any(_is_loaded(layer, project) for layer in layers.values())
        if not is_kept:
            project = QgsProject()
        for style, layer in layers.items():
            if project.mapLayer(layer.id()) is None:
                # The layout needs it in the project, and the user does not need it in the legend.
                layers[style] = project.addMapLayer(styled_copy(layer, style), not is_kept)
        names, file = {name.lower(): run.text(name) for name in ("SITE", "AUTHOR")}, run.output_file("PDF")
        layout = build_layout(project, layers, title, run.layer("RESULT_FINDINGS"), background, **names)
        run.progress(0.5)
        if file:
            export_pdf(layout, file)
        number = 1
        while project.layoutManager().layoutByName(layout.name()) is not None:
            number += 1
            layout.setName(f"{title} {number}")
        verdict = tr("The layout “{name}” is ready.", name=layout.name())
        if is_kept:
            guard_against_later_runs(layout, main_layer(layers))
        else:
            verdict = tr("The result is printed. To keep and edit its layout, load one of its layers first.")
        project.layoutManager().addLayout(layout)
        log = Log()
        if codes := doubts_of(main_layer(layers)):
            notice = tr(
                "This result is in doubt ({codes}). Read its findings before you rely on it.", codes=listing(codes)
            )
            log.add("printed_in_doubt", notice)
        return Presentation(log.qualify(verdict), log, {}, {"PDF": file})


def _is_loaded(layer: Any, project: Any) -> bool:
    """Itself, or another layer of its source."""
    return any(one is layer or one.source() == layer.source() for one in project.mapLayers().values())


def _topmost_result(project: Any) -> Any:
    """A visible one goes first."""
    from ..geodef_qgis.gis.outputs.record import run_of

    nodes = project.layerTreeRoot().findLayers() if project is not None else []
    results = [node for node in nodes if node.layer() is not None and node.layer().isSpatial() and run_of(node.layer())]
    return max(results, key=lambda node: node.isVisible()).layer() if results else None


def _layers(run: Run) -> dict[str, Any]:
    """By style, from top to bottom: those that were given, or else all that belong to the one."""
    from ..geodef_qgis.gis.outputs.grouping import ORDER
    from ..geodef_qgis.gis.outputs.record import STYLE, layers_of_run, with_record

    found = {name: with_record(layer) for name in ("RESULT", *_PARTS) if (layer := run.layer(name)) is not None}
    if not found and (topmost := _topmost_result(run.context.project())) is not None:
        found["RESULT"] = with_record(topmost)
    one = found.get("RESULT", found.get("CLASSIFICATION"))
    if one is not None and ("RESULT" in found or len(found) == 1):
        stores = (run.context.project(), run.context.temporaryLayerStore())
        own = layers_of_run(
            one, [layer for store in stores if store is not None for layer in store.mapLayers().values()]
        )
        if derived := [name for name in ORDER[: ORDER.index("ADJUSTED")] if name in own]:
            return {name.lower(): own[name] for name in (*derived, "VECTORS", "SCALE") if name in own}
        if "CLASSIFICATION" in own and own["CLASSIFICATION"].customProperty(STYLE) == "state":
            own.update(VECTORS=own.get("VELOCITIES"), SCALE=own.get("VELOCITY_SCALE"))
        found = {name: layer for name in _PARTS if (layer := found.get(name, own.get(name))) is not None}
    if "CLASSIFICATION" not in found:
        raise InputError(tr("The result's layer of stable and displaced points was not found. Choose it."))
    return {name.lower(): layer for name, layer in found.items()}
