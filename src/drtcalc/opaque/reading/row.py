"""One row of a layer table as a layer: its resistance, its second material, its corrections."""

from drtcalc.catalog import step
from drtcalc.inputs import Row, normalise
from drtcalc.inputs.quantities import CONDUCTIVITY, DENSITY
from drtcalc.materials import defaults, library
from drtcalc.materials.fractions import default_joints
from drtcalc.messages import (
    DRTError,
    Text,
    is_explaining,
    is_recording,
    note,
    note_default,
    note_reading,
)
from drtcalc.opaque import air, corrections
from drtcalc.opaque.layer import INSULATING_LAMBDA, Fasteners, Layer, ventilation_class
from drtcalc.opaque.reading import slips
from drtcalc.opaque.reading.columns import agrees
from drtcalc.opaque.reading.names import Hints, hints
from drtcalc.opaque.single_layers import check_layer, pur_factor

_THICKEST_MEMBRANE = 0.002  # m, of any sheet that has only a μ or an s_d
_DENSEST_AIR = 2.0  # kg/m³
# The rules that need one of these columns are skipped for a row that has none of them.
_OF_ANY_LAYER = frozenset(("material", "d", "lambda", "R"))
_OF_AIR = frozenset(("A_v", "emissivity_1", "emissivity_2", "width"))
_OF_A_SECOND = frozenset(("material_2", "lambda_2", "R_2"))
_OF_FASTENERS = frozenset(("n_f", "A_f", "lambda_f", "d_1"))


def is_air(row: Row) -> bool:
    named = hints(row.title)
    if named.is_air or "A_v" not in row or "lambda" in row:
        return named.is_air
    return "R" in row or not row.title or "battens" in named.words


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
    if is_recording() and not layer.neglect:
        slips.doubt_values(row, layer)
    return _counted(layer, row) if "count" in row and row["count"] != 1 else layer


def _counted(layer: Layer, row: Row) -> Layer:
    if layer.is_air or layer.fasteners:
        raise row.refuse("An air layer or one with fasteners cannot have a count: give each a row.")
    count = row["count"]
    note("{place} counts {count} times.", place=row.place, count=count)
    d, sd = (value and value * count for value in (layer.d, layer.sd))
    return layer._replace(d=d, sd=sd, R=layer.R * count, R_2=layer.R_2 * count)


def _read(row: Row, flow: str, faces_outside: bool) -> Layer:
    named, name, d = hints(row.title), row.get("material", ""), row.get("d") or None
    has_more = not _OF_ANY_LAYER.issuperset(row)
    default = library.lookup(name, row.get("density")) if name else None
    air_layer = is_air(row) if has_more else named.is_air
    if has_more:
        _check_columns(row, air_layer)
    exposure, A_v, tabled = row.get("exposure", "e" if faces_outside else "i"), None, ""
    if has_more and row.get("neglect"):
        note("{place} is left out of R and U (§G.5).", place=row.place)
        R = 0.0
    elif air_layer:
        R, A_v = _air_resistance(row, flow), openings(row)
        if A_v is None and "ventilated" in named.words:
            slips.ask_for_openings(row)
    elif "lambda" in row or "R" in row:
        R = _given_resistance(row, named)
    elif _is_membrane(row, named, default):
        note("{place} is a membrane, with R = 0.", place=row.place)
        R = 0.0
    elif not name:
        raise DRTError("Give lambda or R, or name a default material.", column="lambda")
    else:
        material = library.find(name, row.get("density"))
        slips.check_named(named, _need_d(d), None)
        R, exposure = _default_resistance(material, row.get("density"), row, exposure)
        tabled = exposure
    layer = Layer(
        name or row.title, d, R, default and default.key, air_layer, A_v, row.number, tabled
    )
    if has_more or tabled or named.is_sprayed_PUR:
        return _completed(layer, row, flow, exposure)
    return layer


def _check_columns(row: Row, air_layer: bool) -> None:
    """Values that only an air layer can have."""
    density = row.get("density")
    if density and density < DENSITY.low and not (air_layer and density <= _DENSEST_AIR):
        DENSITY.check(density, "density")
    if not air_layer and not _OF_AIR.isdisjoint(row) and not row.get("neglect"):
        stray = sorted(_OF_AIR.intersection(row))
        raise DRTError('{names} can only be given for a layer named "air".', names=stray)


def _completed(layer: Layer, row: Row, flow: str, exposure: str) -> Layer:
    """All that comes on top of the resistance of its main material."""
    if "mu" in row or "sd" in row or "structural" in row:
        layer = layer._replace(mu=row["mu"], sd=row["sd"], structural=row["structural"])
    if row.get("neglect"):
        return layer._replace(neglect=True)
    if "correction" in row or layer.material == "PUR in situ" or hints(row.title).is_sprayed_PUR:
        layer = _corrected(layer, row, flow)
    layer = _bridged(layer, row, flow, exposure)
    if "fasteners" not in row and _OF_FASTENERS.isdisjoint(row):
        return layer
    fasteners = _fasteners(layer, row)
    return layer._replace(fasteners=fasteners) if fasteners else layer


def _is_membrane(row: Row, named: Hints, default: library.Material | None) -> bool:
    d = row.get("d")
    if not d:
        return "sd" in row or named.membrane > 0
    if default is None and d <= named.membrane:
        return True
    is_listed = default is not None and not default.trade
    return not is_listed and d <= _THICKEST_MEMBRANE and ("sd" in row or "mu" in row)


def _need_d(d: float | None) -> float:
    if not d:
        raise DRTError("{name} is required, but is blank.", name="d")
    return d


def _given_resistance(row: Row, named: Hints) -> float:
    d, lambda_U, R = row.get("d"), row.get("lambda"), row.get("R")
    if R is not None and (lambda_U is None or not d or (lambda_U == 0 and R)):
        if d and not R and not row.get("sd"):
            slips.check_named(named, d, lambda_U)
        slips.check_resistance(d, R)
        return step("§5.2", _symbol(row), Text("given"), float(R), "m²·K/W")
    assert lambda_U is not None
    d = d or _need_d(d)
    if lambda_U < CONDUCTIVITY.low:
        CONDUCTIVITY.check(lambda_U, "lambda")
    check_layer(d, lambda_U)
    if named.family or named.words:
        if not R and not row.get("sd"):
            slips.check_named(named, d, lambda_U)
        slips.check_swapped(named, d, lambda_U)
    exact: float = d / lambda_U
    if R is not None and not agrees(exact, R) and not _holds_equation_14(row, exact, R):
        raise _disagreement(R, exact, "R")
    return _equation_1(row, d, lambda_U) if is_explaining() else exact


def _holds_equation_14(row: Row, exact: float, R: float) -> bool:
    """The sheet's own R of sprayed PUR may hold the factor already."""
    correction = row["correction"]
    if correction is None and hints(row.title).is_sprayed_PUR:
        return agrees(pur_factor(True) * exact, R) or agrees(pur_factor(False) * exact, R)
    return _is_sprayed(correction) and agrees(_pur_factor(correction) * exact, R)


def _disagreement(R: float, exact: float, column: str) -> DRTError:
    return DRTError(
        "R = {R} disagrees with d/λ = {exact}; leave lambda or R blank.",
        R=R,
        exact=exact,
        column=column,
    )


def _equation_1(row: Row, d: float, lambda_U: float) -> float:
    return step("Eq. 1", _symbol(row), "{d} / {λ}", d / lambda_U, "m²·K/W", d=d, λ=lambda_U)


def _symbol(row: Row, symbol: str = "R") -> str:
    return f"{symbol} ({row.title or row.number})"


def _default_resistance(
    material: library.Material, density: float | None, row: Row, exposure: str
) -> tuple[float, str]:
    """R, and the exposure it holds for: a blank one is e only where the table has a λ_Ue."""
    d = _need_d(row.get("d"))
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
    check_layer(d, lambda_U)
    if not is_recording():
        return d / lambda_U, exposure
    defaults.note_value(material, f"λ_U{exposure}", lambda_U)
    return _equation_1(row, d, lambda_U), exposure


def _air_resistance(row: Row, flow: str) -> float:
    if "lambda" not in row and "R" not in row:
        return tabulated_air(row, flow)
    if row["d"] and row["d"] > air.THICKEST:
        air.R_air(row["d"], flow)  # refuses it as an unheated space
    is_R = not row["lambda"] and "R" in row
    R = float(row["R"]) if is_R else _given_resistance(row, hints(row.title))
    if row["lambda"] and row["lambda"] < 0.03 and R > tabulated_air(row, flow) + 0.1:
        raise DRTError(
            "λ = {value} is that of still air; heat also crosses an air layer by radiation. "
            "Leave lambda and R blank to use table 2.",
            value=row["lambda"],
            column="lambda",
        )
    if R:
        note("{place}: the air layer's own R was used, not table 2.", place=row.place)
    return R


def is_special_air(row: Row) -> bool:
    """Table 2 holds neither for a reflective face nor for a small void (§5.4.2.1)."""
    if _OF_AIR.isdisjoint(row):
        return False
    lowest = min(row.get("emissivity_1", 1.0), row.get("emissivity_2", 1.0))
    return lowest < air.LOWEST_ORDINARY_EMISSIVITY or air.is_small_void(row["d"], row.get("width"))


def tabulated_air(row: Row, flow: str) -> float:
    d = _need_d(row.get("d"))
    if not is_special_air(row):
        return air.table_2(d, flow) if d <= air.THICKEST else air.R_air(d, flow)  # which refuses
    e_1, e_2 = (row.get(f"emissivity_{face}", air.ORDINARY_EMISSIVITY) for face in (1, 2))
    return air.R_air_low_e(d, e_1, e_2, flow, row["width"])


def _is_sprayed(correction: str | None) -> bool:
    return correction in ("sprayed PUR", "sprayed PUR floor")


def _pur_factor(correction: str) -> float:
    return pur_factor(floor=correction == "sprayed PUR floor")


def _corrected(layer: Layer, row: Row, flow: str) -> Layer:
    correction = row.get("correction")
    if correction and correction.startswith("inverted"):
        if layer.is_air or ("lambda" not in row and "R" not in row and layer.material != "XPS"):
            raise DRTError(
                "The correction for an inverted roof holds for XPS only (§7.2.4.1).",
                column="correction",
            )
        return layer._replace(inverted=correction.removeprefix("inverted "))
    if correction and _is_sprayed(correction):
        a = _pur_factor(correction)
    elif layer.exposure and layer.material == "PUR in situ":
        a = pur_factor(floor=flow == "down")
        note_reading(
            "{place}: Eq. 14 was applied, a = {a}, also if injected.", place=row.place, a=a
        )
    elif layer.d and row.get("lambda") and _is_named_sprayed(row, row.title, row["lambda"]):
        a = _factor_by_name(row, flow)
    else:
        return layer
    return layer._replace(R=_equation_14(row, a, layer.R), a=a)


def _is_named_sprayed(row: Row, name: str, lambda_U: float) -> bool:
    """The λ tells the foam from the screed in "Chape sur PUR projeté"."""
    return "correction" not in row and hints(name).is_sprayed_PUR and lambda_U < INSULATING_LAMBDA


def _factor_by_name(row: Row, flow: str) -> float:
    a = pur_factor(floor=flow == "down")
    note(
        "{place} is named as PUR made in situ, so Eq. 14 was applied, a = {a}. Set correction "
        '"none" if its λ already allows for that.',
        place=row.place,
        a=a,
    )
    return a


def _equation_14(row: Row, a: float, R: float) -> float:
    return step("Eq. 14", _symbol(row, "R_PUR"), "{a} × {R}", a * R, "m²·K/W", a=a, R=R)


def _bridged(layer: Layer, row: Row, flow: str, exposure: str) -> Layer:
    fraction, has_second = row.get("fraction"), not _OF_A_SECOND.isdisjoint(row)
    takes_joints = bool(layer.exposure) and library.materials()[str(layer.material)].has_joints
    if fraction == 0 or (fraction is None and not has_second and not takes_joints):
        return layer
    if not takes_joints and (fraction is None or not has_second):
        raise DRTError(
            "A bridged layer needs both fraction and material_2, lambda_2 or R_2.",
            column="fraction" if has_second else "lambda_2",
        )
    name_2 = row.get("material_2", "" if has_second else "cement mortar")
    R_2 = _second_resistance(row, name_2, flow, exposure)
    if (
        has_second
        and "R_2" not in row
        and layer.d
        and _is_named_sprayed(row, name_2, layer.d / R_2 if R_2 else 1)
    ):
        R_2 = _equation_14(row, _factor_by_name(row, flow), R_2)
    if fraction is None:
        d = _need_d(layer.d)
        fraction = default_joints(d / layer.R, d / R_2, exposure)
        if is_recording():
            note_default(
                "{place}: default share of joints, {percent} % (§G.3.1). Give fraction 0 if glued.",
                place=row.place,
                percent=100 * fraction,
            )
    group = normalise(row["group"]) if "group" in row else None
    return layer._replace(
        fraction=fraction, R_2=R_2 if fraction else 0.0, name_2=name_2, group=group
    )


def _second_resistance(row: Row, name: str, flow: str, exposure: str) -> float:
    if "lambda_2" in row:
        d, lambda_2 = _need_d(row["d"]), row["lambda_2"]
        R_2: float = d / lambda_2
        if "R_2" in row and not agrees(R_2, row["R_2"]):
            raise _disagreement(row["R_2"], R_2, "R_2")
        return step("Eq. 1", _symbol(row, "R_2"), "{d} / {λ_2}", R_2, "m²·K/W", d=d, λ_2=lambda_2)
    if "R_2" in row:
        return float(row["R_2"])
    if hints(name).is_air:
        return tabulated_air(row, flow)
    density = row.get("density_2")
    material = library.find(name, density)
    if density is None and material.table == "A.13" and len(material.rows) > 1:
        note_default("{name} without density_2 takes its highest λ.", name=material.name)
        density = 1000.0  # in the last band of each of them
    if is_explaining():  # for the label of its step
        row = row.renamed(f"{row.title}, {name}" if "material_2" in row else f"{row.title}, §G.3.1")
    return _default_resistance(material, density, row, exposure)[0]


def _fasteners(layer: Layer, row: Row) -> Fasteners | None:
    given, has_ties = _OF_FASTENERS.intersection(row), row.get("fasteners") == "wall ties"
    if (not has_ties and not given) or row.get("n_f") == 0:
        return None
    if layer.is_air:
        note("{place}: ties in an air layer need no correction (§7.2.3).", place=row.place)
        return None
    if row.get("fasteners") == "none" or (not has_ties and {"n_f", "A_f", "lambda_f"} - given):
        raise DRTError(
            'Fasteners need n_f, A_f and lambda_f, or "wall ties" for the defaults.',
            column="fasteners",
        )
    if not layer.R_main:
        raise DRTError(
            "Fasteners belong on the row of the insulation that they cross.", column="fasteners"
        )
    if has_ties and given and "d_1" not in given:
        note_default("{place}: blank values are those of default wall ties.", place=row.place)
    return Fasteners(
        row.get("n_f", corrections.TIES_PER_M2),
        row.get("A_f", corrections.TIE_SECTION),
        row.get("lambda_f", corrections.TIE_CONDUCTIVITY),
        row.get("d_1", _need_d(layer.d)),
    )
