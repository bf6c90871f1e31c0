"""Turn a table reference, such as `Walls[[#This Row],[d]]`, into an A1 reference."""

import re

from drtcalc.recalc.addresses import column_letters
from drtcalc.recalc.xlsx.workbook import Table

_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]")
_ESCAPE = re.compile(r"'(.)", re.DOTALL)


def resolve(table: Table, columns: str, beside: bool) -> str:
    """The reference as written in cell A1, or the error that Excel gives.

    `beside` tells whether the formula stands in one of the table's data rows.
    """
    this_row = columns.startswith("@")
    columns = columns.removeprefix("@")
    items = _ITEM.findall(columns) if columns.lstrip().startswith("[") else [columns]
    parts = {item.lower() for item in items if item.startswith("#")}
    wanted = [_ESCAPE.sub(r"\1", item) for item in items if item and not item.startswith("#")]

    names = [name.lower() for name in table.columns]
    if any(name.lower() not in names for name in wanted):
        return "#REF!"
    offsets = [names.index(name.lower()) for name in wanted] or [0, table.area.width - 1]
    left, right = (column_letters(table.area.left + pick(offsets)) for pick in (min, max))
    if this_row or "#this row" in parts:
        if not beside:
            return "#VALUE!"
        return f"${left}1" if left == right else f"${left}1:${right}1"

    data = table.data_rows
    spans = {
        "#all": range(table.area.top, table.area.bottom + 1),
        "#headers": range(table.area.top, data.start),
        "#data": data,
        "#totals": range(data.stop, table.area.bottom + 1),
    }
    rows = [span for part in parts or {"#data"} if (span := spans.get(part))]
    if not rows:
        return "#REF!"
    first, last = f"${left}${min(r[0] for r in rows)}", f"${right}${max(r[-1] for r in rows)}"
    return first if first == last else f"{first}:{last}"
