"""The coordinates that an instrument computed for itself, as a check on how its readings were understood."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import groupby

import numpy as np

from ...common import thresholds
from ...common.language import listing, tr
from ...common.log import Log
from ...network.sights import EARTH_RADIUS
from ...network.units import wrap
from ..orientation import CLEAR_JUMP
from .field_book import Shot

Places = Mapping[int, Sequence[float]]


def misfits(shots: Sequence[Shot], targets: Places, stations: Places, mirrored: bool = False) -> dict[int, float]:
    """By line, how far the instrument's own place of a target lies from ours, where that is too far.

    `targets` are by line and `stations` by set-up. Each set of sights is turned and shifted onto them first.
    """
    gaps = {}
    checked = [
        shot for shot in shots if shot.line in targets and math.isfinite(shot.slope + shot.zenith + shot.direction)
    ]
    for (setup, _), group in groupby(checked, lambda shot: (shot.setup, shot.circle)):
        own = list(group)
        ours, theirs = [from_station(shot) for shot in own], [targets[shot.line] for shot in own]
        if setup in stations:
            ours, theirs = [*ours, [0.0, 0.0, 0.0]], [*theirs, stations[setup]]
        if len(ours) > 1:
            apart = _apart(np.array(ours), np.array(theirs)[:, [1, 0, 2] if mirrored else [0, 1, 2]], setup in stations)
            for shot, gap in zip(own, apart.tolist()):
                # The instrument may have applied a grid's scale, and the Earth's curvature.
                allowed = thresholds.OWN_COORDINATES_AGREE + thresholds.OWN_COORDINATES_SCALE * shot.slope
                if gap > allowed + shot.slope**2 / (2 * EARTH_RADIUS):
                    gaps[shot.line] = gap
    return gaps


def are_swapped(shots: Sequence[Shot], targets: Places, stations: Places) -> bool:
    """Whether the places fit far better with east and north exchanged, or only then have the sights' azimuths."""
    plain, mirrored = (sum(misfits(shots, targets, stations, mirrored).values()) for mirrored in (False, True))
    aimed = [shot for shot in shots if shot.line in targets and shot.setup in stations and shot.zenith < math.pi]
    lines = np.array([np.subtract(targets[shot.line], stations[shot.setup]) for shot in aimed]).reshape(-1, 3)
    as_read, as_swapped = (
        np.abs(wrap(np.arctan2(east, north) - [shot.direction for shot in aimed])) < CLEAR_JUMP
        for east, north in (lines.T[:2], lines.T[1::-1])
    )
    return mirrored < plain / 4 or (mirrored <= plain and as_swapped.sum() > 2 * as_read.sum() + len(aimed) / 2)


def from_station(shot: Shot) -> list[float]:
    level = shot.slope * math.sin(shot.zenith)
    rise = shot.slope * math.cos(shot.zenith) + shot.station_height - shot.target_height
    return [level * math.sin(shot.direction), level * math.cos(shot.direction), rise]


def _apart(ours: np.ndarray, theirs: np.ndarray, last_is_station: bool) -> np.ndarray:
    """By medians, so that a few wrong sights spoil no others."""
    read, given = ours[:, :2] @ [1, 1j], theirs[:, :2] @ [1, 1j]
    turns = np.angle((given - given[-1]) * np.conj(read - read[-1]))[:-1]
    middle = np.angle(np.exp(1j * turns).sum())
    turn = middle + np.median(np.angle(np.exp(1j * (turns - middle))))
    in_plan = given - read * np.exp(1j * turn)
    shifts = np.nan_to_num(np.column_stack([in_plan.real, in_plan.imag, theirs[:, 2] - ours[:, 2]]))
    # A place without a height tells nothing of heights.
    shifts[:, 2] *= np.isfinite(theirs[:, 2]).all()
    return np.linalg.norm(shifts - (shifts[-1] if last_is_station else np.median(shifts, axis=0)), axis=1)


def tell_of_misfits(file: str, gaps: Mapping[int, float], log: Log) -> None:
    if gaps:
        text = tr(
            "{file}: in the lines {lines}, the instrument's own result differs from what the readings give, by up to "
            "{gap:.0f} mm. Check the heights, the prism constant and any offset there.",
            file=file,
            lines=listing(map(str, gaps), 8),
            gap=1000 * max(gaps.values()),
        )
        log.add("own_coordinates_differ", text)
