"""An epoch: adjusted coordinates with their full covariance."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..common.findings import Finding
from ..common.log import HasFindings, Log, findings_of_epoch
from ..common.statistics import critical_value
from ..common.structured import Matrix, blocks_on
from .calibration import SharedError
from .data import Network
from .frame import Frame
from .lean import Lean, SparseInverse

_DATE_IN_NAME = re.compile(r"(?<!\d)((?:19|20)\d\d)([-_]?)(0[1-9]|1[0-2])\2(0[1-9]|[12]\d|3[01])(?!\d)")


@dataclass(frozen=True, eq=False)
class Residuals:
    """One entry for each observation used.

    `value` is adjusted minus observed, `w` Baarda's statistic and `bias_sigma` the sigma of an estimated gross error;
    the last two are NaN where nothing checks the observation. `share` adds up to vtpv. `level` is the outlier test's.
    """

    value: np.ndarray
    redundancy: np.ndarray
    w: np.ndarray
    bias_sigma: np.ndarray
    share: np.ndarray
    level: float

    @property
    def suspect(self) -> np.ndarray:
        return np.nan_to_num(self.w) ** 2 > critical_value(self.level, 1)


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Epoch(HasFindings):
    """The result of an adjustment, in metres. Make one with `adjust`, `epoch_from_points` or `read_epoch`.

    Attributes
    ----------
    name, date
        The file's name, and the day of the survey in ISO 8601 or None.
    ids, roles
        One for each point.
    local, frame
        The points in the working frame, also on axes that were given but not adjusted. Most callers want `coordinates`.
    axes, covariance
        `axes` marks the coordinates of the network. `covariance` is theirs, point by point, a priori, in m², and zero
        for fixed ones.
    kept
        The covariance as it is held: in full, as (points, 3, 3) if the points are not correlated, or in a lean form
        in a large series.
    vtpv, dof
        The sum of the squared residuals, each over its sigma, and the redundancy.
    defect, open_parameters
        The number of datum parameters that the adjustment had to choose, and the names of those that the observations
        leave open, whatever was fixed.
    network, residuals
        The observations used, if there were any.
    turn
        How the epoch was turned and scaled since its adjustment.
    shared_errors
        The errors of instruments, set-ups and targets that were part of the adjustment, with their estimates.
    only_occupied
        Without a network: the points that are known never to have been sighted.
    log
        What was assumed, left out or suspect; see `findings`.
    """

    name: str
    ids: tuple[str, ...]
    roles: tuple[str, ...]
    local: np.ndarray
    axes: np.ndarray
    kept: Any
    vtpv: float = 0.0
    dof: int = 0
    defect: int = 0
    open_parameters: tuple[str, ...] = ()
    frame: Frame = field(default_factory=Frame)
    network: Network | None = None
    residuals: Residuals | None = None
    log: Log = field(default_factory=Log)
    date: str | None = None
    turn: np.ndarray = field(default_factory=lambda: np.eye(3))
    shared_errors: tuple[SharedError, ...] = ()
    only_occupied: tuple[str, ...] = ()

    def __init__(
        self,
        name: str,
        ids: tuple[str, ...],
        roles: tuple[str, ...],
        local: np.ndarray,
        axes: np.ndarray,
        covariance: np.ndarray | None = None,
        vtpv: float = 0.0,
        dof: int = 0,
        defect: int = 0,
        open_parameters: tuple[str, ...] = (),
        frame: Frame | None = None,
        network: Network | None = None,
        residuals: Residuals | None = None,
        log: Log | None = None,
        date: str | None = None,
        turn: np.ndarray | None = None,
        shared_errors: tuple[SharedError, ...] = (),
        only_occupied: tuple[str, ...] = (),
        kept: np.ndarray | Lean | None = None,
    ) -> None:
        # Written out, so that `covariance` can be given here and yet need not be held in full.
        if covariance is None and kept is None:
            raise TypeError("Epoch needs a covariance.")
        vars(self).update(
            name=name,
            ids=ids,
            roles=roles,
            local=local,
            axes=axes,
            kept=kept if covariance is None else covariance,
            vtpv=vtpv,
            dof=dof,
            defect=defect,
            open_parameters=open_parameters,
            frame=frame or Frame(),
            network=network,
            residuals=residuals,
            log=Log() if log is None else log,
            date=date,
            turn=np.eye(3) if turn is None else turn,
            shared_errors=shared_errors,
            only_occupied=only_occupied,
        )

    @property
    def is_pointwise(self) -> bool:
        return not self.is_lean and self.kept.ndim == 3

    @property
    def is_lean(self) -> bool:
        return isinstance(self.kept, Lean)

    @property
    def covariance(self) -> np.ndarray:
        if self.is_lean or self.is_pointwise:
            return np.asarray(self.covariance_on(np.arange(len(self.ids)), self.axes))
        return self.kept

    def covariance_on(self, index: np.ndarray, axes: np.ndarray) -> Matrix:
        """That of some points' marked coordinates. It may be the epoch's own array, so do not change it."""
        if self.is_pointwise:
            return blocks_on(self.kept[index], axes)
        rows = self.columns[index][axes]
        if self.is_lean:
            return self.kept.square(rows)
        return self.kept if np.array_equal(rows, np.arange(len(self.kept))) else self.kept[np.ix_(rows, rows)]

    def columns_of_covariance(self, chosen: np.ndarray) -> np.ndarray:
        return self.kept.columns(chosen) if self.is_lean else self.covariance[:, chosen]

    def widened(self, root: np.ndarray) -> Epoch:
        """With `root @ root.T` added to its covariance."""
        return replace(self, kept=self.kept.widened(root) if self.is_lean else self.covariance + root @ root.T)

    def made_lean(self, inverse: SparseInverse | None = None) -> Epoch:
        """Without the `inverse`, the full covariance stays, but is no longer copied with each change."""
        if inverse is None and (self.is_pointwise or self.is_lean):
            return self
        blocks, none = np.nan_to_num(self.point_covariances), np.zeros((int(self.axes.sum()), 0))
        return replace(self, kept=Lean(inverse or self.kept, blocks, self.axes, none))

    def __repr__(self) -> str:
        return f"Epoch({self.name!r}, {len(self.ids)} points, vtpv={self.vtpv:.3f}, dof={self.dof})"

    @property
    def findings(self) -> tuple[Finding, ...]:
        return findings_of_epoch(self.log, self.name)

    @cached_property
    def sighted(self) -> np.ndarray:
        """The points that are more than the place of an instrument."""
        if self.network:
            return self.network.sighted
        return ~np.isin(self.ids, self.only_occupied) if self.only_occupied else np.ones(len(self.ids), bool)

    @cached_property
    def map_coordinates(self) -> np.ndarray:
        """x, y and height in the CRS and units of the input."""
        return self.frame.to_map(self.local)

    @cached_property
    def coordinates(self) -> np.ndarray:
        """East, north and up in metres: on the grid of a projected CRS, otherwise in the working frame."""
        projected = self.frame.crs is not None and self.frame.crs.kind == "projected" and not self.frame.on_grid
        return np.where(self.axes, self.frame.map_to_grid(self.map_coordinates) if projected else self.local, np.nan)

    @cached_property
    def columns(self) -> np.ndarray:
        """For each point and axis, its row in the covariance, or -1."""
        return number_coordinates(self.axes)

    @cached_property
    def point_covariances(self) -> np.ndarray:
        if self.is_lean or self.is_pointwise:
            blocks = self.kept.blocks if self.is_lean else self.kept
        else:
            blocks = self.kept[self.columns[:, :, None], self.columns[:, None, :]]
        return np.where(self.axes[:, :, None] & self.axes[:, None, :], blocks, np.nan)

    @property
    def sigmas(self) -> np.ndarray:
        return np.sqrt(np.maximum(np.einsum("nii->ni", self.point_covariances), 0.0))

    @property
    def variance_factor(self) -> float:
        return self.vtpv / self.dof if self.dof else float("nan")

    @property
    def observation_count(self) -> int:
        return len(self.network.observations) if self.network else int(self.axes.sum()) + self.dof


def number_coordinates(axes: np.ndarray) -> np.ndarray:
    return np.where(axes, np.cumsum(axes).reshape(axes.shape) - 1, -1)


def date_in_name(name: str) -> str:
    """In ISO 8601, or empty."""
    match = _DATE_IN_NAME.search(name)
    return f"{match[1]}-{match[3]}-{match[4]}" if match else ""
