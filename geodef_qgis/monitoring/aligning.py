"""Brings the epochs of a series into the frame and the datum of the first."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.errors import InputError
from ..common.log import Log
from ..common.progress import Progress
from ..congruence.pairing.pair import aligned, require_common
from ..network.data import REFERENCE, UNCOMPARED
from ..network.epoch import Epoch
from .usable import Datum, UnusableEpochsError

_MOST_PARTNERS = 20  # that are tried


def in_one_datum(
    adjusted: Sequence[Epoch], roles: dict[str, str], datum: Datum, log: Log, progress: Progress
) -> list[Epoch]:
    """An epoch that shares nothing with those before it waits for a later one that ties it in."""
    done, last_seen = {0: adjusted[0]}, dict.fromkeys(adjusted[0].ids, 0)
    waiting, reasons = list(range(1, len(adjusted))), dict[int, InputError]()
    while waiting:
        reasons = {}
        for number in waiting:
            share = len(done) / len(adjusted)
            progress(share)
            epoch, before = adjusted[number], done.get(number - 1)
            if not datum.parameters and number > 1 and before and _alike(adjusted[number - 1], epoch, before):
                done[number] = epoch
                continue
            other = _partner(done, epoch, roles, last_seen)
            partner, parameters = done[other], min(datum.of(other), datum.of(number), key=len)
            try:
                require_common(partner, epoch, roles, parameters, log)
                if parameters or partner.frame != epoch.frame:
                    epoch = aligned(partner, epoch, roles, parameters, progress.part(share, share))
            except InputError as error:
                reasons[number] = error
                continue
            done[number] = epoch
            if number not in datum.heights_only:
                last_seen.update(dict.fromkeys(epoch.ids, number))
        if len(reasons) == len(waiting):
            # If none fits the first epoch, that is the odd one.
            odd = {0: reasons[1]} if len(done) == 1 else reasons
            raise UnusableEpochsError({adjusted[number].name: reason for number, reason in odd.items()})
        waiting = list(reasons)
    return [done[number] for number in range(len(adjusted))]


def _alike(earlier: Epoch, later: Epoch, aligned: Epoch) -> bool:
    """What held for the earlier one holds for the later, and neither needs moving."""
    return earlier.ids == later.ids and later.frame == aligned.frame and np.array_equal(earlier.axes, later.axes)


def _partner(done: dict[int, Epoch], epoch: Epoch, roles: dict[str, str], last_seen: dict[str, int]) -> int:
    """The epoch to align with: the first, unless a later one shares more reference points."""
    ids = set(epoch.ids)
    if ids <= set(done[0].ids):
        return 0

    def shared(other: int) -> tuple[int, bool]:
        common = [roles[name] for name in done[other].ids if name in ids and roles[name] not in UNCOMPARED]
        return common.count(REFERENCE), bool(common)

    latest = sorted({last_seen[name] for name in ids if name in last_seen}, reverse=True)
    return max([0, *latest[:_MOST_PARTNERS]], key=shared)
