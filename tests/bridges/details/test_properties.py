"""What must hold for every detail, whatever its layers."""

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

import drtcalc
from drtcalc import DRTError
from drtcalc.bridges import checks
from drtcalc.bridges.functions.kinds import DETAILS, draw
from drtcalc.catalog import find
from drtcalc.messages import recording
from support import details as d

FINISH, BRICK, AIR = ["", 0.01, 0.52], ["", 0.09, 1.1], ["air", 0.03]
VENTED = ["air", 0.03, None, None, None, "well ventilated"]
SCREED, SLAB, PIR = ["", 0.07, 1.3], ["", 0.16, 1.7], ["", 0.1, 0.022]
BATTENS = ["wool", 0.045, 0.04, 0.08, 0.13]
MASONRY = {
    "wall": [
        d.CAVITY_WALL,
        d.table(["", 0.15, 0.1], PIR, AIR, BRICK),
        d.table(["", 0.14, 0.3], PIR, VENTED, BRICK),
        d.table(["", 0.14, 0.5], ["", 0.14, 0.035], VENTED, ["boards", 0.02]),
        d.table(FINISH, ["", 0.19, 1.7], ["", 0.16, 0.032], ["", 0.008, 0.8]),
        d.table(["", 0.0125, 0.25], ["", 0.08, 0.035], ["", 0.3, 1.1]),
        d.table(FINISH, ["", 0.365, 0.08], FINISH),
    ],
    "floor": [d.SOFFIT, d.GROUND_FLOOR, d.table(SCREED, ["", 0.1, 0.1], SLAB, PIR)],
    "roof": [
        d.FLAT_ROOF,
        d.table(FINISH, ["", 0.13, 1.18], SCREED, ["", 0.08, 0.1], PIR, ["", 0.08, 2]),
        d.table(["", 0.018, 0.13], ["", 0.16, 0.022], VENTED, ["tiles", 0.03]),
    ],
    "party": [d.PARTY_WALL, d.table(FINISH, ["", 0.19, 0.5], FINISH)],
}
FRAMED = {
    "wall": [
        d.TIMBER_WALL,
        d.table(FINISH, BATTENS, *d.TIMBER_WALL[1:], VENTED, BRICK),
        d.table(*d.TIMBER_WALL[1:], AIR, BRICK),
    ],
    "floor": [d.JOISTS, d.table(["", 0.022, 0.13], ["air", 0.2, None, 0.12, 0.13], FINISH)],
    "roof": [d.TIMBER_ROOF, d.table(*d.RAFTERS[1:], VENTED, ["tiles", 0.03])],
    "party": [
        d.table(FINISH, ["wool", 0.09, 0.04, 0.1, 0.13], AIR, ["wool", 0.09, 0.04, 0.1, 0.13])
    ],
}
ANY = {name: MASONRY[name] + FRAMED[name] for name in MASONRY}
OPTIONS = [
    {"d_break": 0.1, "lambda_break": 0.08},
    {"d_added": 0.06, "lambda_added": 0.035},
    {"plates": 1},
    {"slab": "under leaf", "ground": 0.1},
    {"slab": "under wall", "ground": -0.2},
    {"below": 0.3},
    {"overlap": 0.03},
    {"d_angle": 0.008},
    {"cover": 0.06},
    {"penetration": 0.04},
]
LINEAR = [name for name in DETAILS if name.startswith("psi")]


@st.composite
def arguments(choose, name, tables):
    """For a call that is answered. The refusals are tested elsewhere."""
    detail, known = DETAILS[name], {each.name for each in find(name).parameters}
    given = {
        t: choose(st.sampled_from(tables[t.replace("ceiling", "roof")])) for t in detail.tables
    }
    given |= detail.usual | ({"setback": 0.1} if "setback" in known else {})
    if "slope" in known:
        given["slope"] = choose(st.sampled_from([10, 35, 45, 65]))
    for option in OPTIONS:
        given |= option if option.keys() <= known and choose(st.booleans()) else {}
    try:
        if draw(name, **given).smeared:
            reject()
    except DRTError:
        reject()
    return given


def changed(choose, given, name, change):
    """With one solid row of one table replaced by the rows that `change` makes of it."""
    which = choose(st.sampled_from(DETAILS[name].tables))
    rows = given[which]
    at = choose(st.sampled_from([i for i, row in enumerate(rows) if i and row[2]]))
    return given | {which: [*rows[:at], *change(rows[at]), *rows[at + 1 :]]}


def shape(drawn):
    """A drawing without its names."""
    model = drawn.model
    fills = {fill.name: list(vars(fill).values())[1:] for fill in model.fills}
    return [(fills[r.fill], r.outline, r.low, r.high) for r in model.regions]


@pytest.mark.parametrize("name", DETAILS)
@settings(max_examples=5)
@given(data=st.data(), share=st.sampled_from([0.1, 0.25, 0.5]))
def test_any_build_up_is_sound_and_splitting_a_layer_changes_nothing(name, data, share):
    whole = data.draw(arguments(name, ANY))
    drawn = draw(name, **whole)
    with recording() as trace:
        checks.check(drawn.model)
    assert [text for note in trace.notes if "plays no part" not in (text := str(note.text))] == []

    def halves(row):
        return [[row[0], row[1] * part, *row[2:]] for part in (share, 1 - share)]

    if data.draw(st.booleans()):
        assert shape(draw(name, **changed(data.draw, whole, name, halves))) == shape(drawn)


@pytest.mark.slow
@pytest.mark.parametrize("name", [*LINEAR, "chi_bracket"])
@settings(max_examples=5)
@given(data=st.data(), column=st.sampled_from([1, 2]), factor=st.sampled_from([0.99, 1.01]))
def test_one_per_cent_never_makes_psi_jump(name, data, column, factor):
    before = data.draw(arguments(name, MASONRY))

    def nudged(row):
        return [[*row[:column], row[column] * factor, *row[column + 1 :]]]

    function, after = getattr(drtcalc, name), changed(data.draw, before, name, nudged)
    assert function(**after) == pytest.approx(function(**before), rel=0.03, abs=0.005)


INSULATION = d.table(["", 0.2, 0.04])
U_INSULATION = 1 / 5.17


@pytest.mark.parametrize(
    ("name", "args", "geometric"),
    [
        # A square corner conducts like 0.559 of a side (Langmuir, Adams and Meikle, 1913).
        ("psi_corner", (INSULATION,), 0.559 * 0.04 - 2 * 0.2 * U_INSULATION),
        ("psi_inside_corner", (INSULATION,), 0.559 * 0.04),
        ("psi_verge", (INSULATION, INSULATION), 0.559 * 0.04 - 2 * 0.2 * U_INSULATION),
        ("psi_ridge", (INSULATION, 45), 0.559 * 0.04 - 2 * 0.2 * U_INSULATION),
        ("psi_eaves", (INSULATION, INSULATION, 5), 0.559 * 0.04 - 2 * 0.2 * U_INSULATION),
    ],
)
def test_a_corner_of_one_material(name, args, geometric):
    assert getattr(drtcalc, name)(*args) == pytest.approx(geometric, abs=0.007)


UNBROKEN = {  # the range of Ψ / U, in m: a little of a straight run, and less than 0 round a corner
    "psi_floor_edge": (-0.01, 0.1),
    "psi_party_wall": (-0.01, 0.1),
    "psi_inside_corner": (0.0, 0.35),
    "psi_corner": (-0.8, 0),
    "psi_exposed_floor": (-0.8, 0),
    "psi_overhang": (-0.8, 0),
    "psi_roof_wall": (0.0, 0.35),
    "psi_eaves": (-0.8, 0.02),
    "psi_attic_eaves": (-0.8, 0),
}


@pytest.mark.parametrize("name", UNBROKEN)
@settings(max_examples=4)
@given(leaf=st.sampled_from([0.08, 0.099, 0.1, 0.28, 1.7]), thickness=st.sampled_from([0.12, 0.2]))
def test_insulation_that_runs_through_stays_near_its_geometric_value(name, leaf, thickness):
    insulation = [thickness, 0.022]
    wall, deck = [[0.14, leaf], insulation, [0.01, 0.8]], [[0.16, 1.7], insulation]
    args = {
        "psi_floor_edge": ([[0.16, 1.7]],),
        "psi_party_wall": ([[0.14, 0.5]],),
        "psi_overhang": (deck, 0),
        "psi_eaves": ([insulation], 40),
        "psi_attic_eaves": (deck, 40, 0.3),
    }.get(name, (deck,) * (len(DETAILS[name].tables) - 1))
    low, high = UNBROKEN[name]
    assert low < getattr(drtcalc, name)(wall, *args) / drtcalc.U_layers(wall) < high
