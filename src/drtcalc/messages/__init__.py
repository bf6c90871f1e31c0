"""What a calculation tells its user: refusals, doubts, notes and steps, in three languages."""

from drtcalc.messages.clauses import cite
from drtcalc.messages.errors import DRTError, ErrorInInput
from drtcalc.messages.text import LANGUAGES, Labels, Text, show, translate
from drtcalc.messages.trace import (
    Note,
    Step,
    Trace,
    doubt,
    is_explaining,
    is_recording,
    note,
    note_default,
    note_reading,
    note_unverified,
    recording,
    replay,
    step,
    with_notes,
)

__all__ = [
    "LANGUAGES",
    "DRTError",
    "ErrorInInput",
    "Labels",
    "Note",
    "Step",
    "Text",
    "Trace",
    "cite",
    "doubt",
    "is_explaining",
    "is_recording",
    "note",
    "note_default",
    "note_reading",
    "note_unverified",
    "recording",
    "replay",
    "show",
    "step",
    "translate",
    "with_notes",
]
