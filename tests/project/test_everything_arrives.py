"""A project of format 1 with every input filled, and every word of every list, loses none."""

import tomllib
from importlib.resources import files

import pytest

from drtcalc.project import comparison, inputs, layout, reading
from drtcalc.project.stamp import read_stamp
from drtcalc.recalc import Cell, read_workbook
from drtcalc.templates.project.workbook import assemble
from support.project_cells import SMALL
from support.projects import BUNGALOW_V1, typed


def entered(source):
    """Without calculating: most of these rows make no sense."""
    workbook = read_workbook(source)
    found = reading.find(workbook, read_stamp(workbook, "project", reading.NEWEST))
    return inputs.read(inputs.filled(found), workbook.date_1904)


@pytest.fixture(scope="module")
def full():
    workbook = read_workbook(BUNGALOW_V1)
    room, changes, turns = reading.find(workbook, read_stamp(workbook, "project", 1)), {}, {}
    most = {"constructions": 8, "envelope": 5, "windows": 54, "nodes": 8}
    slots = [room.general]
    for table, every in room.tables.items():
        slots += [member for slot in every[: most.get(table)] for member in slot.with_members()]
    for slot in slots:
        for field, place in slot.inputs.items():
            cell = str(Cell(slot.sheet.name, place.row, place.column))
            words, turn = list(place.words), turns.get((slot.sheet, field), 0)
            turns[slot.sheet, field] = turn + 1
            if field in ("name", "source", "group", "host", "space", "item"):
                changes[cell] = f"+{field} {turn} & <b>"
            else:
                changes[cell] = words[turn % len(words)] if words else 0.001 * len(changes)
    return entered(typed(BUNGALOW_V1, changes | {"Projet!B7": 45000}))


def test_every_word_of_format_1_is_understood(full):
    entries = full
    lists = tomllib.loads((files("drtcalc.project") / "format_1.toml").read_text("utf-8"))["lists"]
    assert "Typed" not in repr(entries)
    assert {each.method for each in entries.windows} == set(lists["method"])
    assert len({each.U_f for each in entries.windows}) == 54
    listed = layout.column(read_workbook(BUNGALOW_V1), "list_default_materials")
    assert len({layer.material.key for layer in entries.layers()}) == len(listed)


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "fr", "nl"])
def test_every_input_arrives(full, language):
    entries = full
    again = entered(assemble(entries, language, room=SMALL).draft())
    assert [str(cell) for cell in comparison.changed_inputs(entries, again)] == []
    assert [len(each.layers) for each in again.constructions] == [11] * 8
