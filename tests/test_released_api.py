"""What was released keeps working: names, argument order, defaults, columns, keywords, flags.

After adding to the API, run this file to add it to released_api.txt. It never removes a line.
"""

from contextlib import suppress
from pathlib import Path

from drtcalc import catalog, tables
from drtcalc.cli import main
from drtcalc.cli.app import app
from drtcalc.inputs import Keyword, TableOf, normalise

RELEASED = Path(__file__).with_name("released_api.txt")


def spellings(owner, kind):
    if isinstance(kind, Keyword):
        for key, forms in kind.spellings.items():
            yield f"{owner} = {key}", {normalise(form) for form in (key, *forms)}
    if isinstance(kind, TableOf):
        for name, column in kind.columns.items():
            yield f"{owner}.{name}", {normalise(form) for form in column.spellings}
            yield from spellings(f"{owner}.{name}", column.kind)


def api():
    """Each part of the API, with the words that it must go on holding."""
    parts = {"tables": set(tables.names())}
    for entry in catalog.entries():
        arguments = {f"{i}:{p.name}" for i, p in enumerate(entry.parameters, 1)}
        defaults = {
            f"{p.name}={p.default}".replace(" ", "_") for p in entry.parameters if p.optional
        }
        parts[entry.name] = arguments | defaults
        for parameter in entry.parameters:
            parts.update(spellings(f"{entry.name}({parameter.name})", parameter.kind))
    with suppress(SystemExit):
        main(["--version"])  # loads the commands
    for name, command in app.commands.items():
        parts[f"drtcalc {name}"] = {flag for option in command.params for flag in option.opts}
    return parts


def released():
    lines = (line.partition("\t") for line in RELEASED.read_text(encoding="utf-8").splitlines())
    return {name: set(words.split()) for name, _, words in lines}


def test_nothing_released_is_gone():
    now = api()
    assert [name for name in released() if name not in now] == []
    assert {name: gone for name, words in released().items() if (gone := words - now[name])} == {}


def test_no_released_function_has_a_new_required_argument():
    for entry in catalog.entries():
        required = {f"{i}:{p.name}" for i, p in enumerate(entry.parameters, 1) if not p.optional}
        assert required <= released().get(entry.name, required), entry.name


if __name__ == "__main__":
    parts, seen = released() if RELEASED.exists() else {}, set()
    for name, words in api().items():
        # Many functions share one keyword or table: the first to use it stands for all.
        shared = (name.partition(")")[2], frozenset(words))
        if "(" not in name or shared not in seen:
            parts[name] = parts.get(name, set()) | words
        seen.add(shared)
    text = "".join(f"{name}\t{' '.join(sorted(words))}\n" for name, words in parts.items())
    RELEASED.write_text(text, encoding="utf-8", newline="\n")
