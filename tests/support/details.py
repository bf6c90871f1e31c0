"""One or more calls of every parametric detail: in masonry, and in timber frame."""

WALL = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
SLAB, ROOF, FLOOR = [[0.2, 2]], [[0.2, 2], [0.12, 0.03]], [[0.1, 0.03], [0.15, 2]]
FRAME = (1.6, 0.07, 0.11)

_HEADER = ["material", "d", "lambda", "fraction", "lambda_2", "A_v"]


def table(*rows):
    return [_HEADER, *([*row, *[None] * (len(_HEADER) - len(row))] for row in rows)]


CAVITY_WALL = table(
    ["plaster", 0.01, 0.52],
    ["block", 0.14, 0.28],
    ["PIR", 0.12, 0.022],
    ["facing brick", 0.09, 1.1],
)
GROUND_FLOOR = table(["screed", 0.07, 1.3], ["PIR", 0.1, 0.025], ["concrete slab", 0.15, 1.7])
UPPER_FLOOR = table(["screed", 0.07, 1.3], ["concrete slab", 0.18, 1.7])
FLAT_ROOF = table(["concrete slab", 0.18, 1.7], ["PIR", 0.16, 0.022])
SOFFIT = table(["screed", 0.07, 1.3], ["concrete slab", 0.18, 1.7], ["PIR", 0.12, 0.022])
PARTY_WALL = table(["block", 0.14, 0.5], ["wool", 0.04, 0.035], ["block", 0.14, 0.5])
TIMBER_WALL = table(
    ["OSB", 0.015, 0.13], ["wool", 0.185, 0.035, 0.1, 0.13], ["wood fibre", 0.02, 0.05]
)
JOISTS = table(["OSB", 0.02, 0.13], ["wool", 0.22, 0.04, 0.1, 0.13], ["board", 0.01, 0.25])
RAFTERS = table(["board", 0.01, 0.25], ["wool", 0.22, 0.035, 0.1, 0.13], ["wood fibre", 0.02, 0.05])
TIMBER_ROOF = table(["wool", 0.2, 0.04, 0.1, 0.13], ["OSB", 0.02, 0.13], ["PIR", 0.1, 0.022])
BLOCK = {"d_break": 0.15, "lambda_break": 0.1}
SAWN = {"b_timber": 0.04}

# A name, the function, its arguments and its options.
CASES = {
    "corner": ("psi_corner", (CAVITY_WALL,), {}),
    "inside-corner": ("psi_inside_corner", (CAVITY_WALL,), {}),
    "party-wall": ("psi_party_wall", (CAVITY_WALL, PARTY_WALL, 0.04), {}),
    "floor-edge": ("psi_floor_edge", (CAVITY_WALL, UPPER_FLOOR, 0.19), {}),
    "balcony": ("psi_balcony", (CAVITY_WALL, UPPER_FLOOR, 1.2, 0.12, 0.12), {}),
    "exposed-floor": ("psi_exposed_floor", (CAVITY_WALL, SOFFIT), {}),
    "masonry-support": ("psi_masonry_support", (CAVITY_WALL, 0.01, 0.15, 50, 0.02, 0.2), {}),
    "parapet": ("psi_parapet", (CAVITY_WALL, FLAT_ROOF, 0.3), BLOCK),
    "roof-edge": ("psi_overhang", (CAVITY_WALL, FLAT_ROOF, 0), {}),
    "overhang": ("psi_overhang", (CAVITY_WALL, FLAT_ROOF, 0.8, 0.12, 0.12), {}),
    "roof-wall": ("psi_roof_wall", (CAVITY_WALL, FLAT_ROOF), BLOCK),
    "eaves": ("psi_eaves", (CAVITY_WALL, RAFTERS, 45), {"plates": 1, "b_timber": 0.06}),
    "attic-eaves": ("psi_attic_eaves", (CAVITY_WALL, FLAT_ROOF, 45, 0.1, 1, 0.06), {}),
    "verge": ("psi_verge", (CAVITY_WALL, RAFTERS, 0.05), BLOCK | SAWN | {"joists": 1}),
    "ridge": ("psi_ridge", (RAFTERS, 45, 1, 0.04), {}),
    "party-roof": ("psi_party_roof", (RAFTERS, PARTY_WALL, 0.05), SAWN | {"joists": 1}),
    "ground-floor": (
        "psi_ground_floor",
        (CAVITY_WALL, GROUND_FLOOR, 0.6),
        BLOCK | {"slab": "under leaf", "ground": 0.15, "below": 0.3},
    ),
    "ground-floor-raft": (
        "psi_ground_floor",
        (CAVITY_WALL, GROUND_FLOOR, 0.6),
        {"slab": "under wall"},
    ),
    "crawl-space": ("psi_crawl_space", (CAVITY_WALL, GROUND_FLOOR, 0.6), BLOCK | {"below": 0.2}),
    "threshold": (
        "psi_threshold",
        (CAVITY_WALL, GROUND_FLOOR, *FRAME, 0.09, 0.02, 0.05, 0.035),
        {"slab": "under leaf", "depth": 0.6},
    ),
    "jamb": ("psi_jamb", (CAVITY_WALL, *FRAME, 0.09, 0.03, 0.01, 0.52), {}),
    "lintel": ("psi_lintel", (CAVITY_WALL, *FRAME, 0.09, 0.03), {"d_angle": 0.008}),
    "sill": ("psi_sill", (CAVITY_WALL, *FRAME, 0.1, 0.02), {}),
    "bracket": ("chi_bracket", (WALL[:2], 0.1, 0.1, 0.005), {}),
    "column": ("chi_column", (SOFFIT, 0.3), {}),
    "timber-corner": ("psi_corner", (TIMBER_WALL, 4), SAWN),
    "timber-inside-corner": ("psi_inside_corner", (TIMBER_WALL, 3), SAWN),
    "timber-party-wall": ("psi_party_wall", (TIMBER_WALL, PARTY_WALL, 0, 1), SAWN),
    "timber-floor-edge": ("psi_floor_edge", (TIMBER_WALL, JOISTS, None, 2, 1), SAWN),
    "timber-parapet": (
        "psi_parapet",
        (TIMBER_WALL, TIMBER_ROOF, 0.3),
        SAWN | {"plates": 2, "joists": 1},
    ),
    "timber-roof-wall": (
        "psi_roof_wall",
        (TIMBER_WALL, TIMBER_ROOF),
        SAWN | {"plates": 2, "joists": 1},
    ),
    "timber-eaves": ("psi_eaves", (TIMBER_WALL, RAFTERS, 45), SAWN | {"plates": 2}),
    "timber-attic-eaves": ("psi_attic_eaves", (TIMBER_WALL, RAFTERS, 45, 0.12, 2), SAWN),
    "timber-verge": ("psi_verge", (TIMBER_WALL, RAFTERS), SAWN | {"plates": 2, "joists": 1}),
    "timber-ground-floor": (
        "psi_ground_floor",
        (TIMBER_WALL, GROUND_FLOOR, 0.6),
        BLOCK | SAWN | {"slab": "under leaf", "plates": 2},
    ),
    "timber-crawl-space": (
        "psi_crawl_space",
        (TIMBER_WALL, JOISTS, 0.6),
        SAWN | {"plates": 1, "joists": 1},
    ),
    "timber-jamb": ("psi_jamb", (TIMBER_WALL, *FRAME, 0.05), SAWN | {"studs": 2}),
    "timber-lintel": ("psi_lintel", (TIMBER_WALL, *FRAME, 0.05), {"h_lintel": 0.18}),
    "timber-sill": (
        "psi_sill",
        (TIMBER_WALL, *FRAME, 0.05, 0.01),
        SAWN | {"d_sill": 0.03, "plates": 2},
    ),
}
