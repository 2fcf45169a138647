"""The public function for gauges, and the table that names them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..common.errors import InputError, explained_by
from ..common.language import tr
from ..common.log import Log
from ..common.progress import Callback, Progress, as_progress
from ..common.requirements import require_probability
from ..formats.cells import to_number
from ..formats.options import ReadOptions
from ..formats.reading import as_table
from ..formats.tables.forms.shapes import without_units
from ..formats.tables.meaning.columns import Row
from ..formats.tables.meaning.vocabulary import simplify, synonyms
from ..formats.tables.table import Table
from ..monitoring.limits import Limits
from ..structure.axis import Axis
from ..structure.field import Source as Result
from ..structure.field import log_of
from ..structure.gauges import Gauges, follow_gauges, single_gauges
from ..structure.kinds import KINDS, SUM, Gauge
from ..structure.spacing import SPACED_KINDS, Line
from .arguments import Source
from .series_tables import LimitColumns, component_of

_TITLES = {
    **synonyms(name="gauge id bezeichnung nazwa", kind="type art typ rodzaj", points="ids punkte punkty"),
    **synonyms(weights="weight gewichte wagi", component="components komponente", line="wkt geometry axis"),
    **synonyms(spacing="spacingm abstand", width="widthm breite", sign="vorzeichen", window_days=""),
}
_KINDS = {**{simplify(kind): kind for kind in (*KINDS, *SPACED_KINDS)}, "pair": "length", "convergence": "length"}
_PER_METRE = re.compile(r"mm(?:/|_per_|_| per )m(?![a-z])", re.IGNORECASE)
_LIMIT = re.compile(r"^limit(?=$|[\W_]+mm\W*$)", re.IGNORECASE)


def gauges(
    result: Result,
    table: Source | None = None,
    *,
    line: Axis | None = None,
    spacing: float | None = None,
    kind: str = "track",
    limits: Limits | Sequence[Limits] | None = None,
    alpha: float = 0.05,
    progress: Callback | Progress | None = None,
) -> Gauges:
    """Work out the quantities that contracts name, such as the twist of a track or the deflection of a wall.

    Parameters
    ----------
    result
        From `compare`, `analyse` or `series`. In a series, each gauge has its history, its speed and its alerts.
    table
        A row for each gauge: `name`, `kind`, and `points` with spaces between; and if wanted `amber` and `red` in its
        unit. The kinds are deflection, cant, twist, versine, versine_up, out_of_plane, length, height_difference, tilt,
        and sum with `weights` and `component`. A row with a `spacing` makes its gauges along its `points` or `line`.
    line, spacing, kind
        A line as the axis of `profile`, which makes a gauge every so many metres. `kind` is "track", "wall", or one of
        their kinds.
    limits
        For the gauges that have none of their own. The sizes count in each gauge's unit, which is mm or mm/m.
    alpha
        The chance that any gauge at rest is ever found to have changed.
    progress
        Gets the share done, and returns True to cancel.

    Returns
    -------
    Gauges
        Its `readings` have each gauge by name, with its `value`, `sigma`, `changed` and `alert`.

    Raises
    ------
    InputError
        If a row cannot be used, or names a point that was not compared.
    """
    require_probability("alpha", alpha)
    with explained_by(Log()) as log:
        wanted = [] if table is None else read_gauges(as_table(table, ReadOptions()), log)
        if line is not None:
            wanted.append(Line("" if kind in ("track", "wall") else kind, kind, line, spacing or 0.0))
        if not wanted:
            raise InputError(tr("No gauge is given. Give a table of them, or a line with its spacing."))
        general = tuple(
            _on_one_axis(one) for one in ([limits] if isinstance(limits, Limits) else limits or ()) if one.is_set
        )
        wanted = [one if one.limits else replace(one, limits=general) for one in wanted]
        single, failures = single_gauges(result, wanted, log)
        if failures:
            raise failures[0][1]
    findings = log_of(result)
    findings.extend(log)
    return follow_gauges(result, single, alpha, findings, as_progress(progress))


def _on_one_axis(limits: Limits) -> Limits:
    return replace(limits, component="up")


def read_gauges(table: Table, log: Log) -> list[Gauge | Line]:
    """Rows of one name, kind and points are one gauge with several limits."""
    # A gauge may well be called Sum or Total.
    table = without_units(table)
    # Limits count in the gauge's own unit, whichever of the two the title names.
    header = [_LIMIT.sub("alarm", _PER_METRE.sub("mm", title)) for title in table.header]
    columns = LimitColumns(replace(table, header=header), _TITLES, log, tr("name, kind, points, amber or red"))
    columns.require("name", "kind")
    found: list[Gauge | Line] = []
    for row in columns:
        try:
            one = _gauge(row, columns.limits_in(row, {"component": "up"}, may_be_metres=False))
        except InputError as error:
            raise (error if str(error).startswith(row.place) else row.error(str(error))) from None
        if (
            found
            and isinstance(one, Gauge)
            and isinstance(found[-1], Gauge)
            and replace(found[-1], limits=one.limits, place=one.place) == one
        ):
            one = replace(one, limits=found.pop().limits + one.limits)
        found.append(one)
    return found


def _gauge(row: Row, limits: Limits) -> Gauge | Line:
    name, kind = row.required_text("name"), _KINDS.get(simplify(row.text("kind")), row.text("kind"))
    points, own = _items(row.text("points")), (limits,) * limits.is_set
    if row.word("spacing") or kind in ("track", "wall") or (row.word("line") and not points):
        axis: Any = points or _vertices(row.required_text("line"))
        width = row.number("width") if row.word("width") else None
        return Line(name, kind, axis, row.number("spacing"), width, own, row.place, row.columns.table.crs)
    if kind != SUM:
        return Gauge(name, kind, tuple(points), own, place=row.place)
    texts = re.split(r"[;\s]+", row.text("weights").replace(", ", " "))
    weights = [to_number(text.replace("−", "-").replace(",", ".")) for text in texts]
    if None in weights:
        raise InputError(tr("“{text}” are no weights. Write numbers with spaces between.", text=row.text("weights")))
    components = [component_of(word) for word in _items(row.text("component"))]
    every = tuple(components * len(points) if len(components) == 1 else components)
    return Gauge(name, kind, tuple(points), own, tuple(weight or 0.0 for weight in weights), every, row.place)


def _items(text: str) -> list[str]:
    """With spaces between; or with commas, if the ids have spaces in them."""
    return [
        item.strip() for item in (re.split("[,;]", text) if re.search("[,;]", text) else text.split()) if item.strip()
    ]


def _vertices(text: str) -> list[list[float]]:
    match = re.fullmatch(r"(?:MULTI)?LINESTRING ?Z?M?\s*\(+([^()]*)\)+", text, re.IGNORECASE)
    vertices = [[to_number(number) for number in vertex.split()[:2]] for vertex in match[1].split(",")] if match else []
    if len(vertices) < 2 or any(len(vertex) < 2 or None in vertex for vertex in vertices):
        raise InputError(tr("“{text}” is no line. Write it as LINESTRING (x y, x y).", text=text[:40]))
    return [[number or 0.0 for number in vertex] for vertex in vertices]
