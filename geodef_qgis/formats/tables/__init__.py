"""Tables of points and observations: from text files, layers and data frames."""
