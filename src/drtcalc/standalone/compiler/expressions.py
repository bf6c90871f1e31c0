"""The expressions of Python, on values that depend on cells."""

import ast
import re
from collections.abc import Sequence
from typing import Any

from drtcalc import messages
from drtcalc.messages import Text
from drtcalc.standalone.compiler.statements import NOTES, OF_A_ROW, Scope, Statements
from drtcalc.standalone.compiler.terms import (
    NUMBER,
    UNSET,
    Term,
    Unmodelled,
    both,
    negate,
    pick,
    term,
)
from drtcalc.standalone.compiler.values import (
    Guarded,
    Items,
    Rows,
    Spread,
    is_known,
    listed,
    truth,
)

_TRUE = ast.Constant(True)


class Expressions(Statements):
    def test(self, node: Any, scope: Scope) -> Any:
        if isinstance(node, ast.BoolOp):
            first, rest = self.test(node.values[0], scope), _rest_of(node)
            if isinstance(node.op, ast.And):
                return self.branch(first, lambda: self.test(rest, scope), lambda: False)
            return self.branch(first, lambda: True, lambda: self.test(rest, scope))
        holds = truth(self.value(node, scope))
        if isinstance(holds, Term):
            self.sources.setdefault(holds, node)
        return holds

    def _Constant(self, node: ast.Constant, scope: Scope) -> Any:
        return node.value

    def _Name(self, node: ast.Name, scope: Scope) -> Any:
        if scope[node.id] is OF_A_ROW:
            raise Unmodelled(f"{node.id} carries a value out of a row.")
        return self.narrowed(scope[node.id])

    def _NamedExpr(self, node: ast.NamedExpr, scope: Scope) -> Any:
        if node.target.id in scope.maps[0] and scope[node.target.id] is not OF_A_ROW:
            # The assignment may lie on one path of the expression only.
            value = self.value(node.value, scope)
            scope[node.target.id] = self.merge(self.path, value, scope[node.target.id])
            return value
        self._bind(node.target, self.value(node.value, scope), scope)
        return scope[node.target.id]

    def _Attribute(self, node: ast.Attribute, scope: Scope) -> Any:
        return self.narrowed(self.attribute(self.value(node.value, scope), node.attr))

    def _Subscript(self, node: ast.Subscript, scope: Scope) -> Any:
        whole, key = self.value(node.value, scope), self.value(node.slice, scope)
        return self.narrowed(self.operate("Index", whole, key))

    def _Slice(self, node: ast.Slice, scope: Scope) -> Any:
        ends = [end and self.value(end, scope) for end in (node.lower, node.upper, node.step)]
        return self.call(slice, *ends)

    def _BinOp(self, node: ast.BinOp, scope: Scope) -> Any:
        sides = (self.value(side, scope) for side in (node.left, node.right))
        return self.operate(type(node.op).__name__, *sides)

    def _UnaryOp(self, node: ast.UnaryOp, scope: Scope) -> Any:
        if isinstance(node.op, ast.Not):
            return negate(self.test(node.operand, scope))
        if not isinstance(node.op, ast.USub):
            raise Unmodelled(f"{ast.unparse(node)} is not modelled.")
        return self.operate("Mult", -1, self.value(node.operand, scope))

    def _BoolOp(self, node: ast.BoolOp, scope: Scope) -> Any:
        first = self.value(node.values[0], scope)
        sides = [lambda: self.value(_rest_of(node), scope), lambda: self.narrowed(first)]
        return self.branch(truth(first), *sides[:: 1 if isinstance(node.op, ast.And) else -1])

    def _Compare(self, node: ast.Compare, scope: Scope) -> Any:
        left, right = (self.value(side, scope) for side in (node.left, node.comparators[0]))
        holds = truth(self.operate(type(node.ops[0]).__name__, left, right))
        if len(node.ops) == 1:
            return holds
        rest = ast.Compare(node.comparators[0], node.ops[1:], node.comparators[1:])
        return self.branch(holds, lambda: self._Compare(rest, scope), lambda: False)

    def _IfExp(self, node: ast.IfExp, scope: Scope) -> Any:
        yes, no = lambda: self.value(node.body, scope), lambda: self.value(node.orelse, scope)
        return self.branch(self.test(node.test, scope), yes, no)

    def _JoinedStr(self, node: ast.JoinedStr, scope: Scope) -> Any:
        text = ""
        for part in node.values:
            text = self.operate("Add", text, self.value(part, scope))
        return text

    def _FormattedValue(self, node: ast.FormattedValue, scope: Scope) -> Any:
        if node.conversion != -1:
            raise Unmodelled("A conversion in an f-string is not modelled.")
        spec = self.value(node.format_spec, scope) if node.format_spec else ""
        return self.call(format, self.value(node.value, scope), spec)

    def _spread(self, nodes: Sequence[ast.expr], scope: Scope) -> Any:
        found: Guarded = []
        for node in nodes:
            if not isinstance(node, ast.Starred):
                found.append((True, self.value(node, scope)))
            elif isinstance(items := self.items(self.value(node.value, scope)), Rows):
                found.append((True, Spread(items)))
            else:
                found += items
        return listed(found)

    def _List(self, node: ast.List | ast.Tuple | ast.Set, scope: Scope) -> Any:
        items = self._spread(node.elts, scope)
        if isinstance(node, ast.Set):
            return self.call(frozenset, items)
        return tuple(items) if isinstance(node, ast.Tuple) and isinstance(items, list) else items

    _Tuple = _Set = _List

    def _Dict(self, node: ast.Dict, scope: Scope) -> Any:
        pairs = zip(node.keys, node.values, strict=True)
        found = [[self.value(part, scope) for part in pair] for pair in pairs]
        return dict(found) if is_known([key for key, _ in found]) else self.call(dict, found)

    def _ListComp(self, node: ast.ListComp | ast.GeneratorExp, scope: Scope) -> Any:
        def made(loops: list[ast.comprehension], item: Any, inner: Scope) -> Guarded:
            self._bind(loops[0].target, item, inner)
            test = self.test(ast.BoolOp(ast.And(), [*loops[0].ifs, _TRUE, _TRUE]), inner)
            if len(loops) == 1:
                return [(test, self.where(test, lambda: self.value(node.elt, inner)))]
            deeper = self.where(test, lambda: Items(looped(loops[1:], inner)))
            return [] if deeper is UNSET else [(both(test, t), v) for t, v in deeper.items]

        def looped(loops: list[ast.comprehension], outer: Scope) -> Any:
            items = self.items(self.value(loops[0].iter, outer))
            if isinstance(items, Rows):
                if len(node.generators) > 1:
                    raise Unmodelled("A second loop beside one over rows is not modelled.")
                one = self.each_row(items, lambda item: Items(made(loops, item, outer.copy())))
                test, value = (False, UNSET) if one is UNSET else one.items[0]
                return Rows(items.table, both(items.test, test), value, items.order)
            found: Guarded = []
            for test, item in items:
                more = self.where(test, lambda: Items(made(loops, item, outer.copy())))  # noqa: B023
                found += [] if more is UNSET else [(both(test, t), v) for t, v in more.items]
            return found

        result = looped(node.generators, scope)
        if isinstance(result, Rows):
            return [] if result.test is False or result.value is UNSET else result
        return listed(result)

    _GeneratorExp = _ListComp

    def _DictComp(self, node: ast.DictComp, scope: Scope) -> Any:
        pairs = ast.ListComp(ast.Tuple([node.key, node.value]), node.generators)
        return self.call(dict, self._ListComp(pairs, scope))

    def _Call(self, node: ast.Call, scope: Scope) -> Any:
        function = self.value(node.func, scope)
        if any(function is note for note in NOTES):
            return None
        if function is super:
            return super(scope["__class__"], scope["self"])
        if function is messages.step:
            return self._step(node, scope)
        args = self._spread(node.args, scope)
        kwargs: dict[str, Any] = {}
        for keyword in node.keywords:
            value = self.value(keyword.value, scope)
            kwargs |= {keyword.arg: value} if keyword.arg else value
        if isinstance(args, Items) or any(isinstance(each, Spread) for each in args):
            raise Unmodelled("Passing a list of unknown length is not modelled.")
        return self.call(function, *args, **kwargs)

    def _step(self, node: ast.Call, scope: Scope) -> Any:
        """A line of the explanation gets a cell of its own, with 0 where it does not apply."""
        value = self.value(node.args[3], scope)
        if not isinstance(value, Term) or value.type != NUMBER or value.op == "step":
            return value
        said = (*node.args[:3], node.args[4])
        clause, symbol, formula, unit = (self._wording(each, scope) for each in said)
        formula = re.sub("[{}]", "", formula) if len(formula) < 70 else ""
        shown = term("step", NUMBER, pick(self.path, value, 0))
        parts = (
            " = ".join(filter(None, (symbol, formula))),
            unit and f"[{unit}]",
            clause and f"({clause})",
        )
        self.labels[shown] = " ".join(filter(None, parts))
        return shown

    def _wording(self, node: ast.expr, scope: Scope) -> str:
        """What is fixed of a step's words: "R" of `symbol(row, "R")`."""
        match node:
            case ast.Constant() | ast.Name():
                words = self.value(node, scope)
            case ast.Call(ast.Name("Text"), [ast.Constant(str(template))], []):
                words = self.say(Text(template))
            case ast.Call(ast.Name(name), given):
                written = [each.value for each in given if isinstance(each, ast.Constant)]
                words = next(
                    iter([*written, *(getattr(scope[name], "__defaults__", None) or ())]), ""
                )
                words = "" if name == "Text" else words
            case _:
                words = ""
        return words if isinstance(words, str) else ""


def _rest_of(node: ast.BoolOp) -> ast.expr:
    return node.values[1] if len(node.values) == 2 else ast.BoolOp(node.op, node.values[1:])
