"""Our functions as ordinary formulas, so that a workbook calculates with nothing installed.

| Here | Job |
|---|---|
| `compiler` | Python source into formulas. It knows no function, cell or template of ours. |
| `arguments`, `calls`, `records` | A call of the catalogue on cells. |
| `restated` | The little that the compiler cannot follow, written a second time. |
| `workbook` | Finds the calls in a workbook, and puts the formulas in their place. |
"""

from drtcalc.standalone.compiler.terms import Unmodelled
from drtcalc.standalone.workbook import unlink

__all__ = ["Unmodelled", "unlink"]
