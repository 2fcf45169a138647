"""The gauges that a track or a wall makes for itself, at a stated spacing along its line."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..common import thresholds
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.log import Log
from ..common.progress import SILENT
from ..common.requirements import require_choice
from ..monitoring.limits import Limits
from .axis import Axis, project, vertices_of
from .field import Source, choose_points, frame_of
from .kinds import DEFLECTION, Gauge

_OF_TRACK = ("cant", "twist", "versine", "versine_up")
SPACED_KINDS = {"track": _OF_TRACK, "wall": (DEFLECTION,), **{kind: (kind,) for kind in (*_OF_TRACK, DEFLECTION)}}


@dataclass(frozen=True, eq=False)
class Line:
    """Gauges of one `kind` every `spacing` metres, from the object points within `width` metres of the `axis`.

    `crs` is that of the axis, if it may differ from the points'.
    """

    name: str
    kind: str
    axis: Axis
    spacing: float
    width: float | None = None
    limits: tuple[Limits, ...] = ()
    place: str = ""
    crs: str | None = None

    def __post_init__(self) -> None:
        require_choice("kind", self.kind, SPACED_KINDS)
        if not 0 < self.spacing < math.inf:
            raise InputError(tr("The spacing is {value}. Give a positive one, in metres.", value=self.spacing))
        if self.kind == "track" and self.limits:
            raise InputError(
                tr("The gauges of a track have different units. Give each kind a row with its own limits.")
            )


def gauges_along(result: Source, line: Line, log: Log) -> list[Gauge]:
    ids, local = choose_points(result, None, 2)
    scale = frame_of(result).ground_scale(local).mean()
    chainages, offsets, *_, length = project(
        scale * vertices_of(result, line.axis, local, line.crs), scale * local[:, :2], SILENT
    )
    width = line.width or thresholds.BESIDE_A_LINE
    near = np.flatnonzero((np.abs(offsets) <= width) & (np.abs(chainages - length / 2) <= length / 2 + width))
    near = near[np.argsort(chainages[near], kind="stable")]
    found: list[tuple[str, str, float, list[int]]] = []
    if len(near) and DEFLECTION in SPACED_KINDS[line.kind]:
        ends = _stations(near, chainages, line.spacing)
        # The last stretch takes what is left of the wall.
        ends[max(len(ends) - 1, 1) :] = [near[-1]]
        for first, last in zip(ends, ends[1:]):
            inner = near[(chainages[near] > chainages[first] + 0.01) & (chainages[near] < chainages[last] - 0.01)]
            if len(inner):
                found.append((DEFLECTION, "", chainages[first], [first, *inner, last]))
    elif len(near):
        found = [one for one in _of_track(near, chainages, offsets, line.spacing) if one[0] in SPACED_KINDS[line.kind]]
    if not found:
        text = tr(
            "{count} points lie within {width:g} m of the line, and make no gauge of this kind at this spacing. Check "
            "its place and CRS, the spacing and the width.",
            count=len(near),
            width=width,
        )
        raise InputError(f"{line.place or line.name}: {text}")
    if unused := [ids[one] for one in np.setdiff1d(near, [one for *_, own in found for one in own])]:
        text = tr(
            "At this spacing, the points {ids} are in no gauge of {name}.", ids=listing(unused, 8), name=line.name
        )
        log.add("left_out_here", text, unused)
    digits = 0 if line.spacing >= 2 else 2
    return [
        Gauge(
            " ".join(filter(None, (line.name, kind * (kind != line.kind), side, f"{round(at, digits) + 0:g}"))),
            kind,
            tuple(ids[one] for one in own),
            line.limits,
            place=line.place,
            chainage=float(at),
        )
        for kind, side, at, own in found
    ]


def _stations(points: np.ndarray, chainages: np.ndarray, spacing: float) -> list[int]:
    """Of points in their order: the first, and then each time the one that lies nearest to one spacing further."""
    chosen, own = [0], chainages[points]
    while len(later := np.flatnonzero(own > own[chosen[-1]] + spacing / 2)):
        chosen.append(int(later[np.argmin(np.abs(own[later] - own[chosen[-1]] - spacing))]))
    return points[chosen].tolist()


def _of_track(
    near: np.ndarray, chainages: np.ndarray, offsets: np.ndarray, spacing: float
) -> list[tuple[str, str, float, list[int]]]:
    """Each gauge's kind, rail, chainage and points. With points on one rail only, there are only versines."""
    middle, rails = (offsets[near].min() + offsets[near].max()) / 2, {"": near}
    if np.ptp(offsets[near]) > thresholds.NARROWEST_TRACK:
        rails = {"L": near[offsets[near] < middle], "R": near[offsets[near] >= middle]}
    found, sections = [], []
    for left in _stations(rails["L"], chainages, spacing) if "L" in rails else ():
        right = int(rails["R"][np.argmin(np.abs(chainages[rails["R"]] - chainages[left]))])
        if abs(chainages[right] - chainages[left]) < min(spacing, np.ptp(offsets[near])) / 2:
            sections.append([left, right])
    found += [("cant", "", chainages[own[0]], own) for own in sections]
    found += [("twist", "", chainages[one[0]], one + other) for one, other in zip(sections, sections[1:])]
    for kind in ("versine", "versine_up"):
        for side, rail in rails.items():
            own = _stations(rail, chainages, spacing)
            found += [(kind, side, chainages[three[1]], list(three)) for three in zip(own, own[1:], own[2:])]
    return found
