"""The layers of a series."""

from __future__ import annotations

import math
from datetime import datetime

import numpy as np

from ...common.language import tr
from ...common.log import Log
from ...common.numerics import sigmas_of
from ...common.progress import Progress
from ...common.statistics import critical_value
from ...monitoring.history.motion import ACCELERATION, STABLE, STEP, UNCONFIRMED
from ...monitoring.measured.changes import last_seen
from ...monitoring.result import Series, Track
from .canvas import Canvas
from .findings import causes_layer
from .layer import (
    POINT,
    Layer,
    fields_of,
    length_of,
    lengths_of,
    millimetre_columns,
    millimetres,
    plan_correlations,
    tests_layer,
)
from .series_tables import alert_states, alerts_layer, date_text, events_layer, forecasts_layer
from .vectors import add_arrows, add_regions, arrow_layer, reach_of, region_layer

CONFIDENCE = 0.95
_WHOLE_UP_TO, _THINNED_TO = 500_000, 50_000  # points times epochs
_EXPLAINED, _LEFT = "expl_e_mm expl_n_mm expl_u_mm", "left_e_mm left_n_mm left_u_mm"
_WHEN = {"epoch": int, "start_date": datetime, "end_date": datetime}


def series_layers(result: Series, exaggeration: float | None, log: Log, progress: Progress) -> dict[str, Layer]:
    tracks, frame = list(result.tracks.values()), result.epochs[0].frame
    ids, local = list(result.tracks), np.array([track.local for track in tracks])
    reach = max(np.linalg.norm(np.nan_to_num(track.since_first.values), axis=1).max() for track in tracks)
    canvas = Canvas(ids, local, frame, reach, exaggeration, log)
    rate_vectors = np.array([track.motion.velocity for track in tracks])
    rate_covariances = np.array([track.motion.velocity_covariance for track in tracks])
    sizes = np.isfinite(rate_vectors).sum(axis=1).tolist()
    factors = np.sqrt([critical_value(1 - CONFIDENCE, size, result.variance.dof) for size in sizes])
    fastest = reach_of(rate_vectors, rate_covariances, factors)
    unit, years = result.rate_unit
    rates = Canvas(ids, local, frame, fastest, None, log)
    velocities, regions = (
        arrow_layer(rates, tr("Velocities now")),
        region_layer(rates, tr("Confidence regions of the velocities")),
    )
    real = "de_mm dn_mm du_mm length_mm ve_mm_a vn_mm_a vu_mm_a speed_mm_a "
    real += "sve_mm_a svn_mm_a svu_mm_a step_mm acc_mm_a2 s_size p_value se_mm sn_mm su_mm corr_en"
    points = Layer(
        tr("Motion of the points"),
        {
            **fields_of("id role status motion since", real, "epoch"),
            **fields_of("alert rate_unit", "rate"),
            "speeds_up": str,
        },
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
    statuses = np.array(["stable" if track.motion.kind == STABLE else "displaced" for track in tracks])
    every, named = np.arange(len(ids)), {"id": np.array(ids, object), "status": statuses}
    add_arrows(velocities, rates, every, rate_vectors, **named)
    add_regions(regions, rates, every, rate_vectors, rate_covariances, factors, confidence=CONFIDENCE, **named)
    shown = _shown_epochs(result, log)
    starts = np.array(result.dates, object)
    following = np.append(starts[np.flatnonzero(shown)], starts[-1] + (starts[-1] - starts[-2]))
    ends = following[np.cumsum(shown)]
    for index, (track, status) in enumerate(zip(tracks, statuses)):
        progress(index / len(tracks))
        state = {"id": track.id, "status": status, "role": track.role, "alert": alerts.get(track.id)}
        points.add(canvas.local[index], **state, **_motion_values(result, track))
        numbers = np.array([number for number in track.epochs if shown[number]], int)
        values, place = _epoch_columns(track, numbers), np.full(len(numbers), index)
        when = {"id": track.id, "epoch": numbers + 1, "start_date": starts[numbers], "end_date": ends[numbers]}
        epochs.extend(len(numbers), canvas.local[place, None], role=track.role, **when, **values)
        add_arrows(arrows, canvas, place, track.since_first.values[numbers], status=values["status"], **when)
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
    motion, changes = track.motion, track.since_first
    # Each axis as it was last measured.
    epochs, axes = last_seen(changes.values)[-1], np.arange(3)
    last = changes.values[epochs, axes]
    size = length_of(motion.size)
    along = length_of(motion.size * motion.size_sigmas) / size if size > 0 else math.nan
    return {
        "motion": motion.kind,
        "corr_en": float(plan_correlations(changes.covariances[epochs[0]])),
        "speeds_up": "yes" if track.accelerates else "no",
        "rate": 1000 * length_of(motion.velocity) * result.rate_unit[1],
        "rate_unit": result.rate_unit[0],
        "since": None if motion.since is None else date_text(result, motion.since),
        "epoch": None if motion.since is None else motion.since + 1,
        "p_value": motion.test.p_value if motion.test else None,
        **millimetres("de_mm dn_mm du_mm length_mm", (*last, length_of(last))),
        **millimetres("se_mm sn_mm su_mm", np.sqrt(np.abs(changes.covariances[epochs, axes, axes]))),
        **millimetres("ve_mm_a vn_mm_a vu_mm_a speed_mm_a", (*motion.velocity, length_of(motion.velocity))),
        **millimetres("sve_mm_a svn_mm_a svu_mm_a", np.sqrt(np.abs(motion.velocity_covariance.diagonal()))),
        **millimetres(
            {STEP: "step_mm s_size", UNCONFIRMED: "step_mm s_size", ACCELERATION: "acc_mm_a2 s_size"}.get(
                motion.kind, ""
            ),
            (size, along),
        ),
    }


def _shown_epochs(result: Series, log: Log) -> np.ndarray:
    """QGIS cannot play millions of features."""
    count = len(result.epochs)
    rows = count * len(result.tracks)
    step = math.ceil(rows / _THINNED_TO) if rows > _WHOLE_UP_TO else 1
    shown = np.arange(count)[::-1] % step == 0
    shown[0] = True
    if not shown.all():
        text = tr(
            "The layers in time show one epoch in {step}, with the first and the last. All epochs were analysed.",
            step=step,
        )
        log.add("epochs_thinned", text)
    return shown


def _epoch_columns(track: Track, numbers: np.ndarray) -> dict[str, np.ndarray]:
    first = track.since_first.values[numbers]
    columns = millimetre_columns("length_mm", lengths_of(first))
    if track.motion.explained:
        explained = track.explained[numbers]
        columns.update(millimetre_columns(f"{_EXPLAINED} {_LEFT}", explained, first - explained))
    for changes, names, chance, status, untested in (
        (track.since_first, "de_mm dn_mm du_mm se_mm sn_mm su_mm", "p_value", "status", "stable"),
        (track.since_previous, "pde_mm pdn_mm pdu_mm pse_mm psn_mm psu_mm", "prev_p", "previous", None),
    ):
        columns.update(millimetre_columns(names, changes.values[numbers], sigmas_of(changes.covariances[numbers])))
        columns[chance] = changes.p_values(numbers)
        verdicts = np.where(columns[chance] < changes.level, "displaced", "stable")
        columns[status] = np.where(np.isnan(columns[chance]), np.array(untested), verdicts)
    return columns
