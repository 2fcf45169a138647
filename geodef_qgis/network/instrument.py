"""Sigmas for observations that come without one."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields

import numpy as np

from ..common.errors import InputError
from ..common.language import tr
from .kinds import ANGLE, DH, ZENITH, Kind
from .units import MILLIGON, MILLIMETRE


@dataclass(frozen=True)
class Instrument:
    """The sigmas of observations that come without one.

    Parameters
    ----------
    direction_mgon, zenith_mgon
        Of one reading, in milligon.
    distance_mm, distance_ppm
        Of a distance: millimetres, plus millimetres for each kilometre.
    centring_mm
        Of each set-up and each target, on each plan axis, in millimetres. All their rows share that error, also those
        with a sigma of their own, so rounds do not average it away.
    levelling_mm_per_root_km
        Of a levelled line of one kilometre, in millimetres.
    height_mm
        As `centring_mm`, of each instrument height and target height.
    wavelength_nm, reference_ppm
        For tables with temperature and pressure: the distance meter's carrier, and its reference refractive index less
        one. Zero means that of air at 12 °C, 1013.25 hPa and 60 %.

    Raises
    ------
    InputError
        If a value is negative or not finite.
    """

    direction_mgon: float = 0.5
    zenith_mgon: float = 0.5
    distance_mm: float = 1.0
    distance_ppm: float = 1.5
    centring_mm: float = 0.0
    levelling_mm_per_root_km: float = 1.0
    height_mm: float = 0.0
    wavelength_nm: float = 658.0
    reference_ppm: float = 0.0

    def __post_init__(self) -> None:
        for setting in fields(self):
            value = getattr(self, setting.name)
            if not 0 <= value < math.inf:
                raise InputError(
                    tr("Instrument model: {name} is {value}. Give zero or more.", name=setting.name, value=value)
                )
        if not 300 < self.wavelength_nm < 2000 or not (self.reference_ppm == 0 or 200 < self.reference_ppm < 350):
            raise InputError(
                tr(
                    "Instrument model: give the wavelength in nanometres, such as 658, and the reference in ppm, such "
                    "as 286.3."
                )
            )

    def sigmas(self, kind: Kind, sights: np.ndarray, back_sights: np.ndarray) -> np.ndarray:
        """Sigmas in metres or radians, for sights of these lengths and, for angles, vectors east + i north.

        They hold the centring of a single sight.
        """
        lengths, centring = np.abs(sights), self.centring_mm * MILLIMETRE
        if kind is DH:
            return self.levelling_mm_per_root_km * MILLIMETRE * np.sqrt(lengths / 1000)
        if kind is ZENITH:
            return np.full(len(sights), self.zenith_mgon * MILLIGON)
        if not kind.angular:
            return np.hypot(self.distance_mm * MILLIMETRE + self.distance_ppm * 1e-6 * lengths, 2**0.5 * centring)
        pointing = (self.direction_mgon * MILLIGON) ** 2
        # A sight whose ends are not yet placed has no length.
        sights, back_sights = (np.where(np.abs(rays) > 0, rays, np.inf) for rays in (sights, back_sights))
        lengths = np.abs(sights)
        if kind is ANGLE:
            # The station's centring acts on both rays, and cancels as far as they run together.
            leverage = lengths**-2 + np.abs(back_sights) ** -2 + np.abs(1 / sights - 1 / back_sights) ** 2
            return np.sqrt(2 * pointing + centring**2 * leverage)
        return np.sqrt(pointing + 2 * (centring / lengths) ** 2)

    def describe(self) -> str:
        return tr(
            "directions {direction_mgon:g} mgon, zenith angles {zenith_mgon:g} mgon, distances {distance_mm:g} mm + "
            "{distance_ppm:g} ppm, centring {centring_mm:g} mm, levelling {levelling_mm_per_root_km:g} mm per root km",
            **vars(self),
        )
