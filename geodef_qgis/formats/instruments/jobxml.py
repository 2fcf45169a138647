"""Trimble JobXML. It is in metres and degrees whatever the display showed, and its readings are uncorrected."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from functools import partial

import numpy as np

from ...common.language import tr
from ...network.instrument import Instrument
from ...network.units import DEGREE, MILLIGON, MILLIMETRE
from ..xml_tree import Element, read_xml
from .field_book import Baseline
from .recorder import DamagedError, Recorder, air_by_instrument, number_of

START = re.compile(r"<(?:\w+:)?JOBFile[\s>]")
GEOGRAPHIC = "EPSG:4979"
_DIRECT = {"DirectReading", "AverageMeasurements", "AngleOnly", "HorizontalAngleOnly"}
# Points that were typed in or taken over, and means of readings that are read themselves.
_HARMLESS_METHODS = {"Coordinates", "FromBase", "MeanTurnedAngle", "CopiedPoint", "AveragedPoint"}
# Other records are settings, remarks and results. These hold measurements.
_MEASURING_RECORD = re.compile(r"Level|Scan|Laser|Tape|Offset|Observation|Vector")
_NOTHING = Element("", {}, "", 0)


def _child(element: Element, *path: str) -> Element:
    for tag in path:
        element = next((child for child in element.children if child.tag == tag), _NOTHING)
    return element


def _text(element: Element, *path: str) -> str:
    return _child(element, *path).text


def _numbers(element: Element, tags: str) -> list[float]:
    return [number_of(_text(element, tag)) for tag in tags.split()]


def _height(element: Element, tag: str) -> float:
    """An empty one is unknown, and not zero."""
    return number_of(_text(element, tag))


class _Reader:
    def __init__(self, recorder: Recorder, book: Element) -> None:
        self.recorder, self.corrected = recorder, set[bool]()
        # A record that was edited later stands there twice, and the last holds.
        self.by_id = {record.get("ID"): record for record in book.children}
        self.station, self.backsight = _NOTHING, ""
        self.lacks_heights = False

    def _record(self, owner: Element, tag: str) -> Element:
        if (record := self.by_id.get(_text(owner, tag))) is None:
            raise DamagedError
        return record

    def read(self, point: Element) -> None:
        recorder, kinds = self.recorder, {child.tag for child in point.children}
        if _text(point, "Method") in _HARMLESS_METHODS and not kinds & {"Circle", "ECEFDeltas"}:
            return
        with suppress(ValueError):
            recorder.time = datetime.fromisoformat(point.get("TimeStamp")[:19])
        if _text(point, "Deleted") == "true" or "Deleted" in _text(point, "Classification"):
            recorder.leave_out(tr("marked as repeated or deleted"))
        elif "ECEFDeltas" in kinds:
            self._baseline(point)
        elif "Circle" in kinds and _text(point, "Method") in _DIRECT:
            self._sight(point)
        else:
            recorder.leave_unread(_text(point, "Method"))
        recorder.date = recorder.date or (re.match(r"\d{4}-\d\d-\d\d", point.get("TimeStamp")) or [None])[0]

    def _sight(self, point: Element) -> None:
        recorder, station, target = self.recorder, self._record(point, "StationID"), self._record(point, "TargetID")
        if station is not self.station:
            if not _text(station, "StationName"):
                raise DamagedError
            self.station = station
            recorder.set_up(_text(station, "StationName"))
            recorder.instrument = recorder.instrument or _precision(
                self.by_id.get(_text(station, "InstrumentID"), _NOTHING)
            )
        backsight = _text(point, "BackBearingID")
        recorder.circle, self.backsight = recorder.circle + (backsight != self.backsight), backsight
        direction, zenith, distance = _numbers(_child(point, "Circle"), "HorizontalCircle VerticalCircle EDMDistance")
        if math.isnan(zenith) and _text(point, "Circle", "Face") == "Face2":
            direction -= 180
        heights = _height(station, "TheodoliteHeight"), _height(target, "TargetHeight")
        recorder.prism = float(np.nan_to_num(number_of(_text(target, "PrismConstant"))))
        slope = distance * (1 + 1e-6 * self._ppm(station, point)) + recorder.prism if distance > 0 else math.nan
        # Without both heights, the sight still gives its direction and its horizontal distance.
        level = math.nan
        if math.isnan(sum(heights)):
            level, slope = slope * abs(math.sin(zenith * DEGREE)), math.nan
            direction, zenith, heights = direction - 180 * (zenith > 180), math.nan, (0.0, 0.0)
            text = tr("a height of the instrument or the target is empty, so such sights give no heights.")
            if math.isfinite(level) and not self.lacks_heights:
                self.lacks_heights = True
                recorder.log.add("height_missing", str(recorder.error(text)), [_text(point, "Name")])
        recorder.height, recorder.target_height = heights
        recorder.sight(_text(point, "Name"), direction * DEGREE, zenith * DEGREE, slope, level)
        recorder.own_place(_text(point, "Name"), *_numbers(_child(point, "ComputedGrid"), "East North Elevation"))

    def _ppm(self, station: Element, point: Element) -> float:
        """That of the station, carried on to the air that the sight itself records."""
        air = self.by_id.get(_text(station, "AtmosphereID"), _NOTHING)
        ppm, needed = number_of(_text(air, "PPM")), _text(air, "ApplyPPMToRawDistances") != "false"
        self.corrected.add(needed and math.isfinite(ppm))
        if not needed or math.isnan(ppm):
            return 0.0
        factor = number_of(_text(self.by_id.get(_text(station, "InstrumentID"), _NOTHING), "CarrierWavelength"))
        (then, cold), (now, warm) = (_numbers(one, "Pressure Temperature") for one in (air, point))
        change = factor * (then / (273.15 + cold) - now / (273.15 + warm)) if min(cold, warm) > -100 else math.nan
        return ppm + (change if abs(change) < 100 else 0.0)

    def _baseline(self, point: Element) -> None:
        reference, name = self._record(point, "ReferenceRecordID"), _text(point, "Name")
        start, vector = _text(reference, "PointName"), _numbers(_child(point, "ECEFDeltas"), "DeltaX DeltaY DeltaZ")
        base, rover = (_height(self._record(end, "AntennaID"), "ReducedHeight") for end in (reference, point))
        covariance = _numbers(_child(point, "QualityControl2"), "VCVxx VCVyy VCVzz VCVxy VCVxz VCVyz")
        if math.isnan(sum(covariance)):
            sigma = max(_numbers(_child(point, "Precision"), "Vertical Horizontal"))
            covariance = [sigma**2] * 3 + [0.0] * 3
            text = tr(
                "{file}: vectors without a covariance got their vertical precision on all axes.",
                file=self.recorder.name,
            )
            self.recorder.log.add("default_sigmas", text)
        if not (start and name) or math.isnan(sum(vector) + base + rover) or not covariance[0] > 0:
            raise DamagedError
        if start == name:
            self.recorder.leave_out(tr("the target has the name of its station; rename one"))
        else:
            self.recorder.baselines.append(Baseline(self.recorder.line, start, name, (base, rover), vector, covariance))

    def place(self, point: Element, geographic: bool) -> None:
        grid = _child(point, "Grid") if _child(point, "Grid").children else _child(point, "ComputedGrid")
        east, north, up = _numbers(grid, "East North Elevation")
        longitude, latitude, height = _numbers(_child(point, "WGS84"), "Longitude Latitude Height")
        place = (
            (longitude, latitude, height) if geographic else (east, north, height if self.recorder.baselines else up)
        )
        if math.isfinite(place[0]) and _text(point, "Deleted") != "true":
            self.recorder.place(_text(point, "Name"), *place)


def _precision(record: Element) -> Instrument | None:
    values = _numbers(record, "HorizontalAnglePrecision VerticalAnglePrecision EDMPrecision EDMppm")
    if not all(value > 0 for value in values[:3]) or not values[3] >= 0:
        return None
    direction, zenith = (round(value * DEGREE / MILLIGON, 3) for value in values[:2])
    return replace(Instrument(direction, zenith, values[2] / MILLIMETRE), distance_ppm=values[3])


def read_jobxml(recorder: Recorder) -> None:
    """The means of rounds, and the controller's coordinates, follow from the readings and are not observations."""
    root = read_xml(recorder.path, recorder.log, recorder.form)
    book = _child(root, "FieldBook")
    reader = _Reader(recorder, book)
    points = [record for record in book.children if record.tag == "PointRecord"]
    for point in points:
        recorder.options.progress()
        recorder.line = point.line
        if reader.by_id[point.get("ID")] is point or not point.get("ID"):
            recorder.attempt(partial(reader.read, point), False)
    for record in book.children:
        if _MEASURING_RECORD.search(record.tag):
            recorder.line = record.line
            recorder.leave_unread(record.tag)
    recorder.crs = GEOGRAPHIC if recorder.baselines and not recorder.options.crs else None
    for point in (*_child(root, "Reductions").children, *points):
        recorder.line = point.line
        recorder.attempt(partial(reader.place, point, bool(recorder.crs)), False)
    recorder.say_corrections(
        tr("The prism constant was not in the distances, and was added."),
        tr("The atmospheric correction of the controller was not in the distances, and was applied.")
        if True in reader.corrected
        else air_by_instrument(),
    )
