"""A released problem keeps its plan, on every machine and compiler: people weigh today and decode later.

Each line of released.txt is the digest of the plans for a range of coin counts, and the problem's options.
Add lines for new kinds of problem. Never change one."""
import hashlib
import json

from harness import PLANS, Case, counterfeit, in_parallel, main


def digest(counts, options):
    first, last, step = map(int, counts.split(":"))
    plans = [json.loads(counterfeit(f"plan --format json {options} {count}").stdout) for count in range(first, last + 1, step)]
    return hashlib.sha256(json.dumps([[plan["coins"], plan["weighings"]] for plan in plans]).encode()).hexdigest()[:16]


class Released(Case):
    def test_plans_have_not_changed(self):
        lines = [line.split(maxsplit=2) for line in (PLANS.parent / "released.txt").read_text().splitlines()]
        self.assertTrue(lines)
        for line, found in zip(lines, in_parallel(lambda line: digest(*line[1:]), lines)):
            self.assertEqual(found, line[0], line)


if __name__ == "__main__":
    main()
