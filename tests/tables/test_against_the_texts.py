"""Every number of a table equals the one printed in its source, read from the text itself.

The texts are the Dutch annex TRD of the Brussels decree of 18 January 2019, CSTC's NIT 153, and the
reprint of ISO 10077-1 table C.2 in knowledge sheet A 7210.
"""

import re

import pytest

from drtcalc import tables

NUMBER = r"[-+]? ?\d+(?:[ .]\d{3})*(?:,\d+)?"
LAMBDAS = "lambda_Ui lambda_Ue"
SPACERS = "uncoated_normal uncoated_improved coated_normal coated_improved"
MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec"
BANDED = ("A.3", "A.4", "A.5", "A.6", "A.7", "A.8", "A.10", "A.11")
# The columns whose numbers stand in cells of their own, in the printed order.
COLUMNS = {
    **dict.fromkeys((*BANDED, "A.13"), LAMBDAS),
    **dict.fromkeys(("A.2", "A.9", "A.12"), f"{LAMBDAS} rho"),
    **dict.fromkeys(("A.1", "A.15"), f"{LAMBDAS} c rho"),
    **dict.fromkeys(("A.14a", "A.14b"), f"{LAMBDAS} c"),
    **dict.fromkeys(("E.1", "E.3"), SPACERS),
    **dict.fromkeys(("E.5", "E.6"), "psi"),
    "2": "up horizontal down",
    "4": "metal other",
    "6": "type n_ue",
    "7": "b_u",
    "B.1": "R_Ui",
    "C.1": "moisture_i moisture_e f",
    "D.1": "d_f type_1 type_2 type_3",
    "D.2": "d U_f0 R_f U_f",
    "E.2": "single high_normal high_improved low_normal low_improved",
    "G.1": "fraction",
    "NIT153.16": "p z_0",
    "NIT153.17": MONTHS,
    "NIT153.18": f"{MONTHS} season season_share year year_share",
    "NIT153.19": "open open_kmh built built_kmh",
    "NIT153.20": "open sheltered",
    "NIT153.22": "open sheltered",
    "NIT153.23": "theta dry saturated",
}
IN_A_FOOTNOTE = {"closed-cell phenolic foam"}


@pytest.fixture
def printed(shared):
    """The rows of cells under a table's caption, up to the next caption or clause."""

    def rows(name):
        is_nit = name.startswith("NIT153.")
        source = "moisture-nit153.txt" if is_nit else "drt-nl.txt"
        text = (shared / "sources" / source).read_text(encoding="utf-8")
        number = re.escape(name.removeprefix("NIT153.")).replace(r"\.", "[. ]")
        caption = rf"(?m)(?:^|\*\*)Tab(?:el|leau) \[?{number}\]?(?: *[:–—-]|$)"
        body = re.split(caption, text)[1]
        body = re.split(r"(?m)^#|(?:^|\*\*)Tab(?:el|leau) \S+(?: \d)?(?: *[:–—-]|$)", body)[0]
        return [line.split("\t") for line in body.splitlines() if "\t" in line]

    return rows


def numbers(cells):
    """A footnote's mark is no number, and a cell may hold several."""
    found = []
    for cell in cells:
        bare = re.sub(r" \(\d\)$", "", cell.strip())
        if re.fullmatch(NUMBER, bare):
            found.append(float(re.sub(r"[ .]", "", bare).replace(",", ".")))
        elif re.fullmatch(r"(\d,\d+ ?)+", bare):
            found += [float(each.replace(",", ".")) for each in bare.split()]
    return found


def ours(name, columns):
    rows = [row for row in tables.load(name).rows if row.get("key") not in IN_A_FOOTNOTE]
    return [row[c] for row in rows for c in columns.split() if isinstance(row[c], float)]


@pytest.mark.parametrize("name", COLUMNS)
def test_the_numbers(printed, name):
    rows = [row[:4] if name == "A.13" else row for row in printed(name)]  # its c spans rows
    assert ours(name, COLUMNS[name]) == [number for row in rows for number in numbers(row)]


@pytest.mark.parametrize("name", [*BANDED, "2"])
def test_the_bands(printed, name):
    signs = {r"\leq": "≤", r"\rho": "ρ", "\\ ": "", "$": ""}
    bands = [row[0] for row in printed(name) if row[0].startswith("$")]
    for latex, sign in signs.items():
        bands = [band.replace(latex, sign) for band in bands]
    assert [row["band"] for row in tables.load(name).rows] == bands


def test_surface_resistances(printed):
    R_si, R_se = filter(None, map(numbers, printed("1")))
    assert (ours("1", "R_si"), ours("1", "R_se")) == (R_si, R_se)


def test_saturation_pressures(printed):
    rows = list(map(numbers, printed("NIT153.1")))
    triples = sorted(row[i : i + 3] for row in rows for i in range(0, len(row), 3))
    assert ours("NIT153.1", "theta p_sat x_sat") == [n for triple in triples for n in triple]


def test_glazing(shared):
    text = (shared / "sources/u-window.txt").read_text(encoding="utf-8")
    rows = [line.split("\t") for line in text.splitlines() if re.search(r"\t4(-\d+-4)+\t", line)]
    theirs = [number for row in rows for number in numbers(row)[-5:]]
    mine = ours("ISO10077.C.2", "air argon krypton SF6 xenon")
    # This reprint has two misprints, which the other reprint and EN 673 both show.
    assert [(a, b) for a, b in zip(mine, theirs, strict=True) if a != b] == [(1.4, 1.5), (1.3, 1.1)]
