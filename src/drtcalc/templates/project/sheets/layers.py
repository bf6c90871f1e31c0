"""The layers of a block: what is typed, what was used, and the table that our functions read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from drtcalc.inputs.quantities import THICKNESS
from drtcalc.messages import Text
from drtcalc.templates.kit import Binder, Field, quote
from drtcalc.templates.project import menus
from drtcalc.templates.project.formulas import insulation, names, records, rules
from drtcalc.templates.project.formulas.names import as_typed
from drtcalc.templates.project.formulas.rules import Rule, when_used
from drtcalc.templates.project.layout.columns import LAMBDA_UNIT, R_UNIT, Input, picked

TABLE = ("{layers}", "{flow}", "{boundary}")  # the arguments of U_layers and its like
TABLE_COLUMNS = ("density", "table_R_2")
CHECKED = picked(
    "checked", records.CHECKED, menus.YES_NO, 14, strict=False, hint=Text("Yes answers a doubt.")
)
# These reach the layer table through hidden columns, with the values of the user's own materials.
_MIRRORED = {"material": "", "d": "", "lambda": "", "R": "", "lambda_2": "_2", "R_2": "_2"}


def _material(key: str, label: Text, width: float) -> Input:
    listed = {"menu": menus.MATERIALS, "choices": "list_materials", "strict": False, "wrap": True}
    return Input(key, label, width=width, **listed)  # type: ignore[arg-type]


def _own_values() -> list[Input]:
    own = Text("Only for a material that is not in the list.")
    return [
        _material("material", Text("Layers, from inside to outside"), 36),
        Input("d", "d", "mm", 8),
        Input("lambda", "λ", LAMBDA_UNIT, 9.5, 3, hint=own),
        Input("R", "R", R_UNIT, 9, 2, hint=own),
    ]


def _particulars() -> list[Input]:
    exposure = Text("e: the layer can get wet. Blank is e for the outer layer, and else i.")
    openings = Text("Pick a word, or type the area of the openings. Under tiles: well ventilated.")
    share = Text(
        "Share of studs or joints. Table G.1: studs 15 %, trusses 12 %, rafters 20 %, "
        "purlins and joists 11 %. A default brick gets default joints; 0 means glued."
    )
    bears = Text("For calculated nodes: yes on each layer that carries the load.")
    rare = [
        picked("structural", Text("Bears"), menus.YES_NO, 9, hint=bears),
        picked("neglect", Text("Leave out"), menus.YES_NO, 13),
        CHECKED,
        Input("group", Text("Group"), width=9, hint=Text("Bridged layers of a group line up.")),
        Input("R_2", "R_2", R_UNIT),
        Input("emissivity_1", "ε_1", width=7),
        Input("emissivity_2", "ε_2", width=7),
        Input("width", Text("Air layer: width"), "m", 14),
        Input("n_f", "n_f", "1/m²", 8),
        Input("A_f", "A_f", "m²"),
        Input("lambda_f", "λ_f", LAMBDA_UNIT),
        Input("d_1", "d_1", "mm", 8),
        Input("mu", "μ", width=8),
        Input("sd", "s_d", "m", 8),
    ]
    return [
        Input("density", "ρ", "kg/m³", 8, hint=Text("For default bricks, blocks and timber.")),
        picked("exposure", "i / e", menus.EXPOSURES, 5, hint=exposure, align="center"),
        picked("A_v", Text("Air layer"), menus.VENTILATIONS, 17, strict=False, hint=openings),
        Input("fraction", Text("Share of 2nd"), "%", 9, "0.0%", hint=share),
        _material("material_2", Text("Second material"), 19),
        Input("lambda_2", "λ_2", LAMBDA_UNIT, 9.5, 3),
        Input("density_2", "ρ_2", "kg/m³", 8),
        picked("fasteners", Text("Fasteners"), menus.TIES, 14),
        picked("correction", Text("Correction"), menus.CORRECTIONS, 22),
        *(replace(each, folded=True) for each in rare),
    ]


def _mirrors() -> dict[str, str]:
    """λ and R as typed, or else those of the user's material of that name."""
    formulas = {f"table_{key}": as_typed(f"{{{key}}}") for key in _MIRRORED}
    for key, suffix in list(_MIRRORED.items())[2:]:
        own = as_typed(f"INDEX(materials_{key.removesuffix('_2')},{{at{suffix}}})")
        formulas[f"table_{key}"] = f"IF({{at{suffix}}}=0,{formulas[f'table_{key}']},{own})"
    formulas["construction"] = 'IF({used},{head.title},"")'
    for suffix in ("", "_2"):
        name, typed = f"{{material{suffix}}}", f"{{lambda{suffix}}}&{{R{suffix}}}"
        found = f"IFERROR(MATCH({names.key(name)},materials_key,0),0)"
        formulas[f"at{suffix}"] = f'IF(OR({name}="",{typed}<>""),0,{found})'
    return formulas


def _source(book: Binder) -> str:
    """Our functions take the user's own material for a value that was typed."""
    found = records.field("{head.values}", "source", "{n}")
    own = f'{book.quote(Text("your material"))}&IFERROR(MID({found},FIND(",",{found}),99),"")'
    return when_used(f"IF(AND({{at}}>0,N({{R_used}})>0),{own},{found})")


def _used(column: str) -> str:
    return when_used(records.number("{head.values}", column, "{n}"))


def _hidden(formulas: Mapping[str, str]) -> list[Field]:
    return [Field(key, "", formula=formula, hidden=True) for key, formula in formulas.items()]


@dataclass(frozen=True)
class Layers:
    """The usual columns, with any `extra` inputs and their own hidden cells and faults."""

    extra: Sequence[Input] = ()
    workings: Mapping[str, str] = field(default_factory=dict)
    faults: Sequence[Rule] = ()

    @property
    def typed(self) -> list[tuple[str, str]]:
        """The first and last key of each run of inputs."""
        runs = (_own_values(), _particulars(), self.extra)
        return [(run[0].key, run[-1].key) for run in runs if run]

    @property
    def headers(self) -> dict[str, str]:
        """In the hidden row above the layers. A column without one is no part of the table."""
        headers = {each.key: each.key for each in _particulars() if each.key not in _MIRRORED}
        headers |= {f"table_{key}": key for key in _MIRRORED}
        return headers | {"table_d": "d [mm]", "d_1": "d_1 [mm]", "construction": "construction"}

    @property
    def altered(self) -> str:
        """Whether someone typed in that row, which would drop a column or a layer unseen."""
        keys = [each.key for each in (*_own_values(), *_particulars(), *self.extra)]
        headers = self.headers
        expected = quote("".join(headers.get(key, "") for key in keys))
        return "&".join(f"{{names.{key}}}" for key in keys) + f"<>{expected}"

    def columns(self, book: Binder) -> list[Field]:
        said = "{head.said}"
        named = records.inputs(said, "", "material")
        refusal = Rule("{n}={head.refused_row}", records.field(said, "refusal"), named=named)
        most = 1000 * THICKNESS.high
        in_mm = Text("Give d in millimetres, from 0 to {most}.", most=most)
        thickness = Rule(f"OR(N({{d}})<0,N({{d}})>{most:g})", in_mm, "d")
        faults = [thickness, *self.faults, refusal]
        doubt = records.doubted(said, "{n}", "material")
        typed = ",".join(f"{{{first}}}:{{{last}}}" for first, last in self.typed)
        workings = {
            "used": f"COUNTA({typed})>0",
            "taken": when_used("ROW()"),
            "n": "ROW()-{head.names_row}+1",
            "d_used": _used("d"),
            **rules.judge(book, faults, [doubt], "lambda R lambda_2"),
            "flag": 'IF({fault}="","",ROW())',
            "doubted": 'IF({doubt}="","",ROW())',
            **insulation.LAYER,
            **self.workings,
        }
        return [
            *_own_values(),
            Field("lambda_used", Text("λ used"), LAMBDA_UNIT, 10, 3, _used("lambda")),
            Field("R_used", Text("R used"), R_UNIT, 9.5, 2, _used("R")),
            Field("source", Text("Taken from"), "", 28, None, _source(book), "remark", indent=1),
            *_particulars(),
            *_hidden(_mirrors()),
            *self.extra,
            *_hidden(workings),
        ]
