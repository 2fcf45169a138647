"""The files of field instruments."""
