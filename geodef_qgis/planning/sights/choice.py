"""The cheapest sights that bring each point to its target: a greedy choice, and then exchanges."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ...common.progress import Progress
from .precision import Precision, Watch

_AT_ONCE, _FEWEST_AT_ONCE = 8_000, 32  # sights times points, and sights
_FEW_SIGHTS, _TRIES_IF_SMALL, _TRIES_IF_LARGE = 400, 400, 8

Measure = Callable[[np.ndarray], np.ndarray]


def squares(excesses: np.ndarray) -> np.ndarray:
    return (excesses**2).sum(axis=-1)


def worst(excesses: np.ndarray) -> np.ndarray:
    return excesses.max(axis=-1)


@dataclass(frozen=True, eq=False)
class Task:
    """The possible sights are the first of the `Lines`. Each has its cost, and its new set-up or −1.

    A set-up on one of the `free_stations` learns nothing from its first sight.
    """

    watch: Watch
    targets: np.ndarray
    costs: np.ndarray
    set_ups: np.ndarray
    free_stations: np.ndarray
    setup_cost: float

    @property
    def is_small(self) -> bool:
        return len(self.costs) <= _FEW_SIGHTS

    def chosen(self, state: Precision) -> np.ndarray:
        return state.used[: len(self.costs)]

    def opened(self, state: Precision) -> np.ndarray:
        set_ups = self.set_ups[self.chosen(state)]
        return np.unique(set_ups[set_ups >= 0])

    def cost(self, state: Precision) -> float:
        return float(self.costs[self.chosen(state)].sum() + self.setup_cost * len(self.opened(state)))

    def excesses(self, state: Precision) -> np.ndarray:
        return np.maximum(self.watch.sizes(state) - self.targets, 0.0)

    def greedy(
        self, state: Precision, measure: Measure = squares, barred: np.ndarray | None = None
    ) -> Precision | None:
        """Adds what does most for its cost, until no point misses. None if the sights run out.

        Among many sights, only those that did most when they were last tried are tried again.
        """
        gains, bundle_gains = np.full(len(self.costs), np.inf), dict.fromkeys(self.free_stations.tolist(), np.inf)
        state = state.copy()
        while (excesses := self.excesses(state)).any():
            usable = ~self.chosen(state) if barred is None else ~self.chosen(state) & ~barred
            gains[~usable] = -np.inf
            best = self._best_sight(state, gains, measure, excesses)
            if gains[best] <= 1e-7 * measure(excesses):
                # Directions from a new set-up, too, are of use only together.
                bundle_gains.update(
                    dict.fromkeys(np.unique(self.set_ups[usable & (self.set_ups >= 0)]).tolist(), np.inf)
                )
            gain, sights = gains[best], np.array([best])
            for set_up in sorted(bundle_gains, key=bundle_gains.__getitem__, reverse=True):
                if bundle_gains[set_up] > gain and len(bundle := np.flatnonzero(usable & (self.set_ups == set_up))):
                    trial = state.changed(bundle, 1)
                    lowered = measure(excesses) - measure(self.excesses(trial))
                    bundle_gains[set_up] = lowered / (self.cost(trial) - self.cost(state))
                    gain, sights = max((gain, sights), (bundle_gains[set_up], bundle), key=lambda pair: pair[0])
            if gain == -np.inf:
                return None
            if self.set_ups[sights[0]] >= 0:
                gains[self.set_ups == self.set_ups[sights[0]]] = np.inf
            state.change(sights, 1)
        return state

    def _best_sight(self, state: Precision, gains: np.ndarray, measure: Measure, excesses: np.ndarray) -> int:
        """It brings enough of the `gains` up to date."""
        points, is_stale = np.flatnonzero(excesses), gains > -np.inf
        is_paid = np.zeros(self.set_ups.max() + 2, bool)
        is_paid[self.set_ups[self.chosen(state)]] = is_paid[-1] = True
        count = len(gains) if self.is_small else max(_AT_ONCE // (len(points) + 40), _FEWEST_AT_ONCE)
        while is_stale[np.argmax(gains)]:
            stale = np.flatnonzero(is_stale)
            sights = stale[np.argsort(-gains[stale], kind="stable")[: max(count, min(np.isposinf(gains).sum(), 500))]]
            left = np.maximum(self.watch.sizes_if(state, sights, 1, points) - self.targets[points], 0.0)
            prices = self.costs[sights] + self.setup_cost * ~is_paid[self.set_ups[sights]]
            gains[sights], is_stale[sights] = (measure(excesses) - measure(left)) / prices, False
        return int(np.argmax(gains))

    def pruned(self, state: Precision, kept: np.ndarray | None = None) -> Precision:
        """Without the sights that are no longer needed, the dearest and least useful first. The `kept` go last."""
        state, points, sights = state.copy(), np.arange(len(self.targets)), np.flatnonzero(self.chosen(state))
        while len(sights):
            strains = (self.watch.sizes_if(state, sights, -1, points) / self.targets).max(axis=1)
            sights, strains = sights[strains <= 1], strains[strains <= 1]
            if len(sights):
                own, in_use = self.set_ups[sights], self.set_ups[self.chosen(state)]
                saved = self.costs[sights] + self.setup_cost * (own >= 0) / (own[:, None] == in_use).sum(axis=1)
                first = np.lexsort((strains, -saved, np.isin(sights, () if kept is None else kept)))[0]
                state, sights = state.change(sights[[first]], -1), np.delete(sights, first)
        return state

    def improved(self, state: Precision, most: float, progress: Progress) -> Precision:
        """By exchanges that lower the cost with at `most` so many sights, or that leave more room at the same cost."""

        def rank(one: Precision) -> tuple[float, float, float]:
            strain = ((self.watch.sizes(one) / self.targets) ** 16).sum()
            return max(self.chosen(one).sum() - most, 0), round(self.cost(one), 6), round(float(strain), 6)

        tries, limit = 0, _TRIES_IF_SMALL if self.is_small else _TRIES_IF_LARGE
        while tries < limit:
            for trial in self._exchanges(state):
                progress((tries := tries + 1) / limit)
                if trial is not None and rank(trial) < rank(state):
                    state = trial
                    break
                if tries >= limit:
                    break
            else:
                break
        return state

    def _exchanges(self, state: Precision) -> Iterator[Precision | None]:
        chosen, opened = np.flatnonzero(self.chosen(state)), self.opened(state)
        if not len(chosen):
            return
        for set_up in opened:
            yield self._replaced(state, self.set_ups == set_up)
        for set_up in np.setdiff1d(self.free_stations, opened):
            yield self._joined(state, np.flatnonzero(self.set_ups == set_up))
        numbers = np.arange(len(self.costs))
        strains = (self.watch.sizes_if(state, chosen, -1, np.arange(len(self.targets))) / self.targets).max(axis=1)
        chosen = chosen[np.argsort(strains, kind="stable")]
        for sight in chosen:
            yield self._replaced(state, numbers == sight)
        for set_up in np.setdiff1d(self.set_ups, [-1, *opened, *self.free_stations]):
            yield self._joined(state, np.flatnonzero(self.set_ups == set_up))
        for sight in np.flatnonzero(~self.chosen(state)):
            yield self._joined(state, np.array([sight]))
        for pair in combinations(chosen, 2):
            yield self._replaced(state, np.isin(numbers, pair))

    def _replaced(self, state: Precision, barred: np.ndarray) -> Precision | None:
        again = self.greedy(state.changed(np.flatnonzero(barred & self.chosen(state)), -1), barred=barred)
        return again and self.pruned(again)

    def _joined(self, state: Precision, sights: np.ndarray) -> Precision:
        return self.pruned(state.changed(sights, 1), sights)
