"""Results of adjustments: coordinates, those of Gama, and the epoch file."""
