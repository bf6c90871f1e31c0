"""Calculate an ordinary function for each element of an array, on an engine of its own.

Given an array where one value belongs, as in `SUMPRODUCT(--ISNUMBER(A1:A9))`, the engine takes
its first element alone. It also leaves error cells out of SUMIF and its like, so that a total
would silently miss a refused row.
"""

from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from drtcalc.compiled import needing
from drtcalc.recalc.addresses import cell_name, column_letters
from drtcalc.recalc.callbacks import corrections
from drtcalc.recalc.callbacks.corrections import UNSUPPORTED, element
from drtcalc.recalc.formulas import signatures

if TYPE_CHECKING:
    import formualizer

Rows = list[list[Any]]


def new_engine(date_1904: bool = False) -> "formualizer.Workbook":
    with needing("formualizer"):
        import formualizer

    config = formualizer.EvaluationConfig()
    config.enable_parallel = False  # callbacks are Python
    config.cycle_detection = "runtime"  # as in Excel, only branches that are taken make a circle
    config.date_system = "1904" if date_1904 else "1900"
    engine = formualizer.Workbook(
        config=formualizer.WorkbookConfig(eval_config=config, enable_changelog=False)
    )
    engine.set_temporal_egress("serial")
    for name, replacement in corrections.REPLACEMENTS.items():
        engine.register_function(name, replacement, allow_override_builtin=True)
    return engine


@cache
def engine_knows(function: str) -> bool:
    engine = new_engine()
    import formualizer

    engine.add_sheet("S")
    engine.set_formula("S", 1, 1, f"={function}()")
    try:
        answer = engine.evaluate_cell("S", 1, 1)
    except formualizer.ExcelEvaluationError:
        return False
    return not (isinstance(answer, dict) and answer["kind"] in ("Name", "Error"))


def each(date_1904: bool, function: str, *arguments: Any) -> Any:
    """The function's results, in the shape of the arrays that stand in for single values."""
    if function != "RANDBETWEEN" and {list, dict}.isdisjoint(map(type, arguments)):
        return _of_single_values(date_1904, function, *arguments)
    return _each(date_1904, function, *arguments)


def _each(date_1904: bool, function: str, *arguments: Any) -> Any:
    cases, ranges, width = _cases(function, arguments)
    # Most rows of a form are empty, and alike. TRUE == 1.0, hence repr.
    keys = list(range(len(cases)) if function == "RANDBETWEEN" else map(repr, cases))
    distinct = dict(zip(keys, cases, strict=True))
    cases = list(distinct.values())
    found = _with_errors(function, cases, ranges, _calculated(date_1904, function, cases, ranges))
    results = list(map(dict(zip(distinct, found, strict=True)).get, keys))
    return [results[start : start + width] for start in range(0, len(results), width)]


_of_single_values = lru_cache(maxsize=4096, typed=True)(_each)


def unless_error(result: Any, function: str, *arguments: Any) -> Any:
    """The engine's `result` for SUMIF or its like, or the error that it left out."""
    cases, ranges, _ = _cases(function, arguments)
    return _with_errors(function, cases, ranges, [result])[0]


def _cases(function: str, arguments: tuple[Any, ...]) -> tuple[Rows, dict[int, Rows], int]:
    """The single values for each element, the ranges by their index, and the result's width."""
    grids = [value if isinstance(value, list) else [[value]] for value in arguments]
    kinds = [signatures.argument_kind(function, index) for index in range(len(grids))]
    single = [i for i, kind in enumerate(kinds) if kind in (signatures.VALUE, signatures.BRANCH)]
    height = max((len(grids[i]) for i in single), default=1)
    width = max((len(grids[i][0]) for i in single), default=1)
    columns = [_elements(grids[i], height, width) for i in single]
    cases = list(map(list, zip(*columns, strict=True))) or [[]]
    return cases, {i: grid for i, grid in enumerate(grids) if i not in single}, width


def _elements(grid: Rows, height: int, width: int) -> list[Any]:
    if (len(grid), len(grid[0])) == (height, width):
        return [item for row in grid for item in row]
    return [element(grid, row, column) for row in range(height) for column in range(width)]


def _calculated(date_1904: bool, function: str, cases: Rows, ranges: dict[int, Rows]) -> list[Any]:
    engine = new_engine(date_1904)
    engine.add_sheet("S")
    count = len(cases[0])
    engine.set_values_batch("S", 1, 1, cases)
    # Whole columns arrive cut to their last value, each at its own length.
    height = max(map(len, ranges.values()), default=0)
    references = {}
    for index, grid in ranges.items():
        engine.add_sheet(name := f"range_{index}")
        engine.set_values_batch(name, 1, 1, grid)
        references[index] = f"{name}!$A$1:${column_letters(len(grid[0]))}${height}"
    for row in range(1, len(cases) + 1):
        cells = (cell_name(row, column) for column in range(1, count + 1))
        texts = [references.get(index) or next(cells) for index in range(count + len(ranges))]
        engine.set_formula("S", row, count + 1, f"=@({function}({','.join(texts)}))")
    engine.evaluate_all()
    return [engine.get_value("S", row, count + 1) for row in range(1, len(cases) + 1)]


def _with_errors(
    function: str, cases: Rows, ranges: dict[int, Rows], results: list[Any]
) -> list[Any]:
    """Where an error cell is among those that the criteria select, the result is that error."""
    summed = signatures.summed_argument(function, len(cases[0]) + len(ranges))
    if summed is None:
        return results
    if len(ranges[summed]) == 1 and any(len(grid) > 1 for grid in ranges.values()):
        return [UNSUPPORTED] * len(results)  # Excel stretches such a range; we have only its start
    faulty = [i for i, row in enumerate(ranges[summed]) if dict in map(type, row)]
    ranges = {
        index: [grid[i] if i < len(grid) else [None] * len(grid[0]) for i in faulty]
        for index, grid in ranges.items()
    }
    kinds = [[c["kind"] if isinstance(c, dict) else None for c in row] for row in ranges[summed]]
    for kind in dict.fromkeys(kind for row in kinds for kind in row if kind):
        marks = [[float(other == kind) for other in row] for row in kinds]
        counting = "SUMIFS" if function.endswith("S") else "SUMIF"
        counts = _calculated(False, counting, cases, ranges | {summed: marks})
        results = [
            {"type": "Error", "kind": kind} if isinstance(count, float) and count else result
            for count, result in zip(counts, results, strict=True)
        ]
    return results
