"""The arrays in which shapes and grids are kept."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]

ADIABATIC = -1  # in place of the index of a fill
