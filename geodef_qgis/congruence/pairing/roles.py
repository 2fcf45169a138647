"""Which points are searched, which are tested against them, and which are not compared."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...errors import InputError
from ...language import listing, tr
from ...log import Log
from ...network.data import OBJECT, REFERENCE, STATION
from ...network.epoch import Epoch
from ...network.ids import to_ids, warn_of_respelling


def assign_roles(epochs: Sequence[Epoch], reference: Iterable[str] | None, log: Log) -> dict[str, str]:
    """Each point's role. Points without one are object points beside named reference points, else searched."""
    given: dict[str, set[str]] = {}
    for epoch in epochs:
        for name, role in zip(epoch.ids, epoch.roles):
            given.setdefault(name, set()).add(role)
    warn_of_respelling([epoch.ids for epoch in epochs], log)
    roles = {
        name: next((role for role in (OBJECT, REFERENCE, STATION) if role in found), "")
        for name, found in given.items()
    }
    if reference is not None and (named := to_ids(reference)):
        if unknown := [name for name in named if name not in given]:
            raise InputError(tr("The reference points {ids} are in no epoch. Correct the ids.", ids=listing(unknown)))
        return {
            name: REFERENCE if name in named else STATION if role == STATION else OBJECT for name, role in roles.items()
        }
    if disputed := [name for name, found in given.items() if {OBJECT, REFERENCE} <= found]:
        log.add(
            "roles_differ",
            tr("The epochs disagree on the roles of {ids}, which were taken as object points.", ids=listing(disputed)),
            disputed,
        )
    unnamed = OBJECT if REFERENCE in roles.values() else REFERENCE
    if not {REFERENCE, OBJECT} & set(roles.values()):
        log.add(
            "no_roles", tr("No reference points are named, so the stable points were searched among all common points.")
        )
    return {name: role or unnamed for name, role in roles.items()}
