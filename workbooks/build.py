"""Writes the workbooks of this folder. Run it after changing a template or a function."""

from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from importlib import import_module
from pathlib import Path

from drtcalc.cli.commands.new import Template
from drtcalc.files import write_atomic
from drtcalc.messages import LANGUAGES
from drtcalc.templates import project, self_test
from drtcalc.templates.project.examples.house import HOUSE
from drtcalc.templates.project.workbook import assemble

FOLDER = Path(__file__).parent


def _template(name: str, language: str) -> bytes:
    return import_module(f"drtcalc.templates.{name}").build(language)


WORKBOOKS: dict[str, Callable[[], bytes]] = {
    "example-house.xlsx": lambda: assemble(HOUSE, "en").finish(),
    "self-test.xlsx": self_test.build,
    **{
        f"standalone/project-{language}.xlsx": partial(project.build, language, standalone=True)
        for language in LANGUAGES
    },
    **{
        f"templates/{name}-{language}.xlsx": partial(_template, name, language)
        for name in Template
        for language in LANGUAGES
    },
}


def _write(file: str) -> str:
    (FOLDER / file).parent.mkdir(exist_ok=True)
    write_atomic(FOLDER / file, WORKBOOKS[file]())
    return file


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        print(*pool.map(_write, WORKBOOKS), sep="\n")
