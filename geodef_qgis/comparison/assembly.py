"""A method's decision, with all its checks, as the one result type."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..adjustment.quality.influence import Influence
from ..common.language import listing, tr
from ..common.log import Log
from ..common.progress import Progress
from ..common.statistics import Test
from ..congruence.decision import Candidate, Decision, Proof
from ..congruence.estimation import displaced_ids, estimate, free_points, on_the_ground, point_tests
from ..congruence.fit import Estimates, Fit
from ..congruence.model import Model
from ..congruence.pairing.pair import Pair
from ..congruence.settings import Settings
from ..congruence.shifts import shift_columns
from ..network.data import IGNORED, STATION
from ..network.motions import SHIFTS, extent, motions
from .checks import coordinates, identity, stable_group, whole, worth
from .checks.epochs import check_sigmas, check_suspects
from .checks.rejections import unexplained_rejection
from .result import DISPLACED, NOT_COMPARED, STABLE, Comparison, GroupResult, PointResult, RankedModel

_ESTIMATED_RUNNERS_UP = 400  # rows


def build_comparison(
    pair: Pair,
    method: str,
    decision: Decision,
    settings: Settings,
    log: Log,
    progress: Progress,
    influences: Sequence[Influence | None] = (),
) -> Comparison:
    model, design, reference = pair.model, pair.model.design, pair.model.reference
    for part in (pair.log, decision.log):
        log.extend(part)
    free = reference.design.mask(decision.displaced)
    rival_ids: tuple[str, ...] = ()
    base_is_rejected = moved_together = False
    if design.searched.any() and not decision.presumed:
        chosen = _fit_of(reference, Candidate(free, 0.0, 0.0, decision.together), progress.part(0.0, 0.2))
        base_is_rejected = stable_group.check_base([reference], decision, chosen.omega, settings, log)
        if (rival := stable_group.find_rival(reference, free, progress.part(0.2, 0.4))) is not None:
            rival_ids = reference.design.ids_of(rival)
            stable_group.warn_of_rival(rival_ids, log)
    estimates, blocks, block_tests = estimate(model, decision, settings, progress.part(0.4, 0.9), log)
    tests = point_tests(model, decision, estimates)
    displaced = displaced_ids(model, decision, tests)
    moved, fit = np.isin(design.ids, displaced), Fit(model, free_points(model, decision))
    unchecked = worth.unchecked_points(pair, fit, tests, moved, influences, log, progress.part(0.9, 0.9))
    points = compared_points(pair, estimates, tests, moved, unchecked)
    points = worth.with_unseen_directions(points, design.unseen_above, log)
    identity.check_identities(points, pair.first, log)
    coordinates.check_typing(points, (pair.first, pair.second), log)
    identity.check_order(pair.first, pair.second, log)
    worth.check_datum(pair, fit.estimates, fit.free, moved, log)
    worth.check_weak_axes(pair, log)
    if not decision.presumed:
        most_moved = not design.searched.any() and moved.sum() > max(design.count / 2, 1)
        if most_moved and whole.stands_as_given(design, settings):
            whole.warn_of_datum(log)
        moved_together = whole.check_the_rest(model, moved, base_is_rejected, log)
        if design.searched.all() and not pair.roles_are_named and not rival_ids:
            whole.check_for_bending(model, moved, settings.alpha, log)
    by_id, others = dict(zip(design.ids, tests)), _other_points(pair, log)
    stable_group.warn_of_own_tests({name: by_id[name] for name in reference.design.ids}, set(displaced), log)
    stable_group.warn_of_runner_up(reference, decision, log)
    check_sigmas([pair.first, pair.second], by_id, dict.fromkeys(displaced), pair.variance, log)
    for epoch in (pair.first, pair.second):
        check_suspects(epoch, displaced, 2, log)
    object_tests = [test for test, searched in zip(tests, design.searched) if test and not searched]
    agreement = [pair.variance.agreement] if pair.variance.agreement else []
    unexplained = None if displaced else unexplained_rejection(decision.tests, log)
    proof = Proof(0.0 if decision.proven else np.nan, np.full(len(free), decision.proven))
    proof = proof if decision.proof is None else decision.proof
    return Comparison(
        method=method,
        points=(*points, *others),
        displaced=displaced,
        tests=(*decision.tests, *block_tests, *object_tests, *agreement),
        proven=decision.proven,
        first=pair.first,
        second=pair.second,
        parameters=pair.parameters,
        variance=pair.variance,
        settings=settings,
        log=log,
        models=_ranked(reference, decision, progress.part(0.9, 1.0)),
        score_name=decision.score_name,
        blocks=tuple(blocks),
        groups=_groups(pair, decision),
        rival=rival_ids,
        figures=decision.figures,
        overall=whole.overall_test(model, settings.alpha),
        model=model,
        gap=proof.gap,
        moved_together=moved_together,
        unexplained=unexplained,
        certain=reference.design.ids_of(proof.certain),
    )


def compared_points(
    pair: Pair, estimates: Estimates, tests: Sequence[Test | None], moved: np.ndarray, unchecked: np.ndarray
) -> list[PointResult]:
    local = pair.first.local[pair.first_index]
    local = np.where(np.isnan(local), pair.second.local[pair.second_index], local)
    values, covariances = on_the_ground(pair.first.frame.ground_scale(local), pair.model, estimates)
    detectable = worth.smallest_detectable(covariances, tests).tolist()
    singles = coordinates.coordinate_tests(values, covariances)
    return [
        PointResult(
            name,
            pair.roles[name],
            DISPLACED if moved[index] else STABLE,
            local[index],
            values[index],
            covariances[index],
            tests[index],
            detectable=detectable[index],
            unchecked=bool(unchecked[index]),
            w=singles[index],
        )
        for index, name in enumerate(pair.model.design.ids)
    ]


def _other_points(pair: Pair, log: Log) -> list[PointResult]:
    first, second, points = pair.first, pair.second, {}
    compared, both = set(pair.model.design.ids), set(first.ids) & set(second.ids)
    for epoch in (first, second):
        for name, local in zip(epoch.ids, epoch.local):
            if name not in compared and name not in points:
                remark = tr("no axis in both epochs") if name in both else tr("only in {file}", file=epoch.name)
                remark = {STATION: tr("free station"), IGNORED: tr("left out")}.get(pair.roles[name], remark)
                points[name] = PointResult(name, pair.roles[name], NOT_COMPARED, local, remark=remark)
    for remark in dict.fromkeys(point.remark for point in points.values()):
        members = [point for point in points.values() if point.remark == remark]
        ids = [point.id for point in members]
        text = tr("Not compared ({reason}): {ids}.", reason=remark, ids=listing(ids, 50))
        log.add({STATION: "free_stations", IGNORED: "left_out"}.get(members[0].role, "not_compared"), text, ids)
    lacking = pair.axes != (first.axes[pair.first_index] | second.axes[pair.second_index])
    if partly := pair.model.design.ids_of(lacking.any(axis=1)):
        # An axis that a whole epoch lacks was left out on purpose. One that single points lack may hide their movement.
        text = tr("The points {ids} were compared only on the axes that both epochs have.", ids=listing(partly))
        log.add("partly_compared", text, partly, doubt=bool((lacking & pair.axes.any(axis=0)).any()))
    return list(points.values())


def _fit_of(model: Model, candidate: Candidate, progress: Progress) -> Fit:
    if candidate.together:
        return Fit(model, model.design.mask([]), shift_columns(model.design, candidate.free))
    return Fit(model, candidate.free, progress=progress)


def _ranked(model: Model, decision: Decision, progress: Progress) -> tuple[RankedModel, ...]:
    design, ranked = model.design, []
    for candidate in decision.candidates:
        progress()
        values = np.full((design.count, 3), np.nan)
        if candidate.free.sum() * design.size <= _ESTIMATED_RUNNERS_UP:
            fit = _fit_of(model, candidate, progress)
            values[:, design.layout] = np.where(
                design.present, fit.spread(fit.parameters).reshape(design.count, -1), np.nan
            )
            candidate = replace(candidate, omega=fit.omega)
        ids = design.ids_of(candidate.free)
        behind = candidate.score - decision.candidates[0].score
        score, estimates = candidate.score * decision.score_sign, dict(zip(ids, values[candidate.free]))
        ranked.append(RankedModel(ids, candidate.together, candidate.omega, score, behind, candidate.weight, estimates))
    return tuple(ranked)


def _groups(pair: Pair, decision: Decision) -> tuple[GroupResult, ...]:
    if not decision.groups:
        return ()
    design = pair.model.design
    rows, count = design.rows(design.searched), len(pair.parameters)
    fields = motions(design.local, pair.parameters)[:, design.layout].reshape(design.present.size, count)
    fields = fields * design.present.reshape(-1, 1)
    plain = design.datum @ (design.datum.T @ pair.model.difference)
    units = [1.0 if name in SHIFTS else 1 / extent(design.local) for name in pair.parameters]
    results = []
    for group in decision.groups:
        values = np.linalg.lstsq(fields[rows], group.motion - plain[rows], rcond=1e-9)[0] * units if count else []
        results.append(
            GroupResult(design.reference.ids_of(group.members), dict(zip(pair.parameters, values)), group.best)
        )
    return tuple(results)
