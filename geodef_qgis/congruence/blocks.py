"""Tests of named blocks: shift, proportional shift, rigid motion, strain (Velsink 2015, section 5.3)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.log import Log
from ..common.statistics import Test
from ..network.motions import SHIFTS, TILTS, centred
from .fit import Fit
from .model import Design, Model
from .settings import Block, Settings

PLAN_STRAINS = ("strain_ee", "strain_nn", "strain_en")
DEEP_STRAINS = ("strain_uu", "strain_eu", "strain_nu")


@dataclass(frozen=True)
class BlockResult:
    """`parameters` gives each estimate with its sigma, in metres, radians or as a plain strain.

    `significance` tests that the block did not move, and `fit` that its points do no more than the block's motion.
    """

    name: str
    motion: str
    ids: tuple[str, ...]
    parameters: dict[str, tuple[float, float]]
    significance: Test
    fit: Test | None

    @property
    def fits(self) -> bool:
        return self.fit is None or not self.fit.rejected

    @property
    def principal_strains(self) -> tuple[tuple[float, ...], float]:
        """From the largest extension down, and that one's azimuth in radians. Empty unless the motion is affine."""
        axes = [axis for axis in "enu" if f"strain_{axis}{axis}" in self.parameters]
        if not axes:
            return (), math.nan
        tensor = [[self.parameters["strain_" + "".join(sorted(one + other))][0] for other in axes] for one in axes]
        values, vectors = np.linalg.eigh(tensor)
        azimuth = math.atan2(*vectors[:2, -1]) % math.pi if "e" in axes else math.nan
        return tuple(values[::-1].tolist()), azimuth


def block_members(ids: Sequence[str], blocks: Sequence[Block], log: Log) -> list[np.ndarray]:
    masks = [np.isin(ids, block.ids) for block in blocks]
    for block, members in zip(blocks, masks):
        if not members.any():
            raise InputError(
                tr("Block {block} holds no compared point. Correct its ids or its outline.", block=block.name)
            )
        if missing := sorted(set(block.ids) - set(ids)):
            log.add(
                "block_points_missing",
                tr("Block {block}: the points {ids} are not compared.", block=block.name, ids=listing(missing)),
                missing,
            )
    if masks and (shared := np.sum(masks, axis=0) > 1).any():
        raise InputError(
            tr("The points {ids} lie in more than one block. Put each in one.", ids=listing(np.array(ids)[shared]))
        )
    return masks


def motion_fields(arms: np.ndarray, size: int) -> dict[str, np.ndarray]:
    """How points at these `arms` from a centre move under each parameter, in a design of `size` axes."""
    (east, north, up), zero, one = arms.T, np.zeros(len(arms)), np.ones(len(arms))
    upright = up * (size == 3)
    fields = {
        "shift_east": (one, zero, zero),
        "shift_north": (zero, one, zero),
        "shift_up": (zero, zero, one),
        "rotation": (north, -east, zero),
        "tilt_east": (-upright, zero, east),
        "tilt_north": (zero, -upright, north),
        "strain_ee": (east, zero, zero),
        "strain_nn": (zero, north, zero),
        "strain_en": (north, east, zero),
        "strain_uu": (zero, zero, up),
        "strain_eu": (up, zero, east),
        "strain_nu": (zero, up, north),
    }
    return {name: np.column_stack(parts) for name, parts in fields.items()}


def is_deep(arms: np.ndarray) -> bool:
    """Points on one surface say nothing of the strain across it."""
    spread = np.linalg.svd(arms, compute_uv=False)
    return len(spread) == 3 and bool(spread[2] > 0.02 * spread[0])


def motion_columns(design: Design, block: Block, members: np.ndarray) -> dict[str, np.ndarray]:
    """C, as one column for each parameter. Rotations and strains act about the block's centroid."""
    arms, names = centred(np.where(members[:, None], design.local, np.nan)), list(SHIFTS)
    shares = np.ones(design.count)
    if block.motion == "proportional":
        shares = np.array([(block.proportions or {}).get(name, 0.0) for name in design.ids])
    elif block.motion != "shift":
        if np.isnan(design.local[members, :2]).any():
            raise InputError(
                tr(
                    "Block {block}: a {motion} motion needs plan coordinates. Give them.",
                    block=block.name,
                    motion=block.motion,
                )
            )
        names += ["rotation", *TILTS]
        if block.motion == "affine":
            names += PLAN_STRAINS if 0 in design.layout else ()
            names += DEEP_STRAINS if design.size == 3 and is_deep(arms) else ()
    fields = {
        name: field * shares[:, None] for name, field in motion_fields(arms, design.size).items() if name in names
    }
    columns = {
        name: (field[:, design.layout] * design.present * members[:, None]).ravel() for name, field in fields.items()
    }
    columns = {name: column for name, column in columns.items() if np.abs(column).max() > 1e-9}
    matrix = np.array([column / np.linalg.norm(column) for column in columns.values()])
    needed = {SHIFTS[axis] for axis, used in zip(design.layout, design.present[members].any(axis=0)) if used}
    if (
        not needed <= set(columns)
        or np.linalg.matrix_rank(matrix, 1e-6) < len(matrix)
        or (block.motion in ("rigid", "affine") and members.sum() < (3 if block.motion == "affine" else 2))
    ):
        raise InputError(
            tr(
                "Block {block}: its points do not determine a {motion} motion. Add points off their line, or choose a "
                "simpler motion.",
                block=block.name,
                motion=block.motion,
            )
        )
    return columns


def estimate_blocks(
    model: Model, free: np.ndarray, blocks: Sequence[Block], masks: Sequence[np.ndarray], settings: Settings
) -> tuple[list[BlockResult], list[Test], Fit]:
    """Test the blocks against the stable points. In the fit, a block moves as one if it was found, or moved as named.

    While one block is tested, the points of the others are free, so that a wrong model of one cannot spoil another.
    """
    design, loose = model.design, Fit(model, free)
    results, accepted, every = [], [], []
    for block, members in zip(blocks, masks):
        columns = motion_columns(design, block, members)
        matrix = np.column_stack(list(columns.values()))
        fit, count = Fit(model, free & ~members, matrix), len(columns)
        values, covariance = fit.parameters[-count:], fit.covariance[-count:, -count:]
        form = float(values @ np.linalg.solve(covariance, values))
        moved = model.test(
            tr("block {block} did not move", block=block.name), form, count, settings.coupled(model, count)
        )
        spare, fitting = int(design.point_degrees[members].sum()) - count, None
        if spare:
            hypothesis = tr("block {block} moved by a {motion} motion only", block=block.name, motion=block.motion)
            fitting = model.test(
                hypothesis,
                max(fit.omega - loose.omega, 0.0),
                spare,
                min(settings.coupled(model, spare), settings.alpha),
            )
        sigmas = np.sqrt(covariance.diagonal() * model.factor)
        parameters = dict(zip(columns, zip(values.tolist(), sigmas.tolist())))
        results.append(BlockResult(block.name, block.motion, design.ids_of(members), parameters, moved, fitting))
        every.append((members, matrix))
        if (moved.rejected and results[-1].fits) or block not in settings.blocks:
            accepted.append((members, matrix))
    tests = [test for result in results for test in (result.significance, result.fit) if test is not None]
    if len(blocks) > 1:
        joint = _joint_fit(model, free, every)
        count = joint.columns.shape[1]
        form = float(
            joint.parameters[-count:] @ np.linalg.solve(joint.covariance[-count:, -count:], joint.parameters[-count:])
        )
        tests.append(
            model.test(tr("none of the blocks moved"), form, count, min(settings.coupled(model, count), settings.alpha))
        )
    return results, tests, _joint_fit(model, free, accepted) if accepted else loose


def _joint_fit(model: Model, free: np.ndarray, blocks: Sequence[tuple[np.ndarray, np.ndarray]]) -> Fit:
    bound = np.any([members for members, _ in blocks], axis=0)
    return Fit(model, free & ~bound, np.hstack([matrix for _, matrix in blocks]))
