"""Files and tables, turned into networks and epochs."""
