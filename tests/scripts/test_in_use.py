"""Logs and plans as they come from use."""
import json

from harness import Case, counterfeit, main


class InUse(Case):
    def verdict(self, log, options=""):
        return counterfeit(f"decode --fakes 1 {options} --log -", stdin=log).stdout.strip()

    def plan(self, text, options=""):
        return json.loads(counterfeit(f"plan --fakes 1 {options} --format json --plan -", stdin=text).stdout)

    def test_names_that_differ_only_in_case_are_one_coin_with_a_warning(self):
        done = counterfeit("decode --fakes 1 --exactly --log -", stdin='"Ann" > "Bob"\n"ann" = "Cy"\n')
        self.assertEqual(done.stdout, "coin Bob is light\n")
        self.assertIn("'ann' is taken for 'Ann', since letter case does not count", done.stderr)
        self.assertIn("letter case", counterfeit("check --fakes 1 -", stdin="left,right\nAnn,Bob\nANN,Cy\n").stderr)

    def test_json_may_count_its_coins_from_0(self):
        for text in ['{"weighings": [[[0], [1]], [[1], [2]]]}', '{"coins": 3, "weighings": [{"left": [0], "right": [1]}, {"left": [1], "right": [2]}]}']:
            plan = self.plan(text)
            self.assertEqual((plan["names"], plan["weighings"][1]), (["0", "1", "2"], {"left": [2], "right": [3]}))
        self.assertEqual(self.plan('[{"pan": [0, 1]}, {"pan": [0, 2]}]')["weighings"], [{"pan": [1, 2]}, {"pan": [1, 3]}])
        for member in ['"format": 1', '"coins": 2', '"problem": {"reference": true}']:
            self.refused("check -", "it has a coin 0", stdin=f'{{{member}, "weighings": [[[0], [1]], [[1], [2]]]}}')

    def test_a_log_may_be_longer_than_any_plan(self):
        pairs = [(coin, coin + 1) for coin in range(1, 140, 2)]
        options = "--coins 145 --direction heavy"
        for line in ["{} = {}\n", "Weighing {2}: {0} vs {1}: level\n"]:
            log = "".join(line.format(left, right, right // 2) for left, right in pairs)
            self.assertEqual(self.verdict(log + "141 < 142", options), "coin 142 is heavy")
        saved = counterfeit(f"plan --fakes 1 {options} --adaptive --format json --log -", stdin=log).stdout
        self.assertIn("2 more weighings", counterfeit("capacity --plan -", stdin=saved).stdout)
        self.assertEqual(self.verdict("1 = 2\n" * 69 + "1 > 2\n1 < 3\n2 < 3", "--direction heavy --correct-errors 1"), "coin 3 is heavy; reading 70 was wrong")
        self.refused("decode --fakes 1 --log -", "limit of 1000", stdin="1 = 2\n" * 1001)

    def test_a_reading_in_a_log_is_never_taken_for_a_coin(self):
        for log in ["1 2 vs 3 4: L\n1 vs 5: 0", "left,right,reading\n1 2,3 4,L\n1,5,0"]:
            self.assertEqual(self.verdict(log, "--direction heavy"), "coin 2 is heavy")
        self.refused("decode --fakes 1 --log -", "has no reading", stdin="1 2 vs 3 4: 1")
        self.assertEqual(self.verdict("AB CD left down\nA E even", "--direction heavy"), "coin B is heavy")
        for log in ["AB CD even\nA E down", "A B C heavier"]:
            self.refused("decode --fakes 1 --log -", "does not say which pan went down", stdin=log)

    def test_counts_from_bags_may_have_words_among_them(self):
        for text in ["1, 3, and 9", "1 coin, 3 coins and 9 coins", "| bag | coins |\n|---|---|\n| 1 | 1 coin |\n| 2 | 3 coins |\n| 3 | 9 coins |"]:
            self.assertEqual(self.plan(text, "--bags 3")["weighings"], [{"pan": [1, 2, 3], "counts": [1, 3, 9]}])
        self.assertEqual(self.plan("1 and 2\n1 and 3", "--bags 3")["weighings"], [{"pan": [1, 2]}, {"pan": [1, 3]}])
        self.refused("check --bags 3 -", "two ways", stdin="1, 2 and 3")
        for text in ["1, 3, 9, 27", "1, 3, 2000"]:
            self.refused("check --bags 3 -", "neither among the 3 bags, nor a count", stdin=text)


main()
