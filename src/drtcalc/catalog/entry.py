"""One function of the catalogue, and calling it with checked values."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from drtcalc.catalog.arrays import align, call_each
from drtcalc.catalog.declaration import Declaration
from drtcalc.inputs.cells import is_array
from drtcalc.messages import DRTError


class Entry(Declaration):
    function: Callable[..., Any]  # what users call

    def call(self, args: Sequence[Any], kwargs: dict[str, Any] | None = None) -> Any:
        """The call as Python makes it: arrays give arrays, and a refusal is raised."""
        if self.variadic:
            return self._call_variadic(args, kwargs or {})
        cells = self.bind(args, kwargs)
        values = []
        try:
            if self._paired:
                align(self, cells, self._paired)
            for parameter, cell in zip(self.parameters, cells):  # noqa: B905 (as long, and hot)
                kind = parameter.kind
                if type(cell) is float and kind.lowest <= cell <= kind.highest:
                    values.append(cell)
                elif cell is None and parameter.optional:
                    values.append(parameter.default)
                elif kind.takes_range or not is_array(cell):
                    values.append(parameter.read(cell))
                else:
                    return call_each(self, cells, self.call)
            result = self.formula(*values)
            if type(result) is float and not math.isfinite(result):
                raise OverflowError
        except DRTError as error:
            error.clause = error.clause or self.clause
            raise
        except (OverflowError, ZeroDivisionError):
            refusal = DRTError("These values give no finite result; check their units.")
            refusal.clause = self.clause
            raise refusal from None
        return result

    def _call_variadic(self, args: Sequence[Any], kwargs: dict[str, Any]) -> Any:
        count = len(self.parameters)
        own = {p.name: kwargs.pop(p.name) for p in self.parameters[len(args) :] if p.name in kwargs}
        cells = self.bind(args[:count], own)
        values = [p.read(cell) for p, cell in zip(self.parameters, cells, strict=True)]
        return self.formula(*values, *args[count:], **kwargs)
