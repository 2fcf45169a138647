"""The report of a comparison."""

from __future__ import annotations

from ...common.language import listing, tr
from ...common.log import Log
from ...comparison.result import Comparison
from ...congruence.methods import method_title
from ...network.motions import parameter_words
from ..layers.layer import Layer
from ..opinions import opinions_explained
from ..summary import Summary
from ..words import field_title, value_word
from .epoch import quality_section
from .html import Page


def comparison_report(result: Comparison, layers: dict[str, Layer], log: Log, summary: Summary) -> str:
    page = Page(tr("Deformation analysis"), summary, log)
    groups = ["GROUPS"] if len(result.groups) > 1 else []
    page.owners_map([layers[name] for name in ("BLOCKS", "ELLIPSES", *groups, "VECTORS", "SCALE", "CLASSIFICATION")])
    page.appendix()
    page.section(layers["CAUSES"], leave_out="cause epoch subject row size sigma unit")
    points = layers["CLASSIFICATION"]
    page.heading(tr("Displacements"))
    page.table(
        points,
        "degrees level agree test_value critical w_e w_n w_u corr_en mdd_mm",
        sorted(points.rows, key=lambda row: row["status"] != "displaced"),
    )
    page.paragraph(
        tr("The displacements are those of the plain fit onto the stable reference points.")
        if result.groups
        else tr("A stable reference point shows the displacement that it would have if it were set free too.")
    )
    page.paragraph(
        tr(
            "“Stable” means that no movement was shown. One of the detectable size, in the point's worst direction, "
            "would be found four times in five."
        )
    )
    if result.opinions:
        page.heading(tr("What each method found"))
        page.facts(opinions_explained(result))
    page.section(layers["BLOCKS"])
    page.section(layers["MODELS"], tr("The score is: {score}.", score=result.score_name))
    page.section(layers["DATUMS"], tr("Each model is a datum. Its parameters count from the plain fit of all points."))
    page.section(layers["TESTS"], tr("A hypothesis is rejected if its test value exceeds the critical value."))
    page.heading(tr("Quality of the epochs"))
    for epoch in (result.first, result.second):
        page.heading(epoch.name, 3)
        quality_section(page, epoch)
    page.heading(tr("Settings"))
    page.facts(settings_of(result))
    return page.html()


def settings_of(result: Comparison) -> list[tuple[str, object]]:
    settings = result.settings
    own = {
        "cidia": ("effort", "block_shifts"),
        "penalised": ("effort",),
        "aicc": ("effort", "criterion", "block_shifts"),
        "blockshift": ("effort", "most_displaced", "block_shifts"),
        "iwst": ("norm", "huber", "local_level"),
        "msplit": ("local_level", "models", "most_models", "starts"),
    }.get(result.method, ())
    return [
        (tr("Method"), method_title(result.method)),
        (tr("Significance level α"), f"{settings.alpha:g}"),
        (tr("Power"), f"{settings.power:g}"),
        (tr("Variance factor"), result.variance.describe()),
        (tr("Causes allowed for"), listing(map(value_word, settings.remedies)) or tr("none")),
        (tr("Repeatability of a mark, mm"), f"{settings.repeatability_mm:g}"),
        (tr("Datum parameters between the epochs"), parameter_words(result.parameters)),
        (tr("Reference points"), listing((point.id for point in result.points if point.role == "reference"), 60)),
        (tr("Proven to be the best model"), tr("yes") if result.proven else tr("no")),
        *((field_title(name), _setting_text(getattr(settings, name))) for name in own),
    ]


def _setting_text(value: object) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return tr("automatic") if value is None else value_word(str(value))
