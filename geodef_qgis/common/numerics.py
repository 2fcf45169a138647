"""Linear algebra on matrices that can fill the memory."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import linalg, sparse
from scipy.linalg import blas, lapack
from scipy.sparse import csgraph
from scipy.sparse.linalg import SuperLU, splu

from .progress import SILENT, Progress
from .structured import Matrix, Structured

_OPERATIONS_BETWEEN_CHECKS = 1e10
_TILE = 256


def invert(matrix: Matrix, progress: Progress = SILENT) -> Any:
    """Invert a positive definite matrix, overwriting it. Raises LinAlgError for any other.

    A large matrix is swept panel by panel. That costs what LAPACK's inverse costs, but can be cancelled.
    """
    order = len(matrix)
    if order == 0:
        return matrix
    if isinstance(matrix, Structured):
        return matrix.inverse()
    work = np.asfortranarray(matrix.T)
    if order**3 <= _OPERATIONS_BETWEEN_CHECKS:
        work, _ = lapack.dpotri(_cholesky(work), lower=True, overwrite_c=True)
        return _mirror(work).T
    width = int(np.clip(_OPERATIONS_BETWEEN_CHECKS / order**2, 32, 640))
    for start in range(0, order, width):
        progress(start / order)
        end = min(start + width, order)
        root, _ = lapack.dtrtri(_cholesky(work[start:end, start:end].copy(order="F")), lower=True)
        panel = np.empty((order, end - start), order="F")
        panel[:start], panel[start:end], panel[end:] = work[start:end, :start].T, 0.0, work[end:, start:end]
        panel = blas.dtrmm(1.0, root, panel, side=1, lower=True, trans_a=True, overwrite_b=True)
        work = blas.dsyrk(-1.0, panel, 1.0, work, lower=True, overwrite_c=True)
        panel = blas.dtrmm(1.0, root, panel, side=1, lower=True, overwrite_b=True)
        work[start:end, :start], work[end:, start:end] = panel[:start].T, panel[end:]
        work[start:end, start:end] = -root.T @ root
    work *= -1.0
    return _mirror(work).T


def factorise(normal: sparse.spmatrix, order: str = "MMD_AT_PLUS_A") -> SuperLU:
    return splu(normal.tocsc(), permc_spec=order, diag_pivot_thresh=0.0, options={"SymmetricMode": True})


def invert_sparse(matrix: sparse.spmatrix, progress: Progress = SILENT) -> np.ndarray:
    """The dense inverse of a sparse positive definite matrix. Raises LinAlgError for any other.

    Numbered well, a survey network is block tridiagonal. Each block row of its inverse then follows from the next
    (Takahashi's equations), for n² times the band's width in place of n³.
    """
    matrix = sparse.csr_matrix(matrix)
    count, ends = matrix.shape[0], [0]
    order = csgraph.reverse_cuthill_mckee(matrix, symmetric_mode=True)
    banded = matrix[order][:, order]
    while ends[-1] < count:
        ends.append(min(max(int(banded[: ends[-1]].indices.max(initial=0)) + 1, ends[-1] + _TILE // 2), count))
    if np.diff(ends).max() > count / 4:
        return invert(matrix.toarray(order="C"), progress)
    blocks = [slice(start, end) for start, end in zip(ends, ends[1:])]
    result, gains = np.empty((count, count)), []
    pivot = banded[blocks[0], blocks[0]].toarray()
    for block, following in zip(blocks, blocks[1:]):
        progress(0.2 * block.start / count)
        result[block, block], coupling = invert(pivot), banded[block, following].toarray()
        gains.append(result[block, block] @ coupling)
        pivot = banded[following, following].toarray() - coupling.T @ gains[-1]
    result[blocks[-1], blocks[-1]] = invert(pivot)
    for block, following, gain in reversed(list(zip(blocks, blocks[1:], gains))):
        progress(0.9 - 0.7 * block.start / count)
        result[block, block.stop :] = -gain @ result[following, block.stop :]
        result[block.stop :, block] = result[block, block.stop :].T
        correction = result[block, following] @ gain.T
        result[block, block] -= (correction + correction.T) / 2
    back = np.argsort(order)
    restored = np.empty_like(result)
    for start in range(0, count, _TILE):
        progress(0.9 + 0.1 * start / count)
        np.take(result[back[start : start + _TILE]], back, axis=1, out=restored[start : start + _TILE], mode="clip")
    return restored


def _cholesky(matrix: np.ndarray) -> np.ndarray:
    factor, failed = lapack.dpotrf(matrix, lower=True, overwrite_a=True)
    if failed:
        raise np.linalg.LinAlgError("not positive definite")
    return factor


def _mirror(matrix: np.ndarray) -> np.ndarray:
    """Copy the lower triangle into the upper one, in strips that stay in the cache."""
    for start in range(0, len(matrix), _TILE):
        end = start + _TILE
        corner = np.tril(matrix[start:end, start:end])
        matrix[start:end, start:end] = corner + np.tril(corner, -1).T
        matrix[start:end, end:] = matrix[end:, start:end].T
    return matrix


def add_product(matrix: Matrix, left: np.ndarray, right: np.ndarray) -> Any:
    """`matrix + left @ right.T`, overwriting the matrix so that no second one of its size is made."""
    if left.size == 0:
        return matrix
    if isinstance(matrix, Structured):
        return matrix.plus(left, right)
    return blas.dgemm(1.0, right, left, 1.0, matrix.T, trans_b=True, overwrite_c=True).T


def change_datum(covariance: Matrix, motions: np.ndarray, estimator: np.ndarray) -> Any:
    """The S-transformation `S Q Sᵀ` with `S = I - motions @ estimator`, overwriting the covariance."""
    cross = covariance @ estimator.T
    cross -= 0.5 * motions @ (estimator @ cross)
    return add_product(covariance, -np.hstack([motions, cross]), np.hstack([cross, motions]))


def diagonal_blocks(matrix: Matrix, size: int, rows: int | None = None) -> np.ndarray:
    """The square blocks along the diagonal, or along its first `rows`, as an array (count, size, size)."""
    index = np.arange(len(matrix) if rows is None else rows).reshape(-1, size)
    return matrix[index[:, :, None], index[:, None, :]]


def blocks_of_product(left: Matrix, right: Matrix, size: int) -> np.ndarray:
    """The diagonal blocks of `left.T @ right`."""
    if isinstance(left, Structured) and isinstance(right, Structured):
        return diagonal_blocks(left.T @ right, size)
    shape = len(left), left.shape[1] // size, size
    return np.einsum("kni,knj->nij", np.reshape(np.asarray(left), shape), np.reshape(np.asarray(right), shape))


def block_inverses(blocks: np.ndarray, scales: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Pseudo-inverses and ranks of small symmetric blocks. What is tiny beside a block's scale counts as zero."""
    values, vectors = (blocks[:, 0], np.ones_like(blocks)) if blocks.shape[1] == 1 else np.linalg.eigh(blocks)
    regular = values > 1e-9 * scales[:, None]
    scaled = vectors * (regular / np.where(regular, values, 1.0))[:, None, :]
    return scaled @ vectors.transpose(0, 2, 1), regular.sum(axis=1)


def sigmas_of(covariances: np.ndarray) -> np.ndarray:
    return np.sqrt(np.abs(np.einsum("...ii->...i", covariances)))


def quadratic_forms(matrices: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    return np.einsum("...i,...ij,...j->...", vectors, matrices, vectors)


def inverse_forms(matrices: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """vᵀ M⁻¹ v for very many tiny positive definite matrices, where a LAPACK call for each would dominate."""
    size = vectors.shape[-1]
    lower = [[matrices[..., row, column] for column in range(row + 1)] for row in range(size)]
    values, forms = [vectors[..., row] for row in range(size)], np.zeros(())
    for pivot in range(size):
        scale = 1 / np.maximum(lower[pivot][pivot], 1e-100)
        forms = forms + values[pivot] ** 2 * scale
        for row in range(pivot + 1, size):
            share = lower[row][pivot] * scale
            values[row] = values[row] - share * values[pivot]
            for column in range(pivot + 1, row + 1):
                lower[row][column] = lower[row][column] - share * lower[column][pivot]
    return forms


def largest_eigenvalues(blocks: np.ndarray) -> np.ndarray:
    """Of very many symmetric blocks (size, size, …) of up to three rows, where LAPACK's calls would dominate."""
    if len(blocks) == 1:
        return blocks[0, 0]
    mean = np.einsum("ii...->...", blocks) / len(blocks)
    if len(blocks) == 2:
        return mean + np.sqrt((blocks[0, 0] - mean) ** 2 + blocks[0, 1] ** 2)
    # Smith (1961)
    first, second, third = (blocks[axis, axis] - mean for axis in range(3))
    near, far, last = blocks[0, 1], blocks[0, 2], blocks[1, 2]
    spread = np.sqrt((first**2 + second**2 + third**2) / 6 + (near**2 + far**2 + last**2) / 3) + 1e-90
    determinant = first * (second * third - last**2) + near * (2 * last * far - near * third) - second * far**2
    return mean + 2 * spread * np.cos(np.arccos(np.clip(determinant / (2 * spread**2 * spread), -1, 1)) / 3)


def column_space(matrix: np.ndarray, tolerance: float = 1e-9) -> np.ndarray:
    """An orthonormal basis of the columns."""
    if matrix.size == 0:
        return np.zeros((len(matrix), 0))
    return linalg.orth(matrix, tolerance)


def block_roots(matrix: sparse.spmatrix) -> tuple[sparse.csr_matrix, sparse.csr_matrix]:
    """The Cholesky factor, and its inverse, of a sparse matrix that falls apart into small blocks."""
    matrix = sparse.csr_matrix(matrix)
    if matrix.nnz == matrix.shape[0]:
        root = np.sqrt(matrix.diagonal())
        return diagonal(root), diagonal(1 / root)
    _, labels = csgraph.connected_components(matrix, directed=False)
    order, sizes = np.argsort(labels, kind="stable"), np.bincount(labels)
    parts = []
    for size in np.unique(sizes):
        members = order[sizes[labels[order]] == size].reshape(-1, size)
        rows, columns = np.repeat(members, size, axis=1).ravel(), np.tile(members, size).ravel()
        factors = np.linalg.cholesky(np.asarray(matrix[rows, columns]).reshape(-1, size, size))
        parts.append((rows, columns, factors.ravel(), np.tril(np.linalg.inv(factors)).ravel()))
    rows, columns, roots, inverses = map(np.concatenate, zip(*parts))
    return sparse.csr_matrix((roots, (rows, columns))), sparse.csr_matrix((inverses, (rows, columns)))


def diagonal(values: np.ndarray) -> sparse.csr_matrix:
    count = len(values)
    return sparse.csr_matrix((values, np.arange(count), np.arange(count + 1)), shape=(count, count))
