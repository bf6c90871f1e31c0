"""Running a function while its steps and notes are recorded."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from drtcalc.catalog.entry import Entry
from drtcalc.catalog.registry import find
from drtcalc.catalog.sheet import single, unexpected
from drtcalc.messages import DRTError, Note, Step, Text, cite, recording, show


class Explanation(NamedTuple):
    entry: Entry
    value: Any  # None if refused
    refusal: DRTError | None
    steps: list[Step]
    notes: list[Note]  # the doubts come first

    @property
    def doubts(self) -> list[Text]:
        """What may make the result too favourable. A refused call has no result, so no doubt."""
        return [] if self.refusal else [note.text for note in self.notes if note.kind == "doubt"]

    def message(self, language: str = "en") -> str:
        """The refusal, else the doubts and notes, else nothing."""
        if self.refusal is not None:
            return self.refusal.text(language)
        return " ".join(note.text.render(language) for note in self.notes)

    def doubts_text(self, language: str = "en") -> str:
        return " ".join(text.render(language) for text in self.doubts)

    def table(self, language: str = "en") -> list[list[Any]]:
        header = (Text("clause"), Text("quantity"), Text("formula"), Text("value"), Text("unit"))
        rows: list[list[Any]] = [[text.render(language) for text in header]]
        for step in self.steps:
            is_number = isinstance(step.value, int | float)
            value = step.value if is_number else show(step.value, language)
            quantity = show(step.quantity, language)
            clause = cite(step.clause, language)
            rows.append([clause, quantity, step.worked(language), value, step.unit])
        for text in self.doubts:
            rows.append(["", Text("doubt").render(language), text.render(language), "", ""])
        if self.refusal is not None:
            reason = self.refusal.message.render(language)
            clause = cite(self.refusal.clause, language)
            rows.append([clause, Text("refused").render(language), reason, "", ""])
        return rows


def explain(name: str, args: Sequence[Any], kwargs: dict[str, Any] | None = None) -> Explanation:
    """Call a function as a sheet or Python would. Only an unknown name raises."""
    entry, value, refusal = find(name), None, None
    with recording() as trace:
        try:
            value = entry.call([single(cell) for cell in args], kwargs)
        except DRTError as error:
            refusal = error
        except Exception as error:
            refusal = unexpected(error)
    steps = trace.steps
    if isinstance(value, int | float | str) and (not steps or steps[-1].value != value):
        steps.append(Step(entry.clause, entry.name, "", value, entry.unit, {}))
    notes = sorted(dict.fromkeys(trace.notes), key=lambda note: note.kind != "doubt")
    return Explanation(entry, value, refusal, steps, notes)
