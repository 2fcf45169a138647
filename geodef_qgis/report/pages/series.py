"""The report of a series."""

from __future__ import annotations

from typing import Any

from ...adjustment.quality.verdicts import model_verdict
from ...common.language import listing, tr
from ...common.log import Log
from ...monitoring.now.forecast import FAILURE
from ...monitoring.result import Series
from ...network.motions import parameter_words
from ..figures.history import plots_of
from ..layers.layer import Layer, fields_of
from ..layers.series_tables import alert_states, date_text
from ..summary import Summary
from ..words import field_title
from .html import Page

_MOST_PLOTTED = 60
_MOST_FIRST = 6  # points whose plots open the report
_ALERT_SIZES = {"length_mm": "size", "lower": "lower", "upper": "upper", "limit_mm": "threshold"}


def _in_alert(result: Series) -> list[str]:
    """The gravest first. Among equals, one that may fail or accelerates goes first, and then the farthest over."""
    failing = {one.id for one in result.forecasts if one.limit == FAILURE and one.date}
    ranks = {state: rank for rank, state in enumerate(("alarm", "warning", "possible alarm", "possible warning"))}
    states = alert_states(result)

    def urgency(name: str) -> tuple[bool, int, bool, float]:
        excess = max((alert.value / alert.threshold for alert in result.current_alerts.get(name, ())), default=0.0)
        return name not in failing, ranks.get(states.get(name, ""), 2), not result.tracks[name].accelerates, -excess

    return sorted(dict.fromkeys([*states, *result.accelerating]), key=urgency)


def by_urgency(result: Series) -> list[str]:
    return list(dict.fromkeys([*_in_alert(result), *result.displaced, *result.tracks]))


def _in_unit(layer: Layer, unit: str, years: float) -> Layer:
    """With the fields in mm a year renamed, and in the unit that suits the span."""
    names = {name: field_title(name).replace("mm/a", unit) for name in layer.fields if name.endswith(("mm_a", "mm_a2"))}
    rows = [
        {
            names.get(name, name): value * years ** (1 + name.endswith("2")) if name in names and value else value
            for name, value in row.items()
        }
        for row in layer.rows
    ]
    return Layer(layer.title, {names.get(name, name): kind for name, kind in layer.fields.items()}, rows=rows)


def _alert_in_unit(row: dict[str, Any], unit: str, years: float) -> dict[str, Any]:
    factor, unit = (years, unit) if row["quantity"] == "velocity" else (1.0, "mm")
    sizes = {new: row[old] * factor for old, new in _ALERT_SIZES.items()}
    return {**row, **sizes, "unit": unit}


def series_report(result: Series, drawn: dict[str, Layer], log: Log, summary: Summary) -> str:
    urgent = _in_alert(result)[:_MOST_FIRST]
    page = Page(tr("Monitoring series"), summary, log, [plots_of(result, result.tracks[name]) for name in urgent])
    if current := [_alert_in_unit(row, *result.rate_unit) for row in drawn["ALERTS"].rows if row["current"] == "yes"]:
        fields = fields_of(
            "id date quantity component limit state signif", " ".join([*_ALERT_SIZES.values(), "window_d"])
        )
        page.section(
            Layer(drawn["ALERTS"].title, {**fields, "unit": str}, rows=current),
            tr("These hold in each point's last epoch. The table of alerts has the earlier ones too."),
        )
    page.section(drawn["FORECASTS"], tr("If each point goes on as it does now. The interval has 90 %."))
    page.owners_map([drawn[name] for name in ("ELLIPSES", "VELOCITIES", "VELOCITY_SCALE", "CLASSIFICATION")])
    page.appendix()
    points = _in_unit(drawn["CLASSIFICATION"], *result.rate_unit)
    page.heading(points.title)
    page.paragraph(
        tr(
            "Displacements run from a point's first epoch to its last. The velocity is that at the last, without "
            "swings and influences."
        )
    )
    order = {name: place for place, name in enumerate(by_urgency(result))}
    page.table(
        points, "rate rate_unit s_size se_mm sn_mm su_mm corr_en", sorted(points.rows, key=lambda row: order[row["id"]])
    )
    page.heading(tr("Points in time"))
    page.paragraph(
        tr(
            "Dots are displacements since the first epoch. Where a fitted history predicts them, it is drawn with its "
            "95 % confidence band."
        )
    )
    for name in list(order)[len(urgent) : _MOST_PLOTTED]:
        page.plot(*plots_of(result, result.tracks[name]))
    if len(order) > _MOST_PLOTTED:
        page.paragraph(tr("These are the {count} most urgent points. The layers have all.", count=_MOST_PLOTTED))
    page.section(drawn["EVENTS"])
    page.section(drawn["CAUSES"], leave_out="cause epoch subject row size sigma unit")
    page.section(drawn["TESTS"], tr("A hypothesis is rejected if its test value exceeds the critical value."))
    page.heading(tr("Quality of the epochs"))
    page.facts(
        (
            f"{number + 1}: {epoch.name}",
            f"{date_text(result, number)}; vtpv {epoch.vtpv:.2f} / {epoch.dof}; {model_verdict(epoch)}",
        )
        for number, epoch in enumerate(result.epochs)
        if epoch.dof or len(result.epochs) <= _MOST_PLOTTED
    )
    page.heading(tr("Settings"))
    page.facts(
        [
            (tr("Chance of any false alarm in the whole job"), f"{result.settings.alpha:g}"),
            (tr("Variance factor"), result.variance.describe()),
            (tr("Datum parameters between the epochs"), parameter_words(result.parameters)),
            (tr("Stable base"), listing(result.base, 60)),
            (tr("Proven to be the best model"), tr("yes") if result.proven else tr("no")),
        ]
    )
    return page.html()
