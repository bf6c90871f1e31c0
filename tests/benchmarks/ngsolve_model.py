"""Steady conduction with NGSolve, on shapes that paint over each other. It knows no drtcalc.

A drawing is a list of (fill, shapely polygon in mm). A fill is a λ, `Ribs`, `Air`, or None for
nothing. With ribs, the mesh is extruded over half a bay.
"""

from itertools import pairwise
from typing import NamedTuple

import ngsolve as ng
import shapely
from netgen import meshing
from netgen.geom2d import SplineGeometry

SLICES = (0, 0.07, 0.1, 0.13, 0.25, 0.55, 1)  # of half a bay, of which a rib takes 0.1


class Air(NamedTuple):
    theta: float  # 1 inside, 0 outside
    Rs: float
    examined: bool = True  # for τ


class Ribs(NamedTuple):
    """10 % of timber, 0.6 m apart, in the plane of the section."""

    infill: float
    timber: float = 0.13


def _faces(drawing):
    lines = shapely.union_all([shape.boundary for _, shape in drawing], grid_size=1e-3)
    by_fill = {}
    for face in shapely.get_parts(shapely.polygonize(shapely.get_parts(lines))):
        at = face.representative_point()
        fill = next((fill for fill, shape in reversed(drawing) if shape.contains(at)), None)
        if fill is not None and face.area > 0.05:
            by_fill.setdefault((type(fill), fill), []).append(face)
    return [(fill, shapely.union_all(faces)) for (_, fill), faces in by_fill.items()]


def outline(drawing):
    """Domain k is solids[k - 1]. Boundary "k" faces airs[k - 1], and "0" no air."""
    faces = _faces(drawing)
    solids = [each for each in faces if not isinstance(each[0], Air)]
    airs = [each for each in faces if isinstance(each[0], Air)]
    outlines = [shapely.simplify(shape, 0.01).boundary for _, shape in faces]
    geometry, numbers = SplineGeometry(), {}

    def index(among, at):
        return next(
            (k for k, (_, s) in enumerate(among, 1) if shapely.contains_xy(s, at.real, at.imag)), 0
        )

    def number(at):
        if at not in numbers:
            numbers[at] = geometry.AppendPoint(at.real / 1000, at.imag / 1000)
        return numbers[at]

    for line in shapely.get_parts(shapely.union_all(outlines, grid_size=1e-3)):
        for a, b in pairwise(complex(*point) for point in line.coords):
            sides = [(a + b) / 2 + side * 0.05 * (b - a) / abs(b - a) for side in (1j, -1j)]
            left, right = (index(solids, at) for at in sides)
            if left != right:
                air = 0 if left and right else max(index(airs, at) for at in sides)
                ends = ["line", number(a), number(b)]
                geometry.Append(ends, leftdomain=left, rightdomain=right, bc=str(air))
    corners = [at / 1000 for at in numbers if abs(at) < 1400]
    return geometry, corners, [fill for fill, _ in solids], [air for air, _ in airs]


def _extruded(plane, solids, count):
    mesh, corners = meshing.Mesh(dim=3), [point.p for point in plane.Points()]
    layers = [
        [mesh.Add(meshing.MeshPoint(meshing.Pnt(x, y, 0.3 * z))) for x, y, _ in corners]
        for z in SLICES
    ]
    for k in range(count + 1):
        mesh.Add(meshing.FaceDescriptor(surfnr=k + 1, domin=1, bc=k + 1))
        mesh.SetBCName(k, str(k))
    flat = ng.Mesh(plane)
    edges = [(int(e.mat), *(v.nr for v in e.vertices)) for e in flat.Elements(ng.BND)]
    for z, (front, back) in zip(SLICES, pairwise(layers), strict=False):
        for triangle in plane.Elements2D():
            at = [vertex.nr - 1 for vertex in triangle.vertices]
            domain = triangle.index + len(solids) * (z < 0.1)
            mesh.Add(meshing.Element3D(domain, [side[i] for side in (back, front) for i in at]))
        for air, a, b in edges:
            if air:
                mesh.Add(meshing.Element2D(air + 1, [front[a], front[b], back[b], back[a]]))
    between = [fill.infill if isinstance(fill, Ribs) else fill for fill in solids]
    through = [fill.timber if isinstance(fill, Ribs) else fill for fill in solids]
    for k in range(2 * len(solids)):
        mesh.SetMaterial(k + 1, str(k))
    return mesh, between + through


def field(mesh, conductivity, h, theta, order):
    """The temperature, and the flow that enters from the air at 1."""
    space = ng.H1(mesh, order=order)
    u, v = space.TnT()
    matrix = ng.BilinearForm(
        conductivity * ng.grad(u) * ng.grad(v) * ng.dx + h * u * v * ng.ds, symmetric=True
    )
    load = ng.LinearForm(h * theta * v * ng.ds).Assemble()
    result = ng.GridFunction(space)
    result.vec.data = matrix.Assemble().mat.Inverse(inverse="sparsecholesky") * load.vec
    return result, ng.Integrate(h * theta * (1 - result), mesh, ng.BND, order=2 * order)


class Section:
    def __init__(self, drawing, order=4, corner=0.004, outlined=None):
        """`corner` is the size in m of the triangles at the corners of the node."""
        geometry, corners, self.solids, self.airs = outlined or outline(drawing)
        sizes = meshing.MeshingParameters(grading=0.7)
        for at in corners if corner else ():
            sizes.RestrictH(x=at.real, y=at.imag, z=0, h=corner)
        mesh, self.order, self.depth = geometry.GenerateMesh(mp=sizes), order, 1.0
        if any(isinstance(fill, Ribs) for fill in self.solids):
            mesh, self.solids = _extruded(mesh, self.solids, len(self.airs))
            self.order, self.depth = min(order, 2), 0.3
        self.mesh = ng.Mesh(mesh)

    def _solve(self, resistance):
        airs = {str(k): air for k, air in enumerate(self.airs, 1)}
        h = self.mesh.BoundaryCF({k: 1 / resistance(air) for k, air in airs.items()}, default=0)
        theta = self.mesh.BoundaryCF({k: air.theta for k, air in airs.items()}, default=0)
        return field(self.mesh, ng.CF(self.solids), h, theta, self.order)

    def L(self):
        return self._solve(lambda air: air.Rs)[1] / self.depth

    def tau(self):
        """With the surface resistances of NIT 153."""
        result, _ = self._solve(
            lambda air: 0.2 if air.theta else 0.043 if air.Rs == 0.04 else air.Rs
        )
        examined = {k for k, air in enumerate(self.airs, 1) if air.theta and air.examined}
        faces = (face for face in self.mesh.Elements(ng.BND) if int(face.mat) in examined)
        return min(result.vec[vertex.nr] for face in faces for vertex in face.vertices)
