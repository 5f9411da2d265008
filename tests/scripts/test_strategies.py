"""Strategies at the command line: built, written, read back, decoded, followed and continued."""
import json
import os
import sys
import xml.dom.minidom
from pathlib import Path

import scale
from harness import PLANS, ROOT, Case, counterfeit, main, run

PROBLEMS = ["--coins 12", "--coins 4 --reference", "--coins 11 --fakes 2", "--coins 6 --fakes 2 --correct-errors 1",
            "--coins 7 --fakes 2 --scale difference", "--coins 9 --fakes 3 --direction light --exactly"]


def saved(options, name="tree.json"):
    counterfeit(f"plan --adaptive --format json {options} -o {name}")
    return json.loads(Path(name).read_text())


class Building(Case):
    def test_each_case_decodes_from_the_saved_tree(self):
        for options in PROBLEMS:
            tree = saved(options)
            cases = list(scale.cases(tree))
            outcomes = "".join(scale.spelled(tree, scale.weigh(tree, case)) + "\n" for case in cases)
            self.assertEqual(counterfeit("decode --plan tree.json -", stdin=outcomes).stdout.splitlines(),
                             [scale.in_words(case) for case in cases], options)

    def test_text_json_and_csv_read_back(self):
        for options in PROBLEMS:
            steps = saved(options)["steps"]
            for form in ["text", "json", "csv"]:
                text = counterfeit(f"plan --adaptive {options} --format {form}").stdout
                report = json.loads(counterfeit(f"check - {options} --format json", stdin=text).stdout)
                self.assertEqual((report["valid"], report["plan"]["steps"]), (True, steps), f"{options} as {form}")

    def test_any_number_of_threads_gives_one_tree(self):
        trees = {counterfeit("plan --adaptive --coins 99 --fakes 2 --format json",
                             env=os.environ | {"COUNTERFEIT_THREADS": threads}).stdout for threads in "125"}
        self.assertEqual(len(trees), 1)

    def test_the_record_passes_the_separate_checker(self):
        tree = saved("--coins 595 --fakes 2 --exactly --direction light")
        checker = [sys.executable, ROOT / "tests/check_saved_tree.py", "tree.json"]
        self.assertEqual(run(*checker).stdout, "11 weighings find two light coins among 595\n")
        tree["steps"].pop()
        Path("tree.json").write_text(json.dumps(tree))
        self.assertIn("are both possible", run(*checker, status=1).stderr)

    def test_names_stay_text_in_pictures(self):
        names = scale.plan_of("--plan", PLANS / "format-2.json")["names"]
        picture = xml.dom.minidom.parseString(counterfeit("plan --format svg --plan", PLANS / "format-2.json").stdout)
        words = " ".join(node.firstChild.data for node in picture.getElementsByTagName("text"))
        for name in names:
            self.assertIn(f"{name} is light", words)
        self.assertIn(r'<b>&amp;amp;\" is light', counterfeit("plan --format dot --plan", PLANS / "format-2.json").stdout)


class Following(Case):
    def test_decoding_needs_the_saved_tree(self):
        self.refused("decode --adaptive --coins 12 LLL", "--format json")

    def test_an_unfinished_way_gets_the_next_weighing(self):
        step = next(step for step in saved("--coins 12")["steps"] if step["after"] == "LB")
        answer = json.loads(counterfeit("decode --plan tree.json LB --format json").stdout)
        self.assertEqual((answer["verdict"], answer["next"]["left"], answer["next"]["right"]), ("undecided", step["left"], step["right"]))
        self.refused("decode --plan tree.json LLLL", "ends after 3")

    def test_the_guide_leads_to_each_fake(self):
        tree = saved("--coins 12")
        for case in scale.cases(tree):
            answers = "".join(f"{letter}\n" for letter in scale.spelled(tree, scale.weigh(tree, case)))
            self.assertIn(scale.in_words(case), counterfeit("guide --adaptive --coins 12", stdin=answers).stdout)

    def test_a_log_is_continued(self):
        Path("log").write_text("1 2 3 > 4 5 6\n")
        rest = saved("--coins 12 --log log")
        suspects = [case for case in scale.cases(rest) if scale.read(rest, {"left": [1, 2, 3], "right": [4, 5, 6]}, case) > 0]
        self.assertEqual(len(suspects), 6)
        for case in suspects:
            outcome = scale.spelled(rest, scale.weigh(rest, case))
            self.assertLessEqual(len(outcome), 2)
            self.assertEqual(counterfeit(f"decode --plan tree.json {outcome}").stdout, scale.in_words(case) + "\n")
            self.assertIn(scale.in_words(case), counterfeit("guide --adaptive --coins 12 --log log", stdin="\n".join(outcome) + "\n").stdout)
        self.refused("plan --adaptive --coins 4 --log -", "contradict", stdin="1 > 2\n1 = 2\n", status=1)


class OwnTrees(Case):
    NINE = "--coins 9 --direction light --exactly"

    def check(self, text, status):
        return json.loads(counterfeit(f"check - {self.NINE} --format json", stdin=text, status=status).stdout)

    def test_every_form_gives_the_same_tree(self):
        steps = [{"after": "", "left": [1, 4, 7], "right": [2, 5, 8]}, {"after": "L", "left": [2], "right": [5]},
                 {"after": "B", "left": [3], "right": [6]}, {"after": "R", "left": [1], "right": [4]}]
        for text in [(PLANS / "tree.txt").read_text(), (PLANS / "tree.csv").read_text(),
                     "start: 1 4 7 vs 2 5 8\nR: 1 vs 4\nL: 2 vs 5\nB: 3 vs 6\nBB: 9 is light\n",
                     "1 4 7 vs 2 5 8\n\t= 3 vs 6\n\t< 1 vs 4\n\t\t> 4 light\n\t> 2 vs 5\n",
                     json.dumps({"format": 2, "steps": steps[::-1]})]:
            self.assertEqual(self.check(text, 0)["plan"]["steps"], steps, text)

    def test_each_fault_is_told_by_its_readings(self):
        sound = (PLANS / "tree.txt").read_text()
        for old, new, after, words in [("coin 5 is light", "coin 2 is light", "LL", "the verdict is 2 light"),
                                       ("  if level: 3 vs 6\n", "", "B", "it can be finished in 1 more weighing"),
                                       ("1 vs 4", "1 7 vs 4", "R", "2 coins")]:
            fault = self.check(sound.replace(old, new), 1)["faults"][0]
            self.assertEqual(fault["after"], after)
            self.assertIn(words, fault["message"])

    def test_what_is_no_whole_tree_is_refused(self):
        for text, message in [("Weigh 1 2 against 3 4. If they balance, weigh 5 against 6.\nOtherwise weigh 1 against 2.\n", "tree in prose"),
                              ("start: 1 vs 2\nL: 1 vs 3\nL: 2 vs 3\n", "line 3"), ("start: 1 vs 2\nLL: 1 vs 3\n", "line 2"),
                              ("1 vs 2\n  if left: 1 vs 3\n  2 vs 3\n", "line 3"),
                              ((PLANS / "tree.csv").read_text().replace("start", "Anfang"), "write 'start'")]:
            self.refused("check -", message, stdin=text)

    def test_format_2_opens_whole(self):
        self.assertEqual(counterfeit("plan --format json --plan", PLANS / "format-2.json").stdout, (PLANS / "format-2.json").read_text())


main()
