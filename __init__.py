"""GeoDef: geodetic deformation analysis, as a QGIS plugin and as a Python package.

Names are imported on first use, so that QGIS loads the plugin without SciPy or pyproj.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .geodef_qgis.adjustment.adjust import adjust
    from .geodef_qgis.common.errors import CancelledError, InputError, NoCongruentGroupError
    from .geodef_qgis.common.findings import Finding
    from .geodef_qgis.common.language import set_language
    from .geodef_qgis.comparison.result import Comparison
    from .geodef_qgis.congruence.settings import Block
    from .geodef_qgis.formats.results.epoch_file import read_epoch, write_epoch
    from .geodef_qgis.front.comparing import analyse, compare
    from .geodef_qgis.front.gauges import gauges
    from .geodef_qgis.front.judging import detectable, imprecision, success_rates
    from .geodef_qgis.front.monitoring import series
    from .geodef_qgis.front.new_site import create_site, open_site
    from .geodef_qgis.front.overview import overview
    from .geodef_qgis.front.planning import plan
    from .geodef_qgis.front.reading import epoch_from_points, read_network, read_series
    from .geodef_qgis.front.site import Site
    from .geodef_qgis.front.writing import to_geodataframes, write_raster, write_report, write_workbook
    from .geodef_qgis.imprecision.influences import Imprecision
    from .geodef_qgis.monitoring.known import KnownEvent
    from .geodef_qgis.monitoring.limits import Limits
    from .geodef_qgis.monitoring.result import Series
    from .geodef_qgis.network.data import Network
    from .geodef_qgis.network.epoch import Epoch
    from .geodef_qgis.network.frame import Reductions
    from .geodef_qgis.network.instrument import Instrument
    from .geodef_qgis.planning.field_draws import Flaws
    from .geodef_qgis.site.state import SiteState
    from .geodef_qgis.structure.bodies.bodies import bodies
    from .geodef_qgis.structure.pairs import pairs
    from .geodef_qgis.structure.profile import profile
    from .geodef_qgis.structure.strain import strain
    from .geodef_qgis.structure.surface import surface

_HOMES = {
    "CancelledError": "common.errors",
    "InputError": "common.errors",
    "NoCongruentGroupError": "common.errors",
    "Finding": "common.findings",
    "Flaws": "planning.field_draws",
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
    "Comparison": "comparison.result",
    "epoch_from_points": "front.reading",
    "read_series": "front.reading",
    "series": "front.monitoring",
    "create_site": "front.new_site",
    "overview": "front.overview",
    "open_site": "front.new_site",
    "Site": "front.site",
    "SiteState": "site.state",
    "write_workbook": "front.writing",
    "KnownEvent": "monitoring.known",
    "Series": "monitoring.result",
    "Limits": "monitoring.limits",
    "plan": "front.planning",
    "detectable": "front.judging",
    "success_rates": "front.judging",
    "imprecision": "front.judging",
    "Imprecision": "imprecision.influences",
    "gauges": "front.gauges",
    "bodies": "structure.bodies.bodies",
    "pairs": "structure.pairs",
    "profile": "structure.profile",
    "strain": "structure.strain",
    "surface": "structure.surface",
    "write_raster": "front.writing",
    "to_geodataframes": "front.writing",
    "write_report": "front.writing",
    "set_language": "common.language",
}
# Written out, because editors and type checkers do not run the code.
__all__ = [
    "Block",
    "CancelledError",
    "Comparison",
    "Epoch",
    "Finding",
    "Flaws",
    "Imprecision",
    "InputError",
    "Instrument",
    "KnownEvent",
    "Limits",
    "Network",
    "NoCongruentGroupError",
    "Reductions",
    "Series",
    "Site",
    "SiteState",
    "adjust",
    "analyse",
    "bodies",
    "compare",
    "create_site",
    "detectable",
    "epoch_from_points",
    "gauges",
    "imprecision",
    "open_site",
    "overview",
    "pairs",
    "plan",
    "profile",
    "read_epoch",
    "read_network",
    "read_series",
    "series",
    "set_language",
    "strain",
    "success_rates",
    "surface",
    "to_geodataframes",
    "write_epoch",
    "write_raster",
    "write_report",
    "write_workbook",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    if _HOMES[name] not in ("common.errors", "common.findings", "common.language"):
        from .geodef_qgis.common.libraries import library_problems

        if problem := library_problems():
            raise ImportError(problem)
    return getattr(import_module(f".geodef_qgis.{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return sorted([*globals(), *__all__])


def classFactory(iface: Any) -> Any:
    """QGIS calls this to load the plugin."""
    from .geodef_qgis.gis.plugin import GeoDefPlugin

    return GeoDefPlugin(iface)
