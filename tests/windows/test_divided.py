import pytest
from hypothesis import given
from hypothesis import strategies as st

import drtcalc as drt
from drtcalc import DRTError


@given(st.floats(1.5, 4), st.floats(1.5, 3), st.integers(0, 4), st.integers(0, 3))
def test_a_divided_window_is_the_sum_of_its_panes(width, height, mullions, transoms):
    b = (width - 0.2 - 0.12 * mullions) / (mullions + 1)
    h = (height - 0.2 - 0.12 * transoms) / (transoms + 1)
    panes, A = (mullions + 1) * (transoms + 1), width * height
    H = panes * (b * h * 1.1 + 2 * (b + h) * 0.06) + (A - panes * b * h) * 1.6
    U = drt.Uw_divided(width, height, 0.1, 1.1, 1.6, 0.06, mullions, transoms, 0.12)
    assert U == pytest.approx(H / A)


@pytest.mark.parametrize(("bars", "words"), [((1, 0), "bar_width"), ((9, 0, 0.12), "no glass")])
def test_mullions_need_a_width_and_room(bars, words):
    with pytest.raises(DRTError, match=words):
        drt.Uw_divided(1.2, 1.4, 0.1, 1.1, 1.6, 0.06, *bars)


def test_a_module_has_every_term_of_equation_30():
    U = drt.Ucw_module(3, 1.1, 0.5, 2.2, 5, 0.11, 1, 0.4, 4, 0.14, 0.3, 1.5, 3, 0.06, 3.5, 0.05)
    assert U == pytest.approx((3.3 + 1.1 + 0.55 + 0.4 + 0.56 + 0.45 + 0.18 + 0.175) / 4.8)


@pytest.mark.parametrize("half", [{"l_mg": 8}, {"psi_mg": 0.11}, {"A_p": 1}, {"A_f": 0.3}])
def test_half_of_a_pair_is_refused(half):
    with pytest.raises(DRTError, match="is given, so"):
        drt.Ucw_module(3.6, 1.1, 0.4, 2.4, **half)


def test_glazing_without_its_edge_raises_a_doubt_that_0_answers():
    assert "edge of the glazing" in drt.DRT_doubts("Ucw_module", 3.6, 1.1, 0.4, 2.4)
    assert drt.DRT_doubts("Ucw_module", 3.6, 5.7, 0.4, 2.4, 0, 0) == ""
