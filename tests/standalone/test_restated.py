"""What is written a second time for the sheet, against the functions that it stands for."""

import datetime
import random
from bisect import bisect_right
from functools import partial
from itertools import pairwise, product

import pytest

from drtcalc.building import exemption, k_limits, rules, scope
from drtcalc.building.keywords import KIND, REGION, STATE, USE, WORKS
from drtcalc.materials import defaults, library
from drtcalc.messages import DRTError
from drtcalc.opaque import combined
from drtcalc.opaque.layer import Construction, Layer
from drtcalc.standalone.arguments import periods
from drtcalc.standalone.restated import bands, envelope, sections


def outcome(function, *args):
    try:
        return function(*args)
    except DRTError as error:
        return error.message.template


def test_no_rule_changes_within_a_period():
    """A sheet knows of a date only in which period it lies."""
    dice, days = random.Random(0), [*periods(), datetime.date(2100, 1, 1)]
    cases = list(product(REGION.spellings, WORKS.spellings, USE.spellings))

    def asked(day, region, works, use, kind, faces, state):
        case, limit = scope.case_of(region, day, works, use), (region, day, use, works)
        found = outcome(scope.demand, kind, faces, state, case), outcome(k_limits.K_limit, *limit)
        return found, outcome(rules.published, region, day)

    for (start, end), case in product(pairwise(days), cases):
        for _ in range(3):
            element = dice.choice(list(KIND.spellings)), dice.choice(["outside", "ground"])
            rest = (*case, *element, dice.choice(list(STATE.spellings)))
            assert asked(start, *rest) == asked(end - datetime.timedelta(1), *rest)


def test_the_ranges_of_density_miss_no_band():
    for material in library.materials().values():
        band_of = partial(defaults.band_of, material)
        starts, samples = zip(*bands._steps(band_of, bands._edges(material)), strict=True)
        for density in (*range(5, 205, 5), *range(250, 3050, 50), 149.9, 500.1, 600.1, 1000.1):
            sample = samples[bisect_right(starts, density) - 1]
            assert outcome(band_of, density) == outcome(band_of, sample), (material.key, density)


@pytest.mark.parametrize("seed", range(40))
def test_the_sections_give_the_totals_of_the_combined_method(seed):
    dice = random.Random(seed)
    layers = [
        Layer(
            "", 0.1, dice.uniform(0.1, 4), number=n, fraction=dice.choice([0, 0.1, 0.15, 0.6]),
            R_2=dice.uniform(0.1, 2), group=dice.choice([None, "a", "a", "b"]),
        )
        for n in range(2, 12, 2)
    ]  # fmt: skip
    A_v = dice.choice([None, 300.0, 900.0, "slightly ventilated"])
    layers.append(Layer("", 0.03, 0.18, is_air=True, A_v=A_v, number=dice.choice([3, 7, 9])))
    layers.sort(key=lambda layer: layer.number)
    element = Construction(layers, "horizontal", "outside", 0.13, 0.04, [])
    assert sections._totals(element) == pytest.approx(combined.totals(element), rel=1e-11)


@pytest.mark.parametrize("seed", range(40))
def test_the_windows_to_exempt_are_those_of_the_sorted_loop(seed):
    dice = random.Random(seed)
    sizes = [dice.choice([0.5, 1.2, 3.0]) for _ in range(dice.randint(1, 11))]
    windows = [
        exemption.Copies(dice.choice([1.1, 1.4, 1.6, 1.9, 2.8]), A, A * dice.randint(1, 3))
        for A in sizes
    ]
    for room in (0.4, 2.0, 6.0, float("inf")):
        expected = exemption._worst_first(windows, 1.5, room)
        assert envelope._worst_first(windows, 1.5, room) == pytest.approx(expected)
