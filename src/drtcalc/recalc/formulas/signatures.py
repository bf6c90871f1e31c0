"""How ordinary functions take their arguments, and the spellings of ours.

Outside an array formula, a range given where one value is wanted means the cell in the formula's
own row or column ("implicit intersection"). The engine would spill instead, so it must be told.
"""

import re
from functools import lru_cache

from drtcalc import catalog

VALUE = "v"  # one value
RANGE = "r"  # a range, but operators inside still work on single values
ARRAY = "a"  # calculated as an array formula
BRANCH = "b"  # handed on to the caller

# One letter for each argument; those in parentheses repeat.
_SIGNATURES = {
    "(v)": """ABS ACOS ADDRESS ASIN ATAN ATAN2 CEILING CEILING.MATH CHAR CLEAN CODE CONCATENATE COS
        COSH DATE DATEDIF DATEVALUE DAY DAYS DEGREES EDATE EOMONTH ERROR.TYPE EVEN EXACT EXP FACT
        FALSE FIND FIXED FLOOR FLOOR.MATH HOUR HYPERLINK INDIRECT INT ISBLANK ISERR ISERROR ISEVEN
        ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD ISTEXT LEFT LEN LN LOG LOG10 LOWER MID MINUTE MOD
        MONTH MROUND NA NOT NOW NUMBERVALUE ODD PI POWER PROPER QUOTIENT RADIANS RAND RANDBETWEEN
        REPLACE REPT RIGHT ROUND ROUNDDOWN ROUNDUP SEARCH SECOND SIGN SIN SINH SQRT SUBSTITUTE TAN
        TANH TEXT TIME TODAY TRIM TRUE TRUNC UNICHAR UNICODE UPPER VALUE WEEKDAY YEAR""",
    "(r)": """AND AREAS AVERAGE AVERAGEA COLUMN COLUMNS CONCAT COUNT COUNTA COUNTBLANK ISFORMULA
        ISREF MAX MAXA MEDIAN MIN MINA N OR PRODUCT ROW ROWS STDEV STDEV.P STDEV.S SUM SUMSQ T VAR
        XOR""",
    "(a)": "SUMPRODUCT",
    "v(b)": "IF CHOOSE",
    "(vb)": "IFS",
    "(b)": "IFERROR IFNA SWITCH",
    "r(v)": "OFFSET LARGE SMALL PERCENTILE QUARTILE",
    "a(v)": "INDEX",
    "v(a)": "LOOKUP",
    "v(r)": "SUBTOTAL CELL",
    "vv(r)": "TEXTJOIN",
    "vr(v)": "VLOOKUP HLOOKUP XMATCH MATCH RANK RANK.EQ",
    "vaab(v)": "XLOOKUP",
    "rv(r)": "SUMIF COUNTIF AVERAGEIF",
    "(rv)": "COUNTIFS",
    "r(rv)": "SUMIFS AVERAGEIFS MAXIFS MINIFS",
}
COMMON = {
    name: signature.rstrip(")").split("(")
    for signature, names in _SIGNATURES.items()
    for name in names.split()
}

# Others that are made for arrays. A function in neither list is trusted with single values only.
TAKE_ARRAYS = frozenset(
    """AGGREGATE AVEDEV CHOOSECOLS CHOOSEROWS CORREL DAVERAGE DCOUNT DGET DMAX DMIN DROP
    DSUM FILTER FORECAST FORECAST.LINEAR FREQUENCY GCD GEOMEAN GROWTH HARMEAN HSTACK INTERCEPT IRR
    LCM LINEST MDETERM MINVERSE MMULT MODE MODE.SNGL NETWORKDAYS NPV PERCENTILE.INC QUARTILE.INC RSQ
    SLOPE SORT SORTBY SUMX2MY2 SUMXMY2 TAKE TOCOL TOROW TRANSPOSE TREND UNIQUE VAR.P VAR.S VSTACK
    WORKDAY XIRR XNPV""".split()  # noqa: SIM905
)
SEE_FIFTEEN_DIGITS = frozenset(
    "CONCAT CONCATENATE EXACT FIND INT LEFT LEN MID REPLACE RIGHT SUBSTITUTE TEXTJOIN".split()  # noqa: SIM905
)
# A text is read as a number or a date in every argument of these.
TAKE_NUMBERS = frozenset(
    """ABS ACOS ASIN ATAN ATAN2 CEILING CEILING.MATH COS COSH DATE DATEDIF DAY DAYS DEGREES EDATE
    EOMONTH EXP FLOOR FLOOR.MATH INT LN LOG LOG10 MOD MONTH MROUND POWER QUOTIENT RADIANS ROUND
    ROUNDDOWN ROUNDUP SIGN SIN SINH SQRT TAN TANH TRUNC VALUE WEEKDAY WEEKNUM YEAR
    YEARFRAC""".split()  # noqa: SIM905
)
TAKE_CRITERIA = frozenset(
    {"AVERAGEIF", "AVERAGEIFS", "COUNTIF", "COUNTIFS", "MAXIFS", "MINIFS", "SUMIF", "SUMIFS"}
)
TAKE_TEXTS = TAKE_CRITERIA.union(
    """CHOOSE COUNTA HLOOKUP IF IFERROR IFNA IFS ISNUMBER ISTEXT LOOKUP MATCH
    SWITCH VLOOKUP""".split()  # noqa: SIM905
)
VOLATILE = frozenset({"NOW", "TODAY", "RAND", "RANDARRAY", "RANDBETWEEN"})
CATCH_ERRORS = frozenset({"COUNT", "IFERROR", "ISERR", "ISERROR", "ISNA", "ISNUMBER"})
GIVE_WHOLE_NUMBERS = frozenset(
    """COLUMN COLUMNS COUNT COUNTA COUNTBLANK COUNTIF COUNTIFS FIND LEN MATCH ROW ROWS
    SEARCH""".split()  # noqa: SIM905
)
GIVE_NUMBERS = TAKE_NUMBERS.union(
    GIVE_WHOLE_NUMBERS,
    """AND AVERAGE ISBLANK ISERROR ISNA ISNUMBER ISTEXT MAX MIN N NOT OR PI PRODUCT SUM SUMIF SUMIFS
    SUMPRODUCT""".split(),  # noqa: SIM905
)
GIVE_TEXT = frozenset(
    "CHAR CONCATENATE FIXED LEFT LOWER MID REPT RIGHT SUBSTITUTE T TRIM UPPER".split()  # noqa: SIM905
)
SEE_WHOLE_COLUMNS = frozenset({"INDEX", "OFFSET", "ROWS", "COUNTBLANK", "COUNTIF", "COUNTIFS"})
RETURN_REFERENCES = frozenset({"INDEX", "OFFSET", "INDIRECT", "XLOOKUP"})
# To these, a union of ranges or a range across sheets is the same as several arguments.
AGGREGATES = frozenset({"SUM", "AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT", "MEDIAN"})

_STORAGE_PREFIX = re.compile(r"(?:_XL(?:FN|WS|L|UDF)\.)*")


def argument_kind(function: str, index: int) -> str:
    first, repeated = COMMON.get(function, ("", ARRAY))
    return first[index] if index < len(first) else repeated[(index - len(first)) % len(repeated)]


def summed_argument(function: str, count: int) -> int | None:
    """In SUMIF and its like, the index of the range whose selected cells give the result."""
    if function in ("SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS") and count >= 3:
        return 0
    return 2 if function in ("SUMIF", "AVERAGEIF") and count == 3 else None


@lru_cache(maxsize=1024)
def plain_name(stored: str) -> str:
    """A function's name in capitals, without the prefixes that only files show."""
    return _STORAGE_PREFIX.sub("", stored.upper(), count=1)


def our_function(stored: str) -> catalog.Entry | None:
    """Which of our functions a stored name means.

    Excel stores an add-in's function as `Uw`, `_xll.Uw` or `_xludf.Uw`, and a web add-in's with
    its namespace, as `_xll.NS.UW` or `_xldudf_NS_UW`.
    """
    name = plain_name(stored)
    if name in COMMON:
        return None
    if name.startswith("_XLDUDF_"):
        name = name.removeprefix("_XLDUDF_").partition("_")[2]
    elif stored.upper().startswith(("_XLL.", "_XLUDF.", "DRTCALC.", "XLWINGS.")):
        name = name.rpartition(".")[2]
    return None if name in COMMON else catalog.lookup(name)
