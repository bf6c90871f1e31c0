"""Walls, roofs and floors that do not touch the ground."""

from drtcalc.messages import Text
from drtcalc.templates.kit import Binder, Call, quote
from drtcalc.templates.project.formulas import insulation, names, records, rules
from drtcalc.templates.project.formulas.names import number_in
from drtcalc.templates.project.formulas.rules import Rule
from drtcalc.templates.project.layout.blocks import Blocks
from drtcalc.templates.project.layout.columns import U_UNIT, Input
from drtcalc.templates.project.menus import CORRECTIONS, OPAQUE, SURROUNDINGS
from drtcalc.templates.project.sheets import heads, layers, tapers

# For each word of the list: the kind that sets its limit, and the heat flow.
_KINDS = {
    "wall": ("wall", "horizontal"),
    "roof": ("roof", "up"),
    "steep roof": ("roof", "horizontal"),
    "floor": ("floor", "down"),
    "wall between units": ("wall between units", "horizontal"),
    "floor between units": ("floor between units", "down"),
    "boundary wall": ("party wall", "horizontal"),
}
_INSTRUCTIONS = Text(
    "Type a name to begin a construction. A party wall faces a heated space; what touches the "
    "ground, a cellar or a crawl space goes on the next sheet. To insert a layer, copy a whole "
    "layer row and insert it. The + above the columns opens rarer inputs."
)


def describe(book: Binder) -> Blocks:
    kinds, flows = zip(*(_KINDS[key] for key in OPAQUE.labels), strict=True)
    inverted = [
        Rule(f"COUNTIF({{layers.correction}},{book.quote(label)})>0", quote(key.split()[1]))
        for key, label in CORRECTIONS.labels.items()
        if key.startswith("inverted")
    ]
    head = {
        "A": heads.NAME,
        "B:D": Input("kind", Text("Kind"), menu=OPAQUE),
        "E:F": Input("faces", Text("Faces"), menu=SURROUNDINGS),
        "G": heads.STATE,
        "H:I": Input("U", Text("or known U"), U_UNIT, digits=2, align="center"),
        **heads.RESULTS,
        "L": heads.shown("dU", Text("Corrections ΔU"), U_UNIT, 3),
    }
    by_layers = f"IF({{tapered}},{{U_tapered}},{number_in('{U_layers}')})"
    workings = {
        "flow": OPAQUE.pick("{kind}", flows),
        "boundary": 'IF({offer_faces}="outside","outside","inside")',
        "U_layers": f'IF({{ready}},{Call("U_layers", *layers.TABLE)},"")',
        "R_layers": f'IF(ISNUMBER({{U_layers}}),{Call("R_layers", *layers.TABLE)},"")',
        "dU": 'IF(COUNT({U_layers},{R_T})=2,ROUND({U_layers}-1/{R_T},12),"")',
        **tapers.head(),
        **names.offer(
            kind=OPAQUE.pick("{kind}", kinds),
            faces=SURROUNDINGS.pick("{faces}"),
            state='{state}&""',
            U=f"IF({{filled}},{by_layers},{number_in('{U}')})",
            R=number_in("{R_layers}"),
        ),
        "finish": rules.first_of(book, inverted),
        **insulation.to_add("N({dU})", "{finish}"),
    }
    return heads.blocks(
        book,
        "constructions",
        _INSTRUCTIONS,
        {"head": head},
        layers.Layers(tapers.INPUTS, tapers.part(book), tapers.faults(book)),
        workings,
        function="U_layers",
        small="U",
        ready='{flow}<>"",{offer_faces}<>""',
        faults=[
            rules.blank("offer_kind", Text("Pick its kind from the list."))._replace(cells="kind"),
            rules.blank("offer_faces", Text("Pick what it faces."))._replace(cells="faces"),
            Rule(
                'AND(RIGHT({offer_kind},5)="units",{offer_faces}<>"heated")',
                Text("A wall or floor between units faces a heated space."),
                "faces",
            ),
            Rule(
                'AND({offer_kind}="party wall",{offer_faces}<>"outside")',
                Text("Until it has a neighbour, a boundary wall faces outside."),
                "faces",
            ),
            Rule('{filled}+({U}<>"")<>1', Text("Give either its layers or its U."), "U"),
            *rules.U_value(book, "U"),
        ],
        late_faults=[
            records.refused(book, "U_layers", "{said}"),
            Rule('{offer_U}=""', rules.NO_RESULT),
        ],
        notes=[tapers.NOTE],
    )
