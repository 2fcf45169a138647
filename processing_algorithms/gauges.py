"""geodef:gauges"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..geodef_qgis.common.language import tr
from .form import Form
from .structure import Structure, define_own_level

if TYPE_CHECKING:
    from ..geodef_qgis.common.progress import Progress
    from ..geodef_qgis.gis.run import Run


def define_gauge_table(form: Form) -> None:
    hint = tr("Fields: name, kind, points, amber and red. A line with a spacing makes its own gauges.")
    form.source("GAUGE_TABLE", tr("Pairs and gauges"), hint)


class Gauges(Structure):
    key, takes_series = "gauges", True

    def displayName(self) -> str:
        return tr("Gauges: cant, twist, deflection and others")

    def description(self) -> str:
        return tr(
            "Gives the quantities on which contracts set their limits, each with its sigma, test and alerts. The kinds "
            "are deflection, cant, twist, versine, versine_up, out_of_plane, length, height_difference, tilt and sum."
        )

    def define_own(self, form: Form) -> None:
        define_gauge_table(form)
        form.source("LINE", tr("Or a track or wall"), tr("One line, along which the gauges are made."), "line")
        kinds = {
            "track": tr("Track: cant, twist and versines"),
            "wall": tr("Wall: deflection"),
            "cant": tr("cant"),
            "twist": tr("twist"),
            "versine": tr("versine"),
            "versine_up": tr("vertical versine"),
        }
        form.choice("KIND", tr("Gauges along the line"), kinds)
        form.number("SPACING", tr("Their spacing, m"), 3.0)
        hint = tr("For the gauges that have none of their own, in their unit: mm or mm/m.")
        form.number("AMBER", tr("Amber limit"), hint=hint)
        form.number("RED", tr("Red limit"), hint=hint)
        form.advanced()
        define_own_level(form)
        form.sink("GAUGES", tr("Gauges"), "line")
        form.sink("MARKS", tr("Points"), "point")
        form.sink("GAUGE_HISTORY", tr("Readings of the gauges"), "table", by_default=False)
        form.outcome("CHANGED_COUNT", tr("Number that changed significantly"))
        form.outcome("ALARM_COUNT", tr("Gauges over their red limit"))
        form.outcome("WARNING_COUNT", tr("Gauges over their amber limit"))
        form.outcome("POSSIBLE_COUNT", tr("Perhaps above a limit"))
        form.outcome("ALARM_IDS", tr("Names of the gauges over their red limit"), str)

    def derive(self, run: Run, result: Any, progress: Progress) -> Any:
        from ..geodef_qgis.front.gauges import gauges
        from ..geodef_qgis.gis.inputs.lines import axis_of, gauge_table
        from ..geodef_qgis.monitoring.limits import Limits

        return gauges(
            result,
            gauge_table(run, "GAUGE_TABLE"),
            line=axis_of(run, "LINE", result) if run.given("LINE") else None,
            spacing=run.number("SPACING"),
            kind=run.choice("KIND"),
            limits=Limits(run.number("AMBER"), run.number("RED")),
            alpha=run.number("OWN_ALPHA"),
            progress=progress,
        )
