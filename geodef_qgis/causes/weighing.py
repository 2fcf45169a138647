"""Weighs the causes between two epochs, in the order in which they would spoil each other's estimates."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ..adjustment.quality.influence import Influence
from ..common.errors import InputError, NoCongruentGroupError, explained_by
from ..common.language import tr
from ..common.log import Log
from ..common.progress import Progress
from ..congruence.judgement import Judgement
from ..congruence.model import Model
from ..congruence.pairing.epochs import require_room_to_compare, take_findings
from ..congruence.pairing.pair import Pair
from ..congruence.pairing.preparation import pair_up, realigned
from ..congruence.settings import REMEDIES, Settings
from ..network.data import Network
from ..network.epoch import Epoch
from ..network.ids import to_ids
from .blunders import contested_rows, contests_of
from .cause import Cause
from .choice import Choice
from .cleaning import Cleaning
from .instrument import PairErrors
from .naming import chosen_causes, explain_refusal, unremedied_causes
from .priors import kinds_of
from .scatter import Scatter, weigh_scatter
from .sight_refraction import SightRefraction, effects_in_pair, is_weighed_by_sight, weigh_sight_refraction

_MOST_EXCHANGES = 6


@dataclass(frozen=True, eq=False)
class Weighed:
    """`pair` has the model that allows for the `causes`. `as_given` are the free epochs before any remedy."""

    pair: Pair
    judgement: Judgement
    causes: tuple[Cause, ...]
    influences: list[Influence | None]
    as_given: list[Epoch]
    log: Log
    moved_together: bool


@dataclass(frozen=True, eq=False)
class _Round:
    pair: Pair
    choice: Choice
    scatters: list[SightRefraction | Scatter]
    log: Log

    @property
    def score(self) -> float:
        """With the residuals and all compared points, to choose between faults that the residuals reject alike."""
        best = self.choice.best
        return best.cost + best.judgement.score() + self.pair.model.vtpv / self.pair.model.factor


class _Weighing:
    def __init__(self, cleaning: Cleaning, method: str, reference: Iterable[str] | None, progress: Progress) -> None:
        self.cleaning, self.method, self.settings, self.progress = cleaning, method, cleaning.settings, progress
        self.reference = None if reference is None else to_ids(reference)

    def compare(self) -> _Round:
        epochs, log, steps = self.cleaning.epochs(doubt_twins=False), Log(epoch_count=2), self.progress
        take_findings(epochs, log)
        with explained_by(log):
            pair = pair_up(epochs, self.reference, self.settings, log, steps.part(0.0, 0.2), self.cleaning.variance)
            try:
                current = self._choose(pair, log, steps.part(0.2, 1.0))
            except NoCongruentGroupError:
                explain_refusal(PairErrors(pair, self.cleaning.influences, REMEDIES), log)
                raise
            free = current.choice.best.judgement.free
            if (again := realigned(pair, epochs, free, self.settings, steps.part(1.0, 1.0))) is not None:
                current = self._choose(again, log, steps.part(1.0, 1.0))
        return current

    def _choose(self, pair: Pair, log: Log, progress: Progress) -> _Round:
        settings = self.settings
        errors = self._errors(pair, settings.remedies)
        scatters: list[SightRefraction | Scatter] = []
        if settings.variance == "groups" and pair.roles_are_named and pair.model.design.searched.any():
            # An error whose remedy is off must not come back as scatter.
            every = errors if set(settings.remedies) == set(REMEDIES) else self._errors(pair, REMEDIES)
            model = _as_references_show(every)
            if is_weighed_by_sight(settings):
                by_sight = weigh_sight_refraction(model, effects_in_pair(pair, self.cleaning.influences))
                if by_sight is not None:
                    scatters.append(by_sight)
                    model = by_sight.widening(model)
            scatters.append(weigh_scatter(model, (pair.first, pair.second), settings))
        for scatter in scatters:
            pair = scatter.added_to(pair)
        errors = errors if pair is errors.pair else self._errors(pair, settings.remedies)
        return _Round(pair, Choice(errors, self.method, settings, progress), scatters, log)

    def _errors(self, pair: Pair, remedies: Sequence[str]) -> PairErrors:
        settings, design = self.settings, pair.model.design
        # Lists with a datum of their own, as from RTK. Only named reference points can tell that it shifted.
        may_be_shifted = (
            bool(remedies)
            and settings.transformation == "auto"
            and not pair.parameters
            and pair.roles_are_named
            and bool(design.searched.any())
        )
        return PairErrors(pair, self.cleaning.influences, remedies, settings.stated, may_be_shifted)

    def weigh_blunders(self, current: _Round) -> _Round:
        tried: set[tuple[int, frozenset[object]]] = set()
        for _ in range(_MOST_EXCHANGES):
            judgement = current.choice.best.judgement
            contests = [
                (side, one, contest)
                for side, one in enumerate(self.cleaning.refinements)
                if one is not None
                for contest in contests_of(one, judgement)
                if (side, contest.key) not in tried
            ]
            if not contests:
                break
            side, kept, contest = contests[0]
            tried.add((side, contest.key))
            self.cleaning.refinements[side] = trial = kept.trial()
            try:
                contest.exchange(trial)
                other = self.compare()
            except InputError:
                other = current
            if other.score < current.score - 1:
                current = other
            else:
                self.cleaning.refinements[side] = kept
        return current

    def causes(self, current: _Round) -> list[Cause]:
        log, judgement = current.log, current.choice.best.judgement
        causes = self.cleaning.causes(log, doubt_set_ups=False)
        for cause in causes:
            if cause.kind == "setup" and cause.subject in judgement.displaced:
                text = tr(
                    "{cause} The displacement of {id} rests on that. Check its field notes.",
                    cause=cause.text,
                    id=cause.subject,
                )
                log.add("cause_or_movement", text, [cause.subject])
        for refinement in self.cleaning.measured:
            own = Log()
            for row in dict.fromkeys(contest.row for contest in contested_rows(refinement, judgement)):
                refinement.warn_of_rivals(row, own)
            log.extend(own, refinement.epoch.name)
        for scatter in current.scatters:
            causes += scatter.tell(log, judgement.displaced)
        if self.settings.variance == "groups" and not current.pair.roles_are_named and len(judgement.displaced) > 1:
            weigh_scatter(judgement.model, (current.pair.first, current.pair.second), self.settings).tell_as_rival(log)
        causes += chosen_causes(current.choice, current.pair.roles_are_named, log)
        remedies = self.settings.remedies
        if wanted := {*kinds_of(REMEDIES), "curvature"} - {*kinds_of(remedies), *remedies}:
            causes += unremedied_causes(
                PairErrors(current.pair, self.cleaning.influences, REMEDIES), judgement, wanted, log
            )
        return causes


def _as_references_show(errors: PairErrors) -> Model:
    """The model with those errors of the instrument large that show while all reference points are held."""
    if not errors.components:
        return errors.plain
    evidence = errors.given(~errors.plain.design.searched)
    hypotheses = [evidence.select(curved) for curved in {False, bool(errors.curvature.any())}]
    return errors.model(min(hypotheses, key=lambda one: evidence.misfit(one) + errors.price_of(one)))[0]


def weigh(
    sources: Sequence[Network | Epoch],
    method: str,
    reference: Iterable[str] | None,
    settings: Settings,
    progress: Progress,
) -> Weighed:
    """With no remedies, this is the plain comparison, and the causes are only named."""
    require_room_to_compare(*sources)
    cleaning = Cleaning(sources, settings)
    cleaning.run(progress.part(0.0, 0.55), keep_as_given=True)
    weighing = _Weighing(cleaning, method, reference, progress.part(0.6, 0.95))
    current = weighing.compare()
    if "blunders" in settings.remedies:
        current = weighing.weigh_blunders(current)
    causes, judgement = weighing.causes(current), current.choice.best.judgement
    pair = replace(current.pair, model=judgement.model)
    together = current.choice.targets.movement is not None
    return Weighed(pair, judgement, tuple(causes), cleaning.influences, cleaning.as_given, current.log, together)
