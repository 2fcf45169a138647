"""A network from DynAdjust's measurements."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import numpy as np
from scipy import linalg

from ...common.errors import InputError, explained_by
from ...common.language import tr
from ...common.log import Log
from ...network import kinds
from ...network.chart import from_geocentric, horizon, to_geocentric
from ...network.crs import change_datum, describe, one_thread, operation_in_words, share_a_datum
from ...network.data import Network
from ...network.frame import Frame
from ...network.units import ARCSECOND
from ..builder import Reading
from ..geoid_grid import with_geoid
from ..options import ReadOptions
from ..tables.points.point_table import PointTable
from ..tables.table import Table
from ..text import FilePath
from .dna import VECTORS, Contents, Measurement, read_contents, unpacked
from .dynadjust_stations import FRAMES, frame_name, on_the_geoid, station_table
from .listing import Listing, Vectors

FORM = "DynAdjust"
# By DynAdjust's letter. B is a geodetic azimuth and K an astronomical one. Z counts from the horizon.
_KINDS = {"A": kinds.ANGLE, "D": kinds.DIRECTION, "B": kinds.AZIMUTH, "K": kinds.AZIMUTH, "S": kinds.SLOPE}
_KINDS.update({"V": kinds.ZENITH, "Z": kinds.ZENITH, "L": kinds.DH, **dict.fromkeys("CEM", kinds.DISTANCE)})


def read_stations(path: FilePath, is_xml: bool, options: ReadOptions) -> tuple[Table, Contents]:
    with explained_by(Log()) as log:
        listing = Listing(Path(path).name, FORM, log)
        contents = read_contents(path, is_xml, listing, options.encoding)
        if not contents.stations:
            raise InputError(
                tr("{file} holds measurements and no stations. Give the station file as the points.", file=listing.name)
            )
        return station_table(contents, listing), contents


def station_file_beside(path: FilePath) -> Path | None:
    """DynAdjust names them as net.stn and net.msr, or as netstn.xml and netmsr.xml."""
    file = Path(path)
    start, found, end = file.name.rpartition("msr" if "msr" in file.name else "MSR")
    beside = file.with_name(start + ("stn" if found.islower() else "STN") + end) if found else None
    return beside if beside and beside.is_file() else None


@one_thread()
def read_dynadjust(
    path: FilePath, is_xml: bool, stations: tuple[Table, Contents] | None, points: Table | None, options: ReadOptions
) -> Network:
    with explained_by(Log()) as log:
        listing = Listing(Path(path).name, FORM, log)
        contents = read_contents(path, is_xml, listing, options.encoding)
        if not contents.measurements:
            raise InputError(tr("{file} holds stations and no measurements. Give it as the points.", file=listing.name))
        if contents.stations:
            stations = station_table(contents, Listing(listing.name, FORM, Log())), contents
        own, options = stations and stations[0], replace(options, length_unit="m")
        if stations:
            table = PointTable(stations[0], options, Log())
            own = on_the_geoid(
                *stations, with_geoid(frame := table.frame(), frame.from_map(table.positions), options.geoid, Log())
            )
        return listing.network(
            own, points, options, lambda frame, places: _Reader(listing, contents, frame, places).read()
        )


class _Reader:
    def __init__(self, listing: Listing, contents: Contents, frame: Frame, places: Mapping[str, np.ndarray]) -> None:
        if frame.chart is None:
            raise InputError(
                tr("{file} needs its stations, with a CRS. Give the station file as the points.", file=listing.name)
            )
        self.listing, self.contents, self.frame, self.radius = (
            listing,
            contents,
            frame,
            frame.chart.radius - frame.chart.height,
        )
        placed = {name: place for name, place in places.items() if np.isfinite(place[0])}
        local = np.nan_to_num(np.array(list(placed.values())), nan=frame.chart.height)
        angles = frame.angles(local)
        self.angles, self.heights = dict(zip(placed, angles)), dict(zip(placed, local[:, 2].tolist()))
        self.lifts = dict(zip(placed, frame.above_ellipsoid(angles).tolist()))
        self.positions = dict(
            zip(placed, to_geocentric(frame.earth, angles, local[:, 2] + frame.above_ellipsoid(angles)))
        )
        self._changes: dict[tuple[str, str], np.ndarray] = {}

    def read(self) -> None:
        for number, one in enumerate(self.contents.measurements):
            for part in (one, *one.parts):
                self.listing.line = part.line
                # The first line of a set has the count of its directions in the third place.
                names = [name for ends in part.ends for name in (ends[:2] if part.parts else ends) if name]
                missing = [name for name in names if name not in self.angles]
                if missing and not (one.is_ignored or part.is_ignored):
                    text = tr(
                        "the station {id} is not among the points. Add it, with rough coordinates.", id=missing[0]
                    )
                    raise self.listing.error(text)
                with self.listing.noticing_damage():
                    self._take(one, part, number)

    def _take(self, whole: Measurement, part: Measurement, number: int) -> None:
        if whole.is_ignored or part.is_ignored:
            self.listing.leave_out(tr("marked as free, or to be ignored"))
        elif part.kind in tuple(VECTORS):
            self._vectors(part)
        elif part.kind in ("H", "R"):
            name = part.ends[0][0]
            height = part.value - self.lifts[name] * (part.kind == "R")
            self.listing.add(Reading(kinds.POSITION, "", name, height, part.sigma, part.line, axis=2, set=number))
        elif part.kind in _KINDS:
            self._scalar(whole, part, number)
        else:
            self.listing.leave_unread(part.kind)

    def _scalar(self, whole: Measurement, part: Measurement, number: int) -> None:
        kind, (start, second, _), value = _KINDS[part.kind], whole.ends[0], part.value
        end = part.ends[0][2] if kind is kinds.ANGLE or part is not whole else second
        if part.kind == "Z":
            value = math.pi / 2 - value
        elif part.kind == "B" and self.frame.geoid:
            # Laplace's equation, since GeoDef takes an azimuth as an instrument sees it.
            value += self.frame.geoid.at(self.angles[start][None])[0, 2] * math.tan(self.angles[start][1])
        elif kind is kinds.DISTANCE:
            value = self._at_the_marks(part.kind, value, start, end)
        reading = Reading(kind, start, end, value, part.sigma * (ARCSECOND if kind.angular else 1.0), part.line)
        reading.backsight, reading.set = (
            second if kind is kinds.ANGLE else "",
            number if kind is kinds.DIRECTION else None,
        )
        if kind in (kinds.SLOPE, kinds.ZENITH):
            reading.from_height, reading.to_height = part.heights
        self.listing.add(reading)

    def _at_the_marks(self, letter: str, length: float, start: str, end: str) -> float:
        """A chord or an arc of the ellipsoid, or an arc at sea level, as a horizontal distance at the mean height."""
        height = np.mean([self.heights[name] + self.lifts[name] * (letter != "M") for name in (start, end)])
        arc = 2 * math.asin(length / (2 * self.radius)) if letter == "C" else length / self.radius
        text = tr(
            "{file}: distances on the ellipsoid or at sea level were raised to the stations' given heights. Each 6 m "
            "of error in those is 1 ppm.",
            file=self.listing.name,
        )
        self.listing.log.add("mean_height_assumed", text)
        return float((self.radius + height) * math.sin(arc))

    def _vectors(self, one: Measurement) -> None:
        earth, ends = self.frame.earth, [(pair[0], pair[1]) for pair in one.ends]
        angles = np.array([self.angles[start or end] for start, end in ends])
        values, turns = one.values.copy(), linalg.block_diag(*horizon(angles))
        if one.form == "XYZ":
            covariance = turns @ one.covariance @ turns.T
        elif one.form in ("LLH", "LLh"):
            given = np.array([[unpacked(longitude), unpacked(latitude)] for latitude, longitude, _ in values.tolist()])
            lifts = self.frame.above_ellipsoid(given) * (one.form == "LLH")
            values = to_geocentric(earth, given, values[:, 2] + lifts)
            metres = (
                [[0, self.radius * math.cos(latitude), 0], [self.radius, 0, 0], [0, 0, 1]] for _, latitude in given
            )
            covariance = (by_angles := linalg.block_diag(*metres)) @ one.covariance @ by_angles.T
        else:
            raise ValueError(one.form)
        whole, north, east, up = (scale or 1.0 for scale in one.scales)
        factors = np.tile([math.sqrt(whole * scale) for scale in (east, north, up)], len(ends))
        covariance = covariance * np.outer(factors, factors)
        change = self._change(one)
        if one.kind != "Y":
            self.listing.vectors.append(Vectors(one.line, ends, values @ change[:, :3].T, turns.T @ covariance @ turns))
            return
        angles, heights = from_geocentric(earth, values @ change[:, :3].T + change[:, 3])
        if (chart := self.frame.chart) is not None:
            local = np.column_stack([chart.project(angles), heights - self.frame.above_ellipsoid(angles)])
            onto_chart = np.kron(np.eye(len(ends)), chart.turn)
            self.listing.vectors.append(Vectors(one.line, ends, local, onto_chart @ covariance @ onto_chart.T))

    def _change(self, one: Measurement) -> np.ndarray:
        """The matrix and the shift (3, 4) from its frame, at its epoch, to that of the points."""
        key = frame_name(one.frame or self.contents.frame), one.epoch or self.contents.epoch
        if key not in self._changes:
            self._changes[key] = self._found_change(*key)
        return self._changes[key]

    def _found_change(self, name: str, epoch: str) -> np.ndarray:
        own = (codes[0] for codes in FRAMES.values() if share_a_datum(describe(f"EPSG:{codes[1]}"), self.frame.earth))
        with suppress(InputError, KeyError, StopIteration, ValueError):
            if share_a_datum(describe(f"EPSG:{FRAMES[name][1]}"), self.frame.earth):
                return np.eye(3, 4)
            source, target, day = (
                describe(f"EPSG:{FRAMES[name][0]}"),
                describe(f"EPSG:{next(own)}"),
                datetime.strptime(epoch, "%d.%m.%Y"),
            )
            centre, reach = np.mean(list(self.positions.values()), axis=0), 1e4
            year = day.year + (day.timetuple().tm_yday - 0.5) / 365.25
            moved = change_datum(source, target, centre + reach * np.eye(4, 3), self.frame.centre, year)
            matrix = (moved[:3] - moved[3]).T / reach
            self.listing.log.add(
                "datum_operation", f"{self.listing.name}: {operation_in_words(source, target, self.frame.centre)}"
            )
            return np.column_stack([matrix, moved[3] - matrix @ centre])
        text = tr(
            "{file}: its GNSS in {frame} cannot be brought to the frame of the points, and was taken as it stands. "
            "Transform it in DynAdjust first.",
            file=self.listing.name,
            frame=name,
        )
        self.listing.log.add("mixed_frames", text)
        return np.eye(3, 4)
