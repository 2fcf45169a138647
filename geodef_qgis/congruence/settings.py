"""What a user can choose for a comparison."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ..common.errors import InputError
from ..common.language import tr
from ..common.requirements import require_choice, require_count, require_probability, require_size
from ..common.statistics import coupled_level
from ..network.ids import to_ids
from .model import Model

VARIANCES = ("known", "estimated", "auto", "groups")
REMEDIES = ("blunders", "scale", "constant", "refraction", "curvature", "centring")
STATEMENTS = WEATHER_CORRECTED, SAME_PRISMS, STEADY_AIR, FIRM_MARKS = (
    "weather_corrected",
    "same_prisms",
    "steady_air",
    "firm_marks",
)
TRANSFORMATIONS = ("auto", "none", "shift", "rigid", "similarity")
CRITERIA = ("aicc", "aic", "bic")
NORMS = ("components", "lengths")
BLOCK_MOTIONS = ("shift", "proportional", "rigid", "affine")


@dataclass(frozen=True)
class Block:
    """Points that are thought to move as one (Velsink 2015, section 5.3).

    Parameters
    ----------
    name, ids
        What to call the block, and its points.
    motion
        "shift", "proportional", "rigid" (shift and rotation) or "affine" (with strain too).
    proportions
        For a proportional shift, each point's share of it, by id.

    Raises
    ------
    InputError
        If the motion is unknown, or a point lacks its proportion.
    """

    name: str
    ids: Sequence[str]
    motion: str = "shift"
    proportions: Mapping[str, float] | None = None

    def __post_init__(self) -> None:
        require_choice("motion", self.motion, BLOCK_MOTIONS)
        object.__setattr__(self, "ids", tuple(to_ids(self.ids)))
        if self.motion == "proportional":
            for name in self.ids:
                if not math.isfinite((self.proportions or {}).get(name, math.nan)):
                    raise InputError(
                        tr("Block {block}: the point {id} has no proportion. Give it one.", block=self.name, id=name)
                    )


@dataclass(frozen=True)
class Settings:
    """The keyword arguments of `compare`; it describes each. None leaves a choice to the method."""

    alpha: float = 0.10
    power: float = 0.50
    variance: str = "known"
    transformation: str = "auto"
    effort: float = 1.0
    block_shifts: bool | None = None
    most_displaced: int | None = None
    blocks: Sequence[Block] = ()
    criterion: str = "aicc"
    norm: str = "components"
    huber: bool = False
    local_level: float | None = None
    models: int | None = None
    most_models: int = 10
    starts: int = 20
    remedies: Sequence[str] = ()
    repeatability_mm: float = 0.0
    share_alpha: bool = False
    stated: Sequence[str] = ()
    leave_one_out: bool = False
    unlevelled: Sequence[str] | bool = False

    def __post_init__(self) -> None:
        require_probability("alpha", self.alpha)
        require_probability("power", self.power)
        if self.local_level is not None:
            require_probability("local_level", self.local_level)
        if self.power <= self.alpha:
            raise InputError(
                tr("power is {power}. Give a power above alpha, which is {alpha}.", power=self.power, alpha=self.alpha)
            )
        require_size("effort", self.effort)
        require_size("repeatability_mm", self.repeatability_mm)
        object.__setattr__(self, "remedies", tuple(to_ids(self.remedies)))
        for remedy in self.remedies:
            require_choice("remedies", remedy, REMEDIES)
        object.__setattr__(self, "stated", tuple(to_ids(self.stated)))
        for statement in self.stated:
            require_choice("stated", statement, STATEMENTS)
        require_choice("variance", self.variance, VARIANCES)
        require_choice("transformation", self.transformation, TRANSFORMATIONS)
        require_choice("criterion", self.criterion, CRITERIA)
        require_choice("norm", self.norm, NORMS)
        for name in ("most_displaced", "models", "most_models", "starts"):
            if getattr(self, name) is not None:
                require_count(name, getattr(self, name))

    def require_one_variance(self) -> None:
        """For what cannot adjust its epochs again."""
        require_choice("variance", self.variance, VARIANCES[:3])

    def as_analysed(self) -> Settings:
        """With the tests of `analyse`. The remedies stay as they are."""
        variance = ANALYSIS.variance if self.variance == "known" else self.variance
        return replace(self, variance=variance, share_alpha=ANALYSIS.share_alpha, leave_one_out=ANALYSIS.leave_one_out)

    def coupled(self, model: Model, degrees: int) -> float:
        """The B-method's level for a test of these degrees, coupled to the global test of the reference points."""
        return coupled_level(self.alpha, self.power, model.design.reference.degrees or degrees, degrees, model.dof)


# What `analyse` turns on beyond the methods as their papers give them.
ANALYSIS = Settings(variance="groups", remedies=REMEDIES, share_alpha=True, leave_one_out=True)
