"""drtcalc bridge"""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from drtcalc.cli.app import PATH, app, argument
from drtcalc.cli.language import Lang, asked, follow, language_option
from drtcalc.cli.terminal import errors
from drtcalc.files import FileError, write_atomic
from drtcalc.messages import LANGUAGES, Labels, Text

if TYPE_CHECKING:
    from drtcalc.report.bridge.sources import Options, Outcome
    from drtcalc.report.bridge.study import Study

LONG_SOLVE = 100_000  # nodes: from here on, a log without a terminal gets a line for each grid


@app.command()
@argument("model", type=PATH, help="A workbook, a TOML file or a DXF drawing.")
@click.option("--output", "-o", type=PATH, help="Write the report to this .html file.")
@language_option("Language of the report; else the workbook's, or the system's.")
@click.option("--kind", help='bridge, frame, "shutter box" or "window junction".')
@click.option("--inside", help="The side of the room: top, bottom, left or right.")
@click.option("--unit", help="Unit of a DXF drawing that states it wrongly: mm, cm, m, in.")
@click.option("--data", type=PATH, help="A TOML file with the fills and flanks of a DXF drawing.")
@click.option("--simplification", multiple=True, help="A simplification to declare in the report.")
@click.option("--node", help="The kind of node, for its limit: balcony, window, eaves...")
@click.option("--checked", multiple=True, help="A DXF layer whose doubts you have checked.")
@click.option("--project", default="", help="The project's name, for the report.")
@click.option("--author", default="", help="Who signs the report.")
def bridge(
    model: Path,
    output: Path | None,
    lang: Lang,
    kind: str | None,
    inside: str | None,
    unit: str | None,
    data: Path | None,
    simplification: tuple[str, ...],
    node: str | None,
    checked: tuple[str, ...],
    project: str,
    author: str,
) -> None:
    """Solve a thermal bridge or a frame, print its results and write its report."""
    from drtcalc.bridges.reading.detail import KIND, UNIT
    from drtcalc.bridges.reading.frames import SIDE
    from drtcalc.building.node_values import NodeTypes
    from drtcalc.report.bridge.sources import Options

    if output is not None and output.suffix.lower() not in (".html", ".htm"):
        raise FileError(Text("{path} must end in .html.", path=output))
    options = Options(
        KIND.read(kind, "--kind"),
        SIDE.read(inside, "--inside"),
        UNIT.read(unit, "--unit"),
        data,
        simplification,
        NodeTypes().read(node, "--node") or "",
        checked,
        project,
        author,
    )
    if model.suffix.lower() in (".xlsx", ".xlsm") and not asked():
        from drtcalc.recalc import read_workbook

        lang = follow(read_workbook(model))
    outcome = _solve(model, options, lang)
    refusals = [refusal for study in outcome.studies for refusal in study.refusals]
    is_solved = any(study.solution for study in outcome.studies)
    for study in outcome.studies if is_solved else ():
        print(*_lines(study, lang), sep="\n")
    if output is not None:
        from drtcalc.report.bridge.document import page

        html = page(outcome.studies, model.name, lang, outcome.faulty_cells)
        write_atomic(output, html.encode())
    faults = [fault.render(lang) for fault in outcome.faulty_cells]
    faults = faults or [refusal.text(lang) for refusal in refusals]
    if not is_solved and not outcome.is_workbook:
        shown = Text(" The report {path} shows the model.", path=output) if output else ""
        doubts = outcome.studies[0].doubts  # they may say why
        words = " ".join([faults[0], *(doubt.render(lang) for doubt in doubts)])
        raise FileError(
            Text("{fault}{shown}", fault=Labels(dict.fromkeys(LANGUAGES, words)), shown=shown)
        )
    for fault in faults:
        print(fault)
    if output is not None:
        print(Text("Report: {path}", path=output).render(lang))
    raise SystemExit(1 if faults else 0)


def _solve(model: Path, options: "Options", language: str) -> "Outcome":
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    from drtcalc.report.bridge.sources import solve_file

    columns = SpinnerColumn("line"), TextColumn("{task.description}"), TimeElapsedColumn()
    with Progress(*columns, console=errors, transient=True, disable=not errors.is_terminal) as bar:
        task = bar.add_task(Text("Solving").render(language))

        def announce(level: float, nodes: int) -> None:
            text = Text("Solving a grid of about {nodes} nodes", nodes=nodes).render(language)
            if nodes:
                bar.update(task, description=text)
            if nodes >= LONG_SOLVE and not errors.is_terminal:
                errors.print(text)

        return solve_file(model, options, announce)


def _lines(study: "Study", language: str) -> Iterator[str]:
    from drtcalc.messages import show
    from drtcalc.report.bridge.names import shown
    from drtcalc.report.bridge.study import headline
    from drtcalc.report.bridge.verdicts import verdict

    if study.detail.title:
        yield study.detail.title
    for answer in study.answers:
        if answer.result:
            exact = show(answer.value, language, ".4f")
            line = f"  {headline(answer.result, language)}  ({exact})  {answer.question.where}"
            yield line.rstrip()
        if judged := verdict(answer, study.detail.node):
            yield f"    {judged.text.render(language)}"
    for doubt in study.worded(study.doubts, language):
        yield f"  ! {doubt.render(language)}"
    if study.solution:
        grid = study.solution.fine
        for name, surface in grid.surfaces.items():
            flow = "∞" if grid.clash else show(grid.flows[name], language, ".3f")
            lowest = show(surface.lowest.theta, language, ".2f")
            air = shown(name, language)
            yield f"  {air}: Φ = {flow} {grid.model.flow_unit}, θ_min = {lowest} °C"
        if not grid.clash:
            yield "  " + Text(
                "Grid check: {change:.2f} % at {nodes} nodes.",
                change=100 * study.solution.check.flow_change,
                nodes=grid.nodes,
            ).render(language)
    for note in study.worded(study.notes, language):
        yield f"  - {note.render(language)}"
