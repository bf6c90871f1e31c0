"""The limits on U and R of the project's region and date, beside the user's own."""

from collections.abc import Sequence

from drtcalc.building.rules import QUANTITIES
from drtcalc.messages import Text
from drtcalc.templates.kit import Field, Page
from drtcalc.templates.project import rows
from drtcalc.templates.project.contents import Values
from drtcalc.templates.project.menus import LIMITED
from drtcalc.templates.project.rows import R_UNIT, U_UNIT, hidden

_UNITS = dict(zip(QUANTITIES, (U_UNIT, R_UNIT, U_UNIT), strict=True))


def _published(column: int) -> str:
    found = f"INDEX(published_limits,MATCH({{kind}},published_kinds,0),{column})"
    return f'IF(COUNTA(project_region,project_date)=2,IFERROR({found},""),"")'


def write(page: Page, data: Sequence[Values]) -> rows.Watched:
    book = page.book
    own = {row["kind"]: row for row in data}
    _, watched = rows.table(
        page,
        "limits",
        Text(
            "Optional. Where you have checked a limit, type it: your row then replaces ours in the "
            "verdicts. With both U_max and R_min, meeting one is enough."
        ),
        [
            Field("kind", Text("Kind"), width=46, choices=LIMITED.offer(book)),
            *(Field(name, name, unit, digits=2) for name, unit in _UNITS.items()),
            Field("source", Text("Source of the value"), width=24, indent=1),
        ],
        [
            hidden("filled", "COUNTA({U_max}:{U_g_max})>0"),
            # The table of limits that our functions read.
            hidden("own_kind", 'IF({filled},{kind}&"","")', "kind"),
            *(hidden(f"own_{q}", f'IF(ISNUMBER({{{q}}}),{{{q}}},"")', q) for q in QUANTITIES),
        ],
        [
            *(
                Field(f"our_{name}", f"drtcalc {name}", unit, digits=2, formula=_published(column))
                for column, (name, unit) in enumerate(_UNITS.items(), 2)
            ),
            Field("tag", Text("How sure"), width=17, indent=1, formula=_published(5)),
        ],
        faults=[
            (
                "AND({filled},ISNA(MATCH({own_kind},list_limited,0)))",
                Text("Pick its kind from the list."),
            ),
            ("IF({filled},COUNTIF(limits_own_kind,{own_kind})>1,FALSE)", rows.TWICE),
            (
                rows.not_positive(*(f"{{{name}}}" for name in QUANTITIES)),
                Text("A limit must be a number above 0."),
            ),
        ],
        notes=rows.first_of(book, [("{filled}", Text("Your own limit counts."))]),
        title="{kind}",
        rows=len(LIMITED.labels),
        data=[{**own.get(key, {}), "kind": label} for key, label in LIMITED.labels.items()],
        names=("own_kind",),
        spans={"table": ("own_kind", "own_U_g_max")},
        message_width=34,
        more=None,
    )
    return watched
