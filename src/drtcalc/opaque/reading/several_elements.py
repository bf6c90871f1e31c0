"""Two elements selected as one, which only a column beside the layers gives away."""

from drtcalc.inputs import Row, Table, is_blank
from drtcalc.inputs.checked import is_checked
from drtcalc.inputs.rows import Unused
from drtcalc.messages import DRTError
from drtcalc.opaque.layer import INSULATING_LAMBDA
from drtcalc.opaque.reading.names import hints
from drtcalc.vocabulary import matches, means, mentions

_CODE = r"[a-z]{1,3}\d+[a-z]?"  # M1, T02


def check(table: Table, column: Unused) -> None:
    """Such a column may as well name the parts of one element: structure, insulation, finish."""
    is_of_elements = means(column.header, "whole element")
    if not column.leads and not is_of_elements:
        return
    groups = _groups(table, column)
    if len(groups) < 2:
        return
    if is_of_elements:
        raise _refusal(list(groups))
    if all(len(rows) == 1 for rows in groups.values()):
        return
    kinds = {name: kind for name in groups if (kind := _kind(name))}
    complete = [name for name, rows in groups.items() if _is_complete(rows)]
    if "wall" in kinds.values() and len(set(kinds.values())) > 1:
        raise _refusal(list(kinds))
    named = [name for name in complete if name in kinds or matches(name, _CODE)]
    if len(named) > 1:
        raise _refusal(named)
    is_listed = len(kinds) > 1 and all(len(groups[name]) > 1 for name in kinds)
    suspects = complete if len(complete) > 1 else list(kinds) if is_listed else []
    if suspects and not is_checked(groups[suspects[1]][0]):
        groups[suspects[1]][0].doubt(
            "Does another element start here? {names} were added up as one. If they are one, set "
            "checked to TRUE.",
            names=suspects,
            column="checked",
        )


def _refusal(names: list[str]) -> DRTError:
    return DRTError(
        "The table holds several elements: {elements}. Select the layers of one.",
        elements=names[:5],
    )


def _groups(table: Table, column: Unused) -> dict[str, list[Row]]:
    """The layers under each name of the column. A blank, as in a merged cell, continues a name."""
    groups: dict[str, list[Row]] = {}
    rows: list[Row] = []
    for row, cell in zip(table, column.cells, strict=True):
        if isinstance(cell, str) and not is_blank(cell) and cell.strip() != row.title:
            rows = groups.setdefault(cell.strip(), [])
        if not hints(row.title).surface:
            rows.append(row)
    return {name: rows for name, rows in groups.items() if rows}


def _kind(name: str) -> str | None:
    if mentions(name, "part of a wall") or mentions(name, "insulation"):
        return None
    return next((kind for kind in ("roof", "floor", "wall") if mentions(name, kind)), None)


def _is_complete(rows: list[Row]) -> bool:
    """Insulation and something else."""
    insulates = [
        0 < row["lambda"] < INSULATING_LAMBDA
        if "lambda" in row
        else "insulation" in hints(row.title).words
        for row in rows
    ]
    return any(insulates) and not all(insulates)
