"""Two surveys of one day as one, and points under other names."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Union

import numpy as np

from ..common.errors import InputError
from ..common.language import tr
from ..common.log import Log
from .data import IGNORED, STATION, Network, Points
from .epoch import Epoch
from .instrument import Instrument
from .kinds import CONTROL

Survey = Union[Network, Epoch]


def observed_ids(survey: Survey) -> list[str]:
    ids = survey.ids if isinstance(survey, Epoch) else survey.points.ids
    return [name for name, is_observed in zip(ids, survey.axes.any(axis=1)) if is_observed]


def set_aside(survey: Survey, aliases: Mapping[str, str]) -> Survey:
    """These points keep their observations, but under their aliases, and are compared with nothing."""
    return _renamed(survey, aliases, IGNORED)


def _renamed(survey: Survey, names: Mapping[str, str], role: str) -> Survey:
    own = survey if isinstance(survey, Epoch) else survey.points
    ids = tuple(names.get(name, name) for name in own.ids)
    roles = tuple(role if name in names else earlier for name, earlier in zip(own.ids, own.roles))
    if isinstance(survey, Network):
        return replace(survey, points=replace(survey.points, ids=ids, roles=roles))
    network = survey.network and _renamed(survey.network, names, role)
    return replace(survey, ids=ids, roles=roles, network=network)  # type: ignore[arg-type]


def joined(first: Survey, second: Survey) -> Survey:
    """Observations join observations, and lists of independent coordinates join such lists."""
    name, log = f"{first.name} + {second.name}", Log({**first.log.entries, **second.log.entries})
    one, other = (survey.network if isinstance(survey, Epoch) else survey for survey in (first, second))
    if one is not None and other is not None:
        return replace(_joined_networks(one, other), name=name, log=log)
    if isinstance(first, Epoch) and isinstance(second, Epoch) and first.is_pointwise and second.is_pointwise:
        return replace(_joined_lists(first, second), name=name, log=log)
    raise InputError(
        tr(
            "{second} has the date of {first}, and cannot join it: only observations join observations, and plain "
            "lists of coordinates join such lists. Give it another date, or switch the other file off.",
            first=first.name,
            second=second.name,
        )
    )


def _joined_networks(first: Network, second: Network) -> Network:
    if first.frame.chart is None and second.frame.chart is not None:
        first, second = second, first
    if second.frame != first.frame and second.frame.chart is not None:
        second = second.in_frame(first.frame)
    elif second.frame.chart is None and first.frame.chart is not None:
        second = second.placed_at(second.points.coordinates * [np.nan, np.nan, 1.0])
    first = first.keep(np.arange(len(first.observations)))
    # The point table's weighted points come with each file, and must count once.
    controlled = first.ids_in(np.flatnonzero(first.observations.of(CONTROL)))
    repeated = second.observations.of(CONTROL) & np.isin(second.points.ids, controlled)[second.observations.target]
    second = _with_own_stations(second.keep(np.flatnonzero(~repeated)), first.points.ids)
    points = _joined_points(first.points, second.points)
    place = {name: number for number, name in enumerate(points.ids)}
    earlier, later = first.observations, second.observations
    origin, target, backsight = np.array([*map(place.__getitem__, second.points.ids), -1])[later.ends].T
    later = replace(
        later,
        origin=origin,
        target=target,
        backsight=backsight,
        set=np.where(later.set < 0, -1, later.set + earlier.set.max() + 1),
        setup=later.setup + earlier.setup.max() + 1,
    )
    return replace(
        first,
        points=points,
        observations=earlier.joined(later),
        instrument=second.instrument if first.instrument == Instrument() else first.instrument,
        prisms=(*first.prisms, *second.prisms),
        passed_over=(*first.passed_over, *second.passed_over),
        unlisted=tuple(dict.fromkeys([*first.unlisted, *second.unlisted])),
    )


def _with_own_stations(network: Network, taken: Collection[str]) -> Network:
    """A free station or turning point of another file may stand elsewhere, though it has the same name."""
    names = {}
    for name, role in zip(network.points.ids, network.roles):
        if role == STATION and name in taken:
            names[name] = f"{name} ({network.name})"
    return _renamed(network, names, STATION)  # type: ignore[return-value]


def _joined_points(first: Points, second: Points) -> Points:
    known = set(first.ids)
    new = second.select(np.array([number for number, name in enumerate(second.ids) if name not in known], int))
    arrays = ("coordinates", "fixed", "datum", "listed")
    return Points(
        first.ids + new.ids,
        first.roles + new.roles,
        *(np.concatenate([getattr(first, name), getattr(new, name)]) for name in arrays),
    )


def _joined_lists(first: Epoch, second: Epoch) -> Epoch:
    """Where both have a coordinate, the second counts."""
    later = second.local
    if second.frame != first.frame and first.frame.chart is not None and second.frame.chart is not None:
        later = first.frame.take_over(second.frame, later)
    roles = {**dict(zip(first.ids, first.roles)), **dict(zip(second.ids, second.roles))}
    place = {name: number for number, name in enumerate(roles)}
    local, axes, blocks = (
        np.full((len(place), 3), np.nan),
        np.zeros((len(place), 3), bool),
        np.zeros((len(place), 3, 3)),
    )
    for epoch, coordinates in ((first, first.local), (second, later)):
        index, own = [place[name] for name in epoch.ids], epoch.axes
        local[index] = np.where(own | np.isnan(local[index]), coordinates, local[index])
        blocks[index] = blocks[index] * ~(own[:, :, None] | own[:, None, :]) + np.nan_to_num(epoch.point_covariances)
        axes[index] |= own
    return replace(first, ids=tuple(roles), roles=tuple(roles.values()), local=local, axes=axes, kept=blocks)
