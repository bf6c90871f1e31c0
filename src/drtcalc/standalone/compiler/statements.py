"""Runs the source of a Python function on cells. What has no method here stops the compiler."""

import ast
import builtins
import inspect
import textwrap
from collections import ChainMap
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from drtcalc import messages
from drtcalc.standalone.compiler.terms import (
    UNSET,
    Symbolic,
    Term,
    Unmodelled,
    both,
    either,
    negate,
)
from drtcalc.standalone.compiler.tracing import NOT_COVERED, Tracer
from drtcalc.standalone.compiler.values import (
    Choice,
    Guarded,
    Items,
    Rows,
)

Scope = ChainMap[str, Any]  # the local variables, then the closure, the module and the builtins
_RESULT, _RETURNED, _BROKEN, _SKIPPED = "·result", "·return", "·break", "·continue"
_PARAMETERS = "·parameters"
_IF_GOING = "·facts"  # what is known, provided that the function has not returned
NOTES = [getattr(messages, name) for name in dir(messages) if name.split("_")[0] == "note"]


@dataclass(eq=False)
class Closure(Symbolic):
    node: ast.FunctionDef | ast.Lambda
    scope: Scope
    defaults: dict[str, Any]


@cache
def source_of(function: Any) -> Closure:
    node = ast.parse(textwrap.dedent(inspect.getsource(function.__code__))).body[0]
    if not isinstance(node, ast.FunctionDef):
        raise Unmodelled(f"The source of {function} cannot be read.")
    ast.increment_lineno(node, function.__code__.co_firstlineno - 1)
    cells = zip(function.__code__.co_freevars, function.__closure__ or (), strict=True)
    outer = {name: cell.cell_contents for name, cell in cells}
    parameters = inspect.signature(function, follow_wrapped=False).parameters.values()
    defaults = {p.name: p.default for p in parameters if p.default is not p.empty}
    return Closure(node, ChainMap(outer, function.__globals__, vars(builtins)), defaults)


class Statements(Tracer):
    """Subclasses say what expressions, calls, operators and attributes do."""

    test: Callable[[Any, Scope], Any]
    call: Callable[..., Any]
    attribute: Callable[[Any, str], Any]
    operate: Callable[[str, Any, Any], Any]
    items: Callable[[Any], Guarded | Rows]

    def run(self, closure: Closure, args: Sequence[Any], kwargs: dict[str, Any]) -> Any:
        node, spec = closure.node, closure.node.args
        names = [each.arg for each in (*spec.posonlyargs, *spec.args)]
        named = {each.arg for each in (*spec.args, *spec.kwonlyargs)}
        local = closure.defaults | dict(zip(names, args, strict=False))
        local |= {key: value for key, value in kwargs.items() if key in named}
        rest, others = args[len(names) :], {k: v for k, v in kwargs.items() if k not in named}
        if (rest and not spec.vararg) or (others and not spec.kwarg) or {*names} - {*local}:
            raise Unmodelled(f"The arguments do not fit {getattr(node, 'name', 'lambda')}.")
        local |= {spec.vararg.arg: tuple(rest)} if spec.vararg else {}
        local |= {spec.kwarg.arg: others} if spec.kwarg else {}
        scope = closure.scope.new_child(
            local | dict.fromkeys((_RETURNED, _BROKEN, _SKIPPED), False)
        )
        if isinstance(node, ast.Lambda):
            return self.value(node.body, scope)
        scope.update({_RESULT: UNSET, _PARAMETERS: frozenset(local), _IF_GOING: self.facts})
        return self.block([*node.body, ast.Return(None, lineno=node.lineno)], scope)[_RESULT]

    def value(self, node: Any, scope: Scope) -> Any:
        """The value of an expression; for a statement, the scope after it."""
        try:
            method = getattr(self, "_" + type(node).__name__, None)
            if method is None:
                raise Unmodelled(f"{type(node).__name__} is not modelled.")
            found = method(node, scope)
            formula = found.index if isinstance(found, Choice) else found
            if isinstance(formula, Term):
                self.sources.setdefault(formula, node)
            return found
        except Unmodelled as error:
            if isinstance(node, ast.stmt) and not hasattr(node, "body"):
                error.add_note(
                    f"{scope['__name__']}, line {node.lineno}: {ast.unparse(node)[:200]}"
                )
            raise

    def block(self, statements: Sequence[ast.stmt], scope: Scope) -> Scope:
        for position, statement in enumerate(statements):
            left = either(scope[_RETURNED], scope[_BROKEN], scope[_SKIPPED])
            if left is not False:
                return self._fork(
                    left, scope, lambda s: s, partial(self._resume, statements[position:])
                )
            scope = self.value(statement, scope)
        return scope

    def _resume(self, statements: Sequence[ast.stmt], scope: Scope) -> Scope:
        self.facts = self.facts.together_with(scope[_IF_GOING])
        return self.block(statements, _going(scope))

    def _fork(self, test: Any, scope: Scope, *sides: Callable[[Scope], Scope]) -> Scope:
        def side(run: Callable[[Scope], Scope]) -> Scope:
            after = run(scope.copy())
            after[_RETURNED] = self.facts.decide(after[_RETURNED]) or after[_RETURNED]
            after[_IF_GOING] = self.facts.together_with(after[_IF_GOING])
            return after

        def merge(test: Term, a: Scope, b: Scope) -> Scope:
            merged = (b if a[_RETURNED] is True else a).copy()
            one_goes_on = a[_RETURNED] is True or b[_RETURNED] is True
            for name in (_RESULT, _RETURNED) if one_goes_on else {**a.maps[0], **b.maps[0]}:
                ends = [each.maps[0].get(name, UNSET) for each in (a, b)]
                is_facts = name == _IF_GOING
                merged[name] = (
                    ends[0].shared_with(ends[1], self.facts)
                    if is_facts
                    else self.merge(test, *ends)
                )
            return merged

        after: Scope = self.branch(test, lambda: side(sides[0]), lambda: side(sides[1]), merge)
        return after

    def _If(self, node: ast.If, scope: Scope) -> Scope:
        if _only_notes(node, scope):
            return scope
        sides = (lambda s: self.block(node.body, s), lambda s: self.block(node.orelse, s))
        return self._fork(self.test(node.test, scope), scope, *sides)

    def _For(self, node: ast.For, scope: Scope) -> Scope:
        def turn(item: Any, inner: Scope) -> Scope:
            self._bind(node.target, item, inner)
            inner = self.block(node.body, inner)
            inner[_SKIPPED] = False
            return inner

        if node.orelse:
            raise Unmodelled("for … else is not modelled.")
        items = self.items(self.value(node.iter, scope))
        if isinstance(items, Rows):  # only to refuse and to doubt: no row may reach the next
            stored = {n.id for n in ast.walk(node) if isinstance(getattr(n, "ctx", 0), ast.Store)
                      and isinstance(n, ast.Name)}  # fmt: skip
            for name in stored:
                scope[name] = OF_A_ROW
            if any(isinstance(n, ast.Return | ast.Break) for n in ast.walk(node)):
                raise Unmodelled("Leaving a loop over rows is not modelled.")
            self.each_row(items, lambda item: turn(item, scope.copy()))
            return scope
        for test, item in items:
            goes_on = both(test, negate(either(scope[_RETURNED], scope[_BROKEN])))
            scope = self._fork(goes_on, scope, lambda s: turn(item, _going(s)), lambda s: s)  # noqa: B023
        scope[_BROKEN] = False
        return scope

    def _Try(self, node: ast.Try, scope: Scope) -> Scope:
        """Only to say where a refusal lies, which the sheet's own row does here."""
        passes_on = "except DRTError as error:\n    raise error.at("
        handlers = [ast.unparse(handler).strip() for handler in node.handlers]
        if node.orelse or node.finalbody or not all(h.startswith(passes_on) for h in handlers):
            raise Unmodelled("Catching an error is not modelled.")
        return self.block(node.body, scope)

    def _Return(self, node: ast.Return, scope: Scope) -> Scope:
        scope.update({_RESULT: node.value and self.value(node.value, scope), _RETURNED: True})
        return scope

    def _Raise(self, node: ast.Raise, scope: Scope) -> None:
        self.refuse_if(True, self.value(node.exc, scope))

    def _Assert(self, node: ast.Assert, scope: Scope) -> Scope:
        self.refuse_if(negate(self.test(node.test, scope)), NOT_COVERED)
        return scope

    def _Break(self, node: ast.Break | ast.Continue, scope: Scope) -> Scope:
        scope[_BROKEN if isinstance(node, ast.Break) else _SKIPPED] = True
        return scope

    _Continue = _Break

    def _Expr(self, node: ast.Expr, scope: Scope) -> Scope:
        match node.value:
            case ast.Call(ast.Attribute(ast.Name() as name, "append"), [item]):
                return self._AugAssign(ast.AugAssign(name, ast.Add(), ast.List([item])), scope)
        self.value(node.value, scope)
        return scope

    def closure(self, node: ast.Lambda | ast.FunctionDef, scope: Scope) -> Closure:
        if node.args.defaults:
            raise Unmodelled("Defaults of an inner function are not modelled.")
        return Closure(node, scope.copy(), {})

    _Lambda = closure

    def _FunctionDef(self, node: ast.FunctionDef, scope: Scope) -> Scope:
        scope[node.name] = self.closure(node, scope)
        return scope

    def _Assign(self, node: ast.Assign | ast.AnnAssign, scope: Scope) -> Scope:
        if node.value is not None:
            value = self.value(node.value, scope)
            for target in node.targets if isinstance(node, ast.Assign) else [node.target]:
                self._bind(target, value, scope)
        return scope

    _AnnAssign = _Assign

    def _AugAssign(self, node: ast.AugAssign, scope: Scope) -> Scope:
        old, more = (self.value(side, scope) for side in (node.target, node.value))
        if isinstance(old, list | dict | set | Items):
            holders = [name for name, value in scope.maps[0].items() if value is old]
            if len(holders) > 1 or not holders or holders[0] in scope[_PARAMETERS]:
                raise Unmodelled("Changing an object that has another name is not modelled.")
        self._bind(node.target, self.operate(type(node.op).__name__, old, more), scope)
        return scope

    def _bind(self, target: ast.expr, value: Any, scope: Scope) -> None:
        if isinstance(target, ast.Name):
            scope[target.id] = value
            if isinstance(formula := value.index if isinstance(value, Choice) else value, Term):
                self.labels.setdefault(formula, target.id)
        elif isinstance(target, ast.Tuple):
            items = self.items(value)
            if isinstance(items, Rows) or len(items) != len(target.elts):
                raise Unmodelled("Unpacking a list of unknown length is not modelled.")
            for part, (_, each) in zip(target.elts, items, strict=True):
                self._bind(part, each, scope)
        else:
            raise Unmodelled("Changing an object is not modelled.")


OF_A_ROW = object()


def _only_notes(node: ast.stmt, scope: Scope) -> bool:
    if isinstance(node, ast.If):
        binds = any(isinstance(each, ast.NamedExpr) for each in ast.walk(node.test))
        return not binds and all(_only_notes(each, scope) for each in (*node.body, *node.orelse))
    called = (
        node.value.func if isinstance(node, ast.Expr) and isinstance(node.value, ast.Call) else None
    )
    return isinstance(called, ast.Name) and any(scope.get(called.id) is note for note in NOTES)


def _going(scope: Scope) -> Scope:
    scope.update(dict.fromkeys((_RETURNED, _BROKEN, _SKIPPED), False))
    return scope
