"""What `drtcalc doctor` reports about a spreadsheet program."""

from dataclasses import dataclass

from drtcalc.messages import Text


@dataclass(frozen=True)
class Finding:
    """One thing that was checked, and how to mend it if it is not in order."""

    ok: bool
    what: Text
    mend: Text | None = None
