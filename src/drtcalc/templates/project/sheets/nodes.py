"""Construction nodes: calculated from the project's constructions, typed, or taken by default.

One call on the hidden sheet solves all details. It keeps each solution, so an edit solves only
the nodes that it touches.
"""

from drtcalc.bridges.functions.kinds import DETAILS
from drtcalc.messages import Text
from drtcalc.templates.kit import Binder, Call, Field
from drtcalc.templates.project import menus
from drtcalc.templates.project.formulas import names, records, rules
from drtcalc.templates.project.formulas.names import number_in
from drtcalc.templates.project.formulas.rules import Rule, when_used
from drtcalc.templates.project.layout.columns import LAMBDA_UNIT, Input, named, picked
from drtcalc.templates.project.layout.table import Table
from drtcalc.templates.project.sheets.envelope import row_label

SOLVED = ("name", "psi", "tau", "kind", "chi", "psi_lim", "verdict", "refusal", "doubts")
_HAS_DETAIL = '{detail}<>""'


def _inputs(book: Binder) -> list[Input]:
    size = Text("The message says which size the detail takes.")
    options = Text("Further arguments of the detail, as in: d_break = 0.08; lambda_break = 0.04")
    point = Text("Type the value, or pick what crosses the insulation and give z.")
    side = Text("Side of the square that encloses the section.")
    shared = Text("The number of protected volumes that share the node.")
    space = Text("Only if the node borders on that space alone, not on the outdoors or the ground.")
    return [
        Input("name", Text("Name"), width=20, wrap=True),
        Input("l", Text("Length"), "m", 9.5, 2),
        Input("count", Text("Count"), width=8, align="center"),
        picked("detail", Text("Detail to calculate"), menus.DETAILS, 18, wrap=True),
        named("wall", Text("Wall"), "layered", 14, wrap=True),
        named("other", Text("Roof or floor"), "layered", 14, wrap=True),
        Input("size", Text("Size"), "m, °", 7, hint=size),
        Input("options", Text("Options"), width=20, wrap=True, hint=options),
        picked(
            "kind", Text("or kind of linear node"), menus.NODE_TYPES, 19, strict=False, wrap=True
        ),
        Input("psi", "Ψ_e", LAMBDA_UNIT, 9.5, 3),
        picked("link", Text("or default Ψ for"), menus.LINKS, 16, wrap=True),
        Input(
            "chi",
            Text("or χ_e"),
            "W/K",
            8,
            3,
            menu=menus.POINTS,
            strict=False,
            wrap=True,
            hint=point,
        ),
        Input("z", "z", "m", 7, 3, hint=side, folded=True),
        Input(
            "shared",
            Text("Shared by"),
            width=9,
            choices=book.choices("shared", (1, 2, 3)),
            hint=shared,
            folded=True,
        ),
        named("space", Text("Adjacent space"), "spaces", 16, hint=space, folded=True),
    ]


def _construction(key: str, column: str = "title") -> str:
    """Of the construction that a cell names; its title is spelt as on the sheet of its layers."""
    typed = names.key_of(f"{{{key}}}")
    found = (f"INDEX({s}_{column},MATCH({typed},{s}_key,0))" for s in ("constructions", "ground"))
    return 'IF({{{}}}="","",IFERROR({},IFERROR({},"")))'.format(key, *found)


def _construction_faults(key: str) -> list[Rule]:
    unknown = f'AND({{{key}}}<>"",{{details_{key}}}="")'
    return [
        Rule(unknown, Text("No construction has this name."), key),
        Rule(f'{_construction(key, "fault")}<>""', Text("Mend its construction or window first.")),
    ]


def _solved(column: str) -> str:
    return f'IF({{solved_at}}=0,"",INDEX(solved_nodes,{{solved_at}},{SOLVED.index(column) + 1}))'


def _typed(language: str) -> dict[str, str]:
    """These cells depend on no other row, so an edit elsewhere calls nothing."""
    calls = {
        "limit": ('{kind}<>""', Call("psi_limit", "{kind}")),
        "default": ('AND({kind}<>"",{link}<>"")', Call("psi_default", "{kind}", "{link}")),
        "point": ('{through}<>""', Call("chi_default", "{through}", "{z}")),
    }
    said = '""'
    for key, (_, call) in reversed(calls.items()):
        said = f"IF(ISERROR({{{key}}}),{call.record(language)},{said})"
    check = Call("check_psi", "{own_psi}", "{kind}", f'"{language}"')
    return {
        "through": when_used(menus.POINTS.pick("{chi}")),
        **{key: f'IF({ready},{call},"")' for key, (ready, call) in calls.items()},
        "own_psi": f"IF(ISNUMBER({{psi}}),{{psi}},{number_in('{default}')})",
        "said": f"IF(COUNT({{own_psi}},{{limit}})=2,{check.record(language)},{said})",
    }


def _faults(book: Binder) -> list[Rule]:
    given = "psi link chi"
    is_point = 'OR({chi}<>"",ISNUMBER({table_chi}))'
    return [
        names.NO_NAME,
        names.twice("nodes"),
        rules.like_a_total("name"),
        *rules.sizes(book, "l count shared"),
        rules.not_numbers(book, "psi"),
        Rule(
            'AND(ISTEXT({chi}),{through}="")',
            rules.not_numbers(book, "chi").words,
            "chi",
        ),
        Rule(
            "COUNTA({detail},{psi},{link},{chi})<>1",
            Text("Give one of these: a detail, a Ψ, a default Ψ or a χ."),
            f"detail {given}",
        ),
        Rule(
            'AND({detail}="",{wall}&{other}&{size}&{options}<>"")',
            Text("Pick the detail."),
            "detail",
        ),
        Rule(
            f'AND({_HAS_DETAIL},{{kind}}<>"")',
            Text("A detail has its own kind: empty this cell."),
            "kind",
        ),
        *_construction_faults("wall"),
        *_construction_faults("other"),
        Rule(f'{_solved("refusal")}<>""', _solved("refusal"), "detail"),
        Rule(f"AND({_HAS_DETAIL},COUNT({{table_psi}},{{table_chi}})=0)", rules.NO_RESULT),
        Rule(f'AND({is_point},{{l}}<>"")', Text("A point node has a count, but no length."), "l"),
        rules.blank("l", Text("Give its length."), f"NOT({is_point})"),
        rules.blank(
            "kind",
            Text("Pick its kind from the list."),
            'OR({link}<>"",AND({psi}<>"",option_key="B"))',
        ),
        Rule('AND({z}<>"",{through}="")', Text("z is only for a default χ."), "z"),
        rules.blank("z", Text("Give z: a + above the columns opens it."), '{through}<>""'),
        records.refused(book, "limit default point", "{said}"),
        Rule(records.has("{said}", "refusal"), records.field("{said}", "refusal"), "psi"),
        Rule('AND({space_key}<>"",{space_at}=0)', names.UNKNOWN_SPACE, "space"),
        Rule('{table_b}=""', Text("Mend its space first.")),
    ]


def describe(book: Binder) -> Table:
    excess = '{table_psi}-IF(option_key="B",{table_psi_lim},0)'
    each = f"IF(ISNUMBER({{table_chi}}),{{table_chi}},{{l}}*({excess}))"
    loss = f"{{table_count}}*{{table_b}}*{each}/{{table_shared_by}}"
    sizes = [book.say(DETAILS[key].size_label or "") for key in menus.DETAILS.labels]
    sizes = [text[:1].lower() + text[1:] for text in sizes]
    size = f"INDEX({book.choices('detail_size', sizes)},MATCH({{detail}},list_detail,0))"
    kind = f"IF({_HAS_DETAIL},{_solved('kind')},{menus.NODE_TYPES.pick('{kind}')})"
    own_chi = f"IF(ISNUMBER({{chi}}),{{chi}},{number_in('{point}')})"
    found = "IFERROR(MATCH({details_name},solved_names,0),0)"
    value = "IF(ISNUMBER({table_chi}),{table_chi},{table_psi})"
    return Table(
        name="nodes",
        instructions=Text(
            "For each node, pick a detail and its constructions, or give a Ψ, a default or a χ. "
            "Option A: list every node. Option B: list those that do not comply, and any better "
            "ones that should earn a bonus. Option C: none."
        ),
        inputs=_inputs(book),
        workings={
            "key": names.key_of("{name}"),
            "space_key": names.key_of("{space}"),
            "space_at": names.position("{space_key}", "spaces"),
            **_typed(book.language),
            "solved_at": f"IF(AND({_HAS_DETAIL},can_solve),{found},0)",
            "unlimited": 'IF(AND(ISNUMBER({table_psi}),{table_psi_lim}=""),1,"")',
            "judged": f"IF({_HAS_DETAIL},{_solved('verdict')},{records.field('{said}', 'value')})",
            "verdict": rules.opening("{judged}"),
            "has_detail": f'IF({_HAS_DETAIL},1,"")',
        },
        arguments={
            "details": {
                "name": f'IF({_HAS_DETAIL},{row_label(book)},"")',
                "detail": '{detail}&""',
                "wall": _construction("wall"),
                "other": _construction("other"),
                "size": names.as_typed("{size}"),
                "options": '{options}&""',
            },
            "table": {
                "name": when_used(row_label(book)),
                # For a doubt of option A, which is not to arise while that is only compared.
                "kind": f'IF(option_key="A",{kind},"")',
                "l": number_in("{l}"),
                "count": when_used("IF(ISNUMBER({count}),{count},1)"),
                "shared_by": when_used("IF(ISNUMBER({shared}),{shared},1)"),
                "psi": f"IF({_HAS_DETAIL},{_solved('psi')},{{own_psi}})",
                "psi_lim": f"IF({_HAS_DETAIL},{_solved('psi_lim')},{number_in('{limit}')})",
                "chi": f"IF({_HAS_DETAIL},{_solved('chi')},{own_chi})",
                "b": when_used("IF({space_at}>0,INDEX(spaces_b,{space_at}),1)"),
            },
        },
        results=[
            Field("value", Text("Ψ or χ"), width=8, digits=3, formula=value),
            Field("psi_lim", "Ψ_lim", width=7, digits=2, formula="{table_psi_lim}"),
            Field("tau", "τ", width=6, digits=2, formula=_solved("tau")),
            Field(
                "loss",
                Text("Counts for"),
                "W/K",
                8.5,
                2,
                f'IF(AND({{used}},{{fault}}="",option_key<>"C"),{loss},"")',
                "key",
            ),
        ],
        faults=_faults(book),
        small="psi chi z",
        doubts=[Rule(f'{_solved("doubts")}<>""', _solved("doubts"), "detail")],
        verdict="{verdict}",
        notes=[
            Rule(
                f'IFERROR({size}&"","")<>""', rules.sentence(book, Text("Size: {what}"), what=size)
            ),
            Rule(
                'AND(option_key="B",ISNUMBER({table_psi}),{table_psi}>{table_psi_lim})',
                Text("That is allowed: its excess counts."),
            ),
            Rule('option_key="C"', Text("Option C does not count this node.")),
        ],
        names="key unlimited has_detail",
        outputs={key: f"table_{key}" for key in ("psi", "psi_lim", "chi", "b")}
        | {"loss": "loss", "tau": "tau"},
        message_width=50,
        failing="noted",
    )
