"""A series with the errors of the instrument allowed for. The stable points and those errors each need the other."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from ..adjustment.quality.influence import Influence
from ..causes.cause import Cause
from ..causes.in_series import EpochErrors, choose_in_series, clearest_change, expect_yearly_swing
from ..causes.instrument import Evidence, Hypothesis, Sensitivity
from ..causes.likelihood import sample
from ..causes.naming import log_cause, tell_of_common_movement, what_would_tell
from ..causes.sight_refraction import is_weighed_by_sight, sight_columns, weigh_sight_refraction
from ..common import thresholds
from ..common.errors import InputError
from ..common.language import tr
from ..common.log import Log
from ..common.progress import SILENT, Progress
from ..common.statistics import sidak_level
from ..congruence.model import Model
from ..congruence.settings import Settings
from .ends import first_to_last, targets_against
from .measured.base import base_coordinates, search_base
from .timeline import Timeline

_LIGHT_EFFORT = 0.05  # this first base needs no proof
_EPOCHS_FOR_A_FIRST_BASE = 40


def with_instrument_errors(
    timeline: Timeline,
    sensitivities: Mapping[str, Sensitivity | None],
    settings: Settings,
    level: float,
    log: Log,
    progress: Progress,
) -> tuple[Timeline, list[Cause]]:
    """A first base is found while each epoch may have any error. Against it, each shows those that it has.

    `sensitivities` are by the epochs' names.
    """
    errors: dict[int, EpochErrors] = {}
    for number, (adjusted, epoch) in enumerate(zip(timeline.adjusted, timeline.epochs)):
        progress(0.3 * number / len(timeline.epochs))
        if settings.remedies and (sensitivity := sensitivities.get(adjusted.name)) and adjusted.ids == epoch.ids:
            own = EpochErrors(sensitivity, adjusted, epoch, settings, timeline.variance)
            if own.components:
                errors[number] = own
    if not errors:
        return timeline, []
    weighing, base = _Weighing(timeline, errors, log), timeline.reference.copy()
    loose = weighing.allowing({number: Hypothesis(own.every) for number, own in errors.items()})
    try:
        for best in search_base(_some_epochs(loose), level, _LIGHT_EFFORT, progress.part(0.3, 0.5))[0].candidates[:1]:
            base[timeline.reference] = ~best.free
    except InputError:
        return timeline, []
    origin = base_coordinates(loose, base, progress.part(0.5, 0.6))
    estimates = [own.estimates(_against(timeline, number, base, origin)) for number, own in errors.items()]
    chosen, causes = choose_in_series(list(errors.values()), estimates, timeline.roles_are_named, log)
    if timeline.dated:
        expect_yearly_swing(list(errors.values()), estimates, timeline.years[list(errors)])
    hypotheses = dict(zip(errors, chosen))
    if timeline.is_lean:
        # The noise over time covers the air along each sight. Without the targets' help, the tests are only wider.
        return weighing.allowing(hypotheses), causes
    if is_weighed_by_sight(settings):
        weighing, by_sight = weighing.with_sight_refraction(hypotheses)
        causes += by_sight
    evidence = weighing.of_targets(hypotheses, base, settings, progress.part(0.6, 1.0))
    return weighing.allowing(hypotheses, evidence), causes


@dataclass(frozen=True, eq=False)
class _Weighing:
    """`errors` are those of the epochs, by their numbers."""

    timeline: Timeline
    errors: dict[int, EpochErrors]
    log: Log

    def allowing(
        self, hypotheses: Mapping[int, Hypothesis], evidence: Mapping[int, Evidence] | None = None
    ) -> Timeline:
        epochs = list(self.timeline.epochs)
        for number, own in self.errors.items():
            epochs[number] = own.allowed_for(hypotheses[number], (evidence or {}).get(number))
        return self.timeline.with_epochs(epochs)

    def with_sight_refraction(self, hypotheses: Mapping[int, Hypothesis]) -> tuple[_Weighing, list[Cause]]:
        """The first epoch and the last tell it for all."""
        timeline, ends = self.timeline, (0, len(self.timeline.epochs) - 1)
        if not timeline.trusted.any() or not set(ends) <= set(self.errors) or not timeline.measured[:, 2].any():
            return self, []
        model, effects = first_to_last(self.allowing(hypotheses)), []
        for own in (self.errors[end] for end in ends):
            effects.append(own.on_rows(model.design, _by_sight(own)))
        try:
            found = weigh_sight_refraction(model, np.hstack(effects))
        except InputError:
            found = None
        if found is None:
            return self, []
        epochs = list(timeline.epochs)
        for number, own in self.errors.items():
            root = found.sigma * _by_sight(own)[own.epoch.axes]
            own.epoch = epochs[number] = own.epoch.widened(root / own.factor**0.5)
        return replace(self, timeline=timeline.with_epochs(epochs)), found.tell(self.log)

    def of_targets(
        self, hypotheses: Mapping[int, Hypothesis], base: np.ndarray, settings: Settings, progress: Progress
    ) -> dict[int, Evidence]:
        """What the targets add that may join the base, both from the first epoch to the last and in each."""
        timeline, level = self.timeline, sidak_level(settings.alpha, len(self.timeline.ids))
        if timeline.reference.all() or not base.any():
            return {}
        allowed = self.allowing(hypotheses)
        bare = self.allowing(
            {number: replace(one, absent=self.errors[number].every - one.large) for number, one in hypotheses.items()}
        )
        try:
            ends = first_to_last(allowed), first_to_last(bare)
            throughout, _ = targets_against(base, *ends, level, apart=timeline.only_occupied)
        except InputError:
            return {}
        movement = throughout.movement
        if (
            movement is not None
            and not movement.is_clear
            and (change := self._change(allowed, base | movement.targets))
        ):
            tell_of_common_movement(list(compress(timeline.ids, movement.targets)), movement, change[0], self.log)
        if not throughout.joined.any():
            return {}
        chosen, evidence = base | throughout.joined, {}
        self._tell_what_targets_show(allowed, hypotheses, chosen)
        origin = base_coordinates(allowed, chosen, progress.part(0.0, 0.2))
        for number, own in self.errors.items():
            progress(0.2 + 0.8 * number / len(timeline.epochs))
            model, without = (_against(one, number, chosen, origin, base) for one in (allowed, bare))
            joined = base.copy()
            joined[chosen] |= targets_against(base[chosen], model, without, level)[0].joined
            if (joined != base).any():
                narrow, wide = (own.given(_against(timeline, number, one, origin)) for one in (base, joined))
                evidence[number] = own.added_by(narrow, wide)
        return evidence

    def _change(self, allowed: Timeline, still: np.ndarray) -> tuple[Cause, float] | None:
        """From the first epoch to the last, if these points stood still."""
        origin, ends = base_coordinates(allowed, still, SILENT), (min(self.errors), max(self.errors))
        first, last = (self.errors[end].given(_against(self.timeline, end, still, origin)) for end in ends)
        return clearest_change(first, last, self.timeline.epochs[ends[1]].name)

    def _tell_what_targets_show(
        self, allowed: Timeline, hypotheses: Mapping[int, Hypothesis], still: np.ndarray
    ) -> None:
        """The weather comes and goes. A change beyond its usual size may be a movement that has the same pattern."""
        ends = (min(self.errors), max(self.errors))
        named = {self.errors[end].components[number].kind for end in ends for number in hypotheses[end].large}
        if (change := self._change(allowed, still)) is None or change[0].kind in named:
            return
        text = tr("That was allowed for, but it rests on the targets, and a movement of them all could look the same.")
        doubt = change[1] > thresholds.UNUSUAL_CHANGE
        log_cause(change[0], self.log, f"{text} {what_would_tell(change[0].kind)}", doubt)


def _some_epochs(timeline: Timeline) -> Timeline:
    """Enough of a lean series for a first base. The others count as not measured."""
    if not timeline.is_lean:
        return timeline
    skipped = ~sample(np.ones(len(timeline.epochs), bool), _EPOCHS_FOR_A_FIRST_BASE)
    return replace(timeline, coordinates=np.where(skipped[:, None, None], np.nan, timeline.coordinates))


def _by_sight(errors: EpochErrors) -> np.ndarray:
    """The effects of the refraction along each sight."""
    if (network := errors.adjusted.network) is None:
        raise ValueError("only an epoch with observations has errors")
    influence = Influence(errors.adjusted, network)
    return errors.on_points(influence.on_coordinates(sight_columns(influence)))


def _against(
    timeline: Timeline, number: int, chosen: np.ndarray, origin: np.ndarray, base: np.ndarray | None = None
) -> Model:
    """One epoch against the `origin` of the chosen points. Those outside the `base` are object points."""
    places = timeline.coordinates[number, chosen]
    design = timeline.design(chosen, np.isfinite(places), timeline.covariance(number, chosen), places)
    design = design if base is None else replace(design, searched=base[chosen])
    difference = np.nan_to_num(places - origin[chosen])[:, design.layout].ravel()
    return Model(design, difference, timeline.variance.factor, timeline.variance.dof)
