"""What depends on a material and its density: Python is asked once for each range of densities."""

import math
from collections.abc import Callable, Iterable
from functools import partial
from itertools import pairwise
from typing import Any

from drtcalc.materials import defaults, library
from drtcalc.messages import DRTError, recording
from drtcalc.standalone.compiler.library import stands_for
from drtcalc.standalone.compiler.objects import Compiler
from drtcalc.standalone.compiler.terms import ANY, NUMBER, UNSET, lookup, term
from drtcalc.standalone.compiler.values import Choice, distinct, identity, is_known
from drtcalc.standalone.restated.names import known_name

_SPAN = 1e5  # kg/m³, above any density
_ODD_BANDS = ("dense natural fibre insulation",)  # that `band_of` applies to other materials


def _edges(material: library.Material | None) -> Iterable[float]:
    """The densities at which something may change for a material."""
    yield from (defaults._LIGHTEST_SOLID, *defaults._LIGHTEST.values())
    keys = {*_ODD_BANDS}
    if material:
        keys |= {material.key, library._NAMESAKES.get(material.key, material.key)}
    for row in (row for key in keys for row in library.materials()[key].rows):
        for band in filter(None, (row.get("band"), row.get("density"))):
            yield from (bound for bound in library._bounds(band) if math.isfinite(bound))


def _outcome(function: Callable[[Any], Any], density: float | None) -> Any:
    with recording():
        try:
            return identity(function(density))
        except DRTError as error:
            return error.message.template


def _steps(function: Callable[[Any], Any], edges: Iterable[float]) -> list[tuple[float, Any]]:
    """From which density on an outcome holds, and a density that has it. Blank counts as 0."""
    steps, last = [(0.0, None)], _outcome(function, None)
    for low, high in pairwise(sorted({1e-6, *edges, _SPAN / 2})):
        sample = (low + high) / 2
        if (outcome := _outcome(function, sample)) != last:
            steps.append((low, sample))  # type: ignore[arg-type]
        last = outcome
    return steps


def _stepwise(c: Compiler, function: Any, subject: Any, density: Any, material_of: Any) -> Any:
    if is_known(density := c.narrowed(density), or_choice=True) and not isinstance(density, Choice):
        return c.tabulate(function, [subject, density])
    number = c.plain(
        c.branch(c.operate("Is", density, None), lambda: 0, lambda: c.narrowed(density))
    )
    subject = subject if isinstance(subject, Choice) else Choice(1, [subject])  # type: ignore[arg-type]
    subjects, positions = distinct(subject.options)
    starts, pairs = [], []
    for position, each in enumerate(subjects, 1):
        steps = partial(_steps, partial(function, each), _edges(material_of(each)))
        for low, sample in c.always((function, each), steps):
            starts.append(position * _SPAN + low)
            pairs.append((each, sample))
    key = c.operate("Add", c.operate("Mult", lookup(subject.index, positions), _SPAN), number)
    index = term(
        "IFERROR", NUMBER, term("MATCH", NUMBER, key, term("constants", ANY, tuple(starts)), 1), 1
    )
    c.labels.setdefault(index, "material and density")
    refusals = [_refusal(function, *pair) for pair in pairs]
    for template in dict.fromkeys(each.message.template for each in refusals if each):
        _refuse(
            c,
            index,
            [r if r and r.message.template == template else None for r in refusals],
            number,
        )
    left = [UNSET if refusal else pair for refusal, pair in zip(refusals, pairs, strict=True)]
    return c.tabulate(lambda pair: function(*pair), [Choice(index, left)])


def _refusal(function: Any, subject: Any, density: float | None) -> DRTError | None:
    try:
        function(subject, density)
    except DRTError as error:
        return error
    return None


def _value_of(key: str, error: DRTError) -> Any:
    return error.message.values[key]


def _refuse(c: Compiler, index: Any, refusals: list[DRTError | None], density: Any) -> None:
    """Refusals of one wording. They name the density of the cell, and not that of the sample."""
    found = Choice(index, [each or UNSET for each in refusals])
    first = next(each.message for each in refusals if each)
    values = {key: found.map(partial(_value_of, key)) for key in first.values}
    values |= {"density": density} if "density" in values else {}
    c.refuse_if(lookup(index, list(map(bool, refusals))), DRTError(first.template, **values))


@stands_for(library.lookup)
def _lookup(c: Compiler, name: Any, density: Any = None) -> Any:
    name = name if is_known(name, or_choice=True) else known_name(c, name)
    return _stepwise(c, library.lookup, name, density, library.lookup)


@stands_for(defaults.band_of)
def _band_of(c: Compiler, material: Any, density: Any) -> Any:
    return _stepwise(c, defaults.band_of, c.narrowed(material), density, lambda each: each)
