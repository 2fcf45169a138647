"""Misclosures, which need no adjustment: of levelling loops, of forward against back, and of GNSS loops."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...common import thresholds
from ...common.numerics import diagonal, factorise, inverse_forms
from ...common.progress import Progress
from ...common.statistics import critical_value, sidak_level
from ...network import kinds
from ...network.data import Network
from ...network.sights import computed_values

LEVELLING, FORWARD_BACK, GNSS = "levelling", "forward_back", "gnss"
_MOST_BLAMED = 50


@dataclass(frozen=True)
class Loop:
    """`points` and `rows` run around it. Sizes are in metres; a GNSS loop's are lengths in space.

    `suspects` are the first rows of the lines that explain a bad loop best; several if nothing tells them apart.
    """

    kind: str
    points: list[int]
    rows: list[int]
    misclosure: float
    tolerance: float
    suspects: list[int]

    @property
    def is_bad(self) -> bool:
        return abs(self.misclosure) > self.tolerance


def loops_of(network: Network, local: np.ndarray, progress: Progress) -> list[Loop]:
    """The network needs its sigmas. Any coordinates serve, since what they give closes every loop."""
    observations = network.observations
    levelled = np.flatnonzero(observations.of(kinds.DH))[:, None]
    families = [(LEVELLING, levelled)]
    for kind in (kinds.BASELINE, kinds.GEOCENTRIC):
        rows = np.flatnonzero(observations.of(kind))
        rows = rows[np.bincount(observations.set[rows])[observations.set[rows]] == 3]
        families.append((GNSS, rows[np.lexsort((observations.axis[rows], observations.set[rows]))].reshape(-1, 3)))
    if not any(len(lines) for _, lines in families):
        return []
    with np.errstate(all="ignore"):
        gaps = np.nan_to_num(
            observations.value - computed_values(network, np.where(network.axes, np.nan_to_num(local), local))
        )
    return [loop for kind, lines in families for loop in _judged(network, kind, lines, gaps, progress)]


def _cycles(ends: list[list[int]], progress: Progress) -> list[list[tuple[int, int]]]:
    """Independent short loops, as lines with their signs. Points join outwards, and a line closes the shortest way."""
    at: dict[int, list[tuple[int, int, int]]] = {}
    for line, (start, end) in enumerate(ends):
        at.setdefault(start, []).append((end, line, 1))
        at.setdefault(end, []).append((start, line, -1))
    laid: dict[int, dict[int, tuple[int, int]]] = {}
    cycles, done = [], set[int]()
    for root in at:
        queue = deque([] if root in laid else [root])
        laid.setdefault(root, {})
        while queue:
            progress(len(done) / len(ends))
            point = queue.popleft()
            for other, line, sign in at[point]:
                if line in done:
                    continue
                if other in laid:
                    cycles.append([(line, sign), *_way(laid, other, point)])
                else:
                    queue.append(other)
                done.add(line)
                laid[point].setdefault(other, (line, sign))
                laid.setdefault(other, {}).setdefault(point, (line, -sign))
    return cycles


def _way(laid: dict[int, dict[int, tuple[int, int]]], start: int, end: int) -> list[tuple[int, int]]:
    towards, queue = {end: end}, deque([end])
    while start not in towards:
        point = queue.popleft()
        for other in laid[point].keys() - towards.keys():
            towards[other] = point
            queue.append(other)
    way = []
    while start != end:
        way.append(laid[start][towards[start]])
        start = towards[start]
    return way


def _judged(network: Network, kind: str, lines: np.ndarray, gaps: np.ndarray, progress: Progress) -> list[Loop]:
    """`lines` has the rows of each line: one, or the three of a vector."""
    observations, size = network.observations, lines.shape[1]
    ends = observations.ends[lines[:, 0], :2].tolist()
    if not (cycles := _cycles(ends, progress)):
        return []
    numbers, signs = np.array([step for cycle in cycles for step in cycle]).T
    around = sparse.csr_matrix(
        (1.0 * signs, numbers, np.cumsum([0, *map(len, cycles)])), shape=(len(cycles), len(lines))
    )
    around = sparse.kron(around, sparse.identity(size), "csr")
    rows = lines.ravel()
    sigmas = diagonal(observations.sigma[rows])
    covariance = (
        around @ sigmas @ (observations.correlation[rows][:, rows] + sparse.identity(len(rows))) @ sigmas @ around.T
    )
    index = np.arange(around.shape[0]).reshape(-1, size)
    pairs = np.repeat(index, size, axis=1).ravel(), np.tile(index, size).ravel()
    blocks, sums = (
        np.asarray(covariance.tocsr()[pairs]).reshape(-1, size, size),
        (around @ gaps[rows]).reshape(-1, size),
    )
    lengths = np.linalg.norm(sums, axis=1)
    ways = np.where(lengths[:, None] > 0, sums, 1.0)
    ways /= np.linalg.norm(ways, axis=1, keepdims=True)
    limit = critical_value(min(sidak_level(thresholds.LOOPS_LEVEL, len(cycles)), thresholds.ONE_LOOP_LEVEL), size)
    tolerances = np.sqrt(limit / inverse_forms(blocks, ways))
    worst = np.argsort(-lengths / tolerances, kind="stable")[: min(int((lengths > tolerances).sum()), _MOST_BLAMED)]
    suspects, solver = {}, factorise(covariance)
    for number in worst.tolist():
        progress(1.0)
        own = np.array([line for line, _ in cycles[number]])
        columns = around[:, (own[:, None] * size + np.arange(size)).ravel()].toarray()
        # The test of a gross error in each line, on all misclosures together.
        solved = solver.solve(columns).reshape(-1, len(own), size)
        normals = np.einsum("rli,rlj->lij", columns.reshape(solved.shape), solved)
        tests = inverse_forms(normals, np.einsum("r,rli->li", sums.ravel(), solved))
        suspects[number] = lines[own[tests > tests.max() * (1 - 1e-6)], 0].tolist()
    return [
        Loop(
            FORWARD_BACK if kind == LEVELLING and len(cycle) == 2 else kind,
            [ends[line][sign < 0] for line, sign in cycle],
            [int(lines[line, 0]) for line, _ in cycle],
            float(sums[number, 0] if size == 1 else lengths[number]),
            float(tolerances[number]),
            suspects.get(number, []),
        )
        for number, cycle in enumerate(cycles)
    ]
