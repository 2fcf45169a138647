"""geodef:overview"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..geodef_qgis.common.errors import InputError
from ..geodef_qgis.common.language import tr
from .base import Algorithm
from .form import Form
from .update_site import define_today

if TYPE_CHECKING:
    from ..geodef_qgis.gis.run import Run
    from ..geodef_qgis.report.present import Presentation


class Overview(Algorithm):
    key, task = "overview", "site"

    def displayName(self) -> str:
        return tr("Update all sites of a folder")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Updates every site under a folder, and gives a point for each and a page that lists the worst first. "
                "A site that fails is red, with its reason, and the others go on."
            )
        ]

    def define(self, form: Form) -> None:
        form.existing_folder("FOLDER", tr("Folder of sites"))
        hint = tr("Such as campaigns, or in/{{site}}. Leave it empty to add nothing.")
        form.text("INBOX", tr("Folder of new files, beside each site"), hint=hint)
        form.advanced()
        define_today(form)
        form.sink("SITES", tr("Sites"), "point")
        form.destination("REPORT", tr("Report"), "HTML (*.html)")
        form.outcome("SITE_COUNT", tr("Number of sites"))
        for name, word in (
            ("RED", tr("Red")),
            ("AMBER", tr("Amber")),
            ("GREEN", tr("Green")),
            ("FAILED", tr("Not updated")),
        ):
            form.outcome(f"{name}_COUNT", tr("{level}: number of sites", level=word))
        form.outcome("CHANGED", tr("This update says something that the one before did not"), bool)

    def compute(self, run: Run) -> Presentation:
        from ..geodef_qgis.front.overview import overview

        if (folder := run.file("FOLDER")) is None:
            raise InputError(tr("The overview needs a folder of sites. Choose one."))
        return run.present(overview(folder, run.text("INBOX"), run.text("TODAY") or None, run.progress))
