"""The example house: detached, 10 m by 8 m, of two storeys under a pitched roof.

Its walls are 5.6 m high to the eaves and its ridge is 3 m higher, so each slope is 5 m long.
"""

from dataclasses import replace
from datetime import date

from drtcalc.project.entries import (
    AIR,
    Construction,
    Element,
    Entries,
    General,
    Ground,
    Layer,
    Listed,
    Material,
    Node,
    Window,
)

_SIZED = Window(opening="window", method="size", frame=0.11, U_g=1.0, U_f=1.4, psi_g=0.06)
_DECLARED = Window(opening="window", method="declared")
_LAMBDAS = {
    "PIR board": 0.022,
    "Glass wool roll": 0.035,
    "Wood fibre underlay": 0.048,
    "Sprayed PUR": 0.027,
}

_WALL = (
    Layer(material=Listed("gypsum plaster"), d=0.01),
    Layer(material=Listed("clay brick"), d=0.14, density=900),
    Layer(material="PIR board", d=0.12, fasteners="wall ties"),
    Layer(material=AIR, d=0.03, A_v="unventilated"),
    Layer(material=Listed("clay brick"), d=0.09, density=1700),
)
_ROOF = (
    Layer(material=Listed("plasterboard"), d=0.0125),
    Layer(
        material="Glass wool roll",
        d=0.22,
        fraction=0.12,
        material_2=Listed("timber"),
        density_2=500,
    ),
    Layer(material="Wood fibre underlay", d=0.022),
    Layer(material=AIR, d=0.04, A_v="well ventilated"),
    Layer(material="Clay roof tiles", d=0.02),
)
_SLAB = (
    Layer(material=Listed("stoneware tiles"), d=0.01),
    Layer(material=Listed("plain concrete"), d=0.07),
    Layer(material="Sprayed PUR", d=0.10, correction="sprayed PUR floor"),
    Layer(material=Listed("reinforced concrete"), d=0.15),
)

HOUSE = Entries(
    general=General(
        name="Example house",
        address="Detached, two storeys and a heated attic",
        region="Wallonia",
        date=date(2022, 3, 1),
        use="residential",
        works="new",
        volume=568,
        option="B",
    ),
    materials=tuple(
        Material(name=name, lambda_=value, source="Example value")
        for name, value in _LAMBDAS.items()
    ),
    constructions=(
        Construction(name="Cavity wall", kind="wall", faces="outside", layers=_WALL),
        Construction(name="Pitched roof", kind="roof", faces="outside", layers=_ROOF),
    ),
    ground=(Ground(name="Slab", situation="slab F", A=80, P=36, w=0.39, layers=_SLAB),),
    windows=(
        replace(_SIZED, name="Living room window", width=1.8, height=1.4),
        replace(
            _SIZED, name="Bedroom window", width=1.2, height=1.3, shutter=4, R_sh=0.1, inside="yes"
        ),
        replace(_SIZED, name="Garden window", width=3.0, height=2.2),
        replace(_DECLARED, name="Roof window", width=0.8, height=1.2, declared=1.3, U_g=1.0),
        replace(_DECLARED, name="Front door", opening="door", width=1.0, height=2.2, declared=1.6),
    ),
    envelope=(
        Element(name="Front wall", item="Cavity wall", length=10, height=5.6),
        Element(name="Front door", item="Front door", host="Front wall"),
        Element(name="Front windows", item="Living room window", count=2, host="Front wall"),
        Element(name="Front bedrooms", item="Bedroom window", count=3, host="Front wall"),
        Element(name="Back wall", item="Cavity wall", length=10, height=5.6),
        Element(name="Garden windows", item="Garden window", count=2, host="Back wall"),
        Element(name="Back bedrooms", item="Bedroom window", count=3, host="Back wall"),
        Element(name="Gables", item="Cavity wall", area=56.8, count=2),
        Element(name="Gable windows", item="Living room window", count=2, host="Gables"),
        Element(name="Roof", item="Pitched roof", length=10, height=5, count=2),
        Element(name="Roof windows", item="Roof window", count=2, host="Roof"),
        Element(name="Ground floor", item="Slab", length=10, height=8),
    ),
    nodes=(
        Node(name="Stone thresholds", kind="window", l=7, psi=0.25),
        Node(name="Canopy over the door", kind="balcony", l=2, link="point links"),
        Node(name="Brick supports", chi=0.04, count=6),
    ),
)
