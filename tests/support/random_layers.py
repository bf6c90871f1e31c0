"""Random layer tables with all that the DRT has for them, and some slips."""

import random

import openpyxl
from openpyxl.utils import get_column_letter

from drtcalc.materials import library
from drtcalc.opaque.reading import CORRECTION, VENTILATION
from drtcalc.standalone import unlink
from support.plain_formulas import (
    ENGINES,
    Comparison,
    agree,
    fields,
    in_python,
    is_refused,
    is_vague,
)

COLUMNS = (
    "material", "d [mm]", "lambda", "R", "density", "exposure", "A_v", "fraction", "material_2",
    "lambda_2", "R_2", "density_2", "group", "fasteners", "correction", "neglect", "emissivity_1",
    "emissivity_2", "width", "n_f", "A_f", "lambda_f", "d_1 [mm]", "mu", "sd", "checked",
)  # fmt: skip
MOST_LAYERS, _BLOCKS = 10, 10
OWN_INSULATION = [
    "PIR", "Isolant", "Laine entre chevrons", "PUR projeté", "gespoten PUR", "Sprayed PU 2",
    "XPS", "Spouwisolatie", "Cavity wall board", "Panneau PUR à pente",
    "Rotswol tussen stijlen", "d*", None,
]  # fmt: skip
OWN_SOLIDS = [
    "Bloc béton", "Snelbouw 14", "Chape", "Brique de parement", "OSB", "Enduit intérieur",
    "Gravier", "Bitume", "Chape sur PUR projeté", "Beton", "Multiplex", "Merk X", None,
]  # fmt: skip


def _listed(dice, language):
    _, labels = dice.choice(library.menu())
    layer = {"material": labels[language], "d [mm]": dice.choice([12.5, 20, 90, 140, 190])}
    if (material := library.lookup(labels[language])) is None:
        return layer | {"d [mm]": dice.choice([None, 0.2, 1.2])}
    if material.table == "B.1":
        layer["d [mm]"] = 1000 * dice.choice(material.rows)["d"] + dice.choice([0, 0, 4])
    if (band := dice.choice(material.rows).get("band")) and dice.random() < 0.97:
        edges = [int(word) for word in band.split() if word.isdigit()]
        layer["density"] = dice.choice(
            [edges[-1], edges[-1], edges[-1] - 20, sum(edges) / len(edges)]
        )
    if dice.random() < 0.1:
        layer["exposure"] = dice.choice("iiie")
    if material.has_joints and dice.random() < 0.3:
        layer["fraction"] = dice.choice([0, 0.08, 0.16])
    return layer


def _insulation(dice, language):
    d = dice.choice([40, 60, 100, 140, 180, 220, 320])
    layer = {
        "material": dice.choice(OWN_INSULATION),
        "d [mm]": d,
        "lambda": dice.uniform(0.02, 0.05),
    }
    if dice.random() < 0.25:
        key = dice.choice(["mineral wool", "PUR in situ", "XPS", "EPS"])
        layer = {"material": library.materials()[key].labels[language], "d [mm]": d}
    elif dice.random() < 0.15:
        layer |= {
            "lambda": None,
            "R": round(d / 30, 2),
            "material": dice.choice(OWN_INSULATION[:-1]),
        }
        layer["d [mm]"] = dice.choice([d, d, None])
    extra = dice.random()
    if extra < 0.3 and layer["d [mm]"]:
        layer |= {
            "fraction": dice.choice([0.09, 0.12, 0.15, 20]),
            "group": dice.choice([None, "A", "a ", 2]),
        }
        layer |= dice.choice([{"lambda_2": 0.13}, {"material_2": "timber"}, {"R_2": d / 150}])
    elif extra < 0.45:
        layer["fasteners"] = dice.choice(["wall ties", "spouwankers", "none"])
    elif extra < 0.55:
        layer |= {
            "n_f": 4,
            "A_f": 2e-5,
            "lambda_f": dice.choice([0.5, 17, 50]),
            "d_1 [mm]": dice.choice([None, 35]),
        }
    elif extra < 0.7:
        layer["correction"] = dice.choice(CORRECTION.labels(language))
    return layer


def _air(dice, language):
    name = {"en": "air layer", "fr": "Lame d'air", "nl": "Luchtspouw"}[language]
    layer = {"material": dice.choice([name, "air"]), "d [mm]": dice.choice([5, 7, 15, 25, 30, 300])}
    extra = dice.random()
    if extra < 0.3:
        layer["A_v"] = dice.choice([0, 300, 500, 501, 900, 1500, 1501])
    elif extra < 0.5:
        layer["A_v"] = dice.choice(VENTILATION.labels(language))
    elif extra < 0.65:
        layer |= {"emissivity_1": dice.choice([0.05, 0.8]), "width": dice.choice([None, 0.05, 0.6])}
    elif extra < 0.7:
        layer["R"] = 0.17
    if dice.random() < 0.15:
        layer |= {"fraction": 0.1, "lambda_2": 0.13}
    return layer


def _solid(dice, language):
    layer = {"material": dice.choice(OWN_SOLIDS), "d [mm]": dice.choice([10, 18, 90, 140, 200])}
    layer["lambda"] = dice.choice([0.13, 0.23, 0.28, 0.52, 1.1, 1.7])
    if dice.random() < 0.1:
        layer |= {"fraction": 0.1, "material_2": dice.choice(["cement mortar", "air"])}
    return layer


def _slipped(dice, layer):
    column = dice.choice(COLUMNS)
    if column.startswith("material"):
        return layer | {column: dice.choice(["Rsi", "Total", "Lame d'air 3 cm", "Tuiles", "what"])}
    return layer | {column: dice.choice([None, 0, 0.04, 1, 3, 5000, -1, "yes"])}


def random_layers(dice, language):
    """Rows as dicts, from inside to outside."""
    makers = [_listed, _listed, _solid, _solid, _insulation]
    count, air = dice.randint(1, MOST_LAYERS - 2), dice.random()
    layers = [dice.choice(makers)(dice, language) for _ in range(count)]
    for _ in range((air < 0.5) + (air < 0.03)):
        layers.insert(dice.randint(1, len(layers)), _air(dice, language))
    if dice.random() < 0.1:
        layers[dice.choice([0, -1])]["neglect"] = True
    if dice.random() < 0.12:
        at = dice.randrange(len(layers))
        layers[at] = _slipped(dice, layers[at])
    return layers


def random_case(dice, language):
    rows = [[layer.get(column) for column in COLUMNS] for layer in random_layers(dice, language)]
    if len(rows) < MOST_LAYERS and dice.random() < 0.2:
        rows.insert(dice.randrange(len(rows)), [None] * len(COLUMNS))
    return (
        [list(COLUMNS), *rows],
        dice.choice(["up", "horizontal", "down"]),
        dice.choice(["outside", "outside", "inside"]),
    )


def _head(number):
    return 6 + number * (MOST_LAYERS + 4)


def blocks_of_calls(path, count, language):
    """Empty blocks. Gives the cells of U, R, the record of U and that of the layers."""
    workbook = openpyxl.Workbook()
    page, last = workbook.active, get_column_letter(len(COLUMNS))
    for head in map(_head, range(count)):
        given = f"A{head + 1}:{last}{head + MOST_LAYERS + 2},E{head},F{head}"
        calls = [
            f"=U_layers({given})",
            f"=R_layers({given})",
            f'=DRT_record_in("{language}","U_layers",{given})',
            f'=DRT_record_in("{language}","layers_used",{given},"{language}")',
        ]
        for row, values in enumerate([calls, COLUMNS], head):
            for column, value in enumerate(values, 1):
                page.cell(row, column, value)
    unlink(workbook, language)
    workbook.save(path)
    return [(page.title, _head(n), column) for n in range(count) for column in (1, 2, 3, 4)]


def _typed(cases):
    found = {}
    for number, (table, flow, boundary) in enumerate(cases):
        rows = [[None] * 4 + [flow, boundary], [], *table[1:]]
        for row, values in enumerate(rows, _head(number)):
            found |= {("Sheet", row, c): v for c, v in enumerate(values, 1) if v is not None}
    return found


def _same_listing(ours, theirs):
    tags = {tag for tag in ours | theirs if tag.split()[0] in ("d", "lambda", "R")}
    return all(
        tag in ours
        and tag in theirs
        and abs(float(ours[tag]) - float(theirs[tag])) < 1e-9 * max(1, float(ours[tag]))
        for tag in tags
    )


def _compare(found, engine, case, language, U, R, said, listing):
    our_U, our_said = in_python("U_layers", list(case), language)
    our_R = in_python("R_layers", list(case), language)[0]
    our_listing = in_python("layers_used", [*case, language], language)[1]
    layers = [
        {k: v for k, v in zip(COLUMNS, row, strict=True) if v is not None} for row in case[0][1:]
    ]
    report = (engine, layers, *case[1:], our_U, U, fields(our_said), fields(said))
    found.cases += 1
    if is_refused(our_U) != is_refused(U):
        found.one_sided.append(report)
    elif is_refused(U):
        found.refused += 1
        if is_vague(said, language):
            found.vague.append(report)
    elif not (
        agree(our_U, U) and agree(our_R, R) and _same_listing(fields(our_listing), fields(listing))
    ):
        found.differences.append((*report, our_listing, listing))
    elif ("doubts" in our_said) != ("doubts" in said):
        found.other_words.append(report)


def compare_constructions(folder, engines, count, language="en", seed=0):
    """They are typed into the same blocks, some at a time. `other_words` differ in their doubts."""
    dice, size, typed = random.Random(f"{seed} {language}"), min(count, _BLOCKS), {}
    cells, found = blocks_of_calls(folder / "blocks.xlsx", size, language), Comparison()
    opened = {engine: ENGINES[engine](folder / "blocks.xlsx") for engine in engines}
    for _ in range(count // size):
        cases = [random_case(dice, language) for _ in range(size)]
        typed, before = _typed(cases), typed
        for engine, program in opened.items():
            got = iter(program.type_and_read(dict.fromkeys(before) | typed, cells))
            for case, *results in zip(cases, got, got, got, got, strict=True):
                _compare(found, engine, case, language, *results)
    for program in opened.values():
        program.close()
    return found
