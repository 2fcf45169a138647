"""The only module that touches pyproj.

pyproj 3.7 crashes QGIS when it is called again and again from Qt's pool threads. So each call runs on a thread that
Python starts, and only plain values come back.
"""

from __future__ import annotations

import math
import os
import sys
import threading
import warnings
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Callable, TypeVar

import numpy as np

from ..common.errors import InputError
from ..common.language import tr
from ..common.libraries import library_problem

Result = TypeVar("Result")

_THREAD: ContextVar[ThreadPoolExecutor | None] = ContextVar("thread", default=None)
_TRANSFORMERS = threading.local()


@dataclass(frozen=True)
class Crs:
    """What GeoDef needs to know of a coordinate reference system. Coordinates are in the x, y order of GIS layers."""

    wkt: str
    name: str
    kind: str  # projected, geographic, geocentric or local
    unit: float  # metres in one horizontal unit; 1 for geographic systems
    height_unit: float | None  # None where the system has no vertical axis
    semi_major: float
    eccentricity_squared: float
    axes: tuple[float, ...]  # the matrix, by rows, that turns x and y to east and north
    web_mercator: bool
    epsg: int | None

    @property
    def has_ellipsoidal_heights(self) -> bool:
        """Then its heights belong to the geodetic datum, and change with it."""
        return self.kind == "geocentric" or (self.height_unit is not None and "VERTCRS[" not in self.wkt)

    @property
    def is_dynamic(self) -> bool:
        """In such a frame, as in the ITRF, a mark that stands still on its plate keeps moving."""
        return "DYNAMIC[" in self.wkt


@contextmanager
def one_thread() -> Iterator[ThreadPoolExecutor]:
    """All calls within share a thread, and the transformers that were made on it. Making one takes milliseconds."""
    if (running := _THREAD.get()) is not None:
        yield running
        return
    with ThreadPoolExecutor(1) as thread:
        token = _THREAD.set(thread)
        try:
            yield thread
        finally:
            _THREAD.reset(token)
            thread.submit(lambda: vars(_TRANSFORMERS).clear())


def _on_own_thread(job: Callable[[Any], Result]) -> Result:
    def run() -> Result | str:
        if problem := library_problem("pyproj"):
            return problem
        import pyproj

        try:
            _find_database(pyproj)
            return job(pyproj)
        except (pyproj.exceptions.ProjError, pyproj.exceptions.DataDirError) as error:
            # As text: a traceback would carry pyproj objects over to the calling thread.
            return tr("The CRS cannot be used: {cause}. Choose another CRS, or none.", cause=str(error)[:300])

    with one_thread() as thread:
        result = thread.submit(run).result()
    if isinstance(result, str):
        raise InputError(result)
    return result


def _find_database(pyproj: Any) -> None:
    """In a virtual environment, a distribution's pyproj looks for its database under the wrong prefix."""
    try:
        pyproj.datadir.get_data_dir()
    except pyproj.exceptions.DataDirError:
        pyproj.datadir.set_data_dir(os.path.join(sys.base_prefix, "share", "proj"))


def _horizontal(system: Any) -> Any:
    while system.is_compound or system.is_bound:
        system = system.sub_crs_list[0] if system.is_compound else system.source_crs
    return system


def _axes(directions: list[str]) -> tuple[float, ...]:
    compass = {"east": (1.0, 0.0), "west": (-1.0, 0.0), "north": (0.0, 1.0), "south": (0.0, -1.0)}
    # GIS layers put east first in a north-east system. Polar grids call both axes "south" or both "north".
    if len(set(directions) & set(compass)) < 2 or set(directions) == {"east", "north"}:
        return (1.0, 0.0, 0.0, 1.0)
    return tuple(np.array([compass[direction] for direction in directions]).T.ravel().tolist())


@lru_cache(maxsize=64)
def describe(definition: str) -> Crs:
    """Look up a CRS given as `EPSG:25832`, WKT or a PROJ string."""

    def job(pyproj: Any) -> Crs:
        whole = pyproj.CRS.from_user_input(definition)
        system = _horizontal(whole)
        kind = next((name for name in ("projected", "geographic", "geocentric") if getattr(system, "is_" + name)), "")
        directions = [axis.direction for axis in system.axis_info[:2]]
        vertical = [axis.unit_conversion_factor for axis in whole.axis_info if axis.direction == "up"]
        ellipsoid = system.ellipsoid
        method = system.coordinate_operation.method_name if kind == "projected" else ""
        return Crs(
            wkt=whole.to_wkt(),
            name=whole.name,
            kind=kind or "local",
            unit=1.0 if kind == "geographic" else system.axis_info[0].unit_conversion_factor,
            height_unit=vertical[0] if vertical else None,
            semi_major=ellipsoid.semi_major_metre if kind else 0.0,
            eccentricity_squared=1 - (ellipsoid.semi_minor_metre / ellipsoid.semi_major_metre) ** 2 if kind else 0.0,
            axes=_axes(directions),
            web_mercator="Pseudo Mercator" in method,
            epsg=whole.to_epsg(min_confidence=90),
        )

    return _on_own_thread(job)


@lru_cache(maxsize=64)
def area_of_use(crs: Crs) -> tuple[float, float, float, float] | None:
    """West, south, east and north in degrees. A .prj file has none, so the register's serves."""

    def job(pyproj: Any) -> tuple[float, float, float, float] | None:
        area = _horizontal(pyproj.CRS.from_epsg(crs.epsg) if crs.epsg else pyproj.CRS.from_wkt(crs.wkt)).area_of_use
        return area and area.bounds

    return _on_own_thread(job)


def standard_texts(crs: Crs) -> tuple[str | None, str]:
    """WKT 1, where that can express the system, and WKT 2 as of 2015 if it can."""

    def job(pyproj: Any) -> tuple[str | None, str]:
        system, texts = pyproj.CRS.from_wkt(crs.wkt), {}
        for version in ("WKT1_GDAL", "WKT2_2015"):
            with suppress(pyproj.exceptions.CRSError), warnings.catch_warnings():
                warnings.simplefilter("ignore", FutureWarning)  # older versions warn, and return None
                texts[version] = system.to_wkt(version)
        return texts.get("WKT1_GDAL"), texts.get("WKT2_2015") or crs.wkt

    return _on_own_thread(job)


def _geodetic(pyproj: Any, crs: Crs) -> tuple[Any, float, np.ndarray]:
    """The transformer onto the system's own ellipsoid, with that side's unit and prime meridian in radians."""
    known = vars(_TRANSFORMERS)
    if crs.wkt not in known:
        system = _horizontal(pyproj.CRS.from_wkt(crs.wkt))
        base = system.geodetic_crs
        meridian = base.prime_meridian.longitude * base.prime_meridian.unit_conversion_factor
        transformer = pyproj.Transformer.from_crs(system, base, always_xy=True)
        known[crs.wkt] = transformer, base.axis_info[0].unit_conversion_factor, np.array([meridian, 0.0])
    return known[crs.wkt]


def _apply(transformer: Any, plan: np.ndarray, direction: str = "FORWARD") -> np.ndarray:
    # pyproj takes an array of one element for a scalar.
    x, y = plan.T.tolist() if len(plan) < 2 else plan.T.copy()
    result = np.column_stack(transformer.transform(x, y, direction=direction))
    return np.where(np.isfinite(result), result, math.nan)


def to_geodetic(crs: Crs, plan: np.ndarray) -> np.ndarray:
    """Longitudes and latitudes in radians, of projected or geographic coordinates."""

    def job(pyproj: Any) -> np.ndarray:
        transformer, unit, meridian = _geodetic(pyproj, crs)
        first = _apply(transformer, plan)
        # Some inverse projections are series good to a millimetre only; one more step removes that error.
        second = _apply(transformer, _apply(transformer, first, "INVERSE"))
        return (2 * first - second) * unit + meridian

    return _on_own_thread(job)


def from_geodetic(crs: Crs, angles: np.ndarray) -> np.ndarray:
    def job(pyproj: Any) -> np.ndarray:
        transformer, unit, meridian = _geodetic(pyproj, crs)
        return _apply(transformer, (angles - meridian) / unit, "INVERSE")

    return _on_own_thread(job)


def _own_datum(pyproj: Any, crs: Crs) -> Any:
    """The geodetic system, with the +towgs84 that `geodetic_crs` would drop."""
    system = pyproj.CRS.from_wkt(crs.wkt)
    plain = _horizontal(system).geodetic_crs
    system = system.sub_crs_list[0] if system.is_compound else system
    return pyproj.crs.BoundCRS(plain, system.target_crs, system.coordinate_operation) if system.is_bound else plain


def _operation(pyproj: Any, source: Crs, target: Crs, centre: tuple[float, float]) -> Any:
    """The best one at the site's centre. Left alone, PROJ picks one for each point, and they differ by decimetres."""
    longitude, latitude = math.degrees(math.remainder(centre[0], 2 * math.pi)), math.degrees(centre[1])
    # PROJ 9.3 finds no operation for an area without extent.
    site = pyproj.transformer.AreaOfInterest(longitude - 1e-6, latitude - 1e-6, longitude + 1e-6, latitude + 1e-6)
    systems = [_own_datum(pyproj, crs) for crs in (source, target)]
    if any(system.is_bound for system in systems):
        # The group of pyproj 3.1 passes over a system's own parameters.
        single = pyproj.Transformer.from_crs(*systems, always_xy=True, area_of_interest=site)
        if single.operations:
            return single
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # that a better one needs a grid; the log gives the accuracy
        group = pyproj.transformer.TransformerGroup(*systems, always_xy=True, area_of_interest=site)
    if not group.transformers:
        raise pyproj.exceptions.ProjError(f"{source.name} → {target.name}")
    return group.transformers[0]


@lru_cache(maxsize=64)
def share_a_datum(source: Crs, target: Crs) -> bool:
    """Then longitudes and latitudes mean the same in both, and PROJ need not find an operation."""

    def job(pyproj: Any) -> bool:
        one, other = (_own_datum(pyproj, crs) for crs in (source, target))
        if one.coordinate_operation != other.coordinate_operation:
            return False
        one, other = _horizontal(one), _horizontal(other)
        # Older texts, such as a .prj file, give WGS 84 and ETRS89 as a datum and newer ones as an ensemble.
        names = {system.datum.name.removesuffix(" ensemble") for system in (one, other)}
        named_alike = len(names) == 1 and "unknown" not in one.datum.name.lower() and one.ellipsoid == other.ellipsoid
        return named_alike or one.datum == other.datum

    return source.wkt == target.wkt or _on_own_thread(job)


@lru_cache(maxsize=64)
def datum_operation(source: Crs, target: Crs, centre: tuple[float, float]) -> tuple[str, float]:
    """The name of the operation and its accuracy in metres, NaN if unknown."""

    def job(pyproj: Any) -> tuple[str, float]:
        operation = _operation(pyproj, source, target, centre)
        steps = [step.name for step in operation.operations or () if step.type_name != "Conversion"]
        return " + ".join(steps) or operation.description, operation.accuracy if operation.accuracy >= 0 else math.nan

    return _on_own_thread(job)


def operation_in_words(source: Crs, target: Crs, centre: tuple[float, float]) -> str:
    name, accuracy = datum_operation(source, target, centre)
    text = tr(
        "All points were taken from {source} to {target} by one operation: {name}.",
        source=source.name,
        target=target.name,
        name=name,
    )
    quality = (
        tr("It is good to {accuracy:g} m.", accuracy=accuracy) if accuracy >= 0 else tr("Its accuracy is unknown.")
    )
    return f"{text} {quality}"


def change_datum(
    source: Crs, target: Crs, places: np.ndarray, centre: tuple[float, float], year: float | None
) -> np.ndarray:
    """Places on the geodetic datum of another system: X, Y, Z where a system is geocentric, else radians and metres.

    Without a `year`, an operation that depends on time takes the one that it was published for.
    """

    def job(pyproj: Any) -> np.ndarray:
        units, meridians = [], []
        for crs in (source, target):
            _, unit, meridian = (None, 1.0, np.zeros(2)) if crs.kind == "geocentric" else _geodetic(pyproj, crs)
            units.append(np.array([unit, unit, 1.0]))
            meridians.append(np.append(meridian, 0.0))
        transformer = _operation(pyproj, source, target, centre)
        columns = ((places - meridians[0]) / units[0]).T.tolist()
        times = None if year is None else [year] * len(places)
        result = np.column_stack(transformer.transform(*columns, tt=times)[:3])
        if not np.isfinite(result[np.isfinite(places).all(axis=1)]).all():
            text = tr(
                "{operation} gives no result here. If it needs a grid that PROJ cannot download, install that grid",
                operation=transformer.description,
            )
            raise pyproj.exceptions.ProjError(text)
        return np.where(np.isfinite(result), result, math.nan) * units[1] + meridians[1]

    return _on_own_thread(job)


def geoid_heights(grid: str, angles: np.ndarray) -> np.ndarray:
    """From a vertical grid that PROJ reads, at longitudes and latitudes in radians. NaN outside it."""

    def job(pyproj: Any) -> np.ndarray:
        path = grid.replace('"', '""')
        shift = pyproj.Transformer.from_pipeline(f'+proj=vgridshift +grids="{path}" +multiplier=1')
        heights = np.array(shift.transform(*angles.T.copy(), np.zeros(len(angles)), radians=True)[2])
        return np.where(np.isfinite(heights), heights, math.nan)

    return _on_own_thread(job)
