"""The table of elements: reading it, and what each element faces."""

import re
from collections.abc import Container
from functools import lru_cache
from itertools import pairwise
from typing import Annotated, NamedTuple

from drtcalc.building import rows
from drtcalc.building.keywords import BETWEEN_UNITS, FACES, KIND
from drtcalc.building.verdicts import Word
from drtcalc.ground.reduction import ground_factor
from drtcalc.inputs import Column, FreeText, Number, Row, Table, TableOf, normalise
from drtcalc.inputs.cross_checks import check_counts, check_hidden_totals
from drtcalc.inputs.quantities import RESISTANCE, U_VALUE
from drtcalc.inputs.totals import MEANS
from drtcalc.messages import DRTError, Text, note, note_default

IN_THE_GROUND = ("ground", "crawl space", "cellar")
# Kinds that say what they face; the first is taken where the row does not say.
_FACES_OF_KIND = {
    "party wall": ("heated", "outside", "unheated", "ground"),
    **dict.fromkeys(BETWEEN_UNITS, ("heated",)),
    "wall against ground": ("ground",),
    "wall to cellar": ("cellar", "crawl space"),
    "floor over outside": ("outside",),
}
_PARTY_WALL = re.compile(
    "partywall|mitoyen|(gemene|gemeenschappelijke)(mu|wand)|woningscheid|^(mur|paroi)(du)?voisin"
)
# Under faces this means another one; anywhere else it is the building's own.
_OWN_VOLUME = re.compile(
    r"(?<!autre )volume prot[eé]g[eé]|(?<!ander )beschermd volume", re.IGNORECASE
)
_NOT_AN_ELEMENT = re.compile(
    r"(dont|waarvan|of which|ponts? thermiques?|n(oe|œ)uds? constructifs?|koudebrug\w*|bouwkno+p\w*"
    r"|thermal bridges?)\b",
    re.IGNORECASE,
)
_ROUNDING_OF_A = 0.01


def _review(table: Table) -> None:
    table.require("A")
    check_hidden_totals(table)
    check_counts(table, "A", "U")
    rows.check_factors(table)
    for column in table.unused if "faces" not in table.columns else ():
        # Longer texts are remarks; a row's own name is judged with the row.
        cells = zip(column.cells, table, strict=True)
        texts = {c for c, row in cells if isinstance(c, str) and c != row.title and len(c) < 30}
        if any(
            _names_a_party_wall(t) or FACES.find(_OWN_VOLUME.sub("", t)) == "heated" for t in texts
        ):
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
    # Known only so that they are not taken for a misspelt "pièces" or "surface nette".
    Column("room | pièce | ruimte", FreeText()),
    Column("gross area | surface brute | bruto oppervlakte | oppervlakte bruto", FreeText()),
    results=MEANS + "|ht|at|klevel|niveauk|kpeil|(protected|beschermd)?volume(protege)?|compac.*",
    sections=True,
    review=_review,
)
Elements = Annotated[Table, ELEMENTS]


class Element(NamedTuple):
    row: Row
    A: float  # of all its copies together
    b: float
    faces: str | None  # None: not said, but b < 1 rules out the outdoors

    @property
    def U(self) -> float:
        return float(self.row.need("U"))

    @property
    def b_nodes(self) -> float:
        return float(self.row.get("b_nodes", self.b))

    @property
    def label(self) -> str | Text:
        return self.row.title or self.row.place


def read(table: Table) -> list[Element]:
    """Every element, party walls included. One with a count or an area of 0 is not there."""
    if _could_number_the_rows([row["n"] for row in table if "n" in row]):
        raise rows.unclear_n()
    elements = []
    for row in rows.filled_rows(table, "kind", ("A", "U")):
        A = row.need("A") * rows.count_of(row)
        if A == 0:
            note("{place} has no area, and does not count.", place=row.place)
            continue
        try:
            faces = surroundings(KIND.find(row["kind"]), row["faces"], row["b"], row["U"])
        except DRTError as error:
            raise error.at(row.place) from None
        _check_row(row, faces, needs_U="U" in table.columns)
        elements.append(Element(row, A, 1.0 if faces == "heated" else row.get("b", 1.0), faces))
    return elements


def _could_number_the_rows(values: list[float]) -> bool:
    if len(values) < 2 or len(set(values)) < len(values):
        return False
    is_unbroken = max(values) - min(values) == len(values) - 1
    return is_unbroken or (len(values) > 2 and values == sorted(values))


def loss_area(table: Table) -> list[Element]:
    """The elements that lose heat."""
    elements = [element for element in read(table) if element.faces != "heated"]
    if not elements:
        raise DRTError("The table has no element that loses heat.")
    return elements


def surroundings(
    kind: str | None, faces: str | None, b: float | None, U: float | None
) -> str | None:
    """What an element faces, once that is known to agree with its kind and its b."""
    if kind in _FACES_OF_KIND:
        faces = faces or _FACES_OF_KIND[kind][0]
        if faces not in _FACES_OF_KIND[kind]:
            raise DRTError(
                'kind = "{kind}" contradicts faces = "{faces}".',
                kind=Word(KIND, kind),
                faces=Word(FACES, faces),
            )
    if faces == "heated" or b is None or b == 1:
        return faces or (None if kind == "other floor" else "outside")
    if b == 0:
        raise DRTError(
            'b = 0 is not allowed. For a party wall, write "heated" under faces: its area must '
            "stay out of A_T too."
        )
    if faces == "outside":
        raise DRTError(
            "b = {b}, but an element that faces outside has no reduction (Eq. 34). "
            "Correct b or faces.",
            b=b,
        )
    if faces == "ground" and U and b < ground_factor(U) - _ROUNDING_OF_A:
        raise DRTError(
            "b = {b} is lower than the ground allows (a = {a:.2f}, Eq. 44). Give the result of "
            "U_slab or U_slab_simplified as U, and leave b blank: they already hold the reduction.",
            b=b,
            a=ground_factor(U),
        )
    return faces


def faces_of(kind: str, faces: str | None, b: float | None, U: float | None) -> str | None:
    """What an element faces, for the choice of its limit."""
    found = surroundings(kind, faces, b, U)
    if kind == "floor" and faces is None and found == "outside":
        note_default("A floor without faces is judged as a floor over outdoor air.")
    return found


@lru_cache(maxsize=4096)
def _names_a_party_wall(text: str) -> bool:
    is_kind = KIND.find(text) in ("party wall", *BETWEEN_UNITS)
    return is_kind or _PARTY_WALL.search(normalise(text)) is not None


@lru_cache(maxsize=4096)
def _faces_named(text: str) -> str | None:
    """What "Murs mitoyens" or "Parois en contact avec le sol" says of the surroundings."""
    if _names_a_party_wall(text):
        return "heated"
    words = re.split(r"[\s']+", _OWN_VOLUME.sub("", text[:120]))
    return next(filter(None, (FACES.find(" ".join(words[i:])) for i in range(len(words)))), None)


def check_section(row: Row, decisive: Container[str | None]) -> None:
    """A heading is not taken for the column faces: nothing tells where its section ends."""
    if row.section and "faces" not in row and _faces_named(row.section) in decisive:
        raise row.refuse(
            "This row stands under {heading!r}. Say what it faces, in a column faces.",
            heading=row.section,
        )


def _check_row(row: Row, faces: str | None, needs_U: bool) -> None:
    if faces == "heated":
        note("{place} faces a heated space: it counts in neither H_T nor A_T.", place=row.place)
        return
    if needs_U and row.need("U") == 0:
        raise row.refuse("U = 0 is not possible. Does it refer to an empty cell?")
    if _NOT_AN_ELEMENT.match(row.title):
        raise row.refuse(
            "This row is named like a node, or like a part of another row, whose area would count "
            "twice. List each element once, with its net area."
        )
    check_section(row, ("heated",))
    if "faces" not in row and any(map(_names_a_party_wall, (row.title, row["kind"] or ""))):
        raise row.refuse(
            'This row is named like a party wall. Say what it faces: "heated" or "outside".'
        )
    if "b" not in row and faces in ("unheated", "cellar", "crawl space"):
        note_default(
            "{place} has no b and takes b = 1: right for a U that already holds the reduction, "
            "and otherwise on the safe side.",
            place=row.place,
        )
    if row.get("b", 1) < 1 and faces in IN_THE_GROUND:
        note(
            "{place}: with b below 1, U must be U_eq (Eq. 43, 46). The detailed and simplified "
            "ground functions already hold the reduction.",
            place=row.place,
        )
