"""The folders form layers, in the order of the map in docs/contributing.md: each includes only those before it."""
import re

from harness import ROOT, Case, main

MAP = (ROOT / "docs/contributing.md").read_text()


def layers(top):
    """The first cell of each row of the map's table for a top folder."""
    table = re.search(rf"^\| `{top}/` \|.*\n\|[- |]+\n((?:\|.*\n)+)", MAP, re.M)[1]
    return re.findall(r"^\| `([^`/]+)/` \|", table, re.M)


def upward_includes(folder, order, pattern):
    """Each include of a later layer. A file beside the layers is above them all."""
    rank = lambda path: order.index(path.split("/")[0]) if "/" in path else len(order)
    for file in sorted(folder.rglob("*.[hc]pp")):
        name = file.relative_to(folder).as_posix()
        yield from (f"{name} includes {other}" for other in re.findall(pattern, file.read_text(), re.M) if rank(other) > rank(name))


class Layers(Case):
    TREES = {"include/counterfeit": r"^#include <counterfeit/(.*)>", "generator": r'^#include "(.*)"'}

    def test_the_map_has_every_folder(self):
        for top in self.TREES:
            self.assertCountEqual(layers(top), [path.name for path in (ROOT / top).iterdir() if path.is_dir()])

    def test_no_file_includes_a_later_layer(self):
        for top, pattern in self.TREES.items():
            self.assertEqual(list(upward_includes(ROOT / top, layers(top), pattern)), [])
            self.assertNotEqual(list(upward_includes(ROOT / top, layers(top)[::-1], pattern)), [], "the check sees includes")

    def test_only_what_is_pinned_includes_the_frozen_search(self):
        users = {file.relative_to(ROOT / "generator").as_posix() for file in (ROOT / "generator").rglob("*.[hc]pp") if '#include "frozen/' in file.read_text()}
        self.assertEqual({name for name in users if not name.startswith(("frozen/", "recipes/"))}, {"planning/build.cpp", "planning/outcome_checks.cpp"})

    def test_few_lines_outside_its_own_files_ask_for_the_digital_scale(self):
        asks = re.compile(r"\.has_one_pan\(\)|[=!]= (scale_kind::digital|gauge_kind::display)|(rules|read|asked)\.pans(\(\))? [=!]= [12]")
        found = [f"{file.name}: {line.strip()}" for top in self.TREES for file in (ROOT / top).rglob("*.[hc]pp") if "digital" not in file.relative_to(ROOT).as_posix()
                 for line in file.read_text().splitlines() if asks.search(line)]
        self.assertIn(len(found), range(1, 16), "\n".join(found))

    def test_only_a_proof_has_the_words_of_a_claim(self):
        homes = {"the fewest possible": "proven_length", "exists for": "proven_length|no_solution", "take at least": "proven_length",
                 "takes at least": "proven_length", "no solution": "no_solution", "no weighing (is|can)": "no_solution"}
        code = {file: re.sub(r"//.*", "", file.read_text()) for file in (ROOT / "generator").rglob("*.[hc]pp")}
        for words, home in homes.items():
            self.assertEqual({file.stem for file, text in code.items() if re.search(words, text)}, set(home.split("|")), words)


main()
