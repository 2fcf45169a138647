"""An epoch of a large series in its store: the arrays of an epoch file, with the covariance in its lean form."""

from __future__ import annotations

import json
from dataclasses import asdict
from pathlib import Path

import numpy as np
from scipy import sparse

from ..causes.cause import Cause
from ..causes.instrument import Sensitivity
from ..causes.one_by_one import Cleaned
from ..formats.results.epoch_file import describe_epoch, describe_log, restore_epoch, restore_log
from ..network.calibration import SharedError
from ..network.lean import SparseInverse


def write_cleaned(cleaned: Cleaned, file: Path) -> None:
    lean = cleaned.epoch.kept
    is_sparse = isinstance(lean.core, SparseInverse)
    header, arrays = describe_epoch(cleaned.epoch, lean.core_blocks if is_sparse else lean.core)
    header.update(causes=[asdict(cause) for cause in cleaned.causes], log_of_causes=describe_log(cleaned.log))
    if is_sparse:
        normal = lean.core.normal
        arrays.update(data=normal.data, indices=normal.indices, starts=normal.indptr)
        arrays.update(places=lean.core.places, motions=lean.core.motions, estimator=lean.core.estimator)
    if own := cleaned.sensitivity:
        header["errors"] = [asdict(error) for error in own.errors]
        arrays.update(normal=own.normal, right=own.right, shifts=own.shifts)
    # Each member of the archive costs more time than its size, so all arrays go into one.
    header["arrays"] = [(name, array.dtype.str, array.shape) for name, array in arrays.items()]
    pieces = json.dumps(header, default=float).encode(), b"".join(array.tobytes() for array in arrays.values())
    with file.open("wb") as stream:
        np.savez(stream, *(np.frombuffer(piece, np.uint8) for piece in pieces))


def read_cleaned(file: Path) -> Cleaned:
    with file.open("rb") as stream, np.load(stream) as archive:
        header, data = json.loads(archive["arr_0"].tobytes()), archive["arr_1"]
    arrays, start = {}, 0
    for name, kind, shape in header["arrays"]:
        end = start + np.dtype(kind).itemsize * int(np.prod(shape))
        arrays[name], start = data[start:end].copy().view(kind).reshape(shape), end
    epoch, inverse, sensitivity = restore_epoch(header["name"], header, arrays), None, None
    if "starts" in arrays:
        normal = sparse.csc_matrix((arrays["data"], arrays["indices"], arrays["starts"]))
        inverse = SparseInverse(normal, arrays["places"], arrays["motions"], arrays["estimator"])
    if "errors" in header:
        errors = [SharedError(**error) for error in header["errors"]]
        sensitivity = Sensitivity(errors, arrays["normal"], arrays["right"], arrays["shifts"])
    causes = [Cause(**cause) for cause in header["causes"]]
    return Cleaned(epoch.made_lean(inverse), sensitivity, causes, restore_log(header["log_of_causes"]))
