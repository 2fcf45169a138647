"""A job from month to month: its file, its campaigns, its decisions, and what is new."""
