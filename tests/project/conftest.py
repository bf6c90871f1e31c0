from functools import partial

import pytest

from drtcalc.templates.conversion import convert
from support.project_cells import SMALL


@pytest.fixture(autouse=True, scope="module")
def few_spare_rows():
    """Building and calculating take time by the row; a project still gets the room it needs."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(convert, "assemble", partial(convert.assemble, room=SMALL))
        yield
