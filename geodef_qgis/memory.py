"""Whether a job fits into this computer."""

from __future__ import annotations

import os
from pathlib import Path

from .errors import InputError
from .language import tr


def require_memory(place: str, order: int, matrices: float) -> None:
    """Refuse, before any work, a job whose dense matrices cannot fit."""
    needed, present = 8.0 * matrices * order**2, _memory()
    if present is not None and needed > 0.9 * present:
        raise InputError(
            tr(
                "{place}: the full covariance of {order} coordinates needs about {needed:.1f} GB of memory, and this "
                "computer has {present:.1f} GB. Split the network, or use a computer with more memory.",
                place=place,
                order=order,
                needed=needed / 1e9,
                present=present / 1e9,
            )
        )


def _memory() -> float | None:
    """Bytes of physical memory, or the limit of the container if that is lower."""
    if os.name == "nt":
        import ctypes

        kilobytes = ctypes.c_ulonglong()
        known = vars(ctypes)["windll"].kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        return 1024.0 * kilobytes.value if known else None
    present = float(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    try:
        return min(present, float(Path("/sys/fs/cgroup/memory.max").read_text()))
    except (OSError, ValueError):
        return present
