"""Lay out the folder that the installer copies to the user's PC."""

import runpy
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from installer import licences

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = Path("python", "Lib", "site-packages")
_LEFT_OUT = (
    # xlwings PRO is not free to pass on.
    "xlwings/pro",
    "xlwings/xlwingslib*",
    "xlwings-*.dist-info/licenses/*PRO*",
    # Parts of pywin32 that nothing here uses. Some need libraries that Windows lacks.
    "adodbapi",
    "isapi",
    "pythonwin",
    "PyWin32.chm",
    "win32comext/mapi",
    "win32*/**/[Dd]emos",
    "win32*/**/test",
    # Of use to programmers only, or to the machine that builds.
    "*/**/tests",
    "*/**/*.pyi",
    "*/**/*.lib",
    "*.dist-info/direct_url.json",
    "*.dist-info/uv_*.json",
    ".lock",
    "bin",
    "share",
)


def install_for_windows(version, target, *requirements):
    """With uv, because pip would read the requirements' markers for Linux."""
    options = ["--python-platform=x86_64-pc-windows-msvc", f"--python-version={version}"]
    options += ["--only-binary=:all:", "--link-mode=copy", f"--python={sys.executable}"]
    uv = [sys.executable, "-m", "uv", "pip", "install", "--quiet", *options]
    subprocess.run([*uv, "--target", target, *requirements], check=True)


def python_version(folder):
    """Such as "3.13", from the name of python313.zip."""
    return "3." + next(folder.glob("python3*.zip")).stem.removeprefix("python3")


def build_wheel(folder):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    return next(folder.glob("*.whl"))


def _python(folder, files):
    folder.mkdir(parents=True)
    for name, data in files.items():
        (folder / name).write_bytes(data)
    # With this file, Python heeds no PYTHONPATH, registry key or other Python on the PC.
    paths = next(folder.glob("python3*._pth"))
    lines = [f"{paths.stem}.zip", ".", r"Lib\site-packages", "import site", ""]
    paths.write_text("\n".join(lines), encoding="ascii", newline="\r\n")


def _packages(folder, version):
    with tempfile.TemporaryDirectory() as wheels:
        install_for_windows(version, folder, build_wheel(Path(wheels)))
    for pattern in _LEFT_OUT:
        for path in list(folder.glob(pattern)):
            if path.is_file():
                path.unlink()
            elif path.is_dir():
                shutil.rmtree(path)


def _compile(folder, wine):
    """Bytecode that Python takes without a look at the source's date, which copying may change."""
    options = ["-q", "-j0", "--invalidation-mode=unchecked-hash", "-s", folder]
    python = folder / "python" / "python.exe"
    wine.run(python, "-B", "-m", "compileall", *options, folder / PACKAGES, check=True)


def _icon(path):
    """A wall in section: brick, insulation, block."""
    from PIL import Image, ImageDraw

    image = Image.new("RGBA", (256, 256))
    draw = ImageDraw.Draw(image)
    for top in range(0, 256, 64):
        draw.rectangle((0, top, 79, top + 47), "#b5533c")
    draw.line([(168 if y % 80 else 104, y) for y in range(0, 241, 40)], "#e0a800", 18, "curve")
    for top in (0, 128):
        draw.rectangle((192, top, 255, top + 111), "#6b7a89")
    image.save(path, sizes=[(size, size) for size in (16, 32, 48, 256)], bitmap_format="bmp")


def lay_out(folder, python_files, origin_of_python, wine):
    runpy.run_path(str(ROOT / "docs" / "website.py"))["build"](folder / "manual")
    _python(folder / "python", python_files)
    _packages(folder / PACKAGES, python_version(folder / "python"))
    licences.gather(folder / "licences", folder / "python", folder / PACKAGES, origin_of_python)
    _compile(folder, wine)
    not_for_users = shutil.ignore_patterns("*.py", "__pycache__", "~$*", ".*")
    shutil.copytree(ROOT / "workbooks", folder / "workbooks", ignore=not_for_users)
    command = '@"%~dp0python\\python.exe" -m drtcalc %*\n'
    (folder / "drtcalc.cmd").write_text(command, encoding="ascii", newline="\r\n")
    _icon(folder / "drtcalc.ico")
