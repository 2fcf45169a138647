"""Tells the field formats apart by their content, and reads each into a field book."""

from __future__ import annotations

from ...common.errors import explained_by
from ...common.log import Log
from ..options import ReadOptions
from ..text import FilePath
from . import gsi, gsi_words, gts7, idex, jobxml, landxml, m5, nikon, rw5, sdr
from .recorder import Recorder
from .recording import Recording

READERS = {
    "Leica GSI": (gsi_words.START, gsi.read_gsi),
    "Trimble JobXML": (jobxml.START, jobxml.read_jobxml),
    "Zeiss M5": (m5.START, m5.read_m5),
    "Sokkia SDR": (sdr.START, sdr.read_sdr),
    "Carlson RW5": (rw5.START, rw5.read_rw5),
    "LandXML": (landxml.START, landxml.read_landxml),
    "Nikon RAW": (nikon.START, nikon.read_nikon),
    "Topcon GTS-7": (gts7.START, gts7.read_gts7),
    "Leica IDEX": (idex.START, idex.read_idex),
}


def field_format(head: str) -> str | None:
    return next((form for form, (start, _) in READERS.items() if start.search(head)), None)


def read_field_file(path: FilePath, form: str, options: ReadOptions) -> Recording:
    with explained_by(Log()) as log:
        recorder = Recorder(path, form, options, log)
        READERS[form][1](recorder)
        return recorder.recording()
