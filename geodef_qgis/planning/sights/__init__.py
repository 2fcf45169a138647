"""Which further sights make a required movement detectable at every point."""
