"""A model from what the user drew: the tables of a sheet, a TOML file or a DXF drawing."""
