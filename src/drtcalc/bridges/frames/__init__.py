"""Window and door frames by ISO 10077-2."""
