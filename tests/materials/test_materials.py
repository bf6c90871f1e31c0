"""Expected values are read from DRT annexes A, B, C and G."""

import math
from collections import defaultdict

import pytest
from pytest import approx

import drtcalc as drt
from drtcalc.inputs import normalise
from drtcalc.materials.library import find, materials


@pytest.mark.parametrize(
    ("args", "expected"),
    [
        (("Cuivre jaune (laiton)",), 120),
        (('"Petit granit" (pierre bleue), pierre calcaire', "e"), 3.5),
        (("Briques en terre cuite", "i", 700), 0.22),
        (("STENEN VAN GEBAKKEN AARDE", "i", 700.5), 0.25),
        (("Stenen/blokken van kalkzandsteen", "buiten", 2200), 3.71),
        (("Blocs de béton avec granulats ordinaires", "i", 1500), 1.07),
        (("Betonstenen van geëxpandeerde klei", "e", 550), 0.28),
        (("lightweight concrete block", "e", 550), 0.47),
        (("Geautoclaveerde cellenbetonblokken", "i", 450), 0.16),
        (("beton arme", "e"), 2.2),
        (("béton léger", "i", 350), 0.14),
        (("béton léger", "i", 349), 0.12),
        (("plâtre", "i", 1100), 0.35),
        (("timber", "i", 600), 0.13),
        (("Multiplexplaat", "e", 600), 0.20),
        (("OSB",), 0.13),
        (("mineral wool",), 0.050),
        (("Laine minérale (MW) — panneaux ou rouleaux",), 0.050),
        (("minerale wol in situ",), 0.070),
        (("closed-cell phenolic foam",), 0.030),
        (("cellulose board", "i", 149), 0.060),
        (("cellulose board", "i", 150), 0.20),
        (("wood-wool board", "i", 900), 0.20),
        (("Bitumenmembraan", "e"), 0.23),
    ],
)
def test_default_conductivities(args, expected):
    assert drt.lambda_default(*args) == expected


@pytest.mark.parametrize(
    ("args", "says"),
    [
        (("clay brick",), "density"),
        (("clay brick", "i", 2101), "outside table A.3"),
        (("clay brick", "i", 18), "outside table A.3"),
        (("clay brick", "i", "1,200"), "ambiguous"),
        (("aerated concrete block", "e", 450), "exposed"),
        (("OSB", "i", 651), "outside table A.13"),
        (("natural fibre insulation", "i", 49), "outside"),
        (("natural fibre insulation", "i", 501), "outside"),
        (("ferritic stainless steel",), "not a default material"),
        (("plasterboard",), "R_default"),
    ],
)
def test_refusals(args, says):
    with pytest.raises(drt.DRTError, match=says):
        drt.lambda_default(*args)


def test_no_name_stands_for_two_materials():
    owners = defaultdict(set)
    for material in materials().values():
        for name in material.spellings:
            owners[normalise(name)].add(material.key)
            assert find(name).key == material.key
    assert max(map(len, owners.values())) == 1


def test_every_listed_material_can_be_looked_up_by_its_label():
    for language in ("fr", "nl", "en"):
        for key, label, *_ in drt.DRT_materials("", language)[1:]:
            assert find(label).key == key
    assert {row[0] for row in drt.DRT_materials("laine minerale")[1:]} == {
        "mineral wool",
        "mineral wool in situ",
    }


def test_table_B1_takes_the_next_thinner_row():
    assert drt.R_default("plasterboard", [0.0095, 0.014, 0.018]) == [0.05, 0.08, 0.08]
    assert drt.R_default("hollow light concrete block", [0.14, 0.25, 0.39]) == [0.30, 0.35, 0.45]
    assert drt.R_default("hollow concrete floor", 0.16) == 0.13
    with pytest.raises(drt.DRTError, match="outside table B"):
        drt.R_default("hollow dense concrete block", 0.09)


@pytest.mark.parametrize(
    ("stone", "material", "density"),
    [
        ("fired clay", "clay brick", 1500),
        ("calcium silicate", "calcium silicate block", 1800),
        ("concrete", "concrete block", 2000),
        ("expanded clay concrete", "expanded clay block", 1200),
        ("lightweight concrete", "lightweight concrete block", 1200),
        ("aerated concrete", "aerated concrete block", 800),
    ],
)
def test_table_C1_explains_the_ratio_in_tables_A3_to_A8(stone, material, density):
    wet, dry = drt.lambda_design_stone(stone, 1.0, ["e", "i"])
    exposed, inside = drt.lambda_default(material, ["e", "i"], density)
    assert wet / dry == approx(exposed / inside, rel=0.03)


def test_moisture_raises_lambda_and_lowers_R():
    assert drt.lambda_design(0.2, 4, 0.01, 0.06) == approx(0.2 * math.exp(0.2))
    assert drt.R_design(2, 4, 0.01, 0.06) == approx(2 / math.exp(0.2))
    with pytest.raises(drt.DRTError, match="fractions"):
        drt.lambda_design(0.2, 10, 0, 0.7)


def test_perforated_bricks_of_G32():
    for density in (drt.density_perforated(1800, "30 %"), drt.density_of_block(4.6, 290, 140, 90)):
        assert drt.lambda_default("clay brick", "i", density) == 0.42


def test_joints_and_timber():
    assert drt.f_joint(290, 140, 12) == approx(1 - 290 * 140 / (302 * 152))
    assert drt.f_joint(600, 250, 3) == 0
    assert drt.f_joint_default([0.3, 1.7], 0.93) == [0.16, 0]
    structures = ["purlins", "chevrons", "spanten", "joists", "Houtskeletwanden"]
    assert drt.f_wood_default(structures) == [0.11, 0.20, 0.12, 0.11, 0.15]
    for slip in (lambda: drt.f_wood(0.4, 0.038), lambda: drt.f_joint(0.29, 0.14, 0.012)):
        with pytest.raises(drt.DRTError):
            slip()


@pytest.mark.parametrize(
    ("args", "expected"),
    [
        (("Acier inoxydable (1)",), 17),
        (("Cellulose",), 0.080),
        (("Polyuréthane (PUR/PIR) (3)",), 0.055),
        (("Polyurethaan (PUR-PIR) (3)",), 0.055),
        (("Panneaux de cellulose, fabriqués en usine, avec 50 ≤ ρ ≤ 150 kg/m³",), 0.060),
        (("Houtwolcementplaten, houtwolmagnesietplaten mits 300 ≤ ρ < 900 kg/m³",), 0.20),
        (("Licht beton in volle platen (2) of in deklaag", "i", 90), 0.12),
        (("Kalkzandsteen",), 2.30),
        (("Kalkzandsteen", "i", 2600), 2.30),
        (("Kalkzandsteen", "i", 1800), 1.00),
        (("Gips",), 0.52),
        (("Gips", "i", 800), 0.22),
    ],
)
def test_labels_as_printed_and_namesakes(args, expected):
    assert drt.lambda_default(*args) == expected
