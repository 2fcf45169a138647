"""Possible sights that are measured as the given ones are."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np
from scipy import sparse

from ...common import thresholds
from ...common.errors import InputError
from ...common.language import listing, tr
from ...network import kinds
from ...network.data import UNCOMPARED, Network

_MOST_MADE = 200_000

Pair = tuple[int, int]


def made_candidates(network: Network, stations: Iterable[str] | None, longest: float | None) -> Network:
    """From each station: its given sights once more, and a new one to each other point in reach."""
    places, ids, rows_of = network.points.coordinates, network.points.ids, _rows_by_sight(network)
    reach = longest or float(_lengths(places, list(rows_of)).max(initial=0.0))
    starts = sorted({start for start, _ in rows_of}) if stations is None else _places_of(list(stations), ids)
    targets = [index for index, role in enumerate(network.roles) if role not in UNCOMPARED]
    targets = [index for index in targets if network.sighted[index] or network.points.roles[index]]
    pairs = [pair for pair in rows_of if pair[0] in starts]
    pairs += [(start, end) for start in starts for end in targets if (start, end) not in rows_of]
    patterns = _patterns(network, [pair for pair, length in zip(pairs, _lengths(places, pairs)) if length <= reach])
    if not 0 < len(patterns) <= _MOST_MADE:
        raise InputError(
            tr(
                "The stations have {count} sights within {reach:.0f} m. Change the longest sight or the stations, so "
                "that there are from 1 to {most}.",
                count=len(patterns),
                reach=reach,
                most=_MOST_MADE,
            )
        )
    candidates = _copied(network, patterns)
    text = tr("To repeat a sight helps only against its random errors.")
    if len(patterns) > sum(pair in rows_of for pair in patterns):
        advice = tr(
            "The possible sights are all those up to {reach:.0f} m long, as precise as the given ones. Check on site "
            "that nothing blocks them.",
            reach=reach,
        )
    else:
        advice = tr(
            "The only possible sights are the given ones. Give a table of others, or more stations with places."
        )
    candidates.log.add("sights_made", f"{advice} {text}")
    return candidates


def named_candidates(network: Network, places: Mapping[tuple[str, str], str]) -> Network:
    """Sights that are given by their ends alone, each with its place in the user's table. They keep their order."""
    where = {name: index for index, name in enumerate(network.points.ids)}
    pairs = {ends: (where[ends[0]], where[ends[1]]) for ends in places if set(ends) <= where.keys()}
    patterns = _patterns(network, list(pairs.values()))
    for ends, place in places.items():
        if pairs.get(ends) not in patterns:
            raise InputError(
                tr(
                    "{place}: no given sight shows how to measure {sight}. Check its ids and their coordinates, or "
                    "give the table a column “type”.",
                    place=place,
                    sight="-".join(ends),
                )
            )
    return _copied(network, patterns)


def _rows_by_sight(network: Network) -> dict[Pair, list[int]]:
    given = network.observations
    rows_of: dict[Pair, list[int]] = {}
    for row in np.flatnonzero(given.origin >= 0).tolist():
        rows_of.setdefault((int(given.origin[row]), int(given.target[row])), []).append(row)
    return rows_of


def _patterns(network: Network, pairs: Sequence[Pair]) -> dict[Pair, Pair]:
    """A given sight is its own. A new one takes, among the given of the usual kinds, the next in length, if it can."""
    given, places, rows_of = network.observations, network.points.coordinates, _rows_by_sight(network)
    forms = {
        pair: frozenset(given.kind[rows].tolist())
        for (pair, rows), length in zip(rows_of.items(), _lengths(places, list(rows_of)))
        if length and (given.backsight[rows] < 0).all()
    }
    if not forms:
        return {pair: pair for pair in pairs if pair in rows_of}
    usual = Counter(forms.values()).most_common(1)[0][0]
    models = [pair for pair, form in forms.items() if form == usual]
    lengths, own = _lengths(places, models), _lengths(places, pairs)
    order = np.argsort(lengths)
    nearest = order[np.searchsorted(lengths[order], own).clip(max=len(order) - 1)]
    return {
        pair: pair if pair in rows_of else models[model]
        for pair, model, length in zip(pairs, nearest, own)
        if pair in rows_of or length >= thresholds.SHORTEST_SIGHT
    }


def _copied(network: Network, patterns: dict[Pair, Pair]) -> Network:
    """Each sight has the rows of its pattern, and its number as their `line`."""
    given, places, ids = network.observations, network.points.coordinates, network.points.ids
    rows_of = _rows_by_sight(network)
    pairs, copied = np.array(list(patterns)), [rows_of[pattern] for pattern in patterns.values()]
    short, long = (_lengths(places, list(ends)) for ends in (patterns.values(), patterns))
    sight, rows = np.repeat(np.arange(len(pairs)), list(map(len, copied))), given.select(np.concatenate(copied))
    made = replace(
        rows,
        line=sight,
        origin=pairs[sight, 0],
        target=pairs[sight, 1],
        set=np.where(rows.of(kinds.DIRECTION), pairs[sight, 0], len(ids) + sight),
        sigma=rows.sigma * _worsening(network, rows.kind, short[sight], long[sight]),
        correlation=_within_sights(rows.correlation, sight),
    )
    return replace(network.quietly(), observations=made)


def _lengths(places: np.ndarray, pairs: Sequence[Pair]) -> np.ndarray:
    """In plan. Zero if an end has no place."""
    starts, ends = np.array(pairs, int).reshape(-1, 2).T
    return np.nan_to_num(np.linalg.norm(places[ends, :2] - places[starts, :2], axis=1))


def _places_of(stations: Sequence[str], ids: Sequence[str]) -> list[int]:
    if unknown := [name for name in stations if name not in ids]:
        raise InputError(tr("The stations {ids} are not among the points. Add them there.", ids=listing(unknown)))
    return [ids.index(name) for name in dict.fromkeys(stations)]


def _worsening(network: Network, codes: np.ndarray, pattern: np.ndarray, own: np.ndarray) -> np.ndarray:
    """A length beyond its pattern's loses what the instrument's model says.

    An angle on a shorter sight than any given one is no better in millimetres, since the target limits it.
    """
    factors = np.ones(len(codes))
    for code in np.unique(codes).tolist():
        kind, rows = kinds.KINDS[code], (codes == code) & (own > 0)
        if kind.angular:
            factors[rows] = np.maximum(pattern[pattern > 0].min(initial=np.inf) / own[rows], 1.0)
        else:
            short, long = (network.instrument.sigmas(kind, lengths[rows], lengths[rows]) for lengths in (pattern, own))
            factors[rows] = np.divide(long, short, out=np.ones(len(long)), where=long > short)
    return factors


def _within_sights(correlation: sparse.csr_matrix, sight: np.ndarray) -> sparse.csr_matrix:
    entries = correlation.tocoo()
    kept = sight[entries.row] == sight[entries.col]
    return sparse.csr_matrix((entries.data[kept], (entries.row[kept], entries.col[kept])), correlation.shape)
