"""Set-ups of a level, joined into height differences. Their heights tell turning points from benchmarks."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import NamedTuple

from ..common import thresholds
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.log import Log
from ..network.data import place_in

_COUNTED = re.compile(r"(?i)(?:(?:tp|cp|wp|pc|pp)[-_. ]?)?\d{1,4}|tp|cp|wp")


@dataclass(frozen=True)
class Step:
    """From a backsight to a foresight, or `aside` to an intermediate sight. An unnamed end is empty.

    There are several `rises` where the readings disagree. `spread` is their count and standard deviation in mm.
    `start_height` is the level's own. A set-up that was read `again` has the readings of the one before.
    """

    line: int
    run: int
    start: str
    end: str
    rises: tuple[float, ...]
    length: float
    spread: tuple[int, float] = (1, math.nan)
    aside: bool = False
    start_height: float = math.nan
    again: bool = False


@dataclass(eq=False)
class _Visit:
    """The staff on a point, once. Visits that are joined share a `mark`, and those tied by levelling a `body`.

    `height` counts within its body, and `stated` from a height that its line was given.
    """

    name: str
    run: int
    line: int
    height: float = 0.0
    reached: bool = False
    left: bool = False
    aside: bool = False
    stated: float = math.nan
    mark: list[_Visit] = field(default_factory=list, repr=False)
    body: list[_Visit] = field(default_factory=list, repr=False)

    @property
    def in_passing(self) -> bool:
        return self.reached and self.left

    def may_tie(self, other: _Visit) -> bool:
        """One shared number proves no tie between lines whose own heights put the two far apart."""
        return self.body is not other.body and not abs(self.stated - other.stated) > thresholds.LEVELLING_ANOTHER_MARK


class Joined(NamedTuple):
    """The steps under their final names, the turning points among these, and the points that may be such."""

    steps: list[Step]
    turning_points: set[str]
    passed_over: tuple[str, ...]


def join_steps(file: str, numbering: str, steps: Sequence[Step], marks: Collection[str], log: Log) -> Joined:
    """`marks` are known to be no turning points."""
    ends = _visits(file, numbering, steps)
    visits = list(dict.fromkeys(visit for pair in ends for visit in pair))
    counted = {visit.name for visit in visits if _COUNTED.fullmatch(visit.name)} - set(marks)
    by_name: dict[str, list[_Visit]] = defaultdict(list)
    for visit in visits:
        by_name[visit.name].append(visit)
    by_name.pop("", None)
    _join_by_heights(by_name, counted)
    names, turning = _names(by_name)
    if turning:
        text = tr(
            "{file}: the numbers {ids} return at other heights, so they were taken for turning points and kept apart "
            "as line/number.",
            file=file,
            ids=listing(dict.fromkeys(visit.name for visit, name in names.items() if name in turning), 8),
        )
        # An intermediate sight is no turning point, and would go unwatched.
        is_watched = any(visit.aside for visit, name in names.items() if name in turning)
        log.add("turning_points_apart", text, sorted(turning), doubt=is_watched)
    if once := [name for name, own in by_name.items() if name in counted and len(own) == 1 and own[0].in_passing]:
        text = tr(
            "{file}: {ids} may be turning points. Their heights in the other epochs will tell.",
            file=file,
            ids=listing(once, 8),
        )
        log.add("maybe_turning_points", text, once)
    unnamed = {visit: f"TP@{visit.line}" for visit in visits if not visit.name}
    names.update(unnamed)
    named = [replace(step, start=names[start], end=names[end]) for step, (start, end) in zip(steps, ends)]
    joined = _summed(named, set(unnamed.values()))
    for step in joined:
        if step.start == step.end:
            text = tr("this set-up runs from {id} to itself, and was left out.", id=step.start)
            log.add("readings_unused", f"{place_in(file, step.line, numbering)}: {text}")
    return Joined([step for step in joined if step.start != step.end], turning | set(unnamed.values()), tuple(once))


def _visits(file: str, numbering: str, steps: Sequence[Step]) -> list[tuple[_Visit, _Visit]]:
    ends: list[tuple[_Visit, _Visit]] = []
    stated, last = _stated_heights(steps), None  # the ends of the last step that was not aside
    current = None
    for step in steps:
        is_back = last is not None and current is last[1] and _goes_back(step, *last)
        start = last[0] if last and is_back else current
        if start is None or (not is_back and (start.name != step.start or (step.start and start.run != step.run))):
            if not step.start:
                text = tr("the levelling starts from a point without a name. Give it one.")
                raise InputError(f"{place_in(file, step.line, numbering)}: {text}")
            start = current = _Visit(step.start, step.run, step.line, stated=stated.pop(step.start, math.nan))
            start.mark, start.body = [start], [start]
        if last and is_back and not step.aside and step.end == last[1].name:
            end = last[1]
        else:
            end = _Visit(step.end, start.run, step.line, start.height + step.rises[0], True, aside=step.aside)
            end.mark, end.body, end.stated, start.left = [end], start.body, start.stated + step.rises[0], True
            end.body.append(end)
        ends.append((start, end))
        if not step.aside:
            last, current = (start, end), end
    return ends


def _goes_back(step: Step, start: _Visit, end: _Visit) -> bool:
    """Whether a step begins where the one before began, as when a set-up is measured again."""
    if step.start != start.name or step.start == end.name:
        return step.again and step.run == end.run
    is_repeat = step.end == end.name and abs(end.height - start.height - step.rises[0]) < thresholds.LEVELLING_AGREES
    return step.run == end.run or is_repeat


def _stated_heights(steps: Sequence[Step]) -> dict[str, float]:
    """Of the marks that lines first start from. Zero, or one height for several marks, is only a placeholder."""
    heights, met = {}, set[str]()
    for step in steps:
        if step.start not in met:
            heights[step.start] = step.start_height
        met.update((step.start, step.end))
    counts = Counter(heights.values())
    return {name: height for name, height in heights.items() if height and counts[height] == 1}


def _join(one: _Visit, other: _Visit) -> None:
    if one.body is not other.body:
        kept, moved = sorted((one, other), key=lambda visit: -len(visit.body))
        shift = kept.height - moved.height
        for visit in moved.body:
            visit.height, visit.body = visit.height + shift, kept.body
            kept.body.append(visit)
    if one.mark is not other.mark:
        for visit in other.mark:
            visit.mark = one.mark
            one.mark.append(visit)


def _join_by_heights(by_name: dict[str, list[_Visit]], counted: set[str]) -> None:
    """On flat ground, two turning points of one number often lie at one height. So two lines must agree as a whole."""
    for name, visits in by_name.items():
        sure = [visit for visit in visits if name not in counted or not (visit.in_passing or visit.aside)]
        for visit in sure[1:]:
            _join(sure[0], visit)
    pairs = [pair for name, visits in by_name.items() if name in counted for pair in combinations(visits, 2)]
    shared: dict[tuple[int, int], list[tuple[_Visit, _Visit]]] = defaultdict(list)
    for one, other in pairs:
        if one.in_passing and other.in_passing:
            shared[one.run, other.run].append((one, other))
        elif one.may_tie(other) or (
            one.body is other.body and abs(one.height - other.height) < thresholds.LEVELLING_ANOTHER_MARK
        ):
            _join(one, other)
    for alike in shared.values():
        _tie(alike)
        alike = [(one, other) for one, other in alike if one.body is other.body]
        gaps = [abs(one.height - other.height) for one, other in alike]
        agreeing = sum(gap < thresholds.LEVELLING_AGREES for gap in gaps)
        limit = (
            thresholds.LEVELLING_WITH_A_BLUNDER
            if 2 * agreeing >= len(gaps)
            else thresholds.LEVELLING_AGREES
            if agreeing > 2
            else 0.0
        )
        for pair, gap in zip(alike, gaps):
            if gap < limit:
                _join(*pair)


def _tie(pairs: list[tuple[_Visit, _Visit]]) -> None:
    """Two lines that nothing else ties meet in numbered points if most of these agree, or if there is just one."""
    offsets = [one.height - other.height for one, other in pairs]
    for (one, other), offset in zip(pairs, offsets):
        agreeing = sum(abs(offset - another) < thresholds.LEVELLING_AGREES for another in offsets)
        clear = one.name != "1" if len(pairs) == 1 else agreeing > 2 or agreeing == 2 >= len(pairs) / 2
        if one.may_tie(other) and clear:
            _join(one, other)


def _names(by_name: dict[str, list[_Visit]]) -> tuple[dict[_Visit, str], set[str]]:
    """Of the places that bear one name, the one that was visited most, or on purpose, keeps it."""
    names: dict[_Visit, str] = {}
    turning: set[str] = set()
    for name, visits in by_name.items():
        places = sorted(
            {id(visit.mark): visit.mark for visit in visits}.values(),
            key=lambda mark: (-sum(not visit.in_passing for visit in mark), -len(mark)),
        )
        for number, mark in enumerate(places):
            own, first = name, mark[0]
            if len(places) > 1 and (number or (len(mark) == 1 and first.in_passing)):
                own = f"{first.run}/{name}"
                if own in turning:
                    own += f"@{first.line}"
                turning.add(own)
            names.update(dict.fromkeys(mark, own))
    return names, turning


def _summed(steps: Sequence[Step], unnamed: set[str]) -> list[Step]:
    """Unnamed turning points are summed over, unless a loop or a check needs them as points of the network."""
    chains: list[list[Step]] = []
    chain_of: dict[str, list[Step]] = {}
    for step in steps:
        if step.start not in unnamed:
            chains.append([])
        chain = chain_of.get(step.start, chains[-1])
        chain.append(step)
        if step.end in unnamed:
            chain_of[step.end] = chain
    uses = Counter(name for step in steps for name in (step.start, step.end))
    joined = []
    for chain in chains:
        reached = [step.end for step in chain if step.end not in unnamed]
        checked = chain[0].start in reached or (len(reached) > 1 and any(uses[name] > 1 for name in reached))
        if checked or any(len(step.rises) > 1 for step in chain):
            joined += chain
            continue
        sums: dict[str, Step] = {}
        for step in chain:
            if before := sums.get(step.start):
                rise, length = before.rises[0] + step.rises[0], before.length + step.length
                step = replace(before, end=step.end, rises=(rise,), length=length)
            if step.end in unnamed:
                sums[step.end] = step
            else:
                joined.append(step)
    return joined
