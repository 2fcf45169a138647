"""Where the public data sets are. They are not part of the repository; docs/validation.md names their sources."""

import os
from pathlib import Path

DATA = Path(os.environ.get("GEODEF_DATA", Path(__file__).resolve().parents[2] / "shared" / "data"))
GAMA_NAMES = sorted(file.name for file in (DATA / "gama").glob("*.gkf")) or ["none"]
