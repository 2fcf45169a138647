"""The change between two points: convergence, differential settlement, tilt and angular distortion."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import cast

import numpy as np

from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.numerics import column_space, sigmas_of
from ..common.progress import Callback, Progress, as_progress
from ..common.requirements import require_probability
from ..common.structured import square_part
from ..monitoring.alerts import ABOVE
from ..monitoring.limits import Limits
from ..network.ids import to_text
from .courses import alerts_of, courses_of, judge_of, level_lengths, lines_between, missing_points, tell_of_overdue
from .field import Field, Measured, Source, choose_points, log_of, on_the_ground
from .neighbours import neighbours
from .result import Derived, chances

LENGTH, EAST, NORTH, HEIGHT, TILT, DISTORTION = range(6)


@dataclass(frozen=True, eq=False, repr=False)
class Pairs(Derived):
    """One row for each pair and each epoch after the first. `ends` are places in `ids`, and `epochs` count from 0.

    `values` and `sigmas` have the columns: change of `lengths`; east, north and height of the second point less the
    first, in metres; tilt and angular distortion, as ratios. `plan` is the covariance of east and north. `states` say
    whether a limit is passed: "above", "possible" or "". `last` marks each pair's latest row.
    """

    ends: np.ndarray
    epochs: np.ndarray
    lengths: np.ndarray
    values: np.ndarray
    sigmas: np.ndarray
    plan: np.ndarray
    p_values: np.ndarray
    changed: np.ndarray
    states: np.ndarray
    last: np.ndarray

    def names(self, rows: np.ndarray) -> list[str]:
        return [f"{self.ids[first]}–{self.ids[second]}" for first, second in self.ends[rows]]

    def _sentence(self) -> str:
        changed = self.names(self.changed & self.last)
        sentences = [
            tr(
                "{count} of the {total} pairs changed: {ids}.",
                count=len(changed),
                total=self.last.sum(),
                ids=listing(changed, 8) or tr("none"),
            )
        ]
        if above := self.names(self.last & (self.states == "above")):
            sentences.insert(0, tr("Above a limit: {ids}.", ids=listing(above, 8)))
        if possible := self.names(self.last & (self.states == "possible")):
            sentences.append(tr("Perhaps above a limit: {ids}.", ids=listing(possible, 8)))
        return " ".join(sentences)


def pairs(
    result: Source,
    ends: Iterable[tuple[str, str]] | None = None,
    *,
    alpha: float = 0.05,
    length_limit_mm: float | None = None,
    height_limit_mm: float | None = None,
    distortion_limit: float | None = None,
    progress: Callback | Progress | None = None,
) -> Pairs:
    """Test the change between two points.

    Parameters
    ----------
    result
        From `compare`, `analyse` or `series`. A series gives each epoch against the pair's first.
    ends
        The ids of each pair. None takes all neighbours among the object points.
    alpha
        The accepted chance of a false alarm in one epoch, shared among all pairs.
    length_limit_mm, height_limit_mm
        The largest tolerable change of the length, and of the difference in height.
    distortion_limit
        The n of the largest tolerable angular distortion 1:n, which is a pair's tilt less that of the plane through all
        points of the pairs (Skempton and MacDonald 1956). Where they are too few to bend, it limits the tilt.
    progress
        Gets the share done, and returns True to cancel.

    Returns
    -------
    Pairs
        The length is the spatial one where plan and height were compared, and else the horizontal one.

    Raises
    ------
    InputError
        If a point was not compared, or a pair names one point twice.
    """
    require_probability("alpha", alpha)
    limits = np.array([length_limit_mm, height_limit_mm, distortion_limit], float)
    if (limits <= 0).any():
        raise InputError(tr("A limit must be positive. Leave it empty to have none."))
    ids, local, index = _chosen(result, ends)
    log, ground, measured = log_of(result), on_the_ground(result, local), Measured(result, ids, as_progress(progress))
    function = lines_between(measured, ground, index)
    (course,) = courses_of(measured, [function])
    distortions, spreads = _distortions_in_time(measured, ground, index, course.first[:, HEIGHT])
    values = np.concatenate([course.changes, distortions[..., None]], axis=2)
    sigmas = np.concatenate([sigmas_of(course.covariances), spreads[..., None]], axis=2) + 0 * values
    epochs, which = np.nonzero(np.isfinite(values[:, :, [LENGTH, HEIGHT]]).any(axis=2))
    if lost := ["–".join(ids[end] for end in index[pair]) for pair in np.setdiff1d(range(len(index)), which)]:
        text = tr("No two epochs have the length or the height of the pairs {ids}. Leave them out.", ids=listing(lost))
        if ends is not None or not len(which):
            raise InputError(text)
        log.add("left_out_here", text, doubt=bool(np.isfinite(limits).any()))
    covariances = course.covariances[epochs, which]
    tested = np.ix_(range(len(which)), [LENGTH, HEIGHT], [LENGTH, HEIGHT])
    known = np.isfinite(values[epochs, which][:, [LENGTH, HEIGHT]])
    blocks = np.where(known[:, :, None] & known[:, None, :], covariances[tested], np.nan)
    chance = chances(values[epochs, which][:, [LENGTH, HEIGHT]], blocks, result.variance.dof)
    last = np.zeros(len(which), bool)
    last[list({pair: row for row, pair in enumerate(which.tolist())}.values())] = True
    found = Pairs(
        result,
        tuple(ids),
        local,
        log,
        index[which],
        epochs,
        np.linalg.norm(cast(np.ndarray, function.lines), axis=1)[which],
        values[epochs, which],
        sigmas[epochs, which],
        covariances[:, 1:3, 1:3],
        chance,
        chance < alpha / len(index),
        np.full(len(which), "", object),
        last,
    )
    _apply_limits(found, which, values, sigmas, np.array([limits[0], limits[1], 1000 / limits[2]]), alpha)
    if overdue := found.names(last & (epochs < measured.count - 1)):
        tell_of_overdue(overdue, missing_points(result, ids), bool(np.isfinite(limits).any()), log)
    return found


def _chosen(result: Source, ends: Iterable[tuple[str, str]] | None) -> tuple[list[str], np.ndarray, np.ndarray]:
    if ends is None:
        ids, local = choose_points(result, None, 2)
        return ids, local, neighbours(local[:, :2])
    named = [tuple(map(to_text, pair)) if not isinstance(pair, str) else (pair,) for pair in ends]
    if wrong := [", ".join(pair) for pair in named if len(pair) != 2 or pair[0] == pair[1]]:
        raise InputError(tr("“{pair}” is no pair. Give the ids of two different points.", pair=wrong[0]))
    ids, local = choose_points(result, [name for pair in named for name in pair], 2, placed=False)
    where = {name: index for index, name in enumerate(ids)}
    return ids, local, np.array([[where[name] for name in pair] for pair in dict.fromkeys(named)])


def _distortions_in_time(
    measured: Measured, ground: np.ndarray, index: np.ndarray, firsts: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Values and sigmas (epochs, pairs). The plane goes through the points that both epochs have."""
    values, sigmas = np.full((2, measured.count, len(index)), np.nan)
    if (measured.axes[:, 2] & np.isfinite(ground[:, 0])).sum() > 2:
        for first in np.unique(firsts).tolist():
            own = firsts == first
            for later in range(first + 1, measured.count):
                values[later, own], sigmas[later, own] = _distortions(
                    measured.between(first, later), ground, index[own]
                )
    return values, sigmas


def _distortions(field: Field, ground: np.ndarray, index: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    known = np.isfinite(field.values[:, 2]) & np.isfinite(ground[:, 0])
    if known.sum() < 3:
        return np.full(len(index), np.nan), np.full(len(index), np.nan)
    centred = ground[known, :2] - ground[known, :2].mean(axis=0)
    # A row of points fixes no tilt across it.
    plane = column_space(np.column_stack([np.ones(len(centred)), centred / (np.abs(centred).max() or 1.0)]), 1e-2)
    rows, places = field.rows[known, 2], (np.cumsum(known) - 1)[index]
    covariance = square_part(field.covariance, rows)
    slopes, (first, second) = plane[places[:, 1]] - plane[places[:, 0]], places.T
    heights, cross = field.values[known, 2], covariance @ plane
    values = heights[second] - heights[first] - slopes @ (plane.T @ heights)
    variances = covariance[first, first] + covariance[second, second] - 2 * covariance[first, second]
    variances += ((slopes @ (plane.T @ cross) - 2 * (cross[second] - cross[first])) * slopes).sum(axis=1)
    level = np.where(known[index].all(axis=1) & (len(rows) > plane.shape[1]), level_lengths(ground, index), np.nan)
    return values / level, np.sqrt(np.abs(variances)) / level


def _apply_limits(
    found: Pairs, which: np.ndarray, values: np.ndarray, sigmas: np.ndarray, limits: np.ndarray, alpha: float
) -> None:
    """`values` and `sigmas` are (epochs, pairs, columns), and `which` each row's pair. `limits` are thousandths."""
    judge, blind = judge_of(found.source, alpha, values.shape[1]), []
    rows = {key: row for row, key in enumerate(zip(found.epochs.tolist(), which.tolist()))}
    for last in np.flatnonzero(found.last).tolist() if np.isfinite(limits).any() else ():
        pair = int(which[last])
        bends = np.isfinite(values[:, pair, DISTORTION]).any()
        for column, limit in zip((LENGTH, HEIGHT, DISTORTION if bends else TILT), limits.tolist()):
            if math.isfinite(limit):
                own = values[:, pair, column], sigmas[:, pair, column]
                if np.isnan(own[0][found.epochs[last]]):
                    blind.append(last)
                for alert in alerts_of(judge, "", *own, Limits(alarm_mm=limit, component="up"), found.changed[last]):
                    # An alert stands until its quantity is measured again.
                    for row in {rows[alert.epoch, pair], last if alert.current else rows[alert.epoch, pair]}:
                        found.states[row] = ABOVE if found.states[row] == ABOVE else alert.state
    if blind:
        text = tr(
            "A limit could not be checked for the pairs {ids}, because its quantity was not measured.",
            ids=listing(found.names(np.unique(blind))),
        )
        found.log.add("limits_unused", text)
