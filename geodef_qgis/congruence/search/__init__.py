"""The exact search for the best set of displaced points, under any objective that rises with Ω and with the set."""

from __future__ import annotations

from collections.abc import Sequence

from ...language import tr
from ...progress import Progress
from ..decision import Decision
from ..model import Model
from .enumeration import fits_table, rank_all
from .flow_bound import FlowBound
from .increment_bound import IncrementBound
from .incumbents import Incumbents, first_solutions
from .objective import MOST_CANDIDATES, Objective, Ranking

__all__ = ["MOST_CANDIDATES", "Objective", "Ranking", "branch_and_bound", "first_solutions", "report_search", "search"]


def search(
    models: Sequence[Model], objective: Objective, effort: float, progress: Progress, most: int = MOST_CANDIDATES
) -> Ranking:
    """The best models, where Ω is summed over `models`: one for two epochs, and more for a series."""
    progress()
    if fits_table(models):
        return rank_all(models, objective, most, progress)
    return branch_and_bound(models, objective, effort, progress, most)


def branch_and_bound(
    models: Sequence[Model], objective: Objective, effort: float, progress: Progress, most: int = MOST_CANDIDATES
) -> Ranking:
    """`effort` scales the work budget. Work is counted, never timed, so that results repeat on any machine."""
    incumbents = Incumbents(models, objective, progress.part(0.0, 0.1))
    incumbents.seed()
    flow = FlowBound.of(incumbents)
    proven = flow is not None and flow.close(effort / 2, progress.part(0.1, 0.5))
    proven = proven or IncrementBound(incumbents).close(
        effort / 2 if flow else effort, progress.part(0.5 if flow else 0.1, 1.0)
    )
    incumbents.progress = progress.part(1.0, 1.0)
    return incumbents.ranking(proven, most)


def report_search(decision: Decision, ranking: Ranking, score_name: str) -> None:
    decision.candidates, decision.score_name = ranking.candidates, score_name
    decision.proven &= ranking.proven
    if not ranking.proven:
        decision.log.add(
            "not_proven",
            tr(
                "The search used up its work budget. This is the best model found, and it is not proven to be the "
                "best. Raise the search effort, or name fewer reference points."
            ),
        )
    elif not ranking.complete:
        decision.log.add(
            "search_coverage", tr("The best model is proven. The runners-up are the best that the search met.")
        )
