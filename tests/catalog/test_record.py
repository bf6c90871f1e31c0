import pytest

import drtcalc as drt

HEADER = ["material", "d [mm]", "lambda"]


def fields(*call):
    text = drt.DRT_record_in(*call)
    assert text[0] == text[-1] == "¦"
    return dict(field.split("=", 1) for field in text.split("¦")[1:-1])


def test_a_sound_number_has_nothing_to_say():
    assert fields("en", "R_layer", 0.2, 0.04) == {}


def test_a_refusal_has_its_row_and_column_apart_from_its_words():
    found = fields("fr", "U_layers", [HEADER, ["Bloc", 140, 0.3], [], ["PIR", -5, 0.02]])
    assert (found["row"], found["input"]) == ("4", "d")
    assert found["refusal"].startswith("d = ") and "Ligne" not in found["refusal"]


def test_a_doubt_is_tagged_with_its_row():
    wall = [HEADER, ["brick", 140, 0.3], ["PIR", 100, 0.022], ["brick", 90, 1.2]]
    found = fields("en", "U_layers", wall)
    assert found["input 3"] == "fasteners" and "Row" not in found["doubts 3"]


def test_a_verdict_is_the_value():
    assert fields("nl", "check_psi", 0.05, "window", "nl") == {"value": "Voldoet"}


def test_a_table_has_numbers_without_a_decimal_sign_and_no_stray_separator():
    found = fields("en", "layers_used", [HEADER, ["a¦R 2=9", 100, 0.03]])
    assert found["material 2"] == "a|R 2=9"
    assert "." not in found["R 2"] and float(found["R 2"]) == pytest.approx(10 / 3, rel=1e-14)


def test_the_inputs_are_those_that_the_message_quotes():
    assert fields("en", "U_slab", 80, 300, 0.3, 2)["input"] == "P"
    assert fields("en", "Uw_size", 1, 1, 0.1, 2.8, 1.0, 0.05)["input"] == "U_g U_f"
    assert fields("en", "Uw_size", 0.5, 1, 0.3, 1, 1.4, 0.05)["input"] == "width height frame_width"
