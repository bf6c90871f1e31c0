"""What a table may leave out. Expected values are written out from Eq. 3 and 12 to 14."""

import pytest
from pytest import approx

import drtcalc as drt
from drtcalc import DRTError
from drtcalc.catalog import explain

L = ["material", "d", "lambda"]
PLASTER, BLOCK = ["plafonnage", 0.01, 0.52], ["snelbouw", 0.14, 0.28]
PIR, AIR, FACING = ["PIR", 0.12, 0.022], ["air", 0.03, None], ["gevelsteen", 0.09, 1.1]
SLAB, BITUMEN, XPS = ["béton", 0.2, 1.7], ["bitume", 0.008, 0.23], ["XPS", 0.14, 0.035]


def table(*rows):
    """A row may end in a dict of further cells."""
    return [dict(zip(L, row, strict=False)) | (row[3] if row[3:] else {}) for row in rows]


def doubts(rows, *args, function="U_layers"):
    outcome = explain(function, [table(*rows), *args])
    assert outcome.refusal is None, outcome.refusal
    for language in ("fr", "nl"):
        for text in outcome.doubts:
            message = text.values["message"]
            assert message.render(language) != message.render()
    return outcome.doubts_text()


@pytest.mark.parametrize(
    "name",
    [
        "gespoten PUR",
        "PUR projeté",
        "Sprayed polyurethane foam",
        "PUR-schuim (gespoten)",
        "Spuit-PUR",
        "mousse PU projetée",
        "Polyuréthane injecté",
        "PIR in situ",
    ],
)
@pytest.mark.parametrize(("flow", "a", "R_s"), [(None, 0.85, 0.17), ("down", 0.925, 0.21)])
def test_PUR_that_is_named_as_sprayed_takes_equation_14(name, flow, a, R_s):
    R = 0.11 / 0.027
    assert drt.U_layers([L, [name, 0.11, 0.027]], flow) == approx(1 / (R_s + a * R))
    assert drt.U_layers([[name, 0.11, 0.027, 4.07]], flow) == approx(1 / (R_s + a * R))
    assert drt.R_layers([[name, 0.11, 0.027, round(a * R, 2)]], flow) == approx(a * R)
    assert drt.R_layers(table([name, 0.11, 0.027, {"correction": "geen"}]), flow) == approx(R)
    assert doubts([[name, 0.11, 0.027]], flow) == ""
    by_R = [name, None, None, {"R": 4}]
    assert drt.R_layers(table(by_R), flow) == approx(4)
    assert f"multiplied by {a} " in doubts([by_R], flow)
    assert ("sprayed PUR floor" in doubts([by_R], flow)) == (flow == "down")
    assert doubts([[name, None, None, {"R": 4, "correction": "none"}]], flow) == ""


@pytest.mark.parametrize(
    "row", [["Chape sur PUR projeté", 0.06, 1.3], ["PUR, niet gespoten", 0.1, 0.025], PIR]
)
def test_equation_14_is_for_the_foam_alone(row):
    assert drt.R_layers([row]) == approx(row[1] / row[2])
    assert doubts([row]) == ""


def test_sprayed_PUR_as_second_material_and_under_a_vague_name():
    second = {"fraction": 0.8, "material_2": "PUR projeté", "lambda_2": 0.025}
    R_j = 1 / (0.2 / 0.8 + 0.8 / (0.85 * 4))
    assert drt.RT_lower(table(["bois", 0.1, 0.125, second])) == approx(0.17 + R_j)
    for name in ("gespoten vloerisolatie", "chape PUR", "Nestaan"):
        assert "Eq. 14" in doubts([[name, 0.1, 0.026]], "down")
    assert doubts([["PUR sous chape", 0.1, 0.026]], "down") == ""


@pytest.mark.parametrize(
    ("name", "percent"),
    [
        ("Mineral wool between rafters", 20),
        ("Laine de verre entre chevrons", 20),
        ("Glaswol tussen de kepers", 20),
        ("Isolant entre fermettes", 12),
        ("Cellulose tussen spanten", 12),
        ("laine + gîtes", 11),
        ("rotswol tussen gordingen", 11),
        ("Ossature bois avec laine", 15),
        ("Houtskelet met glaswol", 15),
        ("wool between battens", 15),
        ("laine de verre + lattage", 15),
        ("spijkerflensdeken", 20),
    ],
)
def test_wool_in_a_timber_frame(name, percent):
    assert f"{percent} % by table G.1" in doubts([[name, 0.18, 0.035]], "up")
    assert "G.1" in doubts([[name, 0.18, 0.05]], function="R_layers")
    for answer in ({"fraction": 0}, {"fraction": 0.2, "lambda_2": 0.13}):
        assert doubts([[name, 0.18, 0.035, answer]], "up") == ""
    assert doubts([[name, 0.18, 0.054]], "up") == ""  # that λ holds the timber


def test_other_frames():
    assert "numerical" in doubts([["laine entre montants métalliques", 0.07, 0.035]])
    assert "solid layer" in doubts([["Chevrons", 0.18, 0.13], PIR], "up")
    for name in ("PIR sur chevrons", "Isolatie onder de kepers", "PIR over rafters"):
        assert doubts([[name, 0.1, 0.022]], "up") == ""


def test_glaser_follows_the_wool():
    roof = table(["laine entre chevrons", 0.18, 0.035, {"mu": 1}])
    outcome = explain("glaser_verdict", [roof, drt.climate_Uccle(2), "en", "up"])
    assert outcome.refusal is None and "G.1" not in outcome.doubts_text()


@pytest.mark.parametrize(
    "roof",
    [
        [SLAB, BITUMEN, XPS],
        [SLAB, ["EPDM", 0.0012, None], XPS, ["géotextile", 0.001, 0.2], ["gravier", 0.05, 2]],
        [SLAB, ["dampscherm", None, None], PIR, ["dakdichting", 0.008, 0.23], XPS],
        [["concrete", 0.2, 1.7], ["waterproofing", 0.008, 0.23], ["insulation", 0.14, 0.035]],
        [["grind", 0.05, 2], XPS, ["roofing", 0.008, None], SLAB],
        [[None, 0.2, 1.7], [None, 0.008, 0.23], [None, 0.14, 0.035]],
        [SLAB, XPS, ["grind", 0.05, 2]],
        [SLAB, ["XPS omkeerdak", 0.14, 0.035]],
    ],
)
def test_insulation_on_the_waterproofing(roof):
    assert doubts(roof, "up").count("inverted roof") == 1
    assert doubts(roof, "up", function="RT_layers") == ""  # which holds no ΔU
    for answer in ("none", "inverted straight"):
        answered = [[*r, {"correction": answer}] if r[1] == 0.14 else r for r in roof]
        assert doubts(answered, "up") == ""


def test_the_inverted_roof_of_the_doubt():
    R_T = 0.14 + 0.2 / 1.7 + 0.008 / 0.23 + 4  # ΔU_r = 0.08 × (3.910 / 4.292)² = 0.066
    roof = table(SLAB, BITUMEN, [*XPS, {"correction": "inverted straight"}])
    assert drt.U_layers(roof, "up") == approx(1 / R_T + 0.07)
    assert "XPS only" in doubts([SLAB, BITUMEN, ["EPS", 0.14, 0.035]], "up")


@pytest.mark.parametrize(
    "wall",
    [
        [PLASTER, BLOCK, PIR, AIR, FACING],
        [BLOCK, ["minerale wol", 0.14, 0.035], FACING],
        [["Bloc de béton cellulaire", 0.15, 0.09], PIR, ["Brique", 0.09, 1.1]],
        [["a", 0.14, 0.28], ["b", 0.12, 0.022], ["c", 0.09, 1.1]],
        [["inner leaf", 0.14, 0.28], PIR, ["well ventilated cavity"], ["facing brick"]],
        [["clay brick", 0.14, None, {"density": 950}], PIR, AIR, FACING],
    ],
)
def test_a_cavity_wall_without_ties(wall):
    assert doubts(wall).count("wall ties") == 1
    assert "wall ties" in doubts(wall, "horizontal", "inside")
    assert doubts(wall, "down") == ""
    for answer in ({"fasteners": "none"}, {"fasteners": "crochets"}, {"n_f": 0}):
        answered = [[*r, answer] if r[2:] in ([0.022], [0.035]) else r for r in wall]
        assert doubts(answered) == ""


def test_ties_cross_both_layers_of_insulation():
    assert "Row 4" in doubts([BLOCK, [*PIR, {"fasteners": "wall ties"}], PIR, FACING])
    assert doubts([BLOCK, [*PIR, {"fasteners": "none"}], PIR, FACING]) == ""


SHEET = ["steel", 0.0007, 50]
SCREWS = {"n_f": 4, "A_f": 2e-5, "lambda_f": 50}


@pytest.mark.parametrize(
    ("rows", "flow", "says", "at", "answer"),
    [
        ([["PIR fixé mécaniquement", 0.12, 0.022]], "up", "7.2.3", 0, SCREWS),
        ([["PIR, mechanisch bevestigd", 0.12, 0.022]], "up", "7.2.3", 0, {"fasteners": "none"}),
        ([SHEET, [*PIR, SCREWS], SHEET], "up", "both ends", 1, {"checked": True}),
        ([["faux plafond", 0.012, 0.25], AIR, SLAB], "up", "G.5.2", 0, {"neglect": True}),
        ([["verlaagd plafond", 0.012, 0.25], SLAB], "up", "G.5.2", 0, {"neglect": False}),
        ([["carpet", 0.01, None], SLAB], "down", "G.5.3", 0, {"neglect": True}),
        ([PIR, SLAB, ["sable stabilisé", 0.2, 1.5]], "down", "G.5.3", 2, {"neglect": True}),
        ([PIR, ["panlatten", 0.03, 0.13], ["dakpannen", 0.02, 1]], "up", "G.5.1", 1, {"d": 0}),
        ([PIR, AIR, ["bardage", 0.02, 0.18]], None, "5.4.2.4", 1, {"A_v": "unventilated"}),
        ([PIR, ["air", 0.03, None, {"R": 0.6}]], None, "0.23", 1, {"emissivity_1": 0.05}),
        ([SLAB, ["afschotisolatie", 0.14, 0.026]], "up", "7.4", 1, {"correction": "none"}),
    ],
)
def test_other_compulsory_rules(rows, flow, says, at, answer):
    assert says in doubts(rows, flow)
    answered = list(rows)
    answered[at] = [*rows[at][:3], (rows[at][3] if rows[at][3:] else {}) | answer]
    assert doubts(answered, flow) == ""


@pytest.mark.parametrize(
    ("name", "slip", "usual", "lambda_U"),
    [
        ("PUR", 0.4, 0.3, 0.028),
        ("PIR-plaat", 0.31, 0.2, None),
        ("XPS", 0.4, 0.3, 0.036),
        ("laine de verre", 0.8, 0.4, None),
        ("Isolant", 0.4, 0.3, 0.022),
        (None, 0.4, 0.3, 0.022),
        ("plaster", 0.15, 0.03, 0.52),
        ("Plafonnage", 0.1, 0.015, None),
        ("bepleistering", 0.15, 0.015, 0.52),
        ("Gyproc", 0.125, 0.025, 0.25),
        ("OSB", 0.18, 0.022, None),
        ("tegels", 0.1, 0.01, 1.2),
        ("roofing", 0.08, 0.012, 0.23),
        ("chape", 0.6, 0.12, 1.3),
        ("gevelsteen", 0.9, 0.1, 1.1),
        ("snelbouw", 1.4, 0.5, 0.32),
        ("béton", 1.5, 0.6, 1.7),
    ],
)
def test_unusual_thicknesses(name, slip, usual, lambda_U):
    lambda_U = 0.022 if name == "PIR-plaat" else lambda_U
    assert "unusually thick" in doubts([[name, slip, lambda_U]])
    assert doubts([[name, slip, lambda_U, {"contrôlé": "oui"}]]) == ""
    assert doubts([[name, usual, lambda_U]]) == ""


@pytest.mark.parametrize(
    "row", [["rotswol", 0.12, 0.0035], ["béton armé", 0.2, 0.17], ["brique", 0.09, 0.03]]
)
def test_unusual_conductivities(row):
    assert "unusually low" in doubts([row])


@pytest.mark.parametrize(
    "name", ["Isolant", "Polystyrène", "Isolatie", "Panneau PIR", "Mineral wool", "insulation"]
)
def test_every_word_for_insulation_catches_the_same_slips(name):
    for d, lambda_U, says in ((0.12, 35, "mW"), (0.035, 0.12, "swapped"), (1.2e-4, 0.035, "unit")):
        with pytest.raises(DRTError, match=says):
            drt.U_layers([[name, d, lambda_U]])


def test_poor_insulation_is_no_slip():
    for row in (["Vermiculite", 0.04, 0.11], ["Fibre de bois", 0.022, 0.1], ["Liège", 0.001, 0.05]):
        assert drt.R_layers([row]) == approx(row[1] / row[2]) and doubts([row]) == ""
    assert "swapped" in doubts([["Isolation toiture", 0.035, 0.12]])


TIED = [*PIR, {"fasteners": "wall ties"}]
WOOL = ["laine entre chevrons", 0.23, 0.035, {"fraction": 0.12, "lambda_2": 0.13}]
GYPROC, FOIL = ["Gyproc", 0.0125, None], ["pare-vapeur", 0.0002, None]


@pytest.mark.parametrize(
    ("rows", "args"),
    [
        ([PLASTER, BLOCK, TIED, AIR, FACING], ()),
        ([PLASTER, BLOCK, ["EPS", 0.2, 0.032], ["crépi", 0.01, None]], ()),
        ([BLOCK, ["EPS", 0.2, 0.032], ["steenstrips", 0.02, 1.1]], ()),
        ([GYPROC, FOIL, PIR, ["mur existant en briques", 0.38, 0.9]], ()),
        ([PLASTER, BLOCK, AIR, FACING], ()),
        ([BLOCK, ["wool", 0.03, 0.035], BLOCK], ("horizontal", "inside")),
        ([["OSB", 0.015, None], WOOL, ["houtvezelplaat", 0.06, 0.045], AIR, FACING], ()),
        ([GYPROC, FOIL, WOOL, ["sous-toiture"], ["air", None, None, {"A_v": 2000}]], ("up",)),
        ([SLAB, ["béton de pente", 0.06, 1.3], BITUMEN, PIR, ["EPDM", 0.0012, None]], ("up",)),
        ([SLAB, BITUMEN, PIR, ["Brandname 4", 0.008, 0.2], ["gravier", 0.05, 2]], ("up",)),
        ([SLAB, ["pare-vapeur bitumineux", 0.003, 0.23], PIR], ("up",)),
        ([BITUMEN, PIR, FOIL, SLAB], ("up",)),
        ([["gravier", 0.05, 2], BITUMEN, PIR, FOIL, SLAB], ("up",)),
        ([SLAB, BITUMEN, XPS], ("horizontal",)),
        ([["tegels", 0.01, None], ["chape", 0.08, None], PIR, SLAB], ()),
        ([["tapis collé", 0.005, 0.06], ["sable", 0.05, 2], SLAB], ("down",)),
        ([["rubble wall", 1.2, 1.5], ["straw bales", 0.9, 0.052], ["VIP", 0.03, 0.007]], ("up",)),
    ],
)
def test_an_ordinary_table_stays_quiet(rows, args):
    assert doubts(rows, *args) == ""


def test_missing_joints_get_a_note_only():
    assert "no joints" in drt.DRT_message("U_layers", [BLOCK]) and doubts([BLOCK]) == ""


def beside(header, *names):
    rows = [BLOCK, PIR, FACING, SLAB, PIR, BITUMEN]
    return [[header, *L], *([name, *row] for name, row in zip(names, rows, strict=True))]


@pytest.mark.parametrize("header", [None, "Élément", "Type", "Naam"])
@pytest.mark.parametrize(
    "names", [("Mur", "Toiture"), ("Buitenmuur", "Plat dak"), ("Wall A", "Wall B"), ("M1", "T1")]
)
def test_two_elements_selected_together(header, names):
    first, second = names
    for blank in (None, ""):
        with pytest.raises(DRTError, match="several elements"):
            drt.U_layers(beside(header, first, blank, blank, second, blank, blank))
    with pytest.raises(DRTError, match="several elements"):
        drt.U_layers(beside(header, *[first] * 3, *[second] * 3))


def test_the_parts_of_one_element_are_not_two():
    R = sum(d / lambda_U for _, d, lambda_U in (BLOCK, PIR, FACING, SLAB, PIR, BITUMEN))
    for names in (("Mur nord", *[None] * 5), ("Binnenmuur", None, None, "Buitenmuur", None, None)):
        assert drt.R_layers(beside("Partie", *names)) == approx(R)
    vague = beside("Partie", "Existant", None, None, "Nouveau", None, None)
    assert "another element" in drt.DRT_doubts("R_layers", vague)
