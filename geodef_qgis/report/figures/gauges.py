"""The plots of gauges: those of one kind side by side, and in a series through time."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...common.language import tr
from ...monitoring.limits import DISPLACEMENT
from ...monitoring.result import Series
from ...site.points import LEVEL_OF, level_in_words
from ...structure.gauges import Gauges, Reading
from ...structure.kinds import kind_in_words
from ..layers.gauges import limits_on_value
from ..palette import BLUE, BROWN, GREEN, GREY, INK, ORANGE, PURPLE, RED, SKY
from .history import time_axis
from .plot import Plot
from .structure import with_intervals

_COLOURS = (BLUE, GREEN, PURPLE, INK, SKY, BROWN)  # amber and red are for the limits
_MOST_NAMED, _MOST_GROUPS = 8, 24


def gauge_plots(result: Gauges) -> list[Plot]:
    """The most urgent kind first. Of many gauges, a plot through time has the most urgent."""
    groups: dict[tuple, list[Reading]] = {}
    for reading in result.readings.values():
        gauge, limits = reading.gauge, limits_on_value(reading)
        line = None if gauge.chainage is None else gauge.place
        groups.setdefault((gauge.kind, line, limits.warning_mm, limits.alarm_mm, limits.sign), []).append(reading)
    plots = []
    for readings in sorted(groups.values(), key=lambda own: min(one.urgency for one in own))[:_MOST_GROUPS]:
        by_urgency = sorted(readings, key=lambda one: one.urgency)
        if readings[0].gauge.chainage is not None:
            plots.append(_side_by_side(result, readings))
        elif not isinstance(result.source, Series):
            plots.append(_side_by_side(result, [one for one in readings if one in by_urgency[:_MOST_NAMED]]))
        if isinstance(result.source, Series):
            plots.append(history_plot(result.source, by_urgency[: len(_COLOURS)]))
    return plots


def _side_by_side(result: Gauges, readings: Sequence[Reading]) -> Plot:
    first = readings[0].gauge
    plot = Plot(kind_in_words(first.kind).capitalize(), "", first.unit, height=250)
    if first.chainage is None:
        places, plot.categories = np.arange(len(readings)), [one.gauge.name for one in readings]
    else:
        places, plot.x_label = np.array([one.gauge.chainage for one in readings]), tr("Chainage, m")
    values, sigmas = 1000 * np.array([(one.value, one.sigma) for one in readings]).T
    changed = np.array([one.changed for one in readings])
    with_intervals(plot, places, values, result.interval_factor * sigmas, changed)
    return _with_limits(plot, readings[0], values)


def history_plot(source: Series, readings: Sequence[Reading]) -> Plot:
    """Of gauges of one kind, with the limits of the first."""
    (times, label), first = time_axis(source), readings[0].gauge
    plot = Plot(kind_in_words(first.kind).capitalize(), label, first.unit, height=250)
    for reading, colour in zip(readings, _COLOURS):
        seen = reading.epochs
        plot.add("line", times[seen], 1000 * reading.values[seen], colour, reading.gauge.name)
        plot.add("dots", times[seen], 1000 * reading.values[seen], colour)
    plot.add("level", [], [0], GREY)
    return _with_limits(plot, readings[0], 1000 * np.concatenate([one.values[one.epochs] for one in readings]))


def _with_limits(plot: Plot, reading: Reading, values: np.ndarray) -> Plot:
    """On each side that the values go a good way towards."""
    limits, largest = limits_on_value(reading), np.abs(values).max()
    both = [side for side in (1, -1) if (side * values).max() >= largest / 3]
    sides = {"positive": [1], "negative": [-1]}.get(limits.sign, both)
    for name, size in reversed(limits.of(DISPLACEMENT).items()):
        label = f"{level_in_words(LEVEL_OF[name])} {1000 * size:.4g} {reading.gauge.unit}"
        for side in sides:
            colour = RED if name == "alarm" else ORANGE
            plot.add("level", [], [side * 1000 * size], colour, label if side == sides[0] else "")
    return plot
