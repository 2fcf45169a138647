"""The cells of a large table, kept by columns, so that nothing needs doing row by row."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from .texts import Texts

_MOST_PADDING = 8  # times the size of the text
_BLOCK = 1024  # rows
_LONGEST = 500  # bytes of a cell


class Grid(Sequence[list[str]]):
    """Acts as the list of the rows. An array of positions selects some."""

    def __init__(self, columns: list[Texts]) -> None:
        self.columns, self._count, self._latest = columns, len(columns[0]), 0
        self._block: tuple[int, list[tuple[str, ...]]] = -1, []

    @classmethod
    def of(cls, pieces: Iterable[str], separator: str, width: int) -> Grid | None:
        """Each piece holds whole lines. None unless all are plain rows of this width: no quotes and no remarks."""
        if separator == " " or not separator.isascii():
            return None
        parts: list[list[np.ndarray]] = [[] for _ in range(width)]
        for piece in pieces:
            if '"' in piece or "#" in piece or "\0" in piece or (cells := _cells(piece, separator, width)) is None:
                return None
            for own, more in zip(parts, cells):
                own.append(more)
        columns, size = [], sum(part.nbytes for own in parts for part in own)
        while parts and parts[0]:
            own = parts.pop(0)
            if sum(map(len, own)) * max(part.itemsize for part in own) > _MOST_PADDING * size:
                return None
            columns.append(Texts(np.concatenate(own)))
        return cls(columns) if columns and "" not in columns[0] else None

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[list[str]]:
        for start in range(0, len(self), _BLOCK):
            yield from map(list, self._rows_from(start))

    def __getitem__(self, key: Any) -> Any:
        if not isinstance(key, (int, np.integer)):
            return Grid([column[key] for column in self.columns])
        row = range(self._count)[key]
        if row >= _BLOCK and row != self._latest + 1:
            self._latest = row
            return [column[row] for column in self.columns]
        self._latest = row
        return list(self._rows_from(row - row % _BLOCK)[row % _BLOCK])

    def _rows_from(self, start: int) -> list[tuple[str, ...]]:
        """Rows that are read one after the other are decoded a block at a time."""
        if self._block[0] != start:
            self._block = start, list(zip(*self[start : start + _BLOCK].columns))
        return self._block[1]


def _cells(piece: str, separator: str, width: int) -> list[np.ndarray] | None:
    text = piece.rstrip("\n").encode() + b"\n"
    data = np.frombuffer(text, np.uint8)
    is_line_end = data == ord("\n")
    ends = np.flatnonzero(is_line_end | (data == ord(separator)))
    if len(ends) != width * np.count_nonzero(is_line_end) or not is_line_end[ends[width - 1 :: width]].all():
        return None
    starts = np.append(0, ends[:-1] + 1).reshape(-1, width)
    lengths = ends.reshape(-1, width) - starts
    longest = np.maximum(lengths.max(axis=0), 1).tolist()
    if sum(longest) * len(starts) > _MOST_PADDING * len(text) or max(longest) > _LONGEST:
        return None  # one long remark would make every cell as long
    text, columns = text + bytes(max(longest)), []
    is_padded = " " in piece or (separator != "\t" and "\t" in piece)
    for index, size in enumerate(longest):
        # Each cell is first taken with what follows it, and that is then wiped.
        cells = np.ndarray((len(data),), f"S{size}", text, strides=(1,))[starts[:, index]]
        if lengths[:, index].min() < size:
            cells.view(np.uint8).reshape(-1, size)[:] *= np.tri(size + 1, size, -1, np.uint8).take(lengths[:, index], 0)
        letters = cells.view(np.uint8).reshape(-1, size)
        edges = letters[:, 0], data[starts[:, index] + lengths[:, index] - 1]
        columns.append(np.char.strip(cells) if is_padded and np.isin(edges, list(b" \t")).any() else cells)
    return columns
