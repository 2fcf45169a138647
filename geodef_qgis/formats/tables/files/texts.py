"""A column of a large table. Its cells stay bytes in one array, since a string for each takes six times the memory."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ...cells import LARGEST

_AT_ONCE = 1 << 20  # cells


class Texts(Sequence[str]):
    """The cells of the `pool`, in UTF-8; or those that `take` picks from it, which may repeat."""

    def __init__(self, pool: np.ndarray, take: np.ndarray | None = None) -> None:
        self.pool, self.take = pool, take

    def __len__(self) -> int:
        return len(self.pool if self.take is None else self.take)

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, (int, np.integer)):
            return self.pool[key if self.take is None else self.take[key]].decode()
        return Texts(self.pool[key]) if self.take is None else Texts(self.pool, self.take[key])

    def __iter__(self) -> Iterator[str]:
        for start in range(0, len(self), _AT_ONCE):
            yield from b"\n".join(self[start : start + _AT_ONCE].array.tolist()).decode().split("\n")

    def __contains__(self, text: object) -> bool:
        return bool((self.array == str(text).encode()).any())

    @property
    def array(self) -> np.ndarray:
        return self.pool if self.take is None else self.pool[self.take]

    def equals(self, other: Texts) -> bool:
        if self.pool is other.pool and self.take is not None and other.take is not None:
            return np.array_equal(self.take, other.take)
        return self.array.tobytes() == other.array.tobytes()

    def holds(self, character: str) -> bool:
        return character.encode() in self.array.tobytes()

    def numbers(self, mark: str) -> np.ndarray | None:
        """As `plain_numbers`."""
        array = self.array
        data = array.tobytes()
        if not mark or data.translate(None, b"\x000123456789-" + mark.encode()):
            return None
        array = np.frombuffer(data.replace(b",", b"."), array.dtype) if mark == "," else array
        values, given = np.full(len(array), np.nan), array != b""
        try:
            values[given] = np.fromiter(map(float, array[given].tolist()), float)
        except ValueError:
            return None
        return None if (np.abs(values) >= LARGEST).any() else values

    @cached_property
    def numbered(self) -> tuple[list[str], np.ndarray]:
        """The different texts in the order of the pool, and each cell's place among them."""
        if self.take is not None and len(self.take) > len(self.pool):
            texts, kinds = Texts(self.pool).numbered
            if np.bincount(self.take, minlength=len(self.pool)).all():
                return texts, kinds[self.take]
        known: dict[bytes, int] = {}
        places = np.empty(len(self), np.int32)
        for start in range(0, len(self), _AT_ONCE):
            array = self[start : start + _AT_ONCE].array
            heads = np.flatnonzero(np.append(True, array[1:] != array[:-1]))
            # Whole numbers sort many times faster than texts.
            keys = array[heads].astype("S8").view(np.uint64) if array.itemsize <= 8 else array[heads]
            _, firsts, kinds = np.unique(keys, return_index=True, return_inverse=True)
            order, own = np.argsort(firsts), np.empty(len(firsts), np.int32)
            own[order] = [known.setdefault(text, len(known)) for text in array[heads[firsts[order]]].tolist()]
            places[start : start + _AT_ONCE] = np.repeat(own[kinds], np.diff(heads, append=len(array)))
        return [text.decode() for text in known], places
