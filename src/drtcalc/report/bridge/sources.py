"""From a workbook, a TOML file or a DXF drawing to the studies of its models."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from drtcalc.bridges.frames.settings import FRAME
from drtcalc.bridges.model import Model
from drtcalc.bridges.reading.detail import BRIDGE, Detail
from drtcalc.bridges.reading.toml import read_companion, read_toml
from drtcalc.bridges.solver.refinement import Progress
from drtcalc.files import FileError
from drtcalc.messages import DRTError, Text, recording
from drtcalc.report.bridge.study import Study, study


@dataclass(frozen=True)
class Options:
    """What the command line adds to the file."""

    kind: str | None = None
    inside: str | None = None
    unit: str | None = None
    data: Path | None = None
    simplifications: tuple[str, ...] = ()


@dataclass
class Outcome:
    studies: list[Study]
    is_workbook: bool = False
    faulty_cells: list[Text] = field(default_factory=list)


def solve_file(path: Path, options: Options, progress: Progress | None = None) -> Outcome:
    suffix = path.suffix.lower()
    if suffix != ".dxf" and (options.unit or options.data):
        raise FileError("--unit and --data go with a DXF drawing.")
    if suffix in (".xlsx", ".xlsm"):
        outcome = _workbook(path, options, progress)
    elif suffix in (".toml", ".dxf"):
        with recording() as trace:
            detail = _toml(path, options) if suffix == ".toml" else _dxf(path, options)
        outcome = Outcome([study(detail, progress=progress)])
        outcome.studies[0].add_reading(trace)
    else:
        raise FileError(f"{path} is no .xlsx, .xlsm, .toml or .dxf file; save it as one of these.")
    for each in outcome.studies:
        every = each.detail.simplifications + options.simplifications
        each.detail = replace(each.detail, simplifications=every)
    return outcome


def _toml(path: Path, options: Options) -> Detail:
    if options.kind or options.inside:
        raise FileError("A TOML model states its own kind and inside; leave these options out.")
    return read_toml(path)


def _dxf(path: Path, options: Options) -> Detail:
    from drtcalc.bridges.reading.dxf import read_dxf

    given, has_kind = read_companion(options.data) if options.data else (None, False)
    kind = options.kind or (given.kind if given and has_kind else None)
    detail = read_dxf(path, given, kind, options.unit)
    return replace(detail, inside=options.inside or detail.inside)


def _workbook(path: Path, options: Options, progress: Progress | None) -> Outcome:
    from drtcalc import catalog
    from drtcalc.recalc import calculate
    from drtcalc.report.bridge import tables, workbook

    calculation = calculate(path)
    faults = [
        Text("{place}: {message}", place=str(call.cell), message=error.error.message)
        for call in calculation.calls
        if catalog.find(call.function).topic in ("bridges", "frames")
        for _, _, error in call.refusals[:1]
        if error.error
    ]
    faults += [problem.text for problem in calculation.problems]
    if found := workbook.studies(calculation):
        if options.kind or options.inside:
            raise FileError("The workbook's formulas give the kind and inside; leave these out.")
        return Outcome(found, True, faults)
    if faults:
        raise DRTError("{problem}", problem=faults[0])

    kind = options.kind or (FRAME if options.inside else BRIDGE)
    with recording() as trace:
        given = Detail(Model((), ()), kind=kind, inside=options.inside)
        details = tables.details(calculation.workbook, given)
    if not details:
        raise FileError(
            f"{path} has no bridge or frame formula, and no table of regions; "
            "`drtcalc new bridge` shows one."
        )
    found = [study(detail, progress=progress) for detail in details]
    for each in found:
        each.add_reading(trace)
    return Outcome(found, True)
