"""Replacing every call of ours in a workbook by ordinary formulas."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from openpyxl.utils import quote_sheetname, range_boundaries
from openpyxl.worksheet.formula import ArrayFormula

from drtcalc.catalog.record import SEPARATOR
from drtcalc.catalog.registry import entries, find
from drtcalc.standalone import records
from drtcalc.standalone.calls import LACKS_FORMULAS, Calls, TableArgument, cell
from drtcalc.standalone.compiler.layout import Layout, literal
from drtcalc.standalone.compiler.terms import FLAG, Term, Unmodelled
from drtcalc.standalone.compiler.values import forget
from drtcalc.standalone.workbook import arrays, formulas
from drtcalc.standalone.workbook.places import Place, Range
from drtcalc.standalone.workbook.store import Store

_RECORD = "DRT_record_in"


class _Call(NamedTuple):
    """`arguments` are formulas and tables; `wanted` is "value", "record" or "array"."""

    function: str
    arguments: tuple[str | Range, ...]
    wanted: str


class _Use(NamedTuple):
    cell: Any
    site: formulas.Site
    call: _Call


def unlink(workbook: Any, language: str) -> None:
    """Rewrite an openpyxl workbook. Calls that recur from row to row are compiled once."""
    rows: dict[tuple[str, int], list[_Use]] = defaultdict(list)
    homes: dict[Any, int] = {}
    for use in _uses(workbook):
        sheet, (function, arguments, _) = use.cell.parent.title, use.call
        tables = [each for each in arguments if isinstance(each, Range)]
        shared = tables or (function, *arguments)
        home = homes.setdefault((sheet, *shared), use.cell.row)
        if not tables and not any(formulas.follows_its_row(str(each)) for each in arguments):
            home = use.cell.row  # its arguments tie it to no row
        rows[sheet, home].append(use)

    alike: dict[Any, list[int]] = defaultdict(list)
    for (sheet, home), uses in rows.items():
        alike[sheet, *dict.fromkeys(_relative(use.call, sheet, home) for use in uses)].append(home)

    store, once = Store(workbook, language), []
    replacements: dict[Any, list[tuple[formulas.Site, Any]]] = defaultdict(list)
    for (sheet, *calls), homes_alike in alike.items():
        if _stands_apart(workbook[sheet], calls, homes_alike):
            once += [use for home in homes_alike for use in rows[sheet, home]]
            continue
        written = _compile(store, Place(store, sheet, homes_alike), calls, language)
        for home in homes_alike:
            for use in rows[sheet, home]:
                text = formulas.in_row(written[_relative(use.call, sheet, home)], home)
                replacements[use.cell].append((use.site, text))
    pinned = [_pinned(use) for use in once]
    written = _compile(store, Place(store), list(dict.fromkeys(pinned)), language)
    for use, call in zip(once, pinned, strict=True):
        replacements[use.cell].append((use.site, written[call]))
    store.finish()
    for each, parts in replacements.items():
        _rewrite(store, each, parts)
    forget()


def _stands_apart(sheet: Any, calls: list[_Call], rows: list[int]) -> bool:
    """Whether calls go to the sheet of formulas. Those in a row that users can move never do."""
    tables = [each for call in calls for each in call.arguments if isinstance(each, Range)]
    is_single = len(rows) == 1 and sheet.sheet_state == "hidden"
    return is_single or any(not table.in_block for table in tables)


def _text_of(each: Any) -> str:
    return str(each.value.text if isinstance(each.value, ArrayFormula) else each.value)


def _uses(workbook: Any) -> Iterator[_Use]:
    names = {entry.name for entry in entries()}
    might_call = cache(lambda words: not names.isdisjoint(words))
    for sheet in workbook.worksheets:
        for _, each in sorted(sheet._cells.items()):
            if each.data_type != "f" or not might_call(formulas.functions_in(_text_of(each))):
                continue
            sites = list(formulas.calls_in(_text_of(each), names.__contains__))
            for site in sites:
                if any(other.start < site.start < other.end for other in sites):
                    raise Unmodelled(f"{sheet.title}!{each.coordinate} has one call in another.")
                yield _Use(each, site, _call_at(each, site))


def _call_at(each: Any, site: formulas.Site) -> _Call:
    function, arguments = site.function, site.arguments
    wanted = "array" if isinstance(each.value, ArrayFormula) else "value"
    if function == _RECORD:
        function, arguments, wanted = arguments[1].strip('"'), arguments[2:], "record"
    kinds = [parameter.kind for parameter in find(function).parameters]
    read = (
        _range(each.parent, text) if kind.takes_range and text else text
        for kind, text in zip(kinds, arguments, strict=False)
    )
    return _Call(function, tuple(read), wanted)


def _range(sheet: Any, text: str) -> Range:
    if text in sheet.parent.defined_names:
        text = sheet.parent.defined_names[text].attr_text
    title, _, cells = text.rpartition("!")
    left, top, right, bottom = range_boundaries(cells)
    title = title.strip("'").replace("''", "'")
    return Range(title or sheet.title, top, bottom, left, right, False)


def _relative(call: _Call, sheet: str, home: int) -> _Call:
    def moved(argument: str | Range) -> str | Range:
        if isinstance(argument, str):
            return formulas.seen_from(argument, home)
        if argument.sheet != sheet or argument.top < home:
            return argument
        return argument._replace(
            top=argument.top - home, bottom=argument.bottom - home, in_block=True
        )

    return call._replace(arguments=tuple(map(moved, call.arguments)))


def _pinned(use: _Use) -> _Call:
    sheet = quote_sheetname(use.cell.parent.title)
    moved = (a if isinstance(a, Range) else formulas.pinned(a, sheet) for a in use.call.arguments)
    return use.call._replace(arguments=tuple(moved))


def _argument(store: Store, place: Place, argument: str | Range) -> Any:
    if isinstance(argument, str):
        return (formulas.constant(argument) or [cell(argument)])[0]
    sheet, columns = store.workbook[argument.sheet], range(argument.left, argument.right + 1)
    header = [sheet.cell(place.first_row(argument), column).value or None for column in columns]
    place.offer(argument, [column for column, name in zip(columns, header, strict=True) if name])
    cells = [cell(("column", argument, column), table=argument) for column in columns]
    return TableArgument(argument, header, cells, cell(("lacking", argument), FLAG))


def _compile(store: Store, place: Place, calls: list[_Call], language: str) -> dict[_Call, Any]:
    """What takes the place of each call."""
    compiler = Calls(language)
    outcome_of = cache(
        lambda name, args: compiler.outcome(name, [_argument(store, place, each) for each in args])
    )
    results: dict[_Call, Any] = {}
    for call in calls:
        outcome = outcome_of(call.function, call.arguments)
        if call.wanted == "record":
            table = next((each for each in call.arguments if isinstance(each, Range)), None)
            results[call] = [records.record(compiler, outcome, table)]
        elif call.wanted == "array":
            results[call] = arrays.Array(compiler, outcome)
        else:
            results[call] = [compiler.result(outcome)]
    layout = Layout(compiler, place, [term for result in results.values() for term in result])

    def address(value: Any, label: str = "") -> str:
        return (
            place.cell(layout.place(value, label), None)
            if isinstance(value, Term)
            else literal(value)
        )

    written: dict[_Call, Any] = {}
    for call, result in results.items():
        place.function = call.function
        if isinstance(result, arrays.Array):
            written[call] = result.written(address, lambda term: place.column(layout.place(term)))
            continue
        at, absent = address(result[0], call.wanted), "NA()"
        if call.wanted == "record":
            absent = store.text(f"{SEPARATOR}refusal={LACKS_FORMULAS.render(language)}{SEPARATOR}")
        written[call] = f'IF({at}="",{absent},{at})'
    return written


def _rewrite(store: Store, each: Any, parts: list[tuple[formulas.Site, Any]]) -> None:
    def filled(row: int, column: int) -> str:
        text = formula
        for site, new in sorted(parts, key=lambda part: -part[0].start):
            text = (
                text[: site.start]
                + (new if isinstance(new, str) else new(row, column))
                + text[site.end :]
            )
        return store.lettered(text)

    formula = _text_of(each)
    cells = each.value.ref if isinstance(each.value, ArrayFormula) else each.coordinate
    left, top, right, bottom = range_boundaries(cells)
    for row in range(top, bottom + 1):
        for column in range(left, right + 1):
            each.parent.cell(row, column).value = filled(row - top, column - left)
