import pytest

from drtcalc.messages import LANGUAGES
from drtcalc.recalc import calculate
from drtcalc.templates.project.example import EXAMPLE
from drtcalc.templates.project.workbook import assemble
from support import templates
from support.libreoffice import libreoffice  # noqa: F401
from support.projects import summary as read


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_new_project(language, libreoffice, tmp_path):  # noqa: F811
    calculation = calculate(assemble(EXAMPLE, language).draft())
    assert calculation.complete and not calculation.errors and not calculation.refusals
    summary = read(calculation)
    assert summary.language == language and not summary.withheld
    assert summary.A_T == pytest.approx(36 * 3.2 + 2 * 80)
    assert all(element.verdict for element in summary.elements)

    copy = templates.ready_copy("project", language)
    templates.check_in_step(copy, calculation.workbook)
    templates.check_portable(copy)
    templates.check_translated(copy, language)
    templates.check_fits(copy)
    templates.check_same_in_libreoffice(copy, libreoffice, tmp_path, calculation)
