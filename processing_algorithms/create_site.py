"""geodef:createsite"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..geodef_qgis.common.errors import InputError
from ..geodef_qgis.common.language import tr
from . import inputs
from .base import Algorithm
from .comparison import define_effort, define_remedy_flags, define_tests, field_work_options, test_options
from .form import Form
from .gauges import define_gauge_table
from .series import define_alert_rule, define_date_order, define_events, define_influences, define_noise

if TYPE_CHECKING:
    from ..geodef_qgis.formats.options import ReadOptions
    from ..geodef_qgis.gis.run import Run
    from ..geodef_qgis.report.present import Presentation

_TABLES = {"POINTS": "points", "LIMITS": "limits", "KNOWN_EVENTS": "events", "INFLUENCES": "influences"}


def define_contract(form: Form) -> None:
    """What is set once, and may be replaced later."""
    hint = tr("One row for each group, with component, amber_mm, red_mm, amber_action and red_action.")
    form.source("LIMITS", tr("Limits and actions"), hint)
    define_gauge_table(form)
    form.text("NAME", tr("Name of the site"))
    form.number("INTERVAL", tr("Days between campaigns"), hint=tr("Leave it empty for the usual time so far."))
    form.text("TITLE_BLOCK", tr("Title block: firm, client, contract"), lines=True)
    form.file("LOGO", tr("Logo"), "PNG, JPEG, SVG")
    form.advanced()
    form.file("TEMPLATE", tr("Layout template for the first page"), "QPT")
    define_events(form)
    define_influences(form)


def tables_of(run: Run, options: ReadOptions) -> dict[str, Any]:
    from ..geodef_qgis.gis.inputs.lines import gauge_table

    tables = {kind: run.source(name, options) for name, kind in _TABLES.items()}
    return {**tables, "gauges": gauge_table(run, "GAUGE_TABLE")}


class CreateSite(Algorithm):
    key, task = "createsite", "site"

    def displayName(self) -> str:
        return tr("Create a site")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Begins a monitoring job in one GeoPackage, which keeps the points, the limits, the settings, every "
                "campaign and every decision. Give the points a column “group”, and each group its limits."
            ),
            tr("Then drop each campaign's file on GeoDef's site panel, or run “Update a site”."),
        ]

    def define(self, form: Form) -> None:
        inputs.define_points(form)
        define_contract(form)
        inputs.define_reference(form)
        inputs.define_sigma(form)
        define_alert_rule(form)
        define_noise(form)
        define_remedy_flags(form, True)
        define_date_order(form)
        define_effort(form)
        define_tests(form, power=False)
        inputs.define_reading(form)
        form.destination("SITE_FILE", tr("Site"), "GeoPackage (*.gpkg)")

    def compute(self, run: Run) -> Presentation:
        from ..geodef_qgis.common.log import Log
        from ..geodef_qgis.front.new_site import new_site
        from ..geodef_qgis.report.present import Presentation
        from ..geodef_qgis.site.contents import SiteSettings

        if not (file := run.output_file("SITE_FILE")):
            raise InputError(tr("The site needs its file. Choose one."))
        options = inputs.read_options(run)
        analysis = {
            "reference": inputs.reference_of(run) or [],
            "noise": "estimated" if run.flag("ESTIMATE_NOISE") else "stated",
            "alert_rule": run.choice("ALERT_RULE"),
            **field_work_options(run),
            **test_options(run),
        }
        settings = SiteSettings(
            run.text("NAME"),
            run.text("TITLE_BLOCK"),
            run.number("INTERVAL"),
            options,
            run.number("SIGMA"),
            run.choice("DATE_ORDER"),
            analysis,
        )
        new_site(file, settings, run.file("LOGO"), run.file("TEMPLATE"), **tables_of(run, options))
        verdict = tr("The site {file} is ready for its zero survey.", file=file)
        return Presentation(verdict, Log(), {}, {"SITE_FILE": file})
