"""Finds the texts of the source that need French and Dutch.

Run it to bring the .po files in step with the source: new texts are added, to be filled in, and
those that are gone are dropped. Given files or folders, it only prints what they lack.
"""

import ast
import re
import sys
from pathlib import Path

import polib

from drtcalc import tables
from drtcalc.catalog.docstring import parse
from drtcalc.messages.text import translations

SOURCE = Path(__file__).resolve().parents[2] / "src" / "drtcalc"
LOCALE = SOURCE / "messages/locale"
TRANSLATED = ("fr", "nl")
TAKES_TEMPLATE = re.compile(
    r"Text|DRTError|ErrorInInput|note(_default|_reading|_unverified)?|doubt|refuse|language_option"
)


GENERATOR = SOURCE.parents[1] / "docs/generate.py"  # it writes the reference in each language


def _has_words(text):
    return re.search(r"[A-Za-z]{2}", re.sub(r"\{.*?\}", "", text))


def _first_arguments(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and node.args:
            name = getattr(node.func, "id", None) or getattr(node.func, "attr", "")
            is_sheet_note = name == "note" and isinstance(node.func, ast.Attribute)
            if TAKES_TEMPLATE.fullmatch(name) and not is_sheet_note:
                yield node.args[0]


def texts(path):
    if path.suffix == ".html":
        yield from re.findall(r'\b_\("(.*?)"[,)]', path.read_text(encoding="utf-8"))
    elif path.suffix == ".toml":  # the cases of ISO 10211
        yield from re.findall(r'(?:title|remark|environment) = "(.*?)"', path.read_text("utf-8"))
    elif path.suffix == ".csv":
        source = tables.load(path.stem).about["source"]
        if not re.match(r"(DRT|NIT 153)\b.*, table \S+$", source):  # those are put together
            yield source
    else:
        yield from _texts_of_module(path)


def _texts_of_module(path):
    tree = ast.parse(path.read_text(encoding="utf-8"))
    for first in _first_arguments(tree):
        for node in (first.body, first.orelse) if isinstance(first, ast.IfExp) else (first,):
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                yield node.value
    for node in ast.walk(tree):
        decorators = getattr(node, "decorator_list", ())
        if "cli" in path.parts:
            yield from _command_help(node, decorators)
        if any(ast.unparse(decorator).startswith("function(") for decorator in decorators):
            doc = parse(ast.get_docstring(node, clean=False))
            yield from (doc.summary, *doc.details, *doc.arguments.values())


def _command_help(node, decorators):
    if (
        isinstance(node, ast.keyword)
        and node.arg == "help"
        and isinstance(node.value, ast.Constant)
    ):
        yield node.value.value
    if any(re.match(r"app.command|click.group", ast.unparse(each)) for each in decorators):
        yield from (" ".join(each.split()) for each in ast.get_docstring(node).split("\n\n"))


def formatted_templates(path):
    """Lines whose message can be neither translated nor trusted as a template."""
    tree = ast.parse(path.read_text(encoding="utf-8"))
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call) and node.args]
    plain = [call.args[0] for call in calls if getattr(call.func, "id", "") == "FileError"]
    return [node.lineno for node in _first_arguments(tree) if isinstance(node, ast.JoinedStr)] + [
        node.lineno for node in plain if isinstance(node, ast.JoinedStr | ast.Constant)
    ]


def modules(*paths, suffixes=(".py",)):
    found = (f for p in map(Path, paths) for f in (sorted(p.rglob("*")) if p.is_dir() else [p]))
    return [file for file in found if file.suffix in suffixes]


def _is_wanted(text):
    """A text without words is translated only where its punctuation differs."""
    return _has_words(text) or any(text in translations(each) for each in TRANSLATED)


def needed(*paths):
    """Each text, with the first file that holds it."""
    found = {}
    for file in modules(*paths, suffixes=(".py", ".html", ".csv", ".toml")):
        if file.suffix in (".py", ".html") or {"tables", "validation"} & set(file.parts[-4:]):
            found |= {t: file for t in texts(file) if _is_wanted(t) and t not in found}
    return found


def missing(*paths):
    return [t for t in needed(*paths) if any(t not in translations(each) for each in TRANSLATED)]


def update(language):
    path = LOCALE / f"{language}.po"
    catalogue = polib.pofile(str(path), wrapwidth=0)
    known = {entry.msgid: entry for entry in catalogue}
    catalogue[:] = []
    for text, file in needed(SOURCE, GENERATOR).items():
        entry = known.get(text) or polib.POEntry(msgid=text)
        entry.occurrences = [(file.relative_to(SOURCE.parents[1]).as_posix(), "")]
        if "{" in text and "python-brace-format" not in entry.flags:
            entry.flags.append("python-brace-format")  # so that Poedit checks the fields
        catalogue.append(entry)
    catalogue.save(str(path), newline="\n")
    return len(catalogue.untranslated_entries())


if __name__ == "__main__":
    if sys.argv[1:]:
        for text in missing(*sys.argv[1:]):
            print(text)
    else:
        for language in TRANSLATED:
            print(f"{language}.po: {update(language)} to be translated")
