"""Refraction that differs from sight to sight. It stays the same through all rounds, so that no residual shows it.

A few reference points cannot tell it. So here the targets help, but only by how their heights scatter about their
common movement.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..adjustment.quality.influence import Influence
from ..adjustment.shared_errors import errors_by_group
from ..common import thresholds
from ..common.language import tr
from ..common.log import Log
from ..common.numerics import column_space
from ..common.structured import square_part
from ..congruence.model import Design, Model
from ..congruence.pairing.pair import Pair
from ..congruence.settings import STEADY_AIR, Settings
from ..network.calibration import REFRACTION
from .cause import Cause
from .likelihood import Spread, middle_size, sample, sizes_between, weigh_spreads, worst_first

_MOST_POINTS = 60
_MOST_ENTRIES = 3e6  # sights times coordinates. Beyond, the work would exceed that of the comparison.


@dataclass(frozen=True, eq=False)
class SightRefraction:
    """`sigma` is that of a sight's coefficient in one epoch, and `effects` are those of each on the differences."""

    sigma: float
    effects: np.ndarray
    cause: Cause
    is_clear: bool

    def widening(self, model: Model) -> Model:
        return model.widened(self.sigma * self.effects)

    def added_to(self, pair: Pair) -> Pair:
        return replace(pair, model=self.widening(pair.model))

    def tell(self, log: Log, displaced: Collection[str] = ()) -> list[Cause]:
        text = f"{self.cause.text} " + tr("The tests allow for that.")
        log.add("sight_refraction" if self.is_clear else "allowed_for", text)
        return [self.cause] if self.is_clear else []


def is_weighed_by_sight(settings: Settings) -> bool:
    """It is a kind of scatter, so the sigmas must be open to estimation."""
    return settings.variance == "groups" and "refraction" in settings.remedies and STEADY_AIR not in settings.stated


def effects_in_pair(pair: Pair, influences: Sequence[Influence | None]) -> np.ndarray:
    effects = [pair.changes(side, one, sight_columns(one)) for side, one in enumerate(influences) if one is not None]
    return np.hstack([np.zeros((len(pair.model.difference), 0)), *effects])


def weigh_sight_refraction(model: Model, effects: np.ndarray) -> SightRefraction | None:
    """`model` allows for the errors of the instrument. `effects` has a column for each sight of either epoch."""
    design = model.design
    if design.layout[-1] != 2 or not effects.size:
        return None
    chosen = sample(design.present[:, -1], _MOST_POINTS)
    rows = design.rows(chosen)[design.size - 1 :: design.size]
    heights = _heights(model, chosen, rows)
    if heights.design.degrees < thresholds.FEWEST_FOR_SCATTER:
        return None
    sizes = sizes_between(thresholds.SIGHT_REFRACTION)
    spread = Spread(effects[rows] @ effects[rows].T, sizes**2)
    weights = weigh_spreads(heights, [spread], worst_first(heights, heights.design.count // 3))
    if weights.none > thresholds.SIGHT_REFRACTION_DOUBTED:
        return None
    size, sigma = middle_size(sizes, weights.spreads[0])
    text = tr(
        "The coefficient of refraction differs by {size:.2f} ± {sigma:.2f} from sight to sight.", size=size, sigma=sigma
    )
    cause = Cause("sight_refraction", text, size, sigma)
    return SightRefraction(
        float(np.hypot(size, sigma)), effects, cause, weights.none < thresholds.PRECISION_ALLOWED_FOR
    )


def sight_columns(influence: Influence) -> sparse.csc_matrix:
    """A column for each sight that is long enough to feel it: what a coefficient of 1 adds to its rows."""
    network, observations = influence.network, influence.network.observations
    effects = np.zeros(len(observations))
    if errors := errors_by_group(network, [REFRACTION]):
        effects = np.asarray(influence.equations.columns(errors).sum(axis=1)).ravel()
    rows = np.flatnonzero(np.abs(effects) > observations.sigma / 4)
    if len(np.unique(observations.ends[rows], axis=0)) * network.axes.sum() > _MOST_ENTRIES:
        rows = rows[:0]
    sights, number = np.unique(
        observations.origin[rows] * len(network.points.ids) + observations.target[rows], return_inverse=True
    )
    return sparse.csc_matrix((effects[rows], (rows, number)), shape=(len(observations), len(sights)))


def _heights(model: Model, chosen: np.ndarray, rows: np.ndarray) -> Model:
    """The heights of the chosen points alone, where the targets may have sunk together."""
    design, every = model.design, np.ones(len(rows), bool)
    unseen = column_space(np.column_stack([design.datum[rows], ~design.searched[chosen]]))
    covariance = np.asarray(square_part(design.covariance, rows))
    heights = Design(design.ids_of(chosen), design.local[chosen], (2,), every[:, None], covariance, unseen, every)
    return Model(heights, model.difference[rows], model.factor, model.dof)
