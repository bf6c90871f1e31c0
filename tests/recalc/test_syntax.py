import random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.formula.translate import Translator

from drtcalc.recalc import calculate, freeze, read_workbook, summary, syntax
from drtcalc.recalc.addresses import shifted
from support.raw_workbooks import array, spill, workbook

WORDS = """
    ( ) ) ) , , : + - * / ^ & = <> % @ # ! ' " [ ] { } ; $ . 1 0.2 1E5 TRUE #N/A #REF! "a""b" "A1"
    A1 $B$2 A1:B2 A:A 1:1 S!A1 'S'! T!A1:A2 [1]! [1]S!A1 T[x] T[[#All],[x]] d é {1,2;3,4}
    R_layer( Rsi( DRT_table( SUM( IF( INDEX( SUMIF( ROW( OFFSET( INDIRECT( MATCH( LOOKUP( TEXT(
    SUMPRODUCT( ISNUMBER( _xlfn.LET( _xlfn.LAMBDA( _xlfn.SINGLE( _xlfn.ANCHORARRAY(
"""
PIECES = [*WORDS.split(), '""', " ", "\n"]
FUNCTIONS = [piece for piece in PIECES if piece.endswith("(")]
OPERANDS = ["A1", "A1:B2", "A:A", "T!A1:A2", "d", "0.2", '"A1"', "{1,2;3,4}", "#N/A", "Z9", ""]


def well_formed(chance, depth=3):
    if not depth or chance.random() < 0.25:
        return chance.choice(OPERANDS)
    parts = [well_formed(chance, depth - 1) for _ in range(chance.randrange(1, 4))]
    if chance.random() < 0.3:
        return chance.choice("+&=<:").join(parts)
    return chance.choice(FUNCTIONS) + ",".join(parts) + ")"


def scrambled(chance):
    return "".join(chance.choices(PIECES, k=chance.randrange(1, 9)))


@given(st.lists(st.sampled_from(PIECES)).map("".join))
def test_split_loses_nothing(formula):
    assert syntax.join(*syntax.split(formula)) == formula


@pytest.mark.parametrize(
    "formula",
    [
        "LOG10(A1)+$B2*C$3-$D$4",
        "SUM(A:B,2:3,$A:$A,A1:$B$2)&\"A1\"&'B2 x'!C3",
        "1E5+1.5E-3+Ug_1+A1_x+Table1[A1]",
        "Feuil1!A1+SUM(Feuil1!B2:C3)",
    ],
)
def test_copying_a_formula_agrees_with_openpyxl(formula):
    shape, references = syntax.split(formula)
    ours = syntax.join(shape, [shifted(reference, 2, 1) for reference in references])
    assert "=" + ours == Translator("=" + formula, "A1").translate_formula("B3")


@pytest.mark.parametrize("make", [well_formed, scrambled])
def test_no_formula_stops_the_others(make, seeds=range(12)):
    for seed in seeds:
        chance = random.Random(seed)
        cells = {"A1": 0.2, "B1": 0.04, "A2": "up", "C9": "=R_layer(A1,B1)"}
        for row in range(11, 400, 10):
            text = "=" + make(chance)
            forms = [text, text, array(text, f"E{row}:F{row + 1}"), spill(text, f"E{row}")]
            cells[f"E{row}"] = chance.choice(forms)
        book = workbook(cells, sheets={"T": {"A1": 1}}, names={"d": "S!$A$1"})
        calculation = calculate(book)
        assert calculation.value("S", "C9") == 5
        list(summary.lines(calculation))
        assert read_workbook(calculation.with_values())["S"]["C9"] == 5
        assert read_workbook(freeze(calculation).data)["S"]["C9"] == 5


@given(
    st.lists(st.sampled_from(["A{}", "$B${}1", "C1:D{}", "{}", '"{}"', "'S {}'!A1", "LOG{}(1)"])),
    st.lists(st.sampled_from([1, 2, 10, 11, 104858]), min_size=2, max_size=4),
)
def test_the_copies_of_a_formula_split_as_each_would_alone(terms, rows):
    splitter = syntax.Splitter()
    for row in map(str, rows):
        formula = "+".join(terms).replace("{}", row)
        assert splitter.split(formula, row) == syntax.split(formula)
