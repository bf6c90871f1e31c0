"""What LibreOffice asks of every function in the catalogue."""

from drtcalc.catalog import entries, sheet
from drtcalc.inputs import FreeText

# These have no default: other hosts refuse the call where the omitted value is needed.
# docs/libreoffice.md names them.
EXCEPTIONS = {"Uw(psi_p)", "check_rule_2(contact_2)"}
EXCEPTIONS |= {f"Ucw_module(psi_{edge})" for edge in ("mg", "p", "g", "mf")}
# Here 0 is valid only where it changes nothing, and is else refused like a blank.
EXCEPTIONS |= {"U_tapered(R_2)"}


def omitted_is_misread(parameter):
    """An omitted argument arrives as 0, which is read as omitted only where it is not valid."""
    zero_is_default = parameter.default is not None and parameter.default == 0
    return parameter.optional and sheet.keeps_zero(parameter) and not zero_is_default


def test_an_optional_argument_for_which_zero_is_valid_and_not_the_default_comes_last():
    offenders = [
        f"{entry.name}({parameter.name})"
        for entry in entries()
        for parameter in entry.parameters[:-1]
        if omitted_is_misread(parameter)
    ]
    assert set(offenders) - EXCEPTIONS == set()


def test_every_kind_says_truly_whether_it_takes_zero():
    def takes_zero(parameter):
        try:
            parameter.kind.read(0.0, parameter.name)
        except ValueError:
            return False
        return True

    mistaken = [
        f"{entry.name}({parameter.name})"
        for entry in entries()
        for parameter in entry.parameters[:-1]
        if parameter.optional
        and not isinstance(parameter.kind, FreeText)  # the number 0 is no name
        and takes_zero(parameter) != parameter.kind.accepts_zero
    ]
    assert mistaken == ["detail_nodes(ground_layers)"]  # a grid of one 0 holds no layer either


def test_an_omitted_split_does_not_hide_the_water_inside_a_layer():
    wall = [["d", "lambda", "mu"], [0.3, 0.1, 6], [0.01, 1.0, 30]]
    climate = sheet.call("climate_Uccle", ["class 4"])
    inside_too, between = (sheet.call("glaser_peak", [wall, climate, None, s]) for s in (True, 0))
    assert inside_too != between
    assert sheet.call("glaser_peak", [wall, climate, 0, 0, 1], zero_is_omitted=True) == inside_too
    assert sheet.call("glaser_peak", [wall, climate, 0, 0], zero_is_omitted=True) == between
