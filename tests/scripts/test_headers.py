"""Generated headers: compiled strictly, run against a simulated scale, and put where other generators' fail."""
import itertools
import os
import random
import re
import shlex
import shutil
from pathlib import Path

import scale
from harness import AS_C, AS_CXX, CXX, EXE, PLANS, PROGRAMS, ROOT, Case, counterfeit, in_parallel, main, run, slow_test

PROBLEMS = ["--weighings 3", "--weighings 8", "--coins 14 --reference --identify-only --exactly",
            "--coins 243 --direction light --exactly", "--coins 1 --direction heavy --exactly",
            "--coins 8 --fakes 2", "--coins 40 --fakes 2", "--coins 7 --fakes 3 --direction light",
            "--coins 12 --detect-errors 1", "--coins 16 --correct-errors 1", "--coins 4 --correct-errors 3",
            "--coins 5 --scale difference", "--coins 26 --fakes 2 --scale difference --direction heavy",
            "--coins 4 --fakes 2 --scale difference --direction heavy", "--coins 3 --detect-errors 14"]


def trials(plan):
    """Pairs of readings and the line that a driver should print for them."""
    rng, problem = random.Random(1), plan["problem"]
    cases = list(scale.cases(plan))
    known = {}
    for case in cases if len(cases) < 800 else rng.sample(cases, 800):
        readings = scale.weigh(plan, case)
        unknown = problem["identify_only"] and not any(readings)
        fakes = "".join(f" {coin}{'?' if unknown else '+' if offset > 0 else '-'}" for coin, offset in case.items())
        known[tuple(readings)] = f"0{fakes}"
        errors = max(problem["correct_errors"], problem["detect_errors"])
        places = rng.sample(range(len(readings)), errors)
        for place in places:
            readings[place] = (readings[place] + 2) % 3 - 1
        if errors:
            known[tuple(readings)] = f"{sum(1 << place for place in places)}{fakes}" if problem["correct_errors"] else "impossible"
    if len(cases) < 800 and len(plan["weighings"]) < 7 and not problem["correct_errors"]:
        values = range(-2, 3) if problem["scale"] == "difference" else range(-1, 2)
        for readings in itertools.product(values, repeat=len(plan["weighings"])):
            known.setdefault(readings, "impossible")
    return known


def pans_line(plan):
    return "".join(" ".join(map(str, [0] * (weighing.get("reference") == side) + weighing[side])) + " |"
                   for weighing in plan["weighings"] for side in ("left", "right"))


class Plans(Case):
    def try_problem(self, numbered):
        folder, options = Path(str(numbered[0])), numbered[1]
        folder.mkdir()
        plan = scale.plan_of(options)
        expected = trials(plan)
        flags = ["-I", folder, f"-DERRORS={plan['problem']['correct_errors']}", f"-DFAKES={plan['problem']['fakes']}",
                 f"-DDIFFERENCE={int(plan['problem']['scale'] == 'difference')}"]
        counterfeit(f"generate {options} --namespace coins -o", folder / "coins.hpp")
        counterfeit(f"generate {options} --namespace coins --language c -o", folder / "coins.h")
        run(*AS_CXX, *flags, "-fsyntax-only", folder / "coins.h")
        for compiler, source in [(AS_CXX, "plan_driver.cpp"), (AS_C, "plan_driver.c")]:
            run(*compiler, *flags, PROGRAMS / source, "-o", folder / "driver")
            lines = "".join(" ".join(map(str, [1, *readings])) + "\n" for readings in expected)
            answers = run(folder / "driver", stdin=lines).stdout.splitlines()
            self.assertEqual(answers[0].replace(" |", "|").replace("| ", "|").strip(), pans_line(plan).replace(" |", "|"), options)
            self.assertEqual(dict(zip(expected, answers[1:])), expected, f"{options} in {source}")

    def test_every_kind_of_problem_in_both_languages(self):
        in_parallel(self.try_problem, enumerate(PROBLEMS))

    def test_nothing_but_the_compiler_is_needed(self):
        counterfeit("generate --weighings 4 -o coins39.hpp")
        shutil.copy(ROOT / "docs/examples/drop_in.cpp", ".")
        run(CXX, "-std=c++17", "drop_in.cpp")
        self.assertEqual(run("./a.out").stdout, "found 78 of 78 fakes\n")

    def test_a_pan_is_a_range_for_the_standard_library(self):
        text = counterfeit("generate --coins 12").stdout + """
            #include <algorithm>
            #include <iterator>
            #include <vector>
            #if __cplusplus > 201703
            static_assert(std::forward_iterator<coins12::pan::iterator>);
            #endif
            int main() {
              const coins12::pan pan = coins12::left_pan(1);
              const bool is_copied = std::vector<unsigned>(pan.begin(), pan.end()) == std::vector<unsigned>{2, 8, 11, 12};
              return is_copied && std::distance(pan.begin(), std::find(pan.begin(), pan.end(), 11u)) == 2 ? 0 : 1;
            }"""
        for standard in ["-std=c++17", "-std=c++20"]:
            run(*AS_CXX, standard, "-", stdin=text)
            run("./a.out")

    def test_a_changed_header_does_not_compile(self):
        text = counterfeit("generate --weighings 3").stdout
        for old, new, message in [(" 10, 12,", " 12, 10,", "table does not fit"), (" 10, 12,", "  0, 12,", "table does not fit"),
                                  ("{5, 8},", "{5, 7},", "pans have been changed")]:
            self.assertIn(message, run(*AS_CXX, "-fsyntax-only", "-", stdin=text.replace(old, new), status=1).stderr)

    @slow_test
    def test_every_entry_is_checked_up_to_729(self):
        for options in ["--coins 300 --detect-errors 3", "--coins 18 --fakes 2", "--coins 300 --detect-errors 12"]:
            text = counterfeit(f"generate {options}").stdout
            run(*AS_CXX, "-fsyntax-only", "-", stdin=text)
            entries = [entry for entry in re.finditer(r"\d+(?=,)", text) if text.index(" table[") < entry.start() < text.index("struct pan {") and entry[0] != "0"]
            for entry in entries[-3:]:
                changed = text[:entry.start()] + "2" + text[entry.end():]
                self.assertIn("table does not fit", run(*AS_CXX, "-fsyntax-only", "-", stdin=changed, status=1).stderr)

    def test_it_opens_with_its_weighings_and_ends_with_its_plumbing(self):
        for language, interface in [("c++", "constexpr verdict decode("), ("c", "coins12_verdict coins12_decode(")]:
            text = counterfeit(f"generate --coins 12 --language {language}").stdout
            parts = ["//   Weighing 2:  2, 8, 11, 12  vs  3, 4, 9, 10\n", " 10, 12,", interface, "Plumbing", "runs["]
            self.assertEqual(sorted(parts, key=text.index), parts)
            self.assertNotRegex(text[:text.index("Plumbing")], "detail|__attribute__|for \\(")
        self.assertIn("Weighing 7:  364 coins in each pan", counterfeit("generate --weighings 7").stdout)

    def test_a_sparse_header_follows_the_cases(self):
        self.assertLess(len(counterfeit("generate --coins 100 --fakes 2").stdout), 25 * 20001)

    def test_names_stay_text(self):
        names = scale.plan_of("--plan", PLANS / "format-1.json")["names"]
        shutil.copy(PLANS / "format-1.json", "odd * name\\")
        for language, compiler, array in [("c++", AS_CXX, "odd::coin_names"), ("c", AS_C, "odd_coin_names")]:
            text = counterfeit(f"generate --language {language} --namespace odd --plan", "odd * name\\").stdout
            text += f'#include <stdio.h>\nint main(void) {{ for (int i = 1; i <= 5; ++i) puts({array}[i]); }}\n'
            run(*compiler, "-", stdin=text)
            self.assertEqual(run("./a.out").stdout.splitlines(), names)


class Codes(Case):
    def test_each_code_corrects_its_errors(self):
        Path("tetracode.txt").write_text("# rows\n1 1 1 0\n[0, 1, -1, 1]\n")
        for options, count in [("hamming --field 2 --checks 3", 8), ("hamming --checks 3", 27), ("golay", 243),
                               ("bch --degree 3", 1353), ("bch --degree 3 --correct-errors 1", 53), ("tetracode.txt", 9)]:
            counterfeit(f"generate --code {options} --namespace code -o code.hpp")
            counterfeit(f"generate --code {options} --namespace code --language c -o code.h")
            run(*AS_CXX, "-fsyntax-only", "code.h")
            for compiler, source in [(AS_CXX, "code_driver.cpp"), (AS_C, "code_driver.c")]:
                run(*compiler, "-I.", PROGRAMS / source)
                self.assertEqual(run("./a.out").stdout, f"{count}\n", options)

    def test_a_matrix_that_cannot_correct_is_refused(self):
        self.refused("generate --code hamming --checks 3 --correct-errors 2", "cannot correct 2 errors", status=1)
        self.refused("generate --code -", "+1 at position 2 has the same syndrome as +2 at position 1", stdin="12\n21", status=1)
        self.refused("generate --code - --field 2", "line 2: '12' is not made of digits of GF(2)", stdin="10\n12")
        self.refused("generate --code hamming", "needs --checks")


class DroppingIn(Case):
    def test_two_units_share_one_table(self):
        for language, compiler, call in [("c++", AS_CXX, "coins::decode(s).coin()"), ("c", AS_C, "coins_decode(s).coin[0]")]:
            text = counterfeit(f"generate --weighings 5 --namespace coins --language {language}").stdout
            Path("one").write_text(f"{text}unsigned one(unsigned s) {{ return {call}; }}\n")
            Path("two").write_text(f"{text}unsigned one(unsigned s);\nint main(int n, char** words) {{ unsigned s = 0u + !words + (n > 0);"
                                   f" return one(s) + {call} != 2; }}\n")
            run(*compiler, "-O2", "one", "two")
            run("./a.out")
            self.assertEqual(Path("a.out").read_bytes().count(bytes([1, 2, 3, 4, 7, 9, 5, 8, 6, 10])), 1, language)

    def test_two_plans_with_one_namespace_keep_their_own_tables(self):
        def saved(direction):
            Path("plan.json").write_text(f'{{"problem": {{"direction": "{direction}"}}, "coins": 2, "weighings": [{{"left": [1], "right": [2]}}]}}')
            return "--plan plan.json"
        for language, compiler, call in [("c++", AS_CXX, "coins::decode(s).coin()"), ("c", AS_C, "coins_decode(s).coin[0]")]:
            for one, other, outcome in [(lambda: "--coins 12", lambda: "--coins 12 --direction heavy", "BBR"),
                                        (lambda: saved("heavy"), lambda: saved("light"), "R")]:  # both are syndrome 2
                expected = []
                for name, options in [("one", one), ("other", other)]:
                    text = counterfeit(f"generate {options()} --namespace coins --language {language}").stdout
                    Path(name).write_text(f"{text}unsigned {name}(unsigned s) {{ return {call}; }}\n")
                    words = counterfeit(f"decode {options()}", outcome, status=None).stdout.split()
                    expected.append(words[1] if words[0] == "coin" else "0")
                self.assertNotEqual(*expected)
                Path("main").write_text("#include <stdio.h>\nunsigned one(unsigned);\nunsigned other(unsigned);\n"
                                        'int main(void) { printf("%u %u", one(2), other(2)); }\n')
                run(*compiler, "one", "other", "main")
                self.assertEqual(run("./a.out").stdout.split(), expected, language)

    def test_two_headers_with_one_file_name(self):
        for language, compiler, check in [("c++", AS_CXX, "a::b::coins == 12 && a_b::coins == 39"), ("c", AS_C, "A_B_COINS == 12 && B_COINS == 39")]:
            for folder, options in [("x", "--coins 12 --namespace a::b"), ("y", "--coins 39 --namespace " + ("b" if language == "c" else "a_b"))]:
                os.makedirs(folder, exist_ok=True)
                counterfeit(f"generate {options} --language {language} -o {folder}/coins.h")
            includes = '#include "x/coins.h"\n#include "y/coins.h"\n' * 2
            run(*compiler, "-fsyntax-only", "-I.", "-", stdin=f"{includes}typedef char both[{check} ? 1 : -1];\n")

    def test_a_bad_namespace_is_refused(self):
        for name in ["", "1st", "a-b", "a::", "a:b", "class", "a::std", "_x", "a__b", "linux", "a {} int b;", "é"]:
            self.refused("generate --coins 12 --namespace", "is not a valid C++ name", name)

    @slow_test
    def test_no_name_of_the_standard_headers_gives_a_broken_header(self):
        includes = "#include <array>\n#include <cstddef>\n#include <cstdint>\n"
        words = set(re.findall(r"\b[A-Za-z]\w*", run(CXX, "-x", "c++", "-E", "-P", "-dD", "-", stdin=includes).stdout))
        self.assertIn("int_fast8_t", words)
        taken = in_parallel(lambda word: counterfeit("generate --coins 3 --namespace", word, status=None).returncode == 0, words)
        run(*AS_CXX, "-fno-builtin", "-fsyntax-only", "-", stdin=includes + "".join(f"namespace {word} {{}}\n" for word, is_taken in zip(words, taken) if is_taken))

    def test_the_same_bytes_anywhere_and_from_the_banner(self):
        os.mkdir("elsewhere")
        odd_names = ["my plan.txt", "münze.txt", "-x", "it's $a *?\\\n\u202e.txt"]
        for name in odd_names:
            shutil.copy(PLANS / "twelve.txt", f"elsewhere/{name}")
        Path("elsewhere/golay").write_text("1 1 1 0\n0 1 2 1\n")
        for options in [*(f"--plan {shlex.quote('elsewhere/' + name)} --language c" for name in odd_names), "--code elsewhere/golay",
                        "--weighings 7 --exactly", "--code bch --degree 2", "--coins 9 --fakes 2 --adaptive", "--weighings 9 --correct-errors 2 --best"]:
            text = run(EXE, "generate", *shlex.split(options)).stdout
            abroad = os.environ | {"LC_ALL": "de_DE.UTF-8", "TZ": "Asia/Tokyo", "SOURCE_DATE_EPOCH": "1", "PATH": f"{EXE.parent}:{os.environ['PATH']}"}
            self.assertEqual(run("bash", "-c", text.splitlines()[1].removeprefix("//"), cwd="elsewhere", env=abroad).stdout, text)
            self.assertNotIn("\u202e", text)

    def test_the_committed_files_are_fresh(self):
        fresh = {f"generated/coins{(3 ** x - 3) // 2}.hpp": f"generate --weighings {x}" for x in range(2, 7)}
        fresh["generated/two_among_eleven.hpp"] = "generate --coins 11 --fakes 2 --adaptive --namespace two_among_eleven"
        self.assertCountEqual(fresh, [f"generated/{name}" for name in os.listdir(ROOT / "generated")])
        for name, words in (fresh | {"docs/twelve-coins.svg": "plan --coins 12 --format svg"}).items():
            self.assertTrue((ROOT / name).read_text() == counterfeit(words).stdout, f"{name} is stale; build the target refresh-generated")


main()
