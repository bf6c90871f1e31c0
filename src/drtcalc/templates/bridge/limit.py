"""The line that says whether a node meets its Ψ_lim."""

from collections.abc import Sequence

from drtcalc.building.verdicts import COMPLIES, FAILS
from drtcalc.messages import Text
from drtcalc.templates.kit.form import Form, Value


def verdict(form: Form, name: str, formula: str, needs: Sequence[Value]) -> None:
    page, (label, *_, message) = form.page, form.columns
    cell = f"B{form.row}"
    cells = f"{cell}:{message}{form.row}"
    page.label(f"{label}{form.row}", Text("Ψ_e against its limit (annex NC)"), wrap=True)
    page.formula(cells, form.waiting(needs, formula), "key", wrap=True, name=name)

    def opens_with(word: Text) -> str:
        return f"LEFT(${cell},{len(form.book.say(word))})={form.book.quote(word)}"

    page.colour(cells, opens_with(FAILS), "bad")  # first, as "Voldoet niet" opens with "Voldoet"
    page.colour(cells, opens_with(COMPLIES), "good")
    form.row += 1
