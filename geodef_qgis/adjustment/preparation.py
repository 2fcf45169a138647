"""From a network as it was read to one that can be solved."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..language import listing, tr
from ..network import kinds
from ..network.data import Network
from ..network.sights import computed_values, plane_sights
from ..network.units import GON, wrap
from ..progress import Progress
from .approximation import approximate
from .diagnosis import coincident, determined_part, names, without_loose_parts, without_unplaced


def prepare(network: Network, progress: Progress, start: np.ndarray | None = None) -> tuple[Network, np.ndarray]:
    """The part of the network that is determined, with a sigma for each observation, and where to start from."""
    points = network.points
    if (lacking := points.fixed & network.axes & np.isnan(points.coordinates)).any():
        raise InputError(
            tr(
                "{file}: the points {ids} are fixed but lack coordinates. Give them, or free the points.",
                file=network.name,
                ids=names(network, lacking),
            )
        )
    unobserved = ~network.axes.any(axis=1)
    if unobserved.any():
        network.log.add(
            "points_unobserved",
            tr(
                "{file}: no observation names the points {ids}.",
                file=network.name,
                ids=names(network, unobserved[:, None]),
            ),
            np.array(points.ids)[unobserved],
        )
    network = _without_shared_positions(without_loose_parts(network))
    start = approximate(network, network.points.coordinates if start is None else start, progress)
    network = determined_part(without_unplaced(network, start), start)
    start = start[network.axes.any(axis=1)]
    network = network.keep(np.arange(len(network.observations)))
    return with_sigmas(_in_face_one(network, start), start), start


def _without_shared_positions(network: Network) -> Network:
    """Two ends of a sight cannot share a position, so such coordinates are placeholders or copies."""
    points = network.points
    rows = coincident(network, points.coordinates)
    ends = np.unique(network.observations.ends[rows, :2])
    ends = ends[~points.fixed[ends, :2].any(axis=1)]
    if not len(ends):
        return network
    coordinates = points.coordinates.copy()
    coordinates[ends, :2] = np.nan
    network.log.add(
        "coordinates_set_aside",
        tr(
            "{file}: the ends of {labels} coincide in the given coordinates, which were set aside. Check their ids and "
            "coordinates.",
            file=network.name,
            labels=listing(map(network.label, np.flatnonzero(rows)), 5),
        ),
        np.array(points.ids)[ends],
    )
    return network.placed_at(coordinates)


def _in_face_one(network: Network, start: np.ndarray) -> Network:
    """Where a set reads a target in both faces without saying so, turn the readings that oppose the set."""
    observations = network.observations
    rows = np.flatnonzero(observations.of(kinds.DIRECTION))
    sights = observations.set[rows] * len(start) + observations.target[rows]
    _, first, sight = np.unique(sights, return_index=True, return_inverse=True)
    opposed = np.abs(wrap(observations.value[rows] - observations.value[rows[first]][sight])) > np.pi - GON
    if not opposed.any():
        return network
    turns = np.exp(1j * (observations.value - computed_values(network, start))[rows])
    doubtful, values = np.isin(sight, sight[opposed]), observations.value.copy()
    for number in np.unique(observations.set[rows[opposed]]):
        members = observations.set[rows] == number
        sure = members & ~doubtful
        orientation = turns[sure].sum() if sure.any() else turns[members][0]
        values[rows[members & doubtful & ((turns * np.conj(orientation)).real < 0)]] -= np.pi
    network.log.add(
        "faces_assumed", tr("{file}: directions half a circle apart were taken for the two faces.", file=network.name)
    )
    return replace(network, observations=replace(observations, value=values))


def with_sigmas(network: Network, start: np.ndarray) -> Network:
    observations = network.observations
    missing = np.isnan(observations.sigma)
    if not missing.any():
        return network
    sights, sigmas = plane_sights(network, start), observations.sigma.copy()
    for code in np.unique(observations.kind[missing]):
        kind, rows = kinds.KINDS[code], missing & (observations.kind == code)
        forward = sights.forward[rows] @ [1, 1j, 0] if kind.angular else observations.value[rows]
        sigmas[rows] = network.instrument.sigmas(kind, forward, sights.back[rows] @ [1, 1j, 0])
    if (zero := np.flatnonzero(~(sigmas > 0))).size:
        raise InputError(
            tr(
                "{place}: the instrument model gives no positive sigma for the {label}. Correct the model, or give a "
                "sigma.",
                place=network.place(zero[0]),
                label=network.label(zero[0]),
            )
        )
    return replace(network, observations=replace(observations, sigma=sigmas))
