"""Tells the field formats apart by their content, and reads each into a field book."""

from __future__ import annotations

from ...common.errors import explained_by
from ...common.log import Log
from ..options import ReadOptions
from ..text import FilePath
from . import gsi_words, jobxml, m5, rw5, sdr
from .gsi import read_gsi
from .recorder import Recorder
from .recording import Recording

READERS = {
    "Trimble JobXML": (jobxml.START, jobxml.read_jobxml),
    "Zeiss M5": (m5.START, m5.read_m5),
    "Sokkia SDR": (sdr.START, sdr.read_sdr),
    "Carlson RW5": (rw5.START, rw5.read_rw5),
}
GSI = "Leica GSI"


def field_format(head: str) -> str | None:
    if gsi_words.START.match(head):
        return GSI
    return next((form for form, (start, _) in READERS.items() if start.search(head)), None)


def read_field_file(path: FilePath, form: str, options: ReadOptions) -> Recording:
    if form == GSI:
        return read_gsi(path, options)
    with explained_by(Log()) as log:
        recorder = Recorder(path, form, options, log)
        READERS[form][1](recorder)
        return recorder.recording()
