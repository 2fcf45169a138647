"""A plain workbook (ECMA-376), written without a library. Text is stored as text, so none of it can be a formula."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Mapping, Sequence
from html import escape
from pathlib import Path
from typing import NamedTuple, Union

_BASE = "http://schemas.openxmlformats.org"
_MAIN, _RELATIONS = f"{_BASE}/spreadsheetml/2006/main", f"{_BASE}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_NOT_IN_XML = re.compile("[^\t\n\r -\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
_MOST_LETTERS, _MOST_ROWS, _WIDEST = 32767, 1048576, 70
_PLAIN, _HEADER, _NUMBER = range(3)


class Filled(NamedTuple):
    """A cell on a colour such as "#ffe2a8"."""

    text: str
    colour: str


Cell = Union[str, float, None, Filled]


def store_workbook(file: Path, sheets: Mapping[str, Sequence[Sequence[Cell]]]) -> None:
    """By title. Each begins with its header. Numbers are shown to a tenth."""
    colours = sorted(
        {cell.colour for rows in sheets.values() for row in rows for cell in row if isinstance(cell, Filled)}
    )
    parts = {f"worksheets/sheet{number}.xml": _sheet(rows, colours) for number, rows in enumerate(sheets.values(), 1)}
    kinds = {**dict.fromkeys(parts, "worksheet"), "styles.xml": "styles"}
    listed = "".join(
        f'<sheet name="{_safe(re.sub(r"[][:*?/]", " ", title)[:31])}" sheetId="{number}" r:id="rId{number}"/>'
        for number, title in enumerate(sheets, 1)
    )
    parts["styles.xml"] = _styles(colours)
    parts["workbook.xml"] = f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONS}"><sheets>{listed}</sheets></workbook>'
    parts["_rels/workbook.xml.rels"] = _relations(kinds)
    types = "".join(
        f'<Override PartName="/xl/{name}" ContentType="{_TYPE}.{kind}+xml"/>'
        for name, kind in {**kinds, "workbook.xml": "sheet.main"}.items()
    )
    relations = '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    whole = {
        "[Content_Types].xml": f'<Types xmlns="{_BASE}/package/2006/content-types">{relations}{types}</Types>',
        "_rels/.rels": _relations({"xl/workbook.xml": "officeDocument"}),
        **{f"xl/{name}": text for name, text in parts.items()},
    }
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in whole.items():
            archive.writestr(name, '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' + text)


def _safe(text: str) -> str:
    return escape(_NOT_IN_XML.sub("", text)[:_MOST_LETTERS])


def _relations(kinds: Mapping[str, str]) -> str:
    entries = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for number, (target, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_BASE}/package/2006/relationships">{entries}</Relationships>'


def _sheet(rows: Sequence[Sequence[Cell]], colours: list[str]) -> str:
    lines, widths = [], dict[int, int]()
    for number, row in enumerate(rows[:_MOST_ROWS], 1):
        cells = []
        for column, cell in enumerate(row):
            place = f"{chr(ord('A') + column)}{number}"
            if isinstance(cell, (str, Filled)):
                text, style = (
                    (cell, _HEADER if number == 1 else _PLAIN)
                    if isinstance(cell, str)
                    else (cell.text, 3 + colours.index(cell.colour))
                )
                widths[column] = max(widths.get(column, 8), min(len(text) + 2, _WIDEST))
                cells.append(
                    f'<c r="{place}" s="{style}" t="inlineStr"><is><t xml:space="preserve">{_safe(text)}</t></is></c>'
                )
            elif cell is not None:
                cells.append(f'<c r="{place}" s="{_NUMBER}"><v>{round(cell, 2)}</v></c>')
        lines.append(f'<row r="{number}">{"".join(cells)}</row>')
    pane = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
    columns = "".join(
        f'<col min="{column + 1}" max="{column + 1}" width="{width}" customWidth="1"/>'
        for column, width in sorted(widths.items())
    )
    return (
        f'<worksheet xmlns="{_MAIN}"><sheetViews><sheetView workbookViewId="0">{pane}</sheetView></sheetViews>'
        f"<cols>{columns}</cols><sheetData>{''.join(lines)}</sheetData></worksheet>"
    )


def _styles(colours: Sequence[str]) -> str:
    """Plain, header and number, and then one for each colour. The first two fills are Excel's own."""
    font = '<sz val="11"/><name val="Calibri"/>'
    fills = ['patternType="none">', 'patternType="gray125">']
    fills += [f'patternType="solid"><fgColor rgb="FF{colour[1:].upper()}"/>' for colour in colours]
    formats = [(0, 0, 0), (0, 1, 0), (164, 0, 0), *((0, 0, 2 + number) for number in range(len(colours)))]
    top = '<alignment vertical="top" wrapText="1"/>'
    return (
        f'<styleSheet xmlns="{_MAIN}"><numFmts><numFmt numFmtId="164" formatCode="0.0"/></numFmts>'
        f"<fonts><font>{font}</font><font><b/>{font}</font></fonts><fills>"
        + "".join(f"<fill><patternFill {fill}</patternFill></fill>" for fill in fills)
        + '</fills><borders><border/></borders><cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'
        + "</cellStyleXfs><cellXfs>"
        + "".join(
            f'<xf numFmtId="{number}" fontId="{weight}" fillId="{fill}" borderId="0" xfId="0" applyNumberFormat="1" '
            f'applyFont="1" applyFill="1" applyAlignment="1">{top}</xf>'
            for number, weight, fill in formats
        )
        + '</cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )
