"""Which epochs of a series can be used. One that cannot is left out and named, and the others stand."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.log import Log
from ..congruence.model import datum_basis, holds_datum
from ..congruence.pairing.pair import open_parameters
from ..network.data import REFERENCE, UNCOMPARED, Network
from ..network.epoch import Epoch
from ..network.motions import SHIFTS, TILTS, parameter_words

_TIE_HEIGHTS_TO_PLAN = {*TILTS, "scale"}


class UnusableEpochsError(Exception):
    """The series must begin again without these epochs. `reasons` are by their names."""

    def __init__(self, reasons: Mapping[str, InputError]) -> None:
        super().__init__()
        self.reasons = reasons


@dataclass(frozen=True)
class Datum:
    """The open `parameters` of a series, and the numbers of the epochs that hold only those of their heights."""

    parameters: tuple[str, ...]
    heights_only: Collection[int] = ()

    def of(self, number: int) -> tuple[str, ...]:
        return SHIFTS[2:] if number in self.heights_only else self.parameters


def settle_datum(epochs: Sequence[Epoch], roles: Mapping[str, str], transformation: str, log: Log) -> Datum:
    """Raises UnusableEpochsError for the epochs whose reference points cannot hold it."""
    parameters = open_parameters(epochs, transformation, log)
    if not parameters:
        return Datum(parameters)
    masks = _repeated_references(epochs, roles)
    weak = [number for number, epoch in enumerate(epochs) if not _holds(epoch, masks[number], parameters)]
    of_most = tuple(name for name in parameters if not _is_open_in_few(name, epochs))
    if of_most != parameters and any(_holds(epochs[number], masks[number], of_most) for number in weak):
        # These few leave so much open that it would cost the others their datum.
        odd = [number for number, epoch in enumerate(epochs) if not set(epoch.open_parameters) <= set(of_most)]
        raise UnusableEpochsError({epochs[number].name: _too_open(epochs[number], of_most) for number in odd})
    heights_only = []
    if 2 * len(weak) < len(epochs) and not _TIE_HEIGHTS_TO_PLAN & set(parameters):
        heights_only = [number for number in weak if epochs[number].axes[masks[number], 2].any()]
    if lost := [number for number in weak if number not in heights_only]:
        raise UnusableEpochsError(
            {epochs[number].name: _too_few(epochs[number], masks[number], parameters) for number in lost}
        )
    for number in heights_only:
        text = tr(
            "{file} has too few reference points to hold its datum in plan, so only its heights were used.",
            file=epochs[number].name,
        )
        log.add("epoch_left_out", text, (), [epochs[number].name], doubt=number == 0)
    return Datum(parameters, heights_only)


def _repeated_references(epochs: Sequence[Epoch], roles: Mapping[str, str]) -> list[np.ndarray]:
    """For each epoch, its reference points that another epoch has too."""
    seen, repeated = set[str](), set[str]()
    for epoch in epochs:
        repeated.update(seen.intersection(epoch.ids))
        seen.update(epoch.ids)
    return [np.array([roles[name] == REFERENCE and name in repeated for name in epoch.ids]) for epoch in epochs]


def _holds(epoch: Epoch, references: np.ndarray, parameters: tuple[str, ...]) -> bool:
    basis = datum_basis(epoch.local, epoch.axes, (0, 1, 2), parameters)
    return holds_datum(basis[np.repeat(references, 3)])


def _is_open_in_few(parameter: str, epochs: Sequence[Epoch]) -> bool:
    return 0 < 2 * sum(parameter in epoch.open_parameters for epoch in epochs) < len(epochs)


def _too_open(epoch: Epoch, usual: tuple[str, ...]) -> InputError:
    text = tr(
        "{file} does not determine {parameters}, as the other epochs do. Complete its observations.",
        file=epoch.name,
        parameters=parameter_words(name for name in epoch.open_parameters if name not in usual),
    )
    return InputError(text, "not_comparable")


def _too_few(epoch: Epoch, references: np.ndarray, parameters: tuple[str, ...]) -> InputError:
    text = tr(
        "{file} has too few reference points in common with the other epochs to hold its datum ({parameters}): {ids}.",
        file=epoch.name,
        parameters=parameter_words(parameters),
        ids=listing(np.array(epoch.ids)[references]) or tr("none"),
    )
    if epoch.network is not None and epoch.network.calibration.loose:
        remedy = tr(
            "Nor does its geometry fix the points, as with distances alone from one pillar. Add directions, or give "
            "each line's length as the coordinate of a gauge."
        )
    else:
        remedy = tr("Check that the ids agree, and name or measure more reference points.")
    return InputError(f"{text} {remedy}", "not_comparable")


def too_few_stable(name: str) -> InputError:
    text = tr("{file} has too few of the stable points to hold its datum. Add reference points.", file=name)
    return InputError(text, "not_comparable")


def require_enough(count: int, reasons: Mapping[str, InputError]) -> None:
    """If most of so many epochs fail, the fault is not theirs alone."""
    if count - len(reasons) < max(2, count / 2):
        raise next(iter(reasons.values()))


def tell_of_left_out(
    sources: Sequence[Network | Epoch], reasons: Mapping[str, InputError], roles: Mapping[str, str], log: Log
) -> None:
    """An epoch that holds a point's first or last reading could have changed the verdict. `sources` are in order."""
    firsts, lasts = dict[str, str](), dict[str, str]()
    for source in sources if reasons else ():
        for name in _measured_ids(source):
            if roles.get(name) not in UNCOMPARED:
                firsts.setdefault(name, source.name)
                lasts[name] = source.name
    for epoch, reason in reasons.items():
        text = tr("{file} was left out of the series. {reason}", file=epoch, reason=str(reason))
        latest, zeros = ([name for name, own in ends.items() if own == epoch] for ends in (lasts, firsts))
        if latest:
            text += " " + tr("So the latest readings of {ids} are not judged.", ids=listing(latest))
        if zeros:
            text += " " + tr("So the displacements of {ids} count from a later epoch.", ids=listing(zeros))
        doubt = bool(latest or zeros) or epoch == sources[-1].name
        log.add("epoch_left_out", text, dict.fromkeys([*latest, *zeros]), [epoch], doubt=doubt)


def _measured_ids(source: Network | Epoch) -> list[str]:
    ids = source.ids if isinstance(source, Epoch) else source.points.ids
    return np.array(ids)[source.axes.any(axis=1) & source.sighted].tolist()
