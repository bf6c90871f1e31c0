"""The note in real Chromium, served by a server of the test's own that records each request."""

import os
import re
import shutil
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from support.notes import WALL, book, house, parsed, words
from support.templates import WORKBOOKS

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(
    not (CHROMIUM and shutil.which("pdftotext")), reason="needs Chromium and poppler"
)
QUIET = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --no-pdf-header-footer"
)
MARKUP = '"><img src=/seen><script>document.title="ran"</script>{{7*7}}$x^$'


@pytest.fixture
def browse(tmp_path):
    """Open a page with these options; gives Chromium's output and the paths that it asked for."""
    served, asked = [], []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_response(200)
            self.send_header("Content-Type", "text/html")
            self.end_headers()
            self.wfile.write(served[-1].encode() if self.path == "/" else b"")

        def log_message(self, *_):
            pass

    def run(html, option):
        served.append(html)
        asked.clear()
        command = [CHROMIUM, *QUIET.split(), f"--user-data-dir={tmp_path / 'profile'}", option]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            command.append("--no-sandbox")
        command.append(f"http://127.0.0.1:{server.server_port}/")
        done = subprocess.run(command, capture_output=True, check=True, timeout=120)
        return done.stdout.decode(), set(asked) - {"/favicon.ico"}

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield run
        server.shutdown()


def test_users_text_stays_text(note, browse):
    rows = [*WALL, [MARKUP, 20, 0.04, 1], [MARKUP, "=U_layers(A1:D6)"]]
    rows += [[MARKUP, '=glaser_verdict(A1:D6,"Uccle 4")'], [MARKUP, "=lambda_default(A6)"]]
    envelope = [["name", "A", "U"], [MARKUP, 400, 0.3], [MARKUP, "=K_level(H_T(A1:C2,0),400,600)"]]
    html = note(book(**{"<b>{{7}}": rows, "E": envelope}), name="{{7}} $x^$ &amp;.xlsx").html
    # Without the page's policy, which would also stop what escaping had let through.
    bare, count = re.subn(r'<meta http-equiv="Content-Security-Policy"[^>]*>', "", html)
    dom, asked = browse(bare, "--dump-dom")
    page = parsed(dom)
    assert (count, asked) == (1, {"/"})
    assert page.findtext(".//title") == "Calculation note: {{7}} $x^$ &amp;.xlsx"
    assert page.xpath("//script | //img | //b | //link | //iframe") == []
    assert page.find("body").text_content().count(MARKUP) >= 10
    assert "<b>{{7}}!B7" in words(page.find("body"))

    dom, asked = browse(bare.replace("<main>", f"<main>{MARKUP}"), "--dump-dom")
    assert (parsed(dom).findtext(".//title"), asked) == ("ran", {"/", "/seen"})


def test_it_prints_on_A4_within_the_margins(note, browse, tmp_path):
    pdf = tmp_path / "note.pdf"
    _, asked = browse(note(house(), "--lang", "fr").html, f"--print-to-pdf={pdf}")
    boxes = subprocess.check_output(["pdftotext", "-bbox", pdf, "-"])
    pages = parsed(boxes).xpath("//page")
    assert asked == {"/"}
    assert 5 <= len(pages) <= 10
    for page in pages:
        size = float(page.get("width")), float(page.get("height"))
        assert size == pytest.approx((595, 842), abs=1.5)
        assert max(float(word.get("xmax")) for word in page) < 595 - 33  # 12 mm are 34 points
    first = [word.text for word in pages[0]]
    assert {"K25", "Signature"} <= set(first)
    # Chromium shrinks the whole document if anything is wider than the page.
    title = next(word for word in pages[0] if word.text == "book.xlsx")
    assert float(title.get("ymax")) - float(title.get("ymin")) >= 21 * 1.1


@pytest.mark.slow
@pytest.mark.parametrize("language", ["fr", "nl"])
def test_the_short_form_of_the_example_takes_four_pages_at_most(note, browse, tmp_path, language):
    pdf = tmp_path / "note.pdf"
    browse(
        note((WORKBOOKS / "example-house.xlsx").read_bytes(), "--short", "--lang", language).html,
        f"--print-to-pdf={pdf}",
    )
    pages = parsed(subprocess.check_output(["pdftotext", "-bbox", pdf, "-"])).xpath("//page")
    assert 2 <= len(pages) <= 4
