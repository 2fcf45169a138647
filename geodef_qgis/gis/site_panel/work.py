"""One piece of work in the background, with its progress and its cancel button in QGIS's status bar."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from typing import Any

from qgis.core import QgsTask

from ...common.errors import CancelledError, InputError
from ...common.language import tr
from ...common.progress import Progress, cancelled_by


class Work(QgsTask):
    """`job` runs on another thread. `done` gets its result and a complaint, on the main one."""

    def __init__(self, title: str, job: Callable[[Progress], Any], done: Callable[[Any, str], None]) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel)
        self.job, self.done, self.result, self.complaint = job, done, None, tr("Cancelled.")

    def _report(self, share: float) -> bool:
        self.setProgress(100 * share)
        return self.isCanceled()

    def run(self) -> bool:
        try:
            with cancelled_by(Progress(lambda _: self.isCanceled())):
                self.result, self.complaint = self.job(Progress(self._report)), ""
        except CancelledError:
            pass
        except (InputError, ImportError) as error:
            self.complaint = str(error)
        except Exception:  # QGIS would drop it unseen
            self.complaint = traceback.format_exc()
        return True

    def finished(self, result: bool) -> None:
        self.done(self.result, self.complaint)
