# Generated from the catalogue by docs/generate.py, for editors and type checkers.
# ruff: noqa: E501
import datetime
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, Protocol, TypeAlias, overload

from drtcalc.messages import DRTError as DRTError

__version__: str

class _Sequence(Protocol):
    def __getitem__(self, index: int, /) -> Any: ...
    def __len__(self) -> int: ...
    def __contains__(self, value: object, /) -> bool: ...  # a str does not fit this

class _Shaped(Protocol):  # of numpy or pandas
    @property
    def shape(self) -> Any: ...

_Number: TypeAlias = float | Decimal | str  # a text such as "0,14" or "140 mm"
_Date: TypeAlias = datetime.date | float | str
_Array: TypeAlias = _Sequence | _Shaped
_Table: TypeAlias = _Array | Mapping[str, Any]

@overload
def lambda_design(lambda_step1: _Number, f: _Number, moisture_1: _Number, moisture_2: _Number) -> float:
    """Design conductivity from a declared one, converted for moisture.

    Clause: DRT §A.1, Eq. 53

    Result in W/(m·K).

    Arguments:
        lambda_step1: Conductivity of the first step (90/90, at 10 °C). [0.002 ≤ … ≤ 450 W/(m·K)]
        f: Conversion coefficient, f_u or f_Ψ. [0 ≤ … ≤ 20]
        moisture_1: Moisture content of the first step, in kg/kg or m³/m³ like f. [0 ≤ … ≤ 1]
        moisture_2: Moisture content in use, in the same unit. [0 ≤ … ≤ 1]
    """
@overload
def lambda_design(lambda_step1: _Number | _Array, f: _Number | _Array, moisture_1: _Number | _Array, moisture_2: _Number | _Array) -> Any: ...

@overload
def R_design(R_step1: _Number, f: _Number, moisture_1: _Number, moisture_2: _Number) -> float:
    """Design resistance from a declared one, converted for moisture.

    Clause: DRT §A.1, Eq. 53

    Result in m²·K/W.

    Arguments:
        R_step1: Resistance of the first step (90/90, at 10 °C). [0 ≤ … ≤ 40 m²·K/W]
        f: Conversion coefficient, f_u or f_Ψ. [0 ≤ … ≤ 20]
        moisture_1: Moisture content of the first step, in kg/kg or m³/m³ like f. [0 ≤ … ≤ 1]
        moisture_2: Moisture content in use, in the same unit. [0 ≤ … ≤ 1]
    """
@overload
def R_design(R_step1: _Number | _Array, f: _Number | _Array, moisture_1: _Number | _Array, moisture_2: _Number | _Array) -> Any: ...

@overload
def lambda_design_stone(material: str, lambda_step1: _Number, exposure: str | None = 'i', moisture_1: _Number | None = 0.0, density: _Number | None = None) -> float:
    """Design conductivity of a stony material, with the default moisture contents.

    Clause: DRT annex C, Eq. 53, table C.1

    Result in W/(m·K).

    Arguments:
        material: Material of table C.1. ["fired clay", "calcium silicate", "concrete", "expanded clay concrete", "lightweight concrete", "aerated concrete", "polystyrene concrete", "mortar"]
        lambda_step1: Conductivity of the first step (90/90, at 10 °C). [0.002 ≤ … ≤ 450 W/(m·K)]
        exposure: "i" for dry conditions (λ_Ui), "e" where the material can get wet (λ_Ue). ["i", "e"] Default: "i".
        moisture_1: Moisture content of the first step, in the table's unit; 0 is oven-dry. [0 ≤ … ≤ 1] Default: 0.
        density: Density, to check it against the table's range. [5 ≤ … ≤ 25000 kg/m³] Optional.
    """
@overload
def lambda_design_stone(material: str | _Array, lambda_step1: _Number | _Array, exposure: str | _Array | None = 'i', moisture_1: _Number | _Array | None = 0.0, density: _Number | _Array | None = None) -> Any: ...

@overload
def density_perforated(density: _Number, perforation: _Number) -> float:
    """Density of a perforated brick, to look up its λ, from that of the solid material.

    Clause: DRT §G.3.2

    Result in kg/m³.

    Arguments:
        density: Density of the solid material. [5 ≤ … ≤ 25000 kg/m³]
        perforation: Share of the brick that is holes. [0 ≤ … ≤ 0.9]
    """
@overload
def density_perforated(density: _Number | _Array, perforation: _Number | _Array) -> Any: ...

@overload
def density_of_block(mass: _Number, l_mm: _Number, b_mm: _Number, h_mm: _Number) -> float:
    """Density of a brick or block, holes included, from its mass and size.

    Clause: DRT §G.3.2

    Result in kg/m³.

    Arguments:
        mass: Mass of one brick or block. [0 < … ≤ 2000 kg]
        l_mm: Length of the brick or block. [20 ≤ … ≤ 6000 mm]
        b_mm: Width of the brick or block. [20 ≤ … ≤ 6000 mm]
        h_mm: Height of the brick or block. [20 ≤ … ≤ 6000 mm]
    """
@overload
def density_of_block(mass: _Number | _Array, l_mm: _Number | _Array, b_mm: _Number | _Array, h_mm: _Number | _Array) -> Any: ...

@overload
def lambda_default(material: str | float, exposure: str | None = 'i', density: _Number | None = None) -> float:
    """Default design conductivity of a material.

    A table with density bands goes by its title. The λ of a brick or block is without joints.

    Clause: DRT §A.2, table A.1-A.13, A.14a, A.14b, A.15

    Result in W/(m·K).

    Arguments:
        material: Key or label of the material; see DRT_materials.
        exposure: "i" for dry conditions (λ_Ui), "e" where the material can get wet (λ_Ue). ["i", "e"] Default: "i".
        density: Density, where the table has bands. [5 ≤ … ≤ 25000 kg/m³] Optional.
    """
@overload
def lambda_default(material: str | float | _Array, exposure: str | _Array | None = 'i', density: _Number | _Array | None = None) -> Any: ...

@overload
def R_default(material: str | float, d: _Number) -> float:
    """Default resistance of hollow blocks, hollow floors and plasterboard, for dry conditions.

    A thickness between two rows takes the thinner one.

    Clause: DRT annex B, table B.1

    Result in m²·K/W.

    Arguments:
        material: Key or label of the material; see DRT_materials.
        d: Thickness of the layer. [0 < … ≤ 3 m]
    """
@overload
def R_default(material: str | float | _Array, d: _Number | _Array) -> Any: ...

def DRT_materials(search: str | float | None = '', language: str | None = 'en') -> list[list[Any]]:
    """The default materials, with their keys, labels, density bands and values.

    Clause: DRT §A.2, annex B

    Arguments:
        search: Words that the name must contain, in any of the three languages. Optional.
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
    """

@overload
def lambda_masonry(lambda_mat: _Number, lambda_joint: _Number, f_joint: _Number) -> float:
    """Equivalent conductivity of masonry with its joints.

    With R = d/λ it gives the lower limit of the combined method.

    Clause: DRT §G.3.1, Eq. 86-88

    Result in W/(m·K).

    Arguments:
        lambda_mat: Conductivity of the brick or block. [0.002 ≤ … ≤ 450 W/(m·K)]
        lambda_joint: Conductivity of the joint. [0.002 ≤ … ≤ 450 W/(m·K)]
        f_joint: Share of the joints in the visible face. [0 ≤ … < 1]
    """
@overload
def lambda_masonry(lambda_mat: _Number | _Array, lambda_joint: _Number | _Array, f_joint: _Number | _Array) -> Any: ...

@overload
def f_joint(l_mm: _Number, h_mm: _Number, joint_mm: _Number) -> float:
    """Share of the joints in masonry of rectangular bricks or blocks.

    Joints of 3 mm or less need not be counted, and give 0.

    Clause: DRT §G.3.1, Eq. 89

    Arguments:
        l_mm: Length of the brick or block. [20 ≤ … ≤ 6000 mm]
        h_mm: Height of the brick or block. [20 ≤ … ≤ 6000 mm]
        joint_mm: Thickness of the joints. [0 ≤ … ≤ 100 mm]
    """
@overload
def f_joint(l_mm: _Number | _Array, h_mm: _Number | _Array, joint_mm: _Number | _Array) -> Any: ...

@overload
def f_joint_default(lambda_mat: _Number, lambda_joint: _Number, exposure: str | None = 'i') -> float:
    """Default share of the joints: 16 % inside, 28 % outside, none if they insulate better.

    Clause: DRT §G.3.1

    Arguments:
        lambda_mat: Conductivity of the brick or block. [0.002 ≤ … ≤ 450 W/(m·K)]
        lambda_joint: Conductivity of the joint. [0.002 ≤ … ≤ 450 W/(m·K)]
        exposure: "i" for inside masonry, "e" for outside masonry. ["i", "e"] Default: "i".
    """
@overload
def f_joint_default(lambda_mat: _Number | _Array, lambda_joint: _Number | _Array, exposure: str | _Array | None = 'i') -> Any: ...

@overload
def f_wood(width: _Number, spacing: _Number, noggings: bool | int | str | None = False) -> float:
    """Share of timber in a layer with studs, joists or rafters.

    Clause: DRT §G.4, Eq. 90

    Arguments:
        width: Width of the timbers. [0 < … ≤ 1 m]
        spacing: Their mean distance, centre to centre. [0 < … ≤ 10 m]
        noggings: TRUE adds 0.01 for noggings. [TRUE or FALSE] Default: FALSE.
    """
@overload
def f_wood(width: _Number | _Array, spacing: _Number | _Array, noggings: bool | int | str | _Array | None = False) -> Any: ...

@overload
def f_wood_default(structure: str) -> float:
    """Default share of timber in a layer. It is an upper limit, so noggings are not added.

    Clause: DRT §G.4, table G.1

    Arguments:
        structure: Kind of timber structure. ["purlins", "rafters", "trusses", "joists", "studs"]
    """
@overload
def f_wood_default(structure: str | _Array) -> Any: ...

@overload
def R_air(d: _Number, flow: str | None = 'horizontal') -> float:
    """Resistance of an unventilated air layer between ordinary surfaces.

    The table goes in steps; nothing is interpolated. The layer must be at least ten times as wide as it is thick.

    Clause: DRT §5.4.2.2, table 2

    Result in m²·K/W.

    Arguments:
        d: Thickness of the air layer. [0 < … ≤ 0.3 m]
        flow: Direction of the heat flow. ["up", "horizontal", "down"] Default: "horizontal".
    """
@overload
def R_air(d: _Number | _Array, flow: str | _Array | None = 'horizontal') -> Any: ...

@overload
def R_air_low_e(d: _Number, emissivity_1: _Number, emissivity_2: _Number, flow: str | None = 'horizontal', width: _Number | None = None) -> float:
    """Resistance of an unventilated air layer with a reflective face, or of a small void.

    Clause: DRT §5.4.2.1, §5.4.3.1; ISO 6946 annex B

    Result in m²·K/W.

    Arguments:
        d: Thickness of the air layer. [0 < … ≤ 0.3 m]
        emissivity_1: Hemispherical emissivity of one face, aged and dusty; 0.9 if ordinary. [0 < … ≤ 1]
        emissivity_2: Hemispherical emissivity of the other face. [0 < … ≤ 1]
        flow: Direction of the heat flow. ["up", "horizontal", "down"] Default: "horizontal".
        width: Width of a void that is less than ten times as wide as it is thick. [0 < … ≤ 20 m] Optional.
    """
@overload
def R_air_low_e(d: _Number | _Array, emissivity_1: _Number | _Array, emissivity_2: _Number | _Array, flow: str | _Array | None = 'horizontal', width: _Number | _Array | None = None) -> Any: ...

@overload
def dU_fasteners(d_ins: _Number, lambda_ins: _Number, RT_h: _Number, n_f: _Number | None = 5.0, A_f: _Number | None = 1.3e-05, lambda_f: _Number | None = 50.0, d_1: _Number | None = None) -> float:
    """Correction to U for wall ties or other fasteners through the insulation.

    The defaults are those for ties in a masonry cavity wall. A small correction is never waived. The method does not hold where both ends of the fastener touch metal sheets.

    Clause: DRT §7.2.3, Eq. 12

    Result in W/(m²·K).

    Arguments:
        d_ins: Thickness of the insulation. [0 < … ≤ 3 m]
        lambda_ins: Conductivity of the insulation. [0.002 ≤ … ≤ 450 W/(m·K)]
        RT_h: Total resistance of the element without any thermal bridge. [0 < … ≤ 1000 m²·K/W]
        n_f: Number of fasteners per m². [0 < … ≤ 200 1/m²] Default: 5.
        A_f: Section of one fastener. [1e-07 ≤ … ≤ 0.005 m²] Default: 1.3e-05.
        lambda_f: Conductivity of the fastener. [0.002 ≤ … ≤ 450 W/(m·K)] Default: 50.
        d_1: Length of a recessed fastener within the insulation. [0 < … ≤ 3 m] Optional.
    """
@overload
def dU_fasteners(d_ins: _Number | _Array, lambda_ins: _Number | _Array, RT_h: _Number | _Array, n_f: _Number | _Array | None = 5.0, A_f: _Number | _Array | None = 1.3e-05, lambda_f: _Number | _Array | None = 50.0, d_1: _Number | _Array | None = None) -> Any: ...

@overload
def dU_inverted(R_XPS: _Number, RT: _Number, finish: str) -> float:
    """Correction to U for rain that runs under the XPS of an inverted roof.

    It is rounded to two decimals, so that less than 0.005 is neglected.

    Clause: DRT §7.2.4, Eq. 13

    Result in W/(m²·K).

    Arguments:
        R_XPS: Resistance of the XPS above the membrane. [0 ≤ … ≤ 40 m²·K/W]
        RT: Total resistance of the roof, without corrections. [0 < … ≤ 1000 m²·K/W]
        finish: Boards with straight or rebated edges under open ballast, or a green roof. ["straight", "rebated", "green"]
    """
@overload
def dU_inverted(R_XPS: _Number | _Array, RT: _Number | _Array, finish: str | _Array) -> Any: ...

@overload
def R_layers(layers: _Table, flow: str | None = None, boundary: str | None = None) -> float:
    """Resistance of an element from surface to surface: R_T without R_si and R_se.

    For R_f of a floor on the ground, give boundary "ground": its lowest layer then takes λ_Ui.

    Clause: DRT §6.1, Eq. 3-7

    Result in m²·K/W.

    Arguments:
        layers: Layer table, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        boundary: What the outer face touches; outside unless an Rse row says otherwise. ["outside", "inside", "ground"] Optional.
    """
@overload
def R_layers(layers: _Table, flow: str | _Array | None = None, boundary: str | _Array | None = None) -> Any: ...

@overload
def RT_layers(layers: _Table, flow: str | None = None, boundary: str | None = None) -> float:
    """Total resistance R_T of an element, with air layers and bridged layers.

    It holds Eq. 14 for sprayed PUR, but not ΔU for fasteners and inverted roofs. It is refused where metal runs through the insulation, or the upper limit exceeds 1.5 times the lower.

    Clause: DRT §5.4.2, §6, §G.5, Eq. 2-7, 91, table 1, 2

    Result in m²·K/W.

    Arguments:
        layers: Layer table, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        boundary: What the outer face touches; outside unless an Rse row says otherwise. ["outside", "inside", "ground"] Optional.
    """
@overload
def RT_layers(layers: _Table, flow: str | _Array | None = None, boundary: str | _Array | None = None) -> Any: ...

@overload
def RT_upper(layers: _Table, flow: str | None = None, boundary: str | None = None) -> float:
    """Upper limit R'_T of the total resistance: heat flows straight through each section.

    Clause: DRT §6.2.3, Eq. 5

    Result in m²·K/W.

    Arguments:
        layers: Layer table, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        boundary: What the outer face touches; outside unless an Rse row says otherwise. ["outside", "inside", "ground"] Optional.
    """
@overload
def RT_upper(layers: _Table, flow: str | _Array | None = None, boundary: str | _Array | None = None) -> Any: ...

@overload
def RT_lower(layers: _Table, flow: str | None = None, boundary: str | None = None) -> float:
    """Lower limit R''_T of the total resistance: every plane between layers is isothermal.

    Clause: DRT §6.2.3, Eq. 6, 7

    Result in m²·K/W.

    Arguments:
        layers: Layer table, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        boundary: What the outer face touches; outside unless an Rse row says otherwise. ["outside", "inside", "ground"] Optional.
    """
@overload
def RT_lower(layers: _Table, flow: str | _Array | None = None, boundary: str | _Array | None = None) -> Any: ...

@overload
def RT_error(layers: _Table, flow: str | None = None, boundary: str | None = None) -> float:
    """Largest relative error of the combined method, as a fraction of R_T or U.

    Clause: DRT §6.2.4; ISO 6946 §6.2.5

    Arguments:
        layers: Layer table, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        boundary: What the outer face touches; outside unless an Rse row says otherwise. ["outside", "inside", "ground"] Optional.
    """
@overload
def RT_error(layers: _Table, flow: str | _Array | None = None, boundary: str | _Array | None = None) -> Any: ...

@overload
def U_layers(layers: _Table, flow: str | None = None, boundary: str | None = None, method: str | None = 'mean') -> float:
    """U-value of a wall, roof or floor from its layers, with the table's corrections.

    Air layers, bridged layers, fasteners, inverted roofs and sprayed PUR are all read from the table. The result is not rounded: report it to two decimals. For an element against the ground, use the ground functions.

    Clause: DRT §7.1, §7.2, Eq. 8-14

    Result in W/(m²·K).

    Arguments:
        layers: Layer table, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        boundary: What the outer face touches; outside unless an Rse row says otherwise. ["outside", "inside", "ground"] Optional.
        method: For bridged layers: the mean of both limits, or the lower limit alone. ["mean", "lower"] Default: "mean".
    """
@overload
def U_layers(layers: _Table, flow: str | _Array | None = None, boundary: str | _Array | None = None, method: str | _Array | None = 'mean') -> Any: ...

@overload
def d_required(layers: _Table, lambda_ins: _Number, U_target: _Number, flow: str | None = None, boundary: str | None = None, like: str | float | None = None) -> float:
    """Thickness of insulation to add to an element so that it reaches a U-value.

    The table's bridged layers and corrections keep counting. The new insulation is continuous, unless `like` names a layer: it then lies against that layer, with the same studs, fasteners and inverted-roof correction. The result is 0 if the element is good enough already.

    Clause: DRT §7.1, §7.2

    Result in m.

    Arguments:
        layers: Layer table, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        lambda_ins: Conductivity of the insulation to add. [0.002 ≤ … ≤ 450 W/(m·K)]
        U_target: U-value to reach, unrounded. [0 < … ≤ 15 W/(m²·K)]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        boundary: What the outer face touches; outside unless an Rse row says otherwise. ["outside", "inside", "ground"] Optional.
        like: Name of the layer whose studs, fasteners and correction the new insulation shares. Optional.
    """
@overload
def d_required(layers: _Table, lambda_ins: _Number | _Array, U_target: _Number | _Array, flow: str | _Array | None = None, boundary: str | _Array | None = None, like: str | float | _Array | None = None) -> Any: ...

def layers_used(layers: _Table, flow: str | None = None, boundary: str | None = None, language: str | None = 'en') -> list[list[Any]]:
    """The d, λ and R that are used for each row of a layer table, and where they come from.

    λ is that of the main material; R is that of the whole layer, with its joints or studs (Eq. 6) and Eq. 14. The last line has the total thickness and R_T. A refused layer has no values, and then neither has the last line: U_layers says why.

    Clause: DRT §5, §6

    Arguments:
        layers: Layer table, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        boundary: What the outer face touches; outside unless an Rse row says otherwise. ["outside", "inside", "ground"] Optional.
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
    """

@overload
def U_mean(areas: _Number | _Table, U_values: _Number | _Table, checked: bool | int | str | None = False) -> float:
    """Area-weighted mean of U-values.

    Clause: DRT §7.4.1

    Result in W/(m²·K).

    Arguments:
        areas: Areas, in a row or column. [0 ≤ … ≤ 1000000 m²]
        U_values: Their U-values, in the same order. [0 < … ≤ 15 W/(m²·K)]
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def U_mean(areas: _Number | _Table, U_values: _Number | _Table, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def R_layer(d: _Number, lambda_U: _Number) -> float:
    """Thermal resistance of a homogeneous layer.

    Clause: DRT §5.2, Eq. 1

    Result in m²·K/W.

    Arguments:
        d: Thickness of the layer. [0 < … ≤ 3 m]
        lambda_U: Design conductivity. [0.002 ≤ … ≤ 450 W/(m·K)]
    """
@overload
def R_layer(d: _Number | _Array, lambda_U: _Number | _Array) -> Any: ...

@overload
def R_PUR(d: _Number, lambda_Ui: _Number, floor: bool | int | str | None = False) -> float:
    """Thermal resistance of PUR sprayed or injected in situ.

    Clause: DRT §7.3, Eq. 14

    Result in m²·K/W.

    Arguments:
        d: Thickness of the layer. [0 < … ≤ 3 m]
        lambda_Ui: Design conductivity for indoor conditions. [0.002 ≤ … ≤ 450 W/(m·K)]
        floor: TRUE in a floor (a = 0.925); elsewhere a = 0.85. [TRUE or FALSE] Default: FALSE.
    """
@overload
def R_PUR(d: _Number | _Array, lambda_Ui: _Number | _Array, floor: bool | int | str | _Array | None = False) -> Any: ...

@overload
def Rsi(flow: str | None = 'horizontal') -> float:
    """Inside surface resistance.

    Heat flow within 30° of the horizontal counts as horizontal.

    Clause: DRT §5.3, table 1

    Result in m²·K/W.

    Arguments:
        flow: Direction of the heat flow. ["up", "horizontal", "down"] Default: "horizontal".
    """
@overload
def Rsi(flow: str | _Array | None = 'horizontal') -> Any: ...

@overload
def Rse(flow: str | None = 'horizontal') -> float:
    """Outside surface resistance.

    Clause: DRT §5.3, table 1

    Result in m²·K/W.

    Arguments:
        flow: Direction of the heat flow. ["up", "horizontal", "down"] Default: "horizontal".
    """
@overload
def Rse(flow: str | _Array | None = 'horizontal') -> Any: ...

@overload
def Rsi_special(emissivity: _Number, flow: str | None = 'horizontal', area_ratio: _Number | None = 1.0) -> float:
    """Inside surface resistance of a low-emissivity or profiled surface.

    The DRT takes radiation at 10 °C, so an ordinary surface comes out a little above table 1: use Rsi for those. Enter the result in an Rsi row of the layer table.

    Clause: DRT §5.3; ISO 6946 annex A

    Result in m²·K/W.

    Arguments:
        emissivity: Hemispherical emissivity of the surface. [0 < … ≤ 1]
        flow: Direction of the heat flow. ["up", "horizontal", "down"] Default: "horizontal".
        area_ratio: Projected over actual area, for protrusions with λ above 2.5. [0 < … ≤ 1] Default: 1.
    """
@overload
def Rsi_special(emissivity: _Number | _Array, flow: str | _Array | None = 'horizontal', area_ratio: _Number | _Array | None = 1.0) -> Any: ...

@overload
def Rse_special(emissivity: _Number, area_ratio: _Number | None = 1.0) -> float:
    """Outside surface resistance of a low-emissivity or profiled surface.

    The DRT fixes the wind speed at 4 m/s. Enter the result in an Rse row of the layer table.

    Clause: DRT §5.3; ISO 6946 annex A

    Result in m²·K/W.

    Arguments:
        emissivity: Hemispherical emissivity of the surface. [0 < … ≤ 1]
        area_ratio: Projected over actual area, for protrusions with λ above 2.5. [0 < … ≤ 1] Default: 1.
    """
@overload
def Rse_special(emissivity: _Number | _Array, area_ratio: _Number | _Array | None = 1.0) -> Any: ...

@overload
def U_tapered(shape: str, R_0: _Number, R_1: _Number, R_2: _Number | None = None, slope: _Number | None = 0.0) -> float:
    """Mean U-value of one part of a roof with a tapered layer, for slopes up to 5 %.

    The taper starts at 0: put the thickness at the thinnest corner into R_0. With R_1 = 0 this is the simplified method of §7.4.4.

    Clause: DRT §7.4, Eq. 15-18

    Result in W/(m²·K).

    Arguments:
        shape: A rectangle, or a triangle that is thickest or thinnest at its apex, or neither. ["rectangle", "thick apex", "thin apex", "three thicknesses"]
        R_0: Total resistance at the thinnest point, with R_si and R_se. [0.1 ≤ … ≤ 40 m²·K/W]
        R_1: Resistance of the taper at its thickest; with three thicknesses, at the middle corner. [0 ≤ … ≤ 40 m²·K/W]
        R_2: With three thicknesses, the resistance of the taper at the thickest corner. [0 ≤ … ≤ 40 m²·K/W] Optional.
        slope: Slope of the taper, to check it against the limit of the method. [0 ≤ … ≤ 0.05] Default: 0.
    """
@overload
def U_tapered(shape: str | _Array, R_0: _Number | _Array, R_1: _Number | _Array, R_2: _Number | _Array | None = None, slope: _Number | _Array | None = 0.0) -> Any: ...

def U_tapered_parts(parts: _Table) -> float:
    """Mean U-value of a roof made of several tapered parts.

    Clause: DRT §7.4.1, Eq. 15-18

    Result in W/(m²·K).

    Arguments:
        parts: One row for each part: its area and the arguments of U_tapered. [columns: name, A, shape, R_0, R_1, R_2, slope, count]
    """

@overload
def Uw_divided(width: _Number, height: _Number, frame_width: _Number, U_g: _Number, U_f: _Number, psi_g: _Number, mullions: _Number | None = 0, transoms: _Number | None = 0, bar_width: _Number | None = None, checked: bool | int | str | None = False) -> float:
    """U-value of a rectangular window that mullions and transoms divide into panes.

    Each mullion and transom runs right across the window, and has the U-value of the frame.

    Clause: DRT §8.1, §8.3, Eq. 19

    Result in W/(m²·K).

    Arguments:
        width: Outer width of the window. [0.15 ≤ … ≤ 20 m]
        height: Outer height of the window. [0.15 ≤ … ≤ 20 m]
        frame_width: Projected width of frame and sash together, on the side where it is larger. [0 ≤ … ≤ 0.5 m]
        U_g: Centre U-value of the glazing. [0.2 ≤ … ≤ 8 W/(m²·K)]
        U_f: U-value of the frame. [0.3 ≤ … ≤ 20 W/(m²·K)]
        psi_g: Linear transmittance of the glazing edge. [0 ≤ … ≤ 0.4 W/(m·K)]
        mullions: Number of vertical members between the panes. [0 ≤ … ≤ 50] Default: 0.
        transoms: Number of horizontal members between the panes. [0 ≤ … ≤ 50] Default: 0.
        bar_width: Width of a mullion or transom from glass to glass, with its sashes. [0 < … ≤ 0.5 m] Optional.
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def Uw_divided(width: _Number | _Array, height: _Number | _Array, frame_width: _Number | _Array, U_g: _Number | _Array, U_f: _Number | _Array, psi_g: _Number | _Array, mullions: _Number | _Array | None = 0, transoms: _Number | _Array | None = 0, bar_width: _Number | _Array | None = None, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def UD_default(metal: bool | int | str, insulated: bool | int | str) -> float:
    """Default U-value of an opaque door or garage door.

    Clause: DRT §8.6, table 4

    Result in W/(m²·K).

    Arguments:
        metal: TRUE for a metal door. [TRUE or FALSE]
        insulated: TRUE if at least 70 % of the door has insulation with R of 0.4 or more. [TRUE or FALSE]
    """
@overload
def UD_default(metal: bool | int | str | _Array, insulated: bool | int | str | _Array) -> Any: ...

@overload
def Up_door(layers: _Table, flow: str | None = None, boundary: str | None = None) -> float:
    """U-value of a simple door leaf from its layers, to enter as U_p in Uw.

    The conductivities of its materials may differ by a factor of 5 at most; leave nails and screws out. The centre of an infill panel of parallel layers has no such condition: use U_layers.

    Clause: DRT §8.6, §9.3, Eq. 3-4, Eq. 8

    Result in W/(m²·K).

    Arguments:
        layers: Layer table, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        boundary: What the outer face touches; outside unless an Rse row says otherwise. ["outside", "inside", "ground"] Optional.
    """
@overload
def Up_door(layers: _Table, flow: str | _Array | None = None, boundary: str | _Array | None = None) -> Any: ...

@overload
def Uw_double(U_w1: _Number, U_w2: _Number, R_s: _Number, flow: str | None = 'horizontal', leak_mm: _Number | None = 0) -> float:
    """U-value of two separate windows in one opening.

    With slits over 3 mm around the outer window, the space counts as well ventilated: the inner window alone is left, with still air on its outer face.

    Clause: DRT §8.4.1, §8.4.3, §5.4.2.4, Eq. 20

    Result in W/(m²·K).

    Arguments:
        U_w1: U-value of the inner window. [0.3 ≤ … ≤ 12 W/(m²·K)]
        U_w2: U-value of the outer window. [0.3 ≤ … ≤ 12 W/(m²·K)]
        R_s: Resistance of the air between them, from Rs_gap. [0.05 ≤ … ≤ 2 m²·K/W]
        flow: Direction of the heat flow. ["up", "horizontal", "down"] Default: "horizontal".
        leak_mm: Widest slit that lets outside air into the space. [0 ≤ … ≤ 100 mm] Default: 0.
    """
@overload
def Uw_double(U_w1: _Number | _Array, U_w2: _Number | _Array, R_s: _Number | _Array, flow: str | _Array | None = 'horizontal', leak_mm: _Number | _Array | None = 0) -> Any: ...

@overload
def Ug_coupled(U_g1: _Number, U_g2: _Number, R_s: _Number, flow: str | None = 'horizontal', leak_mm: _Number | None = 0) -> float:
    """Combined U_g of two coupled sashes in one frame, to enter in Uw.

    With an unsealed slit over 3 mm between the sashes, the space counts as well ventilated: the inner glazing alone is left, with still air on its outer face.

    Clause: DRT §8.4.2, §8.4.3, §5.4.2.4, Eq. 21

    Result in W/(m²·K).

    Arguments:
        U_g1: U-value of the inner glazing. [0.2 ≤ … ≤ 8 W/(m²·K)]
        U_g2: U-value of the outer glazing. [0.2 ≤ … ≤ 8 W/(m²·K)]
        R_s: Resistance of the air between them, from Rs_gap. [0.05 ≤ … ≤ 2 m²·K/W]
        flow: Direction of the heat flow. ["up", "horizontal", "down"] Default: "horizontal".
        leak_mm: Widest slit that lets outside air into the space. [0 ≤ … ≤ 100 mm] Default: 0.
    """
@overload
def Ug_coupled(U_g1: _Number | _Array, U_g2: _Number | _Array, R_s: _Number | _Array, flow: str | _Array | None = 'horizontal', leak_mm: _Number | _Array | None = 0) -> Any: ...

@overload
def Rs_gap(d: _Number, emissivity: _Number | None = 0.89, tilt: _Number | None = 90) -> float:
    """Resistance of the unventilated air in a double window or between coupled sashes.

    It is calculated by EN 673, as table C.1 of ISO 10077-1 was. That table ends at 0.3 m; a wider space is an unheated space.

    Clause: DRT §8.4.4; ISO 10077-1 annex C; EN 673

    Result in m²·K/W.

    Arguments:
        d: Width of the air space. [0.003 ≤ … ≤ 0.3 m]
        emissivity: Normal emissivity of one face; the other is plain glass. [0.005 ≤ … ≤ 1] Default: 0.89.
        tilt: Angle from the horizontal: 0 is a flat roof, 90 a wall, 180 a floor. [0 ≤ … ≤ 180 °] Default: 90.
    """
@overload
def Rs_gap(d: _Number | _Array, emissivity: _Number | _Array | None = 0.89, tilt: _Number | _Array | None = 90) -> Any: ...

@overload
def psi_g(frame: str, coated: bool | int | str, spacer: str | None = 'normal') -> float:
    """Default Ψ at the edge of multiple glazing, by kind of frame (variant 1).

    The DRT allows this table or the next (psi_g_by_U); curtain walls take the next. Single glazing has Ψ = 0.

    Clause: DRT §9.5, §E.2, table E.1

    Result in W/(m·K).

    Arguments:
        frame: Kind of frame. ["wood", "PVC", "metal with break", "metal without break"]
        coated: TRUE if the glazing has a low-emissivity coating. [TRUE or FALSE]
        spacer: Kind of spacer; spacer_type tells which. ["normal", "improved"] Default: "normal".
    """
@overload
def psi_g(frame: str | _Array, coated: bool | int | str | _Array, spacer: str | _Array | None = 'normal') -> Any: ...

@overload
def psi_g_by_U(U_g: _Number, U_f: _Number, spacer: str | None = 'normal', single_pane: bool | int | str | None = False, checked: bool | int | str | None = False) -> float:
    """Default Ψ at the edge of glazing, by the U-values of glazing and frame (variant 2).

    Clause: DRT §9.5, §10.4.5, §E.2, table E.2

    Result in W/(m·K).

    Arguments:
        U_g: Centre U-value of the glazing. [0.2 ≤ … ≤ 8 W/(m²·K)]
        U_f: U-value of the frame. [0.3 ≤ … ≤ 20 W/(m²·K)]
        spacer: Kind of spacer; spacer_type tells which. ["normal", "improved"] Default: "normal".
        single_pane: TRUE for single glazing. [TRUE or FALSE] Default: FALSE.
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def psi_g_by_U(U_g: _Number | _Array, U_f: _Number | _Array, spacer: str | _Array | None = 'normal', single_pane: bool | int | str | _Array | None = False, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def psi_p(panel_type: str | float, facings: str, lambda_spacer: _Number | None = None) -> float:
    """Default Ψ at the edge of an opaque infill panel.

    The table is for a core with λ from 0.025 to 0.04. Facings with λ under 0.5 are "non-conductive": with a spacer of λ under 0.2 they have Ψ = 0.

    Clause: DRT §9.5, §10.4.5, §E.4, table E.4

    Result in W/(m·K).

    Arguments:
        panel_type: Type of figure 39: 1 has an air space behind one facing, 2 has none. ["1", "2"]
        facings: Materials of the two facings. ["aluminium/aluminium", "aluminium/glass", "steel/glass", "non-conductive"]
        lambda_spacer: Conductivity of the spacer; 0.4 if unknown. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
    """
@overload
def psi_p(panel_type: str | float | _Array, facings: str | _Array, lambda_spacer: _Number | _Array | None = None) -> Any: ...

def spacer_sum(d_mm: _Number | _Table, lambdas: _Number | _Table) -> float:
    """Σ(d·λ) of a spacer, which is at most 0.007 for an improved one.

    List every path from pane to pane: a hollow spacer has two walls, and its desiccant.

    Clause: DRT §E.2, Eq. 56

    Result in W/K.

    Arguments:
        d_mm: Thickness of each path, across the heat flow. [0.005 ≤ … ≤ 30 mm]
        lambdas: Conductivity of each path. [0.002 ≤ … ≤ 450 W/(m·K)]
    """

def spacer_type(d_mm: _Number | _Table, lambdas: _Number | _Table) -> str:
    """Whether a spacer is "improved" or "normal", as psi_g takes it.

    Clause: DRT §E.2, Eq. 56

    Arguments:
        d_mm: Thickness of each path, across the heat flow. [0.005 ≤ … ≤ 30 mm]
        lambdas: Conductivity of each path. [0.002 ≤ … ≤ 450 W/(m·K)]
    """

@overload
def wood_type(species: str | float) -> int:
    """Type of a species of wood, from 1 (λ = 0.18) to 3 (λ = 0.13).

    Clause: DRT §D.1, table D.4

    Arguments:
        species: Name of the wood. [1, 2, 3 or a species of table D.4]
    """
@overload
def wood_type(species: str | float | _Array) -> Any: ...

@overload
def Uf_wood(d_f_mm: _Number | None = 50, wood: str | float | None = 1) -> float:
    """Default U-value of a vertical wooden frame.

    A thickness between two rows takes the thinner one. The defaults are those of the DRT for an unknown thickness and an unknown wood.

    Clause: DRT §D.1, table D.1, table D.4

    Result in W/(m²·K).

    Arguments:
        d_f_mm: Mean thickness of frame and sash, from inside to outside. [20 ≤ … ≤ 400 mm] Default: 50.
        wood: Type or species of the wood. [1, 2, 3 or a species of table D.4] Default: 1.
    """
@overload
def Uf_wood(d_f_mm: _Number | _Array | None = 50, wood: str | float | _Array | None = 1) -> Any: ...

@overload
def Uf_metal(break_mm: _Number, ratio_i: _Number | None = None, ratio_e: _Number | None = None) -> float:
    """Default U-value of a vertical metal frame, with or without a thermal break.

    Table D.2 holds for breaks with 0.2 < λ ≤ 0.3 that take up at most 20 % of the frame's width, or with 0.1 < λ ≤ 0.2 and at most 30 %. For a break of unknown depth, give 10. Without the ratios you get the printed U_f, which stands for 0.60 and 0.82.

    Clause: DRT §D.2, Eq. 54-55, table D.2

    Result in W/(m²·K).

    Arguments:
        break_mm: Smallest distance between the metal parts; 0 without a thermal break. [0 ≤ … ≤ 150 mm]
        ratio_i: Projected over developed area of the inside. [0.1 ≤ … ≤ 1] Optional.
        ratio_e: Projected over developed area of the outside. [0.1 ≤ … ≤ 1] Optional.
    """
@overload
def Uf_metal(break_mm: _Number | _Array, ratio_i: _Number | _Array | None = None, ratio_e: _Number | _Array | None = None) -> Any: ...

@overload
def Uf_plastic(material: str, chambers: _Number | None = None) -> float:
    """Default U-value of a vertical PVC or PUR frame.

    PVC may be reinforced or not; count only chambers in series with walls at least 5 mm apart. PUR has a metal core under at least 5 mm of PUR. An unknown plastic counts as PUR.

    Clause: DRT §D.3, table D.3

    Result in W/(m²·K).

    Arguments:
        material: Plastic of the frame. ["PVC", "PUR", "unknown"]
        chambers: Number of chambers of a PVC frame; 2 if unknown. [1 ≤ … ≤ 12] Optional.
    """
@overload
def Uf_plastic(material: str | _Array, chambers: _Number | _Array | None = None) -> Any: ...

@overload
def Uf_roof(U_f: _Number, slope: _Number | None = 0) -> float:
    """U-value of a roof window's frame, from its value in annex D.

    Apply it to values of annex D only, not to a measured or calculated U_f. From a slope of 60° on, the frame counts as vertical.

    Clause: DRT §9.2.2, Eq. 25

    Result in W/(m²·K).

    Arguments:
        U_f: U-value of the vertical frame, from annex D. [0.3 ≤ … ≤ 20 W/(m²·K)]
        slope: Slope of the roof. [0 ≤ … ≤ 90 °] Default: 0.
    """
@overload
def Uf_roof(U_f: _Number | _Array, slope: _Number | _Array | None = 0) -> Any: ...

@overload
def Ag_size(width: _Number, height: _Number, frame_width: _Number) -> float:
    """Visible glass area of a rectangular window with one pane.

    Clause: DRT §8.1.1

    Result in m².

    Arguments:
        width: Outer width of the window. [0.15 ≤ … ≤ 20 m]
        height: Outer height of the window. [0.15 ≤ … ≤ 20 m]
        frame_width: Projected width of frame and sash together, on the side where it is larger. [0 ≤ … ≤ 0.5 m]
    """
@overload
def Ag_size(width: _Number | _Array, height: _Number | _Array, frame_width: _Number | _Array) -> Any: ...

@overload
def Af_size(width: _Number, height: _Number, frame_width: _Number) -> float:
    """Projected frame area of a rectangular window with one pane.

    Clause: DRT §8.1.1, §8.1.4

    Result in m².

    Arguments:
        width: Outer width of the window. [0.15 ≤ … ≤ 20 m]
        height: Outer height of the window. [0.15 ≤ … ≤ 20 m]
        frame_width: Projected width of frame and sash together, on the side where it is larger. [0 ≤ … ≤ 0.5 m]
    """
@overload
def Af_size(width: _Number | _Array, height: _Number | _Array, frame_width: _Number | _Array) -> Any: ...

@overload
def lg_size(width: _Number, height: _Number, frame_width: _Number) -> float:
    """Visible glass perimeter of a rectangular window with one pane.

    Clause: DRT §8.1.2

    Result in m.

    Arguments:
        width: Outer width of the window. [0.15 ≤ … ≤ 20 m]
        height: Outer height of the window. [0.15 ≤ … ≤ 20 m]
        frame_width: Projected width of frame and sash together, on the side where it is larger. [0 ≤ … ≤ 0.5 m]
    """
@overload
def lg_size(width: _Number | _Array, height: _Number | _Array, frame_width: _Number | _Array) -> Any: ...

@overload
def Af_projected(A_f_i: _Number, A_f_e: _Number) -> float:
    """Frame area: the larger of its inside and outside projections.

    Clause: DRT §8.1.3

    Result in m².

    Arguments:
        A_f_i: Projected area of frame and sash, seen from inside. [0 < … ≤ 5000 m²]
        A_f_e: Projected area of frame and sash, seen from outside. [0 < … ≤ 5000 m²]
    """
@overload
def Af_projected(A_f_i: _Number | _Array, A_f_e: _Number | _Array) -> Any: ...

@overload
def frame_ratio(A_f: _Number, faces: _Number | _Table) -> float:
    """Projected over developed area of one side of a frame, for Uf_metal.

    Clause: DRT §8.1.3

    Arguments:
        A_f: Projected area of frame and sash on that side. [0 < … ≤ 5000 m²]
        faces: Areas of all the faces that touch the air on that side, or their sum. [0 < … ≤ 5000 m²]
    """
@overload
def frame_ratio(A_f: _Number | _Array, faces: _Number | _Table) -> Any: ...

@overload
def heat_flow_area(U: _Number, A: _Number, dT: _Number) -> float:
    """Heat flow through an area.

    Clause: NBN B 62-002

    Result in W.

    Arguments:
        U: U-value of the element. [0 < … ≤ 15 W/(m²·K)]
        A: Area of the element. [0 < … ≤ 1000000 m²]
        dT: Temperature difference between inside and outside. [-100 ≤ … ≤ 100 K]
    """
@overload
def heat_flow_area(U: _Number | _Array, A: _Number | _Array, dT: _Number | _Array) -> Any: ...

@overload
def heat_flow_edge(psi: _Number, l: _Number, dT: _Number) -> float:
    """Extra heat flow along an edge or a linear thermal bridge.

    Clause: NBN B 62-002

    Result in W.

    Arguments:
        psi: Linear transmittance of the edge. [-2 ≤ … ≤ 3 W/(m·K)]
        l: Length of the edge. [0 < … ≤ 100000 m]
        dT: Temperature difference between inside and outside. [-100 ≤ … ≤ 100 K]
    """
@overload
def heat_flow_edge(psi: _Number | _Array, l: _Number | _Array, dT: _Number | _Array) -> Any: ...

def Uw_parts(parts: _Table) -> float:
    """U-value of a window or door, from a table of its areas and edges.

    Give each glazing, frame, panel or grille a row with A and U, and each edge l and psi, in the same row or its own. count multiplies the whole row.

    Clause: DRT §8.3, Eq. 19

    Result in W/(m²·K).

    Arguments:
        parts: Table of the components, with its header. [columns: name, A, U, l, psi, count, checked]
    """

@overload
def Uf_from_L2D(L_2D: _Number, U_p: _Number, b_p: _Number, b_f: _Number) -> float:
    """U-value of a frame, from the conductance of its section with an insulating panel.

    Clause: DRT §9.2.1; ISO 10077-2 Eq. C.1

    Result in W/(m²·K).

    Arguments:
        L_2D: Heat flow through the section, for each metre and kelvin. [0 < … ≤ 5 W/(m·K)]
        U_p: Centre U-value of the panel that replaces the glazing. [0 ≤ … ≤ 8 W/(m²·K)]
        b_p: Visible width of the panel. [0 ≤ … ≤ 2 m]
        b_f: Projected width of the frame. [0.005 ≤ … ≤ 1 m]
    """
@overload
def Uf_from_L2D(L_2D: _Number | _Array, U_p: _Number | _Array, b_p: _Number | _Array, b_f: _Number | _Array) -> Any: ...

@overload
def psi_g_from_L2D(L_2D: _Number, U_f: _Number, b_f: _Number, U_g: _Number, b_g: _Number) -> float:
    """Ψ of a glazing edge, from the conductance of the frame's section with its glazing.

    Clause: DRT §9.5; ISO 10077-2 Eq. C.2

    Result in W/(m·K).

    Arguments:
        L_2D: Heat flow through the section, for each metre and kelvin. [0 < … ≤ 5 W/(m·K)]
        U_f: U-value of the frame. [0 < … ≤ 20 W/(m²·K)]
        b_f: Projected width of the frame. [0.005 ≤ … ≤ 1 m]
        U_g: Centre U-value of the glazing. [0 < … ≤ 20 W/(m²·K)]
        b_g: Visible width of the glazing. [0.005 ≤ … ≤ 2 m]
    """
@overload
def psi_g_from_L2D(L_2D: _Number | _Array, U_f: _Number | _Array, b_f: _Number | _Array, U_g: _Number | _Array, b_g: _Number | _Array) -> Any: ...

@overload
def shutter_class(b_1_mm: _Number, b_2_mm: _Number, b_3_mm: _Number, airtight: bool | int | str) -> int:
    """Air permeability class of a closed shutter, from 1 (very high) to 5 (very low).

    Class 5 may also be taken where a test to EN 12835 shows at most 10 m³/(h·m²) at 10 Pa.

    Clause: DRT §8.4.5.2, table 3

    Arguments:
        b_1_mm: Mean slit at the bottom. [0 ≤ … ≤ 500 mm]
        b_2_mm: Mean slit at the top. [0 ≤ … ≤ 500 mm]
        b_3_mm: Mean slit at the side, counted once. [0 ≤ … ≤ 500 mm]
        airtight: TRUE if the shutter itself is airtight. [TRUE or FALSE]
    """
@overload
def shutter_class(b_1_mm: _Number | _Array, b_2_mm: _Number | _Array, b_3_mm: _Number | _Array, airtight: bool | int | str | _Array) -> Any: ...

@overload
def dR_shutter(shutter_class: str | float, R_sh: _Number | None = 0) -> float:
    """Extra resistance of a closed shutter and the air behind it.

    Table 3 holds for R_sh below 0.3; a better shutter counts as 0.3.

    Clause: DRT §8.4.5.2, table 3

    Result in m²·K/W.

    Arguments:
        shutter_class: Air permeability class of the shutter. ["1", "2", "3", "4", "5"]
        R_sh: Resistance of the shutter itself; 0 if unknown. [0 ≤ … ≤ 5 m²·K/W] Default: 0.
    """
@overload
def dR_shutter(shutter_class: str | float | _Array, R_sh: _Number | _Array | None = 0) -> Any: ...

@overload
def Uws(U_w: _Number, dR: _Number) -> float:
    """U-value of a window while its shutter is closed.

    The K-level takes Uw_shutter; the check against U_max takes the bare window.

    Clause: DRT §8.4.5.1, Eq. 22

    Result in W/(m²·K).

    Arguments:
        U_w: U-value of the bare window. [0.3 ≤ … ≤ 12 W/(m²·K)]
        dR: Extra resistance of the closed shutter, from dR_shutter. [0 ≤ … ≤ 0.8 m²·K/W]
    """
@overload
def Uws(U_w: _Number | _Array, dR: _Number | _Array) -> Any: ...

@overload
def Uw_shutter(U_w: _Number, dR: _Number, from_inside: bool | int | str) -> float:
    """U-value of a window with a shutter, weighted over the day, for the K-level.

    A shutter that can be worked from inside counts as closed 8 hours a day; any other earns nothing. This rule could not be checked against annex PER. The check against U_max takes the bare window.

    Clause: DRT §8.4.5.1, Eq. 22; annex PER §7.7.2

    Result in W/(m²·K).

    Arguments:
        U_w: U-value of the bare window. [0.3 ≤ … ≤ 12 W/(m²·K)]
        dR: Extra resistance of the closed shutter, from dR_shutter. [0 ≤ … ≤ 0.8 m²·K/W]
        from_inside: TRUE if the shutter can be worked from inside. [TRUE or FALSE]
    """
@overload
def Uw_shutter(U_w: _Number | _Array, dR: _Number | _Array, from_inside: bool | int | str | _Array) -> Any: ...

@overload
def Uw_simplified(U_g: _Number, U_f: _Number, psi_g: _Number, A_wd: _Number | None = None, A_p: _Number | None = 0, U_p: _Number | None = None, A_r: _Number | None = 0, U_r: _Number | None = 6, checked: bool | int | str | None = False) -> float:
    """Mean U-value of a set of like windows, whatever their sizes.

    The glass counts for 70 %, or for 80 % where it insulates less than the frame. A building that uses this method for one set of windows must use it for all (§8.5, note 1).

    Clause: DRT §8.5, Eq. 92, Eq. 94; NBN B 62-002

    Result in W/(m²·K).

    Arguments:
        U_g: Centre U-value of the glazing. [0.2 ≤ … ≤ 8 W/(m²·K)]
        U_f: U-value of the frame. [0.3 ≤ … ≤ 20 W/(m²·K)]
        psi_g: Linear transmittance of the glazing edge. [0 ≤ … ≤ 0.4 W/(m·K)]
        A_wd: Total area of the window openings; required with panels or grilles. [0 < … ≤ 50000 m²] Optional.
        A_p: Total area of the opaque panels. [0 ≤ … ≤ 50000 m²] Default: 0.
        U_p: U-value of the panels; required with A_p. [0.05 ≤ … ≤ 10 W/(m²·K)] Optional.
        A_r: Total area of the ventilation grilles. [0 ≤ … ≤ 50000 m²] Default: 0.
        U_r: U-value of the closed grilles. [0.3 ≤ … ≤ 15 W/(m²·K)] Default: 6.
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def Uw_simplified(U_g: _Number | _Array, U_f: _Number | _Array, psi_g: _Number | _Array, A_wd: _Number | _Array | None = None, A_p: _Number | _Array | None = 0, U_p: _Number | _Array | None = None, A_r: _Number | _Array | None = 0, U_r: _Number | _Array | None = 6, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def Ag_simplified(U_g: _Number, U_f: _Number, psi_g: _Number, A_wd: _Number, A_p: _Number | None = 0, U_p: _Number | None = None, A_r: _Number | None = 0, U_r: _Number | None = 6, checked: bool | int | str | None = False) -> float:
    """Conventional glass area of a set of windows, to go with Uw_simplified.

    It takes the arguments of Uw_simplified, so that a formula can be copied; psi_g, U_p and U_r do not change the area.

    Clause: DRT §8.5, Eq. 93, Eq. 95

    Result in m².

    Arguments:
        U_g: Centre U-value of the glazing. [0.2 ≤ … ≤ 8 W/(m²·K)]
        U_f: U-value of the frame. [0.3 ≤ … ≤ 20 W/(m²·K)]
        psi_g: Linear transmittance of the glazing edge. [0 ≤ … ≤ 0.4 W/(m·K)]
        A_wd: Total area of the window openings. [0 < … ≤ 50000 m²]
        A_p: Total area of the opaque panels. [0 ≤ … ≤ 50000 m²] Default: 0.
        U_p: U-value of the panels. [0.05 ≤ … ≤ 10 W/(m²·K)] Optional.
        A_r: Total area of the ventilation grilles. [0 ≤ … ≤ 50000 m²] Default: 0.
        U_r: U-value of the closed grilles. [0.3 ≤ … ≤ 15 W/(m²·K)] Default: 6.
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def Ag_simplified(U_g: _Number | _Array, U_f: _Number | _Array, psi_g: _Number | _Array, A_wd: _Number | _Array, A_p: _Number | _Array | None = 0, U_p: _Number | _Array | None = None, A_r: _Number | _Array | None = 0, U_r: _Number | _Array | None = 6, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def Uw_dutch(U_g: _Number, U_f: _Number, psi_g: _Number, frame_share: _Number | None = None, checked: bool | int | str | None = False) -> float:
    """U-value of a window by the Dutch 70/30 rule, or with its own frame share.

    Without a frame share, the worse of 30 % and 20 % is taken. The rule counts 2.5 m of glazing edge for each m², where the DRT counts 3: for a Belgian calculation use Uw_simplified.

    Clause: NEN 1068; knowledge sheet A 7210 §1

    Result in W/(m²·K).

    Arguments:
        U_g: Centre U-value of the glazing. [0.2 ≤ … ≤ 8 W/(m²·K)]
        U_f: U-value of the frame. [0.3 ≤ … ≤ 20 W/(m²·K)]
        psi_g: Linear transmittance of the glazing edge. [0 ≤ … ≤ 0.4 W/(m·K)]
        frame_share: Share of the frame in the window's area. [0 < … ≤ 0.8] Optional.
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def Uw_dutch(U_g: _Number | _Array, U_f: _Number | _Array, psi_g: _Number | _Array, frame_share: _Number | _Array | None = None, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def Uw(A_g: _Number, U_g: _Number, A_f: _Number, U_f: _Number, l_g: _Number, psi_g: _Number, A_p: _Number | None = 0, U_p: _Number | None = None, l_p: _Number | None = 0, psi_p: _Number | None = None, A_r: _Number | None = 0, U_r: _Number | None = 6, checked: bool | int | str | None = False) -> float:
    """U-value of a window or door, from the areas and edges of its components.

    For single glazing, give 0 for psi_g. For a door without glass, give 0 for A_g, U_g, l_g and psi_g. For several kinds of glazing, frame or panel in one window, use Uw_parts.

    Clause: DRT §8.3, §9.4, Eq. 19; ISO 10077-1

    Result in W/(m²·K).

    Arguments:
        A_g: Visible area of the glazing. [0 ≤ … ≤ 1000 m²]
        U_g: Centre U-value of the glazing. [0 ≤ … ≤ 8 W/(m²·K)]
        A_f: Projected area of frame and sash. [0 ≤ … ≤ 1000 m²]
        U_f: U-value of the frame. [0 ≤ … ≤ 20 W/(m²·K)]
        l_g: Visible perimeter of all the panes. [0 ≤ … ≤ 1000 m]
        psi_g: Linear transmittance of the glazing edge. [0 ≤ … ≤ 0.4 W/(m·K)]
        A_p: Visible area of opaque panels. [0 ≤ … ≤ 1000 m²] Default: 0.
        U_p: U-value of the panels; required with A_p. [0.05 ≤ … ≤ 10 W/(m²·K)] Optional.
        l_p: Visible perimeter of the panels. [0 ≤ … ≤ 1000 m] Default: 0.
        psi_p: Linear transmittance of the panel edge; required with l_p. [0 ≤ … ≤ 0.4 W/(m·K)] Optional.
        A_r: Area of ventilation grilles. [0 ≤ … ≤ 1000 m²] Default: 0.
        U_r: U-value of the closed grilles. [0.3 ≤ … ≤ 15 W/(m²·K)] Default: 6.
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def Uw(A_g: _Number | _Array, U_g: _Number | _Array, A_f: _Number | _Array, U_f: _Number | _Array, l_g: _Number | _Array, psi_g: _Number | _Array, A_p: _Number | _Array | None = 0, U_p: _Number | _Array | None = None, l_p: _Number | _Array | None = 0, psi_p: _Number | _Array | None = None, A_r: _Number | _Array | None = 0, U_r: _Number | _Array | None = 6, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def Uw_size(width: _Number, height: _Number, frame_width: _Number, U_g: _Number, U_f: _Number, psi_g: _Number, checked: bool | int | str | None = False) -> float:
    """U-value of a rectangular window with one pane, from its size.

    Products are compared at 1.23 × 1.48 m, but the DRT asks for the real size.

    Clause: DRT §8.1, §8.3, Eq. 19

    Result in W/(m²·K).

    Arguments:
        width: Outer width of the window. [0.15 ≤ … ≤ 20 m]
        height: Outer height of the window. [0.15 ≤ … ≤ 20 m]
        frame_width: Projected width of frame and sash together, on the side where it is larger. [0 ≤ … ≤ 0.5 m]
        U_g: Centre U-value of the glazing. [0.2 ≤ … ≤ 8 W/(m²·K)]
        U_f: U-value of the frame. [0.3 ≤ … ≤ 20 W/(m²·K)]
        psi_g: Linear transmittance of the glazing edge. [0 ≤ … ≤ 0.4 W/(m·K)]
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def Uw_size(width: _Number | _Array, height: _Number | _Array, frame_width: _Number | _Array, U_g: _Number | _Array, U_f: _Number | _Array, psi_g: _Number | _Array, checked: bool | int | str | _Array | None = False) -> Any: ...

def Ur_default() -> float:
    """Default U-value of a ventilation grille.

    Clause: DRT §9.4

    Result in W/(m²·K).
    """

@overload
def U_glass_blocks(U_block: _Number | None = None, U_joint: _Number | None = None, f_joint: _Number | None = None) -> float:
    """U-value of a wall of glass blocks: the default, or from the blocks and their joints.

    For a wall in a frame, enter the result as U_g in Uw.

    Clause: DRT §11.1

    Result in W/(m²·K).

    Arguments:
        U_block: Tested or calculated U-value of the blocks; blank for the default. [0.2 ≤ … ≤ 8 W/(m²·K)] Optional.
        U_joint: U-value through a joint. [0.2 ≤ … ≤ 8 W/(m²·K)] Optional.
        f_joint: Share of the joints in the area; 0 if U_block includes them. [0 ≤ … ≤ 0.5] Optional.
    """
@overload
def U_glass_blocks(U_block: _Number | _Array | None = None, U_joint: _Number | _Array | None = None, f_joint: _Number | _Array | None = None) -> Any: ...

@overload
def U_rooflight(U_rc: _Number, A_rc: _Number, A_p: _Number) -> float:
    """U-value of a rooflight for each m² of roof, from its values to EN 1873.

    Give U_rc and A_rc for a rooflight with an upstand, U_r and A_r for one without. The result is also the value to check against U_max.

    Clause: DRT §11.2, Eq. 98

    Result in W/(m²·K).

    Arguments:
        U_rc: U-value to EN 1873, which refers to the whole outer surface. [0.1 ≤ … ≤ 10 W/(m²·K)]
        A_rc: That outer surface, to EN 1873. [0 < … ≤ 5000 m²]
        A_p: Projected area of the rooflight. [0 < … ≤ 5000 m²]
    """
@overload
def U_rooflight(U_rc: _Number | _Array, A_rc: _Number | _Array, A_p: _Number | _Array) -> Any: ...

@overload
def Ug_default(glazing: str | float) -> float:
    """Default U-value of single, double or triple glazing.

    Clause: DRT §9.1

    Result in W/(m²·K).

    Arguments:
        glazing: Kind of glazing. ["single", "double", "triple"]
    """
@overload
def Ug_default(glazing: str | float | _Array) -> Any: ...

@overload
def Ug_table(build_up: str | float, gas: str | None = 'air', emissivity: _Number | None = 0.89) -> float:
    """Tabulated U-value of vertical double or triple glazing with 4 mm panes.

    The table assumes at least 90 % of gas and one coated face in each gap. An emissivity between two rows takes the higher one. For any other build-up, use Ug_EN673.

    Clause: DRT §9.1; ISO 10077-1 table C.2

    Result in W/(m²·K).

    Arguments:
        build_up: Panes and gaps in turn. [mm: "4-16-4", "44.2/15/4"]
        gas: Gas in the gaps. ["air", "argon", "krypton", "SF6", "xenon"] Default: "air".
        emissivity: Normal emissivity of the coating; 0.89 is uncoated. [0.005 ≤ … ≤ 1] Default: 0.89.
    """
@overload
def Ug_table(build_up: str | float | _Array, gas: str | _Array | None = 'air', emissivity: _Number | _Array | None = 0.89) -> Any: ...

@overload
def Ug_EN673(build_up: str | float, gas: str | float | None = 'air', emissivity: str | float | None = 0.89, fill: str | float | None = 0.9, emissivity_room: _Number | None = 0.89, tilt: _Number | None = 90) -> float:
    """Calculated centre U-value of any glazing.

    Each gap has one coated face at most. One gas, emissivity or fill holds for every gap; a text such as "0.03/0.89" gives one for each, in the order of the build-up. The result is not rounded; makers declare one decimal, for vertical glazing. The surface coefficients are those of vertical glazing at every tilt.

    Clause: DRT §9.1, §8.4.3; EN 673

    Result in W/(m²·K).

    Arguments:
        build_up: Panes and gaps in turn. [mm: "4-16-4", "44.2/15/4"]
        gas: Gas in the gaps, or in each: "krypton/air". ["air", "argon", "krypton", "SF6", "xenon"] Default: "air".
        emissivity: Normal emissivity of the coating in the gaps, or in each: "0.03/0.89". [0.005 ≤ … ≤ 1] Default: 0.89.
        fill: Share of the gas; the rest is air. [0 < … ≤ 1] Default: 0.9.
        emissivity_room: Normal emissivity of the face towards the room. [0.005 ≤ … ≤ 1] Default: 0.89.
        tilt: Angle from the horizontal: 0 is a flat roof, 90 a wall, 180 a floor. [0 ≤ … ≤ 180 °] Default: 90.
    """
@overload
def Ug_EN673(build_up: str | float | _Array, gas: str | float | _Array | None = 'air', emissivity: str | float | _Array | None = 0.89, fill: str | float | _Array | None = 0.9, emissivity_room: _Number | _Array | None = 0.89, tilt: _Number | _Array | None = 90) -> Any: ...

def Ucw(parts: _Table) -> float:
    """U-value of a curtain wall module, from a table of its areas and edges.

    Give each glazing, panel, frame, mullion and transom a row with A and U, and each edge l and psi. From a numerical calculation, a joint is either an area with U_TJ, or an edge with psi_TJ between infills measured to its axis. Count each panel edge once.

    Clause: DRT §10.3.3, §10.4.2, Eq. 28-30

    Result in W/(m²·K).

    Arguments:
        parts: Table of the components, with its header. [columns: name, A, U, l, psi, count, checked]
    """

@overload
def Ucw_total(areas: _Number | _Table, U_values: _Number | _Table, checked: bool | int | str | None = False) -> float:
    """U-value of a curtain wall made of several kinds of module.

    Clause: DRT §10.5, Eq. 32

    Result in W/(m²·K).

    Arguments:
        areas: Total area of each kind of module. [0 ≤ … ≤ 50000 m²]
        U_values: U-value of each kind of module. [0.05 ≤ … ≤ 12 W/(m²·K)]
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def Ucw_total(areas: _Number | _Table, U_values: _Number | _Table, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def U_TJ(Phi_tot: _Number, dT: _Number, A_TJ: _Number, A_g: _Number, U_g: _Number, A_p: _Number | None = 0, U_p: _Number | None = None) -> float:
    """U-value of a curtain wall joint with its edge effects, from the total heat flow.

    Clause: DRT §10.3.2.2, Eq. 26

    Result in W/(m²·K).

    Arguments:
        Phi_tot: Measured or calculated heat flow through the whole model. [0 < … ≤ 1000000 W]
        dT: Temperature difference between inside and outside. [0 < … ≤ 100 K]
        A_TJ: Largest projected area of the joint. [0 < … ≤ 5000 m²]
        A_g: Visible area of the glazing. [0 ≤ … ≤ 1000 m²]
        U_g: Centre U-value of the glazing. [0 ≤ … ≤ 8 W/(m²·K)]
        A_p: Visible area of opaque panels. [0 ≤ … ≤ 1000 m²] Default: 0.
        U_p: U-value of the panels; required with A_p. [0.05 ≤ … ≤ 10 W/(m²·K)] Optional.
    """
@overload
def U_TJ(Phi_tot: _Number | _Array, dT: _Number | _Array, A_TJ: _Number | _Array, A_g: _Number | _Array, U_g: _Number | _Array, A_p: _Number | _Array | None = 0, U_p: _Number | _Array | None = None) -> Any: ...

@overload
def psi_TJ(Phi_tot: _Number, dT: _Number, l_TJ: _Number, A_g: _Number, U_g: _Number, A_p: _Number | None = 0, U_p: _Number | None = None) -> float:
    """Ψ of a curtain wall joint taken as a line, from the total heat flow.

    The joint has no area of its own: glazing and panel are measured to its axis.

    Clause: DRT §10.3.2.3, Eq. 27

    Result in W/(m·K).

    Arguments:
        Phi_tot: Measured or calculated heat flow through the whole model. [0 < … ≤ 1000000 W]
        dT: Temperature difference between inside and outside. [0 < … ≤ 100 K]
        l_TJ: Length of the joint. [0 < … ≤ 200 m]
        A_g: Area of the glazing, up to the axis of the joint. [0 ≤ … ≤ 1000 m²]
        U_g: Centre U-value of the glazing. [0 ≤ … ≤ 8 W/(m²·K)]
        A_p: Area of the panel, up to the axis of the joint. [0 ≤ … ≤ 1000 m²] Default: 0.
        U_p: U-value of the panels; required with A_p. [0.05 ≤ … ≤ 10 W/(m²·K)] Optional.
    """
@overload
def psi_TJ(Phi_tot: _Number | _Array, dT: _Number | _Array, l_TJ: _Number | _Array, A_g: _Number | _Array, U_g: _Number | _Array, A_p: _Number | _Array | None = 0, U_p: _Number | _Array | None = None) -> Any: ...

@overload
def U_mullion(U_0: _Number, diameter_mm: _Number, spacing_mm: _Number) -> float:
    """U-value of a mullion or transom with its stainless steel screws.

    The default holds for screws of at most 6 mm, 200 to 300 mm apart.

    Clause: DRT §10.4.4, Eq. 31, table 5

    Result in W/(m²·K).

    Arguments:
        U_0: U-value calculated without the screws. [0.3 ≤ … ≤ 20 W/(m²·K)]
        diameter_mm: Diameter of the screws. [1 ≤ … ≤ 50 mm]
        spacing_mm: Distance between the screws. [10 ≤ … ≤ 5000 mm]
    """
@overload
def U_mullion(U_0: _Number | _Array, diameter_mm: _Number | _Array, spacing_mm: _Number | _Array) -> Any: ...

@overload
def psi_mg(mullion: str, coated: bool | int | str, spacer: str | None = 'normal', d_i_mm: _Number | None = None) -> float:
    """Default Ψ between a mullion or transom and multiple glazing.

    Clause: DRT §10.4.5, §E.3, table E.3

    Result in W/(m·K).

    Arguments:
        mullion: Kind of mullion or transom. ["aluminium-wood", "metal with break"]
        coated: TRUE if the glazing has a low-emissivity coating. [TRUE or FALSE]
        spacer: Kind of spacer; spacer_type tells which. ["normal", "improved"] Default: "normal".
        d_i_mm: Inside depth of a metal mullion; 200 if unknown. [20 ≤ … ≤ 1000 mm] Optional.
    """
@overload
def psi_mg(mullion: str | _Array, coated: bool | int | str | _Array, spacer: str | _Array | None = 'normal', d_i_mm: _Number | _Array | None = None) -> Any: ...

@overload
def psi_mf(junction: str) -> float:
    """Default Ψ between an aluminium or steel mullion or transom and a window frame.

    Clause: DRT §10.4.5, §E.5.1, table E.5

    Result in W/(m·K).

    Arguments:
        junction: Type of junction, of figures 40 to 42. ["A", "B", "C", "D"]
    """
@overload
def psi_mf(junction: str | _Array) -> Any: ...

@overload
def psi_mf_wood(U_m: _Number, U_t: _Number | None = None) -> float:
    """Default Ψ between a wood or aluminium-wood mullion or transom and a window frame.

    Each member goes by its own U-value. Give U_t as well where one Ψ must serve for both.

    Clause: DRT §10.4.5, §E.5.2, table E.6

    Result in W/(m·K).

    Arguments:
        U_m: U-value of the mullion or transom. [0.3 ≤ … ≤ 20 W/(m²·K)]
        U_t: U-value of the other member. [0.3 ≤ … ≤ 20 W/(m²·K)] Optional.
    """
@overload
def psi_mf_wood(U_m: _Number | _Array, U_t: _Number | _Array | None = None) -> Any: ...

@overload
def Ucw_module(A_g: _Number, U_g: _Number, A_m: _Number, U_m: _Number, l_mg: _Number | None = 0, psi_mg: _Number | None = None, A_p: _Number | None = 0, U_p: _Number | None = None, l_p: _Number | None = 0, psi_p: _Number | None = None, A_f: _Number | None = 0, U_f: _Number | None = None, l_g: _Number | None = 0, psi_g: _Number | None = None, l_mf: _Number | None = 0, psi_mf: _Number | None = None, checked: bool | int | str | None = False) -> float:
    """U-value of a curtain wall module with one kind of glazing, panel, frame and mullion.

    For several kinds of each, use Ucw.

    Clause: DRT §10.4.2, Eq. 30

    Result in W/(m²·K).

    Arguments:
        A_g: Visible area of the glazing. [0 ≤ … ≤ 1000 m²]
        U_g: Centre U-value of the glazing. [0 ≤ … ≤ 8 W/(m²·K)]
        A_m: Projected area of the mullions and transoms. [0 < … ≤ 5000 m²]
        U_m: U-value of the mullions and transoms, with their screws. [0.3 ≤ … ≤ 20 W/(m²·K)]
        l_mg: Perimeter of the glazing that is set in mullions and transoms. [0 ≤ … ≤ 1000 m] Default: 0.
        psi_mg: Linear transmittance of that glazing edge. [0 ≤ … ≤ 0.4 W/(m·K)] Optional.
        A_p: Visible area of opaque panels. [0 ≤ … ≤ 1000 m²] Default: 0.
        U_p: U-value of the panels; required with A_p. [0.05 ≤ … ≤ 10 W/(m²·K)] Optional.
        l_p: Visible perimeter of the panels. [0 ≤ … ≤ 1000 m] Default: 0.
        psi_p: Linear transmittance of the panel edge; required with l_p. [0 ≤ … ≤ 0.4 W/(m·K)] Optional.
        A_f: Projected area of frame and sash. [0 ≤ … ≤ 1000 m²] Default: 0.
        U_f: U-value of the frame. [0.3 ≤ … ≤ 20 W/(m²·K)] Optional.
        l_g: Perimeter of the glazing that is set in frames. [0 ≤ … ≤ 1000 m] Default: 0.
        psi_g: Linear transmittance of the glazing edge. [0 ≤ … ≤ 0.4 W/(m·K)] Optional.
        l_mf: Length of the joints between frames and mullions or transoms. [0 ≤ … ≤ 1000 m] Default: 0.
        psi_mf: Linear transmittance of those joints. [0 ≤ … ≤ 0.4 W/(m·K)] Optional.
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def Ucw_module(A_g: _Number | _Array, U_g: _Number | _Array, A_m: _Number | _Array, U_m: _Number | _Array, l_mg: _Number | _Array | None = 0, psi_mg: _Number | _Array | None = None, A_p: _Number | _Array | None = 0, U_p: _Number | _Array | None = None, l_p: _Number | _Array | None = 0, psi_p: _Number | _Array | None = None, A_f: _Number | _Array | None = 0, U_f: _Number | _Array | None = None, l_g: _Number | _Array | None = 0, psi_g: _Number | _Array | None = None, l_mf: _Number | _Array | None = 0, psi_mf: _Number | _Array | None = None, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def U_basement_floor(A: _Number, P: _Number, w: _Number, R_f: _Number, z: _Number, checked: bool | int | str | None = False) -> float:
    """U of the floor of a heated basement.

    The result holds the effect of the ground: use it with b = 1.

    Clause: DRT §F.2.4, Eq. 57, 76, 77; ISO 13370

    Result in W/(m²·K).

    Arguments:
        A: Area of the floor. [0 < … ≤ 1000000 m²]
        P: Exposed perimeter of the floor. [0 ≤ … ≤ 10000 m]
        w: Thickness of the wall at ground level. [0 < … ≤ 3 m]
        R_f: Resistance of the cellar's own floor. [0 ≤ … ≤ 40 m²·K/W]
        z: Mean depth of the wall in the ground. [0 ≤ … ≤ 30 m]
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def U_basement_floor(A: _Number | _Array, P: _Number | _Array, w: _Number | _Array, R_f: _Number | _Array, z: _Number | _Array, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def U_basement_wall(w: _Number, R_f: _Number, R_w: _Number, z: _Number) -> float:
    """U of the buried part of the wall of a heated basement.

    It applies to the area z × P, with b = 1. The part above the ground is an ordinary wall.

    Clause: DRT §F.2.4, Eq. 76, 78, 79; ISO 13370

    Result in W/(m²·K).

    Arguments:
        w: Thickness of the wall at ground level. [0 < … ≤ 3 m]
        R_f: Resistance of the cellar's own floor. [0 ≤ … ≤ 40 m²·K/W]
        R_w: Resistance of the wall, from surface to surface. [0 ≤ … ≤ 40 m²·K/W]
        z: Mean depth of the wall in the ground. [0 ≤ … ≤ 30 m]
    """
@overload
def U_basement_wall(w: _Number | _Array, R_f: _Number | _Array, R_w: _Number | _Array, z: _Number | _Array) -> Any: ...

@overload
def U_basement_wall_simplified(w: _Number, R_w: _Number, z: _Number) -> float:
    """U of a buried wall, by the simplified method.

    Clause: DRT §15.2.3, Eq. 76, 78, 79

    Result in W/(m²·K).

    Arguments:
        w: Thickness of the wall at ground level. [0 < … ≤ 3 m]
        R_w: Resistance of the wall, from surface to surface. [0 ≤ … ≤ 40 m²·K/W]
        z: Mean depth of the wall in the ground. [0 ≤ … ≤ 30 m]
    """
@overload
def U_basement_wall_simplified(w: _Number | _Array, R_w: _Number | _Array, z: _Number | _Array) -> Any: ...

@overload
def H_basement(A: _Number, P: _Number, w: _Number, R_f: _Number, R_w: _Number, z: _Number, checked: bool | int | str | None = False) -> float:
    """Heat transfer through the floor and the buried walls of a heated basement.

    Clause: DRT §F.2.4, Eq. 57, 76-79; ISO 13370

    Result in W/K.

    Arguments:
        A: Area of the floor. [0 < … ≤ 1000000 m²]
        P: Exposed perimeter of the floor. [0 ≤ … ≤ 10000 m]
        w: Thickness of the wall at ground level. [0 < … ≤ 3 m]
        R_f: Resistance of the cellar's own floor. [0 ≤ … ≤ 40 m²·K/W]
        R_w: Resistance of the wall, from surface to surface. [0 ≤ … ≤ 40 m²·K/W]
        z: Mean depth of the wall in the ground. [0 ≤ … ≤ 30 m]
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def H_basement(A: _Number | _Array, P: _Number | _Array, w: _Number | _Array, R_f: _Number | _Array, R_w: _Number | _Array, z: _Number | _Array, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def U_over_cellar(A: _Number, P: _Number, w: _Number, R_p: _Number, R_w: _Number, h: _Number, z: _Number, V: _Number, R_f: _Number | None = 0.0, checked: bool | int | str | None = False) -> float:
    """U of a floor over an unheated cellar, by the detailed method.

    The result holds the effect of the cellar: use it with b = 1.

    Clause: DRT §F.2.4, Eq. 57, 76-79, 82-84; ISO 13370

    Result in W/(m²·K).

    Arguments:
        A: Area of the floor. [0 < … ≤ 1000000 m²]
        P: Exposed perimeter of the floor. [0 ≤ … ≤ 10000 m]
        w: Thickness of the wall at ground level. [0 < … ≤ 3 m]
        R_p: Resistance of the floor above the cellar, from surface to surface. [0 ≤ … ≤ 40 m²·K/W]
        R_w: Resistance of the wall, from surface to surface. [0 ≤ … ≤ 40 m²·K/W]
        h: Mean height of the floor above the ground outside. [0 ≤ … ≤ 10 m]
        z: Mean depth of the wall in the ground. [0 ≤ … ≤ 30 m]
        V: Volume of the cellar. [0 < … ≤ 100000000 m³]
        R_f: Resistance of the cellar's own floor. [0 ≤ … ≤ 40 m²·K/W] Default: 0.
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def U_over_cellar(A: _Number | _Array, P: _Number | _Array, w: _Number | _Array, R_p: _Number | _Array, R_w: _Number | _Array, h: _Number | _Array, z: _Number | _Array, V: _Number | _Array, R_f: _Number | _Array | None = 0.0, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def U_crawlspace(A: _Number, P: _Number, w: _Number, R_f: _Number, R_w: _Number, h: _Number, z: _Number, vents: _Number, R_g: _Number | None = 0.0, checked: bool | int | str | None = False) -> float:
    """U of a floor over a crawl space, by the detailed method.

    The result holds the effect of the crawl space: use it with b = 1. It jumps at z = 0.5 m, as Eq. 70 does.

    Clause: DRT §F.2.3, Eq. 57, 66-74; ISO 13370

    Result in W/(m²·K).

    Arguments:
        A: Area of the floor. [0 < … ≤ 1000000 m²]
        P: Exposed perimeter of the floor. [0 ≤ … ≤ 10000 m]
        w: Thickness of the wall at ground level. [0 < … ≤ 3 m]
        R_f: Resistance of the floor, from surface to surface. [0 ≤ … ≤ 40 m²·K/W]
        R_w: Resistance of the crawl space's wall. [0 ≤ … ≤ 40 m²·K/W]
        h: Mean height of the floor above the ground outside. [0 ≤ … ≤ 10 m]
        z: Mean depth of the wall in the ground. [0 ≤ … ≤ 30 m]
        vents: Area of the vents per metre of perimeter; 0 if unventilated. [0 ≤ … ≤ 1 m²/m]
        R_g: Resistance of the crawl space's own floor. [0 ≤ … ≤ 40 m²·K/W] Default: 0.
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def U_crawlspace(A: _Number | _Array, P: _Number | _Array, w: _Number | _Array, R_f: _Number | _Array, R_w: _Number | _Array, h: _Number | _Array, z: _Number | _Array, vents: _Number | _Array, R_g: _Number | _Array | None = 0.0, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def U_slab_simplified(R_f: _Number) -> float:
    """U of a floor on the ground, by the simplified method: a·U_eq.

    The result holds the factor a: use it with b = 1.

    Clause: DRT §15.2.1, Eq. 43, 44

    Result in W/(m²·K).

    Arguments:
        R_f: Resistance of the floor, from surface to surface. [0 ≤ … ≤ 40 m²·K/W]
    """
@overload
def U_slab_simplified(R_f: _Number | _Array) -> Any: ...

@overload
def U_eq(R_f: _Number, flow: str | None = 'horizontal') -> float:
    """Equivalent U of a floor, wall or door towards a cellar or crawl space, before b.

    Clause: DRT §15.2.2, Eq. 46

    Result in W/(m²·K).

    Arguments:
        R_f: Resistance of the element, from surface to surface. [0 ≤ … ≤ 40 m²·K/W]
        flow: Direction of the heat flow. ["up", "horizontal", "down"] Default: "horizontal".
    """
@overload
def U_eq(R_f: _Number | _Array, flow: str | _Array | None = 'horizontal') -> Any: ...

@overload
def b_default(space: str) -> float:
    """Default temperature reduction factor of an unheated cellar, crawl space or other space.

    A cellar has at least 70 % of its outer walls against the ground. A crawl space is well ventilated from one air change an hour (table 6).

    Clause: DRT §15.2.2, §16.1, table 7, table 8

    Arguments:
        space: Kind of unheated space. ["cellar without openings", "cellar with openings", "well ventilated crawl space", "unventilated crawl space", "unheated"]
    """
@overload
def b_default(space: str | _Array) -> Any: ...

@overload
def U_cellar_simplified(R_f: _Number, space: str, flow: str | None = 'horizontal') -> float:
    """U of an element towards a cellar or crawl space, by the simplified method: b·U_eq.

    The result holds the factor b: use it with b = 1. For a floor, the flow is "down".

    Clause: DRT §15.2.2, Eq. 45, 46, table 7

    Result in W/(m²·K).

    Arguments:
        R_f: Resistance of the element, from surface to surface. [0 ≤ … ≤ 40 m²·K/W]
        space: Kind of unheated space. ["cellar without openings", "cellar with openings", "well ventilated crawl space", "unventilated crawl space", "unheated"]
        flow: Direction of the heat flow. ["up", "horizontal", "down"] Default: "horizontal".
    """
@overload
def U_cellar_simplified(R_f: _Number | _Array, space: str | _Array, flow: str | _Array | None = 'horizontal') -> Any: ...

@overload
def b_detailed(U: _Number, R_f: _Number) -> float:
    """Temperature reduction factor of a cellar or crawl space, from the floor's detailed U.

    It is for the nodes (column b_nodes). The detailed U already holds it.

    Clause: DRT §16.1, Eq. 46, table 8

    Arguments:
        U: Result of U_crawlspace or U_over_cellar. [0 < … ≤ 15 W/(m²·K)]
        R_f: Resistance of the floor, from surface to surface. [0 ≤ … ≤ 40 m²·K/W]
    """
@overload
def b_detailed(U: _Number | _Array, R_f: _Number | _Array) -> Any: ...

@overload
def B_prime(A: _Number, P: _Number, checked: bool | int | str | None = False) -> float:
    """Characteristic dimension B' of a floor.

    A is one continuous floor of one build-up. P runs along the outdoors and along unheated spaces, not along heated neighbours. Both take outside dimensions.

    Clause: DRT §F.1.2, Eq. 57

    Result in m.

    Arguments:
        A: Area of the floor. [0 < … ≤ 1000000 m²]
        P: Exposed perimeter of the floor. [0 ≤ … ≤ 10000 m]
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def B_prime(A: _Number | _Array, P: _Number | _Array, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def U_slab(A: _Number, P: _Number, w: _Number, R_f: _Number, edge: str | None = None, D: _Number | None = None, d_n: _Number | None = None, lambda_ins: _Number | None = None, edge_2: str | None = None, D_2: _Number | None = None, d_n_2: _Number | None = None, lambda_ins_2: _Number | None = None, checked: bool | int | str | None = False) -> float:
    """U of a floor on the ground, by the detailed method.

    The result holds the effect of the ground: use it with b = 1. Of two edge insulations, only the one that saves more counts.

    Clause: DRT §F.2.2, Eq. 57-64; ISO 13370

    Result in W/(m²·K).

    Arguments:
        A: Area of the floor. [0 < … ≤ 1000000 m²]
        P: Exposed perimeter of the floor. [0 ≤ … ≤ 10000 m]
        w: Thickness of the outer wall; the smallest, if it varies. [0 < … ≤ 3 m]
        R_f: Resistance of the floor, from surface to surface. [0 ≤ … ≤ 40 m²·K/W]
        edge: Direction of the edge insulation. ["none", "horizontal", "vertical"] Optional.
        D: Width or depth of the edge insulation. [0 < … ≤ 10 m] Optional.
        d_n: Thickness of the edge insulation. [0 < … ≤ 1.5 m] Optional.
        lambda_ins: Conductivity of the edge insulation. [0.002 ≤ … ≤ 2 W/(m·K)] Optional.
        edge_2: Direction of a second edge insulation. ["none", "horizontal", "vertical"] Optional.
        D_2: Width or depth of the second edge insulation. [0 < … ≤ 10 m] Optional.
        d_n_2: Thickness of the second edge insulation. [0 < … ≤ 1.5 m] Optional.
        lambda_ins_2: Conductivity of the second edge insulation. [0.002 ≤ … ≤ 2 W/(m·K)] Optional.
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def U_slab(A: _Number | _Array, P: _Number | _Array, w: _Number | _Array, R_f: _Number | _Array, edge: str | _Array | None = None, D: _Number | _Array | None = None, d_n: _Number | _Array | None = None, lambda_ins: _Number | _Array | None = None, edge_2: str | _Array | None = None, D_2: _Number | _Array | None = None, d_n_2: _Number | _Array | None = None, lambda_ins_2: _Number | _Array | None = None, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def psi_edge(w: _Number, R_f: _Number, edge: str, D: _Number, d_n: _Number, lambda_ins: _Number) -> float:
    """Linear transmittance of a slab's edge insulation; it is negative.

    Clause: DRT §F.2.2, Eq. 58, 59, 62-64; ISO 13370

    Result in W/(m·K).

    Arguments:
        w: Thickness of the outer wall; the smallest, if it varies. [0 < … ≤ 3 m]
        R_f: Resistance of the floor, from surface to surface. [0 ≤ … ≤ 40 m²·K/W]
        edge: Direction of the edge insulation. ["none", "horizontal", "vertical"]
        D: Width or depth of the edge insulation. [0 < … ≤ 10 m]
        d_n: Thickness of the edge insulation. [0 < … ≤ 1.5 m]
        lambda_ins: Conductivity of the edge insulation. [0.002 ≤ … ≤ 2 W/(m·K)]
    """
@overload
def psi_edge(w: _Number | _Array, R_f: _Number | _Array, edge: str | _Array, D: _Number | _Array, d_n: _Number | _Array, lambda_ins: _Number | _Array) -> Any: ...

@overload
def U_slab_edge(U_0: _Number, psi: _Number, A: _Number, P: _Number, checked: bool | int | str | None = False) -> float:
    """U of a floor on the ground, from a numerically calculated Ψ of its edge insulation.

    U_0 is U_slab, U_slab_simplified (which already holds the factor a) or a numerical result.

    Clause: DRT §15.3, Eq. 99

    Result in W/(m²·K).

    Arguments:
        U_0: U of the floor without edge insulation. [0 < … ≤ 15 W/(m²·K)]
        psi: Linear transmittance of the edge insulation. [-5 ≤ … ≤ 0 W/(m·K)]
        A: Area of the floor. [0 < … ≤ 1000000 m²]
        P: Exposed perimeter of the floor. [0 ≤ … ≤ 10000 m]
        checked: TRUE once you have checked what looks like a slip. [TRUE or FALSE] Default: FALSE.
    """
@overload
def U_slab_edge(U_0: _Number | _Array, psi: _Number | _Array, A: _Number | _Array, P: _Number | _Array, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def U_slab_interrupted(U_full: _Number, U_0: _Number, p: _Number, N: _Number) -> float:
    """U of a floor on the ground whose edge insulation is interrupted.

    With more than 15 % missing, or more than 15 interruptions, the insulation does not count and the result is U_0.

    Clause: DRT §15.3, Eq. 100

    Result in W/(m²·K).

    Arguments:
        U_full: U of the floor with edge insulation all round. [0 < … ≤ 15 W/(m²·K)]
        U_0: U of the floor without edge insulation. [0 < … ≤ 15 W/(m²·K)]
        p: Share of the perimeter without edge insulation. [0 ≤ … ≤ 1]
        N: Number of interruptions. [0 ≤ … ≤ 1000]
    """
@overload
def U_slab_interrupted(U_full: _Number | _Array, U_0: _Number | _Array, p: _Number | _Array, N: _Number | _Array) -> Any: ...

def H_constructions(elements: _Table) -> float:
    """Heat transfer through all elements, without the nodes: the sum of b·U·A.

    Party walls (faces "heated") do not count.

    Clause: DRT §13-§16, Eq. 34, 36, 42, 45, 48

    Result in W/K.

    Arguments:
        elements: Table of elements, with its header row. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
    """

def A_T(elements: _Table) -> float:
    """Heat loss area: the sum of the areas, without party walls.

    Areas take outside dimensions; a curved element takes its developed area.

    Clause: DRT §12.2.2, §17.1

    Result in m².

    Arguments:
        elements: Table of elements, with its header row. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
    """

@overload
def H_T(elements: _Table, junctions: _Number) -> float:
    """Total heat transfer coefficient by transmission.

    Clause: DRT §12.1, §16, Eq. 33, 48

    Result in W/K.

    Arguments:
        elements: Table of elements, with its header row. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
        junctions: Heat transfer through the nodes: the result of H_junctions. [-10000000 ≤ … ≤ 10000000 W/K]
    """
@overload
def H_T(elements: _Table, junctions: _Number | _Array) -> Any: ...

@overload
def H_D(elements: _Table, junctions: _Number | None = 0.0) -> float:
    """Heat transfer directly to the outdoors.

    Clause: DRT §13, Eq. 34

    Result in W/K.

    Arguments:
        elements: Table of elements, with its header row. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
        junctions: Heat transfer through the nodes of these elements alone. [-10000000 ≤ … ≤ 10000000 W/K] Default: 0.
    """
@overload
def H_D(elements: _Table, junctions: _Number | _Array | None = 0.0) -> Any: ...

@overload
def H_g(elements: _Table, junctions: _Number | None = 0.0) -> float:
    """Heat transfer through the ground, unheated cellars and crawl spaces.

    Clause: DRT §15, Eq. 41, 42, 45

    Result in W/K.

    Arguments:
        elements: Table of elements, with its header row. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
        junctions: Heat transfer through the nodes of these elements alone. [-10000000 ≤ … ≤ 10000000 W/K] Default: 0.
    """
@overload
def H_g(elements: _Table, junctions: _Number | _Array | None = 0.0) -> Any: ...

@overload
def H_U(elements: _Table, junctions: _Number | None = 0.0) -> float:
    """Heat transfer through adjacent unheated spaces.

    Clause: DRT §14, Eq. 35, 36

    Result in W/K.

    Arguments:
        elements: Table of elements, with its header row. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
        junctions: Heat transfer through the nodes of these elements alone. [-10000000 ≤ … ≤ 10000000 W/K] Default: 0.
    """
@overload
def H_U(elements: _Table, junctions: _Number | _Array | None = 0.0) -> Any: ...

@overload
def compactness(V: _Number, A_T: _Number) -> float:
    """Compactness of a building: its volume over its heat loss area.

    Clause: DRT §17.1, Eq. 49

    Result in m.

    Arguments:
        V: Protected volume, by outside dimensions. [0 < … ≤ 100000000 m³]
        A_T: Heat loss area. [0 < … ≤ 1000000 m²]
    """
@overload
def compactness(V: _Number | _Array, A_T: _Number | _Array) -> Any: ...

@overload
def Um(H_T: _Number, A_T: _Number) -> float:
    """Mean thermal transmittance of a building.

    Clause: DRT §17.2, Eq. 50

    Result in W/(m²·K).

    Arguments:
        H_T: Total heat transfer coefficient. [0 < … ≤ 10000000 W/K]
        A_T: Heat loss area. [0 < … ≤ 1000000 m²]
    """
@overload
def Um(H_T: _Number | _Array, A_T: _Number | _Array) -> Any: ...

@overload
def Um_ref(compactness: _Number) -> float:
    """Reference value of the mean thermal transmittance.

    Clause: DRT §17.3, Eq. 52

    Result in W/(m²·K).

    Arguments:
        compactness: Protected volume over heat loss area. [0.05 ≤ … ≤ 100 m]
    """
@overload
def Um_ref(compactness: _Number | _Array) -> Any: ...

@overload
def K_exact(H_T: _Number, A_T: _Number, V: _Number) -> float:
    """K-level before rounding.

    Clause: DRT §17, Eq. 49-52

    Arguments:
        H_T: Total heat transfer coefficient. [0 < … ≤ 10000000 W/K]
        A_T: Heat loss area. [0 < … ≤ 1000000 m²]
        V: Protected volume, by outside dimensions. [0 < … ≤ 100000000 m³]
    """
@overload
def K_exact(H_T: _Number | _Array, A_T: _Number | _Array, V: _Number | _Array) -> Any: ...

@overload
def K_level(H_T: _Number, A_T: _Number, V: _Number) -> int:
    """K-level, the level of overall thermal insulation, as a whole number.

    Exactly a half is rounded up.

    Clause: DRT §17, Eq. 49-52

    Arguments:
        H_T: Total heat transfer coefficient. [0 < … ≤ 10000000 W/K]
        A_T: Heat loss area. [0 < … ≤ 1000000 m²]
        V: Protected volume, by outside dimensions. [0 < … ≤ 100000000 m³]
    """
@overload
def K_level(H_T: _Number | _Array, A_T: _Number | _Array, V: _Number | _Array) -> Any: ...

@overload
def K_label(H_T: _Number, A_T: _Number, V: _Number) -> str:
    """K-level as it is reported, such as "K35".

    Clause: DRT §17, Eq. 49-52

    Arguments:
        H_T: Total heat transfer coefficient. [0 < … ≤ 10000000 W/K]
        A_T: Heat loss area. [0 < … ≤ 1000000 m²]
        V: Protected volume, by outside dimensions. [0 < … ≤ 100000000 m³]
    """
@overload
def K_label(H_T: _Number | _Array, A_T: _Number | _Array, V: _Number | _Array) -> Any: ...

@overload
def n_ue(airtightness: str | float) -> float:
    """Conventional air change rate of an adjacent unheated space.

    Clause: DRT §14, table 6

    Result in 1/h.

    Arguments:
        airtightness: Type of table 6, from 1 (airtight) to 5 (very leaky). ["type 1", "type 2", "type 3", "type 4", "type 5"]
    """
@overload
def n_ue(airtightness: str | float | _Array) -> Any: ...

@overload
def H_V_ue(V_u: _Number, airtightness: str | float) -> float:
    """Heat transfer by ventilation from an unheated space to the outdoors.

    Clause: DRT §14, Eq. 39, 40, table 6

    Result in W/K.

    Arguments:
        V_u: Volume of the unheated space. [0 < … ≤ 100000000 m³]
        airtightness: Type of table 6, from 1 (airtight) to 5 (very leaky). ["type 1", "type 2", "type 3", "type 4", "type 5"]
    """
@overload
def H_V_ue(V_u: _Number | _Array, airtightness: str | float | _Array) -> Any: ...

def H_T_iu(inner: _Table) -> float:
    """Heat transfer from the heated to an unheated space: the sum of U·A, before b.

    Clause: DRT §14, Eq. 96

    Result in W/K.

    Arguments:
        inner: Table of the elements between the heated and the unheated space. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
    """

def H_T_ue(outer: _Table) -> float:
    """Heat transfer by transmission from an unheated space to the outdoors.

    Elements that face the ground do not count.

    Clause: DRT §14, Eq. 97

    Result in W/K.

    Arguments:
        outer: Table of the elements between the unheated space and the outdoors. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
    """

@overload
def b_unheated(H_iu: _Number, H_T_ue: _Number, V_u: _Number, airtightness: str | float) -> float:
    """Temperature reduction factor of an adjacent unheated space.

    For cellars and crawl spaces, see b_default and b_detailed.

    Clause: DRT §14, §16.1, Eq. 37-40, table 6, table 8

    Arguments:
        H_iu: Sum of U·A between the heated and the unheated space. [0 < … ≤ 10000000 W/K]
        H_T_ue: Sum of U·A between the unheated space and the outdoors, without the ground. [0 ≤ … ≤ 10000000 W/K]
        V_u: Volume of the unheated space. [0 < … ≤ 100000000 m³]
        airtightness: Type of table 6, from 1 (airtight) to 5 (very leaky). ["type 1", "type 2", "type 3", "type 4", "type 5"]
    """
@overload
def b_unheated(H_iu: _Number | _Array, H_T_ue: _Number | _Array, V_u: _Number | _Array, airtightness: str | float | _Array) -> Any: ...

@overload
def b_unheated_elements(inner: _Table, outer: _Table, V_u: _Number, airtightness: str | float) -> float:
    """Temperature reduction factor of an adjacent unheated space, from two tables of elements.

    Clause: DRT §14, Eq. 37-40, 96, 97, table 6

    Arguments:
        inner: Table of the elements between the heated and the unheated space. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
        outer: Table of the elements between the unheated space and the outdoors. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
        V_u: Volume of the unheated space. [0 < … ≤ 100000000 m³]
        airtightness: Type of table 6, from 1 (airtight) to 5 (very leaky). ["type 1", "type 2", "type 3", "type 4", "type 5"]
    """
@overload
def b_unheated_elements(inner: _Table, outer: _Table, V_u: _Number | _Array, airtightness: str | float | _Array) -> Any: ...

@overload
def H_unheated(inner: _Table, outer: _Table, V_u: _Number, airtightness: str | float) -> float:
    """Heat transfer through one adjacent unheated space, without the nodes.

    Clause: DRT §14, Eq. 36-40, 96, 97, table 6

    Result in W/K.

    Arguments:
        inner: Table of the elements between the heated and the unheated space. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
        outer: Table of the elements between the unheated space and the outdoors. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
        V_u: Volume of the unheated space. [0 < … ≤ 100000000 m³]
        airtightness: Type of table 6, from 1 (airtight) to 5 (very leaky). ["type 1", "type 2", "type 3", "type 4", "type 5"]
    """
@overload
def H_unheated(inner: _Table, outer: _Table, V_u: _Number | _Array, airtightness: str | float | _Array) -> Any: ...

@overload
def check_rule_1(d_contact: _Number, d_1: _Number, d_2: _Number, language: str | None = 'en', thermal_break: bool | int | str | None = False) -> str:
    """Basic rule 1: whether two insulation layers touch over a sufficient length.

    The contact must be half the thinner layer. For a frame without a thermal break, d_1 is the frame's depth. A frame's thermal break must be touched over its whole width.

    Clause: Annex NC

    Arguments:
        d_contact: Length over which the two layers touch. [0 ≤ … ≤ 3 m]
        d_1: Thickness of the first layer, or depth of the frame, or width of its thermal break. [0 < … ≤ 3 m]
        d_2: Thickness of the second layer. [0 < … ≤ 3 m]
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
        thermal_break: TRUE if d_1 is the thermal break of a frame. [TRUE or FALSE] Default: FALSE.
    """
@overload
def check_rule_1(d_contact: _Number | _Array, d_1: _Number | _Array, d_2: _Number | _Array, language: str | _Array | None = 'en', thermal_break: bool | int | str | _Array | None = False) -> Any: ...

@overload
def check_rule_2(lambda_part: _Number, R_part: _Number, d_part: _Number, R_1: _Number, d_1: _Number, contact_1: _Number, R_2: _Number | None = None, d_2: _Number | None = None, contact_2: _Number | None = None, language: str | None = 'en', window: bool | int | str | None = False, fixings_cm2: _Number | None = 0.0) -> str:
    """Basic rule 2: whether an insulating part between two insulation layers suffices.

    The part needs λ ≤ 0.2; R of at least 2, or half that of the weaker layer; and at each end a contact of half the thinner of the part and its neighbour. At a window or door, side 2 is the frame: R_2 is not used, and 1.5 replaces 2. Check each part of a chain on its own.

    Clause: Annex NC

    Arguments:
        lambda_part: Conductivity of the insulating part. [0.002 ≤ … ≤ 450 W/(m·K)]
        R_part: Its resistance, at right angles to the thermal cut line. [0 ≤ … ≤ 40 m²·K/W]
        d_part: Its thickness, in the same direction. [0 < … ≤ 3 m]
        R_1: Resistance of the first insulation layer. [0 < … ≤ 40 m²·K/W]
        d_1: Thickness of the layer or part that it touches on that side. [0 < … ≤ 3 m]
        contact_1: Length of that contact. [0 ≤ … ≤ 3 m]
        R_2: Resistance of the second insulation layer. [0 < … ≤ 40 m²·K/W] Optional.
        d_2: Thickness of the layer, part or frame that it touches on that side. [0 < … ≤ 3 m] Optional.
        contact_2: Length of the second contact. [0 ≤ … ≤ 3 m] Optional.
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
        window: TRUE if side 2 is a window or door. [TRUE or FALSE] Default: FALSE.
        fixings_cm2: Section of the fixings through the part, per metre of node. [0 ≤ … ≤ 10000 cm²/m] Default: 0.
    """
@overload
def check_rule_2(lambda_part: _Number | _Array, R_part: _Number | _Array, d_part: _Number | _Array, R_1: _Number | _Array, d_1: _Number | _Array, contact_1: _Number | _Array, R_2: _Number | _Array | None = None, d_2: _Number | _Array | None = None, contact_2: _Number | _Array | None = None, language: str | _Array | None = 'en', window: bool | int | str | _Array | None = False, fixings_cm2: _Number | _Array | None = 0.0) -> Any: ...

@overload
def check_rule_3(path: _Number, R_added: _Number | None = None, R_1: _Number | None = None, R_2: _Number | None = None, language: str | None = 'en') -> str:
    """Basic rule 3: whether the path of least resistance is at least 1 m long.

    The path is the shortest from inside to outside, or to an unheated space, that crosses no insulation. Insulation added to lengthen it must be as good as the weaker of the two layers.

    Clause: Annex NC

    Arguments:
        path: Length of the path of least resistance. [0 ≤ … ≤ 20 m]
        R_added: Resistance of the insulation added to lengthen the path. [0 < … ≤ 40 m²·K/W] Optional.
        R_1: Resistance of the first insulation layer. [0 < … ≤ 40 m²·K/W] Optional.
        R_2: Resistance of the second insulation layer. [0 < … ≤ 40 m²·K/W] Optional.
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
    """
@overload
def check_rule_3(path: _Number | _Array, R_added: _Number | _Array | None = None, R_1: _Number | _Array | None = None, R_2: _Number | _Array | None = None, language: str | _Array | None = 'en') -> Any: ...

@overload
def H_junctions(option: str, V: _Number, elements: _Table, nodes: _Table | None = None) -> float:
    """Heat transfer through the construction nodes, by option A, B or C.

    A adds up every node. B is a flat supplement, plus the excess of each listed node over its limit; better nodes earn a bonus, but the total is never negative. C is a flat supplement alone.

    Clause: DRT §16, Eq. 47; Annex NC

    Result in W/K.

    Arguments:
        option: Method for the nodes: A (each one), B (compliant nodes) or C (flat supplement). ["A", "B", "C"]
        V: Protected volume, by outside dimensions. [0 < … ≤ 100000000 m³]
        elements: Table of elements, with its header row. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
        nodes: Table of nodes, with its header row. [columns: name, l, psi, psi_lim, chi, count, b, shared_by, kind, n] Optional.
    """
@overload
def H_junctions(option: str | _Array, V: _Number | _Array, elements: _Table, nodes: _Table | None = None) -> Any: ...

@overload
def dU_nodes(option: str, compactness: _Number) -> float:
    """Flat supplement for the nodes, per m² of heat loss area.

    On an envelope that faces outside all over, option B adds 3 K points and option C adds 10.

    Clause: Annex NC; DRT §17.3, Eq. 52

    Result in W/(m²·K).

    Arguments:
        option: Method for the nodes: A (each one), B (compliant nodes) or C (flat supplement). ["A", "B", "C"]
        compactness: Protected volume over heat loss area. [0.05 ≤ … ≤ 100 m]
    """
@overload
def dU_nodes(option: str | _Array, compactness: _Number | _Array) -> Any: ...

@overload
def psi_limit(node: str | float) -> float:
    """Limit Ψ_e,lim up to which a linear node complies.

    The limits of nodes that are merged into one add up. The angle of a corner lies between the outer faces; a foundation junction is never a corner.

    Clause: Annex NC

    Result in W/(m·K).

    Arguments:
        node: Type of node; join merged nodes with +, as in "window + foundation". ["wall corner", "other outside corner", "inside corner", "window", "foundation", "balcony", "partition", "other"]
    """
@overload
def psi_limit(node: str | float | _Array) -> Any: ...

@overload
def psi_default(node: str | float, link: str) -> float:
    """Default Ψ_e of a linear node that was not calculated.

    The defaults of nodes that are merged into one add up. Where their links differ, add the results of two calls.

    Clause: Annex NC

    Result in W/(m·K).

    Arguments:
        node: Type of node; join merged nodes with +, as in "window + foundation". ["wall corner", "other outside corner", "inside corner", "window", "foundation", "balcony", "partition", "other"]
        link: What crosses the insulation. ["continuous", "point links", "other"]
    """
@overload
def psi_default(node: str | float | _Array, link: str | _Array) -> Any: ...

@overload
def chi_default(material: str, z: _Number | None = None, A: _Number | None = None) -> float:
    """Default χ_e of a point node that was not calculated.

    Metal needs z. Another material takes A, or else z².

    Clause: Annex NC

    Result in W/K.

    Arguments:
        material: What crosses the insulation. ["metal", "other"]
        z: Side of the square that encloses the section. [0 < … ≤ 2 m] Optional.
        A: Area of the section. [0 < … ≤ 4 m²] Optional.
    """
@overload
def chi_default(material: str | _Array, z: _Number | _Array | None = None, A: _Number | _Array | None = None) -> Any: ...

@overload
def check_psi(psi: _Number, node: str | float, language: str | None = 'en') -> str:
    """Whether a linear node complies by its Ψ_e.

    A node that fails here still complies if it meets one of the three basic rules.

    Clause: Annex NC

    Arguments:
        psi: Linear transmittance of the node, by outside dimensions. [-5 ≤ … ≤ 5 W/(m·K)]
        node: Type of node; join merged nodes with +, as in "window + foundation". ["wall corner", "other outside corner", "inside corner", "window", "foundation", "balcony", "partition", "other"]
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
    """
@overload
def check_psi(psi: _Number | _Array, node: str | float | _Array, language: str | _Array | None = 'en') -> Any: ...

@overload
def check_element(kind: str, faces: str | None = None, U: _Number | None = None, region: str | None = None, date: _Date | None = None, language: str | None = 'en', b: _Number | None = 1.0, R: _Number | None = None, U_g: _Number | None = None, limits: _Table | None = None, works: str | None = 'new', state: str | float | None = 'new', use: str | None = 'residential') -> str:
    """Whether one element meets its limit on U or R.

    The verdict opens with Complies, Fails, Undecided or No limit. A window above the limit is undecided, since the mean of all windows counts. That mean and the 2 % exemption need the whole envelope: see check_envelope.

    Clause: Annex U/R; DRT §8.4.5.1, §14, §15.2

    Arguments:
        kind: Kind of element. ["wall", "roof", "floor", "window", "door", "curtain wall", "glass blocks", "rooflight", "party wall", "between units", "wall against ground", "wall to cellar", "floor over outside", "other floor", "glazing", "wall between units", "floor between units"]
        faces: What the element faces; outside if blank. ["outside", "ground", "crawl space", "cellar", "unheated", "heated"] Optional.
        U: U of the element, without shutters. [0 < … ≤ 15 W/(m²·K)] Optional.
        region: Region in which the building stands. ["Brussels", "Flanders", "Wallonia"] Optional.
        date: Date of the permit application. [a date cell, 2019-01-18 or 18/01/2019] Optional.
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
        b: Temperature reduction factor, unless U already holds it. [0 < … ≤ 1] Default: 1.
        R: Resistance of the element, from surface to surface. [0 < … ≤ 40 m²·K/W] Optional.
        U_g: U of the glazing. [0 < … ≤ 15 W/(m²·K)] Optional.
        limits: Your own table of limits, laid out like U_limits. [columns: kind, U_max, R_min, U_g_max, tag] Optional.
        works: Nature of the works. ["new", "deep renovation", "renovation", "change of use"] Default: "new".
        state: What the works do to the element. ["new", "kept", "insulated outside", "insulated between", "insulated inside", "filled cavity", "insulated under rafters"] Default: "new".
        use: Use of the building. ["residential", "office or school", "industrial", "change of use", "other non-residential"] Default: "residential".
    """
@overload
def check_element(kind: str | _Array, faces: str | _Array | None = None, U: _Number | _Array | None = None, region: str | _Array | None = None, date: _Date | _Array | None = None, language: str | _Array | None = 'en', b: _Number | _Array | None = 1.0, R: _Number | _Array | None = None, U_g: _Number | _Array | None = None, limits: _Table | None = None, works: str | _Array | None = 'new', state: str | float | _Array | None = 'new', use: str | _Array | None = 'residential') -> Any: ...

@overload
def element_limit(quantity: str, kind: str, faces: str | None = None, region: str | None = None, date: _Date | None = None, limits: _Table | None = None, works: str | None = 'new', state: str | float | None = 'new', use: str | None = 'residential') -> float | str:
    """The limit that check_element applies to an element, or an empty text if there is none.

    Clause: Annex U/R

    Arguments:
        quantity: Which limit. ["U_max", "R_min", "U_g_max"]
        kind: Kind of element. ["wall", "roof", "floor", "window", "door", "curtain wall", "glass blocks", "rooflight", "party wall", "between units", "wall against ground", "wall to cellar", "floor over outside", "other floor", "glazing", "wall between units", "floor between units"]
        faces: What the element faces; outside if blank. ["outside", "ground", "crawl space", "cellar", "unheated", "heated"] Optional.
        region: Region in which the building stands. ["Brussels", "Flanders", "Wallonia"] Optional.
        date: Date of the permit application. [a date cell, 2019-01-18 or 18/01/2019] Optional.
        limits: Your own table of limits, laid out like U_limits. [columns: kind, U_max, R_min, U_g_max, tag] Optional.
        works: Nature of the works. ["new", "deep renovation", "renovation", "change of use"] Default: "new".
        state: What the works do to the element. ["new", "kept", "insulated outside", "insulated between", "insulated inside", "filled cavity", "insulated under rafters"] Default: "new".
        use: Use of the building. ["residential", "office or school", "industrial", "change of use", "other non-residential"] Default: "residential".
    """
@overload
def element_limit(quantity: str | _Array, kind: str | _Array, faces: str | _Array | None = None, region: str | _Array | None = None, date: _Date | _Array | None = None, limits: _Table | None = None, works: str | _Array | None = 'new', state: str | float | _Array | None = 'new', use: str | _Array | None = 'residential') -> Any: ...

@overload
def check_envelope(elements: _Table, region: str | None = None, date: _Date | None = None, language: str | None = 'en', limits: _Table | None = None, works: str | None = 'new', use: str | None = 'residential') -> str:
    """Whether a whole envelope meets the limits on U and R, in one verdict.

    Elements are judged by b·U, without shutters (column U_check), and windows by their area-weighted mean. Up to 2 % of the new area may miss its limit, but no party wall. In a renovation, the column state says what the works do to each element.

    Clause: Annex U/R; DRT §8.4.5.1, §14, §15.2

    Arguments:
        elements: Table of elements, with its header row and a column kind. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
        region: Region in which the building stands. ["Brussels", "Flanders", "Wallonia"] Optional.
        date: Date of the permit application. [a date cell, 2019-01-18 or 18/01/2019] Optional.
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
        limits: Your own table of limits, laid out like U_limits. [columns: kind, U_max, R_min, U_g_max, tag] Optional.
        works: Nature of the works. ["new", "deep renovation", "renovation", "change of use"] Default: "new".
        use: Use of the building. ["residential", "office or school", "industrial", "change of use", "other non-residential"] Default: "residential".
    """
@overload
def check_envelope(elements: _Table, region: str | _Array | None = None, date: _Date | _Array | None = None, language: str | _Array | None = 'en', limits: _Table | None = None, works: str | _Array | None = 'new', use: str | _Array | None = 'residential') -> Any: ...

def check_envelope_table(elements: _Table, region: str | None = None, date: _Date | None = None, language: str | None = 'en', limits: _Table | None = None, works: str | None = 'new', use: str | None = 'residential') -> list[list[Any]]:
    """The check of an envelope as a table: a row for each element, and the overall verdict last.

    Clause: Annex U/R; DRT §8.4.5.1, §14, §15.2

    Arguments:
        elements: Table of elements, with its header row and a column kind. [columns: name, A, U, count, b, b_nodes, faces, kind, U_g, R, U_check, n, state, checked, room, gross area]
        region: Region in which the building stands. ["Brussels", "Flanders", "Wallonia"] Optional.
        date: Date of the permit application. [a date cell, 2019-01-18 or 18/01/2019] Optional.
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
        limits: Your own table of limits, laid out like U_limits. [columns: kind, U_max, R_min, U_g_max, tag] Optional.
        works: Nature of the works. ["new", "deep renovation", "renovation", "change of use"] Default: "new".
        use: Use of the building. ["residential", "office or school", "industrial", "change of use", "other non-residential"] Default: "residential".
    """

@overload
def K_max(region: str, date: _Date, use: str | None = 'residential', works: str | None = 'new') -> int:
    """Highest K-level allowed.

    Where there is no K requirement the call is refused; check_K says so in words.

    Clause: Regional energy regulations

    Arguments:
        region: Region in which the building stands. ["Brussels", "Flanders", "Wallonia"]
        date: Date of the permit application. [a date cell, 2019-01-18 or 18/01/2019]
        use: Use of the building. ["residential", "office or school", "industrial", "change of use", "other non-residential"] Default: "residential".
        works: Nature of the works. ["new", "deep renovation", "renovation", "change of use"] Default: "new".
    """
@overload
def K_max(region: str | _Array, date: _Date | _Array, use: str | _Array | None = 'residential', works: str | _Array | None = 'new') -> Any: ...

@overload
def check_K(K: _Number, region: str, date: _Date, use: str | None = 'residential', language: str | None = 'en', works: str | None = 'new') -> str:
    """Whether a K-level meets the limit of its region and date.

    Clause: Regional energy regulations; DRT §17.3

    Arguments:
        K: K-level of the building. [0 < … ≤ 1500]
        region: Region in which the building stands. ["Brussels", "Flanders", "Wallonia"]
        date: Date of the permit application. [a date cell, 2019-01-18 or 18/01/2019]
        use: Use of the building. ["residential", "office or school", "industrial", "change of use", "other non-residential"] Default: "residential".
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
        works: Nature of the works. ["new", "deep renovation", "renovation", "change of use"] Default: "new".
    """
@overload
def check_K(K: _Number | _Array, region: str | _Array, date: _Date | _Array, use: str | _Array | None = 'residential', language: str | _Array | None = 'en', works: str | _Array | None = 'new') -> Any: ...

@overload
def U_max(kind: str, region: str, date: _Date, faces: str | None = None) -> float:
    """Highest U allowed for an element.

    The limit for windows applies to their area-weighted mean. The legal texts were not consulted: DRT_message tells how well each limit is known.

    Clause: Annex U/R

    Result in W/(m²·K).

    Arguments:
        kind: Kind of element. ["wall", "roof", "floor", "window", "door", "curtain wall", "glass blocks", "rooflight", "party wall", "between units", "wall against ground", "wall to cellar", "floor over outside", "other floor", "glazing", "wall between units", "floor between units"]
        region: Region in which the building stands. ["Brussels", "Flanders", "Wallonia"]
        date: Date of the permit application. [a date cell, 2019-01-18 or 18/01/2019]
        faces: What the element faces; outside if blank. ["outside", "ground", "crawl space", "cellar", "unheated", "heated"] Optional.
    """
@overload
def U_max(kind: str | _Array, region: str | _Array, date: _Date | _Array, faces: str | _Array | None = None) -> Any: ...

@overload
def R_min(kind: str, region: str, date: _Date, faces: str | None = None) -> float:
    """Lowest R allowed for an element against the ground, a cellar or a crawl space.

    Clause: Annex U/R

    Result in m²·K/W.

    Arguments:
        kind: Kind of element. ["wall", "roof", "floor", "window", "door", "curtain wall", "glass blocks", "rooflight", "party wall", "between units", "wall against ground", "wall to cellar", "floor over outside", "other floor", "glazing", "wall between units", "floor between units"]
        region: Region in which the building stands. ["Brussels", "Flanders", "Wallonia"]
        date: Date of the permit application. [a date cell, 2019-01-18 or 18/01/2019]
        faces: What the element faces; outside if blank. ["outside", "ground", "crawl space", "cellar", "unheated", "heated"] Optional.
    """
@overload
def R_min(kind: str | _Array, region: str | _Array, date: _Date | _Array, faces: str | _Array | None = None) -> Any: ...

def U_limits(region: str, date: _Date, language: str | None = 'en') -> list[list[Any]]:
    """All limits on U and R for a region and a date, as a table.

    A copy of it, corrected, can serve as your own table of limits. Clear the verification of the rows that you have checked.

    Clause: Annex U/R

    Arguments:
        region: Region in which the building stands. ["Brussels", "Flanders", "Wallonia"]
        date: Date of the permit application. [a date cell, 2019-01-18 or 18/01/2019]
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
    """

def check_detail(name: str, *args: Any, **kwargs: Any) -> str:
    """Whether a parametric detail complies: its Ψ_e against the Ψ_e,lim of its kind of node.

    A χ has no limit. A node that fails here still complies if it meets one of the basic rules.

    Clause: Annex NC

    Arguments:
        name: Name of a detail's function, such as "psi_balcony"; its own arguments follow. ["psi_ground_floor", "psi_crawl_space", "psi_threshold", "psi_corner", "psi_inside_corner", "psi_jamb", "psi_lintel", "psi_sill", "psi_floor_edge", "psi_party_wall", "psi_balcony", "psi_exposed_floor", "psi_masonry_support", "psi_eaves", "psi_attic_eaves", "psi_verge", "psi_ridge", "psi_party_roof", "psi_parapet", "psi_overhang", "psi_roof_wall", "chi_bracket", "chi_column"]
    """

def check_detail_in(language: str, name: str, *args: Any, **kwargs: Any) -> str:
    """Whether a parametric detail complies, in French, Dutch or English.

    Clause: Annex NC

    Arguments:
        language: Language of the text. ["en", "fr", "nl"]
        name: Name of a detail's function, such as "psi_balcony"; its own arguments follow. ["psi_ground_floor", "psi_crawl_space", "psi_threshold", "psi_corner", "psi_inside_corner", "psi_jamb", "psi_lintel", "psi_sill", "psi_floor_edge", "psi_party_wall", "psi_balcony", "psi_exposed_floor", "psi_masonry_support", "psi_eaves", "psi_attic_eaves", "psi_verge", "psi_ridge", "psi_party_roof", "psi_parapet", "psi_overhang", "psi_roof_wall", "chi_bracket", "chi_column"]
    """

def tau_detail(name: str, *args: Any, **kwargs: Any) -> float:
    """Temperature factor of a parametric detail; 0.70 is the usual minimum.

    It is solved with R_i = 0.2 m²·K/W. Beside a window it is the wall's, up to the frame.

    Clause: NIT 153 §4.35.1, §6.2

    Arguments:
        name: Name of a detail's function, such as "psi_balcony"; its own arguments follow. ["psi_ground_floor", "psi_crawl_space", "psi_threshold", "psi_corner", "psi_inside_corner", "psi_jamb", "psi_lintel", "psi_sill", "psi_floor_edge", "psi_party_wall", "psi_balcony", "psi_exposed_floor", "psi_masonry_support", "psi_eaves", "psi_attic_eaves", "psi_verge", "psi_ridge", "psi_party_roof", "psi_parapet", "psi_overhang", "psi_roof_wall", "chi_bracket", "chi_column"]
    """

def detail_regions(name: str, *args: Any, **kwargs: Any) -> list[list[Any]]:
    """The regions table of a parametric detail, to edit further.

    x = 0 is the inside face of the wall; x grows outwards and y upwards.

    Clause: Numerical rules §6.1

    Arguments:
        name: Name of a detail's function, such as "psi_balcony"; its own arguments follow. ["psi_ground_floor", "psi_crawl_space", "psi_threshold", "psi_corner", "psi_inside_corner", "psi_jamb", "psi_lintel", "psi_sill", "psi_floor_edge", "psi_party_wall", "psi_balcony", "psi_exposed_floor", "psi_masonry_support", "psi_eaves", "psi_attic_eaves", "psi_verge", "psi_ridge", "psi_party_roof", "psi_parapet", "psi_overhang", "psi_roof_wall", "chi_bracket", "chi_column"]
    """

def detail_fills(name: str, *args: Any, **kwargs: Any) -> list[list[Any]]:
    """The fills table of a parametric detail.

    Clause: Numerical rules §6.2

    Arguments:
        name: Name of a detail's function, such as "psi_balcony"; its own arguments follow. ["psi_ground_floor", "psi_crawl_space", "psi_threshold", "psi_corner", "psi_inside_corner", "psi_jamb", "psi_lintel", "psi_sill", "psi_floor_edge", "psi_party_wall", "psi_balcony", "psi_exposed_floor", "psi_masonry_support", "psi_eaves", "psi_attic_eaves", "psi_verge", "psi_ridge", "psi_party_roof", "psi_parapet", "psi_overhang", "psi_roof_wall", "chi_bracket", "chi_column"]
    """

def detail_flanks(name: str, *args: Any, **kwargs: Any) -> list[list[Any]]:
    """The flanks table of a parametric detail, on external dimensions.

    Clause: Numerical rules §7.1

    Arguments:
        name: Name of a detail's function, such as "psi_balcony"; its own arguments follow. ["psi_ground_floor", "psi_crawl_space", "psi_threshold", "psi_corner", "psi_inside_corner", "psi_jamb", "psi_lintel", "psi_sill", "psi_floor_edge", "psi_party_wall", "psi_balcony", "psi_exposed_floor", "psi_masonry_support", "psi_eaves", "psi_attic_eaves", "psi_verge", "psi_ridge", "psi_party_roof", "psi_parapet", "psi_overhang", "psi_roof_wall", "chi_bracket", "chi_column"]
    """

@overload
def flank_min(d: _Number) -> float:
    """Length d_min over which a model must include each adjoining element.

    Clause: Numerical rules §6.1.1.1, Eq. 1

    Result in m.

    Arguments:
        d: Thickness of the element. [0 < … ≤ 3 m]
    """
@overload
def flank_min(d: _Number | _Array) -> Any: ...

def soil_block(A: _Number, P: _Number) -> list[list[Any]]:
    """Size of the soil in a foundation model: inside, outside and below the floor.

    B' stands for the width of the building. 4, 20 and 20 m are always allowed.

    Clause: Numerical rules §6.1.1.2, Eq. 2

    Result in m.

    Arguments:
        A: Area of the floor, on external dimensions. [0 < … ≤ 1000000 m²]
        P: Exposed perimeter of the floor. [0 < … ≤ 100000 m]
    """

@overload
def lambda_air_layer(d: _Number, flow: str | None = 'horizontal', R_g: _Number | None = None) -> float:
    """Equivalent conductivity of an air layer, to draw it as a solid.

    Clause: Numerical rules §6.2.1, Eq. 4

    Result in W/(m·K).

    Arguments:
        d: Thickness of the layer. [0 < … ≤ 3 m]
        flow: Direction of the heat flow. ["up", "horizontal", "down"] Default: "horizontal".
        R_g: Resistance of the layer. Blank: unventilated, from table 2 of the DRT. [0 < … ≤ 3 m²·K/W] Optional.
    """
@overload
def lambda_air_layer(d: _Number | _Array, flow: str | _Array | None = 'horizontal', R_g: _Number | _Array | None = None) -> Any: ...

@overload
def lambda_frame(a: _Number, U_f: _Number, flow: str | None = 'horizontal') -> float:
    """Equivalent conductivity of the block that stands for a window or door frame.

    Clause: Numerical rules §7.4.2, Eq. 14

    Result in W/(m·K).

    Arguments:
        a: Thickness of the fixed frame, square to the glazing. [0.01 ≤ … ≤ 0.4 m]
        U_f: U of the frame. [0 < … ≤ 15 W/(m²·K)]
        flow: Direction of the heat flow. ["up", "horizontal", "down"] Default: "horizontal".
    """
@overload
def lambda_frame(a: _Number | _Array, U_f: _Number | _Array, flow: str | _Array | None = 'horizontal') -> Any: ...

@overload
def U_flank_unheated(R: _Number, flow: str | None = 'horizontal') -> float:
    """U of a flank that faces an unheated space, a cellar or a crawl space.

    Clause: Numerical rules §7.2, Eq. 10

    Result in W/(m²·K).

    Arguments:
        R: Resistance of the element, from face to face. [0 ≤ … ≤ 40 m²·K/W]
        flow: Direction of the heat flow. ["up", "horizontal", "down"] Default: "horizontal".
    """
@overload
def U_flank_unheated(R: _Number | _Array, flow: str | _Array | None = 'horizontal') -> Any: ...

@overload
def bridge_flow(regions: _Table, fills: _Table, environment: str | float) -> float:
    """Heat flow from an environment into the solid: W/m in 2-D, W in 3-D.

    The grid is refined until doubling it changes the flow by 1 % at most.

    Clause: Numerical rules §6.1.5; ISO 10211

    Result in W/m (2-D), W (3-D).

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked]
        environment: Name of the environment.
    """
@overload
def bridge_flow(regions: _Table, fills: _Table, environment: str | float | _Array) -> Any: ...

@overload
def bridge_theta(regions: _Table, fills: _Table, x_mm: _Number, y_mm: _Number, z_mm: _Number | None = None) -> float:
    """Temperature at a point in the solid or on its surface.

    Clause: Numerical rules §6.1.5; ISO 10211

    Result in °C.

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked]
        x_mm: x of the point. [-1000000 ≤ … ≤ 1000000 mm]
        y_mm: y of the point. [-1000000 ≤ … ≤ 1000000 mm]
        z_mm: z of the point, in a 3-D model. [-1000000 ≤ … ≤ 1000000 mm] Optional.
    """
@overload
def bridge_theta(regions: _Table, fills: _Table, x_mm: _Number | _Array, y_mm: _Number | _Array, z_mm: _Number | _Array | None = None) -> Any: ...

@overload
def bridge_theta_min(regions: _Table, fills: _Table, environment: str | float) -> float:
    """Lowest temperature of the surface that an environment touches.

    The surface resistances are those of the fills. bridge_surfaces gives the place, and tau_bridge the check against condensation.

    Clause: Numerical rules §6.1.5; ISO 10211

    Result in °C.

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked]
        environment: Name of the environment.
    """
@overload
def bridge_theta_min(regions: _Table, fills: _Table, environment: str | float | _Array) -> Any: ...

def bridge_surfaces(regions: _Table, fills: _Table) -> list[list[Any]]:
    """For each environment: its flow, its lowest surface temperature and the place of that.

    Clause: Numerical rules §8.2; ISO 10211

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked]
    """

def bridge_grid(regions: _Table, fills: _Table) -> list[list[Any]]:
    """The grid check: what each doubling of the subdivisions changed.

    Clause: Numerical rules §6.1.5

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked]
    """

@overload
def tau_bridge(regions: _Table, fills: _Table, environment: str | float | None = None, R_i: _Number | None = None) -> float:
    """Temperature factor at the coldest point of the inside surface; 0.70 is the usual minimum.

    The inside is every environment at the highest temperature. Its Rs is raised to 0.2, and an outside Rs of 0.04 becomes 0.043, so the tables made for Ψ serve unchanged.

    Clause: NIT 153 §4.35.1, §6.2

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked]
        environment: Look at this inside environment only, to leave a frame out. Optional.
        R_i: Inside surface resistance, in place of 0.2; ISO 13788 takes 0.25. [0.05 ≤ … ≤ 2 m²·K/W] Optional.
    """
@overload
def tau_bridge(regions: _Table, fills: _Table, environment: str | float | _Array | None = None, R_i: _Number | _Array | None = None) -> Any: ...

@overload
def psi_ground_floor(wall: _Table, floor: _Table, depth: _Number, lambda_foundation: _Number | None = 2.2, d_break: _Number | None = 0.0, lambda_break: _Number | None = None, d_added: _Number | None = 0.0, lambda_added: _Number | None = None, added: str | None = 'outside', slab: str | None = None, ground: _Number | None = 0.0, below: _Number | None = 0.0, plates: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e of the foundation of a floor on the ground, with any edge insulation included.

    The wall stands on a foundation of its own width. The break is a block in the bearing leaf, level with the floor's insulation but not under the slab. A timber frame stands on that block, or level with the top of the slab.

    Clause: Numerical rules §7.3, Eq. 11

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        floor: Layer table of the floor, from top to bottom. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        depth: Depth of the foundation below the floor. [0.1 ≤ … ≤ 5 m]
        lambda_foundation: Conductivity of the foundation; 2.2 is wet reinforced concrete. [0.002 ≤ … ≤ 450 W/(m·K)] Default: 2.2.
        d_break: Height of the insulating block; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_break: Conductivity of the thermal break, with any steel in it. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        d_added: Thickness of the added insulation; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_added: Conductivity of the added insulation. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        added: The face of the foundation that the added insulation covers. ["outside", "inside"] Default: "outside".
        slab: Where the slab ends. Blank: beside masonry, under a timber frame. ["beside", "under leaf", "under wall"] Optional.
        ground: Height of the ground outside above the floor's underside. [-2 ≤ … ≤ 1 m] Default: 0.
        below: How far the wall's insulation goes on below the floor's underside. [0 ≤ … ≤ 5 m] Default: 0.
        plates: Timber frame: number of plates on top of each other. Blank: 2. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_ground_floor(wall: _Table, floor: _Table, depth: _Number | _Array, lambda_foundation: _Number | _Array | None = 2.2, d_break: _Number | _Array | None = 0.0, lambda_break: _Number | _Array | None = None, d_added: _Number | _Array | None = 0.0, lambda_added: _Number | _Array | None = None, added: str | _Array | None = 'outside', slab: str | _Array | None = None, ground: _Number | _Array | None = 0.0, below: _Number | _Array | None = 0.0, plates: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_crawl_space(wall: _Table, floor: _Table, depth: _Number, lambda_foundation: _Number | None = 2.2, d_break: _Number | None = 0.0, lambda_break: _Number | None = None, d_added: _Number | None = 0.0, lambda_added: _Number | None = None, added: str | None = 'outside', ground: _Number | None = 0.0, below: _Number | None = 0.0, plates: _Number | None = None, joists: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e of the foundation of a floor over a crawl space or an unheated cellar.

    The slab bears in the wall. The break is a block in the bearing leaf, on the side of the slab that is insulated, or under any joists.

    Clause: Numerical rules §7.2, Eq. 9-10

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        floor: Layer table of the floor, from top to bottom. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        depth: Height of the crawl space or cellar. [0.1 ≤ … ≤ 5 m]
        lambda_foundation: Conductivity of the foundation; 2.2 is wet reinforced concrete. [0.002 ≤ … ≤ 450 W/(m·K)] Default: 2.2.
        d_break: Height of the insulating block; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_break: Conductivity of the thermal break, with any steel in it. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        d_added: Thickness of the added insulation; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_added: Conductivity of the added insulation. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        added: The face of the foundation that the added insulation covers. ["outside", "inside"] Default: "outside".
        ground: Height of the ground outside above the floor's underside. [-2 ≤ … ≤ 1 m] Default: 0.
        below: How far the wall's insulation goes on below the floor's underside. [0 ≤ … ≤ 5 m] Default: 0.
        plates: Timber frame: number of plates on top of each other. Blank: 2. [1 ≤ … ≤ 8] Optional.
        joists: Timber frame and joists: number of rim joists side by side. Blank: 2. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_crawl_space(wall: _Table, floor: _Table, depth: _Number | _Array, lambda_foundation: _Number | _Array | None = 2.2, d_break: _Number | _Array | None = 0.0, lambda_break: _Number | _Array | None = None, d_added: _Number | _Array | None = 0.0, lambda_added: _Number | _Array | None = None, added: str | _Array | None = 'outside', ground: _Number | _Array | None = 0.0, below: _Number | _Array | None = 0.0, plates: _Number | _Array | None = None, joists: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_threshold(wall: _Table, floor: _Table, U_f: _Number, a: _Number, b_f: _Number, setback: _Number, under: _Number | None = None, d_break: _Number | None = 0.0, lambda_break: _Number | None = None, d_sill: _Number | None = 0.05, lambda_sill: _Number | None = 3.5, depth: _Number | None = 0.8, lambda_foundation: _Number | None = 2.2, slab: str | None = None, ground: _Number | None = 0.0, below: _Number | None = 0.0, frame: str | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e under an outside door of the lowest floor: its sill and the foundation together.

    The sill is level with the floor, whose screed runs on to the door. The break is an upright strip behind the sill. Deduct the door's width from the length of the wall's foundation.

    Clause: Numerical rules §7.3, §7.4.2, Eq. 11, Eq. 13-14

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        floor: Layer table of the floor, from top to bottom. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        U_f: U of the frame. [0 < … ≤ 15 W/(m²·K)]
        a: Thickness of the fixed frame, square to the glazing. [0.01 ≤ … ≤ 0.4 m]
        b_f: Whole width of the frame, fixed and opening parts together. [0.01 ≤ … ≤ 0.6 m]
        setback: From the wall's outside face to the frame's. [0 ≤ … ≤ 2 m]
        under: How far the sill runs in under the frame. Blank: all the way. [0.001 ≤ … ≤ 0.6 m] Optional.
        d_break: Thickness of the thermal break; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_break: Conductivity of the thermal break, with any steel in it. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        d_sill: Thickness of the sill. [0.001 ≤ … ≤ 0.3 m] Default: 0.05.
        lambda_sill: Conductivity of the sill; 3.5 is wet blue stone. [0.002 ≤ … ≤ 450 W/(m·K)] Default: 3.5.
        depth: Depth of the foundation below the floor. [0.1 ≤ … ≤ 5 m] Default: 0.8.
        lambda_foundation: Conductivity of the foundation; 2.2 is wet reinforced concrete. [0.002 ≤ … ≤ 450 W/(m·K)] Default: 2.2.
        slab: Where the slab ends, or that it spans a crawl space. Blank: under the leaf. ["beside", "under leaf", "under wall", "crawl space"] Optional.
        ground: Height of the ground outside above the floor's underside. [-2 ≤ … ≤ 1 m] Default: 0.
        below: How far the wall's insulation goes on below the floor's underside. [0 ≤ … ≤ 5 m] Default: 0.
        frame: Material of the frame; a metal one must meet the insulation. ["timber", "PVC", "metal"] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_threshold(wall: _Table, floor: _Table, U_f: _Number | _Array, a: _Number | _Array, b_f: _Number | _Array, setback: _Number | _Array, under: _Number | _Array | None = None, d_break: _Number | _Array | None = 0.0, lambda_break: _Number | _Array | None = None, d_sill: _Number | _Array | None = 0.05, lambda_sill: _Number | _Array | None = 3.5, depth: _Number | _Array | None = 0.8, lambda_foundation: _Number | _Array | None = 2.2, slab: str | _Array | None = None, ground: _Number | _Array | None = 0.0, below: _Number | _Array | None = 0.0, frame: str | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

def psi_bridge(regions: _Table, fills: _Table, flanks: _Table) -> float:
    """Ψ_e of a linear node, from a 2-D model.

    An unheated space, cellar or crawl space is taken at the outside temperature; its flank has U_flank_unheated. For a floor on the ground, use psi_foundation.

    Clause: Numerical rules §7.1, §7.2, Eq. 5-6, Eq. 9

    Result in W/(m·K).

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked]
        flanks: U and l of each element in the model, on external dimensions. [columns: name, U, l, A, psi]
    """

def chi_bridge(regions: _Table, fills: _Table, flanks: _Table) -> float:
    """χ_e of a point node, from a 3-D model.

    Clause: Numerical rules §7.1, Eq. 7-8

    Result in W/K.

    Arguments:
        regions: Boxes in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked]
        flanks: U and A of each element, psi and l of each linear node, on external dimensions. [columns: name, U, l, A, psi]
    """

@overload
def chi_on_linear(regions: _Table, fills: _Table, flanks: _Table, psi_e: _Number, n: _Number) -> float:
    """χ of a point node that repeats along a linear node, from a 3-D model 1/n long.

    The flanks' own loss is subtracted too, which the printed Eq. 3 forgets.

    Clause: Numerical rules §6.1.4.2, Eq. 3

    Result in W/K.

    Arguments:
        regions: Boxes in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked]
        flanks: U and A of each element in the model, on external dimensions. [columns: name, U, l, A, psi]
        psi_e: Ψ_e of the linear node without the point node. [-5 ≤ … ≤ 10 W/(m·K)]
        n: Number of point nodes per metre. [0.05 ≤ … ≤ 50]
    """
@overload
def chi_on_linear(regions: _Table, fills: _Table, flanks: _Table, psi_e: _Number | _Array, n: _Number | _Array) -> Any: ...

@overload
def psi_foundation(regions: _Table, fills: _Table, flanks: _Table, b: _Number | None = None, edge_in_U: bool | int | str | None = False) -> float:
    """Ψ_e of the foundation of a floor on the ground, from a 2-D model with its soil.

    y points up. The auxiliary models are made from the regions' column part: the rectangle around the "wall" rows becomes adiabatic, and "foundation" and "edge insulation" become soil.

    The example's wall stands clear of the ground, so that it adds just its own U × l:

    Clause: Numerical rules §7.3, Eq. 11-12

    Result in W/(m·K).

    Arguments:
        regions: Boxes or polygons in mm, with a column part: wall, foundation or edge insulation. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked]
        flanks: U and l of the wall alone, down to the underside of the floor. [columns: name, U, l, A, psi]
        b: Width of the building, or B', to check the size of the soil block. [1 ≤ … ≤ 500 m] Optional.
        edge_in_U: TRUE if the floor's U already counts the edge insulation. [TRUE or FALSE] Default: FALSE.
    """
@overload
def psi_foundation(regions: _Table, fills: _Table, flanks: _Table, b: _Number | _Array | None = None, edge_in_U: bool | int | str | _Array | None = False) -> Any: ...

@overload
def psi_edge_numerical(regions: _Table, fills: _Table, b: _Number | None = None) -> float:
    """Ψ_e,edge of the edge insulation and foundation, from the model of psi_foundation.

    A foundation that conducts like the soil changes nothing:

    Clause: Numerical rules §7.3, Eq. 12

    Result in W/(m·K).

    Arguments:
        regions: Boxes or polygons in mm, with a column part: wall, foundation or edge insulation. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked]
        b: Width of the building, or B', to check the size of the soil block. [1 ≤ … ≤ 500 m] Optional.
    """
@overload
def psi_edge_numerical(regions: _Table, fills: _Table, b: _Number | _Array | None = None) -> Any: ...

@overload
def psi_window_junction(regions: _Table, fills: _Table, U_wall: _Number, l_wall: _Number, U_f: _Number, b_f: _Number) -> float:
    """Ψ_e of the junction of a wall and a window or door frame, from a 2-D model.

    The frame is drawn in detail, or as a block of lambda_frame. The glazing is left out, so that the frame ends on an adiabatic face.

    Clause: Numerical rules §7.4, Eq. 13

    Result in W/(m·K).

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked]
        U_wall: U of the wall as drawn. [0 < … ≤ 15 W/(m²·K)]
        l_wall: Length of the wall in the model, up to the opening as seen from outside. [0 < … ≤ 100 m]
        U_f: U of the frame. [0 < … ≤ 15 W/(m²·K)]
        b_f: Width of the frame as seen from outside. [0.01 ≤ … ≤ 0.6 m]
    """
@overload
def psi_window_junction(regions: _Table, fills: _Table, U_wall: _Number | _Array, l_wall: _Number | _Array, U_f: _Number | _Array, b_f: _Number | _Array) -> Any: ...

@overload
def U_numerical(regions: _Table, fills: _Table, A: _Number | None = None) -> float:
    """U of a timber or metal frame construction, from a model of one repeating part.

    Clause: Numerical rules §7.5, Eq. 15

    Result in W/(m²·K).

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked]
        A: Area of the model in m², or in 2-D its width in m. Blank: as drawn. [0.001 ≤ … ≤ 100] Optional.
    """
@overload
def U_numerical(regions: _Table, fills: _Table, A: _Number | _Array | None = None) -> Any: ...

@overload
def psi_jamb(wall: _Table, U_f: _Number, a: _Number, b_f: _Number, setback: _Number, overlap: _Number | None = 0.0, d_reveal: _Number | None = 0.0, lambda_reveal: _Number | None = None, frame: str | None = None, studs: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e of the side of a window or door.

    Clause: Numerical rules §7.4.2, Eq. 13-14

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        U_f: U of the frame. [0 < … ≤ 15 W/(m²·K)]
        a: Thickness of the fixed frame, square to the glazing. [0.01 ≤ … ≤ 0.4 m]
        b_f: Whole width of the frame, fixed and opening parts together. [0.01 ≤ … ≤ 0.6 m]
        setback: From the wall's outside face to the frame's. [0 ≤ … ≤ 2 m]
        overlap: How much of the frame the outer layers hide. [0 ≤ … ≤ 0.6 m] Default: 0.
        d_reveal: Thickness of the lining of the inside reveal; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_reveal: Conductivity of that lining. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        frame: Material of the frame; a metal one must meet the insulation. ["timber", "PVC", "metal"] Optional.
        studs: Timber frame: number of studs along the opening. Blank: 3. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_jamb(wall: _Table, U_f: _Number | _Array, a: _Number | _Array, b_f: _Number | _Array, setback: _Number | _Array, overlap: _Number | _Array | None = 0.0, d_reveal: _Number | _Array | None = 0.0, lambda_reveal: _Number | _Array | None = None, frame: str | _Array | None = None, studs: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_lintel(wall: _Table, U_f: _Number, a: _Number, b_f: _Number, setback: _Number, overlap: _Number | None = 0.0, d_reveal: _Number | None = 0.0, lambda_reveal: _Number | None = None, h_lintel: _Number | None = 0.2, lambda_lintel: _Number | None = 1.7, d_angle: _Number | None = 0.0, h_angle: _Number | None = 0.1, b_angle: _Number | None = None, frame: str | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e of the top of a window or door, with a lintel in the bearing leaf.

    A loose steel angle may carry the outer leaf. For one that is fixed to the lintel, give b_angle up to that lintel.

    Clause: Numerical rules §7.4.2, Eq. 13-14

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        U_f: U of the frame. [0 < … ≤ 15 W/(m²·K)]
        a: Thickness of the fixed frame, square to the glazing. [0.01 ≤ … ≤ 0.4 m]
        b_f: Whole width of the frame, fixed and opening parts together. [0.01 ≤ … ≤ 0.6 m]
        setback: From the wall's outside face to the frame's. [0 ≤ … ≤ 2 m]
        overlap: How much of the frame the outer layers hide. [0 ≤ … ≤ 0.6 m] Default: 0.
        d_reveal: Thickness of the lining of the inside reveal; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_reveal: Conductivity of that lining. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        h_lintel: Height of the lintel. [0.02 ≤ … ≤ 1.5 m] Default: 0.2.
        lambda_lintel: Conductivity of the lintel; 1.7 is concrete. In a frame, a blank is timber. [0.002 ≤ … ≤ 450 W/(m·K)] Default: 1.7.
        d_angle: Thickness of a steel angle under the outer leaf; 0 for none. [0 ≤ … ≤ 0.04 m] Default: 0.
        h_angle: Height of the angle's upright leg. [0.03 ≤ … ≤ 0.6 m] Default: 0.1.
        b_angle: Width of its level leg, from the outside face. Blank: that of the outer leaf. [0.03 ≤ … ≤ 0.6 m] Optional.
        frame: Material of the frame; a metal one must meet the insulation. ["timber", "PVC", "metal"] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_lintel(wall: _Table, U_f: _Number | _Array, a: _Number | _Array, b_f: _Number | _Array, setback: _Number | _Array, overlap: _Number | _Array | None = 0.0, d_reveal: _Number | _Array | None = 0.0, lambda_reveal: _Number | _Array | None = None, h_lintel: _Number | _Array | None = 0.2, lambda_lintel: _Number | _Array | None = 1.7, d_angle: _Number | _Array | None = 0.0, h_angle: _Number | _Array | None = 0.1, b_angle: _Number | _Array | None = None, frame: str | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_sill(wall: _Table, U_f: _Number, a: _Number, b_f: _Number, setback: _Number, under: _Number | None = 0.0, d_reveal: _Number | None = 0.0, lambda_reveal: _Number | None = None, d_sill: _Number | None = 0.05, lambda_sill: _Number | None = 3.5, frame: str | None = None, plates: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e of the bottom of a window, with a sill that stands out 50 mm.

    Clause: Numerical rules §7.4.2, Eq. 13-14

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        U_f: U of the frame. [0 < … ≤ 15 W/(m²·K)]
        a: Thickness of the fixed frame, square to the glazing. [0.01 ≤ … ≤ 0.4 m]
        b_f: Whole width of the frame, fixed and opening parts together. [0.01 ≤ … ≤ 0.6 m]
        setback: From the wall's outside face to the frame's. [0 ≤ … ≤ 2 m]
        under: How far the sill runs in under the frame. [0 ≤ … ≤ 0.6 m] Default: 0.
        d_reveal: Thickness of the lining of the inside reveal; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_reveal: Conductivity of that lining. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        d_sill: Thickness of the sill. [0.001 ≤ … ≤ 0.3 m] Default: 0.05.
        lambda_sill: Conductivity of the sill; 3.5 is wet blue stone. [0.002 ≤ … ≤ 450 W/(m·K)] Default: 3.5.
        frame: Material of the frame; a metal one must meet the insulation. ["timber", "PVC", "metal"] Optional.
        plates: Timber frame: number of plates on top of each other. Blank: 2. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_sill(wall: _Table, U_f: _Number | _Array, a: _Number | _Array, b_f: _Number | _Array, setback: _Number | _Array, under: _Number | _Array | None = 0.0, d_reveal: _Number | _Array | None = 0.0, lambda_reveal: _Number | _Array | None = None, d_sill: _Number | _Array | None = 0.05, lambda_sill: _Number | _Array | None = 3.5, frame: str | _Array | None = None, plates: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def chi_bracket(wall: _Table, length: _Number, height: _Number, thickness: _Number, lambda_bracket: _Number | None = 50.0, plate: _Number | None = 0.0, d_pad: _Number | None = 0.0, lambda_pad: _Number | None = None) -> float:
    """χ_e of a metal bracket that is fixed to the structure and crosses the insulation, in 3-D.

    Clause: Numerical rules §7.1, Eq. 7

    Result in W/K.

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        length: From the structure to the tip of the bracket. [0.02 ≤ … ≤ 2 m]
        height: Height of the bracket's section. [0.002 ≤ … ≤ 0.6 m]
        thickness: Thickness of the bracket's section, and of its foot plate. [0.0005 ≤ … ≤ 0.2 m]
        lambda_bracket: Conductivity of the bracket; 50 is steel. [0.002 ≤ … ≤ 450 W/(m·K)] Default: 50.
        plate: Side of a square foot plate; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        d_pad: Thickness of an insulating pad under the bracket; 0 for none. [0 ≤ … ≤ 0.1 m] Default: 0.
        lambda_pad: Conductivity of the pad. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
    """
@overload
def chi_bracket(wall: _Table, length: _Number | _Array, height: _Number | _Array, thickness: _Number | _Array, lambda_bracket: _Number | _Array | None = 50.0, plate: _Number | _Array | None = 0.0, d_pad: _Number | _Array | None = 0.0, lambda_pad: _Number | _Array | None = None) -> Any: ...

@overload
def chi_column(floor: _Table, width: _Number, depth: _Number | None = None, lambda_column: _Number | None = 2.2, d_break: _Number | None = 0.0, lambda_break: _Number | None = None, d_added: _Number | None = 0.0, lambda_added: _Number | None = None, h_added: _Number | None = 0.5, boundary: str | None = 'outside') -> float:
    """χ_e of a solid column that carries a floor and crosses the insulation under it, in 3-D.

    The break is the column's head, under the slab. Added insulation is a sleeve, from the floor's underside down.

    Clause: Numerical rules §7.1, Eq. 7

    Result in W/K.

    Arguments:
        floor: Layer table of the floor, from top to bottom. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        width: Width of the column. [0.03 ≤ … ≤ 1.5 m]
        depth: Its other side. Blank: the column is square. [0.03 ≤ … ≤ 1.5 m] Optional.
        lambda_column: Conductivity of the column; 2.2 is wet reinforced concrete. [0.002 ≤ … ≤ 450 W/(m·K)] Default: 2.2.
        d_break: Thickness of the thermal break; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_break: Conductivity of the thermal break, with any steel in it. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        d_added: Thickness of the added insulation; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_added: Conductivity of the added insulation. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        h_added: Height of the added insulation. [0.05 ≤ … ≤ 5 m] Default: 0.5.
        boundary: What lies under the floor. ["outside", "unheated"] Default: "outside".
    """
@overload
def chi_column(floor: _Table, width: _Number | _Array, depth: _Number | _Array | None = None, lambda_column: _Number | _Array | None = 2.2, d_break: _Number | _Array | None = 0.0, lambda_break: _Number | _Array | None = None, d_added: _Number | _Array | None = 0.0, lambda_added: _Number | _Array | None = None, h_added: _Number | _Array | None = 0.5, boundary: str | _Array | None = 'outside') -> Any: ...

def detail_nodes(nodes: _Number | _Table, layers: _Number | _Table, ground_layers: _Number | _Table | None = None, language: str | None = 'en') -> list[list[Any]]:
    """Ψ or χ, τ and the verdict of each node that names a detail and its constructions.

    The result has the columns name, psi, tau, kind, chi, psi_lim, verdict, refusal and doubts. A node that is refused says why in its own row. Only a node whose drawing changed is solved again.

    Clause: Numerical rules §7; Annex NC

    Arguments:
        nodes: Table with the columns name, detail, wall, other, size and options.
        layers: The layers of all constructions, with a column construction that names each.
        ground_layers: The same for floors on the ground, if they stand apart. Optional.
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
    """

@overload
def psi_parapet(wall: _Table, roof: _Table, height: _Number, d_break: _Number | None = 0.0, lambda_break: _Number | None = None, d_added: _Number | None = 0.0, lambda_added: _Number | None = None, plates: _Number | None = None, joists: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e where the wall rises past a flat roof as a parapet.

    The break is a block in the bearing leaf, level with the roof's insulation. Added insulation covers the back and the top of the parapet.

    Clause: Numerical rules §7.1, Eq. 5

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        roof: Layer table of the roof, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        height: Height of the parapet above the roof. [0.02 ≤ … ≤ 3 m]
        d_break: Height of the insulating block; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_break: Conductivity of the thermal break, with any steel in it. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        d_added: Thickness of the added insulation; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_added: Conductivity of the added insulation. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        plates: Timber frame: number of plates on top of each other. Blank: 2. [1 ≤ … ≤ 8] Optional.
        joists: Timber frame and joists: number of rim joists side by side. Blank: 2. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_parapet(wall: _Table, roof: _Table, height: _Number | _Array, d_break: _Number | _Array | None = 0.0, lambda_break: _Number | _Array | None = None, d_added: _Number | _Array | None = 0.0, lambda_added: _Number | _Array | None = None, plates: _Number | _Array | None = None, joists: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_overhang(wall: _Table, roof: _Table, projection: _Number, d_break: _Number | None = 0.0, lambda_break: _Number | None = None, d_added: _Number | None = 0.0, lambda_added: _Number | None = None, added: str | None = 'around', plates: _Number | None = None, joists: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e of the edge of a flat roof without a parapet, whose slab may run out as a canopy.

    With no projection, the insulation turns the corner. Else the roof's insulation ends at the wall's outside face, and the rest is as for psi_balcony.

    Clause: Numerical rules §7.1, Eq. 5

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        roof: Layer table of the roof, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        projection: How far the slab stands out from the wall; 0 for a plain edge. [0 ≤ … ≤ 6 m]
        d_break: Thickness of the thermal break; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_break: Conductivity of the thermal break, with any steel in it. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        d_added: Thickness of the added insulation; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_added: Conductivity of the added insulation. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        added: Where the added insulation covers the canopy. ["around", "above", "below"] Default: "around".
        plates: Timber frame: number of plates on top of each other. Blank: 2. [1 ≤ … ≤ 8] Optional.
        joists: Timber frame and joists: number of rim joists side by side. Blank: 2. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_overhang(wall: _Table, roof: _Table, projection: _Number | _Array, d_break: _Number | _Array | None = 0.0, lambda_break: _Number | _Array | None = None, d_added: _Number | _Array | None = 0.0, lambda_added: _Number | _Array | None = None, added: str | _Array | None = 'around', plates: _Number | _Array | None = None, joists: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_roof_wall(wall: _Table, roof: _Table, d_break: _Number | None = 0.0, lambda_break: _Number | None = None, plates: _Number | None = None, joists: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e where the flat roof of a heated room meets a higher wall.

    The bearing leaf goes on down. The wall's outer layers stand on the roof's structure, so an outer leaf cuts the roof's insulation; the break is a block at its foot. No steel beam is drawn.

    Clause: Numerical rules §7.1, Eq. 5

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        roof: Layer table of the roof, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        d_break: Height of the insulating block; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_break: Conductivity of the thermal break, with any steel in it. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        plates: Timber frame: number of plates on top of each other. Blank: 2. [1 ≤ … ≤ 8] Optional.
        joists: Number of joists side by side along the wall. Blank: 2. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_roof_wall(wall: _Table, roof: _Table, d_break: _Number | _Array | None = 0.0, lambda_break: _Number | _Array | None = None, plates: _Number | _Array | None = None, joists: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_eaves(wall: _Table, roof: _Table, slope: _Number, penetration: _Number | None = 0.0, spacing: _Number | None = 0.6, plates: _Number | None = None, b_timber: _Number | None = None) -> float:
    """Ψ_e at the foot of a pitched roof whose insulation passes over the wall.

    A layer with a fraction of timber is solved with its rafters or studs, in 3-D, and its U is then numerical. Wall plates are as wide as the bearing leaf, and notched into the rafters.

    Clause: Numerical rules §6.1.3.1, §7.1, §7.5, Eq. 5, Eq. 15

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        roof: Layer table of the roof, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        slope: Slope of the roof. [5 ≤ … ≤ 70 °]
        penetration: How far the bearing leaf rises into the roof's insulation, square to the slope. [0 ≤ … ≤ 0.6 m] Default: 0.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
        plates: Number of wall plates on top of each other. Blank: 2 on a frame, none on masonry. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
    """
@overload
def psi_eaves(wall: _Table, roof: _Table, slope: _Number | _Array, penetration: _Number | _Array | None = 0.0, spacing: _Number | _Array | None = 0.6, plates: _Number | _Array | None = None, b_timber: _Number | _Array | None = None) -> Any: ...

@overload
def psi_attic_eaves(wall: _Table, ceiling: _Table, slope: _Number, heel: _Number | None = 0.05, plates: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e at the foot of a pitched roof over an unheated attic, whose floor is insulated.

    Joists lie on the wall plate; on a slab, the plate lies on top. The slope of the roof cuts off the insulation. The rafters belong to the cold roof, and are not drawn.

    Clause: Numerical rules §7.2, Eq. 9-10

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        ceiling: Layer table of the attic floor, from the room to the attic. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        slope: Slope of the roof. [5 ≤ … ≤ 70 °]
        heel: Room for insulation over the wall plate's outer edge, square to the slope. [0.01 ≤ … ≤ 1 m] Default: 0.05.
        plates: Number of wall plates on top of each other. Blank: 2 on a frame, none on masonry. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_attic_eaves(wall: _Table, ceiling: _Table, slope: _Number | _Array, heel: _Number | _Array | None = 0.05, plates: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_verge(wall: _Table, roof: _Table, cover: _Number | None = 0.0, d_break: _Number | None = 0.0, lambda_break: _Number | None = None, plates: _Number | None = None, joists: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e where a gable meets a pitched roof.

    The bearing leaf rises into the roof's insulation, and the layers outside it to the roof's outer face. The break is the top course of that leaf.

    Clause: Numerical rules §7.1, Eq. 5

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        roof: Layer table of the roof, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        cover: Thickness of the roof's insulation that passes over the wall; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        d_break: Height of the insulating block; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_break: Conductivity of the thermal break, with any steel in it. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        plates: Timber frame: number of plates on top of each other. Blank: 2. [1 ≤ … ≤ 8] Optional.
        joists: Number of rafters side by side against the wall. Blank: 1. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_verge(wall: _Table, roof: _Table, cover: _Number | _Array | None = 0.0, d_break: _Number | _Array | None = 0.0, lambda_break: _Number | _Array | None = None, plates: _Number | _Array | None = None, joists: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_ridge(roof: _Table, slope: _Number, joists: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e of the ridge between two like slopes.

    A roof with rafters has a ridge board between them.

    Clause: Numerical rules §7.1, Eq. 5

    Result in W/(m·K).

    Arguments:
        roof: Layer table of the roof, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        slope: Slope of the roof. [5 ≤ … ≤ 70 °]
        joists: Number of ridge boards side by side. Blank: 1. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_ridge(roof: _Table, slope: _Number | _Array, joists: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_party_roof(roof: _Table, party: _Table, cover: _Number | None = 0.0, d_break: _Number | None = 0.0, lambda_break: _Number | None = None, plates: _Number | None = None, joists: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e where a party wall or inner wall rises into a roof, for both sides together.

    The break is the top course of its masonry.

    Clause: Numerical rules §7.1, Eq. 5

    Result in W/(m·K).

    Arguments:
        roof: Layer table of the roof, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        party: Layer table of the party wall or inner wall, from face to face. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        cover: Thickness of the roof's insulation that passes over the wall; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        d_break: Height of the insulating block; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_break: Conductivity of the thermal break, with any steel in it. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        plates: Timber frame: number of plates on top of each other. Blank: 2. [1 ≤ … ≤ 8] Optional.
        joists: Number of rafters side by side against the wall. Blank: 1. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_party_roof(roof: _Table, party: _Table, cover: _Number | _Array | None = 0.0, d_break: _Number | _Array | None = 0.0, lambda_break: _Number | _Array | None = None, plates: _Number | _Array | None = None, joists: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_corner(wall: _Table, studs: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e of the outside corner of two like walls, whose layers all turn the corner.

    Clause: Numerical rules §7.1, Eq. 5

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        studs: Timber frame: number of studs in the corner. Blank: 4. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_corner(wall: _Table, studs: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_inside_corner(wall: _Table, studs: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e of the inside corner of two like walls, whose layers all turn the corner.

    Clause: Numerical rules §7.1, Eq. 5

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        studs: Timber frame: number of studs in the corner. Blank: 4. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_inside_corner(wall: _Table, studs: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_party_wall(wall: _Table, party: _Table, penetration: _Number | None = 0.0, studs: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e where a party wall or inner wall meets the façade, for both sides together.

    It is bonded into an inner leaf, runs through a timber frame, and cuts any inside insulation. Under a roof, use psi_party_roof.

    Clause: Numerical rules §7.1, Eq. 5

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        party: Layer table of the party wall or inner wall, from face to face. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        penetration: How much further the party wall goes into the façade. [0 ≤ … ≤ 0.6 m] Default: 0.
        studs: Timber frame: number of studs at the end of each frame. Blank: 2. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_party_wall(wall: _Table, party: _Table, penetration: _Number | _Array | None = 0.0, studs: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_floor_edge(wall: _Table, floor: _Table, bearing: _Number | None = None, plates: _Number | None = None, joists: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e where a floor between two heated storeys bears in the wall, for both storeys together.

    Clause: Numerical rules §7.1, Eq. 5

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        floor: Layer table of the floor, from top to bottom. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        bearing: How far the slab goes past the wall's inside face. Blank: through the bearing leaf. [0 ≤ … ≤ 3 m] Optional.
        plates: Timber frame: number of plates on top of each other. Blank: 2. [1 ≤ … ≤ 8] Optional.
        joists: Timber frame and joists: number of rim joists side by side. Blank: 2. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_floor_edge(wall: _Table, floor: _Table, bearing: _Number | _Array | None = None, plates: _Number | _Array | None = None, joists: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_balcony(wall: _Table, floor: _Table, projection: _Number, d_break: _Number | None = 0.0, lambda_break: _Number | None = None, d_added: _Number | None = 0.0, lambda_added: _Number | None = None, added: str | None = 'around', plates: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e of a balcony that continues the floor slab, for both storeys together.

    The break starts where the wall's insulation does. Added insulation starts at the wall's outside face: it does not cut an outer leaf.

    Clause: Numerical rules §7.1, Eq. 5

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        floor: Layer table of the floor, from top to bottom. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        projection: How far the balcony stands out from the wall. [0.02 ≤ … ≤ 6 m]
        d_break: Thickness of the thermal break; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_break: Conductivity of the thermal break, with any steel in it. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        d_added: Thickness of the added insulation; 0 for none. [0 ≤ … ≤ 0.6 m] Default: 0.
        lambda_added: Conductivity of the added insulation. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        added: Where the added insulation covers the balcony. ["around", "above", "below"] Default: "around".
        plates: Timber frame: number of plates on top of each other. Blank: 2. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_balcony(wall: _Table, floor: _Table, projection: _Number | _Array, d_break: _Number | _Array | None = 0.0, lambda_break: _Number | _Array | None = None, d_added: _Number | _Array | None = 0.0, lambda_added: _Number | _Array | None = None, added: str | _Array | None = 'around', plates: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_exposed_floor(wall: _Table, floor: _Table, plates: _Number | None = None, joists: _Number | None = None, b_timber: _Number | None = None, spacing: _Number | None = 0.6) -> float:
    """Ψ_e where a wall stands on the edge of a floor over outside air.

    The layers outside the slab and the bearing leaf turn the corner.

    Clause: Numerical rules §7.1, Eq. 5

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        floor: Layer table of the floor, from top to bottom. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        plates: Timber frame: number of plates on top of each other. Blank: 2. [1 ≤ … ≤ 8] Optional.
        joists: Timber frame and joists: number of rim joists side by side. Blank: 2. [1 ≤ … ≤ 8] Optional.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045. [0.02 ≤ … ≤ 0.15 m] Optional.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_exposed_floor(wall: _Table, floor: _Table, plates: _Number | _Array | None = None, joists: _Number | _Array | None = None, b_timber: _Number | _Array | None = None, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def psi_masonry_support(wall: _Table, thickness: _Number | None = 0.01, height: _Number | None = 0.15, lambda_steel: _Number | None = 50.0, d_pad: _Number | None = 0.0, lambda_pad: _Number | None = None, h_beam: _Number | None = 0.2, lambda_beam: _Number | None = 1.7, spacing: _Number | None = 0.6) -> float:
    """Ψ_e of an unbroken steel angle that crosses the insulation to carry the outer leaf.

    It is fixed to a beam in the bearing leaf. For an angle on separate brackets, use chi_bracket.

    Clause: Numerical rules §7.1, Eq. 5

    Result in W/(m·K).

    Arguments:
        wall: Layer table of the wall, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        thickness: Thickness of the steel. [0.002 ≤ … ≤ 0.04 m] Default: 0.01.
        height: Height of the angle's upright leg. [0.03 ≤ … ≤ 0.6 m] Default: 0.15.
        lambda_steel: Conductivity of the angle; 50 is steel, 17 stainless steel. [0.002 ≤ … ≤ 450 W/(m·K)] Default: 50.
        d_pad: Thickness of an insulating pad behind the angle; 0 for none. [0 ≤ … ≤ 0.1 m] Default: 0.
        lambda_pad: Conductivity of the pad. [0.002 ≤ … ≤ 450 W/(m·K)] Optional.
        h_beam: Height of the beam. [0.02 ≤ … ≤ 1.5 m] Default: 0.2.
        lambda_beam: Conductivity of the beam; 1.7 is concrete. In a frame, a blank is timber. [0.002 ≤ … ≤ 450 W/(m·K)] Default: 1.7.
        spacing: Distance between any studs, joists or rafters, from centre to centre. [0.1 ≤ … ≤ 3 m] Default: 0.6.
    """
@overload
def psi_masonry_support(wall: _Table, thickness: _Number | _Array | None = 0.01, height: _Number | _Array | None = 0.15, lambda_steel: _Number | _Array | None = 50.0, d_pad: _Number | _Array | None = 0.0, lambda_pad: _Number | _Array | None = None, h_beam: _Number | _Array | None = 0.2, lambda_beam: _Number | _Array | None = 1.7, spacing: _Number | _Array | None = 0.6) -> Any: ...

@overload
def frame_L2D(regions: _Table, fills: _Table, inside: str | None = None, built_in_mm: _Number | None = 0) -> float:
    """Thermal conductance L_2D of the section of a frame.

    Draw the solids only. The cavities, the inside corners and the two adiabatic ends are found.

    Clause: ISO 10077-2; DRT §E.6

    Result in W/(m·K).

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The materials that the regions name. The fill "panel" needs no row. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked, emissivity]
        inside: Side of the drawing on which the room is. Blank if the air is drawn. ["top", "bottom", "left", "right"] Optional.
        built_in_mm: Width over which a curtain wall holds the profile; it is adiabatic there. [0 ≤ … ≤ 200 mm] Default: 0.
    """
@overload
def frame_L2D(regions: _Table, fills: _Table, inside: str | _Array | None = None, built_in_mm: _Number | _Array | None = 0) -> Any: ...

@overload
def Uf_frame(regions: _Table, fills: _Table, inside: str | None = None, b_f_mm: _Number | None = None, built_in_mm: _Number | None = 0) -> float:
    """U_f of a frame, from its section with an insulating panel in place of the glazing.

    The panel has λ = 0.035 W/(m·K), and at least 190 mm of it is visible. A mullion has two.

    Clause: ISO 10077-2; DRT §E.6

    Result in W/(m²·K).

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The materials that the regions name. The fill "panel" needs no row. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked, emissivity]
        inside: Side of the drawing on which the room is. Blank if the air is drawn. ["top", "bottom", "left", "right"] Optional.
        b_f_mm: Projected width of the frame. Blank: as drawn. [5 ≤ … ≤ 1000 mm] Optional.
        built_in_mm: Width over which a curtain wall holds the profile; it is adiabatic there. [0 ≤ … ≤ 200 mm] Default: 0.
    """
@overload
def Uf_frame(regions: _Table, fills: _Table, inside: str | _Array | None = None, b_f_mm: _Number | _Array | None = None, built_in_mm: _Number | _Array | None = 0) -> Any: ...

@overload
def psi_g_frame(regions: _Table, fills: _Table, U_f: _Number, inside: str | None = None, b_f_mm: _Number | None = None, built_in_mm: _Number | None = 0) -> float:
    """Ψ_g of a glazing edge, from the frame's section with its glazing and spacer.

    At least 190 mm of glazing is visible. U_g is that of its layers as drawn, so give the gas the λ of lambda_glazing_gap.

    Clause: ISO 10077-2

    Result in W/(m·K).

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The materials that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked, emissivity]
        U_f: U_f of the same frame, from Uf_frame and not rounded. [0 < … ≤ 15 W/(m²·K)]
        inside: Side of the drawing on which the room is. Blank if the air is drawn. ["top", "bottom", "left", "right"] Optional.
        b_f_mm: Projected width of the frame. Blank: as drawn. [5 ≤ … ≤ 1000 mm] Optional.
        built_in_mm: Width over which a curtain wall holds the profile; it is adiabatic there. [0 ≤ … ≤ 200 mm] Default: 0.
    """
@overload
def psi_g_frame(regions: _Table, fills: _Table, U_f: _Number | _Array, inside: str | _Array | None = None, b_f_mm: _Number | _Array | None = None, built_in_mm: _Number | _Array | None = 0) -> Any: ...

@overload
def lambda_glazing_gap(U_g: _Number, gaps_mm: _Number, glass_mm: _Number) -> float:
    """Conductivity to give the gas in a drawn glazing, so that it has its declared U_g.

    Clause: ISO 10077-2

    Result in W/(m·K).

    Arguments:
        U_g: Centre U-value of the glazing. [0 < … ≤ 15 W/(m²·K)]
        gaps_mm: Width of all the gaps together. [0.1 ≤ … ≤ 200 mm]
        glass_mm: Thickness of all the panes together, which have λ = 1. [2 ≤ … ≤ 200 mm]
    """
@overload
def lambda_glazing_gap(U_g: _Number | _Array, gaps_mm: _Number | _Array, glass_mm: _Number | _Array) -> Any: ...

@overload
def U_shutter_box(regions: _Table, fills: _Table, inside: str | None = None, b_mm: _Number | None = None) -> float:
    """U of a roller shutter box, from its section.

    A slit of up to 35 mm leaves the box slightly ventilated. Draw the inside and outside air where they reach round the underside.

    Clause: ISO 10077-2

    Result in W/(m²·K).

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The materials that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked, emissivity]
        inside: Side of the drawing on which the room is. Blank if the air is drawn. ["top", "bottom", "left", "right"] Optional.
        b_mm: Projected height of the box. Blank: as drawn. [5 ≤ … ≤ 1000 mm] Optional.
    """
@overload
def U_shutter_box(regions: _Table, fills: _Table, inside: str | _Array | None = None, b_mm: _Number | _Array | None = None) -> Any: ...

def frame_cavities(regions: _Table, fills: _Table, inside: str | None = None, built_in_mm: _Number | None = 0) -> list[list[Any]]:
    """The cavities of a frame: their place, class, area and equivalent conductivity.

    Clause: ISO 10077-2

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The materials that the regions name. The fill "panel" needs no row. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked, emissivity]
        inside: Side of the drawing on which the room is. Blank if the air is drawn. ["top", "bottom", "left", "right"] Optional.
        built_in_mm: Width over which a curtain wall holds the profile; it is adiabatic there. [0 ≤ … ≤ 200 mm] Default: 0.
    """

@overload
def psi_window_detailed(regions: _Table, fills: _Table, U_wall: _Number, l_wall: _Number, U_f: _Number, b_f: _Number) -> float:
    """Ψ_e of the junction of a wall and a frame that is drawn with its cavities.

    As psi_window_junction, but every void is a cavity of ISO 10077-2. Draw the glazing with the fill "adiabatic".

    Clause: Numerical rules §7.4.1, Eq. 13; ISO 10077-2

    Result in W/(m·K).

    Arguments:
        regions: Boxes or polygons in mm; later rows paint over earlier ones. [columns: fill, x1, x2, y1, y2, z1, z2, polygon, part]
        fills: The solids and environments that the regions name. [columns: name, lambda, material, theta, Rs, density, exposure, d, flow, lambda_2, fraction, spacing, checked, emissivity]
        U_wall: U of the wall as drawn. [0 < … ≤ 15 W/(m²·K)]
        l_wall: Length of the wall in the model, up to the opening as seen from outside. [0 < … ≤ 100 m]
        U_f: U of the frame. [0 < … ≤ 15 W/(m²·K)]
        b_f: Width of the frame as seen from outside. [0.01 ≤ … ≤ 0.6 m]
    """
@overload
def psi_window_detailed(regions: _Table, fills: _Table, U_wall: _Number | _Array, l_wall: _Number | _Array, U_f: _Number | _Array, b_f: _Number | _Array) -> Any: ...

@overload
def p_sat(theta: _Number, over_water: bool | int | str | None = False) -> float:
    """Saturation pressure of water vapour: over water, and over ice below 0 °C.

    It lies within 1 % of the note's table 1, which p_sat_table reads.

    Clause: ISO 13788; NIT 153 §3.3

    Result in Pa.

    Arguments:
        theta: Temperature of the air. [-60 ≤ … ≤ 100 °C]
        over_water: TRUE keeps the curve over water below 0 °C, as weather stations do. [TRUE or FALSE] Default: FALSE.
    """
@overload
def p_sat(theta: _Number | _Array, over_water: bool | int | str | _Array | None = False) -> Any: ...

@overload
def theta_sat(p: _Number) -> float:
    """Temperature at which a vapour pressure saturates the air: the inverse of p_sat.

    Clause: ISO 13788; NIT 153 §3.3

    Result in °C.

    Arguments:
        p: Vapour pressure. [0 < … ≤ 100000 Pa]
    """
@overload
def theta_sat(p: _Number | _Array) -> Any: ...

@overload
def p_vapour(theta: _Number, RH: _Number) -> float:
    """Vapour pressure of air with a given temperature and relative humidity.

    Clause: NIT 153 §3.3, Eq. 1

    Result in Pa.

    Arguments:
        theta: Temperature of the air. [-60 ≤ … ≤ 100 °C]
        RH: Relative humidity of the air. [0 ≤ … ≤ 1]
    """
@overload
def p_vapour(theta: _Number | _Array, RH: _Number | _Array) -> Any: ...

@overload
def x_sat(theta: _Number) -> float:
    """Humidity ratio of saturated air, in grams of water per kilogram of dry air.

    Clause: NIT 153 §3.3; NIT 153 annex (e)

    Result in g/kg.

    Arguments:
        theta: Temperature of the air. [-60 ≤ … ≤ 100 °C]
    """
@overload
def x_sat(theta: _Number | _Array) -> Any: ...

@overload
def x_from_RH(RH: _Number, theta: _Number) -> float:
    """Humidity ratio of air with a given relative humidity and temperature.

    Clause: NIT 153 §3.4, Eq. 1; NIT 153 annex (h)

    Result in g/kg.

    Arguments:
        RH: Relative humidity of the air. [0 ≤ … ≤ 1]
        theta: Temperature of the air. [-60 ≤ … ≤ 100 °C]
    """
@overload
def x_from_RH(RH: _Number | _Array, theta: _Number | _Array) -> Any: ...

@overload
def RH_from_x(x: _Number, theta: _Number) -> float:
    """Relative humidity of air with a given humidity ratio and temperature.

    More water than the air can hold is refused.

    Clause: NIT 153 §3.3, Eq. 1; NIT 153 annex (g)

    Arguments:
        x: Humidity ratio of the air. [0 ≤ … ≤ 1000 g/kg]
        theta: Temperature of the air. [-60 ≤ … ≤ 100 °C]
    """
@overload
def RH_from_x(x: _Number | _Array, theta: _Number | _Array) -> Any: ...

@overload
def x_from_p(p: _Number) -> float:
    """Humidity ratio of air with a given vapour pressure.

    Clause: NIT 153 annex (d), (e)

    Result in g/kg.

    Arguments:
        p: Vapour pressure. [0 < … ≤ 100000 Pa]
    """
@overload
def x_from_p(p: _Number | _Array) -> Any: ...

@overload
def p_from_x(x: _Number) -> float:
    """Vapour pressure of air with a given humidity ratio.

    Clause: NIT 153 annex (f)

    Result in Pa.

    Arguments:
        x: Humidity ratio of the air. [0 ≤ … ≤ 1000 g/kg]
    """
@overload
def p_from_x(x: _Number | _Array) -> Any: ...

@overload
def dew_point(theta: _Number, RH: _Number) -> float:
    """Dew point of the air; below 0 °C, its frost point.

    Clause: NIT 153 §3.3; ISO 13788

    Result in °C.

    Arguments:
        theta: Temperature of the air. [-60 ≤ … ≤ 100 °C]
        RH: Relative humidity of the air. [0 < … ≤ 1]
    """
@overload
def dew_point(theta: _Number | _Array, RH: _Number | _Array) -> Any: ...

@overload
def RH_from_dew_point(theta: _Number, theta_d: _Number) -> float:
    """Relative humidity of air with a given temperature and dew point.

    Clause: NIT 153 §3.3, Eq. 1

    Arguments:
        theta: Temperature of the air. [-60 ≤ … ≤ 100 °C]
        theta_d: Dew point of the air. [-60 ≤ … ≤ 100 °C]
    """
@overload
def RH_from_dew_point(theta: _Number | _Array, theta_d: _Number | _Array) -> Any: ...

@overload
def p_sat_table(theta: _Number) -> float:
    """Saturation pressure as printed in NIT 153, linear between whole degrees.

    Clause: NIT 153 §3.3, table 1

    Result in Pa.

    Arguments:
        theta: Temperature of the air. [-20 ≤ … ≤ 40 °C]
    """
@overload
def p_sat_table(theta: _Number | _Array) -> Any: ...

@overload
def x_sat_table(theta: _Number) -> float:
    """Humidity ratio of saturated air as printed in NIT 153, linear between whole degrees.

    Clause: NIT 153 §3.3, table 1

    Result in g/kg.

    Arguments:
        theta: Temperature of the air. [-20 ≤ … ≤ 40 °C]
    """
@overload
def x_sat_table(theta: _Number | _Array) -> Any: ...

@overload
def p_indoor(theta_e: _Number, p_e: _Number, humidity_class: str | float) -> float:
    """Monthly mean vapour pressure indoors, by the humidity class of the building.

    The excess over outdoors is highest up to 0 °C, and falls in a straight line until 20 °C.

    Clause: ISO 13788 annex A

    Result in Pa.

    Arguments:
        theta_e: Monthly mean outdoor temperature. [-60 ≤ … ≤ 100 °C]
        p_e: Monthly mean outdoor vapour pressure. [0 < … ≤ 100000 Pa]
        humidity_class: 1 storage, 2 offices and dwellings, 3 unknown occupancy, 4 kitchens and sports halls, 5 pools. ["class 1", "class 2", "class 3", "class 4", "class 5"]
    """
@overload
def p_indoor(theta_e: _Number | _Array, p_e: _Number | _Array, humidity_class: str | float | _Array) -> Any: ...

@overload
def theta_i_continental(theta_e: _Number) -> float:
    """Room temperature of dwellings and offices in a continental climate.

    Clause: ISO 13788 annex A

    Result in °C.

    Arguments:
        theta_e: Monthly mean outdoor temperature. [-60 ≤ … ≤ 100 °C]
    """
@overload
def theta_i_continental(theta_e: _Number | _Array) -> Any: ...

@overload
def RH_i_continental(theta_e: _Number, high_occupancy: bool | int | str | None = True) -> float:
    """Room humidity of dwellings and offices in a continental climate.

    Clause: ISO 13788 annex A

    Arguments:
        theta_e: Monthly mean outdoor temperature. [-60 ≤ … ≤ 100 °C]
        high_occupancy: FALSE for normal occupancy, which is 5 points drier. [TRUE or FALSE] Default: TRUE.
    """
@overload
def RH_i_continental(theta_e: _Number | _Array, high_occupancy: bool | int | str | _Array | None = True) -> Any: ...

def climate_Uccle(humidity_class: str | float | None = 'class 3', theta_i: _Number | None = 20.0) -> list[list[Any]]:
    """A climate table for the moisture checks: a typical year at Uccle, and a humidity class.

    It has a header and twelve rows: month, theta_e, RH_e, p_e, theta_i, RH_i, p_i. In a month that is warmer than theta_i, the room is as warm as outdoors. The outdoor values are the monthly means of one typical year from 2007-2021, not official normals.

    Clause: ISO 13788 annex A

    Arguments:
        humidity_class: 1 storage, 2 offices and dwellings, 3 unknown occupancy, 4 kitchens and sports halls, 5 pools. ["class 1", "class 2", "class 3", "class 4", "class 5"] Default: "class 3".
        theta_i: Room temperature. [5 ≤ … ≤ 45 °C] Default: 20.
    """

def climate_roof(climate: _Table, cooling: _Number | None = 2.0) -> list[list[Any]]:
    """A climate table for a roof, which the clear sky keeps 2 K colder than the air.

    The outdoor temperature is lowered; the outdoor vapour pressure stays.

    Clause: ISO 13788

    Arguments:
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a humidity class, as "Uccle 2". [columns: month, theta_e, RH_e, p_e, theta_i, RH_i, p_i]
        cooling: How much colder the roof is than the air. [0 ≤ … ≤ 5 K] Default: 2.
    """

def p_indoor_mean(climate: _Table) -> float:
    """Yearly mean indoor vapour pressure of a climate table, which sets its Belgian class.

    Clause: NIT 183

    Result in Pa.

    Arguments:
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a humidity class, as "Uccle 2". [columns: month, theta_e, RH_e, p_e, theta_i, RH_i, p_i]
    """

@overload
def climate_class(p_i: _Number) -> str:
    """Belgian indoor climate class, I to IV, from the yearly mean vapour pressure.

    A pressure on a limit takes the damper class.

    Clause: NIT 183

    Arguments:
        p_i: Yearly mean indoor vapour pressure. [300 ≤ … ≤ 3000 Pa]
    """
@overload
def climate_class(p_i: _Number | _Array) -> Any: ...

def glaser_profile(layers: _Table, theta_i: _Number, theta_e: _Number, RH_i: _Number, RH_e: _Number, flow: str | None = None, points: _Number | None = None, split: bool | int | str | None = True) -> list[list[Any]]:
    """Glaser diagram: temperature and vapour pressure through a construction, in steady weather.

    The rows run from the inner surface outwards. Columns: layer; d and sd, the depth in metres of material and of still air; theta; p_sat; p, the vapour pressure; p_dry, what it would be if nothing condensed; g, the water that condenses since the row above, in g/m² a day.

    Clause: ISO 13788

    Arguments:
        layers: Layer table from inside to outside, with mu or sd where there is no default. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        RH_i: Relative humidity of the room. [0 ≤ … ≤ 1]
        RH_e: Outdoor relative humidity. [0 ≤ … ≤ 1]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        points: Fixed number of rows for a chart, such as 60; blank gives one for each face. [2 ≤ … ≤ 1001] Optional.
        split: FALSE looks for water between the layers only, not inside them. [TRUE or FALSE] Default: TRUE.
    """

@overload
def glaser_condensate(layers: _Table, theta_i: _Number, theta_e: _Number, RH_i: _Number, RH_e: _Number, days: _Number, flow: str | None = None, split: bool | int | str | None = True) -> float:
    """Water that condenses inside a dry construction during a spell of steady weather.

    Clause: ISO 13788

    Result in g/m².

    Arguments:
        layers: Layer table from inside to outside, with mu or sd where there is no default. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        RH_i: Relative humidity of the room. [0 ≤ … ≤ 1]
        RH_e: Outdoor relative humidity. [0 ≤ … ≤ 1]
        days: Length of the spell, in days. [0 < … ≤ 366]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        split: FALSE looks for water between the layers only, not inside them. [TRUE or FALSE] Default: TRUE.
    """
@overload
def glaser_condensate(layers: _Table, theta_i: _Number | _Array, theta_e: _Number | _Array, RH_i: _Number | _Array, RH_e: _Number | _Array, days: _Number | _Array, flow: str | _Array | None = None, split: bool | int | str | _Array | None = True) -> Any: ...

def glaser_year(layers: _Table, climate: _Table, flow: str | None = None, split: bool | int | str | None = True, checked: bool | int | str | None = False) -> list[list[Any]]:
    """Yearly balance of the water that condenses and dries inside a construction.

    It has a header and twelve rows, from January: month; g_c, which condenses in the month (negative: evaporates); and M_a, held at the month's end by all planes together. The count starts dry, in the first month that condenses. In the month when the last water goes, g_c is what the whole month could have dried. For a roof, pass the climate through climate_roof.

    The method ignores capillary suction, air leaks, rain, sun and built-in moisture. It follows the main material of a bridged layer: the insulation between the studs.

    Clause: ISO 13788

    Result in g/m².

    Arguments:
        layers: Layer table from inside to outside, with mu or sd where there is no default. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a humidity class, as "Uccle 2". [columns: month, theta_e, RH_e, p_e, theta_i, RH_i, p_i]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        split: FALSE looks for water between the layers only, not inside them. [TRUE or FALSE] Default: TRUE.
        checked: TRUE if heat flows up, but the construction does not face the open sky. [TRUE or FALSE] Default: FALSE.
    """

def glaser_month(layers: _Table, climate: _Table, month: _Date | None = None, flow: str | None = None, points: _Number | None = None, split: bool | int | str | None = True, checked: bool | int | str | None = False) -> list[list[Any]]:
    """Glaser diagram at the end of one month of the yearly balance, and where the water is.

    The columns are those of glaser_profile, then M_a: the water held since the row above, in g/m².

    Clause: ISO 13788

    Arguments:
        layers: Layer table from inside to outside, with mu or sd where there is no default. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a humidity class, as "Uccle 2". [columns: month, theta_e, RH_e, p_e, theta_i, RH_i, p_i]
        month: The month; blank for the one that condenses most, or else the coldest. [1 to 12, or the month's name] Optional.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        points: Fixed number of rows for a chart, such as 60; blank gives one for each face. [2 ≤ … ≤ 1001] Optional.
        split: FALSE looks for water between the layers only, not inside them. [TRUE or FALSE] Default: TRUE.
        checked: TRUE if heat flows up, but the construction does not face the open sky. [TRUE or FALSE] Default: FALSE.
    """

@overload
def glaser_peak(layers: _Table, climate: _Table, flow: str | None = None, split: bool | int | str | None = True, checked: bool | int | str | None = False) -> float:
    """The most water that a construction holds at the end of any month.

    Clause: ISO 13788

    Result in g/m².

    Arguments:
        layers: Layer table from inside to outside, with mu or sd where there is no default. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a humidity class, as "Uccle 2". [columns: month, theta_e, RH_e, p_e, theta_i, RH_i, p_i]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        split: FALSE looks for water between the layers only, not inside them. [TRUE or FALSE] Default: TRUE.
        checked: TRUE if heat flows up, but the construction does not face the open sky. [TRUE or FALSE] Default: FALSE.
    """
@overload
def glaser_peak(layers: _Table, climate: _Table, flow: str | _Array | None = None, split: bool | int | str | _Array | None = True, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def glaser_residue(layers: _Table, climate: _Table, flow: str | None = None, split: bool | int | str | None = True, checked: bool | int | str | None = False) -> float:
    """Water left in a construction after twelve months; above 0, it gets wetter every year.

    Clause: ISO 13788

    Result in g/m².

    Arguments:
        layers: Layer table from inside to outside, with mu or sd where there is no default. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a humidity class, as "Uccle 2". [columns: month, theta_e, RH_e, p_e, theta_i, RH_i, p_i]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        split: FALSE looks for water between the layers only, not inside them. [TRUE or FALSE] Default: TRUE.
        checked: TRUE if heat flows up, but the construction does not face the open sky. [TRUE or FALSE] Default: FALSE.
    """
@overload
def glaser_residue(layers: _Table, climate: _Table, flow: str | _Array | None = None, split: bool | int | str | _Array | None = True, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def glaser_verdict(layers: _Table, climate: _Table, language: str | None = 'en', flow: str | None = None, limit: _Number | None = 200.0, split: bool | int | str | None = True, checked: bool | int | str | None = False) -> str:
    """In words: whether water condenses inside a construction, where, and whether it dries.

    Clause: ISO 13788

    Arguments:
        layers: Layer table from inside to outside, with mu or sd where there is no default. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a humidity class, as "Uccle 2". [columns: month, theta_e, RH_e, p_e, theta_i, RH_i, p_i]
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
        limit: Most water that is accepted, even if it dries; 200 runs off a tight surface. [1 ≤ … ≤ 100000 g/m²] Default: 200.
        split: FALSE looks for water between the layers only, not inside them. [TRUE or FALSE] Default: TRUE.
        checked: TRUE if heat flows up, but the construction does not face the open sky. [TRUE or FALSE] Default: FALSE.
    """
@overload
def glaser_verdict(layers: _Table, climate: _Table, language: str | _Array | None = 'en', flow: str | _Array | None = None, limit: _Number | _Array | None = 200.0, split: bool | int | str | _Array | None = True, checked: bool | int | str | _Array | None = False) -> Any: ...

@overload
def RH_max(tau: _Number, theta_i: _Number, theta_e: _Number, RH_surface: _Number | None = 1.0) -> float:
    """Highest safe humidity of a room: that at which its coldest surface gets wet, or mouldy.

    Clause: NIT 153 §5.2, Eq. 1, 7, table 4

    Arguments:
        tau: Temperature factor of the surface. [0 < … ≤ 1]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        RH_surface: Humidity allowed on the surface: 1 for condensation, 0.8 for mould. [0 < … ≤ 1] Default: 1.
    """
@overload
def RH_max(tau: _Number | _Array, theta_i: _Number | _Array, theta_e: _Number | _Array, RH_surface: _Number | _Array | None = 1.0) -> Any: ...

@overload
def RH_max_simplified(theta_i: _Number, theta_e: _Number) -> float:
    """Highest safe humidity of a barely heated room with τ = 0.70, by the note's rule of thumb.

    The note states no domain, but the rule comes from table 4 and allows too much in a warmer room. So it is refused above 15 °C indoors, and outside −10 to 5 °C outdoors.

    Clause: NIT 153 §5.2, Eq. 14

    Arguments:
        theta_i: Room temperature. [-10 ≤ … ≤ 15 °C]
        theta_e: Outdoor temperature. [-10 ≤ … ≤ 5 °C]
    """
@overload
def RH_max_simplified(theta_i: _Number | _Array, theta_e: _Number | _Array) -> Any: ...

@overload
def theta_i_min(tau: _Number, theta_d: _Number, theta_e: _Number, RH_surface: _Number | None = 1.0) -> float:
    """Lowest safe temperature of a room whose air has a given dew point.

    Clause: NIT 153 §5.3, Eq. 15

    Result in °C.

    Arguments:
        tau: Temperature factor of the surface. [0 < … ≤ 1]
        theta_d: Dew point of the room's air. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        RH_surface: Humidity allowed on the surface: 1 for condensation, 0.8 for mould. [0 < … ≤ 1] Default: 1.
    """
@overload
def theta_i_min(tau: _Number | _Array, theta_d: _Number | _Array, theta_e: _Number | _Array, RH_surface: _Number | _Array | None = 1.0) -> Any: ...

@overload
def tau_required(theta_i: _Number, theta_e: _Number, RH_i: _Number, RH_surface: _Number | None = 1.0) -> float:
    """Temperature factor that a surface needs in a given room.

    With RH_surface = 0.8 it is f_Rsi,min of ISO 13788. Above 1, no insulation is enough; below 0, none is needed.

    Clause: NIT 153 §4.35.2, Eq. 12; ISO 13788

    Arguments:
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        RH_i: Relative humidity of the room. [0 < … ≤ 1]
        RH_surface: Humidity allowed on the surface: 1 for condensation, 0.8 for mould. [0 < … ≤ 1] Default: 1.
    """
@overload
def tau_required(theta_i: _Number | _Array, theta_e: _Number | _Array, RH_i: _Number | _Array, RH_surface: _Number | _Array | None = 1.0) -> Any: ...

@overload
def airflow_required(tau: _Number, theta_i: _Number, theta_e: _Number, RH_e: _Number, production: _Number, RH_surface: _Number | None = 1.0) -> float:
    """Ventilation that keeps the coldest surface of a room dry, or free of mould.

    This is for moisture alone: health and comfort may ask for more.

    Clause: NIT 153 §5.2, Eq. 2, 7

    Result in m³/h.

    Arguments:
        tau: Temperature factor of the surface. [0 < … ≤ 1]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        RH_e: Outdoor relative humidity. [0 ≤ … ≤ 1]
        production: Vapour released in the room; a person at rest gives 0.05 kg/h. [0 ≤ … ≤ 1000 kg/h]
        RH_surface: Humidity allowed on the surface: 1 for condensation, 0.8 for mould. [0 < … ≤ 1] Default: 1.
    """
@overload
def airflow_required(tau: _Number | _Array, theta_i: _Number | _Array, theta_e: _Number | _Array, RH_e: _Number | _Array, production: _Number | _Array, RH_surface: _Number | _Array | None = 1.0) -> Any: ...

@overload
def R_required_tau(tau: _Number | None = 0.7) -> float:
    """Thermal resistance, surface to surface, that gives a plane wall a temperature factor.

    Clause: NIT 153 §4.35.1

    Result in m²·K/W.

    Arguments:
        tau: Temperature factor to reach. [0 < … < 1] Default: 0.7.
    """
@overload
def R_required_tau(tau: _Number | _Array | None = 0.7) -> Any: ...

@overload
def U_max_tau(tau: _Number | None = 0.7) -> float:
    """Highest U-value at which a plane wall reaches a temperature factor.

    As in the note, τ takes R_i = 0.2 and the U-value R_i = 0.125 m²·K/W.

    Clause: NIT 153 §4.35.1

    Result in W/(m²·K).

    Arguments:
        tau: Temperature factor to reach. [0 < … < 1] Default: 0.7.
    """
@overload
def U_max_tau(tau: _Number | _Array | None = 0.7) -> Any: ...

@overload
def f_Rsi_from_U(U: _Number) -> float:
    """Temperature factor of a plane wall for the mould check, from its U-value alone.

    The U-value keeps its own R_si, so this is a little lower than f_Rsi_layers.

    Clause: ISO 13788

    Arguments:
        U: U-value of the wall. [0 < … ≤ 15 W/(m²·K)]
    """
@overload
def f_Rsi_from_U(U: _Number | _Array) -> Any: ...

@overload
def f_Rsi_min(climate: _Table, RH_surface: _Number | None = 0.8) -> float:
    """Temperature factor that keeps mould away all year: that of the critical month.

    Above 1, no insulation is enough. For a single month, use tau_required.

    Clause: ISO 13788

    Arguments:
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a humidity class, as "Uccle 2". [columns: month, theta_e, RH_e, p_e, theta_i, RH_i, p_i]
        RH_surface: Humidity allowed on the surface: 1 for condensation, 0.8 for mould. [0 < … ≤ 1] Default: 0.8.
    """
@overload
def f_Rsi_min(climate: _Table, RH_surface: _Number | _Array | None = 0.8) -> Any: ...

@overload
def critical_month(climate: _Table, RH_surface: _Number | None = 0.8) -> int:
    """The month, 1 to 12, that asks for the highest temperature factor against mould.

    Clause: ISO 13788

    Arguments:
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a humidity class, as "Uccle 2". [columns: month, theta_e, RH_e, p_e, theta_i, RH_i, p_i]
        RH_surface: Humidity allowed on the surface: 1 for condensation, 0.8 for mould. [0 < … ≤ 1] Default: 0.8.
    """
@overload
def critical_month(climate: _Table, RH_surface: _Number | _Array | None = 0.8) -> Any: ...

def mould_year(f_Rsi: _Number, climate: _Table, RH_surface: _Number | None = 0.8) -> list[list[Any]]:
    """The mould check month by month.

    It has a header and twelve rows: month, theta_si_min and f_Rsi_min (needed), then f_Rsi, theta_si and RH_si (reached). f_Rsi_min is empty where the room is no warmer than outdoors.

    Clause: ISO 13788

    Arguments:
        f_Rsi: Temperature factor of the surface with R_si = 0.25, as f_Rsi_layers gives it. [0 < … ≤ 1]
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a humidity class, as "Uccle 2". [columns: month, theta_e, RH_e, p_e, theta_i, RH_i, p_i]
        RH_surface: Humidity allowed on the surface: 1 for condensation, 0.8 for mould. [0 < … ≤ 1] Default: 0.8.
    """

@overload
def mould_verdict(f_Rsi: _Number, climate: _Table, language: str | None = 'en', RH_surface: _Number | None = 0.8) -> str:
    """In words: whether an inner surface stays free of mould in all twelve months.

    Clause: ISO 13788

    Arguments:
        f_Rsi: Temperature factor of the surface with R_si = 0.25, as f_Rsi_layers gives it. [0 < … ≤ 1]
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a humidity class, as "Uccle 2". [columns: month, theta_e, RH_e, p_e, theta_i, RH_i, p_i]
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
        RH_surface: Humidity allowed on the surface: 1 for condensation, 0.8 for mould. [0 < … ≤ 1] Default: 0.8.
    """
@overload
def mould_verdict(f_Rsi: _Number | _Array, climate: _Table, language: str | _Array | None = 'en', RH_surface: _Number | _Array | None = 0.8) -> Any: ...

@overload
def tau_layers(layers: _Table, flow: str | None = None) -> float:
    """Temperature factor of a wall, roof or floor from its layers, to compare with 0.70.

    It takes the note's R_i = 0.2 and R_e = 0.043 m²·K/W, whatever Rsi and Rse rows the table has. A bridged layer counts with its coldest section: through the studs.

    Clause: NIT 153 §4.33, §4.35.1

    Arguments:
        layers: Layer table, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
    """
@overload
def tau_layers(layers: _Table, flow: str | _Array | None = None) -> Any: ...

@overload
def f_Rsi_layers(layers: _Table, flow: str | None = None) -> float:
    """Temperature factor of a wall, roof or floor from its layers, for the monthly mould check.

    It takes R_si = 0.25 m²·K/W, whatever Rsi row the table has. A bridged layer counts with its coldest section: through the studs.

    Clause: ISO 13788

    Arguments:
        layers: Layer table, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
    """
@overload
def f_Rsi_layers(layers: _Table, flow: str | _Array | None = None) -> Any: ...

@overload
def d_required_tau(layers: _Table, lambda_ins: _Number, tau: _Number | None = 0.7, flow: str | None = None) -> float:
    """Thickness of continuous insulation to add so that an element reaches a temperature factor.

    The result is 0 if the element is good enough already.

    Clause: NIT 153 §4.35.1

    Result in m.

    Arguments:
        layers: Layer table, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        lambda_ins: Conductivity of the insulation to add. [0.002 ≤ … ≤ 450 W/(m·K)]
        tau: Temperature factor to reach. [0 < … < 1] Default: 0.7.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
    """
@overload
def d_required_tau(layers: _Table, lambda_ins: _Number | _Array, tau: _Number | _Array | None = 0.7, flow: str | _Array | None = None) -> Any: ...

@overload
def d_required_f_Rsi(layers: _Table, lambda_ins: _Number, f_Rsi: _Number, flow: str | None = None) -> float:
    """Thickness of continuous insulation to add so that an element passes the mould check.

    The result is 0 if the element is good enough already.

    Clause: ISO 13788

    Result in m.

    Arguments:
        layers: Layer table, from inside to outside. [columns: material, d, lambda, R, density, exposure, A_v, emissivity_1, emissivity_2, width, fraction, material_2, lambda_2, R_2, density_2, group, fasteners, n_f, A_f, lambda_f, d_1, correction, mu, sd, neglect, structural, checked, count]
        lambda_ins: Conductivity of the insulation to add. [0.002 ≤ … ≤ 450 W/(m·K)]
        f_Rsi: Temperature factor to reach, as f_Rsi_min gives it. [0 < … < 1]
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise. ["up", "horizontal", "down"] Optional.
    """
@overload
def d_required_f_Rsi(layers: _Table, lambda_ins: _Number | _Array, f_Rsi: _Number | _Array, flow: str | _Array | None = None) -> Any: ...

@overload
def x_indoor(theta_e: _Number, RH_e: _Number, production: _Number, airflow: _Number) -> float:
    """Humidity ratio of a room where nothing condenses.

    The factor 825 holds within 3 % for rooms from 10 to 20 °C; x_indoor_exact takes any.

    Clause: NIT 153 §4.11, Eq. 2; NIT 153 annex (n)

    Result in g/kg.

    Arguments:
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        RH_e: Outdoor relative humidity. [0 ≤ … ≤ 1]
        production: Vapour released in the room; a person at rest gives 0.05 kg/h. [0 ≤ … ≤ 1000 kg/h]
        airflow: Outdoor air that passes through the room. [0 < … ≤ 10000000 m³/h]
    """
@overload
def x_indoor(theta_e: _Number | _Array, RH_e: _Number | _Array, production: _Number | _Array, airflow: _Number | _Array) -> Any: ...

@overload
def x_indoor_exact(theta_e: _Number, RH_e: _Number, production: _Number, airflow: _Number, theta_i: _Number) -> float:
    """Humidity ratio of a room where nothing condenses, without the mean factor 825.

    Clause: NIT 153 annex (k), (l), (m)

    Result in g/kg.

    Arguments:
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        RH_e: Outdoor relative humidity. [0 ≤ … ≤ 1]
        production: Vapour released in the room; a person at rest gives 0.05 kg/h. [0 ≤ … ≤ 1000 kg/h]
        airflow: Outdoor air that passes through the room. [0 < … ≤ 10000000 m³/h]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
    """
@overload
def x_indoor_exact(theta_e: _Number | _Array, RH_e: _Number | _Array, production: _Number | _Array, airflow: _Number | _Array, theta_i: _Number | _Array) -> Any: ...

@overload
def RH_indoor(theta_e: _Number, RH_e: _Number, production: _Number, airflow: _Number, theta_i: _Number) -> float:
    """Relative humidity of a room, from its vapour production and its ventilation.

    It is 1 where the ventilation cannot carry the vapour away.

    Clause: NIT 153 §4.11, Eq. 1-2

    Arguments:
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        RH_e: Outdoor relative humidity. [0 ≤ … ≤ 1]
        production: Vapour released in the room; a person at rest gives 0.05 kg/h. [0 ≤ … ≤ 1000 kg/h]
        airflow: Outdoor air that passes through the room. [0 < … ≤ 10000000 m³/h]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
    """
@overload
def RH_indoor(theta_e: _Number | _Array, RH_e: _Number | _Array, production: _Number | _Array, airflow: _Number | _Array, theta_i: _Number | _Array) -> Any: ...

@overload
def x_indoor_condensing(theta_e: _Number, RH_e: _Number, production: _Number, airflow: _Number, theta_i: _Number, theta_surface: _Number, area: _Number) -> float:
    """Humidity ratio of a room that a cold surface dries by condensation.

    Where the surface stays dry, this is x_indoor. The formula is stated for x_e ≤ 7 g/kg, 2.5 ≤ x_sA < 12 g/kg and rooms from 10 to 20 °C; outside that, the result carries a note.

    Clause: NIT 153 §4.12, Eq. 2-3; NIT 153 annex (t), (u)

    Result in g/kg.

    Arguments:
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        RH_e: Outdoor relative humidity. [0 ≤ … ≤ 1]
        production: Vapour released in the room; a person at rest gives 0.05 kg/h. [0 ≤ … ≤ 1000 kg/h]
        airflow: Outdoor air that passes through the room. [0 < … ≤ 10000000 m³/h]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_surface: Temperature of the inner surface. [-60 ≤ … ≤ 100 °C]
        area: Area of that surface. [0 < … ≤ 1000000 m²]
    """
@overload
def x_indoor_condensing(theta_e: _Number | _Array, RH_e: _Number | _Array, production: _Number | _Array, airflow: _Number | _Array, theta_i: _Number | _Array, theta_surface: _Number | _Array, area: _Number | _Array) -> Any: ...

@overload
def condensate(theta_e: _Number, RH_e: _Number, production: _Number, airflow: _Number, theta_i: _Number, theta_surface: _Number, area: _Number) -> float:
    """Water that condenses each hour on a cold surface of a room.

    It is the vapour that the ventilation no longer carries away.

    Clause: NIT 153 §4.12, Eq. 2-3; NIT 153 annex (p)

    Result in kg/h.

    Arguments:
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        RH_e: Outdoor relative humidity. [0 ≤ … ≤ 1]
        production: Vapour released in the room; a person at rest gives 0.05 kg/h. [0 ≤ … ≤ 1000 kg/h]
        airflow: Outdoor air that passes through the room. [0 < … ≤ 10000000 m³/h]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_surface: Temperature of the inner surface. [-60 ≤ … ≤ 100 °C]
        area: Area of that surface. [0 < … ≤ 1000000 m²]
    """
@overload
def condensate(theta_e: _Number | _Array, RH_e: _Number | _Array, production: _Number | _Array, airflow: _Number | _Array, theta_i: _Number | _Array, theta_surface: _Number | _Array, area: _Number | _Array) -> Any: ...

@overload
def theta_surface(U: _Number, theta_i: _Number, theta_e: _Number, h_i: _Number | None = 8.0) -> float:
    """Inner surface temperature of a pane or a plane wall, from its U-value.

    For a corner, or behind furniture, use theta_surface_tau with tau_layers.

    Clause: NIT 153 §4.12, Eq. 4

    Result in °C.

    Arguments:
        U: U-value of the pane or wall. [0 < … ≤ 15 W/(m²·K)]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        h_i: Heat transfer coefficient of the inner surface, as contained in U. [1 ≤ … ≤ 30 W/(m²·K)] Default: 8.
    """
@overload
def theta_surface(U: _Number | _Array, theta_i: _Number | _Array, theta_e: _Number | _Array, h_i: _Number | _Array | None = 8.0) -> Any: ...

@overload
def theta_surface_tau(tau: _Number, theta_i: _Number, theta_e: _Number) -> float:
    """Inner surface temperature, from the temperature factor.

    Clause: NIT 153 §5.2, Eq. 7

    Result in °C.

    Arguments:
        tau: Temperature factor of the surface. [0 < … ≤ 1]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
    """
@overload
def theta_surface_tau(tau: _Number | _Array, theta_i: _Number | _Array, theta_e: _Number | _Array) -> Any: ...

@overload
def tau(theta_surface: _Number, theta_i: _Number, theta_e: _Number) -> float:
    """Temperature factor of an inner surface: 1 is as warm as the room, 0 as cold as outdoors.

    The note asks for at least 0.70 in dwellings.

    Clause: NIT 153 §4.31

    Arguments:
        theta_surface: Temperature of the inner surface. [-60 ≤ … ≤ 100 °C]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
    """
@overload
def tau(theta_surface: _Number | _Array, theta_i: _Number | _Array, theta_e: _Number | _Array) -> Any: ...

@overload
def tau_verdict(tau: _Number, language: str | None = 'en', tau_min: _Number | None = 0.7) -> str:
    """In words: whether a surface, a layer table or a thermal bridge reaches τ = 0.70.

    Clause: NIT 153 §4.35.1

    Arguments:
        tau: Temperature factor of the surface. [0 < … ≤ 1]
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
        tau_min: Lowest temperature factor that is accepted. [0 < … ≤ 1] Default: 0.7.
    """
@overload
def tau_verdict(tau: _Number | _Array, language: str | _Array | None = 'en', tau_min: _Number | _Array | None = 0.7) -> Any: ...

@overload
def RH_at_surface(tau: _Number, theta_i: _Number, theta_e: _Number, RH_i: _Number) -> float:
    """Relative humidity against an inner surface: mould grows above 0.8, and 1 is wet.

    Clause: NIT 153 §5.2, Eq. 1, 7; ISO 13788

    Arguments:
        tau: Temperature factor of the surface. [0 < … ≤ 1]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        RH_i: Relative humidity of the room. [0 < … ≤ 1]
    """
@overload
def RH_at_surface(tau: _Number | _Array, theta_i: _Number | _Array, theta_e: _Number | _Array, RH_i: _Number | _Array) -> Any: ...

@overload
def surface_verdict(tau: _Number, theta_i: _Number, theta_e: _Number, RH_i: _Number, language: str | None = 'en') -> str:
    """In words: whether an inner surface gets wet, may grow mould, or stays dry.

    Clause: NIT 153 §3.3, Eq. 7, 12; ISO 13788

    Arguments:
        tau: Temperature factor of the surface. [0 < … ≤ 1]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
        RH_i: Relative humidity of the room. [0 < … ≤ 1]
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
    """
@overload
def surface_verdict(tau: _Number | _Array, theta_i: _Number | _Array, theta_e: _Number | _Array, RH_i: _Number | _Array, language: str | _Array | None = 'en') -> Any: ...

@overload
def mu_default(material: str | float, density: _Number | None = None, dry: bool | int | str | None = False) -> float:
    """Default vapour resistance factor μ of a material.

    Without a density it is the lowest wet value of the material, or its highest dry value. DRT_table("mu") lists them, each with how well it was verified.

    Clause: ISO 10456

    Arguments:
        material: Name of the material.
        density: Its density, where μ depends on that. [5 ≤ … ≤ 25000 kg/m³] Optional.
        dry: TRUE for the higher, dry value, which is the safe one on the cold side. [TRUE or FALSE] Default: FALSE.
    """
@overload
def mu_default(material: str | float | _Array, density: _Number | _Array | None = None, dry: bool | int | str | _Array | None = False) -> Any: ...

@overload
def sd_default(material: str | float, d: _Number | None = None, density: _Number | None = None, dry: bool | int | str | None = False) -> float:
    """Default equivalent air thickness s_d of a layer or a thin sheet.

    Clause: ISO 10456; ISO 13788

    Result in m.

    Arguments:
        material: Name of the material.
        d: Thickness of the layer; a thin sheet needs none. [0 < … ≤ 3 m] Optional.
        density: Its density, where μ depends on that. [5 ≤ … ≤ 25000 kg/m³] Optional.
        dry: TRUE for the higher, dry value, which is the safe one on the cold side. [TRUE or FALSE] Default: FALSE.
    """
@overload
def sd_default(material: str | float | _Array, d: _Number | _Array | None = None, density: _Number | _Array | None = None, dry: bool | int | str | _Array | None = False) -> Any: ...

@overload
def vapour_barrier_class(sd: _Number) -> str:
    """Belgian class of a vapour barrier, E1 to E4; a dash below 2 m.

    A value on a limit takes the lower class.

    Clause: Belgian classes of vapour barrier

    Arguments:
        sd: Equivalent air thickness of the barrier. [0 ≤ … ≤ 1000000000 m]
    """
@overload
def vapour_barrier_class(sd: _Number | _Array) -> Any: ...

@overload
def infiltration(length: _Number, a: _Number, dp: _Number) -> float:
    """Air that leaks in through the joints of windows and doors.

    Clause: NIT 153 §8, Eq. 22

    Result in m³/h.

    Arguments:
        length: Length of the joints. [0 ≤ … ≤ 100000 m]
        a: Air permeability of a metre of joint at 100 Pa. [0 ≤ … ≤ 200 m³/(h·m)]
        dp: Pressure difference across the joints. [0 ≤ … ≤ 5000 Pa]
    """
@overload
def infiltration(length: _Number | _Array, a: _Number | _Array, dp: _Number | _Array) -> Any: ...

@overload
def air_change_rate(V: _Number, airflow: _Number, infiltration: _Number | None = 0.0) -> float:
    """Air changes per hour of a room or a building.

    Clause: NIT 153 §7.23, Eq. 21

    Result in 1/h.

    Arguments:
        V: Volume of air in the room or building. [0 < … ≤ 100000000 m³]
        airflow: Air that enters through the ventilation openings. [0 ≤ … ≤ 10000000 m³/h]
        infiltration: Air that leaks in through joints and cracks. [0 ≤ … ≤ 10000000 m³/h] Default: 0.
    """
@overload
def air_change_rate(V: _Number | _Array, airflow: _Number | _Array, infiltration: _Number | _Array | None = 0.0) -> Any: ...

@overload
def airflow_warmed(airflow: _Number, theta_i: _Number, theta_e: _Number) -> float:
    """Volume that a flow of outdoor air takes once it is at room temperature.

    Clause: NIT 153 §7.23

    Result in m³/h.

    Arguments:
        airflow: Airflow at the outdoor temperature. [0 ≤ … ≤ 10000000 m³/h]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 100 °C]
    """
@overload
def airflow_warmed(airflow: _Number | _Array, theta_i: _Number | _Array, theta_e: _Number | _Array) -> Any: ...

@overload
def airflow_persons(persons: _Number, level: str | None = 'comfort') -> float:
    """Fresh air for the occupants: the guidance of NIT 153, not today's requirement.

    Each person needs 5 m³/h to breathe, 10 for hygiene in a long stay, and 20 against odours.

    Clause: NIT 153 §4.11, §4.35.1

    Result in m³/h.

    Arguments:
        persons: Number of occupants. [0 < … ≤ 100000]
        level: What the air is needed for. ["physiological", "hygiene", "comfort"] Default: "comfort".
    """
@overload
def airflow_persons(persons: _Number | _Array, level: str | _Array | None = 'comfort') -> Any: ...

@overload
def airflow_verdict(airflow: _Number, persons: _Number, language: str | None = 'en') -> str:
    """In words: whether the occupants get enough air by NIT 153, not by today's requirement.

    Clause: NIT 153 §4.11, §4.35.1

    Arguments:
        airflow: Outdoor air that passes through the room. [0 ≤ … ≤ 10000000 m³/h]
        persons: Number of occupants. [0 < … ≤ 100000]
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
    """
@overload
def airflow_verdict(airflow: _Number | _Array, persons: _Number | _Array, language: str | _Array | None = 'en') -> Any: ...

@overload
def permeability_max(V: _Number, length: _Number, dp: _Number, n: _Number | None = 0.5) -> float:
    """Leakiest joint that NIT 153 advises, at 100 Pa; not today's requirement.

    Clause: NIT 153 §7.33, Eq. 21-22

    Result in m³/(h·m).

    Arguments:
        V: Volume of air in the room or building. [0 < … ≤ 100000000 m³]
        length: Length of the joints. [0 < … ≤ 100000 m]
        dp: Pressure difference across the joints. [0 < … ≤ 5000 Pa]
        n: Infiltration that is accepted in the design wind. [0 < … ≤ 50 1/h] Default: 0.5.
    """
@overload
def permeability_max(V: _Number | _Array, length: _Number | _Array, dp: _Number | _Array, n: _Number | _Array | None = 0.5) -> Any: ...

@overload
def infiltration_verdict(n: _Number, language: str | None = 'en') -> str:
    """In words: whether a building is tight enough by NIT 153, not by today's requirement.

    Clause: NIT 153 §7.33

    Arguments:
        n: Air changes by infiltration in the design wind, with every opening closed. [0 ≤ … ≤ 1000 1/h]
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
    """
@overload
def infiltration_verdict(n: _Number | _Array, language: str | _Array | None = 'en') -> Any: ...

@overload
def opening_min_cm2(rooms: _Number | None = 1) -> float:
    """Free area of grilles or ducts: the guidance of NIT 153, not today's requirement.

    Clause: NIT 153 §7.45

    Result in cm².

    Arguments:
        rooms: Number of rooms served. [1 ≤ … ≤ 10000] Default: 1.
    """
@overload
def opening_min_cm2(rooms: _Number | _Array | None = 1) -> Any: ...

@overload
def opening_verdict(room: str, grille_cm2: _Number, duct_cm2: _Number, language: str | None = 'en') -> str:
    """In words: whether a room has the grille or duct of NIT 153; not today's requirement.

    Living rooms and bedrooms take air in through a grille in the façade. Wet rooms let it out through a vertical duct, and have no grille in the façade. Each opening is adjustable.

    Clause: NIT 153 §7.45

    Arguments:
        room: Kind of room. ["living room", "bedroom", "kitchen", "bathroom", "toilet", "laundry"]
        grille_cm2: Free area of its grilles in the façade; 0 for none. [0 ≤ … ≤ 100000 cm²]
        duct_cm2: Free area of its vertical ducts; 0 for none. [0 ≤ … ≤ 100000 cm²]
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
    """
@overload
def opening_verdict(room: str | _Array, grille_cm2: _Number | _Array, duct_cm2: _Number | _Array, language: str | _Array | None = 'en') -> Any: ...

@overload
def rho_air(theta: _Number, RH: _Number | None = 0.0) -> float:
    """Density of air.

    Below −20 °C, where the table ends, it follows the gas law.

    Clause: NIT 153 §7.22.3, table 23

    Result in kg/m³.

    Arguments:
        theta: Temperature of the air. [-60 ≤ … ≤ 45 °C]
        RH: Relative humidity of the air. [0 ≤ … ≤ 1] Default: 0.
    """
@overload
def rho_air(theta: _Number | _Array, RH: _Number | _Array | None = 0.0) -> Any: ...

@overload
def dp_wind(v: _Number, K: _Number | None = 0.61, rho: _Number | None = 1.27) -> float:
    """Pressure difference that the wind makes between opposite façades.

    Clause: NIT 153 §7.21.1, Eq. 16

    Result in Pa.

    Arguments:
        v: Wind speed at the site. [0 ≤ … ≤ 70 m/s]
        K: Pressure coefficient between the two façades. [0 < … ≤ 3] Default: 0.61.
        rho: Density of the air. [0.8 ≤ … ≤ 1.7 kg/m³] Default: 1.27.
    """
@overload
def dp_wind(v: _Number | _Array, K: _Number | _Array | None = 0.61, rho: _Number | _Array | None = 1.27) -> Any: ...

@overload
def dp_building(region: str, sheltered: bool | int | str | None = False) -> float:
    """Design wind pressure across a whole building up to 10 m high.

    It is exceeded during 0.5 % of the heating season. Put all of it on one façade to judge draughts, leaks of rain and heat loss.

    Clause: NIT 153 §7.21.31, Eq. 16, table 21

    Result in Pa.

    Arguments:
        region: Part of Belgium. ["coast", "Campine", "rest"]
        sheltered: TRUE in a built-up area. [TRUE or FALSE] Default: FALSE.
    """
@overload
def dp_building(region: str | _Array, sheltered: bool | int | str | _Array | None = False) -> Any: ...

@overload
def dp_facade(region: str, sheltered: bool | int | str | None = False) -> float:
    """Design wind pressure across one of two equally tight façades.

    Use it to judge whether the joints let in enough air.

    Clause: NIT 153 §7.21.32, table 22

    Result in Pa.

    Arguments:
        region: Part of Belgium. ["coast", "Campine", "rest"]
        sheltered: TRUE in a built-up area. [TRUE or FALSE] Default: FALSE.
    """
@overload
def dp_facade(region: str | _Array, sheltered: bool | int | str | _Array | None = False) -> Any: ...

@overload
def dp_facade_unequal(dp: _Number, leakage: _Number, leakage_other: _Number) -> float:
    """Pressure across one façade when the opposite one is tighter or leakier.

    The note only sketches this case. The same air passes both façades, each by formula (22), so the tighter one takes most of the pressure.

    Clause: NIT 153 §7.21.32, Eq. 22

    Result in Pa.

    Arguments:
        dp: Pressure difference across the whole building. [0 ≤ … ≤ 5000 Pa]
        leakage: Leakage of this façade: joint length times permeability. [0 ≤ … ≤ 10000000]
        leakage_other: Leakage of the opposite façade, in the same unit. [0 ≤ … ≤ 10000000]
    """
@overload
def dp_facade_unequal(dp: _Number | _Array, leakage: _Number | _Array, leakage_other: _Number | _Array) -> Any: ...

@overload
def dp_stack(h: _Number, theta_i: _Number, theta_e: _Number) -> float:
    """Stack pressure between a low and a high opening.

    It is negative where the room is the colder side. Outdoor air is taken as saturated.

    Clause: NIT 153 §7.22.3, Eq. 19-20, table 23

    Result in Pa.

    Arguments:
        h: Height between the two openings. [0 ≤ … ≤ 500 m]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 45 °C]
    """
@overload
def dp_stack(h: _Number | _Array, theta_i: _Number | _Array, theta_e: _Number | _Array) -> Any: ...

@overload
def neutral_plane(h: _Number, A_low: _Number, A_high: _Number) -> float:
    """Height above the low opening at which the pressure is the same indoors and outdoors.

    It is halfway for equal openings, and nearer the larger one otherwise. The note only sketches that case: the flow through each is taken as its area times the root of its pressure.

    Clause: NIT 153 §7.22.1, §7.22.2

    Result in m.

    Arguments:
        h: Height between the two openings. [0 ≤ … ≤ 500 m]
        A_low: Free area of the low opening. [0 ≤ … ≤ 10000000]
        A_high: Free area of the high opening, in the same unit. [0 ≤ … ≤ 10000000]
    """
@overload
def neutral_plane(h: _Number | _Array, A_low: _Number | _Array, A_high: _Number | _Array) -> Any: ...

@overload
def dp_stack_at(z: _Number, theta_i: _Number, theta_e: _Number, z_neutral: _Number | None = 0.0) -> float:
    """Indoor less outdoor pressure at a height: where it is positive, air leaks out.

    Clause: NIT 153 §7.22.1, Eq. 18

    Result in Pa.

    Arguments:
        z: Height above the low opening. [0 ≤ … ≤ 500 m]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 45 °C]
        z_neutral: Height of the neutral plane; 0 for a room with one low opening. [0 ≤ … ≤ 500 m] Default: 0.
    """
@overload
def dp_stack_at(z: _Number | _Array, theta_i: _Number | _Array, theta_e: _Number | _Array, z_neutral: _Number | _Array | None = 0.0) -> Any: ...

@overload
def dp_total(v: _Number, h: _Number, theta_i: _Number, theta_e: _Number, K: _Number | None = 0.61, rho: _Number | None = 1.27) -> float:
    """Wind and stack pressure together.

    Clause: NIT 153 §7.23, Eq. 16, 20

    Result in Pa.

    Arguments:
        v: Wind speed at the site. [0 ≤ … ≤ 70 m/s]
        h: Height between the two openings. [0 ≤ … ≤ 500 m]
        theta_i: Room temperature. [-60 ≤ … ≤ 100 °C]
        theta_e: Outdoor temperature. [-60 ≤ … ≤ 45 °C]
        K: Pressure coefficient between the two façades. [0 < … ≤ 3] Default: 0.61.
        rho: Density of the air. [0.8 ≤ … ≤ 1.7 kg/m³] Default: 1.27.
    """
@overload
def dp_total(v: _Number | _Array, h: _Number | _Array, theta_i: _Number | _Array, theta_e: _Number | _Array, K: _Number | _Array | None = 0.61, rho: _Number | _Array | None = 1.27) -> Any: ...

@overload
def wind_speed(v_ref: _Number, z: _Number, roughness: str | float) -> float:
    """Mean wind speed at a height above the ground.

    In a built-up area (class III) the wind below 10 m is that at 10 m.

    Clause: NIT 153 §7.21.2, Eq. 17, table 16

    Result in m/s.

    Arguments:
        v_ref: Wind speed of the weather station, at 10 m in open country. [0 ≤ … ≤ 70 m/s]
        z: Height above the ground. [0 < … ≤ 500 m]
        roughness: Terrain: I coast, II open country, III town, industry or forest. ["I", "II", "III"]
    """
@overload
def wind_speed(v_ref: _Number | _Array, z: _Number | _Array, roughness: str | float | _Array) -> Any: ...

@overload
def wind_mean(station: str, month: _Date | None = None) -> float:
    """Mean wind speed at a Belgian airfield, 10 m above the ground, from 1963 to 1972.

    Clause: NIT 153 §7.21.22, table 17

    Result in m/s.

    Arguments:
        station: Weather station. ["Middelkerke", "Melsbroek", "Florennes", "Saint-Hubert", "Kleine Brogel"]
        month: The month; blank for the whole year. [1 to 12, or the month's name] Optional.
    """
@overload
def wind_mean(station: str | _Array, month: _Date | _Array | None = None) -> Any: ...

@overload
def wind_share_below(v: _Number, region: str, sheltered: bool | int | str | None = False) -> float:
    """Share of the heating season during which the wind stays below a speed.

    The season runs from 16 September to 15 May, 5808 hours. It holds up to 10 m above the ground.

    Clause: NIT 153 §7.21.22, Eq. 17, table 18

    Arguments:
        v: Wind speed at the site. [0 ≤ … ≤ 70 m/s]
        region: Part of Belgium. ["coast", "Campine", "rest"]
        sheltered: TRUE in a built-up area. [TRUE or FALSE] Default: FALSE.
    """
@overload
def wind_share_below(v: _Number | _Array, region: str | _Array, sheltered: bool | int | str | _Array | None = False) -> Any: ...

@overload
def wind_design(region: str, sheltered: bool | int | str | None = False) -> float:
    """Wind speed that is exceeded during 0.5 % of the heating season, up to 10 m high.

    It serves to judge airtightness and draughts, not the strength of a structure.

    Clause: NIT 153 §7.21.24, table 19-20

    Result in m/s.

    Arguments:
        region: Part of Belgium. ["coast", "Campine", "rest"]
        sheltered: TRUE in a built-up area. [TRUE or FALSE] Default: FALSE.
    """
@overload
def wind_design(region: str | _Array, sheltered: bool | int | str | _Array | None = False) -> Any: ...

def DRT_explain(name: str | float, *args: Any, **kwargs: Any) -> list[list[Any]]:
    """The steps of a calculation: clause, quantity, formula with its numbers, value and unit.

    Give the function's name, then its own arguments. Doubts, or a refusal, are the last rows.

    Arguments:
        name: Name of the function; its own arguments follow.
    """

def DRT_explain_in(language: str, name: str | float, *args: Any, **kwargs: Any) -> list[list[Any]]:
    """The steps of a calculation, in French, Dutch or English.

    Arguments:
        language: Language of the text. ["en", "fr", "nl"]
        name: Name of the function; its own arguments follow.
    """

def DRT_message(name: str | float, *args: Any, **kwargs: Any) -> str:
    """Why a calculation is refused; else its notes; else an empty text.

    Arguments:
        name: Name of the function; its own arguments follow.
    """

def DRT_message_in(language: str, name: str | float, *args: Any, **kwargs: Any) -> str:
    """The refusal or the notes of a calculation, in French, Dutch or English.

    Arguments:
        language: Language of the text. ["en", "fr", "nl"]
        name: Name of the function; its own arguments follow.
    """

def DRT_doubts(name: str | float, *args: Any, **kwargs: Any) -> str:
    """What may make a result too favourable: a likely omission or slip. Else an empty text.

    Each doubt says how to answer it in the input. A refused call has no doubts: see DRT_message.

    Arguments:
        name: Name of the function; its own arguments follow.
    """

def DRT_doubts_in(language: str, name: str | float, *args: Any, **kwargs: Any) -> str:
    """The doubts about a result, in French, Dutch or English.

    Arguments:
        language: Language of the text. ["en", "fr", "nl"]
        name: Name of the function; its own arguments follow.
    """

def DRT_table(name: str | float, language: str | None = 'en') -> list[list[Any]]:
    """A published table, with a header row.

    A name that is not known is refused with the list of all tables.

    Arguments:
        name: Number of the table in the DRT, such as "2", "A.3" or "E.1", or another table's name.
        language: Language of the text. ["en", "fr", "nl"] Default: "en".
    """

def DRT_record_in(language: str, name: str | float, *args: Any, **kwargs: Any) -> str:
    """The refusal, the doubts and the words or table of a calculation, as tagged fields of a text.

    The project template reads it. The tags are refusal, with the row of the table and the input at fault; doubts, or doubts 3 and input 3 for those about row 3; value, for a result in words; and R 3 for column R of a table's line 3. Numbers have an exponent, which VALUE reads in any locale.

    Arguments:
        language: Language of the text. ["en", "fr", "nl"]
        name: Name of the function; its own arguments follow.
    """
