"""The epochs of a series in their order, in one frame, and on one list of points."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from ..congruence.model import Design, layout_of
from ..congruence.pairing.pair import aligned, covariance_on, free_epoch, open_parameters, require_common
from ..congruence.pairing.roles import assign_roles
from ..congruence.settings import Settings
from ..congruence.variance import Variance, choose_variance
from ..errors import InputError
from ..formats.dates import read_dates
from ..language import listing, tr
from ..log import Log
from ..network.data import REFERENCE, STATION, Network
from ..network.epoch import Epoch
from ..numerics import require_memory
from ..progress import Progress

YEAR = timedelta(days=365.25)
_DATE_IN_NAME = re.compile(r"(?<!\d)((?:19|20)\d\d)([-_]?)(0[1-9]|1[0-2])\2(0[1-9]|[12]\d|3[01])(?!\d)")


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
    dates: Sequence[object] | None,
    date_order: str,
    reference: Iterable[str] | None,
    settings: Settings,
    log: Log,
    progress: Progress,
) -> Timeline:
    if len(sources) < 2:
        raise InputError(tr("A series needs at least two epochs, and has {count}. Add more.", count=len(sources)))
    epochs = [
        free_epoch(source, progress.part(0.8 * number / len(sources), 0.8 * (number + 1) / len(sources)))
        for number, source in enumerate(sources)
    ]
    require_memory(epochs[0].name, max(len(epoch.covariance) for epoch in epochs), 5.0 * len(epochs))
    found = _dates(epochs, dates, date_order, log)
    when = found or [datetime(2001, 1, 1) + number * YEAR for number in range(len(epochs))]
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
    _merge_logs(epochs, log)
    roles = assign_roles(epochs, reference, log)
    parameters = open_parameters(epochs, settings.transformation, log)
    for number in range(1, len(epochs)):
        progress(0.8 + 0.2 * number / len(epochs))
        require_common(epochs[0], epochs[number], roles, parameters, log)
        epochs[number] = aligned(epochs[0], epochs[number], roles, parameters, progress.part(1.0, 1.0))
    names = [name for name, role in roles.items() if role != STATION]
    where = {name: index for index, name in enumerate(names)}
    coordinates, local = np.full((len(epochs), len(names) + 1, 3), np.nan), np.full((len(names) + 1, 3), np.nan)
    for number, epoch in enumerate(epochs):
        index = [where.get(name, -1) for name in epoch.ids]
        coordinates[number, index] = np.where(epoch.axes, epoch.local, np.nan)
        local[index] = np.where(np.isnan(local[index]), epoch.local, local[index])
    repeated = np.isfinite(coordinates[:, :-1]).sum(axis=0) >= 2
    kept = repeated.any(axis=1)
    if not kept.all():
        log.warn(tr("Not compared ({reason}): {ids}.", reason=tr("measured once"), ids=listing(np.array(names)[~kept])))
    if stations := [name for name, role in roles.items() if role == STATION]:
        log.note(tr("Not compared ({reason}): {ids}.", reason=tr("free station"), ids=listing(stations)))
    ids = tuple(name for name, used in zip(names, kept) if used)
    coordinates = np.where(repeated, coordinates[:, :-1], np.nan)[:, kept]
    variance = choose_variance(epochs, settings.variance, log)
    return Timeline(epochs, when, bool(found), ids, roles, coordinates, local[:-1][kept], parameters, variance)


def _dates(epochs: Sequence[Epoch], given: Sequence[object] | None, order: str, log: Log) -> list[datetime] | None:
    texts = [epoch.date or "" for epoch in epochs] if given is None else [str(date).strip() for date in given]
    if len(texts) != len(epochs):
        raise InputError(
            tr("There are {count} dates for {total} epochs. Give one for each.", count=len(texts), total=len(epochs))
        )
    matches = [_DATE_IN_NAME.search(epoch.name) for epoch in epochs]
    named = [text or (f"{match[1]}-{match[3]}-{match[4]}" if match else "") for text, match in zip(texts, matches)]
    if named != texts and all(named) and len(set(named)) == len(named):
        texts = named
        log.note(tr("Dates were taken from the names of the files."))
    if any(texts) and not all(texts):
        undated = listing(epoch.name for epoch, text in zip(epochs, texts) if not text)
        raise InputError(
            tr("These epochs have no date, while others have: {names}. Give each its date.", names=undated)
        )
    dates = read_dates(texts, [epoch.name for epoch in epochs], order, log)
    if dates is None and given is not None:
        raise InputError(
            tr("{place}: “{text}” is not a date. Write it like 2024-03-31.", place=epochs[0].name, text=texts[0])
        )
    if dates is None:
        log.warn(
            tr(
                "The epochs have no dates. They were taken in their order and one year apart from 2001, so a velocity "
                "per year is one per epoch."
            )
        )
    return dates


def _merge_logs(epochs: Sequence[Epoch], log: Log) -> None:
    """What is said of every epoch alike is said once."""
    for kind, say in (("warnings", log.warn), ("notes", log.note)):
        texts = [
            [(text, text.replace(epoch.name, tr("Every epoch"))) for text in getattr(epoch.log, kind)]
            for epoch in epochs
        ]
        common = set.intersection(*({general for _, general in entries} for entries in texts))
        for entries in texts:
            for text, general in entries:
                say(general if general in common else text)
