"""A terraced house over a cellar, with an unheated garage and option A, saved in format 1.

Its workbook is never rebuilt: it stands for the files that people have.
"""

from math import log, pi

import pytest

from drtcalc.recalc import calculate
from support.libreoffice import libreoffice  # noqa: F401
from support.projects import TERRACED_V1
from support.projects import summary as read
from support.written_out import R_T, U_m_ref, floor_on_soil, window


def by_hand():
    facade = 1 / (0.13 + 0.14 / 0.32 + 0.16 / 0.032 + 0.04)
    roof = 1 / R_T(0.10 + 0.018 / 0.13 + 0.04, (0.24 / 0.039, 0.11, 0.24 / 0.13))
    windows = window(1.2, 1.5, 0.1, 1.1, 1.6, 0.11)  # table E.2
    H_D = (72 - 14.4) * facade + 14.4 * windows + 60 * roof

    H_iu = 10 / (0.13 + 0.14 / 0.32 + 0.1 / 0.032 + 0.13) + 2 * 3.0  # the door: table 4
    H_ue = 6 * 4 + 25 * facade + 0.34 * 1 * 45
    b_garage = H_ue / (H_iu + H_ue)

    U_f = 1 / (0.17 + 0.08 / 0.032 + 0.13 + 0.17)  # annex F.2.4
    d_t, d_w = 0.3 + 2 * (0.17 + 0.04), 2 * (0.13 + 0.2 + 0.04)
    U_bw = 4 / (pi * 1.8) * (1 + 0.5 * d_t / (d_t + 1.8)) * log(1.8 / d_w + 1)
    cellar = (
        60 * floor_on_soil(10, d_t + 0.9) + 1.8 * 12 * U_bw + 0.4 * 12 / 0.37 + 0.33 * 0.3 * 130
    )
    floor = 1 / (1 / U_f + 60 / cellar)
    b_cellar = floor / U_f  # table 8
    H_g = 60 * floor + 1.5 * b_cellar / (0.13 + 0.2 / 1.7 + 0.13)

    nodes = 43.2 * 0.06 + 28 * 0.1 / 2 + 4 * 0.3 * b_garage + 2 * 0.2 * b_cellar
    A_T, H_T = 72 + 60 + 12 + 60 + 1.5, H_D + H_g + H_iu * b_garage + nodes
    K = round(100 * H_T / A_T / U_m_ref(420 / A_T))
    return {"H_D": H_D, "H_g": H_g, "H_U": H_iu * b_garage, "H_T": H_T, "A_T": A_T, "K": K}


def test_it_calculates_without_a_spreadsheet_program():
    calculation = calculate(TERRACED_V1)
    summary, expected = read(calculation), by_hand()
    assert calculation.complete and summary.withheld == ()
    assert {name: getattr(summary, name) for name in expected} == pytest.approx(expected)
    elements = {element.name: element for element in summary.elements}
    assert (elements["Buren"].loss, elements["Buren"].U_max) == (0, 1.0)
    assert elements["Garagedeur"].faces == "onverwarmde ruimte"
    assert elements["Keldertrap"].verdict.startswith("Voldoet niet")


def test_it_calculates_in_libreoffice(libreoffice):  # noqa: F811
    expected = by_hand()
    with libreoffice.open(TERRACED_V1) as book:
        book.recalculate()
        assert book["Overzicht!B15"] == pytest.approx(expected["H_T"])
        assert book["Overzicht!A5"] == f"K{expected['K']}"
        book["Bouwknopen!C5"] = 53.2  # 10 m more, at Ψ = 0.06
        assert book["Overzicht!B15"] == pytest.approx(expected["H_T"] + 0.6)
