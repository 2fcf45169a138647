"""The sights that are possible, and the network that has them all."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...adjustment.quality.diagnosis import coincident
from ...common.errors import InputError
from ...common.language import tr
from ...common.progress import Progress
from ...congruence.pairing.epochs import free_epoch
from ...network import kinds
from ...network.data import STATION, Network, Points
from ...network.epoch import Epoch


@dataclass(frozen=True, eq=False)
class Choices:
    """`network` has the given rows, and those of each possible sight with its number from −1 down as their `line`.

    `ends` are the ids of each sight. `set_ups` numbers the new station that it needs, or is −1.
    """

    network: Network
    ends: tuple[tuple[str, str], ...]
    costs: np.ndarray
    set_ups: np.ndarray

    @property
    def given_ends(self) -> np.ndarray:
        return self.network.observations.ends[self.network.observations.line >= 0]

    def with_only(self, chosen: np.ndarray) -> Network:
        lines = self.network.observations.line
        return self.network.keep(np.flatnonzero((lines >= 0) | np.isin(-1 - lines, np.flatnonzero(chosen))))


def as_plan(survey: Network | Epoch, progress: Progress) -> Network:
    """A measured network has its points where the adjustment puts them."""
    if isinstance(survey, Network) and survey.planned:
        return survey
    epoch = free_epoch(survey, progress)
    if epoch.network is None:
        raise InputError(
            tr("{file} holds coordinates and no observations. To plan sights, give the observations.", file=epoch.name)
        )
    network = replace(epoch.network.placed_at(epoch.local), planned=True)
    return _with_points(network, survey) if isinstance(survey, Network) else network


def _with_points(network: Network, other: Network) -> Network:
    """With those of the other that it lacks, after its own."""
    own, known = network.points, set(network.points.ids)
    new = other.points.select(np.flatnonzero([name not in known for name in other.points.ids]))
    places = new.coordinates
    if other.frame is not network.frame and np.isfinite(places).any():
        frame, are_on_earth = network.frame, network.frame.chart and other.frame.chart
        places = frame.take_over(other.frame, places) if are_on_earth else frame.from_map(other.frame.to_map(places))
    points = Points(
        own.ids + new.ids,
        own.roles + new.roles,
        np.vstack([own.coordinates, places]),
        np.vstack([own.fixed, new.fixed]),
        np.vstack([own.datum, new.datum]),
        np.append(own.listed, new.listed),
    )
    return replace(network, points=points)


def choices_of(network: Network, candidates: Network, row_costs: np.ndarray) -> Choices:
    """The rows with one `from` and one `to` are one sight. It costs the most that any of them says."""
    network, given, rows = _with_points(network, candidates), network.observations, candidates.observations
    where = {name: index for index, name in enumerate(network.points.ids)}
    origin, target, backsight = np.array([*(where[name] for name in candidates.points.ids), -1])[rows.ends].T
    rows = replace(rows, origin=origin, target=target, backsight=backsight, set=rows.set + given.set.max() + 1)
    _require_places(replace(candidates, points=network.points, observations=rows))
    pairs = list(zip(origin.tolist(), target.tolist()))
    numbers = {pair: number for number, pair in enumerate(dict.fromkeys(pairs))}
    sights, costs = np.array([numbers[pair] for pair in pairs]), np.zeros(len(numbers))
    np.maximum.at(costs, sights, np.nan_to_num(row_costs))
    # A sight from a station that is occupied anyway joins its last set-up, and the orientation of its last set.
    occupied, directions = given.having("from_instrument"), given.of(kinds.DIRECTION)
    setups, sets = np.zeros(len(where) + 1, int), np.full(len(where) + 1, -1)
    setups[given.origin[occupied]] = given.setup[occupied]
    sets[given.origin[directions]] = given.set[directions]
    joins = rows.of(kinds.DIRECTION) & (sets[origin] >= 0)
    rows = replace(rows, line=-1 - sights, setup=setups[origin], set=np.where(joins, sets[origin], rows.set))
    new_setups = np.full(len(numbers), -1)
    is_new = rows.having("from_instrument") & ~np.isin(origin, given.origin[occupied])
    new_setups[sights[is_new]] = origin[is_new]
    whole = replace(network, observations=given.joined(rows), log=network.log.copy())
    whole.log.extend(candidates.log)
    ids = (*network.points.ids, "")
    ends = tuple((ids[start], ids[end]) for start, end in numbers)
    return Choices(_with_free_stations(whole, network), ends, np.where(costs > 0, costs, 1.0), new_setups)


def _require_places(candidates: Network) -> None:
    coordinates = candidates.points.coordinates
    for row in np.flatnonzero(candidates.observations.touching(np.isnan(coordinates) & [True, True, False]))[:1]:
        raise InputError(
            tr(
                "{place}: an end of the {label} has no coordinates. Check its ids, or add it to the points.",
                place=candidates.place(row),
                label=candidates.label(row),
            )
        )
    for row in np.flatnonzero(coincident(candidates, coordinates))[:1]:
        raise InputError(
            f"{candidates.place(row)}: "
            + tr("The ends of {labels} coincide. Check their ids and coordinates.", labels=candidates.label(row))
        )


def _with_free_stations(whole: Network, given: Network) -> Network:
    """Or a station that is merely possible would itself have to reach the required size."""
    is_new = whole.axes.any(axis=1) & ~given.axes.any(axis=1) & ~whole.sighted
    roles = tuple(role or (STATION if new else "") for role, new in zip(whole.points.roles, is_new))
    return replace(whole, points=replace(whole.points, roles=roles))
