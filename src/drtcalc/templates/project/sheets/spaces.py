"""Unheated spaces, cellars and crawl spaces, and the reduction factor b of each (table 8)."""

from drtcalc.messages import Text
from drtcalc.templates.kit import Binder, Call, Field
from drtcalc.templates.project.formulas import names, records, rules
from drtcalc.templates.project.formulas.rules import Rule, when_used
from drtcalc.templates.project.layout.columns import U_UNIT, Input, named, picked
from drtcalc.templates.project.layout.table import Table
from drtcalc.templates.project.menus import AIRTIGHTNESS, SPACES


def describe(book: Binder) -> Table:
    """A detailed b depends on the envelope, so each costs a call at every edit."""
    faces = [
        next(word for word in ("cellar", "crawl space", "unheated") if word in key)
        for key in SPACES.labels
    ]
    detailed = Call("b_unheated", "{H_iu}", "{H_ue}", "{V}", "{airtightness}")
    floors = 'SUMIFS(envelope_net,envelope_space_key,{key},envelope_b_detailed,">0")'
    by_floor = "SUMIF(envelope_space_key,{key},envelope_bA)/{floors}"
    default = f'IF({{faces}}="","",{Call("b_default", "{type}")})'
    method = [
        Rule("COUNTIF(envelope_space_key,{key})=0", names.UNUSED),
        Rule("{detailed}", Text("Detailed method (Eq. 37).")),
        Rule("{floors}>0", Text("Detailed method: b follows from the floor above (table 8).")),
    ]
    H_iu, H_ue = (
        "SUMIF(envelope_space_key,{key},envelope_UA)",
        "SUMIF(space_walls_space_key,{key},space_walls_loss)",
    )
    return Table(
        name="spaces",
        instructions=Text(
            "Name each cellar, crawl space or unheated space (garage, attic) here, and pick it in "
            "the envelope. An unheated space has b = 1, unless you give its volume, its "
            "airtightness and, on the next sheet, its outer walls."
        ),
        inputs=[
            Input("name", Text("Name"), width=22),
            picked("type", Text("Kind"), SPACES, 40, wrap=True),
            Input("V", Text("Volume"), "m³", digits=1, aliases="V_u"),
            picked("airtightness", Text("Airtightness (table 6)"), AIRTIGHTNESS, 56, wrap=True),
        ],
        workings={
            **names.listed(),
            "faces": when_used(SPACES.pick("{type}", faces)),
            "walls": 'IF({key}="",0,COUNTIF(space_walls_space_key,{key}))',
            "given": "COUNTA({V},{airtightness})+({walls}>0)",
            "detailed": 'AND({faces}="unheated",{given}=3)',
            "floors": f'IF({{key}}="",0,{floors})',
            "found": f"IF(N({{H_iu}})>0,{detailed},IF({{floors}}>0,{by_floor},{default}))",
            "said": f'IF(ISERROR({{found}}),{detailed.record(book.language)},"")',
        },
        results=[
            Field("H_iu", "H_T,iu", "W/K", digits=2, formula=f'IF({{detailed}},{H_iu},"")'),
            Field("H_ue", "H_T,ue", "W/K", digits=2, formula=f'IF({{detailed}},{H_ue},"")'),
            Field("b", "b", width=8, digits=2, role="key", formula=names.number_in("{found}")),
        ],
        faults=[
            names.NO_NAME,
            names.twice("spaces"),
            Rule('{faces}=""', Text("Pick its kind from the list."), "type"),
            Rule(
                'AND({faces}<>"unheated",{given}>0)',
                Text("A cellar or crawl space takes no volume, airtightness or outer walls here."),
                "V airtightness",
            ),
            Rule(
                "AND({given}>0,{given}<3)",
                Text("Give its volume, its airtightness and its outer walls, or none of them."),
                "V airtightness",
            ),
            records.refused(book, "found", "{said}"),
        ],
        notes=[
            Rule(
                "TRUE",
                rules.first_of(book, method, book.quote(Text("Default value (tables 7 and 8)."))),
            )
        ],
        names="key listed faces b",
        outputs={key: key for key in ("b", "H_iu", "H_ue")},
    )


def outer_walls(book: Binder) -> Table:
    U = f'IF(ISNUMBER({{known}}),{{known}},IF({{bare}}="",{names.offered("U")},{{bare}}))'
    loss = 'IF(COUNT({U},{area})=2,IF({faces}="ground",0,{U}*{area}),"")'
    return Table(
        name="space_walls",
        instructions=Text(
            "The walls, roofs, windows and doors between an unheated space and the outdoors. They "
            "set its b, and are no part of the envelope. A floor on the ground does not count."
        ),
        inputs=[
            Input("name", Text("Name"), width=30),
            named("space", Text("Space"), "spaces", 22),
            named("item", Text("Construction or window"), "items", 30),
            Input("known", Text("or U"), U_UNIT, digits=2),
            Input("area", Text("Net area"), "m²", 12, digits=2),
        ],
        workings={
            **names.item_lookup(),
            "space_key": names.key_of("{space}"),
            "faces": names.offered("faces"),
            "bare": names.offered("U_check"),
        },
        results=[
            Field("U", "U", U_UNIT, digits=2, formula=U),
            Field("loss", "U·A", "W/K", digits=2, formula=loss, role="key"),
        ],
        faults=[
            Rule(f"{names.position('{space_key}', 'spaces')}=0", names.UNKNOWN_SPACE, "space"),
            Rule(
                '({item_key}="")+({known}="")<>1',
                Text("Give either a construction or a U."),
                "item known",
            ),
            Rule('AND({item_key}<>"",{source}=0)', names.UNKNOWN_ITEM, "item"),
            *rules.U_value(book, "known"),
            rules.blank("area", Text("Give its area.")),
            *rules.sizes(book, "area"),
            Rule(
                'OR({faces}="heated",{faces}="unheated")',
                Text("Pick a construction that faces outside."),
                "item",
            ),
            Rule('{loss}=""', Text("Mend its construction or window first.")),
        ],
        small="known",
        notes=[Rule('{faces}="ground"', Text("Against the ground: left out (Eq. 97)."))],
        names="item_key space_key loss",
        outputs={"U": "U", "loss": "loss"},
    )
