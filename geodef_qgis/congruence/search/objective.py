"""What a search minimises, and what it returns."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..decision import Candidate, Proof

MOST_CANDIDATES = 10


class Objective:
    """A model's `cost` is the sum of `costs` over its displaced points. Both methods work on whole arrays."""

    costs: np.ndarray
    is_priced = False  # the score is Ω over the variance factor, plus the cost

    def score(self, omega: np.ndarray, cost: np.ndarray) -> np.ndarray:
        raise NotImplementedError

    def allowance(self, best: float, cost: np.ndarray) -> np.ndarray:
        """The Ω below which a model of this cost scores better than `best`. It must not rise with the cost."""
        raise NotImplementedError


@dataclass
class Ranking:
    """`scores` are those of all models met. `proven`: the first is the best. `complete`: every model was met."""

    candidates: list[Candidate]
    scores: np.ndarray
    proven: bool
    complete: bool
    proof: Proof | None = None

    def merge(self, others: list[Candidate]) -> None:
        self.candidates = sorted(self.candidates + others, key=lambda candidate: candidate.score)[:MOST_CANDIDATES]
