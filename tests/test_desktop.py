"""The Start menu's "New project", without its dialogs."""

from drtcalc.cli.desktop import save_as_new


def test_a_new_project_replaces_no_file(tmp_path):
    for name in ("Project.xlsx", "Kerkstraat 12.3.xlsx"):
        (tmp_path / name).write_bytes(b"mine")
    answers = [tmp_path / name for name in ("Kerkstraat 12.3", "gone/a.xlsx", "Kerkstraat 12.4")]
    offered, told = [], []

    def ask(path):
        offered.append(path.name)
        return answers.pop(0)

    made = save_as_new(tmp_path / "Project.xlsx", lambda: b"new", ask, told.append)
    assert offered == ["Project (2).xlsx", "Kerkstraat 12.3 (2).xlsx", "a.xlsx"]
    assert told[0].text("nl").endswith("Kerkstraat 12.3.xlsx bestaat al. Kies een andere naam.")
    assert "folder does not exist" in str(told[1])
    assert (made, made.read_bytes()) == (tmp_path / "Kerkstraat 12.4.xlsx", b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir() if path != made] == [b"mine"] * 2


def test_cancelling_writes_nothing(tmp_path):
    assert save_as_new(tmp_path / "Project.xlsx", bytes, lambda path: None, print) is None
    assert list(tmp_path.iterdir()) == []
