import contextlib
import random
import re
from pathlib import Path

import pytest

from drtcalc.bridges import procedure
from drtcalc.bridges.model import Box
from drtcalc.bridges.reading.toml import MAX_BYTES, parse_toml, read_toml
from drtcalc.files import FileError
from drtcalc.messages import DRTError
from drtcalc.report.bridge.study import study

FROZEN = Path(__file__).with_name("format-1.toml")
TEXT = FROZEN.read_text(encoding="utf-8")
FRAME = Path(__file__).parents[3] / "workbooks" / "models" / "timber-frame.toml"


def test_format_1_is_read_for_ever():
    detail = read_toml(FROZEN)
    assert (detail.title, detail.simplifications) == ("Mur à l'étage", ("No plaster.",))
    assert detail.model.regions[1] == Box("gap", (0, 0), (175, 2000))
    assert procedure.psi(detail.model, detail.flanks) == pytest.approx(detail.reference["psi"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_as_windows_saves_it(tmp_path, encoding, line_end):
    text = TEXT.replace(" = ", "\u00a0= ").replace("\n", line_end) + "\x1a"
    (tmp_path / "m.toml").write_bytes(text.encode(encoding))
    assert read_toml(tmp_path / "m.toml") == read_toml(FROZEN)


def test_numbers_in_quotes():
    quoted = re.sub(r"(?m)^(format|lambda|Rs|U|x\d) = (.*)", r'\1 = "\2"', TEXT)
    assert parse_toml(quoted) == parse_toml(TEXT)


def test_holes():
    text = TEXT.replace("[0, 200]]", "[0, 200]]\nholes = [[[1, 1], [2, 1], [2, 2]]]")
    assert parse_toml(text).model.regions[2].holes == (((10, 10), (20, 10), (20, 20)),)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1", "", "format = 1"),
        ("format = 1", "format = 2", "newer format"),
        ("lambda = 0.2", "lambda = 0,2", "line 20.*decimal point"),
        ("lambda = 0.2", "lambda = nan", "not a number"),
        ("lambda = 0.2", "lambda = [1]", "one number or text"),
        ("lambda = 0.2", "lambda = 0.2\nconductivity = 3", "given twice"),
        ("lambda = 0.2", "lambda = 0.2\ncolour = 3", "fills: Row 3: The key 'colour'|colour"),
        ("[[flanks]]", "[[flanck]]", "Closest: flanks"),
        ("[[flanks]]", "[flanks]", r"\[\[flanks\]\]"),
        ("x = [0, 17.5]", "x = [0]", "from, to"),
        ("x = [0, 17.5]", "x = [0, 17.5]\nholes = [[[0, 0]]]", "Holes need"),
        ("[6.125, 0]", "[6,125, 0]", "Write points"),
        ('kind = "bridge"', 'inside = "top"', "no meaning"),
        ('kind = "bridge"', 'include = "other.toml"', "not known"),
        ('kind = "bridge"', "a = " + "[" * 5000, "not valid TOML"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(old, new, message):
    with pytest.raises((DRTError, FileError), match=message):
        parse_toml(TEXT.replace(old, new))


def test_size_limit(tmp_path):
    (tmp_path / "m.toml").write_text(TEXT + "#" * MAX_BYTES, encoding="utf-8")
    with pytest.raises(FileError, match="larger than"):
        read_toml(tmp_path / "m.toml")


@pytest.mark.parametrize("path", [FROZEN, FRAME], ids=lambda path: path.stem)
def test_a_damaged_file_gives_a_result_or_our_own_error(path):
    chance, solved = random.Random(1), 0
    junk = ["0", "-1", "1e300", "inf", "true", '""', "[]", "{}", "2020-01-01", "0.001", "33"]
    for _ in range(150):
        words = path.read_text(encoding="utf-8").replace("\n", " \n ").split(" ")
        spot = chance.choice([i for i, word in enumerate(words) if word.strip()])
        ending = words[spot][len(words[spot].rstrip(",]")) :]
        words[spot] = chance.choice([*junk, chance.choice(words)]) + ending
        with contextlib.suppress(DRTError, FileError):
            detail = parse_toml(" ".join(words))
            solved += solved < 12 and study(detail).solution is not None
    assert solved
