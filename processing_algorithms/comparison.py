"""The base of every algorithm that compares two epochs."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..geodef_qgis.common.language import tr
from . import inputs
from .base import Algorithm
from .form import Form

if TYPE_CHECKING:
    from ..geodef_qgis.gis.run import Run
    from ..geodef_qgis.report.present import Presentation


def define_levels(form: Form, power: bool = True) -> None:
    form.number("ALPHA", tr("Significance level α"), 0.10, tr("The accepted chance of a false alarm."))
    if power:
        form.number("POWER", tr("Power"), 0.50, tr("Couples the tests of different sizes (the B-method)."))


def define_tests(form: Form, power: bool = True, by_group: bool | None = None) -> None:
    """`by_group` offers the sigmas by group, as the default if it is true."""
    define_levels(form, power)
    variances = {
        "known": tr("known: trust the sigmas"),
        "estimated": tr("estimated from the residuals"),
        "auto": tr("automatic"),
    }
    if by_group is not None:
        variances["groups"] = tr("by group: raise sigmas that are too small")
    form.choice("VARIANCE", tr("Variance factor"), variances, default=3 if by_group else 0)
    transformations = {
        "auto": tr("automatic: what the observations leave open"),
        "none": tr("none"),
        "shift": tr("shift"),
        "rigid": tr("rigid: shift and rotation"),
        "similarity": tr("similarity: shift, rotation and scale"),
    }
    form.choice("TRANSFORMATION", tr("Transformation between the epochs"), transformations)


def define_remedy_flags(form: Form, on: bool) -> None:
    labels = {
        "blunders": tr("Leave out blunders"),
        "scale": tr("Allow for a difference of the distance scale"),
        "constant": tr("Allow for a difference of the prism constant"),
        "refraction": tr("Allow for a difference of refraction or of the vertical index"),
        "curvature": tr("Allow for the Earth's curvature, where there is no CRS"),
        "centring": tr("Estimate centring errors from the residuals"),
    }
    for name, label in labels.items():
        form.flag(f"REMEDY_{name.upper()}", label, on)
    statements = {
        "weather_corrected": tr("The distances were corrected for the weather"),
        "same_prisms": tr("The instrument and the prisms were the same"),
        "steady_air": tr("The air was steady, as indoors or under cloud"),
        "firm_marks": tr("The marks do not wander"),
    }
    for name, label in statements.items():
        form.flag(name.upper(), label, hint=tr("Less must then be allowed for, so smaller movements are found."))
    define_unlevelled(form)
    hint = tr("How well each survey finds a mark again. No residual can show it.")
    form.number("REPEATABILITY", tr("Repeatability of a mark, mm"), 0.0, hint)


def define_unlevelled(form: Form) -> None:
    form.text("UNLEVELLED", tr("Stations that are not levelled, separated by commas, or * for all"))


def unlevelled_of(run: Run) -> str | bool:
    return run.text("UNLEVELLED") == "*" or run.text("UNLEVELLED") or False


def define_remedies(form: Form, on: bool) -> None:
    define_remedy_flags(form, on)
    form.flag("SHARE_ALPHA", tr("Share α among all compared points"), on)
    form.flag("LEAVE_ONE_OUT", tr("Name a point only if no single reference point could be to blame"), on)


def field_work_options(run: Run) -> dict[str, Any]:
    """Those that a series has too."""
    from ..geodef_qgis.congruence.settings import REMEDIES, STATEMENTS

    return {
        "remedies": [name for name in REMEDIES if run.flag(f"REMEDY_{name.upper()}")],
        "stated": [name for name in STATEMENTS if run.flag(name.upper())],
        "unlevelled": unlevelled_of(run),
        "repeatability_mm": run.number("REPEATABILITY"),
    }


def remedy_options(run: Run) -> dict[str, Any]:
    return {
        **field_work_options(run),
        "share_alpha": run.flag("SHARE_ALPHA"),
        "leave_one_out": run.flag("LEAVE_ONE_OUT"),
    }


def test_options(run: Run) -> dict[str, Any]:
    numbers = {name.lower(): run.number(name) for name in ("ALPHA", "POWER", "EFFORT") if run.given(name)}
    return {**numbers, **{name.lower(): run.choice(name) for name in ("VARIANCE", "TRANSFORMATION") if run.given(name)}}


def define_exaggeration(form: Form) -> None:
    form.number(
        "EXAGGERATION", tr("Exaggeration of arrows and ellipses"), hint=tr("Leave it empty for a round automatic one.")
    )


def define_effort(form: Form) -> None:
    hint = tr("Multiplies the work that the search may spend on a proof. 1 is about ten seconds at most.")
    form.number("EFFORT", tr("Search effort"), 1.0, hint)


def define_map(form: Form) -> None:
    form.sink("CLASSIFICATION", tr("Stable and displaced points"), "point")
    form.sink("VECTORS", tr("Displacements"), "line")
    form.sink("ELLIPSES", tr("Confidence regions"), "polygon")
    form.sink("SCALE", tr("Reference arrow"), "line")


def define_outcomes(form: Form) -> None:
    form.outcome("DISPLACED_COUNT", tr("Number of displaced points"))
    form.outcome("DISPLACED_IDS", tr("Ids of the displaced points"), str)
    form.outcome("PROVEN", tr("Proven to be the best model"), bool)


class Comparison(Algorithm):
    """`key` is the method's name in the engine."""

    task = "methods"

    def description(self) -> str:
        raise NotImplementedError

    def define_method(self, form: Form) -> None:
        """The method's own parameters and outputs."""

    def method_options(self, run: Run, first: Any) -> dict[str, Any]:
        return {}

    def paragraphs(self) -> list[str]:
        return [
            self.description(),
            tr(
                "Give both epochs: observations with their points, two layers or lists of coordinates with a sigma, "
                "or two files. Each epoch is "
                "adjusted without fixed points. Name as reference the points that should be stable; the others are "
                "tested against those that are."
            ),
            tr(
                "The map shows each displacement as an exaggerated arrow with its confidence ellipse. The attributes "
                "are true millimetres. Read the warnings at the top of the report before you rely on the map."
            ),
        ]

    def define(self, form: Form) -> None:
        inputs.define_two_epochs(form)
        form.site()
        define_map(form)
        form.sink("TESTS", tr("Tests"), "table")
        form.sink("CAUSES", tr("Causes other than movement"), "table", by_default=self.key == "analyse")
        self.define_method(form)
        form.advanced()
        define_exaggeration(form)
        define_tests(form, by_group=self.key == "analyse")
        define_remedies(form, on=self.key == "analyse")
        inputs.define_reading(form)
        form.report()
        define_outcomes(form)
        form.outcome("CAUSE_COUNT", tr("Number of causes other than movement"))
        form.outcome("STABLE_COUNT", tr("Number of stable points"))
        form.outcome("NOT_COMPARED_COUNT", tr("Number of points not compared"))
        form.outcome("MAX_DISPLACEMENT_MM", tr("Largest significant displacement, mm"))
        form.outcome("AMBIGUOUS", tr("Another group of points could be the stable one"), bool)

    def compute(self, run: Run) -> Presentation:
        from ..geodef_qgis.front.comparing import analyse, compare

        options = inputs.read_options(run)
        first, second = (
            inputs.read_one(run, options, f"OBSERVATIONS_{number}", f"EPOCH_{number}") for number in (1, 2)
        )
        settings = {
            **test_options(run),
            **remedy_options(run),
            **self.method_options(run, first),
            "progress": run.progress,
        }
        reference = inputs.reference_of(run)
        if self.key == "analyse":
            return run.present(analyse(first, second, reference, **settings))
        return run.present(compare(first, second, self.key, reference, **settings))


class Search(Comparison):
    """A method that ranks models by an exact search."""

    def define_method(self, form: Form) -> None:
        form.advanced()
        define_effort(form)
        form.sink("MODELS", tr("Best models"), "table", by_default=self.key != "analyse")
