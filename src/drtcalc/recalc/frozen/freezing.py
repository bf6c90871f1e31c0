"""A copy of a workbook in which our calls are values, and every other formula is still live."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from lxml import etree

from drtcalc.inputs import CellError
from drtcalc.messages import LANGUAGES, Text
from drtcalc.recalc import marks, syntax
from drtcalc.recalc.addresses import Cell, Position
from drtcalc.recalc.calculation import Calculation, NotCalculated, no_garbage_collection
from drtcalc.recalc.engine import Aside
from drtcalc.recalc.frozen import notices
from drtcalc.recalc.frozen.literals import Unwritable, calls_us, is_one_call, our_calls, replaced
from drtcalc.recalc.frozen.locking import Lock
from drtcalc.recalc.syntax import FormulaError, Function
from drtcalc.recalc.xlsx.editing import Edits
from drtcalc.recalc.xlsx.package import Element, relations_part
from drtcalc.recalc.xlsx.workbook import DefinedName, Formula, Grid, Sheet, Value
from drtcalc.recalc.xlsx.writing import Patch

_Results = dict[int, Value | Grid]  # of a formula's calls, by where each starts in its shape


@dataclass(frozen=True)
class Frozen:
    """The new file, how many formulas changed, and each place that still needs the add-in."""

    data: bytes
    changed: int
    remaining: list[str]


def freeze(calculation: Calculation, language: str = "en") -> Frozen:
    """`language` is that of `remaining`, and of the notice unless a template has its own."""
    with no_garbage_collection():
        return _Freezer(calculation, language).run()


class _Freezer:
    def __init__(self, calculation: Calculation, language: str) -> None:
        self.calculation, self.book = calculation, calculation.workbook
        self.package, self.edits = self.book.package, Edits(self.book.package)
        self.remaining: list[Text] = []
        self.spoken = language
        self.changed = 0
        self.names: dict[DefinedName, str] = {}
        self.lost_names: set[DefinedName] = set()  # their value differs from cell to cell
        self.is_marked = self.book.find_name(marks.FROZEN) is not None
        own = marks.stamped(self.book, "drtcalc_language")
        self.language = own if own in LANGUAGES else language
        is_template = marks.stamped(self.book, "drtcalc_template") and not self.is_marked
        self.lock = Lock(calculation, self.edits, self.language) if is_template else None

    def run(self) -> Frozen:
        self._freeze_names()
        results = self._results()
        patches, finishes = {}, {}
        for sheet in self.book.sheets:
            patches[sheet] = self.calculation.patches(sheet)
            frozen = self._freeze_sheet(sheet, patches[sheet], results)
            finishes[sheet] = [self._rule_finder(sheet)]
            if self.lock:
                finishes[sheet] += self.lock.sheet(sheet, patches[sheet], frozen)
            elif self._shows_results(sheet, frozen) and not self.is_marked:
                finishes[sheet].append(notices.add_box(self.edits, sheet, self.language))
        self.calculation.write(self.edits, patches, finishes)
        if self.changed or self.lock:
            self._tidy()
        if self.lock:
            self.lock.finish()
        elif self.changed and not self.is_marked:
            notices.add_sheet(self.edits, self.book, self.language, {}, hidden=False)
        remaining = [text.render(self.spoken) for text in self.remaining]
        return Frozen(self.edits.data(), self.changed, remaining)

    def _shows_results(self, sheet: Sheet, frozen: set[Position]) -> bool:
        """Any sheet with a formula may pass a frozen result on."""
        return bool(self._calls_us and not sheet.hidden and (frozen or sheet.formulas))

    @cached_property
    def _calls_us(self) -> bool:
        engine = self.calculation.engine
        cells = (cell for cell, _ in self.book.formulas() if cell not in self.calculation.failed)
        return bool(self.names) or any(engine.translation_at(cell).calls for cell in cells)

    def _freeze_names(self) -> None:
        results: dict[DefinedName, dict[int, list[Value | Grid]]] = defaultdict(dict)
        for call in self.calculation.calls:
            if call.site.owner and call.site.node:
                results[call.site.owner].setdefault(call.site.node.start, []).append(call.result)
        for name in self.book.names:
            shape, references = syntax.split(name.formula)
            if our_calls(shape):
                self._freeze_name(name, Formula(shape, references), results[name])

    def _freeze_name(
        self, name: DefinedName, formula: Formula, results: dict[int, list[Value | Grid]]
    ) -> None:
        home = Cell((self.book.find_sheet(name.scope or "") or self.book.sheets[0]).name, 1, 1)

        def result(node: Function) -> Value | Grid:
            seen = results.get(node.start)
            seen = seen or self.calculation.aside([_part(home, formula, node, array=True)])
            if isinstance(seen[0], NotCalculated):
                raise FormulaError(seen[0].text)
            if any(other != seen[0] for other in seen):
                raise Unwritable
            return seen[0]

        try:
            self.names[name] = replaced(formula.shape, formula.references, result)
        except FormulaError as error:
            self.remaining.append(
                Text("the name {name}: {reason}", name=name.name, reason=error.text)
            )
            return
        except Unwritable:
            self.names[name] = "#N/A"
            self.lost_names.add(name)
        self.changed += 1

    def _results(self) -> dict[Cell, _Results]:
        """The calls that were made, and those in a branch that the reader may come to take."""
        results: dict[Cell, _Results] = defaultdict(dict)
        for call in self.calculation.calls:
            if call.site.node and not call.site.owner:
                results[call.cell][call.site.node.start] = call.result
        wanted: dict[tuple[Cell, int], Aside] = {}
        for cell, formula in self.book.formulas():
            for node, _ in our_calls(formula.shape) if cell not in self.calculation.failed else ():
                if node.start in results[cell]:
                    continue
                if self.lock:  # after an edit it shows no result anyway
                    results[cell][node.start] = CellError("#N/A")
                    continue
                try:
                    wanted[cell, node.start] = _part(cell, formula, node, bool(formula.area))
                except Unwritable:
                    continue
        found = self.calculation.aside(list(wanted.values()))
        for (cell, start), result in zip(wanted, found, strict=True):
            results[cell][start] = result
        return results

    def _freeze_sheet(
        self, sheet: Sheet, patches: dict[Position, Patch], results: dict[Cell, _Results]
    ) -> set[Position]:
        """Add to the patches, and give the cells that they freeze."""
        engine, frozen = self.calculation.engine, set()
        for position, formula in sheet.formulas.items():
            if not (numbers := engine.translation(sheet, position[0], formula).calls):
                continue
            cell, sites = Cell(sheet.name, *position), [engine.sites[number] for number in numbers]
            lost = any(site.owner in self.lost_names for site in sites)
            if not lost and all(site.owner for site in sites):
                continue
            if cell in self.calculation.failed:
                self.remaining.append(Text("{cell}: it could not be calculated", cell=str(cell)))
                # The other copies of a shared formula may be gone.
                patches[position] = Patch(None, formula.text[1:], keep_value=True)
                continue
            self.changed += 1
            area = self.calculation.extent(cell)
            try:
                if lost or (is_one_call(formula.shape) and not self._is_named_spill(formula)):
                    raise Unwritable
                text = _frozen_formula(formula, results[cell])
                patches[position] = Patch(sheet.values[position], text, formula.area and area)
                frozen.add(position)
            except Unwritable:
                for place in area.positions():
                    patches[place] = Patch(sheet.values.get(place), "", constant=True)
                    frozen.add(place)
        return frozen

    @cached_property
    def _spills_are_named(self) -> bool:
        shapes = {formula.shape for _, formula in self.book.formulas()}
        texts = shapes | {name.formula for name in self.book.names}
        return any("ANCHORARRAY" in text.upper() for text in texts)

    def _is_named_spill(self, formula: Formula) -> bool:
        """A reference such as C1# needs a formula in C1."""
        return formula.kind == "spill" and self._spills_are_named

    def _rule_finder(self, sheet: Sheet) -> Callable[[Element], None]:
        def find(worksheet: Element) -> None:
            for rule in worksheet.iter("{*}conditionalFormatting", "{*}dataValidation"):
                if any(map(calls_us, rule.itertext())):
                    cells = f"{sheet.name}!{rule.get('sqref') or rule.findtext('{*}sqref')}"
                    self.remaining.append(
                        Text("{cells}: a conditional format or validation", cells=cells)
                    )

        return find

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

    def _tidy(self) -> None:
        """Update the names and tables, and drop the parts that describe what is gone."""
        root = self.edits.xml(self.package.main)
        for element, name in zip(root.iter("{*}definedName"), self.book.names, strict=False):
            element.text = self.names.get(name, element.text)
        # Excel rebuilds a missing calculation chain, but "repairs" one that lists a constant.
        self.edits.drop(["calcChain"])
        if self._links_are_unused():
            etree.strip_elements(root, "{*}externalReferences")
            self.edits.drop(["externalLink"])
        for table in self.book.tables:
            root = self.edits.xml(table.part)
            formulas = root.iter("{*}calculatedColumnFormula", "{*}totalsRowFormula")
            for element in [element for element in formulas if calls_us(element.text or "")]:
                if element.tag.endswith("totalsRowFormula"):
                    element.getparent().attrib.pop("totalsRowFunction", None)
                element.getparent().remove(element)


def _frozen_formula(formula: Formula, results: _Results) -> str:
    def result(node: Function) -> Value | Grid:
        if node.start not in results:
            raise Unwritable
        return results[node.start]

    return replaced(formula.shape, formula.references, result)


def _part(cell: Cell, formula: Formula, node: Function, array: bool) -> Aside:
    """One call of a formula, to be calculated on its own."""
    shape = formula.shape
    if "_xlpm." in shape[node.start : node.end].lower():
        raise Unwritable  # a variable of LET means nothing outside it
    own = formula.references[syntax.slots(shape[: node.start]) : syntax.slots(shape[: node.end])]
    return Aside(cell, shape[node.start : node.end], own, array)
