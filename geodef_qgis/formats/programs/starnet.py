"""STAR*NET's data files: a code and its fields on each line. Options that begin with a dot hold until changed."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...common.errors import explained_by
from ...common.language import tr
from ...common.log import Log
from ...network import kinds
from ...network.data import Network
from ...network.instrument import Instrument
from ...network.units import ARCSECOND, MILLIGON
from ..builder import Reading
from ..options import ReadOptions
from ..tables.table import Table
from ..text import FilePath, read_text
from .listing import Listing, Vectors
from .starnet_options import Options

_CODES = "C|CH|P|PH|E|EH|A|D|V|DV|B|M|BM|SS|TB|T|TE|DB|DN|DM|DE|L|G[0-4]"
_LINE = re.compile(rf"\.\w|(?:{_CODES})(?:\s|$)", re.IGNORECASE)
_SURE_SIGN = re.compile(r"\.[A-Z23]|[A-Z]+1?\s+\w[^\s-]*-\w.*\s|DB\s|[CE]\s.*!", re.IGNORECASE)
# For each code: how many points it names, and what it holds. A vertical is there only in three dimensions.
_SIGHTS = {
    "A": (3, "angle"),
    "D": (2, "distance"),
    "V": (2, "vertical"),
    "DV": (2, "distance vertical"),
    "B": (2, "bearing"),
    "M": (3, "angle distance vertical?"),
    "SS": (3, "angle distance vertical?"),
    "BM": (2, "bearing distance vertical?"),
}
_FIXED, _FREE, _DEFAULT, _MISSING = "!", "*", "&", "?"
_FIXED_ANGLE, _FIXED_LENGTH = 0.01 * ARCSECOND, 1e-5  # the sigmas that stand for an observation held fixed
_POINT_HEADER = ["id", "east [m]", "north [m]", "up [m]", "fixed", "se [m]", "sn [m]", "su [m]"]


def is_starnet(head: str) -> bool:
    lines = [line for _, line in _lines(head)]
    known = sum(bool(_LINE.match(line)) for line in lines)
    return known > 0.8 * len(lines) and any(map(_SURE_SIGN.match, lines))


def _lines(text: str) -> Iterator[tuple[int, str]]:
    """Without comments and descriptions. A backslash joins the next line."""
    begun: list[str] = []
    for number, line in enumerate(text.split("\n"), 1):
        begun.append(re.split(r"#|(?:^|[\s,])['\"]", line, maxsplit=1)[0].strip())
        if not begun[-1].endswith("\\"):
            if whole := " ".join(part.rstrip("\\") for part in begun).strip():
                yield number, whole
            begun = []


class _Reader:
    def __init__(self, listing: Listing, options: Options, instrument: Instrument) -> None:
        self.listing, self.options, self.instrument = listing, options, instrument
        self.points: dict[str, tuple[int, list]] = {}
        self.station, self.set = "", 0
        self.back = ""
        self.leg: tuple[int, list[str]] | None = None  # of a traverse, until the next line names its end
        self.vector: list[list[str]] = []

    def read(self, code: str, fields: list[str]) -> None:
        if code in ("C", "CH", "E", "EH"):
            self._point(fields[0], re.findall(r"[!*&]|[^\s!*&]+", " ".join(fields[1:])), code[0] == "E")
        elif code == "SS" and len(fields[0].split(self.options.separator)) == 2:
            self._sight(self._ends(fields[0], 2), _SIGHTS["BM"][1], fields[1:])
        elif code in _SIGHTS:
            self._sight(self._ends(fields[0], _SIGHTS[code][0]), _SIGHTS[code][1], fields[1:])
        elif code == "L":
            self._levelling(self._ends(fields[0], 2), fields[1:])
        elif code in ("DB", "DE"):
            self.station, self.set = fields[0] if code == "DB" else "", self.set + 1
        elif code in ("DN", "DM"):
            holds = "direction" if code == "DN" else "direction distance vertical?"
            self._sight([self.station, "", fields[0]], holds, fields[1:])
        elif code in ("TB", "T", "TE"):
            self._traverse(code, fields)
        elif code in ("G1", "G2", "G3"):
            self.vector = [*self.vector, fields] if code != "G1" else [fields]
            if code == "G3":
                self._baseline(*self.vector)
        elif code != "G0":  # the name of a vector
            self.listing.leave_unread(code)

    def _ends(self, text: str, count: int) -> list[str]:
        """The station, the backsight and the target."""
        names = text.split(self.options.separator)
        if len(names) != count or not all(names):
            raise ValueError(text)
        if count == 2:
            return [names[0], "", names[1]]
        return names if self.options.station_first else [names[1], names[0], names[2]]

    def _point(self, name: str, words: list[str], only_height: bool) -> None:
        numbers = next((place for place, word in enumerate(words) if word in "!*&"), len(words))
        count = 1 if only_height else numbers if numbers < 4 else 2 if len(words) == 4 else 3
        axes = {1: [2], 2: self.options.plan_axes, 3: [*self.options.plan_axes, 2]}[count]
        row = self.points.setdefault(name, (self.listing.line, [name, None, None, None, "", None, None, None]))[1]
        for axis, word, sigma in zip(axes, words, [*words[count:], _FREE, _FREE, _FREE]):
            row[1 + axis] = self.options.length(word)
            if sigma not in (_FREE, _DEFAULT):
                row[4] += ("east ", "north ", "up ")[axis] * (("east", "north", "up")[axis] not in row[4])
                row[5 + axis] = None if sigma == _FIXED else self.options.length(sigma)

    def _sight(self, ends: list[str], holds: str, fields: list[str]) -> None:
        options, heights = self.options, (0.0, 0.0)
        if fields and "/" in fields[-1]:
            instrument, target = map(options.length, fields.pop().split("/"))
            heights = instrument, target
        names = [name.rstrip("?") for name in holds.split() if options.is_spatial or not name.endswith("?")]
        values, sigmas = fields[: len(names)], re.findall(r"[!*&]|[^\s!*&]+", " ".join(fields[len(names) :]))
        if len(values) < len(names) or len(sigmas) > len(names):
            raise ValueError(holds)
        for name, value, sigma in zip(names, values, [*sigmas, *_DEFAULT * 3]):
            if sigma == _FREE:
                self.listing.leave_out(tr("marked as free, or to be ignored"))
            elif value != _MISSING:
                self._add(ends, name, value, sigma, heights)

    def _add(self, ends: list[str], name: str, text: str, sigma_text: str, heights: tuple[float, float]) -> None:
        options, is_sloping = self.options, self.options.is_spatial and not self.options.by_height_differences
        kind = {
            "angle": kinds.ANGLE,
            "direction": kinds.DIRECTION,
            "bearing": kinds.AZIMUTH,
            "distance": kinds.SLOPE if is_sloping else kinds.DISTANCE,
            "vertical": kinds.DH if options.by_height_differences else kinds.ZENITH,
        }[name]
        value = (
            options.angle(text) if kind.angular else options.length(text) * (options.scale if name == "distance" else 1)
        )
        if sigma_text in (_FIXED, _DEFAULT):
            sigma = math.nan if sigma_text == _DEFAULT else _FIXED_ANGLE if kind.angular else _FIXED_LENGTH
        else:
            sigma = options.number(sigma_text) * (
                (MILLIGON if options.in_gon else ARCSECOND) if kind.angular else options.unit
            )
        reading = Reading(kind, ends[0], ends[2], value, sigma, self.listing.line)
        reading.backsight = ends[1] if kind is kinds.ANGLE else ""
        reading.set = (self.station, self.set) if kind is kinds.DIRECTION else None
        if kind in (kinds.SLOPE, kinds.ZENITH, kinds.DH):
            reading.from_height, reading.to_height = heights
        if kind is kinds.DH and math.isnan(sigma):
            reading.sigma = self.listing.default_sigma(
                self.instrument.distance_mm / 1000 + 100 * self.instrument.zenith_mgon * MILLIGON
            )
        self.listing.add(reading)

    def _levelling(self, ends: list[str], fields: list[str]) -> None:
        rise, length, sigma = [*fields, _MISSING, _DEFAULT][:3] if len(fields) != 2 else [*fields, _DEFAULT]
        length, sigma = (_MISSING, length) if length in (_FIXED, _FREE, _DEFAULT) else (length, sigma)
        if sigma == _FREE:
            self.listing.leave_out(tr("marked as free, or to be ignored"))
            return
        if sigma == _DEFAULT:
            metres = 1000.0 if length == _MISSING else self.options.length(length)
            size = self.listing.default_sigma(
                float(self.instrument.sigmas(kinds.DH, np.array([metres]), np.zeros(1))[0])
            )
        else:
            size = _FIXED_LENGTH if sigma == _FIXED else self.options.length(sigma)
        self.listing.add(Reading(kinds.DH, ends[0], ends[2], self.options.length(rise), size, self.listing.line))

    def _traverse(self, code: str, fields: list[str]) -> None:
        """Each line has a station, its angle from the station before, and its sight to the next."""
        if code == "TB":
            self.back, self.leg = fields[0], None
            return
        here = self.listing.line
        if self.leg is not None:
            self.listing.line, (station, *readings) = self.leg
            self._turn(station, fields[0], "distance vertical?", readings)
            self.listing.line, self.back = here, station
        self.leg = (here, fields) if code == "T" else None
        if code == "TE" and len(fields) > 2 and self.options.is_bearing(fields[2]):
            # An angle onto a bearing says where the last leg points.
            back = self.options.angle(fields[2]) - self.options.angle(fields[1])
            self.listing.add(Reading(kinds.AZIMUTH, fields[0], self.back, back % (2 * math.pi), math.nan, here))
        elif code == "TE" and len(fields) > 2:
            self._sight([fields[0], self.back, fields[2]], "angle", [fields[1], *fields[3:]])

    def _turn(self, station: str, target: str, holds: str, readings: list[str]) -> None:
        if not self.options.is_bearing(self.back):
            self._sight([station, self.back, target], f"angle {holds}", readings)
            return
        count = len(self.listing.readings)
        self._sight([station, "", target], f"bearing {holds}", readings)
        for reading in self.listing.readings[count : count + 1]:
            reading.value += self.options.angle(self.back) * (reading.kind is kinds.AZIMUTH)

    def _baseline(self, vector: list[str], spreads: list[str], pairs: list[str]) -> None:
        """Geocentric and in metres, whatever the units of the rest."""
        (start, _, end), number = self._ends(vector[0], 2), self.options.number
        diagonal, (xy, xz, yz) = np.array(list(map(number, spreads[:3]))), map(number, pairs[:3])
        covariance = np.array([[0, xy, xz], [xy, 0, yz], [xz, yz, 0]])
        if self.options.by_covariances:
            covariance += np.diag(diagonal)
        else:
            covariance = (covariance + np.eye(3)) * np.outer(diagonal, diagonal)
        x, y, z = map(number, vector[1:4])
        covariance *= self.options.vector_factor**2
        self.listing.vectors.append(Vectors(self.listing.line, [(start, end)], np.array([[x, y, z]]), covariance))


def read_starnet(path: FilePath, points: Table | None, read_options: ReadOptions) -> Network:
    with explained_by(Log()) as log:
        listing = Listing(Path(path).name, "STAR*NET", log)
        lines = list(_lines(read_text(path, log, read_options.encoding)))
        options = Options(listing, read_options, [line for _, line in lines])
        reader = _Reader(listing, options, read_options.instrument or Instrument())
        for listing.line, line in lines:
            read_options.progress()
            code, *fields = (
                line.upper().replace(",", " ").split() if line[0] == "." else line.replace(",", " ").split() or [line]
            )
            with listing.noticing_damage():
                if code[0] == ".":
                    options.take(code[1:], fields)
                elif options.reads_data:
                    reader.read(code.upper(), fields)
                else:
                    listing.leave_out(tr("marked as free, or to be ignored"))
        if reader.leg is not None:
            listing.line = reader.leg[0]
            listing.leave_out(tr("cut short or garbled"))
        options.tell(any(row[1] is not None for _, row in reader.points.values()))
        lines_and_rows = reader.points.values()
        own = Table(
            listing.name,
            _POINT_HEADER,
            [row for _, row in lines_and_rows],
            [line for line, _ in lines_and_rows],
            "line",
        )
        return listing.network(own if own.rows else None, points, replace(read_options, length_unit="m"))
