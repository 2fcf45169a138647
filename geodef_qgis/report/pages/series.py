"""The report of a series."""

from __future__ import annotations

import math
from datetime import timedelta

import numpy as np

from ...adjustment.quality import model_verdict
from ...language import listing, tr
from ...log import Log
from ...monitoring.motion import STABLE
from ...monitoring.result import Series, Track
from ...monitoring.timeline import YEAR
from ...statistics import critical_value
from ..figures.map import map_figure
from ..figures.plot import Plot
from ..layers.layer import Layer
from ..layers.series import CONFIDENCE, date_text
from ..palette import BLUE, GREEN, VERMILION
from ..words import value_word
from .html import Page


def _time_axis(result: Series) -> tuple[np.ndarray, str]:
    first, span = result.dates[0], result.dates[-1] - result.dates[0]
    if not result.dated:
        return np.arange(len(result.dates)) + 1.0, tr("Epoch")
    if span > 3 * YEAR:
        start = first.replace(month=1, day=1)
        return np.array([first.year + (date - start) / YEAR for date in result.dates]), tr("Year")
    since = date_text(result, 0)
    if span > timedelta(days=3):
        return np.array([(date - first) / timedelta(days=1) for date in result.dates]), tr(
            "Days since {date}", date=since
        )
    return np.array([(date - first) / timedelta(hours=1) for date in result.dates]), tr(
        "Hours since {date}", date=since
    )


def _time_plot(result: Series, track: Track, times: np.ndarray, label: str) -> str:
    """Dots are the measured displacements. The line is the fitted motion, and the band its confidence interval."""
    motion, seen = track.motion, track.epochs
    plot, span = Plot(f"{track.id}: {value_word(motion.kind)}", label, "mm", height=230), slice(seen[0], seen[-1] + 1)
    factor = critical_value(1 - CONFIDENCE, 1, result.variance.dof) ** 0.5
    for axis, (name, colour) in enumerate(zip((tr("East"), tr("North"), tr("Up")), (BLUE, VERMILION, GREEN))):
        if math.isfinite(motion.velocity[axis]):
            curve, half = (
                1000 * (motion.curve[span, axis] + track.curve_offset[axis]),
                1000 * factor * motion.curve_sigmas[span, axis],
            )
            plot.band(times[span], curve - half, curve + half, colour)
            plot.add("line", times[span], curve, colour, name)
            plot.add("dots", times, 1000 * track.since_first.values[:, axis], colour)
    return plot.svg()


def series_report(result: Series, drawn: dict[str, Layer], log: Log) -> str:
    page = Page(tr("Monitoring series"), result.verdict, log)
    alerts = drawn["ALERTS"]
    if current := [row for row in alerts.rows if row["current"] == "yes"]:
        page.heading(alerts.title)
        page.paragraph(
            tr(
                "These hold in each point's last epoch. Velocities are in mm a year. The table of alerts has the "
                "earlier ones too."
            )
        )
        page.table(alerts, "current", current)
    page.heading(tr("Velocities, a year"))
    page.figure(
        map_figure([drawn[name] for name in ("ELLIPSES", "VELOCITIES", "VELOCITY_SCALE", "CLASSIFICATION")], tr("Map"))
    )
    points = drawn["CLASSIFICATION"]
    page.heading(points.title)
    page.paragraph(tr("Displacements run from a point's first epoch to its last. The velocity is that at the last."))
    page.table(points, rows=sorted(points.rows, key=lambda row: row["status"] != "displaced"))
    page.heading(tr("Points in time"))
    page.paragraph(
        tr(
            "Dots are displacements since the first epoch. The line is the fitted motion, with its 95 % confidence "
            "band."
        )
    )
    times, label = _time_axis(result)
    for track in sorted(result.tracks.values(), key=lambda track: track.motion.kind == STABLE):
        page.figure(_time_plot(result, track, times, label))
    page.section(drawn["TESTS"], tr("A hypothesis is rejected if its test value exceeds the critical value."))
    page.heading(tr("Quality of the epochs"))
    page.facts(
        (
            f"{number + 1}: {epoch.name}",
            f"{date_text(result, number)}; vtpv {epoch.vtpv:.2f} / {epoch.dof}; {model_verdict(epoch)}",
        )
        for number, epoch in enumerate(result.epochs)
    )
    page.heading(tr("Settings"))
    page.facts(
        [
            (tr("Chance of any false alarm"), f"{result.settings.alpha:g}"),
            (tr("Variance factor"), result.variance.describe()),
            (tr("Datum parameters between the epochs"), listing(result.parameters) or tr("none")),
            (tr("Stable base"), listing(result.base, 60)),
            (tr("Proven to be the best model"), tr("yes") if result.proven else tr("no")),
        ]
    )
    return page.html()
