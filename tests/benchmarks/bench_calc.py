"""`drtcalc calc` beside bare formualizer and LibreOffice: python tests/benchmarks/bench_calc.py

Every call has inputs of its own. The workbooks:

- mixed: walls and windows in turn. A wall is U_layers on five layers, of which the insulation is
  worked out from millimetres; a window is a rounded Uw. Each has its A·U, and there is a total.
  It is saved with its values, so that the safety net is at work.
- the example house, which is also frozen.
- layers: one call of R_layer a row, on typed values, beside LibreOffice.

Bare formualizer loads the same file, calculates it with trivial functions and fetches the results.
"Process" is a whole process, from its start to its end. "In process" is loading and calculating
alone, on both sides, once all is imported. Times are seconds of CPU: the best of three runs, which
the contenders make in turn. It needs Linux or macOS.
"""

import os
import random
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from support.libreoffice import scratch_environment

RUNS = 3
CALC = [sys.executable, "-m", "drtcalc", "calc"]
HOUSE = Path(__file__).resolve().parents[2] / "workbooks" / "example-house.xlsx"

# All run in a process of their own, as a child inherits the peak memory of its parent.
BUILD = """
import sys, openpyxl
from random import uniform
path, kind, calls = sys.argv[1:]
book = openpyxl.Workbook(write_only=True)
sheet = book.create_sheet("S")
for r in range(1, int(calls) + 1) if kind == "layers" else ():
    sheet.append([uniform(0.01, 0.3), uniform(0.02, 2), f"=R_layer(A{r},B{r})"])
for r in range(1, 3 * int(calls), 6) if kind == "mixed" else ():
    sheet.append([uniform(0.08, 0.1), uniform(0.8, 1.2), f"=U_layers(A{r}:B{r + 4})",
                  uniform(5, 50), f"=C{r}*D{r}"])
    sheet.append([f"=D{r + 1}/1000", uniform(0.02, 0.04), None, uniform(60, 200)])
    for _ in range(3):
        sheet.append([uniform(0.01, 0.14), uniform(0.1, 1)])
    w = r + 5
    sheet.append([uniform(0.5, 1.1), uniform(1, 3), f"=ROUND(Uw(F{w},A{w},G{w},B{w},I{w},H{w}),2)",
                  f"=F{w}+G{w}", f"=C{w}*D{w}", uniform(1, 2), uniform(0.3, 0.6),
                  uniform(0.04, 0.08), uniform(4, 7)])
if kind == "mixed":
    sheet.append([None, None, "=SUM(E:E)"])
book.save(path)
if kind == "mixed":
    from drtcalc.recalc import calculate
    data = calculate(path).with_values()
    with open(path, "wb") as file:
        file.write(data)
"""
BARE = """
import sys, formualizer
def work(path, rows):
    book = formualizer.load_workbook(path)
    book.register_function("U_layers", lambda layers: layers[1][1])
    book.register_function("Uw", lambda *arguments: arguments[0])
    book.evaluate_all()
    results = [book.get_value("S", row, 3) for row in range(1, rows + 1)]
    assert all(result is None or result > 0 for result in results) and results[0]
"""
BARE_HOUSE = """
import sys, formualizer
book = formualizer.load_workbook(sys.argv[1])
for name in sys.argv[2:]:
    book.register_function(name, lambda *arguments: 1.0)
book.evaluate_all()
"""
OURS = """
import sys
from drtcalc.recalc import calculate
def work(path, rows):
    assert calculate(path).complete
"""
ONCE = "work(sys.argv[1], int(sys.argv[2]))"
TIMED = """
import time
work(sys.argv[3], 1)  # a small workbook, which imports all that is needed
start = time.process_time()
work(sys.argv[1], int(sys.argv[2]))
print(time.process_time() - start)
"""


class Cost(NamedTuple):
    cpu: float
    megabytes: float


def process(command, environment=None):
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(child.pid, 0)
    assert status == 0, command
    memory = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(usage.ru_utime + usage.ru_stime, memory)


def best(runs):
    return Cost(*map(min, zip(*runs, strict=True)))


def build(folder, kind, calls):
    book = folder / f"{kind}{calls}.xlsx"
    subprocess.run([sys.executable, "-c", BUILD, book, kind, str(calls)], check=True)
    return book


def compare(folder, kind, calls):
    book, small = build(folder, kind, calls), build(folder, kind, 2)
    arguments = [book, str(3 * calls + 1), small]
    calc = [*CALC, book]
    commands = calc, [*calc, "-o", folder / "out.xlsx"], [sys.executable, "-c", BARE + ONCE]
    commands[2].extend(arguments)
    timed = [[sys.executable, "-c", code + TIMED, *arguments] for code in (OURS, BARE)]
    whole, inner = [], []
    for _ in range(RUNS):
        whole.append([process(command) for command in commands])
        inner.append([float(subprocess.check_output(command)) for command in timed])
    ours, saving, bare = map(best, zip(*whole, strict=True))
    ours_inner, bare_inner = map(min, zip(*inner, strict=True))
    print(f"{kind}, {calls:,} calls (target: at most 2 times)")
    for label, mine, theirs in (
        ("process", ours.cpu, bare.cpu),
        ("in process", ours_inner, bare_inner),
    ):
        print(
            f"  {label:11} calc {mine:6.2f}  formualizer {theirs:6.2f}  {mine / theirs:5.2f} times"
        )
    print(f"  calc -o {saving.cpu:.2f}; memory {ours.megabytes:.0f} and {saving.megabytes:.0f} MB")
    return book, ours


def house(folder):
    from drtcalc.recalc import calculate

    names = sorted({call.function for call in calculate(HOUSE).calls})
    freeze = [*CALC[:-1], "freeze", HOUSE, "-o", folder / "frozen.xlsx"]
    commands = [*CALC, HOUSE], freeze, [sys.executable, "-c", BARE_HOUSE, HOUSE, *names]
    runs = [[process(command) for command in commands] for _ in range(RUNS)]
    calc, frozen, bare = (best(each).cpu for each in zip(*runs, strict=True))
    print(f"the example house: calc {calc:.2f}, formualizer {bare:.2f}: {calc / bare:.2f} times")
    print(f"  freeze {frozen:.2f}: {frozen / calc:.2f} times calc (target: at most 2)")


def libreoffice(book, folder):
    scratch = scratch_environment(folder)
    install = "from drtcalc.hosts.libreoffice import install; install()"
    subprocess.run([sys.executable, "-c", install], env=os.environ | scratch, check=True)
    environment = {"PATH": "/usr/bin:/bin", "HOME": str(folder)} | scratch
    command = ["soffice", "--headless", "--convert-to", "csv", "--outdir", folder, book]
    cost = best([process(command, environment) for _ in range(2)])
    rows = (folder / f"{book.stem}.csv").read_text().splitlines()
    d, conductivity, resistance = map(float, random.choice(rows).split(","))
    assert abs(resistance * conductivity / d - 1) < 1e-6, "LibreOffice did not calculate"
    return cost


def main(folder):
    # An installed package has its bytecode ready.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    os.environ["PYTHONPYCACHEPREFIX"] = str(folder / "bytecode")
    _, small = compare(folder, "mixed", 10_000)
    large = process([*CALC, build(folder, "mixed", 33_334)])
    print(f"100,000 formulas / 30,000: {large.cpu / small.cpu:.1f} times (target: about 3.3)")
    print(f"Memory at 100,000 formulas: {large.megabytes:.0f} MB (target: below 1,000)")
    house(folder)
    if shutil.which("soffice"):
        book = build(folder, "layers", 10_000)
        ours, office = (
            best([process([*CALC, book]) for _ in range(RUNS)]),
            libreoffice(book, folder),
        )
        print(f"layers, 10,000 calls: calc {ours.cpu:.2f}, LibreOffice {office.cpu:.2f}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch_folder:
        main(Path(scratch_folder))
