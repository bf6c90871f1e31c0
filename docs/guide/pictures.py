"""Follow the guide in real LibreOffice on a virtual screen, and write docs/guide/img.

    python docs/guide/pictures.py [LANGUAGE ...]

It needs Xvfb, xdotool, and LibreOffice with its French and Dutch. It stops where the screen does
not show what the guide says.
"""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from PIL import Image, ImageGrab, ImageOps

HERE = Path(__file__).resolve().parent
sys.path[:0] = [str(HERE.parents[1]), str(HERE.parents[1] / "tests")]

from docs.guide.steps import STEPS, address, say  # noqa: E402
from drtcalc.hosts.libreoffice import oxt  # noqa: E402
from drtcalc.messages import LANGUAGES  # noqa: E402
from drtcalc.templates import project  # noqa: E402
from support.guide import check_shown, typing  # noqa: E402
from support.libreoffice import LibreOffice, scratch_environment  # noqa: E402
from support.project_cells import Places  # noqa: E402

SCREEN = (2100, 1000)
GAP, COLOURS, PATIENCE = 12, 96, 120  # pixels between strips; in a picture; seconds
LOCALES = {"en": ("en-US", "en-GB"), "fr": ("fr", "fr-BE"), "nl": ("nl", "nl-BE")}
_SETTING = '<item oor:path="/org.openoffice.{}"><prop oor:name="{}"><value>{}</value></prop></item>'


def _write_profile(folder, language):
    interface, numbers = LOCALES[language]
    settings = [
        ("Setup/L10N", "ooLocale", interface),
        ("Setup/L10N", "ooSetupSystemLocale", numbers),
        ("Setup/Product", "ooSetupLastVersion", "99.0"),  # no news of this version
        ("Office.Linguistic/General", "UILocale", interface),
        ("Office.Linguistic/SpellChecking", "IsSpellAuto", "false"),
        ("Office.Common/Misc", "ShowTipOfTheDay", "false"),
    ]
    items = "".join(_SETTING.format(*each) for each in settings)
    file = folder / "profile" / "user" / "registrymodifications.xcu"
    file.parent.mkdir(parents=True)
    file.write_text(
        f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>',
        encoding="utf-8",
    )


@contextmanager
def virtual_screen():
    size = ["-dpi", "96", "-screen", "0", "{}x{}x24".format(*SCREEN)]
    command = ["Xvfb", "-displayfd", "1", "-noreset", *size]  # LibreOffice restarts once
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield f":{server.stdout.readline().strip()}"
        finally:
            server.terminate()


@contextmanager
def office_in(language, display):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        _write_profile(folder, language)
        install = [sys.executable, "-m", "drtcalc", "install", "libreoffice", "--lang", language]
        subprocess.run(install, env=os.environ | scratch_environment(folder), check=True)
        with LibreOffice(folder, display) as office:
            yield office, folder


class Window:
    """An open workbook, as it appears on the screen."""

    def __init__(self, book, display, language):
        self.book, self.display = book, display
        self.texts = oxt.settings(language)["texts"]

    def ask(self, function, *arguments):
        code = (HERE / "on_screen.py").read_text(encoding="utf-8")
        return self.book.run(f"{code}\nresult = {function}(book, *{arguments!r})")

    def grab(self, box):
        self.ask("settle")
        return ImageGrab.grab(tuple(box), xdisplay=self.display).convert("RGB")

    def click(self, box):
        self.ask("settle")
        middle = (str((box[n] + box[n + 2]) // 2) for n in (0, 1))
        command = ["xdotool", "mousemove", *middle, "click", "1"]
        subprocess.run(command, env=os.environ | {"DISPLAY": self.display}, check=True)
        time.sleep(1)
        self.ask("settle")

    def strip(self, first, last, *more, with_formula=False):
        if not with_formula:
            self.ask("park_cursor", first)
        edges = self.ask("scroll_to", first, last, *more)
        self.ask("settle")
        left, top, right, bottom = self.ask("cells", *edges)
        corner = (0, self.ask("formula_bar_top")) if with_formula else (left, top)
        return self.grab((*corner, right, bottom))

    def menu(self, entry):
        """The open menu, or else the dialog of its `entry`."""
        self.click(self.ask("menu")[0])
        title, entries = self.ask("menu")
        if not entry:
            *_, right, bottom = map(max, zip(*entries.values(), strict=True))
            picture = self.grab((title[0], title[1], right + 1, bottom + 2))
            self.click(title)
            return picture
        self.click(entries[self.texts[entry]])
        limit = time.monotonic() + PATIENCE
        while not (found := self.ask("dialog", self.texts["close"])):
            if time.monotonic() > limit:
                raise TimeoutError(f"{self.texts[entry]} opened no dialog")
            time.sleep(0.5)
        picture = self.grab(found[0])
        self.click(found[1])
        return picture


def stacked(parts):
    parts = [ImageOps.expand(part, 1, "#b0b0b0") for part in parts]
    size = max(part.width for part in parts), sum(part.height + GAP for part in parts) - GAP
    picture, top = Image.new("RGB", size, "white"), 0
    for part in parts:
        picture.paste(part, (0, top))
        top += part.height + GAP
    return picture.quantize(COLOURS, Image.Quantize.MEDIANCUT, dither=Image.Dither.NONE)


def take(step, window, places, language):
    window.ask("fill_screen", *SCREEN)
    with typing(window.book, places, step, language):
        if step.own_sheet:
            window.ask("dress_own_sheet", "B7")
        parts = [
            window.strip(
                *(address(places, cell) for cell in (first, last)),
                *more,
                with_formula=step.own_sheet,
            )
            for first, last, *more in step.picture
        ]
        if step.menu is not None:
            parts.append(window.menu(step.menu))
        file = HERE / "img" / language / f"{step.name}.png"
        file.parent.mkdir(parents=True, exist_ok=True)
        stacked(parts).save(file, optimize=True)
        for cell, expected in step.shows.items():
            shown = window.ask("text", address(places, cell))
            check_shown(shown, say(expected, language), f"{step.name}, {cell}")


def follow(language, display):
    with office_in(language, display) as (office, folder):
        (file := folder / "project.xlsx").write_bytes(project.build(language))
        places = Places(file)
        with office.open(file) as book, office.open() as own:
            windows = [Window(each, display, language) for each in (book, own)]
            for step in STEPS:
                take(step, windows[step.own_sheet], places, language)


if __name__ == "__main__":
    with virtual_screen() as screen:
        for chosen in sys.argv[1:] or LANGUAGES:
            follow(chosen, screen)
