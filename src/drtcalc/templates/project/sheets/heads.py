"""What the heads of all blocks share: a name, results beside a limit, and a message."""

from collections.abc import Mapping, Sequence

from drtcalc.building.verdicts import FAILS
from drtcalc.messages import Text
from drtcalc.templates.kit import Binder, Call, Field
from drtcalc.templates.project import menus
from drtcalc.templates.project.formulas import names, records, rules
from drtcalc.templates.project.formulas.rules import Rule, when_used
from drtcalc.templates.project.layout.blocks import Blocks, Line
from drtcalc.templates.project.layout.columns import R_UNIT, U_UNIT, Input
from drtcalc.templates.project.sheets.layers import TABLE, TABLE_COLUMNS, Layers
from drtcalc.templates.project.sheets.points import cost

NAME = Input("name", Text("Name of the construction"))
STATE = Input(
    "state",
    Text("State"),
    menu=menus.STATES,
    strict=False,
    hint=Text("For a renovation. Blank is new. A row of the envelope can say otherwise."),
)
_DOUBTS_SHOWN = 3
_INSERTED = Text("An inserted layer lacks its formulas: copy a whole layer row over it.")


def shown(key: str, label: Text | str, unit: str, digits: int) -> Field:
    return Field(f"shown_{key}", label, unit, digits=digits, formula=f"{{{key}}}", align="center")


_U = 'IF(COUNT({layers.flag})=0,{offer_U},"")'
# The right part of a block's first line, but for column L.
RESULTS = {
    "J": shown("thickness", Text("Thickness"), "mm", 0),
    "K": shown("R_T", "R_T", R_UNIT, 2),
    "M:N": Field(
        "shown_U",
        "U",
        U_UNIT,
        0,
        2,
        _U,
        "key",
        align="center",
    ),
    "O": shown("U_max", "U_max", U_UNIT, 2),
    "P": shown("mm", Text("Insulation to add"), "mm", 0),
}


def _judged(book: Binder) -> dict[str, str]:
    """The limit and verdict, which one call on the hidden sheet finds for all constructions."""
    formulas = {"judged": f'IF({{fault}}="",{names.position("{key}", "judged")},0)'}
    for key in ("U_max", "R_min", "b"):
        formulas[key] = f'IF({{judged}}=0,"",INDEX(judged_{key},{{judged}}))'
    fails = book.say(FAILS)
    return formulas | {"fails": f"LEFT({{verdict}},{len(fails)})={book.quote(fails)}"}


def _message(book: Binder, notes: Sequence[Rule]) -> Line:
    more = rules.sentence(
        book,
        Text("To meet the limit, add about {mm} mm of insulation with λ = {value}."),
        mm="{mm}",
        value=rules.figure(book, "{lambda_1}", 3),
    )
    remarks = [Rule("TRUE", "{placed_doubts}"), Rule('{mm}<>""', more), *cost(book), *notes]
    said = f'IF({{fault}}="",{rules.all_of(book, remarks)},{{placed_fault}})'
    verdict = 'IF({judged}=0,"",INDEX(judged_verdict,{judged}))'
    return {
        "A:L": Field("message", "", formula=when_used(said), role="message"),
        "M:P": Field("verdict", "", formula=verdict, role="message", indent=1),
    }


def _placed(book: Binder, column: str, row: str) -> str:
    """The fault or doubt of a layer, with the row of the sheet."""
    at = f"MATCH({row},{{layers.taken}},0)"
    title, said = (f"INDEX({{layers.{key}}},{at})" for key in ("table_material", column))
    place = rules.sentence(book, Text("Row {number}"), number=row)
    place += f'&IF({title}="",""," ("&{title}&")")'
    return rules.sentence(book, Text("{place}: {message}"), place=place, message=said)


def _head(
    book: Binder,
    name: str,
    lines: Mapping[str, Line],
    function: str,
    ready: str,
) -> dict[str, str]:
    inputs = [
        f"{{{f.key}}}" for line in lines.values() for f in line.values() if isinstance(f, Input)
    ]
    first_free = f'SMALL({name}_slot,COUNTIF({name}_slot,"<="&MAX({name}_taken))+1)'
    needs_no_layers = "OR({waiting},AND(NOT({filled}),ISNUMBER({offer_U})))"
    values = Call("layers_used", *TABLE, book.quote(book.language))
    return {
        "filled": "COUNT({layers.taken})>0",
        "used": f"OR({{filled}},COUNTA({','.join(inputs)})>0)",
        "ready": f"AND({{filled}},{ready})",
        "slot": "ROW()",
        "taken": when_used("ROW()"),
        "names_row": "ROW({names.material})",
        "last_shown": f"IF({needs_no_layers},0,MAX({{layers.taken}},{{names_row}}+2)+1)",
        "beyond": f"ROW()>IFERROR({first_free},ROW())",
        "waiting": f"AND(ROW()>MAX({name}_taken),ROW()>MIN({name}_slot))",
        **names.listed(),
        "title": 'IFERROR({name}&"","")',
        "said": f'IF({{ready}},{Call(function, *TABLE).record(book.language)},"")',
        "refused_row": records.number("{said}", "row"),
        "values": f'IF({{ready}},{values.record(book.language)},"")',
        "thickness": f'IFERROR(1000*{records.number("{values}", "d total")},"")',
        "R_T": records.number("{values}", "R total"),
    }


def _row_of(lines: Mapping[str, Line], keys: str) -> str:
    """That of the line that holds the coloured cell."""
    row = "ROW()"
    for line in list(lines.values())[1:]:
        inputs = [field for field in line.values() if isinstance(field, Input)]
        is_here = ",".join(field.is_among(keys) for field in inputs)
        row = f"IF(OR({is_here}),ROW({{{inputs[0].key}}}),{row})"
    return row


def _places(book: Binder, lines: Mapping[str, Line], later: Sequence[Rule]) -> dict[str, str]:
    """A fault or doubt is flagged with the number of the row that it is about."""
    formulas = {}
    for column, flag in (("fault", "flag"), ("doubt", "doubted")):
        at = f"MATCH(MIN({{layers.{flag}}}),{{layers.{flag}}},0)"
        formulas[f"layer_{column}"] = f'IFERROR(INDEX({{layers.{column}}},{at}),"")'
    in_layer, placed = "{fault}={layer_fault}", _placed(book, "fault", "{flag}")
    red, amber = (_row_of(lines, keys) for keys in ("{red}", "{amber}"))
    each = [
        Rule(
            f"COUNT({{layers.doubted}})>={k}",
            _placed(book, "doubt", f"SMALL({{layers.doubted}},{k})"),
        )
        for k in range(1, _DOUBTS_SHOWN + 1)
    ]
    return formulas | {
        "flag": f'IF({{fault}}="","",IF({in_layer},MIN({{layers.flag}}),{red}))',
        "doubted": f'IF({{doubt}}="","",IF({{layer_doubt}}="",{amber},MIN({{layers.doubted}})))',
        "placed_fault": f'IF({{fault}}="","",IF({in_layer},{placed},{{fault}}))',
        "placed_doubts": f'IF({{doubt}}="","",{rules.all_of(book, [*each, *later])})',
    }


def blocks(
    book: Binder,
    name: str,
    instructions: Text,
    lines: Mapping[str, Line],
    layers: Layers,
    workings: Mapping[str, str],
    *,
    function: str,
    ready: str,
    small: str,
    faults: Sequence[Rule],
    late_faults: Sequence[Rule],
    doubts: Sequence[Rule] = (),
    notes: Sequence[Rule] = (),
) -> Blocks:
    """`function` judges the layers, once the head is `ready`.

    `faults` come before those of the layers, and `late_faults` after them.
    """
    bare = "+".join(
        f"SUMPRODUCT((1-ISBLANK({{layers.{first}.{last}}}))*ISBLANK({{layers.table_d}}))"
        for first, last in layers.typed
    )
    all_faults = [
        names.NO_NAME,
        names.twice(*names.SOURCES),
        Rule(f"{bare}>0", _INSERTED),
        Rule(f"OR(NOT(_xlfn.ISFORMULA({{shown_U}})),{layers.altered})", rules.OVERWRITTEN),
        *faults,
        Rule("COUNT({layers.flag})>0", "{layer_fault}"),
        *late_faults,
    ]
    doubts = [records.doubted("{said}"), *doubts]
    all_doubts = [Rule("COUNT({layers.doubted})>0", "{layer_doubt}"), *doubts]
    return Blocks(
        name=name,
        instructions=instructions,
        lines=lines,
        message=_message(book, notes),
        workings={
            **_head(book, name, lines, function, ready),
            **rules.judge(book, all_faults, all_doubts, small),
            **_places(book, lines, doubts),
            **_judged(book),
            **workings,
        },
        layers=layers.columns(book),
        headers=layers.headers,
        table=TABLE_COLUMNS,
        names="key listed slot taken offer_U layers.at layers.at_2",
        outputs={"fault": "fault", "U": "offer_U", "R": "offer_R"},
        spans={
            "offer": ("offer_kind", "offer_fault"),
            "layers": (f"layers.{TABLE_COLUMNS[0]}", "layers.construction"),
        },
    )
