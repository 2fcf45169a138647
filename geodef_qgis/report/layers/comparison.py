"""The layers of a comparison."""

from __future__ import annotations

import math

import numpy as np

from ...congruence.methods import METHODS
from ...congruence.result import DISPLACED, NOT_COMPARED, Comparison, PointResult
from ...language import tr
from ...log import Log
from ...network.units import DEGREE, MILLIGON
from .canvas import Canvas
from .findings import causes_layer
from .layer import POINT, POLYGON, Layer, fields_of, length_of, millimetres, tests_layer
from .vectors import add_arrows, add_regions, arrow_layer, reach_of, region_layer

POINT_FIELDS = {
    **fields_of("id role status", "de_mm dn_mm du_mm length_mm se_mm sn_mm su_mm test_value critical p_value level"),
    **fields_of(whole="degrees"),
    "remark": str,
    "mdd_mm": float,
    **fields_of("unchecked borderline"),
}
_MOTION_FIELDS = "de_mm dn_mm du_mm rot_mgon tilte_mgon tiltn_mgon"


def point_values(point: PointResult) -> dict[str, object]:
    values: dict[str, object] = {"id": point.id, "role": point.role, "status": point.status, "remark": point.remark}
    values.update(millimetres("de_mm dn_mm du_mm length_mm", [*point.displacement, length_of(point.displacement)]))
    values.update(millimetres("se_mm sn_mm su_mm", point.sigmas))
    if point.status != NOT_COMPARED:
        values.update(mdd_mm=1000 * point.detectable, unchecked="yes" if point.unchecked else "no")
    if test := point.test:
        values.update(test_value=test.statistic, critical=test.critical, p_value=test.p_value)
        values.update(level=test.level, degrees=test.degrees)
    return values


def comparison_layers(result: Comparison, exaggeration: float | None, log: Log) -> dict[str, Layer]:
    points = result.points
    reach = max(
        reach_of(point.displacement, point.covariance, np.nan_to_num(point.confidence_factor)) for point in points
    )
    ids = [point.id for point in points]
    canvas = Canvas(ids, np.array([point.local for point in points]), result.frame, reach, exaggeration, log)
    fields = {**POINT_FIELDS, **(fields_of("agree disagree") if result.opinions else {})}
    classification = Layer(tr("Stable and displaced points"), fields, POINT, canvas.frame, "classification")
    arrows, regions = arrow_layer(canvas, tr("Displacements")), region_layer(canvas, tr("Confidence regions"))
    opinions = {METHODS[name].label: set(displaced) for name, displaced in result.opinions.items()}
    for index, point in enumerate(points):
        values = point_values(point)
        if opinions and point.id in result.displacements:
            agreeing = [name for name, found in opinions.items() if (point.id in found) == (point.status == DISPLACED)]
            values.update(
                agree=", ".join(agreeing), disagree=", ".join(name for name in opinions if name not in agreeing)
            )
        if result.opinions and point.status != NOT_COMPARED:
            values["borderline"] = "yes" if point.id in result.borderline else "no"
        classification.add(canvas.local[index], **values)
        add_arrows(arrows, canvas, index, point.displacement, id=point.id, status=point.status)
        if point.test:
            named = {"id": point.id, "status": point.status, "confidence": 1 - point.test.level}
            add_regions(regions, canvas, index, point.displacement, point.covariance, point.confidence_factor, **named)
    return {
        "CLASSIFICATION": classification,
        "VECTORS": arrows,
        "ELLIPSES": regions,
        "SCALE": canvas.scale_layer(),
        "TESTS": tests_layer(result.tests),
        "CAUSES": causes_layer(result.causes),
        "MODELS": _models(result),
        "BLOCKS": _blocks(result, canvas, ids),
        "DATUMS": _datums(result),
        "GROUPS": _groups(result, canvas, ids),
    }


def _models(result: Comparison) -> Layer:
    fields = {"rank": int, **fields_of("displaced motion", "omega score behind weight"), "count": int, "estimates": str}
    layer = Layer(tr("Best models"), fields)
    for rank, model in enumerate(result.models, 1):
        texts = {
            name: " / ".join(f"{1000 * value:+.2f}" for value in values if math.isfinite(value))
            for name, values in model.estimates.items()
        }
        estimates = "; ".join(f"{name}: {text}" for name, text in texts.items() if text)
        layer.add(
            rank=rank,
            displaced=", ".join(model.ids),
            motion="together" if model.together else "individually",
            omega=model.omega,
            score=model.score,
            behind=model.behind,
            weight=model.weight,
            count=len(model.ids),
            estimates=texts[model.ids[0]] if model.together else estimates,
        )
    return layer


def _motion_values(parameters: dict[str, float]) -> dict[str, float]:
    names = ("shift_east", "shift_north", "shift_up", "rotation", "tilt_east", "tilt_north")
    units = [1e-3] * 3 + [MILLIGON] * 3
    return {
        field: parameters.get(name, math.nan) / unit for field, name, unit in zip(_MOTION_FIELDS.split(), names, units)
    }


def _blocks(result: Comparison, canvas: Canvas, ids: list[str]) -> Layer:
    real = f"{_MOTION_FIELDS} se_mm sn_mm su_mm e1_ppm e2_ppm e3_ppm e1_azimuth test_value critical p_value fit_p"
    layer = Layer(tr("Blocks"), fields_of("block motion status fits points", real), POLYGON, canvas.frame, "blocks")
    for block in result.blocks:
        strains, azimuth = block.principal_strains
        sigmas = [block.parameters.get(f"shift_{axis}", (0, math.nan))[1] for axis in ("east", "north", "up")]
        layer.add(
            canvas.outline(np.isin(ids, block.ids)),
            block=block.name,
            motion=block.motion,
            status="displaced" if block.significance.rejected else "stable",
            fits="yes" if block.fits else "no",
            points=", ".join(block.ids),
            e1_azimuth=azimuth / DEGREE,
            test_value=block.significance.statistic,
            critical=block.significance.critical,
            p_value=block.significance.p_value,
            fit_p=block.fit.p_value if block.fit else None,
            **_motion_values({name: value for name, (value, _) in block.parameters.items()}),
            **millimetres("se_mm sn_mm su_mm", sigmas),
            **{f"e{number}_ppm": 1e6 * strain for number, strain in enumerate(strains, 1)},
        )
    return layer


def _datums(result: Comparison) -> Layer:
    fields = {"model": int, **fields_of("best points", f"{_MOTION_FIELDS} scale_ppm", "count")}
    layer = Layer(tr("Congruence models"), fields)
    for number, group in enumerate(result.groups, 1):
        scale = group.parameters.get("scale", math.nan), group.parameters.get("scale_plan", math.nan)
        layer.add(
            model=number,
            best="yes" if group.best else "no",
            points=", ".join(group.ids),
            count=len(group.ids),
            scale_ppm=math.nan if np.isnan(scale).all() else 1e6 * float(np.nansum(scale)),
            **_motion_values(group.parameters),
        )
    return layer


def _groups(result: Comparison, canvas: Canvas, ids: list[str]) -> Layer:
    """A point that fits several models is drawn with the best of them, or else with the largest."""
    layer = Layer(
        tr("Groups that moved together"), {"id": str, "model": int, "best": str}, POINT, canvas.frame, "groups"
    )
    drawn: set[str] = set()
    where = dict(zip(ids, canvas.local))
    for number, group in sorted(enumerate(result.groups, 1), key=lambda entry: (not entry[1].best, -len(entry[1].ids))):
        for name in group.ids:
            if name not in drawn:
                layer.add(where[name], id=name, model=number, best="yes" if group.best else "no")
        drawn.update(group.ids)
    return layer
