"""Headers and names from sheets in use. Expected values are those of annexes A and B."""

import pytest
from pytest import approx

import drtcalc as drt
from drtcalc import DRTError
from drtcalc.materials import library

BODY = [["block", 0.14, 0.35], ["mineral wool", 0.2, None]]  # R = 0.4 + 4


@pytest.mark.parametrize(
    "header",
    [
        ["material name", "thickness", "thermal_conductivity"],
        ["Material_type", "layer_thickness_m", "ThermalConductivity"],
        ["Materiaalnaam", "dikte", "thermal_conductivity_W_mK"],
        ["Couche", "e", "λ"],
        ["Nom du matériau", "e", "valeur_lambda"],
    ],
)
def test_headers(header):
    assert drt.R_layers([header, *BODY]) == approx(4.4)
    assert "not used" not in drt.DRT_message("R_layers", [header, *BODY])


def test_a_further_column_does_not_displace_a_known_one():
    rows = [["material", "d", "lambda", "Material type", "design_lambda", "Structure", "Porteur"]]
    rows += [[*row, "x", 9.0, "bois", "mur"] for row in BODY]
    assert drt.R_layers(rows) == approx(4.4)


def test_only_air_has_the_density_of_air():
    header = ["material", "d", "lambda", "density"]
    assert drt.R_layers([header, ["air gap", 0.03, None, 1.2]]) == approx(0.18)
    with pytest.raises(DRTError, match="density"):
        drt.R_layers([header, ["brick", 0.09, 1.1, 1.8]])


@pytest.mark.parametrize(
    "title",
    [
        "U value of construction",
        "Overall U-value",
        "Valeur U du plancher",
        "U-waarde van de constructie",
        "R value of the wall",
    ],
)
def test_rows_of_results(title):
    for result in ([title, 0.22, None], [title, None, 0.22]):
        assert drt.R_layers([["material", "d", "lambda"], *BODY, result]) == approx(4.4)


def test_a_layer_that_only_looks_like_a_result():
    assert drt.R_layers([["material", "R"], ["Keldermuur", 0.5], ["R plancher", 0.3]]) == approx(
        0.8
    )


@pytest.mark.parametrize(
    ("names", "d", "density", "R", "table"),
    [
        ("chape, dekvloer, screed, Chape 8 cm", 0.08, None, 0.08 / 1.3, "A.9"),
        ("chape, dekvloer", 0.08, 1150, 0.08 / 0.37, "A.10"),
        ("chape isolante, isolerende chape, EPS mortar, foam concrete", 0.06, 300, 0.5, "A.10"),
        ("plafonnage, pleister, bepleistering, plaster", 0.013, None, 0.025, "A.12"),
        ("crépi, buitenpleister, render", 0.0093, None, 0.01, "A.12"),
        ("kalkpleister, enduit à la chaux", 0.014, None, 0.02, "A.12"),
        ("roofing, bitumen, bitume, pare-vapeur bitumineux", 0.0046, None, 0.02, "A.15"),
        ("Gyproc", 0.0125, None, 0.05, "B.1"),
        ("Gyproc", 0.015, None, 0.08, "B.1"),
        ("Fermacell", 0.013, None, 0.025, "A.11"),
        ("carrelage, tegels, floor tiles", 0.012, None, 0.01, "A.15"),
        ("parquet, parket", 0.018, None, 0.1, "A.13"),
        ("parquet", 0.013, 500, 0.1, "A.13"),
        ("hourdis, welfsels", 0.16, None, 0.13, "B.1"),
        ("snelbouw", 0.14, 900, 0.5, "A.3"),
        ("houtvezelisolatie, fibre de bois", 0.12, 55, 2, "A.14a"),
        ("ingeblazen houtvezel", 0.16, None, 2, "A.14b"),
    ],
)
def test_trade_names(names, d, density, R, table):
    for name in names.split(", "):
        layer = [{"material": name, "d": d, "density": density, "fraction": 0}]
        assert drt.R_layers(layer, None, "inside") == approx(R)
        assert f"(table {table})" in drt.DRT_message("R_layers", layer, None, "inside")


def test_what_faces_outside_takes_its_wet_value():
    assert drt.R_layers([["crépi", 0.015, None]]) == approx(0.01)
    facing = [{"material": "gevelsteen", "d": 0.09, "density": 1800}]
    assert drt.RT_lower(facing) == approx(0.17 + 0.09 / (0.72 * 1.28 + 0.28 * 1.5))
    assert "gets wet" in drt.DRT_doubts("lambda_default", "gevelsteen", None, 1800)
    assert drt.DRT_doubts("lambda_default", "gevelsteen", "e", 1800) == ""


@pytest.mark.parametrize(
    "name", ["EPDM", "pare-vapeur", "Dampscherm alu", "vapour barrier", "sous-toiture", "onderdak"]
)
def test_membranes(name):
    for d in (None, 0.0002, 0.002):
        assert drt.R_layers([BODY[0], [name, d, None]]) == approx(0.4)
    with pytest.raises(DRTError, match="λ"):
        drt.R_layers([BODY[0], [name, 0.018, None]])


@pytest.mark.parametrize(
    ("name", "density", "says"),
    [
        ("gevelsteen", None, "1600–2100"),
        ("snelbouw", None, "900–1000"),
        ("brique", None, "1600–2100.*900–1000"),
        ("chape isolante", None, "300–400"),
        ("houtvezelisolatie", None, "50–60"),
        ("houtvezelplaat", None, "110–250"),
        ("houtvezelisolatie", 160, "declared λ"),
        ("houtvezelisolatie", 40, "outside table"),
        ("hourdis en terre cuite", None, "1 void.*2 voids"),
        ("hourdis isolé", None, "not a default"),
        ("Gyproc isolé", None, "not a default"),
    ],
)
def test_names_that_are_not_enough(name, density, says):
    with pytest.raises(DRTError, match=says):
        drt.R_layers([{"material": name, "d": 0.12, "density": density}])


@pytest.mark.parametrize(
    ("name", "mu"),
    [
        ("chape", 60),
        ("welfsels", 60),
        ("bepleistering", 6),
        ("crépi", 6),
        ("Gyproc", 4),
        ("parket", 20),
        ("brique de façade", 10),
        ("EPDM", 6000),
        ("roofing", 50000),
    ],
)
def test_trade_names_have_the_wet_mu_of_ISO_10456(name, mu):
    assert drt.mu_default(name) == mu


@pytest.mark.parametrize(
    ("name", "offered"),
    [
        ("carelage", "carrelage"),
        ("gewapent beton", "gewapend beton"),
        ("polystyrène", "Polystyrène expansé (EPS) - panneaux, Polystyrène extrudé"),
        ("mortier", "Mortier de ciment"),
        ("chape fibrée", "chape"),
        ("isolant", "Laine minérale"),
        ("mousse de verre", None),
        ("dakpannen", None),
        ("peinture", None),
        ("crépi isolant", None),
        ("hourdis isolé", None),
    ],
)
def test_suggestions_are_close_or_absent(name, offered):
    message = drt.DRT_message_in("fr", "lambda_default", name)
    assert f"proches : {offered}" in message if offered else "proches" not in message


def test_every_entry_of_the_menu_names_one_material_in_every_language():
    assert set(library.materials()) <= {key for key, _ in library.menu()}
    for key, labels in library.menu():
        found = [
            (library.lookup(name), library.trade_row(name)) for name in (key, *labels.values())
        ]
        assert any(found[0]) and all(each == found[0] for each in found), key


def test_layers_used():
    wall = [
        ["material", "d [mm]", "lambda", "density", "A_v"],
        ["snelbouw", 140, None, 900],
        [],
        ["PUR projeté", 100, 0.025],
        ["Gyproc", 12.5],
        ["pare-vapeur", 0.2],
        ["air", 30],
        ["air", 20, None, None, 2000],
        ["tuiles"],
    ]
    R_block = 0.14 / (0.84 * 0.28 + 0.16 * 0.93)
    _, *lines, total = drt.layers_used(wall)
    assert lines == [
        [2, "snelbouw", 0.14, 0.28, approx(R_block), "table A.3, λ_Ui, joints 16 %"],
        [4, "PUR projeté", 0.1, 0.025, approx(3.4), "given, × 0.85"],
        [5, "Gyproc", 0.0125, "", 0.05, "table B.1"],
        [6, "pare-vapeur", 0.0002, "", 0, "membrane"],
        [7, "air", 0.03, "", 0.18, "table 2"],
        [8, "air", 0.02, "", "", "not counted"],
        [9, "tuiles", "", "", "", "not counted"],
    ]
    rest = 0.26 + 3.4 + 0.05 + 0.18
    upper = 1 / (0.84 / (rest + 0.5) + 0.16 / (rest + 0.14 / 0.93))
    assert total == ["total", "", approx(0.3027), "", approx((upper + rest + R_block) / 2), "R_T"]
    wall[1][3] = None
    _, refused, foam, *_, total = drt.layers_used(wall)
    assert (refused[3:], foam[4], total[4]) == (["", "", ""], approx(3.4), "")
