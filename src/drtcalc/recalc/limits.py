"""Sizes past which a workbook or a formula is refused, all far above real use."""

from drtcalc.messages import Labels

UNPACKED_BYTES = 256_000_000
PARTS = 10_000
TAGS_IN_A_SHEET = 12_000_000  # sheets and shared texts are streamed
TAGS_IN_ANOTHER_PART = 1_000_000
CELLS = 2_000_000
FORMULAS = 500_000

FORMULA_LENGTH = 16_384  # twice Excel's, as files spell names longer than the screen does
NESTING = 64  # Excel's own
EXPANDED_TERMS = 20_000  # of one formula, with its defined names written out
EXPANDED_LENGTH = 1_000_000
RANGE_CELLS = 20_000_000  # of a range with four stated edges


def grouped(limit: int) -> Labels:
    """A large number as each language writes it."""
    digits = f"{limit:,}"
    return Labels({"en": digits, "fr": digits.replace(",", " "), "nl": digits.replace(",", ".")})
