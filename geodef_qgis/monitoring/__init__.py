"""Many epochs: one stable base, each point's motion, and alerts."""
