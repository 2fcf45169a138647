"""geodef:series"""

from __future__ import annotations

from contextlib import nullcontext
from typing import TYPE_CHECKING, Any

from ..geodef_qgis.common.errors import InputError
from ..geodef_qgis.common.language import tr
from . import inputs
from .base import Algorithm
from .comparison import (
    define_effort,
    define_exaggeration,
    define_outcomes,
    define_remedy_flags,
    define_tests,
    field_work_options,
    test_options,
)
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
                "throughout, and tells for each point how fast it moves now, and whether it stepped, changed its rate, "
                "settles or swings with the seasons."
            ),
            tr("For a job that goes on from month to month, “Create a site” is easier, and tells what is new."),
            tr(
                "Give one table of observations or coordinates with a date field, or many epoch files. Limits raise "
                "alerts, which tell “reached” from “cannot be ruled out”. Open the Temporal Controller to "
                "play the displacements."
            ),
        ]

    def define(self, form: Form) -> None:
        inputs.define_points(form)
        form.source("TABLE", tr("Observations or coordinates of all epochs"), tr("With a field date or epoch."))
        form.files("EPOCHS", tr("Or one file for each epoch"))
        with form.rarely():
            form.layers("LAYERS", tr("Or one layer for each epoch, with the date in its name"))
        inputs.define_sigma(form)
        inputs.define_reference(form)
        form.site()
        labels = (
            tr("Warning limit of the displacement, mm"),
            tr("Alarm limit of the displacement, mm"),
            tr("Warning limit of the velocity, mm a year"),
            tr("Alarm limit of the velocity, mm a year"),
        )
        for name, label in zip(_LIMITS, labels):
            with form.rarely() if name.endswith("VELOCITY") else nullcontext():
                form.number(name, label)
        components = {
            "length": tr("length"),
            "plan": tr("horizontal"),
            "up": tr("Up"),
            "east": tr("East"),
            "north": tr("North"),
            "along": tr("along"),
            "across": tr("across"),
        }
        form.advanced()
        form.number("WARNING_CHANGE", tr("Warning limit of the change since the reading before, mm"))
        form.number("ALARM_CHANGE", tr("Alarm limit of the change since the reading before, mm"))
        form.number("CHANGE_WINDOW", tr("Or that change counts within so many days"))
        form.flag("LIMIT_RESIDUAL", tr("Limits apply to what swings and influences leave over"), False)
        define_alert_rule(form)
        form.choice("LIMIT_COMPONENT", tr("These limits apply to"), components)
        form.choice(
            "LIMIT_SIGN", tr("Sign of a limited component"), {"both": tr("both"), "positive": "+", "negative": "−"}
        )
        form.number("LIMIT_AZIMUTH", tr("Azimuth of the axis for along and across, degrees"))
        form.source(
            "LIMITS",
            tr("Further limits"),
            tr("One row each, with warning_mm or alarm_mm, and perhaps id, component, sign and azimuth."),
        )
        define_events(form)
        define_influences(form)
        define_noise(form)
        form.text("STORE", tr("Folder that keeps the adjusted epochs for the next run"))
        define_remedy_flags(form, True)
        for name, label in zip(_LIMITS, labels):
            form.field(f"{name}_FIELD", tr("Field of the points: {label}", label=label), "POINTS")
        form.text("DATES", tr("Dates of the files, separated by semicolons"))
        define_date_order(form)
        define_exaggeration(form)
        define_effort(form)
        define_tests(form, power=False)
        inputs.define_reading(form)
        form.sink("CLASSIFICATION", tr("Motion of the points"), "point")
        form.sink("SERIES", tr("Points in time"), "point")
        form.sink("VECTORS", tr("Displacements in time"), "line")
        form.sink("SCALE", tr("Reference arrow"), "line")
        form.sink("VELOCITIES", tr("Velocities now"), "line")
        form.sink("ELLIPSES", tr("Confidence regions of the velocities"), "polygon", by_default=False)
        form.sink("VELOCITY_SCALE", tr("Reference arrow of the velocities"), "line")
        form.sink("ALERTS", tr("Alerts"), "table")
        form.sink("EVENTS", tr("Events"), "table")
        form.sink("FORECASTS", tr("Forecasts"), "table", by_default=False)
        form.sink("CAUSES", tr("Causes other than movement"), "table", by_default=False)
        form.sink("TESTS", tr("Tests"), "table", by_default=False)
        form.report()
        define_outcomes(form)
        form.outcome("EPOCH_COUNT", tr("Number of epochs"))
        form.outcome("ALARM_IDS", tr("Ids of the points in alarm"), str)
        form.outcome("ACCELERATING_IDS", tr("Ids of the points that accelerate"), str)
        form.outcome("ALARM_COUNT", tr("Points that have reached an alarm limit"))
        form.outcome("WARNING_COUNT", tr("Points that have reached a warning limit"))
        form.outcome("POSSIBLE_ALARM_COUNT", tr("Points for which an alarm cannot be ruled out"))
        form.outcome("POSSIBLE_WARNING_COUNT", tr("Points for which a warning cannot be ruled out"))

    def compute(self, run: Run) -> Presentation:
        from ..geodef_qgis.formats.reading import lone_point_table
        from ..geodef_qgis.front.monitoring import series
        from ..geodef_qgis.front.series_tables import groups_in, read_limit_rows, read_limits
        from ..geodef_qgis.monitoring.limits import Limits

        options = inputs.read_options(run)
        surveys = surveys_of(run, options)
        way = {
            "component": run.choice("LIMIT_COMPONENT"),
            "sign": run.choice("LIMIT_SIGN"),
            "azimuth": run.number("LIMIT_AZIMUTH"),
            "warning_change_mm": run.number("WARNING_CHANGE"),
            "alarm_change_mm": run.number("ALARM_CHANGE"),
            "window_days": run.number("CHANGE_WINDOW"),
            "residual": run.flag("LIMIT_RESIDUAL"),
        }
        limits, log = Limits(**{field: run.number(name) for name, field in _LIMITS.items()}, **way), surveys[0].log
        fields = {field: title for name, field in _LIMITS.items() if (title := run.text(f"{name}_FIELD"))}
        source = run.source("POINTS" if run.given("POINTS") else "TABLE", options) if fields else None
        if fields and source is None:
            raise InputError(tr("A field is named, but no point layer. Choose the points."))
        table = None if source is None else lone_point_table(source, options)
        own = read_limits(table, fields, limits, log) if table else {}
        further = {}
        if run.given("LIMITS"):
            groups = groups_in(lone_point_table(run.source("POINTS", options), options)) if run.given("POINTS") else {}
            further = read_limit_rows(run.table("LIMITS", options), log, groups)
        common, dates = further.pop("", []), run.text("DATES")
        result = series(
            surveys,
            dates.split(";" if ";" in dates else ",") if dates else None,
            inputs.reference_of(run),
            limits=[limits, *common],
            point_limits={name: [own.get(name, limits), *further.get(name, common)] for name in {*own, *further}},
            events=run.table("KNOWN_EVENTS", options) or (),
            influences=run.table("INFLUENCES", options),
            noise="estimated" if run.flag("ESTIMATE_NOISE") else "stated",
            alert_rule=run.choice("ALERT_RULE"),
            store=run.text("STORE") or None,
            date_order=run.choice("DATE_ORDER"),
            progress=run.progress,
            **field_work_options(run),
            **test_options(run),
        )
        return run.present(result)


def define_alert_rule(form: Form) -> None:
    rules = {"measured": tr("over it, and clearly not zero"), "significant": tr("significantly over it")}
    form.choice("ALERT_RULE", tr("A limit is reached when the value is"), rules)


def define_events(form: Form) -> None:
    hint = tr("With date, and perhaps id, name and movement (no for a replaced prism).")
    form.source("KNOWN_EVENTS", tr("Known events"), hint)


def define_influences(form: Form) -> None:
    hint = tr("With date, and a column each for the water level, the temperature and so on.")
    form.source("INFLUENCES", tr("Influences"), hint)


def define_noise(form: Form) -> None:
    form.flag("ESTIMATE_NOISE", tr("Estimate the scatter and its correlation in time"), True)


def define_date_order(form: Form) -> None:
    orders = {
        "auto": tr("automatic"),
        "day first": tr("day first"),
        "month first": tr("month first"),
        "year first": tr("year first"),
    }
    form.choice("DATE_ORDER", tr("Order in dates such as 01/02/2024"), orders)


def surveys_of(run: Run, options: ReadOptions) -> list[Any]:
    from ..geodef_qgis.formats.reading import is_of_one_station, read_survey_or_points
    from ..geodef_qgis.formats.series import files_in, split_series, surveys_in

    inputs.require_one(
        run,
        *(("TABLE", "EPOCHS") if not run.given("LAYERS") else ("LAYERS", "EPOCHS" if run.given("EPOCHS") else "TABLE")),
    )
    points = run.table("POINTS", options)
    if run.given("TABLE"):
        return split_series(
            run.source("TABLE", options), points, options, run.number("SIGMA"), run.choice("DATE_ORDER")
        )
    files = files_in(run.files("EPOCHS"))
    if files and all(map(is_of_one_station, files)):
        return split_series(files, points, options, None, "auto")
    surveys = []
    for source in (*files, *run.tables("LAYERS", options)):
        run.reading()
        if run.given("DATES"):
            surveys.append(read_survey_or_points(source, points, options, run.number("SIGMA")))
        else:
            surveys += surveys_in(source, points, options, run.number("SIGMA"), run.choice("DATE_ORDER"))
    return surveys
