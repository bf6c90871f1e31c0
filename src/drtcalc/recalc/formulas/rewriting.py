"""Rewrite a formula into one that the engine calculates as Excel would.

Defined names are written out, table references become A1 references, implicit intersection is
made explicit, and our functions go through one callback that knows which cell is calling. What the
engine cannot do becomes a callback too, so it counts only if its branch is taken and no IFERROR
can hide it.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby

from drtcalc import catalog
from drtcalc.inputs import closest
from drtcalc.messages import Text
from drtcalc.recalc import limits, syntax
from drtcalc.recalc.addresses import Area, quoted
from drtcalc.recalc.formulas import operands, ordinary, signatures, structured
from drtcalc.recalc.formulas.context import Context
from drtcalc.recalc.formulas.translation import Site, Translation, Translator
from drtcalc.recalc.syntax import Expression, FormulaError, Function, Operand
from drtcalc.recalc.xlsx.workbook import DefinedName, Sheet, Table

_ABOUT_PLACE = ("ROW", "COLUMN", "ROWS", "COLUMNS")
_IF = frozenset({"IF"})
_PLAIN_TEXT = re.compile(r'"[ -~]*"')
_split = lru_cache(maxsize=1024)(syntax.split)


class Rewriting:
    """The translation of one shape, for the cells of `sheet` that stand beside `tables`.

    With `area` it is an array formula. With `elsewhere` it will be calculated on another sheet.
    """

    def __init__(
        self,
        translator: Translator,
        sheet: Sheet,
        shape: str,
        tables: Sequence[Table] = (),
        area: Area | None = None,
        elsewhere: bool = False,
    ) -> None:
        self.translator, self.book, self.sheet = translator, translator.book, sheet
        self.shape, self.tables, self.area, self.elsewhere = shape, tables, area, elsewhere
        self.own_slots = syntax.slots(shape)
        self.fixed: Area | None = None  # the range of an array formula that does not spill
        self.terms = 0
        self.arrays = 0  # grows whenever what is being written may be an array
        self.result = Translation()
        self.outermost: list[ordinary.Argument] = []  # of the call that was written last

    def run(self, kind: str) -> Translation:
        """`kind` is that of the `Formula`, or "kept" or "kept array" for a result taken aside."""
        if kind == "array":
            self.fixed = self.area
        context = Context(array=kind not in ("plain", "kept"))
        try:
            text = self.formula(items := syntax.parse(self.shape), context)
            if kind == "plain" and operands.gives(items, _IF):
                self.leave_out_branches(self.outermost)
        except FormulaError as error:
            self.result = Translation()
            text = self.fail(error.text)
        if self.area:
            text = self.callback("DRT.ARRAY", kind, text)
        elif kind != "plain":
            text = f"DRT.KEEP(ROW(),COLUMN(),{text})"
        self.result.template = text
        return self.result

    def leave_out_branches(self, arguments: list[ordinary.Argument]) -> None:
        is_plain = len(arguments) == 3 and not arguments[0].maybe_array
        if is_plain and (guess := self.translator.guesser.guess(arguments[0].items, self.sheet)):
            self.result.leave_out_branches(guess, *(argument.text for argument in arguments))

    def callback(self, name: str, what: str | Text, *arguments: str) -> str:
        site = Site(self.sheet, what) if isinstance(what, str) else Site(self.sheet, "", why=what)
        return self.translator.callback(name, site, *arguments)

    def fail(self, why: Text) -> str:
        return self.callback("DRT.FAIL", why)

    def formula(self, items: Expression, context: Context) -> str:
        """A cell's whole formula, in which a last term may cancel all that comes before it."""
        if (sign := operands.last_term(items)) is None:
            return self.expression(items, context)
        zero = syntax.Literal("0")
        first = self.expression([zero, "+", *items[:sign]], context)
        last = self.expression([zero, *items[sign:]], context)
        return f"DRT.ADD({first},{last})"

    def expression(self, items: Expression, context: Context) -> str:
        self.terms += len(items)
        if self.terms > limits.EXPANDED_TERMS:
            raise _too_long()
        if context.depth > limits.NESTING:
            raise syntax.too_deep()
        if len(items) == 1 and not isinstance(items[0], str):
            return self.operand(items[0], context)
        before = self.arrays
        text = self.operation(items, context)
        self.result.has_odd_form |= self.arrays > before and any(map(_is_value_operator, items))
        return text

    def operation(self, items: Expression, context: Context) -> str:
        written = {item for item in items if type(item) is str}
        for operators in (syntax.COMPARISONS, ("&",)):  # which bind the least
            if not written.isdisjoint(operators):
                return self.compared_or_joined(items, operators, context)
        runs = [(operator, list(run)) for operator, run in groupby(items, _is_value_operator)]
        if len(runs) > 1:
            context = context.but(single=True, shown=False, ours=False)
        write = self.number if operands.is_arithmetic(items) else self.reference_run
        return "".join(
            "".join(map(str, run)) if operator else write(run, context) for operator, run in runs
        )

    def number(self, items: Expression, context: Context) -> str:
        before = self.arrays
        text = self.reference_run(items, context)
        in_cells = self.translator.reads_typed_texts
        return operands.as_number(items, text, self.arrays > before, self.callback, in_cells)

    def compared_or_joined(
        self, items: Expression, operators: tuple[str, ...], context: Context
    ) -> str:
        context = context.but(single=True, shown=False, ours=False)
        runs = [(is_in, list(run)) for is_in, run in groupby(items, lambda i: i in operators)]
        literals = [_literal(run) for _, run in runs]
        joins = "&" in operators
        self.result.has_odd_form |= joins and not context.criterion
        # Most comparisons are with a plain text or nought, as in A1="", and need no correction.
        is_equality = len(runs) == 3 and runs[1][1] in (["="], ["<>"])
        is_right = is_equality and any(map(_PLAIN_TEXT.fullmatch, literals))
        is_right = is_right or (not joins and len(runs) == 3 and "0" in literals)
        texts = []
        for (is_operator, run), literal in zip(runs, literals, strict=True):
            text = "".join(map(str, run)) if is_operator else self.expression(run, context)
            is_exact = is_operator or is_right or operands.gives(run, signatures.GIVE_WHOLE_NUMBERS)
            if joins and not (is_exact or literal):
                text = operands.to_fifteen_digits(run, text)
            elif not (joins or is_exact or (literal and literal.isascii())):
                text = f"DRT.COMPARABLE({text})"
            texts.append(text)
        return "".join(texts)

    def reference_run(self, items: Expression, context: Context) -> str:
        """One operand, or several that are joined into a range, as in `A1:INDEX(...)`."""
        if len(items) == 1 and not isinstance(items[0], str):
            return self.operand(items[0], context)
        before = len(self.result.reads)
        whole = context.but(single=False, shown=False, ours=False)
        text = "".join(i if isinstance(i, str) else self.operand(i, whole) for i in items)
        reads = self.result.reads[before:]
        for sheet in {sheet for sheet, _ in reads}:
            slots = tuple(slot for where, group in reads if where is sheet for slot in group)
            is_late = "OFFSET(" in text or "INDIRECT(" in text
            self.result.reads.append((sheet, () if is_late else slots))
        self.arrays += 1
        if " " in items:
            return self.fail(Text("the engine cannot intersect two ranges"))
        if ":" in items and context.single and not context.array:
            return self.fail(Text("the engine cannot take one cell of a calculated range"))
        return text

    def operand(self, node: Operand, context: Context) -> str:
        match node:
            case syntax.Literal(text=text):
                if text.startswith("{"):
                    self.arrays += 1
                    self.result.has_odd_form = True
                return _escaped(text)
            case syntax.Function():
                return self.function(node, context.but(depth=context.depth + 1))
            case syntax.Reference(sheet=None):
                return self.reference(
                    self.sheet, context.first_slot + node.slot, node.single, context
                )
            case syntax.Reference(str(name)) if ":" in name:
                return self.fail(
                    Text("the engine takes a range across sheets only in SUM and the like")
                )
            case syntax.Reference(str(name), slot, single):
                if (sheet := self.book.find_sheet(name)) is None:
                    return self.fail(Text("the workbook has no sheet named {name}", name=name))
                return self.reference(sheet, context.first_slot + slot, single, context)
            case syntax.Name():
                return self.name(node, context)
            case syntax.TableReference(table, columns):
                return self.table(table, columns, context)
            case syntax.Group([part]):
                return f"({self.expression(part, context.but(depth=context.depth + 1))})"
            case syntax.Group():
                return self.fail(
                    Text("the engine takes a union of ranges only in SUM and the like")
                )
        return self.fail(Text("it reads another workbook, and links are never followed"))

    def reference(self, sheet: Sheet, slot: int, single: bool, context: Context) -> str:
        self.result.reads.append((sheet, (slot,)))
        text = f"{{{slot}}}"
        if sheet is not self.sheet or self.elsewhere:
            text = f"{_escaped(quoted(sheet.name))}!{text}"
        if single:
            return text
        self.result.ranges.append(slot)
        as_array = context.ours or (context.array and (context.single or not context.whole))
        if as_array:
            self.result.clipped[slot] = sheet
        self.result.has_odd_form |= context.single
        return self.intersected(text, context)

    def intersected(self, reference: str, context: Context) -> str:
        if context.single and not context.array:
            return "@" + reference
        self.arrays += 1
        return reference

    def borrow(self, references: list[str]) -> int:
        first = self.own_slots + len(self.result.borrowed)
        self.result.borrowed += references
        return first

    def table(self, name: str, columns: str, context: Context) -> str:
        here = [table for table in self.tables if table.sheet is self.sheet]
        table = self.book.find_table(name) if name else here[0] if len(here) == 1 else None
        if table is None:
            return self.fail(
                Text("the workbook has no table named {name}", name=name or f"[{columns}]")
            )
        text = structured.resolve(table, columns, table in self.tables)
        if text.startswith("#"):
            return text
        return self.reference(table.sheet, self.borrow([text]), ":" not in text, context)

    def name(self, node: syntax.Name, context: Context) -> str:
        if _variable(node.name) in context.variables:
            self.arrays += 1
            return _variable(node.name)
        scope = self.book.find_sheet(node.sheet) if node.sheet else self.sheet
        if scope is None:
            return self.fail(Text("it reads another workbook, and links are never followed"))
        if defined := self.book.find_name(node.name, scope):
            return self.written_out(defined, context)
        return self.table(node.name, "", context) if self.book.find_table(node.name) else "#NAME?"

    def written_out(self, defined: DefinedName, context: Context) -> str:
        if defined in context.names:
            return self.fail(Text("the name {name} is defined by itself", name=defined.name))
        shape, references = _split(defined.formula)
        items = syntax.parse(shape)
        inner = context.but(
            names=(*context.names, defined),
            first_slot=self.borrow(references),
            variables=frozenset(),
            depth=context.depth + 1,
        )
        if len(items) == 1 and not isinstance(items[0], Function | syntax.Group):
            return self.expression(items, inner)
        # A name's own formula is always an array formula.
        text = self.expression(items, inner.but(array=True))
        is_reference = len(items) == 1 and _returns_reference(items[0])
        return self.intersected(text, context) if is_reference else f"({text})"

    def function(self, node: Function, context: Context) -> str:
        if entry := signatures.our_function(node.name):
            return self.our_function(entry, node, context)
        name = signatures.plain_name(node.name)
        self.result.functions.add(name)
        if name in ("LET", "LAMBDA"):
            return self.binding(name, node, context)
        if name == "SINGLE" and len(node.arguments) == 1:
            inner = context.but(single=False, array=True, ours=False)
            return f"@({self.expression(node.arguments[0], inner)})"
        first_read = len(self.result.reads)
        if name == "ANCHORARRAY" and len(node.arguments) == 1:
            text = self.expression(node.arguments[0], context.but(single=False))
            if not operands.is_plain_reference(text):
                return self.fail(Text("the engine takes # only after a cell"))
            sheet, (slot,) = self.result.reads[-1]
            self.result.spills[slot] = sheet
            return self.intersected(text, context)
        if name in ("ROW", "COLUMN") and not node.arguments and self.fixed and self.fixed.size > 1:
            self.arrays += 1
            return f'DRT.PLACE("{name}","{self.fixed}",TRUE)'
        arguments = self.outermost = self.arguments(name, node, context)
        texts = ",".join(argument.text for argument in arguments)
        if _variable(node.name) in context.variables:
            self.arrays += 1
            return f"{_variable(node.name)}({texts})"
        if not self.translator.engine_knows(name):
            return self.unknown(node, texts, context)
        if name == "ISFORMULA":  # the engine holds only some of the formulas
            if not (plain := operands.is_plain_reference(texts)):
                return self.fail(Text("the engine takes ISFORMULA only of a plain reference"))
            site = Site(self.result.reads[-1][0], name)
            del self.result.reads[first_read:]
            self.arrays += context.array and arguments[0].maybe_array
            whole = str(context.array).upper()
            return self.translator.callback("DRT.ISFORMULA", site, f'"{plain[1]}"', whole)
        if name in _ABOUT_PLACE and (plain := operands.is_plain_reference(texts)):
            # ROW(A1) does not read A1, and may stand in it; the engine would see a circle.
            if not self.result.spills:
                del self.result.reads[first_read:]
            self.arrays += context.array and name in ("ROW", "COLUMN") and arguments[0].maybe_array
            return f'DRT.PLACE("{name}","{plain[1]}",{str(context.array).upper()})'
        if name in ("ROW", "COLUMN") and context.array and any(a.maybe_array for a in arguments):
            self.arrays += 1  # the engine gives the first one only
            size = f"ROWS({texts}),1" if name == "ROW" else f"1,COLUMNS({texts})"
            return self.checked(f"SEQUENCE({size},{name}({texts}))")
        if name == "OFFSET" and len(arguments) > 1 and len(self.result.reads) > first_read:
            self.follow_offset(arguments, self.result.reads[first_read][0])
        self.result.has_odd_form |= ordinary.is_odd(name, arguments)
        in_cells = self.translator.reads_typed_texts
        text, is_array = ordinary.call(name, node, arguments, self.callback, in_cells)
        self.checked(text)
        if name in signatures.RETURN_REFERENCES:
            return self.intersected(text, context)
        self.arrays += is_array
        return text

    def follow_offset(self, arguments: list[ordinary.Argument], sheet: Sheet) -> None:
        """Learn what an OFFSET reads when it is calculated; else it may read the whole sheet."""
        if plain := operands.is_plain_reference(arguments[0].text):
            steps = [argument.text or "0" for argument in arguments[1:]]
            noted = self.callback("DRT.OFFSET", sheet.name, f'"{plain[1]}"', *steps)
            arguments[1] = arguments[1]._replace(text=noted)
        else:
            self.result.reads.append((sheet, ()))

    def checked(self, text: str) -> str:
        if len(text) > limits.EXPANDED_LENGTH:
            raise _too_long()
        return text

    def arguments(self, name: str, node: Function, context: Context) -> list[ordinary.Argument]:
        given = node.arguments
        if name in signatures.AGGREGATES:
            given = [part for argument in given for part in self.taken_apart(argument)]
        arguments = []
        for argument, (kind, inner) in zip(given, context.inside(name, len(given)), strict=True):
            before = self.arrays
            text = self.expression(argument, inner)
            arguments.append(ordinary.Argument(text, kind, self.arrays > before, argument))
            self.arrays = before
        return arguments

    def taken_apart(self, argument: Expression) -> list[Expression]:
        """A union, or a range across sheets, as separate ranges."""
        match argument:
            case [syntax.Group([_, _, *_] as parts)]:
                return parts
            case [syntax.Reference(str(name)) as node] if ":" in name:
                first, last = map(self.book.find_sheet, name.split(":", 1))
                if first and last:
                    start, end = sorted(map(self.book.sheets.index, (first, last)))
                    return [
                        [node._replace(sheet=s.name)] for s in self.book.sheets[start : end + 1]
                    ]
        return [argument]

    def our_function(self, entry: catalog.Entry, node: Function, context: Context) -> str:
        inner = context.but(single=False, shown=False, ours=True)
        arguments, is_array = [], entry.returns_table
        for index, part in enumerate(node.arguments):
            before = self.arrays
            arguments.append(self.expression(part, inner) or "DRT.OMITTED()")
            if self.arrays > before and index < len(entry.parameters):
                is_array = is_array or not entry.parameters[index].kind.takes_range
            self.arrays = before
        self.arrays += is_array
        owner = context.names[-1] if context.names else None
        site = Site(self.sheet, entry.name, node, owner, context.shown, context.repeated)
        self.result.calls.append(len(self.translator.sites))
        return self.translator.callback("DRT.CALL", site, *arguments)

    def binding(self, name: str, node: Function, context: Context) -> str:
        declared = node.arguments[: -1 : 2 if name == "LET" else 1]
        nodes = [item for part in declared for item in part if isinstance(item, syntax.Name)]
        inner = context.but(
            single=False,
            array=True,
            shown=False,
            ours=False,
            repeated=context.repeated or name == "LAMBDA",
            variables=context.variables | {_variable(item.name) for item in nodes},
        )
        return f"{name}({','.join(self.expression(part, inner) for part in node.arguments)})"

    def unknown(self, node: Function, arguments: str, context: Context) -> str:
        if defined := self.book.find_name(node.name, self.sheet):  # a named LAMBDA
            function = self.written_out(defined, context)
            self.arrays += 1
            return f"LET(_xlpm.called__,{function},_xlpm.called__({arguments}))"
        name = signatures.plain_name(node.name)
        near = closest(name, (entry.name for entry in catalog.entries()), cutoff=0.8)
        hint = Text(" (did you mean {name}?)", name=near[0]) if near else ""
        return self.fail(
            Text(
                "the function {name} is unknown here{hint}", name=node.name[-len(name) :], hint=hint
            )
        )


def _is_value_operator(item: Operand | str) -> bool:
    return isinstance(item, str) and item not in (":", " ", "#")


def _returns_reference(item: Operand | str) -> bool:
    return (
        isinstance(item, Function)
        and signatures.plain_name(item.name) in signatures.RETURN_REFERENCES
    )


def _variable(name: str) -> str:
    return "_xlpm." + name.lower().removeprefix("_xlpm.")


def _literal(items: Expression) -> str:
    return items[0].text if len(items) == 1 and isinstance(items[0], syntax.Literal) else ""


def _too_long() -> FormulaError:
    return FormulaError(Text("the formula is too long once its defined names are written out"))


def _escaped(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")
