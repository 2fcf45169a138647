"""The epochs of a large series, cleaned one by one, so that only one full covariance is held at a time.

The first few tell the precision together. Each epoch then needs one adjustment, and no later epoch changes it.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Protocol

from ..common.errors import InputError
from ..common.log import Log
from ..common.progress import Progress
from ..congruence.settings import Settings
from ..network.data import Network
from ..network.epoch import Epoch
from .cause import Cause
from .cleaning import Cleaning, KnownPrecision, Screened, StoreError, with_tilts
from .instrument import Sensitivity


@dataclass(frozen=True, eq=False)
class Pilot:
    """What the first epochs tell. `dof` is that of the raised sigmas, if any."""

    precision: KnownPrecision
    dof: float | None
    causes: list[Cause]
    log: Log


@dataclass(frozen=True, eq=False)
class Cleaned:
    """All that a series needs of one epoch. The `log` tells of the `causes`."""

    epoch: Epoch
    sensitivity: Sensitivity | None
    causes: list[Cause]
    log: Log


class SeriesStore(Protocol):
    """Each function is given the way to its result, and may answer from an earlier run instead."""

    def screened(self, source: Network, screen: Callable[[], Screened]) -> Screened: ...

    def pilot(self, sources: Sequence[Network], weigh: Callable[[], Pilot]) -> Pilot: ...

    def cleaned(self, source: Network, precision: KnownPrecision, clean: Callable[[], Cleaned]) -> Cleaned: ...


class OneByOne:
    def __init__(self, sources: Sequence[Network | Epoch], settings: Settings, store: SeriesStore | None) -> None:
        self.sources, self.store = with_tilts(list(sources), settings.unlevelled), store
        self.settings = replace(settings, unlevelled=False)
        self.failures: dict[str, InputError] = {}

    def run(self, pilots: int, progress: Progress) -> tuple[Pilot, list[Cleaned]]:
        first, total = self.sources[:pilots], pilots + len(self.sources)
        weigh = partial(self._pilot, first, progress.part(0.0, pilots / total))
        networks = [source for source in first if isinstance(source, Network)]
        pilot, results = self.store.pilot(networks, weigh) if self.store and len(networks) == pilots else weigh(), []
        for number, source in enumerate(self.sources, pilots):
            step = progress.part(number / total, (number + 1) / total)
            step()
            clean = partial(self._cleaned, source, pilot.precision, step)
            try:
                if self.store and isinstance(source, Network):
                    results.append(self.store.cleaned(source, pilot.precision, clean))
                else:
                    results.append(clean())
            except StoreError:
                raise
            except InputError as error:
                self.failures[source.name] = error
        return pilot, results

    def _pilot(self, sources: Sequence[Network | Epoch], progress: Progress) -> Pilot:
        cleaning, log = Cleaning(sources, self.settings), Log()
        cleaning.run(progress)
        dof = cleaning.variance.dof if cleaning.variance else None
        return Pilot(cleaning.precision, dof, cleaning.causes_of_precision(log), log)

    def _cleaned(self, source: Network | Epoch, precision: KnownPrecision, progress: Progress) -> Cleaned:
        cleaning, log = Cleaning([source], self.settings, precision), Log()
        cleaning.run(progress)
        for error in cleaning.failures.values():
            raise error
        for refinement in cleaning.measured:
            return Cleaned(refinement.lean(), Sensitivity.of(refinement.influence), cleaning.causes(log), log)
        return Cleaned(cleaning.epochs()[0].made_lean(), None, [], log)
