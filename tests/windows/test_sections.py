import pytest
from pytest import approx

import drtcalc as drt
from drtcalc import DRTError


def test_formula_C1():
    assert drt.Uf_from_L2D(0.346, 1.031, 0.19, 0.11) == approx((0.346 - 0.19589) / 0.11)
    assert drt.Uf_from_L2D(0.181, 0, 0, 0.177) == approx(0.181 / 0.177)  # a shutter box: no panel


def test_formula_C2_gives_the_bcca_example():
    assert drt.psi_g_from_L2D(0.6216, 2.18, 0.131, 1.4, 0.19) == approx(0.070, abs=0.0005)


@pytest.mark.parametrize(
    ("name", "args", "says"),
    [
        ("Uf_from_L2D", (6.92, 1.031, 0.19, 0.11), "temperature difference"),
        ("Uf_from_L2D", (0.346, 1.031, 190, 110), "mm or cm"),
        ("Uf_from_L2D", (0.15, 1.031, 0.19, 0.11), "no frame has"),
        ("Uf_from_L2D", (0.346, 0, 0.19, 0.11), "too low"),
        ("psi_g_from_L2D", (0.3, 2.18, 0.131, 1.4, 0.19), "no frame has"),
    ],
)
def test_refusals(name, args, says):
    with pytest.raises(DRTError, match=says):
        getattr(drt, name)(*args)


def test_no_glazing_edge_loses_more_than_half_a_watt():
    assert drt.psi_g_from_L2D(0.89, 2, 0.1, 1, 0.2) == approx(0.49)
    with pytest.raises(DRTError, match="no frame has"):
        drt.psi_g_from_L2D(0.91, 2, 0.1, 1, 0.2)
