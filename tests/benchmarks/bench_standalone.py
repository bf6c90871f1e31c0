"""The proofs of the standalone project with their full counts, and its speed in LibreOffice.

    python tests/benchmarks/bench_standalone.py [functions] [constructions] [projects] [speed]

An edit is timed as the CPU of LibreOffice, which needs Linux.
"""

import os
import sys
import tempfile
from collections import Counter
from contextlib import suppress
from pathlib import Path
from statistics import median

sys.path.insert(0, str(Path(__file__).parents[1]))

from drtcalc.templates import project
from support import plain_formulas, random_layers, random_projects
from support.libreoffice import shared_office
from support.project_cells import Places

ENGINES = list(plain_formulas.ENGINES)
_EDITS = """
sheet, _, address = {place!r}.rpartition("!")
cell = book.Sheets[sheet].getCellRangeByName(address)
H_T, start = book.NamedRanges["result_H_T"].ReferredCells.getCellByPosition(0, 0), cell.Value
for factor in (1.01, 1.02, 1.03, 1.0):
    before = H_T.Value
    cell.setValue(start * factor)
    book.calculate()
    assert H_T.Value not in (before, 0)
"""


def report(title, found):
    print(
        f"{title}: {found.cases} comparisons, {found.refused} refused by both, "
        f"{len(found.one_sided)} by one, {len(found.differences)} differ, "
        f"{len(found.other_words)} in words only, {len(found.vague)} refused with no reason",
        flush=True,
    )
    for each in (*found.differences[:10], *found.one_sided, *found.vague[:10]):
        print("   ", each)


def functions(folder):
    found = plain_formulas.compare_functions(folder, ENGINES, 100)
    report(f"{len(plain_formulas.compilable())} functions", found)


def constructions(folder):
    report("constructions", random_layers.compare_constructions(folder, ENGINES, 1000, "fr"))


def projects(folder):
    typed = random_projects.write_empty(folder / "empty.xlsx", "nl")
    found = random_projects.compare_projects(folder / "empty.xlsx", typed, ENGINES, 100, "nl")
    report("projects", found)
    print("   ", Counter(verdict.split(":")[0] for verdict in found.verdicts))


def _cpu(office):
    """Seconds of CPU of all the processes of a LibreOffice."""
    ticks = 0
    for stat in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            fields = stat.read_text(encoding="utf-8").rpartition(")")[2].split()
            if int(fields[3]) == office._office.pid:
                ticks += int(fields[11]) + int(fields[12])
    return ticks / os.sysconf("SC_CLK_TCK")


def speed(folder, files=None):
    """Each edit in turn on both workbooks, so that a busy machine slows them alike."""
    files = files or {"linked": folder / "linked.xlsx", "standalone": folder / "standalone.xlsx"}
    books, offices = {}, {"linked": shared_office(), "standalone": plain_formulas.bare_office()}
    for kind, office in offices.items():
        if not files[kind].exists():
            files[kind].write_bytes(project.build("fr", standalone=kind == "standalone"))
        at = Places(files[kind].read_bytes())
        edits = {
            "thickness": at.layer("constructions", 0, 2, "d"),
            "window": at.row("windows", 0, "width"),
            "area": at.row("envelope", 0, "length"),
        }
        books[kind] = office.open(files[kind]), edits
        books[kind][0].recalculate()
        print(f"{kind}: {files[kind].stat().st_size / 1e6:.2f} MB")
    for edit in edits:
        times = {kind: [] for kind in books}
        for _ in range(3):
            for kind, (book, places) in books.items():
                before = _cpu(offices[kind])
                book.run(_EDITS.format(place=places[edit]))
                times[kind].append((_cpu(offices[kind]) - before) / 4)
        shown = (
            f"{k} {1000 * min(t):.0f} (median {1000 * median(t):.0f})" for k, t in times.items()
        )
        print(f"{edit}, ms:", ", ".join(shown), flush=True)


if __name__ == "__main__":
    parts = {each.__name__: each for each in (functions, constructions, projects, speed)}
    with tempfile.TemporaryDirectory() as scratch:
        for name in sys.argv[1:] or parts:
            parts[name](Path(scratch))
