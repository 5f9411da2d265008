"""Seeded questions whose answers are not pinned, on every scale and with every option.

`drawn.py EXECUTABLE SEED COUNT` prints the weighings that an executable takes for each, as lines of tests/lengths.txt."""
import concurrent.futures
import os
import random
import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple


class Question(NamedTuple):
    options: str
    puzzle: str = ""  # its lines, with ";" between them

    def command(self, executable: Path) -> list[str]:
        """It reads `stdin()`."""
        return [str(executable), "capacity", *self.options.split(), *(["--puzzle", "-"] if self.puzzle else [])]

    def stdin(self) -> str:
        return self.puzzle.replace(";", "\n")

    def weighings(self, executable: Path) -> int | None:
        """None if there is no answer."""
        done = subprocess.run(self.command(executable), input=self.stdin(), capture_output=True, text=True, check=False)
        found = re.search(r"^(\d+) weighing", done.stdout, re.MULTILINE)
        return int(found[1]) if found and done.returncode == 0 else None


def maybe(rng: random.Random, chance: float, *choices: str) -> str:
    return " " + rng.choice(choices) if rng.random() < chance else ""


def fakes_among(rng: random.Random, fakes: int, most_coins: int) -> str:
    return (f"--coins {rng.randint(fakes + 1, most_coins)}" + (f" --fakes {fakes}" if fakes > 1 else "")
            + maybe(rng, 0.45, "--direction heavy", "--direction light") + maybe(rng, 0.35, "--exactly") + maybe(rng, 0.2, "--identify-only"))


def small_pans(rng: random.Random, chance: float) -> str:
    return maybe(rng, chance, *(f"--pan-limit {limit}" for limit in (1, 2, 2, 3, 3, 4, 5, 8)))


def wrong_readings(rng: random.Random, chance: float) -> str:
    return maybe(rng, chance, "--detect-errors 1", "--detect-errors 2", "--correct-errors 1", "--correct-errors 1", "--correct-errors 2",
                 "--correct-errors 1 --detect-errors 2", "--correct-errors 3")


def one_pan(rng: random.Random) -> str:
    display = " --weight 100 --offset 10" + "".join(
        maybe(rng, 0.4, *choices) for choices in [("--tolerance 0.5", "--tolerance 1"), ("--resolution 2", "--resolution 15"),
                                                  ("--accuracy 1", "--accuracy 0.5%"), ("--max-load 450", "--max-load 1500")])
    return (" --scale digital" + maybe(rng, 0.45, *(f"--bag-size {size}" for size in (2, 3, 4, 6, 10, 20, 100)))
            + small_pans(rng, 0.35) + (display if rng.random() < 0.25 else ""))


def on_two_pans(rng: random.Random, most_coins: int) -> Question:
    fakes = rng.choice([1, 1, 2, 2, 2, 3, 3, 4])
    options = fakes_among(rng, fakes, min(most_coins, [60, 30, 13, 12][fakes - 1])) + maybe(rng, 0.3, "--reference") + small_pans(rng, 0.35)
    options += wrong_readings(rng, 0.8) if fakes == 1 else maybe(rng, 0.45, "--scale difference", *(["--unequal"] if fakes < 4 else []))
    is_unpinned = "--unequal" in options or "--pan-limit" in options
    return Question(options + rng.choice([" --best"] * 4 + [" --adaptive"] + [""] * 3 * is_unpinned))


def on_one_pan(rng: random.Random, most_coins: int) -> Question:
    fakes = rng.choice([1, 2, 2, 2, 2, 3, 3, 4])
    options = fakes_among(rng, fakes, min(most_coins, [60, 30, 14, 12][fakes - 1])) + one_pan(rng)
    return Question(options + rng.choice([" --best"] * 6 + [" --adaptive"]))


def pattern(rng: random.Random, most_coins: int) -> str:
    n, few = rng.randint(4, min(most_coins, 16)), rng.randint(3, 6)
    return rng.choice([
        f"{{1 0*{n - 1}}}", f"{{1|-1 0*{n - 1}}}", f"{{1 -1 0*{n - 2}}}", f"{{1 2 0*{n - 2}}}", f"{{1 1 0*{n - 2}}} ? 1", f"{{1|2|-1 0*{n - 1}}} ? 0",
        f"{{1*{few // 2} 0*{few}}}", f"0|1*{few + rng.randint(0, 4)}", f"-1|0|1*{few}", f"{{1..{few}}}", f"{{1..{few + 1}}} ? {few + 1}",
        f"{{1..{few}}} ? 1 {few}", f"{{1 0}}*{few}", f"{{1 0 0}}*{few // 2 + 1}", f"{{1 2}} {{3 5 0*{few}}}",
        f"{{1 0*{n - 1}}} : heavy;{{-1 0*{n - 1}}} : light", f"0*{few + 3} : yes;1*{few + 3} : yes;0|1*{few + 3} : no",
        f"{{1 0*{n - 1}}} : one;{{1 1 0*{n - 2}}} : two", f"{' '.join(map(str, range(1, few + 1)))} : yes;{{1..{few}}} : no"])


def puzzle(rng: random.Random, most_coins: int) -> Question:
    text = pattern(rng, most_coins)
    if rng.random() < 0.3:
        options = one_pan(rng)
    else:
        options = maybe(rng, 0.4, "--reference", "--uneven-pans" if "0" not in text else "--reference") + small_pans(rng, 0.25)
        options += maybe(rng, 0.2, "--scale difference") or wrong_readings(rng, 0.3)
    return Question((options + maybe(rng, 0.85, "--best")).strip(), text)


def drawn(seed: int, count: int, most_coins: int = 60) -> list[Question]:
    """So many different questions. Some have no answer."""
    rng = random.Random(seed)
    kinds: list[Callable[[random.Random, int], Question]] = [on_two_pans, on_one_pan, puzzle]
    questions: dict[Question, None] = {}
    while len(questions) < count:
        questions[kinds[len(questions) % len(kinds)](rng, most_coins)] = None
    return list(questions)


def main(executable: Path, seed: int, count: int) -> None:
    questions = drawn(seed, count)
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        for question, weighings in zip(questions, pool.map(lambda each: each.weighings(executable), questions)):
            if weighings is not None:
                print(f"{weighings}\t{question.options}\t{question.puzzle}".rstrip(), flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]))
