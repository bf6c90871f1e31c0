"""Tables of elements, unheated spaces and the K-level, against sums written out here."""

from fractions import Fraction
from itertools import product
from math import floor

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import drtcalc as drt
from drtcalc import DRTError

HOUSE = [
    ["Murs", 120, 0.2, None, None, "extérieur"],
    ["Fenêtres", 2, 1.5, 10, None, None],
    ["Dalle", 50, 0.25, None, None, "sol"],
    ["Plancher sur cave", 30, 0.4, None, 0.5, "cave"],
    ["Mur du garage", 15, 0.4, None, 0.8, "EANC"],
    ["Mur mitoyen", 60, 0.6, None, None, "espace chauffé"],
]
H_D, H_G, H_U, AREA = 24 + 30, 12.5 + 6, 4.8, 120 + 20 + 50 + 30 + 15
HEADER = ["name", "A", "U", "count", "b", "faces"]


@pytest.mark.parametrize(
    "header",
    [
        HEADER,
        ["Paroi", "Surface [m²]", "Valeur U (W/m²K)", "Qté", "Facteur b", "Environnement"],
        ["Omschrijving", "Opp. (m²)", "U-waarde", "Aantal", "b-factor", "Begrenzing"],
        ["Element", "Area m2", "U value", "Number", "b [-]", "Adjacent to"],
        [None, "S", "U", "n", "b", "Grenst aan"],
    ],
)
def test_a_house_as_offices_head_it(header):
    table = [["Enveloppe"], header, *HOUSE, [], ["Total", 277]]
    assert drt.H_constructions(table) == pytest.approx(H_D + H_G + H_U)
    assert drt.A_T(table) == AREA


def test_everyday_columns_are_no_misspellings():
    header = ["Pièce", "Orientation", "Surface brute", "Surface nette", "U", "U·A", "N°"]
    assert drt.H_constructions([header, ["séjour", "sud", 14, 10, 0.5, 5, 7]]) == 5


def test_the_three_paths():
    frame = pd.DataFrame(HOUSE, columns=HEADER)
    found = drt.H_D(frame), drt.H_g(frame, 2), drt.H_U(frame), drt.H_T(frame, -3)
    assert found == pytest.approx((H_D, H_G + 2, H_U, H_D + H_G + H_U - 3))


def test_a_b_without_faces_counts_but_has_no_path():
    table = [["A", "U", "b"], [10, 1, 1], [10, 1, 0.5]]
    assert (drt.H_constructions(table), drt.H_D(table)) == (15, 10)
    with pytest.raises(DRTError, match=r"Row 3.*faces"):
        drt.H_U(table)


def test_a_space_without_b_takes_1_and_says_so():
    table = [{"name": "garage", "A": 10, "U": 0.5, "faces": "AOR"}]
    assert drt.H_constructions(table) == 5
    assert "(garage) has no b" in drt.DRT_message("H_constructions", table)


def test_the_ground_takes_eq_42_or_a_reduced_U_but_not_both():
    assert drt.H_g([{"A": 100, "U": 0.25, "b": 0.8, "faces": "ground"}]) == pytest.approx(20)
    assert drt.H_g([{"A": 100, "U": 0.2, "faces": "ground"}]) == pytest.approx(20)
    with pytest.raises(DRTError, match="already hold the reduction"):
        drt.H_g([{"A": 100, "U": 0.2, "b": 0.67, "faces": "ground"}])


@pytest.mark.parametrize(
    "row",
    [
        {"A": 40, "faces": "AVR"},
        {"A": 40, "U": 0.6, "b": 0, "faces": "mitoyen"},
        {"A": 40, "U": 0.6, "kind": "gemene muur"},
        {"A": 40, "U": 0.6, "count": 0},
        {"A": 0, "U": 0, "name": "spare"},
        {"count": 1, "b": 1, "faces": "outside"},
        {"kind": "Totaal", "A": 10, "U": 1},
    ],
)
def test_rows_that_lose_no_heat(row):
    table = [{"A": 10, "U": 1, "kind": "M1"}, row]
    assert (drt.H_constructions(table), drt.A_T(table)) == (10, 10)


@pytest.mark.parametrize("function", ["H_constructions", "A_T"])
@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ({"A": 2}, "U is required"),
        ({"U": 2}, "A is required"),
        ({}, "A is required"),
        ({"A": 2, "U": 0}, "U = 0"),
        ({"A": -2, "U": 1}, "A = -2"),
        ({"A": 2, "U": 1, "b": 0}, "heated"),
        ({"A": 2, "U": 1, "b": 80}, "b = 80"),
        ({"A": 2, "U": 1, "b": 0.5, "faces": "outside"}, "no reduction"),
        ({"A": 2, "U": 1, "faces": "garage"}, "not known"),
        ({"A": 2, "U": 1, "kind": "mur enterré", "faces": "outside"}, "contradicts"),
    ],
)
def test_a_bad_row_is_refused_by_name(function, row, reason):
    table = [{"name": "wall", "A": 10, "U": 1}, {"name": "porte", **row}]
    with pytest.raises(DRTError, match=rf"\(porte\).*{reason}"):
        getattr(drt, function)(table)


@pytest.mark.parametrize(
    ("table", "reason"),
    [
        ([["name", "A", "U"], ["Mur mitoyen gauche", 40, 0.6]], "party wall"),
        ([["n", "A", "U"], [1, 10, 1], [2, 20, 1], [5, 5, 1]], "ambiguous"),
        ([["A", "U", "faces"], [10, 1, "heated"]], "no element"),
        ([["A", "U", "Nombre de châssis"], [2, 1, 4]], "counts"),
        ([[10, 1], [20, 1]], "header"),
    ],
)
def test_unclear_tables(table, reason):
    with pytest.raises(DRTError, match=reason):
        drt.A_T(table)


@settings(max_examples=40)
@given(st.lists(st.tuples(st.floats(0.01, 1e4), st.floats(0.05, 6)), min_size=1), st.randoms())
def test_the_order_of_rows_changes_no_digit(rows, random):
    one, other = [("A", "U"), *rows], [("A", "U"), *random.sample(rows, len(rows))]
    assert drt.H_constructions(one) == drt.H_constructions(other)
    assert drt.A_T(one) == drt.A_T(other)


def test_table_6():
    assert drt.n_ue([1, 2, "3", "type 4", 5.0]) == [0.1, 0.5, 1, 3, 10]
    with pytest.raises(DRTError):
        drt.n_ue(0.5)


def test_an_unheated_space_from_its_elements():
    inner = [["A", "U", "b", "faces"], [20, 0.3, 0.9, "EANC"], [2, 2, 0.9, "EANC"]]
    outer = [["A", "U", "faces"], [40, 2, None], [18, 0.7, "sol"], [9, 1, "heated"]]
    H_ue = 80 + 0.34 * 3 * 45
    assert drt.b_unheated_elements(inner, outer, 45, 4) == pytest.approx(H_ue / (10 + H_ue))
    assert drt.H_unheated(inner, outer, 45, 4) == pytest.approx(1 / (1 / 10 + 1 / H_ue))
    with pytest.raises(DRTError, match="Select only"):
        drt.H_T_iu([HEADER, *HOUSE])


def test_eq_52():
    assert drt.Um_ref([0.5, 1, 2.5, 4, 9]) == [1, 1, 1.5, 2, 2]


def test_exactly_a_half_goes_up_whatever_the_float_noise():
    misled = 0
    for n, A_T, C in product(range(20, 60), (250, 310, 437), ("0.8", "1.3", "2.2", "4.5")):
        C = Fraction(C)
        U_ref = min(max((C + 2) / 3, 1), 2)
        H_T, V = float((n + Fraction(1, 2)) / 100 * U_ref * A_T), float(C * A_T)
        assert drt.K_level(H_T, A_T, V) == n + 1
        assert drt.K_level(H_T - 1e-6, A_T, V) == n
        misled += floor(drt.K_exact(H_T, A_T, V) + 0.5) == n
    assert misled > 10


@pytest.mark.parametrize("arguments", [(140, 400, 600_000), (14_000, 400, 600), (0, 400, 600)])
def test_slips_of_unit_give_no_K(arguments):
    with pytest.raises(DRTError):
        drt.K_level(*arguments)


@pytest.mark.parametrize(
    ("n", "A"), [((1, 2), None), ((3, 2), None), ((1, 3), 4), ((1, 3, 6), None), ((3, 1, 6), 10)]
)
def test_a_column_n_counts_unless_it_could_number_the_rows(n, A):
    table = [["n", "A", "U"], *([each, 1, 1] for each in n)]
    if A:
        assert drt.A_T(table) == A
    else:
        with pytest.raises(DRTError, match="ambiguous"):
            drt.A_T(table)


@pytest.mark.parametrize("header", ["Facteur de pondération", "Wegingsfactor", "tau"])
def test_a_weighting_under_another_name_is_not_ignored(header):
    with pytest.raises(DRTError, match="seems to give b"):
        drt.H_constructions([["A", "U", header], [10, 1, 0.67]])
