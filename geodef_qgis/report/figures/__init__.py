"""Maps and plots in SVG."""
