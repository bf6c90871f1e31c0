"""What the engine leaves to Python: array results, and what it would get wrong."""
