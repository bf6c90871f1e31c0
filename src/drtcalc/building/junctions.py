"""Heat transfer through the construction nodes: §16 and annex NC."""

from math import fsum

from drtcalc.building import node_table, rows
from drtcalc.building.elements import Elements, lies_on_the_ground, loss_area
from drtcalc.building.k_level import compactness
from drtcalc.building.node_table import Nodes, may_be_foundation
from drtcalc.building.node_values import NodeTypes, Option, dU_nodes, psi_limit
from drtcalc.building.surroundings import Element
from drtcalc.building.verdicts import note_sources
from drtcalc.catalog import function, step
from drtcalc.inputs import Row
from drtcalc.inputs.quantities import Volume
from drtcalc.messages import DRTError, Text, doubt, note, note_reading


@function("nodes", unit="W/K")
def H_junctions(option: Option, V: Volume, elements: Elements, nodes: Nodes | None = None) -> float:
    """Heat transfer through the construction nodes, by option A, B or C.

    A adds up every node. B is a flat supplement, plus the excess of each listed node over its
    limit; better nodes earn a bonus, but the total is never negative. C is a flat supplement alone.

    Clause: DRT §16, Eq. 47; Annex NC

    Args:
        option: Method for the nodes: A (each one), B (compliant nodes) or C (flat supplement).
        V: Protected volume, by outside dimensions.
        elements: Table of elements, with its header row.
        nodes: Table of nodes, with its header row.

    >>> round(H_junctions("B", 600, [["A", "U"], [400, 0.35]]), 2)  # 0.035 × 400
    14.0
    >>> round(H_junctions("A", 600, [["A", "U"], [400, 0.35]], [["l", "psi"], [40, 0.2]]), 2)
    8.0
    """
    envelope = loss_area(elements)
    listed = node_table.read(nodes)
    if option == "A":
        if not listed:
            raise DRTError("Option A needs the table of nodes. Without one, choose B or C.")
        _doubt_the_foundation(envelope, listed)
        return step("Eq. 47", "H_junctions", "H_2", _listed(listed, option), "W/K")
    H_1 = _flat_supplement(option, V, envelope)
    if option == "C":
        if listed:
            note("Option C takes no nodes: their table is not used.")
        return H_1
    H_2 = _listed(listed, option)
    if H_1 + H_2 < 0:
        note("The bonus of good nodes can cancel the supplement of option B, but no more.")
    H = max(0.0, H_1 + H_2)
    return step("Eq. 47", "H_junctions", "max(0; {H_1} + {H_2})", H, "W/K", H_1=H_1, H_2=H_2)


def _doubt_the_foundation(envelope: list[Element], nodes: list[Row]) -> None:
    is_listed = any(may_be_foundation(node["kind"]) for node in nodes if "l" in node)
    if not is_listed and any(lies_on_the_ground(element) for element in envelope):
        doubt(
            "The building stands on the ground, but no node is a foundation junction. Under "
            "option A it always counts (§15.3): list it, even with Ψ = 0."
        )


def _flat_supplement(option: str, V: float, envelope: list[Element]) -> float:
    dU = dU_nodes(option, compactness(V, fsum(element.A for element in envelope)))
    if any(element.faces == "ground" and "b_nodes" not in element.row for element in envelope):
        note_reading(
            "Table 8 has no factor for nodes against the ground: those elements count with their "
            "b, which is 1 if blank. Column b_nodes sets another."
        )
    area = step("NC", "Σ b·A", "Σ b_nodes × A", fsum(e.b_nodes * e.A for e in envelope), "m²")
    return step("NC", "H_1", "{ΔU} × {ΣbA}", dU * area, "W/K", ΔU=dU, ΣbA=area)


def _listed(nodes: list[Row], option: str) -> float:
    if not nodes:
        note("No node is listed, so option B takes every node as compliant.")
        return 0.0
    note_sources(Text("The formula for the sum of the nodes"), ["from memory"])
    return step("NC", "H_2", "Σ", fsum(_loss(node, option) for node in nodes), "W/K")


def _loss(node: Row, option: str) -> float:
    if node.get("n", 1) != 1:
        raise rows.unclear_n()
    count, b, n = rows.count_of(node), node.get("b", 1.0), node.get("shared_by", 1)
    if b == 0:
        raise node.refuse("b = 0 is not allowed. Leave out a node that loses no heat.")
    is_linear = bool(node["l"] or node["psi"])
    if count == 0 and is_linear:
        note("{place} has a count of 0, and does not count.", place=node.place)
    if is_linear and node["chi"]:
        raise node.refuse("A node is linear (l and psi) or a point (chi). Give each its own row.")
    if not is_linear and "chi" in node:
        H, formula, numbers = node["chi"], "{χ}", {"χ": node["chi"]}
    else:
        l, psi = node.need("l"), node.need("psi")
        H, formula, numbers = l * psi, "{l} × {Ψ}", {"l": l, "Ψ": psi}
        if option == "B":
            limit = _limit(node)
            numbers = numbers | {"Ψ_lim": limit}
            H, formula = l * (psi - limit), "{l} × ({Ψ} − {Ψ_lim})"
    formula = f"{{count}} × {{b}} × {formula} / {{n}}"
    H = float(count * b * H / n)
    return step("NC", node.title or node.place, formula, H, "W/K", count=count, b=b, n=n, **numbers)


def _limit(node: Row) -> float:
    if "psi_lim" in node:
        return float(node["psi_lim"])
    if "kind" not in node:
        raise node.refuse("Option B needs psi_lim, or the kind of node, for each linear node.")
    try:
        return psi_limit(NodeTypes().read(node["kind"], "kind"))
    except DRTError as error:
        raise error.at(node.place) from None
