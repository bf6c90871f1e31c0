"""Piped output is in a Windows code page. What that lacks is spelt out, never lost or fatal."""

import unicodedata

_SYMBOLS = {
    "λ": "lambda",  # Unicode spells it "lamda"
    "Ψ": "psi",
    "ε": "eps",
    "Δ": "d",
    "≤": "<=",
    "≥": ">=",
    "≠": "<>",
    "≈": "~",
    "→": "->",
    "←": "<-",
    "√": "sqrt",
    "′": "'",
    "§": "par. ",
    "±": "+/-",
    "œ": "oe",
    "’": "'",
    **dict.fromkeys("×∗", "x"),
    **dict.fromkeys("·⋅∙", "."),
    **dict.fromkeys("−‐‑‒–—", "-"),
    **dict.fromkeys("«»“”", '"'),
}


def spell_out(error: UnicodeError) -> tuple[str, int]:
    """An error handler for `codecs`."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_spelt, error.object[error.start : error.end])), error.end


def _spelt(character: str) -> str:
    if character.isascii():
        return character
    if character in _SYMBOLS:
        return _SYMBOLS[character]
    if unicodedata.combining(character):
        return ""
    if (parts := unicodedata.normalize("NFKD", character)) != character:
        return "".join(map(_spelt, parts))
    name = unicodedata.name(character, f"U+{ord(character):04X}")
    if name.startswith("GREEK "):
        letter = name.split()[-1]
        return letter.capitalize() if character.isupper() else letter.lower()
    if name.startswith("LATIN ") and " WITH " in name:  # Ł, ø
        letter = name.partition(" WITH ")[0].split()[-1]
        return letter if character.isupper() else letter.lower()
    return f"[{name.lower()}]"
