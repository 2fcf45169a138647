"""What a table holds, or lacks, that could change the answer unseen."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....common import thresholds
from ....common.errors import InputError
from ....common.language import listing, tr
from ....common.log import Log
from ....network import kinds
from ....network.ids import to_text
from ...builder import NetworkBuilder
from ...cells import EMPTY, to_number
from ..meaning.columns import Columns
from ..meaning.titles import recognise
from ..meaning.vocabulary import OBSERVATION_COLUMNS, POINT_COLUMNS, synonyms
from ..table import Table

_NEVER_A_LENGTH = synonyms(
    other="fid objectid gid index row line code pcode featurecode class layer zone epsg srid temp temperature "
    "temperatur pressure druck luftdruck humidity feuchte ppm chainage count readings satellites sats pdop hdop vdop "
    "gdop weight residual redundancy spread quality status section block proportion warning alarm limit"
)


def warn_of_unused_numbers(columns: Columns, missing: Sequence[str], at_least: int = 1) -> None:
    """`missing` are the meanings that the table could be expected to have, and lacks."""
    table = columns.table
    suspects = [table.header[index] for index in columns.unused if missing and may_hold_readings(table, index)]
    if len(suspects) >= at_least:
        text = tr(
            "{file} has no column for {missing}, and its numbers under {columns} were not used. Map the column, as in "
            "“{key}={title}”, or pass it over with “unused={title}”.",
            file=table.name,
            missing=listing(missing),
            columns=listing(suspects),
            key=missing[0],
            title=suspects[0] or columns.unused[0] + 1,
        )
        columns.log.add("column_may_matter", text)


def may_hold_readings(table: Table, index: int) -> bool:
    title = table.header[index]
    known = {recognise(title, words).key for words in (_NEVER_A_LENGTH, POINT_COLUMNS, OBSERVATION_COLUMNS)}
    first_word = recognise(title.replace("_", " ").partition(" ")[0], _NEVER_A_LENGTH).key
    if first_word or (known - {None} and not known & {"up", "east", "north", "distance", "slope", "zenith", "dh"}):
        return False
    texts = [text for row in table.rows[:500] if (text := to_text(row[index])).lower() not in EMPTY]
    numbers = [number for number in map(to_number, texts) if number is not None]
    counts_rows = len(numbers) > 2 and set(np.diff(numbers)) == {1}
    return any(numbers) and len(numbers) > len(texts) / 2 and not counts_rows


def check_observations(columns: Columns, builder: NetworkBuilder, lacking_heights: Sequence[tuple[str, int]]) -> None:
    """`lacking_heights` has the key and the line of each empty height that a sight needs."""
    seen = {reading.kind for reading in builder.readings}
    missing = [key for key in ("to_height", "from_height") if seen & {kinds.SLOPE, kinds.ZENITH} and key not in columns]
    if "value" not in columns and kinds.ZENITH in seen and not seen & {kinds.SLOPE, kinds.DISTANCE}:
        missing.insert(0, "slope")
    elif "value" not in columns and seen and seen <= {kinds.DIRECTION, kinds.ANGLE, kinds.AZIMUTH}:
        missing.insert(0, "distance")
    elif "value" not in columns and kinds.SLOPE in seen and kinds.ZENITH not in seen:
        missing.insert(0, "zenith")
    warn_of_unused_numbers(columns, missing)
    for key in dict.fromkeys(key for key, _ in lacking_heights):
        if any(row.number(key, 0.0) for row in columns):
            text = tr(
                "{file}: “{column}” is empty in the rows {lines}, and was taken for zero. Fill it in, with 0 if that "
                "is "
                "right.",
                file=builder.name,
                column=columns.title(key),
                lines=listing(dict.fromkeys(str(line) for own, line in lacking_heights if own == key), 8),
            )
            builder.log.add("height_missing", text)


def warn_of_doubled_rows(columns: Columns) -> None:
    """They are kept, for a reading can repeat. A pasted block makes the survey look better than it is."""
    table, used, doubled = columns.table, sorted(columns.index.values()), []
    first: dict[tuple[str, ...], int] = {}
    for row in columns:
        cells = tuple(str(row.cells[index]) for index in used)
        if cells in first:
            doubled.append(f"{row.line} = {first[cells]}")
        first.setdefault(cells, row.line)
    if doubled:
        text = tr(
            "{file}: these rows repeat others in every digit: {pairs}. Delete them, unless they were measured again.",
            file=table.name,
            pairs=listing(doubled, 6),
        )
        columns.log.add(
            "rows_doubled",
            text,
            doubt="to" in columns and len(doubled) > max(2, thresholds.MANY_DOUBLED_ROWS * len(table.rows)),
        )


def check_levelling_unit(
    columns: Columns, builder: NetworkBuilder, lengths: Sequence[float], heights: dict[str, float]
) -> None:
    """Height differences in millimetres are steeper than any line, or a thousand times those of the points."""
    levelled = [reading for reading in builder.readings if reading.kind is kinds.DH]
    if not levelled:
        return
    rises = np.abs([reading.value for reading in levelled])
    given = np.abs([heights.get(one.target, np.nan) - heights.get(one.origin, np.nan) for one in levelled])
    known, paced = np.nan_to_num(given) > 0.05, np.nan_to_num(lengths) > 10
    text = tr(
        "{file}: the height differences reach {size:.0f} m, so they are probably millimetres. Set the length unit to "
        "mm, or add [mm] to the column's title.",
        file=builder.name,
        size=rises.max(),
    )
    if known.any():
        if 500 < np.median(rises[known] / given[known]) < 2000:
            raise InputError(text)
    elif paced.any() and np.median(rises[paced] / np.array(lengths)[paced]) > 2:
        raise InputError(text)
    elif np.median(rises) > 100 and not paced.any() and not any(map(columns.units.get, ("dh", "value"))):
        builder.log.add("sigma_unit", text + " " + tr("If they are metres, add [m]."))


def warn_of_lost(file: str, ids: Sequence[str], log: Log) -> None:
    if ids:
        text = tr("{file}: the points {ids} have no values, and were taken for lost.", file=file, ids=listing(ids))
        log.add("points_lost", text, ids)
