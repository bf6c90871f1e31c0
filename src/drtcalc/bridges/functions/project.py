"""The nodes of a project: each a kind of detail between the project's own constructions."""

import re
from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Annotated, Any, NamedTuple

from drtcalc.bridges.details import results
from drtcalc.bridges.details.drawing import Drawn
from drtcalc.bridges.details.openings import usual_setback
from drtcalc.bridges.functions.kinds import DETAIL, DETAILS, Detail, draw
from drtcalc.building.node_values import psi_limit
from drtcalc.catalog import find, function
from drtcalc.inputs import FreeText, Kind, closest, is_blank, normalise
from drtcalc.inputs.cells import as_grid
from drtcalc.inputs.quantities import Language
from drtcalc.messages import DRTError, Text, doubt, recording
from drtcalc.opaque.reading import LAYERS

Grid = Sequence[Sequence[Any]]

HEADER = ("name", "psi", "tau", "kind", "chi", "psi_lim", "verdict", "refusal", "doubts")
_OPTION = re.compile(r"\s*([^=:]+?)\s*[=:]\s*(.+?)\s*")


class _Cells(Kind):
    """A range as it is: a fault in one row must not refuse the others."""

    takes_range = True

    def convert(self, cell: Any, name: str, unit: str) -> Grid:
        return as_grid(cell)


Cells = Annotated[Grid, _Cells()]


def _column(grid: Grid, name: str) -> int | None:
    headers = (isinstance(cell, str) and normalise(cell) for cell in grid[0])
    return next((i for i, header in enumerate(headers) if header == name), None)


def _cell(grid: Grid, row: Sequence[Any], name: str) -> Any:
    at = _column(grid, name)
    return None if at is None or at >= len(row) or is_blank(row[at]) else row[at]


def _text(cell: Any, name: str) -> str:
    return str(FreeText().read(cell, name) or "")


def _layers(name: str, grids: Sequence[Grid]) -> Grid:
    """The rows of one construction, under their header."""
    for grid in grids:
        at = _column(grid, "construction")
        if at is None:
            raise DRTError("{name} is required, but is blank.", name="construction")
        rows = [
            row
            for row in grid[1:]
            if at < len(row)
            and isinstance(row[at], str | int | float)
            and _text(row[at], "") == name
        ]
        if rows:
            kept = [i for i, cell in enumerate(grid[0]) if i != at and not is_blank(cell)]
            return [[row[i] if i < len(row) else None for i in kept] for row in (grid[0], *rows)]
    raise DRTError("There is no construction {name!r} with layers.", name=name)


def _options(text: str, detail: Detail) -> Iterator[tuple[str, str]]:
    names = [p.name for p in find(detail.name).parameters if p.name not in detail.tables]
    for part in filter(str.strip, re.split("[;\n]", text)):
        written = _OPTION.fullmatch(part)
        if written is None:
            raise DRTError(
                "{text!r} is no option. Write them as: d_break = 0.08; lambda_break = 0.04",
                text=part.strip(),
            )
        name = next((name for name in names if normalise(name) == normalise(written[1])), None)
        if name is None:
            raise DRTError(
                "This detail has no option {name!r}. It has: {names}.",
                name=written[1],
                names=list(dict.fromkeys([*closest(written[1], names), *names])),
            )
        yield name, written[2]


class Node(NamedTuple):
    """One row of the nodes, with the grids in which its constructions are found."""

    cells: dict[str, Any]
    grids: tuple[Grid, ...]

    @property
    def name(self) -> Any:
        return "" if self.cells["name"] is None else self.cells["name"]

    def _tables(self, detail: Detail) -> dict[str, Any]:
        names = {column: _text(self.cells[column], column) for column in ("wall", "other")}
        # The façade, or else the party wall, is the `wall`; a roof or floor is the `other`.
        walls = [name for name in ("wall", "party") if name in detail.tables][:1]
        tables = {}
        for argument in detail.tables:
            column = "wall" if argument in walls else "other"
            name = names[column] or (len(detail.tables) == 1 and "".join(names.values()))
            if not name:
                raise DRTError("{name} is required, but is blank.", name=column)
            is_on_ground = column == "other" and argument == "floor"
            grids = self.grids[::-1] if is_on_ground and detail.other == "ground" else self.grids
            tables[argument] = LAYERS.read(_layers(name, grids), name)
        return tables

    def draw(self) -> Drawn:
        detail = DETAILS[DETAIL.read(self.cells["detail"], "detail")]
        given, dimensions = self._tables(detail), []
        if self.cells["size"] is not None:
            if not detail.size:
                raise DRTError("This detail has no size: leave it blank.")
            dimensions.append((detail.size, self.cells["size"]))
        for name, cell in (*dimensions, *_options(_text(self.cells["options"], "options"), detail)):
            if name in given:
                raise DRTError("{name} is given twice.", name=name)
            given[name] = cell
        usual = {name: value for name, value in detail.usual.items() if name not in given}
        if detail.size == "setback" and "setback" not in given:
            usual["setback"] = usual_setback(given["wall"])
        if usual:
            values = (Text("{name} = {value}", name=n, value=v) for n, v in usual.items())
            doubt(
                "Usual values were drawn: {values}. Give the real ones as size or options.",
                values=reduce(lambda a, b: Text("{a}; {b}", a=a, b=b), values),
            )
        return draw(detail.name, **given, **usual)


def listed(nodes: Grid, layers: Grid, ground_layers: Grid | None) -> Iterator[Node]:
    """The rows that name a detail."""
    if _column(nodes, "detail") is None:
        raise DRTError("{name} is required, but is blank.", name="detail")
    columns = "name", "detail", "wall", "other", "size", "options"
    for row in nodes[1:]:
        if _cell(nodes, row, "detail") is not None:
            cells = {column: _cell(nodes, row, column) for column in columns}
            yield Node(cells, (layers, ground_layers) if ground_layers else (layers,))


def _line(node: Node, language: str) -> dict[str, Any]:
    try:
        with recording() as trace:
            drawn = node.draw()
            value, tau = results.transmittance(drawn), results.temperature_factor(drawn)
    except DRTError as error:
        return {"refusal": error.message.render(language)}
    doubts = dict.fromkeys(n.text.render(language) for n in trace.notes if n.kind == "doubt")
    line = {"psi": value, "psi_lim": psi_limit(drawn.node)} if drawn.node else {"chi": value}
    return line | {
        "tau": tau,
        "kind": drawn.node,
        "verdict": results.verdict(drawn, value, language),
        "doubts": " ".join(doubts),
    }


@function("bridges", solver=True)
def detail_nodes(
    nodes: Cells, layers: Cells, ground_layers: Cells | None = None, language: Language = "en"
) -> list[list[Any]]:
    """Ψ or χ, τ and the verdict of each node that names a detail and its constructions.

    The result has the columns name, psi, tau, kind, chi, psi_lim, verdict, refusal and doubts. A
    node that is refused says why in its own row. Only a node whose drawing changed is solved again.

    Clause: Numerical rules §7; Annex NC

    Args:
        nodes: Table with the columns name, detail, wall, other, size and options.
        layers: The layers of all constructions, with a column construction that names each.
        ground_layers: The same for floors on the ground, if they stand apart.
        language: Language of the text.

    >>> layers = [["construction", "d", "lambda"], ["W", 0.3, 0.1]]
    >>> detail_nodes([["detail", "wall"], ["psi_corner", "W"]], layers)[1][6]
    'Complies'
    """
    lines = ({"name": n.name} | _line(n, language) for n in listed(nodes, layers, ground_layers))
    return [list(HEADER), *([line.get(column, "") for column in HEADER] for line in lines)]
