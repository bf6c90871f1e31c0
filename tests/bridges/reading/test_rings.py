import pytest

from drtcalc import DRTError
from drtcalc.bridges.reading.sheets import REGIONS, read_regions


def outline(*polygons):
    table = REGIONS.read([["fill", "polygon"], *(["a", text] for text in polygons)], "regions")
    return read_regions(table, ["a"])[0].outline


@pytest.mark.parametrize(
    "polygons",
    [
        ["6.125 0; 60 0; 60 50"],  # 6125 would lie far from the rest
        ["6,125 0; 60 0; 60 50"],
        ["6.125 0.000; 60.000 0.000; 60.000 50.000"],
        ["6.125 0; 60 0; 60 50", "0 0; 5000 0; 5000 12.5"],  # another row has decimal points
        ["(6.125, 0), (60, 0), (60, 50)"],
        ["(6,125; 0) (60; 0) (60; 50)"],
        ["6.125,0; 60,0; 60,50"],
    ],
)
def test_spellings_of_one_triangle(polygons):
    assert outline(*polygons) == ((6.125, 0), (60, 0), (60, 50))


@pytest.mark.parametrize(
    "polygons",
    [
        ["1.200 0; 0 0; 0 50"],
        ["6.125 0; 60 0; 60 50", "0 0; 5000 0; 5000 12"],
        ["6.125 0; 60 0; 60 50", "0 0; 5000 0; 5000 12,5"],
    ],
)
def test_what_could_be_thousands_is_refused(polygons):
    with pytest.raises(DRTError, match=r"Row 2.*ambiguous"):
        outline(*polygons)


def test_a_point_without_its_y_is_not_split_at_its_decimal_comma():
    with pytest.raises(DRTError, match='"60,5" is not a point'):
        outline("0 0; 60,5; 60 50")
