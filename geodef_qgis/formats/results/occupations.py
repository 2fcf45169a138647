"""A list in which points were occupied more than once, as is the habit with RTK."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...common import thresholds
from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.statistics import KNOWN, p_value, sidak_level
from ...network.epoch import Epoch

_FAR = 0.5  # metres. However hopeful the sigmas are, these are two points.


def averaged(epoch: Epoch, lines: list[int]) -> Epoch:
    """Each point at the weighted mean of its rows, which are at these `lines` of the file. Some point has several."""
    rows_of: dict[str, list[int]] = {}
    for number, name in enumerate(epoch.ids):
        rows_of.setdefault(name, []).append(number)
    repeated = {name: rows for name, rows in rows_of.items() if len(rows) > 1}
    local, axes, blocks = epoch.local.copy(), epoch.axes.copy(), epoch.kept.copy()
    squares, degrees, gaps = np.zeros((3, len(repeated)))
    for place, rows in enumerate(repeated.values()):
        first, start = rows[0], np.nan_to_num(np.fmax.reduce(epoch.local[rows]))
        weights, offsets = np.linalg.pinv(epoch.kept[rows]), np.where(epoch.axes[rows], epoch.local[rows] - start, 0.0)
        blocks[first], axes[first] = np.linalg.pinv(weights.sum(axis=0)), epoch.axes[rows].any(axis=0)
        mean = blocks[first] @ np.einsum("kij,kj->i", weights, offsets)
        local[first] = np.where(axes[first], start + mean, epoch.local[first])
        misfits = (offsets - mean) * epoch.axes[rows]
        squares[place] = np.einsum("ki,kij,kj->", misfits, weights, misfits)
        degrees[place] = max(epoch.axes[rows].sum() - axes[first].sum(), 1)
        gaps[place] = np.linalg.norm(misfits[:, None] - misfits, axis=2).max()
    if (worst := _disagreeing(squares, degrees, gaps)) is not None:
        name = list(repeated)[worst]
        raise InputError(
            tr(
                "{file}, rows {lines}: the point {id} has positions {gap:.0f} mm apart, far more than their sigmas "
                "allow. Check the antenna heights. Keep one, or rename one.",
                file=epoch.name,
                lines=listing(str(lines[row]) for row in repeated[name]),
                id=name,
                gap=1000 * gaps[worst],
            )
        )
    text = tr(
        "{file}: the points {ids} have several rows, which were averaged.", file=epoch.name, ids=listing(repeated)
    )
    epoch.log.add("occupations_averaged", text, repeated)
    kept = [rows[0] for rows in rows_of.values()]
    roles = tuple(epoch.roles[number] for number in kept)
    return replace(epoch, ids=tuple(rows_of), roles=roles, local=local[kept], axes=axes[kept], kept=blocks[kept])


def _disagreeing(squares: np.ndarray, degrees: np.ndarray, gaps: np.ndarray) -> int | None:
    """The worst point, if neither its sigmas nor the scatter of the other points explain its rows."""
    worst = int(np.argmax(squares / degrees))
    level = sidak_level(thresholds.OCCUPATIONS_DISAGREE_LEVEL, len(squares))
    if p_value(squares[worst], degrees[worst], KNOWN) >= level:
        return None
    others = np.arange(len(squares)) != worst
    if gaps[worst] > _FAR or others.sum() < 2:
        return worst
    # By the median, which a second slip cannot raise.
    factor = float(np.clip(np.median((squares / degrees)[others]), 1.0, thresholds.FAR_TOO_HOPEFUL**2))
    is_hopeful = (
        p_value(factor * degrees[others].sum(), degrees[others].sum(), KNOWN) < thresholds.PRECISION_ALLOWED_FOR
    )
    return (
        None
        if is_hopeful and p_value(squares[worst] / factor, degrees[worst], degrees[others].sum()) >= level
        else worst
    )
