"""Whether a result meets its limit: Ψ that of its kind of node, τ that against condensation."""

from typing import NamedTuple

from drtcalc.bridges.procedure.flanks import is_frame
from drtcalc.building.node_values import NODE_TYPE, psi_limit
from drtcalc.building.verdicts import COMPLIES, FAILS
from drtcalc.catalog import at_most
from drtcalc.messages import Labels, Text
from drtcalc.moisture.surface import TAU_MIN, tau_verdict
from drtcalc.report.bridge.study import Answer
from drtcalc.report.page import number


class Verdict(NamedTuple):
    passes: bool | None  # None where there is no limit, or none is known
    text: Text


def _node(answer: Answer) -> str:
    """The kinds that the question itself tells."""
    question = answer.question
    if question.function == "psi_foundation":
        return "foundation"
    is_window = question.function.startswith("psi_window") or any(map(is_frame, question.flanks))
    return "window" if is_window else ""


def _figure(value: float, decimals: int) -> Labels:
    return Labels.by(lambda language: number(value, decimals, language))


def _of_psi(psi: float, node: str) -> Verdict:
    if not node:
        return Verdict(
            None, Text("Not compared with Ψ_e,lim: give the kind of node, as in --node balcony.")
        )
    limit, keys = psi_limit(node), node.split(" + ")
    passes = at_most(psi, limit)
    # 0.1002 must not read as 0.100 beside "fails".
    decimals = next((n for n in range(3, 9) if passes or round(psi, n) > limit), 9)
    text = Text(
        "{outcome}: Ψ_e = {psi} {sign} Ψ_e,lim = {limit} W/(m·K) (annex NC: {node}).{rest}",
        outcome=COMPLIES if passes else FAILS,
        psi=_figure(psi, decimals),
        sign="≤" if passes else ">",
        limit=_figure(limit, 2),
        node=Labels.by(lambda each: " + ".join(NODE_TYPE.label(key, each) for key in keys)),
        rest="" if passes else Text(" The node may still meet one of the three basic rules."),
    )
    return Verdict(passes, text)


def verdict(answer: Answer, node: str) -> Verdict | None:
    """`node` is the kind of node, if it is known."""
    symbol = str(answer.result.quantity) if answer.result else ""
    if symbol == "Ψ_e":
        return _of_psi(answer.value, node or _node(answer))
    if symbol in ("χ", "χ_e"):
        return Verdict(None, Text("A point node has no limit."))
    if symbol != "τ":
        return None
    if at_most(TAU_MIN, answer.value):
        words: Text = Text("{outcome}: τ ≥ {limit:.2f}.", outcome=COMPLIES, limit=TAU_MIN)
    else:
        words = Labels.by(lambda each: tau_verdict(max(answer.value, 0), each))
    text = Text("Surface condensation. {verdict}", verdict=words)
    return Verdict(at_most(TAU_MIN, answer.value), text)
