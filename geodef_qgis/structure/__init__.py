"""What engineers ask of the displacements: pairs, profiles, strain and surfaces."""
