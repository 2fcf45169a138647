"""Scatter that no residual shows, as the reference points tell it: marks that wander, and hopeful sigmas."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize

from ..common import thresholds
from ..common.errors import NoCongruentGroupError
from ..common.language import listing, tr
from ..common.log import Log
from ..common.progress import SILENT
from ..common.statistics import KNOWN, critical_value, p_value, sidak_level
from ..congruence.fit import Fit
from ..congruence.methods import decide
from ..congruence.model import Model
from ..congruence.pairing.pair import Pair
from ..congruence.settings import FIRM_MARKS, Settings
from ..network.data import Network
from ..network.epoch import Epoch
from ..network.units import MILLIMETRE
from .cause import Cause
from .likelihood import (
    Spread,
    Weights,
    middle_size,
    sample,
    sizes_between,
    weigh_spreads,
    worst_first,
)

WANDER, SIGMAS = "wander", "sigmas"
_MOST_REFERENCES = 40
_MOST_TARGETS = 20
_DEGREES_TRIED = (4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 60, 100)


@dataclass(frozen=True)
class Scatter:
    """Marks `wander` by this sigma in metres, or the sigmas are `times` too small.

    Tests with `dof` degrees of freedom allow for what the references leave open. `chance` is the probability that the
    sigmas were right after all. `instead` are the points that would then be displaced.
    """

    wander: float = 0.0
    times: float = 1.0
    dof: float = KNOWN
    cause: Cause | None = None
    chance: float = 1.0
    instead: tuple[str, ...] = ()

    def widening(self, model: Model) -> Model:
        factor = model.factor * self.times**2
        design = model.design.with_marks(self.wander**2 / factor) if self.wander else model.design
        return replace(model, design=design, factor=factor, dof=min(self.dof, model.dof), memo={})

    def added_to(self, pair: Pair) -> Pair:
        if self.cause is None and self.dof >= pair.model.dof:
            return pair
        model = self.widening(pair.model)
        by_references = self.times > 1 or model.dof < pair.model.dof
        variance = replace(pair.variance, factor=model.factor, dof=model.dof, by_references=by_references)
        return replace(pair, variance=variance, model=model)

    def tell(self, log: Log, displaced: Collection[str]) -> list[Cause]:
        if self.cause is None:
            return []
        text = f"{self.cause.text} " + tr("The tests allow for that.")
        if self.chance > thresholds.PRECISION_ALLOWED_FOR:
            log.add("allowed_for", text)
        else:
            far = self.times > thresholds.FAR_TOO_HOPEFUL
            log.add("marks_wander" if self.wander else "sigmas_raised", text, doubt=far)
        if hidden := [name for name in self.instead if name not in displaced]:
            text = tr(
                "{cause} Or else the points {ids} moved, which fits nearly as well. "
                "Measure those points again, or add reference points.",
                cause=self.cause.text,
                ids=listing(hidden),
            )
            log.add("cause_or_movement", text, hidden)
        return [self.cause] if self.chance <= thresholds.PRECISION_ALLOWED_FOR else []

    def tell_as_rival(self, log: Log) -> None:
        """Without named reference points, all points are under suspicion, and may not widen their own tests."""
        if self.cause is not None and self.chance < thresholds.PRECISION_ALLOWED_FOR:
            text = tr(
                "The displacements fit as well if all marks wander, or the sigmas are too small. Name the reference "
                "points, so that this can be told from movement."
            )
            log.add("cause_or_movement", text)


def weigh_scatter(model: Model, epochs: tuple[Epoch, Epoch], settings: Settings) -> Scatter:
    """`model` allows for the errors of the instrument. Its targets can confirm the sigmas, but never widen them."""
    design = model.design
    sizes = _possible_sizes(epochs, settings)
    references = sample(design.searched, _MOST_REFERENCES)
    if not sizes or not references.any() or not design.holds_datum(references):
        return Scatter()
    base = model.subset(references)
    if base.design.degrees < thresholds.FEWEST_FOR_SCATTER:
        return Scatter()
    typical, level = _typical_variance(model, references), sidak_level(thresholds.SCATTER_MATCHED_AT, design.count)
    scatter = _of_references(base, sizes, typical, level, settings)
    if scatter.cause is not None and scatter.chance > thresholds.DECISIVE_ODDS:
        free = ~design.searched | np.isin(design.ids, scatter.instead)
        clear = Fit(model, free).estimates.chances(model) < level / thresholds.HIDDEN_CLEARLY
        scatter = replace(scatter, instead=(*scatter.instead, *design.ids_of(clear & ~design.searched)))
    if scatter.chance < thresholds.PRECISION_ALLOWED_FOR or scatter == Scatter() or design.searched.all():
        return scatter
    # A few references leave much open. Targets that agree as stated close it, and those that do not have no say.
    wider = model.subset(references | sample(~design.searched, _MOST_TARGETS))
    confirmed = _scatter_of(wider, worst_first(wider, wider.design.count // 3), sizes, typical, level)
    if confirmed.cause is None and (scatter.cause or confirmed.dof > scatter.dof):
        return confirmed
    return scatter


def _of_references(
    base: Model, sizes: dict[str, np.ndarray], typical: float, level: float, settings: Settings
) -> Scatter:
    moved_sets = worst_first(base, base.design.count // 3)
    others, standing_out = _without_displaced(base, moved_sets, sizes, typical, level)
    # Where no residual vouches for the sigmas, the worst of a few points often stands out by chance.
    if others is not None and SIGMAS not in sizes:
        return others
    found = _moved_as_stated(base, settings)
    scatter = _scatter_of(base, [*moved_sets, found], sizes, typical, level)
    is_close = scatter.chance > thresholds.DECISIVE_ODDS and _all_fail(base, found, level / thresholds.HIDDEN_CLEARLY)
    return (
        scatter
        if scatter.cause is None
        else replace(scatter, instead=base.design.ids_of(found if is_close else standing_out))
    )


def _without_displaced(
    base: Model, moved_sets: list[np.ndarray], sizes: dict[str, np.ndarray], typical: float, level: float
) -> tuple[Scatter | None, np.ndarray]:
    """The most reference points that are displaced even under the scatter of the others, and that scatter."""
    for moved in moved_sets[:0:-1]:
        if base.design.degrees_without(moved) >= thresholds.FEWEST_FOR_SCATTER and _all_fail(base, moved, level):
            further = [other[~moved] for other in moved_sets if (other >= moved).all()]
            scatter = _scatter_of(base.subset(~moved), further, sizes, typical, level)
            if _all_fail(scatter.widening(base), moved, level):
                return scatter, moved
    return None, base.design.mask([])


def _all_fail(model: Model, moved: np.ndarray, level: float) -> bool:
    return bool((Fit(model, moved).estimates.chances(model)[moved] < level).all())


def _scatter_of(
    base: Model, moved_sets: list[np.ndarray], sizes: dict[str, np.ndarray], typical: float, level: float
) -> Scatter:
    """Each of the `moved_sets` may have moved, at its price. `typical` is a displacement's variance."""
    design, covariance = base.design, np.asarray(base.design.covariance) * base.factor
    spreads = [
        Spread(np.eye(len(covariance)), own**2, np.minimum(thresholds.COMMON_WANDER / own, 1.0) ** 2)
        if kind == WANDER
        else Spread(covariance, own**2 - 1)
        for kind, own in sizes.items()
    ]
    weights = weigh_spreads(base, spreads, moved_sets)
    ratios = [1 + own**2 / typical if kind == WANDER else own**2 for kind, own in sizes.items()]
    limit = _averaged_limit(np.concatenate([[1.0], *ratios]), weights, level, design.size)
    scatter = Scatter()
    # The stated sigmas stand as long as an F test with the references' own degrees of freedom is strict enough.
    if weights.none < 0.5 or limit > critical_value(level, design.size, design.degrees):
        scatter = replace(_likeliest(sizes, weights), chance=weights.none)
    limit /= scatter.times**2 + scatter.wander**2 / typical
    dof = min((*_DEGREES_TRIED, KNOWN), key=lambda dof: abs(critical_value(level, design.size, dof) - limit))
    return replace(scatter, dof=dof)


def _possible_sizes(epochs: tuple[Epoch, Epoch], settings: Settings) -> dict[str, np.ndarray]:
    """Residuals tell the sigmas of levels and total stations. Those of GNSS miss what a whole session shares."""
    hopeful = {SIGMAS: sizes_between(thresholds.HOPEFUL_SIGMAS)}
    if any(epoch.network is None or _is_mostly_vectors(epoch.network) for epoch in epochs):
        return hopeful  # wandering marks would look the same
    is_known = FIRM_MARKS in settings.stated or settings.repeatability_mm
    sizes = {} if is_known else {WANDER: sizes_between(thresholds.WANDERING_MARKS)}
    return sizes if any(epoch.dof for epoch in epochs) else {**sizes, **hopeful}


def _is_mostly_vectors(network: Network) -> bool:
    return bool(network.observations.having("component").mean() > 0.5)


def _moved_as_stated(base: Model, settings: Settings) -> np.ndarray:
    """The reference points that moved if the sigmas are right. None, if that leaves no majority."""
    try:
        decision = decide("penalised", base, replace(settings, effort=settings.effort / 200), SILENT)
    except NoCongruentGroupError:
        return base.design.mask([])
    return base.design.mask(decision.displaced if 2 * len(decision.displaced) <= base.design.count else [])


def _likeliest(sizes: dict[str, np.ndarray], weights: Weights) -> Scatter:
    kind, own = max(zip(sizes, weights.spreads), key=lambda entry: entry[1].sum())
    size, sigma = middle_size(sizes[kind], own)
    if kind == WANDER:
        in_mm = {"size": size / MILLIMETRE, "sigma": sigma / MILLIMETRE}
        text = tr(
            "The reference points show that marks wander by {size:.2f} ± {sigma:.2f} mm between the epochs.", **in_mm
        )
        return Scatter(wander=size, cause=Cause(WANDER, text, in_mm["size"], in_mm["sigma"], "mm"))
    text = tr(
        "The reference points scatter {size:.1f} ± {sigma:.1f} times as much as their sigmas promise.",
        size=size,
        sigma=sigma,
    )
    return Scatter(times=size, cause=Cause(SIGMAS, text, size, sigma, "times"))


def _typical_variance(model: Model, references: np.ndarray) -> float:
    """Of one coordinate of a displacement, in m²."""
    chosen = references | sample(~model.design.searched, _MOST_TARGETS)
    few = model.subset(chosen)
    covariances = Fit(few, ~few.design.searched).estimates.covariances
    return float(np.median(np.einsum("nii->ni", covariances)[few.design.present])) * model.factor


def _averaged_limit(ratios: np.ndarray, weights: Weights, level: float, degrees: int) -> float:
    """The test value whose p-value, averaged over all ratios of the variance, is the level."""
    shares = np.concatenate([[weights.none], *weights.spreads])

    def excess(limit: float) -> float:
        return float(shares @ p_value(limit / ratios, degrees, KNOWN)) - level

    return float(optimize.brentq(excess, 0.0, 2 * ratios.max() * critical_value(level, degrees)))
