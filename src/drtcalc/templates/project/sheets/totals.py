"""On the hidden sheet: the totals, K and the verdicts. They wait until no row has a fault."""

from drtcalc.building.verdicts import COMPLIES, FAILS, UNDECIDED
from drtcalc.messages import Text
from drtcalc.templates.kit import Binder, Call, Page, quote
from drtcalc.templates.project import menus
from drtcalc.templates.project.formulas import records, rules
from drtcalc.templates.project.formulas.rules import Rule
from drtcalc.templates.project.sheets.workings import check

WITHHELD = Text("K withheld")
_K_ARGUMENTS = ("result_H_T", "result_A_T", "project_volume")
# Whether the nodes, as they are listed, allow an option to be calculated.
_POSSIBLE = {"A": "COUNT(nodes_taken)>0", "B": "COUNT(nodes_unlimited)=0", "C": "TRUE"}


def _junctions(option: str) -> Call:
    return Call("H_junctions", option, "project_volume", "envelope_elements", "nodes_table")


_CALLS = {
    "result_A_T": Call("A_T", "envelope_elements"),
    "result_H_junctions": _junctions("option_key"),
    "result_H_T": Call("H_T", "envelope_elements", "result_H_junctions"),
    "result_K": Call("K_level", *_K_ARGUMENTS),
}


def loss(column: str, *keys: str) -> str:
    return "+".join(f'SUMIF(envelope_elements_{column},"{key}",envelope_loss)' for key in keys)


def _when(needed: str, formula: object) -> str:
    return f'IF(ISNUMBER({needed}),{formula},"")'


def figures() -> dict[str, str]:
    """The formulas that stand on the summary, by their defined names."""
    shares = {"H_D": ["outside"], "H_g": ["ground", "cellar", "crawl space"], "H_U": ["unheated"]}
    return {
        **{f"result_{k}": f'IF(fault_count=0,{loss("faces", *f)},"")' for k, f in shares.items()},
        "result_H_junctions": _when("result_A_T", _CALLS["result_H_junctions"]),
        "result_H_T": _when("result_H_junctions", _CALLS["result_H_T"]),
        "result_V": _when("project_volume", "project_volume"),
        "result_A_T": f'IF(fault_count=0,{_CALLS["result_A_T"]},"")',
        "result_compactness": _when("result_H_T", "project_volume/result_A_T"),
        "result_U_m": _when("result_H_T", "result_H_T/result_A_T"),
    }


def write(page: Page, letter: str) -> None:
    book, language = page.book, page.book.language
    parts = "result_H_D+result_H_g+result_H_U+result_H_junctions"
    agrees = f"IF(ISNUMBER(result_H_T),ABS({parts}-result_H_T)<1E-6,FALSE)"
    altered = Text("The rows do not add up to H_T: a formula was overwritten in the envelope.")
    refused = [Rule(f"ISERROR({name})", call.record(language)) for name, call in _CALLS.items()]
    faults = [
        Rule("fault_count>0", '""'),
        Rule(
            f"OR({','.join(rule.condition for rule in refused)})",
            records.reason(book, "total_said"),
        ),
        Rule('result_K=""', altered),
    ]
    K = Call(
        "check_K",
        "result_K",
        "project_region",
        "project_date",
        "project_use",
        quote(language),
        "project_works",
    )
    envelope = check("check_envelope", "envelope_elements", language)
    nodes = _junctions(quote("A"))
    formulas = {
        "result_K": f'IF({agrees},{_CALLS["result_K"]},"")',
        "shown_K": f'IF(ISNUMBER(result_K),"K"&result_K,{book.quote(WITHHELD)})',
        "total_said": rules.first_of(book, refused),
        "total_fault": rules.first_of(book, faults),
        "points_per_loss": _when("result_K", f"{Call('K_exact', *_K_ARGUMENTS)}/result_H_T"),
        "K_said": f'IF(AND(can_check,ISNUMBER(result_K),project_K_max=""),{K.record(language)},"")',
        "envelope_said": f'IF(can_check,{envelope.record(language)},"")',
        # Only option A has a doubt about the nodes as a whole.
        "nodes_said": f'IF(AND(option_key="A",ISNUMBER(result_K)),{nodes.record(language)},"")',
    }
    for option in menus.OPTIONS.labels:
        other = f'IF({_POSSIBLE[option]},IFERROR({_junctions(quote(option))},""),"")'
        chosen = f"IF(option_key={quote(option)},result_H_junctions,{other})"
        formulas[f"junctions_{option}"] = _when("result_K", chosen)
    for row, (name, formula) in enumerate(formulas.items(), 2):
        page.formula(f"{letter}{row}", formula, name=name)


def verdict(book: Binder, of: str) -> str:
    """Of "K" or of the "envelope"."""

    def outcome(word: Text, reasons: str) -> str:
        return rules.sentence(book, Text("{outcome}: {reasons}", outcome=word), reasons=reasons)

    def own(word: Text, sign: str) -> str:
        compared = f'"K"&result_K&" {sign} K"&project_K_max&{book.quote(Text(" (your own limit)"))}'
        return outcome(word, compared)

    said = f"{of}_said"
    by_own = f"IF(result_K<=project_K_max,{own(COMPLIES, '≤')},{own(FAILS, '>')})"
    cases = [
        Rule("NOT(ISNUMBER(result_K))", '""'),
        *([Rule('project_K_max<>""', by_own)] if of == "K" else []),
        Rule("NOT(can_check)", outcome(UNDECIDED, book.quote(Text("give region and date")))),
        Rule(records.has(said, "value"), records.field(said, "value")),
    ]
    return rules.first_of(book, cases, outcome(UNDECIDED, records.reason(book, said)))
