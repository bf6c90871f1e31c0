"""Reading the table of elements as people lay it out."""

import re
from collections.abc import Container
from functools import lru_cache
from itertools import pairwise
from typing import Annotated

from drtcalc.building import rows
from drtcalc.building.keywords import BETWEEN_UNITS, FACES, KIND
from drtcalc.building.surroundings import Element as Element
from drtcalc.building.surroundings import area_of, element_of
from drtcalc.inputs import Column, FreeText, Number, Row, Table, TableOf
from drtcalc.inputs.checked import CHECKED
from drtcalc.inputs.cross_checks import check_counts, check_hidden_totals
from drtcalc.inputs.quantities import RESISTANCE, U_VALUE
from drtcalc.inputs.totals import MEANS
from drtcalc.messages import DRTError, note
from drtcalc.vocabulary import mentions, opens_with

_ESSENTIALS = ("A", "U")


def _review(table: Table) -> None:
    """What names, headings and unknown columns reveal."""
    table.require("A")
    check_hidden_totals(table)
    check_counts(table, "A", "U")
    rows.check_factors(table)
    _check_faces_column(table)
    if _could_number_the_rows([row["n"] for row in table if "n" in row]):
        raise rows.unclear_n()
    rows.name_by_kind(table)
    for row in table:
        if row["A"] and row.get("count", row.get("n")) != 0 and not _faces_heated(row):
            _check_name(row)


def _check_faces_column(table: Table) -> None:
    for column in table.unused if "faces" not in table.columns else ():
        # Longer texts are remarks; a row's own name is judged with the row.
        cells = zip(column.cells, table, strict=True)
        texts = {c for c, row in cells if isinstance(c, str) and c != row.title and len(c) < 30}
        if any(_names_a_party_wall(text) or _faces_of(text) == "heated" for text in texts):
            raise column.seems_to_give("faces")
    if next(iter(table.units)) == "faces" and any(row["faces"] == "outside" for row in table):
        # In front of the names, it groups the rows, and a blank is part of a merged cell.
        for above, row in pairwise(table):
            if "faces" not in row and above["faces"] not in (None, "outside"):
                raise row.refuse("faces is blank. Is the cell merged? Fill it in on every row.")


ELEMENTS = TableOf(
    Column(
        rows.NAMES + " | element | élément | paroi | parois | construction | constructie"
        " | scheidingsconstructie | schildeel | bouwdeel | bouwelement",
        FreeText(),
    ),
    Column(
        "A | surface | oppervlakte | area | aire | superficie | opp | oppervlak | surf | S | A_i"
        " | net area | surface nette | netto oppervlakte | oppervlakte netto"
        " | surface de déperdition | verliesoppervlakte | A_j | A net | A netto | surf nette"
        " | net | nette | netto | surface unitaire",
        Number("m²", 0, 1e6),
    ),
    Column(
        "U | U | U | U_i | U_eq | coefficient U | coef U | transmittance"
        " | coefficient de transmission thermique | warmtedoorgangscoëfficiënt | U_j | U_c | U_w"
        " | k | k_j",
        Number(U_VALUE.unit, 0, U_VALUE.high),
    ),
    rows.COUNT_COLUMN,
    rows.B_COLUMN,
    Column("b_nodes | b_nœuds | b_knopen | b_bouwknopen | b_junctions", rows.FACTOR),
    Column(
        "faces | environnement | begrenzing | facing | boundary | environment | adjacent to"
        " | contact | en contact avec | donne sur | face à | vers | adjacent à | limite avec"
        " | grenst aan | grenzend aan | omgeving | in contact met | naar"
        " | type de contact | type d'environnement | type begrenzing",
        FACES,
    ),
    # Free text, since only the check of limits needs to know the kind.
    Column(
        "kind | type | soort | nature | genre | category | catégorie | categorie | type de paroi"
        " | element type | type element | type constructie",
        FreeText(),
    ),
    Column(
        "U_g | U_g | U_g | U glazing | U vitrage | U glas | U beglazing",
        U_VALUE,
        zero_is_blank=True,
    ),
    Column("R | R | R | resistance | résistance | warmteweerstand", RESISTANCE),
    Column(
        "U_check | U_contrôle | U_controle | U without shutters | U sans volet | U sans volets"
        " | U zonder luik | U zonder luiken | U zonder rolluik",
        U_VALUE,
        zero_is_blank=True,
    ),
    rows.N_COLUMN,
    # Free text, since only the check of limits reads it.
    Column("state | état | toestand | staat | statut | status", FreeText(), lenient=True),
    CHECKED,
    # Known only so that they are not taken for a misspelt "pièces" or "surface nette".
    Column("room | pièce | ruimte", FreeText()),
    Column("gross area | surface brute | bruto oppervlakte | oppervlakte bruto", FreeText()),
    results=MEANS + "|{result of the building}",
    sections=True,
    review=_review,
)
Elements = Annotated[Table, ELEMENTS]


def read(table: Table) -> list[Element]:
    """Every element, party walls included."""
    needs_U = "U" in table.columns
    return [element_of(row, needs_U) for row in table if _is_there(row)]


def loss_area(table: Table) -> list[Element]:
    """The elements that lose heat."""
    elements = [element for element in read(table) if element.faces != "heated"]
    if not elements:
        raise DRTError("The table has no element that loses heat.")
    return elements


def _is_there(row: Row) -> bool:
    if not rows.is_filled(row, _ESSENTIALS):
        return False
    if area_of(row) == 0:
        note("{place} has no area, and does not count.", place=row.place)
        return False
    return True


def _could_number_the_rows(values: list[float]) -> bool:
    if len(values) < 2 or len(set(values)) < len(values):
        return False
    is_unbroken = max(values) - min(values) == len(values) - 1
    return is_unbroken or (len(values) > 2 and values == sorted(values))


def _faces_heated(row: Row) -> bool:
    return bool(row.get("faces", "heated" if _is_shared(row["kind"]) else None) == "heated")


def _is_shared(kind: str | None) -> bool:
    return KIND.find(kind) in ("party wall", *BETWEEN_UNITS)


def _names_a_party_wall(text: str) -> bool:
    return _is_shared(text) or mentions(text, "party wall")


def _faces_of(text: str) -> str | None:
    """Outside the column faces, "protected volume" is the building's own."""
    is_own = mentions(text, "protected volume") and not mentions(text, "other protected volume")
    return None if is_own else FACES.find(text)


@lru_cache(maxsize=4096)
def _faces_named(text: str) -> str | None:
    """What "Murs mitoyens" or "Parois en contact avec le sol" says of the surroundings."""
    if _names_a_party_wall(text):
        return "heated"
    words = re.split(r"[\s']+", text[:120])
    return next(filter(None, (_faces_of(" ".join(words[i:])) for i in range(len(words)))), None)


def check_section(row: Row, decisive: Container[str | None]) -> None:
    """A heading is not taken for the column faces: nothing tells where its section ends."""
    if row.section and "faces" not in row and _faces_named(row.section) in decisive:
        raise row.refuse(
            "This row stands under {heading!r}. Say what it faces, in a column faces.",
            heading=row.section,
        )


def _check_name(row: Row) -> None:
    if opens_with(row.title, "of which") or opens_with(row.title, "construction node"):
        raise row.refuse(
            "This row is named like a node, or like a part of another row, whose area would count "
            "twice. List each element once, with its net area."
        )
    check_section(row, ("heated",))
    if "faces" not in row and any(map(_names_a_party_wall, (row.title, row["kind"] or ""))):
        raise row.refuse(
            'This row is named like a party wall. Say what it faces: "heated" or "outside".'
        )


def lies_on_the_ground(element: Element) -> bool:
    """By its faces, or by a kind such as "floor on ground", which may stand as its name."""
    row = element.row
    if "faces" in row or element.faces == "ground":
        return element.faces == "ground"
    return _is_ground_kind(row["kind"] or row.title) or (
        KIND.find(row["kind"]) in ("floor", "wall") and _is_ground_kind(row.title)
    )


def _is_ground_kind(text: str) -> bool:
    is_kind = KIND.find(text) in ("other floor", "wall against ground")
    return is_kind and mentions(text, "on the ground")


def may_lie_on_the_ground(row: Row) -> bool:
    """A floor that does not say what is under it, or a name that points to the ground."""
    texts = row["kind"] or "", row.title
    if "faces" in row or any(KIND.find(text) == "floor over outside" for text in texts):
        return False
    return any(
        KIND.find(text) in ("floor", "other floor")
        or mentions(text, "on the ground")
        or KIND.find(text.partition(" ")[0]) == "floor"
        for text in texts
    )


def seems_shuttered(row: Row) -> bool:
    return "U_check" not in row and mentions(row.title, "shutter")
