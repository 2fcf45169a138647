"""Which points are searched, which are tested against them, and which are not compared."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from ...common import thresholds
from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.log import Log
from ...common.progress import allow_cancel
from ...network.data import IGNORED, OBJECT, REFERENCE, STATION, UNCOMPARED
from ...network.epoch import Epoch
from ...network.ids import to_ids, warn_of_respelling
from .turning_points import turning_points

_ONLY_OCCUPIED = "only occupied"


def _stated_roles(epoch: Epoch) -> tuple[str, ...]:
    """Without the free stations that were only inferred."""
    if epoch.network is not None:
        return epoch.network.points.roles
    if not epoch.only_occupied:
        return epoch.roles
    return tuple(role if seen or role != STATION else "" for role, seen in zip(epoch.roles, epoch.sighted))


def _statements(epochs: Sequence[Epoch]) -> list[tuple[str, str, str, bool]]:
    """Each id with its role, its stated role and whether it is sighted. A long series repeats these many times."""
    kinds = {
        (epoch.ids, epoch.roles, epoch.network and epoch.network.points.roles, epoch.sighted.tobytes()): epoch
        for epoch in epochs
    }
    each = (zip(epoch.ids, epoch.roles, _stated_roles(epoch), epoch.sighted.tolist()) for epoch in kinds.values())
    return list(dict.fromkeys(chain.from_iterable(each)))


class Roles(NamedTuple):
    by_id: dict[str, str]
    are_named: bool


def tell_of_search(log: Log) -> None:
    log.add(
        "no_roles", tr("No reference points are named, so the stable points were searched among all common points.")
    )


def assign_roles(epochs: Sequence[Epoch], reference: Iterable[str] | None, log: Log) -> Roles:
    """Each point's role. Points without one are object points beside named reference points, else searched.

    A point is a free station if the user says so, or if it is nothing else in any epoch.
    """
    given: dict[str, set[str]] = {}
    lists, counts = Counter(epoch.ids for epoch in epochs), Counter[str]()
    for ids, times in lists.items():
        counts.update(ids * min(times, 2))
    for name, role, stated, seen in _statements(epochs):
        inferred = (role == STATION and stated != STATION) or not (role or seen or counts[name] > 1)
        given.setdefault(name, set()).add(_ONLY_OCCUPIED if inferred else role)
    allow_cancel()
    warn_of_respelling(list(lists), log)
    roles = {
        name: next(
            (role for role in (IGNORED, OBJECT, REFERENCE, STATION) if role in found), "" if "" in found else STATION
        )
        for name, found in given.items()
    }
    named = to_ids(reference or ())
    roles.update(dict.fromkeys(turning_points(epochs, [*named, *filter(roles.get, roles)], log), STATION))
    if named:
        if unknown := [name for name in named if name not in given]:
            raise InputError(tr("The reference points {ids} are in no epoch. Correct the ids.", ids=listing(unknown)))
        others = {name: role if role in UNCOMPARED else OBJECT for name, role in roles.items()}
        return Roles({**others, **dict.fromkeys(named, REFERENCE)}, True)
    if disputed := [name for name, found in given.items() if {OBJECT, REFERENCE} <= found]:
        text = tr(
            "The epochs disagree on the roles of {ids}, which were taken as object points.", ids=listing(disputed)
        )
        log.add("roles_differ", text, disputed)
    if not {REFERENCE, OBJECT} & set(roles.values()) and (control := _listed_control(epochs, roles, counts)):
        text = tr(
            "The point table lists only {ids}, so these were taken as the reference points. Give roles to settle that.",
            ids=listing(control),
        )
        log.add("listed_as_reference", text, control)
        roles.update(dict.fromkeys(control, REFERENCE))
    unnamed = OBJECT if REFERENCE in roles.values() else REFERENCE
    are_named = bool({REFERENCE, OBJECT} & set(roles.values()))
    return Roles({name: role or unnamed for name, role in roles.items()}, are_named)


def _listed_control(epochs: Sequence[Epoch], roles: Mapping[str, str], counts: Mapping[str, int]) -> list[str]:
    """The points of a table without roles, if they are so few that the others could outvote them."""
    unlisted = {name for epoch in epochs if epoch.network for name in epoch.network.unlisted}
    compared = [name for name, role in roles.items() if not role and counts[name] > 1]
    listed = [name for name in compared if name not in unlisted]
    return listed if 2 <= len(listed) <= len(compared) / 2 else []


def set_up_anew(
    epochs: Sequence[Epoch], gaps: Mapping[str, float], reference: Iterable[str] | None, log: Log
) -> list[str]:
    """The listed points without a role that are never sighted, and stand too far apart to be one mark."""
    marks = set(to_ids(reference or ()))
    if any(gap > thresholds.ANOTHER_SETUP for gap in gaps.values()):
        marks.update(name for name, role, _, seen in _statements(epochs) if seen or role in (OBJECT, REFERENCE))
    anew = [name for name, gap in gaps.items() if name not in marks and gap > thresholds.ANOTHER_SETUP]
    if anew:
        text = tr(
            "The stations {ids} are never sighted and stand up to {gap:.2f} m from their earlier place, so they were "
            "taken for free stations. Give them a role to settle that.",
            ids=listing(anew),
            gap=max(gaps[name] for name in anew),
        )
        log.add("set_up_anew", text, anew)
    return anew
