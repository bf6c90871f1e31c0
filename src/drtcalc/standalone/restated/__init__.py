"""What the compiler cannot follow in our functions, written a second time. Tests hold each equal.

| Here | In place of |
|---|---|
| `names` | Regular expressions on the names of materials. |
| `bands` | The search for a density in the tables of materials. |
| `layers`, `sections` | Slices of the list of layers; the sections of bridged layers. |
| `envelope` | The user's own limits, the sorted loop of the 2 % rule, the names in a verdict. |
| `rows` | Sorting, which those need. |

A function under `restates` is Python that is compiled in its turn; one under `stands_for` builds
formulas itself. This folder alone reaches into the private names of the methods.
"""

from drtcalc.standalone.restated import bands, envelope, layers, names, rows, sections
