"""LandXML, and Leica's HeXML, which adds a part of its own to it. Coordinates are north, east and height."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from datetime import datetime
from functools import partial

from ...common.language import tr
from ...network.units import DEGREE, GON, LENGTH_UNITS
from ..xml_tree import Element, read_xml
from .recorder import DamagedError, Recorder, air_by_instrument, angle_of, number_of, prism_by_instrument

START = re.compile(r"<(?:\w+:)?LandXML[\s>]")
_ANGLES = {"radians": 1.0, "grads": GON, "decimal degrees": DEGREE, "decimal dd.mm.ss": None}
_LENGTHS = {"meter": 1.0, "millimeter": 1e-3, "centimeter": 1e-2, "foot": 0.3048, "USSurveyFoot": LENGTH_UNITS["us-ft"]}
_UNREAD = ("ReducedObservation", "ReducedArcObservation", "GPSVector", "GPSPosition", "TestObservation")
_REPEATS = "HexagonLandXML"  # says more of the same points and sights


class _Reader:
    def __init__(self, recorder: Recorder, root: Element) -> None:
        self.recorder = recorder
        units = next((unit for part in root.find("Units") for unit in part.children), root)
        if units.get("linearUnit") not in _LENGTHS or units.get("angularUnit", "radians") not in _ANGLES:
            raise units.error(tr("the units are missing or unknown. Export the file in metres or feet."))
        self.length, self.angle = _LENGTHS[units.get("linearUnit")], _ANGLES[units.get("angularUnit", "radians")]
        self.points = {point.get("name"): point for point in root.find("CgPoint")}
        self.setups = {setup.get("id"): setup for setup in root.find("InstrumentSetup")}
        self.setup: Element | None = None

    def walk(self, element: Element, setup: str) -> None:
        """A sight names its set-up, or takes that of the element around it."""
        recorder = self.recorder
        for child in element.children:
            recorder.options.progress()
            recorder.line, own = (
                child.line,
                child.get("id") if child.tag == "InstrumentSetup" else child.get("setupID", setup),
            )
            if child.tag == "CgPoint":
                recorder.attempt(partial(self._point, child), False)
            elif child.tag in _UNREAD:
                recorder.leave_unread(child.tag)
            elif child.tag == "RawObservation":
                recorder.attempt(partial(self._sight, child, own), False)
            else:
                self.walk(child, own)

    def _point(self, point: Element) -> None:
        if math.isfinite((place := self._place(point))[0]):
            self.recorder.place(_name(point), *place)

    def _place(self, element: Element | None) -> list[float]:
        if element is not None and not element.text:
            element = self.points.get(element.get("pntRef"))
        numbers = [number_of(text) * self.length for text in (element.text.split() if element else ())]
        if len(numbers) not in (0, 2, 3):
            raise DamagedError
        north, east, up = [*numbers, math.nan, math.nan, math.nan][:3]
        return [east, north, up]

    def _set_up(self, setup: Element) -> None:
        recorder, point = self.recorder, next(setup.find("InstrumentPoint"), None)
        if not (name := setup.get("stationName") or (point and _name(point))):
            raise DamagedError
        recorder.set_up(name)
        recorder.height, self.setup = number_of(setup.get("instrumentHeight", "0")) * self.length, setup
        place = self._place(point if point and (point.text or point.get("pntRef")) else self.points.get(name))
        recorder.own_place(name, *place)
        if math.isfinite(place[0]):
            recorder.place(name, *place)
        for backsight in setup.find("Backsight"):
            for target in backsight.find("BacksightPoint"):
                recorder.backsight(_name(target), angle_of(backsight.get("circle"), self.angle))

    def _sight(self, sight: Element, setup: str) -> None:
        recorder, target = self.recorder, next(sight.find("TargetPoint"), None)
        if sight.get("status") == "deleted":
            recorder.leave_out(tr("marked as repeated or deleted"))
            return
        if next(sight.find("OffsetVals"), None):
            recorder.leave_out(tr("a sight with an offset"))
            return
        if setup not in self.setups or target is None:
            raise DamagedError
        if self.setups[setup] is not self.setup:
            self._set_up(self.setups[setup])
        direction, zenith = (angle_of(sight.get(key), self.angle) for key in ("horizAngle", "zenithAngle"))
        slope, level, rise = (
            number_of(sight.get(key)) * self.length for key in ("slopeDistance", "horizDistance", "vertDistance")
        )
        if math.isnan(zenith):
            zenith = math.atan2(level, rise) if level > 0 else math.nan
            direction -= math.pi * (sight.get("directFace") == "false")
        with suppress(ValueError):
            recorder.time = datetime.fromisoformat(sight.get("timeStamp")[:19])
            recorder.date = recorder.date or recorder.time.date().isoformat()
        recorder.target_height = number_of(sight.get("targetHeight", "0")) * self.length
        recorder.sight(_name(target), direction, zenith, slope, level)
        if target.text:
            recorder.own_place(_name(target), *self._place(target))


def _name(point: Element) -> str:
    """Leica tells the measurements of one point apart by a count after an @."""
    return re.sub(r"@\d+$", "", point.get("name") or point.get("pntRef") or point.get("desc"))


def read_landxml(recorder: Recorder) -> None:
    root = read_xml(recorder.path, recorder.log, recorder.form)
    root.children = [part for part in root.children if part.tag != _REPEATS]
    reader = _Reader(recorder, root)
    reader.walk(root, "")
    code = next((system.get("epsgCode") for system in root.find("CoordinateSystem")), "")
    if code.isdecimal() and int(code) and reader.length == 1 and not recorder.options.crs:
        recorder.crs = f"EPSG:{code}"
    recorder.say_corrections(prism_by_instrument(), air_by_instrument())
