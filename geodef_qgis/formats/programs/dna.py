"""DynAdjust's two spellings of its stations and measurements: DNA text in fixed columns, and DynaML."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ...common.memory import require_memory
from ...network.units import packed_sexagesimal, sexagesimal
from ..cells import to_number
from ..text import FilePath, read_text
from ..xml_tree import Element, read_xml
from .listing import Listing

TEXT, XML = re.compile(r"\A\s*!#=DNA +\S+ +(STN|MSR)"), re.compile(r"<DnaXmlFormat[\s>]")
ANGULAR, VECTORS = "ABDKVZIJPQ", "GXY"
_SCALES = ("Vscale", "Pscale", "Lscale", "Hscale")


@dataclass(frozen=True)
class Station:
    """`form` is LLH, LLh, XYZ or UTM. Latitude and longitude are still packed. `held` has C or F for each value."""

    line: int
    name: str
    held: str
    form: str
    values: tuple[float, ...]
    zone: str


@dataclass
class Measurement:
    """In metres and radians, with the sigmas of angles in seconds. A set of directions has the further ones as `parts`.

    Vectors have several `ends`, rows of `values` in the `form` of a station, one `covariance`, and its `scales`.
    """

    line: int
    kind: str
    is_ignored: bool
    ends: list[tuple[str, ...]]
    values: np.ndarray = field(default_factory=lambda: np.zeros((0, 3)))
    value: float = math.nan
    sigma: float = math.nan
    heights: tuple[float, float] = (0.0, 0.0)
    parts: list[Measurement] = field(default_factory=list)
    covariance: np.ndarray = field(default_factory=lambda: np.zeros((0, 0)))
    scales: tuple[float, ...] = ()
    form: str = "XYZ"
    frame: str = ""
    epoch: str = ""


@dataclass
class Contents:
    """`frame` and `epoch` are those of the whole file."""

    frame: str
    epoch: str
    stations: list[Station] = field(default_factory=list)
    measurements: list[Measurement] = field(default_factory=list)


def number(text: str, default: float | None = None) -> float:
    if (value := to_number(text.strip()) if text.strip() else default) is None:
        raise ValueError(text)
    return value


def unpacked(value: float) -> float:
    if (angle := packed_sexagesimal(value)) is None:
        raise ValueError(value)
    return angle


def read_contents(path: FilePath, is_xml: bool, listing: Listing, encoding: str | None) -> Contents:
    with listing.noticing_damage():
        if is_xml:
            return _from_xml(read_xml(path, listing.log, listing.form), listing)
        return _from_text(read_text(path, listing.log, encoding), listing)


def _from_text(text: str, listing: Listing) -> Contents:
    def numbered() -> Iterator[str]:
        for listing.line, line in enumerate(text.split("\n"), 1):
            if line.strip() and line[0] != "*":
                yield line

    lines = numbered()
    head = next(lines).split()
    contents = Contents(*(head[4:6] if len(head) > 6 else ("", "")))
    for line in lines:
        if head[2] == "STN":
            values = tuple(number(line[start : start + 20]) for start in (27, 47, 67))
            contents.stations.append(
                Station(listing.line, line[:20].strip(), line[20:23], line[24:27], values, line[87:90].strip())
            )
        elif line[0] in VECTORS:
            contents.measurements.append(_vectors_in_text(line, lines, listing))
        else:
            contents.measurements.append(first := _scalar_in_text(line, listing.line))
            for _ in range(int(line[42:62]) if line[0] == "D" else 0):
                further = next(lines, "")
                first.parts.append(_scalar_in_text(further, listing.line))
    count = len(contents.stations) + len(contents.measurements)
    if len(head) > 6 and head[6].isdecimal() and count < int(head[6]) and not text.endswith("\n"):
        raise ValueError(count)
    return contents


def _scalar_in_text(line: str, place: int) -> Measurement:
    kind, ends = line[0], tuple(line[start : start + 20].strip() for start in (2, 22, 42))
    found = Measurement(place, kind, line[1] == "*", [ends], sigma=number(line[90:99]))
    if kind in ANGULAR and line[76:90].strip():
        if (angle := sexagesimal(line[76:90].strip())) is None:
            raise ValueError(line)
        found.value = angle
    else:
        found.value = unpacked(number(line[62:76])) if kind in ANGULAR else number(line[62:76])
    found.heights = number(line[99:106], 0.0), number(line[106:113], 0.0)
    return found


def _vectors_in_text(line: str, lines: Iterator[str], listing: Listing) -> Measurement:
    """Each vector has its triangle of the covariance, and then a block for each later vector."""
    kind, count = line[0], 1 if line[0] == "G" else int(line[42:62])
    found = _begun(listing, kind, line[1] == "*", count)
    found.scales = tuple(number(line[start : start + 10], 1.0) for start in range(62, 102, 10))
    found.frame, found.epoch = line[102:122].strip(), line[122:142].strip()
    found.form = line[22:42].strip() if kind == "Y" else "XYZ"
    for member in range(count):
        line = next(lines, "") if member else line
        if line[0] != kind:
            raise ValueError(line)
        found.ends.append(("", line[2:22].strip()) if kind == "Y" else (line[2:22].strip(), line[22:42].strip()))
        for later in range(member, count):
            for axis in range(3):
                row, width = next(lines, ""), axis + 1 if later == member else 3
                entries = [number(row[82 + 20 * place :][:20]) for place in range(width)]
                found.covariance[3 * member + axis, 3 * later : 3 * later + width] = entries
                found.covariance[3 * later : 3 * later + width, 3 * member + axis] = entries
                if later == member:
                    found.values[member, axis] = number(row[62:82])
    return found


def _begun(listing: Listing, kind: str, is_ignored: bool, count: int) -> Measurement:
    if not 0 < count < 10_000:
        raise ValueError(count)
    if count > 100:
        require_memory(listing.name, 3 * count, 6.0)
    return Measurement(listing.line, kind, is_ignored, [], np.zeros((count, 3)), covariance=np.zeros((3 * count,) * 2))


def _texts(element: Element) -> dict[str, str]:
    return {child.tag: child.text for child in element.children}


def _from_xml(root: Element, listing: Listing) -> Contents:
    contents = Contents(root.get("referenceframe"), root.get("epoch"))
    for element in root.children:
        listing.line, own = element.line, _texts(element)
        if element.tag == "DnaStation":
            place = _texts(list(element.find("StationCoord"))[:1][0])
            values = tuple(number(place[tag]) for tag in ("XAxis", "YAxis", "Height"))
            station = Station(
                element.line, own["Name"], own["Constraints"], own["Type"], values, place.get("HemisphereZone", "")
            )
            contents.stations.append(station)
        elif element.tag != "DnaMeasurement":
            listing.leave_unread(element.tag)
        elif own["Type"] in tuple(VECTORS):
            contents.measurements.append(_vectors_in_xml(element, own, listing))
        else:
            contents.measurements.append(first := _scalar_in_xml(element, own["Type"]))
            first.parts += [_scalar_in_xml(part, "D") for part in element.find("Directions")]
    return contents


def _scalar_in_xml(element: Element, kind: str) -> Measurement:
    own = _texts(element)
    ends = own.get("First", ""), own.get("Second", ""), own.get("Third") or own.get("Target", "")
    found = Measurement(element.line, kind, bool(own.get("Ignore")), [ends], sigma=number(own["StdDev"]))
    found.value = unpacked(number(own["Value"])) if kind in ANGULAR else number(own["Value"])
    found.heights = number(own.get("InstHeight", ""), 0.0), number(own.get("TargHeight", ""), 0.0)
    return found


def _vectors_in_xml(element: Element, own: dict[str, str], listing: Listing) -> Measurement:
    kind, members = own["Type"], [one for one in element.children if one.tag in ("GPSBaseline", "Clusterpoint")]
    found = _begun(listing, kind, bool(own.get("Ignore")), len(members))
    found.scales = tuple(number(own.get(tag, ""), 1.0) for tag in _SCALES)
    found.frame, found.epoch, found.form = own.get("ReferenceFrame", ""), own.get("Epoch", ""), own.get("Coords", "XYZ")
    firsts, seconds = ([one.text for one in element.children if one.tag == tag] for tag in ("First", "Second"))
    found.ends = [("", name) for name in firsts] if kind == "Y" else list(zip(firsts, seconds))
    if len(found.ends) != len(members):
        raise ValueError(kind)
    for place, member in enumerate(members):
        texts, rows = _texts(member), slice(3 * place, 3 * place + 3)
        found.values[place] = [number(texts[axis]) for axis in "XYZ"]
        found.covariance[rows, rows] = [
            [number(texts["Sigma" + "".join(sorted(one + other))]) for other in "XYZ"] for one in "XYZ"
        ]
        for later, block in enumerate(
            map(_texts, (one for one in member.children if one.tag.endswith("Covariance"))), place + 1
        ):
            entries = np.array([[number(block[f"m{row}{column}"]) for column in "123"] for row in "123"])
            found.covariance[rows, 3 * later : 3 * later + 3], found.covariance[3 * later : 3 * later + 3, rows] = (
                entries,
                entries.T,
            )
    return found
