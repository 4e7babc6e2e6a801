"""Laws, regimes, fluids, profiles and fits: SI floats and arrays, no I/O, no text."""
