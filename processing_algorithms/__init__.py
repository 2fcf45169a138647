"""The Processing provider and its algorithms. They import the engine only to run, so that QGIS starts quickly."""
