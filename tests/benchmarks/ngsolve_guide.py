"""Ψ of the guide's parapet by NGSolve, for tests/test_guide.py. Run it as ngsolve_details.py."""

from ngsolve_details import CONCRETE, PIR, UP, U, box, level, under, upright
from ngsolve_model import Section

BLOCK = 0.84 * 0.28 + 0.16 * 0.93  # with its joints
WALL = [(0.52, 0, 10), (BLOCK, 10, 150), (0.032, 150, 310), (1.5, 310, 320)]
ROOF = [(CONCRETE, 0, 180), (PIR, 180, 320), (0.23, 320, 328)]

drawing = [*under(UP), *upright(WALL, -1500, 0), *upright(WALL[1:], 0, 728)]
drawing += [*level(ROOF, -1500, 10), box(CONCRETE, 10, 150, 0, 180)]
flanks = U(WALL) * 1.828 + U(ROOF, 0.1) * 1.82
for name, pieces in {"node": [], "break": [box(0.05, 10, 150, 180, 330)]}.items():
    print(name, f"{Section([*drawing, *pieces]).L() - flanks:.4f}")
