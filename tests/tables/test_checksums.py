"""No value of a table changes unnoticed, also where its source cannot be parsed or is not at hand.

A checksum covers a table's keys, conditions, numbers and tags, not its wording. Before you change
one in checksums.txt, read the whole table against its source a second time.
"""

import hashlib
import re
from pathlib import Path

import pytest

from drtcalc import tables

LINES = Path(__file__).with_name("checksums.txt").read_text(encoding="utf-8").splitlines()
PINNED = dict(line.split() for line in LINES)


def checksum(name):
    table = tables.load(name)
    columns = [c for c in table.columns if not re.search(r"_(en|fr|nl)$|^aliases$", c)]
    values = [[row[column] for column in columns] for row in table.rows]
    return hashlib.sha256(ascii([columns, values]).encode()).hexdigest()[:12]


@pytest.mark.parametrize("name", sorted({*tables.names(), *PINNED}))
def test_the_table_is_as_it_was_read(name):
    assert checksum(name) == PINNED.get(name)
