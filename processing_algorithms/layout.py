"""geodef:layout"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProject

from ..geodef_qgis.language import listing, tr
from .base import Algorithm
from .form import Form

if TYPE_CHECKING:
    from ..geodef_qgis.gis.run import Run
    from ..geodef_qgis.report.present import Presentation


class Layout(Algorithm):
    key, task = "layout", "analysis"

    def displayName(self) -> str:
        return tr("Print the result")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Puts the layers of an analysis on A4 pages, with a legend, a scale bar, the reference arrow and a "
                "table, and exports a PDF. If the layers are in your project, the layout is added to it, and you can "
                "edit it."
            )
        ]

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def define(self, form: Form) -> None:
        form.layer("CLASSIFICATION", tr("Stable and displaced points"), "point", optional=False)
        form.layer("VECTORS", tr("Displacements"), "line")
        form.layer("ELLIPSES", tr("Confidence regions"), "polygon")
        form.layer("SCALE", tr("Reference arrow"), "line")
        form.layer("RESULT_FINDINGS", tr("Findings of the result, to print its doubts in full"), "table")
        form.text("TITLE", tr("Title"), tr("Deformation analysis"))
        form.destination("PDF", "PDF", "PDF (*.pdf)")

    def compute(self, run: Run) -> Presentation:
        from ..geodef_qgis.gis.layout import build_layout, doubts_of, export_pdf, styled_copy
        from ..geodef_qgis.log import Log
        from ..geodef_qgis.report.present import Presentation

        given = {name.lower(): run.layer(name) for name in ("CLASSIFICATION", "SCALE", "VECTORS", "ELLIPSES")}
        layers = {style: layer for style, layer in given.items() if layer is not None}
        project, title = run.context.project(), run.text("TITLE")
        in_project = project is not None and all(project.mapLayer(layer.id()) is not None for layer in layers.values())
        if not in_project:
            project, layers = QgsProject(), {style: styled_copy(layer, style) for style, layer in layers.items()}
            project.addMapLayers(list(layers.values()))
        layout, file = build_layout(project, layers, title, run.layer("RESULT_FINDINGS")), run.output_file("PDF")
        run.progress(0.5)
        if file:
            export_pdf(layout, file)
        number = 1
        while project.layoutManager().layoutByName(layout.name()) is not None:
            number += 1
            layout.setName(f"{title} {number}")
        verdict = tr("The layout “{name}” is ready.", name=layout.name())
        project.layoutManager().addLayout(layout)
        log = Log()
        if codes := doubts_of(layers["classification"]):
            notice = tr(
                "This result is in doubt ({codes}). Read its findings before you rely on it.", codes=listing(codes)
            )
            log.add("printed_in_doubt", notice)
        return Presentation(log.qualify(verdict), log, {}, {"PDF": file})
