"""A tapered layer (§7.4): its d is its least thickness, and d_max its greatest.

Further rows that have a d_max, but no material, are further parts of the same roof.
"""

from drtcalc.messages import Text
from drtcalc.templates.kit import Binder, Call
from drtcalc.templates.project.formulas import records, rules
from drtcalc.templates.project.formulas.names import number_in
from drtcalc.templates.project.formulas.rules import Rule
from drtcalc.templates.project.layout.columns import Input, picked
from drtcalc.templates.project.menus import SHAPES

_THICKEST = Text(
    "For a layer that is laid to a fall: its greatest thickness, and under d its least. The + "
    "opens triangles. For a roof in several parts, give each further part a row without a material."
)
INPUTS = [
    Input("d_max", Text("Tapered: d_max"), "mm", 13, hint=_THICKEST),
    picked("shape", Text("Shape"), SHAPES, 16, folded=True, hint=Text("Blank is a rectangle.")),
    Input("d_mid", "d_mid", "mm", 9, folded=True, hint=Text("For three thicknesses.")),
    Input("d_min", "d_min", "mm", 9, folded=True, hint=Text("Blank is the d of the layer.")),
    Input("part_area", Text("Area of the part"), "m²", 12, 2, folded=True),
]
NOTE = Rule(
    "{tapered}",
    Text("U is the mean over the taper (§7.4); thickness and R_T are those at its thinnest."),
)


def _of_the_layer(column: str) -> str:
    return f"INDEX({{layers.{column}}},{{tapered_at}})"


def head() -> dict[str, str]:
    """The corrections ΔU are those of the thinnest point."""
    d, R, typed = map(_of_the_layer, ("d_used", "R_used", "table_lambda"))
    mean = "SUMPRODUCT({layers.U_part},{layers.part_area})/SUM({layers.part_area})"
    U = f"IF({{parts}}=1,{_of_the_layer('U_part')},{mean})+{{dU}}"
    formulas = {
        "tapered_at": "MATCH({first_part},{layers.part},0)",
        "d_taper": f"N({_of_the_layer('table_d')})",
        # A layer that starts from nothing has no R to give its λ.
        "lambda_taper": f"IF(N({R})>0,{d}/{R},{number_in(typed)})",
        "uncounted": 'COUNT({layers.d_used})-COUNTIFS({layers.d_used},">0",{layers.R_used},">=0")',
        "tapered_layers": 'COUNTIFS({layers.part},">0",{layers.table_d},">=0")',
        "U_tapered": U,
    }
    when_tapered = {k: f'IF({{tapered}},IFERROR({f},""),"")' for k, f in formulas.items()}
    return {
        "parts": "COUNT({layers.part})",
        "first_part": "MIN({layers.part})",
        "tapered": "{parts}>0",
    } | when_tapered


def _call() -> Call:
    def R(upper: str, lower: str) -> str:
        return f"({upper}-{lower})/1000/{{head.lambda_taper}}"

    R_0 = f"{{head.R_T}}+{R('{thinnest}', '{head.d_taper}')}"
    R_max, has_mid = R("{d_max}", "{thinnest}"), "ISNUMBER({d_mid})"
    R_1 = f"IF({has_mid},{R('{d_mid}', '{thinnest}')},{R_max})"
    shape = f'IF({{shape}}="","rectangle",{SHAPES.pick("{shape}")})'
    return Call("U_tapered", shape, R_0, R_1, f"IF({has_mid},{R_max},0)")


def part(book: Binder) -> dict[str, str]:
    """The hidden cells of a layer."""
    ready = "COUNT({d_max},{thinnest},{head.R_T},{head.lambda_taper})=4"
    return {
        "part": 'IF({d_max}="","",ROW())',
        "thinnest": 'IF({d_max}="","",IF({d_min}="",{head.d_taper},{d_min}))',
        "U_part": f'IF({ready},{_call()},"")',
        "said": f'IF(ISERROR({{U_part}}),{_call().record(book.language)},"")',
    }


def faults(book: Binder) -> list[Rule]:
    is_part, is_first = '{d_max}<>""', "{part}={head.first_part}"
    is_three = f'{SHAPES.pick("{shape}")}="three thicknesses"'
    middle = 'IF({d_mid}="",{thinnest},{d_mid})'
    rising = f"AND({{head.d_taper}}<={{thinnest}},{{thinnest}}<={middle},{middle}<={{d_max}})"
    has_no_lambda = 'OR({table_R}<>"",AND({head.R_T}<>"",{head.lambda_taper}=""))'
    # Our functions skip a layer without thickness, and so would not tell if it counts, or how.
    is_not_plain = "OR(N({d})>0,COUNTA({density}:{sd})>0,{head.uncounted}>0)"
    return [
        rules.blank("d_max", Text("Give d_max."), '{shape}&{d_mid}&{d_min}&{part_area}<>""'),
        rules.not_numbers(book, "d_max d_mid d_min part_area"),
        rules.not_positive("d_max part_area"),
        Rule(
            f"AND({is_first},NOT(ISNUMBER({{d}})))",
            Text("Give its least thickness as a number."),
            "d",
        ),
        Rule(
            f'AND({is_part},NOT({is_first}),{{material}}&{{d}}&{{lambda}}&{{R}}<>"")',
            Text("Only one layer can be tapered. Give the others their least thickness."),
            "d_max",
        ),
        Rule(
            f'AND({is_first},{{head.R_T}}<>"",{{R_used}}="",{is_not_plain})',
            Text("Give a least thickness above 0, in a layer that counts."),
            "d",
        ),
        Rule(f"AND({is_first},{has_no_lambda})", Text("A tapered layer needs its λ."), "lambda"),
        Rule(
            f'AND({is_part},({is_three})+({{d_mid}}<>"")=1)',
            Text("d_mid goes with the shape of three thicknesses."),
            "shape d_mid",
        ),
        Rule(
            f"IF({is_part},NOT({rising}),FALSE)",
            Text("The thicknesses must rise from d to d_max."),
            "d_max",
        ),
        rules.blank(
            "part_area",
            Text("Give the area of each part."),
            f"{is_part},{{head.parts}}>1,{{head.tapered_layers}}=1",
        ),
        records.refused(book, "U_part", "{said}", "d_max"),
    ]
