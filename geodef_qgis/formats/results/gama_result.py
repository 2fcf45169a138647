"""The XML result of gama-local, as an epoch."""

from __future__ import annotations

import numpy as np

from ...language import listing, tr
from ...log import Log
from ...network.epoch import Epoch
from ...network.motions import motions
from ...network.units import MILLIMETRE
from ...numerics import require_memory
from ...requirements import require_choice
from ..gama import axis_order, band_matrix, grid_frame
from ..options import ReadOptions
from ..xml_tree import Element
from .coordinates import DEFECTS

ROOT = "gama-local-adjustment"


def _one(parent: Element, tag: str) -> Element:
    found = next(parent.find(tag), None)
    if found is None:
        raise parent.error(tr("<{tag}> is missing. Write the result again with gama-local --xml.", tag=tag))
    return found


def _number(parent: Element, tag: str) -> float:
    element = _one(parent, tag)
    return element.parse_number(element.text, tag)


def epoch_from_gama(root: Element, options: ReadOptions, log: Log) -> Epoch:
    general, section = _one(root, "network-general-parameters"), _one(root, "coordinates")
    order, points = axis_order(general), list(_one(section, "adjusted").find("point"))
    ids = tuple(_one(point, "id").text for point in points)
    if not ids or len(set(ids)) < len(ids):
        raise section.error(tr("the adjusted points are missing, or an id is repeated. Write the result again."))
    local, constrained = np.full((len(ids), 3), np.nan), np.zeros((len(ids), 3), bool)
    places = []
    for index, point in enumerate(points):
        given = {child.tag.lower(): child for child in point.children}
        for letter, (axis, sign) in zip("xyz", order):
            if letter in given:
                local[index, axis] = sign * given[letter].parse_number(given[letter].text, letter)
                constrained[index, axis] = given[letter].tag.isupper()
                places.append((3 * index + axis, sign, letter == "y"))
        if np.isnan(local[index]).all() or np.isnan(local[index, :2]).sum() == 1:
            raise point.error(
                tr("the point {id} has only one of its plan coordinates. Give both, or none.", id=ids[index])
            )
    axes, (position, signs, is_y) = np.isfinite(local), np.array(places).T
    rows = np.argsort(position)
    prior, dof, defect = (
        _number(root, "apriori"),
        int(_number(root, "degrees-of-freedom")),
        int(_number(root, "defect")),
    )
    choice = _one(root, "used")
    require_choice(f"{choice.place}: <used>", choice.text, ("apriori", "aposteriori"))
    used = _number(root, choice.text)
    covariance, whole = _matrix(_one(section, "cov-mat"), len(rows))
    parameters = DEFECTS.get((int(axes.any(axis=0).sum()), defect), ())
    if not prior > 0 or not used > 0 or dof < 0 or not (covariance.diagonal() > 0).all():
        raise section.error(
            tr('a variance is zero or negative. Adjust with sigma-act="apriori", and write the result again.')
        )
    covariance = (covariance * np.outer(signs, signs) * (MILLIMETRE * prior / used) ** 2)[np.ix_(rows, rows)]
    left_handed = general.get("axes-xy", "ne") in ("ne", "sw", "es", "wn")
    if left_handed != (general.get("angles", "left-handed") == "left-handed"):
        # Gama then works with y reversed, and writes the covariance that way.
        flips = np.where(is_y[rows] > 0, -1.0, 1.0)
        versions = [covariance * np.outer(flips, flips), covariance]
        turn = motions(np.where(constrained, local, np.nan), ["rotation"])[..., 0][axes] * constrained[axes]
        covariance = (
            min(versions, key=lambda matrix: turn @ matrix @ turn)
            if whole and "rotation" in parameters
            else versions[0]
        )
    if not whole:
        covariance = _repaired(covariance, axes)
        log.add(
            "banded_covariance",
            tr(
                "{file}: the covariance holds only a band, so correlations are missing and the tests are approximate. "
                "Run gama-local with --cov-band -1.",
                file=root.file,
            ),
        )
    if fixed := [_one(point, "id").text for part in section.find("fixed") for point in part.find("point")]:
        log.add(
            "fixed_in_result",
            tr(
                "{file}: Gama held {ids} fixed, so their stability is assumed and cannot be tested. Use Gama's input "
                "file to test it.",
                file=root.file,
                ids=listing(fixed),
            ),
            fixed,
        )
    if defect and not parameters:
        log.add(
            "unusual_defect",
            tr(
                "{file}: the datum defect of {count} is unusual. Choose the transformation yourself.",
                file=root.file,
                count=defect,
            ),
        )
    frame = grid_frame(root, local, options, log)
    local = local if frame.on_grid else frame.from_map(frame.grid_to_map(local))
    vtpv = _number(root, "sum-of-squares") / prior**2
    return Epoch(
        root.file, ids, ("",) * len(ids), local, axes, covariance, vtpv, dof, defect, parameters, frame, log=log
    )


def _matrix(element: Element, count: int) -> tuple[np.ndarray, bool]:
    """The coordinates' part, without the orientations that follow it, and whether the band covers it."""
    order, band = _number(element, "dim"), _number(element, "band")
    if order < count:
        raise element.error(tr("cov-mat has fewer rows than there are coordinates. Write the result again."))
    require_memory(element.file, int(order), 3.0)
    matrix = band_matrix(element, order, band, [value.text for value in element.find("flt")])
    return matrix[:count, :count], band >= count - 1


def _repaired(covariance: np.ndarray, axes: np.ndarray) -> np.ndarray:
    """A band cut from a covariance need not be one. Then each point's own block is kept, or else the variances."""
    point = np.nonzero(axes)[0]
    scales = np.sqrt(np.outer(covariance.diagonal(), covariance.diagonal()))
    for matrix in (covariance, covariance * (point[:, None] == point)):
        if np.linalg.eigvalsh(matrix / scales)[0] > 0.01:
            return matrix
    return np.diag(covariance.diagonal())
