"""geodef:plan"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..geodef_qgis.common.language import tr
from . import inputs
from .base import Algorithm
from .comparison import define_levels
from .form import Form

if TYPE_CHECKING:
    from ..geodef_qgis.gis.run import Run
    from ..geodef_qgis.report.present import Presentation


class Plan(Algorithm):
    key, task = "plan", "trust"

    def displayName(self) -> str:
        return tr("What to measure next")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Chooses the cheapest further sights that make a movement of the required size detectable at every "
                "point, and lists the given sights that can be spared. The network may be planned or measured."
            ),
            tr(
                "Give the possible sights as a table. Without one, they are all those from the network's stations up "
                "to its longest sight. A movement of that size is found with the chosen power, which is half of the "
                "time by default."
            ),
        ]

    def define(self, form: Form) -> None:
        inputs.define_survey(form)
        inputs.define_reference(form)
        form.number("REQUIRED_MM", tr("Size that must be detectable, mm"), 3.0)
        define_levels(form, True)
        form.source("CANDIDATES", tr("Possible sights"), tr("With type, from and to, and if wanted sigma and cost."))
        form.text("STATION_IDS", tr("Or the possible stations, separated by commas"))
        form.number("LONGEST", tr("And the longest sight, m"))
        form.advanced()
        form.number("SETUP_COST", tr("Cost of a new set-up, where a sight costs 1"), hint=tr("Leave it empty for 3."))
        inputs.define_reading(form)
        form.sink("SIGHTS", tr("Further sights"), "line")
        form.sink("FIELD_LIST", tr("List for the field"), "table")
        form.sink("GIVEN", tr("Given sights"), "line")
        form.sink("PLANNED", tr("Detectable deformation of points"), "point")
        form.report()
        form.outcome("SIGHT_COUNT", tr("Number of further sights"))
        form.outcome("SETUP_COUNT", tr("Number of new set-ups"))
        form.outcome("COST", tr("Cost"))
        form.outcome("SPARE_COUNT", tr("Number of sights that can be spared"))
        form.outcome("MISSING_COUNT", tr("Number of points that miss the required size"))

    def compute(self, run: Run) -> Presentation:
        from ..geodef_qgis.congruence.settings import Settings
        from ..geodef_qgis.front.planning import plan_with

        options = inputs.read_options(run, planned=True)
        result = plan_with(
            inputs.read_one(run, options),
            run.table("CANDIDATES", options),
            options,
            run.number("REQUIRED_MM"),
            Settings(alpha=run.number("ALPHA"), power=run.number("POWER")),
            inputs.reference_of(run),
            run.text("STATION_IDS") or None,
            run.number("LONGEST"),
            run.number("SETUP_COST"),
            run.progress,
        )
        return run.present(result)
