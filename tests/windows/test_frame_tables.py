"""Annex D. The French and Dutch texts agree; only the Dutch has all of table D.3."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import drtcalc as drt
from drtcalc import DRTError
from support.windows import notes

# Types 1 and 3 are also table F 1 of NBN B 62-002, in the BCCA course on timber joinery.
D1 = {
    1: [2.36, 2.20, 2.08, 1.96, 1.86, 1.75, 1.68, 1.58, 1.50, 1.40, 1.34],
    2: [2.22, 2.10, 1.96, 1.85, 1.75, 1.65, 1.57, 1.48, 1.40, 1.32, 1.26],
    3: [2.00, 1.93, 1.78, 1.67, 1.58, 1.48, 1.40, 1.32, 1.25, 1.18, 1.12],
}
D2_U_F0 = [3.56, 3.36, 3.18, 3.08, 2.96, 2.85, 2.75, 2.70, 2.60, 2.58, 2.55, 2.53, 2.52, 2.51, 2.50]
D2_U_F = [4.51, 4.19, 3.91, 3.76, 3.59, 3.43, 3.28, 3.21, 3.07, 3.04, 3.00, 2.97, 2.96, 2.95, 2.93]
D4 = {
    1: "Afzelia; Calophyllum; Blauwe gomboom; Eucalyptus; Merbau; Heavy White Seraya; "
    "Pometia Pinnata; Eik; Robinia; Loofhout niet elders vermeld in de tabel; Bintangor; "
    "Eucalyptus bleu; Gerutu; Kasai; Chêne; Robinier; Feuillu",
    2: "Sapelli; Sipo; Tasmanian oak; Mengkulang; Niangon; Iroko; Ocotea Rubra; Dark Red Meranti; "
    "Teak; Makoré; Chêne de Tasmanie; Louro Vermelho; Teck",
    3: "Mahonie-Afrikaans; Larix; Witte spar; Light White Seraya; Grove den; Oregon pine; "
    "Europese Douglas; Light Red Meranti; Mahonie-Amerikaans; Idigbo; Hemlock; Naaldhout; "
    "Acajou d’Afrique; Mélèze; Eastern Spruce; White Seraya; Pin sylvestre; "
    "Douglas (pin d'Oregon); Acajou d'Amérique; Framiré; Western hemlock; Résineux",
}


@pytest.mark.parametrize("wood", D1)
def test_tables_D1_and_D4(wood):
    assert drt.Uf_wood(range(50, 151, 10), wood) == D1[wood]
    for species in D4[wood].split("; "):
        assert drt.wood_type(species) == wood, species
        assert drt.Uf_wood(80, species) == D1[wood][3]


def test_wood_takes_the_next_thinner_row():
    assert drt.Uf_wood() == 2.36
    assert "unknown" in notes("Uf_wood", kind="default")
    assert drt.Uf_wood([59.9, 68, 0.07 * 1000, 200, "0,09 m"], 2) == [2.22, 2.10, 1.96, 1.26, 1.75]
    assert "row for 60 mm" in notes("Uf_wood", 68)


def test_table_D2():
    breaks = range(8, 37, 2)
    assert drt.Uf_metal(breaks) == D2_U_F
    assert drt.Uf_metal(breaks, 1, 1) == approx(D2_U_F0)
    # The printed column is Eq. 55 with the ratios of §D.2.3, up to the rounding of its U_f0.
    from_eq_55 = drt.Uf_metal(breaks, 0.6, 0.82)
    assert round(max(abs(a - b) for a, b in zip(from_eq_55, D2_U_F, strict=True)), 3) == 0.007
    assert drt.Uf_metal([9.9, 35, 60]) == [4.51, 2.95, 2.93]


def test_known_areas_can_be_worse_than_the_printed_column():
    assert drt.Uf_metal(8, 0.5, 0.82) == approx(1 / (0.065 + 1 / 3.56 - 0.17 + 0.0328))


def test_metal_without_a_break_runs_from_5_9_to_9():
    assert drt.Uf_metal(0) == 9
    assert drt.Uf_metal(0, 0.6, 0.82) == approx(9.0, abs=0.05)
    assert drt.Uf_metal(0, 1, 1) == 5.9
    assert drt.psi_g_by_U(1.1, drt.Uf_metal(0, 1, 1)) == 0.05


def test_table_D3():
    assert drt.Uf_plastic("PVC", [None, 2, 3, 4, 5, 7]) == [2.2, 2.2, 2.0, 1.8, 1.6, 1.6]
    assert drt.Uf_plastic(["PUR", "onbekend"], 5) == [2.8, 2.8]


def test_roof_windows():
    assert drt.Uf_roof(2.5) == approx(1 / 0.37)
    assert drt.Uf_roof(2.5, [59, 60]) == approx([1 / 0.37, 2.5])
    assert "annex D" in notes("Uf_roof", 0.9)


@pytest.mark.parametrize(
    ("name", "args", "says"),
    [
        ("Uf_wood", (0.068,), "in metres"),
        ("Uf_wood", (45,), "under the 50 mm"),
        ("Uf_wood", (3, 70), "d_f_mm"),
        ("Uf_wood", (70, 4), "not in table D.4"),
        ("Uf_wood", (70, "meranti"), "meranti dark red"),
        ("Uf_metal", (0.02,), "under the 8 mm"),
        ("Uf_metal", (6,), "under the 8 mm"),
        ("Uf_metal", (None,), "required"),
        ("Uf_metal", (20, 0.7), "ratio_e is required"),
        ("Uf_metal", (20, None, 0.7), "ratio_i is required"),
        ("Uf_metal", (20, 0.49, 0.8), "under 0.50"),
        ("Uf_metal", (20, 1.6, 1.2), "projected by the developed"),
        ("Uf_plastic", ("PVC", 1), "2 chambers"),
        ("Uf_plastic", ("PVC", 3.5), "whole"),
        ("Uf_plastic", ("PVC", 70), "chambers"),
        ("Uf_plastic", ("wood",), "not known"),
    ],
)
def test_refusals(name, args, says):
    with pytest.raises(DRTError, match=says):
        getattr(drt, name)(*args)


@given(st.floats(50, 200), st.floats(8, 60), st.floats(0, 30), st.floats(0.5, 1))
def test_a_deeper_frame_or_break_is_never_worse(d_f, d, more, ratio):
    assert drt.Uf_wood(d_f + more, 3) <= drt.Uf_wood(d_f, 3) < drt.Uf_wood(d_f, 1)
    with_break = drt.Uf_metal(d, ratio, ratio)
    assert drt.Uf_metal(d + more, ratio, ratio) <= with_break < drt.Uf_metal(0, ratio, ratio)
