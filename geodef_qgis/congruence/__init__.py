"""The comparison of two epochs: one shared model, and one file a method."""
