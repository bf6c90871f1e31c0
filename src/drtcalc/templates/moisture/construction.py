"""The layers, and the verdicts on them."""

from typing import NamedTuple

from drtcalc.inputs import Flag
from drtcalc.inputs.quantities import FLOW
from drtcalc.messages import Text
from drtcalc.opaque.reading import VENTILATION
from drtcalc.templates.kit import Call, Field, Page, quote
from drtcalc.templates.kit.form import Form, Value
from drtcalc.templates.kit.layers import AIR_LAYER, layer_fields, stud_fields
from drtcalc.templates.kit.ruled import MORE_ROWS, Ruled

CAPACITY = 12


class Wall(NamedTuple):
    """The names that the other sheets build on. `climate` is colder for a roof."""

    layers: Value
    climate: str
    flow: Value
    tau: Value
    f_Rsi: Value
    peak: Value


def _layers(page: Page) -> Value:
    book, language = page.book, page.book.language
    fields = [
        *layer_fields(book, 44),
        Field("mu", "μ", "-", 11),
        Field("sd", "s_d", "m", 11),
        Field(
            "A_v",
            Text("Ventilation"),
            width=20,
            choices=book.choices("ventilation", VENTILATION.labels(language)[::2]),
            strict=False,
            hint=Text("For an air layer: pick a word, or type its openings in mm²/m."),
        ),
        *stud_fields(book),
    ]
    example = [
        {"material": Text("Plasterboard"), "d": 12.5, "lambda": 0.25, "mu": 8},
        {"material": Text("Vapour retarder"), "sd": 2},
        {"material": Text("Mineral wool"), "d": 140, "lambda": 0.035, "mu": 1},
        {"material": "OSB", "d": 15, "lambda": 0.13, "mu": 50},
        {"material": AIR_LAYER, "d": 30, "A_v": VENTILATION.label("well ventilated", language)},
        {"material": Text("Wood cladding"), "d": 22, "lambda": 0.15, "mu": 50},
    ]
    how = Text(
        "Layers from inside to outside. A material from the list needs no λ, and most need no μ. "
        "A membrane needs only s_d."
    )
    grid = Ruled(page, 3, fields, CAPACITY, example)
    page.note("A2:J2", Text("{first} {second}", first=how, second=MORE_ROWS))
    return grid.as_table("layers", Text("Layers"), from_top=True)


def write(page: Page, workings: Page, weather: Value) -> Wall:
    book, language = page.book, page.book.language
    layers = _layers(page)
    form = Form(page, CAPACITY + 5, ("A", "B:C", "D:J"))
    form.row += 1
    horizontal, flows = FLOW.label("horizontal", language), book.choices("flow", FLOW)
    flow = form.ask("heat_flow", Text("Direction of the heat flow"), "", horizontal, choices=flows)
    answers = book.choices("yes_no", Flag.WORDS)
    roof = form.ask(
        "is_roof",
        Text("Roof under the open sky"),
        "",
        Flag.WORDS.label("no", language),
        choices=answers,
        remark=Text("Glaser's method then takes the outdoor temperature 2 K lower."),
    )
    # Anything but a plain no counts as a roof, which is the safe side.
    is_plain = f"OR(ISBLANK({roof}),{roof}=INDEX({answers},2))"
    cooled = f'IF(AND({weather.ready},NOT({is_plain})),{Call("climate_roof", weather)},"")'
    workings.array("A15:G27", cooled)
    workings.name("climate_cooled", "A15:G27")
    climate = f"IF({is_plain},{weather},climate_cooled)"

    verdicts = form.row
    form.row += 5
    form.section(Text("Figures"))
    form.answer("wall_U", "U", "W/(m²·K)", Call("U_layers", layers, flow), [layers], lines=3)
    tau, f_Rsi = (
        form.answer(name, label, "", Call(function, layers, flow), [layers], digits=4, lines=3)
        for name, label, function in (
            ("wall_tau", Text("Temperature factor τ, with R_si = 0.2"), "tau_layers"),
            ("wall_f_Rsi", Text("Temperature factor f_Rsi, with R_si = 0.25"), "f_Rsi_layers"),
        )
    )
    peak = form.answer(
        "wall_peak",
        Text("Most water held"),
        "g/m²",
        Call("glaser_peak", layers, climate, flow),
        [layers, weather],
        digits=1,
        lines=6,
    )

    form.row, tongue = verdicts, quote(language)
    form.section(Text("Verdicts"))
    label = Text("Surface condensation (NIT 153)")
    form.verdict("verdict_tau", label, Call("tau_verdict", tau, tongue), [tau])
    call = Call("mould_verdict", f_Rsi, weather, tongue)
    form.verdict("verdict_mould", Text("Mould (ISO 13788)"), call, [f_Rsi, weather])
    call = Call("glaser_verdict", layers, climate, tongue, flow)
    form.verdict("verdict_glaser", Text("Condensation inside (ISO 13788)"), call, [peak], lines=3)
    return Wall(layers, climate, flow, tau, f_Rsi, peak)
