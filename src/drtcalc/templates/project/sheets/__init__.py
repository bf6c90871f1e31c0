"""One module for each sheet: its columns, its formulas and its rules."""
