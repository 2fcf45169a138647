"""The layers of a plan: the further sights, the given ones, and what each point gains."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...common.language import tr
from ...common.log import Log
from ...network.kinds import KINDS
from ...planning.sights.result import Ends, Plan
from .canvas import Canvas
from .layer import LINE, POINT, Layer, fields_of, millimetres


def plan_layers(result: Plan, log: Log) -> dict[str, Layer]:
    network, ids = result.network, result.network.points.ids
    canvas = Canvas(ids, network.points.coordinates, network.frame, 0.0, None, log)
    where, observations = {name: place for place, name in enumerate(ids)}, network.observations
    types: dict[tuple[bool, Ends], dict[str, None]] = {}
    for (start, end, _), kind, line in zip(observations.ends.tolist(), observations.kind, observations.line):
        types.setdefault((bool(line < 0), (ids[start] if start >= 0 else "", ids[end])), {})[KINDS[kind].name] = None
    fields = fields_of("from to status types", "azimuth length_m dh_m")

    def add(layer: Layer, ends: Ends, is_further: bool, **values: object) -> None:
        points = [where[name or ends[1]] for name in ends]
        east, north, up = np.diff(network.points.coordinates[points], axis=0)[0].tolist()
        layer.add(
            canvas.local[points],
            **{"from": ends[0], "to": ends[1]},
            types=" ".join(types[is_further, ends]),
            azimuth=math.degrees(math.atan2(east, north)) % 360,
            length_m=math.hypot(east, north),
            dh_m=up,
            **values,
        )

    further = Layer(tr("Further sights"), {**fields, "cost": float}, LINE, canvas.frame, "sights")
    for ends, cost in zip(result.sights, result.costs):
        status = "new set-up" if ends[0] in result.set_ups else "again" if (False, ends) in types else "further"
        add(further, ends, True, status=status, cost=cost)
    given, spare = Layer(tr("Given sights"), fields, LINE, canvas.frame, "sights"), set(result.spare)
    for is_further, ends in types:
        if not is_further:
            add(given, ends, False, status="spare" if ends in spare else "kept")
    # In the field, one turns round each station once.
    stations = list(dict.fromkeys(start for start, _ in result.sights))
    rows = sorted(map(dict, further.rows), key=lambda row: (stations.index(row["from"]), row["azimuth"] or 0.0))
    listed = replace(
        further, title=tr("List for the field"), geometry="", style="", rows=rows, shapes=[None] * len(rows)
    )
    return {"SIGHTS": further, "GIVEN": given, "PLANNED": _points(result, canvas, where), "FIELD_LIST": listed}


def _points(result: Plan, canvas: Canvas, where: dict[str, int]) -> Layer:
    fields = fields_of("id role status", "before_mm most_mm best_mm")
    layer, missing = (
        Layer(tr("Detectable deformation of points"), fields, POINT, canvas.frame, "detectable"),
        result.missing,
    )
    for point, before, best in zip(result.after.points, result.before, result.best):
        layer.add(
            canvas.local[where[point.name]],
            id=point.name,
            role=point.role,
            status="misses" if point.name in missing else "meets",
            **millimetres("before_mm most_mm best_mm", (before, point.semi_axes[-1], best)),
        )
    watched = {point.name for point in result.after.points}
    for name, place in where.items():
        if name not in watched:
            layer.add(canvas.local[place], id=name, role="station")
    return layer
