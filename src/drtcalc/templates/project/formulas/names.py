"""Finding a row by the name that the user gave it."""

from drtcalc.messages import Text
from drtcalc.templates.project.formulas.rules import Rule

UNUSED = Text("Not used in the envelope.")
UNKNOWN_ITEM = Text("No construction or window has this name.")
UNKNOWN_SPACE = Text("No space has this name.")
NO_NAME = Rule('{key}=""', Text("Give it a name."), "name")

# The hidden columns by which a construction or window offers itself to the envelope.
OFFERED = ("kind", "faces", "state", "U", "U_check", "U_g", "R", "b_detailed", "area", "fault")
SOURCES = ("constructions", "ground", "windows")


def key(cells: str) -> str:
    """A name as MATCH and COUNTIF may safely take it: `120*140` must not find `120x140`."""
    text = f'TRIM(SUBSTITUTE({cells},"\N{NO-BREAK SPACE}"," "))'
    # Calc's autocorrect curls the apostrophe of a typed name, but not that of a picked one.
    for typed, taken in ("~˜", "*∗", "?¿", "’'"):
        text = f'SUBSTITUTE({text},"{typed}","{taken}")'
    return f'"_"&{text}'


def key_of(cell: str) -> str:
    return f'IFERROR(IF(TRIM({cell})="","",{key(cell)}),"")'


def listed() -> dict[str, str]:
    """The hidden cells by which a row's name is found, and offered in a list."""
    return {"key": key_of("{name}"), "listed": 'IF({key}="","",ROW())'}


def position(key_cell: str, table: str) -> str:
    """Where a key stands in a table; 0 if it is blank or unknown."""
    return f'IF({key_cell}="",0,IFERROR(MATCH({key_cell},{table}_key,0),0))'


def twice(*tables: str) -> Rule:
    uses = "+".join(f"COUNTIF({table}_key,{{key}})" for table in tables)
    return Rule(f'IF({{key}}="",0,{uses})>1', Text("This name is used twice."), "name")


def uses(key_cell: str) -> str:
    """How many rows take a construction or window."""
    ranges = ("envelope_item_key", "space_walls_item_key", "windows_outer_key")
    return "+".join(f"COUNTIF({each},{key_cell})" for each in ranges)


def item_lookup() -> dict[str, str]:
    """The hidden cells that find the construction or window named in `item`."""
    found = "".join(
        f"IF(ISNUMBER(MATCH({{item_key}},{name}_key,0)),{n}," for n, name in enumerate(SOURCES, 1)
    )
    return {
        "item_key": key_of("{item}"),
        "source": f'IF({{item_key}}="",0,{found}0))))',
        "at": f"IF({{source}}=0,0,MATCH({{item_key}},{of_source('key')},0))",
    }


def of_source(column: str) -> str:
    return f"CHOOSE({{source}},{','.join(f'{name}_{column}' for name in SOURCES)})"


def offered(what: str) -> str:
    """One thing about the item that `item_lookup` found; "" without one."""
    column = 2 * OFFERED.index(what) + 1  # every second column is empty
    return f'IF({{source}}=0,"",INDEX({of_source("offer")},{{at}},{column}))'


def offer(**formulas: str) -> dict[str, str]:
    """The hidden cells that `offered` reads, in their order."""
    return {f"offer_{what}": ({"fault": "{fault}"} | formulas).get(what, '""') for what in OFFERED}


def number_in(cell: str) -> str:
    return f'IF(ISNUMBER({cell}),{cell},"")'


def as_typed(cell: str) -> str:
    """A reference to a blank cell would give 0."""
    return f'IF({cell}="","",{cell})'


def nth(table: str, n: str, column: str = "title") -> str:
    """Of the nth row that has a name."""
    return f"INDEX({table}_{column},MATCH(SMALL({table}_listed,{n}),{table}_listed,0))"
