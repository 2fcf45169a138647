"""A network: points and observations, held as columns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ..common.findings import Finding
from ..common.language import tr
from ..common.log import HasFindings, Log, findings_of_epoch
from .calibration import Calibration
from .frame import Frame
from .instrument import Instrument
from .kinds import CONTROL, KINDS, POSITION, Kind

AXES = ("east", "north", "up")
ROLES = REFERENCE, OBJECT, STATION, IGNORED = "reference", "object", "station", "ignored"
UNCOMPARED = (STATION, IGNORED)


@dataclass(frozen=True, eq=False)
class Points:
    """`coordinates` are in the working frame, NaN where not given. `fixed` and `datum` mark single coordinates.

    `listed` marks the points that a user gave coordinates: in a table, or as fixed or datum points.
    """

    ids: tuple[str, ...]
    roles: tuple[str, ...]
    coordinates: np.ndarray
    fixed: np.ndarray
    datum: np.ndarray
    listed: np.ndarray

    def select(self, indices: np.ndarray) -> Points:
        return Points(
            tuple(self.ids[index] for index in indices),
            tuple(self.roles[index] for index in indices),
            self.coordinates[indices],
            self.fixed[indices],
            self.datum[indices],
            self.listed[indices],
        )


@dataclass(frozen=True, eq=False)
class Observations:
    """One row a scalar observation; a baseline or a position takes one row for each axis.

    `origin`, `target` and `backsight` index the points, with -1 for none. `set` numbers the rows that belong
    together: the directions with one orientation, or the components of one vector. `correlation` holds the
    correlations between rows, with an empty diagonal. `line` is the row or line in the user's file.
    `setup` tells the set-ups on one station apart. `face` is that of an angle before it was turned to face one, or 0.
    """

    kind: np.ndarray
    origin: np.ndarray
    target: np.ndarray
    backsight: np.ndarray
    axis: np.ndarray
    set: np.ndarray
    line: np.ndarray
    value: np.ndarray
    sigma: np.ndarray
    from_height: np.ndarray
    to_height: np.ndarray
    group: np.ndarray
    correlation: sparse.csr_matrix
    setup: np.ndarray
    face: np.ndarray

    def __len__(self) -> int:
        return len(self.kind)

    def select(self, rows: np.ndarray) -> Observations:
        columns = {column.name: getattr(self, column.name)[rows] for column in fields(self)}
        return Observations(**{**columns, "correlation": columns["correlation"][:, rows]})

    def of(self, *kinds: Kind) -> np.ndarray:
        return np.isin(self.kind, [kind.code for kind in kinds])

    def having(self, quality: str) -> np.ndarray:
        """The rows whose kind has a quality such as `angular`."""
        return np.array([getattr(kind, quality) for kind in KINDS])[self.kind]

    def joined(self, other: Observations) -> Observations:
        names = [column.name for column in fields(self) if column.name != "correlation"]
        columns = {name: np.concatenate([getattr(self, name), getattr(other, name)]) for name in names}
        return Observations(correlation=sparse.block_diag([self.correlation, other.correlation], "csr"), **columns)

    @cached_property
    def ends(self) -> np.ndarray:
        return np.column_stack([self.origin, self.target, self.backsight])

    @cached_property
    def uses(self) -> np.ndarray:
        """For each row, the axes of its points that it depends on."""
        plan = self.having("plan") | (self.axis == 0) | (self.axis == 1)
        return np.column_stack([plan, plan, self.having("height") | (self.axis == 2)])

    def touching(self, coordinates: np.ndarray) -> np.ndarray:
        """The rows that depend on any of the marked coordinates (points, 3)."""
        marked = np.vstack([coordinates, np.zeros(3, bool)])
        return (marked[self.ends].any(axis=1) & self.uses).any(axis=1)


@dataclass(frozen=True, eq=False)
class Network(HasFindings):
    """One epoch's survey before its adjustment, in metres and radians. Make one with `read_network`.

    Attributes
    ----------
    name, date
        The file's name, and the day of the survey in ISO 8601 or None.
    points, observations
        Held as columns. `numbering` says what an observation's `line` counts: a row, a line or a feature.
    frame
        How the working coordinates relate to the CRS, and the observations to the Earth.
    instrument
        Gives the sigmas that are NaN, once the sights' lengths are known.
    planned
        The values are placeholders.
    calibration
        The errors that several observations share.
    prisms
        Each target with a prism constant, in metres, that its distances hold, where the file says so.
    passed_over
        Numbered points that a level met only once, and that may be turning points.
    unlisted
        The points that the user's point table lacks.
    log
        What reading assumed or left out; see `findings`.
    """

    name: str
    points: Points
    observations: Observations
    frame: Frame = field(default_factory=Frame)
    log: Log = field(default_factory=Log)
    numbering: str = "row"
    instrument: Instrument = field(default_factory=Instrument)
    date: str | None = None
    planned: bool = False
    calibration: Calibration = field(default_factory=Calibration)
    prisms: tuple[tuple[str, float], ...] = ()
    passed_over: tuple[str, ...] = ()
    unlisted: tuple[str, ...] = ()

    @property
    def findings(self) -> tuple[Finding, ...]:
        return findings_of_epoch(self.log, self.name)

    @cached_property
    def axes(self) -> np.ndarray:
        """The coordinates (points, 3) that some observation depends on."""
        axes = np.zeros((len(self.points.ids) + 1, 3), bool)
        for axis in range(3):
            axes[self.observations.ends[self.observations.uses[:, axis]], axis] = True
        return axes[:-1]

    @cached_property
    def sighted(self) -> np.ndarray:
        """The points that are more than the place of an instrument."""
        observations = self.observations
        target = np.zeros(len(self.points.ids) + 1, bool)
        target[observations.ends[:, 1:]] = True
        target[observations.origin[~observations.having("from_instrument")]] = True
        return target[:-1]

    @cached_property
    def roles(self) -> tuple[str, ...]:
        """The given roles. A point without one that is neither listed nor ever a target is a free station.

        A tape has no station, so that needs an angle.
        """
        turned = np.isin(range(len(self.points.ids)), self.observations.origin[self.observations.having("angular")])
        marked = self.sighted | self.points.listed | (~turned & self.axes.any(axis=1))
        return tuple(role or ("" if mark else STATION) for role, mark in zip(self.points.roles, marked))

    def keep(self, rows: np.ndarray) -> Network:
        """The network of these observations, without the points that they do not name."""
        observations = self.observations.select(rows)
        used = np.unique(observations.ends[observations.ends >= 0])
        renumbered = np.full(len(self.points.ids) + 1, -1)
        renumbered[used] = np.arange(len(used))
        origin, target, backsight = renumbered[observations.ends].T
        observations = replace(observations, origin=origin, target=target, backsight=backsight)
        return replace(self, points=self.points.select(used), observations=observations)

    def quietly(self) -> Network:
        """The same network with a log of its own, for a trial that users need not hear of."""
        return replace(self, log=Log())

    def placed_at(self, coordinates: np.ndarray) -> Network:
        return replace(self, points=replace(self.points, coordinates=coordinates))

    def with_sigmas_times(self, factors: Mapping[str, float]) -> Network:
        """By group."""
        sigmas = self.observations.sigma * [factors.get(group, 1.0) for group in self.observations.group]
        return replace(self, observations=replace(self.observations, sigma=sigmas))

    def in_frame(self, frame: Frame) -> Network:
        """The same network with its coordinates in another frame on the Earth."""
        observations = self.observations
        values = observations.value.copy()
        rows = np.flatnonzero(observations.of(POSITION, CONTROL) & (observations.axis < 2))
        if len(rows):
            _, vector = np.unique(observations.set[rows], return_inverse=True)
            positions = np.zeros((vector.max() + 1, 3))
            positions[vector] = self.points.coordinates[observations.target[rows]]
            positions[vector, observations.axis[rows]] = values[rows]
            values[rows] = frame.take_over(self.frame, positions)[vector, observations.axis[rows]]
        moved = self.placed_at(frame.take_over(self.frame, self.points.coordinates))
        return replace(moved, frame=frame, observations=replace(observations, value=values))

    def label(self, row: int) -> str:
        """An observation as users know it, such as `distance P3-P7`."""
        observations = self.observations
        kind = KINDS[observations.kind[row]]
        names = [self.points.ids[end] for end in observations.ends[row, [0, 2, 1]] if end >= 0]
        axis = ("XYZ" if kind.name == "geocentric" else AXES)[observations.axis[row]] if kind.component else ""
        return f"{kind.name} {'-'.join(names)} {axis}".strip()

    def ids_in(self, rows: np.ndarray, *, origins: bool = False) -> list[str]:
        """The points that these observations name, or only start from."""
        ends = self.observations.ends[rows, : 1 if origins else 3]
        return [self.points.ids[end] for end in np.unique(ends[ends >= 0])]

    def place(self, row: int) -> str:
        return place_in(self.name, int(self.observations.line[row]), self.numbering)


def place_in(name: str, number: int, numbering: str = "row") -> str:
    if numbering == "line":
        return tr("{file}, line {number}", file=name, number=number)
    if numbering == "feature":
        return tr("{file}, feature {number}", file=name, number=number)
    return tr("{file}, row {number}", file=name, number=number)


def axis_word(axis: int) -> str:
    return (tr("East"), tr("North"), tr("Up"))[axis]
