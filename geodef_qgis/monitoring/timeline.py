"""The epochs of a series in their order, in one frame, and on one list of points."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import cached_property
from itertools import compress
from typing import Union

import numpy as np

from ..common import thresholds
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.log import Log
from ..common.progress import Progress
from ..common.structured import Matrix
from ..congruence.model import Design, layout_of
from ..congruence.on_base import CovarianceParts
from ..congruence.pairing.epochs import distinctly_named
from ..congruence.pairing.roles import assign_roles, set_up_anew, tell_of_search
from ..congruence.pairing.sameness import are_the_same, warn_of_other_prisms, warn_of_same_survey
from ..congruence.settings import Settings
from ..congruence.variance import Variance, choose_variance
from ..network.crs import one_thread
from ..network.data import IGNORED, REFERENCE, STATION, UNCOMPARED, Network
from ..network.epoch import Epoch
from ..network.ids import to_ids
from .aligning import in_one_datum
from .usable import settle_datum

YEAR = timedelta(days=365.25)
Survey = Union[Network, Epoch]


@dataclass(frozen=True, eq=False)
class Timeline:
    """`coordinates` (epochs, points, 3) are NaN where not measured. `local` is where each point was first seen.

    Without real dates, `dated` is false and the epochs stand one year apart. `adjusted` are the epochs before they were
    brought into one datum. With `candidates`, only those of the reference points can be in the base.
    """

    epochs: list[Epoch]
    dates: list[datetime]
    dated: bool
    ids: tuple[str, ...]
    roles: dict[str, str]
    coordinates: np.ndarray
    local: np.ndarray
    parameters: tuple[str, ...]
    variance: Variance
    adjusted: list[Epoch]
    roles_are_named: bool = True
    candidates: np.ndarray | None = None

    def with_epochs(self, epochs: list[Epoch]) -> Timeline:
        """With other coordinates or covariances of the same points."""
        coordinates = on_one_list(epochs, self.ids)[0]
        return replace(self, epochs=epochs, coordinates=np.where(np.isnan(self.coordinates), np.nan, coordinates))

    @cached_property
    def independent(self) -> bool:
        """No datum and no correlation ties one point to another, so that each can be followed on its own."""
        return not self.parameters and all(
            epoch.is_pointwise
            or (
                not epoch.is_lean
                and np.count_nonzero(epoch.kept) == np.count_nonzero(np.nan_to_num(epoch.point_covariances))
            )
            for epoch in self.epochs
        )

    @cached_property
    def years(self) -> np.ndarray:
        return np.array([(date - self.dates[0]) / YEAR for date in self.dates])

    @cached_property
    def numbers(self) -> list[np.ndarray]:
        return numbers_on(self.epochs, self.ids)

    @cached_property
    def measured(self) -> np.ndarray:
        """For each point, the axes that any epoch has."""
        return np.isfinite(self.coordinates).any(axis=0)

    @property
    def is_large(self) -> bool:
        """So many points that those which show nothing are followed together."""
        points, epochs = len(self.ids), len(self.epochs)
        is_long = epochs >= thresholds.FEWEST_FOR_NOISE and points * epochs >= thresholds.MANY_READINGS
        return is_long and points >= thresholds.MANY_POINTS

    @cached_property
    def is_lean(self) -> bool:
        return any(epoch.is_lean for epoch in self.epochs)

    @cached_property
    def reference(self) -> np.ndarray:
        if self.candidates is not None:
            return self.candidates
        return np.array([self.roles[name] == REFERENCE for name in self.ids])

    @property
    def trusted(self) -> np.ndarray:
        """The reference points that the user has named."""
        return self.reference & self.roles_are_named

    @cached_property
    def only_occupied(self) -> np.ndarray:
        """The stations that no epoch sights."""
        return ~np.isin(self.ids, list({name for epoch in self.epochs for name in compress(epoch.ids, epoch.sighted)}))

    def _index(self, number: int) -> np.ndarray:
        """Each point's place in one epoch, or 0 if it has none."""
        index = np.zeros(len(self.ids) + 1, int)
        index[self.numbers[number]] = np.arange(len(self.epochs[number].ids))
        return index[:-1]

    def covariance(self, number: int, chosen: np.ndarray) -> Matrix:
        """One epoch's covariance of the measured coordinates of some points."""
        axes = np.isfinite(self.coordinates[number, chosen])
        return self.epochs[number].covariance_on(self._index(number)[chosen], axes)

    def parts_of_covariance(self, number: int, base: np.ndarray) -> CovarianceParts:
        epoch, index, axes = self.epochs[number], self._index(number), np.isfinite(self.coordinates[number])
        blocks = np.where(axes[:, :, None] & axes[:, None, :], epoch.point_covariances[index], 0.0)
        if epoch.is_pointwise:
            return CovarianceParts(self.covariance(number, base), blocks, None)
        rows = epoch.columns[index]
        coupling = epoch.columns_of_covariance(rows[axes & base[:, None]])[rows] * axes[:, :, None]
        return CovarianceParts(coupling[axes & base[:, None]], blocks, coupling)

    def design(
        self,
        chosen: np.ndarray,
        axes: np.ndarray,
        covariance: Matrix,
        places: np.ndarray,
        layout: tuple[int, ...] | None = None,
    ) -> Design:
        """`places` are the chosen points' coordinates at the time, where known."""
        ids = tuple(compress(self.ids, chosen.tolist()))
        local = np.where(np.isnan(places), self.local[chosen], places)
        layout = layout or layout_of(self.measured[chosen])
        return Design.of(ids, local, axes, covariance, self.parameters, np.ones(len(ids), bool), layout)


def in_order(
    sources: Sequence[Survey], dates: Sequence[datetime] | None, log: Log
) -> tuple[list[Survey], list[datetime]]:
    """By date, and each under a name of its own. Without dates they stay as they are, one year apart."""
    if not dates:
        return distinctly_named(sources), [datetime(2001, 1, 1) + number * YEAR for number in range(len(sources))]
    by_date: dict[datetime, Survey] = {}
    for date, source in sorted(zip(dates, sources), key=lambda entry: entry[0]):
        if date not in by_date:
            # An operation between two frames can depend on the date.
            by_date[date] = replace(source, date=date.isoformat())
            continue
        names = {"first": by_date[date].name, "second": source.name}
        if not are_the_same(by_date[date], source) or len(set(dates)) < 2:
            raise InputError(tr("{first} and {second} have the same date. Correct one, or leave one out.", **names))
        log.add("same_survey", tr("{second} repeats {first} with its date, and was left out.", **names))
    return distinctly_named(list(by_date.values())), list(by_date)


@one_thread()
def build_timeline(
    epochs: list[Epoch],
    dates: Sequence[datetime],
    dated: bool,
    reference: Iterable[str] | None,
    settings: Settings,
    log: Log,
    progress: Progress,
) -> Timeline:
    """Of epochs that are in order."""
    warn_of_same_survey(epochs, log)
    warn_of_other_prisms(epochs, log)
    reference = to_ids(reference or ())
    roles, are_named = assign_roles(epochs, reference, log)
    if not are_named:
        tell_of_search(log)
    datum, adjusted = settle_datum(epochs, roles, settings.transformation, log), epochs
    epochs, parameters = in_one_datum(epochs, roles, datum, log, progress), datum.parameters
    roles.update(dict.fromkeys(set_up_anew(epochs, _largest_gaps(epochs, roles), reference, log), STATION))
    names = [name for name, role in roles.items() if role not in UNCOMPARED]
    coordinates, local = on_one_list(epochs, names)
    coordinates[list(datum.heights_only), :, :2] = np.nan
    repeated = np.isfinite(coordinates).sum(axis=0) >= 2
    kept = repeated.any(axis=1)
    if not kept.all():
        log.add(
            "not_compared",
            tr("Not compared ({reason}): {ids}.", reason=tr("measured once"), ids=listing(np.array(names)[~kept])),
            np.array(names)[~kept],
        )
    if stations := [name for name, role in roles.items() if role == STATION]:
        log.add(
            "free_stations",
            tr("Not compared ({reason}): {ids}.", reason=tr("free station"), ids=listing(stations)),
            stations,
        )
    if ignored := [name for name, role in roles.items() if role == IGNORED]:
        log.add("left_out", tr("Not compared ({reason}): {ids}.", reason=tr("left out"), ids=listing(ignored)), ignored)
    ids = tuple(name for name, used in zip(names, kept) if used)
    coordinates[:, ~repeated] = np.nan
    coordinates = coordinates if kept.all() else coordinates[:, kept]
    variance = choose_variance(epochs, settings.variance, log)
    return Timeline(
        epochs, list(dates), dated, ids, roles, coordinates, local[kept], parameters, variance, adjusted, are_named
    )


def numbers_on(epochs: Sequence[Epoch], names: Sequence[str]) -> list[np.ndarray]:
    """For each epoch, its points' places among the names, or -1."""
    where = {name: index for index, name in enumerate(names)}
    lists = {id(epoch.ids): epoch.ids for epoch in epochs}
    places = {key: np.array([where.get(name, -1) for name in ids], int) for key, ids in lists.items()}
    return [places[id(epoch.ids)] for epoch in epochs]


def on_one_list(epochs: Sequence[Epoch], names: Sequence[str]) -> tuple[np.ndarray, np.ndarray]:
    """The coordinates (epochs, points, 3), and where each point was first seen."""
    coordinates, local = np.full((len(epochs), len(names) + 1, 3), np.nan), np.full((len(names) + 1, 3), np.nan)
    for number, (epoch, index) in enumerate(zip(epochs, numbers_on(epochs, names))):
        coordinates[number, index] = np.where(epoch.axes, epoch.local, np.nan)
        if number == 0 or epoch.axes is not epochs[number - 1].axes:
            local[index] = np.where(np.isnan(earlier := local[index]), epoch.local, earlier)
    return coordinates[:, :-1], local[:-1]


def _largest_gaps(epochs: Sequence[Epoch], roles: dict[str, str]) -> dict[str, float]:
    """How far each station that is never sighted gets from its first place."""
    places: dict[str, list[np.ndarray]] = {}
    for epoch in epochs:
        for index in np.flatnonzero(~epoch.sighted):
            if roles[epoch.ids[index]] not in UNCOMPARED:
                places.setdefault(epoch.ids[index], []).append(epoch.local[index])
    return {name: float(np.linalg.norm(np.nan_to_num(seen - seen[0]), axis=1).max()) for name, seen in places.items()}
