"""Progress and cancellation, through one callback."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Callable, Optional

from .errors import CancelledError

Callback = Callable[[float], Optional[bool]]


@dataclass(frozen=True)
class Progress:
    """A stretch of the whole job. The callback gets the share done, from 0 to 1, and returns True to cancel."""

    callback: Callback | None = None
    start: float = 0.0
    end: float = 1.0

    def __call__(self, share: float = 0.0) -> None:
        if self.callback is not None and self.callback(self._overall(share)):
            raise CancelledError

    def part(self, start: float, end: float) -> Progress:
        return Progress(self.callback, self._overall(start), self._overall(end))

    def never_back(self) -> Progress:
        """For a job whose steps may be done again."""
        farthest = 0.0

        def tell(share: float) -> None:
            nonlocal farthest
            farthest = max(farthest, share)
            self(farthest)

        return Progress(tell) if self.callback else self

    def _overall(self, share: float) -> float:
        return self.start + min(share, 1.0) * (self.end - self.start)


SILENT = Progress()


def as_progress(callback: Callback | Progress | None) -> Progress:
    return callback if isinstance(callback, Progress) else Progress(callback)


_RUNNING = ContextVar("running", default=SILENT)


@contextmanager
def cancelled_by(progress: Progress) -> Iterator[None]:
    token = _RUNNING.set(progress)
    try:
        yield
    finally:
        _RUNNING.reset(token)


def allow_cancel() -> None:
    """For steps that have no share of the progress to report, and are long only on very large data."""
    _RUNNING.get()()
