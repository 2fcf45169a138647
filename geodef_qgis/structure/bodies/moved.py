"""The points that moved between two epochs, as a congruence model of their own."""

from __future__ import annotations

from datetime import date, datetime
from typing import Union

import numpy as np

from ...common.errors import InputError
from ...common.language import tr
from ...common.progress import Progress
from ...common.statistics import sidak_level
from ...common.structured import square_part
from ...congruence.model import Design, Model
from ...monitoring.result import Series
from ..field import Measured, Source, compared_points, on_the_ground
from ..result import chances

When = Union[int, str, date, None]


def epochs_of(result: Source, first: When, last: When) -> tuple[int, int]:
    """Counted from 0."""
    dates = result.dates if isinstance(result, Series) and result.dated else ()
    count = len(result.epochs) if isinstance(result, Series) else 2
    numbers = []
    for given, default in ((first, 1), (last, count)):
        text = str(default if given is None else given).strip().replace("T", " ")
        text = text[:19] if isinstance(given, datetime) else text
        matches = [number for number, day in enumerate(dates) if len(text) >= 10 and str(day).startswith(text)]
        matches = [int(text) - 1] if text.isdecimal() and 1 <= int(text) <= count else matches
        if len(matches) != 1:
            raise InputError(
                tr(
                    "“{text}” names no single epoch. Give a number from 1 to {count}, or a date such as 2024-03-15.",
                    text=text,
                    count=count,
                )
            )
        numbers += matches
    if numbers[0] >= numbers[1]:
        raise InputError(tr("The first epoch must come before the last. Choose others."))
    return numbers[0], numbers[1]


def moved_points(result: Source, epochs: tuple[int, int], progress: Progress) -> tuple[Model | None, tuple[str, ...]]:
    """None if no point moved. With the moving points that lack one of the epochs."""
    (names, places), displaced = compared_points(result), set(result.displaced)
    chosen = np.array([name in displaced for name in names])
    if not chosen.any():
        return None, ()
    ids, local = np.array(names, object)[chosen], on_the_ground(result, places)[chosen]
    field = Measured(result, list(ids), progress).between(*epochs)
    axes = np.isfinite(field.values)
    kept = axes.any(axis=1)
    absent = tuple(ids[~kept])
    if isinstance(result, Series):
        # A point that moved at some time may have been at rest between these two epochs.
        blocks = field.covariance[field.rows[:, :, None], field.rows[:, None, :]] * axes[:, :, None] * axes[:, None]
        chance = np.nan_to_num(chances(field.values, blocks, result.variance.dof), nan=1.0)
        kept &= chance < sidak_level(result.settings.alpha, len(ids))
    if not kept.any():
        return None, absent
    covariance = square_part(field.covariance, field.rows[axes & kept[:, None]])
    design = Design.of(tuple(ids[kept]), local[kept], axes[kept], covariance, (), np.zeros(kept.sum(), bool))
    return Model(design, np.nan_to_num(field.values[kept])[:, design.layout].ravel(), dof=result.variance.dof), absent
