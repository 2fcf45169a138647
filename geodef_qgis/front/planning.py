"""The public function that chooses further sights, and the table of the possible ones."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ..common.errors import InputError
from ..common.language import tr
from ..common.log import Log
from ..common.progress import Callback, Progress, as_progress
from ..common.requirements import require_size
from ..congruence.settings import Settings
from ..formats.options import ReadOptions
from ..formats.reading import as_table, network_of
from ..formats.tables.forms.tidying import tidied
from ..formats.tables.meaning.columns import Columns
from ..formats.tables.meaning.mapping import OBSERVATIONS, mapped
from ..formats.tables.meaning.vocabulary import synonyms
from ..formats.tables.observations.observation_columns import observation_columns
from ..formats.tables.table import Table
from ..network.data import Network
from ..network.ids import to_ids
from ..planning.sights.candidates import as_plan, choices_of
from ..planning.sights.patterns import made_candidates, named_candidates
from ..planning.sights.planner import plan_sights
from ..planning.sights.result import Plan
from .arguments import Source, Survey, survey_of

_COST = synonyms(cost="costs price kosten koszt")


def plan(
    network: Survey,
    candidates: Network | Source | None = None,
    *,
    required_mm: float,
    power: float = Settings.power,
    alpha: float = Settings.alpha,
    reference: Iterable[str] | None = None,
    stations: Iterable[str] | None = None,
    longest_m: float | None = None,
    setup_cost: float | None = None,
    progress: Callback | Progress | None = None,
) -> Plan:
    """Choose the cheapest further sights that make a movement of the required size detectable at every point.

    Parameters
    ----------
    network
        Planned or measured. It is taken to be measured in both epochs, with the further sights.
    candidates
        The possible sights: a table of planned observations with `type`, `from`, `to`, and if wanted `sigma` and
        `cost`; or a network read with `planned=True`. The rows with the same ends are one sight, which costs 1 unless
        it says otherwise. With only `from` and `to`, it is measured as the given sights are. A new station needs its
        place among the points.
    required_mm, power, alpha, reference
        As in `detectable`.
    stations, longest_m
        Without `candidates`, these make them. None takes the network's own stations, and its longest sight.
    setup_cost
        That of a set-up on a station that was not occupied. None takes 3; but unless the sights differ in cost, the
        plan then has no more sights than a plain greedy choice.
    progress
        Gets the share done, and returns True to cancel.

    Returns
    -------
    Plan
        Its `sights` are (from, to) pairs. `missing` names the points that no choice brings to the size.

    Raises
    ------
    InputError
        If a sight has an end without coordinates, or all sights together do not determine a point.
    """
    options = ReadOptions(planned=True)
    facts = (required_mm, Settings(alpha=alpha, power=power), reference, stations, longest_m, setup_cost)
    return plan_with(survey_of(network), candidates, options, *facts, as_progress(progress))


def plan_with(
    survey: Survey,
    candidates: Network | Source | None,
    options: ReadOptions,
    required_mm: float,
    settings: Settings,
    reference: Iterable[str] | None,
    stations: Iterable[str] | None,
    longest_m: float | None,
    setup_cost: float | None,
    steps: Progress,
) -> Plan:
    """As `plan`, with the `options` by which the candidates are read."""
    require_size("setup_cost", setup_cost or 0.0)
    require_size("longest_m", longest_m or 0.0)
    if candidates is not None and (stations is not None or longest_m is not None):
        raise InputError(tr("Both a table of possible sights and a way to make them are given. Leave one empty."))
    network = as_plan(survey_of(survey), steps.part(0.0, 0.1))
    if candidates is None:
        candidates = made_candidates(network, None if stations is None else to_ids(stations), longest_m)
    if isinstance(candidates, Network):
        costs = np.ones(len(candidates.observations))
    else:
        candidates, costs = _read_candidates(candidates, network, replace(options, instrument=network.instrument))
    reference = None if reference is None else to_ids(reference)
    choices = choices_of(network, candidates, costs)
    return plan_sights(choices, reference, required_mm, setup_cost, settings, steps.part(0.1, 1.0))


def _read_candidates(source: Source, network: Network, options: ReadOptions) -> tuple[Network, np.ndarray]:
    """With the cost of each row, which is NaN where it is not given."""
    table, costs = _without_costs(as_table(source, options))
    columns = observation_columns(tidied(mapped(table, OBSERVATIONS, options.mapping), True), Log())
    if set(columns.index) != {"from", "to"} or options.observation_type:
        candidates = network_of(table, None, options)
        lines = candidates.observations.line.tolist()
    else:
        rows = {(row.required_text("from"), row.required_text("to")): row for row in columns}
        if not rows:
            raise InputError(tr("{file}: there are no observations. Check that it is the right file.", file=table.name))
        candidates = named_candidates(network, {ends: row.place for ends, row in rows.items()})
        lines = np.array([row.line for row in rows.values()])[candidates.observations.line].tolist()
    return candidates, np.array([costs.get(line, math.nan) for line in lines])


def _without_costs(table: Table) -> tuple[Table, dict[int, float]]:
    """And those by line."""
    columns, costs = Columns(replace(table, mapping={}), _COST, Log()), dict[int, float]()
    if "cost" not in columns:
        return table, costs
    for row in columns:
        costs[row.line] = row.number("cost")
        if costs[row.line] <= 0:
            raise row.error(tr("the cost is not positive. Correct it, or leave it empty for 1."))
    place = columns.index["cost"]
    header = [*table.header[:place], "", *table.header[place + 1 :]]
    rows = [[*row[:place], "", *row[place + 1 :]] for row in table.rows]
    return replace(table, header=header, rows=rows), costs
