"""The small worked example of a new project: a bungalow of 10 m by 8 m, with a flat roof.

A garage of 3 m by 6 m stands against one of its walls.
"""

from datetime import date

from drtcalc.messages import Text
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
    Space,
    SpaceWall,
    Window,
)

_REGIONS = {"nl": "Flanders"}


def bungalow(language: str) -> Entries:
    def say(text: Text) -> str:
        return text.render(language)

    board, facades, garage = say(Text("PIR board")), say(Text("Façades")), say(Text("Garage"))
    wall, roof, slab = say(Text("Cavity wall")), say(Text("Flat roof")), say(Text("Floor slab"))
    window, door = say(Text("Large window")), say(Text("Front door"))
    partition, outer = say(Text("Wall to the garage")), say(Text("Garage wall"))
    cavity_wall = (
        Layer(material=Listed("plaster"), d=0.01),
        Layer(material=Listed("perforated clay block"), d=0.14, density=900),
        Layer(material=board, d=0.12, fasteners="wall ties"),
        Layer(material=AIR, d=0.03, A_v="unventilated"),
        Layer(material=Listed("facing brick"), d=0.09, density=1700),
    )
    flat_roof = (
        Layer(material=Listed("reinforced concrete"), d=0.18),
        Layer(material=board, d=0.14),
        Layer(material=Listed("bitumen roofing"), d=0.008),
    )
    floor = (
        Layer(material=Listed("plain concrete"), d=0.07),
        Layer(material=board, d=0.10),
        Layer(material=Listed("reinforced concrete"), d=0.15),
    )
    sizes = {"width": 1.8, "height": 1.4, "frame": 0.11, "U_g": 1.0, "U_f": 1.4, "psi_g": 0.06}
    return Entries(
        general=General(
            name=say(Text("Example: a bungalow")),
            region=_REGIONS.get(language, "Wallonia"),
            date=date(2022, 3, 1),
            use="residential",
            works="new",
            volume=256,
            option="B",
        ),
        materials=(Material(name=board, lambda_=0.022, source=say(Text("Example value"))),),
        constructions=(
            Construction(name=wall, kind="wall", faces="outside", layers=cavity_wall),
            Construction(name=roof, kind="roof", faces="outside", layers=flat_roof),
            Construction(name=partition, kind="wall", faces="unheated", U=0.22),
            Construction(name=outer, kind="wall", faces="outside", U=2.2),
        ),
        ground=(Ground(name=slab, situation="slab F", A=80, P=36, w=0.39, layers=floor),),
        windows=(
            Window(name=window, opening="window", method="size", **sizes),  # type: ignore[arg-type]
            Window(
                name=door, opening="door", method="declared", width=1, height=2.15, declared=1.6
            ),
        ),
        spaces=(Space(name=garage, type="unheated", V=45, airtightness="type 3"),),
        space_walls=(
            SpaceWall(name=say(Text("Walls and door")), space=garage, item=outer, area=30),
            SpaceWall(name=roof, space=garage, known=1.5, area=18),
        ),
        envelope=(
            Element(name=facades, item=wall, length=30, height=3.2),
            Element(name=say(Text("Windows")), item=window, count=6, host=facades),
            Element(name=door, item=door, host=facades),
            Element(name=partition, item=partition, length=6, height=3.2, space=garage),
            Element(name=roof, item=roof, length=10, height=8),
            Element(name=slab, item=slab, area=80),
        ),
        nodes=(Node(name=say(Text("Door sill")), kind="window", l=1.0, psi=0.25),),
    )
