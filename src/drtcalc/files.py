"""Reading and writing users' files: one clear line when it fails, and never half a file."""

import codecs
import os
import re
import shutil
import stat
import sys
import time
from contextlib import suppress
from pathlib import Path

from drtcalc.messages import Text

MAX_FILE_BYTES = 200 * 2**20
# Seconds. On Windows, a virus scanner or OneDrive holds a new file for a moment.
_PAUSES = (0.05, 0.15, 0.5) if sys.platform == "win32" else ()


class FileError(Exception):
    """Nothing could be done with a file. The message is one line that says what to do."""

    def text(self, language: str = "en") -> str:
        """In the user's language, if it was raised with a `Text`."""
        message = self.args[0] if self.args else ""
        return message.render(language) if isinstance(message, Text) else str(self)


def from_system(error: OSError) -> FileError:
    """A failure that nobody foresaw, without the system's error numbers."""
    if error.filename is None:
        return FileError(error.strerror or str(error))
    path = error.filename2 or error.filename
    if isinstance(error, PermissionError):
        return _locked(path)
    return FileError(Text("{path}: {reason}.", path=path, reason=error.strerror))


def _locked(path: str | Path) -> FileError:
    return FileError(
        Text(
            "{path} is locked or read-only; close it in other programs, or choose another name.",
            path=path,
        )
    )


def read_bytes(path: str | Path, limit: int = MAX_FILE_BYTES) -> bytes:
    path = Path(path)
    if os.path.isdir(path):
        raise FileError(Text("{path} is a folder; name a file in it.", path=path))
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        why = Text("{path} does not exist; check its name and folder.", path=path)
    except PermissionError:
        why = Text(
            "{path} is locked or not yours to read; close it in other programs and try again.",
            path=path,
        )
    except OSError as error:
        why = Text("{path} cannot be read: {reason}.", path=path, reason=error.strerror)
    else:
        if len(data) <= limit:
            return data
        why = Text("{path} is larger than the limit of {size} MB.", path=path, size=limit // 2**20)
    raise FileError(why)


def read_text(path: str | Path, limit: int = MAX_FILE_BYTES) -> str:
    """Text as Windows saves it (UTF-8, UTF-16, code page 1252), with plain line ends."""
    data = read_bytes(path, limit)
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    else:
        # Accents that are valid UTF-8 tell a damaged UTF-8 file from one in a code page.
        has_utf_8 = data.startswith(codecs.BOM_UTF8) or re.search(rb"\xc3[\x80-\xbf]", data)
        encodings = ["utf-8-sig"] if has_utf_8 else ["utf-8", "cp1252"]
    for encoding in encodings:
        try:
            return data.decode(encoding).replace("\r\n", "\n").replace("\r", "\n")
        except UnicodeDecodeError:
            continue
    raise FileError(
        Text("{path} is not a text file in a known encoding; save it as UTF-8.", path=path)
    )


def write_atomic(path: str | Path, data: bytes) -> None:
    """Replace the file in one step, so that a kill or a full disk leaves the old one whole."""
    # After a colon, Windows would write a hidden stream of another file.
    if sys.platform == "win32" and re.search(r'[<>:"|?*\0-\x1f]', Path(path).name):
        raise FileError(Text('{path}: a file name cannot hold < > : " | ? or *.', path=path))
    target = Path(os.path.realpath(path))
    if os.path.exists(target) and not os.path.isfile(target):
        raise FileError(Text("{path} is a folder or a device; name a file.", path=path))
    draft = target.with_name(f".drtcalc-{os.urandom(6).hex()}.part")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        _replace(draft, target)
    except FileNotFoundError:
        raise FileError(
            Text("{path} cannot be written: its folder does not exist.", path=path)
        ) from None
    except PermissionError:
        raise _locked(path) from None
    except OSError as error:
        raise FileError(
            Text(
                "{path} cannot be written: {reason}. Nothing changed.",
                path=path,
                reason=error.strerror,
            )
        ) from None
    finally:
        with suppress(OSError):
            draft.chmod(stat.S_IWRITE)  # Windows deletes no read-only file
        with suppress(OSError):
            draft.unlink()


def _replace(draft: Path, target: Path) -> None:
    for pause in _PAUSES:
        with suppress(PermissionError):
            return os.replace(draft, target)
        time.sleep(pause)
    return os.replace(draft, target)
