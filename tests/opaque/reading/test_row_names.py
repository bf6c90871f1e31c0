"""Rows as people name them. Expected values are written out from Eq. 3 and 12 and table 2."""

import pytest
from pytest import approx

import drtcalc as drt
from drtcalc import DRTError

BLOCK = {"material": "block", "d": 0.14, "lambda": 0.35}  # R = 0.4
WOOL = {"material": "wool", "d": 0.12, "lambda": 0.03}  # R = 4
BRICK = {"material": "facing", "d": 0.09, "lambda": 0.45}  # R = 0.2
AIR = {"material": "air", "d": 0.03}
TIES = {"fasteners": "wall ties"}
CLOSED, OPEN = 0.13 + 4.4 + 0.18 + 0.2 + 0.04, 0.13 + 4.4 + 0.13


def wall(name, **cells):
    return [BLOCK, WOOL, AIR | {"material": name, **cells}, BRICK]


@pytest.mark.parametrize(
    ("name", "R_T"),
    [
        ("Lame d'air 3 cm", CLOSED),
        ("Air layer 1", CLOSED),
        ("Coulisse (air)", CLOSED),
        ("Lame d'air (non ventilée) verticale", CLOSED),
        ("Vide technique", CLOSED),
        ("Leidingspouw", CLOSED),
        ("Lame d'air fortement ventilée 30 mm", OPEN),
        ("Lattage + lame d'air fortement ventilée", OPEN),
    ],
)
def test_an_air_layer_is_known_with_a_size_or_a_place_in_its_name(name, R_T):
    assert drt.RT_layers(wall(name)) == approx(R_T)
    assert drt.RT_layers(wall(name, R=0.18)) == approx(R_T)


@pytest.mark.parametrize("name", ["Cavity insulation", "Spouwisolatie 3 cm", "Air barrier board"])
def test_a_material_named_after_the_cavity_is_no_air(name):
    assert drt.RT_layers(wall(name, **{"lambda": 0.025})) == approx(CLOSED - 0.18 + 1.2)


def test_the_conductivity_of_still_air_is_refused_under_a_longer_name():
    with pytest.raises(DRTError, match="still air"):
        drt.RT_layers(wall("Lame d'air 3 cm", **{"lambda": 0.025}))


def test_a_ventilated_layer_needs_its_class():
    with pytest.raises(DRTError, match="How well"):
        drt.RT_layers(wall("Geventileerde spouw"))
    assert drt.RT_layers(wall("Geventileerde spouw", A_v=2000)) == approx(OPEN)
    assert "count in full" in drt.DRT_message("RT_layers", wall("Ventilated cavity", R=0.09))


def test_battens_with_openings_are_the_air_layer():
    assert drt.RT_layers(wall("contre-lattes", A_v="well ventilated")) == approx(OPEN)


@pytest.mark.parametrize("name", ["Pannendak", "Betonpannen", "Leiendak"])
def test_air_under_a_covering_needs_its_openings(name):
    with pytest.raises(DRTError, match=r"G\.5\.1"):
        drt.RT_layers([WOOL, AIR, BRICK | {"material": name}], "up")


def test_floor_tiles_are_no_roof_covering():
    floor = [WOOL, AIR, BRICK | {"material": "Ceramic floor tiles"}]
    assert drt.RT_layers(floor, "up") == approx(0.10 + 4 + 0.16 + 0.2 + 0.04)


@pytest.mark.parametrize("name", ["Film pare-vapeur intérieur", "Film PE intérieur"])
def test_a_foil_is_no_surface_resistance(name):
    foil = {"material": name, "R": 0}
    assert drt.RT_layers([foil, BLOCK, WOOL]) == approx(4.57)
    assert drt.RT_layers([BLOCK, foil, WOOL]) == approx(4.57)


@pytest.mark.parametrize(
    "layers",
    [
        [BLOCK, WOOL, AIR | TIES, BRICK],
        [BLOCK, WOOL, AIR, BRICK | TIES],
        [BLOCK | TIES, WOOL, AIR, BRICK],
    ],
)
def test_ties_beside_the_insulation_are_refused(layers):
    with pytest.raises(DRTError, match="row of the insulation"):
        drt.U_layers(layers)


def test_ties_in_an_empty_cavity_need_no_correction():
    assert drt.U_layers([WOOL, BLOCK, AIR | TIES, BRICK]) == approx(1 / CLOSED)


def test_ties_on_the_insulation_and_the_cavity_count_once():
    dU = 0.8 * 50 * 1.3e-5 * 5 / 0.12 * (4 / CLOSED) ** 2
    assert drt.U_layers([BLOCK, WOOL | TIES, AIR | TIES, BRICK]) == approx(1 / CLOSED + dU)


def test_d_required_does_not_drop_the_ties_of_an_empty_row():
    with pytest.raises(DRTError, match="under like"):
        drt.d_required([BLOCK, WOOL | TIES | {"d": 0}, BRICK], 0.03, 0.2)
    assert drt.d_required([BLOCK, WOOL | {"d": 0}, BRICK], 0.03, 0.2) == approx((5 - 0.77) * 0.03)


def test_a_hollow_block_must_have_the_density_of_its_row():
    block = {"material": "hollow light concrete block", "d": 0.14, "fraction": 0}
    assert drt.R_layers([block | {"density": 1200}]) == approx(0.30)
    with pytest.raises(DRTError, match=r"outside table B\.1"):
        drt.R_layers([block | {"density": 1800}])


def test_kalkzandsteen_with_the_density_of_a_block_is_masonry():
    leaf = {"material": "Kalkzandsteen", "d": 0.15, "density": 1500, "exposure": "i"}
    lambda_U = 0.84 * 0.66 + 0.16 * 0.93  # table A.4, with the default joints
    assert drt.RT_lower([leaf]) == approx(0.17 + 0.15 / lambda_U)
