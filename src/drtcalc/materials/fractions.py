"""Shares of joints in masonry (§G.3.1) and of timber in a framed layer (§G.4)."""

from typing import Annotated

from drtcalc import tables
from drtcalc.catalog import at_most, function, step
from drtcalc.inputs import Keyword, Number, Share
from drtcalc.inputs.quantities import Boolean, Conductivity
from drtcalc.materials.defaults import Exposure
from drtcalc.messages import DRTError, Text, note

UnitSize = Annotated[float, Number("mm", 20, 6000)]
Structure = Annotated[str, Keyword.from_table("G.1")]

_THIN_JOINT_MM = 3
_DEFAULT_JOINTS = {"i": 0.16, "e": 0.28}
_DEFAULT = Text("default value")
_NOGGINGS = 0.01


@function("materials", unit="W/(m·K)")
def lambda_masonry(
    lambda_mat: Conductivity, lambda_joint: Conductivity, f_joint: Annotated[float, Share(below=1)]
) -> float:
    """Equivalent conductivity of masonry with its joints.

    With R = d/λ it gives the lower limit of the combined method.

    Clause: DRT §G.3.1, Eq. 86-88

    Args:
        lambda_mat: Conductivity of the brick or block.
        lambda_joint: Conductivity of the joint.
        f_joint: Share of the joints in the visible face.

    >>> round(lambda_masonry(0.32, 0.93, 0.16), 4)  # 0.2688 + 0.1488
    0.4176
    """
    lambda_U = lambda_mat * (1 - f_joint) + lambda_joint * f_joint
    formula = "{λ_mat} × (1 − {f}) + {λ_joint} × {f}"
    numbers = {"λ_mat": lambda_mat, "λ_joint": lambda_joint, "f": f_joint}
    return step("Eq. 88", "λ_U", formula, lambda_U, "W/(m·K)", **numbers)


@function("materials")
def f_joint(
    l_mm: UnitSize, h_mm: UnitSize, joint_mm: Annotated[float, Number("mm", 0, 100)]
) -> float:
    """Share of the joints in masonry of rectangular bricks or blocks.

    Joints of 3 mm or less need not be counted, and give 0.

    Clause: DRT §G.3.1, Eq. 89

    Args:
        l_mm: Length of the brick or block.
        h_mm: Height of the brick or block.
        joint_mm: Thickness of the joints.

    >>> round(f_joint(190, 90, 10), 3)  # 1 − 17100/20000
    0.145
    """
    if 0 < joint_mm < 0.1:
        raise DRTError("joint_mm = {value} looks like metres; give millimetres.", value=joint_mm)
    if at_most(joint_mm, _THIN_JOINT_MM):
        note("Joints of 3 mm or less are not counted (§G.3.1).")
        return 0.0
    f = 1 - l_mm * h_mm / ((l_mm + joint_mm) * (h_mm + joint_mm))
    formula = "1 − {l} × {h} / (({l} + {d}) × ({h} + {d}))"
    return step("Eq. 89", "f_joint", formula, f, "", l=l_mm, h=h_mm, d=joint_mm)


@function("materials")
def f_joint_default(
    lambda_mat: Conductivity, lambda_joint: Conductivity, exposure: Exposure = "i"
) -> float:
    """Default share of the joints: 16 % inside, 28 % outside, none if they insulate better.

    Clause: DRT §G.3.1

    Args:
        lambda_mat: Conductivity of the brick or block.
        lambda_joint: Conductivity of the joint.
        exposure: "i" for inside masonry, "e" for outside masonry.

    >>> f_joint_default(1.28, 1.5, "e")
    0.28
    """
    return default_joints(lambda_mat, lambda_joint, exposure)


def default_joints(lambda_mat: float, lambda_joint: float, exposure: str) -> float:
    f = _DEFAULT_JOINTS[exposure] if lambda_joint > lambda_mat else 0.0
    return step("§G.3.1", "f_joint", _DEFAULT, f, "")


@function("materials")
def f_wood(
    width: Annotated[float, Number("m", above=0, high=1)],
    spacing: Annotated[float, Number("m", above=0, high=10)],
    noggings: Boolean = False,
) -> float:
    """Share of timber in a layer with studs, joists or rafters.

    Clause: DRT §G.4, Eq. 90

    Args:
        width: Width of the timbers.
        spacing: Their mean distance, centre to centre.
        noggings: TRUE adds 0.01 for noggings.

    >>> round(f_wood(0.038, 0.4, True), 3)  # 0.095 + 0.01
    0.105
    """
    extra = _NOGGINGS if noggings else 0.0
    f = width / spacing + extra
    if f >= 1:
        raise DRTError(
            "width = {width} m leaves no room in a spacing of {spacing} m. Are they swapped?",
            width=width,
            spacing=spacing,
        )
    formula = "{width} / {spacing} + {noggings}"
    return step("Eq. 90", "f_wood", formula, f, "", width=width, spacing=spacing, noggings=extra)


@function("materials")
def f_wood_default(structure: Structure) -> float:
    """Default share of timber in a layer. It is an upper limit, so noggings are not added.

    Clause: DRT §G.4, table G.1

    Args:
        structure: Kind of timber structure.

    >>> f_wood_default("rafters")
    0.2
    """
    source = Text("table {table}: {name}", table="G.1", name=structure)
    return step("§G.4", "f_wood", source, float(tables.load("G.1").row(structure)["fraction"]), "")
