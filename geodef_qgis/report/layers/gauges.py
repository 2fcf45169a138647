"""The layers of gauges."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...common.language import tr
from ...common.log import Log
from ...monitoring.limits import DISPLACEMENT, Limits
from ...monitoring.result import Series
from ...network.frame import Frame
from ...structure.gauges import Gauges, Reading
from ...structure.kinds import OUT_OF_PLANE
from .layer import LINE, Layer, fields_of
from .series_tables import date_text
from .structure import canvas_of, marks_layer


def gauges_layers(result: Gauges, log: Log) -> dict[str, Layer]:
    canvas = canvas_of(result, log)
    return {
        "GAUGES": gauges_layer(result, dict(zip(result.ids, canvas.local)), canvas.frame),
        "MARKS": marks_layer(result, canvas),
        "GAUGE_HISTORY": history_layer(result),
    }


def gauges_layer(result: Gauges | None, places: Mapping[str, np.ndarray], frame: Frame) -> Layer:
    """Each gauge as it was last measured, along its points."""
    fields = {
        **fields_of("name kind", "value sigma"),
        **fields_of("unit status alert shape at", "amber red speed p_value chainage_m"),
        **fields_of("points date overdue"),
    }
    layer = Layer(tr("Gauges"), fields, LINE, frame, "gauges")
    if result is None:
        return layer
    dates = _dates(result)
    for name, reading in result.readings.items():
        gauge, limits = reading.gauge, limits_on_value(reading)
        layer.add(
            np.array([places[point] for point in _outline(reading)]),
            name=name,
            kind=gauge.kind,
            value=1000 * reading.value,
            sigma=1000 * reading.sigma,
            unit=gauge.unit,
            status="changed" if reading.changed else "stable",
            alert=reading.alert or None,
            shape=reading.shape or None,
            at=reading.at or None,
            amber=limits.warning_mm,
            red=limits.alarm_mm,
            speed=1000 * reading.speed,
            p_value=reading.p_value,
            chainage_m=gauge.chainage,
            points=" ".join(gauge.points),
            date=dates[reading.epochs[-1]],
            overdue="yes" if reading.is_overdue else "no",
        )
    return layer


def limits_on_value(reading: Reading) -> Limits:
    """The first that are not only on its speed or its change."""
    return next((limits for limits in reading.gauge.limits if limits.of(DISPLACEMENT)), Limits())


def _outline(reading: Reading) -> list[str]:
    points = list(reading.gauge.points)
    if reading.gauge.kind == "twist":
        return [points[corner] for corner in (0, 1, 3, 2, 0)]
    is_ring = reading.gauge.kind == OUT_OF_PLANE or len(points) == 1
    return [*points, points[0]] if is_ring else points


def _dates(result: Gauges) -> list[str | None]:
    source = result.source
    if isinstance(source, Series):
        return [date_text(source, number) for number in range(len(source.epochs))]
    return [source.first.date, source.second.date]


def history_layer(result: Gauges | None) -> Layer:
    layer = Layer(
        tr("Readings of the gauges"), {"name": str, "epoch": int, **fields_of("date", "value sigma"), "unit": str}
    )
    if result is not None:
        dates = np.array(_dates(result), object)
        for name, reading in result.readings.items():
            seen = np.array(reading.epochs)
            values = {"value": 1000 * reading.values[seen], "sigma": 1000 * reading.sigmas[seen]}
            layer.extend(len(seen), name=name, epoch=seen + 1, date=dates[seen], unit=reading.gauge.unit, **values)
    return layer
