"""A body's motion and the slip between two, in words that name only what is significant."""

from __future__ import annotations

import math

import numpy as np

from ..common import thresholds
from ..common.language import tr
from ..common.statistics import critical_value
from ..congruence.blocks import DEEP_STRAINS, PLAN_STRAINS
from ..network.motions import SHIFTS, TILTS
from ..structure.bodies.result import Body, Slip
from ..structure.result import chances

_SHARP, _VAGUE = 5.0, 45.0  # degrees. Between them, a direction is given with its interval.


def _is_clear(values: np.ndarray, covariance: np.ndarray, dof: float) -> bool:
    return bool(chances(values[None], covariance[None], dof)[0] < thresholds.WORDS_LEVEL)


def _millimetres(metres: float) -> str:
    size = 1000 * abs(metres)
    return f"{size:.0f}" if size >= 9.95 else f"{size:.1f}" if size >= 0.995 else f"{size:.2g}"


def _ratio(ratio: float) -> str:
    """In mm/m."""
    return np.format_float_positional(1000 * abs(ratio), 2, fractional=False, trim="-")


def _half_width(vector: np.ndarray, covariance: np.ndarray, dof: float) -> float:
    """Of the interval of its direction, in degrees."""
    across = np.array([vector[1], -vector[0]]) / (vector @ vector)
    return math.degrees((critical_value(thresholds.WORDS_LEVEL, 1, dof) * abs(across @ covariance @ across)) ** 0.5)


def _towards(vector: np.ndarray, half: float) -> str:
    azimuth = f"{round(math.degrees(math.atan2(*vector))) % 360}°"
    return azimuth if round(half) <= _SHARP else f"{azimuth} ± {half:.0f}°"


def _surest_part(vector: np.ndarray, covariance: np.ndarray) -> np.ndarray:
    variances, directions = np.linalg.eigh(covariance)
    surest = directions[:, np.argmax((vector @ directions) ** 2 / variances.clip(1e-12 * variances[-1]))]
    return np.asarray(surest * (vector @ surest))


def _joined(parts: list[str]) -> str:
    return tr("{first}, and {last}", first=", ".join(parts[:-1]), last=parts[-1]) if parts[1:] else parts[0]


def motion_in_words(body: Body, dof: float) -> str:
    parts = []
    if _is_clear(*(shift := body.part(*SHIFTS[:2])), dof):
        parts.append(_shift_words(*shift, dof))
    if _is_clear(*(height := body.part(SHIFTS[2])), dof):
        size = f"{_millimetres(height[0][0])} mm"
        parts.append(tr("rose {size}", size=size) if height[0][0] > 0 else tr("sank {size}", size=size))
    if _is_clear(*(turn := body.part("rotation")), dof):
        size = _ratio(turn[0][0])
        parts.append(
            tr("turned {size} mm/m clockwise", size=size)
            if turn[0][0] > 0
            else tr("turned {size} mm/m anticlockwise", size=size)
        )
    if _is_clear(*(tilt := body.part(*TILTS)), dof):
        parts.append(_tilt_words(*tilt, dof))
    if _is_clear(*body.part(*PLAN_STRAINS, *DEEP_STRAINS), dof):
        parts.append(_strain_words(body, dof))
    return _joined(parts or [tr("moved by no amount that is sure")])


def _shift_words(shift: np.ndarray, covariance: np.ndarray, dof: float) -> str:
    if (half := _half_width(shift, covariance, dof)) > _VAGUE:
        size = f"{_millimetres(math.hypot(*_surest_part(shift, covariance)))} mm"
        return tr("moved {size} or more horizontally, in a direction that is not sure", size=size)
    return tr("slid {size} mm towards {azimuth}", size=_millimetres(math.hypot(*shift)), azimuth=_towards(shift, half))


def _tilt_words(rise: np.ndarray, covariance: np.ndarray, dof: float) -> str:
    if (half := _half_width(rise, covariance, dof)) > _VAGUE:
        # Points in a row say next to nothing of the tilt across it, so the one along it is given.
        rise, half = _surest_part(rise, covariance), 0.0
    return tr(
        "tilted {size} mm/m down towards {azimuth}", size=_ratio(math.hypot(*rise)), azimuth=_towards(-rise, half)
    )


def _strain_words(body: Body, dof: float) -> str:
    """The larger principal strain in plan."""
    (east, north, both), covariance = body.part(*PLAN_STRAINS)
    values, directions = np.linalg.eigh([[east, both], [both, north]])
    clear = []
    for value, (x, y) in zip(values, directions.T):
        factors = np.array([x * x, y * y, 2 * x * y])
        if _is_clear(np.array([value]), np.array([[factors @ covariance @ factors]]), dof):
            clear.append((abs(value), value, round(math.degrees(math.atan2(x, y))) % 180))
    if not clear:
        return tr("changed its shape")
    _, value, azimuth = max(clear)
    if value > 0:
        return tr("lengthened {size} mm/m along {azimuth}°", size=_ratio(value), azimuth=azimuth)
    return tr("shortened {size} mm/m along {azimuth}°", size=_ratio(value), azimuth=azimuth)


def slip_in_words(slip: Slip) -> str:
    (size, sigma), names = slip.size, {"first": slip.first, "second": slip.second}
    if not slip.significant:
        return tr("No slip is seen between the bodies {first} and {second}.", **names)
    return tr(
        "The bodies {first} and {second} slipped {size:.1f} mm against each other, with a sigma of {sigma:.1f} mm.",
        size=1000 * size,
        sigma=1000 * sigma,
        **names,
    )
