"""A folder of adjusted epochs, so that a series that grows adjusts only what is new."""

from __future__ import annotations

import hashlib
import json
import os
import uuid
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, fields, replace
from pathlib import Path
from typing import Callable

import numpy as np

from ..causes.cause import Cause
from ..causes.cleaning import Screened, StoreError
from ..common.errors import InputError
from ..common.progress import SILENT
from ..common.version import VERSION
from ..formats.output import failing_as
from ..formats.results.epoch_file import POINT_LAYER, read_epoch, store_epoch
from ..formats.text import FilePath
from ..network.data import Network


class Folder:
    """A file's name is a digest of all that its adjustment depends on, this release included.

    So a corrected survey is adjusted again, and what an older release decided is never served.
    """

    def __init__(self, folder: FilePath, remedies: Sequence[str]) -> None:
        self.folder, self.remedies = Path(folder), sorted(remedies)
        with failing_as(folder):
            self.folder.mkdir(parents=True, exist_ok=True)

    def __call__(self, source: Network, screen: Callable[[], Screened]) -> Screened:
        file = self.folder / f"{(source.date or '')[:10]}_{self._digest(source)}.gpkg".lstrip("_")
        with suppress(InputError, OSError, ValueError, TypeError):
            causes = [Cause(**facts) for facts in json.loads(file.with_suffix(".json").read_text("utf-8"))]
            return Screened(replace(read_epoch(file), name=source.name), causes)
        screened = screen()
        with _written(file) as temporary:
            store_epoch(screened.epoch, temporary, POINT_LAYER, SILENT)
        with _written(file.with_suffix(".json")) as temporary:
            temporary.write_text(json.dumps([asdict(cause) for cause in screened.causes], default=float), "utf-8")
        return screened

    def _digest(self, network: Network) -> str:
        facts = network.name, network.date, network.frame, network.instrument, network.calibration, self.remedies
        digest = hashlib.sha256(repr((VERSION, facts, list(network.log.entries))).encode())
        for part in (network.points, network.observations):
            for value in (getattr(part, column.name) for column in fields(part)):
                arrays = (value.data, value.indices, value.indptr) if hasattr(value, "indptr") else (np.asarray(value),)
                for array in arrays:
                    digest.update(repr(array.tolist()).encode() if array.dtype.kind in "OU" else array.tobytes())
        return digest.hexdigest()[:20]


@contextmanager
def _written(file: Path) -> Iterator[Path]:
    """Another run may write the same file at the same time. It holds the same, so either may win."""
    temporary = file.with_name(f".{uuid.uuid4().hex}.part")
    try:
        with failing_as(file):
            yield temporary
            try:
                os.replace(temporary, file)
            except PermissionError:
                if not file.exists():  # on Windows, the other run has it open
                    raise
    except InputError as error:
        raise StoreError(str(error)) from None
    finally:
        with suppress(OSError):
            temporary.unlink()
