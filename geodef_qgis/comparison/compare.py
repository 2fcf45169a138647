"""The comparison of two epochs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ..causes.weighing import Weighed, weigh
from ..common import thresholds
from ..common.errors import InputError, explained_by
from ..common.language import listing, tr
from ..common.progress import Progress
from ..common.requirements import require_choice
from ..common.statistics import sidak_level, variance_limits
from ..congruence.judgement import judge
from ..congruence.methods import METHODS, method_title
from ..congruence.model import Model
from ..congruence.pairing.pair import pair_epochs
from ..congruence.pairing.sameness import warn_of_other_prisms, warn_of_same_survey
from ..congruence.settings import Settings
from ..network.data import Network
from ..network.epoch import Epoch
from .assembly import build_comparison
from .checks.rejections import unexplained_rejection
from .result import Comparison

_MOST_CHECKED = 1000


def compare_epochs(
    first: Network | Epoch,
    second: Network | Epoch,
    method: str,
    reference: Iterable[str] | None,
    settings: Settings,
    steps: Progress,
) -> Comparison:
    """Find the points that moved between two epochs, by one method. Networks are adjusted freely first."""
    require_choice("method", method, METHODS)
    weighed = weigh([first, second], method, reference, settings, steps.part(0.0, 0.9))
    warn_of_same_survey([first, second], weighed.log)
    warn_of_other_prisms([first, second], weighed.log)
    return _comparison(weighed, method, settings, steps.part(0.9, 1.0))


def _comparison(weighed: Weighed, method: str, settings: Settings, progress: Progress) -> Comparison:
    with explained_by(weighed.log):
        result = build_comparison(
            weighed.pair, method, weighed.judgement.decision, settings, weighed.log, progress, weighed.influences
        )
    return replace(result, causes=weighed.causes, moved_together=result.moved_together or weighed.moved_together)


def analyse_epochs(
    first: Network | Epoch,
    second: Network | Epoch,
    reference: Iterable[str] | None,
    settings: Settings,
    steps: Progress,
) -> Comparison:
    """The penalised search, checked against the other methods that suit the network's size."""
    weighed = weigh([first, second], "penalised", reference, settings, steps.part(0.0, 0.7))
    warn_of_same_survey([first, second], weighed.log)
    warn_of_other_prisms([first, second], weighed.log)
    result, log = _comparison(weighed, "penalised", settings, steps.part(0.7, 0.8)), weighed.log
    design = weighed.pair.model.design
    opinions = {"penalised": result.displaced, **_other_opinions(weighed, settings, steps.part(0.8, 1.0))}
    votes = [set(opinion) for opinion in opinions.values()]
    disputed = [
        name for name in design.ids if 2 * sum((name in vote) != (name in votes[0]) for vote in votes) >= len(votes)
    ]
    if disputed:
        text = tr("At least half of the methods judge these points otherwise: {ids}.", ids=listing(disputed))
        log.add("methods_disagree", text, disputed)
    own_level = max(sidak_level(settings.alpha, design.reference.count or design.count), thresholds.BORDERLINE_LEVEL)
    contested = set(disputed)
    borderline = tuple(
        name
        for name, chance in zip(design.ids, weighed.judgement.chances)
        if name not in votes[0] and (chance < own_level or name in contested)
    )
    tests = (*result.tests, *filter(None, [result.overall]))
    unexplained = None if result.displaced else unexplained_rejection([result.overall], log) or result.unexplained
    return replace(result, opinions=opinions, borderline=borderline, tests=tests, unexplained=unexplained)


def _other_opinions(weighed: Weighed, settings: Settings, progress: Progress) -> dict[str, tuple[str, ...]]:
    count, opinions = weighed.pair.model.design.reference.count, {}
    names = [name for name, method in METHODS.items() if 0 < count <= method.checks_up_to and name != "penalised"]
    if weighed.pair.model.design.reference.is_wide and count > _MOST_CHECKED:
        text = tr(
            "With {count} searched points, the other methods would need the full covariance, and were skipped.",
            count=count,
        )
        weighed.log.add("cross_checks", text)
        return {}
    lighter = replace(settings, effort=settings.effort / 100, share_alpha=False)
    model = _model_to_check(weighed, settings, progress.part(0.0, 0.0)) if names else weighed.pair.model
    for number, name in enumerate(names):
        try:
            opinions[name] = judge(
                name, model, lighter, progress.part(number / len(names), (number + 1) / len(names))
            ).displaced
        except InputError as error:
            text = tr("The cross-check by {method} gave no result. {cause}", method=method_title(name), cause=error)
            weighed.log.add("cross_checks", text)
    if opinions:
        weighed.log.add(
            "cross_checks", tr("Cross-checked with: {methods}.", methods=listing(map(method_title, opinions)))
        )
    return opinions


def _model_to_check(weighed: Weighed, settings: Settings, progress: Progress) -> Model:
    """The other methods see the epochs as users would give them, unless those are shown to be flawed."""
    pair, epochs = weighed.pair, weighed.as_given
    dof = sum(epoch.dof for epoch in epochs)
    hopeful = (
        dof and sum(epoch.vtpv for epoch in epochs) > dof * variance_limits(dof, thresholds.HOPEFUL_SIGMAS_LEVEL)[1]
    )
    if hopeful or not dof or any(cause.remedied and cause.kind != "sigmas" for cause in weighed.causes):
        return pair.model
    repeatability, stable = settings.repeatability_mm / 1000, ~weighed.judgement.free
    return pair_epochs(
        epochs[0], epochs[1], pair.roles, pair.parameters, settings.variance, progress, stable, repeatability
    ).model
