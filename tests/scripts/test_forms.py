"""Random plans in random mixes of all the forms: each is read as that plan, and no coin goes unnoticed."""
import json
import os
import random

import forms
from harness import SKIPS_NOTHING, Case, counterfeit, in_parallel, main

PLANS = int(os.environ.get("COUNTERFEIT_RANDOM_PLANS", 1000 if SKIPS_NOTHING else 333))


def report(text, options=""):
    """What `check` says, or its refusal."""
    done = counterfeit(f"check - --format json {options}", stdin=text, status=None)
    return json.loads(done.stdout) if done.returncode in (0, 1) else done.stderr


def pans_of(found):
    if isinstance(found, str) or "plan" not in found:
        return found
    plan = found["plan"]
    names = plan.get("names", [str(coin + 1) for coin in range(plan["coins"])])
    return [[sorted(names[coin - 1] for coin in weighing[side]) for side in ("left", "right")] for weighing in plan["weighings"]]


def sorted_pans(plan):
    return [[sorted(pan) for pan in pans] for pans in plan]


def failure_to_read(seed):
    rng = random.Random(seed)
    names, plan = forms.random_plan(rng)
    text = forms.written(rng, names, plan)
    found = [pans_of(report(text))]
    if "can be read in two ways" in found[0]:  # then one of the two ways that it offers is right
        found = [pans_of(report(text, line.split(":")[0])) for line in found[0].splitlines()[1:]]
    return None if sorted_pans(plan) in found else f"{text}--> {found}"


def failure_to_notice(seed):
    """Writes the plan twice with the same random choices, once with one coin changed."""
    names, plan = forms.random_plan(random.Random(seed))
    rng = random.Random(seed + 1)
    changed = [[list(pan) for pan in pans] for pans in plan]
    pan = rng.choice(rng.choice(changed))
    pan[rng.randrange(len(pan))] = rng.choice([name for name in names if name not in pan])
    texts = [forms.written(random.Random(seed), names, each) for each in (plan, changed)]
    before, after = map(report, texts)
    return None if before != after or isinstance(after, str) else "\n".join(texts)


class Forms(Case):
    def check_all(self, failure):
        failures = [found for found in in_parallel(failure, range(PLANS)) if found]
        self.assertFalse(failures[:1], f"{len(failures)} of {PLANS}:\n" + "\n\n".join(sorted(failures, key=len)[:14]))

    def test_each_is_read_as_the_plan_that_was_written(self):
        self.check_all(failure_to_read)

    def test_changing_one_coin_changes_the_report(self):
        self.check_all(failure_to_notice)


main()
