import json
import zipfile

import pytest

from drtcalc.bridges.model import Box, Environment, Model, Solid
from drtcalc.bridges.solver import extrapolation, refinement
from drtcalc.bridges.solver.boxes import volumes
from drtcalc.bridges.validation import iso_10211


def test_the_command_shows_every_deviation_beside_its_tolerance(cli):
    result = cli("validate")
    assert result.code == 0
    assert result.out.count("±") == result.out.count(" ok") == 28 + 10 + 5 + 2
    assert "All 45 results are within tolerance." in result.out


def test_the_command_fails_when_the_solver_is_wrong(cli, monkeypatch):
    monkeypatch.setattr(iso_10211, "CASES", (2,))
    monkeypatch.setattr(extrapolation, "ERROR_PER_CHANGE", 30)
    result = cli("validate")
    assert result.code == 1
    assert "FAILS" in result.out


@pytest.mark.parametrize("number", [2, 3, 4])
def test_each_case_meets_the_doubling_rule_and_balances(number):
    solution = refinement.solve(iso_10211.model(number))
    assert solution.check.flow_change <= 0.01
    assert solution.fine.imbalance < 1e-4


@pytest.mark.parametrize("number", [2, 3, 4])
def test_our_files_agree_with_an_independent_transcription(shared, number):
    path = shared / "validation" / "iso10211" / f"iso10211_case{number}.json"
    case = json.loads(path.read_text(encoding="utf-8"))
    fills = [Solid(*each) for each in case["materials"].items()]
    fills += [Environment(name, *air.values()) for name, air in case["environments"].items()]
    boxes = (Box(box["fill"], tuple(box["min"]), tuple(box["max"])) for box in case["regions"])
    theirs, ours = (
        volumes.solve(m, 0) for m in (Model(tuple(fills), tuple(boxes)), iso_10211.model(number))
    )
    assert sorted(ours.flows.values()) == pytest.approx(sorted(theirs.flows.values()), rel=1e-6)


def test_the_cases_are_in_the_wheel(wheel):
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
    for number in iso_10211.CASES:
        assert f"drtcalc/bridges/validation/case_{number}.toml" in names
