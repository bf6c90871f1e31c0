"""Reading the table of nodes as people lay it out."""

from typing import Annotated

from drtcalc.building import rows
from drtcalc.building.node_values import NODE_TYPE, PSI
from drtcalc.inputs import Column, FreeText, Number, Row, Table, TableOf
from drtcalc.inputs.cross_checks import check_counts


def _review(table: Table) -> None:
    check_counts(table, "l", "psi")
    rows.check_factors(table)
    rows.name_by_kind(table)


NODES = TableOf(
    Column(
        rows.NAMES + " | node | junction | nœud | nœuds | nœud constructif | pont thermique"
        " | bouwknoop | bouwknopen | knoop | koudebrug",
        FreeText(),
    ),
    Column("l | longueur | lengte | length | long | l_k | l_j", Number("m", 0, 1e5)),
    Column("psi | Ψ | Ψ | psi_e | Ψ_e", PSI),
    Column(
        "psi_lim | Ψ_lim | Ψ_lim | psi_e_lim | psi limit | psi limite | limit | limite"
        " | valeur limite | grenswaarde | psi grens | psi max",
        Number("W/(m·K)", -0.5, 0.5),
    ),
    Column("chi | χ | χ | chi_e | khi", Number("W/K", -20, 20)),
    rows.COUNT_COLUMN,
    rows.B_COLUMN,
    Column(
        "shared_by | partagé par | gedeeld door | shared | partage | partagé | partagé entre"
        " | gedeeld | nombre de zones | nombre de volumes | aantal zones"
        " | aantal volumes",
        Number("", 1, 3, whole=True),
    ),
    # Free text, since it is needed only where psi_lim is blank.
    Column("kind | type | soort | type de nœud | type bouwknoop | node type", FreeText()),
    rows.N_COLUMN,
    sections=True,
    review=_review,
)
Nodes = Annotated[Table, NODES]


def read(table: Table | None) -> list[Row]:
    return [row for row in table or () if rows.is_filled(row, ("l", "psi", "chi"))]


def may_be_foundation(kind: str | None) -> bool:
    """Also where the kind is blank or unknown."""
    return any(NODE_TYPE.find(part) in (None, "foundation") for part in (kind or "").split("+"))
