"""What is known at a point of a function, so that branches that cannot be taken are left out."""

from typing import Any

from drtcalc.standalone.compiler.terms import Term, both, either, negate

_MOST_OPEN = 8  # older alternatives seldom decide anything, and cost time at every branch


class Facts:
    def __init__(self) -> None:
        self._known: dict[Term, bool] = {}
        self._decided: dict[Term, bool | None] = {}
        self._possible: dict[Term, frozenset[int]] = {}
        self._open: list[list[Term]] = []  # of each list, one holds

    def possible(self, index: Term, count: int) -> list[int]:
        """The positions, from 0, that a keyword's index can still have."""
        return sorted(self._possible.get(index, range(count)))

    def decide(self, test: Any) -> bool | None:
        if isinstance(test, bool):
            return test
        if test in self._known:
            return self._known[test]
        if test not in self._decided:
            self._decided[test] = self._follows(test)
        return self._decided[test]

    def _follows(self, test: Term) -> bool | None:
        if test.op == "NOT":
            inner = self.decide(test.args[0])
            return None if inner is None else not inner
        if test.op == "lookup":
            index, flags = test.args
            found = (
                {flags[i] for i in self._possible[index]}
                if index in self._possible
                else {True, False}
            )
        elif test.op in ("AND", "OR"):
            found = set(map(self.decide, test.args))
            if (test.op == "OR") in found:
                return test.op == "OR"
        elif test.op == "IF":
            first = self.decide(test.args[0])
            found = set(
                map(self.decide, test.args[1:] if first is None else [test.args[2 - first]])
            )
        else:
            return None
        return found.pop() if len(found) == 1 else None

    def assuming(self, test: Any) -> "Facts":
        more = Facts()
        more._known, more._possible = dict(self._known), dict(self._possible)
        more._open = list(self._open)
        more._assume(test, True)
        while more._narrow():
            pass
        return more

    def shared_with(self, other: "Facts", before: "Facts") -> "Facts":
        """What still holds where two branches meet."""
        both_know = Facts()
        both_know._known = {t: v for t, v in self._known.items() if other._known.get(t) == v}
        indexes = self._possible.keys() & other._possible.keys()
        both_know._possible = {i: self._possible[i] | other._possible[i] for i in indexes}
        both_know._open = before._open
        return both_know

    def together_with(self, other: "Facts") -> "Facts":
        more = Facts()
        more._known, more._open = self._known | other._known, self._open
        more._possible = other._possible | self._possible
        for index in self._possible.keys() & other._possible.keys():
            more._possible[index] &= other._possible[index]
        return more

    def _assume(self, test: Any, holds: bool) -> None:
        if isinstance(test, bool):
            return
        self._known[test] = holds
        self._decided.clear()
        if test.op == "NOT":
            self._assume(test.args[0], not holds)
        elif test.op == "lookup":
            index, flags = test.args
            left = self.possible(index, len(flags))
            self._possible[index] = frozenset(i for i in left if flags[i] == holds)
        elif test.op == "IF":
            first, a, b = test.args
            a, b = (a, b) if holds else (negate(a), negate(b))
            self._assume(either(both(first, a), both(negate(first), b)), True)
        elif test.op == ("AND" if holds else "OR"):
            for part in test.args:
                self._assume(part, holds)
        elif test.op in ("AND", "OR"):
            self._open.append([part if holds else negate(part) for part in test.args])
            del self._open[:-_MOST_OPEN]

    def _narrow(self) -> bool:
        """Where all but one of some alternatives are ruled out, that one holds."""
        for position, alternatives in enumerate(self._open):
            left = [each for each in alternatives if self.decide(each) is not False]
            if len(left) < 2:
                del self._open[position]
                for each in left:
                    self._assume(each, True)
                return True
        return False
