"""Results as plain layers."""
