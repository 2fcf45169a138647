"""What a total station or a level recorded, as tables. Faces, rounds and bad readings are handled here."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from statistics import fmean, median

import numpy as np

from ...common.language import tr
from ...common.log import Log
from ...network.data import place_in
from ...network.instrument import Instrument
from ...network.kinds import KIND_BY_NAME
from ...network.units import GON, MILLIGON, small_unit
from ..levelling import Step, join_steps
from ..orientation import CLEAR_JUMP, is_turned
from ..tables.table import Table
from . import fellows

_HEADER = ["type", "from", "to", "value", "set", "from_height", "to_height", "length", "setup"]
_VECTOR_HEADER = ["dx", "dy", "dz", *(f"cov_{pair} [m2]" for pair in ("ee", "nn", "uu", "en", "eu", "nu"))]
_POINTING = 3e-4  # metres across a sight
_AXIS_ERROR = 20 * MILLIGON  # between two faces, where too few sights show it


@dataclass(frozen=True)
class FieldBook:
    """`spreads` has, for each observation, the count of its readings and their standard deviation in mm or mgon."""

    observations: Table
    points: Table | None
    spreads: list[tuple[int, float]]
    instrument: Instrument | None = None
    date: str | None = None


@dataclass(frozen=True)
class Shot:
    """One record of a total station, in metres and radians, in either face. NaN is what was not measured.

    The distances hold the `prism` constant and the atmospheric correction. `circle` changes when it is set anew.
    """

    line: int
    setup: int
    station: str
    target: str
    station_height: float
    target_height: float
    direction: float = math.nan
    zenith: float = math.nan
    slope: float = math.nan
    level: float = math.nan
    rise: float = math.nan
    circle: int = 0
    prism: float = math.nan
    time: datetime | None = None


@dataclass(frozen=True)
class Baseline:
    """A geocentric GNSS vector between two antennas, in metres. `covariance` is xx, yy, zz, xy, xz and yz."""

    line: int
    start: str
    end: str
    heights: tuple[float, float]
    vector: Sequence[float]
    covariance: Sequence[float]


@dataclass
class _Series:
    """The readings of one kind to one target in one set, already brought to face one."""

    kind: str
    number: int
    shots: list[Shot] = field(default_factory=list)
    values: list[float] = field(default_factory=list)
    faces: list[int] = field(default_factory=list)

    def in_face(self, face: int, kept: Sequence[bool] | None = None) -> list[float]:
        chosen = zip(self.values, self.faces, kept or [True] * len(self.values))
        return [value for value, own, keep in chosen if own == face and keep]


@dataclass(frozen=True)
class _Entry:
    line: int
    row: list
    spread: tuple[int, float]


def field_book(
    name: str,
    shots: Sequence[Shot],
    steps: Sequence[Step],
    places: Mapping[str, tuple[int, list[float]]],
    marks: Collection[str],
    instrument: Instrument,
    log: Log,
    baselines: Sequence[Baseline] = (),
) -> FieldBook:
    entries = list(_averaged(name, _series(name, shots, log), instrument, log))
    _tell_spreads(name, entries, log)
    joined, turning, passed_over = join_steps(name, "line", steps, marks, log)
    for step in joined:
        rows = [["dh", step.start, step.end, rise, None, None, None, step.length or None, None] for rise in step.rises]
        entries += [_Entry(step.line, row, step.spread) for row in rows]
    header = _HEADER
    if baselines:
        header, none = _HEADER + _VECTOR_HEADER, [None] * len(_VECTOR_HEADER)
        entries = [replace(entry, row=entry.row + none) for entry in entries]
        for one in baselines:
            row = ["baseline", one.start, one.end, None, None, *one.heights, None, None, *one.vector, *one.covariance]
            entries.append(_Entry(one.line, row, (1, math.nan)))
    observed = {end: entry.line for entry in reversed(entries) for end in entry.row[1:3]}
    renamed = {end for step in steps for end in (step.start, step.end)} - set(observed)
    places = {point: place for point, place in places.items() if point not in renamed}
    for entry in entries:
        for end in entry.row[1:3]:
            places.setdefault(end, (entry.line, [math.nan] * 3))
    points = places_table(name, places)
    prisms = tuple(
        dict.fromkeys(
            (shot.target, shot.prism) for shot in shots if math.isfinite(shot.prism + np.fmax(shot.slope, shot.level))
        )
    )
    rows, lines = [entry.row for entry in entries], [entry.line for entry in entries]
    observations = Table(
        name,
        header,
        rows,
        lines,
        "line",
        log=log,
        turning_points=frozenset(turning),
        passed_over=passed_over,
        prisms=prisms,
    )
    return FieldBook(observations, points if places else None, [entry.spread for entry in entries])


def places_table(name: str, places: Mapping[str, tuple[int, list[float]]]) -> Table:
    rows = [[point, *(None if math.isnan(value) else value for value in at)] for point, (_, at) in places.items()]
    return Table(name, ["id", "east [m]", "north [m]", "up [m]"], rows, [line for line, _ in places.values()], "line")


def _series(name: str, shots: Sequence[Shot], log: Log) -> list[_Series]:
    found: dict[tuple, _Series] = {}
    number, setup = 0, (-1, -1)
    first: dict = {}
    for position, shot in enumerate(shots):
        if (shot.setup, shot.circle) != setup:
            number, setup, first = number + 1, (shot.setup, shot.circle), {}
        face, direction = int(shot.zenith > math.pi), shot.direction
        if math.isfinite(direction):
            turn = direction - first.get(shot.target, direction - face * math.pi)
            face = int(abs(math.remainder(turn, 2 * math.pi)) > math.pi / 2) if math.isnan(shot.zenith) else face
            turn = math.remainder(turn - face * math.pi, 2 * math.pi)
            later = _directions(map(shots.__getitem__, range(position + 1, len(shots))), setup)
            if abs(turn) > CLEAR_JUMP and is_turned(shot.target, turn, later, first, _period(shot)) is not False:
                text = tr("the direction to {id} jumps, so a new set begins here.", id=shot.target)
                log.add("new_set", f"{place_in(name, shot.line, 'line')}: {text}", [shot.station, shot.target])
                number, first, turn = number + 1, {}, 0.0
            direction = first.setdefault(shot.target, direction - face * math.pi) + turn
        values = {"direction": direction, "zenith": 2 * math.pi - shot.zenith if face else shot.zenith}
        values.update({"slope": shot.slope} if math.isfinite(shot.slope) else {"distance": shot.level})
        if math.isnan(shot.zenith) and math.isfinite(shot.level):
            values = {"direction": direction, "distance": shot.level, "dh": shot.rise}
        for kind, value in values.items():
            if math.isfinite(value):
                key = number, shot.target, shot.station_height, shot.target_height, kind
                series = found.setdefault(key, _Series(kind, number))
                series.shots.append(shot)
                series.values.append(value)
                series.faces.append(face)
    sights = {key: place for place, key in enumerate(dict.fromkeys(key[:4] for key in found))}
    return [found[key] for key in sorted(found, key=lambda key: sights[key[:4]])]


def _period(shot: Shot) -> float:
    """Without a zenith angle, half a turn is a change of face."""
    return math.pi if math.isnan(shot.zenith) else 2 * math.pi


def _directions(shots: Iterator[Shot], setup: tuple[int, int]) -> Iterator[tuple[str, float]]:
    for shot in shots:
        if (shot.setup, shot.circle) != setup:
            return
        if math.isfinite(shot.direction):
            yield shot.target, shot.direction - (shot.zenith > math.pi) * math.pi


def _averaged(name: str, everything: list[_Series], instrument: Instrument, log: Log) -> Iterator[_Entry]:
    """Each face is averaged first, so that the instrument's axis errors cancel however many readings each has."""
    gaps: dict[str, list[float]] = defaultdict(list)
    for series in everything:
        if len(set(series.faces)) == 2:
            gaps[series.kind].append(median(series.in_face(0)) - median(series.in_face(1)))
    halves = {kind: median(own) / 2 for kind, own in gaps.items() if len(own) > 2}

    def levelled(series: _Series) -> list[float]:
        half = halves.get(series.kind, 0.0) if len(set(series.faces)) == 2 else 0.0
        return [value + (half if face else -half) for value, face in zip(series.values, series.faces)]

    kinds = {series.kind for series in everything}
    scatter = {kind: fellows.scatter_of(levelled(one) for one in everything if one.kind == kind) for kind in kinds}
    for series in everything:
        values, angular = levelled(series), KIND_BY_NAME[series.kind].angular
        far: list[bool] | None = [False]
        if len(values) > 1:
            limit = fellows.tolerance(_sigma(series, instrument), scatter[series.kind])
            far = fellows.strays(values, limit + _AXIS_ERROR * (angular and series.kind not in halves))
        if far is None or any(far):
            _tell_strays(name, series, values, far, log)
        if far is None:
            yield from (_entry(series, shot, value, [value]) for shot, value in zip(series.shots, values))
            continue
        kept = [not stray for stray in far]
        faces = [fmean(own) for face in (0, 1) if (own := series.in_face(face, kept))]
        mean = fmean(faces if len(faces) == 2 else [value for value, keep in zip(values, kept) if keep])
        yield _entry(series, series.shots[0], mean, series.in_face(0, kept) + series.in_face(1, kept))


def _sigma(series: _Series, instrument: Instrument) -> float:
    shot = series.shots[0]
    length = next((value for value in (shot.slope, shot.level) if math.isfinite(value)), 100.0)
    kind = KIND_BY_NAME["slope" if series.kind == "dh" else series.kind]
    sigma = float(instrument.sigmas(kind, np.array([length]), np.zeros(1))[0])
    if not kind.angular:
        return sigma
    steepness = max(abs(math.sin(shot.zenith)), 0.01) if series.kind == "direction" and shot.zenith >= 0 else 1.0
    return math.hypot(sigma, _POINTING / length) / steepness


def _entry(series: _Series, shot: Shot, value: float, readings: list[float]) -> _Entry:
    kind, angular = series.kind, KIND_BY_NAME[series.kind].angular
    heights = (shot.station_height, shot.target_height) if kind in ("slope", "zenith") else (None, None)
    row = [kind, shot.station, shot.target, value / GON % 400 if angular else value, series.number, *heights]
    spread = float(np.std(readings, ddof=1)) / small_unit(angular)[1] if len(readings) > 1 else math.nan
    return _Entry(shot.line, [*row, shot.level if kind == "dh" else None, shot.setup], (len(readings), spread))


def _tell_strays(name: str, series: _Series, values: list[float], far: list[bool] | None, log: Log) -> None:
    ends = [series.shots[0].station, series.shots[0].target]
    label, unit = f"{series.kind} {'-'.join(ends)}", small_unit(KIND_BY_NAME[series.kind].angular)
    fellows.tell(name, label, ends, [shot.line for shot in series.shots], values, far, unit, log)


def _tell_spreads(name: str, entries: list[_Entry], log: Log) -> None:
    for kind in dict.fromkeys(entry.row[0] for entry in entries):
        if repeated := [entry for entry in entries if entry.row[0] == kind and entry.spread[0] > 1]:
            worst = max(repeated, key=lambda entry: entry.spread[1])
            text = tr(
                "{file}: {count} sights of the kind {kind} were averaged. Their readings spread by {typical:.2f} "
                "{unit} typically, and by {largest:.2f} {unit} at {origin}-{target}.",
                file=name,
                count=len(repeated),
                kind=kind,
                typical=median(entry.spread[1] for entry in repeated),
                largest=worst.spread[1],
                unit=small_unit(KIND_BY_NAME[kind].angular)[0],
                origin=worst.row[1],
                target=worst.row[2],
            )
            log.add("readings_averaged", text)
