"""The layers of a series."""

from __future__ import annotations

import math
from datetime import datetime

import numpy as np

from ...language import tr
from ...log import Log
from ...monitoring.changes import Changes
from ...monitoring.motion import ACCELERATION, STABLE, STEP, UNCONFIRMED
from ...monitoring.result import Series, Track
from ...progress import Progress
from ...statistics import critical_value
from .canvas import Canvas
from .findings import causes_layer
from .layer import POINT, Layer, fields_of, length_of, millimetres, tests_layer
from .series_tables import alert_states, alerts_layer, date_text, events_layer, forecasts_layer
from .vectors import add_arrows, add_regions, arrow_layer, reach_of, region_layer

CONFIDENCE = 0.95
_EXPLAINED, _LEFT = "expl_e_mm expl_n_mm expl_u_mm", "left_e_mm left_n_mm left_u_mm"
_WHEN = {"epoch": int, "start_date": datetime, "end_date": datetime}


def _status(changes: Changes, number: int) -> str:
    test = changes.tests[number]
    return "displaced" if test and test.rejected else "stable"


def series_layers(result: Series, exaggeration: float | None, log: Log, progress: Progress) -> dict[str, Layer]:
    tracks, frame = list(result.tracks.values()), result.epochs[0].frame
    ids, local = list(result.tracks), np.array([track.local for track in tracks])
    reach = max(np.linalg.norm(np.nan_to_num(track.since_first.values), axis=1).max() for track in tracks)
    canvas = Canvas(ids, local, frame, reach, exaggeration, log)
    factors = [
        critical_value(1 - CONFIDENCE, int(np.isfinite(track.motion.velocity).sum()), result.variance.dof) ** 0.5
        for track in tracks
    ]
    fastest = max(
        reach_of(track.motion.velocity, track.motion.velocity_covariance, factor)
        for track, factor in zip(tracks, factors)
    )
    unit, years = result.rate_unit
    rates = Canvas(ids, local, frame, fastest, None, log)
    velocities, regions = (
        arrow_layer(rates, tr("Velocities now")),
        region_layer(rates, tr("Confidence regions of the velocities")),
    )
    real = "de_mm dn_mm du_mm length_mm ve_mm_a vn_mm_a vu_mm_a speed_mm_a "
    real += "sve_mm_a svn_mm_a svu_mm_a step_mm acc_mm_a2 s_size p_value se_mm sn_mm su_mm"
    points = Layer(
        tr("Motion of the points"),
        {**fields_of("id role status motion since", real, "epoch"), **fields_of("alert rate_unit", "rate")},
        POINT,
        canvas.frame,
        "state",
    )
    real = "de_mm dn_mm du_mm length_mm se_mm sn_mm su_mm p_value pde_mm pdn_mm pdu_mm pse_mm psn_mm psu_mm prev_p"
    epochs = Layer(
        tr("Points in time"),
        {**fields_of("id role status previous", real), **_WHEN, **fields_of(real=f"{_EXPLAINED} {_LEFT}")},
        POINT,
        canvas.frame,
        "classification",
    )
    arrows = arrow_layer(canvas, tr("Displacements in time"), _WHEN)
    alerts = alert_states(result)
    ends = (*result.dates[1:], result.dates[-1] + (result.dates[-1] - result.dates[-2]))
    for index, (track, factor) in enumerate(zip(tracks, factors)):
        progress(index / len(tracks))
        named = {"id": track.id, "status": "stable" if track.motion.kind == STABLE else "displaced"}
        points.add(
            canvas.local[index], role=track.role, alert=alerts.get(track.id), **named, **_motion_values(result, track)
        )
        add_arrows(velocities, rates, index, track.motion.velocity, **named)
        add_regions(
            regions,
            rates,
            index,
            track.motion.velocity,
            track.motion.velocity_covariance,
            factor,
            confidence=CONFIDENCE,
            **named,
        )
        for number in track.epochs:
            when = {"id": track.id, "status": _status(track.since_first, number), "epoch": number + 1}
            when.update(start_date=result.dates[number], end_date=ends[number])
            epochs.add(canvas.local[index], role=track.role, **when, **_epoch_values(track, number))
            add_arrows(arrows, canvas, index, track.since_first.values[number], **when)
    scale = canvas.scale_layer()
    velocities.style, regions.style = "velocities", "velocity regions"
    # Until the Temporal Controller plays them, all epochs would lie on top of each other.
    epochs.hidden = arrows.hidden = scale.hidden = True
    return {
        "CLASSIFICATION": points,
        "SERIES": epochs,
        "VECTORS": arrows,
        "SCALE": scale,
        "VELOCITIES": velocities,
        "ELLIPSES": regions,
        "VELOCITY_SCALE": rates.scale_layer(unit, 2.0, years),
        "ALERTS": alerts_layer(result),
        "EVENTS": events_layer(result),
        "FORECASTS": forecasts_layer(result),
        "CAUSES": causes_layer(result.causes),
        "TESTS": tests_layer(result.tests),
    }


def _motion_values(result: Series, track: Track) -> dict[str, object]:
    motion, last = track.motion, track.since_first.values[track.epochs[-1]]
    size = length_of(motion.size)
    along = length_of(motion.size * motion.size_sigmas) / size if size > 0 else math.nan
    return {
        "motion": motion.kind,
        "rate": 1000 * length_of(motion.velocity) * result.rate_unit[1],
        "rate_unit": result.rate_unit[0],
        "since": None if motion.since is None else date_text(result, motion.since),
        "epoch": None if motion.since is None else motion.since + 1,
        "p_value": motion.test.p_value if motion.test else None,
        **millimetres("de_mm dn_mm du_mm length_mm", (*last, length_of(last))),
        **millimetres("se_mm sn_mm su_mm", np.sqrt(np.abs(track.since_first.covariances[track.epochs[-1]].diagonal()))),
        **millimetres("ve_mm_a vn_mm_a vu_mm_a speed_mm_a", (*motion.velocity, length_of(motion.velocity))),
        **millimetres("sve_mm_a svn_mm_a svu_mm_a", np.sqrt(np.abs(motion.velocity_covariance.diagonal()))),
        **millimetres(
            {STEP: "step_mm s_size", UNCONFIRMED: "step_mm s_size", ACCELERATION: "acc_mm_a2 s_size"}.get(
                motion.kind, ""
            ),
            (size, along),
        ),
    }


def _epoch_values(track: Track, number: int) -> dict[str, object]:
    values: dict[str, object] = {"length_mm": 1000 * length_of(track.since_first.values[number])}
    if track.motion.explained:
        explained = sum(curve[number] for curve in track.motion.explained.values())
        values.update(
            millimetres(f"{_EXPLAINED} {_LEFT}", np.append(explained, track.since_first.values[number] - explained))
        )
    for changes, names, chance in (
        (track.since_first, "de_mm dn_mm du_mm se_mm sn_mm su_mm", "p_value"),
        (track.since_previous, "pde_mm pdn_mm pdu_mm pse_mm psn_mm psu_mm", "prev_p"),
    ):
        values.update(
            millimetres(names, (*changes.values[number], *np.sqrt(np.abs(changes.covariances[number].diagonal()))))
        )
        test = changes.tests[number]
        values[chance] = test.p_value if test else None
    return {**values, "previous": _status(track.since_previous, number) if track.since_previous.tests[number] else None}
