"""The options of a STAR*NET file, which say how its numbers are meant."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...common.language import tr
from ...network.units import DEGREE, GON, LENGTH_UNITS, packed_sexagesimal, sexagesimal
from ..cells import to_number
from ..options import ReadOptions
from .listing import Listing

_UNITS = {
    "METERS": 1.0,
    "METRES": 1.0,
    "M": 1.0,
    "FEETUS": LENGTH_UNITS["us-ft"],
    "FEETINT": 0.3048,
    "FEET": LENGTH_UNITS["us-ft"],
}
# By their first letters: those that only change the listing or the default sigmas, or what GeoDef models itself.
_HARMLESS = (
    "ELL",
    "REL",
    "PTOL",
    "INST",
    "EDM",
    "LWE",
    "CURV",
    "REFR",
    "ELEV",
    "LON",
    "MEAS",
    "NORM",
    "LIST",
    "ADDC",
    "VLEV",
    "MULT1",
)
_QUADRANT = re.compile(r"([NS])([\d.-]+)([EW])", re.IGNORECASE)
_SPATIAL = re.compile(r"(?:V|DV)\s|.*\d/[\d.-]|(?:M|BM|SS|DM|T)\s+(?:\S+\s+){3}\d+-\d+-\d", re.IGNORECASE)


class Options:
    """What a file does not say is a setting of its project. Then STAR*NET's own default is taken."""

    def __init__(self, listing: Listing, given: ReadOptions, lines: Sequence[str]) -> None:
        self.listing, self.given, self.stated = listing, given, set[str]()
        self.unit, self.scale, self.vector_factor = LENGTH_UNITS[given.length_unit], 1.0, 1.0
        self.plan_axes, self.station_first, self.separator = [1, 0], True, "-"
        self.in_gon, self.is_packed, self.by_height_differences = False, given.angle_unit == "dms", False
        self.reads_data = self.by_covariances = True
        self.is_spatial = any(_SPATIAL.match(line[:200]) for line in lines)

    def take(self, name: str, words: list[str]) -> None:
        """All in capitals. Names may be cut short."""
        is_on = words[:1] != ["OFF"]
        if name.startswith(("2D", "3D", "3R")):
            self.is_spatial = name[0] == "3"
            self.stated.add("dimension")
        elif name.startswith("UNIT"):
            self._units(words)
        elif name.startswith("ORD"):
            self._order(words)
        elif name.startswith("DEL"):
            self.by_height_differences = is_on
            self.is_spatial |= is_on and "dimension" not in self.stated
        elif name.startswith("PACK"):
            self.is_packed = is_on
        elif name.startswith("DATA"):
            self.reads_data = is_on
        elif name.startswith("SEP"):
            self.separator = words[0] if words else "-"
        elif name.startswith("SCA"):
            self.scale = self.number(words[0]) if words else 1.0
        elif name == "GPS" and words[:1] == ["WEIGHT"]:
            self.by_covariances = words[1].startswith("COV")
        elif name == "GPS" and words[:1] == ["FACTOR"] and len(words) == 2:
            self.vector_factor = self.number(words[1]) if words[1] != "OFF" else 1.0
        elif name.startswith("INC"):
            raise self.listing.error(tr("other files are not taken in. Put their lines in the place of this one."))
        elif not (name + "".join(words)).startswith(_HARMLESS):
            text = tr("the option .{name} was not applied. Check that it changes no reading.", name=name[:20])
            self.listing.log.add("setting_ignored", str(self.listing.error(text)), doubt=True)

    def _units(self, words: list[str]) -> None:
        for word in words:
            if word in ("DMS", "GONS", "GON"):
                self.in_gon = word != "DMS"
            else:
                self.unit = _UNITS[word]
                self.stated.add("unit")

    def _order(self, words: list[str]) -> None:
        for word in words:
            if word.startswith(("AT", "FROM")):
                self.station_first = word.startswith("AT")
            else:
                self.plan_axes = {"NE": [1, 0], "YX": [1, 0], "EN": [0, 1], "XY": [0, 1]}[word[:2]]
                self.stated.add("axes")

    def number(self, text: str) -> float:
        if (number := to_number(text)) is None:
            raise ValueError(text)
        return number

    def length(self, text: str) -> float:
        return self.number(text) * self.unit

    def is_bearing(self, text: str) -> bool:
        """And so no station's name."""
        return bool(_QUADRANT.fullmatch(text)) or sexagesimal(text) is not None

    def angle(self, text: str) -> float:
        if bearing := _QUADRANT.fullmatch(text):
            sign = 1 if (bearing[1] + bearing[3]).upper() in ("NE", "SW") else -1
            return ((bearing[1] in "Ss") * math.pi + sign * self.angle(bearing[2])) % (2 * math.pi)
        if (angle := sexagesimal(text) or sexagesimal(f"{text}-0")) is not None or not text.strip("0.-"):
            return angle or 0.0
        number = self.number(text)
        if self.in_gon or self.given.angle_unit == "deg" or (number.is_integer() and "." not in text):
            return number * (GON if self.in_gon else DEGREE)
        if not self.is_packed:
            raise self.listing.error(
                tr(
                    "the angle {text} has no dashes. Put .UNITS GONS or .PACKED ON before it, or choose degrees as "
                    "the unit.",
                    text=text,
                )
            )
        if (angle := packed_sexagesimal(number)) is None:
            raise ValueError(text)
        return angle

    def tell(self, has_plan: bool) -> None:
        has_lengths = any(reading.kind.name in ("slope", "distance") for reading in self.listing.readings)
        assumed = {
            "unit": tr("lengths are in {unit}", unit=self.given.length_unit),
            "axes": tr("north comes before east") * has_plan,
            "dimension": (
                tr("the survey is in three dimensions") if self.is_spatial else tr("distances are horizontal")
            )
            * has_lengths,
        }
        if unsaid := [text for key, text in assumed.items() if text and key not in self.stated]:
            text = tr(
                "{file} does not say so, but it was taken that: {facts}. Put .UNITS, .ORDER and .2D or .3D at its "
                "head.",
                file=self.listing.name,
                facts="; ".join(unsaid),
            )
            self.listing.log.add("type_inferred", text)
