"""The layers and tables of a site."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...common.findings import Finding
from ...common.language import tr
from ...common.log import Log
from ...monitoring.history.parts import DAY
from ...monitoring.limits import DISPLACEMENT, Limits
from ...network.data import REFERENCE
from ...network.ids import natural_order
from ...site.contents import date_text
from ...site.points import PointState, rank
from ...site.state import SiteState
from ..palette import clear_in_plan
from .canvas import Canvas
from .gauges import gauges_layer, history_layer
from .layer import POINT, Layer, fields_of, length_of, lengths_of, millimetre_columns, millimetres
from .vectors import add_arrows, arrow_layer

_SINCE_ZERO, _SIGMAS, _SINCE_PREVIOUS = "de_mm dn_mm du_mm", "se_mm sn_mm su_mm", "pde_mm pdn_mm pdu_mm"


def site_layers(state: SiteState, exaggeration: float | None, log: Log) -> dict[str, Layer]:
    points = list(state.points.values())
    vectors = np.array([point.since_zero for point in points])
    reach, local = float(np.nan_to_num(np.hypot(*vectors[:, :2].T)).max()), np.array([one.local for one in points])
    watched = _watched([(one.role, colour_of(one)) for one in points], np.isfinite(local[:, 0]).tolist())
    if exaggeration is None and watched:
        exaggeration = Canvas(
            [points[one].id for one in watched], local[watched], state.frame, reach, None, Log()
        ).exaggeration
    canvas = Canvas(list(state.points), local, state.frame, reach, exaggeration, log)
    real = f"{_SINCE_ZERO} length_mm {_SIGMAS} {_SINCE_PREVIOUS} rate amber_mm red_mm"
    fields = fields_of("id group role colour status alert date overdue accepted action rate_unit component", real)
    status = Layer(tr("Levels of the points"), fields, POINT, canvas.frame, "levels")
    for point, place in zip(points, canvas.local):
        status.add(place, **_status_values(state, point))
    arrows = arrow_layer(canvas, tr("Movement since the zero survey"))
    moved = np.flatnonzero([row["status"] == "displaced" and clear_in_plan(row) for row in status.rows])
    in_plan = vectors[moved] * [1.0, 1.0, np.nan]
    add_arrows(arrows, canvas, moved, in_plan, id=np.array(list(state.points), object)[moved], status="displaced")
    arrows.style = "movements"
    return {
        "CLASSIFICATION": status,
        "VECTORS": arrows,
        "SCALE": canvas.scale_layer(),
        "GAUGES": _gauges_layer(state, canvas),
        "READINGS": _readings_layer(state),
        "GAUGE_HISTORY": history_layer(state.gauge_result),
        "NEWS_TABLE": news_layer(state.news),
    }


def _gauges_layer(state: SiteState, canvas: Canvas) -> Layer:
    layer = gauges_layer(state.gauge_result, dict(zip(state.points, canvas.local)), canvas.frame)
    layer.fields.update(fields_of("colour accepted action"))
    for row, gauge in zip(layer.rows, state.gauges.values()):
        row.update(colour=colour_of(gauge), accepted="yes" if gauge.is_acknowledged else "no", action=gauge.action)
    return layer


def _watched(kinds: Sequence[tuple[str, str]], placed: Sequence[bool]) -> list[int]:
    """Of points with these roles and colours, those on the client's map. Far reference points would shrink it."""
    every = [number for number, is_placed in enumerate(placed) if is_placed]
    watched = [number for number in every if kinds[number] != (REFERENCE, "none")]
    return watched if len(watched) > 1 else every


def clients_map(layers: dict[str, Layer]) -> dict[str, Layer]:
    """From top to bottom."""
    rows, shapes = layers["CLASSIFICATION"].rows, layers["CLASSIFICATION"].shapes
    watched = _watched([(row["role"], row["colour"]) for row in rows], [shape is not None for shape in shapes])
    shown = {rows[number]["id"] for number in watched}

    def part(layer: Layer) -> Layer:
        kept = [number for number, row in enumerate(layer.rows) if "id" not in row or row["id"] in shown]
        return replace(layer, rows=[layer.rows[one] for one in kept], shapes=[layer.shapes[one] for one in kept])

    names = ("CLASSIFICATION", "SCALE", "VECTORS", "GAUGES")
    return {name: part(layers[name]) for name in names if name != "GAUGES" or layers[name].rows}


def site_tables(state: SiteState) -> dict[str, Layer]:
    """Those that the site's file keeps, by their kinds."""
    layers = site_layers(state, None, Log())
    names = {"status": "CLASSIFICATION", "arrows": "VECTORS", "readings": "READINGS", "news": "NEWS_TABLE"}
    names.update(gauge_status="GAUGES", gauge_readings="GAUGE_HISTORY")
    return {**{kind: layers[name] for kind, name in names.items()}, "campaigns": campaigns_layer(state)}


def rate_unit(state: SiteState) -> tuple[str, float]:
    """The unit of speed that suits the time between campaigns, and the years in its unit of time."""
    days = state.interval.total_seconds() / 86400 if state.interval else 30.0
    if days < 15:
        return ("mm/h", DAY / 24) if days < 0.2 else ("mm/d", DAY)
    return (tr("mm/month"), 1 / 12) if days < 120 else ("mm/a", 1.0)


def leading_limits(point: PointState) -> Limits:
    """Those by which a point is best shown: the ones of its gravest alert, or else its first on the displacement."""
    ways = [alert.component for alert in point.alerts if alert.quantity == DISPLACEMENT][:1]
    ranked = sorted(point.limits, key=lambda one: (not one.of(DISPLACEMENT), one.way not in ways))
    if ranked:
        return ranked[0]
    in_plan, in_height = np.isfinite(point.since_zero[[0, 2]])
    return Limits(component="length" if in_plan and in_height else "plan" if in_plan else "up")


def along(vectors: np.ndarray, limits: Limits) -> np.ndarray:
    """Of (count, 3): a single component with its sign, or else the length. NaN where none of its axes was measured."""
    parts = np.nan_to_num(vectors) @ limits.rows.T
    is_measured = np.isfinite(vectors) @ np.abs(limits.rows).sum(axis=0) > 0
    return np.where(is_measured, parts[:, 0] if len(limits.rows) == 1 else np.linalg.norm(parts, axis=1), np.nan)


def colour_of(point: PointState) -> str:
    """Its level. A point without limits is not called green."""
    return point.level if point.limits else "none"


def _status_values(state: SiteState, point: PointState) -> dict[str, object]:
    limits, (unit, years) = leading_limits(point), rate_unit(state)
    speed = along(point.track.motion.velocity[None], limits)[0] if point.track else np.nan
    alert = point.reached[0] if point.reached else point.near
    return {
        "id": point.id,
        "group": point.group,
        "role": point.role,
        "colour": colour_of(point),
        "status": "displaced" if point.moved else "stable" if point.track else "not compared",
        "alert": alert and (alert.limit if point.reached else f"possible {alert.limit}"),
        "date": date_text(point.dates[-1]),
        "overdue": "yes" if point.is_overdue else "no",
        "accepted": "yes" if point.is_acknowledged else "no",
        "action": point.action,
        "rate": 1000 * float(speed) * years,
        "rate_unit": unit,
        "component": limits.way,
        "amber_mm": limits.warning_mm,
        "red_mm": limits.alarm_mm,
        **millimetres(f"{_SINCE_ZERO} length_mm", (*point.since_zero, length_of(point.since_zero))),
        **millimetres(f"{_SIGMAS} {_SINCE_PREVIOUS}", (*point.sigmas, *point.since_previous)),
    }


def _readings_layer(state: SiteState) -> Layer:
    layer = Layer(tr("All readings"), fields_of("id date", f"{_SINCE_ZERO} length_mm {_SIGMAS}"))
    for point in state.points.values():
        if point.track is None:
            values = sigmas = point.since_zero[None]
        else:
            changes, seen = point.track.since_first, point.track.epochs
            values, sigmas = changes.values[seen], np.sqrt(np.abs(np.einsum("eii->ei", changes.covariances[seen])))
        columns = millimetre_columns(f"{_SINCE_ZERO} length_mm {_SIGMAS}", values, lengths_of(values), sigmas)
        layer.extend(len(values), id=point.id, date=list(map(date_text, point.dates)), **columns)
    return layer


def news_layer(news: Sequence[Finding]) -> Layer:
    layer = Layer(tr("News"), fields_of("severity code text ids"))
    for one in news:
        layer.add(severity=one.severity, code=one.code, text=one.text, ids=", ".join(one.ids))
    return layer


def campaigns_layer(state: SiteState) -> Layer:
    layer = Layer(tr("Surveys and their files"), fields_of("date file state added"))
    for part, fate in sorted(state.arrangement.fates.items(), key=lambda entry: entry[0].date):
        layer.add(date=date_text(part.date), file=part.delivery.name, state=fate, added=part.delivery.added)
    return layer


def by_group(state: SiteState) -> dict[str, list[PointState]]:
    """The gravest group first, and the reference points last."""
    groups: dict[str, list[PointState]] = {}
    for point in sorted(state.points.values(), key=lambda point: natural_order(point.id)):
        name = point.group or (tr("Reference points") if point.role == REFERENCE else tr("Points"))
        groups.setdefault(name, []).append(point)

    def order(name: str) -> tuple:
        only_references = all(point.role == REFERENCE for point in groups[name])
        return -max(rank(point.level) for point in groups[name]), only_references, natural_order(name)

    return {name: groups[name] for name in sorted(groups, key=order)}
