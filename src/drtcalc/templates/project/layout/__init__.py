"""The two shapes of a sheet of inputs: a table of rows, and blocks of layers."""
