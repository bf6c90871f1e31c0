"""The file format: an .xlsx archive read into a `Workbook`, and patched with new values."""
