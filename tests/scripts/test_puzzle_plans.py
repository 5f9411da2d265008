"""Fixed plans for puzzles on the command line: each format, the files that stay trees, and headers in both languages."""
import itertools
import json
from pathlib import Path

from harness import AS_C, AS_CXX, PLANS, Case, counterfeit, in_parallel, main, run

PAIRS = {row: " ".join(map(str, row)) for row in itertools.product((0, 1), repeat=6) if row[0] != row[1] and row[2] != row[3] and row[4] != row[5]}
STAMPS = {row: "right" if row == (1, 2, 3, 4) else "swapped" for row in itertools.permutations((1, 2, 3, 4))}
HEAVIEST = {row: f"coin {row.index(90000) + 1} weighs 90000" for row in itertools.permutations((1, 500, 90000))}

# A puzzle, its scale, and its cases listed again.
KINDS = [
    ("coins: a b c d e f\n{1 0}*3", "", PAIRS),
    ("{1 0}*3", "--pan-limit 1 --correct-errors 1", PAIRS),
    ("{1 0}*3", "--scale difference --reference", PAIRS),
    ("1..4 : right\n{1..4} : swapped", "--uneven-pans", STAMPS),
    ("{1 500 90000} ? 90000", "--scale difference --uneven-pans --pan-limit 1", HEAVIEST),
    ("{1..4}", "--pan-limit 1", {row: " ".join(map(str, row)) for row in STAMPS}),
]


def readings(plan, weights):
    sums = [sum(weights[coin - 1] for coin in each["left"]) - sum(weights[coin - 1] for coin in each["right"]) for each in plan["weighings"]]
    return sums if plan["problem"]["scale"] == "difference" else [((each > 0) - (each < 0)) % 3 for each in sums]


def saved(options, **more):
    return json.loads(counterfeit(f"plan {options} --format json", **more).stdout)


class PuzzlePlans(Case):
    def setUp(self):
        super().setUp()
        for number, (text, _, _) in enumerate(KINDS):
            Path(f"{number}.txt").write_text(text)

    def test_each_format_is_written_and_reads_back(self):
        for number, (_, scale, cases) in enumerate(KINDS):
            puzzle = f"--puzzle {number}.txt"
            plan = saved(f"{puzzle} {scale} --best")
            self.assertEqual(plan["format"], 4)
            for form, again in [("json", ""), ("text", puzzle), ("matrix", puzzle), ("csv", f"{puzzle} {scale} --fixed")]:
                written = counterfeit(f"plan {puzzle} {scale} --best --format {form}").stdout
                self.assertEqual(saved(f"--plan - {again}", stdin=written), plan, (number, form))
            for form in ["markdown", "html"]:
                written = counterfeit(f"plan {puzzle} {scale} --best --format {form}").stdout
                self.assertEqual([text for text in cases.values() if text not in written], [])
            self.assertEqual(counterfeit(f"plan {puzzle} {scale} --best --format svg").stdout.count("<desc>"), len(plan["weighings"]))
            Path("saved.json").write_text(json.dumps(plan))
            lines = "\n".join(",".join(map(str, readings(plan, row))) for row in cases)
            self.assertEqual(counterfeit("decode --plan saved.json -", stdin=lines).stdout.splitlines(), list(cases.values()))

    def test_the_smallest_plans_read_back(self):
        for text, scale, form in [("coins: L\n-1 : light\n1 : heavy", "--reference", "text"), ("coins: L R\n-1|1 0", "--reference", "text"),
                                  ("coins: A B\n1|2|3*2", "--scale difference --uneven-pans", "matrix"), ("1 2 : a\n2 2 : b\n1 1 : c", "--scale difference --uneven-pans", "matrix"),
                                  ("coins: 3 1 4 2\n{1 0*3} ? 1", "", "matrix"), ("coins: 2 1\n{1|-1 0} ? 1 -1", "--reference", "matrix")]:
            Path("small.txt").write_text(text)
            options = f"--puzzle small.txt {scale}"
            written = counterfeit(f"plan {options} --best --format {form}").stdout
            self.assertEqual(saved(f"{options} --plan -", stdin=written), saved(f"{options} --best"), text)

    def test_markdown_with_an_empty_pan_reads_back(self):
        Path("small.txt").write_text("1 2 : a\n2 2 : b\n1 1 : c")
        options = "--puzzle small.txt --scale difference --uneven-pans"
        written = counterfeit(f"plan {options} --best --format markdown").stdout
        self.assertIn("| [] |", written)
        self.assertIn("The plan is valid", counterfeit(f"check - {options}", stdin=written).stdout)

    def test_the_guide_says_that_a_pan_stays_empty(self):
        Path("small.txt").write_text("1 2 : a\n2 2 : b\n1 1 : c")
        self.assertIn("right pan:  nothing\n", counterfeit("guide --puzzle small.txt --scale difference --uneven-pans --best", stdin="4").stdout)

    def test_a_saved_plan_of_format_4_opens(self):
        self.assertEqual(counterfeit("decode LRR --plan", PLANS / "format-4-puzzle.json").stdout, "b weighs 3\n")

    def test_a_list_that_does_not_say_it_is_fixed_is_followed_as_a_tree(self):
        own = "a vs b\nc vs d\ne vs f"
        self.assertIn("steps", saved("--puzzle 0.txt --plan -", stdin=own))
        self.assertIn("weighings", saved("--puzzle 0.txt --plan - --fixed", stdin=own))
        self.refused("plan --puzzle 0.txt --plan - --fixed", "2 answers are left", stdin="a vs b\nc vs d", status=1)

    def test_what_cannot_be_done_is_refused(self):
        self.refused("plan --puzzle 0.txt --best --weighings 1", "no plan solves the puzzle in 1 weighing: it takes at least 2", status=1)
        self.refused("plan --puzzle 0.txt --best --scale digital --correct-errors 1", "only on a balance; leave out --best")
        self.refused("plan --puzzle - --best --pan-limit 1", "without --best, a strategy may be shorter", stdin="{1 0*99}")
        self.refused("plan --puzzle - --best --pan-limit 1 --weighings 5", "no plan solves the puzzle in 5 weighings", stdin="{1 0*499}", status=1)
        self.refused("decode --puzzle 0.txt --best LL", "--puzzle FILE --best --format json")
        self.refused("plan --puzzle 0.txt --fixed", "give --best")

    def test_the_advice_after_an_impossible_outcome_can_be_followed(self):
        for scale, outcome, advice in [("--best", "LB", "errors 1 ("), ("--scale difference --best", "99,99", "errors 1, no --best ("), ("--scale difference", "99", "errors 1 (")]:
            counterfeit(f"plan --puzzle - {scale} --pan-limit 1 --format json -o saved.json", stdin="{1 0}*2")
            self.assertIn(advice, counterfeit(f"decode --plan saved.json {outcome}", status=1).stderr)

    def try_headers(self, number):
        _, scale, cases = KINDS[number]
        options = f"--puzzle {number}.txt {scale} --best"
        plan = saved(options)
        trials = [(readings(plan, row), text, 0) for row, text in cases.items()]
        if "errors" in scale:
            trials += [([*seen[:at], (seen[at] + 1) % 3, *seen[at + 1:]], text, 1 << at) for seen, text, _ in trials for at in range(len(seen))]
        if "difference" in scale:
            trials += [([each + 300 for each in seen], "", 0) for seen, _, _ in trials]  # which has the same syndrome
        for language, compiler, prefix, text, wrong in [("c++", AS_CXX, "p::", "found.text()", "wrong"), ("c", AS_C, "p_", "p_text(found)", "wrong_readings")]:
            source = "#include <stdio.h>\n" + counterfeit(f"generate {options} --namespace p --language {language}").stdout + "int main(void) {\n"
            for seen, _, _ in trials:
                call = (f"const {'long' if cases is HEAVIEST else 'int'} seen[] = {{{str(seen)[1:-1]}}}; {prefix}verdict found = {prefix}decode_readings(seen)"
                        if "difference" in scale else f"{prefix}verdict found = {prefix}decode({int(''.join(map(str, seen)), 3)}u)")
                source += f'{{ {call}; printf("%s %d\\n", {text}, {f"found.{wrong} + 0" if "errors" in scale else 0}); }}\n'
            run(*compiler, "-o", f"run{number}", "-", stdin=source + "return 0; }\n")
            self.assertEqual(run(f"./run{number}").stdout.splitlines(), [f"{text} {wrong}" for _, text, wrong in trials], (number, language))

    def test_headers_decode_every_case(self):
        in_parallel(self.try_headers, range(len(KINDS)))

    def test_a_changed_header_does_not_compile(self):
        for language, compiler in [("c++", AS_CXX), ("c", AS_C)]:
            lines = counterfeit(f"generate --puzzle 0.txt --best --language {language}").stdout.splitlines(keepends=True)
            changed = "".join(line.replace("1,", "2,") if " BB" in line else line for line in lines)
            self.assertIn("the table has been changed", run(*compiler, "-fsyntax-only", "-", stdin=changed, status=1).stderr)
        changed = counterfeit("generate --puzzle 0.txt --best").stdout.replace("{1, 1, 0, 1, 0, 1, 0}", "{1, 0, 1, 1, 0, 1, 0}")
        self.assertIn("the table does not fit the pans", run(*AS_CXX, "-fsyntax-only", "-", stdin=changed, status=1).stderr)


class Language(Case):
    def test_too_many_fakes_get_a_puzzle_that_asks_the_same(self):
        for options, answers in [("--coins 6 --direction light", 63), ("--coins 6 --exactly", 192), ("--coins 6 --identify-only", 63), ("--direction heavy", 32)]:
            line = counterfeit(f"plan --fakes 5 {options}", status=2).stderr.splitlines()[-1]
            self.assertIn(f"with {answers} answers", counterfeit("capacity --puzzle - --bag-size 1000 --scale digital", stdin=line).stdout)
        for options, given in [("--bags 6 --bag-size 5 --direction light", " --scale digital --bag-size 5"), ("--coins 5 --pan-limit 2", " --reference --pan-limit 2"),
                               ("--coins 7 --exactly --direction light", ""), ("--coins 6 --weighings 7 --direction light", " --weighings 7")]:
            advice = counterfeit(f"plan --fakes 5 {options}", status=2).stderr
            self.assertIn(f"'--puzzle FILE{given}' for a strategy, or add --best", advice)
            self.assertIn("weighings", saved(f"--puzzle -{given} --best", stdin=advice.splitlines()[-1]))
        self.refused("plan --fakes 5 --coins 6 --unequal", "A puzzle can have more")
        self.refused("plan --fakes 10 --coins 6 --exactly", "exactly so many among 6 coins")
        self.refused("plan --fakes 5 --coins 6 --scale digital --correct-errors 1", "' for a strategy:")
        self.refused("plan --fakes 0", "from 1 to 4")
        self.refused("plan --fakes 99999999999", "from 1 to 4")
        self.refused("plan --fakes 10 --coins 400", "more cases than a puzzle may")

    def test_one_answer_is_warned_of(self):
        self.assertIn("only one answer, 'no coin weighs 9'", counterfeit("plan --puzzle -", stdin="{1..3} ? 9").stderr)
        self.assertEqual(counterfeit("plan --puzzle -", stdin="{1..3} ? 3").stderr, "")

    def test_slips_after_a_question_mark_are_warned_of(self):
        warning = lambda text: counterfeit("plan --puzzle - --reference", stdin=text).stderr
        self.assertIn("asks about 4, which no coin ever weighs", warning("{0 10 40} ? 4 10"))
        self.assertIn("asks about 1 twice", warning("{1 0 0} ? 1 1"))
        self.assertIn("the same weights in two orders", warning("{1 0 0} ? 1 -1\n{-1 0 0} ? -1 1"))
        for text in ["{1 0 0} ? 1 -1\n{-1 0 0} ? 1 -1", "{2 1 0} ? 2 1\n{1 0 -1} ? 1 0", "1|-1*3 ? 1 -1", "{-1000000 0 1000000} ? -1000000 1000000"]:
            self.assertEqual(warning(text), "", text)

    def test_whole_weights_beside_a_weight_are_warned_of(self):
        warning = lambda text: counterfeit("plan --puzzle - --scale digital --weight 10 --offset 1", stdin=text).stderr
        self.assertIn("leave --weight out", warning("{9 10 10}"))
        self.assertEqual(warning("{-1 0 0}"), "")

    def test_numbers_that_repeat_the_offset_are_warned_of(self):
        warning = lambda text, offset: counterfeit(f"plan --puzzle - --scale digital --weight 250 --offset {offset}", stdin=text).stderr
        self.assertIn("so 12 stands for 12 times 12; if it means just 12, give --offset 1", warning("{-12 -5 0}", 12))
        self.assertIn("250 times 12", counterfeit("plan --puzzle - --scale digital --offset 12", stdin="{238 250 250}").stderr)
        self.assertEqual([warning("{-12 0 0}", 1), warning("{-1 0 0}", 12), warning("{-2 0 0}", 12), warning("{-1 0 0}", 0.5)], [""] * 4)

    def test_only_what_is_new_takes_format_4(self):
        self.assertEqual([saved("--puzzle -", stdin=text)["format"] for text in ["{1 2 3} : why? ..\n1 1 1 : no", "{1..3}", "{1 2 3} ? 1"]], [3, 4, 4])


main()
