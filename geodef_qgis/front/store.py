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
from typing import Any, Callable
from zipfile import BadZipFile

import numpy as np

from ..causes.cause import Cause
from ..causes.cleaning import KnownPrecision, Screened, StoreError
from ..causes.one_by_one import Cleaned, Pilot
from ..common.errors import InputError
from ..common.log import Log
from ..common.progress import SILENT
from ..common.version import VERSION
from ..congruence.settings import Settings
from ..formats.output import failing_as
from ..formats.results.epoch_file import POINT_LAYER, describe_log, read_epoch, restore_log, store_epoch
from ..formats.text import FilePath
from ..network.data import Network
from ..network.epoch import Epoch
from .cleaned_file import read_cleaned, write_cleaned

_UNREADABLE = InputError, OSError, ValueError, TypeError, KeyError, EOFError, BadZipFile


class Folder:
    """A file's name is a digest of all that its adjustment depends on, this release included.

    So a corrected survey is adjusted again, and what an older release decided is never served. The findings of the
    reading may change as a table grows, so they are not stored but put before those of the adjustment.
    """

    def __init__(self, folder: FilePath, settings: Settings, estimate_noise: bool) -> None:
        self.folder, self.remedies = Path(folder), sorted(settings.remedies)
        self.weighing = settings.variance, estimate_noise
        with failing_as(folder):
            self.folder.mkdir(parents=True, exist_ok=True)

    def screened(self, source: Network, screen: Callable[[], Screened]) -> Screened:
        file = self._file([source], (), ".gpkg")
        with suppress(*_UNREADABLE):
            causes = [Cause(**facts) for facts in json.loads(file.with_suffix(".json").read_text("utf-8"))]
            return Screened(_as_read(read_epoch(file), source), causes)
        screened = screen()
        with _written(file) as temporary:
            store_epoch(_without_reading(screened.epoch, source), temporary, POINT_LAYER, SILENT)
        _write_json(file.with_suffix(".json"), [asdict(cause) for cause in screened.causes])
        return screened

    def pilot(self, sources: Sequence[Network], weigh: Callable[[], Pilot]) -> Pilot:
        file = self._file(sources, self.weighing, ".json")
        with suppress(*_UNREADABLE):
            facts = json.loads(file.read_text("utf-8"))
            causes = [Cause(**cause) for cause in facts["causes"]]
            return Pilot(KnownPrecision(**facts["precision"]), facts["dof"], causes, restore_log(facts["log"]))
        pilot = weigh()
        _write_json(file, {**asdict(replace(pilot, log=Log())), "log": describe_log(pilot.log)})
        return pilot

    def cleaned(self, source: Network, precision: KnownPrecision, clean: Callable[[], Cleaned]) -> Cleaned:
        file = self._file([source], (self.weighing, precision), ".npz")
        with suppress(*_UNREADABLE):
            cleaned = read_cleaned(file)
            return replace(cleaned, epoch=_as_read(cleaned.epoch, source))
        cleaned = clean()
        with _written(file) as temporary:
            write_cleaned(replace(cleaned, epoch=_without_reading(cleaned.epoch, source)), temporary)
        return cleaned

    def _file(self, networks: Sequence[Network], more: object, suffix: str) -> Path:
        digest = hashlib.sha256(repr((VERSION, self.remedies, more)).encode())
        for network in networks:
            facts = network.name, network.date, network.frame, network.instrument, network.calibration
            digest.update(repr((facts, network.prisms, network.unlisted, network.passed_over)).encode())
            for part in (network.points, network.observations):
                for value in (getattr(part, column.name) for column in fields(part)):
                    digest.update(_as_bytes(value))
        return self.folder / f"{(networks[0].date or '')[:10]}_{digest.hexdigest()[:20]}{suffix}".lstrip("_")


def _as_bytes(value: Any) -> bytes:
    if hasattr(value, "indptr"):
        return b"".join(map(_as_bytes, (value.data, value.indices, value.indptr)))
    array = np.asarray(value)
    return repr(array.tolist()).encode() if array.dtype.kind in "OU" else array.tobytes()


def _without_reading(epoch: Epoch, source: Network) -> Epoch:
    def own(log: Log) -> Log:
        return Log({entry: None for entry in log.entries if entry not in source.log.entries})

    network = epoch.network and replace(epoch.network, log=own(epoch.network.log))
    return replace(epoch, log=own(epoch.log), network=network)


def _as_read(epoch: Epoch, source: Network) -> Epoch:
    def whole(log: Log) -> Log:
        return Log({**source.log.entries, **log.entries})

    network = epoch.network and replace(epoch.network, log=whole(epoch.network.log), passed_over=source.passed_over)
    return replace(epoch, name=source.name, log=whole(epoch.log), network=network)


def _write_json(file: Path, facts: object) -> None:
    with _written(file) as temporary:
        temporary.write_text(json.dumps(facts, default=float), "utf-8")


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
