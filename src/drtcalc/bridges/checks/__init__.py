"""Refuse a broken model, with the place of its fault, before it gives a plausible number."""

from drtcalc.bridges.checks.verdict import check, survey_of

__all__ = ["check", "survey_of"]
