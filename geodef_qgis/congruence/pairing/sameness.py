"""What is alike in the surveys and should not be, and what differs and should not."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from functools import lru_cache

import numpy as np

from ...common import thresholds
from ...common.language import listing, tr
from ...common.log import Log
from ...network.data import Network
from ...network.epoch import Epoch
from ...network.units import MILLIMETRE

_LAST_DIGITS = (1e-3, 1e-4, 1e-5)  # metres


@lru_cache(maxsize=8)
def _sorted(ids: tuple[str, ...]) -> tuple[int, np.ndarray]:
    return hash(tuple(sorted(ids))), np.array(sorted(range(len(ids)), key=ids.__getitem__), int)


def _content(survey: Network | Epoch) -> Hashable:
    """A digest of it, whatever its name and the order of its rows."""
    if isinstance(survey, Epoch):
        if survey.network is None:
            ids, order = _sorted(survey.ids)
            return ids, hash(np.where(np.isnan(survey.local), 0.0, survey.local).take(order, axis=0).tobytes())
        survey = survey.network
    targets = map(survey.points.ids.__getitem__, survey.observations.target.tolist())
    return hash(frozenset(zip(targets, survey.observations.value.tolist())))


def are_the_same(one: Network | Epoch, other: Network | Epoch) -> bool:
    return _content(one) == _content(other)


def _by_chance(surveys: Sequence[Network | Epoch], alike: Sequence[int]) -> bool:
    """A few gauges that are read to a tenth of a millimetre often repeat themselves."""
    first = surveys[alike[0]]
    if not isinstance(first, Epoch) or first.network is not None:
        return False
    values, sigmas = first.local[first.axes], first.sigmas[first.axes]
    # A column of zeros only fills the table.
    values, sigmas = values[values != 0], sigmas[values != 0]
    step = next((step for step in _LAST_DIGITS if np.allclose(values / step, np.round(values / step), 0, 1e-3)), 0.0)
    chance = np.prod(np.minimum(step / np.maximum(2 * np.pi**0.5 * sigmas, 1e-12), 1.0))
    # A run of copies has few places to begin. Scattered ones could be any of the epochs.
    is_a_run = alike[-1] - alike[0] == len(alike) - 1
    ways = len(surveys) if is_a_run else math.comb(len(surveys), min(len(alike), 20))
    return bool(ways * chance ** min(len(alike) - 1, 19) > thresholds.COPY_LEVEL)


def warn_of_same_survey(surveys: Sequence[Network | Epoch], log: Log) -> None:
    """A copy says that nothing moved. In a series, only one in last place hides what moves now."""
    alike: dict[Hashable, list[int]] = {}
    for number, survey in enumerate(surveys):
        alike.setdefault(_content(survey), []).append(number)
    copies = [numbers for numbers in alike.values() if len(numbers) > 1 and not _by_chance(surveys, numbers)]
    for numbers in copies:
        names = [surveys[number].name for number in numbers]
        text = tr(
            "{names} hold the same values in every digit, so one survey was probably given twice. Check the files.",
            names=listing(names, 4),
        )
        log.add("same_survey", text, doubt=numbers[-1] == len(surveys) - 1)


def warn_of_other_prisms(surveys: Sequence[Network | Epoch], log: Log) -> None:
    """Another prism needs another constant. The same prism with another one feigns a movement."""
    known: dict[str, set[float]] = {}
    for survey in surveys:
        network, own = survey.network if isinstance(survey, Epoch) else survey, dict[str, set[float]]()
        for name, constant in network.prisms if network else ():
            own.setdefault(name, set()).add(round(constant / MILLIMETRE, 1))
        if changed := [name for name in own if known.get(name, own[name]) != own[name]]:
            before, after = (
                listing(f"{size:g}" for size in sorted({size for name in changed for size in sizes[name]}))
                for sizes in (known, own)
            )
            text = tr(
                "In {file}, the prism constant of {ids} is {after} mm, and was {before} mm. That is right only if the "
                "prism was changed too.",
                file=survey.name,
                ids=listing(changed),
                after=after,
                before=before,
            )
            log.add("prism_constant_changed", text, changed, [survey.name])
        known.update(own)
