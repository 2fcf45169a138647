"""Arrows and their confidence regions: an ellipse in plan, and a bar with an interval for the height."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...network.units import DEGREE
from .canvas import Canvas, plan_ellipse
from .layer import LINE, POLYGON, Layer, fields_of, millimetres


def reach_of(vector: np.ndarray, covariance: np.ndarray, factor: float) -> float:
    plan = math.hypot(*vector[:2]) + factor * plan_ellipse(covariance)[0]
    return float(np.nan_to_num([plan, abs(vector[2]) + factor * abs(covariance[2, 2]) ** 0.5]).max())


def arrow_layer(canvas: Canvas, title: str, extra: dict[str, type] | None = None) -> Layer:
    fields = {**fields_of("id status component", "de_mm dn_mm du_mm length_mm azimuth factor"), **(extra or {})}
    return Layer(canvas.title(title), fields, LINE, canvas.frame, "vectors")


def region_layer(canvas: Canvas, title: str, extra: dict[str, type] | None = None) -> Layer:
    fields = {**fields_of("id status component", "a_mm b_mm azimuth u_mm confidence factor"), **(extra or {})}
    return Layer(canvas.title(title), fields, POLYGON, canvas.frame, "ellipses")


def add_arrows(layer: Layer, canvas: Canvas, point: int, vector: np.ndarray, **values: Any) -> None:
    values = {**values, **millimetres("de_mm dn_mm du_mm", vector), "factor": canvas.exaggeration}
    in_plan = math.isfinite(vector[0])
    if math.isfinite(vector[2]):
        layer.add(canvas.bar(point, vector[2], in_plan), component="height", length_mm=1000 * abs(vector[2]), **values)
    if in_plan:
        length, azimuth = 1000 * math.hypot(*vector[:2]), math.atan2(*vector[:2]) / DEGREE % 360
        layer.add(canvas.arrow(point, vector), component="plan", length_mm=length, azimuth=azimuth, **values)


def add_regions(
    layer: Layer, canvas: Canvas, point: int, centre: np.ndarray, covariance: np.ndarray, scale: float, **values: Any
) -> None:
    """The shadows of the ellipsoid on the plan and on the vertical, around the arrows' tips."""
    major, minor, azimuth = plan_ellipse(covariance)
    major, minor, half = major * scale, minor * scale, abs(covariance[2, 2]) ** 0.5 * scale
    values = {**values, **millimetres("a_mm b_mm u_mm", (major, minor, half)), "factor": canvas.exaggeration}
    if math.isfinite(half):
        layer.add(canvas.interval(point, centre[2], half, math.isfinite(major)), component="height", **values)
    if math.isfinite(major):
        layer.add(
            canvas.ellipse(point, centre, major, minor, azimuth), component="plan", azimuth=azimuth / DEGREE, **values
        )
