"""What users call: turns paths, data frames and options into the plain data that the computing folders take."""
