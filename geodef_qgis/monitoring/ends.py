"""What the first and the last epoch of a series tell, when they are weighed as a pair."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..causes.cause import Cause
from ..causes.naming import tell_of_common_movement
from ..causes.references import blamed_references, tell_of_blames
from ..causes.scatter import weigh_scatter
from ..causes.targets import Targets, weigh_targets
from ..common import thresholds
from ..common.errors import InputError
from ..common.language import tr
from ..common.log import Log
from ..common.statistics import sidak_level
from ..congruence.fit import Fit
from ..congruence.model import Model
from ..congruence.settings import Settings
from ..network.epoch import Epoch
from .timeline import Timeline


def first_to_last(timeline: Timeline) -> Model:
    """The first epoch against the last, on the coordinates that both have."""
    every, places = np.ones(len(timeline.ids), bool), timeline.coordinates[[0, -1]]
    common = np.isfinite(places).all(axis=0)
    both = replace(timeline, coordinates=np.where(common, timeline.coordinates, np.nan))
    covariance = both.covariance(0, every) + both.covariance(len(timeline.epochs) - 1, every)
    design = replace(timeline.design(every, common, covariance, places[1]), searched=timeline.reference)
    difference = np.nan_to_num(places[1] - places[0])[:, design.layout].ravel()
    return Model(design, difference, timeline.variance.factor, timeline.variance.dof)


def with_scatter(timeline: Timeline, settings: Settings, log: Log) -> tuple[Timeline, list[Cause]]:
    """A short series cannot tell its noise over time, so the reference points show it as they do for two epochs."""
    epochs, trusted = timeline.epochs, timeline.trusted
    if settings.variance != "groups" or len(epochs) >= thresholds.FEWEST_FOR_NOISE or not trusted.any():
        return timeline, []
    try:
        scatter = weigh_scatter(first_to_last(timeline), (timeline.adjusted[0], timeline.adjusted[-1]), settings)
    except InputError:
        return timeline, []
    if scatter.cause is None:
        return timeline, []
    factor, dof = timeline.variance.factor * scatter.times**2, min(scatter.dof, timeline.variance.dof)
    variance = replace(timeline.variance, factor=factor, dof=dof, by_references=True)
    # One epoch has half the variance of a difference.
    return with_wandering_marks(replace(timeline, variance=variance), scatter.wander / 2**0.5), scatter.tell(log, ())


def with_wandering_marks(timeline: Timeline, sigma: float) -> Timeline:
    """Each epoch finds each mark again only to this sigma, in metres."""
    if not sigma:
        return timeline
    if timeline.is_lean:
        raise InputError(tr("So large a series takes no repeatability. Leave it out: the noise in time covers it."))
    each = sigma**2 / timeline.variance.factor

    def widened(epoch: Epoch) -> Epoch:
        more = np.eye(3) * epoch.axes[:, :, None] if epoch.is_pointwise else np.eye(len(epoch.kept))
        return replace(epoch, kept=epoch.kept + each * more)

    return replace(timeline, epochs=list(map(widened, timeline.epochs)))


def targets_against(
    base: np.ndarray, model: Model, bare: Model, level: float, apart: np.ndarray | bool = False
) -> tuple[Targets, np.ndarray]:
    """The targets that may join the base, and the points that clearly moved. Those, and those `apart`, may not."""
    if not model.design.holds_datum(base):
        return Targets(model.design.mask([])), model.design.mask([])
    clear = Fit(model, ~base).estimates.chances(model) < level
    return weigh_targets(model, bare, ~base, clear | apart | ~model.design.present.any(axis=1), level), clear


def check_named_targets(timeline: Timeline, base: np.ndarray, moved: np.ndarray, alpha: float, log: Log) -> None:
    """Between the first epoch and the last: did the other targets move together, and is one reference to blame?"""
    if timeline.independent or timeline.reference.all() or not base.any():
        return
    model, level = first_to_last(timeline), sidak_level(alpha, len(timeline.ids))
    with suppress(InputError):
        targets, clear = targets_against(base, model, model, level, apart=moved | timeline.only_occupied)
        if targets.movement is not None:
            tell_of_common_movement(model.design.ids_of(targets.movement.targets), targets.movement, None, log)
        blames = blamed_references(model, ~base & ~targets.joined, moved & clear & ~timeline.reference, level)
        tell_of_blames(blames, timeline.ids, log)
