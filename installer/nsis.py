"""Pack a laid-out folder into drtcalc-setup.exe."""

import subprocess
import tempfile
from pathlib import Path, PureWindowsPath

_SCRIPT = Path(__file__).with_name("drtcalc.nsi")


def _lists(folder):
    """Macros that name every file, so that the uninstaller removes ours and no other."""
    copy, remove = [], []
    for parent in [folder, *sorted(path for path in folder.rglob("*") if path.is_dir())]:
        inside = parent.relative_to(folder).parts
        there = PureWindowsPath("$INSTDIR", *inside)
        copy.append(f'SetOutPath "{there}"')
        remove.append(f'RMDir "{there}"')
        for file in sorted(path for path in parent.iterdir() if path.is_file()):
            if {"$", '"'} & set(str(file)):
                raise SystemExit(f"NSIS cannot take the name {file}.")
            if inside[:1] == ("workbooks",):
                copy.append(f'!insertmacro CopyWorkbook "{file}" "{there / file.name}"')
                remove.append(f'!insertmacro RemoveWorkbook "{there / file.name}"')
            else:
                copy.append(f'File "{file}"')
                remove.append(f'Delete "{there / file.name}"')
    lines = ["!macro CopyAll", *copy, "!macroend", "!macro RemoveAll", *remove[::-1], "!macroend"]
    return "\n".join([*lines, ""])


def pack(folder, output, version, *, for_tests, quick):
    output.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=output.parent) as scratch:
        lists, draft = Path(scratch, "lists.nsh"), Path(scratch, output.name)
        lists.write_text(_lists(folder), encoding="utf-8")
        size = sum(path.stat().st_size for path in folder.rglob("*") if path.is_file())
        values = {"PAYLOAD": folder, "LISTS": lists, "OUTPUT": draft, "VERSION": version}
        values |= {"KILOBYTES": size // 1024, "FOR_TESTS": int(for_tests), "QUICK": int(quick)}
        defines = [f"-D{name}={value}" for name, value in values.items()]
        makensis = ["makensis", "-V2", "-WX", "-INPUTCHARSET", "UTF8"]
        subprocess.run([*makensis, *defines, _SCRIPT], check=True)
        draft.replace(output)
