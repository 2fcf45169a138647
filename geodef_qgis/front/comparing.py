"""What moved: between two epochs, and through many."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..common.progress import Callback, Progress, as_progress
from ..comparison.compare import analyse_epochs, compare_epochs
from ..comparison.result import Comparison
from ..congruence.settings import ANALYSIS, Block, Settings
from .arguments import Source, Survey, survey_of


def compare(
    first: Survey,
    second: Survey,
    method: str = "cidia",
    reference: Iterable[str] | None = None,
    alpha: float = Settings.alpha,
    power: float = Settings.power,
    variance: str = Settings.variance,
    *,
    transformation: str = Settings.transformation,
    effort: float = Settings.effort,
    block_shifts: bool | None = Settings.block_shifts,
    most_displaced: int | None = Settings.most_displaced,
    blocks: Sequence[Block] = Settings.blocks,
    criterion: str = Settings.criterion,
    norm: str = Settings.norm,
    huber: bool = Settings.huber,
    local_level: float | None = Settings.local_level,
    models: int | None = Settings.models,
    most_models: int = Settings.most_models,
    starts: int = Settings.starts,
    remedies: Sequence[str] = Settings.remedies,
    repeatability_mm: float = Settings.repeatability_mm,
    share_alpha: bool = Settings.share_alpha,
    roles: Source | None = None,
    progress: Callback | Progress | None = None,
    stated: Sequence[str] = Settings.stated,
    leave_one_out: bool = Settings.leave_one_out,
    unlevelled: Sequence[str] | bool = Settings.unlevelled,
) -> Comparison:
    """Find the points that moved between two epochs, by one method as its paper gives it.

    Parameters
    ----------
    first, second
        Networks, epochs, or paths of files that hold one. Each is adjusted without its fixed points.
    method
        "gct", "cidia" or "aicc" (Nowel 2020), "blockshift" (Velsink 2015), "iwst" or "msplit" (Nowel 2019), or
        "penalised".
    reference
        The ids among which the stable points are searched; the others are tested against those. None takes the
        points' roles, and searches all points if there are none.
    alpha
        The level of the global test, or the chance of a false alarm that the searched points share.
    power
        Couples the levels of tests of different sizes (Baarda's B-method).
    variance
        "known" trusts the sigmas, "estimated" scales them to the residuals, and "auto" does so if they differ at 5 %.
        "groups" raises those of each group of observations whose residuals show them too small. It also
        allows for the further scatter that named reference points show.
    transformation
        What may differ between the epochs' datums, beyond what the observations leave open ("auto"): "none",
        "shift", "rigid" or "similarity".
    effort
        Multiplies the work that a search may spend on a proof. 1 is about ten seconds at most.
    block_shifts
        Also try sets of points that moved together. None does so in "blockshift" only.
    most_displaced
        The most points in such a set. None means half of them.
    blocks
        Groups of points to test for a motion of their own.
    criterion
        For the method "aicc": "aicc", "aic" or "bic".
    norm, huber
        For IWST: make least the sum of "components" or of "lengths", and whether to use Huber's weights.
    local_level
        The level of one point's test in IWST and Msplit(q). None means alpha shared out, and 0.001.
    models, most_models, starts
        For Msplit(q): the number q, or None to choose it by test; the largest q to try; and the number of starts,
        of which the paper has one.
    remedies
        The causes other than movement to allow for: any of "blunders", "scale", "constant", "refraction", "curvature"
        and "centring". The others are only named.
    repeatability_mm
        The sigma, in millimetres, with which each epoch finds a mark again. No residual can show it.
    share_alpha
        Share alpha among all compared points, object points included.
    roles
        A table with `id`, and `role` or `same_as`. It gives roles, leaves points out as "ignored", and links a
        renamed point to its earlier id.
    progress
        Gets the share done, from 0 to 1, and returns True to cancel.
    stated
        What is known of the field work. It narrows what the remedies allow for, so that smaller movements are found:
        "weather_corrected" (2 ppm in place of 15), "same_prisms" (0.3 mm in place of 1.4), "steady_air" (a refraction
        of 0.1 in place of 0.4, and the same for all sights) and "firm_marks" (they do not wander).
    leave_one_out
        Name an object point only if it stays displaced with any one reference point left out.
    unlevelled
        The ids of the stations that were not levelled, as in `adjust`; True for all.

    Returns
    -------
    Comparison
        Read its `verdict` and its `findings` first. Displacements are in ground metres.

    Raises
    ------
    NoCongruentGroupError
        If no group of reference points kept its shape.
    InputError
        If the epochs cannot be adjusted, or have too little in common.
    """
    settings = Settings(
        alpha=alpha,
        power=power,
        variance=variance,
        transformation=transformation,
        effort=effort,
        block_shifts=block_shifts,
        most_displaced=most_displaced,
        blocks=blocks,
        criterion=criterion,
        norm=norm,
        huber=huber,
        local_level=local_level,
        models=models,
        most_models=most_models,
        starts=starts,
        remedies=remedies,
        repeatability_mm=repeatability_mm,
        share_alpha=share_alpha,
        stated=stated,
        leave_one_out=leave_one_out,
        unlevelled=unlevelled,
    )
    return compare_epochs(
        survey_of(first, roles), survey_of(second, roles), method, reference, settings, as_progress(progress)
    )


def analyse(
    first: Survey,
    second: Survey,
    reference: Iterable[str] | None = None,
    *,
    alpha: float = Settings.alpha,
    power: float = Settings.power,
    variance: str = ANALYSIS.variance,
    transformation: str = Settings.transformation,
    effort: float = Settings.effort,
    block_shifts: bool | None = Settings.block_shifts,
    most_displaced: int | None = Settings.most_displaced,
    blocks: Sequence[Block] = Settings.blocks,
    criterion: str = Settings.criterion,
    norm: str = Settings.norm,
    huber: bool = Settings.huber,
    local_level: float | None = Settings.local_level,
    models: int | None = Settings.models,
    most_models: int = Settings.most_models,
    starts: int = Settings.starts,
    remedies: Sequence[str] = ANALYSIS.remedies,
    repeatability_mm: float = Settings.repeatability_mm,
    share_alpha: bool = ANALYSIS.share_alpha,
    roles: Source | None = None,
    progress: Callback | Progress | None = None,
    stated: Sequence[str] = Settings.stated,
    leave_one_out: bool = ANALYSIS.leave_one_out,
    unlevelled: Sequence[str] | bool = Settings.unlevelled,
) -> Comparison:
    """Find the points that moved between two epochs after weighing the other causes that could explain the data.

    It uses the penalised search, and checks that with the other methods.

    Parameters
    ----------
    first, second, reference, power, transformation, effort, blocks, repeatability_mm, roles, progress
        As in `compare`.
    stated, unlevelled
        As in `compare`.
    alpha
        The chance that the verdict names any point wrongly.
    variance, remedies, share_alpha, leave_one_out
        As in `compare`, but all are on. Name fewer remedies, or another variance, to turn them off.
    block_shifts, most_displaced, criterion, norm, huber, local_level, models, most_models, starts
        As in `compare`, for the methods that check the answer.

    Returns
    -------
    Comparison
        Its `causes` say what else was found, and its `opinions` what each method found.

    Raises
    ------
    InputError
        As in `compare`.
    """
    settings = Settings(
        alpha=alpha,
        power=power,
        variance=variance,
        transformation=transformation,
        effort=effort,
        block_shifts=block_shifts,
        most_displaced=most_displaced,
        blocks=blocks,
        criterion=criterion,
        norm=norm,
        huber=huber,
        local_level=local_level,
        models=models,
        most_models=most_models,
        starts=starts,
        remedies=remedies,
        repeatability_mm=repeatability_mm,
        share_alpha=share_alpha,
        stated=stated,
        leave_one_out=leave_one_out,
        unlevelled=unlevelled,
    )
    return analyse_epochs(survey_of(first, roles), survey_of(second, roles), reference, settings, as_progress(progress))
