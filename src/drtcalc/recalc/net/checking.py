"""Calculate a workbook, and hold each formula against the value that the file has for it."""

from collections.abc import Iterable

from drtcalc.recalc import marks, tracing
from drtcalc.recalc.addresses import Cell
from drtcalc.recalc.engine import Engine
from drtcalc.recalc.findings import Disagreement
from drtcalc.recalc.formulas import signatures
from drtcalc.recalc.net.saved import Saved, agree
from drtcalc.recalc.net.trust import Trust
from drtcalc.recalc.xlsx.workbook import Grid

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
            trust = Trust(self.engine)
            untrusted = [c for c in first if not (ignore_saved or trust(c, self.saved.key(c)))]
            if not untrusted:
                return kept + self._listed(first, kept=False)
            if (rounds := rounds + 1) > _PATIENT_ROUNDS:  # take the rest of the chain at once
                causes = set(untrusted)
                chain = [cell for cell, origin in following.items() if origin in causes]
                untrusted += [c for c in chain if not trust(c, self.saved.key(c))]
            kept += self._listed(untrusted, kept=True)
            for cell in untrusted:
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
        if not any(origins[cell] == cell and not self._is_noise(cell) for cell in keyed):
            return [], {}
        cells = [cell for cell, _ in self.book.formulas()]
        free = list(filter(self._is_free, cells))
        if free:
            exempt = tracing.downstream(
                free, tracing.Readers(cells, engine.reads), engine.full_extent
            )
            keyed = [cell for cell in keyed if cell not in exempt]
        first = [cell for cell in keyed if origins[cell] == cell and not self._is_noise(cell)]
        return first, {cell: origins[cell] for cell in keyed if origins[cell] != cell}

    def _is_free(self, cell: Cell) -> bool:
        """Whether the formula may rightly differ from the file, or has no result to compare."""
        if cell in self.engine.record.failures or self.book[cell.sheet] is self._ours:
            return True
        translation = self.engine.translation_at(cell)
        return bool(translation.calls or translation.functions & signatures.VOLATILE)

    def _disagreeing(self, formula: Cell) -> list[Cell]:
        """The cells of a formula whose saved value is an answer, and not ours."""
        places = self.saved.differing(self.book[formula.sheet], self.engine.full_extent(formula))
        cells = [Cell(formula.sheet, *place) for place in places]
        return [cell for cell in cells if self.saved.key(cell) is not None]

    def _is_noise(self, formula: Cell) -> bool:
        """Terms that cancel leave 0 in one program and 1e-17 in another."""
        sheet = self.book[formula.sheet]
        if not set("+-(").intersection(sheet.formulas[formula[1:]].shape):
            return False
        gap = 0.0
        for cell in self._disagreeing(formula):
            saved, ours = self.saved.key(cell), sheet.values.get(cell[1:])
            if type(saved) is not float or type(ours) is not float or abs(saved - ours) > 1e-6:
                return False
            gap = max(gap, abs(saved - ours))
        read = (
            v for name, area in self.engine.reads(formula) for v in self.book[name].within(area)
        )
        return gap <= _NOISE * max((abs(v) for v in read if type(v) is float), default=1.0)

    def _listed(self, formulas: Iterable[Cell], kept: bool) -> list[Disagreement]:
        return [
            Disagreement(
                cell, self.saved.key(cell), self.book[cell.sheet].values.get(cell[1:]), kept
            )
            for formula in formulas
            for cell in self._disagreeing(formula)
        ]
