"""A result's layers as they leave GeoDef: each says whose it is, and one row sums them up for a model."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from ..common.errors import InputError
from ..common.language import tr
from ..common.progress import allow_cancel
from ..network.crs import Crs
from .layers.layer import POINT, Layer, fields_of
from .summary import Summary

MOVED_MM = "MOVED_MM"  # among a result's numbers, if it has no layer of points: how far each moved


def for_output(
    layers: Mapping[str, Layer], summary: Summary, numbers: Mapping[str, Any], wanted: Collection[str] | None = None
) -> dict[str, Layer]:
    """Copies of those that are `wanted`, with the run's site, method and dates, and with the SUMMARY."""
    names = {"site": summary.site, "method": summary.key, "date_from": summary.first, "date_to": summary.last}
    # Imported tables are read again as surveys, so they stay as they are.
    is_result = bool(summary.period)
    named = {
        name: _named(layer, names) if is_result else layer
        for name, layer in layers.items()
        if wanted is None or name in wanted
    }
    return {**named, "SUMMARY": _summary_layer(layers, summary, numbers, names)}


def _named(layer: Layer, names: dict[str, str]) -> Layer:
    allow_cancel()
    new = {name: value or None for name, value in names.items() if name not in layer.fields}
    fields, rows = {**layer.fields, **dict.fromkeys(new, str)}, [{**row, **new} for row in layer.rows]
    if layer.geometry == POINT and "up" not in fields:
        fields["height_m"] = float
        for row, shape in zip(rows, layer.shapes):
            row["height_m"] = None if shape is None or math.isnan(shape[0, 2]) else float(shape[0, 2])
    return replace(layer, fields=fields, rows=rows)


def _summary_layer(
    layers: Mapping[str, Layer], summary: Summary, numbers: Mapping[str, Any], names: dict[str, str]
) -> Layer:
    """Every algorithm gives the same fields, so that the rows of any runs can be merged."""
    fields = {
        **fields_of("site method date_from date_to verdict", whole="displaced"),
        **fields_of("ids", "max_mm", "changed alarms warnings in_doubt"),
        "doubts": str,
    }
    layer, points = Layer(tr("Summary"), fields), layers.get("CLASSIFICATION")
    moved = numbers.get(MOVED_MM)
    if points is not None:
        moved = {row["id"]: row["length_mm"] or 0.0 for row in points.rows if row["status"] == "displaced"}
    layer.add(
        **{name: value or None for name, value in names.items()},
        verdict=summary.verdict,
        displaced=None if moved is None else len(moved),
        ids=None if moved is None else ",".join(moved),
        max_mm=None if moved is None else max(moved.values(), default=0.0),
        changed=numbers.get("CHANGED_COUNT"),
        alarms=numbers.get("ALARM_COUNT", numbers.get("RED_COUNT", numbers.get("ABOVE_COUNT"))),
        warnings=numbers.get("WARNING_COUNT", numbers.get("AMBER_COUNT")),
        in_doubt=bool(summary.doubts),
        doubts=" ".join(summary.doubts),
    )
    return layer


def in_system(layer: Layer, crs: Crs) -> Layer:
    """Only its shapes change. East and north in its fields stay those of the input."""
    if not layer.geometry:
        return layer
    if crs.kind not in ("projected", "geographic"):
        raise InputError(tr("{crs} is no system for a map. Choose a projected or geographic one.", crs=crs.name))
    if not layer.frame.is_on_earth:
        raise InputError(
            tr(
                "The points have no place on the Earth, so they cannot be given in {crs}. Give them their CRS.",
                crs=crs.name,
            )
        )
    return replace(layer, drawn_in=crs)
