"""The layers, numbers and report of pairs, gauges, strain, profiles and surfaces."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...common.language import tr
from ...common.log import Log
from ...structure.gauges import Gauges
from ...structure.pairs import Pairs
from ...structure.profile import Profile
from ...structure.strain import Strain
from ...structure.surface import Surface
from ..figures.gauges import gauge_plots
from ..figures.structure import pairs_plots, profile_plots, strain_plots, surface_plots
from ..layers.gauges import gauges_layers
from ..layers.layer import Layer
from ..layers.structure import pairs_layers, profile_layers, strain_layers
from ..layers.surface import surface_layers
from ..summary import Summary
from .html import Page

_BOTTOM_UP = ("SIGNIFICANT", "STRAIN", "CONTOURS", "CROSSES", "PAIRS", "GAUGES", "AXIS", "PROFILE", "MARKS")


def structure_layers(result: Any, log: Log) -> tuple[dict[str, Layer], dict[str, object]]:
    """With the numbers for a model to branch on."""
    if isinstance(result, Pairs):
        now = result.states[result.last].tolist()
        counts = {"ABOVE_COUNT": now.count("above"), "POSSIBLE_COUNT": now.count("possible")}
        return pairs_layers(result, log), {"CHANGED_COUNT": int(result.changed[result.last].sum()), **counts}
    if isinstance(result, Gauges):
        alarm, near = result.alerted("alarm"), result.alerted("possible alarm", "possible warning")
        return gauges_layers(result, log), {
            "CHANGED_COUNT": len(result.changed),
            "ALARM_COUNT": len(alarm),
            "WARNING_COUNT": len(result.alerted("warning")),
            "POSSIBLE_COUNT": len(near),
            "ALARM_IDS": ",".join(alarm),
        }
    if isinstance(result, Strain):
        return strain_layers(result, log), {"CHANGED_COUNT": int(result.significant.any(axis=1).sum())}
    if isinstance(result, Profile):
        return profile_layers(result, log), {"CHANGED_COUNT": int(result.moved.sum())}
    area = float(result.significant.sum() * result.cell_area)
    return surface_layers(result, log), {"AREA_M2": area, "LEFT_OUT_RMS_MM": 1000 * result.left_out_rms}


def _current(layer: Layer) -> Layer:
    kept = [number for number, row in enumerate(layer.rows) if row.get("current") != "no"]
    return replace(
        layer, rows=[layer.rows[number] for number in kept], shapes=[layer.shapes[number] for number in kept]
    )


def structure_report(result: Any, layers: dict[str, Layer], log: Log, summary: Summary) -> str:
    plots_of: Any
    title, plots_of, output = {
        Pairs: (tr("Pairs"), pairs_plots, "PAIRS"),
        Gauges: (tr("Gauges"), gauge_plots, "GAUGES"),
        Strain: (tr("Strain"), strain_plots, "STRAIN"),
        Profile: (tr("Profile"), profile_plots, "PROFILE"),
        Surface: (tr("Surface"), surface_plots, ""),
    }[type(result)]
    page = Page(title, summary, log)
    page.owners_map([_current(layers[name]) for name in _BOTTOM_UP if name in layers])
    page.heading(tr("Plots"))
    if output:
        page.paragraph(tr("The bars are 95 % intervals."))
    for plot in plots_of(result):
        page.plot(plot)
    page.appendix()
    page.paragraph(result.source.verdict)
    if output:
        page.section(_current(layers[output]), leave_out="current epoch date")
    for function in result.functions if isinstance(result, Surface) else ():
        page.facts(
            [
                (tr("Sigma of the field, mm"), f"{1000 * function.sigma:.2f}"),
                (tr("Its distance of correlation, m"), f"{function.distance:.1f}"),
                (tr("Sigma of what single points do, mm"), f"{1000 * function.nugget:.2f}"),
            ]
        )
    return page.html()
