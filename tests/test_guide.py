"""The guide's three texts, the equations and the workbooks all agree with docs/guide/steps.py."""

import re
from math import ceil
from pathlib import Path

import pytest

from docs.guide.steps import STEPS, address, say
from drtcalc.hosts.libreoffice import oxt
from drtcalc.messages import LANGUAGES
from drtcalc.recalc import calculate, read_workbook
from drtcalc.templates.project.examples.bungalow import bungalow
from drtcalc.templates.project.layout.room import Room
from drtcalc.templates.project.workbook import assemble
from support.guide import check_shown, decimals, typed_in, typing
from support.libreoffice import libreoffice  # noqa: F401
from support.project_cells import Places
from support.projects import typed
from support.templates import WORKBOOKS
from support.written_out import R_T, U_m_ref, floor_on_soil, window

GUIDE = Path(__file__).parents[1] / "docs" / "guide"
ROOM = Room(2, 5, 1, 3, 1, 2, 8, 2, layers=5)

# λ from tables A.3 to A.15, and the default joints of §G.3.1.
_BLOCKS, _FACING = (0.14 / 0.28, 0.16, 0.14 / 0.93), (0.09 / 1.19, 0.28, 0.09 / 1.5)
_BARE, _PIR = 0.13 + 0.01 / 0.52 + 0.04, 0.12 / 0.022
_TIES = 0.8 * 50 * 1.3e-5 * 5 / 0.12 * (_PIR / (_BARE + 0.18 + _PIR + 0.5 + 0.09 / 1.19)) ** 2
CAVITY_WALL = 1 / R_T(_BARE + 0.18 + _PIR, _BLOCKS, _FACING) + _TIES  # Eq. 12
OLD_WALL = 1 / R_T(_BARE + 0.18, _BLOCKS, _FACING)
ROOF = 1 / (0.10 + 0.18 / 1.7 + 0.14 / 0.022 + 0.008 / 0.23 + 0.04)
SLAB = floor_on_soil(80 / 18, 0.39 + 2 * (0.17 + 0.07 / 1.3 + 0.1 / 0.022 + 0.15 / 1.7 + 0.04))
_H_UE = 30 * 2.2 + 18 * 1.5 + 0.34 * 1 * 45
B_GARAGE = _H_UE / (_H_UE + 19.2 * 0.22)  # Eq. 37
PSI = {"node": 0.1189, "break": -0.0215}  # from tests/benchmarks/ngsolve_guide.py, NGSolve 6.2


def rendered_wall(mm):
    return 1 / R_T(_BARE + mm / 1000 / 0.032 + 0.01 / 1.5, _BLOCKS)


def house(storey=True, wall=CAVITY_WALL, psi=0):
    """H_T and K under option B. The parapet's Ψ_lim is 0, and that of the door sill 0.10."""
    H = (96 - 15.12 - 2.15) * wall + 15.12 * window(1.8, 1.4, 0.11, 1.0, 1.4, 0.06) + 2.15 * 1.6
    H += 19.2 * 0.22 * B_GARAGE + 80 * ROOF + 80 * SLAB
    H += storey * ((108 - 6.24) * rendered_wall(160) + 6.24 * 1.25)
    A_T, V = 36 * 3.2 + 160 + storey * 108, 80 * (3.2 + storey * 3)
    U_ref = U_m_ref(V / A_T)
    H += 0.03 * U_ref * (A_T - 19.2 * (1 - B_GARAGE)) + (0.25 - 0.10) + 36 * psi
    return H, round(100 * H / A_T / U_ref)


WRITTEN_OUT = {
    ("start", "result_K"): house(storey=False)[1],
    ("wall", "constructions 4 U"): rendered_wall(100),
    ("wall", "constructions 4 U_max"): 0.24,  # in all three regions in 2022
    ("wall", "constructions 4 mm"): ceil((1 / 0.245 - 1 / rendered_wall(100)) * 32),  # U is rounded
    ("thicker", "constructions 4 U"): rendered_wall(160),
    ("envelope", "envelope 6 net"): 36 * 3 - 4 * 1.2 * 1.3,
    ("summary", "result_H_T"): house()[0],
    ("summary", "result_K"): house()[1],
    ("renovation", "constructions 0 U"): OLD_WALL,
    ("renovation", "result_K"): house(wall=OLD_WALL)[1],
    ("formula", "B7"): 1 / (_BARE + 0.14 / 0.28 + 0.16 / 0.032 + 0.01 / 1.5),
    ("node", "nodes 1 value"): PSI["node"],
    ("node", "result_K"): house(psi=PSI["node"])[1],
    ("break", "nodes 1 value"): PSI["break"],
}


def test_the_numbers_are_those_of_the_equations():
    shown = {(s.name, cell): say(text, "en") for s in STEPS for cell, text in s.shows.items()}
    assert {key for key, text in shown.items() if decimals(text) is not None} == set(WRITTEN_OUT)
    for key, value in WRITTEN_OUT.items():
        check_shown(value, shown[key], key)


def check(step, language, value_of):
    for cell, expected in step.shows.items():
        check_shown(value_of(cell), say(expected, language), f"{step.name}, {cell}")
        if (exact := WRITTEN_OUT.get((step.name, cell))) is not None:
            margin = 0.002 if cell == "nodes 1 value" else 1e-9
            assert value_of(cell) == pytest.approx(exact, abs=margin)


@pytest.fixture(scope="module")
def drafts():
    return {each: assemble(bungalow(each), each, room=ROOM).draft() for each in LANGUAGES}


def test_the_steps_as_far_as_the_whole_house(drafts):
    places, cells = Places(drafts["fr"]), {}
    names = [step.name for step in STEPS]
    steps = STEPS[: names.index("summary") + 1]
    for step in steps:
        cells |= typed_in(step, places, "fr")
    calculation = calculate(typed(drafts["fr"], cells))
    assert calculation.complete and not calculation.doubts
    places = Places(calculation.workbook)
    for step in steps[names.index("thicker") :]:
        check(step, "fr", lambda cell: places.value(address(places, cell)))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("folder", "language"), [("templates", "nl"), ("templates", "en"), ("standalone", "fr")]
)
def test_every_step_in_libreoffice(libreoffice, folder, language):  # noqa: F811
    file = WORKBOOKS / folder / f"project-{language}.xlsx"
    places = Places(file)
    with libreoffice.open(file) as workbook, libreoffice.open() as own:
        for step in (step for step in STEPS if folder == "templates" or not step.installed):
            book = own if step.own_sheet else workbook
            with typing(book, places, step, language):
                # This LibreOffice names its errors in English.
                spoken = "en" if step.name == "explain" else language
                check(step, spoken, lambda cell, book=book: book[address(places, cell)])


def _page(language):
    text = (GUIDE / f"{language}.md").read_text(encoding="utf-8")
    return " ".join(re.sub(r"```.*?```", "", text, flags=re.DOTALL).split())


def _printed(value, language):
    text = str(say(value, language))
    if decimals(text) is None:
        return text
    return text.replace("-", "−").replace(".", "." if language == "en" else ",")


def _results(step, language):
    shown = {cell: _printed(value, language) for cell, value in step.shows.items() if value}
    return {f"K{text}" if cell == "result_K" else text for cell, text in shown.items()}


def _numbers(texts):
    return {text for text in texts if re.fullmatch(r"[K−]?[\d.,]+", text)}


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_text_above_each_picture_gives_its_step(language):
    """What is typed stands as code, and what is shown in bold."""
    *parts, _ = re.split(rf"!\[[^]]+\]\(img/{language}/(\w+)\.png\)", _page(language))
    assert parts[1::2] == [step.name for step in STEPS]
    for step, text in zip(STEPS, parts[::2], strict=True):
        entered = {_printed(value, language) for value in step.types.values() if value is not None}
        for expected, marks in ((entered, "`(.+?)`"), (_results(step, language), r"\*\*(.+?)\*\*")):
            found = set(re.findall(marks, text))
            assert (expected - found, _numbers(found) - expected) == (set(), set()), step.name


@pytest.mark.parametrize("language", LANGUAGES)
def test_words_in_bold_are_on_the_screen(drafts, language):
    sheets = read_workbook(drafts[language]).sheets
    cells = {value for sheet in sheets for value in sheet.values.values() if isinstance(value, str)}
    known = {re.sub(r"\s\[.*", "", text) for text in cells} | {sheet.name for sheet in sheets}
    known |= set(oxt.settings(language)["texts"].values())
    known |= {text for step in STEPS for text in _results(step, language)}
    assert set(re.findall(r"\*\*(.+?)\*\*", _page(language))) - known == set()


def test_the_pictures_are_those_of_the_steps_and_stay_small():
    files = {path.relative_to(GUIDE).as_posix(): path for path in GUIDE.glob("img/*/*")}
    assert files.keys() == {f"img/{each}/{step.name}.png" for each in LANGUAGES for step in STEPS}
    assert sum(path.stat().st_size for path in files.values()) < 2.5e6
