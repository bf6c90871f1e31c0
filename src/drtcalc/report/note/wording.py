"""How the note writes numbers, symbols, verdicts and lists of cells."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from markupsafe import Markup, escape

from drtcalc.catalog import Entry, round_half_up
from drtcalc.messages import Text, show
from drtcalc.project.results import outcome
from drtcalc.recalc import Cell
from drtcalc.report.note.terms import translated
from drtcalc.report.page import number

# Reported U and R have two decimals (DRT §6.1, §7.1).
_DECIMALS = {"W/(m²·K)": 2, "m²·K/W": 2, "W/K": 2, "m²": 2, "°C": 1}
_GREEK = {"lambda": "λ", "psi": "Ψ", "chi": "χ", "theta": "θ", "tau": "τ", "rho": "ρ", "mu": "μ"}
_GREEK_NAME = re.compile(rf"\b({'|'.join(_GREEK)})(?=_|\b)")
_SUBSCRIPT = re.compile(r"(?<!\w)([ΔΣ]?[^\W\d_](?:&#39;)*|RH)_([^\W²³]+(?:,\w+)?)")
_DECIMAL_POINT = re.compile(r"(?<![\w.§])(\d+)\.(\d+)(?![\d.])")
_EXPONENT = re.compile(r"(?<=\d)e-0*(\d+)")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_TONES = {"Complies": "good", "Passes": "good", "Dry": "good", "Fails": "bad", "Risk": "bad"}
_TONES |= {"Condensation": "bad", "No": ""}


def reported(entry: Entry, value: Any, language: str) -> str:
    """A function's result, rounded as it is handed in."""
    if not isinstance(value, float):
        return written(value, language)
    if entry.name.startswith("dU_"):  # a correction of a few thousandths is still added
        return number(value, 3, language)
    if entry.unit in _DECIMALS and not entry.name.startswith("spacer_"):
        return number(value, _DECIMALS[entry.unit], language)
    if 0.1 <= abs(value) < 10 and round_half_up(value, 2) == round_half_up(value, 3):
        return number(value, 2, language)
    return rounded(value, language, 3 if abs(value) < 10 else 4)


def rounded(value: Any, language: str, digits: int = 4) -> str:
    """An intermediate value, to so many significant digits."""
    if not isinstance(value, float) or not 1e-9 < abs(value) < 1e12:
        return written(value, language)
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    return number(round_half_up(value, decimals), None, language)


def written(value: Any, language: str) -> str:
    """A value as it was given. Users' text is never shortened."""
    if isinstance(value, bool):
        return (Text("yes") if value else Text("no")).render(language)
    if isinstance(value, int | float):
        return number(value, None, language)
    return value if isinstance(value, str) else "" if value is None else show(value, language)


def symbols(text: str, language: str = "en") -> Markup:
    """One of our own formulas, with Greek letters and subscripts. Never for users' text."""
    text = text if language == "en" else _DECIMAL_POINT.sub(r"\1,\2", translated(text, language))
    greek = _GREEK_NAME.sub(lambda name: _GREEK[name[1]], text)
    signed = re.sub(r"(?<![\w)])-(?=\d)", "−", greek).replace("+ −", "− ")
    return indices(_EXPONENT.sub(lambda power: "·10⁻" + power[1].translate(_RAISED), signed))


def indices(text: str) -> Markup:
    """The index of a symbol lowered, as in U_f; a name such as frame_width stays as it is."""
    return Markup(_SUBSCRIPT.sub(_lowered, str(escape(text))))


def _lowered(symbol: re.Match[str]) -> str:
    return f"{symbol[1]}<sub>{symbol[2].removesuffix('_mm').replace('_', ',')}</sub>"


def tone(verdict: Text | None) -> str:
    """The colour of a verdict. Each opens with its outcome."""
    opening = re.match(r"\w+", (outcome(verdict) or verdict).render("en")) if verdict else None
    return _TONES.get(opening[0], "doubt") if opening else ""


def ranges(cells: Iterable[Cell], most: int | None = None) -> str:
    """As "Walls!B2:B9, D4; Roof!A1". After `most` ranges, only the count of the cells left."""
    columns: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    for cell in dict.fromkeys(cells):
        columns[cell.sheet][cell.column].append(cell.row)
    runs: list[list[Cell]] = []
    for sheet, rows in columns.items():
        for cell in (Cell(sheet, r, c) for c in sorted(rows) for r in sorted(rows[c])):
            if runs and runs[-1][-1] == cell._replace(row=cell.row - 1):
                runs[-1].append(cell)
            else:
                runs.append([cell])
    text, last = "", None
    for run in runs[:most]:
        first = run[0]
        text += f", {first.name}" if first.sheet == last else f"; {first}"
        text += f":{run[-1].name}" if len(run) > 1 else ""
        last = first.sheet
    left = sum(map(len, runs[most:])) if most else 0
    return text[2:] + (f" (+{left})" if left else "")


def some(names: Sequence[str], most: int = 3) -> str:
    distinct = [name for name in dict.fromkeys(names) if name]
    left = len(distinct) - most
    return ", ".join(distinct[:most]) + (f" (+{left})" if left > 0 else "")
