"""The result of planning further sights."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...common.language import listing, tr
from ...common.log import HasFindings, Log
from ...network.data import Network
from ..detectable import Detectability

Ends = tuple[str, str]


@dataclass(frozen=True, eq=False, repr=False)
class Plan(HasFindings):
    """The further sights to measure in each epoch. It comes from `plan`.

    Attributes
    ----------
    sights, costs
        The chosen sights as (from, to), station by station, and the cost of each.
    set_ups, cost
        The stations that were not occupied before, and what all costs together.
    spare
        Given sights that can all be left out once the chosen ones are measured.
    network, after
        The planned network with the chosen sights, and what `detectable` says of it.
    before, best
        For each of the points of `after`, its detectable size in metres without further sights, and with all.
    """

    sights: tuple[Ends, ...]
    costs: tuple[float, ...]
    set_ups: tuple[str, ...]
    cost: float
    spare: tuple[Ends, ...]
    network: Network
    after: Detectability
    before: np.ndarray
    best: np.ndarray
    log: Log

    @property
    def missing(self) -> tuple[str, ...]:
        """The points that miss the required size even so."""
        return self.after.missing

    @property
    def doubts(self) -> tuple[str, ...]:
        return self.log.doubts

    @property
    def verdict(self) -> str:
        facts = {"size": 1000 * (self.after.required or 0.0), "power": self.after.settings.power}
        sentences = [
            tr("Further sights: {count}. New set-ups: {set_ups}.", count=len(self.sights), set_ups=len(self.set_ups))
            if self.sights
            else tr("No further sight is of use.")
            if self.missing
            else tr("No further sight is needed.")
        ]
        if self.missing:
            best = {point.name: size for point, size in zip(self.after.points, self.best)}
            worst_first = sorted(self.missing, key=lambda name: -best[name])
            sizes = (f"{name} ({1000 * best[name]:.1f} mm)".replace("inf mm", "∞") for name in worst_first)
            sentences.append(
                tr(
                    "No choice reaches {size:g} mm with a chance of {power:.0%} at these points, whose best is given: "
                    "{ids}.",
                    ids=listing(sizes, 10),
                    **facts,
                )
            )
        else:
            sentences.append(
                tr("A movement of {size:g} mm at any point is then found with a chance of {power:.0%}.", **facts)
            )
        if self.spare:
            sentences.append(tr("Given sights that can be spared: {count}.", count=len(self.spare)))
        return self.log.qualify(" ".join(sentences))
