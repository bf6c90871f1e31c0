"""Windows, doors and curtain walls, and their shutters."""

from dataclasses import replace

from drtcalc.messages import Text
from drtcalc.templates.kit import Binder, Call, Field, quote
from drtcalc.templates.project import menus
from drtcalc.templates.project.formulas import names, records, rules
from drtcalc.templates.project.formulas.names import as_typed, number_in
from drtcalc.templates.project.formulas.rules import Rule, when_used
from drtcalc.templates.project.layout.columns import (
    LAMBDA_UNIT,
    R_UNIT,
    U_UNIT,
    Input,
    named,
    picked,
)
from drtcalc.templates.project.layout.table import Table
from drtcalc.templates.project.sheets.heads import STATE
from drtcalc.templates.project.sheets.layers import CHECKED
from drtcalc.templates.project.sheets.points import cost

_CALLS = {
    "size": "Uw_size width height frame U_g U_f psi_g checked",
    "divided": "Uw_divided width height frame U_g U_f psi_g mullions transoms bar checked",
    "areas": "Uw A_g U_g A_f U_f l_g psi_g A_p U_p l_p psi_p A_r U_r checked",
    "module": "Ucw_module A_g U_g A_m U_m l_mg psi_mg A_p U_p l_p psi_p "
    "A_f U_f l_g psi_g l_mf psi_mf checked",
    "simplified": "Uw_simplified U_g U_f psi_g offer_area A_p U_p A_r U_r checked",
    "door": "UD_default FALSE FALSE",
    "insulated door": "UD_default FALSE TRUE",
    "metal door": "UD_default TRUE FALSE",
    "insulated metal door": "UD_default TRUE TRUE",
}
_USED = {"U_g": "glass", "U_f": "profile", "psi_g": "psi"}  # where the typed or default value is
_PARTS = [
    Input("A_g", Text("Glass A_g"), "m²", 9),
    Input("A_f", Text("Frame A_f"), "m²", 9),
    Input("l_g", "l_g", "m", 8),
    Input("A_p", Text("Panel A_p"), "m²", 9),
    Input("U_p", "U_p", U_UNIT),
    Input("l_p", "l_p", "m", 8),
    Input("psi_p", "Ψ_p", LAMBDA_UNIT),
    Input("A_r", Text("Grille A_r"), "m²", 9),
    Input("U_r", "U_r", U_UNIT),
    Input("A_m", Text("Mullions A_m"), "m²", 10, hint=Text("Mullions and transoms together.")),
    Input("U_m", "U_m", U_UNIT),
    Input("l_mg", "l_mg", "m", 8, hint=Text("Edge of the glass in mullions and transoms.")),
    Input("psi_mg", "Ψ_mg", LAMBDA_UNIT),
    Input("l_mf", "l_mf", "m", 8, hint=Text("Joint of frames with mullions and transoms.")),
    Input("psi_mf", "Ψ_mf", LAMBDA_UNIT),
]
_PART_AREAS = "SUM({A_g},{A_f},{A_p},{A_r},{A_m})"
_BY_AREAS = 'OR({case}="areas",{case}="module")'


def _if_needed(field: Input) -> Input:
    """Grey unless the row's method has a use for it."""
    users = [case for case, call in _CALLS.items() if field.key in call.split()] or [field.key]
    others = (f"{{case}}<>{quote(case)}" for case in users + ["size"] * ("divided" in users))
    return replace(field, idle='AND({case}<>"",' + ",".join(dict.fromkeys(others)) + ")")


def _typed_or_picked(key: str, unit: str, menu: menus.Menu, width: float, hint: Text) -> Input:
    label, digits = key.replace("psi", "Ψ"), 3 if unit == LAMBDA_UNIT else 2
    return Input(
        key,
        label,
        unit,
        width,
        digits,
        menu=menu,
        strict=False,
        align="center",
        wrap=True,
        hint=hint,
    )


def _inputs(book: Binder) -> list[Input]:
    glass = Text(
        "Type the value, or pick a default. Give it with a declared U too: it has a limit."
    )
    profile = Text(
        "Type the value, or pick a default of annex D. Wood goes from type 1 (λ = 0.18) to "
        "type 3 (λ = 0.13). Between two sizes, take the smaller."
    )
    spacer = Text("Type the value, or pick a spacer for the default of table E.2.")
    bar = Text("Width of a mullion or transom from glass to glass, with its sashes.")
    outer = Text("For a double window: the row that describes the outer one.")
    classes = Text("Table 3: from 1 (very permeable to air) to 5 (airtight). Blank: no shutter.")
    optional = [
        Input("declared", Text("Declared U"), U_UNIT, 10.5, 2),
        Input("frame", Text("Frame width"), "m", 8.5, 3, aliases="frame_width"),
        Input("mullions", Text("Mullions"), width=9, align="center"),
        Input("transoms", Text("Transoms"), width=9.5, align="center"),
        Input("bar", Text("Their width"), "m", 8.5, 3, aliases="bar_width", hint=bar),
    ]
    return [
        Input("name", Text("Name"), width=19, wrap=True),
        picked("opening", Text("Kind"), menus.OPENINGS, 12, wrap=True),
        replace(STATE, width=9.5, wrap=True),
        picked("method", Text("Method"), menus.METHODS, 15, wrap=True),
        Input("width", Text("Width"), "m", 8, 2),
        Input("height", Text("Height"), "m", 8.5, 2),
        *map(_if_needed, optional),
        _typed_or_picked("U_g", U_UNIT, menus.GLAZINGS, 10.5, glass),
        _if_needed(_typed_or_picked("U_f", U_UNIT, menus.FRAMES, 12, profile)),
        _if_needed(_typed_or_picked("psi_g", LAMBDA_UNIT, menus.SPACERS, 11, spacer)),
        *(_if_needed(replace(field, folded=True)) for field in _PARTS),
        Input(
            "shutter",
            Text("Shutter class"),
            width=8,
            choices=book.choices("shutter", menus.SHUTTER_CLASSES),
            aliases="shutter_class",
            hint=classes,
            align="center",
        ),
        Input("R_sh", "R_sh", R_UNIT, 9.5, 2),
        picked("inside", Text("Worked from inside"), menus.YES_NO, 11, align="center"),
        named("outer", Text("Outer window"), "windows", 18, folded=True, hint=outer),
        Input("gap", Text("Gap"), "mm", 9, folded=True),
        replace(CHECKED, folded=True),
    ]


def _defaults(book: Binder) -> dict[str, str]:
    """U_g, U_f and Ψ_g as typed, or as the tables give them."""
    words = [key.split() for key in menus.FRAMES.labels]
    book.choices("frame_family", [" ".join(each[:-1] or each) for each in words])
    book.choices("frame_size", [int(each[-1]) if len(each) > 1 else 0 for each in words])
    size = "INDEX(list_frame_size,{frame_at})"
    frames = {
        "PVC": Call("Uf_plastic", '"PVC"', size),
        "PUR": Call("Uf_plastic", '"PUR"'),
        **{f"wood {wood}": Call("Uf_wood", size, str(wood)) for wood in (1, 2, 3)},
        "metal": Call("Uf_metal", size),
    }
    upright = rules.switch("INDEX(list_frame_family,{frame_at})", frames)
    in_roof = f"IF({{in_roof}},{Call('Uf_roof', '{upright}')},{{upright}})"
    return {
        "in_roof": f'{menus.OPENINGS.pick("{opening}")}="roof window"',
        "panes": when_used(menus.GLAZINGS.pick("{U_g}")),
        "glass": f'IF({{panes}}="",{as_typed("{U_g}")},{Call("Ug_default", "{panes}")})',
        "frame_at": "IF(ISTEXT({U_f}),IFERROR(MATCH({U_f},list_frame,0),0),0)",
        "upright": f'IF({{frame_at}}=0,"",{upright})',
        "profile": f"IF({{frame_at}}=0,{as_typed('{U_f}')},{in_roof})",
        "spacer": when_used(menus.SPACERS.pick("{psi_g}")),
        "psi": f'IF({{spacer}}="",{as_typed("{psi_g}")},{_SPACER})',
    }


_SPACER = Call("psi_g_by_U", "{glass}", "{profile}", "{spacer}", '{panes}="single"', "{checked}")


def _single(language: str) -> dict[str, str]:
    """The window by itself. These cells depend on no other row."""
    calls = {}
    for case, text in _CALLS.items():
        function, *arguments = text.split()
        cells = (n if n in ("TRUE", "FALSE") else f"{{{_USED.get(n, n)}}}" for n in arguments)
        calls[case] = Call(function, *cells)
    said = rules.switch("{case}", {case: call.record(language) for case, call in calls.items()})
    U = rules.switch("{case}", {"declared": as_typed("{declared}")} | calls)
    method = menus.METHODS.pick("{method}")
    return {
        "case": when_used(
            f'IF(AND({method}="size",{{mullions}}&{{transoms}}<>""),"divided",{method})'
        ),
        "single": f'IF(ISERROR({{psi}}),"",{U})',
        "said": when_used(f"IF(ISERROR({{psi}}),{_SPACER.record(language)},{said})"),
    }


def _double_and_shutter(language: str) -> dict[str, str]:
    """Only a double window waits for other rows, so it has a call of Uw_shutter of its own."""
    flow = 'IF({in_roof},"up","horizontal")'
    U_2, U_g_2 = (f"INDEX(windows_{key},{{outer_at}})" for key in ("single", "glass"))
    calls = {
        "R_s": (
            "ISNUMBER({gap})",
            Call("Rs_gap", "{gap}/1000", "0.89", "IF({in_roof},0,90)"),
        ),
        "double": (
            "COUNT({single},{U_2},{R_s})=3",
            Call("Uw_double", "{single}", "{U_2}", "{R_s}", flow),
        ),
        "coupled": (
            "COUNT({glass},{U_g_2},{double})=3",
            Call("Ug_coupled", "{glass}", "{U_g_2}", "{R_s}", flow),
        ),
        "dR": ('{shutter}<>""', Call("dR_shutter", "{shutter}", "{R_sh}")),
        "shuttered": (
            'AND({outer}="",COUNT({single},{dR})=2)',
            Call("Uw_shutter", "{single}", "{dR}", "{inside}"),
        ),
        "shuttered_2": (
            "COUNT({double},{dR})=2",
            Call("Uw_shutter", "{double}", "{dR}", "{inside}"),
        ),
    }
    said = '""'
    for key, (_, call) in reversed(calls.items()):
        said = f"IF(ISERROR({{{key}}}),{call.record(language)},{said})"
    return {
        "outer_key": names.key_of("{outer}"),
        "outer_at": names.position("{outer_key}", "windows"),
        "U_2": f'IF({{outer_at}}>0,{number_in(U_2)},"")',
        "U_g_2": f'IF({{outer_at}}>0,{number_in(U_g_2)},"")',
        **{key: f'IF({ready},{call},"")' for key, (ready, call) in calls.items()},
        "said_late": said,
    }


def _faults(book: Binder, inputs: list[Input]) -> list[Rule]:
    needless = "&".join(
        f'IF(AND({{{f.key}}}<>"",{f.idle}),"{f.key} ","")' for f in inputs if f.idle
    )
    exact = "+".join(
        f'COUNTIFS(windows_case,"{c}",windows_offer_kind,"window")'
        for c in ("size", "divided", "areas")
    )
    return [
        names.NO_NAME,
        names.twice(*names.SOURCES),
        Rule('{offer_kind}=""', Text("Pick its kind from the list."), "opening"),
        Rule('{case}=""', Text("Pick its method from the list."), "method"),
        *rules.sizes(book, "width height gap"),
        rules.not_numbers(book, "glass A_g A_f A_p A_r A_m"),
        rules.not_positive("glass"),
        Rule(
            "COUNT({width},{height})=1",
            Text("Give both width and height, in metres."),
            "width height",
        ),
        Rule(
            "MAX({width},{height})>100",
            rules.with_decimal_sign(book, Text("Give lengths in metres.")),
            "width height",
        ),
        Rule(
            f'{needless}<>""',
            Text("This method has no use for that value: empty its cell."),
            named=needless,
        ),
        rules.blank("declared", Text("Give its declared U."), '{case}="declared"'),
        *rules.U_value(book, "declared"),
        Rule(
            'AND(RIGHT({case},4)="door",{offer_kind}<>"door")',
            Text("This default is for doors only."),
            "method",
        ),
        Rule(
            f"AND({_BY_AREAS},{_PART_AREAS}=0)",
            Text("Give its areas: the first + above the columns opens them."),
            "method A_g",
        ),
        rules.blank(
            "bar",
            Text("Give the width of its mullions and transoms."),
            "N({mullions})+N({transoms})>0",
        ),
        records.refused(book, "psi single", "{said}"),
        Rule(
            f"IF({_BY_AREAS},ABS({_PART_AREAS}-{{offer_area}})>0.02*{{offer_area}},FALSE)",
            Text("The areas do not add up to width × height."),
            "width height",
        ),
        Rule(
            f'AND({{case}}="simplified",{exact}>0)',
            Text("The simplified method is for all windows of a building, or for none (§8.5)."),
            "method",
        ),
        Rule(
            '({outer}="")+({gap}="")=1',
            Text("A double window needs its outer window and the gap."),
            "outer gap",
        ),
        Rule(
            'IF({outer}="",FALSE,IF({U_2}="",TRUE,INDEX(windows_outer_key,{outer_at})<>""))',
            Text("Pick another row, which describes one window and has its U."),
            "outer",
        ),
        rules.blank("shutter", Text("Give the class of the shutter."), '{R_sh}&{inside}<>""'),
        rules.blank("inside", Text("Say if the shutter is worked from inside."), '{shutter}<>""'),
        records.refused(book, "R_s double coupled dR shuttered shuttered_2", "{said_late}"),
    ]


def describe(book: Binder) -> Table:
    inputs = [replace(f, aliases=_USED.get(f.key, f.aliases)) for f in _inputs(book)]
    kinds = [key.removeprefix("roof ") for key in menus.OPENINGS.labels]
    U_w = number_in('IF({outer}="",{single},{double})')
    by_areas = f'IF({_BY_AREAS},IFERROR({_PART_AREAS},""),"")'
    defaults = [
        Rule(
            picked_one,
            rules.sentence(
                book,
                Text("{symbol} = {value} by default.", symbol=symbol),
                value=rules.figure(book, f"{{{key}}}", 2),
            ),
        )
        for picked_one, symbol, key in (
            ('{panes}<>""', "U_g", "glass"),
            ("{frame_at}>0", "U_f", "profile"),
            ('{spacer}<>""', "Ψ_g", "psi"),
        )
    ]
    return Table(
        name="windows",
        instructions=Text(
            "One row for each type of window or door; the envelope says how many there are, and "
            "where. Grey cells need not be filled in. The first + above the columns opens areas, "
            "panels, grilles and curtain walls; the second, double windows and Checked."
        ),
        inputs=inputs,
        workings={
            **names.listed(),
            **_defaults(book),
            **_single(book.language),
            **_double_and_shutter(book.language),
            **names.offer(
                kind=when_used(menus.OPENINGS.pick("{opening}", kinds)),
                state='{state}&""',
                U="{U_K}",
                U_check="{U_w}",
                U_g=f"IF(ISNUMBER({{coupled}}),{{coupled}},{number_in('{glass}')})",
                area=f"IF(COUNT({{width}},{{height}})=2,{{width}}*{{height}},{by_areas})",
            ),
        },
        results=[
            Field("U_w", "U_w", U_UNIT, 10.5, 2, U_w, role="key"),
            Field(
                "U_K",
                Text("With shutter"),
                U_UNIT,
                10.5,
                2,
                number_in('IF({shutter}="",{U_w},IF({outer}="",{shuttered},{shuttered_2}))'),
            ),
        ],
        faults=_faults(book, inputs),
        small="declared frame bar U_g U_f psi_g U_p psi_p U_m psi_mg psi_mf R_sh",
        doubts=[records.doubted_until_checked(book, "{said}")],
        notes=[*cost(book), *defaults],
        names="key listed case single glass outer_key offer_kind",
        outputs={"U_w": "U_w", "U_K": "U_K"},
        spans={"offer": ("offer_kind", "offer_fault")},
        message_width=44,
    )
