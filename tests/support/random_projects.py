"""Random projects, typed into one linked and one standalone workbook."""

import datetime
import random
from dataclasses import replace

from openpyxl.utils import get_column_letter, range_boundaries

from drtcalc.project import entries as e
from drtcalc.recalc import calculate
from drtcalc.templates.project import menus
from drtcalc.templates.project.layout.room import Room
from drtcalc.templates.project.workbook import assemble
from support.plain_formulas import ENGINES, Comparison, agree, is_vague

ROOM = Room(3, 7, 3, 7, 4, 3, 24, 7, layers=6)
_FIGURES = ("result_", "option_", "out_", "verdict_", "shown_")
_SIZES = {"A": 80.0, "P": 30.0, "w": 0.35}
_EDGE = {"edge": "vertical", "D": 0.8, "d_n": 0.08, "lambda_ins": 0.035}
_SITUATIONS = {
    "slab": {},
    "slab F": _SIZES,
    "over crawl space": {},
    "over crawl space F": _SIZES | {"R_w": 0.5, "h": 0.3, "z": 0.6, "vents": 0.0015},
    "over cellar": {},
    "over cellar F": _SIZES | {"R_w": 0.5, "h": 0.3, "z": 2.0, "V": 170.0},
    "basement floor F": _SIZES | {"z": 2.0},
    "buried wall": {"w": 0.35, "z": 2.0},
    "buried wall F": {"w": 0.35, "z": 2.0, "R_f": 1.5},
    "wall to crawl space": {},
    "wall to cellar": {},
}


def _any(dice, menu):
    return dice.choice(list(menu.labels))


def _layers(dice, kind, quality):
    d = round(dice.uniform(0.7, 1.4) * quality, 3)
    core = dice.choice(
        [
            e.Layer(material="Own board", d=d),
            e.Layer(material=e.Listed("PUR"), d=d),
            e.Layer(material="PUR projeté", d=d, lambda_=0.027),
            e.Layer(material="Wool", d=1.6 * d, lambda_=0.035, fraction=0.12, lambda_2=0.13),
        ]
    )
    inner = [e.Layer(material=e.Listed("plaster"), d=0.01)]
    if kind in ("roof", "floor") or "floor" in kind:
        inner.append(e.Layer(material=e.Listed("reinforced concrete"), d=0.18))
        if kind == "roof" and dice.random() < 0.3:
            correction = dice.choice(["inverted straight", "inverted green"])
            core = e.Layer(material=e.Listed("XPS"), d=1.5 * d, correction=correction)
        elif kind == "roof" and dice.random() < 0.4:
            shape = dice.choice([None, "thick apex", "thin apex"])
            core = e.Layer(material="Own board", d=d, d_max=d + 0.08, shape=shape)
        return (*inner, core)
    inner.append(
        e.Layer(material=e.Listed("fired clay brick"), d=0.14, density=dice.choice([850.0, 1000.0]))
    )
    core = replace(core, fasteners=dice.choice([None, "wall ties", "none"]))
    air = e.Layer(material=e.AIR, d=0.03, A_v=dice.choice([None, None, 900.0, "well ventilated"]))
    return (*inner, core, air, e.Layer(material="Facing", d=0.09, lambda_=1.1))


def _window(dice, name, poor):
    U_g = dice.choice([0.6, 1.0, 1.1, 1.14] + [1.6, "double"] * poor)
    how = dice.choice(
        [
            {
                "method": "declared",
                "declared": dice.choice([0.9, 1.3, 1.5, 1.8]),
                "U_g": dice.choice([U_g, None]),
            },
            {
                "method": "size",
                "frame": 0.1,
                "U_g": U_g,
                "U_f": _any(dice, menus.FRAMES),
                "psi_g": "improved",
            },
            {
                "method": "size",
                "frame": 0.1,
                "U_g": U_g,
                "U_f": 1.4,
                "psi_g": 0.06,
                "mullions": 1.0,
                "bar": 0.08,
            },
        ]
    )
    if dice.random() < 0.25:
        how |= {
            "shutter": float(dice.randint(1, 5)),
            "R_sh": 0.1,
            "inside": dice.choice(["yes", "no"]),
        }
    size = {"width": dice.choice([0.8, 1.2, 2.0]), "height": dice.choice([0.7, 1.5])}
    return e.Window(
        name=name, opening=dice.choice(["window"] * 4 + ["roof window", "rooflight"]), **size, **how
    )


def random_project(dice):
    works = dice.choice([*menus.NATURES.labels, "new"])
    quality = dice.choice([0.07, 0.12, 0.2, 0.2, 0.25])

    def state():
        return (
            _any(dice, menus.STATES) if dice.random() < (0.02 if works == "new" else 0.5) else None
        )

    day = datetime.date(dice.randint(2010, 2025), dice.choice([1, 1, 3, 5, 7]), 1)
    general = e.General(
        region=_any(dice, menus.REGIONS),
        date=day - datetime.timedelta(dice.choice([0, 1, 100])),
        use=_any(dice, menus.USES),
        works=works,
        volume=float(dice.randint(300, 600)),
        option=_any(dice, menus.OPTIONS),
    )
    kinds = [("wall", "outside"), ("roof", "outside"), ("wall", "unheated")]
    kinds += dice.sample(
        [("floor", "outside"), ("floor", "unheated"), ("steep roof", "outside"),
         ("wall", "heated"), ("boundary wall", "outside"), ("wall between units", "heated"),
         ("floor between units", "heated")],
        2,
    )  # fmt: skip
    constructions = [
        e.Construction(
            name=f"C{n}", kind=kind, faces=faces, state=state(), layers=_layers(dice, kind, quality)
        )
        for n, (kind, faces) in enumerate(kinds)
    ]
    ground = []
    for n, situation in enumerate(dice.sample(list(_SITUATIONS), 2)):
        sizes = {
            key: round(value * dice.uniform(0.8, 1.2), 4)
            for key, value in _SITUATIONS[situation].items()
        }
        if situation == "slab F":
            sizes |= dice.choice([{}, _EDGE, _EDGE | {"missing": 0.1, "interruptions": 2.0}])
        layers = _layers(dice, "floor", quality)
        ground.append(
            e.Ground(name=f"G{n}", situation=situation, state=state(), layers=layers, **sizes)
        )
    windows = [_window(dice, f"W{n}", quality < 0.15) for n in range(3)]
    windows.append(
        e.Window(
            name="Door",
            opening="door",
            method=dice.choice(["insulated door", "door"]),
            width=1.0,
            height=2.0,
        )
    )
    detailed = dice.random() < 0.5
    garage = {"V": 50.0, "airtightness": _any(dice, menus.AIRTIGHTNESS)} if detailed else {}
    spaces = [
        e.Space(name="Garage", type="unheated", **garage),
        e.Space(
            name="cellar", type=dice.choice(["cellar with openings", "cellar without openings"])
        ),
        e.Space(name="crawl space", type="unventilated crawl space"),
    ]
    envelope = [
        e.Element(
            name=f"Face {each.name}",
            item=each.name,
            area=area,
            space="Garage" * (each.faces == "unheated"),
        )
        for each, area in zip(
            constructions, (170.0, 90.0, 20.0, dice.choice([2.0, 20.0]), 30.0), strict=True
        )
    ]
    for each in ground:
        space = next((name for name in ("cellar", "crawl space") if name in each.situation), "")
        envelope.append(e.Element(name=f"Face {each.name}", item=each.name, area=40.0, space=space))
    envelope += [
        e.Element(
            name=f"Bay {n}",
            item=each.name,
            count=float(dice.randint(1, 3)),
            host="Face C0",
            state=state(),
        )
        for n, each in enumerate([*windows, *dice.sample(windows[:3], 2)])
    ]
    nodes = [
        e.Node(name="Foot", kind="foundation", l=36.0, psi=dice.choice([-0.05, 0.02, 0.2])),
        e.Node(
            name="Edge",
            kind=_any(dice, menus.NODE_TYPES),
            l=8.0,
            link=_any(dice, menus.LINKS),
            shared=dice.choice([None, 2.0]),
        ),
        e.Node(name="Post", chi=dice.choice([0.1, *menus.POINTS.labels]), count=2.0),
    ]
    nodes[2] = replace(nodes[2], z=0.1 if isinstance(nodes[2].chi, str) else None)
    limits = [e.Limit(kind=_any(dice, menus.LIMITED), U_max=dice.choice([0.2, 0.3, 1.6]))]
    if dice.random() < 0.06:  # a slip, for which K is withheld
        windows[0] = replace(windows[0], width=0.1)
    return e.Entries(
        general=general,
        materials=(e.Material(name="Own board", lambda_=0.022),),
        constructions=tuple(constructions),
        ground=tuple(ground),
        windows=tuple(windows),
        spaces=tuple(spaces),
        space_walls=(e.SpaceWall(name="Gate", space="Garage", known=3.0, area=30.0),) * detailed,
        envelope=tuple(envelope),
        nodes=tuple(nodes),
        limits=tuple(limits * (dice.random() < 0.25)),
    )


def _cells(book, prefixes):
    for name, defined in book.workbook.defined_names.items():
        for sheet, cells in defined.destinations if name.startswith(prefixes) else ():
            left, top, right, bottom = range_boundaries(cells)
            for row in range(top, min(bottom, book.workbook[sheet].max_row) + 1):
                yield from ((name, sheet, row, column) for column in range(left, right + 1))


def _inputs(book):
    found = {}
    for _, sheet, row, column in _cells(book, ("in_", "project_")):
        cell = book.workbook[sheet].cell(row, column)
        if cell.value is not None and cell.data_type != "f":
            is_date = isinstance(cell.value, datetime.date)
            found[sheet, row, column] = (
                (cell.value - datetime.date(1899, 12, 30)).days if is_date else cell.value
            )
    return found


def write_empty(path, language):
    """A standalone project with room for any of ours. Gives what is typed in it."""
    book = assemble(e.Entries(), language, standalone=True, room=ROOM)
    path.write_bytes(book.draft())
    return _inputs(book)


def compare_projects(path, typed, engines, count, language, seed=0):
    """`other_words` are messages that differ, and `refused` counts the projects without K."""
    found, opened = Comparison(), {name: ENGINES[name](path) for name in engines}
    for number in range(count):
        linked = assemble(random_project(random.Random(f"{seed} {number}")), language, room=ROOM)
        typed, before = _inputs(linked), typed
        changes = dict.fromkeys(before) | typed
        calculation, named = calculate(linked.draft()), list(_cells(linked, _FIGURES))
        expected = [
            calculation.value(sheet, f"{get_column_letter(c)}{r}") for _, sheet, r, c in named
        ]
        for engine, program in opened.items():
            found.cases += 1
            found.refused += not isinstance(calculation.evaluate("result_K"), float)
            got = program.type_and_read(changes, [cell[1:] for cell in named])
            for cell, ours, theirs in zip(named, expected, got, strict=True):
                if is_vague(theirs, language):
                    found.vague.append((engine, number, cell, ours))
                if not agree("" if ours is None else ours, theirs):
                    is_message = cell[0].endswith("_message") or (
                        cell[0].endswith("_fault") and ours and theirs
                    )
                    (found.other_words if is_message else found.differences).append(
                        (engine, number, cell, ours, theirs)
                    )
        found.verdicts.append(str(calculation.evaluate("verdict_envelope")))
    for program in opened.values():
        program.close()
    return found
