"""Formulas that Excel 2016 refuses, or calculates otherwise than LibreOffice."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from functools import cache
from graphlib import CycleError, TopologicalSorter

from drtcalc.recalc import Area, syntax
from drtcalc.recalc.formulas import signatures

_NEEDS_PREFIX = {"ISFORMULA", "IFNA"}
# SUMPRODUCT does not make these work on each element; only an array formula does.
_NOT_LIFTED = {"IF", "IFERROR", "CHOOSE"}
# Given an array for one value, these may answer for its first element alone.
_NEVER_ON_ARRAYS = {"INDEX", "VLOOKUP", "HLOOKUP", "N", "T"}
_OF_EACH_CELL = {"ROW", "COLUMN", "ISFORMULA"}


def formula_faults(workbook):
    texts = {
        (formula.shape, formula.kind == "array"): (cell.sheet, formula.text)
        for cell, formula in workbook.formulas()
    }
    for name in workbook.names:
        if not name.name.startswith("_xlnm."):
            texts[syntax.split(name.formula)[0], True] = (name.scope, name.formula)
    for (shape, is_array), (sheet, text) in texts.items():
        reader = _Reader(workbook, sheet and workbook[sheet])
        if len(text) > 8192:
            yield f"formula too long: {text[:80]}"
            continue
        if any(len(piece) > 257 for piece in re.findall(r'"(?:[^"]|"")*"', text)):
            reader.faults.add("text too long")
        if reader.is_wide(syntax.parse(shape), "array" if is_array else "plain") and not is_array:
            reader.faults.add("needs an array formula")
        yield from (f"{fault}: {sheet} {text[:200]}" for fault in sorted(reader.faults))


class _Reader:
    """`mode` is "plain", "array", or "lifted" inside SUMPRODUCT and its like."""

    def __init__(self, workbook, sheet):
        self.workbook, self.sheet, self.faults = workbook, sheet, set()

    def is_wide(self, items, mode, depth=0):
        """Whether an expression stands for more than one value."""
        wide = [self._operand(item, mode, depth) for item in items if not isinstance(item, str)]
        if any(wide) and mode == "plain" and {i for i in items if isinstance(i, str)} - {":"}:
            self.faults.add("needs an array formula")
        return any(wide)

    def _operand(self, node, mode, depth):
        match node:
            case syntax.Literal(text):
                return text.startswith("{")
            case syntax.Reference(_, _, single):
                return not single
            case syntax.Name(_, name) if name not in ("TRUE", "FALSE"):
                if not self.workbook.find_name(name, self.sheet):
                    self.faults.add(f"unknown name {name}")
                found = self.workbook.locate(name, self.sheet)
                return bool(found) and found[1].size > 1
            case syntax.Group([part]):
                return self.is_wide(part, mode, depth)
            case syntax.Function():
                return self._function(node, mode, depth + 1)
        return False

    def _function(self, node, mode, depth):
        name, ours = signatures.plain_name(node.name), signatures.our_function(node.name)
        if depth > 64 or len(node.arguments) > 255:
            self.faults.add("nested too deep, or too many arguments")
        if (name in _NEEDS_PREFIX) != node.name.startswith("_xlfn."):
            self.faults.add(f"wrong prefix on {name}")
        if ours:
            # SUMPRODUCT does not reach the arguments of a function written in VBA.
            for argument in node.arguments:
                self.is_wide(argument, "array" if mode == "array" else "plain", depth)
            return ours.returns_table and mode == "array"
        result = False
        for index, argument in enumerate(node.arguments):
            kind = signatures.argument_kind(name, index)
            inner = "lifted" if kind == signatures.ARRAY and mode == "plain" else mode
            if not self.is_wide(argument, inner, depth):
                continue
            is_value = kind == signatures.VALUE or name in ("N", "T", "IFERROR")
            if is_value and name in _NEVER_ON_ARRAYS:
                self.faults.add(f"{name} of an array")
            elif is_value and mode != "array" and (mode == "plain" or name in _NOT_LIFTED):
                self.faults.add("needs an array formula")
            result |= is_value or kind == signatures.BRANCH or name in _OF_EACH_CELL
        return result and not (name in _OF_EACH_CELL and mode == "plain")


@cache
def _reads(shape):
    """The sheet and slot of each reference, and the names. ROW(A1) and its like read nothing."""
    references, names, waiting = [], set(), list(syntax.parse(shape))
    while waiting:
        match waiting.pop():
            case syntax.Reference(sheet, slot, _):
                references.append((sheet, slot))
            case syntax.Name(_, name):
                names.add(name)
            case syntax.Function("ROW" | "ROWS" | "COLUMN" | "COLUMNS"):
                pass
            case syntax.Function(_, parts) | syntax.Group(parts):
                waiting += [item for part in parts for item in part]
    return references, names


def circles(workbook):
    """A formula depends on every cell of every range in it, whichever branch is taken."""
    filled, graph, parse = defaultdict(list), {}, cache(Area.parse)

    def sources(sheet, shape, texts):
        references, names = _reads(shape)
        return {*((other or sheet, texts[slot]) for other, slot in references), *names}

    for (sheet, row, column), formula in workbook.formulas():
        read = sources(sheet, formula.shape, formula.references)
        for position in formula.area.positions() if formula.area else [(row, column)]:
            graph[sheet, *position] = read
            filled[sheet, position[1]].append(position[0])
    for name in workbook.names:
        if not name.name.startswith("_xlnm."):
            graph[name.name] = sources(name.scope, *syntax.split(name.formula))
    for rows in filled.values():
        rows.sort()
    for sheet, text in {n for read in graph.values() for n in read if isinstance(n, tuple)}:
        top, left, bottom, right = parse(text)
        graph[sheet, text] = [
            (sheet, row, column)
            for column in range(left, right + 1)
            if (rows := filled.get((sheet, column)))
            for row in rows[bisect_left(rows, top) : bisect_right(rows, bottom)]
        ]
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        yield f"circular reference: {error.args[1]}"
