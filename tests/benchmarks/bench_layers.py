"""U_layers and the import, beside honeybee-energy, with flow and boundary given.

Targets: five plain layers 3 times as fast; a cavity wall of default materials, with an air layer
and ties, as fast; the import in half the time. Both run in one throwaway environment, which this
script makes.
"""

import random
import subprocess
import sys
import tempfile
import time
import venv
from pathlib import Path

CALLS, ROUNDS = 500, 20
# Each layer with its usual d and λ, which every wall varies.
WALL = (
    ("plaster", 0.01, 0.52),
    ("block", 0.14, 0.32),
    ("insulation", 0.12, 0.032),
    ("board", 0.018, 0.13),
    ("facing", 0.09, 1.1),
)
# Our name, that in honeybee's library, d, density and fasteners.
CAVITY_WALL = (
    ("gypsum plaster", "Generic Gypsum Board", 0.01, None, None),
    ("clay brick", "Generic Brick", 0.14, 950, None),
    ("mineral wool", "Generic 50mm Insulation", 0.12, None, "wall ties"),
    ("air", "Generic Wall Air Gap", 0.03, None, None),
    ("clay brick", "Generic Brick", 0.09, 1750, None),
)
PEER = (
    "from honeybee_energy.material.opaque import EnergyMaterial;"
    "from honeybee_energy.construction.opaque import OpaqueConstruction"
)


def import_time(statement):
    clock = "time.process_time()"
    script = f"import time; t = {clock}; {statement}; print({clock} - t)"
    return min(float(subprocess.check_output([sys.executable, "-c", script])) for _ in range(9))


def varied(value):
    return value * random.uniform(0.7, 1.3)


def plain_wall():
    return [[name, varied(d), varied(k)] for name, d, k in WALL]


def cavity_wall():
    rows = [[name, varied(d), *more] for name, _, d, *more in CAVITY_WALL]
    return [["material", "d", "density", "fasteners"], *rows]


def call_times(make, *functions):
    """In turn, on walls that nothing has seen before, so that no cache can answer."""
    best = [float("inf")] * len(functions)
    for _ in range(ROUNDS):
        for i, function in enumerate(functions):
            walls = [make() for _ in range(CALLS)]
            start = time.process_time()
            for wall in walls:
                function(wall)
            best[i] = min(best[i], (time.process_time() - start) / CALLS)
    return best


def measure():
    from honeybee_energy.construction.opaque import OpaqueConstruction
    from honeybee_energy.lib.materials import opaque_material_by_identifier
    from honeybee_energy.material.opaque import EnergyMaterial

    from drtcalc import U_layers

    def ours(wall):
        return U_layers(wall, "horizontal", "outside")

    def plain_peer(wall):
        materials = [EnergyMaterial(name, d, k, 1000, 900) for name, d, k in wall]
        return OpaqueConstruction("wall", materials).u_factor

    def named_peer(wall):
        """It knows neither joints nor ties, and so does less."""
        materials = [opaque_material_by_identifier(row[1]).duplicate() for row in CAVITY_WALL]
        for material, row in zip(materials, wall[1:], strict=True):
            material.thickness = row[1]
        return OpaqueConstruction("wall", materials).u_factor

    random.seed(1)
    met = []
    for title, make, peer, target in (
        ("five plain layers", plain_wall, plain_peer, 3),
        ("cavity wall", cavity_wall, named_peer, 1),
    ):
        own, other = call_times(make, ours, peer)
        print(
            f"{title}: {own * 1e6:.1f} µs; honeybee {other * 1e6:.1f} µs; {other / own:.2f} times"
        )
        met.append(other >= target * own)
    bare, first, other = map(import_time, ("import drtcalc", "from drtcalc import U_layers", PEER))
    print(f"import drtcalc {bare * 1e3:.0f} ms; with U_layers {first * 1e3:.0f} ms;", end=" ")
    print(f"honeybee {other * 1e3:.0f} ms; ratios {bare / other:.2f} and {first / other:.2f}")
    return 0 if all(met) and first <= other / 2 else 1


def main():
    with tempfile.TemporaryDirectory() as folder:
        venv.create(folder, with_pip=True)
        python = Path(folder, "Scripts" if sys.platform == "win32" else "bin", "python")
        install = [python, "-m", "pip", "install", "-q"]
        subprocess.run([*install, "honeybee-energy"], check=True)
        subprocess.run([*install, "--no-deps", Path(__file__).resolve().parents[2]], check=True)
        return subprocess.run([python, __file__, "--measure"]).returncode


if __name__ == "__main__":
    raise SystemExit(measure() if "--measure" in sys.argv else main())
