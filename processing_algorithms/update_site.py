"""geodef:updatesite"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm

from ..geodef_qgis.common.errors import InputError
from ..geodef_qgis.common.language import tr
from .base import Algorithm
from .create_site import define_contract, tables_of
from .form import Form

if TYPE_CHECKING:
    from ..geodef_qgis.front.site import Site
    from ..geodef_qgis.gis.run import Run
    from ..geodef_qgis.report.present import Presentation


class UpdateSite(Algorithm):
    key, task = "updatesite", "site"

    def displayName(self) -> str:
        return tr("Update a site")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Adds a file or a folder to a site, analyses all its campaigns, and writes the client's report. Files "
                "that the site has already are passed over, so a script may give the same folder every night."
            ),
            tr(
                "Its outputs give the status, the counts and the news. Among the advanced parameters, whatever you "
                "fill in replaces that part of the site."
            ),
        ]

    def flags(self) -> Any:
        # Layouts are printed on the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def define(self, form: Form) -> None:
        form.file("SITE_FILE", tr("Site"), optional=False)
        form.file("FILE", tr("New file"))
        form.existing_folder("FOLDER", tr("Or a folder of files"))
        form.advanced()
        form.text("DATE", tr("Date of the new file, if neither it nor its name has one"))
        define_today(form)
        form.source("POINTS", tr("Points"))
        define_contract(form)
        form.destination("PDF", "PDF", "PDF (*.pdf)")
        form.destination("REPORT", tr("Report"), "HTML (*.html)")
        form.destination("WORKBOOK", tr("Workbook"), "Excel (*.xlsx)", by_default=False)
        define_outputs(form)

    def compute(self, run: Run) -> Presentation:
        from ..geodef_qgis.front.new_site import open_site
        from ..geodef_qgis.front.writing import store_site_workbook
        from ..geodef_qgis.gis.outputs.record import background_of
        from ..geodef_qgis.gis.printing.site import store_site_pdf
        from ..geodef_qgis.gis.run import tell
        from ..geodef_qgis.report.present import present_site

        if (file := run.file("SITE_FILE")) is None:
            raise InputError(tr("The site needs its file. Choose one."))
        site = open_site(file)
        _change(site, run)
        if sources := [source for name in ("FILE", "FOLDER") if (source := run.file(name))]:
            given = sources if len(sources) > 1 else sources[0]
            tell(run.feedback, site.add(given, run.text("DATE") or None, run.progress.part(0.0, 0.1)))
        state = site.look(run.text("TODAY") or None, run.progress.part(0.1, 1.0))
        shown, report = present_site(state)
        background = background_of(run.context.project())
        run.writers["PDF"] = partial(
            store_site_pdf, state=state, report=report, layers=shown.layers, background=background
        )
        run.writers["WORKBOOK"] = partial(store_site_workbook, report=report, layers=shown.layers)
        # If an output fails, the next run must still find this one's news untold.
        run.afterwards = partial(site.keep, state)
        return shown


def define_today(form: Form) -> None:
    form.text("TODAY", tr("Day on which the next campaign is overdue or not, if not today"))


def define_outputs(form: Form) -> None:
    form.sink("CLASSIFICATION", tr("Levels of the points"), "point")
    form.sink("VECTORS", tr("Movement since the zero survey"), "line")
    form.sink("SCALE", tr("Reference arrow"), "line")
    form.sink("GAUGES", tr("Gauges"), "line", by_default=False)
    form.sink("NEWS_TABLE", tr("News"), "table", by_default=False)
    form.sink("READINGS", tr("All readings"), "table", by_default=False)
    form.sink("GAUGE_HISTORY", tr("Readings of the gauges"), "table", by_default=False)
    form.outcome("STATUS", tr("Gravest level: green, amber or red"), str)
    form.outcome("NEWS", tr("News"), str)
    form.outcome("NEWS_COUNT", tr("Number of news"))
    form.outcome("CHANGED", tr("This update says something that the one before did not"), bool)
    for level, word in (("RED", tr("Red")), ("AMBER", tr("Amber")), ("GREEN", tr("Green")), ("OVERDUE", tr("Overdue"))):
        form.outcome(f"{level}_COUNT", tr("{level}: number of points", level=word))
        form.outcome(f"{level}_IDS", tr("{level}: ids", level=word), str)
    form.outcome("UNACKNOWLEDGED_COUNT", tr("Amber and red points that are not acknowledged"))
    form.outcome("CAMPAIGN_DATE", tr("Date of the last campaign"), str)
    form.outcome("CAMPAIGN_COUNT", tr("Number of campaigns"))
    form.outcome("CAMPAIGN_OVERDUE", tr("The next campaign is overdue"), bool)


def _change(site: Site, run: Run) -> None:
    from ..geodef_qgis.formats.options import ReadOptions

    changes = {
        **tables_of(run, ReadOptions()),
        "name": run.text("NAME") or None,
        "title_block": run.text("TITLE_BLOCK") or None,
        "interval_days": run.number("INTERVAL"),
        "logo": run.file("LOGO"),
        "template": run.file("TEMPLATE"),
    }
    if any(value is not None for value in changes.values()):
        site.change(**changes)
