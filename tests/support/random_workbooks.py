"""Seeded workbooks of what engineers build with, filled down and across and varied by row.

They hold numbers, plain texts and blanks. LibreOffice has no logical type, so a condition never
stands in a range; and it has error codes of its own, so only #N/A and #DIV/0! can arise.
"""

import random
import re

from openpyxl.utils import get_column_letter

from support.raw_workbooks import workbook

ROWS = 24
NAMES = ["PIR", "pir", "brick", "Block", "béton", "BÉTON", "wool 32", "cork", "épicéa", "C30"]
NUMBERS = [0, 1, 2, 3, 5, -1, -4, 10, 0.5, 2.5, -1.5, 0.022, 0.035, 0.14, 1.005, 2.675, 140, 1250]

# <n> a number, <c> a condition, <t> a text, <r> a range, <k> a criterion and its range.
# [a|b] is drawn anew in some rows: that is where neighbours differ by a constant alone.
_FORMS = {
    "n": """<n>+<n> <n>-<n> <n>*<n> <n>/<n> (<n>+<n>)*<n> <n>-<n>+<n> -<v> C{r}^[2|3] -B{r}^2 <v>%
        ABS(<n>) SQRT(ABS(<n>)) SIGN(<v>) LN(1+ABS(<n>)) LOG10(1+ABS(<n>)) LOG(2+ABS(<v>),[2|10])
        EXP(-ABS(<v>)/9) POWER(ABS(<v>)+1,[0.5|-1|2]) PI()*<v> SIN(RADIANS(<v>)) COS(<v>)
        DEGREES(ATAN(<n>)) TAN(<v>/999) ASIN(<j>/4) ACOS(<j>/4)
        MOD(<i>,[2|3|-4]) QUOTIENT(<i>,[2|3|-4])
        ROUND(<n>,[0|1|2|-1]) ROUNDUP(<n>,[0|1|2]) ROUNDDOWN(<n>,[0|1|2]) INT(<n>) TRUNC(<n>,[0|1])
        CEILING(ABS(<v>),[0.5|0.01|2]) FLOOR(ABS(<v>),[0.5|0.01|2]) MROUND(ABS(<i>),[2|5|0.25])
        IF(<c>,<n>,<n>) IF(<c>,<n>,NA()) IF(<c>,<n>,IF(<c>,<n>,[1|2|3]))
        IFERROR(<n>,[0|9]) _xlfn.IFNA(<n>,[0|9])
        _xlfn.IFS(<c>,<n>,TRUE,<n>) CHOOSE(<j>,<n>,<n>,[7|8]) (<c>)*<n> N(<v>)
        EVEN(<i>) ODD(<i>) _xlfn.CEILING.MATH(<v>,[0.5|2]) _xlfn.FLOOR.MATH(<v>,[0.5|2])
        ATAN2(<j>,<v>) _xlfn.SWITCH(<t>,"PIR",<n>,"béton",[1|2],<n>) _xlfn.SWITCH(<j>,1,<n>,2,5,0)
        SUM(<r>) SUM(<r>,<n>) AVERAGE(<r>) MIN(<r>) MAX(<r>,<n>) MIN(<n>,<n>) COUNT(<r>) COUNTA(<r>)
        COUNTBLANK(<b>) PRODUCT(<v>,<v>) SUMSQ(<r>) MEDIAN(<b>) LARGE(<b>,[1|2|3]) SMALL(<b>,<j>)
        SUMPRODUCT(<b>,<b>) SUMPRODUCT(D!$B$1:$B$24,D!$E$1:$E$24) ROWS(B$1:B{r})
        COLUMNS(<b>) ROW()+COLUMN()
        SUMIF(<k>,<b>) SUMIF(<b>,<q>) SUMIFS(<b>,<k>) SUMIFS(<b>,<k>,<k>) COUNTIF(<k>)
        COUNTIFS(<k>,<k>) AVERAGEIF(<k>,<b>) AVERAGEIFS(<b>,<k>) _xlfn.MAXIFS(<b>,<k>)
        _xlfn.MINIFS(<b>,<k>) SUMIF(D!$A:$A,<t>,D!$[B|C]:$[B|C]) SUMIF(<k>,$D$1)
        <l> <l> <l> <l> <l> <l> <l>*<v> IFERROR(<l>,0) <l>+<l>""",
    "l": """VLOOKUP(<t>,<T>,[2|3|4],<x>) VLOOKUP(<t>,table,[2|3|4],<x>) VLOOKUP(<t>,<T>,<j>+1,<x>)
        VLOOKUP(<t>,D!$A:$D,[2|3],<x>) HLOOKUP(<t>,D!$K$1:$P$4,[2|3|4],<x>)
        VLOOKUP(<i>,D!$G$1:$I$8,[2|3][,TRUE|,TRUE()|,1||,0|,])
        HLOOKUP(<i>,D!$K$6:$P$8,[2|3][,TRUE||,FALSE])
        INDEX(<b>,MATCH(<t>,<a>,<x>)) INDEX(table,MATCH(<t>,<a>,<x>),[2|3|4]) INDEX(<T>,<j>,[2|4])
        INDEX(D!$K$2:$P$4,[1|2|3],MATCH(<t>,D!$K$1:$P$1,<x>)) INDEX(D!$K$2:$P$2,<j>)
        VLOOKUP($A{r},<T>,COLUMN(B{r}),0) VLOOKUP(<i>,D!$G$1:$I$8,2,<j>>1) MATCH(<i>,<b>,$E{r}>3)
        INDEX(D!$H$1:$H$8,MATCH(<i>,D!$G$1:$G$8[,1||,TRUE|,0|,FALSE])) MATCH(<t>,<a>,<x>)
        MATCH(<i>,D!$J$1:$J$8,-1) LOOKUP(<i>,D!$G$1:$G$8,D!$[H|I]$1:$[H|I]$8)
        VLOOKUP(<t>,D!$R$1:$S$5,2[,TRUE|]) SUM(INDEX(<T>,0,[2|3]))""",
    "c": """<n><o><n> <v><o><v> <t>=<t> <t><><t> <t><o><t> <w>="" <w><>"" AND(<c>,<c>) OR(<c>,<c>)
        NOT(<c>) _xlfn.XOR(<c>,<c>) ISNUMBER(<w>) ISTEXT(<w>) ISBLANK(<w>) ISERROR(<n>) ISNA(<l>)
        ISERR(<l>) ISEVEN(<i>) ISODD(<j>) ISNUMBER(MATCH(<t>,<a>,0))""",
    "s": """IF(<c>,<t>,"[none|other]") INDEX(<a>,<j>) IFERROR(VLOOKUP(<t>,<T>,1,0),"[none|other]")
        CHOOSE(<j>,"a","b",<t>) IF(<c>,"",<n>)""",
    "v": "B{r} C{r} $B{r} $C{r} $B$[1|2|3] D!B{r} D!$C{r} [1|2|0.5|1000|0.04] factor {left} {up}",
    "i": "$B{r} $E{r} [0|1|2|3|7|-9] $E{r}*2",
    "j": "$E{r} [1|2|3]",
    "t": '$A{r} $A{r} $A{r} $A$[1|2|3] "[PIR|brick|Béton|cork|steel]"',
    "w": "$A{r} $C{r} D!$A{r} D!$E{r}",
    "r": "<b> <b> $B{r}:$C{r} $B$1:$B{r} D!B{r}:E{r} D!$[B|C]:$[B|C] {left}:$B{r}",
    "a": "D!$A$1:$A$24 $A$1:$A$24",
    "b": "D!$B$1:$B$24 D!$C$1:$C$24 D!$E$1:$E$24 $C$1:$C$24 $D$1:$D$24",
    "T": "D!$A$1:$D$24 D!$A$1:$D$12",
    "k": '<a>,<t> <a>,<t> <a>,"<>"&<t> <a>,"[b*|*c*|p?r|<>|<>cork|=PIR]" <b>,<q> <b>,<q>',
    "q": '"[>|<|>=|<=|<>|=][0|1|2.5|-1]" "[>|<|>=|<=|<>]"&<i> <i>',
    "x": "0 FALSE FALSE() [0|FALSE]",
    "o": "= <> < > <= >=",
}
FORMS = {kind: forms.split() for kind, forms in _FORMS.items()}
_SIMPLEST = {"n": ["<v>", "<v>", "<l>"], "c": ["<v><o><v>", "<t>=<t>"]}


def _drawn(draw, kind, depth):
    form = draw.choice(FORMS[kind] if depth > 0 else _SIMPLEST.get(kind, FORMS[kind]))
    return re.sub(r"<(\w)>", lambda part: _drawn(draw, part[1], depth - 1), form)


def _varied(draw, form):
    """One choice for each kind of bracket, so that `$[B|C]:$[B|C]` stays one column."""
    choices = dict.fromkeys(re.findall(r"\[(.*?)\]", form))
    picked = {choice: draw.choice(choice.split("|")) for choice in choices}
    return re.sub(r"\[(.*?)\]", lambda choice: picked[choice[1]], form)


def _data(draw):
    cells = {}
    for row in range(1, ROWS + 1):
        cells[f"A{row}"] = draw.choice([*NAMES[:-2], None] if row > 3 else NAMES[:-2])
        cells[f"B{row}"], cells[f"D{row}"] = draw.choice(NUMBERS), draw.uniform(0, 9)
        cells[f"C{row}"] = draw.choice([*NUMBERS, None, None])
        cells[f"E{row}"] = draw.choice([*NUMBERS, None, "none", "to do"])
    steps = sorted(draw.sample(NUMBERS, 8))
    for row, step in enumerate(steps, 1):
        cells |= {f"G{row}": step, f"H{row}": row * 1.5, f"I{row}": -row, f"J{9 - row}": step}
    for letter, name, step in zip("KLMNOP", draw.sample(NAMES, 6), steps, strict=False):
        cells |= {f"{letter}{row}": draw.choice(NUMBERS) for row in (2, 3, 4, 7, 8)}
        cells |= {f"{letter}1": name, f"{letter}6": step}
    for row, name in enumerate(["béton", "Block", "cork", "épicéa", "PIR"], 1):
        cells |= {f"R{row}": name, f"S{row}": row}
    return cells


def random_workbook(seed, columns=40, rows=ROWS):
    """The bytes of a workbook without saved values, whose formulas are on the sheet S."""
    draw = random.Random(seed)
    cells = {}
    for row in range(1, rows + 1):
        cells |= {f"A{row}": draw.choice(NAMES[: draw.choice([2, 10])]), f"D{row}": f"=B{row}*2"}
        cells |= {f"B{row}": draw.choice(NUMBERS), f"C{row}": draw.choice([*NUMBERS, None])}
        cells[f"E{row}"] = draw.randint(1, 3)
    form = text = None
    for column in range(6, 6 + columns):
        is_last = column >= columns  # the last six give conditions and texts, which none reads
        if is_last or form is None or draw.random() < 0.8:  # else it is filled across
            form = _drawn(draw, draw.choice("cs") if is_last else "n", draw.choice([1, 1, 2, 3]))
        restless = draw.choice([0, 5 / rows, 1])
        here, left = map(get_column_letter, (column, min(column - 1, columns - 1)))
        for row in range(1, rows + 1):
            if row == 1 or draw.random() < restless:
                text = _varied(draw, form)
            up = f"{here}{row - 1}" if row > 1 and not is_last else "$B$1"
            if draw.random() > 0.7 / rows:
                cells[f"{here}{row}"] = "=" + text.format(r=row, left=f"{left}{row}", up=up)
    sheets = {"S": cells, "D": _data(draw)}
    filled = {name: {k: v for k, v in s.items() if v is not None} for name, s in sheets.items()}
    return workbook(sheets=filled, names={"table": "D!$A$1:$D$24", "factor": "D!$B$2"})
