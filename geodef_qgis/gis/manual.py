"""The manual for the Help button. It ships as Markdown, which a browser would show raw."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtGui import QTextDocument

_DOCS = Path(__file__).resolve().parents[2] / "docs"
_STYLE = (
    '<meta charset="utf-8"><style>html{max-width:60em;margin:2em auto}img{max-width:100%}td{padding:.2em .6em}</style>'
)


@cache
def _folder() -> Path:
    folder = Path(QgsProcessingUtils.tempFolder()) / "geodef-manual"
    folder.mkdir(parents=True, exist_ok=True)
    for page in _DOCS.glob("*.md"):
        document = QTextDocument()
        document.setMarkdown(re.sub(r"(\]\(\w+)\.md", r"\1.html", page.read_text(encoding="utf-8")))
        html = document.toHtml().replace("<head>", "<head>" + _STYLE, 1)
        html = html.replace('src="pictures/', f'src="{_DOCS.as_uri()}/pictures/')
        (folder / f"{page.stem}.html").write_text(html, encoding="utf-8")
    return folder


def manual_page(name: str) -> str:
    """Its URL. QGIS asks for it whenever a dialog opens, so a full disk must not stop that."""
    try:
        return (_folder() / f"{name}.html").as_uri()
    except OSError:
        return (_DOCS / f"{name}.md").as_uri()
