"""ISO 10077-2:2012 annex D: each L_2D within 3 % of the standard's."""

import pytest

from drtcalc.bridges.frames import procedure, solver
from drtcalc.bridges.frames.cavities import Cavity
from drtcalc.bridges.frames.section import with_drawn_cavities
from drtcalc.bridges.solver import refinement
from support.frames import annex_D, as_given, drawing, turned


@pytest.mark.parametrize("number", range(1, 11))
def test_with_the_given_cavities_and_boundaries(shared, number):
    case = annex_D(shared, number)
    solution = refinement.solve(with_drawn_cavities(as_given(case)), solver=solver.solve)
    assert solution.fine.coupling == pytest.approx(case["expected"]["L2D_W_mK"], rel=0.03)


@pytest.mark.parametrize("number", range(1, 11))
def test_from_the_solids_alone(shared, number):
    case = annex_D(shared, number)
    _, solution = procedure.solve(*drawing(case, number))
    assert solution.fine.coupling == pytest.approx(case["expected"]["L2D_W_mK"], rel=0.03)

    def slightly_ventilated(model):
        return sorted(f.area for f in model.fills if isinstance(f, Cavity) and f.ventilated)

    given = slightly_ventilated(with_drawn_cavities(as_given(case)))
    assert slightly_ventilated(solution.model) == pytest.approx(given, rel=1e-3)


@pytest.mark.parametrize("number", [1, 5, 10])
def test_turned_by_30_degrees(shared, number):
    model, settings = drawing(annex_D(shared, number), number)
    upright = procedure.conductance(model, settings)
    assert procedure.conductance(turned(model, 30), settings) == pytest.approx(upright, rel=0.002)


@pytest.mark.parametrize("number", [1, 2, 3, 4, 6, 7])
def test_U_f_with_measured_widths(shared, number):
    case = annex_D(shared, number)
    expected = case["expected"]
    allowed = 0.03 * expected["L2D_W_mK"] / (case["projected_width_mm"] / 1000)
    U_f = procedure.U_f(*drawing(case, number))
    assert U_f == pytest.approx(expected["Uf_W_m2K_derived_from_L2D"], abs=allowed)
    widths = procedure.section(*drawing(case, number)).widths
    assert widths.frame_mm == case["projected_width_mm"]


def test_psi_g(shared):
    case = annex_D(shared, 10)
    psi = procedure.psi_g(*drawing(case, 10), U_f=case["Uf_W_m2K"])
    allowed = 0.03 * case["expected"]["L2D_W_mK"]
    assert psi == pytest.approx(case["expected"]["psi_g_W_mK_derived_from_L2D"], abs=allowed)
