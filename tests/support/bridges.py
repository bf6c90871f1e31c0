"""Small thermal models for the solver's tests."""

from drtcalc.bridges.model import Box, Environment, Model, Solid
from drtcalc.catalog import explain

HEADER = ["fill", "x1", "x2", "y1", "y2"]


def fills(Rsi=0.13, Rse=0.04, theta_i=20, theta_e=0, **solids):
    return [
        {"name": "in", "theta": theta_i, "Rs": Rsi},
        {"name": "out", "theta": theta_e, "Rs": Rse},
        *({"name": name, "lambda": value} for name, value in solids.items()),
    ]


def wall(*layers, height=2000):
    """Layers (fill, mm) side by side from x = 0, with the inside on the left."""
    rows, x = [["in", -10, 0, 0, height]], 0
    for name, d in layers:
        rows.append([name, x, x + d, 0, height])
        x += d
    return [*rows, ["out", x, x + 10, 0, height]]


def floor_edge():
    """A concrete floor through inside insulation, with 1 m of each flank."""
    regions = [
        ["out", -10, 0, 0, 2200],
        ["in", 300, 1300, 0, 2200],
        ["concrete", 0, 200, 0, 2200],
        ["wool", 200, 300, 0, 2200],
        ["concrete", 200, 1300, 1000, 1200],
    ]
    return regions, fills(concrete=2.0, wool=0.04)


def extruded(regions, depth):
    return [[*row, 0, depth] for row in regions]


def model(regions, table):
    """Straight from the rows, without the reader of sheets."""
    made = tuple(
        Solid(row["name"], row["lambda"])
        if "lambda" in row
        else Environment(row["name"], row["theta"], row["Rs"])
        for row in table
    )
    return Model(made, tuple(Box(r[0], tuple(r[1::2]), tuple(r[2::2])) for r in regions))


def as_polygons(regions, move=lambda x, y: (x, y)):
    def text(x1, x2, y1, y2):
        corners = (move(x, y) for x, y in ((x1, y1), (x2, y1), (x2, y2), (x1, y2)))
        return "; ".join(f"{x:.6f} {y:.6f}" for x, y in corners)

    return [["fill", "polygon"], *([name, text(*box)] for name, *box in regions)]


def doubts(name, *args):
    result = explain(name, args)
    assert result.refusal is None, result.refusal
    return result.doubts_text()


def checked(table, name):
    return [{**row, "checked": "yes"} if row["name"] == name else row for row in table]


def notes(name, *args):
    """The notes of a call that succeeds."""
    result = explain(name, args)
    assert result.refusal is None, result.refusal
    return result.message()
