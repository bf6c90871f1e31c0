"""The envelope: areas of constructions and windows, picked by name. No row calls Python."""

from dataclasses import replace

from drtcalc.building.verdicts import FAILS
from drtcalc.messages import Text
from drtcalc.templates.kit import Binder, Field
from drtcalc.templates.project.formulas import names, records, rules
from drtcalc.templates.project.formulas.names import offered
from drtcalc.templates.project.formulas.rules import Rule, when_used
from drtcalc.templates.project.layout.columns import U_UNIT, Input, named
from drtcalc.templates.project.layout.table import Table
from drtcalc.templates.project.sheets.heads import STATE

_IS_WINDOW = "{source}=3"
_HOST = Text("The row that this area is subtracted from. A window faces what that row faces.")
_SPACE = Text("The cellar, crawl space or unheated space behind it.")
_INPUTS = [
    Input("name", Text("Name"), width=22),
    named("item", Text("Construction or window"), "items", 24),
    Input("length", Text("Length"), "m", 9.5, 2),
    Input("height", Text("Height"), "m", 8.5, 2),
    Input(
        "area", Text("or area"), "m²", 9.5, 2, hint=Text("Blank for a window that has its size.")
    ),
    Input("count", Text("Count"), width=8, align="center"),
    named("host", Text("Opening in"), "hosts", 19, hint=_HOST),
    named("space", Text("Adjacent space"), "spaces", 14, hint=_SPACE),
    replace(STATE, width=15, wrap=True, hint=Text("Blank: that of its construction or window.")),
]
_GIVEN = "IF(ISNUMBER({area}),{area},IF(COUNT({length},{height})=2,{length}*{height},{own_area}))"
_HOST_FACES = 'IF({host_at}>0,INDEX(envelope_own_faces,{host_at}),"")'
_SPACE_FACES = 'IF({space_at}>0,INDEX(spaces_faces,{space_at}),"outside")'
_WINDOW_FACES = f'IF({_HOST_FACES}<>"",{_HOST_FACES},{_SPACE_FACES})'
_SPACE_B = "IF({space_at}>0,INDEX(spaces_b,{space_at}),1)"
_OPENINGS = 'IF({key}="",0,SUMIF(envelope_host_key,{key},envelope_gross))'
_WORKINGS = {
    **names.item_lookup(),
    "key": names.key_of("{name}"),
    "host_key": names.key_of("{host}"),
    "listed": f'IF(OR({{key}}="",{{host_key}}<>"",{_IS_WINDOW}),"",ROW())',
    "host_at": names.position("{host_key}", "envelope"),
    "own_faces": offered("faces"),
    "own_area": offered("area"),
    "own_space": names.key_of("{space}"),
    "space_key": f'IF(AND({{own_space}}="",{_IS_WINDOW},{{host_at}}>0),'
    "INDEX(envelope_own_space,{host_at}),{own_space})",
    "space_at": names.position("{space_key}", "spaces"),
    "gross": when_used(f'IFERROR(IF({_GIVEN}="","",{_GIVEN}*{{elements_count}}),"")'),
    "b_detailed": offered("b_detailed"),
    "UA": 'IF(COUNT({U},{net})=2,{U}*{net},"")',
    "bA": 'IF(COUNT({b_detailed},{net})=2,{b_detailed}*{net},"")',
}
_RESULTS = [
    Field(
        "net",
        Text("Net area"),
        "m²",
        9,
        2,
        f'IF(ISNUMBER({{gross}}),ROUND({{gross}}-{_OPENINGS},9),"")',
    ),
    Field("U", "U", U_UNIT, 10.5, 2, offered("U")),
    Field("b", "b", "", 6, 2, f'IF({{source}}=0,"",IF(ISNUMBER({{b_detailed}}),1,{_SPACE_B}))'),
    Field(
        "loss",
        "b·U·A",
        "W/K",
        8,
        2,
        'IF(COUNT({UA},{b})=2,IF({elements_faces}="heated",0,{b}*{UA}),"")',
        "key",
    ),
]


def row_label(book: Binder, title: str = "{title}") -> str:
    """A name that is unique, and that tells where the row is when a verdict quotes it."""
    plain = f'SUBSTITUTE(SUBSTITUTE(SUBSTITUTE({title},"~","˜"),"*","∗"),"?","¿")'
    return rules.sentence(book, Text("{name} (row {number})"), name=plain, number="ROW()")


def _elements(book: Binder) -> dict[str, str]:
    """The table that our functions read."""
    return {
        "name": when_used(row_label(book)),
        "kind": offered("kind"),
        "faces": f"IF({_IS_WINDOW},{_WINDOW_FACES},{{own_faces}})",
        "state": f'IF({{state}}="",{offered("state")},{{state}})',
        "A": 'IF(ISNUMBER({net}),IFERROR({net}/{elements_count},""),"")',
        "count": when_used("IF(ISNUMBER({count}),{count},1)"),
        "U": "{U}",
        "b": "{b}",
        "b_nodes": "IF(ISNUMBER({b_detailed}),{b_detailed},{b})",
        **{column: offered(column) for column in ("U_g", "R", "U_check")},
    }


def _checked(column: str) -> str:
    # Calc passes no edit on through an array that it has not calculated yet; can_check does.
    found = f"INDEX(checked_{column},MATCH({{elements_name}},checked_label,0))"
    return when_used(f'IF(can_check,IFERROR({found},""),"")')


def _faults(book: Binder) -> list[Rule]:
    size = "length height area"
    return [
        rules.blank("item_key", Text("Pick a construction or a window."))._replace(cells="item"),
        Rule("{source}=0", names.UNKNOWN_ITEM, "item"),
        names.twice("envelope"),
        rules.like_a_total("name"),
        *rules.sizes(book, f"{size} count"),
        Rule(f'{offered("fault")}<>""', Text("Mend its construction or window first.")),
        Rule(
            'OR({gross}="",COUNT({length},{height})=1,COUNT({length},{area})=2)',
            Text("Give either length and height, or the area."),
            size,
        ),
        Rule(
            "MAX({length},{height})>1000",
            rules.with_decimal_sign(book, Text("Give lengths in metres.")),
            "length height",
        ),
        Rule(
            f"IF(AND({_IS_WINDOW},ISNUMBER({{own_area}})),"
            "ABS({gross}/{elements_count}-{own_area})>0.01,FALSE)",
            Text("This window has its own size: leave the area blank, and give a count."),
            size,
        ),
        Rule(
            "IF(AND({source}=2,ISNUMBER({own_area})),{gross}/{elements_count}>1.25*{own_area},FALSE)",
            Text("This area is larger than the A of the whole floor, on the sheet of the ground."),
            size,
        ),
        Rule(
            'AND({host_key}<>"",{host_at}=0)', Text("No row of the envelope has that name."), "host"
        ),
        Rule(
            'IF({host_at}>0,INDEX(envelope_host_key,{host_at})<>"",FALSE)',
            Text("An opening cannot lie in another opening."),
            "host",
        ),
        Rule("{net}<0", Text("Its openings are larger than its area."), size),
        Rule(
            f'AND({_IS_WINDOW},{{elements_faces}}="ground")',
            Text("A window cannot lie against the ground."),
            "host",
        ),
        Rule('AND({space_key}<>"",{space_at}=0)', names.UNKNOWN_SPACE, "space"),
        Rule(
            'AND({space_at}=0,OR({elements_faces}="cellar",{elements_faces}="crawl space"))',
            Text("Pick the cellar or crawl space, after naming it on the sheet of spaces."),
            "space",
        ),
        Rule(
            "IF({space_at}>0,INDEX(spaces_faces,{space_at})<>{elements_faces},FALSE)",
            Text("Its construction does not face this kind of space."),
            "space",
        ),
        Rule('{b}=""', Text("Mend its space first.")),
        Rule("NOT(ISNUMBER({loss}))", rules.NO_FORMULAS),
    ]


def describe(book: Binder) -> Table:
    fails = book.say(FAILS)
    is_first = "MATCH({item_key},envelope_item_key,0)={n}"
    together = "SUMIF(envelope_item_key,{item_key},envelope_loss)"
    late = {
        "n": "ROW()-ROW(envelope_header)+1",
        "U_tested": _checked("U"),
        "verdict": _checked("verdict"),
        "failing": f'IF(LEFT({{verdict}},{len(fails)})={book.quote(fails)},{{item_key}},"")',
        # The loss of all rows of one construction, on the first; the row's number breaks a tie.
        "item_loss": f'IF({{source}}=0,"",IF({is_first},{together}-ROW()/1E9,""))',
    }
    outputs = {key: key for key in ("net", "U", "b", "loss", "U_tested", "U_max", "verdict")}
    return Table(
        name="envelope",
        instructions=Text(
            "Every surface around the protected volume, by outside dimensions, party walls "
            "included. Give a wall its gross area, and say of each window which wall it lies in."
        ),
        inputs=_INPUTS,
        workings=_WORKINGS | late,
        arguments={"elements": _elements(book)},
        results=[*_RESULTS, Field("U_max", "U_max", U_UNIT, 10.5, 2, _checked("U_max"))],
        late="U_max",
        faults=_faults(book),
        doubts=[records.doubted("envelope_said", "{n}", "state")],
        verdict="{verdict}",
        notes=[
            Rule(
                'AND({elements_faces}="unheated",{space_at}=0)',
                Text("No space is named, so b = 1."),
            ),
            Rule(
                f"AND({_IS_WINDOW},{{host_at}}=0)",
                Text("Not subtracted from any row: its wall must have a net area."),
            ),
        ],
        title='IF({name}="",{item},{name})',
        names="listed item key item_key host_key space_key own_faces own_space gross net UA bA "
        "b_detailed U b loss U_max verdict failing item_loss elements_kind elements_faces "
        "elements_state",
        outputs=outputs | {"kind": "elements_kind", "faces": "elements_faces"},
        message_width=66,
    )
