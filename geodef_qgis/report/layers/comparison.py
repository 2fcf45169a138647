"""The layers of a comparison."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...common.language import tr
from ...common.log import Log
from ...common.numerics import sigmas_of
from ...comparison.result import DISPLACED, NOT_COMPARED, Comparison
from ...congruence.methods import METHODS
from ...network.units import DEGREE, MILLIGON
from .canvas import Canvas
from .findings import causes_layer
from .layer import (
    POINT,
    POLYGON,
    Layer,
    columns_of_tests,
    fields_of,
    lengths_of,
    millimetre_columns,
    millimetres,
    plan_correlations,
    tests_layer,
)
from .vectors import add_arrows, add_regions, arrow_layer, reach_of, region_layer

POINT_FIELDS = {
    **fields_of("id role status", "de_mm dn_mm du_mm length_mm se_mm sn_mm su_mm test_value critical p_value level"),
    **fields_of(whole="degrees"),
    "remark": str,
    "mdd_mm": float,
    **fields_of("unchecked borderline", "w_e w_n w_u corr_en mdd_pl_mm mdd_up_mm"),
}
_MOTION_FIELDS = "de_mm dn_mm du_mm rot_mgon tilte_mgon tiltn_mgon"


def _point_columns(result: Comparison, vectors: np.ndarray, covariances: np.ndarray) -> dict[str, Any]:
    points, tests = result.points, columns_of_tests([point.test for point in result.points])
    columns = {
        name: np.array([getattr(point, name) for point in points], object)
        for name in ("id", "role", "status", "remark")
    }
    compared, borderline = columns["status"] != NOT_COMPARED, set(result.borderline)

    def marked(flags: list[bool]) -> np.ndarray:
        return np.where(compared, np.where(flags, "yes", "no"), np.array(None))

    sizes = vectors, lengths_of(vectors), sigmas_of(covariances), np.array([point.detectable for point in points])
    columns.update(millimetre_columns("de_mm dn_mm du_mm length_mm se_mm sn_mm su_mm mdd_mm", *sizes))
    columns.update({name: tests[name] for name in ("critical", "p_value", "level", "degrees")})
    columns.update(test_value=tests["statistic"], unchecked=marked([point.unchecked for point in points]))
    columns.update(zip(("w_e", "w_n", "w_u"), np.array([point.w for point in points]).T))
    columns["corr_en"] = plan_correlations(covariances)
    columns["mdd_pl_mm"], columns["mdd_up_mm"] = _detectable_apart(covariances) * columns["mdd_mm"]
    if result.opinions:
        opinions = {METHODS[name].label: set(displaced) for name, displaced in result.opinions.items()}
        columns["borderline"] = marked([point.id in borderline for point in points])
        for field, side in (("agree", True), ("disagree", False)):
            names = [
                ", ".join(
                    name
                    for name, found in opinions.items()
                    if ((point.id in found) == (point.status == DISPLACED)) == side
                )
                for point in points
            ]
            columns[field] = np.where(compared, np.array(names, object), np.array(None))
    return columns


def _detectable_apart(covariances: np.ndarray) -> np.ndarray:
    """A movement in plan alone, in its worst direction, and one in height alone, as shares of the worst of all."""
    known, blocks = np.isfinite(np.einsum("nii->ni", covariances)), np.nan_to_num(covariances)
    widest = np.linalg.eigvalsh(blocks)[:, -1]
    blocks = blocks / np.where(widest > 0, widest, 1.0)[:, None, None]
    # An axis that was not compared must not be the worst one, so it counts as very sure.
    weights = np.linalg.inv(blocks + 1e-12 * np.eye(3))
    least = np.array([np.linalg.eigvalsh(weights[:, :2, :2])[:, 0], weights[:, 2, 2]])
    return np.where([known[:, :2].any(axis=1), known[:, 2]], np.maximum(least, 1.0) ** -0.5, np.nan)


def comparison_layers(result: Comparison, exaggeration: float | None, log: Log) -> dict[str, Layer]:
    local, vectors, covariances = (
        np.array([getattr(point, name) for point in result.points]) for name in ("local", "displacement", "covariance")
    )
    columns, ids = _point_columns(result, vectors, covariances), [point.id for point in result.points]
    factors = np.sqrt(columns["critical"] * columns["degrees"])
    if result.model is not None and result.model.design.unseen_above < np.inf:
        covariances = _drawable(covariances, result.model.design.unseen_above)
    canvas = Canvas(ids, local, result.frame, reach_of(vectors, covariances, np.nan_to_num(factors)), exaggeration, log)
    fields = {**POINT_FIELDS, **(fields_of("agree disagree") if result.opinions else {})}
    classification = Layer(tr("Stable and displaced points"), fields, POINT, canvas.frame, "classification")
    arrows, regions = arrow_layer(canvas, tr("Displacements")), region_layer(canvas, tr("Confidence regions"))
    every, named = np.arange(len(ids)), {"id": columns["id"], "status": columns["status"]}
    classification.extend(len(ids), canvas.local[:, None], **columns)
    add_arrows(arrows, canvas, every, vectors, **named)
    add_regions(regions, canvas, every, vectors, covariances, factors, confidence=1 - columns["level"], **named)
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


def _drawable(covariances: np.ndarray, unseen_above: float) -> np.ndarray:
    """A region that is endless in some direction is drawn as long as the longest of the others."""
    variances, directions = np.linalg.eigh(np.nan_to_num(covariances))
    variances = np.minimum(variances, variances[variances < unseen_above].max())
    return np.where(np.isnan(covariances), np.nan, (directions * variances[:, None, :]) @ directions.transpose(0, 2, 1))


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
