"""Two buildings, typed into a blank project in real LibreOffice, against the equations.

Both are also frozen in format 2. Those files are never rebuilt: they stand for those of users.
"""

from pathlib import Path

import pytest

from drtcalc import project
from drtcalc.project.entries import Entries
from drtcalc.recalc import calculate
from drtcalc.templates.project.layout.room import Room
from drtcalc.templates.project.workbook import assemble
from support.libreoffice import libreoffice  # noqa: F401
from support.project_cells import Places
from support.two_buildings import flats, flats_written_out, renovation, renovation_written_out

ROOM = Room(4, 6, 2, 5, 2, 2, 14, 3, layers=6)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("language", "building", "written_out", "verdict"),
    [
        ("fr", renovation, renovation_written_out, "Conforme"),
        ("nl", flats, flats_written_out, "Voldoet"),
    ],
)
def test_the_K_level(libreoffice, tmp_path, language, building, written_out, verdict):  # noqa: F811
    (blank := tmp_path / "blank.xlsx").write_bytes(
        assemble(Entries(), language, room=ROOM).finish()
    )
    places, (H_T, K) = Places(blank), written_out()
    with libreoffice.open(blank) as book:
        for place, value in places.typing(**building()).items():
            book[place] = value
        assert (book[places["doubt_count"]], book[places["all_warnings"]]) == (0, "")
        assert (book[places["result_H_T"]], book[places["result_K"]]) == (pytest.approx(H_T), K)
        assert book[places["verdict_envelope"]].split(" (")[0] == verdict


FROZEN = [
    ("renovation-fr-v2.xlsx", renovation_written_out),
    ("flats-nl-v2.xlsx", flats_written_out),
]


@pytest.mark.parametrize(("file", "written_out"), FROZEN)
def test_a_frozen_sample_of_format_2(file, written_out):
    calculation = calculate(Path(__file__).with_name(file))
    found, (H_T, K) = project.read(calculation), written_out()
    assert calculation.complete and found.stamp.version == 2
    assert (found.results.H_T, found.results.K) == (pytest.approx(H_T), K)
    assert all(element.verdict for element in found.results.envelope)
    assert all(node.psi or node.chi for node in found.results.nodes)


@pytest.mark.slow
@pytest.mark.parametrize(("file", "written_out"), FROZEN)
def test_a_frozen_sample_in_libreoffice(libreoffice, file, written_out):  # noqa: F811
    path = Path(__file__).with_name(file)
    with libreoffice.open(path) as book:
        book.recalculate()
        assert book[Places(path)["result_H_T"]] == pytest.approx(written_out()[0])
