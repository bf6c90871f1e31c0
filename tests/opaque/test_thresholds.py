"""Each coefficient and threshold from both sides. Expected values are written out from the DRT."""

import math

import pytest
from pytest import approx

import drtcalc as drt
from drtcalc import DRTError

BLOCK = {"material": "block", "d": 0.14, "lambda": 0.35}  # R = 0.4
WOOL = {"material": "wool", "d": 0.12, "lambda": 0.03}  # R = 4
AIR = {"material": "air", "d": 0.03}
TIES = {"fasteners": "wall ties"}
TIE_LOSS = 0.8 * 50 * 1.3e-5 * 5 / 0.12  # Eq. 12 without (R_1 / R_T,h)²


@pytest.mark.parametrize(
    ("finish", "fx", "divisor", "step"),
    [
        ("straight", 0.04, 1.023, 0.055),
        ("rebated", 0.03, 1.023, 0.045),
        ("green", 0.02, 1.069, 0.025),
    ],
)
def test_equation_13_just_below_and_above_a_step_of_its_rounding(finish, fx, divisor, step):
    R_T = 4 / divisor * math.sqrt(2 * fx / step)
    assert drt.dU_inverted(4, R_T * 1.0001, finish) == approx(step - 0.005)
    assert drt.dU_inverted(4, R_T * 0.9999, finish) == approx(step + 0.005)


def test_equation_12_at_its_bounds():
    assert drt.dU_fasteners(0.12, 0.03, 4, lambda_f=1) == approx(TIE_LOSS / 50)
    assert drt.dU_fasteners(0.12, 0.03, 4, lambda_f=0.999) == 0
    with pytest.raises(DRTError, match="longer than"):
        drt.dU_fasteners(0.12, 0.03, 5, d_1=0.121)
    with pytest.raises(DRTError, match="less than"):
        drt.dU_fasteners(0.12, 0.03, 3.99)


@pytest.mark.parametrize("swapped", [False, True])
def test_equation_12_takes_R_T_without_bridges_and_equation_13_with_them(swapped):
    studs = WOOL | {"fraction": 0.4, "lambda_2": 0.12}  # R_2 = 1
    if swapped:
        studs = WOOL | {"lambda": 0.12, "fraction": 0.6, "lambda_2": 0.03}
    R_T = (1 / (0.6 / 4.57 + 0.4 / 1.57) + 0.57 + 1 / (0.6 / 4 + 0.4 / 1)) / 2
    assert drt.U_layers([BLOCK, studs | TIES]) == approx(1 / R_T + TIE_LOSS * (4 / 4.57) ** 2)
    d = drt.d_required([BLOCK, studs], 0.03, 0.2, like="wool")
    assert drt.U_layers([BLOCK, studs | {"d": 0.12 + d}]) == approx(0.2)

    XPS = {"d": 0.12, "lambda": 0.03, "correction": "inverted straight"}
    R_T = (1 / (0.6 / 8.14 + 0.4 / 5.14) + 4.14 + 1 / (0.6 / 4 + 0.4 / 1)) / 2
    # 0.08 × (3.910 / 6.28)² = 0.031; with R_T,h = 8.14 it would be 0.018
    assert drt.U_layers([studs, XPS], "up") == approx(1 / R_T + 0.03)
    with pytest.raises(DRTError, match="one and the same"):
        drt.U_layers([XPS, XPS | {"correction": "inverted green"}], "up")


def test_openings_of_exactly_500_and_1500():
    old_method = 0.13 + 0.4 + 0.09 + 0.15 + 0.04
    assert drt.RT_layers([BLOCK, AIR | {"A_v": 500}, WOOL]) == approx(old_method)
    assert drt.RT_layers([BLOCK, AIR | {"A_v": 501}, WOOL]) == approx(0.999 * 4.75 + 0.001 * 0.66)
    unknown = {"material": "rainscreen", "d": 0.02}
    assert drt.RT_layers([WOOL, AIR | {"A_v": 1501}, unknown]) == approx(4.26)
    with pytest.raises(DRTError, match="not a default"):  # it still takes part in Eq. 2
        drt.RT_layers([WOOL, AIR | {"A_v": 1500}, unknown])


def test_the_open_case_takes_the_Rsi_of_the_flow():
    assert drt.RT_layers([WOOL, AIR | {"A_v": 1000}, BLOCK], "up") == approx((4.7 + 4.2) / 2)
    vented = [WOOL, AIR | {"A_v": 2000}, {"material": "Rse", "R": 0.05}]
    assert drt.RT_layers(vented) == approx(4.26)


def test_the_old_method_caps_but_never_raises():
    slight = AIR | {"A_v": "slightly ventilated"}
    thin = {"material": "skin", "R": 0.08}
    assert drt.R_layers([WOOL, slight, thin]) == approx(4 + 0.09 + 0.08)
    assert drt.R_layers([WOOL, slight | {"emissivity_1": 0.05}, thin]) == approx(4 + 0.09 + 0.08)


@pytest.mark.parametrize(
    ("outer", "insulates"),
    [
        ({"d": 0.099, "lambda": 0.099}, True),
        ({"d": 0.101, "lambda": 0.101}, False),
        ({"R": 0.5}, True),
        ({"R": 0.49}, False),
    ],
)
def test_what_counts_as_insulation_outside_small_openings(outer, insulates):
    R = drt.R_layers([BLOCK, AIR | {"A_v": 300}, {"material": "x", **outer}])
    assert R == approx(0.4 + (0.09 + 0.15 if insulates else 0.18 + outer.get("R", 1)))


def bridged(R_2, plain):
    upper = 1 / (0.9 / (plain + 4) + 0.1 / (plain + R_2))
    return {"R": 4, "fraction": 0.1, "R_2": R_2}, upper / (plain + 1 / (0.9 / 4 + 0.1 / R_2))


def test_the_ratio_of_the_limits():
    (allowed, low), (barred, high) = bridged(0.145, 0.17), bridged(0.14, 0.17)
    assert 1.48 < low < 1.5 < high < 1.55
    assert drt.RT_layers([allowed]) > 0
    with pytest.raises(DRTError, match=r"above 1\.5"):
        drt.RT_layers([barred])
    # Under Eq. 2 both cases must be allowed; here the open one is not.
    assert bridged(0.14, 8.35)[1] < 1.5 < bridged(0.14, 0.26)[1]
    with pytest.raises(DRTError, match=r"above 1\.5"):
        drt.RT_layers([barred, AIR | {"A_v": 1000}, WOOL, WOOL])


def test_what_counts_as_metal():
    for metal in (WOOL | {"material_2": "stainless steel"}, {"R": 4, "R_2": 0.007}):
        with pytest.raises(DRTError, match="Metal"):
            drt.RT_layers([metal | {"fraction": 1e-5}])
    granite = WOOL | {"fraction": 1e-5, "lambda_2": 3.5}
    assert drt.RT_layers([granite]) == approx(4.17, rel=2e-3)


def test_annex_B_of_ISO_6946():
    h_r = 5.1 * 0.1
    assert drt.R_air_low_e(0.05, 0.1, 1, "up") == approx(1 / (1.95 + h_r))
    assert drt.R_air_low_e(0.1, 0.1, 1, "down") == approx(1 / (0.12 * 0.1**-0.44 + h_r))
    assert drt.R_layers([AIR | {"emissivity_1": 0.8}]) == approx(0.18)
    low_e = 1 / (1.25 + 5.1 / (1 / 0.79 + 1 / 0.9 - 1))
    assert drt.R_layers([AIR | {"emissivity_1": 0.79}]) == approx(low_e)
    ratio = 0.03 / 0.29
    void = 1 / (1.25 + 5.1 / (2 / 0.9 - 2 + 2 / (1 + math.hypot(1, ratio) - ratio)))
    assert drt.R_layers([AIR | {"width": 0.29}]) == approx(void)


def test_tapers():
    x = 9e-5  # Eq. 17 is the mean of 1 / (1 + x·t) with weight 2t
    integral = sum(2 * t / (1 + x * t) for t in ((i + 0.5) / 1000 for i in range(1000))) / 1000
    assert drt.U_tapered("thin apex", 1, x) == approx(integral, rel=1e-9)
    parts = [
        ["A", "shape", "R_0", "R_1", "count"],
        [10, "rectangle", 4, 0, 3],
        [10, "rectangle", 2, 0],
    ]
    assert drt.U_tapered_parts(parts) == approx((30 / 4 + 10 / 2) / 40)


def test_rows():
    studs = WOOL | {"fraction": 0.1, "lambda_2": 0.12, "count": 2}
    assert drt.RT_lower([studs]) == approx(0.17 + 1 / (0.9 / 8 + 0.1 / 2))
    timber = WOOL | {"fraction": 0.1, "material_2": "timber", "exposure": "i"}
    assert drt.RT_lower([timber]) == approx(0.17 + 0.12 / (0.9 * 0.03 + 0.1 * 0.18))
    assert drt.R_layers([WOOL, {"material": "sheet", "d": 0.002, "mu": 1000}]) == approx(4)
    for table, says in (
        ([{"material": "sheet", "d": 0.003, "mu": 1000}], "not a default"),
        ([[2.6, 2.0], [2.5, 2.0]], "together"),
        ([[0.16, 0.017]], "swapped"),
    ):
        with pytest.raises(DRTError, match=says):
            drt.R_layers(table)
    assert drt.R_layers([[0.15, 0.015]]) == approx(10)


def test_joints():
    assert drt.f_joint(190, 90, 3) == 0
    assert drt.f_joint(190, 90, 3.5) == approx(1 - 190 * 90 / (193.5 * 93.5))
    assert drt.f_joint_default(0.93, 0.93) == 0
    aerated = {"material": "aerated concrete block", "d": 0.2, "density": 300}
    hollow = {"material": "hollow light concrete block", "d": 0.14}
    for block, R in ((aerated, 0.2 / 0.10), (hollow, 0.30)):
        R_j = 1 / (0.84 / R + 0.16 * 0.93 / block["d"])
        assert drt.RT_lower([block], None, "inside") == approx(0.26 + R_j)


def test_slips_of_unit_in_the_materials():
    with pytest.raises(DRTError, match=r"outside table B\.1"):
        drt.R_default("hollow concrete floor", 1.6)
    with pytest.raises(DRTError, match="fractions"):
        drt.lambda_design(0.5, 4, 0, 0.7)


def test_areas_and_U_values_that_seem_swapped():
    assert "swapped" in drt.DRT_doubts("U_mean", [0.2, 0.3], [12, 8])
    assert drt.DRT_doubts("U_mean", [0.2, 0.3], [12, 8], True) == ""
    assert drt.DRT_doubts("U_mean", [1.2, 0.8], [5.8, 5.8]) == ""
