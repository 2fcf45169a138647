"""Tells the files that GeoDef reads itself from those that QGIS opens as layers."""

from __future__ import annotations

import os

_TABLES = (".csv", ".tsv", ".txt", ".dat", ".asc", ".prn", ".xlsx", ".xlsm", "")
_FIELD = (".gsi", ".jxl", ".m5", ".rw5", ".raw", ".sdr", ".idx", ".gt7", ".gts7", ".nik", ".tops", ".hexml")
_SUFFIXES = (*_TABLES, *_FIELD, ".gkf", ".xml", ".tenv3", ".snx", ".stn", ".msr", ".pos")


def is_text_file(value: object) -> bool:
    return (
        isinstance(value, (str, os.PathLike))
        and os.path.splitext(value)[1].lower() in _SUFFIXES
        and os.path.isfile(value)
    )
