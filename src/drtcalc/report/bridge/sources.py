"""From a workbook, a TOML file or a DXF drawing to the studies of its models."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from drtcalc.bridges.frames.settings import FRAME, JUNCTION
from drtcalc.bridges.model import Model
from drtcalc.bridges.reading.detail import BRIDGE, Detail
from drtcalc.bridges.reading.toml import read_companion, read_toml
from drtcalc.bridges.solver.refinement import Progress
from drtcalc.files import FileError
from drtcalc.messages import DRTError, Text, recording
from drtcalc.report.bridge.study import Study, study
from drtcalc.report.bridge.verdicts import verdict


@dataclass(frozen=True)
class Options:
    """What the command line adds to the file."""

    kind: str | None = None
    inside: str | None = None
    unit: str | None = None
    data: Path | None = None
    simplifications: tuple[str, ...] = ()
    node: str = ""
    checked: tuple[str, ...] = ()
    project: str = ""
    author: str = ""


@dataclass
class Outcome:
    studies: list[Study]
    is_workbook: bool = False
    faulty_cells: list[Text] = field(default_factory=list)


def solve_file(path: Path, options: Options, progress: Progress | None = None) -> Outcome:
    suffix = path.suffix.lower()
    if suffix != ".dxf" and (options.unit or options.data or options.checked):
        raise FileError(Text("--unit, --data and --checked go with a DXF drawing."))
    if suffix in (".xlsx", ".xlsm"):
        outcome = _workbook(path, options, progress)
    elif suffix in (".toml", ".dxf"):
        with recording() as trace:
            found = (_toml if suffix == ".toml" else _dxf)(path, options, progress)
        found.add_reading(trace)
        outcome = Outcome([found])
    else:
        raise FileError(
            Text(
                "{path} is no .xlsx, .xlsm, .toml or .dxf file; save it as one of these.", path=path
            )
        )
    for each in outcome.studies:
        detail = each.detail
        each.detail = replace(
            detail,
            simplifications=detail.simplifications + options.simplifications,
            # Among several models, those that know their kind keep it.
            node=detail.node
            if detail.node and outcome.studies[1:]
            else options.node or detail.node,
            project=options.project or detail.project,
            author=options.author or detail.author,
        )
        with recording() as trace:  # how well the limits are known
            for answer in each.answers:
                verdict(answer, each.detail.node)
        each.add_notes(trace)
    return outcome


def _toml(path: Path, options: Options, progress: Progress | None) -> Study:
    if options.kind or options.inside:
        raise FileError(
            Text("A TOML model states its own kind and inside; leave these options out.")
        )
    return study(read_toml(path), progress=progress)


def _dxf(path: Path, options: Options, progress: Progress | None) -> Study:
    from drtcalc.bridges.reading.dxf import read_dxf
    from drtcalc.bridges.reading.junction import completed

    given, has_kind = (
        read_companion(options.data) if options.data else (Detail(Model((), ())), False)
    )
    given = replace(
        given,
        model=replace(given.model, checked=given.model.checked.union(options.checked)),
        inside=options.inside or given.inside,
        node=options.node or given.node,
    )
    detail = read_dxf(path, given, options.kind or (given.kind if has_kind else None), options.unit)
    if detail.kind in (BRIDGE, JUNCTION):
        try:
            detail = completed(detail)
        except DRTError as error:
            return Study(detail, detail.model, refusal=error)
    return study(detail, progress=progress)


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
    faults += workbook.refused_nodes(calculation)
    if found := workbook.studies(calculation):
        if options.kind or options.inside:
            raise FileError(
                Text("The workbook's formulas give the kind and inside; leave these out.")
            )
        return Outcome(found, True, faults)
    if faults:
        raise DRTError("{problem}", problem=faults[0])

    kind = options.kind or (FRAME if options.inside else BRIDGE)
    with recording() as trace:
        given = Detail(Model((), ()), kind=kind, inside=options.inside)
        details = tables.details(calculation.workbook, given)
    if not details:
        raise FileError(
            Text(
                "{path} has no bridge or frame formula, and no table of regions; "
                "`drtcalc new bridge` shows one.",
                path=path,
            )
        )
    found = [study(detail, progress=progress) for detail in details]
    for each in found:
        each.add_reading(trace)
    return Outcome(found, True)
