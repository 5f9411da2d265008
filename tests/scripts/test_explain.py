"""`plan --explain`: whoever follows its steps with a pencil ends up with the plan."""
import itertools
import re
from pathlib import Path

import scale
from harness import PLANS, Case, counterfeit, in_parallel, main
from scale import NEGATION, columns_of, numbers_in

VARIANTS = ["", "--reference", "--exactly --identify-only", "--direction light", "--direction heavy --exactly", "--direction heavy --reference"]


def columns_after(words, text):
    found = re.search(rf"{words} (?:no column|column (\d+)|\d+ columns: ([\d, -]+))\.", text)
    return numbers_in(found[1] or found[2] or "") if found else []


def slip_in(options):
    """Follows the explanation of a plan, and returns what does not hold."""
    plan = scale.plan_of(options)
    text = " ".join(counterfeit(f"plan --explain {options}").stdout.split())
    height = len(plan["weighings"])
    hamming = [word for digits in itertools.product("012", repeat=height) if (word := "".join(digits)).lstrip("0")[:1] == "1"]
    taken = [*(set(range(1, len(hamming) + 1)) - set(columns_after("Drop", text))), *columns_after("second copy of", text)]
    columns = [hamming[number - 1] for number in taken]
    for row, step in enumerate(re.findall(r"Row \d+ has [^.]*\.(?: To get [^.]*\.)?", text)):
        digits = [column[row] for column in columns]
        if digits.count("1") != int(step.split()[3]):
            return f"{options}: {step}"
        for number in columns_after("negate", step):
            columns[columns.index(hamming[number - 1])] = hamming[number - 1].translate(NEGATION)
    wanted = columns_of(plan)
    wanted.append("".join({"left": "1", "right": "2"}.get(pans.get("reference"), "0") for pans in plan["weighings"]))
    if sorted(columns) != sorted(column for column in wanted if column.strip("0")):
        return f"{options}: other columns"
    for coin, digits, number, negated in re.findall(r"coin (\d+): (\d+) column (\d+)(, negated)?", text):
        if not wanted[int(coin) - 1] == digits == hamming[int(number) - 1].translate(NEGATION if negated else {}):
            return f"{options}: coin {coin}"
    shown, coin, way = re.search(r"the scale shows (\w+)\..*The verdict: coin (\d+) is (\w+)\.$", text).groups()
    return None if scale.spelled(plan, scale.weigh(plan, {int(coin): 1 if way == "heavy" else -1})) == shown else f"{options}: {shown}"


class Explain(Case):
    def test_the_steps_lead_to_the_plan(self):
        problems = [f"--coins {coins} {variant}" for coins in range(3, 43) for variant in VARIANTS] + ["--coins 1 --reference", "--coins 1092"]
        self.assertEqual([slip for slip in in_parallel(slip_in, problems) if slip], [])

    def test_a_large_plan_is_abridged(self):
        for size, variant in itertools.product(["--coins 1000", "--coins 100001", "--coins 1000000000000000000", "--weighings 40"], VARIANTS):
            text = counterfeit(f"plan --explain {size} {variant}").stdout
            self.assertRegex(text, r"(?s)1\. The bound.*6\. One outcome.*The verdict: coin")
            self.assertLess(text.count("\n"), 250)

    def test_other_answers_name_their_method_and_still_read_back(self):
        Path("puzzle").write_text("{1 0}*2")
        for options, method in [("--coins 9 --correct-errors 1", "linear code|stored plan"), ("--coins 99 --correct-errors 1", "linear code"),
                                ("--coins 9 --fakes 2", "stored plan"), ("--coins 7 --fakes 3", "annealing"),
                                ("--coins 11 --fakes 2 --scale difference", "parity-check matrix"), ("--coins 12 --pan-limit 3", "words of a code"),
                                ("--coins 2 --fakes 2 --reference", "against the reference"), ("--coins 12 --adaptive", "decision trees"),
                                ("--coins 9 --scale digital", "spell the number"), ("--coins 9 --scale digital --adaptive", "into groups"),
                                ("--puzzle puzzle", "decision trees"), ("--puzzle puzzle --best", "fixed plans")]:
            text = counterfeit(f"plan --explain {options}").stdout
            self.assertRegex(text.replace("\n# ", " "), f"Method: .*({method})")
            self.assertTrue(text.startswith(counterfeit(f"plan {options}").stdout))
            counterfeit("check -", *["--puzzle", "puzzle"] * ("puzzle" in options), stdin=text)
        self.assertIn("read from a file", counterfeit("plan --explain --plan", PLANS / "twelve.txt").stdout)

    def test_it_is_text_only(self):
        self.refused("plan --coins 12 --explain --format json", "leave out --format json")


main()
