"""Reads a gettext .po file as it stands, so that a correction needs no compiling.

The standard library reads .mo files only, and nothing else is at hand in LibreOffice's Python.
"""

import re

_STRINGS = r'((?:".*"\n)+)'
_ENTRY = re.compile(rf"^((?:#.*\n)*)msgid {_STRINGS}msgstr {_STRINGS}", re.MULTILINE)
_ESCAPES = {"n": "\n", "t": "\t"}


def read(text: str) -> dict[str, str]:
    """Each English text with its translation. One that is empty or marked fuzzy is left out."""
    return {
        _joined(english): _joined(translated)
        for comments, english, translated in _ENTRY.findall(text + "\n")
        if '""\n' not in (english, translated) and ", fuzzy" not in comments
    }


def _joined(strings: str) -> str:
    text = strings[1:-2].replace('"\n"', "")
    return re.sub(r"\\(.)", lambda m: _ESCAPES.get(m[1], m[1]), text) if "\\" in text else text
