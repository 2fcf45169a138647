"""Tests that allow for unknown systematic errors (Neumann and Kutterer 2007)."""
