"""The twelve nodes of a house through `detail_nodes`, beside NGSolve on the same drawings.

    python tests/benchmarks/bench_nodes.py PYTHON

PYTHON is an interpreter that has ngsolve and shapely. Times are CPU seconds on one thread, the best
of three runs, without imports. drtcalc's include reading the layers, drawing and checking. NGSolve
is handed finished outlines, and for each model takes its fastest mesh and pair of orders whose
change meets drtcalc's own criteria and whose result is right. The exit status is 1 when a target
is missed.
"""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

from bench_solver import ONE_THREAD, best_of, fresh

WINDOW = "U_f = 1.6; a = 0.07; b_f = 0.11"
MASONRY = [
    (
        "psi_ground_floor",
        "wall",
        "ground",
        0.6,
        "slab = under leaf; d_break = 0.15; lambda_break = 0.1",
    ),
    ("psi_threshold", "wall", "ground", 0.09, f"{WINDOW}; slab = under leaf; under = 0.02"),
    ("psi_corner", "wall", None, None, None),
    ("psi_inside_corner", "wall", None, None, None),
    ("psi_jamb", "wall", None, 0.09, f"{WINDOW}; overlap = 0.03"),
    ("psi_lintel", "wall", None, 0.09, f"{WINDOW}; overlap = 0.03; d_angle = 0.008"),
    ("psi_sill", "wall", None, 0.1, f"{WINDOW}; under = 0.02"),
    ("psi_floor_edge", "wall", "floor", None, None),
    ("psi_eaves", "wall", "rafters", 45, "plates = 1"),
    ("psi_verge", "wall", "rafters", 0.05, None),
    ("psi_parapet", "wall", "flat", 0.3, "d_break = 0.15; lambda_break = 0.1"),
    ("psi_roof_wall", "wall", "flat", None, "d_break = 0.15; lambda_break = 0.1"),
]
TIMBER = [(*row[:3], 0.05 if "U_f" in (row[4] or "") else row[3], row[4]) for row in MASONRY]
TIMBER = [(*row[:4], WINDOW) if row[0] == "psi_lintel" else row for row in TIMBER]
TIMBER[-1] = (*TIMBER[-1][:4], None)


def tables(rows, is_timber):
    sys.path.insert(0, str(Path(__file__).parents[1]))
    from support import details as d

    named = {
        "wall": d.TIMBER_WALL if is_timber else d.CAVITY_WALL,
        "floor": d.JOISTS if is_timber else d.UPPER_FLOOR,
        "flat": d.TIMBER_ROOF if is_timber else d.FLAT_ROOF,
        "ground": d.GROUND_FLOOR,
        "rafters": d.RAFTERS,
    }
    layers = [[name, *row] for name, table in named.items() for row in table[1:]]
    header = ["detail", "wall", "other", "size", "options"]
    return [header, *rows], [["construction", *d.RAFTERS[0]], *layers]


def exported(model, examined, tau):
    """A model with drtcalc's results, by which NGSolve's are told to be right."""
    from drtcalc.bridges.model import Environment, Ribbed, Solid
    from drtcalc.bridges.solver import refinement

    def fill(each):
        if isinstance(each, Environment):
            return ["Air", each.theta / 20, each.Rs, not examined or each.name in examined]
        if isinstance(each, Ribbed):
            return ["Ribs", each.conductivity, each.conductivity_2]
        return each.conductivity if isinstance(each, Solid) else None

    regions = [(fill(model.fill(region.fill)), region.outline) for region in model.regions]
    return {"regions": regions, "L": refinement.solve(model).fine.coupling, "tau": tau}


def ours(rows, is_timber):
    import drtcalc
    from drtcalc.bridges.functions.project import listed
    from drtcalc.bridges.procedure.foundation import auxiliary

    nodes, layers = tables(rows, is_timber)
    seconds, lines = fresh(lambda: drtcalc.detail_nodes(nodes, layers))
    assert not any(line[7] for line in lines[1:]), lines
    again, _ = best_of(lambda: drtcalc.detail_nodes(nodes, layers))
    models = []
    for node, line in zip(listed(nodes, layers, None), lines[1:], strict=True):
        drawn = node.draw()
        models.append(exported(drawn.model, drawn.examined, line[2]))
        if any(region.part for region in drawn.model.regions):
            models.append(exported(auxiliary(drawn.model, with_foundation=False), (), None))
    return seconds, again, models


def ngsolve(model):
    """The time of its fastest setting."""
    import ngsolve_model as peer
    import shapely

    def fill(each):
        return getattr(peer, each[0])(*each[1:]) if isinstance(each, list) else each

    outlined = peer.outline(
        [(fill(each), shapely.Polygon(ring)) for each, ring in model["regions"]]
    )
    best = float("inf")
    for corner in (None, 0.03, 0.008):
        meshing, section = best_of(lambda c=corner: peer.Section(None, corner=c, outlined=outlined))
        before = None
        for order in (1, 2, 3, 4, 5):
            if meshing + (before[0] * 3 if before else 0) > best:
                break
            section.order = order
            start = time.process_time()
            L, tau = section.L(), section.tau() if model["tau"] else 0
            seconds = time.process_time() - start
            is_right = abs(L - model["L"]) <= 0.002 and abs(tau - (model["tau"] or 0)) <= 0.002
            if before and is_right:
                is_still = (
                    abs(L - before[1]) <= min(0.005, 0.01 * L) and abs(tau - before[2]) <= 0.005
                )
                best = min(best, meshing + before[0] + seconds) if is_still else best
            before = seconds, L, tau
            if seconds > 2:
                break
    return best


def main(python):
    missed = False
    for title, rows in ("Masonry", MASONRY), ("Timber frame", TIMBER):
        seconds, again, models = ours(rows, rows is TIMBER)
        run = subprocess.run(
            [python, __file__, "--peer"],
            input=json.dumps(models),
            stdout=subprocess.PIPE,
            text=True,
            check=True,
        )
        peer = json.loads(run.stdout)
        ratio = sum(peer) / seconds
        print(f"{title}: {seconds:.2f} s, and {again:.2f} s with nothing changed")
        print(f"  NGSolve: {sum(peer):.2f} s, {ratio:.1f} times as long")
        missed |= seconds > 3 or ratio < 3
    return missed


if __name__ == "__main__":
    os.environ.update(ONE_THREAD)
    if sys.argv[1] == "--peer":
        print(json.dumps([ngsolve(model) for model in json.load(sys.stdin)]))
    else:
        sys.exit(main(sys.argv[1]))
