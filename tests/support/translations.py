"""Finds the texts of the source that need French and Dutch.

Run it on files or folders to print the missing ones, ready to be filled in.
"""

import ast
import json
import re
import sys
from pathlib import Path

from drtcalc.catalog.docstring import parse
from drtcalc.messages.text import translations

SOURCE = Path(__file__).resolve().parents[2] / "src" / "drtcalc"
TAKES_TEMPLATE = re.compile(
    r"Text|DRTError|ErrorInInput|note(_default|_reading|_unverified)?|doubt|refuse"
)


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
    tree = ast.parse(path.read_text(encoding="utf-8"))
    for first in _first_arguments(tree):
        for node in (first.body, first.orelse) if isinstance(first, ast.IfExp) else (first,):
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                yield node.value
    for node in ast.walk(tree):
        decorators = getattr(node, "decorator_list", ())
        if any(ast.unparse(decorator).startswith("function(") for decorator in decorators):
            doc = parse(ast.get_docstring(node, clean=False))
            yield from (doc.summary, *doc.arguments.values())


def formatted_templates(path):
    """Lines that pass an f-string, which can be neither translated nor trusted as a template."""
    tree = ast.parse(path.read_text(encoding="utf-8"))
    return [node.lineno for node in _first_arguments(tree) if isinstance(node, ast.JoinedStr)]


def modules(*paths):
    return [f for p in map(Path, paths) for f in (sorted(p.rglob("*.py")) if p.is_dir() else [p])]


def missing(*paths):
    found = dict.fromkeys(text for module in modules(*paths) for text in texts(module))
    return [text for text in found if _has_words(text) and text not in translations()]


if __name__ == "__main__":
    for text in missing(*sys.argv[1:] or [SOURCE]):
        print(json.dumps(text, ensure_ascii=False), '= ["", ""]')
