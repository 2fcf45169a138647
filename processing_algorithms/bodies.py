"""geodef:bodies"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..geodef_qgis.common.language import tr
from .comparison import define_exaggeration
from .form import Form
from .structure import Structure, define_own_level

if TYPE_CHECKING:
    from ..geodef_qgis.common.progress import Progress
    from ..geodef_qgis.gis.run import Run


class Bodies(Structure):
    key, takes_series = "bodies", True

    def displayName(self) -> str:
        return tr("Which points moved as one body")

    def description(self) -> str:
        return tr(
            "Sorts the points that moved into bodies that slid, turned or stretched as one, and points that went their "
            "own way. Gives each body's motion in words, and the slip between neighbours."
        )

    def define_own(self, form: Form) -> None:
        hint = tr("Its date, or its number from 1. Leave both empty for the whole series.")
        form.text("FROM_EPOCH", tr("In a series: from the epoch"), hint=hint)
        form.text("TO_EPOCH", tr("In a series: to the epoch"), hint=hint)
        form.advanced()
        define_own_level(form)
        define_exaggeration(form)
        form.sink("BODIES", tr("Bodies"), "polygon")
        form.sink("MEMBERS", tr("Points of the bodies"), "point")
        form.sink("SLIPS", tr("Slips between neighbours"), "line")
        form.sink("VECTORS", tr("Displacements"), "line")
        form.sink("SCALE", tr("Reference arrow"), "line")
        form.outcome("BODY_COUNT", tr("Number of bodies"))
        form.outcome("LOOSE_IDS", tr("Points that went their own way"), str)
        form.outcome("UNSURE_IDS", tr("Points that could belong elsewhere too"), str)
        form.outcome("PROVEN", tr("No other division is better"), bool)

    def derive(self, run: Run, result: Any, progress: Progress) -> Any:
        from ..geodef_qgis.structure.bodies.bodies import bodies

        first, last = run.text("FROM_EPOCH") or None, run.text("TO_EPOCH") or None
        return bodies(result, first, last, alpha=run.number("OWN_ALPHA"), progress=progress)
