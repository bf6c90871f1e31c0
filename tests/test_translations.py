from string import Formatter

import polib
import pytest
from hypothesis import given
from hypothesis import strategies as st

from drtcalc.messages import po
from drtcalc.messages.text import translations
from support.translations import (
    GENERATOR,
    LOCALE,
    SOURCE,
    TRANSLATED,
    formatted_templates,
    missing,
    modules,
)


def fields(template):
    return {(name, spec, kind) for _, name, spec, kind in Formatter().parse(template) if name}


def test_every_text_has_french_and_dutch():
    assert missing(SOURCE, GENERATOR) == []


@pytest.mark.parametrize("language", TRANSLATED)
def test_translations_keep_their_values(language):
    assert [en for en, own in translations(language).items() if fields(en) != fields(own)] == []


@pytest.mark.parametrize("language", TRANSLATED)
def test_each_text_stands_once_and_is_read_as_polib_reads_it(language):
    path = LOCALE / f"{language}.po"
    entries = polib.pofile(str(path))
    assert len({entry.msgid for entry in entries}) == len(entries)
    theirs = {entry.msgid: entry.msgstr for entry in entries.translated_entries()}
    assert po.read(path.read_text(encoding="utf-8")) == theirs


@given(*[st.text('ab é"\\\n\t{}#', min_size=1, max_size=120)] * 2)
def test_a_file_that_an_editor_wrapped_reads_the_same(english, translated):
    saved = polib.POFile(wrapwidth=30)
    saved.metadata = {"Language": "fr"}
    saved.append(polib.POEntry(msgid=english, msgstr=translated, tcomment="a remark"))
    saved.append(polib.POEntry(msgid="unsure", msgstr="douteux", flags=["fuzzy"]))
    saved.append(polib.POEntry(msgid="gone", msgstr="parti", obsolete=True))
    assert po.read(str(saved)) == {english: translated}


def test_no_message_is_an_f_string():
    assert {m.name: lines for m in modules(SOURCE) if (lines := formatted_templates(m))} == {}
