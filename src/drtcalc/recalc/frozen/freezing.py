"""A copy of a workbook in which our calls are values, and every other formula is still live."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from lxml import etree

from drtcalc.inputs import CellError
from drtcalc.recalc import syntax
from drtcalc.recalc.addresses import Cell, Position
from drtcalc.recalc.calculation import Calculation, NotCalculated
from drtcalc.recalc.findings import Call
from drtcalc.recalc.formulas import signatures
from drtcalc.recalc.syntax import Expression, FormulaError, Function
from drtcalc.recalc.xlsx.package import Element, relations_part, serialised, target
from drtcalc.recalc.xlsx.workbook import DefinedName, Formula, Grid, Sheet, Value
from drtcalc.recalc.xlsx.writing import Patch, number_text, stored_error, xml_text

# Excel's limits. It refuses to open a file that passes them.
_LONGEST_TEXT = 255
_LONGEST_FORMULA = 8192


@dataclass(frozen=True)
class Frozen:
    """The new file, how many formulas changed, and each place that still needs the add-in."""

    data: bytes
    changed: int
    remaining: list[str]


def freeze(calculation: Calculation) -> Frozen:
    return _Freezer(calculation).run()


class _Unwritable(Exception):
    """No literal can stand for this call, so the whole cell becomes its value."""


class _Freezer:
    def __init__(self, calculation: Calculation) -> None:
        self.calculation, self.book = calculation, calculation.workbook
        self.package = self.book.package
        self.calls = calculation.calls_by_cell()
        self.remaining: list[str] = []
        self.changed = 0
        self.names: dict[DefinedName, str] = {}
        self.lost_names: set[DefinedName] = set()  # their value differs from cell to cell

    def run(self) -> Frozen:
        self._freeze_names()
        patches = {sheet: self._freeze_sheet(sheet) for sheet in self.book.sheets}
        parts = self.calculation.changed_parts(patches)
        if self.changed:
            self._tidy(parts, self._links_are_unused())
        return Frozen(self.package.rewritten(parts), self.changed, self.remaining)

    def _freeze_names(self) -> None:
        results: dict[DefinedName, dict[int, list[Value | Grid]]] = defaultdict(dict)
        for call in self.calculation.calls:
            if call.site.owner and call.site.node:
                results[call.site.owner].setdefault(call.site.node.start, []).append(call.result)
        for name in self.book.names:
            shape, references = syntax.split(name.formula)
            if any(_our_calls(shape)):
                self._freeze_name(name, shape, references, results[name])

    def _freeze_name(
        self,
        name: DefinedName,
        shape: str,
        references: list[str],
        results: dict[int, list[Value | Grid]],
    ) -> None:
        home = self.book.find_sheet(name.scope or "") or self.book.sheets[0]

        def result(node: Function) -> Value | Grid:
            seen = results.get(node.start) or [
                self._aside(Cell(home.name, 1, 1), shape, references, node, array=True)
            ]
            if isinstance(seen[0], NotCalculated):
                raise FormulaError(seen[0].reason)
            if any(other != seen[0] for other in seen):
                raise _Unwritable
            return seen[0]

        try:
            self.names[name] = _replaced(shape, references, result)
        except FormulaError as error:
            self.remaining.append(f"the name {name.name}: {error}")
            return
        except _Unwritable:
            self.names[name] = "#N/A"
            self.lost_names.add(name)
        self.changed += 1

    def _freeze_sheet(self, sheet: Sheet) -> dict[Position, Patch]:
        patches = self.calculation.patches(sheet)
        for position, formula in sheet.formulas.items():
            cell = Cell(sheet.name, *position)
            translation = self.calculation.engine.translation(sheet, cell.row, formula)
            sites = [self.calculation.engine.sites[number] for number in translation.calls]
            lost = any(site.owner in self.lost_names for site in sites)
            if not lost and all(site.owner for site in sites):
                continue
            if cell in self.calculation.failed:
                self.remaining.append(f"{cell}: it could not be calculated")
                # The other copies of a shared formula may be gone.
                patches[position] = Patch(None, formula.text[1:], keep_value=True)
                continue
            self.changed += 1
            area = self.calculation.extent(cell)
            try:
                if lost or (_is_one_call(formula.shape) and not self._is_named_spill(formula)):
                    raise _Unwritable
                text = self._frozen_formula(cell, formula)
                patches[position] = Patch(sheet.values[position], text, formula.area and area)
            except _Unwritable:
                for place in area.positions():
                    patches[place] = Patch(sheet.values.get(place), "", constant=True)
        self._report_rules(sheet)
        return patches

    @cached_property
    def _spills_are_named(self) -> bool:
        shapes = {formula.shape for _, formula in self.book.formulas()}
        texts = shapes | {name.formula for name in self.book.names}
        return any("ANCHORARRAY" in text.upper() for text in texts)

    def _is_named_spill(self, formula: Formula) -> bool:
        """A reference such as C1# needs a formula in C1."""
        return formula.kind == "spill" and self._spills_are_named

    def _frozen_formula(self, cell: Cell, formula: Formula) -> str:
        made: dict[int, Call] = {
            call.site.node.start: call
            for call in self.calls.get(cell, ())
            if call.site.node and not call.site.owner
        }

        def result(node: Function) -> Value | Grid:
            if call := made.get(node.start):
                return call.result  # type: ignore[no-any-return]
            # A branch that is not taken now, but may be once the reader changes a cell.
            return self._aside(cell, formula.shape, formula.references, node, bool(formula.area))

        return _replaced(formula.shape, formula.references, result)

    def _aside(
        self, cell: Cell, shape: str, references: list[str], node: Function, array: bool
    ) -> Value | Grid:
        if "_xlpm." in shape[node.start : node.end].lower():
            raise _Unwritable  # a variable of LET means nothing outside it
        own = references[syntax.slots(shape[: node.start]) : syntax.slots(shape[: node.end])]
        return self.calculation.aside(cell, shape[node.start : node.end], own, array)

    def _report_rules(self, sheet: Sheet) -> None:
        rules = ("conditionalFormatting", "dataValidation")
        for rule in self.package.stream(sheet.part, "row", *rules):
            if not rule.tag.endswith("}row") and any(map(_calls_us, rule.itertext())):
                cells = rule.get("sqref") or rule.findtext("{*}sqref")
                self.remaining.append(f"{sheet.name}!{cells}: a conditional format or validation")

    def _links_are_unused(self) -> bool:
        """Whether the workbook's external links served only to find the add-in."""
        links = [r for r in self.package.relations(self.package.main) if r.kind == "externalLink"]
        if self.remaining or self.calculation.problems or not links:
            return False
        return all(
            relations_part(link.part) in self.package
            and b"drtcalc" in self.package.read(relations_part(link.part)).lower()
            for link in links
        )

    def _tidy(self, parts: dict[str, bytes | None], drop_links: bool) -> None:
        """Update the names and tables, and drop the parts that describe what is gone."""
        main = self.package.main
        root = etree.fromstring(parts[main]) if main in parts else self.package.xml(main)
        for element, name in zip(root.iter("{*}definedName"), self.book.names, strict=False):
            element.text = self.names.get(name, element.text)
        if drop_links:
            etree.strip_elements(root, "{*}externalReferences")
        parts[main] = serialised(root)

        for table in self.book.tables:
            root = self.package.xml(table.part)
            formulas = root.iter("{*}calculatedColumnFormula", "{*}totalsRowFormula")
            for element in [element for element in formulas if _calls_us(element.text or "")]:
                if element.tag.endswith("totalsRowFormula"):
                    element.getparent().attrib.pop("totalsRowFunction", None)
                _remove(element)
                parts[table.part] = serialised(root)

        # Excel rebuilds a missing calculation chain, but "repairs" one that lists a constant.
        kinds = ("calcChain", "externalLink") if drop_links else ("calcChain",)
        gone = {link.part for link in self.package.relations(main) if link.kind in kinds}
        if gone:
            links, types = map(self.package.xml, (relations_part(main), "[Content_Types].xml"))
            for element in [link for link in links if target(main, link) in gone]:
                _remove(element)
            for element in [t for t in types if t.get("PartName", "").lower()[1:] in gone]:
                _remove(element)
            parts[relations_part(main)] = serialised(links)
            parts["[Content_Types].xml"] = serialised(types)
            parts |= dict.fromkeys([*gone, *map(relations_part, gone)])


def _remove(element: Element) -> None:
    element.getparent().remove(element)


def _our_calls(shape: str) -> Iterator[tuple[Function, bool]]:
    """The outermost calls of our functions, and whether a LAMBDA holds each."""

    def inside(expression: Expression, repeated: bool) -> Iterator[tuple[Function, bool]]:
        for item in expression:
            if isinstance(item, Function) and signatures.our_function(item.name):
                yield item, repeated
            elif isinstance(item, Function):
                is_lambda = signatures.plain_name(item.name) == "LAMBDA"
                for argument in item.arguments:
                    yield from inside(argument, repeated or is_lambda)
            elif isinstance(item, syntax.Group):
                for part in item.parts:
                    yield from inside(part, repeated)

    try:
        return inside(syntax.parse(shape), False)
    except FormulaError:
        return iter(())


def _calls_us(formula: str) -> bool:
    return any(_our_calls(syntax.split(formula)[0]))


def _is_one_call(shape: str) -> bool:
    match syntax.parse(shape):
        case [Function(name)] | ["+", Function(name)]:
            return signatures.our_function(name) is not None
    return False


def _replaced(shape: str, references: list[str], result: Callable[[Function], Value | Grid]) -> str:
    """The formula with a literal in the place of each of our calls."""
    pieces, position = [], 0

    def copy(end: int) -> None:
        pieces.append(
            syntax.join(shape[position:end], references[syntax.slots(shape[:position]) :])
        )

    for node, repeated in _our_calls(shape):
        if repeated:
            raise _Unwritable
        copy(node.start)
        pieces.append(_literal(result(node)))
        position = node.end
    copy(len(shape))
    if len(text := "".join(pieces)) > _LONGEST_FORMULA:
        raise _Unwritable
    return text


def _literal(result: Value | Grid) -> str:
    if isinstance(result, list):
        return "{" + ";".join(",".join(map(_constant, row)) for row in result) + "}"
    if isinstance(result, str) and len(result) > _LONGEST_TEXT:
        starts = range(0, len(result), _LONGEST_TEXT)
        return "(" + "&".join(_constant(result[i : i + _LONGEST_TEXT]) for i in starts) + ")"
    text = _constant(result)
    return f"({text})" if text.startswith("-") else text


def _constant(value: Value) -> str:
    if isinstance(value, CellError):
        return stored_error(value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, str | None):
        value = value or ""
        if len(value) > _LONGEST_TEXT or xml_text(value) != value:
            raise _Unwritable
        return '"' + value.replace('"', '""') + '"'
    return number_text(float(value))
