"""Every detail against an independent model of it, and against published values."""

import json
from pathlib import Path

import pytest

import drtcalc
from drtcalc.bridges.functions.kinds import DETAILS
from support.details import CASES

# Ψ or χ, and τ, from tests/benchmarks/ngsolve_details.py with NGSolve 6.2.
NGSOLVE = json.loads(Path(__file__).with_name("ngsolve.json").read_text(encoding="utf-8"))
HEAVY = ("column", "timber-ground-floor", "timber-crawl-space")
# Rafters under a slope get a coarse mesh, which is this close only after extrapolation.
CLOSER = dict.fromkeys(("bracket", "eaves", "ridge", "timber-eaves", "timber-attic-eaves"), 0.0005)


def test_no_detail_is_left_out():
    assert {name for name, *_ in CASES.values()} == set(DETAILS)
    assert CASES.keys() == NGSOLVE.keys()


@pytest.mark.parametrize(
    "case", [pytest.param(case, marks=[pytest.mark.slow] * (case in HEAVY)) for case in CASES]
)
def test_against_ngsolve(case):
    (name, args, options), (value, tau) = CASES[case], NGSOLVE[case]
    tolerance = CLOSER.get(case, 0.002)
    assert getattr(drtcalc, name)(*args, **options) == pytest.approx(value, abs=tolerance)
    assert drtcalc.tau_detail(name, *args, **options) == pytest.approx(tau, abs=0.003)


PLASTER, BOARD, SLAB = [0.015, 0.8], [0.0125, 0.25], [0.2, 2.3]
BRICK, CONCRETE = [0.175, 0.44], [0.18, 2.3]
ON_BRICK, ON_CONCRETE = [PLASTER, BRICK, [0.1765, 0.04]], [PLASTER, CONCRETE, [0.1893, 0.04]]
IN_BRICK, IN_CONCRETE = [BOARD, [0.1753, 0.04], BRICK], [BOARD, [0.1881, 0.04], CONCRETE]
ROOF = [SLAB, [0.1897, 0.04]]


@pytest.mark.parametrize(
    ("name", "args", "published"),
    [
        pytest.param("psi_balcony", (ON_BRICK, [SLAB], 1.5), 0.75, id="1.1-A1 brick"),
        pytest.param("psi_balcony", (ON_CONCRETE, [SLAB], 1.5), 0.92, id="1.1-A1 concrete"),
        pytest.param("psi_overhang", (ON_BRICK, ROOF, 0), -0.06, id="3.1-A1"),
        pytest.param("psi_overhang", (ON_BRICK, ROOF, 1), 0.51, id="1.2-A1"),
        pytest.param(
            "psi_parapet", (ON_CONCRETE, ROOF, 0.61, 0, None, 0.04, 0.04), 0.26, id="1.3-A5"
        ),
        pytest.param("psi_parapet", (ON_BRICK, ROOF, 0.61, 0, None, 0.04, 0.04), 0.04, id="1.3-A6"),
        pytest.param("psi_party_wall", (IN_BRICK, [[0.125, 0.44]]), 0.13, id="2.3-I1 brick"),
        pytest.param("psi_party_wall", (IN_CONCRETE, [[0.125, 0.44]]), 0.17, id="2.3-I1 concrete"),
    ],
)
def test_against_the_swiss_catalogue(name, args, published):
    """Wärmebrückenkatalog, Bundesamt für Energie, 2002. Some thicknesses had to be assumed.

    It has R_si = 0.13 on ceilings too, and U = 0.20 for every flank.
    """
    regions, fills = drtcalc.detail_regions(name, *args), drtcalc.detail_fills(name, *args)
    fills = [[*row[:3], 0.13] if row[2] == 20 else row for row in fills]
    flanks = [[0.2, row[2]] for row in drtcalc.detail_flanks(name, *args)[1:]]
    assert drtcalc.psi_bridge(regions, fills, flanks) == pytest.approx(published, abs=0.04)
