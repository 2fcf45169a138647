"""The input files of other adjustment programs: STAR*NET and DynAdjust."""
