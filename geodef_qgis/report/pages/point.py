"""One point of a result, in the simple HTML that a Qt widget shows."""

from __future__ import annotations

from html import escape
from typing import Any

from ...common.language import tr
from ..movements import in_plain_words
from ..palette import VERMILION
from ..summary import Summary
from ..words import field_title, value_word
from .html import format_value


def point_page(row: dict[str, Any], summary: Summary | None, pictures: str) -> str:
    """`row` has the fields of the layer of points, and `pictures` is HTML."""
    parts = [f"<h3>{escape(str(row['id']))}: {escape(value_word(row['status']))}</h3>"]
    if row["status"] in ("displaced", "explainable") or row.get("alert"):
        parts.append(f"<p><b>{escape(in_plain_words(row))}</b></p>")
    for doubt in summary.doubts if summary else ():
        parts.append(f'<p style="color:{VERMILION}">{escape(tr("Doubt: {text}", text=doubt))}</p>')
    cells = (
        f"<tr><td>{escape(field_title(name))}&nbsp;&nbsp;</td><td>{escape(format_value(name, value))}</td></tr>"
        for name, value in row.items()
        if name
        not in (
            "fid",
            "id",
            "status",
            "doubts",
            "rate",
            "rate_unit",
            "corr_en",
            "site",
            "method",
            "date_from",
            "date_to",
        )
        and value not in (None, "")
    )
    return "".join([*parts, pictures, "<table>", *cells, f"</table><p>{escape(summary.byline) if summary else ''}</p>"])
