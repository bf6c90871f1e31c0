"""The safety net: a saved workbook carries its own answer key."""
