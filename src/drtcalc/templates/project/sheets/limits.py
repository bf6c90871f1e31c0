"""The limits on U and R of the project's region and date, beside the user's own."""

from collections.abc import Sequence

from drtcalc.building.rules import QUANTITIES
from drtcalc.messages import Text
from drtcalc.project.entries import Limit
from drtcalc.templates.kit import Binder, Field
from drtcalc.templates.project.formulas import rules
from drtcalc.templates.project.formulas.names import number_in
from drtcalc.templates.project.formulas.rules import Rule
from drtcalc.templates.project.layout.columns import R_UNIT, U_UNIT, Input, picked
from drtcalc.templates.project.layout.table import Table
from drtcalc.templates.project.menus import LIMITED

_UNITS = dict(zip(QUANTITIES, (U_UNIT, R_UNIT, U_UNIT), strict=True))


def rows(own: Sequence[Limit]) -> list[Limit]:
    """The user's limits, then a row for each other kind."""
    kinds = [limit.kind for limit in own]
    return [*own, *(Limit(kind=kind) for kind in LIMITED.labels if kind not in kinds)]


def _published(column: int) -> str:
    found = f"INDEX(published_limits,MATCH({{kind}},published_kinds,0),{column})"
    return f'IF(COUNTA(project_region,project_date)=2,IFERROR({found},""),"")'


def describe(book: Binder) -> Table:
    ours = (
        Field(f"our_{name}", f"drtcalc {name}", unit, 15, 2, _published(column))
        for column, (name, unit) in enumerate(_UNITS.items(), 2)
    )
    return Table(
        name="limits",
        instructions=Text(
            "Optional. Where you have checked a limit, type it: your row then replaces ours in the "
            "verdicts. With both U_max and R_min, meeting one is enough."
        ),
        inputs=[
            picked("kind", Text("Kind"), LIMITED, 50),
            *(Input(name, name, unit, digits=2) for name, unit in _UNITS.items()),
            Input("source", Text("Source of the value"), width=28, indent=1),
        ],
        workings={"filled": "COUNTA({U_max}:{U_g_max})>0"},
        arguments={
            "table": {"kind": 'IF({filled},{kind}&"","")'}
            | {name: number_in(f"{{{name}}}") for name in QUANTITIES}
        },
        results=[*ours, Field("tag", Text("How sure"), width=17, indent=1, formula=_published(5))],
        faults=[
            Rule(
                "AND({filled},ISNA(MATCH({table_kind},list_limited,0)))",
                Text("Pick its kind from the list."),
                "kind",
            ),
            Rule(
                "IF({filled},COUNTIF(limits_table_kind,{table_kind})>1,FALSE)",
                Text("This name is used twice."),
                "kind",
            ),
            *rules.sizes(book, " ".join(QUANTITIES)),
        ],
        notes=[Rule("{filled}", Text("Your own limit counts."))],
        title="{kind}",
        names="table_kind",
        message_width=50,
    )
