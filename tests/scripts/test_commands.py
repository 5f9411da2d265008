"""The commands, as a user meets them."""
import json
import os
import re
import subprocess
from pathlib import Path

import scale
from harness import EXE, PLANS, Case, counterfeit, main, on_terminal, posix_only, run


class Plan(Case):
    def test_every_kind_of_problem_holds_on_a_scale(self):
        for options in ["--weighings 4", "--coins 13 --identify-only --exactly", "--coins 14 --reference",
                        "--coins 25 --direction light", "--coins 1 --direction heavy --exactly", "--coins 18 --fakes 2",
                        "--coins 6 --fakes 3 --direction heavy", "--coins 4 --fakes 2 --reference",
                        "--coins 26 --fakes 2 --scale difference", "--coins 10 --correct-errors 1"]:
            with self.subTest(options):
                plan = scale.plan_of(options)
                cases = list(scale.cases(plan))
                lines = "".join(scale.spelled(plan, scale.weigh(plan, case)) + "\n" for case in cases)
                answers = counterfeit(f"decode {options} --format json -", stdin=lines).stdout.splitlines()
                self.assertEqual(len(answers), len(cases))
                for case, answer in zip(cases, map(json.loads, answers)):
                    self.assertEqual([fake["coin"] for fake in answer["fakes"]], list(case))
                    for fake in answer["fakes"]:
                        told = "heavy" if case[fake["coin"]] > 0 else "light"
                        self.assertEqual(fake["direction"], "unknown" if (options, fake["coin"]) ==
                                         ("--coins 13 --identify-only --exactly", 13) else told)

    def test_text_has_ranges_and_fits_a_terminal(self):
        text = counterfeit("plan --coins 1000").stdout
        self.assertIn("Weighing 1:  3, 337-668\n", text)
        self.assertLessEqual(max(map(len, text.splitlines())), 80)

    def test_optimal_is_claimed_only_with_a_proof(self):
        self.assertIn("4 weighings, the fewest possible (counting bound: 3)", counterfeit("plan --coins 13").stdout)
        self.assertIn("7 weighings (counting bound: 6)", counterfeit("plan --coins 18 --fakes 2").stdout)
        self.refused("plan --coins 18 --fakes 2 --weighings 6", "no bound rules one out", status=1)

    def test_an_unsolvable_problem_says_what_would_solve_it(self):
        for remedy in ["--weighings 4", "--reference", "--identify-only --exactly"]:
            self.refused("plan --coins 13 --weighings 3", remedy, status=1)
        self.refused("plan --coins 4 --fakes 2", "like the other 2 light", status=1)
        self.refused("plan --weighings 1", "--reference", status=1)

    def test_bad_usage_names_its_cause(self):
        for words, message in [
                ("", "give a command"), ("plan", "give --coins"), ("plan --coins -1", "whole number"),
                ("plan --coins 1e3", "whole number"), ("plan --coins 18446744073709551616", "whole number"),
                ("plan --weighings 41", "from 1 to 40"), ("plan --coins 9 --format pdf", "text|json"),
                ("plan --coins 9 --colour", "--colour"), ("plan --weighings 30", "at most 1000000000 coins"),
                ("plan --coins 2000 --format svg", "at most 1100 coins"),
                ("plan --coins 9 --fakes 2 --correct-errors 1", "--correct-errors is not supported with --fakes 2"),
                ("plan --coins 9 --fakes 2 --identify-only", "not supported with --identify-only"),
                ("plan --coins 9 --detect-errors 1 --scale difference", "not supported with --scale difference"),
                ("plan --coins 100000 --fakes 2", "707 coins"), ("plan --weighings 20 --fakes 2", "give --coins"),
                ("decode --coins 18446744073709551615 L", "limit of 40 weighings"),
                ("generate --weighings 16", "counterfeit decode"), ("generate --code bch --degree 8", "errors to list"),
                ("generate --code golay --coins 3", "--coins 3 is not")]:
            with self.subTest(words):
                self.refused(words, message)
        self.assertEqual(scale.plan_of("--coins 012")["coins"], 12)

    def test_a_slip_gets_a_suggestion(self):
        for words, meant in [("plan 12", "--coins 12"), ("12", "plan --coins 12"), ("paln --coins 12", "plan"), ("gen", "generate"), ("--prnt man", "--print"),
                             ("plan --coin 12", "--coins"), ("plan --coins 12 --adaptiv", "--adaptive"), ("decode 12 RRR", "--coins 12"),
                             ("plan --coins 12 --fromat=svg", "--format"), ("plan --coins 12 adaptive", "--adaptive")]:
            self.refused(words, f"Did you mean '{meant}'?")
        self.assertNotIn("mean", counterfeit("plan --coins 12 --zebra", status=2).stderr)

    def test_what_can_be_checked_is_checked_before_a_search(self):
        long = "--coins 35 --fakes 4"  # which would say how long it takes before it starts
        for words, message in [(f"plan {long} --format html", "a page lists"), (f"plan {long} --format dot", "--adaptive"),
                               (f"decode {long} LRBLRBLRBLRBLRBLRBLRX", "position 21"), (f"decode {long} LRB", "has 3 readings"),
                               ("plan --coins 5357 --fakes 2 --exactly --direction light --adaptive --format svg", "steps"),
                               *((f"{command} {long} -o nowhere/out", "cannot write") for command in ["plan", "generate", "capacity", "decode -"]),
                               (f"plan {long} -o .", "cannot write")]:
            self.refused(words, message, timeout=120)

    def test_a_long_search_says_so_first(self):
        with subprocess.Popen([EXE, "plan", "--coins", "35", "--fakes", "4"], stderr=subprocess.PIPE, text=True) as process:
            first = process.stderr.readline()
            process.kill()
        self.assertRegex(first, "minutes.*--adaptive")

    @posix_only
    def test_the_man_page_and_completions_have_every_option(self):
        documents = {kind: counterfeit(f"--print {kind}").stdout for kind in ["man", "bash", "zsh"]}
        for command in ["", *re.findall(r"^  (\w+)  ", counterfeit("--help").stdout, re.M)]:
            for option in set(re.findall(r"--[a-z-]+", counterfeit(f"{command} --help").stdout)):
                for text in documents.values():
                    self.assertIn(option, text.replace("\\-", "-"))
        Path("mine.txt").touch()
        for line, offered in [("gen", "generate"), ("plan --pan", "--pan-limit"), ("plan --format m", "matrix markdown"), ("check mi", "mine.txt"),
                              ("--pr", "--print"), ("--print z", "zsh")]:
            words = ["counterfeit", *line.split()]
            script = f"COMP_WORDS=({' '.join(words)}) COMP_CWORD={len(words) - 1}; _counterfeit x {words[-1]} {words[-2]}; echo ${{COMPREPLY[*]}}"
            self.assertEqual(run("bash", "-c", documents["bash"] + script).stdout, offered + "\n")

    def test_help_shows_examples(self):
        for command in ["", "plan", "decode", "generate", "check", "guide", "capacity"]:
            self.assertIn(f"Examples:\n  counterfeit {command}", counterfeit(f"{command} --help").stdout)
        self.assertIn("\n  --adaptive Excludes: --best --fixed\n" + 30 * " " + "A strategy: each weighing may depend on the readings before it\n",
                      counterfeit("--help plan").stdout)
        self.assertIn("Usage: counterfeit check [OPTIONS] FILE\n", counterfeit("check --zebra -h").stdout)
        self.assertRegex(counterfeit("--version").stdout, r"^counterfeit \d+\.\d+\.\d+\n$")

    @posix_only
    def test_colour_and_progress_are_for_terminals(self):
        self.assertIn("\x1b[", on_terminal("plan --coins 12"))
        self.assertNotIn("\x1b[", on_terminal("plan --coins 12", NO_COLOR="1") + counterfeit("plan --coins 12").stdout)
        self.assertIn("searching: 101 coins", on_terminal("capacity --coins 101 --fakes 2 --direction heavy"))
        endless = "capacity --scale digital --adaptive --coins 400 --fakes 2 --pan-limit 4"
        self.assertIn("searching: 1 s", on_terminal(endless, until="searching"))
        self.assertEqual(counterfeit("capacity --coins 101 --fakes 2 --direction heavy").stderr, "")

    def test_a_closed_pipe_ends_it_quietly(self):
        for restore_signals in (True, False):  # Python ignores SIGPIPE, and a child inherits that
            with subprocess.Popen([EXE, "plan", "--weighings", "18"], stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                                  restore_signals=restore_signals) as process:
                process.stdout.read(10)
                process.stdout.close()
                self.assertEqual(process.stderr.read(), b"")

    def test_capacity(self):
        self.assertRegex(counterfeit("capacity").stdout, r"\n +4 +39 +40\n(.|\n)* 40 +6078832729528464399 ")
        self.assertRegex(counterfeit("capacity --fakes 2 --scale difference").stdout, r"\n +7 +26 ")
        self.assertIn("9 coins", counterfeit("capacity --weighings 6 --fakes 3 --direction light").stdout)


class Decode(Case):
    def test_one_outcome(self):
        self.assertEqual(counterfeit("decode --coins 12 right,RIGHT,r").stdout, "coin 9 is heavy\n")
        self.assertIn("impossible", counterfeit("decode --coins 12 LRR", status=1).stdout)
        self.assertEqual(counterfeit("decode --coins 3 --scale difference -1,0").stdout, "coin 2 is light\n")
        self.assertEqual(counterfeit("decode --coins 1000000000000000000", "B" * 38 + "L").stdout, "coin 1 is heavy\n")
        self.refused("decode --coins 12 RRX", "position 3")
        self.refused("decode --coins 12 RR", "has 2 readings, but the plan has 3")

    def test_an_impossible_outcome_says_what_may_have_happened(self):
        for done in [counterfeit("decode --coins 12 LRR", status=1), counterfeit("decode --log -", stdin="1 > 2\n1 < 2", status=1)]:
            self.assertIn("--correct-errors 1 (a wrong reading)\n  --fakes 2 (more fakes)", done.stderr)

    def test_explain_shows_the_papers_steps(self):
        text = counterfeit("decode --coins 39 2211 --explain").stdout
        for step in ["divisor, 2", "quotient is 1 1 2 2", "column 31", "right pan", "coin 31 is heavy"]:
            self.assertIn(step, text)
        answer = json.loads(counterfeit("decode --coins 10 BBL --explain --format json").stdout)
        self.assertIn("Coin 1 has the column 0 0 1", answer["explanation"][1])

    def test_wrong_readings_are_named(self):
        options = "--coins 12 --correct-errors 2"
        self.assertEqual(counterfeit(f"decode {options} BLBBBBBR").stdout,
                         "all coins are genuine; reading 2 was wrong; reading 8 was wrong\n")
        self.assertEqual(json.loads(counterfeit(f"decode {options} BLBBBBBR --format json").stdout)["wrong_readings"], [2, 8])

    def test_a_stream(self):
        done = counterfeit("decode --coins 12 -", stdin="\ufeffRRR\r\n\nLRR\n002", status=1)
        self.assertEqual([line[:10] for line in done.stdout.splitlines()], ["coin 9 is ", "impossible", "coin 1 is "])
        done = counterfeit("decode --coins 12 -", stdin="RRR\nRR\nRRR\n", status=2)
        self.assertEqual(done.stdout, "coin 9 is heavy\n")
        self.assertIn("line 2", done.stderr)
        self.refused("decode --coins 12 -", "longer than", stdin="R" * 70000)

    def test_a_stream_answers_line_by_line(self):
        with subprocess.Popen([EXE, "decode", "--coins", "12", "-"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                              text=True, bufsize=1) as process:
            for question, answer in [("RRR\n", "coin 9 is heavy\n"), ("BBB\n", "all coins are genuine\n")]:
                process.stdin.write(question)
                self.assertEqual(process.stdout.readline(), answer)

    def test_a_log(self):
        text = counterfeit("decode --log", PLANS / "weighed.txt").stdout
        self.assertEqual(text, "2 cases are still possible among 6 coins:\n  coin 3 is heavy\n  coin 6 is light\n")
        self.assertEqual(counterfeit("decode --direction light --log", PLANS / "weighed.txt").stdout, "coin 6 is light\n")
        self.assertEqual(counterfeit("decode --log -", stdin="gold < lead\nlead = tin").stdout, "coin gold is light\n")
        self.assertIn("contradict", counterfeit("decode --log -", stdin="1 > 2\n1 < 2", status=1).stdout)
        answer = json.loads(counterfeit("decode --log - --coins 3 --format json", stdin="1 = 2").stdout)
        self.assertEqual((answer["verdict"], answer["count"]), ("undecided", 3))
        self.refused("decode --log -", "line 2: it has no reading", stdin="1 > 2\n1 vs 3")
        self.assertIn("coin 2 is light", counterfeit("decode --log -", stdin="1 > 2\n1 vs 3: balanced").stdout)  # as it advises
        self.refused("decode --log -", "unequal pans", stdin="1 2 > 3")


class Guide(Case):
    def test_typos_and_undo(self):
        text = counterfeit("guide --coins 12", stdin="undo\nl\nsideways\nu\nr\nright\n2\n").stdout
        for words in ["nothing to undo", "'sideways' is not one reading", "left pan:   5-8", "Verdict: coin 9 is heavy"]:
            self.assertIn(words, text)

    def test_it_ends_once_the_verdict_is_certain(self):
        text = counterfeit("guide --coins 4 --direction heavy", stdin="l\n").stdout
        self.assertIn("Weighing 2 of 2", counterfeit("guide --coins 4 --direction heavy", stdin="b\nb\n").stdout)
        self.assertIn("No more weighings are needed.\nReadings: L\nVerdict: coin 2 is heavy", text)

    def test_it_does_not_end_while_a_reading_could_be_wrong(self):
        self.assertIn("Readings: BBBB\n", counterfeit("guide --coins 12 --detect-errors 1", stdin="b\n" * 4).stdout)
        self.assertIn("impossible", counterfeit("guide --coins 12 --detect-errors 1", stdin="b\nb\nb\nl\n", status=1).stdout)

    def test_end_of_input(self):
        self.assertIn("the readings so far were LR", counterfeit("guide --coins 39", stdin="l\nr", status=2).stderr)


main()
