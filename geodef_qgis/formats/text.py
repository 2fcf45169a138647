"""Reading a user's text file: its size, its encoding and the characters that nobody sees."""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Generator
from contextlib import suppress
from pathlib import Path
from typing import Union

from ..common.errors import InputError
from ..common.language import tr
from ..common.log import Log
from ..common.progress import Progress
from ..network.ids import clean

FilePath = Union[str, "os.PathLike[str]"]

MOST_BYTES = 500_000_000
MOST_ROWS = 2_000_000
_HEAD = 16_384  # bytes
_PIECE = 1 << 20  # characters

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ALPHABETS = {
    1252: ("äöüßé", "àâçéèêëîïôùûœ", "áéíñóúüºª", "àèéìòù", "áâãàçéêíóôõú", "åæøäöé"),
    1250: ("ąćęłńóśźż", "áčďéěíňóřšťúůýžäľôĺ", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
}
_STRAY = re.compile("[\udc80-\udcff]")
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,200}?encoding\s*=\s*[\"']([\w.-]+)")


def read_bytes(path: FilePath, most: int = -1) -> bytes:
    """The whole file, or its first `most` bytes."""
    file = Path(path)
    try:
        if most < 0 and file.stat().st_size > MOST_BYTES:
            raise InputError(
                tr(
                    "{file}: the file is larger than the limit of {limit} MB. Split it, or check that it is the right "
                    "file.",
                    file=file.name,
                    limit=MOST_BYTES // 10**6,
                )
            )
        with file.open("rb") as stream:
            # Python sets aside all that is asked for, which is slow on Windows. Only a pipe has no size.
            return stream.read(min(most if most >= 0 else MOST_BYTES, file.stat().st_size or MOST_BYTES))
    except OSError as error:
        raise InputError(
            tr("{file}: the file cannot be read ({cause}). Check its path.", file=file, cause=error.strerror)
        ) from None


def head_of(path: FilePath) -> str:
    """Enough of a file's beginning to tell its format."""
    head = read_bytes(path, _HEAD)
    encoding = marked_encoding(head) or ""
    is_unicode = encoding.startswith(("utf-8-sig", "utf-16", "utf-32"))
    return head.decode(encoding if is_unicode else "ascii", "ignore").replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: FilePath, log: Log, encoding: str | None = None) -> str:
    """The file's text, with plain line ends and without invisible characters."""
    name = Path(path).name
    text = _decoded(name, read_bytes(path), encoding, log)
    if "\0" in text:
        raise InputError(
            tr("{file}: this is not a text file. Save it as CSV, or open it as a layer in QGIS.", file=name)
        )
    text = clean(text).replace("\r\n", "\n").replace("\r", "\n")
    require_rows(name, text.count("\n"))
    return text


def pieces_of(path: FilePath, progress: Progress) -> Generator[str, None, None]:
    """The text of a file in UTF-8, as `read_text` gives it, in pieces of whole lines."""
    with Path(path).open(encoding="utf-8-sig") as stream:
        while piece := stream.read(_PIECE):
            progress()
            piece += stream.readline(_PIECE)
            if piece.strip("\n"):
                yield piece if "\0" in piece else clean(piece)


def _decoded(name: str, data: bytes, named: str | None, log: Log) -> str:
    """One encoding is named for all files of a run, so it serves only those that are not Unicode."""
    marked = marked_encoding(data)
    try:
        codecs.lookup(marked or named or "utf-8")
        with suppress(UnicodeDecodeError):
            return data.decode(marked or "utf-8")
        if chosen := marked or named:
            return data.decode(chosen)
    except (LookupError, ValueError):
        raise InputError(
            tr("{file}: the file is not text in {encoding}. Save it as UTF-8.", file=name, encoding=marked or named)
        ) from None
    mixed = _mostly_utf8(data)
    page = 1252 if mixed else _likeliest_page(data)
    text = tr(
        "{file} is not UTF-8, and was read as Windows-{page}. If names look wrong, name its encoding.",
        file=name,
        page=page,
    )
    log.add("encoding_assumed", text)
    return mixed or data.decode(f"cp{page}", errors="backslashreplace")


def _likeliest_page(data: bytes) -> int:
    """The code page in which the letters beyond ASCII belong to one language."""
    runs = set(re.findall(rb"[\x80-\xff]+", data))
    if 2 * sum(len(run) for run in runs if len(run) > 2) > sum(map(len, runs)):
        return 1251

    def strangers(page: int) -> int:
        letters = set(b"".join(runs).decode(f"cp{page}", "replace").lower())
        return min(len(letters - set(alphabet)) for alphabet in _ALPHABETS[page])

    return min(_ALPHABETS, key=strangers)


def _mostly_utf8(data: bytes) -> str | None:
    """A UTF-8 file into which another program wrote a few bytes keeps the names that it had."""
    text = data.decode(errors="surrogateescape")
    stray = _STRAY.findall(text)
    if len(text) - len(text.encode("ascii", "ignore")) < 2 * len(stray):
        return None
    return _STRAY.sub(lambda match: bytes([ord(match[0]) - 0xDC00]).decode("cp1252", "backslashreplace"), text)


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a file itself shows: by a byte-order mark, the zero bytes of UTF-16, or an XML declaration."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:200]
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[start::2].count(0) > len(head) / 4 and 0 not in head[1 - start :: 2]:
            return encoding
    declared = _DECLARED.match(data[:400])
    # What could be read here byte by byte is not UTF-16, whatever it declares.
    if declared and not declared[1].lower().startswith(b"utf-16"):
        return declared[1].decode().lower().replace("cp-", "cp")
    return None


def require_rows(name: str, count: int) -> None:
    if count > MOST_ROWS:
        raise InputError(
            tr("{file}: there are more than {limit} rows, which is the limit. Split it.", file=name, limit=MOST_ROWS)
        )
