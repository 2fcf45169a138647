"""The engine, and in `gis` its bridge to QGIS."""
