"""The plots of pairs, strain, profiles and surfaces."""

from __future__ import annotations

import numpy as np

from ...common.language import tr
from ...monitoring.result import Series
from ...structure.pairs import HEIGHT, LENGTH, Pairs
from ...structure.profile import Profile
from ...structure.strain import Strain
from ...structure.surface import Surface
from ..layers.canvas import round_down
from ..layers.series_tables import date_text
from ..palette import BLUE, GREY, INK, VERMILION
from .plot import Plot

_MOST_PAIRS, _MOST_EARLIER, _MOST_NAMED = 12, 5, 14


def with_intervals(plot: Plot, x: np.ndarray, y: np.ndarray, half: np.ndarray, marked: np.ndarray) -> Plot:
    for chosen, colour, label in ((~marked, BLUE, tr("stable")), (marked, VERMILION, tr("changed"))):
        if chosen.any():
            ends = np.column_stack([y - half, y + half, np.nan * y])[chosen].ravel()
            plot.add("strokes", np.repeat(x[chosen], 3), ends, colour)
            plot.add("dots", x[chosen], y[chosen], colour, label)
    plot.add("level", [], [0], GREY)
    return plot


def pairs_plots(result: Pairs) -> list[Plot]:
    """The surest changes: side by side, or in a series each in time."""
    rows, source, plots = np.flatnonzero(result.last), result.source, []
    rows = np.sort(rows[np.argsort(result.p_values[rows], kind="stable")[:_MOST_PAIRS]])
    for column, title in ((LENGTH, tr("Change of length")), (HEIGHT, tr("Change of height difference"))):
        values, halves = 1000 * result.values[:, column], 1000 * result.interval_factor * result.sigmas[:, column]
        if isinstance(source, Series):
            times = np.array(source.dates, "datetime64[s]") if source.dated else np.arange(len(source.dates)) + 1
            for row, name in zip(rows, result.names(rows)):
                own = (result.ends == result.ends[row]).all(axis=1) & np.isfinite(values)
                if own.any():
                    plot = Plot(f"{name}: {title}", "", "mm")
                    plots.append(
                        with_intervals(plot, times[result.epochs[own]], values[own], halves[own], result.changed[own])
                    )
        elif np.isfinite(values).any():
            plot = Plot(title, "", "mm", 940)
            plot.categories = result.names(rows)
            plots.append(with_intervals(plot, np.arange(len(rows)), values[rows], halves[rows], result.changed[rows]))
    return plots


def strain_plots(result: Strain) -> list[Plot]:
    plots, numbers = [], np.arange(len(result.triangles)) + 1
    for name, title, unit, factor, test in (
        ("e1", "ε₁", "ppm", 1e6, 0),
        ("e2", "ε₂", "ppm", 1e6, 0),
        ("tilt", tr("Tilt"), "mm/m", 1e3, 1),
    ):
        if np.isfinite(values := factor * result.values[name]).any():
            half = factor * result.interval_factor * result.sigmas[name]
            plots.append(
                with_intervals(Plot(title, tr("Triangle"), unit), numbers, values, half, result.significant[:, test])
            )
    return plots


def profile_plots(result: Profile) -> list[Plot]:
    (values, sigmas), plots = result.latest, []
    for axis, title in ((1, tr("Across the axis, to the right")), (0, tr("Along the axis")), (2, tr("Up"))):
        if np.isfinite(values[:, axis]).any():
            plot, y = Plot(title, tr("Chainage, m"), "mm", 940, 240), 1000 * values[:, axis]
            if isinstance(result.source, Series):
                earlier = np.unique(np.linspace(0, len(result.values) - 1, _MOST_EARLIER + 1).astype(int))[:-1]
                for rank, number in enumerate(earlier):
                    shade = "#" + f"{215 - 30 * rank:02x}" * 3
                    plot.add(
                        "line",
                        result.chainages,
                        1000 * result.values[number, :, axis],
                        shade,
                        date_text(result.source, number + 1),
                    )
            with_intervals(plot, result.chainages, y, 1000 * result.interval_factor * sigmas[:, axis], result.moved)
            if len(y) <= _MOST_NAMED and np.diff(result.chainages).min(initial=np.inf) > np.ptp(result.chainages) / 80:
                plot.names = list(zip(result.chainages, y, result.ids))
            plots.append(plot)
    return plots + [_section(result, at, members) for at, members in result.sections.items()]


def _section(result: Profile, at: float, members: np.ndarray) -> Plot:
    """Looking along the axis, at one exaggeration for all sections."""
    places, moves = (
        np.column_stack([result.offsets, np.nan_to_num(result.local[:, 2])]),
        np.nan_to_num(result.latest[0][:, 1:]),
    )
    every = np.concatenate(list(result.sections.values()))
    factor = round_down(max(np.ptp(places[every, 0]), 1.0) / 4 / max(np.abs(moves[every]).max(), 1e-4))
    title = tr("Cross-section at {at:g} m, displacements ×{factor:.10g}", at=at, factor=factor)
    plot = Plot(title, tr("Offset, m"), tr("Height, m"), height=360)
    plot.true_to_shape, starts = True, places[members]
    tips = starts + factor * moves[members]
    strokes = np.stack([starts, tips, np.nan * tips], axis=1).reshape(-1, 2)
    plot.add("strokes", strokes[:, 0], strokes[:, 1], VERMILION)
    plot.add("crosses", starts[:, 0], starts[:, 1], INK, tr("first epoch"))
    plot.add("dots", tips[:, 0], tips[:, 1], VERMILION, tr("last epoch"))
    plot.names = [
        (x, y, f"{result.ids[point]} ({1000 * moves[point, 0]:+.1f}, {1000 * moves[point, 1]:+.1f})")
        for point, (x, y) in zip(members, tips)
    ]
    return plot


def surface_plots(result: Surface) -> list[Plot]:
    plot = Plot(tr("Error at a point that is left out"), "mm", tr("Count"))
    counts, edges = np.histogram(1000 * result.left_out, 15)
    plot.add("bars", (edges[1:] + edges[:-1]) / 2, counts, BLUE)
    return [plot]
