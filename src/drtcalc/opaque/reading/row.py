"""One row of a layer table as a layer: its resistance, its second material, its corrections."""

from drtcalc.catalog import step
from drtcalc.inputs import Row, normalise
from drtcalc.inputs.quantities import CONDUCTIVITY
from drtcalc.materials import defaults, library
from drtcalc.materials.fractions import f_joint_default
from drtcalc.messages import DRTError, Text, note, note_default, note_reading
from drtcalc.opaque import air, corrections
from drtcalc.opaque.layer import Fasteners, Layer, ventilation_class
from drtcalc.opaque.reading import slips
from drtcalc.opaque.reading.columns import agrees
from drtcalc.opaque.reading.names import hints
from drtcalc.opaque.single_layers import check_layer, pur_factor

_THICKEST_MEMBRANE = 0.002


def is_air(row: Row) -> bool:
    if hints(row.title).is_air:
        return True
    could_be_air = "R" in row or not row.title or "battens" in hints(row.title).words
    return "lambda" not in row and "A_v" in row and could_be_air


def openings(row: Row) -> float | str | None:
    """A_v of an air layer, from its column or its name."""
    named = hints(row.title).ventilation
    if named and "A_v" in row and ventilation_class(row["A_v"]) != named:
        raise row.refuse("A_v = {A_v} contradicts the name of the layer.", A_v=row["A_v"])
    A_v: float | str | None = row.get("A_v", named)
    return A_v


def read_layer(row: Row, flow: str, faces_outside: bool) -> Layer:
    try:
        layer = _read(row, flow, faces_outside)
    except DRTError as error:
        raise error.at(row.place) from None
    if (count := row.get("count", 1)) == 1:
        return layer
    if layer.is_air or layer.fasteners:
        raise row.refuse("An air layer or one with fasteners cannot have a count: give each a row.")
    note("{place} counts {count} times.", place=row.place, count=count)
    d, sd = (value and value * count for value in (layer.d, layer.sd))
    return layer._replace(d=d, sd=sd, R=layer.R * count, R_2=layer.R_2 * count)


def _read(row: Row, flow: str, faces_outside: bool) -> Layer:
    name, d = row["material"] or "", row["d"] or None
    default = library.lookup(name, row["density"]) if name else None
    key, mu, sd = default and default.key, row["mu"], row["sd"]
    layer = Layer(name or row.title, d, 0.0, key, is_air(row), mu=mu, sd=sd, number=row.number)
    layer = layer._replace(structural=row["structural"])
    if row["neglect"]:
        note("{place} is left out of R and U (§G.5).", place=row.place)
        return layer._replace(neglect=True)
    if d and not row["R"] and not row["sd"]:
        slips.check_named(row.title, d, row["lambda"])
    exposure = row["exposure"] or ("e" if faces_outside else "i")
    is_default = "lambda" not in row and "R" not in row
    if layer.is_air:
        layer = layer._replace(R=_air_resistance(row, flow), A_v=openings(row))
        if layer.A_v is None and "ventilated" in hints(row.title).words:
            slips.ask_for_openings(row)
    elif stray := row.keys() & {"A_v", "emissivity_1", "emissivity_2", "width"}:
        raise DRTError('{names} can only be given for a layer named "air".', names=sorted(stray))
    elif not is_default:
        layer = layer._replace(R=_given_resistance(row))
    elif _is_membrane(row, default):
        note("{place} is a membrane, with R = 0.", place=row.place)
    elif not name:
        raise DRTError("Give lambda or R, or name a default material.")
    else:
        material = library.find(name, row["density"])
        R, exposure = _default_resistance(material, d, row["density"], row, exposure)
        layer = layer._replace(R=R)
    takes_joints = is_default and default is not None and default.has_joints
    layer = _corrected(layer, row, flow, is_default)
    layer = _bridged(layer, row, flow, exposure, takes_joints)
    slips.remark(row, layer.R)
    fasteners = _fasteners(layer, row)
    return layer._replace(fasteners=fasteners) if fasteners else layer


def _is_membrane(row: Row, default: library.Material | None) -> bool:
    if not row["d"]:
        return "sd" in row or "foil" in hints(row.title).words
    return default is None and row["d"] <= _THICKEST_MEMBRANE and ("sd" in row or "mu" in row)


def _need_d(d: float | None) -> float:
    if not d:
        raise DRTError("{name} is required, but is blank.", name="d")
    return d


def _given_resistance(row: Row) -> float:
    d, lambda_U, R = row["d"], row["lambda"], row["R"]
    if lambda_U is None or (not d and R is not None) or (lambda_U == 0 and R):
        slips.check_resistance(d, R)
        return step("§5.2", _symbol(row), Text("given"), float(R), "m²·K/W")
    d = _need_d(d)
    CONDUCTIVITY.check(lambda_U, "lambda")
    check_layer(d, lambda_U)
    slips.check_swapped(row.title, d, lambda_U)
    exact: float = d / lambda_U
    a = _pur_factor(row["correction"]) or 1.0
    if R is not None and not agrees(exact, R) and not agrees(a * exact, R):
        raise DRTError(
            "R = {R} disagrees with d/λ = {exact}; leave lambda or R blank.", R=R, exact=exact
        )
    return step("Eq. 1", _symbol(row), "{d} / {λ}", exact, "m²·K/W", d=d, λ=lambda_U)


def _symbol(row: Row, symbol: str = "R") -> str:
    return f"{symbol} ({row.title or row.number})"


def _default_resistance(
    material: library.Material, d: float | None, density: float | None, row: Row, exposure: str
) -> tuple[float, str]:
    """R, and the exposure it holds for: a blank one is e only where the table has a λ_Ue."""
    d = _need_d(d)
    band = defaults.band_of(material, density)
    if exposure == "e" and band.get("lambda_Ue") is None:
        if row["exposure"]:
            raise defaults.refuse_exposed(material)
        note(
            "{name} faces outside but has no λ_Ue; it was taken as protected from the weather.",
            name=material.name,
        )
        exposure = "i"
    if material.table == "B.1":
        R = defaults.R_default(material.key, d)
        defaults.note_value(material, "R_Ui", R)
        return R, exposure
    lambda_U = defaults.conductivity(material, band, exposure)
    defaults.note_value(material, f"λ_U{exposure}", lambda_U)
    check_layer(d, lambda_U)
    return step(
        "Eq. 1", _symbol(row), "{d} / {λ}", d / lambda_U, "m²·K/W", d=d, λ=lambda_U
    ), exposure


def _air_resistance(row: Row, flow: str) -> float:
    if "lambda" not in row and "R" not in row:
        return _tabulated_air(row, flow)
    if row["d"] and row["d"] > air.THICKEST:
        air.R_air(row["d"], flow)  # refuses it as an unheated space
    R = float(row["R"]) if not row["lambda"] and "R" in row else _given_resistance(row)
    if row["lambda"] and row["lambda"] < 0.03 and R > _tabulated_air(row, flow) + 0.1:
        raise DRTError(
            "λ = {value} is that of still air; heat also crosses an air layer by radiation. "
            "Leave lambda and R blank to use table 2.",
            value=row["lambda"],
        )
    if R:
        note("{place}: the air layer's own R was used, not table 2.", place=row.place)
    return R


def _tabulated_air(row: Row, flow: str) -> float:
    d = _need_d(row["d"])
    e_1, e_2 = (row.get(f"emissivity_{face}", air.ORDINARY_EMISSIVITY) for face in (1, 2))
    if min(e_1, e_2) < air.LOWEST_ORDINARY_EMISSIVITY or air.is_small_void(d, row["width"]):
        return air.R_air_low_e(d, e_1, e_2, flow, row["width"])
    return air.R_air(d, flow)


def _pur_factor(correction: str | None) -> float | None:
    is_pur = correction is not None and correction.startswith("sprayed PUR")
    return pur_factor(correction == "sprayed PUR floor") if is_pur else None


def _corrected(layer: Layer, row: Row, flow: str, is_default: bool) -> Layer:
    correction = row["correction"] or "none"
    if correction.startswith("inverted"):
        if layer.is_air or (is_default and layer.material != "XPS"):
            raise DRTError("The correction for an inverted roof holds for XPS only (§7.2.4.1).")
        return layer._replace(inverted=correction.removeprefix("inverted "))
    a = _pur_factor(correction)
    if a is None and is_default and layer.material == "PUR in situ":
        a = pur_factor(floor=flow == "down")
        note_reading(
            "{place}: Eq. 14 was applied, a = {a}, also if injected.", place=row.place, a=a
        )
    if a is None:
        return layer
    R = step("Eq. 14", _symbol(row, "R_PUR"), "{a} × {R}", a * layer.R, "m²·K/W", a=a, R=layer.R)
    return layer._replace(R=R)


def _bridged(layer: Layer, row: Row, flow: str, exposure: str, takes_joints: bool) -> Layer:
    fraction, has_second = row["fraction"], bool(row.keys() & {"material_2", "lambda_2", "R_2"})
    if fraction == 0 or (fraction is None and not has_second and not takes_joints):
        return layer
    if not takes_joints and (fraction is None or not has_second):
        raise DRTError("A bridged layer needs both fraction and material_2, lambda_2 or R_2.")
    name_2 = row["material_2"] or ("" if has_second else "cement mortar")
    R_2 = _second_resistance(row, name_2, flow, exposure)
    if fraction is None:
        d = _need_d(layer.d)
        fraction = f_joint_default(d / layer.R, d / R_2, exposure)
        note_default(
            "{place}: default share of joints, {percent} % (§G.3.1). Give fraction 0 if glued.",
            place=row.place,
            percent=100 * fraction,
        )
    group = row["group"] and normalise(row["group"])
    return layer._replace(
        fraction=fraction, R_2=R_2 if fraction else 0.0, name_2=name_2, group=group
    )


def _second_resistance(row: Row, name: str, flow: str, exposure: str) -> float:
    if "lambda_2" in row:
        d, lambda_2 = _need_d(row["d"]), row["lambda_2"]
        if "R_2" in row and not agrees(d / lambda_2, row["R_2"]):
            raise DRTError(
                "R = {R} disagrees with d/λ = {exact}; leave lambda or R blank.",
                R=row["R_2"],
                exact=d / lambda_2,
            )
        R_2: float = d / lambda_2
        return step("Eq. 1", _symbol(row, "R_2"), "{d} / {λ_2}", R_2, "m²·K/W", d=d, λ_2=lambda_2)
    if "R_2" in row:
        return float(row["R_2"])
    if hints(name).is_air:
        return _tabulated_air(row, flow)
    material, density = library.find(name, row["density_2"]), row["density_2"]
    if density is None and material.table == "A.13" and len(material.rows) > 1:
        note_default("{name} without density_2 takes its highest λ.", name=material.name)
        density = 1000.0  # in the last band of each of them
    second = Row(
        row.number, f"{row.title}, {name}" if "material_2" in row else f"{row.title}, §G.3.1"
    )
    second.update(row)
    return _default_resistance(material, row["d"], density, second, exposure)[0]


def _fasteners(layer: Layer, row: Row) -> Fasteners | None:
    given = row.keys() & {"n_f", "A_f", "lambda_f", "d_1"}
    has_ties = row["fasteners"] == "wall ties"
    if row["n_f"] == 0 or (not has_ties and not given):
        return None
    if layer.is_air:
        note("{place}: ties in an air layer need no correction (§7.2.3).", place=row.place)
        return None
    if row["fasteners"] == "none" or (not has_ties and {"n_f", "A_f", "lambda_f"} - given):
        raise DRTError('Fasteners need n_f, A_f and lambda_f, or "wall ties" for the defaults.')
    if not layer.R_main:
        raise DRTError("Fasteners belong on the row of the insulation that they cross.")
    if has_ties and given and "d_1" not in given:
        note_default("{place}: blank values are those of default wall ties.", place=row.place)
    return Fasteners(
        row.get("n_f", corrections.TIES_PER_M2),
        row.get("A_f", corrections.TIE_SECTION),
        row.get("lambda_f", corrections.TIE_CONDUCTIVITY),
        row.get("d_1", _need_d(layer.d)),
    )
