"""The built .xlam, read back."""

import dataclasses
import io
import re
import zipfile
from importlib import metadata

import openpyxl
import pyopenvba
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from lxml import etree
from pyopenvba.interpreter import Interpreter, parse_module
from pyvbaanalysis import analyze_office_file
from pyvbaanalysis.lexer.keyword_table import RESERVED_IDENTIFIERS

from drtcalc import catalog
from drtcalc.files import FileError
from drtcalc.hosts.excel import addin as building
from drtcalc.hosts.excel import macros, package, settings, wizard
from drtcalc.hosts.excel.names import argument_names
from drtcalc.messages import LANGUAGES, translate
from support.ovba import read_project
from support.xlwings_vba import read_modules


def diagnostics(path):
    return [(name, d.message) for name, found in analyze_office_file(path).items() for d in found]


def test_static_analysis_finds_nothing(addin):
    assert diagnostics(addin) == []
    assert pyopenvba.check_file(addin).issues == ()


def test_static_analysis_would_find_a_clash_of_names(tmp_path):
    path = tmp_path / "wrong.xlam"
    path.write_bytes(package.pack({"Wrong": "Function F(d, D)\nEnd Function\n"}, [["a"]], "", ""))
    assert diagnostics(path)


def test_an_independent_reader_sees_the_same_modules(addin):
    modules, references = read_project(addin)
    assert modules == read_modules(addin)
    assert "Office" in references  # the library of IRibbonControl


def test_the_workbook_is_tied_to_its_modules(addin):
    """Without these code names Excel makes new, empty modules, and Workbook_Open never runs."""
    modules, _ = read_project(addin)
    with zipfile.ZipFile(addin) as archive:
        for part, tag, class_id in (
            ("xl/workbook.xml", "workbookPr", "00020819"),
            ("xl/worksheets/sheet1.xml", "sheetPr", "00020820"),
        ):
            name = etree.fromstring(archive.read(part)).find(f"{{*}}{tag}").get("codeName")
            assert f'Attribute VB_Base = "0{{{class_id}-' in modules[name]
    assert "Sub Workbook_Open()" in modules["ThisWorkbook"]


def test_long_paths_stay_out_of_the_document_properties(monkeypatch, tmp_path):
    tied_to = dataclasses.replace(settings.current("en"), dll_folder="C:\\Zoë & <co>" * 20)
    monkeypatch.setattr(settings, "current", lambda language: tied_to)
    building.build(tmp_path / "long.xlam")
    assert building.read_record(tmp_path / "long.xlam")[0] == tied_to
    with zipfile.ZipFile(tmp_path / "long.xlam") as archive:
        properties = etree.fromstring(archive.read("docProps/core.xml"))
    assert max(map(len, properties.itertext())) <= 255


def test_modules_keep_within_the_limits_of_vba(addin):
    for name, source in read_modules(addin).items():
        assert source.isascii()
        assert f'Attribute VB_Name = "{name}"' in source
        assert len(name) <= 31 and len(source) < 64_000
        assert max(map(len, source.splitlines())) <= 1023
        assert not re.search("(?<!\r)\n", source)
        assert catalog.lookup(name) is None


def test_each_wrapper_matches_its_function(addin):
    topics = "".join(code for name, code in read_modules(addin).items() if name.startswith("Topic"))
    pattern = r"Public Function (\w+)\((.*?)\) As Variant\r\n((?s:.*?))End Function"
    wrappers = {name: parts for name, *parts in re.findall(pattern, topics)}
    assert sorted(wrappers) == sorted(entry.name for entry in catalog.entries())
    for entry in catalog.entries():
        head, body = wrappers[entry.name]
        declared = re.findall(r"(Optional |ParamArray |)(\w+)(?:\(\))? As Variant", head)
        expected = [("Optional " * p.optional, p.name) for p in entry.parameters]
        expected += [("ParamArray ", "args")] * entry.variadic
        assert [(kind, name.rstrip("_")) for kind, name in declared] == [
            (kind, name.rstrip("_")) for kind, name in expected
        ]
        names = [name for _, name in declared]
        assert len({entry.name.lower(), *map(str.lower, names)}) == len(names) + 1
        passed = ", ".join(names[: len(entry.parameters)])
        assert f'{entry.name} = DrtCall("{entry.name}", Array({passed})' in body
        assert len(names) <= 29  # the most that Excel passes to a VBA function in every version


def test_only_the_catalogue_is_visible_to_a_sheet(addin):
    for name, source in read_modules(addin).items():
        if "Public " in source and not name.startswith("Topic"):
            assert "Option Private Module" in source
            procedures = parse_module(source).procedures
            assert not [p.name for p in procedures if catalog.lookup(p.name)]


def test_clashing_argument_names_are_renamed():
    names = argument_names("tau", ["d", "D", "option", "Tau", "caller", "width"])
    assert names == ["d", "D_", "option_", "Tau_", "caller_", "width"]
    reserved = {word for word in RESERVED_IDENTIFIERS if not word.startswith("vb_")}
    assert not reserved & set(argument_names("F", reserved))


def test_the_dll_is_declared_as_the_installed_xlwings_declares_it(addin):
    theirs = metadata.distribution("xlwings").locate_file("xlwings/xlwings.bas").read_text()
    ours = re.findall(r"Declare PtrSafe Function XLPy.*\S", read_modules(addin)["DrtWindows"])
    assert len(ours) == 2
    assert all(line in theirs for line in ours)


def test_no_workbook_has_a_say_in_how_python_starts(addin):
    modules = read_modules(addin)
    code = "".join(modules[name] for name in ("DrtPython", "DrtSettings", "DrtWindows"))
    code = re.sub(r'".*?"|\'.*', "", code)
    assert not re.search("Workbook|Sheet|Range|Application|Environ|CurDir", code, re.IGNORECASE)
    assert "".join(modules.values()).count("XLPyDLLActivateAuto(") == 2  # to start and to end


def run_vba(source, function):
    vba = Interpreter()
    vba.add_module(source, name="Module1")
    return vba.run(function, []).encode("utf-16", "surrogatepass").decode("utf-16")


@given(st.text())
@example('" & Shell("calc") & "')
@example("C:\\Users\\Łukasz 王 😀\\l'été\r\nEnd Function _")
@example("é" * 400 + '"' * 900)
def test_any_text_stays_text(text):
    lines = macros.returning("Value", text)
    assert all(line.isascii() and len(line) < 1000 for line in lines)
    source = "\n".join(["Function Value() As String", *lines, "End Function"])
    assert run_vba(source, "Value") == text


def test_the_command_names_this_interpreter_and_no_shell():
    python = "C:\\Users\\Zoë & Loïc' 100%\\python.exe"
    tied_to = dataclasses.replace(settings.current("en"), python=python)
    command = run_vba(macros.modules([], tied_to)["DrtSettings"], "DrtCommand")
    assert command == f'"{python}" -E -P -m drtcalc.hosts.excel.server $(CLSID)'


@pytest.mark.parametrize("folder", ["$(x)", pytest.param("王", marks=pytest.mark.win32)])
def test_a_path_that_the_dll_would_misread_is_refused(folder):
    tied_to = dataclasses.replace(settings.current("en"), python=f"C:\\{folder}\\python.exe")
    with pytest.raises(FileError, match="plain name"):
        macros.modules([], tied_to)


def test_the_sheet_holds_the_help_in_the_chosen_language(addin):
    with zipfile.ZipFile(addin) as archive, io.BytesIO() as copy:
        assert b"addin.macroEnabled" in archive.read("[Content_Types].xml")
        with zipfile.ZipFile(copy, "w") as as_workbook:  # openpyxl does not know add-ins
            for name in archive.namelist():
                data = archive.read(name).replace(b"excel.addin.", b"excel.sheet.")
                as_workbook.writestr(name, data)
        rows = {row[0]: row for row in openpyxl.load_workbook(copy).active.values}
    assert list(rows)[1:] == [entry.name for entry in catalog.entries()]
    summary = catalog.find("R_layer").summary
    assert rows["R_layer"][2].startswith(translate(summary, "fr"))
    assert summary not in rows["R_layer"][2]
    assert rows["R_layer"][3] == "2"
    assert "W/(m·K)" in rows["R_layer"][5]


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_help_text_fits_the_wizard(language):
    rows = building.contents(settings.current(language)).wizard_rows
    assert all(0 < len(text) <= 255 for row in rows for text in row)


def test_a_long_help_text_keeps_its_default():
    text = wizard._fitted(f'Kind. [{"word, " * 80}] Default: "word".')
    assert len(text) == 255
    assert text.endswith('…] Default: "word".')


def test_every_button_has_its_macro(addin):
    with zipfile.ZipFile(addin) as archive:
        [target] = [
            link.get("Target")
            for link in etree.fromstring(archive.read("_rels/.rels"))
            if link.get("Type").endswith("/2007/relationships/ui/extensibility")
        ]
        ribbon = etree.fromstring(archive.read(target))
    buttons = list(ribbon.iter("{http://schemas.microsoft.com/office/2009/07/customui}button"))
    labels = [button.get("label") for button in buttons]
    assert {"Nouveau projet", "Copie figée", "Rapport de pont thermique", "Aide"} < set(labels)
    ids = ribbon.xpath("//@id")
    assert len(set(ids)) == len(ids)
    code = read_modules(addin)["DrtRibbon"] + read_modules(addin)["DrtTasks"]
    assert len(buttons) == code.count("As IRibbonControl")
    for button in buttons:
        assert f"Public Sub {button.get('onAction')}(control As IRibbonControl)" in code
