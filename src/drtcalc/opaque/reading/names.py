"""What the name of a row tells: air, a surface, a roof covering, a likely slip."""

import re
from functools import lru_cache
from typing import NamedTuple

from drtcalc.inputs import Keyword, normalise

VENTILATION = Keyword(
    "unventilated | non ventilée | niet geventileerd | non ventilé | not ventilated"
    " | niet geventileerde | ongeventileerd | ongeventileerde",
    "slightly ventilated | peu ventilée | matig geventileerd | peu ventilé | moyennement ventilée"
    " | moyennement ventilé | matig geventileerde | zwak geventileerd | zwak geventileerde",
    "well ventilated | fortement ventilée | sterk geventileerd | fortement ventilé"
    " | strongly ventilated | sterk geventileerde",
)

_AIR = (
    r"air(layer|gap|space)?|cavity|void|(lame|couche|vide)dair|coulisse|vide"
    r"|lucht(laag)?|(rest|leiding|leidingen|installatie)?spouw"
)
_BATTENS = r"(counter|contre|tengel|pan)?(battens?|lattes?|lattage|liteaux?|lat(ten)?|latwerk)"
_VENTILATED = r"ventilated|vented|ventilee?|geventileerde?|verluchte?"
# What may stand beside a word for air without making it a material: "Lame d'air verticale 3 cm".
_BESIDE_AIR = (
    rf"[\d+/]|mm|cm|{_BATTENS}|{_VENTILATED}|vertica+le?|horizonta+le?|service|technique|technische"
    r"|residual|residuelle|with|between|and|avec|entre|et|de|met|tussen|en"
)
_AIR_NAME = re.compile(rf"({_BESIDE_AIR})*({_AIR})({_AIR}|{_BESIDE_AIR})*")
_INSIDE, _OUTSIDE = (
    "interi|intern|inside|indoor|inner|binnen",
    "exteri|extern|outside|outdoor|outer|buiten",
)
# R_si, R_i, and the 1/h_i and 1/α_i of the older standards.
_SYMBOL = (
    r"\b(?:r ?s|1 h|1 alpha) ?([ie])\b"
    r"|(?:^|(?<=^r[ie] ))(?:r|h|alpha) ?([ie])(?= re$|[ \d]*$)"
)
_SURFACE = "surface|superfici|echange|overgang|oppervlak|convecti"
_BOTH_SURFACES = (
    r"resistances(superficielles|dechange|desurface)|overgangsweerstanden|surfaceresistances"
)
# A film is the air against a surface, unless it is one of these.
_FOIL = r"vap|damp|foil|folie|poly|plasti|\bp(e|vc)\b|etanch|barrier|membra"
_SIDE_ALONE = (
    rf"(air|cote|ambiance|environnement)?({_INSIDE}|{_OUTSIDE})"
    r"(or|eure?|al)?(air|lucht|zijde|omgeving)?|int|ext"
)
_WORDS = {
    "covering": r"^(?!.*\b(floor|ceiling|carpet|pvc|stoneware)\b).*\b(tuiles?|ardoises?|slates?"
    r"|tiles?|\w*dakpan(nen)?|(beton|klei|storm|tegel)?pannen(dak)?|\w*leien(dak)?|lei)\b",
    "ventilated": rf"\b({_VENTILATED})\b",
    "battens": r"\b(\w*battens?|\w*lattes?|\w*lattage|liteaux?|\w*lat(ten)?|latwerk|tengels?)\b",
    "mineral": r"beton|concrete|bri(ck|que)|baksteen|snelbouw|morta|mortel|mortier|plaster|enduit"
    r"|pleister|chape|screed|dekvloer|platre|gips|gypsum|ciment|cement|blo[ck]",
    "insulation": r"\b(pur|pir|eps|xps|mw|\w*wol|wool|laine|polyuret\w*|polystyr\w*)\b",
    # These three go by the first word: "Plâtre" is thin, but "Mur plâtré" is not.
    "insulant": r"^(pur|pir|eps|xps|mw|\w*wol|(\w+ )?wool|laine|isola(nt|tion|tie)|insulation)\b",
    "finish": r"^(platre|plafonnage|enduit|crepi|\w*pleister\w*|gyproc|gips(karton|plaat)\w*|osb"
    r"|(gypsum )?plaster(board)?|render|carrelage|multiplex|plywood)\b",
    "unit": r"^(briques?|blocs?|bricks?|blocks?|\w*baksteen|snelbouw\w*|\w*blok(ken)?)\b",
    "facing": r"parement|bardage|gevel(steen|bekleding|metselwerk)|facing brick|cladding",
    "foil": r"^(pare vapeur|frein vapeur|damp(scherm|rem)|vapou?r (barrier|retarder))\b",
    "timber": r"bois|hout|wood|timber|stud",
    "sprayed": r"(?=.*\b(pur|polyuret\w*)\b).*(sprayed|projete|gespoten|in situ|inject)",
    "ceiling": r"false ceiling|suspended ceiling|faux plafond|(verlaagd|vals) plafond",
    "backfill": r"backfill|remblai|aanvul|sable|\bsand\b|\bzand\b|stabilise|gravel|gravillon"
    r"|steenslag|empierrement",
    "carpet": r"carpet|tapis|tapijt|\brug\b",
}


class Hints(NamedTuple):
    is_air: bool
    ventilation: str | None
    surface: str | None  # "Rsi", "Rse", or "both" in one row
    is_symbol: bool  # the name says Rsi or Rse outright
    words: frozenset[str]  # the keys of _WORDS that the name mentions


@lru_cache(maxsize=4096)
def hints(name: str) -> Hints:
    name = name[:200]
    key = normalise(name)
    spaced = " ".join(normalise(word) for word in re.split(r"[\W_]+", name))
    bare, ventilation = key, None
    for word, forms in VENTILATION.spellings.items():
        for form in sorted(map(normalise, forms), key=len, reverse=True):
            if form in bare:
                bare, ventilation = bare.replace(form, ""), word
    words = frozenset(word for word, pattern in _WORDS.items() if re.search(pattern, spaced))
    symbols = {found[1] or found[2] for found in re.finditer(_SYMBOL, spaced)}
    sides = symbols or (set() if "mineral" in words else _sides_in_words(key, spaced))
    surface = "both" if len(sides) > 1 else "Rs" + min(sides) if sides else None
    return Hints(_AIR_NAME.fullmatch(bare) is not None, ventilation, surface, bool(symbols), words)


def _sides_in_words(key: str, spaced: str) -> set[str]:
    if re.fullmatch(_BOTH_SURFACES, key):
        return {"i", "e"}
    is_surface = re.search(_SURFACE, key) or ("film" in key and not re.search(_FOIL, spaced))
    if not is_surface and not re.fullmatch(_SIDE_ALONE, key):
        return set()
    patterns = {"i": f"{_INSIDE}|int$", "e": f"{_OUTSIDE}|ext$"}
    return {side for side, pattern in patterns.items() if re.search(pattern, key)}
