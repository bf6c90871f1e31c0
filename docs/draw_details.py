"""Write docs/img/details: a picture of each case that the tests check against NGSolve."""

import sys
from pathlib import Path

from drtcalc.bridges.functions.kinds import draw
from drtcalc.report.bridge.sketch import sketch

FOLDER = Path(__file__).with_name("img") / "details"


def pictures(cases):
    return {
        FOLDER / f"{case}.svg": f"{sketch(draw(name, *args, **options), 'detail', 'en')}\n"
        for case, (name, args, options) in cases.items()
    }


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
    from support.details import CASES

    FOLDER.mkdir(exist_ok=True)
    for path, picture in pictures(CASES).items():
        path.write_text(picture, encoding="utf-8", newline="\n")
