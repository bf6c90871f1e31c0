"""The compiler on small functions of its own: what it follows, and where it stops."""

import math
import re
from typing import NamedTuple

import ironcalc
import pytest

from drtcalc.messages import DRTError, Text, doubt
from drtcalc.standalone import Unmodelled, calls
from drtcalc.standalone.compiler.layout import Layout, literal
from drtcalc.standalone.compiler.terms import NUMBER
from drtcalc.standalone.compiler.tracing import END, reasons
from drtcalc.standalone.compiler.values import Rows


class Cells:
    """Column A of one sheet, with x in B1."""

    def __init__(self):
        self.formulas = []

    def add(self, table, label, formula, is_step):
        self.formulas.append(formula)
        return f"A{len(self.formulas)}"

    def cell(self, added, seen_from):
        return added

    def input(self, key, seen_from):
        return "B1"

    def text(self, text):
        return literal(text)


def in_a_sheet(function, x, language="en"):
    """The value, the first refusal and the doubts."""
    compiler, sheet = calls.Calls(language), Cells()
    value = compiler.plain(compiler.interpret(function, calls.cell("x", NUMBER)))
    results = [value, reasons(compiler.refusals), *(each.test for each in compiler.doubts)]
    layout = Layout(compiler, sheet, results)
    places = [layout.place(each) if not isinstance(each, str) else None for each in results]
    model = ironcalc.create("", "en", "UTC", "en")
    model.update_cell_with_number(0, 1, 2, x)
    for row, formula in enumerate(sheet.formulas, 1):
        model.update_cell_with_formula(0, row, 1, f"={formula}")
    model.evaluate()
    value, refusal, *doubts = (model.get_cell_value(0, int(p[1:]), 1) if p else "" for p in places)
    return value, refusal.partition(END)[0], doubts


class Pair(NamedTuple):
    low: float
    high: float | None

    @property
    def span(self):
        return (self.high or 10) - self.low


def early_returns(x):
    for limit in (1, 2, 3):
        if x < limit:
            return -(x**2) + limit
        if x == 7:
            break
    else_ = Pair(x, None if x > 5 else 2 * x)
    return else_._replace(low=1 - (x - 2)).span / (2 / x)


def picks_a_row(x):
    rows = [row for row in ({"from": 0, "U": 5}, {"from": 2, "U": 3}) if row["from"] <= x]
    return rows[-1]["U"] * math.log1p(x * 1e-10) + max(x, 2.5) + sum(x > n for n in (1, 4))


@pytest.mark.parametrize("function", [early_returns, picks_a_row])
@pytest.mark.parametrize("x", [0.5, 1, 2, 2.5, 4, 6, 7])
def test_formulas_give_what_python_gives(function, x):
    assert in_a_sheet(function, x)[0] == pytest.approx(function(x), rel=1e-12)


def speaks(x):
    if x > 10:
        raise DRTError("{name} is required, but is blank.", name=Text("{x:.2f}", x=x))
    if x > 5:
        raise DRTError("The table has no layers.")
    if x > 1:
        doubt("The table has no layers.")
    return 1 / x if 1 / x > 0 else 0.0


@pytest.mark.parametrize(
    ("language", "x", "refusal"),
    [
        ("en", 11.5, "11.50 is required, but is blank."),
        ("nl", 11.5, "11,50 is vereist, maar is leeg."),
        ("en", 6, "The table has no layers."),
        ("en", 2, ""),
    ],
)
def test_the_first_refusal_is_given_in_the_language(language, x, refusal):
    assert in_a_sheet(speaks, x, language)[1] == refusal


def test_a_doubt_follows_its_condition():
    assert [in_a_sheet(speaks, x)[2] for x in (0.5, 2)] == [[False], [True]]


def test_a_division_by_zero_gives_no_number_even_inside_a_test():
    assert in_a_sheet(speaks, 0)[0] == ""


def loops(x):
    while x > 1:
        x /= 2
    return x


def recurses(x):
    return 1 if x < 1 else recurses(x - 1)


def formats(x):
    return len("%.2f" % x)  # noqa: UP031


def searches(x):
    return bool(re.match("1", str(x)))


def catches(x):
    try:
        return 1 / x
    except ZeroDivisionError:
        return 0


def changes(x):
    found = {}
    found["x"] = x
    return found["x"]


def changes_an_alias(x):
    one = other = [1]
    one.append(x)
    return sum(other)


def calls_a_library(x):
    return math.gamma(x)


@pytest.mark.parametrize(
    "function",
    [loops, recurses, formats, searches, catches, changes, changes_an_alias, calls_a_library],
)
def test_it_stops_at_what_it_does_not_model(function):
    with pytest.raises(Unmodelled):
        in_a_sheet(function, 1)


def carries(rows):
    total = 0
    for x in rows:
        total = total + x
    return total


def nests(rows):
    return sum(x for x in rows if any(y > x for y in rows))


@pytest.mark.parametrize("function", [carries, nests])
def test_no_row_may_reach_another(function):
    rows = Rows("table", True, calls.cell("x", NUMBER, "table"))
    with pytest.raises(Unmodelled):
        calls.Calls("en").interpret(function, rows)


def test_the_error_names_the_line():
    with pytest.raises(Unmodelled) as stop:
        in_a_sheet(calls_a_library, 1)
    assert "return math.gamma(x)" in stop.value.__notes__[0]
