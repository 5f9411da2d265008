"""What `capacity` and `decode` tell a script, and a refusal that can be pasted."""
import json
from pathlib import Path

from harness import Case, counterfeit, main

KITS = "--scale digital --coins 60 --direction light --adaptive --weight 250 --offset 12 --tolerance 0.4 --resolution 1"


def json_of(words, *more, **options):
    return json.loads(counterfeit(f"{words} --format json", *more, **options).stdout)


class ForScripts(Case):
    def test_capacity(self):
        found = json_of("capacity --coins 13")
        self.assertEqual(found.pop("problem")["fakes"], 1)
        self.assertEqual(found, {"coins": 13, "weighings": 4, "adaptive": False, "counting_bound": 3, "at_least": 4, "proof": "bound", "fewest": True})
        found = json_of("capacity --puzzle - --pan-limit 1", stdin="{1..4} ? 4")
        self.assertEqual([found[key] for key in ["weighings", "adaptive", "proof", "fewest"]], [3, True, "search", True])
        found = json_of("capacity --coins 30 --fakes 3")
        self.assertTrue(not found["fewest"] and found["at_least"] < found["weighings"])
        self.assertEqual(json_of("capacity")["rows"][1], {"weighings": 3, "coins": 12, "bound": 13})
        self.assertEqual(json_of("capacity --exhaustive --fakes 2 --direction light --weighings 3")["coins"], 5)

    def test_decode_says_why_an_outcome_is_impossible(self):
        counterfeit(f"plan {KITS} --format json -o kits.json")
        found = json_of("decode --plan kits.json 3250,3271", status=1)
        self.assertIn("Weighing 2 showed 3271", found.pop("reason"))
        self.assertEqual(found, {"verdict": "impossible", "fakes": [], "weighing": 2, "shown": 3271, "expected": 3250, "give_or_take": 5.7})
        found = json_of("decode --plan kits.json 3150,1988", status=1)
        self.assertEqual((found["expected"], "one fake has one weight" in found["reason"]), (1900, True))
        lines = counterfeit("decode --plan kits.json --format json -", stdin="3271\n3238,2020\n", status=1).stdout.splitlines()
        self.assertEqual([json.loads(line)["expected"] for line in lines], [3250, 2000])
        self.assertEqual(json_of(f"decode {KITS.replace('--adaptive', '')} --fakes 1 --log -", stdin="1-4: 1020", status=1)["expected"], 1000)
        self.assertEqual(json_of("decode --coins 3 LR", status=1)["reason"], "no case gives this outcome")

    def test_unequal_fakes_on_a_digital_scale_get_a_puzzle(self):
        advice = counterfeit("plan --scale digital --coins 4 --fakes 2 --direction light --unequal", status=2).stderr
        self.assertIn("give '--puzzle FILE --scale digital'", advice)
        Path("puzzle.txt").write_text(advice.splitlines()[-1])
        self.assertIn("4 coins with 11 answers", counterfeit("capacity --puzzle puzzle.txt --scale digital").stdout)


main()
