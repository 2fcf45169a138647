"""The numbers and the report of bodies."""

from __future__ import annotations

from ...common.language import tr
from ...common.log import Log
from ...structure.bodies.result import Bodies
from ..layers.layer import Layer
from ..summary import Summary
from .html import Page


def bodies_numbers(result: Bodies) -> dict[str, object]:
    return {
        "BODY_COUNT": len(result.blocks),
        "LOOSE_IDS": ",".join(result.loose),
        "UNSURE_IDS": ",".join(result.alternatives),
        "PROVEN": result.proven,
    }


def bodies_report(result: Bodies, layers: dict[str, Layer], log: Log, summary: Summary) -> str:
    page = Page(tr("Bodies"), summary, log)
    page.owners_map([layers[name] for name in ("BODIES", "SLIPS", "VECTORS", "SCALE", "MEMBERS")])
    page.appendix()
    page.paragraph(result.source.verdict)
    page.section(layers["BODIES"], tr("A body's shift is that of the middle of its points."), "words")
    page.section(
        layers["SLIPS"],
        tr("The second body against the first. Shear counts to the right, as seen from the first."),
    )
    page.heading(layers["MEMBERS"].title)
    moved = [row for row in layers["MEMBERS"].rows if row["status"] == "displaced"]
    page.table(layers["MEMBERS"], "status", sorted(moved, key=lambda row: int(row["body"] or len(moved))))
    return page.html()
