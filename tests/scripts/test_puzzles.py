"""Puzzles on the command line: the manual's examples on a simulated balance, users' own weighings, and headers."""
import itertools
import json
import shutil
from pathlib import Path

from harness import AS_C, AS_CXX, PLANS, ROOT, Case, counterfeit, main, run

STAMPS = (1, 2, 3, 5, 8)

# Each example's cases are listed here again, without the puzzle language.
EXAMPLES = [
    ("which-way.txt", "", 2, {tuple(way * (at == fake) for at in range(8)): word
                              for fake in range(8) for way, word in [(1, "heavier"), (-1, "lighter")]}),
    ("earrings.txt", "", 2, {(a, 1 - a, b, 1 - b): f"{a} {1 - a} {b} {1 - b}" for a in (0, 1) for b in (0, 1)}),
    ("parcels.txt", "--pan-limit 1", 5, {row: " ".join(map(str, row)) for row in itertools.permutations((1, 2, 3, 4))}),
    ("how-many.txt", "--reference", 3, {row: ["none", "one", "more"][min(2, -sum(row))] for row in itertools.product((0, -1), repeat=4)}),
    ("brass.txt", "--uneven-pans", 2, {row: "the stamps are right" if row == STAMPS else "some are swapped"
                                       for row in itertools.permutations(STAMPS)}),
    ("heaviest.txt", "--pan-limit 1", 3, {row: ["Ann", "Bob", "Cy", "Di"][row.index(4)] + " weighs 4" for row in itertools.permutations((1, 2, 3, 4))}),
    ("one-off.txt", "--uneven-pans", 2, {tuple(each + (each == off) for each in STAMPS[:4]): f"the {off} g weight" if off else "all are right" for off in (0, *STAMPS[:4])}),
    ("neighbours.csv", "", 2, {tuple(-(at in (first, first + 1)) for at in range(6)): f"{'ABCDEF'[first]} and {'ABCDEF'[first + 1]}"
                               for first in range(5)} | {(0,) * 6: "no two"}),
]

AWKWARD = ['=1+1', '</script><b>"x" & \\', '*/ ??/', "1 vs 2", "impossible", "\u91cd\u3044\uff01"]


def outcome(strategy, weights, wrong=None):
    """The readings for one case, with reading number `wrong` changed."""
    steps, seen = {step["after"]: step for step in strategy["steps"]}, ""
    while seen in steps:
        excess = sum(weights[coin - 1] for coin in steps[seen]["left"]) - sum(weights[coin - 1] for coin in steps[seen]["right"])
        seen += "BLR"[((excess > 0) - (excess < 0) + (len(seen) + 1 == wrong)) % 3]
    return seen


class Puzzles(Case):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "docs/examples/puzzles", ".", dirs_exist_ok=True)
        Path("awkward.txt").write_text("".join(f"0*{at + 1} 1 0*{7 - at} : {text}\n" for at, text in enumerate(AWKWARD)), "utf-8")

    def saved(self, options):
        counterfeit(f"plan {options} --format json -o saved.json")
        return json.loads(Path("saved.json").read_text("utf-8"))

    def decoded(self, outcomes, file="saved.json"):
        return [json.loads(line) for line in counterfeit("decode --format json - --plan", file, stdin="\n".join(outcomes)).stdout.splitlines()]

    def test_each_example_is_solved_and_reads_back(self):
        self.assertCountEqual([row[0] for row in EXAMPLES], [path.name for path in (ROOT / "docs/examples/puzzles").iterdir()])
        for file, scale, weighings, cases in EXAMPLES:
            options = f"--puzzle {file} {scale}"
            self.assertIn(f"\n{weighings} weighings, the fewest possible", counterfeit(f"capacity {options}").stdout)
            strategy = self.saved(options)
            self.assertEqual(strategy["format"], 4 if file == "heaviest.txt" else 3)
            self.assertEqual(self.decoded(outcome(strategy, row) for row in cases), [{"verdict": "solved", "answer": text} for text in cases.values()])
            for form, again in [("json", ""), ("text", f"--puzzle {file}"), ("csv", options)]:
                written = counterfeit(f"plan {options} --format {form}").stdout
                self.assertEqual(json.loads(counterfeit(f"plan --plan - {again} --format json", stdin=written).stdout), strategy, (file, form))

    def test_a_saved_puzzle_of_format_3_opens(self):
        self.assertEqual(self.decoded(["LL"], PLANS / "format-3-puzzle.json"), [{"verdict": "solved", "answer": "1 0 0 1"}])

    def test_a_wrong_reading_is_corrected_and_named(self):
        strategy, cases = self.saved("--puzzle earrings.txt --correct-errors 1"), EXAMPLES[1][3]
        for wrong in (1, 2):
            self.assertEqual(self.decoded(outcome(strategy, row, wrong) for row in cases),
                             [{"verdict": "solved", "answer": text, "wrong_readings": [wrong]} for text in cases.values()])

    def test_own_plans_and_trees_are_judged(self):
        check = lambda text, status, puzzle="earrings.txt": counterfeit(f"check - --puzzle {puzzle}", stdin=text, status=status)
        self.assertIn("The plan is valid", check("hoop1 vs hoop2\nSTUD2 vs stud1", 0).stdout)
        self.assertIn("The plan is valid", check("1 vs 2\n3 vs 4", 0).stdout)
        self.assertIn("after B, 2 answers are left: the weights may be 1 0 1 0, or else 0 1 0 1", check("hoop1 vs stud1", 1).stdout)
        self.assertEqual(check("1 2 vs 3\n1 vs 2\n1 3 vs 2", 1).stdout.count("pans are unequal"), 2)
        self.assertIn("the puzzle has no coin 'ring1'; its coins are hoop1, hoop2, stud1, stud2", check("hoop1 vs ring1", 2).stderr)
        tree = "1-4 vs 5-8\n  if left: 1 2 vs 3 4\n    if left: heavier\n    if level: {}\n  if right: mirror\n"
        self.assertIn("The strategy is valid", check(tree.format("Lighter"), 0, "which-way.txt").stdout)
        self.assertIn('after LB, the answer is "heavier", but the weights', check(tree.format("heavier"), 1, "which-way.txt").stdout)
        self.assertIn("line 4: 'coin 5 is light' is neither a weighing nor an answer", check(tree.format("coin 5 is light"), 2, "which-way.txt").stderr)
        self.refused("check -", "it is for a puzzle; give that with --puzzle", stdin=counterfeit("plan --puzzle which-way.txt").stdout)

    def test_a_coin_is_known_by_its_name_first(self):
        for names, log in [("gold,iron,lead", "iron vs lead"), ("Coin 0,Coin 1,Coin 2", "Coin 1 vs Coin 2"), ("A,AB,B", "AB vs B"), ("3,1,2", "1 vs 2")]:
            Path("named.csv").write_text(f"#note\n{names},answer\n1,0,0,first\n0,1,0,second\n0,0,1,third\n")
            self.assertEqual(counterfeit("decode --puzzle named.csv --log -", stdin=log + ": left").stdout, "second\n", names)
        for matrix in ["1 -1 0\n0 1 -1", "a: 1 -1 0\nb: 0 1 -1", "coin: 1 2 3\na: 1 -1 0\nb: 0 1 -1"]:
            self.refused("check - --puzzle named.csv", "the coins of a matrix are in doubt", stdin=matrix)
        self.assertIn("valid", counterfeit("check - --puzzle neighbours.csv", stdin=counterfeit("plan --puzzle neighbours.csv --format markdown").stdout).stdout)

    def test_the_reference_coin_weighs_0(self):
        done = counterfeit("capacity --puzzle parcels.txt --reference")
        self.assertIn("'ref' is an extra coin of weight 0", done.stdout)
        self.assertIn("as no coin of the puzzle does", done.stderr)

    def test_a_log_is_judged_and_gone_on_from(self):
        Path("log.txt").write_text("1 2 = 3\n")
        self.assertIn("2 answers are still possible", counterfeit("decode --puzzle brass.txt --uneven-pans --log log.txt").stdout)
        self.refused("decode --puzzle brass.txt --log log.txt", "unequal pans")
        strategy = self.saved("--puzzle brass.txt --uneven-pans --log log.txt")
        cases = {row: text for row, text in EXAMPLES[4][3].items() if row[0] + row[1] == row[2]}
        self.assertEqual([each["answer"] for each in self.decoded(outcome(strategy, row) for row in cases)], list(cases.values()))

    def test_guide(self):
        readings = outcome(self.saved("--puzzle earrings.txt"), (0, 1, 1, 0))
        self.assertIn("Answer: 0 1 1 0\n(an answer gives the weights in order: hoop1, hoop2, stud1, stud2)",
                      counterfeit("guide --puzzle earrings.txt", stdin="\n".join(readings)).stdout)

    def test_no_solution_names_two_cases_and_a_remedy(self):
        self.refused("plan --puzzle how-many.txt", "  0 0 0 0 (none)\n  -1 -1 -1 -1 (more)\nAny of these would tell all the cases apart:\n  --reference", status=1)
        self.refused("plan --puzzle - --pan-limit 1", "no --pan-limit", stdin="1 2 3 4 : a\n1 2 3 9 : b", status=1)
        self.refused("plan --puzzle parcels.txt --pan-limit 1 --weighings 4", "it takes at least 5", status=1)

    def test_bad_usage_and_bad_files(self):
        for options, message in [("plan --puzzle brass.txt --fakes 2", "excludes"), ("plan --coins 5 --uneven-pans", "needs a --puzzle"),
                                 ("plan --puzzle earrings.txt --uneven-pans", "each from 1 up"), ("decode --puzzle earrings.txt LL", "--plan saved.json"),
                                 ("plan --puzzle brass.txt --uneven-pans --reference", "excludes --reference"), ("plan --puzzle brass.txt --format matrix", "no matrix")]:
            self.refused(options, message)
        for text, message in [("1 0 0\n 0 1", "line 2, column 2: this line has 2 coins, and those before it have or name 3"),
                              ("coins: ref b\n{1 0}", "kept for the coin of --reference"), ("a,b\n1,0", "a column headed 'answer'"),
                              ("a;b;answer\n1;0;x\n0;1,5;y", "line 3, column 2"), ("a,b,answer\n1,,x", "line 2, column 2: the cell is empty"),
                              ("a,b,answer\n1,0,x\n1,0,y", "line 3: an earlier row has the same weights"), ("a,b,answer\n1,0,x,2", "column 4: this column has no heading"),
                              ("Case no,a,b,answer\n7,1,0,x", "would be taken for a coin"), ("a,b,total,answer\n9,10,19,x", "would be taken for a coin")]:
            self.refused("plan --puzzle -", message, stdin=text)

    def test_a_table_as_spreadsheets_save_it(self):
        expected = counterfeit("plan --puzzle -", stdin="coins: a b\n1 -2 : x, y\n0 0 : z").stdout
        for text in ['\ufeffsep=;\r\nAnswer;a;b;\r\n"x, y";1.0;\u22122;\r\n;;;\r\nz;0;0;\r\n', '| a | b | answer |\n| - | - | - |\n| +1 | -2 | x, y |\n| 0 | 0 | z |']:
            self.assertEqual(counterfeit("plan --puzzle -", stdin=text).stdout, expected)

    def test_a_table_may_have_a_title_an_index_and_decimal_commas(self):
        plain = counterfeit("plan --puzzle -", stdin="a,b,c,answer\n-1,0,0,x\n0,-1,0,y").stdout
        for text in ["index,a,b,c,answer\n0,-1,0,0,x\n1,0,-1,0,y", ",a,b,c,answer\n0,-1,0,0,x\n1,0,-1,0,y", "Case no;a;b;c;answer\n1;-1,0;0,0;0,00;x\n2;0,0;-1,0;0;y"]:
            self.assertEqual(counterfeit("plan --puzzle -", stdin=text).stdout, plain, text)
            done = counterfeit("plan --puzzle -", stdin=f"Lesson four\n\n{text}")
            self.assertEqual((done.stdout, done.stderr), (plain, "counterfeit: standard input: line 1 was taken for a title: 'Lesson four'\n"))
        self.assertIn("'Fall' counts the rows", counterfeit("plan --puzzle -", stdin="Fall,a,b,answer\n1,1,0,x\n2,0,1,y\n3,0,0,z").stderr)
        self.refused("plan --puzzle -", "has no heading", stdin=",a,b,answer\n5,1,0,x\n3,0,1,y")

    def test_answers_stay_text(self):
        strategy = self.saved("--puzzle awkward.txt")
        for form in ["text", "csv"]:
            written = counterfeit(f"plan --puzzle awkward.txt --format {form}").stdout
            self.assertEqual(json.loads(counterfeit("plan --puzzle awkward.txt --plan - --format json", stdin=written).stdout), strategy)
        self.assertIn(',"""=1+1"""', written)
        for form in ["html", "svg", "markdown"]:
            self.assertNotIn("<b>", counterfeit(f"plan --puzzle awkward.txt --format {form}").stdout)

    def test_headers_give_the_number_and_the_text(self):
        counterfeit("generate --puzzle awkward.txt --correct-errors 1 --namespace asked -o asked.hpp")
        counterfeit("generate --puzzle awkward.txt --correct-errors 1 --namespace asked --language c -o asked.h")
        cpp = """#include <cstdio>
            #include "asked.hpp"
            int main() { for (unsigned heavy = 2; heavy <= 7; ++heavy) {
              const auto found = asked::run_on([&](auto left, auto right) { return left.contains(heavy) ? 1 : right.contains(heavy) ? 2 : 0; });
              std::printf("%u %s\\n", found.number(), found.text()); } }"""
        c = """#include <stdio.h>
            #include "asked.h"
            int main(void) { for (unsigned heavy = 2; heavy <= 7; ++heavy) {
              asked_step now = asked_start();
              while (!asked_is_finished(now)) now = asked_after(now, asked_side_at(now, heavy));
              printf("%d %s\\n", asked_result(now).answer, asked_text(asked_result(now))); } }"""
        for compiler, source in [(AS_CXX, cpp), (AS_C, c)]:
            run(*compiler, "-I.", "-", stdin=source + "\n")
            self.assertEqual(run("./a.out").stdout.splitlines(), [f"{number} {text}" for number, text in enumerate(AWKWARD, 1)])

    def test_a_header_checks_itself_against_the_puzzle(self):
        header = counterfeit("generate --puzzle brass.txt --uneven-pans").stdout
        run(*AS_CXX, "-fsyntax-only", "-", stdin=header)
        changed = header.replace("{1, 1, 2, 3, 5, 8}", "{1, 2, 1, 3, 5, 8}")
        self.assertIn("the table does not fit the pans", run(*AS_CXX, "-fsyntax-only", "-", stdin=changed, status=1).stderr)


main()
