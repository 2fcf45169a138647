"""Users' own pictures, such as a firm's logo."""

from __future__ import annotations

import base64


def picture_type(content: bytes) -> str:
    """Its media type, or empty if it is no picture that both a browser and QGIS show."""
    if content.startswith(b"\x89PNG"):
        return "image/png"
    if content.startswith(b"\xff\xd8\xff"):
        return "image/jpeg"
    return "image/svg+xml" if b"<svg" in content[:2000] else ""


def data_address(content: bytes) -> str:
    """For an img element, in which a drawing can neither run a script nor fetch anything."""
    return f"data:{picture_type(content)};base64,{base64.b64encode(content).decode()}"
