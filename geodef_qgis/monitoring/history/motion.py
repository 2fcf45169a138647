"""A point's history in the terms of its users: what it does now, and the events that led there."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...common import thresholds
from ...common.numerics import block_inverses, sigmas_of
from ...common.statistics import Test, p_value
from ..deferred import Deferrable
from . import parts as kinds
from .parts import LASTING, REVERSIBLE, Part
from .regression import Record, Regression
from .search import History

STABLE, VELOCITY, ACCELERATION, STEP, ONSET, IRREGULAR = (
    "stable",
    "velocity",
    "acceleration",
    "step",
    "onset",
    "irregular",
)
RATE_CHANGE, SETTLING, UNCONFIRMED, SEASONAL, INFLUENCED = (
    "rate_change",
    "settling",
    "unconfirmed",
    "seasonal",
    "influenced",
)
BAD_READING, OFFSET, DAILY = "bad_reading", "offset", "daily"
NOTHING = np.full(3, np.nan)


@dataclass(frozen=True, eq=False)
class Event:
    """One part of a history. `since` is the first epoch that shows it, counted from 0.

    `size` is in metres to the power of `per_year`: a step, a rate or its change, an acceleration, all that a settling
    will come to, the amplitude of a swing, or the range that an influence explains. `years` is a period or time
    constant.
    """

    kind: str
    since: int
    size: np.ndarray
    sigmas: np.ndarray
    p_value: float
    per_year: int = 0
    years: float = np.nan
    name: str = ""


@dataclass(frozen=True, eq=False)
class Motion(Deferrable):
    """In metres and years, with NaN on missing axes. `kind`, `since` and `size` are those of the latest event.

    `velocity` is that at the point's last epoch, without the swings and influences that predict its readings. `curve`
    and `curve_sigmas` are the fitted displacements at all epochs, from the fitted position at the first, and
    `explained` their part that is reversible.
    """

    kind: str
    since: int | None
    velocity: np.ndarray
    velocity_covariance: np.ndarray
    size: np.ndarray
    size_sigmas: np.ndarray
    curve: np.ndarray
    curve_sigmas: np.ndarray
    offset: np.ndarray
    test: Test | None
    events: tuple[Event, ...] = ()
    explained: dict[str, np.ndarray] = field(default_factory=dict)


class Outlook:
    """A history with all that its end leaves open: a trend too small to show, and the dates and time constants."""

    def __init__(self, fit: Regression) -> None:
        record, calendar = fit.record, fit.record.calendar
        parts = sorted({*fit.parts, *record.known, calendar.trend})
        self.varied = [
            part for part in parts if part.kind in (kinds.RAMP, kinds.PARABOLA, kinds.SETTLING, kinds.RUNAWAY)
        ]
        self.varied = [part for part in self.varied if part.scale or part.start > calendar.years[0]]
        room = int(np.isfinite(fit.weighting.sigmas).sum(axis=1).min()) - calendar.design(parts).shape[1]
        self.calendar, self.varied = calendar, self.varied[::-1][: max(room - 1, 0)]
        self.fit = Regression(record, fit.weighting, parts, self._derivatives(calendar.years))

    def _derivatives(self, years: np.ndarray) -> np.ndarray:
        columns, calendar = [np.zeros((len(years), 0))], self.calendar
        for part in self.varied:
            reach = part.scale - calendar.years[-1] if part.kind == kinds.RUNAWAY else part.scale or calendar.spacing
            other = (
                part._replace(scale=part.scale + 1e-3 * reach)
                if part.scale
                else part._replace(start=part.start + 1e-3 * reach)
            )
            columns.append(calendar.columns(other, years) - calendar.columns(part, years))
        return np.hstack(columns)

    def shares(self, years: np.ndarray, wanted: tuple[str, ...] = LASTING) -> np.ndarray:
        shares = self.fit.shares([part for part in self.fit.parts if part.kind in wanted], years)
        shares[:, shares.shape[1] - len(self.varied) :] = self._derivatives(years)
        return shares

    def _rate_shares(self, order: int) -> np.ndarray:
        instant = 1e-3 * float(np.diff(self.calendar.years)[-1])
        shares = self.shares(self.calendar.years[-1] + instant * np.arange(order + 1))
        return np.diff(shares, order, axis=0) / instant**order

    def rate(self, order: int = 1) -> tuple[np.ndarray, np.ndarray]:
        """The velocity or the acceleration at the last epoch, with its covariance."""
        values, covariances = self.fit.combined(self._rate_shares(order))
        return values[0], covariances[0]

    def series_rate(self) -> tuple[np.ndarray, np.ndarray]:
        """The velocity along each series, and its variance."""
        (shares,) = self._rate_shares(1)
        return self.fit.parameters @ shares, np.abs(shares @ self.fit.covariance @ shares)


def _chance(fit: Regression, parts: list[Part], dof: float) -> float:
    columns = np.concatenate([np.arange(fit.design.shape[1])[fit.where(part)] for part in parts])
    values, blocks = fit.parameters[:, columns], fit.covariance[:, columns[:, None], columns]
    inverses, ranks = block_inverses(blocks, np.einsum("sii->s", blocks))
    return float(p_value(np.einsum("si,sij,sj->", values, inverses, values), max(int(ranks.sum()), 1), dof))


def _event(fit: Regression, part: Part, outlook: Outlook, dof: float) -> Event:
    record, calendar = fit.record, fit.record.calendar
    index = calendar.index(part)
    if part.kind == kinds.BAD_READING:
        size = record.turned(fit.residuals[:, index])
        sigmas = sigmas_of(record.turned_variances(np.nan_to_num(record.sigmas[:, index] ** 2, posinf=0.0)))
        return Event(BAD_READING, int(record.seen[index]), size, sigmas, np.nan)
    sudden = part.kind in (kinds.STEP, kinds.OFFSET)
    since = int(record.seen[index + (not sudden)] if part.kind != kinds.SWING else record.seen[0])
    values, covariances = fit.combined(np.eye(fit.design.shape[1])[fit.where(part)])
    size, sigmas, chance = values[0], sigmas_of(covariances[0]), _chance(fit, [part], dof)
    if part.kind == kinds.SWING:
        kind = SEASONAL if part.scale > 2 * kinds.DAY else DAILY
        return Event(
            kind, since, np.hypot(*values), np.sqrt((sigmas_of(covariances) ** 2).mean(axis=0)), chance, 0, part.scale
        )
    if sudden:
        last = index == calendar.count - 1 and not part.is_known
        return Event(
            OFFSET if part.kind == kinds.OFFSET else UNCONFIRMED if last else STEP,
            since,
            size,
            sigmas,
            chance,
            name=part.name,
        )
    if part.kind == kinds.PARABOLA:
        return Event(ACCELERATION, since, 2 * size, 2 * sigmas, chance, 2)
    if part.kind == kinds.RUNAWAY:
        size, covariance = outlook.rate(2)
        return Event(ACCELERATION, since, size, sigmas_of(covariance), chance, 2)
    if part.kind == kinds.SETTLING:
        return Event(SETTLING, since, size, sigmas, chance, 0, part.scale)
    moving = any(one.kind in LASTING and one.kind != kinds.STEP and one.start < part.start for one in fit.parts)
    return Event(
        VELOCITY if part.kind == kinds.TREND else RATE_CHANGE if moving else ONSET, since, size, sigmas, chance, 1
    )


def _influence(fit: Regression, name: str, dof: float) -> Event:
    parts = [part for part in fit.parts if part.kind == kinds.INFLUENCE and part.name == name]
    shares, values = fit.shares(parts), fit.record.calendar.influences[name][0]
    size, covariance = fit.combined((shares[np.argmax(values)] - shares[np.argmin(values)])[None])
    return Event(
        INFLUENCED, int(fit.record.seen[0]), size[0], sigmas_of(covariance[0]), _chance(fit, parts, dof), name=name
    )


def describe(history: History, outlook: Outlook, years: np.ndarray, dof: float, irregular: bool) -> Motion:
    """`years` are those of all epochs. A stable point gets the velocity and the curve of a straight line."""
    fit, record = history.fit if history.moved else outlook.fit, history.fit.record
    shown = [part for part in fit.parts if part.kind != kinds.INFLUENCE and (history.moved or part.kind != kinds.TREND)]
    events = {part: _event(fit, part, outlook, dof) for part in shown}
    names = dict.fromkeys(part.name for part in fit.parts if part.kind == kinds.INFLUENCE)
    influences = [_influence(fit, name, dof) for name in names]
    lasting = [
        part
        for part in events
        if part.kind in LASTING and not (part.is_known and events[part].p_value > thresholds.KNOWN_EVENT_LEVEL)
    ]
    # A runaway is at its height now, whenever it began.
    lasting.sort(
        key=lambda part: (
            record.calendar.years[-2] if part.kind == kinds.RUNAWAY else part.start,
            part.kind != kinds.TREND,
            part.kind != kinds.STEP,
        )
    )
    others = [*influences, *(event for part, event in events.items() if part.kind == kinds.SWING)]
    others += sorted(
        (event for part, event in events.items() if part.kind == kinds.STEP), key=lambda event: event.p_value
    )
    latest = next(iter([events[part] for part in lasting[-1:]] + others), None) if history.moved else None
    kind, since = (latest.kind, max(latest.since, int(record.seen[1]))) if latest else (STABLE, None)
    if irregular and not lasting:
        kind, since = IRREGULAR, int(record.seen[1])
    sized = latest if latest and kind not in (VELOCITY, IRREGULAR) else None
    modelled = [part for part in fit.parts if part.kind not in (kinds.BAD_READING, kinds.OFFSET)]
    first = fit.shares(modelled, record.calendar.years[:1])
    curve, covariances = fit.combined(fit.shares(modelled, years) - first)
    first[0, 0] = 1.0
    groups: dict[str, list[Part]] = {}
    for part in modelled:
        if part.kind in REVERSIBLE:
            groups.setdefault(part.name if part.kind == kinds.INFLUENCE else events[part].kind, []).append(part)
    explained = {
        name: fit.combined(fit.shares(own, years) - fit.shares(own, record.calendar.years[:1]))[0]
        for name, own in groups.items()
    }
    return Motion(
        kind,
        since,
        *outlook.rate(),
        sized.size if sized else NOTHING,
        sized.sigmas if sized else NOTHING,
        curve,
        sigmas_of(covariances),
        fit.combined(first)[0][0],
        history.test,
        tuple(sorted([*events.values(), *influences], key=lambda event: event.since)),
        explained,
    )


def held_still(record: Record, count: int) -> Motion:
    """For a point that the datum holds on every axis."""
    zero, curve = record.turned(np.zeros(0)), record.turned(np.zeros((count, 0)))
    return Motion(STABLE, None, zero, record.turned_variances(np.zeros(0)), NOTHING, NOTHING, curve, curve, zero, None)
