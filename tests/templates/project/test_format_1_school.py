"""A school, typed over the French example of format 1 in real LibreOffice.

It is 30 m by 12 m and 7 m high, with a heated basement under 12 m of its length and a crawl space
under the rest.
"""

from math import log, pi

import pytest

from support.libreoffice import libreoffice  # noqa: F401
from support.projects import BUNGALOW_V1
from support.written_out import R_T, U_m_ref, floor_on_soil, window

pytestmark = pytest.mark.slow

K, H_T, WARNING = "Synthèse!A5", "Synthèse!B15", "Synthèse!A8"
BY_SIZE = "Par dimensions, un vitrage"
EXAMPLE = ["Matériaux!A5:D5", "Parois!A9:O18", "Parois!A25:O34", "Sol!A11:O20"]
EXAMPLE += ["Fenêtres!A5:J6", "Enveloppe!A5:H9", "Nœuds!A5:J5"]
# Each row is typed from its first cell on; None skips a cell.
TYPED = {
    "Projet!B3": ["École"],
    "Projet!B8": ["bureau ou école"],
    "Projet!B9": [2952],
    "Matériaux!A5": ["XPS 034", 0.034],
    "Matériaux!A6": ["Béton", 2.0],
    "Parois!A5": ["Ossature"],
    "Parois!A9": ["Plaque", 0.015, 0.25],
    "Parois!A10": ["Laine", "180 mm", 0.036, None, None, None, None, 0.15, "Montant", 0.13],
    "Parois!A11": ["Pare-pluie rigide", 0.06, 0.045],
    "Parois!A12": ["Lame d'air", 0.03, None, None, None, None, "fortement ventilée"],
    "Parois!A13": ["Bardage", 0.02],
    "Parois!A25": ["Béton", 0.2],
    "Parois!A26": ["xps 034 ", 0.24, *[None] * 11, "inversée rainures"],
    "Sol!A5": ["Radier", "Plancher d'une cave chauffée, méthode détaillée"],
    "Sol!B7": [144, 48, 0.42, 3],
    "Sol!A11": ["Béton", 0.3],
    "Sol!A12": ["XPS 034", 0.08],
    "Sol!A23": ["Voile", "Mur enterré, méthode détaillée"],
    "Sol!D25": [0.42, 3, *[None] * 6, "=M5"],
    "Sol!A29": ["Béton", 0.3],
    "Sol!A30": ["XPS 034", 0.12],
    "Sol!A41": ["Hourdis", "Plancher sur vide sanitaire, méthode détaillée"],
    "Sol!B43": [216, 48, 0.3, 0.4, 0.3, *[None] * 4, 0.25, 0, None, 0.002],
    "Sol!A47": ["XPS 034", 0.14],
    "Sol!A48": ["Béton", 0.16],
    "Fenêtres!A5": ["F1", "Fenêtre", BY_SIZE, 2, 1.8, None, 0.1, 1, "PVC, 5 chambres", 0.05],
    "Fenêtres!A6": ["Rideau", "Mur-rideau", "U déclaré", None, None, 1.4, None, 1],
    "Fenêtres!A7": ["T1", "Fenêtre de toit sous 60°", BY_SIZE, 1, 1, None, 0.08, "Triple vitrage"],
    "Fenêtres!I7": ["Bois type 3, 70 mm", "intercalaire normal"],
    "Espaces!A5": ["VV", "Vide sanitaire très ventilé"],
    "Enveloppe!A5": ["Façades", "Ossature", 84, 7],
    "Enveloppe!A6": ["Classes", "F1", None, None, None, 24, "Façades"],
    "Enveloppe!A7": ["Hall", "Rideau", 6, 7, None, None, "Façades"],
    "Enveloppe!A8": ["Toit", "Toiture plate", 30, 12],
    "Enveloppe!A9": ["Lanterneaux", "T1", None, None, None, 4, "Toit"],
    "Enveloppe!B10": ["Radier"],
    "Enveloppe!B11": ["Voile", 48, 3],
    "Enveloppe!B12": ["Hourdis", None, None, None, None, None, "VV"],
    "Nœuds!A5": ["Auvent", "Balcon ou auvent", 6, 0.5],
    "Nœuds!A6": ["Consoles", None, None, None, None, "Métal", 0.1, 5],
}


def by_hand():
    wall = 1 / R_T(0.13 + 0.06 + 0.06 / 0.045 + 0.13, (0.18 / 0.036, 0.15, 0.18 / 0.13))
    R_roof = 0.10 + 0.1 + 0.24 / 0.034 + 0.04
    roof = 1 / R_roof + round(2 * 0.03 * (0.24 / 0.034 / 1.023 / R_roof) ** 2, 2)  # Eq. 13
    d_t, d_w = 0.42 + 2 * (0.21 + 0.15 + 0.08 / 0.034), 2 * (0.17 + 0.15 + 0.12 / 0.034)
    buried = 4 / (3 * pi) * (1 + 0.5 * d_t / (d_t + 3)) * log(3 / d_w + 1)  # Eq. 79
    R_f = 0.14 / 0.034 + 0.08
    under = floor_on_soil(9, 0.3 + 2 * 0.21) + (2 * 0.3 / 0.42 + 1450 * 0.002 * 4 * 0.05) / 9
    crawl = 1 / (0.21 + R_f + 1 / under)  # Eq. 66-74
    H = (588 - 86.4 - 42) * wall + 42 * 1.4 + 356 * roof + 216 * crawl
    H += 144 * buried + 144 * floor_on_soil(6, d_t + 1.5)
    H += 86.4 * window(2, 1.8, 0.1, 1, 1.6, 0.05)  # table D.3
    H += 4 * window(1, 1, 0.08, 2.3, 1 / (1 / 1.78 - 0.03), 0.06)  # §9.1, D.1, Eq. 25, E.2
    A_T = 588 + 360 + 360 + 144
    U_ref = U_m_ref(2952 / A_T)
    point = 0.01 * U_ref * (A_T - 216 * (1 - crawl * (0.34 + R_f)))  # of K; table 8
    totals = {"B": H + 3 * point + 6 * (0.5 - 0.1) + 5 * (4.7 * 0.1 + 0.03), "C": H + 10 * point}
    return {option: (H, f"K{round(100 * H / A_T / U_ref)}") for option, H in totals.items()}


@pytest.fixture(scope="module")
def school(libreoffice):  # noqa: F811
    with libreoffice.open(BUNGALOW_V1) as book:
        book.run("book.enableAutomaticCalculation(False)")
        for sheet, cells in (place.split("!") for place in EXAMPLE):
            book.run(f"book.Sheets[{sheet!r}].getCellRangeByName({cells!r}).clearContents(7)")
        for place, values in TYPED.items():
            sheet, first = place.split("!")
            for column, value in enumerate(values, ord(first[0])):
                if value is not None:
                    book[f"{sheet}!{chr(column)}{first[1:]}"] = value
        book.run("book.enableAutomaticCalculation(True)")
        yield book


@pytest.mark.parametrize("option", ["C : supplément forfaitaire", "B : nœuds PEB-conformes"])
def test_the_K_level(school, option):
    school["Projet!B10"] = option
    H, level = by_hand()[option[0]]
    assert (school[H_T], school[K]) == (pytest.approx(H), level), school["Synthèse!A7"]
    assert school[WARNING] == ""


def test_the_users_own_limits_replace_ours(school):
    assert school["Enveloppe!A5"] == "Façades" and school["Exigences!A5"] == "Mur"
    school["Exigences!B5"], school["Projet!B11"] = 0.15, 10
    assert school["Synthèse!A22"] == "Façades" and school["Synthèse!F22"] == 0.15
    assert school["Synthèse!G22"].startswith("Non conforme")
    assert school["Synthèse!D5"] == f"Non conforme : {school[K]} > K10 (votre propre exigence)"
    school["Exigences!B5"] = "strict"
    assert "Exigences, ligne 5 (Mur)" in school["Synthèse!A7"]
    school["Exigences!B5"] = school["Projet!B11"] = None
