"""Measures what docs/performance.md reports, and prints it as Markdown: run.py BUILD_FOLDER [PART...]"""
import json
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent / "scripts"))
from drawn import Question, drawn

BUILD = Path(sys.argv[1]).resolve()
EXE = BUILD / "counterfeit"
LIBRARY = "#include <counterfeit/counterfeit.hpp>\nusing namespace counterfeit;\n"
PUZZLES = "#include <counterfeit/puzzle.hpp>\nusing namespace counterfeit;\n"


def measure(commands, rounds):
    """The least seconds and the peak megabytes of each shell command. They take turns, so noise hits all alike."""
    results = {name: (float("inf"), 0) for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            start = time.perf_counter()
            status = subprocess.run(f"/usr/bin/time -q -f %M -o peak {command} >/dev/null", shell=True).returncode
            if status > (name == "stream"):  # which has impossible outcomes in it
                sys.exit(f"failed: {command}")
            seconds = time.perf_counter() - start
            results[name] = (min(seconds, results[name][0]), int(Path("peak").read_text()) / 1000)
    return {name: result[0] for name, result in results.items()}, {name: result[1] for name, result in results.items()}


def table(header, rows):
    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(map(str, row)) + " |")
    print(flush=True)


def compile_ratios(compiler):
    quick = {"array": "#include <array>",
             "plan3": LIBRARY + 'static_assert(plan<3>.decode("RRR") == heavy(9));',
             "plan40": LIBRARY + f'static_assert(plan<40>.decode("{"R" * 40}").is_heavy());',
             "huge": LIBRARY + "static_assert(plan_for<problem{.coins = 1'000'000'000'000'000'000}>.decode(1) == heavy(1));",
             "digital": LIBRARY + "static_assert(plan_for<problem{.coins = 1000, .scale = scale_kind::digital, .bag_size = 1000}>.decode({8}) == heavy(8));",
             "table8": LIBRARY + "auto f(long s) { return table<plan<8>>[s].coin(); }"}
    slow = {"table12": LIBRARY + "auto f(long s) { return table<plan<12>>[s].coin(); }",
            "header12": '#include "twelve.hpp"\nauto f(long s) { return twelve::decode(s).coin(); }',
            "verify9": LIBRARY + "static_assert(verify(plan<9>));",
            "opted_in": PUZZLES,
            "tree12": PUZZLES + "static_assert(strategy_for<problem{.coins = 12}>.weighings() == 3);",
            "tree11": PUZZLES + "static_assert(strategy_for<problem{.coins = 11, .fakes = 2}>.weighings() == 5);",
            "pairs": PUZZLES + 'static_assert(strategy_for_puzzle<"{1 0}*3">.weighings() == 2);'}
    if compiler == "g++":  # clang's limits stop the baseline before 8 weighings
        quick["baseline8"] = f'#define WEIGHINGS 8\n#include "{HERE / "baseline.cpp"}"'
    for name, code in (quick | slow).items():
        Path(f"{name}.cpp").write_text(code + "\n")
    command = lambda names: {name: f"{compiler} -std=c++20 -I '{HERE.parents[1]}/include' -c {name}.cpp" for name in names}
    t, _ = measure(command(quick), 15)
    u, peak = measure(command(slow), 3)
    return [f"{t['plan3'] / t['array']:.2f} ({t['plan3']:.2f} s)", f"{t['plan40'] / t['plan3']:.2f}", f"{t['huge'] / t['plan3']:.2f}",
            f"{t['digital'] / t['plan3']:.2f}",
            f"{(t['table8'] - t['plan3']) / (t['baseline8'] - t['array']):.3f}" if "baseline8" in t else "baseline fails",
            f"{u['table12']:.1f} s, {peak['table12']:.0f} MB", f"{u['table12'] / u['header12']:.1f}", f"{u['verify9']:.1f} s",
            f"{u['opted_in']:.2f} s", *(f"{u[name] / u['opted_in']:.1f}" for name in ("tree12", "tree11", "pairs"))]


def compile_part():
    subprocess.run([EXE, *"generate --weighings 12 --namespace twelve -o twelve.hpp".split()], check=True)
    rows = ["the library and one 12-coin verdict / `<array>` alone", "`plan<40>` / `plan<3>`", "`plan_for` 10^18 coins / `plan<3>`",
            "`plan_for` 1,000 bags on a digital scale / `plan<3>`",
            "`table<plan<8>>` / the baseline, net of includes", "`table<plan<12>>`", "`table<plan<12>>` / its generated header",
            "`static_assert(verify(plan<9>))`", "`puzzle.hpp` alone, which has the searches", "`strategy_for` 12 coins / that",
            "`strategy_for` 11 coins with up to two fakes / that", '`strategy_for_puzzle<"{1 0}*3">` / that']
    table(["compiling", "g++", "clang"], zip(rows, compile_ratios("g++"), compile_ratios("clang++")))


def balance_part():
    prelude = "#include <counterfeit/matrix.hpp>\nusing namespace counterfeit;\n"
    sources = {"plain": LIBRARY, "matrix": prelude, "hana": "#include <counterfeit/hana.hpp>\n"}
    sources |= {x: prelude + f"constexpr auto m = balanced(first_columns<{(3 ** x - 3) // 2}>(hamming_matrix<{x}>));" for x in range(3, 8)}
    sources["scrambled"] = f'#include "{HERE.parent / "support/scrambled.hpp"}"\n{prelude}constexpr auto m = balanced(simulated::scrambled(matrix_of(plan<5>), 1));'
    for name, code in sources.items():
        Path(f"{name}.cpp").write_text(code + "\n")
    columns = []
    for compiler in ["g++", "clang++"]:
        t, _ = measure({name: f"{compiler} -std=c++20 -I '{HERE.parents[1]}/include' -c {name}.cpp" for name in sources}, 9)
        columns.append([f"{t[name] / t['plain']:.2f}" for name in ("matrix", "hana")] + [f"{t[name] / t['matrix']:.2f}" for name in [*range(3, 8), "scrambled"]])
        columns[-1][0] += f" ({t['matrix']:.2f} s)"
    table(["compiling", "g++", "clang"], zip(["`matrix.hpp` / `counterfeit.hpp`", "`hana.hpp` / `counterfeit.hpp`",
                                              *(f"`balanced`, the paper's {x} rows / `matrix.hpp`" for x in range(3, 8)),
                                              "`balanced`, 120 coins scrambled / `matrix.hpp`"], *columns))
    rows, rng = [], random.Random(1)
    for options in ["--coins 9840", "--coins 18 --correct-errors 1", "--coins 32 --fakes 2", "--coins 100 --fakes 2"]:
        written = subprocess.run(f"'{EXE}' plan {options} --format matrix | tee valid", shell=True, capture_output=True, text=True).stdout
        plan = list(zip(*(line.split()[2:] for line in written.splitlines() if line.startswith("weighing"))))
        for copy in range(10):
            signed = [[str(int(digit) * sign % 3) for digit in column] for column in rng.sample(plan, len(plan)) for sign in [rng.choice([1, 2])]]
            Path(f"copy{copy}").write_text("".join("".join(row) + "\n" for row in zip(*signed)))
        t, _ = measure({"check": f"'{EXE}' check valid"} | {copy: f"'{EXE}' balance copy{copy} {options} 2>/dev/null" for copy in range(10)}, 3)
        slowest = max(t[copy] for copy in range(10))
        rows.append([f"`{options}`", f"{slowest / t['check']:.1f} ({slowest:.2f} s)"])
    table(["scrambled plan", "`balance`, the slowest of ten / `check` of the plan"], rows)


def thousands_of_steps(expression):
    """Evaluates it, and then uses up the rest of clang's steps by the thousand. Its error tells how many those were."""
    limit = 2000
    code = (f"{PUZZLES}constexpr void thousand(int) {{{';' * 998}}}\n"
            f"constexpr int never = [] {{ (void){expression}; for (int done = 0;; ++done) thousand(done); return 0; }}();")
    error = subprocess.run(["clang++", "-std=c++20", "-I", HERE.parents[1] / "include", "-fsyntax-only", f"-fconstexpr-steps={1000 * limit}", "-x", "c++", "-"],
                           input=code, capture_output=True, text=True).stderr
    return limit - int(re.search(r"in call to 'thousand\((\d+)\)", error)[1])


def steps_part():
    searches = {f"`{{{members}}}`": f"detail::search_while_compiling({{{members}}})"
                for members in [".coins = 12", ".coins = 39", ".coins = 11, .fakes = 2", ".coins = 12, .correct_errors = 1"]}
    searches |= {f"the puzzle `{text}`": f'detail::puzzle_work<"{text}", problem{{}}>::search()' for text in ["{1 0}*3", "{1 2 3 4}"]}
    searches["a fixed plan for `{1 0}*3`"] = 'detail::puzzle_work<"{1 0}*3", problem{}>::search_plan()'
    table(["searching while compiling", "thousands of steps"], [[name, thousands_of_steps(search)] for name, search in searches.items()])


def decode_part():
    report = subprocess.run([BUILD / "tests/decode_benchmark", "--benchmark_format=json", "--benchmark_min_time=0.03",
                             "--benchmark_repetitions=7", "--benchmark_enable_random_interleaving=true"], capture_output=True, check=True)
    least = {}
    for result in json.loads(report.stdout)["benchmarks"]:
        if result["run_type"] == "iteration":
            least[result["run_name"]] = min(result["cpu_time"], least.get(result["run_name"], float("inf")))
    ways = ["table", "table-free", "unordered_map", "column search"]
    shown = lambda ratio: f"{ratio:.2f}" if ratio < 10 else f"{ratio:,.0f}"
    ratio = lambda way, x, waits: shown(least[f"{way}/{x}/{waits}"] / least[f"array/{x}/{waits}"])
    table(["weighings", "array read", *ways, "array read, overlapped", "table, overlapped"],
          [[x, f"{least[f'array/{x}/1']:.1f} ns", *(ratio(way, x, 1) for way in ways), f"{least[f'array/{x}/0']:.2f} ns",
            ratio("table", x, 0)] for x in range(3, 15)])


def generator_part():
    rng, outcomes = random.Random(1), 10_000_000
    Path("outcomes").write_text("".join("".join(rng.choices("LRB", k=12)) + "\n" for _ in range(outcomes // 100)) * 100)
    for coins in (100_000, 1_000_000):
        subprocess.run([EXE, *f"plan --coins {coins} -o plan{coins}".split()], check=True)
    numbers = 14 * 2 * (3 ** 14 - 3) // 6
    t, peak = measure({"seq": f"seq {numbers}", "text": f"'{EXE}' plan --weighings 14", "json": f"'{EXE}' plan --weighings 14 --format json",
                       **{x: f"'{EXE}' generate --weighings {x}" for x in range(10, 15)}, "stream": f"'{EXE}' decode --weighings 12 - <outcomes",
                       "small": f"'{EXE}' check plan100000", "large": f"'{EXE}' check plan1000000"}, 7)
    per_entry = ", ".join(f"{t[x] / 3 ** x / (t[14] / 3 ** 14):.2f}" for x in range(10, 15))
    table(["running", "measured", "peak memory"], [
        *([f"`plan --weighings 14` as {form} / `seq {numbers}`", f"{t[form] / t['seq']:.2f} ({t[form]:.2f} s)",
           f"{peak[form]:.0f} MB"] for form in ("text", "json")),
        ["`generate`, time per entry at 10 to 14 weighings / at 14", per_entry, f"{max(peak[x] for x in range(10, 15)):.0f} MB"],
        ["`decode --weighings 12 -`, outcomes a second", f"{outcomes / t['stream'] / 1e6:.1f} million", f"{peak['stream']:.0f} MB"],
        ["`check` of 1,000,000 coins / of 100,000", f"{t['large'] / t['small']:.1f} ({t['large']:.2f} s)", f"{peak['large']:.0f} MB / {peak['small']:.0f} MB"]])


def search_part():
    rows = []
    for options in ["--coins 200 --fakes 2", "--coins 500 --fakes 2", "--coins 707 --fakes 2", "--coins 500 --fakes 2 --direction heavy",
                    "--coins 12 --fakes 3", "--coins 30 --fakes 3", "--coins 91 --fakes 3", "--coins 30 --fakes 3 --direction heavy", "--coins 16 --fakes 4"]:
        t, peak = measure({options: f"'{EXE}' plan {options} --format json -o found"}, 1)
        plan = json.loads(Path("found").read_text())
        rows.append([f"`{options}`", len(plan["weighings"]), plan["counting_bound"], f"{t[options]:.1f} s", f"{peak[options]:.0f} MB"])
    table(["searching", "weighings", "counting bound", "time", "peak memory"], rows)


def strategy_part():
    rows = []
    for coins, fakes, rounds in [(8, "--fakes 3 --identify-only --pan-limit 2", 7), (30, "--correct-errors 1 --pan-limit 1", 7), (22, "--fakes 2 --unequal --pan-limit 1 --detect-errors 2", 3), (99, "--fakes 2", 7), *((coins, "--fakes 2 --exactly --direction light", 1 + 2 * (coins < 2000)) for coins in (100, 595, 1786, 5357))]:
        command = f"'{EXE}' capacity --adaptive --coins {coins} {fakes} -o found"
        t, peak = measure({"one": f"env COUNTERFEIT_THREADS=1 {command}", "all": command}, rounds)
        rows.append([f"`--coins {coins} {fakes}`", Path("found").read_text().splitlines()[1].split()[0], f"{t['all']:.2f} s",
                     f"{t['all'] / t['one']:.2f}", f"{peak['all']:.0f} MB"])
    table(["searching with `--adaptive`", "weighings", "time", "all cores / one", "peak memory"], rows)


def sized_row(name, options):
    """The weighings, whether they are proven fewest, the time and the memory of `capacity`."""
    t, peak = measure({name: f"'{EXE}' capacity {options} -o found"}, 3)
    size = Path("found").read_text().splitlines()[1]
    return [name, size.split()[0], "yes" if "fewest" in size else "no", f"{t[name]:.2f} s", f"{peak[name]:.0f} MB"]


def puzzles_part():
    rows = []
    for name, text, options in [
            ("which way one fake among 101 is off", "{+1 0*100} : heavier\n{-1 0*100} : lighter", ""),
            ("whether 10 coins of two weights are all alike", "0*10 : yes\n1*10 : yes\n0|1*10 : no", ""),
            ("whether weights of 1 to 6 g are labelled rightly", "1 2 3 4 5 6 : yes\n{1 2 3 4 5 6} : no", "--uneven-pans"),
            ("sorting 5, two at a time", "{1 2 3 4 5}", "--pan-limit 1"),
            ("sorting 7, two at a time", "{1 2 3 4 5 6 7}", "--pan-limit 1"),
            ("sorting 9, two at a time", "{1 2 3 4 5 6 7 8 9}", "--pan-limit 1"),
            ("a heavy and a light coin among 100", "{+1 -1 0*98}", ""),
            ("any heavy coins among 12, with a reference", "0|1*12", "--reference"),
            ("the same among 20, on one pan that holds 3", "0|1*20", "--scale digital --pan-limit 3"),
            ("the heaviest and the lightest of 8, two at a time", "{1..8} ? 8 1", "--pan-limit 1"),
            ("a fixed plan for the 10 coins that may be all alike", "0*10 : yes\n1*10 : yes\n0|1*10 : no", "--best"),
            ("a fixed plan for any heavy coins among 8, on one pan", "0|1*8", "--scale digital --best"),
            ("the same among 12", "0|1*12", "--scale digital --best"),
            ("the same among 17", "0|1*17", "--scale digital --best"),
            ("the same among 20", "0|1*20", "--scale digital --best")]:
        Path("puzzle").write_text(text)
        rows.append(sized_row(name, f"--puzzle puzzle {options}"))
    table(["puzzle", "weighings", "proven fewest", "time", "peak memory"], rows)
    timed = subprocess.run([BUILD / "tests/puzzle_benchmark"], capture_output=True, text=True, check=True).stdout
    table(["puzzle", "weighings", "proven fewest", "to reach them / baseline", "whole search / baseline"],
          [line.strip("| ").split(" | ") for line in timed.splitlines()])


def digital_part():
    table(["with `--scale digital`", "weighings", "proven fewest", "time", "peak memory"], [sized_row(f"`{options}`", f"--scale digital {options}") for options in [
        "--coins 1000000000000", "--coins 100000 --pan-limit 20000", "--coins 100000 --adaptive", "--coins 34 --fakes 2 --exactly --direction light",
        "--coins 10 --fakes 3 --direction heavy --bag-size 164", "--coins 100 --fakes 2 --direction light --adaptive", "--coins 20 --correct-errors 1 --adaptive",
        "--coins 8 --fakes 3", "--coins 12000 --pan-limit 13 --adaptive"]])


def small_part():
    """Questions of up to 12 coins, the slowest first, and some that are hard in other ways."""
    def timed(question):
        Path("puzzle").write_text(question.stdin())
        t, peak = measure({"it": f"sh -c '\"{EXE}\" capacity {question.options} {'--puzzle puzzle' * bool(question.puzzle)} >found 2>&1; [ $? -le 2 ]'"}, 1)
        found = re.search(r"^(\d+) weighing", Path("found").read_text(), re.M)
        name = f"`{question.puzzle}` with " * bool(question.puzzle) + f"`{question.options}`"
        return t["it"], [name.replace("|", "\\|"), found[1] if found else "none"], peak["it"]

    unit = min(timed(Question("--adaptive --coins 1031 --fakes 2 --exactly --direction light"))[0] for _ in range(3))
    show = lambda first, results: table([first, "weighings", f"time / that of 1031 coins ({unit:.2f} s)", "peak memory"],
                                        [[*cells, f"{seconds / unit:.1f}", f"{peak:.0f} MB"] for seconds, cells, peak in results])
    swept = sorted(map(timed, drawn(seed=2, count=480, most_coins=12)), reverse=True)
    print(f"Of {len(swept)} questions, {sum(seconds > 3 * unit for seconds, _, _ in swept)} took over 3 times that; the most memory was {max(peak for _, _, peak in swept):.0f} MB.\n")
    show("the slowest", swept[:6])
    show("question", map(timed, [
        Question("--scale digital --coins 11 --fakes 2 --direction heavy --pan-limit 2 --bag-size 20 --best"),
        Question("--scale digital --coins 10 --fakes 2 --identify-only --pan-limit 2 --bag-size 6 --best"),
        Question("--coins 12 --fakes 3 --best"), Question("--coins 12 --fakes 4 --best"), Question("--coins 12 --fakes 3 --exactly --unequal --best"),
        Question("--best --correct-errors 5", "{1 0*11}"), Question("--best", "{1..9} ? 9"),
        Question("--scale digital --weight 10.65 --offset 0.4 --tolerance 0.05", "0|1*20"), Question("--scale digital --coins 100000 --pan-limit 110 --adaptive")]))


def build_part():
    """As a new user meets it, in a copy of the source."""
    shutil.copytree(HERE.parents[1], "source", ignore=shutil.ignore_patterns("build", ".git"))
    t, peak = measure({"`./dev run`": "source/dev run --version 2>/dev/null", "`./dev test`, after that": "source/dev test 2>/dev/null"}, 1)
    table(["from nothing", "time", "peak memory of one process"], [[name, f"{t[name]:.0f} s", f"{peak[name]:.0f} MB"] for name in t])
    rows = []
    for words in ["plan --weighings 14", "capacity --coins 30 --fakes 3", "capacity --adaptive --coins 1031 --fakes 2 --exactly --direction light"]:
        t, _ = measure({"quick": f"source/build/default/counterfeit {words}", "release": f"'{EXE}' {words}"}, 5)
        rows.append([f"`{words}`", f"{t['quick'] / t['release']:.2f}"])
    table(["running", "built by `./dev run` / fully optimized"], rows)


PARTS = {"compile": compile_part, "balance": balance_part, "steps": steps_part, "decode": decode_part, "generator": generator_part, "search": search_part,
         "strategy": strategy_part, "puzzles": puzzles_part, "digital": digital_part, "small": small_part, "build": build_part}
if not set(sys.argv[2:]) <= set(PARTS):
    sys.exit(f"the parts are: {', '.join(PARTS)}")
with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    for part in sys.argv[2:] or PARTS:
        PARTS[part]()
