"""How many sites stand: a few facts of each, the worst first."""

from __future__ import annotations

from dataclasses import dataclass

from ..common.language import listing, tr
from ..common.log import HasFindings, Log
from .points import AMBER, GREEN, RED, alert_in_words, rank
from .state import SiteState


@dataclass(frozen=True)
class SiteRow:
    """One site of an overview. One that `failed` is red, and its `verdict` is the reason.

    `place` is its longitude and latitude in degrees, if it has a CRS. `alerts` are the sentences on its amber and red
    points, with their actions.
    """

    name: str
    file: str
    status: str
    verdict: str
    failed: bool = False
    place: tuple[float, float] | None = None
    date: str = ""
    red: tuple[str, ...] = ()
    amber: tuple[str, ...] = ()
    overdue: tuple[str, ...] = ()
    unacknowledged: int = 0
    is_late: bool = False
    in_doubt: bool = False
    is_clear: bool = False
    changed: bool = True
    alerts: tuple[str, ...] = ()
    news: tuple[str, ...] = ()

    @classmethod
    def of(cls, state: SiteState, file: str, place: tuple[float, float] | None) -> SiteRow:
        alerted = sorted((one for one in state.watched.values() if one.reached), key=lambda one: -rank(one.level))
        return cls(
            state.contents.settings.name,
            file,
            state.status,
            state.verdict,
            place=place,
            date=state.date,
            red=state.at_level(RED),
            amber=state.at_level(AMBER),
            overdue=state.overdue,
            unacknowledged=sum(not point.is_acknowledged for point in alerted),
            is_late=state.is_overdue,
            in_doubt=bool(state.log.doubts),
            is_clear=state.is_clear,
            changed=state.changed,
            alerts=tuple(map(alert_in_words, alerted)),
            news=tuple(one.text for one in state.news if one.code not in ("level_rose", "speeds_up")),
        )

    @property
    def urgency(self) -> tuple:
        """The least is the worst. A known alarm goes before a site of which nothing is known."""
        return -rank(self.status), not self.unacknowledged, not self.failed, self.is_clear, -len(self.red), self.name


@dataclass(frozen=True, eq=False)
class Overview(HasFindings):
    """All sites under a folder. It comes from `overview`.

    Attributes
    ----------
    sites
        The worst first. Each has its `name`, `file`, `status`, `verdict` and `news`, and whether it `failed`.
    log
        A doubt for each site that failed; see `findings`.
    """

    sites: tuple[SiteRow, ...]
    log: Log

    def names(self, status: str) -> list[str]:
        return [site.name for site in self.sites if site.status == status and not site.failed]

    @property
    def failed(self) -> list[str]:
        return [site.name for site in self.sites if site.failed]

    @property
    def verdict(self) -> str:
        unclear = [site.name for site in self.sites if site.status == GREEN and not site.is_clear]
        sentences = [
            (self.names(RED), tr("Red: {ids}.", ids=listing(self.names(RED), 12))),
            (self.failed, tr("Not updated, so their state is unknown: {names}.", names=listing(self.failed, 12))),
            (self.names(AMBER), tr("Amber: {ids}.", ids=listing(self.names(AMBER), 12))),
            (unclear, tr("Under their limits, but worth a look: {names}.", names=listing(unclear, 12))),
        ]
        clear = tr(
            "All clear at {count} of {total} sites.",
            count=sum(one.is_clear for one in self.sites),
            total=len(self.sites),
        )
        return " ".join([*(text for names, text in sentences if names), clear])
