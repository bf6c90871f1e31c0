"""A workbook's formulas, rewritten so that the engine calculates them as Excel does."""
