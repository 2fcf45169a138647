"""The numbers and the report of a plan."""

from __future__ import annotations

from ...common.language import tr
from ...common.log import Log
from ...planning.sights.result import Plan
from ..figures.map import map_figure
from ..layers.layer import Layer
from ..summary import Summary
from .html import Page


def plan_numbers(result: Plan) -> dict[str, object]:
    return {
        "SIGHT_COUNT": len(result.sights),
        "SETUP_COUNT": len(result.set_ups),
        "COST": result.cost,
        "SPARE_COUNT": len(result.spare),
        "MISSING_COUNT": len(result.missing),
    }


def plan_report(result: Plan, layers: dict[str, Layer], log: Log, summary: Summary) -> str:
    page = Page(tr("Further sights"), summary, log)
    page.heading(tr("Map"))
    page.figure(map_figure([layers[name] for name in ("GIVEN", "SIGHTS", "PLANNED")], tr("Map")))
    page.section(layers["FIELD_LIST"], tr("Measure these in every epoch, beside the given sights."))
    if spare := [row for row in layers["GIVEN"].rows if row["status"] == "spare"]:
        page.heading(tr("Sights that can be spared"))
        page.paragraph(
            tr(
                "All of them can go together. The points keep the size, and the observations their checks. Keep those "
                "between reference points if several of these could move at once."
            )
        )
        page.table(layers["GIVEN"], "status", spare)
    page.section(layers["PLANNED"], tr("An empty size means that none would be found."))
    return page.html()
