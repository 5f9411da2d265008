"""Real digital scales on the command line and in headers: their options, what they send, and what they get wrong."""
import json
import random
from pathlib import Path

from harness import AS_C, AS_CXX, PLANS, Case, counterfeit, main, run

COINS = "--scale digital --weight 250 --offset 12 --tolerance 0.4 --resolution 1"
KITS = f"{COINS} --coins 60 --direction light"
BAGS = "--bags 10 --direction light --exactly --weight 10 --offset 1"

# Each line of input is some displays. Prints the fake, or 0 for none, or -1 for impossible; and whether it is in doubt.
DRIVER = """#include <stdio.h>
    #include "made.h"
    int main(void) {
      long shown;
      for (int count; scanf("%d", &count) == 1;) {
    #ifdef __cplusplus
        made::step now;
        while (count-- > 0 && scanf("%ld", &shown) == 1) now = now.after(shown);
        printf("%d %d\\n", now.result().is_impossible() ? -1 : static_cast<int>(now.result().coin()), now.result().is_in_doubt());
    #else
        made_step now = made_start();
        while (count-- > 0 && scanf("%ld", &shown) == 1) now = made_after(now, shown);
        printf("%d %d\\n", made_result(now).kind == MADE_IMPOSSIBLE ? -1 : made_result(now).coin[0], made_result(now).in_doubt);
    #endif
      }
      return 0;
    }
"""


def displays(plan, fake, amount, scale):
    """Follows a plan or a strategy by the nearest reading, on a scale that shows `scale(load)`."""
    steps, shown, readings = {step["after"]: step for step in plan.get("steps", [])}, [], []
    while step := steps.get(",".join(readings)) if steps else (plan["weighings"] + [None])[len(shown)]:
        shown.append(round(scale(250 * len(step["pan"]) + amount * (fake in step["pan"]))))
        off = shown[-1] - 250 * len(step["pan"])
        readings.append(str((off > 6) - (off < -6)))
    return shown


class Instruments(Case):
    def save(self, options):
        counterfeit(f"plan {options} --format json -o saved.json")
        return json.loads(Path("saved.json").read_text())

    def decoded(self, outcome, status=0):
        return counterfeit("decode --plan saved.json --", outcome, status=status)

    def test_the_options_are_saved_and_read_back(self):
        for more, members in [("--accuracy 1.5", {"accuracy": 1.5}), ("--accuracy 0.1%", {"accuracy_ppm": 1000}),
                              ("--accuracy 0.5+0.05% --max-load 2000", {"accuracy": 0.5, "accuracy_ppm": 500, "max_load": 2000})]:
            saved = self.save(f"{KITS} --adaptive {more}")
            self.assertEqual((saved["format"], {key: value for key, value in saved["problem"].items() if key.startswith(("acc", "max"))}), (4, members))
            self.assertEqual(json.loads(counterfeit("plan --plan - --format json", stdin=counterfeit("plan --plan saved.json").stdout).stdout), saved)
            self.assertIn(f"{more} --adaptive --namespace", counterfeit(f"generate {KITS} --adaptive {more}").stdout)
            self.refused(f"decode {BAGS} {more} 450", more)
        self.assertEqual(counterfeit("decode 886 --plan", PLANS / "format-4.json").stdout, "bag 8 is light\n")
        for text in ["1g", "-1", "1+2", "1%+2%", "100%", "0.00001%", "1+", "%"]:
            self.refused(f"plan {KITS} --accuracy={text}", "is not an amount")

    def test_counts_are_spaced_as_far_as_the_display_needs(self):
        for more, gap, version in [("--resolution 0.5", 1, 3), ("--resolution 1", 2, 4), ("--resolution 2 --accuracy 1", 5, 4)]:
            saved = self.save(f"{BAGS} {more}")
            self.assertEqual((saved["weighings"][0]["counts"], saved["format"]), (list(range(gap, 10 * gap, gap)), version))
        self.refused(f"decode {BAGS} --resolution 1 886", "--plan saved.json")
        check = "check - --bags 3 --direction light --exactly --weight 10 --offset 1 --resolution 1"
        self.assertIn("valid", counterfeit(check, stdin="2 of 2, 5 of 3").stdout)
        self.assertIn("two cases may show the same", counterfeit(check, stdin="2 of 2, 3 of 3", status=1).stdout)
        self.assertIn("may overload", counterfeit(f"{check} --max-load 69", stdin="2 of 2, 5 of 3", status=1).stdout)
        self.assertEqual(counterfeit(check.replace("check", "decode --log"), stdin="2 of 2, 5 of 3: 65.5").stdout, "bag 3 is light\n")
        self.refused(check.replace("check", "decode --log"), "two cases may show the same", stdin="2 of 2, 3 of 3: 47")

    def test_what_no_scale_can_do_is_refused(self):
        self.refused(f"plan {KITS} --accuracy 6", "a better --accuracy", status=1)
        self.refused(f"plan {BAGS} --resolution 5 --max-load 20", "it takes 6 coins, which may weigh 60", status=1)
        self.refused("plan --bags 3 --weight 10 --offset 12 --direction light", "less than nothing")
        self.assertIn("less than nothing", counterfeit("plan --bags 3 --weight 10 --offset 12").stderr)
        self.refused("plan --puzzle - --scale digital --weight 10 --offset 4", "less than nothing", stdin="{0 -3}")
        self.refused("plan --puzzle - --scale digital --offset 1 --resolution 10", "A resolution under 10 is needed. They are:\n  20 10\n  10 20", stdin="{10 20}", status=1)

    def test_a_limit_that_limits_nothing_gives_the_pinned_plan(self):
        for options, idle in [("--scale digital --coins 7 --weight 250 --offset 12", ["--tolerance 0.1", "--pan-limit 4", "--accuracy 1", "--max-load 1012"]),
                              ("--coins 7 --fakes 3", ["--pan-limit 3"])]:
            for more in idle:
                self.assertEqual(self.save(f"{options} {more}")["weighings"], self.save(options)["weighings"], more)

    def test_an_assumed_problem_is_said(self):
        counterfeit("plan --scale digital --coins 5 --fakes 2 --direction light --format csv -o two.csv")
        self.assertIn("assumed: 5 coins, at most 1 fake, light", counterfeit("decode --plan two.csv --direction light -- -1,0,0,0", status=None).stderr)
        self.assertNotIn("assumed", counterfeit("decode --plan two.csv --direction light --fakes 2 -- -1,0,0,0", status=None).stderr)

    def test_a_comma_is_never_guessed_at(self):
        self.save("--scale digital --coins 3 --direction light --adaptive --weight 10.4 --offset 2 --tolerance 0.4")
        self.refused("decode --plan saved.json 20,8", "fits both as 1 display and as 2")
        self.assertIn("is taken as 1 display", self.decoded("20,0").stderr)
        self.save(f"{KITS.replace('--resolution 1', '')} --adaptive")
        self.assertIn("weigh 29-42", self.decoded("3500,3500").stdout)
        self.assertIn("impossible", self.decoded("3500,3100", 1).stdout)
        self.save(f"{COINS} --coins 4 --direction light --exactly --adaptive --correct-errors 1")
        self.assertEqual(self.decoded("500,500,238").stdout, "coin 4 is light\n")
        self.save(f"{KITS} --adaptive")
        for text in ["3250,3238", "3,250 3,238", "3 250;3 238", "3,250, 3,238", "3250 g,3238 g", "3250g; 3238,0 G", "ST,+03250.00  g\r\nST,+03238.00  g"]:
            self.assertIn("weigh 14-21", self.decoded(text).stdout, text)
        for text, message in [("3250 g, 3238 oz", "never converted"), ("3250 g ?", "not settled"), ("S +", "out of its range"), ("3250-3238", "for reading 1")]:
            self.refused("decode --plan saved.json", message, text)
        self.refused("decode --puzzle - --scale digital --offset 1 --log", "a comma may mean either", self.file("1: 1,000"), stdin="{1 1000}")
        tree = "1-4\n  if 1,000 g: 5 is light\n  if 988 g: 1 2\n    if 500: 3\n    if 488: 1"
        self.assertIn("valid", counterfeit(f"check - {COINS} --coins 5 --direction light --exactly", stdin=tree).stdout)

    def test_the_end_of_a_band_may_have_been_rounded(self):
        self.save("--scale digital --coins 1 --direction light --weight 31.1 --offset 2 --accuracy 0.05%")
        self.assertEqual(self.decoded("31.1156").stdout, "all coins are genuine\n")
        self.assertIn("impossible", self.decoded("31.1157", 1).stdout)

    def file(self, text):
        Path("log.txt").write_text(text)
        return "log.txt"

    def test_a_log_takes_what_a_scale_sends(self):
        for text in ["1-4: ST,+00988.00  g\n1 2: N + 500.0 g\n3: S S 238.00 g", "1-4: 988 g\n1 2: 500\n3: 238.0000001", 'pan,display\n1-4,988 g\n1 2,500 g\n3,"238,0"',
                     '[{"pan": [1, 2, 4, 5], "reading": "1,000 g"}, {"pan": [3], "display": "238 g"}]', "1 1 0 1 1: 1,000 g\n0 0 1 0 0: 238 g"]:
            self.assertEqual(counterfeit(f"decode {COINS} --coins 5 --log", self.file(text)).stdout, "coin 3 is light\n", text)
        for text, message in [("1-4: 988 g\n3: 238 oz", "in weighing 2, one display is in oz"), ("1-4: 988.00 g ?", "not settled"), ("1-4: US,+00988.00 g", "not settled")]:
            self.refused(f"decode {COINS} --coins 5 --log", message, self.file(text))
        self.assertIn("one fake has one weight", counterfeit(f"decode {COINS} --coins 3 --log", self.file("1: 262\n1: 350"), status=1).stderr)
        self.assertIn("in doubt", counterfeit(f"plan {KITS} --adaptive --log", self.file("1-9: 2229\n1: 229")).stderr)
        self.refused(f"plan {COINS} --coins 3 --adaptive --log", "contradict", self.file("1 2: 512\n1 2: 600"), status=1)

    def test_guide_takes_a_serial_line(self):
        guide = f"guide {COINS} --coins 7"
        for end in ["\r\n", "\r", "\n"]:
            lines = ["US,+01000.00  g", "ST,+00988.00  g", "-802454", "OL,+9999999E+19", "35.3 oz", "1,000", "950", "989.00 g", ""]
            self.assertIn("Readings: 988,1000,989\nVerdict: coin 5 is light", counterfeit(guide, stdin=end.join(lines)).stdout)
        for rest in ["", "S D 3 g\n", "q\n"]:
            self.assertIn("Readings: 988,994\nVerdict: impossible", counterfeit(guide, stdin=f"988\n994\n{rest}", status=1).stdout)
        self.assertIn("the input ended after 0", counterfeit(guide, stdin="988\n994\nu\n", status=2).stderr)
        self.assertIn("in doubt: coin 7 comes out about 21 light", counterfeit(guide, stdin="979\n979\n979\n").stderr)

    def test_a_gross_weight_is_not_taken_on_trust(self):
        self.assertIn("gross weights, so a tare would look the same", counterfeit(f"guide {BAGS}", stdin="\x00447 g G\n4 g T\n443 g N\n").stderr)
        self.refused(f"decode {COINS.replace('--tolerance 0.4', '')} --coins 3", "one display is net, and another gross", "G 488 g; N 488 g")

    def test_guide_goes_on_with_a_plan_until_a_pan_is_genuine(self):
        guide = f"guide {KITS} --accuracy 1.5"
        self.assertIn("Verdict: impossible", counterfeit(guide, stdin="2238\n" * 12, status=1).stdout)
        self.assertIn("Readings: 2238,2238,2250\nVerdict: coin 1 is light", counterfeit(guide, stdin="2238\n2238\n2250\n2250\n").stdout)
        self.assertIn("Readings: 2238,2238\nVerdict: coin 1 is light", counterfeit(guide, stdin="2238\n2238\n").stdout)

    def test_one_error_of_the_scale_is_the_first_cause(self):
        self.save(KITS)
        plan = json.loads(Path("saved.json").read_text())
        for scale, cause in [(lambda load: load - 21, "A zero that is about 21 low"), (lambda load: load * 1.03, "gain that is about 3% high"),
                             (lambda load: load * 1000, "1000 times too large")]:
            self.assertIn(cause, self.decoded(",".join(map(str, displays(plan, 9, -12, scale))), 1).stderr.splitlines()[0])

    def test_no_good_coin_is_accused_in_silence_and_headers_agree(self):
        rng = random.Random(26)
        for options in [f"{KITS} --adaptive", f"{COINS} --coins 15", f"{COINS} --coins 20 --adaptive --accuracy 0.5+0.07%"]:
            plan, trials = self.save(options), []
            for _ in range(400):
                fake, amount = rng.choice([0, 1, rng.randint(1, plan["coins"])]), rng.choice([-12, -12, -31, -140])
                zero, gain = rng.choice([(0, 1), (0, 1), (-21, 1), (30, 1), (0, 0.98), (0, 1.035), (8388607, 0)])
                if (zero, gain) != (0, 1):
                    amount = -12
                trials.append((fake, amount, (zero, gain) == (0, 1), displays(plan, fake, amount, lambda load: load * gain + zero + rng.uniform(-0.4, 0.4))))
            lines = counterfeit("decode --plan saved.json --format json -", stdin="".join(";".join(map(str, each[3])) + "\n" for each in trials), status=1).stdout
            verdicts = [(-1 if found["verdict"] == "impossible" else sum(each["coin"] for each in found["fakes"]), "doubt" in found) for found in map(json.loads, lines.splitlines())]
            for (fake, amount, is_true, shown), (coin, doubted) in zip(trials, verdicts, strict=True):
                self.assertTrue(coin == fake and not (doubted and amount == -12) if is_true else coin in (-1, 0, fake) or doubted, (options, fake, shown))
            for language, compiler in [("c", AS_C), ("c++", AS_CXX)]:
                counterfeit(f"generate --plan saved.json --namespace made --language {language} -o made.h")
                run(*compiler, "-I.", "-", stdin=DRIVER)
                printed = run("./a.out", stdin="".join(f"{len(each[3])} {' '.join(map(str, each[3]))}\n" for each in trials)).stdout
                self.assertEqual(printed.splitlines(), [f"{coin} {doubted:d}" for coin, doubted in verdicts], (options, language))

    def test_a_corrected_display_raises_no_doubt_but_a_wrong_zero_does(self):
        plan = self.save(f"{COINS} --coins 4 --direction light --adaptive --correct-errors 1")
        knocks = iter([-150])
        trials = [displays(plan, 0, 0, lambda load: load - 21), *(displays(plan, fake, -12, lambda load: load + next(knocks, 0)) for fake in [4, 4])]
        self.assertEqual([self.decoded(";".join(map(str, shown))).stderr != "" for shown in trials], [True, False, False])
        for language, compiler in [("c", AS_C), ("c++", AS_CXX)]:
            counterfeit(f"generate --plan saved.json --namespace made --language {language} -o made.h")
            run(*compiler, "-I.", "-", stdin=DRIVER)
            self.assertEqual(run("./a.out", stdin="".join(f"{len(each)} {' '.join(map(str, each))}\n" for each in trials)).stdout.split()[1:], ["1", "4", "0", "4", "0"])

    def test_a_header_refuses_a_float(self):
        for language, compiler, call, message in [("c", AS_C, "made_after(made_start(), shown)", "ROUND_A_FLOAT_FIRST"), ("c++", AS_CXX, "made::step{}.after(shown)", "round it")]:
            header = counterfeit(f"generate {BAGS} --namespace made --language {language}").stdout
            Path("made.h").write_text(header)
            for number, status in [("short", 0), ("long", 0), ("float", 1), ("double", 1)]:
                Path("use.txt").write_text(f'#include "made.h"\nvoid use({number} shown);\nvoid use({number} shown) {{ (void){call}; }}\n')
                self.assertEqual(message in run(*compiler, "-fsyntax-only", "use.txt", status=status).stderr, status == 1)

    def test_an_array_too_large_for_an_avr_is_said(self):
        self.assertIn("coins4000_table has 39366 bytes", counterfeit("generate --coins 4000 --language c").stderr)
        self.assertEqual(counterfeit("generate --coins 3000 --language c").stderr, "")


main()
