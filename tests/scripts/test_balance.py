"""`counterfeit balance`, and what `check` says of a plan that needs it."""
import json
import random
import re
from pathlib import Path

import forms
import scale
from harness import Case, counterfeit, in_parallel, main
from scale import NEGATION, columns_of, numbers_in

GOLAY = "11122010000\n11210201000\n12101200100\n12012100010\n10221100001\n"
HAMMING = "0000111111111\n0111000111222\n1012012012012\n"
TWELVE = "".join(row[:12] + "\n" for row in HAMMING.split())


def as_text(columns):
    return "".join("".join(row) + "\n" for row in zip(*columns))


def scrambled(options, seed=0):
    rng, columns = random.Random(seed), columns_of(scale.plan_of(options))
    rng.shuffle(columns)
    return [column.translate(NEGATION) if rng.random() < 0.5 else column for column in columns]


def said_to_be_negated(message):
    listed = re.search(r"negated (?:no column|columns? (.*))", message)[1] or ""
    return set(numbers_in(listed))


def works_on_a_scale(plan):
    outcomes = [tuple(scale.weigh(plan, case)) for case in scale.cases(plan)]
    return len(set(outcomes)) == len(outcomes) and not any(scale.weigh(plan, {}))


def misread_form(seed):
    """Writes a scrambled plan in a random form. Returns the text unless it is balanced as that plan."""
    rng = random.Random(seed)
    columns = scrambled(f"--coins {rng.randint(6, 14)}", seed)
    names = rng.choice([[str(coin + 1) for coin in range(len(columns))], forms.TREES[: len(columns)]])
    pans = [[[name for name, digit in zip(names, row) if digit == side] for side in "12"] for row in zip(*columns)]
    text = rng.choice([forms.as_matrix, forms.as_table, forms.as_json])(rng, names, pans)
    done = counterfeit("balance - --format json", stdin=text, status=None)
    if done.returncode != 0:
        return None if re.search("can be read in two ways|one of the pans is empty", done.stderr) else text + done.stderr
    plan = json.loads(done.stdout)
    found = dict(zip(plan.get("names", names), columns_of(plan)))
    return None if all(found[name] in (column, column.translate(NEGATION)) for name, column in zip(names, columns)) else text


class Balance(Case):
    def test_the_hamming_matrix_gives_the_papers_plan(self):
        done = counterfeit("balance -", stdin=TWELVE)
        self.assertEqual(done.stdout, counterfeit("plan --coins 12").stdout)
        self.assertIn("negated columns 3, 4, 9-12\n", done.stderr)
        self.assertIn("negated no column", counterfeit("balance -", stdin=done.stdout).stderr)

    def test_scrambled_plans_come_back_and_the_negated_columns_are_named(self):
        for options in ["--coins 9840", "--coins 32 --fakes 2", "--coins 18 --correct-errors 1", "--coins 4 --correct-errors 2",
                        "--coins 13 --reference", "--coins 100 --direction light", "--coins 27 --direction heavy --exactly",
                        "--coins 15 --fakes 2 --direction heavy", "--coins 20 --pan-limit 3", "--coins 9 --fakes 2 --unequal"]:
            given = scrambled(options)
            done = counterfeit(f"balance - {options} --format json -o plan.json", stdin=as_text(given))
            plan, negated = json.loads(Path("plan.json").read_text()), said_to_be_negated(done.stderr)
            self.assertEqual(columns_of(plan), [column.translate(NEGATION) if coin in negated else column for coin, column in enumerate(given, 1)], options)
            counterfeit("check plan.json")
            self.assertTrue(len(given) > 100 or "unequal" in options or works_on_a_scale(plan), options)

    def test_the_other_commands_take_its_plan(self):
        counterfeit("balance - --fakes 2 --scale difference -o golay.txt", stdin=GOLAY)
        plan, case = scale.plan_of("--plan golay.txt"), {2: 1, 8: -1}
        self.assertTrue(works_on_a_scale(plan))
        self.assertEqual(counterfeit("decode --plan golay.txt --", scale.spelled(plan, scale.weigh(plan, case))).stdout.strip(), scale.in_words(case))
        self.assertIn("coins = 11;", counterfeit("generate --plan golay.txt").stdout)

    def test_it_reads_a_matrix_in_every_form(self):
        self.assertEqual([text for text in in_parallel(misread_form, range(200)) if text][:3], [])

    def test_it_reads_the_rows_as_cpp_has_them(self):
        listed = ", ".join(f'"{row}"' for row in TWELVE.split())
        for text in [f"{{{listed}}}", f"[{listed}]", f"matrix{{{listed}}};", f"m({{{listed}}}); // 3 rows\n# 12 coins\n", f"{{{listed}}}".replace(", ", ",\n ")]:
            self.assertEqual(counterfeit("balance -", stdin=text).stdout, counterfeit("plan --coins 12").stdout)

    def test_names_in_quotes_are_no_rows(self):
        text = 'coins: ["101", "102", "103"]\nweighing 1: [1, 1, 0]\nweighing 2: [0, 1, 1]\n'
        self.assertEqual(json.loads(counterfeit("balance - --format json", stdin=text).stdout)["names"], ["101", "102", "103"])

    def test_names_that_look_like_rows_are_names_if_rows_follow(self):
        for names, left in [(["101", "102", "110"], "1, -1"), (["001", "002", "010"], "1, 2")]:
            text = f"coins: {json.dumps(names)}\nweighing 1: [{left}, 0]\nweighing 2: [0, {left}]\n"
            self.assertEqual(json.loads(counterfeit("check - --format json", stdin=text).stdout)["plan"]["names"], names)

    def test_a_count_of_the_coins_tells_which_way_round_it_is(self):
        even_by_columns = "000202\n211010\n122121\n"
        self.refused("balance -", "can be read in two ways", stdin=even_by_columns)
        self.assertIn("6 coins in 3 weighings", counterfeit("balance - --coins 6", stdin=even_by_columns, status=None).stderr)

    def test_a_puzzle_gets_a_balancing_that_solves_it(self):
        Path("puzzle.txt").write_text("{1 0*3}\n")
        counterfeit("balance - --puzzle puzzle.txt -o plan.txt", stdin="weighing 1: 1 1 0 0\nweighing 2: 0 0 1 1\n")
        counterfeit("check plan.txt --puzzle puzzle.txt")

    def test_it_says_why_not_and_leaves_the_output_alone(self):
        Path("kept").write_text("as it was")
        for text, options, cause in [
            (HAMMING, "", "weighing 1 has an odd number of coins, 9"),
            ("001111\n110012\n121200\n", "", "it is proven that no choice of signs"),
            (GOLAY, "--fakes 2", "No other balancing works either"),
            (GOLAY, "--fakes 3 --direction heavy", "No other balancing works either"),
            ("1111\n1122\n", "", "looks like"),
            (TWELVE, "--pan-limit 3", "at most 3"),
            (TWELVE, "--weighings 2", "--weighings allows 2"),
            ("1 2 3 vs 3\n1 vs 2\n", "", "uses coin 3 twice"),
        ]:
            self.refused(f"balance - -o kept {options}", cause, stdin=text, status=1)
        self.assertEqual(Path("kept").read_text(), "as it was")

    def test_a_search_that_runs_out_claims_nothing(self):
        rng = random.Random(1)
        rows = "".join("".join(rng.choices("012", k=80)) + "\n" for _ in range(30))
        self.refused("balance - --reference", "gave up, though there may be one", stdin=rows)
        self.refused("balance - --fakes 2 --direction heavy", "though there may be one", stdin=as_text(scrambled("--coins 60")), status=1)

    def test_it_refuses_what_has_no_matrix(self):
        self.refused("balance -", "holds a tree", stdin=counterfeit("plan --coins 4 --adaptive").stdout)
        self.refused("balance -", "one pan", stdin=counterfeit("plan --coins 4 --scale digital").stdout)
        self.refused("balance - --adaptive", "leave out --adaptive", stdin=TWELVE)

    def test_check_tells_when_a_balancing_would_help(self):
        report = lambda text, options="": counterfeit(f"check - {options}", stdin=text, status=1).stdout
        self.assertIn("A balancing would mend it", report(TWELVE))
        self.assertEqual(json.loads(report(TWELVE, "--format json"))["balancing"], {"valid": True, "negated": [3, 4, 9, 10, 11, 12]})
        self.assertIn("leaves other faults", report(GOLAY, "--fakes 2"))
        for text in [HAMMING, "001111\n110012\n121200\n", "1 2 vs 3 4\n1 vs 3\n"]:
            self.assertNotIn("balancing", report(text) + report(text, "--format json"))


main()
