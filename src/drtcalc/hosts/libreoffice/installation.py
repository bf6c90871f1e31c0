"""Installs and removes the extension with LibreOffice's own `unopkg`."""

import os
import re
import sys
import tempfile
from pathlib import Path

from drtcalc.files import FileError, write_atomic
from drtcalc.hosts.installed import command
from drtcalc.hosts.libreoffice import office, oxt
from drtcalc.hosts.libreoffice.extension import IDENTIFIER, MODULE
from drtcalc.messages import Text


def install(language: str = "en") -> str:
    """Install or upgrade the extension: for this user, or for all users when run as root."""
    unopkg = _unopkg()
    with tempfile.TemporaryDirectory() as folder:
        extension = Path(folder, "drtcalc.oxt")
        oxt.build(extension, language)
        _manage(unopkg, "add", "--force", extension)
    return Text(
        "drtcalc is installed in LibreOffice for {users}. "
        "Restart LibreOffice, then type =Rsi() in a cell: it shows 0.13.",
        users=Text("all users") if _is_root() else Text("this user"),
    ).render(language)


def uninstall(language: str = "en") -> str:
    """Remove the extension and its wrappers. The user's own macros stay."""
    unopkg = _unopkg()
    installed = is_listed(unopkg, shared=_is_root())
    if installed:
        _manage(unopkg, "remove", IDENTIFIER)
    _remove_saved_wrappers(office.profile() / "user/basic/Standard")
    if not _is_root() and is_listed(unopkg, shared=True):
        said = Text("drtcalc stays installed in LibreOffice for all users: uninstall it as root.")
    elif installed:
        said = Text("drtcalc is removed from LibreOffice.")
    else:
        said = Text("drtcalc was not installed in LibreOffice.")
    return said.render(language)


def is_listed(unopkg: Path, shared: bool) -> bool:
    """Whether LibreOffice has the extension, for all users or for this one."""
    _, listing = office.run(unopkg, "list", *(["--shared"] if shared else []))
    return IDENTIFIER in listing.split()


def _is_root() -> bool:
    return sys.platform != "win32" and os.geteuid() == 0


def _unopkg() -> Path:
    unopkg = office.find("unopkg")
    if unopkg is None:
        raise FileError(
            Text(
                "LibreOffice was not found. If it is there, write the extension with {command}, "
                "and add or remove it in Tools > Extensions.",
                command=command("drtcalc", "install", "libreoffice", "--output", "drtcalc.oxt"),
            )
        )
    return unopkg


def _manage(unopkg: Path, action: str, *arguments: str | Path) -> None:
    # unopkg refuses to act for root alone.
    done, output = office.run(unopkg, action, *(["--shared"] if _is_root() else []), *arguments)
    if not done:
        raise FileError(
            Text(
                "LibreOffice could not change its extensions. Close LibreOffice and try again; on "
                "Linux it also needs its Python support (python3-uno). It said: {output}",
                output=output,
            )
        )


def _remove_saved_wrappers(standard: Path) -> None:
    """The wrappers leave when LibreOffice closes, but a crash can leave them in the profile."""
    index = standard / "script.xlb"
    if index.is_file():
        listed = index.read_bytes()
        entry = rb'\s*<library:element library:name="%b"\s*/>' % MODULE.encode()
        if re.search(entry, listed):
            write_atomic(index, re.sub(entry, b"", listed))
    (standard / f"{MODULE}.xba").unlink(missing_ok=True)
