"""The Start menu's "New project", without its dialogs."""

import zipfile

from drtcalc.cli.desktop import new_project


def test_a_new_project_replaces_no_file(tmp_path):
    for name in ("EPB-project.xlsx", "Kerkstraat 12.3.xlsx"):
        (tmp_path / name).write_bytes(b"mine")
    answers = [tmp_path / name for name in ("Kerkstraat 12.3", "Kerkstraat 12.4")]
    offered, told = [], []

    def ask(path):
        offered.append(path.name)
        return answers.pop(0)

    made = new_project("nl", tmp_path, ask, told.append)
    assert offered == ["EPB-project (2).xlsx", "Kerkstraat 12.3 (2).xlsx"]
    assert told == [f"{tmp_path / 'Kerkstraat 12.3.xlsx'} bestaat al. Kies een andere naam."]
    assert made == tmp_path / "Kerkstraat 12.4.xlsx"
    assert zipfile.is_zipfile(made)
    assert [path.read_bytes() for path in tmp_path.iterdir() if path != made] == [b"mine"] * 2


def test_cancelling_writes_nothing(tmp_path):
    assert new_project("fr", tmp_path, lambda path: None, print) is None
    assert list(tmp_path.iterdir()) == []
