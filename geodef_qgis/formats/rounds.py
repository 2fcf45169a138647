"""Readings that each have their own time, as in a robot's log, grouped into rounds."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from datetime import datetime

import numpy as np

from ..common import thresholds

Seen = Sequence[set[Hashable]]  # the points or sights that were read at each time
_FEW_AT_A_TIME = 8


def round_starts(times: Sequence[datetime], seen: Seen, repeats: bool) -> list[int]:
    """For times in order. With `repeats`, a round may hold a sight twice.

    Rounds end at the shortest pauses that part whole ones. Without such pauses, they end when their points come again.
    """
    gaps, in_use = np.diff(_seconds(times)), _in_use(seen)
    least = in_use if max(map(len, seen)) < _FEW_AT_A_TIME else 0.0
    starts = _at_pauses(times, seen, in_use, least)
    if starts is None:
        return _at_repeats(seen, gaps, [0], thresholds.ROUND_OVERLAP * least * repeats)
    return starts if repeats else _at_repeats(seen, gaps, starts, 0.0)


def campaign_starts(days: Sequence[datetime], seen: Seen) -> list[int]:
    """Days are joined only if each shows just a part of the network, and a long pause follows them."""
    starts = _at_pauses(days, seen, _in_use(seen), 0.0)
    return starts if starts and _are_brief(days, starts) else list(range(len(days)))


def are_separate_surveys(times: Sequence[datetime], rounds: Seen) -> bool:
    """Whether these rounds repeat each other, and lie too far apart to be the sets of one survey."""
    return len(times) > 1 and _repeat(rounds) and np.median(np.diff(_seconds(times))) >= 3600 * thresholds.SURVEYS_APART


def joined(seen: Seen, starts: Sequence[int]) -> list[set[Hashable]]:
    return [set().union(*seen[start:end]) for start, end in zip(starts, [*starts[1:], len(seen)])]


def _seconds(times: Sequence[datetime]) -> np.ndarray:
    return np.array([(time - times[0]).total_seconds() for time in times])


def _at_pauses(times: Sequence[datetime], seen: Seen, in_use: float, least: float) -> list[int] | None:
    """The sets of one station repeat each other too, so a longer pause goes first if it parts fuller rounds."""
    fitting = None
    for starts in _divisions(np.diff(_seconds(times))):
        rounds = joined(seen, starts)
        size = float(np.median(list(map(len, rounds))))
        if len(rounds) == 1 or (_repeat(rounds) and size >= thresholds.ROUND_OVERLAP / 2 * least):
            if size >= thresholds.ROUND_OVERLAP * in_use and (fitting is None or _are_brief(times, starts)):
                return starts
            fitting = fitting or starts
    return fitting


def _divisions(gaps: np.ndarray) -> Iterator[list[int]]:
    """At all gaps, and then at ever longer ones that stand out from the shorter."""
    sizes = np.unique(gaps)
    for least in (0.0, *sizes[1:][sizes[1:] > thresholds.CLEAR_PAUSE * sizes[:-1]]):
        yield [0, *(np.flatnonzero(gaps >= least) + 1).tolist()]


def _repeat(rounds: Seen) -> bool:
    shares = [len(one & other) / min(len(one), len(other)) for one, other in zip(rounds, rounds[1:])]
    return bool(np.mean(shares) >= thresholds.ROUND_OVERLAP)


def _are_brief(times: Sequence[datetime], starts: Sequence[int]) -> bool:
    """Beside the pauses between them."""
    seconds, lasts = _seconds(times), np.append(starts[1:], len(times)).astype(int) - 1
    pauses = seconds[list(starts[1:])] - seconds[lasts[:-1]]
    return (
        len(starts) > 1 and thresholds.CLEAR_PAUSE * np.median(seconds[lasts] - seconds[list(starts)]) <= pauses.min()
    )


def _in_use(seen: Seen) -> float:
    """How many points or sights are in use at one time: those within a few cycles of the middle."""
    count, middle = len(set().union(*seen)), len(seen) // 2
    return len(set().union(*seen[max(middle - 4 * count, 0) : middle + 4 * count]))


def _at_repeats(seen: Seen, gaps: np.ndarray, given: list[int], least: float) -> list[int]:
    """A repeat shows that a new round has begun. If a point missed the old one, the new may have begun with it."""
    starts, fixed, openers = [0], set(given), Counter(seen[0])
    current: dict[Hashable, int] = {}
    for number, own in enumerate(seen):
        again = [current[item] for item in own if item in current]
        if number and (number in fixed or (again and len(current) >= least and not (least and own & seen[number - 1]))):
            opener = openers.most_common(1)[0][0]
            pauses = {
                place: gaps[place - 1] * (thresholds.CLEAR_PAUSE if opener in seen[place] else 1.0)
                for place in range(number, number - 1 if number in fixed else max(again), -1)
            }
            starts.append(max(pauses, key=pauses.__getitem__))
            openers.update(seen[starts[-1]])
            current = {item: place for item, place in current.items() if place >= starts[-1]}
        current.update(dict.fromkeys(own, number))
    return starts
