"""geodef:series"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..geodef_qgis.errors import InputError
from ..geodef_qgis.language import tr
from . import inputs
from .base import Algorithm
from .comparison import define_effort, define_exaggeration, define_outcomes, define_tests, test_options
from .epoch_from_points import define_sigma
from .form import Form

if TYPE_CHECKING:
    from ..geodef_qgis.formats.options import ReadOptions
    from ..geodef_qgis.gis.run import Run
    from ..geodef_qgis.report.present import Presentation

_LIMITS = {
    "WARNING": "warning_mm",
    "ALARM": "alarm_mm",
    "WARNING_VELOCITY": "warning_mm_per_year",
    "ALARM_VELOCITY": "alarm_mm_per_year",
}


class Series(Algorithm):
    key, task = "series", "analysis"

    def displayName(self) -> str:
        return tr("Monitor many epochs")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Follows every point through a series of surveys. It finds the reference points that stayed stable "
                "throughout, and tells for each point whether it stands, creeps, accelerates or stepped, and since "
                "when."
            ),
            tr(
                "Give one table of observations or coordinates with a date field, or many epoch files. Limits raise "
                "alerts, which tell “significantly above” from “cannot be ruled out”. Open the Temporal Controller to "
                "play the displacements."
            ),
        ]

    def define(self, form: Form) -> None:
        inputs.define_points(form)
        form.source("TABLE", tr("Observations or coordinates of all epochs"), tr("With a field date or epoch."))
        form.files("EPOCHS", tr("Or one file for each epoch"))
        inputs.define_reference(form)
        labels = (
            tr("Warning limit of the displacement, mm"),
            tr("Alarm limit of the displacement, mm"),
            tr("Warning limit of the velocity, mm a year"),
            tr("Alarm limit of the velocity, mm a year"),
        )
        for name, label in zip(_LIMITS, labels):
            form.number(name, label)
        form.advanced()
        for name, label in zip(_LIMITS, labels):
            form.field(f"{name}_FIELD", tr("Field of the points: {label}", label=label), "POINTS")
        form.text("DATES", tr("Dates of the files, separated by semicolons"))
        orders = {
            "auto": tr("automatic"),
            "day first": tr("day first"),
            "month first": tr("month first"),
            "year first": tr("year first"),
        }
        form.choice("DATE_ORDER", tr("Order in dates such as 01/02/2024"), orders)
        define_sigma(form)
        define_exaggeration(form)
        define_effort(form)
        define_tests(form, power=False)
        inputs.define_reading(form)
        form.sink("CLASSIFICATION", tr("Motion of the points"), "point")
        form.sink("SERIES", tr("Points in time"), "point")
        form.sink("VECTORS", tr("Displacements in time"), "line")
        form.sink("SCALE", tr("Reference arrow"), "line")
        form.sink("VELOCITIES", tr("Velocities, a year"), "line")
        form.sink("ELLIPSES", tr("Confidence regions of the velocities"), "polygon", by_default=False)
        form.sink("VELOCITY_SCALE", tr("Reference arrow of the velocities"), "line")
        form.sink("ALERTS", tr("Alerts"), "table")
        form.sink("TESTS", tr("Tests"), "table", by_default=False)
        form.report()
        define_outcomes(form)
        form.outcome("EPOCH_COUNT", tr("Number of epochs"))
        form.outcome("ALARM_COUNT", tr("Points significantly above an alarm limit"))
        form.outcome("WARNING_COUNT", tr("Points significantly above a warning limit"))
        form.outcome("POSSIBLE_ALARM_COUNT", tr("Points for which an alarm cannot be ruled out"))
        form.outcome("POSSIBLE_WARNING_COUNT", tr("Points for which a warning cannot be ruled out"))

    def compute(self, run: Run) -> Presentation:
        from ..geodef_qgis.formats.reading import lone_point_table
        from ..geodef_qgis.front.comparing import series
        from ..geodef_qgis.front.limits_table import read_limits
        from ..geodef_qgis.monitoring.alerts import Limits

        options = inputs.read_options(run)
        surveys = _surveys(run, options)
        limits = Limits(**{field: run.number(name) for name, field in _LIMITS.items()})
        fields = {field: title for name, field in _LIMITS.items() if (title := run.text(f"{name}_FIELD"))}
        source = run.source("POINTS" if run.given("POINTS") else "TABLE", options) if fields else None
        if fields and source is None:
            raise InputError(tr("A field is named, but no point layer. Choose the points."))
        table = None if source is None else lone_point_table(source, options)
        dates = run.text("DATES")
        result = series(
            surveys,
            dates.split(";" if ";" in dates else ",") if dates else None,
            inputs.reference_of(run),
            limits=limits,
            point_limits=read_limits(table, fields, limits, surveys[0].log) if table else None,
            date_order=run.choice("DATE_ORDER"),
            progress=run.progress,
            **test_options(run),
        )
        return run.present(result)


def _surveys(run: Run, options: ReadOptions) -> list[Any]:
    from ..geodef_qgis.formats.reading import read_survey
    from ..geodef_qgis.formats.series import split_series

    inputs.require_one(run, "TABLE", "EPOCHS")
    points = run.table("POINTS", options)
    if run.given("TABLE"):
        return split_series(
            run.source("TABLE", options), points, options, run.number("SIGMA"), run.choice("DATE_ORDER")
        )
    surveys = []
    for path in run.files("EPOCHS"):
        run.reading()
        surveys.append(read_survey(path, points, options))
    return surveys
