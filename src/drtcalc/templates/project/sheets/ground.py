"""Floors and walls against the ground, a cellar or a crawl space."""

from dataclasses import replace
from typing import NamedTuple

from drtcalc.messages import Text
from drtcalc.templates.kit import Binder, Call, Field, quote
from drtcalc.templates.project.formulas import insulation, names, records, rules
from drtcalc.templates.project.formulas.names import number_in
from drtcalc.templates.project.formulas.rules import Rule
from drtcalc.templates.project.layout.blocks import Blocks
from drtcalc.templates.project.layout.columns import LAMBDA_UNIT, R_UNIT, Input
from drtcalc.templates.project.menus import EDGES, SITUATIONS, TIES
from drtcalc.templates.project.sheets import heads, layers


class _Method(NamedTuple):
    kind: str
    faces: str
    function: str
    arguments: str  # sizes; "R" is the resistance of the layers


_EDGES = "edge D d_n lambda_ins edge_2 D_2 d_n_2 lambda_ins_2"
# U_eq is the only result that still needs the b of its space.
_METHODS = {
    "slab": _Method("floor", "ground", "U_slab_simplified", "R"),
    "slab F": _Method("floor", "ground", "U_slab", f"A P w R {_EDGES} checked"),
    "over crawl space": _Method("floor", "crawl space", "U_eq", "R flow"),
    "over crawl space F": _Method(
        "floor", "crawl space", "U_crawlspace", "A P w R R_w h z vents R_f checked"
    ),
    "over cellar": _Method("floor", "cellar", "U_eq", "R flow"),
    "over cellar F": _Method("floor", "cellar", "U_over_cellar", "A P w R R_w h z V R_f checked"),
    "basement floor F": _Method("floor", "ground", "U_basement_floor", "A P w R z checked"),
    "buried wall": _Method("wall", "ground", "U_basement_wall_simplified", "w R z"),
    "buried wall F": _Method("wall", "ground", "U_basement_wall", "w R_f R z"),
    "wall to crawl space": _Method("wall", "crawl space", "U_eq", "R flow"),
    "wall to cellar": _Method("wall", "cellar", "U_eq", "R flow"),
}
_SIZES = {
    "B:C": Input("A", Text("Whole floor A"), "m²"),
    "D:E": Input("P", Text("Perimeter P"), "m", hint=Text("Without the sides along party walls.")),
    "F": Input("w", Text("Wall w"), "m", hint=Text("Thickness of the outer wall.")),
    "G": Input("z", Text("Depth under ground level z"), "m"),
    "H:I": Input("h", Text("Height h"), "m", hint=Text("Of the floor above ground level.")),
    "J": Input("R_w", Text("Its walls R_w"), R_UNIT, hint=Text("Of the cellar or crawl space.")),
    "K:L": Input("R_f", Text("Its floor R_f"), R_UNIT, aliases="R_g"),
    "M:N": Input("V", Text("Its volume V"), "m³"),
    "O": Input("vents", Text("Vents"), "m²/m", hint=Text("Their area for each metre of P.")),
    "P": layers.CHECKED,
}
_EDGE_INSULATION = {
    "B:C": Input("edge", Text("Direction"), menu=EDGES),
    "D:E": Input("D", Text("Width or depth D"), "m"),
    "F": Input("d_n", "d_n", "m", hint=Text("Thickness of the edge insulation.")),
    "G": Input("lambda_ins", "λ_ins", LAMBDA_UNIT),
    "H:I": Input("missing", Text("Share missing"), "%", digits="0%", aliases="p"),
    "J": Input("interruptions", Text("Interruptions"), aliases="N"),
    "K:L": Input("edge_2", Text("A second one: direction"), menu=EDGES),
    "M:N": Input("D_2", "D_2", "m"),
    "O": Input("d_n_2", "d_n_2", "m"),
    "P": Input("lambda_ins_2", "λ_ins_2", LAMBDA_UNIT),
}
_INSTRUCTIONS = Text(
    "Type a name to begin a floor or wall, then pick its situation. Grey cells need not be filled "
    "in. Of two edge insulations, the one that saves more counts. Select a header to see its tip."
)


def _line(label: Text, inputs: dict[str, Input]) -> dict[str, Field]:
    """Each input turns grey unless the situation has a use for it."""
    line: dict[str, Field] = {
        "A": Field(f"for_{next(iter(inputs.values())).key}", label, role="label")
    }
    for columns, field in inputs.items():
        argument = "edge" if field.key in ("missing", "interruptions") else field.key
        users = (case for case, method in _METHODS.items() if argument in method.arguments.split())
        idle = 'AND({case}<>"",' + ",".join(f"{{case}}<>{quote(case)}" for case in users) + ")"
        line[columns] = replace(field, idle=idle, align="center")
    return line


def describe(book: Binder) -> Blocks:
    language = book.language
    lines = {
        "head": {
            "A": heads.NAME,
            "B:F": Input("situation", Text("Situation and method"), menu=SITUATIONS),
            "G": heads.STATE,
            "H:I": heads.shown("offer_R", "R", R_UNIT, 2),
            **heads.RESULTS,
            "L": heads.shown("R_min", "R_min", R_UNIT, 2),
        },
        "sizes": _line(Text("Sizes (annex F)"), _SIZES),
        "edges": _line(Text("Edge insulation"), _EDGE_INSULATION),
    }
    calls = {
        case: Call(method.function, *(f"{{{name}}}" for name in method.arguments.split()))
        for case, method in _METHODS.items()
    }
    said = rules.switch("{case}", {case: call.record(language) for case, call in calls.items()})
    bare = Call("U_slab", "{A}", "{P}", "{w}", "{R}")
    interrupted = Call("U_slab_interrupted", "{U_whole}", "{U_0}", "{missing}", "{interruptions}")
    b = Call("b_detailed", "{U_whole}", "{R}")
    methods = [_METHODS[key] for key in SITUATIONS.labels]
    over_space = 'AND(RIGHT({case},2)=" F",{offer_faces}<>"ground")'
    is_interrupted = 'AND({case}="slab F",{missing}&{interruptions}<>"")'
    workings = {
        "case": SITUATIONS.pick("{situation}"),
        "flow": 'IF({offer_kind}="floor","down","horizontal")',
        "boundary": 'IF({offer_faces}="ground","ground","inside")',
        "R": f'IF({{ready}},{Call("R_layers", *layers.TABLE)},"")',
        "U_whole": f'IF(ISNUMBER({{R}}),{rules.switch("{case}", calls)},"")',
        "said_U": f'IF(ISNUMBER({{R}}),{said},"")',
        "U_0": f'IF(AND(ISNUMBER({{U_whole}}),{is_interrupted}),{bare},"")',
        "U_f": f"IF(ISNUMBER({{U_0}}),{interrupted},{number_in('{U_whole}')})",
        "b_floor": f'IF(AND(ISNUMBER({{U_whole}}),{over_space}),{b},"")',
        "said_late": f"IF(ISERROR({{U_f}}),{interrupted.record(language)},"
        f'IF(ISERROR({{b_floor}}),{b.record(language)},""))',
        **names.offer(
            kind=SITUATIONS.pick("{situation}", [method.kind for method in methods]),
            faces=SITUATIONS.pick("{situation}", [method.faces for method in methods]),
            state='{state}&""',
            U=number_in("{U_f}"),
            R=number_in("{R}"),
            b_detailed=number_in("{b_floor}"),
            area='IF(AND(ISNUMBER({A}),{offer_kind}="floor"),{A},"")',
        ),
        **insulation.to_add(),
    }
    inputs = [
        field for line in lines.values() for field in line.values() if isinstance(field, Input)
    ]
    needless = ",".join(f'AND({{{field.key}}}<>"",{field.idle})' for field in inputs if field.idle)
    return heads.blocks(
        book,
        "ground",
        _INSTRUCTIONS,
        lines,
        layers.Layers(),
        workings,
        function="R_layers",
        small="w z h R_w R_f vents D d_n lambda_ins D_2 d_n_2 lambda_ins_2",
        ready='{case}<>""',
        faults=[
            Rule('{case}=""', Text("Pick its situation from the list."), "situation"),
            Rule("NOT({filled})", Text("Give its layers.")),
            Rule(
                f'AND({is_interrupted},{{edge}}="")',
                Text("Give the edge insulation that is interrupted."),
                "edge",
            ),
        ],
        late_faults=[
            records.refused(book, "R", "{said}"),
            records.refused(book, "U_whole", "{said_U}"),
            records.refused(book, "U_f b_floor", "{said_late}"),
        ],
        doubts=[records.doubted_until_checked(book, "{said_U}")],
        notes=[
            Rule(f"OR({needless})", Text("What is in the grey cells does not count here.")),
            Rule(
                "AND(ISNUMBER({U_0}),{U_f}={U_0})",
                Text("The edge insulation is interrupted too much to count (§15.3)."),
            ),
            Rule(
                f"COUNTIF({{layers.fasteners}},{book.quote(TIES.label('wall ties'))})"
                "+SUM({layers.n_f})>0",
                Text("Fasteners do not count here."),
            ),
            Rule(
                f'AND({{offer_faces}}<>"ground",NOT({over_space}))',
                Text("This is U_eq (Eq. 46): the envelope multiplies it by the b of the space."),
            ),
        ],
    )
