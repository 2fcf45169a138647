"""The exceptions that GeoDef raises on purpose."""

from __future__ import annotations


class InputError(ValueError):
    """The data or a setting cannot be used. The message names the place, the cause and the remedy."""


class NoCongruentGroupError(InputError):
    """No group of points kept its shape, so there is nothing to measure displacements against."""


class CancelledError(Exception):
    """The progress callback asked to stop."""
