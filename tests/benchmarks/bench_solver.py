"""The conduction solver's speed and memory, beside NGSolve.

    python tests/benchmarks/bench_solver.py [--ngsolve PYTHON]

PYTHON is an interpreter that has NGSolve. Without it, NGSolve is installed into a temporary
environment, which is removed afterwards. Both solvers run on one thread; times are CPU seconds,
the best of several runs, without imports. The exit status is 1 when a target is missed.
"""

import argparse
import json
import os
import resource
import subprocess
import sys
import tempfile
import time
import venv
from pathlib import Path

ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
RUNS = 3


def best_of(work, runs=RUNS):
    times = []
    for _ in range(runs):
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return min(times), result


def case_3():
    from drtcalc.bridges.validation import iso_10211

    return iso_10211.model(3)


def fresh(work):
    """Time `work` with nothing kept from an earlier run."""
    from drtcalc.bridges.solver import refinement

    def run():
        refinement.forget()
        return work()

    run()
    return best_of(run)


def readings(grid):
    return [-grid.flows["outside"], *(grid.surfaces[room].lowest.theta for room in ROOMS)]


ROOMS = ("lower room", "upper room")


def ours():
    from drtcalc.bridges.solver import refinement
    from drtcalc.bridges.solver.boxes import volumes
    from drtcalc.bridges.solver.extrapolation import extrapolate

    model = case_3()
    seconds, solution = fresh(lambda: refinement.solve(model))
    converged = extrapolate(volumes.solve(model, 1.5), volumes.solve(model, 2.5))
    return {
        "seconds": seconds,
        "nodes": solution.fine.nodes,
        "values": readings(solution.fine),
        "converged": readings(converged),
        "model": {
            "solids": {each.name: each.conductivity for each in model.solids},
            "airs": {each.name: (each.theta, each.Rs) for each in model.environments},
            "boxes": [(box.fill, box.low, box.high) for box in model.regions],
            "corners": [solution.fine.surfaces[room].lowest.at for room in ROOMS],
        },
    }


def ngsolve():
    """Every mesh size and order worth trying. Raising the order is NGSolve's grid check."""
    import ngsolve as ng
    from netgen import occ

    ng.SetNumThreads(1)
    model = json.load(sys.stdin)
    label = {name: f"fill{index}" for index, name in enumerate([*model["solids"], *model["airs"]])}
    airs = {label[name]: air for name, air in model["airs"].items()}
    solids = {label[name]: value for name, value in model["solids"].items()}

    def metres(point):
        return tuple(value / 1000 for value in point)

    def mesh_of(size):
        pieces = []
        for name, low, high in model["boxes"]:
            box = occ.Box(metres(low), metres(high))
            pieces = [*((fill, piece - box) for fill, piece in pieces), (label[name], box)]
        for fill, piece in pieces:
            piece.solids.name = fill
        glued = occ.Glue([piece for _, piece in pieces])
        for part in glued.solids:
            if part.name in airs:
                part.faces.name = part.name
        body = occ.Glue([part for part in glued.solids if part.name in solids])
        return ng.Mesh(occ.OCCGeometry(body).GenerateMesh(maxh=size))

    def solve(mesh, order):
        space = ng.H1(mesh, order=order)
        u, v = space.TnT()
        a, f = ng.BilinearForm(space, symmetric=True), ng.LinearForm(space)
        a += mesh.MaterialCF(solids) * ng.grad(u) * ng.grad(v) * ng.dx
        for name, (theta, Rs) in airs.items():
            a += u * v / Rs * ng.ds(name)
            f += theta / Rs * v * ng.ds(name)
        preconditioner = ng.Preconditioner(a, "bddc")  # faster here than its sparse Cholesky
        a.Assemble()
        f.Assemble()
        field = ng.GridFunction(space)
        field.vec.data = ng.CGSolver(a.mat, preconditioner.mat, tol=1e-6, maxiter=500) * f.vec
        theta, Rs = airs[label["outside"]]
        flow = ng.Integrate((field - theta) / Rs * ng.ds(label["outside"]), mesh)
        return [flow, *(field(mesh(*metres(corner))) for corner in model["corners"])]

    trials = []
    for size in (1.0, 0.3, 0.15):
        meshing, mesh = best_of(lambda size=size: mesh_of(size))
        orders = [best_of(lambda m=mesh, p=order: solve(m, p)) for order in (1, 2, 3, 4)]
        for order in (2, 3, 4):
            (before, coarse), (after, fine) = orders[order - 2 : order]
            if abs(fine[0] - coarse[0]) <= 0.01 * fine[0]:
                setting = f"mesh {size} m, orders {order - 1} and {order}"
                trials.append(
                    {"setting": setting, "seconds": meshing + before + after, "values": fine}
                )
    return trials


def details():
    import drtcalc

    wall = [
        ["plaster", 0.01, 0.52],
        ["block", 0.14, 0.32],
        ["PIR", 0.12, 0.023],
        ["brick", 0.09, 1.1],
    ]
    floor = [["screed", 0.07, 0.84], ["concrete", 0.2, 2.2]]
    slab = [["screed", 0.07, 0.84], ["PUR", 0.1, 0.028], ["concrete", 0.15, 2.2]]
    roof = [["concrete", 0.2, 2.2], ["PIR", 0.14, 0.023], ["bitumen", 0.005, 0.23]]
    calls = {
        "corner": lambda: drtcalc.psi_corner(wall),
        "balcony": lambda: drtcalc.psi_balcony(wall, floor, 1.5),
        "parapet": lambda: drtcalc.psi_parapet(wall, roof, 0.5),
        "window jamb": lambda: drtcalc.psi_jamb(wall, 1.4, 0.07, 0.11, 0.1),
        "foundation, with its auxiliary model": lambda: drtcalc.psi_ground_floor(wall, slab, 0.8),
    }
    return {name: fresh(call)[0] for name, call in calls.items()}


def million():
    from drtcalc.bridges.solver.boxes import volumes

    model = case_3()
    level = next(n / 20 for n in range(100) if volumes.size(model, n / 20) >= 1_000_000)
    start = time.process_time()
    grid = volumes.solve(model, level)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return {
        "seconds": time.process_time() - start,
        "nodes": grid.nodes,
        "megabytes": peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024),
    }


PARTS = {part.__name__: part for part in (ours, ngsolve, details, million)}


def run(part, python=sys.executable, given=None):
    """Each part has a process of its own, so that its memory is its own."""
    done = subprocess.run(
        [python, __file__, "--part", part],
        input=json.dumps(given),
        stdout=subprocess.PIPE,
        text=True,
        check=True,
        env=os.environ | ONE_THREAD,
    )
    return json.loads(done.stdout.splitlines()[-1])


def run_ngsolve(python, model):
    if python:
        return run("ngsolve", python, model)
    with tempfile.TemporaryDirectory() as folder:
        venv.create(folder, with_pip=True)
        python = str(Path(folder, "bin", "python"))
        subprocess.run([python, "-m", "pip", "install", "--quiet", "ngsolve", "numpy"], check=True)
        return run("ngsolve", python, model)


def main(python):
    mine = run("ours")
    flow, *thetas = mine["converged"]

    def errors(trial):
        q, *found = trial["values"]
        return abs(q / flow - 1), max(abs(a - b) for a, b in zip(found, thetas, strict=True))

    def show(name, trial):
        q, theta = errors(trial)
        print(f"  {name:<42}{trial['seconds']:6.2f} s   flow ±{q:.3%}   θ ±{theta:.3f} K")

    print(f"ISO 10211 case 3 with its grid check, against the converged {flow:.3f} W")
    show(f"drtcalc, {mine['nodes']} nodes", mine)
    trials = run_ngsolve(python, mine["model"])
    for trial in trials:
        show(f"NGSolve, {trial['setting']}", trial)
    # NGSolve may be less accurate than drtcalc, but never needs to be more so.
    rivals = [trial for trial in trials if errors(trial)[0] >= errors(mine)[0]] or trials
    ratio = min(trial["seconds"] for trial in rivals) / mine["seconds"]
    print(f"  {ratio:.1f} times as fast as NGSolve's fastest setting that is no more accurate")

    print("2-D details, from the layer tables to Ψ")
    times = run("details")
    for name, seconds in times.items():
        print(f"  {name:<42}{seconds:6.2f} s")
    large = run("million")
    print(f"{large['nodes']} nodes: {large['seconds']:.1f} s, {large['megabytes']:.0f} MB at most")

    targets = {
        "twice as fast as NGSolve": ratio >= 2,
        "a typical detail in 0.2 s": sorted(times.values())[len(times) // 2] <= 0.2,
        "a million nodes in 1 GB": large["megabytes"] <= 1000,
    }
    for target, met in targets.items():
        print(f"{'met' if met else 'MISSED'}: {target}")
    return 0 if all(targets.values()) else 1


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--ngsolve", metavar="PYTHON", help="an interpreter that has NGSolve")
    parser.add_argument("--part", choices=PARTS, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.part:
        print(json.dumps(PARTS[options.part]()))
    else:
        sys.exit(main(options.ngsolve))
