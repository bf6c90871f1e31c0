"""Compiled libraries that pip leaves out where they have no wheel, so that the rest installs."""

from collections.abc import Iterator
from contextlib import contextmanager

from drtcalc.messages import DRTError


@contextmanager
def needing(library: str) -> Iterator[None]:
    """Around the import of such a library, in the function that uses it."""
    try:
        yield
    except ModuleNotFoundError as error:
        if error.name != library:
            raise
        raise DRTError(
            "This needs {library}, which is not installed with this Python. On Windows, run "
            "drtcalc-setup.exe; elsewhere: python -m pip install {library}",
            library=library,
        ) from None
