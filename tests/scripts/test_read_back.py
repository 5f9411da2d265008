"""Whatever we write, we read: seeded questions of every kind, on every scale, in each format that reads back."""
import json
import random
from pathlib import Path

from harness import SKIPS_NOTHING, Case, counterfeit, in_parallel, main

SCALES = {"balance": ["", "--reference", "--pan-limit 2"], "difference": ["", "--reference", "--pan-limit 1"],
          "digital": ["", "--bag-size 3", "--bag-size 40 --pan-limit 6", "--bag-size 2 --weight 2.5 --offset 0.25 --resolution 0.01"]}
ANSWERS = ["light", "1 vs 2", "3", "all genuine", "weigh 1", 'a "b", c', "nothing", "if 0: x"]


def puzzle_text(draw, is_uneven):
    coins = draw.randint(2, 4)
    weights = draw.choice([[1, 2], [1, 2, 3], [20, 21, 29, 400]] + [[-1, 0, 1]] * (not is_uneven))
    cases = sorted({" ".join(str(draw.choice(weights)) for _ in range(coins)) for _ in range(draw.randint(1, 7))})
    names = draw.choice([None, ["A", "B", "C", "D"], ["gold", "bag", "2", "nothing"]])
    has_answers = draw.random() < 0.6
    return (f"coins: {' '.join(names[:coins])}\n" if names else "") + "".join(f"{case} : {draw.choice(ANSWERS)}\n" if has_answers else f"{case}\n" for case in cases)


def question(seed):
    draw = random.Random(seed)
    scale = draw.choice(list(SCALES))
    options = f"--scale {scale} {draw.choice(SCALES[scale])}"
    errors = draw.choice(["", "", " --correct-errors 1", " --detect-errors 1"])
    if draw.random() < 0.5:
        is_uneven = scale != "digital" and "--reference" not in options and draw.random() < 0.5
        Path(f"{seed}.txt").write_text(puzzle_text(draw, is_uneven))
        return f"{options}{errors} --puzzle {seed}.txt" + " --uneven-pans" * is_uneven + " --best" * (draw.random() < 0.4)
    is_adaptive = draw.random() < 0.6
    fakes = draw.choice([1, 1, 2]) if is_adaptive or scale != "digital" else 1
    return (f"{options}{errors * (fakes == 1)} --coins {draw.randint(1, 7)} --fakes {fakes} --direction {draw.choice(['heavy', 'light', 'either'])}"
            + " --exactly" * draw.randint(0, 1) + " --identify-only" * (draw.random() < 0.2) + " --adaptive" * is_adaptive)


def read_back(seed):
    """How many formats gave the saved file again. A question may have no solution."""
    options = question(seed)
    saved = counterfeit(f"plan {options} --format json", status=None)
    if saved.returncode != 0:
        return 0
    done = 0
    for form in ["json", "text", "csv", "matrix"]:
        written = counterfeit(f"plan {options} --format {form}", status=None)
        if written.returncode == 0 and "will not read back" not in written.stderr:
            again = counterfeit(f"plan --plan - --format json {options.replace('--best', '--fixed') * (form != 'json')}", stdin=written.stdout, status=None)
            if not again.stdout or json.loads(again.stdout) != json.loads(saved.stdout):
                raise AssertionError(f"seed {seed}: {options} as {form}:\n{written.stdout[:600]}{again.stderr}")
            done += 1
    return done


class ReadBack(Case):
    def test_every_format_gives_the_saved_file_again(self):
        seeds = range(600 if SKIPS_NOTHING else 200)
        self.assertGreater(sum(in_parallel(read_back, seeds)), 2 * len(seeds))


main()
