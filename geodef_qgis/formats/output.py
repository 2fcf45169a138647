"""Files appear whole or not at all."""

from __future__ import annotations

import os
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import InputError
from ..language import tr
from .text import FilePath


def unwritable(path: FilePath, cause: object) -> InputError:
    return InputError(tr("{file} cannot be written ({cause}). Choose another place for it.", file=path, cause=cause))


def require_writable(path: FilePath) -> None:
    file = Path(path)
    try:
        if file.exists():
            file.open("r+b").close()
        tempfile.TemporaryFile(dir=file.parent).close()
    except OSError as error:
        raise unwritable(file, error.strerror) from None


@contextmanager
def replacing(path: FilePath) -> Iterator[Path]:
    """A temporary name beside the file, which takes the file's place if all goes well."""
    file = Path(path)
    require_writable(file)
    temporary = file.with_name(f".{uuid.uuid4().hex}{file.suffix}")
    try:
        yield temporary
        os.replace(temporary, file)
    except OSError as error:
        raise unwritable(file, error.strerror) from None
    finally:
        temporary.unlink(missing_ok=True)


def write_text(path: FilePath, text: str) -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(text.encode(errors="replace"))
