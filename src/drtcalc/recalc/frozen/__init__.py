"""Copies for someone without the add-in."""
