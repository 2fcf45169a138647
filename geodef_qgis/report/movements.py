"""What moved, in words that say no more than was measured. They are made from the fields of a layer of points."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..common import thresholds
from ..common.language import listing, tr
from ..comparison.clarity import clear_part
from ..network.ids import natural_order
from .words import value_word

Row = dict[str, Any]
_MOST_SENTENCES, _MOST_GROUPED = 10, 2000
_GRAVEST_FIRST = ("alarm", "possible alarm", "warning", "possible warning", None)


class _Point:
    """In millimetres."""

    def __init__(self, row: Row) -> None:
        self.row, self.id = row, str(row.get("id"))
        self.vector, sigmas = (np.array([row.get(f"{kind}{axis}_mm") for axis in "enu"], float) for kind in "ds")
        self.covariance = np.diag(np.nan_to_num(sigmas) ** 2)
        self.covariance[0, 1] = self.covariance[1, 0] = np.nan_to_num(sigmas[0] * sigmas[1]) * (row.get("corr_en") or 0)
        self.clear = clear_part(self.vector, self.covariance)

    @property
    def plan_sigma(self) -> float:
        """In its surest direction."""
        return float(np.linalg.eigvalsh(self.covariance[:2, :2])[0].clip(0) ** 0.5)


def _size(values: Sequence[float], sigmas: Sequence[float]) -> str:
    """Their mean, if only noise parts them. Else their range, so that the largest is not hidden."""
    sizes = np.abs(values)
    if len(sizes) == 1:
        return f"{sizes[0]:.1f} mm"
    if (np.abs(sizes - sizes.mean()) <= thresholds.ALIKE_SIGMAS * np.array(sigmas)).all():
        return tr("about {size:.1f} mm", size=sizes.mean())
    return f"{sizes.min():.1f}–{sizes.max():.1f} mm"


def _height_words(members: Sequence[_Point]) -> str:
    size = _size([one.vector[2] for one in members], [one.covariance[2, 2] ** 0.5 for one in members])
    return tr("rose {size}", size=size) if members[0].vector[2] > 0 else tr("sank {size}", size=size)


def _plan_words(members: Sequence[_Point]) -> str:
    size, compass = (
        _size([one.clear.plan for one in members], [one.plan_sigma for one in members]),
        members[0].clear.compass,
    )
    if compass is None:
        return tr("moved {size} or more horizontally, in a direction that is not sure", size=size)
    ways = tr("north,north-east,east,south-east,south,south-west,west,north-west").split(",")
    return tr("moved {size} to the {direction}", size=size, direction=ways[compass])


def _words(members: Sequence[_Point], in_height: bool, in_plan: bool) -> str:
    """The larger part first, but a change of height before a direction that is not sure."""
    height, plan = [_height_words(members)] if in_height else [], [_plan_words(members)] if in_plan else []
    clear = members[0].clear
    return ", ".join(plan + height if clear.compass is not None and clear.plan > abs(clear.up) else height + plan)


def in_plain_words(row: Row) -> str:
    """One point's displacement, with its speed and its alert if it has them."""
    has_moved = row["status"] != "stable"
    unclear = tr("moved, but too little to say how") if has_moved else tr("shows no clear movement")
    point = _Point(row)
    return (_words([point], bool(point.clear.up), bool(point.clear.plan)) or unclear) + _ending(row)


def _ending(row: Row) -> str:
    words = ""
    if row.get("rate") is not None and _has_clear_speed(row):
        words += "; " + tr("now {rate:.1f} {unit}", rate=row["rate"], unit=row["rate_unit"])
    if row.get("speeds_up") == "yes":
        words += ", " + tr("and accelerating")
    return words + (f" ({value_word(row['alert'])})." if row.get("alert") else ".")


def _has_clear_speed(row: Row) -> bool:
    velocity, sigmas = (np.array([row.get(f"{kind}{axis}_mm_a") for axis in "enu"], float) for kind in ("v", "sv"))
    return bool(clear_part(velocity, np.diag(np.nan_to_num(sigmas) ** 2)).size)


def movements(rows: Sequence[Row]) -> list[str]:
    """A sentence for each point in alert, and then for each group that moved alike, the largest movement first."""
    moved = [row for row in rows if row["status"] in ("displaced", "explainable") or row.get("alert")]
    moved.sort(key=lambda row: (_GRAVEST_FIRST.index(row.get("alert")), -(row["length_mm"] or 0.0)))
    urgent = [row for row in moved if row.get("alert") or row.get("speeds_up") == "yes"]
    others = [row for row in moved if not (row.get("alert") or row.get("speeds_up") == "yes")]
    sentences = [([row["id"]], f"{row['id']}: {in_plain_words(row)}") for row in urgent[:_MOST_SENTENCES]]
    sentences += _shared_sentences(list(map(_Point, others[:_MOST_GROUPED])), len(moved))
    named = {name for ids, _ in sentences[:_MOST_SENTENCES] for name in ids}
    rest = [row["id"] for row in moved if row["id"] not in named]
    texts = [text for _, text in sentences[:_MOST_SENTENCES]]
    if rest:
        texts.append(tr("Also: {ids}.", ids=listing(rest, 12)))
    return texts


def _shared_sentences(points: Sequence[_Point], total: int) -> list[tuple[list[str], str]]:
    """Height and plan are grouped apart, since points often share one and not the other."""
    in_height = _groups(points, lambda point: point.clear.up, _alike_in_height)
    in_plan = _groups(points, lambda point: point.clear.plan, _alike_in_plan)
    sizes = {members: max(abs(one.clear.up) for one in members) for members in in_height}
    sizes.update({members: max(sizes.get(members, 0.0), *(one.clear.plan for one in members)) for members in in_plan})
    grouped = {point for members in sizes for point in members}
    if unclear := tuple(point for point in points if not point.clear.size and point not in grouped):
        sizes[unclear] = 0.0
    sentences = []
    # What all of them share is the finding, even if some did more besides.
    for members in sorted(sizes, key=lambda members: (len(members) < total, -sizes[members])):
        ids = sorted((point.id for point in members), key=natural_order)
        words = _words(members, members in in_height, members in in_plan) or tr("moved, but too little to say how")
        subject = listing(ids, 12)
        if len(ids) == total > 2:
            subject = tr("All {count} points that moved ({ids})", count=total, ids=subject)
        sentences.append((ids, f"{subject}: {words}" + (_ending(members[0].row) if len(ids) == 1 else ".")))
    return sentences


def _groups(
    points: Sequence[_Point], size: Callable[[_Point], float], alike: Callable[[_Point, Sequence[_Point]], bool]
) -> list[tuple[_Point, ...]]:
    """Each begins with the largest that is left, among those whose `size` is significant. Members keep their order."""
    left = sorted(points, key=lambda point: -abs(size(point)))
    groups: list[tuple[_Point, ...]] = []
    while left and size(left[0]) and len(groups) <= _MOST_SENTENCES:
        members = [left[0]]
        for point in left[1:]:
            if alike(point, members):
                members.append(point)
        chosen = set(members)
        groups.append(tuple(point for point in points if point in chosen))
        left = [point for point in left if point not in chosen]
    return groups


def _is_near(value: float, mean: float, sigma: float) -> bool:
    return abs(value - mean) <= max(thresholds.ALIKE_SIGMAS * sigma, thresholds.ALIKE_SHARE * abs(mean))


def _alike_in_height(point: _Point, members: Sequence[_Point]) -> bool:
    """One that is not significant by itself may join, if it lies nearer to the others than to zero."""
    value, first = point.vector[2], members[0]
    mean = (sum(one.vector[2] for one in members) + value) / (len(members) + 1)
    fits = all(_is_near(one.vector[2], mean, one.covariance[2, 2] ** 0.5) for one in (first, point))
    return fits and abs(value - mean) < abs(value) and value * mean > 0


def _alike_in_plan(point: _Point, members: Sequence[_Point]) -> bool:
    """Each has its own right to the compass word."""
    first = members[0]
    mean = (sum(one.clear.plan for one in members) + point.clear.plan) / (len(members) + 1)
    fits = all(_is_near(one.clear.plan, mean, one.plan_sigma) for one in (first, point))
    return bool(point.clear.plan) and point.clear.compass == first.clear.compass and fits
