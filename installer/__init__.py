"""Builds drtcalc-setup.exe on Linux: `python -m installer --help`."""
