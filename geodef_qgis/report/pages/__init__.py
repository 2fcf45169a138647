"""Layers as HTML pages."""
