"""The bridge to QGIS: the plugin class, layers and styles."""
