"""The epochs of a series in their order, in one frame, and on one list of points."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from ..congruence.model import Design, layout_of
from ..congruence.pairing.epochs import free_epochs
from ..congruence.pairing.pair import aligned, covariance_on, open_parameters, require_common
from ..congruence.pairing.roles import assign_roles, set_up_anew
from ..congruence.pairing.sameness import warn_of_same_survey
from ..congruence.settings import Settings
from ..congruence.variance import Variance, choose_variance
from ..errors import InputError
from ..language import listing, tr
from ..log import Log
from ..network.data import IGNORED, REFERENCE, STATION, UNCOMPARED, Network
from ..network.epoch import Epoch
from ..network.ids import to_ids
from ..numerics import require_memory
from ..progress import Progress

YEAR = timedelta(days=365.25)


@dataclass(frozen=True, eq=False)
class Timeline:
    """`coordinates` (epochs, points, 3) are NaN where not measured. `local` is where each point was first seen.

    Without real dates, `dated` is false and the epochs stand one year apart.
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

    @property
    def years(self) -> np.ndarray:
        return np.array([(date - self.dates[0]) / YEAR for date in self.dates])

    @property
    def reference(self) -> np.ndarray:
        return np.array([self.roles[name] == REFERENCE for name in self.ids])

    def covariance(self, number: int, chosen: np.ndarray) -> np.ndarray:
        """One epoch's covariance of the measured coordinates of some points."""
        epoch, axes = self.epochs[number], np.isfinite(self.coordinates[number, chosen])
        where = {name: index for index, name in enumerate(epoch.ids)}
        index = np.array([where.get(name, 0) for name, used in zip(self.ids, chosen) if used], int)
        return covariance_on(epoch, index, axes)

    def design(self, chosen: np.ndarray, axes: np.ndarray, covariance: np.ndarray, places: np.ndarray) -> Design:
        """`places` are the chosen points' coordinates at the time, where known."""
        ids = tuple(name for name, used in zip(self.ids, chosen) if used)
        layout = layout_of(np.isfinite(self.coordinates[:, chosen]).any(axis=0))
        local = np.where(np.isnan(places), self.local[chosen], places)
        return Design.of(ids, local, axes, covariance, self.parameters, np.ones(len(ids), bool), layout)


def build_timeline(
    sources: Sequence[Network | Epoch],
    dates: Sequence[datetime] | None,
    reference: Iterable[str] | None,
    settings: Settings,
    log: Log,
    progress: Progress,
) -> Timeline:
    epochs = free_epochs(sources, log, progress.part(0.0, 0.8))
    require_memory(epochs[0].name, max(len(epoch.covariance) for epoch in epochs), 5.0 * len(epochs))
    when = list(dates or (datetime(2001, 1, 1) + number * YEAR for number in range(len(epochs))))
    order = sorted(range(len(epochs)), key=when.__getitem__)
    epochs, when = [epochs[number] for number in order], [when[number] for number in order]
    for number in range(1, len(when)):
        if when[number] == when[number - 1]:
            raise InputError(
                tr(
                    "{first} and {second} have the same date. Correct one.",
                    first=epochs[number - 1].name,
                    second=epochs[number].name,
                )
            )
    warn_of_same_survey(epochs, log)
    reference = to_ids(reference or ())
    roles = assign_roles(epochs, reference, log)
    parameters = open_parameters(epochs, settings.transformation, log)
    for number in range(1, len(epochs)):
        progress(0.8 + 0.2 * number / len(epochs))
        require_common(epochs[0], epochs[number], roles, parameters, log)
        epochs[number] = aligned(epochs[0], epochs[number], roles, parameters, progress.part(1.0, 1.0))
    roles.update(dict.fromkeys(set_up_anew(epochs, _largest_gaps(epochs, roles), reference, log), STATION))
    names = [name for name, role in roles.items() if role not in UNCOMPARED]
    where = {name: index for index, name in enumerate(names)}
    coordinates, local = np.full((len(epochs), len(names) + 1, 3), np.nan), np.full((len(names) + 1, 3), np.nan)
    for number, epoch in enumerate(epochs):
        index = [where.get(name, -1) for name in epoch.ids]
        coordinates[number, index] = np.where(epoch.axes, epoch.local, np.nan)
        local[index] = np.where(np.isnan(local[index]), epoch.local, local[index])
    repeated = np.isfinite(coordinates[:, :-1]).sum(axis=0) >= 2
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
    coordinates = np.where(repeated, coordinates[:, :-1], np.nan)[:, kept]
    variance = choose_variance(epochs, settings.variance, log)
    return Timeline(epochs, when, bool(dates), ids, roles, coordinates, local[:-1][kept], parameters, variance)


def _largest_gaps(epochs: Sequence[Epoch], roles: dict[str, str]) -> dict[str, float]:
    """How far each station that is never sighted gets from its first place."""
    places: dict[str, list[np.ndarray]] = {}
    for epoch in epochs:
        for index in np.flatnonzero(~epoch.sighted):
            if roles[epoch.ids[index]] not in UNCOMPARED:
                places.setdefault(epoch.ids[index], []).append(epoch.local[index])
    return {name: float(np.linalg.norm(np.nan_to_num(seen - seen[0]), axis=1).max()) for name, seen in places.items()}
