"""Drawing small DXF files."""

from itertools import pairwise

import ezdxf

from drtcalc.bridges.geometry.painting import paint
from drtcalc.bridges.reading.dxf import read_dxf
from drtcalc.messages import recording

WOOD = {"layer": "wood 0.13"}


def corners(x1, y1, x2, y2):
    return [(x1, y1), (x2, y1), (x2, y2), (x1, y2)]


class Sketch:
    def __init__(self, path):
        self.path, self.document = path, ezdxf.new(units=4)
        self.space = self.document.modelspace()

    def box(self, *bounds, layer="wood 0.13", into=None):
        space = self.space if into is None else into
        space.add_lwpolyline(corners(*bounds), close=True, dxfattribs={"layer": layer})

    def lines(self, *points):
        for a, b in pairwise(points):
            self.space.add_line(a, b, dxfattribs=WOOD)

    def read(self, **options):
        self.document.saveas(self.path)
        with recording() as trace:
            detail = read_dxf(self.path, **options)
        self.notes = " ".join(str(note.text) for note in trace.notes)
        return detail

    def shape(self, name="wood 0.13", **options):
        model = self.read(**options).model
        return paint(model).of([model.index(name)])
