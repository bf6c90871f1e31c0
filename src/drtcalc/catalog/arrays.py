"""An array in place of a single value gives a result for each element, of the same kind."""

import sys
from collections.abc import Callable, Sequence
from typing import Any

from drtcalc.catalog.declaration import Declaration
from drtcalc.inputs.cells import as_lists, is_array, is_pandas
from drtcalc.messages import DRTError, Text, is_recording

# Elements for one pass of a vectorized body: few enough for its temporaries to stay in the cache.
_BLOCK = 16_384

Place = tuple[int, ...]


def broadcast(
    entry: Declaration,
    cells: Sequence[Any],
    each: Callable[[Sequence[Any], Place], Any],
) -> Any:
    """Nested lists of `each(cells, place)`. A row and a column span a block, as in a sheet."""
    positions = entry.spread(cells)
    if entry.returns_table:
        raise DRTError(
            "{function} returns a table, so {name} must be a single value.",
            function=entry.name,
            name=entry.parameters[positions[0]].name,
        )

    def walk(cells: list[Any], place: Place) -> Any:
        arrays = [p for p in positions if isinstance(cells[p], list)]
        if not arrays:
            return each(cells, place)
        # As in numpy, the last axes are the ones that line up.
        depth = max(_depth(cells[p]) for p in arrays)
        arrays = [p for p in arrays if _depth(cells[p]) == depth]
        lengths = {len(cells[p]) for p in arrays}
        if len(lengths - {1}) > 1:
            raise DRTError(
                "The ranges given for {names} differ in size.",
                names=[entry.parameters[p].name for p in arrays],
            )
        results = []
        for i in range(max(lengths - {1}, default=1)):
            element = cells.copy()
            for p in arrays:
                element[p] = cells[p][i if len(cells[p]) > 1 else 0]
            results.append(walk(element, (*place, i)))
        return results

    return walk([as_lists(c) if p in positions else c for p, c in enumerate(cells)], ())


def _depth(value: Any) -> int:
    return 1 + _depth(value[0] if value else None) if isinstance(value, list) else 0


def call_each(entry: Declaration, cells: list[Any], call: Callable[[Sequence[Any]], Any]) -> Any:
    """For Python callers: the first bad element is refused, by its place or index label."""
    positions = entry.spread(cells)
    template = align(entry, cells, positions)

    def each(element: Sequence[Any], place: Place) -> Any:
        try:
            return call(element)
        except DRTError as error:
            where = [i + 1 for i in place]
            if template is not None and len(template) > place[0]:
                where[0] = template.index[place[0]]
            raise error.at(Text("Element {where}", where=where)) from None

    result = _vectorized(entry, cells, positions, each) if entry.vectorized else None
    if result is None:
        result = broadcast(entry, cells, each)
    if template is not None:
        return _labelled_like(template, result, entry.name)
    if any(hasattr(cells[p], "shape") for p in positions):
        return sys.modules["numpy"].asarray(result)
    return tuple(result) if all(isinstance(cells[p], tuple) for p in positions) else result


def align(entry: Declaration, cells: list[Any], positions: list[int]) -> Any:
    """Put the pandas objects among these cells in the order of one of them, and return that one."""
    labelled = [p for p in positions if is_pandas(cells[p])]
    template = max((cells[p] for p in labelled), key=lambda array: array.ndim, default=None)
    for p in labelled:
        cells[p] = _aligned(cells[p], template, entry.parameters[p].name)
    return template


def _aligned(array: Any, template: Any, name: str) -> Any:
    if not array.index.equals(template.index):
        same_labels = len(array) == len(template) and array.index.isin(template.index).all()
        if not (same_labels and array.index.is_unique):
            raise DRTError("The index of {name} differs from that of the others.", name=name)
        array = array.reindex(template.index)
    return array.to_frame() if array.ndim < template.ndim else array


def _labelled_like(template: Any, result: Any, name: str) -> Any:
    pandas = sys.modules["pandas"]
    if len(result) != len(template) or (template.ndim == 1 and len(result) and is_array(result[0])):
        raise DRTError("The ranges given for {names} differ in size.", names=name)
    if template.ndim == 1:
        return pandas.Series(result, index=template.index, name=name, copy=False)
    return pandas.DataFrame(result, index=template.index, columns=template.columns)


def _vectorized(
    entry: Declaration,
    cells: list[Any],
    positions: list[int],
    each: Callable[[Sequence[Any], Place], Any],
) -> Any:
    """Run the body on blocks of numbers. None where the arrays are not all plain numbers."""
    shapes = {getattr(cells[p], "shape", None) for p in positions}
    is_numeric = all(
        getattr(getattr(cells[p], "dtype", None), "kind", "") in ("f", "i", "u") for p in positions
    )
    if is_recording() or not is_numeric or len(shapes) != 1 or 0 in cells[positions[0]].shape:
        return None
    numpy, shape = sys.modules["numpy"], cells[positions[0]].shape
    if any(isinstance(cells[p], numpy.ma.MaskedArray) for p in positions):
        return None
    flat = {
        p: cells[p].to_numpy(dtype=float, na_value=numpy.nan)
        if is_pandas(cells[p])
        else numpy.asarray(cells[p], dtype=float).ravel()
        for p in positions
    }
    values = [None if p in flat else q.read(cells[p]) for p, q in enumerate(entry.parameters)]
    result = numpy.empty(len(flat[positions[0]]))
    for start in range(0, len(result), _BLOCK):
        block = slice(start, start + _BLOCK)
        for p in positions:
            values[p] = flat[p][block]
        if _fill(entry, values, positions, result[block]):
            continue
        for i in range(start, min(start + _BLOCK, len(result))):
            element = cells.copy()
            for p in positions:
                value = float(flat[p][i])
                element[p] = None if value != value and is_pandas(cells[p]) else value
            result[i] = each(element, tuple(int(n) for n in numpy.unravel_index(i, shape)))
    return result.reshape(shape)


def _fill(entry: Declaration, values: list[Any], positions: list[int], out: Any) -> bool:
    """Calculate a block at once; False if any of it needs a closer look."""
    numpy = sys.modules["numpy"]
    for p in positions:
        kind = entry.parameters[p].kind
        if not (kind.lowest <= values[p].min() and values[p].max() <= kind.highest):
            return False
    try:
        with numpy.errstate(all="ignore"):
            out[:] = entry.formula(*values)
    except (ValueError, TypeError, ArithmeticError):
        return False
    return bool(numpy.isfinite(out.sum()))
