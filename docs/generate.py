"""Writes the pages that come from the catalogue: `python docs/generate.py`."""

import re
from collections import defaultdict
from itertools import groupby
from pathlib import Path

from drtcalc import catalog, tables
from drtcalc.catalog import stubs
from drtcalc.inputs import TableOf
from drtcalc.messages import Text, cite, show, translate

DOCS = Path(__file__).parent
REFERENCE = {"en": "reference", "fr": "reference-fr", "nl": "reference-nl"}
NOTICE = "<!-- Written by docs/generate.py from the docstrings. -->"


def numbered(prefix, first, last, but=()):
    return [f"{prefix}{number}" for number in range(first, last + 1) if number not in but]


# Every equation and table of each text, and why one has no function.
TEXTS = {
    "DRT": {
        "about": "The annex DRT / TRD. Eq. 23, 24, 65, 75, 80, 81 and 85 do not exist.",
        "Eq.": numbered("", 1, 100, but=(23, 24, 65, 75, 80, 81, 85)),
        "table": [
            *numbered("", 1, 8),
            *numbered("A.", 1, 13),
            *("A.14a", "A.14b", "A.15", "B.1", "C.1"),
            *numbered("D.", 1, 4),
            *numbered("E.", 1, 6),
            "G.1",
        ],
        "without": {},
    },
    "Numerical rules": {
        "about": "The Brussels rules for validated numerical calculations of Ψ and χ.",
        "Eq.": numbered("", 1, 15),
        "table": [],
        "without": {},
    },
    "NIT 153": {
        "about": "CSTC/WTCB technical note 153, on moisture and natural ventilation.",
        "Eq.": numbered("", 1, 22),
        "table": numbered("", 1, 23),
        "without": {
            "table 2": 'Nothing is calculated from it; `DRT_table("NIT153.2")` shows it.',
            **dict.fromkeys(
                [*(f"Eq. {number}" for number in (5, 6, 8, 9, 10, 11, 13)), "table 3", "table 15"],
                "Missing from our copy of the note.",
            ),
            **dict.fromkeys(
                numbered("table ", 5, 14),
                "A catalogue of details whose sketches are missing: calculate the detail instead.",
            ),
        },
    },
}


def cited(clause):
    """(text, "Eq. 58") for all that a Clause line such as "DRT §F.2, Eq. 58-64, table 1" names."""
    for part in clause.split(";"):
        text = next((name for name in TEXTS if part.strip().startswith(name)), None)
        kind = None
        for item in part.strip().removeprefix(text).split(",") if text else ():
            match = re.fullmatch(
                r"\s*(Eq\.|table)? ?([A-G]\.)?(\d+[ab]?)(?:-(?:[A-G]\.)?(\d+))?", item
            )
            kind = (match[1] or kind) if match else None
            if kind:
                prefix, first, last = match[2] or "", match[3], match[4]
                numbers = numbered(prefix, int(first), int(last)) if last else [prefix + first]
                yield from ((text, f"{kind} {number}") for number in numbers)


def implementers():
    found = defaultdict(list)
    for entry in catalog.entries():
        for item in dict.fromkeys(cited(entry.clause)):
            found[item].append(entry)
    return found


def items(text):
    return [f"{kind} {number}" for kind in ("Eq.", "table") for number in TEXTS[text][kind]]


def page_of(topic):
    return topic.replace(" ", "-") + ".md"


def link(entry, folder=""):
    return f"[`{entry.name}`]({folder}{page_of(entry.topic)}#{entry.name.lower()})"


def row(*cells):
    return "| " + " | ".join(str(cell).replace("|", "\\|") for cell in cells) + " |"


def table(header, rows):
    return "\n".join([row(*header), "|" + "---|" * len(header), *(row(*cells) for cells in rows)])


def equations():
    found = implementers()
    yield "# Equations and tables, and the functions that implement them"
    for text, about in TEXTS.items():
        yield f"## {text}\n\n{about['about']}"
        rows = []
        for item in items(text):
            functions = ", ".join(link(entry, "reference/") for entry in found[text, item])
            rows.append((item, functions or about["without"].get(item, "")))
        yield table(("Item", "Functions"), rows)


def said(language, *texts):
    return [show(text, language) for text in texts]


def function_section(entry, language):
    signature = entry.signature if language == "en" else entry.signature.replace(",", ";")
    yield f"## {entry.name}\n\n`={signature}`"
    yield " ".join(entry.description(language))
    facts = (
        entry.clause and Text("Clause: {clause}", clause=f"{cite(entry.clause, language)}."),
        entry.unit and Text("Result in {unit}.", unit=entry.unit),
        entry.returns_table and Text("Returns a table."),
        entry.solver and Text("Uses the solver."),
    )
    yield " ".join(said(language, *filter(None, facts)))
    if entry.parameters:
        rows = [(f"`{p.name}`", p.help_text(language)) for p in entry.parameters]
        yield table(said(language, Text("Argument"), Text("Meaning")), rows)
    yield f"```python\n{entry.doc.examples}\n```"


def columns(language):
    yield "# " + Text("Columns of the tables that functions take").render(language)
    yield Text("Case, accents, spaces and underscores do not matter.").render(language)
    users = defaultdict(list)
    for entry in catalog.entries():
        for parameter in entry.parameters:
            if isinstance(parameter.kind, TableOf):
                users[parameter.kind].append((entry, parameter.name))
    for kind, uses in users.items():
        yield f"## `{uses[0][1]}` ({uses[0][0].name})"
        yield ", ".join(dict.fromkeys(link(entry) for entry, _ in uses))
        rows = [
            (
                f"`{name}`",
                ", ".join(dict.fromkeys(s for s in column.spellings if s != name)),
                column.kind.describe(language),
            )
            for name, column in kind.columns.items()
        ]
        yield table(
            said(language, Text("Column"), Text("Also spelt"), Text("Allowed values")), rows
        )


def index(topics, language):
    yield "# " + Text("Function reference").render(language)
    yield Text(
        "Function names are the same in every language. See also the "
        "[columns of tables](columns.md) and the [published tables](tables.md)."
    ).render(language)
    for topic, entries in topics.items():
        yield f"## {catalog.TOPICS[topic].render(language)}"
        rows = [(link(entry), translate(entry.summary, language)) for entry in entries]
        yield table(said(language, Text("Function name"), Text("Gives")), rows)


def published(language):
    yield "# " + Text("Published tables").render(language)
    yield Text('`=DRT_table("A.3", "en")` shows one in a sheet.').render(language)
    rows = [
        (f"`{each.name}`", each.title(language), cite(translate(each.source, language), language))
        for each in map(tables.load, tables.names())
    ]
    yield table(said(language, Text("Name"), Text("Title"), Text("Source")), rows)


def reference(language):
    topics = {topic: list(group) for topic, group in groupby(catalog.entries(), lambda e: e.topic)}
    yield "README.md", index(topics, language)
    yield "columns.md", columns(language)
    yield "tables.md", published(language)
    for topic, entries in topics.items():
        sections = [part for entry in entries for part in function_section(entry, language)]
        yield page_of(topic), [f"# {catalog.TOPICS[topic].render(language)}", *sections]


def pages():
    """Path under docs/ -> text."""
    parts = {"equations.md": equations()}
    for language, folder in REFERENCE.items():
        parts |= {f"{folder}/{name}": page for name, page in reference(language)}
    texts = {
        path: "\n\n".join([NOTICE, *filter(None, page)]) + "\n" for path, page in parts.items()
    }
    return texts | {"../src/drtcalc/__init__.pyi": stubs.stub(catalog.entries())}


if __name__ == "__main__":
    for path, text in pages().items():
        (DOCS / path).parent.mkdir(exist_ok=True)
        (DOCS / path).write_text(text, encoding="utf-8", newline="\n")
