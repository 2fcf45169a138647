"""Points, observations, units, frames and reductions: plain data."""
