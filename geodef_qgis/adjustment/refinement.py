"""An adjustment that is repeated while rows are left out, sigmas are changed, or shared errors are added."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import sparse

from ..common import thresholds
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.log import Log
from ..common.progress import Progress
from ..network import kinds
from ..network.calibration import STATION_TILTS, SharedError
from ..network.data import Network
from ..network.epoch import Epoch
from ..network.lean import SparseInverse
from ..network.motions import PARAMETERS, TILTS
from ..network.units import small_unit
from .first_solution import first_solution
from .quality.influence import Influence
from .quality.model_findings import describe_model
from .quality.residuals import residuals_of
from .quality.verdicts import warn_of_quality
from .solver import NoConvergenceError, Solution, solve

_INSEPARABLE = 1e-4


@dataclass(frozen=True)
class Removal:
    """The estimated error of a row that was left out, and the rows that could nearly as well be the wrong one.

    `twins` says that no residual can tell some of those from it.
    """

    error: float
    sigma: float
    rivals: tuple[int, ...] = ()
    twins: bool = False


class Refinement:
    """`network` keeps every row, so that rows keep their numbers and can come back. `rows` are those in the epoch."""

    def __init__(self, epoch: Epoch, progress: Progress, undetermined: Sequence[SharedError] = ()) -> None:
        if epoch.network is None or epoch.residuals is None:
            raise ValueError("an epoch without observations cannot be refined")
        self.epoch, self.residuals, self.undetermined = epoch, epoch.residuals, undetermined
        self.network = self.used = epoch.network
        self.rows, self.progress = np.arange(len(self.network.observations)), progress.part(1.0, 1.0)
        self.removed: dict[int, Removal] = {}
        self._influence: Influence | None = None
        self._inverse: Callable[[], SparseInverse] | None = None
        self._is_finished = True  # an epoch that comes from outside has its findings, until it is adjusted again

    @classmethod
    def of(
        cls,
        network: Network,
        level: float,
        remove_wild: bool,
        progress: Progress,
        to_compare: bool = False,
        raised: Mapping[str, float] | None = None,
    ) -> Refinement:
        solution, wild = first_solution(network, remove_wild, progress.part(0.0, 0.5), to_compare, raised)
        self = cls(_epoch_of(solution, level, progress.part(0.5, 1.0)), progress, solution.undetermined)
        self._is_finished, self._inverse = False, solution.sparse_inverse()
        if wild is not None:
            values = self.network.observations.value.copy()
            values[wild.rows] += wild.errors
            for row, error in zip(wild.rows.tolist(), wild.errors.tolist()):
                self._remove_repaired(row, error)
            self.network = replace(self.network, observations=replace(self.network.observations, value=values))
        return self

    def _remove_repaired(self, row: int, error: float) -> None:
        (place,) = np.flatnonzero(self.rows == row).tolist() or [-1]
        if place >= 0 and np.isfinite(self.residuals.w[place]):
            self.remove([place], [error - self.residuals.w[place] * self.residuals.bias_sigma[place]])
            self.adjust()
        elif place >= 0:
            # Nothing is left to check it, so its points stand where the robust fit happened to leave them.
            text = tr(
                "{place}: the {label} contradicts the other observations of its points, and too few are left to tell "
                "which is right. Check them all.",
                place=self.network.place(row),
                label=self.network.label(row),
            )
            self.network.log.add("gross_error", text, self.network.ids_in(np.array([row])))

    @property
    def influence(self) -> Influence:
        self._influence = self._influence or Influence(self.epoch, self.used)
        return self._influence

    def adjust(self) -> None:
        """Again, after a change of `network` or `removed`."""
        self.rows = np.setdiff1d(np.arange(len(self.network.observations)), list(self.removed))
        network = replace(self.network, observations=self.network.observations.select(self.rows))
        try:
            solution = solve(network, self.epoch.local, self.progress, self.epoch.shared_errors)
        except NoConvergenceError:
            raise _too_weak(network) from None
        epoch = _epoch_of(solution, self.residuals.level, self.progress)
        self.epoch = replace(epoch, name=self.epoch.name, date=self.epoch.date, turn=self.epoch.turn)
        self.residuals, self.used = epoch.residuals or self.residuals, network
        self.undetermined, self._influence, self._is_finished = solution.undetermined, None, False
        self._inverse = solution.sparse_inverse()

    def unit_errors(self, places: np.ndarray | list[int]) -> sparse.csc_matrix:
        """A column for each of these rows of the epoch."""
        return sparse.identity(len(self.rows), format="csc")[:, places]

    def remove(self, places: list[int], errors: list[float] | None = None) -> None:
        """Leave out these rows of the epoch. A vector goes as a whole, where others can stand in for all of it."""
        observations, residuals = self.used.observations, self.residuals
        estimates = -residuals.w * residuals.bias_sigma
        for place, error in zip(places, errors or estimates[places].tolist()):
            column = self.influence.on_residuals(self.unit_errors([place]))[:, 0]
            squares = np.nan_to_num(column * residuals.bias_sigma * residuals.bias_sigma[place]) ** 2
            whole = np.arange(len(observations)) == place
            if observations.having("component")[place]:
                whole = (observations.set == observations.set[place]) & np.isfinite(residuals.w)
            twins = (squares > 1 - _INSEPARABLE) & ~whole
            near = (
                ((1 - squares) * (error / residuals.bias_sigma[place]) ** 2 < thresholds.RIVAL_ROW_GAP)
                & (squares > thresholds.RIVAL_ROW_CORRELATION)
                & ~whole
            )
            for other in np.flatnonzero(whole):
                self.removed[int(self.rows[other])] = Removal(estimates[other], residuals.bias_sigma[other])
            rivals = tuple(self.rows[twins | near].tolist())
            self.removed[int(self.rows[place])] = Removal(error, residuals.bias_sigma[place], rivals, bool(twins.any()))

    def trial(self) -> Refinement:
        """A copy that can be changed without changing this one."""
        other = copy.copy(self)
        other.removed = dict(self.removed)
        return other

    def put_back(self, rows: Iterable[int]) -> None:
        for row in rows:
            del self.removed[row]

    def scale_sigmas(self, factors: dict[str, float]) -> None:
        self.network = self.network.with_sigmas_times(factors)

    def calibrate(self, **changes: Any) -> None:
        self.network = replace(self.network, calibration=replace(self.network.calibration, **changes))

    def describe(self, row: int) -> str:
        return f"{self.network.label(row)} ({self.network.place(row)})"

    def finished(self, doubt_twins: bool = True) -> Epoch:
        """The epoch with all its findings."""
        if self._is_finished:
            return self.epoch
        network, log = self.network, self.network.log.copy()
        angular = network.observations.having("angular")
        for row, removal in self.removed.items():
            unit, size = small_unit(angular[row])
            text = tr(
                "{file}: data snooping removed the {label}, which is off by {error:+.1f} {unit}.",
                file=network.name,
                label=self.describe(row),
                error=removal.error / size,
                unit=unit,
            )
            log.add("outlier_removed", text, network.ids_in(np.array([row])))
            if removal.twins and doubt_twins:
                self.warn_of_rivals(row, log)
        epoch = replace(self.epoch, network=replace(self.used, log=log.copy()), log=log)
        describe_model(epoch, self.used, self.undetermined)
        warn_of_quality(epoch, self.used, self.residuals)
        return epoch

    def lean(self) -> Epoch:
        """As `finished`, with a covariance that takes little memory."""
        return self.finished().made_lean(self._inverse() if self._inverse else None)

    def warn_of_rivals(self, row: int, log: Log) -> None:
        rivals = self.removed[row].rivals
        text = tr(
            "{file}: the error taken for one in the {label} could as well lie in: {others}.",
            file=self.network.name,
            label=self.network.label(row),
            others=listing(map(self.describe, rivals), 5),
        )
        log.add("outlier_ambiguous", text, self.network.ids_in(np.array([row, *rivals])))


def _epoch_of(solution: Solution, level: float, progress: Progress) -> Epoch:
    network = solution.network
    try:
        covariance = solution.covariance(progress.part(0.0, 0.8))
    except np.linalg.LinAlgError:
        raise _too_weak(network) from None
    residuals = residuals_of(solution, covariance, level, progress.part(0.8, 1.0))
    count = int(network.axes.sum())
    sigmas = iter(np.sqrt(np.abs(covariance.diagonal()[count:])).tolist())
    return Epoch(
        name=network.name,
        ids=network.points.ids,
        roles=network.roles,
        local=solution.coordinates,
        axes=network.axes,
        covariance=covariance if len(covariance) == count else covariance[:count, :count].copy(),
        vtpv=solution.vtpv,
        dof=solution.dof,
        defect=solution.defect.count,
        open_parameters=_open_parameters(solution),
        frame=network.frame,
        network=network,
        residuals=residuals,
        date=network.date,
        shared_errors=tuple(replace(one, sigma=next(sigmas)) if one.prior else one for one in solution.errors),
    )


def _open_parameters(solution: Solution) -> tuple[str, ...]:
    """Where no station is levelled, the one whose tilts were held stands for a vertical that nothing observed."""
    network, names = solution.network, set(solution.defect.open_parameters)
    observations = network.observations
    stations = {network.points.ids[origin] for origin in observations.origin[observations.of(kinds.ZENITH)]}
    upright = ~observations.having("from_instrument") & ~observations.of(kinds.CONTROL)
    tilted = any(error.kind in STATION_TILTS for error in (*solution.errors, *solution.undetermined))
    if tilted and stations <= set(network.calibration.unlevelled) and not upright.any():
        names |= set(TILTS)
    return tuple(name for name in PARAMETERS if name in names)


def _too_weak(network: Network) -> InputError:
    message = tr(
        "{file}: the network is too weak to be solved, or its sigmas differ by too many orders of magnitude. "
        "Check the sigmas, and sights that cross at very flat angles.",
        file=network.name,
    )
    return InputError(message, "not_adjustable")
