"""The base of the algorithms that derive an engineer's quantities from the displacements."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..geodef_qgis.common.errors import InputError
from ..geodef_qgis.common.language import tr
from . import inputs
from .base import Algorithm
from .comparison import define_effort, define_remedies, define_tests, field_work_options, remedy_options, test_options
from .form import Form
from .series import define_date_order, define_events, surveys_of

if TYPE_CHECKING:
    from ..geodef_qgis.common.progress import Progress
    from ..geodef_qgis.gis.run import Run
    from ..geodef_qgis.report.present import Presentation


def define_chosen_points(form: Form) -> None:
    form.text("IDS", tr("Points to take, separated by commas"), hint=tr("Leave it empty for the object points."))


def define_own_level(form: Form) -> None:
    form.number("OWN_ALPHA", tr("Chance of a false alarm among the derived quantities"), 0.05)


class Structure(Algorithm):
    task, takes_series = "structure", False

    def description(self) -> str:
        raise NotImplementedError

    def define_own(self, form: Form) -> None:
        raise NotImplementedError

    def derive(self, run: Run, result: Any, progress: Progress) -> Any:
        raise NotImplementedError

    def paragraphs(self) -> list[str]:
        return [
            self.description(),
            tr(
                "Give the epochs as for “Analyse two epochs”, which runs first. Every sigma comes from its full "
                "covariance, and its doubts hold here too."
            ),
        ]

    def define(self, form: Form) -> None:
        inputs.define_two_epochs(form)
        if self.takes_series:
            form.source("TABLE", tr("Or a series: one table of all epochs"), tr("With a field date or epoch."))
            form.files("EPOCHS", tr("Or one file for each epoch"))
        form.site()
        self.define_own(form)
        form.advanced()
        if self.takes_series:
            define_date_order(form)
            define_events(form)
        define_effort(form)
        define_tests(form, by_group=True)
        define_remedies(form, on=True)
        inputs.define_reading(form)
        form.report()

    def compute(self, run: Run) -> Presentation:
        from ..geodef_qgis.front.comparing import analyse
        from ..geodef_qgis.front.monitoring import series

        options, settings = inputs.read_options(run), {**test_options(run), "progress": run.progress.part(0.0, 0.7)}
        if run.given("TABLE") or run.given("EPOCHS"):
            if any(run.given(f"{kind}_{number}") for kind in ("OBSERVATIONS", "EPOCH") for number in (1, 2)):
                raise InputError(tr("Both two epochs and a series are given. Leave one of them empty."))
            del settings["power"]
            if settings["variance"] == "groups":
                del settings["variance"]
            settings.update(field_work_options(run), date_order=run.choice("DATE_ORDER"))
            settings["events"] = run.table("KNOWN_EVENTS", options) or ()
            result: Any = series(surveys_of(run, options), None, inputs.reference_of(run), **settings)
        else:
            if run.given("KNOWN_EVENTS"):
                raise InputError(tr("Known events need a series. Give the epochs as one, with their dates."))
            first, second = (
                inputs.read_one(run, options, f"OBSERVATIONS_{number}", f"EPOCH_{number}") for number in (1, 2)
            )
            result = analyse(first, second, inputs.reference_of(run), **settings, **remedy_options(run))
        return run.present(self.derive(run, result, run.progress.part(0.7, 1.0)))
