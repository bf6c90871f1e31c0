import os

import pytest

from drtcalc.hosts import excel as host
from drtcalc.hosts.excel import windows
from support.xlwings_calls import Xlwings
from support.xlwings_vba import Excel


@pytest.fixture(scope="package")
def xlwings(tmp_path_factory):
    with Xlwings(env=os.environ | {"TMPDIR": str(tmp_path_factory.mktemp("temp"))}) as process:
        yield process


@pytest.fixture(scope="package")
def addin(tmp_path_factory):
    path = tmp_path_factory.mktemp("addin") / "drtcalc.xlam"
    host.build(path, "fr")
    return path


@pytest.fixture
def excel(addin, xlwings, monkeypatch):
    return Excel(addin, xlwings, monkeypatch)


@pytest.fixture
def registry(monkeypatch, tmp_path):
    """A PC with Windows and Excel: its AppData is a scratch folder, its registry this dict."""
    keys = {r"HKEY_CLASSES_ROOT\Excel.Application\CLSID": {"": "{00024500}"}}
    monkeypatch.setenv("APPDATA", str(tmp_path / "Roaming"))
    monkeypatch.setattr(windows, "is_windows", lambda: True)
    monkeypatch.setattr(windows, "registry", lambda key: keys.get(key, {}))
    monkeypatch.setattr(
        windows,
        "subkeys",
        lambda key: [name.rpartition("\\")[2] for name in keys if name.rpartition("\\")[0] == key],
    )

    def write_own_key(path, values):
        keys[rf"HKEY_CURRENT_USER\{path}"] = values

    monkeypatch.setattr(windows, "write_own_key", write_own_key)
    return keys
