import stat
import subprocess
import sys

import pytest

from drtcalc.files import FileError, read_bytes, read_text, write_atomic


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_text_as_windows_saves_it(tmp_path, encoding):
    (tmp_path / "a").write_bytes("béton\r\nm²\r\n".encode(encoding))
    assert read_text(tmp_path / "a") == "béton\nm²\n"


def test_one_line_for_what_cannot_be_read_or_written(tmp_path):
    (tmp_path / "big").write_bytes(b"x" * 11)
    (tmp_path / "mixed").write_bytes("béton".encode() + "armé".encode("cp1252"))
    for act, says in (
        (lambda: read_text(tmp_path / "mixed"), "save it as UTF-8"),
        (lambda: read_bytes(tmp_path / "none"), "does not exist"),
        (lambda: read_bytes(tmp_path), "folder"),
        (lambda: read_bytes(tmp_path / "big", limit=10), "limit"),
        (lambda: write_atomic(tmp_path / "none" / "a", b""), "folder does not exist"),
    ):
        with pytest.raises(FileError, match=says):
            act()


@pytest.mark.parametrize("language", [["--lang", "fr"], ["--lang=fr"]])
def test_the_line_is_in_the_language_that_was_asked_for(cli, tmp_path, language):
    done = cli("calc", tmp_path / "none.xlsx", *language)
    assert (done.code, done.err.count("\n")) == (2, 1)
    assert "n'existe pas" in done.err


def interrupted_write(book, mishap):
    book.write_bytes(b"old")
    script = "import os, sys; from drtcalc.files import write_atomic\n"
    script += f"{mishap}\nwrite_atomic(sys.argv[1], b'new' * 1000)"
    run = subprocess.run([sys.executable, "-c", script, book], capture_output=True)
    assert run.returncode != 0
    assert book.read_bytes() == b"old"
    return run.stderr


def test_a_kill_leaves_the_old_file_whole(tmp_path):
    kill = "os.fsync = lambda _: os.kill(os.getpid(), 9)"
    assert interrupted_write(tmp_path / "book.xlsx", kill) == b""


@pytest.mark.posix
def test_a_full_disk_leaves_the_old_file_whole(tmp_path):
    fill = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))"
    assert b"Nothing changed" in interrupted_write(tmp_path / "book.xlsx", fill)
    assert [file.name for file in tmp_path.iterdir()] == ["book.xlsx"]


@pytest.mark.win32
@pytest.mark.parametrize("mode", [stat.S_IREAD, stat.S_IWRITE], ids=["read-only", "writable"])
def test_a_file_that_is_held_open_stays_whole_and_alone(tmp_path, mode):
    book = tmp_path / "book.xlsx"
    book.write_bytes(b"old")
    book.chmod(mode)
    with book.open("rb"), pytest.raises(FileError, match="locked or read-only; close it"):
        write_atomic(book, b"new")
    assert {file.name: file.read_bytes() for file in tmp_path.iterdir()} == {"book.xlsx": b"old"}


@pytest.mark.win32
def test_a_file_that_a_scanner_holds_for_a_moment_is_written(tmp_path, monkeypatch):
    book = tmp_path / "book.xlsx"
    book.write_bytes(b"old")
    with book.open("rb") as scanner:
        monkeypatch.setattr("time.sleep", lambda _: scanner.close())
        write_atomic(book, b"new")
    assert book.read_bytes() == b"new"


@pytest.mark.win32
@pytest.mark.parametrize("name", ["lot 3: maison.xlsx", "which?.xlsx"])
def test_a_name_that_windows_does_not_take(tmp_path, name):
    with pytest.raises(FileError, match="file name cannot hold"):
        write_atomic(tmp_path / name, b"new")
    assert list(tmp_path.iterdir()) == []
