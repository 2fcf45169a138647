"""Units. Inside GeoDef everything is metres and radians."""

from __future__ import annotations

import math
import re

import numpy as np

MILLIMETRE = 1e-3
GON = math.pi / 200
MILLIGON = GON / 1000
DEGREE = math.pi / 180
ARCSECOND = DEGREE / 3600

LENGTH_UNITS = {"m": 1.0, "ft": 0.3048, "us-ft": 1200 / 3937, "mm": MILLIMETRE}
ANGLE_UNITS = {"gon": GON, "deg": DEGREE, "dms": DEGREE, "rad": 1.0}
LENGTH_SIGMA_UNITS = {"mm": MILLIMETRE, **LENGTH_UNITS}
ANGLE_SIGMA_UNITS = {"mgon": MILLIGON, "arcsec": ARCSECOND, "cc": MILLIGON / 10, "gon": GON, "deg": DEGREE}

_SEXAGESIMAL = re.compile(
    r"([+-]?)(\d{1,3})(?:\s*[-:°ºd]\s*|\s+)(\d{1,2})(?:\s*[-:'′’m]\s*|\s+)(\d{1,2}(?:[.,]\d*)?)\s*(?:\"|″|”|''|s)?",
    re.ASCII,
)
_PACKED = re.compile(r"([+-]?)(\d{1,3})\.(\d\d)(\d\d)(\d*)", re.ASCII)


def sexagesimal(text: str) -> float | None:
    """Radians of degrees, minutes and seconds written apart, such as 12-34-56.7 or 12°34'56.7"."""
    match = _SEXAGESIMAL.fullmatch(text)
    return _combine(*match.groups()) if match else None


def packed_sexagesimal(number: float) -> float | None:
    """Radians of the calculator form ddd.mmss."""
    match = _PACKED.fullmatch(f"{number:.10f}")
    return _combine(match[1], match[2], match[3], f"{match[4]}.{match[5]}") if match else None


def _combine(sign: str, degrees: str, minutes: str, seconds: str) -> float | None:
    second = float(seconds.replace(",", "."))
    # Exactly 60 seconds is what rounding leaves of 59.9996.
    if int(minutes) >= 60 or second > 60:
        return None
    return (-1 if sign == "-" else 1) * (int(degrees) * 3600 + int(minutes) * 60 + second) * ARCSECOND


def small_unit(angular: bool) -> tuple[str, float]:
    """That of sigmas and errors, with its size."""
    return ("mgon", MILLIGON) if angular else ("mm", MILLIMETRE)


def wrap(angles: np.ndarray) -> np.ndarray:
    """The same angles between -π and π."""
    return angles - 2 * math.pi * np.round(angles / (2 * math.pi))
