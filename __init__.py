"""GeoDef: geodetic deformation analysis, as a QGIS plugin and as a Python package.

Names are imported on first use, so that QGIS loads the plugin without SciPy or pyproj.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

_HOMES = {
    "CancelledError": "errors",
    "InputError": "errors",
    "NoCongruentGroupError": "errors",
    "Network": "network.data",
    "Epoch": "network.epoch",
    "Instrument": "network.instrument",
    "Reductions": "network.frame",
    "read_network": "front.reading",
    "read_epoch": "formats.results.epoch_file",
    "write_epoch": "formats.results.epoch_file",
    "adjust": "adjustment.adjust",
    "compare": "front.comparing",
    "analyse": "front.comparing",
    "Block": "congruence.settings",
    "Comparison": "congruence.result",
    "epoch_from_points": "front.reading",
    "read_series": "front.reading",
    "series": "front.comparing",
    "Series": "monitoring.result",
    "Limits": "monitoring.alerts",
    "detectable": "front.judging",
    "success_rates": "front.judging",
    "imprecision": "front.judging",
    "Imprecision": "imprecision.influences",
    "to_geodataframes": "front.writing",
    "write_report": "front.writing",
    "set_language": "language",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".geodef_qgis.{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return sorted([*globals(), *__all__])


def classFactory(iface: Any) -> Any:
    """QGIS calls this to load the plugin."""
    from .geodef_qgis.gis.plugin import GeoDefPlugin

    return GeoDefPlugin()
