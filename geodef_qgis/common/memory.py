"""Whether a job fits into this computer."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from pathlib import Path

from .errors import InputError
from .language import tr


def require_memory(place: str, order: int, matrices: float) -> None:
    """Refuse, before any work, a job whose dense matrices cannot fit."""
    require_bytes(place, tr("the full covariance of {order} coordinates", order=order), 8.0 * matrices * order**2)


def require_bytes(place: str, job: str, needed: float) -> None:
    if (present := _memory()) is not None and needed > 0.9 * present:
        raise InputError(
            tr(
                "{place}: {job} needs about {needed:.1f} GB of memory, and this computer has {present:.1f} GB. Split "
                "the network, or use a computer with more memory.",
                place=place,
                job=job,
                needed=needed / 1e9,
                present=present / 1e9,
            )
        )


def _memory() -> float | None:
    """Bytes of physical memory, or the limit of the process or its container if that is lower."""
    if sys.platform == "win32":
        import ctypes

        kilobytes = ctypes.c_ulonglong()
        known = ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        return 1024.0 * kilobytes.value if known else None
    import resource

    limits = [float(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))]
    address_space = resource.getrlimit(resource.RLIMIT_AS)[0]
    if address_space != resource.RLIM_INFINITY:
        limits.append(float(address_space))
    for file in ("memory.max", "memory/memory.limit_in_bytes"):
        with suppress(OSError, ValueError):
            limits.append(float(Path("/sys/fs/cgroup", file).read_text()))
    return min(limits)
