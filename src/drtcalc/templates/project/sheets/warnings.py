"""What is possible but unlikely in a whole project: it gives a warning, and K stays."""

from drtcalc.messages import Text
from drtcalc.templates.kit import Page
from drtcalc.templates.project.formulas import names, rules

_LEAST_COMPACTNESS = 0.5  # m; that of a cube of 3 m
_UNUSED_NAMED = 5
_UNUSED = Text("Not used in the envelope: ")
_UNLIKELY = {
    # No shape holds more than a sphere.
    "36*PI()*project_volume^2>SUM(envelope_net)^3": Text(
        "The envelope is too small to enclose this volume: is the volume right, and is no "
        "surface or party wall missing?"
    ),
    f"result_compactness<{_LEAST_COMPACTNESS}": Text(
        "The envelope is very large for this volume: is the volume right, and are all lengths "
        "in metres?"
    ),
    "ABS(result_H_junctions)>result_H_T/2": Text(
        "The nodes make up over half of H_T: are their lengths in metres?"
    ),
}


def unused(name: str) -> str:
    """For a cell beside a name in the list of constructions and windows: its row, if not used."""
    return f'IF({name}="","",IF({names.uses(names.key(name))}=0,ROW(),""))'


def write(page: Page, texts: str, keys: str, details: str) -> None:
    """List the warnings in these columns: whole, as English templates, and what follows each."""
    book = page.book
    kth = "INDEX(items_title,MATCH(SMALL(items_unused,{}),items_unused,0))".format
    listed = f'IFERROR({kth(1)},"")'
    listed += "".join(f'&IFERROR(", "&{kth(k)},"")' for k in range(2, _UNUSED_NAMED + 1))
    listed += f'&IF(COUNT(items_unused)>{_UNUSED_NAMED},"…","")'
    found = [
        (f"IF(ISNUMBER(result_K),{test},FALSE)", text, '""') for test, text in _UNLIKELY.items()
    ]
    found.append(("COUNT(items_unused)>0", _UNUSED, listed))
    for row, (condition, text, detail) in enumerate(found, 2):
        page.formula(f"{details}{row}", detail)
        said = f"{book.quote(text)}&{details}{row}"
        page.formula(f"{texts}{row}", rules.first_of(book, [rules.Rule(condition, said)]))
        page.put(f"{keys}{row}", text.template)
    for name, letter in (("texts", texts), ("keys", keys), ("details", details)):
        page.name(f"warning_{name}", f"{letter}2:{letter}{len(found) + 1}")
    cells = (f"{texts}{row}" for row in range(2, len(found) + 2))
    page.formula(f"{texts}1", "TRIM(" + '&" "&'.join(cells) + ")", name="all_warnings")
