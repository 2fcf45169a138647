"""The first velocity correction of a distance, by the closed formula of the IAG resolution of 1999."""

from __future__ import annotations

from .instrument import Instrument

STANDARD_HUMIDITY = 60.0


def is_air(temperature: float, pressure: float, humidity: float) -> bool:
    return -70 < temperature < 65 and 450 < pressure < 1200 and 0 <= humidity <= 100


def refractivity(wavelength_nm: float, temperature: float, pressure: float, humidity: float) -> float:
    """The group refractive index less one, in ppm, of air in °C, hPa and per cent."""
    square, kelvin = (wavelength_nm / 1000) ** 2, 273.15 + temperature
    standard = 287.6155 + 4.88660 / square + 0.06800 / square**2
    vapour = humidity / 100 * 10 ** (7.5 * temperature / (237.3 + temperature) + 0.7857)  # hPa, by Magnus and Tetens
    return 273.15 / 1013.25 * standard * pressure / kelvin - 11.27 * vapour / kelvin


def correction_ppm(instrument: Instrument, temperature: float, pressure: float, humidity: float) -> float:
    """What to add to a distance that was measured with the instrument's correction at zero."""
    reference = instrument.reference_ppm or refractivity(instrument.wavelength_nm, 12.0, 1013.25, STANDARD_HUMIDITY)
    actual = refractivity(instrument.wavelength_nm, temperature, pressure, humidity)
    return (reference - actual) / (1 + 1e-6 * actual)
