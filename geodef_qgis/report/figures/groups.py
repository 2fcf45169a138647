"""The plots of a site's groups: what each point has moved the way that its limit looks."""

from __future__ import annotations

import math

import numpy as np

from ...common.language import tr
from ...monitoring.limits import DISPLACEMENT, Limits
from ...site.points import LEVEL_OF, PointState, level_in_words, rank, way_in_words
from ...site.state import SiteState
from ..layers.site import along, by_group, leading_limits
from ..palette import BLUE, BROWN, GREEN, GREY, INDIGO, INK, ORANGE, PURPLE, RED, SKY
from .plot import Plot

_COLOURS = (BLUE, GREEN, PURPLE, INK, SKY, BROWN, GREY, INDIGO)  # amber and red are for the limits
MOST_IN_GROUP = 3 * len(_COLOURS)


def group_plots(state: SiteState) -> list[Plot]:
    """Of a large group, the points that moved most."""
    plots = []
    for group, points in by_group(state).items():
        shown = sorted((point for point in points if point.track), key=_urgency)[:MOST_IN_GROUP]
        alike: dict[Limits, list[PointState]] = {}
        for point in (point for point in points if point in shown):
            for limits in _ways_to_show(point):
                alike.setdefault(limits, []).append(point)
        for limits, own in alike.items():
            size = math.ceil(len(own) / math.ceil(len(own) / len(_COLOURS)))
            plots += [_plot(group, own[start : start + size], limits) for start in range(0, len(own), size)]
    return plots


def _urgency(point: PointState) -> tuple[int, float]:
    return -rank(point.level), -float(np.nansum(point.since_zero**2))


def _ways_to_show(point: PointState) -> list[Limits]:
    """With nothing but what a plot shows of them, so that points share one."""
    own = [
        Limits(one.warning_mm, one.alarm_mm, component=one.component, sign=one.sign, azimuth=one.azimuth)
        for one in point.limits
        if one.of(DISPLACEMENT) and not one.residual
    ]
    plain = leading_limits(point)
    return own or [Limits(component=plain.component, azimuth=plain.azimuth)]


def _plot(group: str, points: list[PointState], limits: Limits) -> Plot:
    title = tr("{group}: moved {way}", group=group, way=way_in_words(limits.component))
    plot, extremes = Plot(title, "", "mm", height=250), [0.0]
    for point, colour in zip(points, _COLOURS):
        if track := point.track:
            times, values = (
                np.array(point.dates, "datetime64[s]"),
                1000 * along(track.since_first.values[track.epochs], limits),
            )
            seen = np.isfinite(values)
            plot.add("line", times[seen], values[seen], colour, point.id)
            plot.add("dots", times[seen], values[seen], colour)
            extremes += values[seen].tolist()
    side = {"positive": 1.0, "negative": -1.0}.get(limits.sign) or np.sign(max(extremes, key=abs)) or 1.0
    for name, size in reversed(limits.of(DISPLACEMENT).items()):
        label = f"{level_in_words(LEVEL_OF[name])} {1000 * size:.4g} mm"
        plot.add("level", [], [side * 1000 * size], RED if name == "alarm" else ORANGE, label)
    return plot
