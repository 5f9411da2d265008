"""The digital scale on the command line: displays, users' files, formats that read back, and headers."""
import json
import re
from pathlib import Path

from harness import AS_C, AS_CXX, PLANS, ROOT, Case, counterfeit, main, run

KITS = "--scale digital --coins 60 --direction light --weight 250 --offset 12 --tolerance 0.4 --resolution 1"
BAGS = "--bags 10 --direction light --exactly --weight 10 --offset 1"

# Each case is a heavy or a light number, or none. Every coin is at one end of its tolerance, and the display rounds.
DRIVER = """#include <stdio.h>
    #include "made.h"
    static long shown(long coins, long fakes, long end) { return (coins * (WEIGHT + end * TOLERANCE) + fakes * OFFSET + 100005) / 10 - 10000; }
    int main(void) {
      for (long end = -1; end <= 1; end += 2) for (long way = LOWEST; way <= HIGHEST; way += 2) for (unsigned fake = 0; fake <= COINS; ++fake) {
    #ifdef __cplusplus
        const auto found = made::run_on([&](made::pan pan) {
          long coins = 0;
          for (const unsigned number : pan) coins += pan.count_of(number);
          return shown(coins, way * pan.count_of(fake), end); });
        if (found.is_impossible() || found.coin() != fake || found.is_light() != (fake != 0 && way < 0)) return 1;
    #else
        made_step now = made_start();
        while (!made_is_finished(now)) {
          long coins = 0;
          for (unsigned number = 1; number <= COINS; ++number) coins += (long)made_count_at(now, number);
          now = made_after(now, shown(coins, way * (long)made_count_at(now, fake), end));
        }
        if (made_result(now).kind == MADE_IMPOSSIBLE || made_result(now).coin[0] != fake) return 1;
        if ((made_result(now).direction[0] == MADE_LIGHT) != (fake != 0 && way < 0)) return 1;
    #endif
      }
    #ifdef __cplusplus
      return made::step{}.after(STRAY).is_finished() == ENDS ? 0 : 2;
    #else
      return made_is_finished(made_after(made_start(), STRAY)) == ENDS ? 0 : 2;
    #endif
    }
"""


class Digital(Case):
    def test_the_ten_bags(self):
        self.assertEqual([counterfeit(f"decode {BAGS} {shown}").stdout for shown in (450, 443)], ["bag 1 is light\n", "bag 8 is light\n"])
        done = counterfeit(f"decode {BAGS} 430", status=1)
        self.assertIn("impossible", done.stdout)
        for words in ["showed 430, and the nearest that would fit is 441", "tared", "counted", "--weight"]:
            self.assertIn(words, done.stderr)
        self.assertEqual(counterfeit("decode --scale digital --coins 1000000000000 --", ",".join(["-1"] + ["0"] * 39)).stdout, f"coin {2 ** 39} is light\n")

    def test_guide_asks_for_the_display(self):
        done = counterfeit(f"guide {KITS} --adaptive", stdin="3 or so\n3255\n3100\nu\n3245\n3233\n1991,5\n990\n488\n250\n").stdout
        for words in ["13 coins; 3250 if genuine", "'3 or so' is not", "much for one fake", "Readings: 3255,3245,3233,1991.5,990,488,250\nVerdict: coin 28 is light"]:
            self.assertIn(words, done)
        self.assertIn("the nearest that would fit is 3250, give or take 5.7", counterfeit(f"guide {KITS}", "--adaptive", stdin="3260\n", status=1).stdout)

    def test_formats_read_back(self):
        earrings = f"--puzzle {ROOT / 'docs/examples/puzzles/earrings.txt'}".split(" ", 1)
        for options, more in [(KITS, []), (f"{KITS} --adaptive", []), (BAGS, []), ("--bags 7 --fakes 2 --bag-size 30", []), ("--bags 1 --exactly --direction heavy", []),
                              ("--scale digital --coins 4 --adaptive --correct-errors 1 --weight 2.5 --offset 0.25", []), ("--scale digital --bag-size 2", earrings)]:
            saved = counterfeit(f"plan {options} --format json", *more).stdout
            self.assertEqual(json.loads(saved)["format"], 3)
            for form, again in [("json", []), ("text", more), ("csv", [*options.split(), *more])]:
                written = counterfeit(f"plan {options} --format {form}", *more).stdout
                self.assertEqual(counterfeit("plan --plan - --format json", *again, stdin=written).stdout, saved, (options, form))
        self.assertIn("valid for 10 bags", counterfeit("check -", stdin=counterfeit("plan --bags 10 --format csv").stdout).stdout)

    def test_json_shows_its_scale_in_any_order_of_keys(self):
        decoded = lambda text, outcome: counterfeit("decode --plan -", outcome, stdin=text).stdout
        self.assertEqual(decoded('{"weighings": [{"counts": [1, 2], "pan": [1, 2]}, {"pan": [1, 3]}]}', "2,0"), "bag 2 is heavy\n")
        self.assertEqual(decoded('{"weighings": [{"pan": [1, "x"], "left": [1], "right": [2]}, {"left": [1], "right": [3]}]}', "LL"), "coin 1 is heavy\n")

    def test_a_comma_may_part_thousands(self):
        self.assertEqual(counterfeit("decode --scale digital --coins 7 --weight 1000 --offset 12", "4,000 4,000 4,012").stdout, "coin 1 is heavy\n")

    def test_a_saved_digital_plan_of_format_3_opens(self):
        self.assertEqual(counterfeit("decode 3250,3238,2000,988,500,238 --plan", PLANS / "format-3-digital.json").stdout, "coin 24 is light\n")

    def test_a_log_in_each_form(self):
        for text in ["1-2, 2 from bag 3: 39\n# so\nWeighing 2: 1: 10,0", "weighing,1,2,bag 3,Display (g)\n1,1,1,2,39\n2,1,,0,10", "bag;weighing 1;weighing 2\n1;1;1\n2;1;\n3;2;0\ndisplay;39;10",
                     'pan,reading\n"1, 2, 2 of 3",39\n1,10', '[{"pan": [1, 2, 3], "counts": [1, 1, 2], "reading": 39}, {"pan": [1], "display": 10.0}]']:
            self.assertEqual(counterfeit("decode --bags 3 --weight 10 --offset 1 --log -", stdin=text).stdout, "bag 2 is light\n", text)
        self.assertIn("nearest that would fit is 3238", counterfeit(f"decode {KITS} --log -", stdin="1-13: 3244", status=1).stderr)
        counterfeit(f"plan {KITS} --adaptive --log - --format json -o rest.json", stdin="1-13: 3250\n14, 15: 488")
        self.assertEqual(counterfeit("decode --plan rest.json 238").stdout, "coin 14 is light\n")

    def test_faults_of_own_weighings(self):
        check = lambda options, text: counterfeit(f"check - --scale digital {options}", stdin=text, status=1).stdout
        self.assertIn("after 1,1, 2 cases are left: 1 heavy, or else 2 heavy", check("", "1-3\n1 2"))
        self.assertIn("in weighing 1, the pan has 14 coins, whose tolerances could hide a fake; it takes at most 13", check(KITS[16:], "1-14"))
        self.assertIn("takes 3 coins from bag 2, and --bag-size allows 2", check("--bag-size 2", "1, 3 of 2"))
        self.assertIn("after 2, 2 cases are left", check("--bag-size 2", "2 from each of bags 1 and 2"))
        self.assertIn("uses coin 2 twice", check("", "1-3, 2"))
        self.assertIn("the verdict is 2 light, but 1 light gives", check("--direction light --exactly --coins 2", "1\n  if -1: 2 is light"))

    def test_what_is_unclear_is_refused(self):
        for text, message in [("1 2 vs 3 4", "'vs' is not a coin"), ("1-13: 3238 pcs", "not what a display shows"),
                              ("1 2\n  1", "may be a tree"), ("1: 4\n2: 5", "may be labels"), ("Coins: 7\n1 2", "may be a weighing or prose"), ("Weigh 1-4. If 0, weigh 5 6.", "tree in prose"),
                              ("2 x 3", "'x' is not"),
                              ("bag,weighing 1\n1,1\ndisplay,1\ndisplay,0", "a second display"), ("weighing,A,B,total\n1,1,2,3", "'total' would be taken"),
                              ("2 from bag 1, 3", "how many coins come from '3'"), ("1,500 from bag 2", "thousands"), ("1 000 of 2", "thousands"),
                              ("weighing,1,2\n1,1,0\ntotal,1,0", "it is called 'total'"), ("weighing,1,2\n2,1,0\n1,0,1", "it is weighing 1 in the file"),
                              ("weighing,1,2\n1,1,0\nmax,1,1", "it is called 'max'"), ("weighing,1,2,tare\n1,1,0,0", "'tare' only one is a number"), ("0: 5\n1: 6\n2: 7", "may be labels"),
                              ("weighing,1,2\n1,1,0\n2,0,0", "nothing on the pan"), ("1 from bag 1, 2.000 from bag 2", "thousands"),
                              ("Take 1, 2, 4 coins from bags 1, 2, 3", "may be counts too"), ('weighing,counts\n1,"1,2,3"', "a count or a bag"),
                              ('[{"left": [1], "right": [2]}]', "'left' is none of those"), ('[{"pan": [1, 2], "counts": [1]}]', '1 "counts" for 2')]:
            self.refused("check - --scale digital", message, stdin=text)
        for options, message in [("plan --coins 9 --weight 5 --offset 1", "need --scale digital"), ("plan --bags 9 --weight 5", "need --offset"),
                                 ("plan --bags 9 --offset 1", "needs --weight"), ("plan --bags 9 --weight 0,5 --offset 1", "'0,5' is not"),
                                 ("plan --bags 9 --correct-errors 1", "--adaptive"), (f"decode {KITS} 1", "--plan saved.json"), ("decode --bags 9 --fakes 2 1", "--plan saved.json"),
                                 (f"decode {BAGS} 443,5", "has 2 readings"), ("generate --bags 9 --weight 2.5 --offset 1", "smaller unit")]:
            self.refused(options, message)
        self.refused("plan --scale digital --coins 9 --weight 5 --offset 1 --tolerance 0.3 --resolution 1", "A resolution under 0.4 would do", status=1)

    def pans(self, options, text):
        """The counts that each weighing takes, by number, and what was passed over."""
        report = json.loads(counterfeit(f"check - --format json {options}", stdin=text, status=None).stdout)
        return ([dict(zip(each["pan"], each.get("counts", [1] * len(each["pan"])))) for each in report["plan"]["weighings"]],
                [each["text"] for each in report["passed_over"]])

    def test_a_plan_is_read_in_every_layout(self):
        plan = [{2: 1, 3: 1}, {1: 1, 3: 1}]
        for text in ["- 2, 3\n- 1, 3", "1. 2 3\n2. 1 3", "1: 2 3\n2: 1 3", "1\t2, 3\n2\t1, 3", "a) 2-3\nb) 1 + 3", "Weighing 1 2 3\nWeighing 2 1 3", "**Step 1:** weigh coins 2 and 3.\n**Step 2:** 1, 3",
                     "[[2, 3], [1, 3]]", "2 3; 1 3", "Step 1: 2 3. Step 2: 1 3.", "Put 2 to 3 on the pan\nPut 1 and 3 on the scale", "0 1 1\n1 0 1", "011\n101", "[[0,1,1],\n [1,0,1]]",
                     "   1 2 3\nW1 0 1 1\nW2 1 0 1", "coin 1: 0 1\ncoin 2: 1 0\ncoin 3: 1 1", "| Weighing | Coins |\n| - | - |\n| 1 | 2, 3 |\n| 2 | 1, 3 |",
                     "| Weighing | 1 | 2 | 3 |\n| - | - | - | - |\n| 1 | | x | x |\n| 2 | x | | x |", "bag;weighing 1;weighing 2\n1;0,0;1,0\n2;1,0;0,0\n3;1,0;1,0"]:
            self.assertEqual(self.pans("--scale digital --coins 3", text), (plan, []), text)
            self.assertEqual(self.pans("--scale digital --coins 3", f"Three tins of tea\n\n{text}"), (plan, ["Three tins of tea"]), text)

    def test_bags_are_read_as_people_word_them(self):
        for text in ["1 coin from bag 2, 2 coins from bag 3 and 4 coins from bag 4", "Take none from pile 1, 1 from pile 2, 2 from pile 3, and 4 from pile 4.", "0, 1, 2, 4",
                     "one from the second bag, two from the third bag and four coins from the 4th bag", "1 from bag 2,\n2 from bag 3\nand 4 from bag 4",
                     "Bag,Count\n2,1\n3,2\n4,4", "count,bag\n1,2\n2,3\n4,4", "Bag 1,Bag 2,Bag 3,Bag 4\n0,1,2,4", "bag,1,2,3,4\ncount,0,1,2,4",
                     "a coin from the second bag, 2 from the third, 4 from the fourth", "bag 1 2 3 4\ncoins 0 1 2 4"]:
            self.assertEqual(self.pans("--bags 4", text)[0], [{2: 1, 3: 2, 4: 4}], text)
        for text, message in [("1 from bag 2\n2 from bag 3", "may be one weighing"), ("Bag 1: 1 coin\nBag 2: 2 coins", "one weighing on one line"),
                              ("Bag 1: 1\nBag 2: 2", "may be one weighing"), ("1, 2, 3, 4", "each cell is a count of coins"),
                              ("bag 1: 1, bag 2: 2, bag 3: 3", "one weighing on one line"), ("Weighing 1:\n1 from bag 1\n2 from bag 2", "may be one weighing"),
                              ("1,2,3,4\n1,2,4,8", "numbers of the bags"), ("1 1\n2 2\n3 4\n4 8", "numbers of the bags"), ("weighing,coins,counts\n1,1 2,1 2", "stand for one thing")]:
            self.refused("check - --bags 4", message, stdin=text)
        self.assertEqual(self.pans("--bags 4", "Weighing 1: 1 from bag 2\nWeighing 2: 2 from bag 3")[0], [{2: 1}, {3: 2}])
        self.assertEqual(self.pans("--bags 4 --input-format matrix", "1 2 3 4\n0 1 0 1")[0], [{1: 1, 2: 2, 3: 3, 4: 4}, {2: 1, 4: 1}])
        self.assertEqual(self.pans("--bags 4 --input-format lists", "1, 2, 3, 4")[0], [{1: 1, 2: 1, 3: 1, 4: 1}])

    def test_a_log_tells_counts_from_coins_and_from_times(self):
        bags, coins = "--bags 4 --direction light --exactly --weight 10 --offset 1", "--scale digital --exactly --weight 10 --offset 1"
        for options, text, verdict in [(bags, "0, 1, 2, 3: 58", "bag 3"), (bags, "Weighing 1: 1, 2, 4, 8 = 146", "bag 3"), (f"{bags} --input-format matrix", "1, 2, 3, 4: 97", "bag 3"),
                                       (coins, "display,weighing,1,2,3\n19,1,1,1,0\n20,2,1,0,1", "coin 2"), (coins, "#,weighing,1,2,3,display\n1,1,1,1,0,19\n2,2,1,0,1,20", "coin 2"),
                                       (bags, "Bag 1: 10\nBag 2: 10\nBag 3: 10", "bag 4"), (coins, "10: 10\n11: 9", "coin 11"), (coins, "1 1 0 0: 19\n1 0 1 0: 20", "coin 2")]:
            self.assertEqual(counterfeit(f"decode {options} --log -", stdin=text).stdout, f"{verdict} is light\n", text)
        self.refused(f"decode {bags} --log -", "two ways", stdin="1, 2, 3, 4: 97")
        for text in ["10:15 1-4: 39\n10:17 1 2: 20", "1 5, 6: 20\n2 3, 4: 20", "1,5 6: 20\n2,3: 10"]:
            self.refused(f"decode {coins} --log -", "may be a label", stdin=text)

    def test_names_keep_the_order_in_which_they_come(self):
        self.assertEqual(json.loads(counterfeit("plan --plan - --scale digital --format json", stdin='"tin" "gold"\n"gold"').stdout)["names"], ["tin", "gold"])

    def test_an_edited_header_stops_the_build(self):
        earrings = f"--scale digital --bag-size 2 --puzzle {ROOT / 'docs/examples/puzzles/earrings.txt'}".split(" ", 5)
        for options in [f"{KITS} --adaptive".split(), BAGS.split(), earrings]:
            header = counterfeit("generate", *options).stdout
            compiled = lambda text, status: run(*AS_CXX, "-fsyntax-only", "-", stdin=text, status=status).stderr
            compiled(header, 0)
            for table, column, message in [("band table", 1, "the table has been changed"), ("band table", 2, "the table does not fit the pans"), ("run runs", 2, "the pans have been changed")]:
                row = re.compile(r"\{(-?\d+), (-?\d+), (\d+)\}").search(header, header.index(f"{table}["))
                numbers = [int(number) + (at == column) for at, number in enumerate(row.groups())]
                self.assertIn(message, compiled(header[:row.start()] + "{%d, %d, %d}" % tuple(numbers) + header[row.end():], 1), options)
        header = counterfeit("generate --scale digital --coins 3 --adaptive --correct-errors 1").stdout
        for table, number in [("band table", r"(?<=, )\d+(?=\})"), ("band_starts", r"(?<=, )\d+"), ("loads", r"(?<=, )\d+(?=\})")]:
            found = re.compile(number).search(header, header.index(f" {table}["))
            self.assertIn("been changed", compiled(header[:found.start()] + str(int(found[0]) + 1) + header[found.end():], 1), table)

    def test_pictures_have_one_pan(self):
        picture = counterfeit(f"plan {KITS} --format svg").stdout
        self.assertEqual((picture.count("On the pan:"), picture.count('class="right"')), (10, 0))
        self.assertIn("| `443` | bag 8 is light |", counterfeit(f"plan {BAGS} --format markdown").stdout)

    def test_headers_take_whole_numbers(self):
        for options, macros in [(f"{KITS} --adaptive", "COINS=60 WEIGHT=2500 TOLERANCE=4 OFFSET=120 LOWEST=-1 HIGHEST=-1 STRAY=0 ENDS=1"),
                                ("--bags 120 --bag-size 10", "COINS=120 WEIGHT=0 TOLERANCE=0 OFFSET=10 LOWEST=-1 HIGHEST=1 STRAY=-2147483647 ENDS=1"),
                                ("--bags 5 --adaptive --correct-errors 1", "COINS=5 WEIGHT=0 TOLERANCE=0 OFFSET=10 LOWEST=-1 HIGHEST=1 STRAY=99 ENDS=0")]:
            for language, compiler in [("c", AS_C), ("c++", AS_CXX)]:
                counterfeit(f"generate {options} --namespace made --language {language} -o made.h")
                self.assertNotRegex(Path("made.h").read_text(), "float|double")
                run(*compiler, "-I.", *(f"-D{macro}" for macro in macros.split()), "-", stdin=DRIVER)
                run("./a.out")


main()
