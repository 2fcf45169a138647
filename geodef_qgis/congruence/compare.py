"""The comparison of two epochs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ..errors import InputError, explained_by
from ..language import listing, tr
from ..log import Log
from ..network.data import OBJECT, REFERENCE, Network
from ..network.epoch import Epoch
from ..progress import Progress
from ..requirements import require_choice
from .decision import Decision
from .estimation import build_comparison, displaced_ids, estimate, free_points, point_tests
from .methods import METHODS, decide, method_title
from .pairing.pair import Pair, free_epochs, open_parameters, pair_epochs
from .pairing.roles import assign_roles
from .result import Comparison
from .settings import Settings

_NEGLIGIBLE = 2e-5  # metres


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
    pair, decision, log = identify_stable_points(first, second, method, reference, settings, steps.part(0.0, 0.9))
    with explained_by(log):
        return build_comparison(pair, method, decision, settings, log, steps.part(0.9, 1.0))


def analyse_epochs(
    first: Network | Epoch,
    second: Network | Epoch,
    reference: Iterable[str] | None,
    settings: Settings,
    steps: Progress,
) -> Comparison:
    """The penalised search, checked against the other methods that suit the network's size."""
    pair, decision, log = identify_stable_points(first, second, "penalised", reference, settings, steps.part(0.0, 0.7))
    with explained_by(log):
        result = build_comparison(pair, "penalised", decision, settings, log, steps.part(0.7, 0.8))
    model, opinions = pair.model, {"penalised": result.displaced}
    names = [name for name, method in METHODS.items() if model.design.reference.count <= method.checks_up_to]
    lighter = replace(settings, effort=settings.effort / 5)
    for number, name in enumerate(names):
        step = steps.part(0.8 + 0.2 * number / len(names), 0.8 + 0.2 * (number + 1) / len(names))
        try:
            if name not in opinions:
                other = decide(name, model, lighter, step.part(0.0, 0.7))
                estimates = estimate(model, other, lighter, step.part(0.7, 1.0), Log())[0]
                opinions[name] = displaced_ids(model, other, point_tests(model, other, estimates))
        except InputError as error:
            log.add(
                "cross_checks",
                tr("The cross-check by {method} gave no result. {cause}", method=method_title(name), cause=error),
            )
    log.add(
        "cross_checks", tr("Cross-checked with: {methods}.", methods=listing(map(method_title, list(opinions)[1:])))
    )
    votes = [set(opinion) for opinion in opinions.values()]
    disputed = [
        name
        for name in model.design.ids
        if 2 * sum((name in vote) != (name in votes[0]) for vote in votes) >= len(votes)
    ]
    if disputed:
        log.add(
            "methods_disagree",
            tr("At least half of the methods judge these points otherwise: {ids}.", ids=listing(disputed)),
            disputed,
        )
    return replace(result, opinions=opinions)


def prepare_pair(
    first: Network | Epoch,
    second: Network | Epoch,
    reference: Iterable[str] | None,
    settings: Settings,
    progress: Progress,
) -> tuple[Pair, tuple[Epoch, Epoch], Log]:
    """The model of two epochs, the free epochs before their alignment, and all that was said so far."""
    with explained_by(Log()) as log:
        epochs = free_epochs([first] if second is first else [first, second], log, progress.part(0.0, 0.7))
        one, other = epochs[0], epochs[-1]
        roles = assign_roles([one, other], reference, log)
        for block in settings.blocks:
            roles.update({name: OBJECT for name in block.ids if roles.get(name) == REFERENCE})
        parameters = open_parameters([one, other], settings.transformation, log)
        pair = pair_epochs(one, other, roles, parameters, settings.variance, progress.part(0.7, 1.0))
        return pair, (one, other), log


def identify_stable_points(
    first: Network | Epoch,
    second: Network | Epoch,
    method: str,
    reference: Iterable[str] | None,
    settings: Settings,
    progress: Progress,
) -> tuple[Pair, Decision, Log]:
    pair, epochs, log = prepare_pair(first, second, reference, settings, progress.part(0.0, 0.6))
    with explained_by(log):
        decision = decide(method, pair.model, settings, progress.part(0.6, 1.0))
        stable = ~free_points(pair.model, decision)
        if stable.any() and pair.misalignment(stable) > _NEGLIGIBLE:
            # The stable points are not those that the epochs were aligned on, and lie far from them.
            pair = pair_epochs(*epochs, pair.roles, pair.parameters, settings.variance, progress.part(1.0, 1.0), stable)
            decision = decide(method, pair.model, settings, progress.part(1.0, 1.0))
        return pair, decision, log
