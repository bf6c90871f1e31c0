from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drtcalc import DRTError, U_layers
from drtcalc.inputs import Column, Date, Flag, FreeText, Number, Share, TableOf
from drtcalc.inputs.headers import COUNT_NAMES
from drtcalc.inputs.quantities import AREA, CONDUCTIVITY, DENSITY, FLOW, THICKNESS, U_VALUE
from drtcalc.messages import recording
from drtcalc.opaque.reading import LAYERS


@pytest.mark.parametrize(
    ("kind", "cell", "value"),
    [
        (CONDUCTIVITY, "0,035", 0.035),
        (CONDUCTIVITY, " 0.035 W/m.K", 0.035),
        (CONDUCTIVITY, "35 mW/(m·K)", 0.035),
        (CONDUCTIVITY, "3,5E-2", 0.035),
        (CONDUCTIVITY, "1,700", 1.7),
        (THICKNESS, "140\u00a0mm", 0.14),
        (THICKNESS, "2,5cm", 0.025),
        (THICKNESS, ",5", 0.5),
        (THICKNESS, np.float32(0.5), 0.5),
        (THICKNESS, Decimal("0.25"), 0.25),
        (THICKNESS, Fraction(1, 4), 0.25),
        (DENSITY, "1\u202f200", 1200),
        (DENSITY, "1.200,5 kg/m³", 1200.5),
        (DENSITY, "1,200.5", 1200.5),
        (U_VALUE, "0,24 W/m²K", 0.24),
        (Number("°C"), "−5 °C", -5),
        (Share(), "15 %", 0.15),
        (Share(), "0,5%", 0.005),
        (Share(), 15, 0.15),
        (Share(), 1, 1),
        (Flag(), "VRAI", True),
        (Flag(), 0.0, False),
        (Flag(), np.True_, True),
        (FLOW, " Vers le  Haut", "up"),
        (Date(), 43483, date(2019, 1, 18)),
        (Date(), "2019-01-18", date(2019, 1, 18)),
        (Date(), "1/2/2019", date(2019, 2, 1)),
        (Date(), datetime(2019, 1, 18, 9), date(2019, 1, 18)),
        (THICKNESS, "", None),
        (THICKNESS, " – ", None),
    ],
)
def test_reading(kind, cell, value):
    assert kind.read(cell, "x") == value


@pytest.mark.parametrize(
    ("kind", "cell"),
    [
        (DENSITY, "1,200"),
        (AREA, "1.250"),
        (THICKNESS, "14 kg"),
        (THICKNESS, "0,1 0,2"),
        (THICKNESS, "1-2"),
        (THICKNESS, "2x12"),
        (THICKNESS, "nan"),
        (THICKNESS, "1e999"),
        (THICKNESS, 10**400),
        (THICKNESS, float("inf")),
        (THICKNESS, True),
        (THICKNESS, np.True_),
        (THICKNESS, date(2020, 1, 2)),
        (Share(), 101),
        (Flag(), 2),
        (FLOW, "upp"),
        (Date(), 2016),
        (Date(), "13/13/2019"),
        (Date(), "1/2/19"),
    ],
)
def test_refusal_names_the_argument(kind, cell):
    with pytest.raises(DRTError, match="the_name"):
        kind.read(cell, "the_name")


ELEMENTS = TableOf(
    Column("name | nom | naam", FreeText()),
    Column("A | surface | oppervlakte", AREA),
    Column("U", U_VALUE),
    Column(COUNT_NAMES, Number("", 0, 100)),
)
WALLS = [["name", "A", "U"], ["north", 10, 0.2], ["south", 20, 0.3]]


@pytest.mark.parametrize(
    "total",
    [["Total", 30, None], ["Totaal muren", 30, 0.27], [None, 30, None], ["Sous-total", "#REF!"]],
)
def test_total_rows_are_skipped(total):
    assert [row["A"] for row in ELEMENTS.read([*WALLS, total], "t")] == [10, 20]


def test_a_row_that_only_sounds_like_a_total_is_not_dropped():
    with pytest.raises(DRTError, match="named like a total"):
        ELEMENTS.read([*WALLS, ["Total roof", 55, 0.2]], "t")
    assert len(ELEMENTS.read([*WALLS, ["Sommier", 30, 0.2], ["east", 60, None]], "t")) == 4


@pytest.mark.parametrize(
    "header", ["Nombre de fenêtres", "Number of doors", "Number", "Door count"]
)
def test_a_count_column_is_never_ignored(header):
    rows = [["A", "U", header], [2, 1.2, 3]]
    with pytest.raises(DRTError, match="counts"):
        ELEMENTS.read(rows, "t")
    assert ELEMENTS.read([["A", "U", "Aantal [st]"], rows[1]], "t")[0]["count"] == 3


def test_unknown_columns_and_percentages_leave_a_note():
    with recording() as trace:
        ELEMENTS.read([["A", "U", "Prix"], [1, 1, "#N/A"]], "t")
        Share().read(15, "RH")
    assert [str(note.text) for note in trace.notes] == [
        'Column "Prix" is not used in the calculation.',
        "RH = 15 was read as 15 %.",
    ]


number_like = st.text("0123456789.,' -+eE%m²/\u00a0−", max_size=12)
spellings = [name for column in LAYERS.columns.values() for name in column.spellings[:3]]
headers = st.one_of(
    st.sampled_from(spellings),
    st.builds("{} {}".format, st.sampled_from(spellings), st.text("[]()mc%/ ", max_size=6)),
    st.text(max_size=8),
)
words = st.sampled_from(
    ["air", "Rsi", "Rse", "total", "XPS", "clay brick", "wall ties", "well ventilated", "{0}"]
)
cells = st.one_of(
    st.none(), st.floats(), st.floats(0, 1), st.integers(), st.booleans(), number_like, words
)


@settings(max_examples=300)
@given(st.one_of(number_like, st.text(max_size=20)))
def test_fuzzed_numbers_give_a_value_in_range_or_a_refusal(text):
    with suppress(DRTError):
        value = THICKNESS.read(text, "d")
        assert value is None or 0 < value <= 3


@settings(max_examples=400)
@given(
    st.lists(headers, max_size=4), st.lists(st.lists(cells, max_size=7), max_size=4), st.booleans()
)
def test_fuzzed_tables_give_a_U_or_a_refusal(more, rows, with_header):
    try:
        U = U_layers([["material", "d", "lambda", *more], *rows] if with_header else rows)
    except DRTError as error:
        assert error.text("fr")
    else:
        assert 0 < U < float("inf")
