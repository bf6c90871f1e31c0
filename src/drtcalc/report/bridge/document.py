"""From studies to one self-contained page."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from markupsafe import Markup

from drtcalc.bridges.frames.cavities import Air, Cavity
from drtcalc.bridges.model import MM, Box, Flank
from drtcalc.bridges.solver import refinement
from drtcalc.messages import DRTError, Text, show
from drtcalc.report.bridge import figures, names, palette
from drtcalc.report.bridge.study import Study, headline
from drtcalc.report.bridge.views import View, views
from drtcalc.report.page import render

LISTED_POINTS = 40  # of one polygon; the figure shows the rest


@dataclass(frozen=True)
class Picture:
    caption: Text | str
    model: Markup
    isotherms: Markup | None


def _caption(view: View) -> Text | str:
    if view.plane is None:
        return Text("The node, enlarged") if view.close_up else ""
    plane = Text("Section at {axis} = {at} mm", axis="xyz"[view.plane[0]], at=view.plane[1])
    return Text("{section}, enlarged", section=plane) if view.close_up else plane


def _regions(study: Study, language: str) -> list[tuple[str, str]]:
    def point(values: Sequence[float], between: str) -> str:
        return between.join(show(round(value, 3) + 0.0, language, ".10g") for value in values)

    rows = []
    for region in study.detail.model.regions:
        if isinstance(region, Box):
            ranges = zip("xyz", zip(region.low, region.high, strict=True), strict=False)
            where = "; ".join(f"{axis} = {point(ends, ' … ')}" for axis, ends in ranges)
        elif (count := sum(map(len, (region.outline, *region.holes)))) > LISTED_POINTS:
            x, y = (point(ends, " … ") for ends in zip(region.low, region.high, strict=True))
            text = Text("{count} points, within x = {x}; y = {y}", count=count, x=x, y=y)
            where = text.render(language)
        else:
            rings = (region.outline, *region.holes)
            where = " | ".join(" ".join(f"({point(p, '; ')})" for p in ring) for ring in rings)
        rows.append((names.shown(region.fill, language), where))
    return rows


def _exposed(study: Study) -> dict[str, float]:
    """The length of each environment's surface in a 2-D model, in metres."""
    if study.solution is None or study.model.dimension != 2:
        return {}
    section = study.solution.coarse.field.section()
    ends = section.points[section.edges] @ [1, 1j]
    lengths = abs(ends[:, 1] - ends[:, 0]) * MM
    return {
        each.name: float(lengths[section.edge_fill == study.model.index(each.name)].sum())
        for each in study.model.environments
    }


def _chapter(study: Study, position: int, language: str) -> dict[str, Any]:
    model = study.model
    try:
        shown = views(study)
    except DRTError:  # too large to draw, which its refusal says
        shown = []
    painted = {region.fill for region in model.regions}
    flanks: dict[tuple[Flank, ...], None] = {a.question.flanks: None for a in study.answers}
    return {
        "study": study,
        "grid": study.solution.fine if study.solution else None,
        "colours": palette.colours(model),
        "solids": [s for s in model.solids if s.name in painted and not isinstance(s, Air)],
        "cavities": [solid for solid in model.solids if isinstance(solid, Cavity)],
        "airs": [
            (e, names.shown(e.name, language)) for e in model.environments if e.name in painted
        ],
        "exposed": _exposed(study),
        "flanks": [each for each in flanks if each],
        "regions": _regions(study, language),
        "pictures": [
            Picture(
                _caption(view),
                figures.model_figure(view, f"m{position}-{index}", language),
                figures.isotherm_figure(view, f"t{position}-{index}", language),
            )
            for index, view in enumerate(shown)
        ],
    }


def page(studies: Sequence[Study], source: str, language: str, faults: Sequence[Text] = ()) -> str:
    return render(
        "bridge.html",
        language,
        chapters=[_chapter(study, index, language) for index, study in enumerate(studies)],
        source=source,
        faults=faults,
        today=date.today().isoformat(),
        headline=lambda result: headline(result, language),
        named=lambda name: names.shown(name, language),
        flow_limit=100 * refinement.FLOW_CHANGE,
    )
