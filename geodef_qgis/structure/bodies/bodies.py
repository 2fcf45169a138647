"""The public function for bodies, and what it has to say of them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...common import thresholds
from ...common.language import listing, tr
from ...common.log import Log
from ...common.progress import Callback, Progress, as_progress
from ...common.requirements import require_probability
from ...common.statistics import sidak_level
from ..field import Source, compared_points, log_of
from ..neighbours import neighbours
from .division import Division, Ground
from .motions import Motions
from .moved import When, epochs_of, moved_points
from .proof import proven_division
from .result import Bodies, Body, Slip
from .search import best_division, could_be_one


def bodies(
    result: Source,
    first: When = None,
    last: When = None,
    *,
    alpha: float = 0.05,
    progress: Callback | Progress | None = None,
) -> Bodies:
    """Sort the points that moved into bodies, each with a shift, a rigid motion or an affine one.

    Parameters
    ----------
    result
        From `compare`, `analyse` or `series`.
    first, last
        Two epochs of a series, each by its number from 1 or by its date. None takes the first and the last.
    alpha
        The level that the tests of the bodies share, and those of the slips. It does not change the division.
    progress
        Gets the share done, and returns True to cancel.

    Returns
    -------
    Bodies
        Its `blocks` are the bodies of three or more points, and `loose` the points that went their own way.

    Raises
    ------
    InputError
        If an epoch is not in the series.
    """
    require_probability("alpha", alpha)
    (names, places), steps = compared_points(result), as_progress(progress)
    log, epochs = log_of(result), epochs_of(result, first, last)
    model, absent = moved_points(result, epochs, steps.part(0.0, 0.1))
    if absent:
        text = tr("The points {ids} lack one of the two epochs, and are in no body.", ids=listing(absent))
        log.add("not_compared", text, absent)
    if model is None:
        nothing = np.zeros((0, 3))
        return Bodies(result, (), nothing, log, (), (), absent, (), {}, True, epochs, nothing, nothing, nothing)
    ground, ids = Ground(model, _edges(names, places, model.design.ids)), model.design.ids
    division, proven = proven_division(ground, best_division(ground, steps.part(0.1, 0.8)), steps.part(0.8, 0.9))
    motions = Motions(ground, division)
    blocks = tuple(motions.body(group, alpha) for group in motions.names)
    bound = {name for block in blocks for name in block.ids}
    loose = tuple(name for name in ids if name not in bound)
    slips, alternatives = _slips(motions, alpha), _alternatives(motions, division)
    if not proven:
        log.add("division_not_proven", tr("The moved points are too many to try every division into bodies."))
    _tell_of_rivals(motions, division, alternatives, log)
    _tell_of_misfits(blocks, slips, log)
    _tell_of_scatter(motions, log)
    values, sigmas, misses = np.full((3, len(ids), 3), np.nan)
    parts = model.difference, model.design.covariance.diagonal() ** 0.5, motions.fit.remainder
    for array, part in zip((values, sigmas, misses), parts):
        array[ground.axes] = part[model.design.present.ravel()]
    misses[[name not in bound for name in ids]] = np.nan
    where = {name: place for place, name in enumerate(names)}
    local = places[[where[name] for name in ids]]
    return Bodies(
        result, ids, local, log, blocks, loose, absent, slips, alternatives, proven, epochs, values, sigmas, misses
    )


def _edges(names: Sequence[str], places: np.ndarray, moved: Sequence[str]) -> np.ndarray:
    """The neighbours among the moved points. A stable point between two parts them."""
    where, kept = {name: place for place, name in enumerate(moved)}, np.isfinite(places[:, 0])
    if kept.sum() < 2:
        return np.zeros((0, 2), int)
    edges = np.array([where.get(name, -1) for name in names])[kept][neighbours(places[kept, :2])]
    return edges[(edges >= 0).all(axis=1)]


def _slips(motions: Motions, alpha: float) -> tuple[Slip, ...]:
    order, edges = tuple(motions.names), motions.ground.edges
    borders: dict[tuple[int, int], list[np.ndarray]] = {}
    for edge, (one, other) in zip(edges, motions.ground.homes(order)[edges].tolist()):
        if one < other < len(order):
            borders.setdefault((one, other), []).append(edge)
    level = sidak_level(alpha, max(len(borders), 1))
    return tuple(
        motions.slip(order[one], order[other], np.array(borders[one, other]), level) for one, other in sorted(borders)
    )


def _alternatives(motions: Motions, division: Division) -> dict[str, tuple[str, ...]]:
    if not division:
        return {}
    ground, alternatives = motions.ground, {}
    names = [*(motions.names[group] for group in division), ""]
    for name, home, changes in zip(ground.design.ids, ground.homes(division), ground.changes_of_home(division)):
        close = [names[other] for other in np.argsort(changes) if changes[other] < thresholds.BODY_RIVAL_MARGIN]
        if others := tuple(other for other in close if other != names[home]):
            alternatives[name] = others
    return alternatives


def _tell_of_rivals(motions: Motions, division: Division, alternatives: dict[str, tuple[str, ...]], log: Log) -> None:
    if alternatives:
        text = tr("The points {ids} fit another body, or none, almost as well.", ids=listing(alternatives))
        log.add("body_unsure", text, alternatives)
    for groups in could_be_one(motions.ground, division):
        first, second = sorted((motions.names[group] for group in groups), key=int)
        log.add("body_unsure", tr("The bodies {first} and {second} could also be one.", first=first, second=second))


def _tell_of_misfits(blocks: Sequence[Body], slips: Sequence[Slip], log: Log) -> None:
    for block in blocks:
        if not block.fits:
            text = tr("The points of body {body} stray from its motion by more than their noise.", body=block.name)
            log.add("block_does_not_fit", text, block.ids)
    if smooth := [f"{slip.first}–{slip.second}" for slip in slips if not slip.significant]:
        text = tr(
            "No slip is seen at the borders {borders}. The ground may bend there instead of breaking, which a surface "
            "or the strain would show better.",
            borders=listing(smooth),
        )
        log.add("ground_may_bend", text)


def _tell_of_scatter(motions: Motions, log: Log) -> None:
    ground = motions.ground
    placed = [group for group in motions.names if ground.placed[list(group.members)].all()]
    scattered = [group for group in placed if 2 * ground.pieces(group).count(1) > len(group.members)]
    if scattered:
        text = tr(
            "Most points of the bodies {bodies} have no neighbour of their own body. They may have moved alike by "
            "chance.",
            bodies=listing(motions.names[group] for group in scattered),
        )
        log.add("body_scattered", text, [ground.design.ids[point] for group in scattered for point in group.members])
