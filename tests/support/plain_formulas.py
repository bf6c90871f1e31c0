"""Calls in a workbook, made into plain formulas and calculated where drtcalc is not."""

import atexit
import contextlib
import datetime
import functools
import math
import random
import re
import shutil
import tempfile
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

import ironcalc
import openpyxl
from openpyxl.utils import get_column_letter

from drtcalc.catalog import record
from drtcalc.catalog.registry import entries, find
from drtcalc.catalog.sheet import call
from drtcalc.inputs import CellError, Date, Flag, FreeText, Keyword, Number
from drtcalc.materials import library
from drtcalc.standalone import Unmodelled, calls, unlink
from drtcalc.standalone.compiler.terms import Term
from drtcalc.standalone.compiler.tracing import NOT_COVERED
from support.libreoffice import LibreOffice, require_libreoffice


@functools.cache
def bare_office():
    """A LibreOffice without our extension."""
    require_libreoffice()
    folder = Path(tempfile.mkdtemp(prefix="drtcalc-bare-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    office = LibreOffice(folder)
    atexit.register(office.close)
    return office


_TYPE_AND_READ = """
from itertools import groupby
sheets = {name: book.Sheets[name] for name in {place[0] for place in [*typed, *cells]}}
book.enableAutomaticCalculation(False)
book.addActionLock()
runs = groupby(enumerate(sorted(typed)), lambda each: (*each[1][:2], each[1][2] - each[0]))
for (name, row, _), run in runs:
    places = [place for _, place in run]
    left, right = places[0][2] - 1, places[-1][2] - 1
    values = ["" if typed[place] is None else typed[place] for place in places]
    values = [value if isinstance(value, str) else float(value) for value in values]
    sheets[name].getCellRangeByPosition(left, row - 1, right, row - 1).setDataArray([values])
book.removeActionLock()
book.enableAutomaticCalculation(True)
data = {}
for (name, column), last in {(s, c): row for s, row, c in sorted(cells)}.items():
    whole = sheets[name].getCellRangeByPosition(column - 1, 0, column - 1, last - 1)
    data[name, column] = whole.getDataArray()
result = [data[name, column][row - 1][0] for name, row, column in cells]
result = ["#" if value is None else value for value in result]
"""


class InLibreOffice:
    """Edits as a user makes them: only what depends on them is calculated again."""

    def __init__(self, path):
        self._book, self._typed = bare_office().open(path), {}
        self._book.recalculate()

    def type_and_read(self, typed, cells):
        """Both go by (sheet, row, column). An error reads as "#"."""
        new = {at: value for at, value in typed.items() if (at, value) not in self._typed.items()}
        self._typed |= new
        return self._book.run(f"typed, cells = {new!r}, {cells!r}\n{_TYPE_AND_READ}")

    def close(self):
        self._book.__exit__()


class InIronCalc:
    def __init__(self, path):
        self._model = ironcalc.load_from_xlsx(str(path), "en", "UTC", "en")
        self._index = {s["name"]: i for i, s in enumerate(self._model.get_worksheets_properties())}

    def type_and_read(self, typed, cells):
        model, index = self._model, self._index
        for (sheet, row, column), value in typed.items():
            if value is None:
                model.clear_cell_contents(index[sheet], row, column)
            elif isinstance(value, bool):
                model.update_cell_with_bool(index[sheet], row, column, value)
            elif isinstance(value, str):
                model.update_cell_with_text(index[sheet], row, column, value)
            else:
                model.update_cell_with_number(index[sheet], row, column, value)
        model.evaluate()
        values = (model.get_cell_value(index[sheet], row, column) for sheet, row, column in cells)
        return ["" if value is None else value for value in values]

    def close(self):
        pass


ENGINES = {"LibreOffice": InLibreOffice, "IronCalc": InIronCalc}


def is_refused(value):
    return isinstance(value, CellError) or (isinstance(value, str) and value.startswith("#"))


def agree(ours, theirs):
    if is_refused(ours) or is_refused(theirs):
        return is_refused(ours) and is_refused(theirs)
    if isinstance(ours, str) or isinstance(theirs, str):
        return ours == theirs
    return math.isclose(ours, theirs, rel_tol=1e-9, abs_tol=1e-12)


def fields(text):
    return dict(part.partition("=")[::2] for part in str(text).split(record.SEPARATOR) if part)


def rows_of_calls(path, cases, language="en"):
    """A sheet for each function, a row for each case. Gives the cells of each value and record."""
    workbook, cells = openpyxl.Workbook(), []
    for number, (name, rows) in enumerate(cases.items()):
        page = workbook.create_sheet(f"s{number}")
        for row, arguments in enumerate(rows, 2):
            given = [f"{get_column_letter(c)}{row}" for c in range(3, 3 + len(arguments))]
            if "<language>" in arguments:
                given[arguments.index("<language>")] = f'"{language}"'
            page.cell(row, 1, f"={name}({','.join(given)})")
            page.cell(row, 2, f'=DRT_record_in("{language}","{name}",{",".join(given)})')
            for column, value in enumerate(arguments, 3):
                page.cell(row, column, value)
            cells += [(page.title, row, 1), (page.title, row, 2)]
    unlink(workbook, language)
    workbook.save(path)
    return cells


def in_python(name, arguments, language="en"):
    arguments = [language if a == "<language>" else a for a in arguments]
    return call(name, arguments), record.DRT_record_in(language, name, *arguments)


def random_arguments(entry, thresholds, random):
    """An example of the help with some arguments changed: at thresholds, blank, wrong, far off."""
    example = random.choice(entry.examples)
    arguments = entry.bind(list(example.args))
    for position, parameter in enumerate(entry.parameters):
        if parameter.name == "language":
            arguments[position] = "<language>"
        elif isinstance(parameter.kind, Date):
            arguments[position] = _random_value(parameter.kind, None, thresholds, random)
        elif random.random() < (0.15 if arguments[position] is None else 0.5):
            near = [a for a in arguments if type(a) in (int, float)]
            marks = thresholds + near * 3
            arguments[position] = _random_value(parameter.kind, arguments[position], marks, random)
    return arguments


def _random_value(kind, usual, thresholds, random):
    dice = random.random()
    if dice < 0.03:
        return None
    if dice < 0.05:
        return random.choice(["nonsense", "d*", "?", -7.5e9])
    if isinstance(kind, Date):
        first = datetime.datetime(random.randint(2005, 2026), random.choice([1, 1, 5, 7]), 1)
        return first + datetime.timedelta(days=random.choice([-1, 0, random.randint(1, 364)]))
    if isinstance(kind, Flag):
        return random.choice([True, False, 1, 0, "oui", "Nee"])
    if isinstance(kind, Number):
        if dice < 0.12:
            return round(random.choice([kind.low, kind.high, 2 * kind.high]), 12)
        inside = [mark for mark in thresholds if kind.low <= mark <= kind.high]
        if dice < 0.4 and inside:
            return random.choice(inside) * random.choice([1, 1, 1 - 1e-7, 1 + 1e-7])
        if type(usual) not in (int, float) or not usual:
            usual = min(kind.high / 4, 1) if kind.high > 0 else kind.low / 20
        value = usual * random.lognormvariate(0, 0.6)
        return round(value) if kind.whole else round(value, random.choice([2, 3, 9]))
    if isinstance(kind, FreeText):
        names = random.choice(list(library.materials().values())).spellings
        return random.choice([usual, *names[:3]])
    module = vars(__import__(type(kind).__module__, fromlist=["_"]))
    nearby = [k for k in (*vars(type(kind)).values(), *module.values()) if isinstance(k, Keyword)]
    keyword = kind if isinstance(kind, Keyword) else random.choice(nearby)
    word = random.choice(random.choice(list(keyword.spellings.values())))
    return random.choice([word, word, word.upper(), f" {word} "])


def _numbers_in(result):
    """The constants that a compiled function compares with: its thresholds."""
    seen, waiting, found = set(), [result], set()
    while waiting:
        if isinstance(term := waiting.pop(), Term) and term not in seen:
            seen.add(term)
            waiting += term.args
            if term.op in ("<", "="):
                found |= {round(a, 10) for a in term.args if type(a) in (int, float)}
    return sorted(found)


@functools.cache
def compilable():
    """The functions of single values that compile, each with its thresholds."""
    found = {}
    for entry in entries():
        takes_range = any(parameter.kind.takes_range for parameter in entry.parameters)
        if entry.solver or entry.variadic or entry.returns_table or takes_range:
            continue
        compiler = calls.Calls("en")
        cells = ["en" if p.name == "language" else calls.cell(p.name) for p in entry.parameters]
        with contextlib.suppress(Unmodelled):
            found[entry.name] = _numbers_in(compiler.result(compiler.outcome(entry.name, cells)))
    return found


@dataclass
class Comparison:
    cases: int = 0
    refused: int = 0  # by both
    other_words: list = field(default_factory=list)
    vague: list = field(default_factory=list)  # refused by both, but the sheet gives no reason
    verdicts: list = field(default_factory=list)
    one_sided: list = field(default_factory=list)  # refused on one side only
    differences: list = field(default_factory=list)


_FIGURE = re.compile(r"-?\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?")


def _same_figure(ours, theirs):
    """Python shows six digits and a sheet six decimals; at a half they may round apart."""
    a, b = (Decimal(figure.replace(",", ".")) for figure in (ours, theirs))
    place = a.as_tuple().exponent
    is_a_tie = place == b.as_tuple().exponent < 0 and abs(a - b) == Decimal(1).scaleb(place)
    return is_a_tie or math.isclose(a, b, rel_tol=1e-5, abs_tol=1e-6)


def read_alike(ours, theirs):
    """Two messages or verdicts with the same words, and the same figures as far as they show."""
    return _FIGURE.split(ours.strip()) == _FIGURE.split(theirs.strip()) and all(
        map(_same_figure, _FIGURE.findall(ours), _FIGURE.findall(theirs))
    )


def is_vague(text, language):
    return NOT_COVERED.render(language) in str(text)


def compare_functions(folder, engines, count, names=None, language="en", seed=0):
    cases = {}
    for name in names or compilable():
        entry, dice = find(name), random.Random(f"{seed} {name}")
        if entry.parameters:
            cases[name] = [random_arguments(entry, compilable()[name], dice) for _ in range(count)]
    cells = rows_of_calls(folder / "calls.xlsx", cases, language)
    flat = [(name, arguments) for name, rows in cases.items() for arguments in rows]
    expected = [in_python(name, arguments, language) for name, arguments in flat]
    found = Comparison()
    for engine in engines:
        program = ENGINES[engine](folder / "calls.xlsx")
        got = program.type_and_read({}, cells)
        program.close()
        for case, (ours, said), value, text in zip(
            flat, expected, got[::2], got[1::2], strict=True
        ):
            said, text = fields(said), fields(text)
            found.cases += 1
            found.refused += is_refused(ours) and is_refused(value)
            is_worded_alike = isinstance(ours, str) and read_alike(ours, str(value))
            same_doubts = read_alike(said.get("doubts", ""), text.get("doubts", ""))
            if not ((agree(ours, value) or is_worded_alike) and same_doubts):
                found.differences.append((engine, *case, ours, value, said, text))
            elif is_vague(text.get("refusal"), language):
                found.vague.append((engine, *case, said, text))
            elif not read_alike(said.get("refusal", ""), text.get("refusal", "")):
                found.other_words.append((engine, *case, said, text))
    return found
