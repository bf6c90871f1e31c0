"""Build the README and docs/ into a searchable site that works from disk, without a network.

    python docs/website.py FOLDER

A link to a missing page, heading, picture or workbook fails the build.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SETTINGS = {
    "project": "drtcalc",
    "root_doc": "README",
    "extensions": ["myst_parser"],
    "myst_heading_anchors": 4,
    "highlight_language": "none",
    "smartquotes": False,  # people copy formulas from these pages
    "suppress_warnings": ["misc.highlighting_failure", "myst.header"],
    "html_title": "drtcalc",
    "html_theme": "furo",
    "html_copy_source": False,
    "html_show_copyright": False,
    "html_use_index": False,
    "html_show_search_summary": False,  # it fetches each page, which browsers forbid on disk
}
# Its readers have drtcalc already, and start past the README's commands.
_FIRST_PAGE = """<!doctype html><title>drtcalc</title>
<meta http-equiv="refresh" content="0; url=docs/manual.html"><a href="docs/manual.html">Manual</a>
"""


def _menu(caption, pages):
    lines = ["```{toctree}", ":hidden:", *([f":caption: {caption}"] if caption else []), "", *pages]
    return "\n\n" + "\n".join([*lines, "```\n"])


def _add_menus(source):
    """The README's table of pages is the site's menu. A folder's pages come under its README."""
    index = source / "README.md"
    text = index.read_text(encoding="utf-8")
    left = sorted(page.relative_to(source).as_posix() for page in source.glob("docs/**/*.md"))
    for readme in source.glob("docs/*/README.md"):
        folder = readme.parent.relative_to(source).as_posix() + "/"
        below = [page for page in left if page.startswith(folder) and "README" not in page]
        left = [page for page in left if page not in below]
        with readme.open("a", encoding="utf-8") as file:
            file.write(_menu("", [f"/{page}" for page in below]))
    table = text.rpartition("\n## Documentation")[2]
    for caption, links in re.findall(r"^\| ([^|]+) \|(.*)$", table, re.MULTILINE):
        pages = [page for page in re.findall(r"\]\((docs/[^)#]+)", links) if page in left]
        left = [page for page in left if page not in pages]
        text += _menu(caption, dict.fromkeys(pages)) if pages else ""
    index.write_text(text + (_menu("More", left) if left else ""), encoding="utf-8")


def _link_outwards(page, original, root):
    """The installer puts workbooks/ beside the site. Other files of the repository are absent."""

    def link(match):
        target = (original.parent / match[2]).resolve()
        if not target.exists() or target.is_relative_to(root / "docs") or target.suffix == ".md":
            return match[0]  # for Sphinx to check
        if target.is_relative_to(root / "workbooks"):
            return f'<a href="../{match[2]}">{match[1]}</a>'
        return match[1]

    text = page.read_text(encoding="utf-8")
    page.write_text(re.sub(r"\[([^][]*)\]\(([^)#:]+)\)", link, text), encoding="utf-8")


def build(output, root=ROOT):
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "source")
        shutil.copytree(root / "docs", source / "docs", ignore=shutil.ignore_patterns("*.py*"))
        shutil.copy(root / "README.md", source / "README.md")
        for page in source.rglob("*.md"):
            _link_outwards(page, root / page.relative_to(source), root)
        _add_menus(source)
        settings = "".join(f"{name} = {value!r}\n" for name, value in SETTINGS.items())
        (source / "conf.py").write_text(settings, encoding="utf-8")
        sphinx = [sys.executable, "-P", "-m", "sphinx", "--quiet", "--fail-on-warning"]
        subprocess.run([*sphinx, "-d", Path(folder, "cache"), source, output], check=True)
        (output / "index.html").write_text(_FIRST_PAGE, encoding="utf-8")
        # Sphinx does not see the pictures that a page places with HTML.
        for page in source.rglob("*.md"):
            for name in re.findall(r'<img src="([^"]+)"', page.read_text(encoding="utf-8")):
                copy = Path(output, page.parent.relative_to(source), name)
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(page.parent / name, copy)


if __name__ == "__main__":
    build(Path(sys.argv[1]))
