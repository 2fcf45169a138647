"""Networks that do not determine all their points, and can still be compared.

Parts that do not touch, a target on a single ray and tapes in one plane can all move without changing any observation.
Such motions stay as the approximate coordinates have them, and get a sigma so wide that it says nothing. The stable
points of a comparison then settle those that they can.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ..common import thresholds
from ..common.language import tr
from ..common.numerics import diagonal, factorise
from ..network import kinds
from ..network.data import Network
from ..network.motions import centred
from ..network.sights import computed_values, plane_sights
from .equations import Weighting, design_matrix, without_fixed

_RIDGE = 1e-13
_UNSEEN = 1e-4


def unseen_parts(network: Network, coordinates: np.ndarray, count: int) -> np.ndarray:
    """What inverse iteration leaves of so many random motions: only the part that no observation sees."""
    design = design_matrix(network, coordinates, heights=False)
    fixed = network.points.fixed[network.axes]
    normal: sparse.spmatrix = Weighting.by_geometry(network, design).normal_matrix(without_fixed(network, design))
    factor = factorise(normal + diagonal(np.where(fixed, 1.0, _RIDGE)))
    probes = np.random.default_rng(0).standard_normal((len(fixed), count))
    for _ in range(5):
        probes = _RIDGE * factor.solve(probes)
    return probes


def unseen_motions(network: Network, coordinates: np.ndarray) -> np.ndarray:
    """An orthonormal basis of all of them, those of the datum included."""
    count = 16
    while True:
        basis, sizes, _ = np.linalg.svd(unseen_parts(network, coordinates, count), full_matrices=False)
        if (found := int((sizes > _UNSEEN).sum())) < count - 3:
            return basis[:, :found]
        count *= 4


def loose_root(unseen: np.ndarray, datum: np.ndarray, sigma: float) -> np.ndarray:
    """A root of the covariance that gives the loosest coordinate this sigma."""
    beyond = unseen - datum @ np.linalg.lstsq(datum, unseen, rcond=None)[0] if datum.size else unseen
    largest = np.linalg.norm(beyond, axis=1).max(initial=0.0)
    return beyond * sigma / largest if largest > _UNSEEN else beyond[:, :0]


def loose_sigma(network: Network, coordinates: np.ndarray) -> float:
    observations = network.observations
    lengths = np.where(observations.having("angular"), kinds.DISTANCE.value(plane_sights(network, coordinates)), 1.0)
    return thresholds.LOOSE_MOTION * float(np.median(observations.sigma * lengths))


def flattened(network: Network) -> Network:
    """Lengths alone cannot tell where points lie across their own line or plane, so they are reduced to it."""
    observations, given, axes = network.observations, network.points.coordinates, network.axes
    points, used = axes.any(axis=1), axes.any(axis=0)
    if not observations.of(kinds.DISTANCE, kinds.SLOPE).all() or points.sum() < 3:
        return network
    if np.isnan(given[np.ix_(points, used)]).any():
        return network
    offsets = centred(np.where(points[:, None] & used, given, np.nan))[:, used]
    directions = np.linalg.svd(offsets[points], full_matrices=False)[2]
    sights = offsets[observations.target] - offsets[observations.origin]
    lengths = np.linalg.norm(sights, axis=1)[:, None]
    across = directions[(np.abs(sights @ directions.T) < thresholds.FLAT_LENGTHS * lengths).all(axis=0)]
    if not len(across):
        return network
    flat = given.copy()
    flat[:, used] -= offsets @ across.T @ across
    values = observations.value + computed_values(network, flat) - computed_values(network, given)
    text = tr("{file}: the lengths lie in one line or plane, and were reduced to it.", file=network.name)
    network.log.add("reductions", text)
    return replace(network.placed_at(flat), observations=replace(observations, value=values))
