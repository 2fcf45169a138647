"""A rejected test must not stand beside a verdict that nothing moved, unless the verdict says so."""

from __future__ import annotations

from collections.abc import Iterable

from ...common import thresholds
from ...common.language import tr
from ...common.log import Log
from ...common.statistics import Test


def rejection_in_words(test: Test) -> str:
    return tr(
        "The test “{hypothesis}” is rejected (p = {chance:.1g}), although no single point is to blame.",
        hypothesis=test.hypothesis,
        chance=max(test.p_value, 1e-300),
    )


def unexplained_rejection(tests: Iterable[Test | None], log: Log) -> Test | None:
    """Of the tests of a result in which no point is displaced, the one that is most clearly rejected."""
    rejected = [test for test in tests if test and test.rejected]
    if not rejected:
        return None
    test = min(rejected, key=lambda test: test.p_value)
    advice = tr("Several points may have moved a little, or the sigmas are too small. Or it is chance: measure again.")
    # At the level α, one still network in ten fails such a test.
    log.add("test_rejected", f"{rejection_in_words(test)} {advice}", doubt=test.p_value < thresholds.DOUBT_LEVEL)
    return test
