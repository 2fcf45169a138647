"""The release, as metadata.txt and pyproject.toml give it too."""

VERSION = "1.0.0"
