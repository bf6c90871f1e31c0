"""The columns of a layer table, and what they are when it has no header."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Annotated, Any

from drtcalc.inputs import Column, Flag, FreeText, Keyword, Number, Share, Table, TableOf, is_blank
from drtcalc.inputs.checked import CHECKED
from drtcalc.inputs.headers import COUNT_NAMES, has_number, is_number
from drtcalc.inputs.quantities import CONDUCTIVITY, DENSITY, EMISSIVITY, RESISTANCE, THICKNESS
from drtcalc.materials.defaults import EXPOSURE
from drtcalc.messages import DRTError, note
from drtcalc.opaque.air import WIDTH
from drtcalc.opaque.corrections import MOST_FASTENERS, SECTION
from drtcalc.opaque.reading.names import VENTILATION
from drtcalc.opaque.reading.whole_table import review

MOST_LAYERS = 1000

FASTENERS = Keyword(
    "wall ties | crochets de mur | spouwankers | wall tie | ties | crochets | spouwhaken"
    " | muurankers | ankers",
    "@none",
)
CORRECTION = Keyword(
    "sprayed PUR | PUR projeté | gespoten PUR | injected PUR | PUR injecté",
    "sprayed PUR floor | PUR projeté plancher | gespoten PUR vloer | PUR projeté sol",
    "inverted straight | inversée bords droits | omkeerdak rechte randen | inversée droit"
    " | toiture inversée bords droits | omkeerdak recht",
    "inverted rebated | inversée rainures | omkeerdak sponning | inversée rainuré"
    " | toiture inversée rainures | omkeerdak sponningen",
    "inverted green | inversée verte | omkeerdak groendak | toiture inversée verte"
    " | omkeerdak groen",
    "@none",
)


class _Openings(Number):
    """A_v in mm²/m, or a class of ventilation in words."""

    def convert(self, cell: Any, name: str, unit: str) -> Any:
        if isinstance(cell, str) and not is_number(cell):
            return VENTILATION.convert(cell, name, unit)
        A_v = super().convert(cell, name, unit)
        if 0 < A_v < 1:
            raise DRTError("{name} = {value} looks like m²; give mm².", name=name, value=A_v)
        return A_v


class _Fraction(Share):
    def convert(self, cell: Any, name: str, unit: str) -> float:
        is_marked = isinstance(cell, str) and "%" in cell
        value = self.number(cell, name)
        if value == 1 and "%" in unit and not is_marked:
            return 0.01
        if value == 1 or ("%" in unit and not is_marked and 0.5 <= value < 1):
            raise DRTError(
                "{name} = {value} is ambiguous: a share, or {value} %? Leave it blank for a layer "
                "of one material, or write the % sign.",
                name=name,
                value=value,
            )
        return super().convert(cell, name, unit)


class _Density(Number):
    """Sheets also give that of their air layer, which only the row can tell from a slip."""

    def check(self, value: float, name: str) -> float:
        return value if 0 < value < self.low else super().check(value, name)


class _Structural(Flag):
    """No U-value depends on it, so other text in such a column is no reason to refuse one."""

    def convert(self, cell: Any, name: str, unit: str) -> Any:
        if isinstance(cell, bool) or self.WORDS.find(cell):
            return super().convert(cell, name, unit)
        note("{name} = {value!r} is not used: give TRUE or FALSE.", name=name, value=cell)
        return None


def _without_header(rows: list[Sequence[Any]]) -> Sequence[str | None]:
    contents = [
        "numbers" if has_number(cells) else "" if all(map(is_blank, cells)) else "text"
        for cells in zip(*rows, strict=True)
    ]
    names = _names_by_content(tuple(contents))
    if names is None or ("R" in names and "material" not in names and not _agree(rows)):
        raise DRTError(
            "It is not clear what the columns hold. Select the table with a header row, such as "
            "material, d, lambda, R."
        )
    return names


@lru_cache(maxsize=256)
def _names_by_content(columns: tuple[str, ...]) -> tuple[str | None, ...] | None:
    filled = [i for i, content in enumerate(columns) if content]
    numeric = [i for i in filled if columns[i] == "numbers"]
    has_names = filled[0] not in numeric
    if len(columns) in (3, 4) and has_names and filled[0] == 0 and set(filled[1:]) == set(numeric):
        return ("material", "d", "lambda", "R")[: len(columns)]
    if len(filled) > 2 and not has_names and filled[1] not in numeric:
        filled, has_names = filled[1:], True  # the first column numbers the rows
    layouts = {
        (2, False): ("d", "lambda"),
        (3, False): ("d", "lambda", "R"),
        (3, True): ("material", "d", "lambda"),
        (4, True): ("material", "d", "lambda", "R"),
        (4, False): ("material", "d", "lambda", "R"),
    }
    layout = layouts.get((len(filled), has_names))
    if layout is None or not numeric:
        return None
    names = dict(zip(filled, layout, strict=True))
    return tuple(names.get(i) for i in range(len(columns)))


def _agree(rows: list[Sequence[Any]]) -> bool:
    """Whether three columns of numbers are d, λ and R."""
    numbers = [[cell for cell in row if is_number(cell)] for row in rows]
    kinds = (THICKNESS, CONDUCTIVITY, RESISTANCE)
    full = [
        [kind.number(cell, "") for kind, cell in zip(kinds, row, strict=True)]
        for row in numbers
        if len(row) == 3
    ]
    return all(d == 0 or (lambda_U > 0 and agrees(d / lambda_U, R)) for d, lambda_U, R in full)


def agrees(exact: float, R: float) -> bool:
    """Whether R is `exact`, rounded to as many decimals as R has (one at least)."""
    decimals = next((n for n in range(1, 7) if abs(round(R, n) - R) < 1e-12), 6)
    return abs(exact - R) <= 0.5 * 10.0**-decimals + 1e-12


# Titles of rows that hold a result: R_T, U, "R paroi", "Résistance totale", "U max", "Exigence".
_OF_THE_WHOLE = "({overall}|{of the}?({whole element}|{roof}))"
_RESULTS = (
    "{overall}?{value}?(δu[fr]?|deltau[fr]?|uc?|k|(1/)?rt|σr|r?tot(al|ale|aal)?r?){value}?"
    f"({_OF_THE_WHOLE}|{{of the}}?{{element}}|{{qualifier of U}})?(w/m.*|m2.*|1/r.*)?"
    f"|{{value}}?(r|{{resistance}}){{value}}?{_OF_THE_WHOLE}"
    "|.*({resistance}|{thickness}).*tota.*|{transmittance}.*|{result}"
)

LAYERS = TableOf(
    Column(
        "material | matériau | materiaal | materials | matériaux | materialen | matière"
        " | materiaallaag",
        FreeText(),
    ),
    Column(
        "d | épaisseur | dikte | thickness | e | ép | épaisseurs | laagdikte | t | épaiss"
        " | materiaaldikte | d_i | d_j | e_i | e_j",
        Number("m", 0, THICKNESS.high),
    ),
    Column(
        "lambda | lambda | lambda | conductivity | conductivité | warmtegeleidbaarheid | k | l"
        " | geleidbaarheid | warmtegeleiding | warmtegeleidingscoëfficiënt | lambda_U | lambda_D"
        " | lambda_Ui | lambda_Ue | lambda_i | lambda_e | lambda_j | conduct",
        Number(CONDUCTIVITY.unit, 0, CONDUCTIVITY.high),
    ),
    Column(
        "R | R | R | resistance | warmteweerstand | weerstand | R_U | R_D | R_Ui | d/lambda"
        " | e/lambda | R_i | R_j",
        RESISTANCE,
    ),
    Column(
        "density | masse volumique | volumemassa | rho | densité | dichtheid | densiteit",
        _Density(DENSITY.unit, DENSITY.low, DENSITY.high),
        zero_is_blank=True,
    ),
    Column("exposure | exposition | blootstelling | i/e", EXPOSURE),
    Column(
        "A_v | A_v | A_v | ventilation | ventilatie | openings | ouvertures | openingen",
        _Openings("mm²/m", 0, 1e6),
    ),
    Column(
        "emissivity_1 | émissivité_1 | emissiviteit_1 | epsilon_1 | emissivity"
        " | émissivité | emissiviteit | epsilon",
        EMISSIVITY,
    ),
    Column("emissivity_2 | émissivité_2 | emissiviteit_2 | epsilon_2", EMISSIVITY),
    Column("width | largeur | breedte", WIDTH),
    Column(
        "fraction | fraction | fractie | f | % | share | aandeel | houtfractie | voegfractie"
        " | fraction de bois | fraction de joint | fraction bois | timber fraction | f_wood"
        " | f_joint | fraction_2 | % bois | % hout | part bois | proportion bois | houtaandeel"
        " | aandeel hout",
        _Fraction(below=1),
    ),
    Column("material_2 | matériau_2 | materiaal_2", FreeText()),
    Column(
        "lambda_2 | lambda_2 | lambda_2 | conductivity_2 | conductivité_2 | lambda timber"
        " | lambda bois | lambda hout | lambda joint | lambda voeg",
        CONDUCTIVITY,
    ),
    Column("R_2 | R_2 | R_2", Number(RESISTANCE.unit, above=0, high=RESISTANCE.high)),
    Column("density_2 | masse volumique_2 | volumemassa_2 | rho_2", DENSITY),
    Column("group | groupe | groep", FreeText()),
    Column("fasteners | fixations | bevestigingen | fastener | fixation | bevestiging", FASTENERS),
    Column("n_f | n_f | n_f", Number("1/m²", 0, MOST_FASTENERS)),
    Column("A_f | A_f | A_f", SECTION),
    Column("lambda_f | lambda_f | lambda_f", CONDUCTIVITY),
    Column("d_1 | d_1 | d_1", THICKNESS),
    Column("correction | correction | correctie | corrections | correcties", CORRECTION),
    Column("mu | mu | mu | diffusieweerstandsgetal", Number("", 1, 1e12), zero_is_blank=True),
    Column("sd | sd | sd | mu_d", Number("m", 0, 1e9)),
    Column(
        "neglect | négliger | verwaarlozen | neglected | négligé | négligée | verwaarloosd", Flag()
    ),
    Column(
        "structural | porteur | dragend | load-bearing | bearing | porteuse | portant | dragende",
        _Structural(),
        lenient=True,
    ),
    CHECKED,
    Column(COUNT_NAMES, Number("", 0, 100, whole=True)),
    headerless=_without_header,
    results=_RESULTS,
    review=review,
    max_rows=MOST_LAYERS,
)
Layers = Annotated[Table, LAYERS]
