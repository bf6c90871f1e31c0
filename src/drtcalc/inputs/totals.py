"""Telling a total row from a row of data."""

from bisect import bisect_left

from drtcalc.vocabulary import means, mentions

# Titles of a row with the mean U-value, for `TableOf(results=...)`.
MEANS = "[uk]m|[uk]?{mean}[uk]?{value}?"


def says_total(label: str) -> bool:
    """`Total`, `Sous-total`, `Totaal:`."""
    return means(label, "total")


def mentions_total(label: str) -> bool:
    """`Total murs`, `Épaisseur totale`: a total, or the name of a row that happens to say so."""
    return mentions(label, "total")


def opens_with_total(label: str) -> bool:
    """`Sous-total façade`, but not `Rénovation totale`."""
    return mentions_total(label) and says_total(label.split()[0])


class RunningSum:
    """The sums of the first 0, 1, 2... amounts of a column, none of which is negative."""

    def __init__(self) -> None:
        self._sums = [0.0]

    def __len__(self) -> int:
        return len(self._sums) - 1

    def add(self, amount: float) -> None:
        self._sums.append(self._sums[-1] + amount)

    def ends_with(self, total: float, at_least: int, tolerance: float) -> bool:
        """Whether the last `at_least` or more amounts add up to `total`."""
        before, margin = self._sums[-1] - total, tolerance * abs(total)
        start = bisect_left(self._sums, before - margin)
        return start < len(self._sums) - at_least and self._sums[start] <= before + margin
