"""--unequal, --pan-limit and --best in files, headers and messages. unit/unpinned.cpp tests what they find."""
import itertools
import json
from pathlib import Path

import scale
from harness import AS_C, AS_CXX, PROGRAMS, Case, counterfeit, main, on_terminal, run


class Saved(Case):
    def test_each_kind_decodes_from_its_file(self):
        for options in ["--unequal --fakes 2 --coins 7", "--unequal --adaptive --fakes 2 --coins 6", "--pan-limit 3 --coins 14 --reference",
                        "--pan-limit 2 --coins 9 --adaptive", "--best --coins 9 --direction light --exactly --correct-errors 1"]:
            counterfeit(f"plan --format json {options} -o saved.json")
            plan = json.loads(Path("saved.json").read_text())
            wrong = range(plan["problem"]["correct_errors"])
            trials = {(scale.spelled(plan, scale.weigh(plan, case, wrong)), scale.in_words(case)): None for case in scale.cases(plan)}
            answers = counterfeit("decode - --plan saved.json", stdin="".join(outcome + "\n" for outcome, _ in trials)).stdout
            self.assertEqual([line.split(";")[0] for line in answers.splitlines()], [words for _, words in trials], options)


class Unequal(Case):
    def test_a_plan_for_equal_fakes_says_so_and_fails_the_check(self):
        for form in ["text", "matrix", "markdown", "svg", "html"]:
            self.assertIn("equal amounts", counterfeit(f"plan --coins 12 --fakes 2 --format {form}").stdout)
        plan = counterfeit("plan --coins 12 --fakes 2 --format json").stdout
        fault = json.loads(counterfeit("check - --unequal --format json", stdin=plan, status=1).stdout)["faults"][0]
        for fakes in fault["cases"]:
            cases = [{fake["coin"]: amount * (1 if fake["direction"] == "heavy" else -1) for fake, amount in zip(fakes, amounts)}
                     for amounts in itertools.product((1, 2), repeat=2)]
            self.assertIn(fault["outcome"], [scale.spelled(json.loads(plan), scale.weigh(json.loads(plan), case)) for case in cases])

    def test_a_log_leaves_more_open(self):
        ask = "decode --log - --coins 4 --fakes 2 --exactly --direction heavy"
        self.assertNotIn("coin 1 is heavy, coin 2 is heavy", counterfeit(ask, stdin="1 > 2\n").stdout)
        self.assertIn("coin 1 is heavy, coin 2 is heavy", counterfeit(ask + " --unequal", stdin="1 > 2\n").stdout)

    def test_headers(self):
        options = "--unequal --fakes 2 --coins 7 --direction heavy"
        plan = scale.plan_of(options)
        trials = {tuple(scale.weigh(plan, case)): "0" + "".join(f" {coin}+" for coin in case) for case in scale.cases(plan)}
        for language, header, compiler, driver in [("c++", "coins.hpp", AS_CXX, "plan_driver.cpp"), ("c", "coins.h", AS_C, "plan_driver.c")]:
            counterfeit(f"generate {options} --namespace coins --language {language} -o {header}")
            run(*compiler, "-I.", "-DERRORS=0", "-DFAKES=2", "-DDIFFERENCE=0", PROGRAMS / driver)
            answers = run("./a.out", stdin="".join(" ".join(map(str, [1, *readings])) + "\n" for readings in trials)).stdout
            self.assertEqual(answers.splitlines()[1:], list(trials.values()))

    def test_refusals(self):
        self.refused("plan --coins 12 --fakes 4 --unequal", "--fakes 4")
        self.refused("plan --coins 12 --fakes 2 --unequal --adaptive --scale difference", "--scale difference")
        self.refused("plan --coins 3 --fakes 2 --exactly --unequal --adaptive", "no plan exists", status=1)
        for option in ["--unequal", "--pan-limit 3", "--best"]:
            self.refused(f"decode --coins 12 {option} RRR", f"{option} --format json")


class PanLimit(Case):
    def test_check_names_an_overfull_pan(self):
        for kind in ["", "--adaptive"]:
            text = counterfeit(f"plan --coins 12 {kind}").stdout
            counterfeit("check - --pan-limit 4", stdin=text)
            self.assertEqual(json.loads(counterfeit("check - --pan-limit 3 --format json", stdin=text, status=1).stdout)["faults"][0]["kind"], "overfull_pans")


class Best(Case):
    def test_a_terminal_gets_a_hint(self):
        self.assertIn("--adaptive might save up to 2 weighings, and --best up to 2", on_terminal("plan --coins 118 --correct-errors 2"))
        self.assertNotIn("save", on_terminal("plan --coins 12"))
        self.assertEqual(counterfeit("plan --coins 118 --correct-errors 2").stderr, "")


main()
