"""Generated headers for strategies: compiled strictly, and led down the tree by a simulated scale."""
import random
from pathlib import Path

import scale
from harness import AS_C, AS_CXX, PLANS, PROGRAMS, Case, counterfeit, in_parallel, main, run

PROBLEMS = ["--coins 12", "--coins 13 --reference", "--coins 11 --fakes 2", "--coins 38 --fakes 2 --exactly --direction light",
            "--coins 9 --correct-errors 1", "--coins 7 --fakes 2 --scale difference", "--coins 300"]


def trial(tree, case, wrong):
    """A line of readings, and the line that a driver should print for it."""
    way = list(scale.way(tree, case, wrong))
    readings = [reading if tree["problem"]["scale"] == "difference" else reading % 3 for _, reading in way]
    pans = "".join("".join(f"{coin} " for coin in [0] * (weighing.get("reference") == side) + weighing[side]) + "|"
                   for weighing, _ in way for side in ("left", "right"))
    return " ".join(map(str, [1, *readings])), pans + "".join(f" {coin}{'+' if offset > 0 else '-'}" for coin, offset in case.items())


class Strategies(Case):
    def try_problem(self, numbered):
        folder, options = Path(str(numbered[0])), numbered[1] + " --adaptive"
        folder.mkdir()
        tree, rng = scale.plan_of(options), random.Random(1)
        lines, expected = zip(*(trial(tree, case, rng.sample(range(5), tree["problem"]["correct_errors"])) for case in scale.cases(tree)))
        counterfeit(f"generate {options} --namespace coins -o", folder / "coins.hpp")
        counterfeit(f"generate {options} --namespace coins --language c -o", folder / "coins.h")
        run(*AS_CXX, "-fsyntax-only", folder / "coins.h")
        for compiler, source in [(AS_CXX, "strategy_driver.cpp"), (AS_C, "strategy_driver.c")]:
            run(*compiler, "-I", folder, f"-DFAKES={tree['problem']['fakes']}", PROGRAMS / source, "-o", folder / "driver")
            self.assertEqual(run(folder / "driver", stdin="\n".join(lines)).stdout.splitlines(), list(expected), f"{options} in {source}")

    def test_every_kind_of_problem_in_both_languages(self):
        in_parallel(self.try_problem, enumerate(PROBLEMS))

    def test_a_changed_header_does_not_compile(self):
        text = counterfeit("generate --plan - --direction light --exactly", stdin="start: 1 vs 2\nB: 3 vs 4\n").stdout
        for old, new, message in [("{3, 3},", "{1, 1},", "table does not fit"), ("{3, 3},", "{2, 3},", "pans have been changed")]:
            self.assertIn(message, run(*AS_CXX, "-fsyntax-only", "-", stdin=text.replace(old, new), status=1).stderr)

    def test_names_stay_text(self):
        names = scale.plan_of("--plan", PLANS / "format-2.json")["names"]
        for language, compiler, array in [("c++", AS_CXX, "odd::coin_names"), ("c", AS_C, "odd_coin_names")]:
            text = counterfeit(f"generate --language {language} --namespace odd --plan", PLANS / "format-2.json").stdout
            text += f'#include <stdio.h>\nint main(void) {{ for (int i = 1; i <= 5; ++i) puts({array}[i]); }}\n'
            run(*compiler, "-", stdin=text)
            self.assertEqual(run("./a.out").stdout.splitlines(), names)


main()
