"""How drtcalc is installed on this computer, so that advice names what this user can do."""

import shlex
import sys
from pathlib import Path

from drtcalc.messages import Text

# -E and -P keep PYTHONPATH and the working folder off the import path.
# -I would also hide a drtcalc installed with `pip install --user`.
PYTHON_OPTIONS = ("-E", "-P")


def _from_setup(name: str) -> Path | None:
    """A file that drtcalc-setup.exe lays beside its Python."""
    folders = Path(sys.prefix), Path(sys.prefix).parent
    return next((f / name for f in folders if (f / "uninstall.exe").is_file()), None)


def manual(language: str) -> Path | None:
    """The guide in that language, from which the whole site can be reached."""
    page = _from_setup(f"manual/docs/guide/{language}.html")
    return page if page and page.is_file() else None


def command(*arguments: str) -> str:
    """A command of this Python that works as it stands, whatever is on the PATH."""
    python = f'"{sys.executable}"' if sys.platform == "win32" else shlex.quote(sys.executable)
    return " ".join([python, "-m", *arguments])


def install_again(host: str, language: str | None = None) -> Text:
    program = {"excel": "Excel", "libreoffice": "LibreOffice"}[host]
    if _from_setup("uninstall.exe"):
        return Text("Close {program} and run drtcalc-setup.exe again.", program=program)
    return Text(
        "Close {program} and run this in a command prompt: {command}",
        program=program,
        command=command("drtcalc", "install", host, *(("--lang", language) if language else ())),
    )


def restore_libraries(requirement: str) -> Text:
    if _from_setup("uninstall.exe"):
        return Text(
            "An antivirus program may have removed or blocked a file in {folder}. Have that "
            "folder allowed, close Excel and run drtcalc-setup.exe again.",
            folder=sys.prefix,
        )
    return Text(
        "Close Excel and run this in a command prompt: {command}",
        command=command("pip", "install", "--force-reinstall", requirement),
    )
