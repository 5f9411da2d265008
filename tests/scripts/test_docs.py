"""The README and the manual: their C++ compiles, their transcripts print what they show, and their links lead somewhere."""
import os
import re
from pathlib import Path

from harness import BUILD, CXX, LIBRARY, ROOT, Case, in_parallel, main, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    found = [block for page in PAGES for block in re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.S | re.M)]
    assert found, f"there is no {language} block"
    return found


def anchors_of(page):
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in re.findall(r"^#+ (.*)", page.read_text(), re.M)]


class Docs(Case):
    def test_the_cpp_compiles(self):
        in_parallel(lambda code: run(CXX, *LIBRARY, "-I", ROOT / "generated", "-fsyntax-only", "-x", "c++", "-", stdin=code), blocks("cpp"))

    def test_the_transcripts_print_what_they_show(self):
        environment = os.environ | {"PATH": f"{BUILD}:{os.environ['PATH']}"}
        for block in blocks("console"):
            for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
                if command.startswith("cat "):
                    Path(command[4:]).write_text(shown)
                self.assertEqual(run("bash", "-c", f"{command} 2>&1", status=None, env=environment).stdout, shown, command)

    def test_the_links_lead_somewhere(self):
        for page in PAGES:
            for file, heading in re.findall(r"\]\(([^)#: ]*)(?:#([^)]*))?\)", page.read_text()):
                target = page.parent / file if file else page
                self.assertTrue(target.exists(), f"{page.name}: {file}")
                if heading:
                    self.assertIn(heading, anchors_of(target), page.name)


main()
