"""Formats that surveyors have and GeoDef does not read, each with the export to choose instead."""

from __future__ import annotations

import re
from pathlib import Path

from ..common.errors import InputError
from ..common.language import tr
from .text import FilePath

_FORMATS = [
    (re.compile(start, re.MULTILINE), name, instead)
    for start, name, instead in (
        (r"\A.{0,80}Trimble (?:General )?Survey", "Trimble JOB", "JobXML"),
        (r"\A00NMSC V", "Trimble DC", "JobXML"),
        (r"\A\[General\]\nSource=", "Trimble TDEF", "JobXML, STAR*NET"),
        (r"\AFor R[45]\|", "Zeiss R4/R5", "M5"),
        (r"\A(?: {3}\d{4} .{27} [A-Za-z].{40,}\n){3}", "Zeiss REC 500", "M5"),
        (r"\A(?:\d\d?=[^\n=]*\n){5}", "Geodimeter ARE/JOB", "CSV"),
        (r"\A.?_['+].*_[(+ ]", "Topcon GTS-6", "GTS-7"),
        (r"^(?:STN|BS|AD VA|F1 VA) \S+ [\d.]+.*\n(?:.*\n){0,5}(?:BS|AD VA|F1 VA) ", "Autodesk FBK", "LandXML"),
        (r"\A.{20,60}RINEX VERSION / TYPE", "RINEX", "RTKLIB .pos, SINEX"),
        (r"\A\s*\$G[PNLA](?:GGA|RMC),", "NMEA", "RTKLIB .pos, CSV"),
        (r"^DYNADJUST \w+ OUTPUT FILE", "DynAdjust .adj", "SINEX, DNA, DynaML"),
        (r"^ +(?:MicroSurvey )?STAR\*NET.{0,30}Version", "STAR*NET .lst", "STAR*NET .dat"),
        (r"\AMOVE3 V", "MOVE3", "CSV"),
        (r"\A(?:LASF|ASTM-E57)", "LAS/E57", "CSV"),
    )
]


def refuse_unread_format(path: FilePath, head: str) -> None:
    for start, name, instead in _FORMATS:
        if start.search(head):
            raise InputError(
                tr(
                    "{file} is in the format {format}, which GeoDef does not read. Export it as one of these: "
                    "{instead}.",
                    file=Path(path).name,
                    format=name,
                    instead=instead,
                )
            )
