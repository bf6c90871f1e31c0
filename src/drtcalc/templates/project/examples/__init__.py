"""Projects that are filled in."""
