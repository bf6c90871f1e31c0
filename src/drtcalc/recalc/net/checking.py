"""Calculate a workbook, and hold each formula against the value that the file has for it."""

from collections.abc import Iterable

from drtcalc.recalc import marks, syntax, tracing
from drtcalc.recalc.addresses import Cell
from drtcalc.recalc.engine import Engine
from drtcalc.recalc.findings import Disagreement
from drtcalc.recalc.formulas import signatures
from drtcalc.recalc.net.saved import TOLERANCE, Saved, agree
from drtcalc.recalc.net.trust import Trust
from drtcalc.recalc.xlsx.workbook import Grid, Value

_PATIENT_ROUNDS = 8  # each uncovers the next link in a chain of disagreeing formulas
_NOISE = 1e-13  # of the largest number that a formula reads


class Net:
    """`changed` holds the formulas whose result is not the saved one, once `run` is done."""

    def __init__(self, engine: Engine, saved: Saved) -> None:
        self.engine, self.book, self.saved = engine, engine.book, saved
        self.changed: list[Cell] = []
        self._ours = marks.own_sheet(self.book)  # it watches the inputs of a frozen template

    def run(self, ignore_saved: bool) -> list[Disagreement]:
        given: dict[Cell, Grid] = {}
        kept: list[Disagreement] = []
        rounds = 0
        while True:
            self.engine.run(given)
            self.changed = self._changed()
            first, following = self._suspects(given)
            noisy = set(filter(self._is_noise, first))
            first = [cell for cell in first if cell not in noisy]
            trust = Trust(self.engine)
            untrusted = [cell for cell in first if not trust(cell, self.saved.key(cell))]
            if ignore_saved or not (untrusted or noisy):
                return kept + self._listed(first, kept=False)
            if (rounds := rounds + 1) > _PATIENT_ROUNDS:  # take the rest of each chain at once
                causes = set(untrusted)
                chain = [cell for cell, origin in following.items() if origin in causes]
                untrusted += [cell for cell in chain if not trust(cell, self.saved.key(cell))]
                noisy.update(filter(self._is_noise, following))
            kept += self._listed(untrusted, kept=True)
            for cell in [*untrusted, *noisy]:
                sheet = self.book[cell.sheet]
                given[cell] = self.saved.rows(sheet, sheet.formulas[cell[1:]].extent(*cell[1:]))

    def _changed(self) -> list[Cell]:
        changed = []
        for sheet in self.book.sheets:
            fresh = sheet.values
            for position, formula in sheet.formulas.items():
                if formula.area:
                    cell = Cell(sheet.name, *position)
                    if self.saved.differing(sheet, self.engine.full_extent(cell)):
                        changed.append(cell)
                elif formula.cached is None or not agree(formula.cached, fresh.get(position)):
                    changed.append(Cell(sheet.name, *position))
        return changed

    def _suspects(self, given: dict[Cell, Grid]) -> tuple[list[Cell], dict[Cell, Cell]]:
        """The formulas that disagree on saved values; and those that follow one, with that one."""
        if not self.saved.has_keys:
            return [], {}
        engine = self.engine
        keyed = [cell for cell in self.changed if cell not in given and self._disagreeing(cell)]
        keyed = [cell for cell in keyed if not self._is_free(cell)]
        if not keyed:
            return [], {}
        origins = tracing.origins_of(self.changed, (), engine.reads, engine.full_extent)
        if not any(origins[cell] == cell for cell in keyed):
            return [], {}
        cells = [cell for cell, _ in self.book.formulas()]
        free = list(filter(self._is_free, cells))
        if free:
            exempt = tracing.downstream(
                free, tracing.Readers(cells, engine.reads), engine.full_extent
            )
            keyed = [cell for cell in keyed if cell not in exempt]
        first = [cell for cell in keyed if origins[cell] == cell]
        return first, {cell: origins[cell] for cell in keyed if origins[cell] != cell}

    def _is_free(self, cell: Cell) -> bool:
        """Whether the formula may rightly differ from the file, or has no result to compare."""
        if cell in self.engine.record.failures or self.book[cell.sheet] is self._ours:
            return True
        translation = self.engine.translation_at(cell)
        return bool(translation.calls or translation.functions & signatures.VOLATILE)

    def _disagreeing(self, formula: Cell) -> list[Cell]:
        """The cells of a formula for which the file has an answer, and not ours."""
        sheet, key = self.book[formula.sheet], self.saved.key
        stated = sheet.formulas[formula[1:]].extent(*formula[1:])
        places = self.saved.differing(sheet, self.engine.full_extent(formula))
        cells = [Cell(formula.sheet, *place) for place in places]
        # Past the edge of a saved spill, the answer is an empty cell.
        return [c for c in cells if key(c if stated.holds(*c[1:]) else formula) is not None]

    def _is_noise(self, formula: Cell) -> bool:
        """Terms that cancel leave 0 in one program and 1e-17 in another."""
        sheet, gap = self.book[formula.sheet], 0.0
        for cell in self._disagreeing(formula):
            saved, ours = self.saved.key(cell), sheet.values.get(cell[1:])
            if type(saved) is not float or type(ours) is not float or abs(saved - ours) > 1e-6:
                return False
            gap = max(gap, abs(saved - ours))
        terms: list[Value] = list(syntax.constants(sheet.formulas[formula[1:]].shape))
        terms += [
            v for name, area in self.engine.reads(formula) for v in self.book[name].within(area)
        ]
        sizes = [abs(term) for term in terms if type(term) is float and term] or [1.0]
        return gap <= _NOISE * max(sizes) and gap <= TOLERANCE * min(sizes)

    def _listed(self, formulas: Iterable[Cell], kept: bool) -> list[Disagreement]:
        return [
            Disagreement(
                cell, self.saved.key(cell), self.book[cell.sheet].values.get(cell[1:]), kept
            )
            for formula in formulas
            for cell in self._disagreeing(formula)
        ]
