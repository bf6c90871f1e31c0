"""Build drtcalc.xlam from the catalogue, for this interpreter."""

import hashlib
import json
from dataclasses import asdict, dataclass
from pathlib import Path

from drtcalc.catalog import entries
from drtcalc.files import write_atomic
from drtcalc.hosts.excel import layout, macros, settings, wizard
from drtcalc.hosts.excel.settings import Settings
from drtcalc.hosts.tasks import SELF_TEST, TASKS
from drtcalc.messages import Text

_BUTTONS = {
    **{name: (task.label, task.tip) for name, task in TASKS.items()},
    "Explain": (
        Text("Explain cell"),
        Text("Show the steps of the selected cell, or why it was refused."),
    ),
    "Functions": (Text("List of functions"), Text("List every function with its arguments.")),
    "Help": (Text("Help"), Text("Open the manual.")),
    "Check": (SELF_TEST.label, SELF_TEST.tip),
}
# By group, each button (the macro DrtOn...) with Office's icon. The first of a group is large.
_RIBBON = {
    Text("New workbook"): dict.fromkeys(
        ("NewProject", "NewBlank", "NewWindows", "NewBridge", "NewMoisture"), "FileNew"
    ),
    Text("Project"): {
        **dict.fromkeys(("Note", "ShortNote"), "FilePrintPreview"),
        **dict.fromkeys(("Standalone", "Update", "Freeze"), "FileSaveAs"),
        "Batch": "FileOpen",
    },
    Text("Thermal bridges"): {"Bridge": "FilePrintPreview", "Drawing": "FileOpen"},
    Text("Functions"): {
        "Explain": "FormulaEvaluate",
        "Functions": "FunctionWizard",
        "Help": "Help",
        "Check": "ErrorChecking",
    },
}


@dataclass(frozen=True)
class Contents:
    modules: dict[str, str]
    wizard_rows: list[list[str]]
    ribbon: str

    @property
    def digest(self) -> str:
        return hashlib.sha256(json.dumps(asdict(self)).encode()).hexdigest()


def contents(tied_to: Settings) -> Contents:
    language = tied_to.language
    rows = []
    for entry in entries():
        arguments = wizard.argument_help(entry, language)
        described = [wizard.category(entry, language), wizard.description(entry, language)]
        rows.append([entry.name, *described, str(len(arguments)), *arguments])
    ribbon = layout.render("ribbon.xml", language, groups=_RIBBON, buttons=_BUTTONS)
    return Contents(macros.modules(entries(), tied_to), rows, ribbon)


def build(output: Path, language: str = "en") -> None:
    """Write the add-in. Works on any system; the file works with this interpreter alone."""
    from drtcalc.hosts.excel import package

    tied_to = settings.current(language)
    made = contents(tied_to)
    record = json.dumps({"settings": asdict(tied_to), "digest": made.digest})
    write_atomic(output, package.pack(made.modules, made.wizard_rows, made.ribbon, record))


def read_record(path: Path) -> tuple[Settings, str] | None:
    """The settings and the digest of a built add-in; None if it is damaged or not ours."""
    from drtcalc.hosts.excel import package

    try:
        record = json.loads(package.read_record(path))
        return Settings(**record["settings"]), record["digest"]
    except (ValueError, TypeError, KeyError):
        return None
