"""Finds the cells of a project of format 2 by its defined names, to type in them and read them."""

from drtcalc.recalc import Cell, calculate, read_workbook
from drtcalc.templates.project.layout.room import Room
from drtcalc.templates.project.workbook import assemble

# Enlarged to what a project needs. Building and calculating take time by the row.
SMALL = Room(2, 1, 1, 2, 2, 2, 4, 2, layers=6)


def calculated(entries, language="en"):
    return calculate(assemble(entries, language, room=SMALL).draft())


class Places:
    """Addresses such as "Envelope!C5". Rows, blocks and layers count from 0."""

    def __init__(self, workbook):
        self.workbook = workbook if hasattr(workbook, "locate") else read_workbook(workbook)

    def _at(self, name, row=None):
        sheet, area = self.workbook.locate(name)
        letters = str(Cell("S", 1, area.left)).removeprefix("S!").removesuffix("1")
        return f"{sheet.name}!{letters}{row or area.top}"

    def _column(self, rest, row):
        names = (f"in_{rest}", f"in_{rest}_mm", f"out_{rest}", f"shown_{rest}")
        return self._at(next(filter(self.workbook.find_name, names)), row)

    def _marked(self, table, mark):
        sheet, area = self.workbook.locate(f"rows_{table}")
        rows = range(area.top, sheet.last_row + 1)
        return [row for row in rows if sheet.values.get((row, area.left)) == mark]

    def __getitem__(self, name):
        return self._at(name)

    def row(self, table, number, field):
        first = self.workbook.locate(f"out_{table}_fault")[1].top + 1
        return self._column(f"{table}_{field}", first + number)

    def block(self, table, number, field):
        if field in ("message", "verdict"):  # above the header of the layers
            row = int(self.layer(table, number, 0, "material").rpartition("!A")[2]) - 3
            return self._column(f"{table}_head_{field}", row)
        for mark in ("head", "sizes", "edges"):
            rest = f"{table}_{mark}_{field}"
            if any(self.workbook.find_name(f"{side}_{rest}") for side in ("in", "out", "shown")):
                return self._column(rest, self._marked(table, mark)[number])
        raise KeyError(field)

    def layer(self, table, block, number, field):
        head = self._marked(table, "head")[block]
        first = next(row for row in self._marked(table, "layers") if row > head)
        return self._column(f"{table}_layers_{field}", first + number)

    def value(self, place):
        sheet, _, address = place.rpartition("!")
        return self.workbook[sheet].rows(address)[0][0]

    def typing(self, general, **tables):
        """{address: value} for rows given as dicts, of which a block's has a list of "layers"."""
        typed = {self[f"project_{field}"]: value for field, value in general.items()}
        for table, rows in tables.items():
            place = self.block if self.workbook.find_name(f"rows_{table}") else self.row
            for n, values in enumerate(rows):
                typed |= {place(table, n, f): v for f, v in values.items() if f != "layers"}
                for k, layer in enumerate(values.get("layers", ())):
                    typed |= {self.layer(table, n, k, f): v for f, v in layer.items()}
        return typed
