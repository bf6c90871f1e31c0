"""Gather the licence of everything that the installer holds. A missing one stops the build."""

import re
import shutil
from importlib import metadata
from pathlib import Path

_NOTICE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_NOT_IN_THE_WHEEL = Path(__file__).with_name("licences")
_NSIS = Path("/usr/share/doc/nsis/copyright")
# The manual's pages carry the scripts and styles of these.
_IN_THE_MANUAL = ("sphinx", "furo")
_HEADING = """\
drtcalc's installer holds the software below. Each folder here has the licences of one part,
and of the libraries and fonts inside it. The source code of each Python package is at
https://pypi.org/project/NAME; that of GEOS (LGPL, in shapely.libs) is at https://libgeos.org.

"""


def _notices(package):
    """By their path in the package, less the part that says nothing."""
    found = {
        re.sub(r"^[^/]*\.dist-info/(licenses/)?", "", file.as_posix()): Path(file.locate())
        for file in package.files
        if _NOTICE.search(file.as_posix()) and file.suffix not in (".py", ".pyc", ".pyi")
    }
    found["LICENSE.txt (from its repository)"] = _NOT_IN_THE_WHEEL / f"{package.name.lower()}.txt"
    return {name: path for name, path in found.items() if path.is_file()}


def gather(folder, python, packages, origin_of_python):
    parts = {
        f"Python ({origin_of_python})": {"LICENSE.txt": python / "LICENSE.txt"},
        "NSIS (the installer itself)": {"copyright": _NSIS},
    }
    bundled = metadata.distributions(path=[str(packages)])
    for package in [*bundled, *map(metadata.distribution, _IN_THE_MANUAL)]:
        parts[f"{package.name} {package.version}"] = _notices(package)
    for part, notices in parts.items():
        if not notices:
            raise SystemExit(f"{part} comes without its licence: put it in {_NOT_IN_THE_WHEEL}.")
        home = folder / part.split()[0]
        home.mkdir(parents=True)
        for name, path in notices.items():
            # As .txt, so that a double click opens it.
            flat = "-".join(name.split("/")[-3:]).removesuffix(".txt")
            while (home / f"{flat}.txt").exists():
                flat += "-"
            shutil.copyfile(path, home / f"{flat}.txt")
    listing = _HEADING + "\n".join(sorted(parts, key=str.lower)) + "\n"
    (folder / "README.txt").write_text(listing, encoding="utf-8", newline="\r\n")
