"""A terraced house over a cellar, with an unheated garage and option A, typed in from empty.

terraced-house-v1.xlsx is that workbook in format 1. It is never rebuilt: it stands for the files
that people have.
"""

from datetime import date
from math import log, pi
from pathlib import Path

import pytest

from drtcalc.recalc import calculate
from support.projects import summary as read
from support.templates import edited, ready_copy
from support.written_out import R_T, U_m_ref, floor_on_soil, window


def row(sheet, number, **cells):
    return {f"{sheet}!{column}{number}": value for column, value in cells.items()}


def block(sheet, number, head, *layers):
    height = {"Constructies": 16, "Grond": 18}[sheet]
    top = 5 + number * height
    typed = row(sheet, top, **head)
    for at, layer in enumerate(layers, top + height - 12):
        typed |= row(sheet, at, **layer)
    return typed


BLOCK = {"A": "Snelbouw", "B": 0.14, "C": 0.32}
CELLAR_WALL = {"A": "Beton", "B": 0.2, "C": 1.7}
TYPED = {
    "Project!B3": "Rijwoning",
    "Project!B6": "Brussel",
    "Project!B7": date(2016, 5, 1),
    "Project!B9": 420,
    "Project!B10": "A: gedetailleerde methode",
    **row("Materialen", 5, A="EPS 032", B=0.032),
    **row("Materialen", 6, A="Welfsel", C=0.13),
    **block(
        "Constructies",
        0,
        {"A": "Gevel", "B": "Muur", "F": "buiten"},
        BLOCK,
        {"A": "EPS 032", "B": "160 mm"},
    ),
    **block(
        "Constructies",
        1,
        {"A": "Dak", "B": "Dak onder 60°, of plafond", "F": "buiten"},
        {"A": "Cellulose", "B": 0.24, "C": 0.039, "H": 0.11, "I": "Balk", "J": 0.13},
        {"A": "OSB", "B": 0.018},
    ),
    **block(
        "Constructies",
        2,
        {"A": "Garagemuur", "B": "Muur", "F": "onverwarmde ruimte"},
        BLOCK,
        {"A": "EPS 032", "B": 0.1},
    ),
    **block("Constructies", 3, {"A": "Buur", "B": "Muur", "F": "verwarmde ruimte", "I": 0.55}),
    **block(
        "Grond",
        0,
        {"A": "Vloer", "B": "Vloer boven een kelder, gedetailleerd"},
        {"A": "EPS 032", "B": 0.08},
        {"A": "Welfsel", "B": 0.12},
    ),
    **row("Grond", 7, B=60, C=12, D=0.3, E=1.8, F=0.4, K=0.2, M=130),
    **block("Grond", 1, {"A": "Trapmuur", "B": "Muur naar een kelder"}, CELLAR_WALL),
    **row("Vensters", 5, A="120*150", B="Venster", C="Volgens afmetingen, één ruit", D=1.2, E=1.5),
    **row("Vensters", 5, G=0.1, H=1.1, I=1.6, J="gewone afstandhouder"),
    **row("Vensters", 6, A="120x150", B="Deur of poort", C="Geïsoleerde deur bij ontstentenis"),
    **row("Ruimten", 5, A="Garage", B="onverwarmde ruimte", C=45, D=3),
    **row("Ruimten", 6, A="Kelder", B="Kelder met buitenvenster of buitendeur"),
    **row("Wanden AOR", 5, A="Poort", B="Garage", D=4, E=6),
    **row("Wanden AOR", 6, A="Muren", B="Garage", C="Gevel", E=25),
    **row("Schil", 5, A="Gevels", B="Gevel", E=72),
    **row("Schil", 6, A="Ramen", B="120*150", F=8, G="Gevels"),
    **row("Schil", 7, A="Dak", B="Dak", C=6, D=10),
    **row("Schil", 8, A="Naar garage", B="Garagemuur", E=12, H="Garage"),
    **row("Schil", 9, A="Garagedeur", B="120x150", E=2, G="Naar garage"),
    **row("Schil", 11, A="Buren", B="Buur", C=10, D=7, F=2),
    **row("Schil", 12, B="Vloer", H="Kelder"),
    **row("Schil", 304, A="Keldertrap", B="Trapmuur", E=1.5, H="Kelder"),
    **row("Bouwknopen", 5, A="Dagkanten", C=43.2, D=0.06),
    **row("Bouwknopen", 6, A="Gemene muur", C=28, D=0.1, I=2),
    **row("Bouwknopen", 7, A="Garageplafond", C=4, D=0.3, J="Garage"),
    **row("Bouwknopen", 104, A="Kolom", F=0.2, H=2, J="Kelder"),
}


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


def check(calculation):
    summary, expected = read(calculation), by_hand()
    assert calculation.complete and summary.withheld == ()
    assert {name: getattr(summary, name) for name in expected} == pytest.approx(expected)
    elements = {element.name: element for element in summary.elements}
    assert (elements["Buren"].loss, elements["Buren"].U_max) == (0, 1.0)
    assert elements["Garagedeur"].faces == "onverwarmde ruimte"
    assert elements["Keldertrap"].verdict.startswith("Voldoet niet")


def test_filled_from_empty():
    check(calculate(edited(ready_copy("project", "nl"), TYPED, clear=True)))


def test_the_frozen_sample_of_format_1():
    check(calculate(Path(__file__).with_name("terraced-house-v1.xlsx")))
