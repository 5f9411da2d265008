"""A simulated scale for the scripts. It knows a plan or a strategy only as the JSON of its pans."""
import itertools
import json
import re

from harness import counterfeit

NEGATION = str.maketrans("12", "21")


def plan_of(options, *more):
    return json.loads(counterfeit(f"plan --format json {options}", *more).stdout)


def columns_of(plan):
    rows = [{**dict.fromkeys(each["left"], "1"), **dict.fromkeys(each["right"], "2")} for each in plan["weighings"]]
    return ["".join(row.get(coin + 1, "0") for row in rows) for coin in range(plan["coins"])]


def numbers_in(listed):
    """Those of a list such as 3, 4, 9-12."""
    return [number for first, last in re.findall(r"(\d+)(?:-(\d+))?", listed) for number in range(int(first), int(last or first) + 1)]


def cases(plan):
    """Each case as {coin: how far it is off}. Unequal fakes are off by 1 to 5."""
    problem = plan["problem"]
    offsets = {"either": (1, -1), "heavy": (1,), "light": (-1,)}[problem["direction"]]
    if problem.get("unequal"):
        offsets = [offset * amount for offset in offsets for amount in range(1, 6)]
    for count in range(problem["fakes"] if problem["exactly"] else 0, problem["fakes"] + 1):
        for coins in itertools.combinations(range(1, plan["coins"] + 1), count):
            for chosen in itertools.product(offsets, repeat=count):
                yield dict(zip(coins, chosen))


def read(plan, weighing, case):
    """Left minus right; on a balance, its sign."""
    grams = {side: 100 * (len(weighing[side]) + (weighing.get("reference") == side)) +
             sum(offset for coin, offset in case.items() if coin in weighing[side]) for side in ("left", "right")}
    excess = grams["left"] - grams["right"]
    return excess if plan["problem"]["scale"] == "difference" else (excess > 0) - (excess < 0)


def way(plan, case, wrong=()):
    """Yields each weighing that a case meets, with its reading. Those at the indices in `wrong` are misread."""
    steps = {step["after"]: step for step in plan.get("steps", [])}
    fixed, readings = iter(plan.get("weighings", [])), []
    while weighing := steps.get(spelled(plan, readings)) or next(fixed, None):
        reading = read(plan, weighing, case)
        readings.append((reading + 2) % 3 - 1 if len(readings) in wrong else reading)
        yield weighing, readings[-1]


def weigh(plan, case, wrong=()):
    return [reading for _, reading in way(plan, case, wrong)]


def in_words(case):
    return ", ".join(f"coin {coin} is {'heavy' if offset > 0 else 'light'}" for coin, offset in case.items()) or "all coins are genuine"


def spelled(plan, readings):
    if plan["problem"]["scale"] == "difference":
        return ",".join(map(str, readings))
    return "".join("BLR"[reading] for reading in readings)
