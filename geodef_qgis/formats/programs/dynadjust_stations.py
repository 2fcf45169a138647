"""DynAdjust's stations as a point table, and its reference frames."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import cast

import numpy as np

from ...common.language import tr
from ...network.chart import from_geocentric
from ...network.crs import describe, from_geodetic, to_geodetic
from ...network.frame import Frame
from ..tables.table import Table
from .dna import Contents, Station, unpacked
from .listing import Listing

# For each reference frame: the EPSG codes of its geocentric and its geographic system.
FRAMES = {
    "GDA94": (4348, 4283),
    "GDA2020": (7842, 7844),
    "ITRF2020": (9988, 9990),
    "ITRF2014": (7789, 9000),
    "ITRF2008": (5332, 8999),
    "ITRF2005": (4896, 8998),
    "ITRF2000": (4919, 8997),
    "ITRF1997": (4918, 8996),
    "ITRF97": (4918, 8996),
    "WGS84": (4978, 4326),
}
_MAP_GRIDS = {"GDA94": 28300, "GDA2020": 7800}  # plus the zone
_USUAL_FRAME = "GDA2020"
_HEADER = ["id", "east", "north", "up [m]", "fixed"]


def frame_name(name: str) -> str:
    return re.sub(r"[\s_-]", "", name.upper()) or _USUAL_FRAME


def station_table(contents: Contents, listing: Listing) -> Table:
    """In the map grid if all stations are in one zone of it, and else in longitude and latitude."""
    frame, stations = frame_name(contents.frame), contents.stations
    if frame not in FRAMES:
        text = tr("{file}: the frame {frame} is not known, and was taken for WGS 84.", file=listing.name, frame=frame)
        listing.log.add("setting_ignored", text)
    geographic = f"EPSG:{FRAMES.get(frame, FRAMES['WGS84'])[1]}"
    rows, groups = [], dict[str, list[int]]()
    for number, station in enumerate(stations):
        listing.line = station.line
        with listing.noticing_damage():
            groups.setdefault(_grid(station, frame) if station.form == "UTM" else station.form, []).append(number)
            rows.append([station.name, *_place(station), _held(station, listing)])
    crs = next(iter(groups)) if len(groups) == 1 and stations[0].form == "UTM" else geographic
    for form, numbers in groups.items() if crs == geographic else ():
        places = np.array([rows[number][1:4] for number in numbers], float)
        if form == "XYZ":
            angles, places[:, 2] = from_geocentric(describe(geographic), places)
        else:
            angles = places[:, :2] if form.startswith("LL") else to_geodetic(describe(form), places[:, :2])
        for number, place, height in zip(
            numbers, from_geodetic(describe(geographic), angles).tolist(), places[:, 2].tolist()
        ):
            rows[number][1:4] = *place, height
    listing.tell_of_left_out(listing.name, listing.log)
    lines = [station.line for station in stations]
    return Table(listing.name, _HEADER, rows, lines, "line", crs=crs, log=listing.log)


def on_the_geoid(table: Table, contents: Contents, frame: Frame) -> Table:
    """Some stations are given with heights above the ellipsoid, and the others above the geoid."""
    rows = [list(row) for row in table.rows]
    if numbers := [number for number, one in enumerate(contents.stations) if one.form in ("XYZ", "LLh")]:
        angles = frame.angles(frame.from_map(np.array([rows[number][1:4] for number in numbers], float)))
        for number, height in zip(numbers, frame.above_ellipsoid(angles).tolist()):
            rows[number][3] = cast(float, rows[number][3]) - height
    return replace(table, rows=rows)


def _grid(station: Station, frame: str) -> str:
    zone, is_north = int(station.zone.strip("NSns ")), "N" in station.zone.upper()
    if not 0 < zone <= 60:
        raise ValueError(zone)
    if frame in _MAP_GRIDS and 49 <= zone <= 56 and not is_north:
        return f"EPSG:{_MAP_GRIDS[frame] + zone}"
    return f"+proj=utm +zone={zone} {'' if is_north else '+south'} +ellps=GRS80 +type=crs"


def _place(station: Station) -> tuple[float, ...]:
    if station.form in ("UTM", "XYZ"):
        return station.values
    if station.form not in ("LLH", "LLh") or abs(latitude := unpacked(station.values[0])) > math.pi / 2:
        raise ValueError(station.form)
    return unpacked(station.values[1]), latitude, station.values[2]


def _held(station: Station, listing: Listing) -> str:
    if not re.fullmatch("[CF]{3}", station.held):
        raise ValueError(station.held)
    if station.form == "XYZ" and station.held not in ("CCC", "FFF"):
        listing.leave_out(tr("a station that is fixed on only some geocentric axes, and is free here"))
        return ""
    axes = ("north", "east", "up") if station.form.startswith("LL") else ("east", "north", "up")
    return " ".join(axis for axis, letter in zip(axes, station.held) if letter == "C")
