"""A renovation that uses what format 2 added, for tests of the note."""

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
    Space,
    SpaceWall,
    Window,
)

_BRICK = Layer(material=Listed("clay brick"), d=0.14, density=900)
_SLAB = Layer(material=Listed("reinforced concrete"), d=0.18)
_WINDOW = {"opening": "window", "method": "size", "width": 1.6, "height": 1.5, "frame": 0.1}
_CAVITY = (
    Layer(material=Listed("gypsum plaster"), d=0.01),
    _BRICK,
    Layer(material="PIR", d=0.12),  # and no wall ties: a doubt
    Layer(material=AIR, d=0.03, A_v="unventilated"),
    Layer(material=Listed("clay brick"), d=0.09, density=1700),
)
_TAPERED = (
    _SLAB,
    Layer(material="PIR", d=0.1, d_max=0.16, part_area=16),
    Layer(d_max=0.18, shape="thick apex", part_area=4),
    Layer(material=Listed("bitumen membrane"), d=0.008),
)

RENOVATION = Entries(
    general=General(
        name="Rue Haute 12",
        address="5000 Namur",
        author="A. Dupont",
        region="Wallonia",
        date=date(2023, 5, 2),
        works="renovation",
        volume=400,
        option="B",
    ),
    materials=(Material(name="PIR", lambda_=0.022),),
    constructions=(
        Construction(name="M1", kind="wall", faces="outside", state="kept", layers=(_BRICK,)),
        Construction(name="M2", kind="wall", faces="outside", layers=_CAVITY),
        Construction(name="T1", kind="roof", faces="outside", layers=_TAPERED),
        Construction(name="T2", kind="roof", faces="unheated", state="insulated between", U=0.4),
        Construction(name="M9", kind="wall", faces="outside", layers=(_SLAB,)),  # not used
    ),
    ground=(
        Ground(
            name="S1",
            situation="slab F",
            A=70,
            P=34,
            w=0.39,
            edge="vertical",
            D=0.6,
            d_n=0.08,
            lambda_ins=0.035,
            missing=0.1,
            interruptions=1,
            layers=(Layer(material="PIR", d=0.1), _SLAB),
        ),
    ),
    windows=(
        Window(name="F1", **_WINDOW, mullions=1, bar=0.16, U_g=1.0, U_f="PVC 5", psi_g="improved"),
        Window(name="F2", **_WINDOW, U_g="double", U_f=1.6, psi_g=0.06, outer="F3", gap=0.1),
        Window(name="F3", **_WINDOW, U_g="single", U_f="wood 2 70", psi_g="normal"),
        Window(name="P1", opening="door", method="insulated door", state="kept"),
    ),
    spaces=(Space(name="E1", type="unheated", V=60, airtightness="type 3"),),
    space_walls=(SpaceWall(name="E1a", space="E1", known=3.0, area=70),),
    envelope=(
        Element(name="A1", item="M1", area=90),
        Element(name="A2", item="M2", area=100),
        Element(item="F1", count=4, host="A2"),
        Element(item="F2", count=3, host="A1"),
        Element(item="P1", area=2, host="A1"),
        Element(item="T1", area=20),
        Element(item="T2", area=50, space="E1"),
        Element(item="S1", area=70),
    ),
    nodes=(
        Node(name="N1", detail="psi_corner", wall="M2", l=12),
        Node(name="N2", detail="psi_parapet", wall="M2", other="T1", size=0.3, l=14),
        Node(name="N3", kind="window", psi=0.25, l=6),
        Node(name="N4", kind="foundation", link="other", l=10),
    ),
)
