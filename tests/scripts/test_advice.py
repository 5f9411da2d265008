"""What the commands add to the planner's advice, which unit/advice.cpp tests."""
from harness import Case, counterfeit, main


def remedies_in(refusal):
    return [line.strip().split(" (")[0] for line in refusal.splitlines() if line.startswith("  ")]


class Advice(Case):
    def test_a_table_that_no_plan_fills_is_pointed_to_strategies(self):
        self.assertEqual(remedies_in(counterfeit("capacity --fakes 2 --correct-errors 1", status=2).stderr)[0], "--adaptive")

    def test_only_what_the_command_can_use_is_offered(self):
        for words, remedies in [("plan --weighings 20 --adaptive", []), ("generate --coins 100000000 --weighings 5", []),
                                ("decode --coins 13 --weighings 3 LRB", ["--reference", "--identify-only --exactly", "--direction heavy"])]:
            self.assertEqual(remedies_in(counterfeit(words, status=None).stderr), remedies, words)
        self.assertNotIn("--adaptive", counterfeit("plan --coins 11 --fakes 2 --weighings 5 --format matrix", status=1).stderr)


main()
