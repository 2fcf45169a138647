"""Why the methods that check an answer disagree with it, and which to believe."""

from __future__ import annotations

from ..common.language import listing, tr
from ..comparison.result import Comparison
from ..congruence.methods import method_title


def _disputed(result: Comparison) -> list[str]:
    votes = list(map(set, result.opinions.values()))
    disputed = set.union(*votes) - set.intersection(*votes) if votes else set()
    return [point.id for point in result.points if point.id in disputed]


def which_to_believe(result: Comparison) -> list[str]:
    """For the owner. Empty if all agree."""
    if not (disputed := _disputed(result)):
        return []
    counts = sorted(map(len, result.opinions.values()))
    span = "–".join(map(str, dict.fromkeys((counts[0], counts[-1]))))
    sentences = [tr("The methods name {span} points, and differ on {ids}.", span=span, ids=listing(disputed, 10))]
    if not any(point.role == "object" for point in result.points):
        sentences.append(
            tr("No reference points were named, so each method chose its own stable ground. Name them to settle that.")
        )
    points, names = result.points, set(disputed)
    weak = [one for one in points if one.id in names and one.test and one.test.statistic < 2 * one.test.critical]
    if 2 * len(weak) >= len(disputed):
        sentences.append(
            tr("Most of these lie near the limit of what the survey can tell, which each draws elsewhere.")
        )
    sentences.append(
        tr("Believe the verdict above: it weighs the errors of the survey, and limits false alarms over all points.")
    )
    agreed = [name for name in result.displaced if name not in names]
    if agreed:
        sentences.append(tr("All methods agree that these moved: {ids}.", ids=listing(agreed, 10)))
    return [" ".join([*sentences, tr("Measure the disputed points again before you act on them.")])]


def opinions_explained(result: Comparison) -> list[tuple[str, str]]:
    """For the surveyor: each method with what it found, and its habit where that is not the verdict."""
    habits = {
        "gct": tr("It takes points out one at a time until a global test passes, and never takes one back."),
        "cidia": tr("It names the fewest points with which a global test passes, whatever their own tests say."),
        "blockshift": tr("It looks for points that shifted as one, so it may add neighbours, or miss single ones."),
        "aicc": tr("It asks less of each further point than a test does."),
        "iwst": tr("It tests each point alone, at a stricter level, and takes most points to be stable."),
        "msplit": tr("It tests each point alone, at a stricter level, against the largest group that it finds."),
    }
    explained = []
    for name, found in result.opinions.items():
        habit = habits.get(name, "") if set(found) != set(result.displaced) else ""
        explained.append((method_title(name), f"{listing(found, 40) or tr('none')}. {habit}".strip()))
    return explained
