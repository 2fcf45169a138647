"""From a method's decision on the reference points to estimates and tests for every point."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..language import listing, tr
from ..log import Log
from ..network.data import STATION
from ..network.motions import SHIFTS, extent, motions
from ..progress import Progress
from ..statistics import Test
from .blocks import BlockResult, block_members, estimate_blocks
from .checks import stable_group
from .checks.epochs import check_sigmas, check_suspects
from .decision import Candidate, Decision
from .fit import Estimates, Fit
from .model import Model
from .pairing.pair import Pair
from .result import DISPLACED, NOT_COMPARED, STABLE, Comparison, GroupResult, PointResult, RankedModel
from .settings import Block, Settings
from .shifts import shift_columns
from .transformation import onto_points

_ESTIMATED_RUNNERS_UP = 400  # rows


def free_points(model: Model, decision: Decision) -> np.ndarray:
    design = model.design
    return ~design.searched | design.mask(np.flatnonzero(design.searched)[list(decision.displaced)])


def estimate(
    model: Model, decision: Decision, settings: Settings, progress: Progress, log: Log
) -> tuple[Estimates, list[BlockResult], list[Test]]:
    design, free = model.design, free_points(model, decision)
    blocks = list(settings.blocks)
    masks = block_members(design.ids, blocks, log)
    if decision.together:
        masks.append(free & design.searched)
        blocks.append(Block(tr("found"), design.ids_of(masks[-1])))
    if blocks:
        results, tests, fit = estimate_blocks(model, free, blocks, masks, settings)
        for result in results[: len(settings.blocks)]:
            if not result.fits:
                log.add(
                    "block_does_not_fit",
                    tr(
                        "Block {block} does not move by a {motion} motion alone, so its points are shown one by one.",
                        block=result.name,
                        motion=result.motion,
                    ),
                    result.ids,
                )
        return fit.estimates, results, tests
    if decision.on_stable_datum:
        return onto_points(model, ~free), [], []
    return Fit(model, free, progress=progress).estimates, [], []


def point_tests(model: Model, decision: Decision, estimates: Estimates) -> list[Test | None]:
    return [
        model.test(tr("{id} is stable", id=name), form, degrees, decision.level(degrees)) if degrees else None
        for name, form, degrees in zip(model.design.ids, estimates.forms.tolist(), estimates.degrees.tolist())
    ]


def displaced_ids(model: Model, decision: Decision, tests: Sequence[Test | None]) -> tuple[str, ...]:
    """The reference points in the order in which they were found, then the object points."""
    design = model.design
    objects = [
        name
        for name, test, searched in zip(design.ids, tests, design.searched)
        if (decision.presumed or not searched) and test and test.rejected
    ]
    return tuple(dict.fromkeys([*(design.reference.ids[index] for index in decision.displaced), *objects]))


def build_comparison(
    pair: Pair, method: str, decision: Decision, settings: Settings, log: Log, progress: Progress
) -> Comparison:
    model, design, reference = pair.model, pair.model.design, pair.model.reference
    for part in (pair.log, decision.log):
        log.extend(part)
    free = reference.design.mask(decision.displaced)
    chosen = _fit_of(reference, Candidate(free, 0.0, 0.0, decision.together), progress.part(0.0, 0.2))
    rival_ids: tuple[str, ...] = ()
    if not decision.presumed:
        stable_group.check_base([reference], decision, chosen.omega, settings, log)
        if (rival := stable_group.find_rival(reference, free, progress.part(0.2, 0.4))) is not None:
            rival_ids = reference.design.ids_of(rival)
            stable_group.warn_of_rival(rival_ids, log)
    estimates, blocks, block_tests = estimate(model, decision, settings, progress.part(0.4, 0.9), log)
    tests = point_tests(model, decision, estimates)
    displaced = displaced_ids(model, decision, tests)
    points = compared_points(pair, estimates, tests, set(displaced))
    by_id, others = dict(zip(design.ids, tests)), _other_points(pair, log)
    stable_group.warn_of_own_tests({name: by_id[name] for name in reference.design.ids}, displaced, log)
    stable_group.warn_of_runner_up(reference, decision, log)
    check_sigmas([pair.first, pair.second], by_id, displaced, pair.variance, log)
    for epoch in (pair.first, pair.second):
        check_suspects(epoch, displaced, 2, log)
    object_tests = [test for test, searched in zip(tests, design.searched) if test and not searched]
    agreement = [pair.variance.agreement] if pair.variance.agreement else []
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
    )


def on_the_ground(scales: np.ndarray, model: Model, estimates: Estimates) -> tuple[np.ndarray, np.ndarray]:
    """Estimates as east, north and up in ground metres, with the variance factor applied."""
    design = model.design
    factors, layout = np.full((design.count, 3), np.nan), np.array(design.layout)
    factors[:, layout] = np.where(design.present, 1.0, np.nan)
    factors[:, :2] *= scales[:, None]
    values, covariances = np.zeros((design.count, 3)), np.zeros((design.count, 3, 3))
    values[:, layout], covariances[:, layout[:, None], layout] = estimates.values, estimates.covariances * model.factor
    return values * factors, covariances * factors[:, :, None] * factors[:, None, :]


def compared_points(
    pair: Pair, estimates: Estimates, tests: Sequence[Test | None], displaced: set[str]
) -> list[PointResult]:
    local = pair.first.local[pair.first_index]
    local = np.where(np.isnan(local), pair.second.local[pair.second_index], local)
    values, covariances = on_the_ground(pair.first.frame.ground_scale(local), pair.model, estimates)
    return [
        PointResult(name, pair.roles[name], DISPLACED if name in displaced else STABLE, place, value, covariance, test)
        for name, place, value, covariance, test in zip(pair.model.design.ids, local, values, covariances, tests)
    ]


def _other_points(pair: Pair, log: Log) -> list[PointResult]:
    first, second, points = pair.first, pair.second, {}
    compared, both = set(pair.model.design.ids), set(first.ids) & set(second.ids)
    for epoch in (first, second):
        for name, local in zip(epoch.ids, epoch.local):
            if name not in compared and name not in points:
                remark = tr("no axis in both epochs") if name in both else tr("only in {file}", file=epoch.name)
                remark = tr("free station") if pair.roles[name] == STATION else remark
                points[name] = PointResult(name, pair.roles[name], NOT_COMPARED, local, remark=remark)
    for remark in dict.fromkeys(point.remark for point in points.values()):
        members = [point for point in points.values() if point.remark == remark]
        ids = [point.id for point in members]
        text = tr("Not compared ({reason}): {ids}.", reason=remark, ids=listing(ids, 50))
        log.add("free_stations" if members[0].role == STATION else "not_compared", text, ids)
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
