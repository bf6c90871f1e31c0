"""Copies for someone without the add-in: making them, marking them and knowing them again."""
