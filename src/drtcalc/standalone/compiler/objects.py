"""What calls, attributes and operators do to values that depend on cells."""

import inspect
import operator
import sys
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, is_dataclass, replace
from functools import cached_property
from types import FunctionType, MethodType
from typing import Any

from drtcalc.messages import DRTError, Text
from drtcalc.standalone.compiler.expressions import Expressions
from drtcalc.standalone.compiler.statements import Closure, source_of
from drtcalc.standalone.compiler.terms import (
    FLAG,
    NUMBER,
    TEXT,
    UNSET,
    Symbolic,
    Term,
    Unmodelled,
    both,
    concatenate,
    either,
    has_text,
    negate,
    pick,
    same,
    term,
)
from drtcalc.standalone.compiler.tracing import NOT_COVERED, TooMany
from drtcalc.standalone.compiler.values import (
    Cases,
    Choice,
    Guarded,
    Items,
    Record,
    Rows,
    Spread,
    by_sort,
    is_known,
    is_named,
    listed,
    over_rows,
    sort_of,
    taken_apart,
    truth,
)

Model = Callable[..., Any]  # takes the compiler, then the arguments of the function it stands for

_PYTHON: dict[str, Callable[[Any, Any], Any]] = {
    "Add": operator.add, "Sub": operator.sub, "Mult": operator.mul, "Div": operator.truediv,
    "Pow": operator.pow, "Mod": operator.mod, "FloorDiv": operator.floordiv,
    "BitAnd": operator.and_, "BitOr": operator.or_, "Index": operator.getitem,
    "Eq": operator.eq, "Lt": operator.lt, "LtE": operator.le, "Is": operator.is_,
    "In": lambda member, whole: member in whole,
}  # fmt: skip
_SIGNS = {"Add": "+", "Sub": "-", "Mult": "*", "Div": "/", "Pow": "^", "Lt": "<", "LtE": "<="}
_OPPOSITES = {"NotEq": "Eq", "IsNot": "Is", "NotIn": "In"}
_MIRRORED = {"Gt": "Lt", "GtE": "LtE"}
_CHANGING = "append extend insert pop remove clear sort reverse update add discard setdefault"
_NEUTRAL = {"+": 0, "-": 0, "*": 1, "/": 1}


@dataclass(eq=False)
class Method(Symbolic):
    owner: Any
    name: str


class Compiler(Expressions):
    """`models` stand in for functions, and for methods by (sort, name)."""

    def __init__(self, language: str, models: Mapping[Any, Model]) -> None:
        super().__init__(language)
        self.models, self.depth = models, 0

    def call(self, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        if isinstance(function, Closure):
            return self.run(function, args, kwargs)
        if isinstance(function, Method):
            return self._call_method(function.owner, function.name, args, kwargs)
        if isinstance(function, Choice):
            different = {id(each): each for each in function.options if each is not UNSET}
            cases = [(function.test(lambda o: o is f), f) for f in different.values()]  # noqa: B023
            return self.each_case(cases, lambda each: self.call(each, *args, **kwargs))
        model = self.models.get(function)
        is_finite = is_known([args, kwargs], or_choice=True)
        if model and (not is_finite or getattr(model, "always", False)):
            return model(self, *args, **kwargs)
        is_class = isinstance(function, type)
        if is_class and function is not tuple and issubclass(function, tuple):
            return function(*args, **kwargs)  # a NamedTuple only holds its fields
        if is_finite:
            with suppress(TooMany):
                return self.tabulate(lambda a, k: function(*a, **k), [list(args), kwargs])
        if (
            isinstance(function, type)
            and is_dataclass(function)
            and not hasattr(function, "__post_init__")
        ):
            return Record(function, {}, vars(function(*args, **kwargs)))
        if is_class and issubclass(function, Text | DRTError):
            return function(*args, **kwargs)
        if isinstance(function, MethodType):
            return self.call(function.__func__, function.__self__, *args, **kwargs)
        return self.interpret(function, *args, **kwargs)

    def interpret(self, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        function = inspect.unwrap(function)  # a cache changes nothing
        package = str(getattr(function, "__module__", "")).partition(".")[0]
        if not isinstance(function, FunctionType) or package in sys.stdlib_module_names:
            raise Unmodelled(f"{getattr(function, '__qualname__', function)} is not modelled.")
        if self.depth > 30:
            raise Unmodelled("Recursion is not modelled.")
        self.depth += 1
        try:
            return self.run(source_of(function), args, kwargs)
        finally:
            self.depth -= 1

    def _by_sort(self, value: Any, run: Callable[[Any], Any]) -> Any:
        return self.each_case(list(by_sort(value).values()), lambda each: run(self.narrowed(each)))

    def attribute(self, owner: Any, name: str) -> Any:
        if name in _CHANGING.split():
            raise Unmodelled("Changing an object is not modelled.")
        if isinstance(owner, Cases):
            return self._by_sort(owner, lambda each: self.attribute(each, name))
        if isinstance(owner, Record | Rows) and name in owner.attributes:
            return owner.attributes[name]
        options = (
            [o for o in owner.options if o is not UNSET] if isinstance(owner, Choice) else [owner]
        )
        declared = next((d for o in options if (d := getattr(_class_of(o), name, None))), None)
        is_method = inspect.isroutine(declared) and not isinstance(declared, cached_property)
        if is_method or (sort_of(owner), name) in self.models:
            return Method(owner, name)
        if is_known(owner, or_choice=True) and not (is_named(owner) and name in owner._fields):
            with suppress(TooMany):
                return self.tabulate(getattr, [owner, name])
        if isinstance(declared, property):
            return self.call(declared.fget, owner)
        if isinstance(owner, Symbolic):
            raise Unmodelled(f"The attribute {name} is not modelled.")
        return getattr(owner, name)

    def _call_method(self, owner: Any, name: str, args: Any, kwargs: dict[str, Any]) -> Any:
        owner = self.narrowed(owner)
        sorts = by_sort(owner)
        if len(sorts) > 1 and not is_known([owner, args, kwargs], or_choice=True):
            return self._by_sort(owner, lambda each: self._call_method(each, name, args, kwargs))
        sort = next(iter(sorts))
        model = self.models.get((sort[0] if isinstance(sort, tuple) else sort, name))
        keeps_parts = name == "_replace" and is_named(owner)
        is_finite = is_known([owner, args, kwargs], or_choice=True)
        if is_finite and not keeps_parts and not hasattr(model, "always"):
            with suppress(TooMany):
                return self.tabulate(_method(name), [owner, args, kwargs])
        if model:
            return model(self, owner, *args, **kwargs)
        if name == "_replace":
            return taken_apart(owner)._replace(**kwargs)
        if owner is None:
            self.refuse_if(True, NOT_COVERED)
        cls = sort if isinstance(owner, Choice) and isinstance(sort, type) else _class_of(owner)
        return self.call(getattr(cls, name), owner, *args, **kwargs)

    def items(self, value: Any) -> Guarded | Rows:
        """What a loop over it meets."""
        value = self.narrowed(value)
        if isinstance(value, Choice):
            value = taken_apart(self.tabulate(list, [value]))
        if isinstance(value, Cases):  # a list, or else one that is empty
            (test, value), *others = (case for case in value.cases if truth(case[1]) is not False)
            if others or not isinstance(value, Rows):
                raise Unmodelled("A loop over either of two lists is not modelled.")
            return value if test is truth(value) else replace(value, test=both(test, value.test))
        if isinstance(value, Rows):
            return value
        if isinstance(value, Record):
            return [(self._contains(value, key), key) for key in value.cells]
        if isinstance(value, Items):
            return value.items
        if isinstance(value, Symbolic):
            raise Unmodelled(f"A loop over {type(value).__name__} is not modelled.")
        ordered = sorted(value) if isinstance(value, set | frozenset) else value
        if any(isinstance(each, Spread) for each in ordered):
            raise Unmodelled("A loop over rows and other things together is not modelled.")
        return [(True, each) for each in ordered]

    def operate(self, op: str, a: Any, b: Any) -> Any:
        if op in _OPPOSITES:
            return negate(truth(self.operate(_OPPOSITES[op], a, b)))
        if op in _MIRRORED:
            return self.operate(_MIRRORED[op], b, a)
        a, b = self.narrowed(a), self.narrowed(b)
        if op == "Is" and b is None:
            return by_sort(a).get(type(None), [False])[0]
        are_choices = isinstance(a, Choice) and isinstance(b, Choice) and a.index is not b.index
        in_formula = are_choices and op in _SIGNS and {*by_sort(a), *by_sort(b)} == {NUMBER}
        holds_parts = op == "Index" and not isinstance(a, Symbolic) and is_known(b)
        if is_known([a, b], or_choice=True) and not in_formula and (is_known(a) or not holds_parts):
            with suppress(TooMany):
                return self.tabulate(_PYTHON[op], [a, b])
        if len(by_sort(a)) > 1:
            return self._by_sort(a, lambda each: self.operate(op, each, b))
        if len(by_sort(b)) > 1:
            return self._by_sort(b, lambda each: self.operate(op, a, each))
        (left,), (right,) = by_sort(a), by_sort(b)
        if op == "Eq":
            return self._equal(a, b) if left == right or {left, right} == {FLAG, NUMBER} else False
        if op == "In":
            return self._contains(b, a)
        if op == "Index":
            return self._index(a, b)
        if {left, right} <= {NUMBER, FLAG, type(None)}:
            return self._arithmetic(op, self.plain(a), self.plain(b))
        if op == "Add" and left == right == TEXT:
            return concatenate(self.say(a), self.say(b))
        if op == "Add" and left is right is list:
            return listed([*self.items(a), *self.items(b)])
        if op == "Mult" and left is list and right == FLAG:
            return listed([(both(test, b), each) for test, each in self.items(a)])
        if op == "BitOr" and isinstance(a, dict) and isinstance(b, dict):
            return a | b
        if op in ("BitAnd", "Sub") and {left, right} <= {list, set, frozenset}:
            wanted = negate if op == "Sub" else truth
            return listed([(both(t, wanted(self._contains(b, x))), x) for t, x in self.items(a)])
        raise Unmodelled(f"{op} of {left} and {right} is not modelled.")

    def _arithmetic(self, op: str, a: Any, b: Any) -> Any:
        if op in ("BitAnd", "BitOr") and sort_of(a) == sort_of(b) == FLAG:
            return (both if op == "BitAnd" else either)(a, b)
        if op not in _SIGNS:
            raise Unmodelled(f"{op} of numbers is not modelled.")
        a, b = (pick(x, 1, 0) if sort_of(x) == FLAG else x for x in (a, b))
        if is_known([a, b]):
            return self.tabulate(_PYTHON[op], [a, b])
        if op in ("Lt", "LtE"):  # one form for both, so that a test and its opposite are related
            return term("<", FLAG, a, b) if op == "Lt" else negate(term("<", FLAG, b, a))
        sign = _SIGNS[op]
        if same(b, _NEUTRAL.get(sign)) or (sign in "+*" and same(a, _NEUTRAL[sign])):
            return a if isinstance(a, Term) else b
        return 0.0 if sign == "*" and (same(a, 0) or same(b, 0)) else term(sign, NUMBER, a, b)

    def _equal(self, a: Any, b: Any) -> Any:
        a, b = taken_apart(a), taken_apart(b)
        if isinstance(a, tuple) and isinstance(b, tuple) and len(a) == len(b):
            return both(*(truth(self.operate("Eq", *pair)) for pair in zip(a, b, strict=True)))
        a, b = self.plain(a), self.plain(b)
        if sort_of(a) != TEXT:
            a, b = (pick(x, 1, 0) if sort_of(x) == FLAG else x for x in (a, b))
            return a == b if is_known([a, b]) else term("=", FLAG, a, b)
        return negate(has_text(a)) if same(b, "") else term("EXACT", FLAG, a, b)

    def _contains(self, whole: Any, member: Any) -> Any:
        if isinstance(whole, Record):
            return self.operate("IsNot", self._index(whole, member), None)
        items = self.items(whole) if sort_of(whole) != TEXT else None
        if not isinstance(items, list):
            raise Unmodelled("Searching a text or the rows of a table is not modelled.")
        return either(*(both(t, truth(self.operate("Eq", member, each))) for t, each in items))

    def _index(self, whole: Any, key: Any) -> Any:
        whole = taken_apart(whole)
        if isinstance(whole, Record) and isinstance(key, str):
            return whole.cells.get(key)
        if isinstance(whole, Rows) and key == slice(None, None, -1):
            return replace(whole, order=self.operate("Mult", -1, whole.order))
        if isinstance(whole, Rows) and key == slice(1, None):
            is_first = term(
                "=", FLAG, term("ROW", NUMBER, table=whole.table), self.first_row(whole)
            )
            return replace(whole, test=both(whole.test, negate(is_first)))
        if isinstance(whole, Rows) and same(key, 0):
            return self.call(next, whole)
        if isinstance(whole, Items) and key == slice(None, None, -1):
            return Items(whole.items[::-1])
        if isinstance(whole, Items) and type(key) is int and key in (0, -1):
            return self.first(whole.items[:: key or 1])
        if isinstance(whole, Symbolic) or whole is None:
            raise Unmodelled("This indexing is not modelled.")
        if any(isinstance(each, Spread) for each in whole):
            raise Unmodelled("This indexing is not modelled.")
        if is_known(key):
            return whole[key]
        keys = list(whole) if isinstance(whole, dict) else range(len(whole))
        if isinstance(key, Term) and key.type == FLAG:
            return self.merge(key, whole[1], whole[0])
        return self.first([(truth(self.operate("Eq", key, each)), whole[each]) for each in keys])

    def first_row(self, rows: Rows) -> Any:
        """Its number in the sheet; 0 if there is none."""
        signed = self.operate("Mult", term("ROW", NUMBER, table=rows.table), rows.order)
        found = over_rows("min", rows.table, rows.test, signed)
        return found if same(rows.order, 1) else term("ABS", NUMBER, found)

    def first(self, items: Guarded, *default: Any) -> Any:
        """The first member that is there."""
        if not default:
            self.refuse_if(negate(either(*(test for test, _ in items))), NOT_COVERED)
        found = default[0] if default else UNSET
        for test, value in reversed(items):
            found = value if test is True else self.merge(test, value, found)
        return found


def _method(name: str) -> Callable[..., Any]:
    return lambda owner, args, kwargs: getattr(owner, name)(*args, **kwargs)


def _class_of(value: Any) -> Any:
    if isinstance(value, Record):
        return value.cls
    return str if isinstance(value, Term) and value.type == TEXT else type(value)
