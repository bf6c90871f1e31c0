"""The twelve nodes of a house through `detail_nodes`, beside NGSolve on the same drawings.

    python tests/benchmarks/bench_nodes.py PYTHON

PYTHON is an interpreter that has ngsolve and shapely. Times are CPU seconds on one thread, the best
of three runs, without imports. drtcalc's include reading the layers, drawing and checking. NGSolve
is handed finished outlines. Raising the order is its grid check, by drtcalc's criteria, and its
result must be right within 0.003. It is timed with the fastest setting that does for all plane
models and the fastest for all with ribs, and also with hindsight: the fastest for each model. The
exit status is 1 when a target is missed.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

from bench_solver import ONE_THREAD, best_of, fresh

PATIENCE = 1.0  # s for one order, after which no higher one is tried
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
    """The time of each setting that is good enough."""
    import ngsolve_model as peer
    import shapely

    def fill(each):
        return getattr(peer, each[0])(*each[1:]) if isinstance(each, list) else each

    drawing = [(fill(each), shapely.Polygon(ring)) for each, ring in model["regions"]]
    outlined, times = peer.outline(drawing), {}
    kind = "ribs" if any(isinstance(each, peer.Ribs) for each, _ in drawing) else "plane"
    for corner in (None, 0.03) if kind == "ribs" else (None, 0.03, 0.008):
        meshing, section = best_of(lambda c=corner: peer.Section(None, corner=c, outlined=outlined))

        def solve(section=section):
            return section.L(), section.tau() if model["tau"] else 0

        before = None
        for order in range(1, 4 if kind == "ribs" else 7):
            section.order = order
            seconds, (L, tau) = best_of(solve, 1 if kind == "ribs" else 3)
            if before and max(abs(L - model["L"]), abs(tau - (model["tau"] or 0))) <= 0.003:
                earlier, L_0, tau_0 = before
                if abs(L - L_0) <= min(0.005, 0.01 * L) and abs(tau - tau_0) <= 0.005:
                    times[f"corners {corner}, order {order}"] = meshing + earlier + seconds
            before = seconds, L, tau
            if seconds > PATIENCE:
                break
    return kind, times


def one_setting(trials):
    """For plane models and for those with ribs. A model that no setting solves counts as free."""
    total = 0.0
    for kind in ("plane", "ribs"):
        group = [times for each, times in trials if each == kind and times]
        shared = set.intersection(*map(set, group))
        sums = [sum(times[setting] for times in group) for setting in shared]
        total += min(sums, default=sum(min(times.values()) for times in group))
    return total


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
        trials = json.loads(run.stdout)
        peer, best = one_setting(trials), sum(min(times.values(), default=0) for _, times in trials)
        unsolved = sum(not times for _, times in trials)
        print(f"{title}: {seconds:.2f} s, and {again:.2f} s with nothing changed")
        print(f"  NGSolve: {peer:.2f} s, {peer / seconds:.1f} times as long; {unsolved} unsolved")
        print(f"  With hindsight: {best:.2f} s, {best / seconds:.1f} times as long", flush=True)
        missed |= seconds > 3 or peer < 3 * seconds
    return missed


if __name__ == "__main__":
    os.environ.update(ONE_THREAD)
    if sys.argv[1] == "--peer":
        print(json.dumps([ngsolve(model) for model in json.load(sys.stdin)]))
    else:
        sys.exit(main(sys.argv[1]))
