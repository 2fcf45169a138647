"""From the possible sights to a plan. `detectable` itself says what the plan achieves."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import cast

import numpy as np

from ...common import thresholds
from ...common.language import listing, tr
from ...common.progress import Progress
from ...congruence.settings import Settings
from ...network.data import Network
from ...network.epoch import Epoch
from ...network.ids import natural_order
from ...network.units import MILLIMETRE
from ..detectable import Detectability, detectable_deformations
from ..plan import planned_epoch
from .candidates import Choices
from .choice import Task, squares, worst
from .precision import Lines, Precision, Watch
from .result import Ends, Plan
from .spare import spare_sights

_ROUNDING, _MOST_ROUNDS = 2e-5, 4
_UNDETERMINED = 1000.0  # times a point's best size


def plan_sights(
    choices: Choices,
    reference: Iterable[str] | None,
    required_mm: float,
    setup_cost: float | None,
    settings: Settings,
    steps: Progress,
) -> Plan:
    def judged(source: Network | Epoch, part: Progress) -> Detectability:
        return detectable_deformations(source, None, reference, required_mm, None, settings, part)

    epoch, count = planned_epoch(choices.network, steps.part(0.0, 0.1)), len(choices.ends)
    best, network = judged(epoch, steps.part(0.1, 0.2)), cast(Network, epoch.network)
    sights, given = _numbered(network, count)
    watch, lines = Watch(epoch, best), Lines.of(epoch, network, sights, count + len(given))
    start = Precision(lines, watch.held(lines), np.arange(count + len(given)) >= count)
    least, floor = _sizes(best, best), watch.sizes(start.changed(np.arange(count), 1)) * (1 + _ROUNDING / 10)
    wanted = np.where(least <= required_mm, required_mm * (1 - _ROUNDING), least * thresholds.NEAR_THE_BEST)
    free_stations = np.setdiff1d(choices.set_ups, [-1, *choices.given_ends.flat])
    for _ in range(_MOST_ROUNDS):
        task = Task(watch, np.maximum(wanted, floor), choices.costs, choices.set_ups, free_stations, 0.0)
        task, state = _cheapest(task, start, setup_cost, steps.part(0.2, 0.7))
        planned = choices.with_only(task.chosen(state))
        after = judged(planned, steps.part(0.7, 0.8))
        sizes = _sizes(after, best)
        if not (fell_short := (sizes > required_mm) & (least <= required_mm)).any():
            break
        # Fewer sights can leave more of the datum open than the updates know of.
        wanted[fell_short] *= (watch.sizes(state) / sizes)[fell_short]
    alone = np.setdiff1d(np.arange(count, count + len(given)), _tied_to_others(network, sights))
    spare = spare_sights(state, watch, np.maximum(wanted, watch.sizes(state)), alone, steps.part(0.8, 1.0))
    chosen = sorted(np.flatnonzero(task.chosen(state)).tolist(), key=lambda sight: _by_station(choices.ends[sight]))
    before, order = watch.sizes(start), {point.name: place for place, point in enumerate(best.points)}
    before[~(before / _UNDETERMINED < least) | np.isinf(least)] = np.inf
    kept = [order[point.name] for point in after.points]
    _tell_of_limits(after)
    return Plan(
        tuple(choices.ends[sight] for sight in chosen),
        tuple(choices.costs[chosen].tolist()),
        tuple(choices.network.points.ids[station] for station in task.opened(state)),
        task.cost(state),
        tuple(sorted((given[sight - count] for sight in spare), key=_by_station)),
        planned,
        after,
        MILLIMETRE * before[kept],
        MILLIMETRE * least[kept],
        after.log,
    )


def _sizes(found: Detectability, order: Detectability) -> np.ndarray:
    """In millimetres, for the points of `order`."""
    sizes = {point.name: point.semi_axes[-1] / MILLIMETRE for point in found.points}
    return np.array([sizes.get(point.name, np.inf) for point in order.points])


def _by_station(ends: Ends) -> list[object]:
    return [natural_order(name) for name in ends]


def _numbered(network: Network, count: int) -> tuple[np.ndarray, list[Ends]]:
    """The sight of each row: the `count` possible ones, and then the given ones, whose ends come too."""
    observations, ids = network.observations, (*network.points.ids, "")
    is_given, sights = observations.line >= 0, -1 - observations.line
    pairs, numbers = np.unique(observations.ends[is_given, :2], axis=0, return_inverse=True)
    sights[is_given] = count + numbers.ravel()
    return sights, [(ids[start], ids[end]) for start, end in pairs]


def _tied_to_others(network: Network, sights: np.ndarray) -> np.ndarray:
    """The sights that are correlated with another, and cannot go alone."""
    one, other = (sights[rows] for rows in network.observations.correlation.nonzero())
    return one[one != other]


def _cheapest(task: Task, start: Precision, setup_cost: float | None, steps: Progress) -> tuple[Task, Precision]:
    """A cost of set-ups that is only assumed never makes the plan longer than a plain greedy one."""
    priced = replace(task, setup_cost=thresholds.SETUP_COST if setup_cost is None else setup_cost)
    measures = (squares, worst) if task.is_small else (squares,)
    is_assumed, has_set_ups = setup_cost is None and len(set(task.costs)) == 1, bool((task.set_ups >= 0).any())
    tasks = [task, priced] if has_set_ups and is_assumed else [priced]
    found: list[Precision] = []
    for one in tasks:
        for measure in measures:
            steps(0.5 * len(found) / (len(tasks) * len(measures)))
            found.append(one.greedy(start, measure) or start.changed(np.arange(len(task.costs)), 1))
    most = min(int(task.chosen(state).sum()) for state in found[: len(measures)]) if is_assumed else np.inf
    pruned = [priced.pruned(state) for state in found]
    first = min(pruned, key=lambda state: (task.chosen(state).sum() > most, priced.cost(state)))
    return priced, priced.improved(first, most, steps.part(0.5, 1.0))


def _tell_of_limits(after: Detectability) -> None:
    text = tr(
        "That chance is the one of a point's own test. “Analyse two epochs” guards more against false alarms, so plan "
        "for two thirds of the size that it must find."
    )
    after.log.add("alpha_not_shared", text)
    if after.missing:
        text = tr(
            "The points {ids} miss the required size with any choice. Allow longer sights, more stations or more "
            "reference points, or measure more precisely.",
            ids=listing(after.missing),
        )
        after.log.add("size_out_of_reach", text, after.missing)
