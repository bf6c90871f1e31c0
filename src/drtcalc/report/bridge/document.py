"""From studies to one self-contained page."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from itertools import count
from string import ascii_uppercase
from typing import Any, NamedTuple

from markupsafe import Markup

from drtcalc.bridges.frames.cavities import Air, Cavity
from drtcalc.bridges.model import MM, Box, Flank
from drtcalc.bridges.procedure.cuts import Layers
from drtcalc.bridges.rules import SOIL
from drtcalc.bridges.solver import refinement
from drtcalc.messages import DRTError, Text, show
from drtcalc.report.bridge import dimensions, fields, names, palette, proof, views
from drtcalc.report.bridge.figures import model_figure
from drtcalc.report.bridge.spatial import spatial_figure
from drtcalc.report.bridge.study import Study, headline
from drtcalc.report.bridge.verdicts import verdict
from drtcalc.report.bridge.views import View
from drtcalc.report.page import render

LISTED_POINTS = 40  # of one polygon; the figure shows the rest


class Picture(NamedTuple):
    svg: Markup
    captions: tuple[Text | str, ...]
    is_wide: bool = False


def _picture(view: View, svg: Markup, *more: Text) -> Picture:
    caption: Text | str = Text("The node, enlarged") if view.close_up else ""
    if view.plane:
        plane = Text("Section at {axis} = {at} mm", axis="xyz"[view.plane[0]], at=view.plane[1])
        caption = Text("{section}, enlarged", section=plane) if view.close_up else plane
    return Picture(svg, tuple(filter(None, (caption, *more))), bool(view.close_up))


class _Figures:
    """Those of one study."""

    def __init__(self, study: Study, position: int, language: str) -> None:
        self.study, self.language = study, language
        self.ids = (f"f{position}-{index}" for index in count())
        self.colours = palette.colours(study.model)
        try:
            self.planes = views.views(study)
        except DRTError:  # too large to draw, which its refusal says
            self.planes = []
        built = dict.fromkeys(cut.built for whole, _ in self.planes for cut in whole.cuts)
        self.letters: dict[Layers, str] = dict(zip(built, ascii_uppercase, strict=False))

    def models(self) -> Iterator[Picture]:
        study, language = self.study, self.language
        asked = [each for each in study.answers if each.result and each.question.flanks]
        flanks = asked[0].question.flanks if asked else ()
        results = [
            headline(each.result, language).replace("_e ", "ₑ ")
            for each in asked
            if each.result and each.question.flanks == flanks
        ]
        if study.model.dimension == 3 and study.solution:
            focus = views.node_of(study.solution)
            if svg := spatial_figure(study.model, focus, next(self.ids), language, self.colours):
                yield Picture(svg, (Text("The model as a whole, and cut open at the node"),))
        for index, pair in enumerate(self.planes):
            for view in filter(None, pair):
                is_first = index == 0 and (view.plane is None or not view.close_up)
                written = (flanks, results) if is_first else ((), ())
                drawn = view, next(self.ids), language, self.colours, self.letters
                yield _picture(view, model_figure(*drawn, *written))

    def isotherms(self) -> Iterator[Picture]:
        for whole, near in self.planes:
            overview = [replace(whole, is_overview=True)] if near and not whole.plane else []
            for view in (*overview, near or whole):
                if fields.has_field(view):
                    yield _picture(
                        view, fields.isotherm_figure(view, next(self.ids), self.language)
                    )

    def flows(self) -> Iterator[Picture]:
        if self.study.solution and not self.study.solution.fine.clash:
            # In 3-D, little heat flows within a section that cuts no flank.
            across = (near or whole for whole, near in self.planes if whole.cuts or not whole.plane)
            for view in filter(fields.has_field, across):
                drawn = fields.flow_figure(view, next(self.ids), self.language, self.colours)
                yield _picture(view, *drawn)

    def auxiliaries(self) -> Iterator[tuple[str, Any, Picture]]:
        for letter, solution in self.study.auxiliaries().items():
            whole, near = self.planes[0]
            view = views.auxiliary(solution, near or whole)
            colours = palette.colours(view.model) | self.colours
            soils = [solid.name for solid in view.model.solids if SOIL.find(solid.name)]
            colours |= dict.fromkeys(soils, colours[soils[0]])
            svg = model_figure(view, next(self.ids), self.language, colours, {})
            yield letter, solution, _picture(view, svg)


def _simplifications(study: Study) -> list[Text]:
    """drtcalc's own."""
    texts = list(study.detail.ours)
    if any(isinstance(solid, Cavity) for solid in study.model.solids):
        texts.append(Text("Each cavity is a solid of equivalent conductivity (ISO 10077-2)."))
    return texts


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
    figures = _Figures(study, position, language)
    painted = {region.fill for region in model.regions}
    flanks: dict[tuple[Flank, ...], None] = {a.question.flanks: None for a in study.answers}
    return {
        "study": study,
        "grid": study.solution.fine if study.solution else None,
        "colours": figures.colours,
        "solids": [s for s in model.solids if s.name in painted and not isinstance(s, Air)],
        "cavities": [solid for solid in model.solids if isinstance(solid, Cavity)],
        "airs": [
            (e, names.shown(e.name, language)) for e in model.environments if e.name in painted
        ],
        "exposed": _exposed(study),
        "flanks": [each for each in flanks if each],
        "regions": _regions(study, language),
        "ours": study.worded(_simplifications(study), language),
        "doubts": study.worded(study.doubts, language),
        "notes": study.worded(study.notes, language),
        "checked": sorted(study.detail.model.checked),
        "results": [(a, verdict(a, study.detail.node)) for a in study.answers if a.result],
        "build_ups": figures.letters,
        "models": list(figures.models()),
        "isotherms": list(figures.isotherms()),
        "flows": list(figures.flows()),
        "auxiliaries": list(figures.auxiliaries()),
    }


def page(studies: Sequence[Study], source: str, language: str, faults: Sequence[Text] = ()) -> str:
    solved = [study.model for study in studies if study.solution]
    return render(
        "bridge.html",
        language,
        chapters=[_chapter(study, index, language) for index, study in enumerate(studies)],
        source=source,
        project=next((s.detail.project for s in studies if s.detail.project), ""),
        author=next((s.detail.author for s in studies if s.detail.author), ""),
        cases=proof.cases(any(model.has_polygons for model in solved)) if solved else [],
        flank_name=lambda flank: dimensions.flank_name(flank, language),
        faults=faults,
        today=date.today().isoformat(),
        quantity=lambda step: names.in_quantity(step.quantity, language),
        headline=lambda result: headline(result, language),
        named=lambda name: names.shown(name, language),
        flow_limit=100 * refinement.FLOW_CHANGE,
    )
