"""Published junctions (THERM, TRISCO and the RT 2012 tables), read in place."""

import json

import pytest

from drtcalc import bridge_flow, psi_bridge
from support.bridges import doubts

CASES = [*range(1, 10), 11, 12, *range(15, 21), 24, 25, 27, 28, 29]


def tables(case):
    regions = [
        [
            box["fill"],
            *(value for pair in zip(box["min"], box["max"], strict=True) for value in pair),
        ]
        for box in case["regions"]
    ]
    fills = [{"name": name, "lambda": value} for name, value in case["materials"].items()]
    for name, air in case["environments"].items():
        fills.append({"name": name, "theta": air["theta_C"], "Rs": air["Rs_m2K_W"]})
    return regions, fills


def test_no_case_is_left_out(shared):
    assert len(list((shared / "validation" / "junctions").glob("*.json"))) == len(CASES)


@pytest.mark.parametrize("number", CASES)
def test_junction(shared, number):
    path = shared / "validation" / "junctions" / f"junction_{number:02}.json"
    case = json.loads(path.read_text(encoding="utf-8"))
    (regions, fills), expected = tables(case), case["expected"]
    assert expected["suggested_tolerance"] == "psi 0.01 W/(m K); heat flow 1 %"
    psi = psi_bridge(regions, fills, [{"U": case["flanking_UL_W_mK"], "l": 1}])
    assert psi == pytest.approx(expected["psi_W_mK"], abs=0.01)
    assert not doubts("psi_bridge", regions, fills, [{"U": case["flanking_UL_W_mK"], "l": 1}])
    if "heat_flow_W_m" in expected:
        warm = [name for name, air in case["environments"].items() if air["theta_C"] == 20]
        flow = sum(bridge_flow(regions, fills, name) for name in warm)
        assert flow == pytest.approx(expected["heat_flow_W_m"], rel=0.01)
