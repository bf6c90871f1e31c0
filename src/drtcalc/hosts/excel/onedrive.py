"""The place on this PC of a web address that Office gives for OneDrive or SharePoint."""

from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

from drtcalc.hosts.excel import windows

_MOUNTS = r"HKEY_CURRENT_USER\Software\SyncEngines\Providers\OneDrive"
_PERSONAL = ["https:", "d.docs.live.net"]  # the account's number follows


def local_path(address: str) -> Path | None:
    """None unless just one synchronised folder fits. The file itself need not exist yet."""
    if not address.lower().startswith(("http://", "https://")):
        return Path(address)
    mounts = [windows.registry(rf"{_MOUNTS}\{name}") for name in windows.subkeys(_MOUNTS)]
    parts = _parts(address)
    if ".." in parts:
        return None
    found = {path for mount in mounts for path in _places(parts, mount) if path.parent.is_dir()}
    return found.pop() if len(found) == 1 else None


def _places(parts: list[str], mount: dict[str, object]) -> Iterator[Path]:
    exact = mount.get("fullremotepath")
    root = _parts(str(exact or mount.get("urlnamespace", "")))
    if root == _PERSONAL:
        root = [*root, str(mount["cid"])] if mount.get("cid") else parts[:3]
    if not root or not mount.get("mountpoint") or _folded(parts[: len(root)]) != _folded(root):
        return
    folder, rest = Path(str(mount["mountpoint"])), parts[len(root) :]
    if not exact and root[:2] != _PERSONAL:
        # A single folder of a library is mounted as "Folder", "Site - Folder" or "Folder - Site".
        names = _folded([folder.name, *folder.name.split(" - ", 1)])
        for depth, name in enumerate(_folded(rest), 1):
            if name in names and not folder.joinpath(*rest[:depth]).is_dir():
                yield folder.joinpath(*rest[depth:])
                return
    yield folder.joinpath(*rest)


def _parts(address: str) -> list[str]:
    return [part for part in unquote(address).replace("\\", "/").split("/") if part]


def _folded(parts: list[str]) -> list[str]:
    return [part.casefold() for part in parts]
