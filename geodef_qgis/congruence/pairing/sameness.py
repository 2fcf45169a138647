"""The same survey given twice says that nothing moved, whatever happened."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import lru_cache

import numpy as np

from ...language import listing, tr
from ...log import Log
from ...network.data import Network
from ...network.epoch import Epoch


@lru_cache(maxsize=8)
def _sorted(ids: tuple[str, ...]) -> tuple[tuple[str, ...], np.ndarray]:
    return tuple(sorted(ids)), np.array(sorted(range(len(ids)), key=ids.__getitem__), int)


def _content(survey: Network | Epoch) -> Hashable:
    """Whatever its name, and the order of its rows."""
    if isinstance(survey, Epoch):
        if survey.network is None:
            ids, order = _sorted(survey.ids)
            return ids, np.nan_to_num(survey.local[order]).tobytes()
        survey = survey.network
    return frozenset(zip(np.array(survey.points.ids)[survey.observations.target], survey.observations.value.tolist()))


def warn_of_same_survey(surveys: Sequence[Network | Epoch], log: Log) -> None:
    """In a series, only a copy in last place hides what moves now."""
    alike: dict[Hashable, list[int]] = {}
    for number, survey in enumerate(surveys):
        alike.setdefault(_content(survey), []).append(number)
    copies = [numbers for numbers in alike.values() if len(numbers) > 1]
    for numbers in copies:
        names = [surveys[number].name for number in numbers]
        text = tr(
            "{names} hold the same values in every digit, so one survey was probably given twice. Check the files.",
            names=listing(names, 4),
        )
        log.add("same_survey", text, doubt=len(copies) == 1 and len(numbers) == 2 and numbers[-1] == len(surveys) - 1)
