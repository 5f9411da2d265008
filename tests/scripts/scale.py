"""A simulated scale for the scripts. It knows a plan only as the JSON of its pans."""
import itertools
import json

from harness import counterfeit


def plan_of(options, *more):
    return json.loads(counterfeit(f"plan --format json {options}", *more).stdout)


def cases(plan):
    """Each case as {coin: +1 or -1}."""
    problem = plan["problem"]
    offsets = {"either": (1, -1), "heavy": (1,), "light": (-1,)}[problem["direction"]]
    for count in range(problem["fakes"] if problem["exactly"] else 0, problem["fakes"] + 1):
        for coins in itertools.combinations(range(1, plan["coins"] + 1), count):
            for chosen in itertools.product(offsets, repeat=count):
                yield dict(zip(coins, chosen))


def weigh(plan, case):
    """Left minus right for each weighing; on a balance, its sign."""
    readings = []
    for weighing in plan["weighings"]:
        grams = {side: 100 * (len(weighing[side]) + (weighing.get("reference") == side)) +
                 sum(offset for coin, offset in case.items() if coin in weighing[side]) for side in ("left", "right")}
        excess = grams["left"] - grams["right"]
        readings.append(excess if plan["problem"]["scale"] == "difference" else (excess > 0) - (excess < 0))
    return readings


def spelled(plan, readings):
    if plan["problem"]["scale"] == "difference":
        return ",".join(map(str, readings))
    return "".join("BLR"[reading] for reading in readings)
