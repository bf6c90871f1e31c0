"""Every limit, written out a second time from the public guides, and read through the functions.

The guides are EPB-pedia, the Walloon PEB guide, Energuide and trade pages (docs/building.md).
¹ and ² count the sources; a value without a mark is from memory.
"""

import datetime
import re

import pytest

import drtcalc as drt
from drtcalc import DRTError

TAGS = {"": "from memory", "¹": "one source", "²": "two sources"}
QUANTITIES = {"": "U_max", "R": "R_min", "g": "U_g_max"}
U_LIMITS = {
    "Brussels": """
                        | 2008-07-02  | 2014-01-01  | 2021-01-01
    window              | 2.5² g1.6¹  | 1.8¹ g1.1¹  | 1.5 g1.1
    roof                | 0.30¹       | 0.24¹       | 0.24
    wall                | 0.40¹       | 0.24¹       | 0.24
    wall against ground | R1.0        | R1.5        | 0.24
    wall to cellar      | R1.0        | R1.4        | 0.24
    floor over outside  | 0.60¹       | 0.30        | 0.24
    other floor         | 0.40¹ R1.0  | 0.30 R1.75  | 0.24
    door                | 2.9         | 2.0         | 2.0
    curtain wall        | 2.9 g1.6    | 2.0 g1.1    | 2.0 g1.1
    glass blocks        | 3.5         | 2.0         | 2.0
    party wall          | 1.0         | 1.0         | 1.0
    wall between units  | 1.0         | 1.0         | 1.0
    floor between units | 1.0         | 1.0         | 1.0
    """,
    "Flanders": """
                        | 2006-01-01 | 2010-01-01 | 2012-01-01 | 2014-01-01
    window              | 2.5 g1.6   | 2.5 g1.6   | 2.2 g1.3   | 1.8 g1.1
    roof                | 0.40       | 0.30       | 0.27       | 0.24¹
    wall                | 0.60¹      | 0.40¹      | 0.32¹      | 0.24²
    wall against ground | R1.0¹      | R1.0       | R1.3¹      | 0.40 R1.5
    wall to cellar      | R1.0       | R1.0       | R1.2       | R1.4
    floor over outside  | 0.60       | 0.60       | 0.35       | 0.30
    other floor         | 0.40 R1.0  | 0.40 R1.0  | 0.35 R1.3  | 0.30 R1.75
    door                | 2.9        | 2.9        | 2.2        | 2.0
    curtain wall        | 2.9 g1.6   | 2.9 g1.6   | 2.2 g1.3   | 2.0 g1.1
    glass blocks        | 3.5        | 3.5        | 2.2        | 2.0
    party wall          | 1.0¹       | 1.0¹       | 1.0¹       | 1.0¹
    wall between units  | 1.0        | 1.0        | 1.0        | 1.0
    floor between units | 1.0        | 1.0        | 1.0        | 1.0
    rooflight           |            |            |            | 2.0 g1.4
    """,
    "Flanders later": """
                        | 2015-01-01  | 2016-01-01 | 2018-01-01
    window              | 1.8¹ g1.1¹  | 1.5² g1.1² | 1.5² g1.1²
    roof                | 0.24¹       | 0.24²      | 0.24²
    wall                | 0.24²       | 0.24²      | 0.24²
    wall against ground | 0.40 R1.5   | 0.24²      | 0.24²
    wall to cellar      | R1.4        | 0.24¹      | 0.24¹
    floor over outside  | 0.30¹       | 0.24²      | 0.24²
    other floor         | 0.30¹ R1.75 | 0.24²      | 0.24²
    door                | 2.0¹        | 2.0²       | 2.0²
    curtain wall        | 2.0 g1.1    | 2.0 g1.1   | 2.0 g1.1
    glass blocks        | 2.0         | 2.0        | 2.0
    party wall          | 0.6¹        | 0.6¹       | 0.6¹
    wall between units  | 1.0         | 1.0        | 0.6¹
    floor between units | 1.0         | 1.0        | 1.0
    rooflight           | 2.0 g1.4    | 2.0 g1.4¹  | 2.0 g1.4¹
    """,
    "Wallonia": """
                        | 2010-05-01 | 2012-06-01 | 2014-01-01  | 2017-01-01 | 2021-01-01
    window              | 2.5 g1.6   | 2.2 g1.3   | 1.8² g1.1²  | 1.5² g1.1¹ | 1.5² g1.1²
    roof                | 0.30       | 0.27       | 0.24¹       | 0.24¹      | 0.24²
    wall                | 0.40       | 0.32       | 0.24¹       | 0.24¹      | 0.24²
    wall against ground | R1.0       | R1.3       | R1.5        | 0.24       | 0.24¹
    wall to cellar      | R1.0       | R1.2       | R1.4        | 0.24       | 0.24¹
    floor over outside  | 0.60       | 0.35       | 0.30¹       | 0.24²      | 0.24²
    other floor         | 0.40 R1.0  | 0.35 R1.3  | 0.30¹ R1.75 | 0.24¹      | 0.24²
    door                | 2.9        | 2.2        | 2.0¹        | 2.0        | 2.0¹
    curtain wall        | 2.9 g1.6   | 2.2 g1.3   | 2.0 g1.1    | 2.0 g1.1   | 2.0 g1.1
    glass blocks        | 3.5        | 2.2        | 2.0         | 2.0        | 2.0
    party wall          | 1.0        | 1.0        | 1.0         | 1.0        | 1.0
    wall between units  | 1.0        | 1.0        | 1.0         | 1.0        | 1.0
    floor between units | 1.0        | 1.0        | 1.0         | 1.0        | 1.0
    """,
}
# From each date on; a dash is "no limit".
K_LIMITS = {
    ("Brussels", "residential"): {"2008-07-02": "40²", "2015-01-01": "-¹"},
    ("Brussels", "office or school"): {"2008-07-02": "45²", "2015-01-01": "-"},
    ("Brussels", "renovation"): {"2008-07-02": "-"},
    ("Brussels", "deep renovation"): {"2008-07-02": "-"},
    ("Brussels", "change of use"): {"2015-01-01": "-¹"},
    ("Flanders", "residential"): {"2006-01-01": "45²", "2012-01-01": "40²", "2018-01-01": "-²"},
    ("Flanders", "office or school"): {"2006-01-01": "45²", "2012-01-01": "40²", "2018-01-01": "-"},
    ("Flanders", "other non-residential"): {
        "2006-01-01": "45",
        "2012-01-01": "40",
        "2018-01-01": "-",
    },
    ("Flanders", "industrial"): {"2012-01-01": "40"},
    ("Flanders", "renovation"): {"2006-01-01": "-²"},
    ("Flanders", "deep renovation"): {"2006-01-01": "-¹"},
    ("Flanders", "change of use"): {"2006-01-01": "65¹", "2017-03-01": "-¹"},
    ("Wallonia", "residential"): {"2008-09-01": "45¹", "2014-01-01": "35²"},
    ("Wallonia", "office or school"): {"2008-09-01": "45¹", "2014-01-01": "35²"},
    ("Wallonia", "other non-residential"): {"2010-05-01": "45", "2014-01-01": "35²"},
    ("Wallonia", "industrial"): {"2008-09-01": "55²"},
    ("Wallonia", "renovation"): {"2008-09-01": "-"},
    ("Wallonia", "deep renovation"): {"2008-09-01": "-"},
    ("Wallonia", "change of use"): {"2008-09-01": "65²"},
}


def eve(day):
    return str(datetime.date.fromisoformat(day) - datetime.timedelta(1))


def periods(region):
    """{first day: {kind: {quantity: (value, tag)}}}"""
    found = {}
    for text in (text for name, text in U_LIMITS.items() if name.startswith(region)):
        lines = text.strip("\n ").split("\n")
        (_, *days), *rows = ([cell.strip() for cell in line.split("|")] for line in lines)
        for kind, *cells in rows:
            for day, cell in zip(days, cells, strict=True):
                if limits := re.findall(r"([Rg]?)([0-9.]+)([¹²]?)", cell):
                    by_quantity = {QUANTITIES[q]: (float(x), TAGS[n]) for q, x, n in limits}
                    found.setdefault(day, {})[kind] = by_quantity
    return found


@pytest.mark.parametrize("region", ["Brussels", "Flanders", "Wallonia"])
def test_every_limit_on_U_and_R_holds_from_its_first_day_to_its_last(region):
    days = list(expected := periods(region))
    for first, last in zip(days, [*map(eve, days[1:]), "2040-01-01"], strict=True):
        for kind, limits in expected[first].items():
            for quantity in QUANTITIES.values():
                found = drt.element_limit(quantity, kind, None, region, [first, last])
                assert found == [limits.get(quantity, [""])[0]] * 2, (first, kind, quantity)
    with pytest.raises(DRTError, match="No limit is on record"):
        drt.U_limits(region, eve(days[0]))


def test_every_limit_on_U_and_R_has_its_tag():
    rows = drt.tables.load("U_max").rows
    expected = {region: periods(region) for region in {row["region"] for row in rows}}
    for row in rows:
        kind = "wall between units" if row["kind"] == "between units" else row["kind"]
        limit = expected[row["region"]][row["from"]][kind][row["quantity"]]
        assert (row["limit"], row["tag"]) == limit, row


def test_every_limit_on_K():
    found = {}
    for row in drt.tables.load("K_max").rows:
        mark = next(mark for mark, tag in TAGS.items() if tag == row["tag"])
        value = "-" if row["K_max"] is None else f"{row['K_max']:g}"
        found.setdefault((row["region"], row["use"]), {})[row["from"]] = value + mark
    assert found == K_LIMITS


def test_the_limits_and_defaults_of_nodes():
    limits = {
        "wall corner": -0.10,
        "other outside corner": 0,
        "inside corner": 0.15,
        "window": 0.10,
        "foundation": 0.05,
        "balcony": 0.10,
        "partition": 0.05,
        "other": 0,
    }
    assert drt.psi_limit(list(limits)) == list(limits.values())
    assert drt.psi_default("other", ["continuous", "point links", "other"]) == [0.9, 0.4, 0.15]
    assert drt.dU_nodes("B", [1, 4]) + drt.dU_nodes("C", [1, 4]) == [0.03, 0.06, 0.1, 0.2]
    assert drt.chi_default("metal", [1, 2]) == pytest.approx([4.73, 9.43])
    assert drt.chi_default("other", A=[1, 2]) == pytest.approx([3.9, 7.7])
