"""The layers of bodies: their outlines, their points, and the slips between them."""

from __future__ import annotations

import math

import numpy as np

from ...common.language import tr
from ...common.log import Log
from ...common.numerics import sigmas_of
from ...network.motions import SHIFTS, TILTS
from ...structure.bodies.result import Bodies
from ...structure.field import compared_points, frame_of
from ..body_words import motion_in_words
from .canvas import Canvas
from .layer import LINE, POINT, POLYGON, Layer, fields_of, length_of, millimetres
from .vectors import add_arrows, arrow_layer

_PARTS, _SIGMAS = "de_mm dn_mm du_mm", "se_mm sn_mm su_mm"


def bodies_layers(result: Bodies, exaggeration: float | None, log: Log) -> dict[str, Layer]:
    (ids, local), in_plan = compared_points(result.source), result.values * [1.0, 1.0, np.nan]
    reach = float(np.nan_to_num(np.hypot(*in_plan[:, :2].T)).max(initial=0.0))
    canvas = Canvas(ids, local, frame_of(result.source), reach, exaggeration, log)
    where = {name: place for place, name in enumerate(ids)}
    arrows = arrow_layer(canvas, tr("Displacements"))
    moved = np.array([where[name] for name in result.ids], int)
    add_arrows(arrows, canvas, moved, in_plan, id=np.array(result.ids, object), status="displaced")
    arrows.style = "movements"
    return {
        "BODIES": _outlines(result, canvas, ids),
        "MEMBERS": _members(result, canvas, ids),
        "SLIPS": _slips(result, canvas, where),
        "VECTORS": arrows,
        "SCALE": canvas.scale_layer(),
    }


def _outlines(result: Bodies, canvas: Canvas, ids: list[str]) -> Layer:
    turns, strains = "rot_mm_m tle_mm_m tln_mm_m", "e1_ppm e2_ppm e3_ppm"
    with_sigmas = " ".join(f"{name} s{name}" for name in turns.split())
    real = f"{_PARTS} {_SIGMAS} {with_sigmas} {strains} e1_azimuth p_value fit_p"
    fields = {**fields_of("body motion words", whole="count"), **fields_of("", real), **fields_of("fits points")}
    layer = Layer(tr("Bodies"), fields, POLYGON, canvas.frame, "bodies")
    for body in result.blocks:
        (values, covariance), (principal, azimuth) = body.part(*SHIFTS, "rotation", *TILTS), body.principal_strains
        layer.add(
            canvas.outline(np.isin(ids, body.ids)),
            body=body.name,
            motion=body.motion,
            words=motion_in_words(body, result.source.variance.dof),
            count=len(body.ids),
            **millimetres(f"{_PARTS} {turns}", values),
            **millimetres(f"{_SIGMAS} srot_mm_m stle_mm_m stln_mm_m", sigmas_of(covariance)),
            **{name: 1e6 * strain for name, strain in zip(strains.split(), principal)},
            e1_azimuth=math.degrees(azimuth),
            p_value=body.significance.p_value,
            fit_p=body.fit and body.fit.p_value,
            fits="yes" if body.fits else "no",
            points=", ".join(body.ids),
        )
    return layer


def _members(result: Bodies, canvas: Canvas, ids: list[str]) -> Layer:
    fields = fields_of("id status body also", f"{_PARTS} {_SIGMAS} stray_mm")
    layer = Layer(tr("Points of the bodies"), fields, POINT, canvas.frame, "members")
    homes = {name: body.name for body in result.blocks for name in body.ids}
    moved = {name: place for place, name in enumerate(result.ids)}
    for name, place in zip(ids, canvas.local):
        if name not in moved:
            layer.add(place, id=name, status="not compared" if name in result.absent else "stable")
            continue
        layer.add(
            place,
            id=name,
            status="displaced",
            body=homes.get(name),
            also=", ".join(other or "none" for other in result.alternatives.get(name, ())) or None,
            **millimetres(_PARTS, result.values[moved[name]]),
            **millimetres(_SIGMAS, result.sigmas[moved[name]]),
            stray_mm=1000 * length_of(result.misses[moved[name]]),
        )
    return layer


def _slips(result: Bodies, canvas: Canvas, where: dict[str, int]) -> Layer:
    real = "slip_mm sslip_mm open_mm sopen_mm shear_mm sshear_mm du_mm su_mm p_value"
    layer = Layer(tr("Slips between neighbours"), fields_of("from to slipped", real), LINE, canvas.frame, "slips")
    for slip in result.slips:
        east, north, _ = slip.across
        layer.add(
            canvas.local[[where[name] for name in slip.ends]],
            **{"from": slip.first, "to": slip.second},
            slipped="yes" if slip.significant else "no",
            **millimetres("slip_mm sslip_mm", slip.size),
            **millimetres("open_mm sopen_mm", slip.along(slip.across)),
            **millimetres("shear_mm sshear_mm", slip.along(np.array([north, -east, 0.0]))),
            **millimetres("du_mm su_mm", slip.along(np.array([0.0, 0.0, 1.0]))),
            p_value=slip.p_value,
        )
    return layer
