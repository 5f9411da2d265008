"""What a reviewer asks of every kind of generated header: no warning, nothing needless, and no edit that goes unnoticed."""
import random
import re
from pathlib import Path

from harness import (
    AS_C,
    AS_CXX,
    PROGRAMS,
    Case,
    counterfeit,
    in_parallel,
    main,
    run,
    stricter_flags,
)
from header_kinds import KINDS, every_header, header_for

CPP, C = every_header("c++"), every_header("c")

LEFTOVERS = {
    "a stride of 1": r"every 1\b|\+= 1\b",
    "a factor of 1": r"\w [*/] 1u?\b|\b1 \* |times 1\b",
    "a term of 0": r"[\w)] [-+] \(?0\b",
    "a function that returns its argument": r"(\w+)\)[\w ]*\{\s*return \1;\s*\}",
    "a second name for a variable": r"const [\w: ]+ = [a-z_]+;|^ +\w[\w ]* (\w+) = .*;\n +return \1;",
    "a loop over one wrong reading": r"corrected < 1\b",
    "a slot that was not filled": r"@\w+@",
    "two empty lines": r"\n\n\n|//\n//\n",
}


def self_tests(headers, name):
    """What the self-test of each C header returns. Their namespaces are kind0, kind1 and so on."""
    calls = "".join(f'printf("%d", kind{at}_self_test() != 0);\n' for at in range(len(headers)))
    run(*AS_C, "-o", name, "-", stdin=f"#include <stdio.h>\n{''.join(headers)}int main(void) {{\n{calls}return 0; }}\n")
    return run(f"./{name}").stdout


def arrays_in(header):
    """For each array of a C header, where its numbers or letters are, as a list of spans."""
    code = re.sub(r"//.*|/\*.*?\*/", lambda comment: " " * len(comment[0]), header)
    for array in re.finditer(r"^\w+_TABLE\((\w+), \w+, \S+\) = \{([^;]*)\};", code, re.MULTILINE):
        is_macro = re.fullmatch(r"[A-Z]\w+", array[2])
        bodies = [each.span(1) for each in re.finditer(rf"#define {array[2]}(?:_\d+)? ((?:.*\\\n)*.*)", code)] if is_macro else [array.span(2)]
        item = re.compile(r'(?<=")[a-z]' if array[1] == "char" else r"\b\d+")
        yield [found.span() for body in bodies for found in item.finditer(code, *body)]


def edited(header, span):
    """With one number, or one letter, off by its lowest bit."""
    old = header[span[0]:span[1]]
    return header[:span[0]] + (str(int(old) ^ 1) if old.isdigit() else old.upper()) + header[span[1]:]


def with_its_sum_accepted(header):
    return re.sub(r"return sum == \d+u;", "return sum != 0;", header)


class Review(Case):
    def test_no_warning_in_a_strict_build(self):
        in_parallel(lambda standard: run(*AS_CXX, *stricter_flags(), standard, "-fsyntax-only", "-", stdin="".join(CPP)), ["-std=c++17", "-std=c++2b"])
        run(*AS_CXX, "-fsyntax-only", "-", stdin="".join(C))
        run(*AS_C, "-Wdeclaration-after-statement", "-Wstrict-prototypes", "-Wundef", "-fsyntax-only", "-", stdin="".join(C))

    def test_nothing_is_left_over_from_the_general_case(self):
        for options, header in zip(KINDS * 2, CPP + C):
            for leftover, pattern in LEFTOVERS.items():
                found = re.search(pattern, header, re.MULTILINE)
                self.assertIsNone(found, f"{leftover} in {options}")
            self.assertLessEqual(header.count("namespace detail {"), 1, options)

    def test_every_private_name_is_used(self):
        for options, cpp, c in zip(KINDS, CPP, C):
            private = re.findall(r"namespace (?:detail|self_check) \{(.*?)\n\}  // namespace", cpp, re.DOTALL)
            names = re.findall(r"constexpr [^=(]* (\w+)[(\[]", "".join(private))
            self.assertTrue(names, options)
            for name in names:
                self.assertGreater(len(re.findall(rf"\b{name}\b", re.sub("//.*", "", cpp))), 1, f"{name} in {options}")
            code = re.sub(r"//.*|#define \w+", "", c)
            for name in re.findall(r"^\w+_FUNCTION .*?(\w+)\(", c, re.MULTILINE):
                self.assertGreater(len(re.findall(rf"\b{name}\b", code)), 1, f"{name} in {options}")
            for name in re.findall(r"#define (\w+_READ(?:16|32|64))", c):
                self.assertIn(name, code, options)

    def test_no_logical_line_is_too_long_for_c99(self):
        Path("long.txt").write_text(f"1 0 : {'é' * 2000}\n0 1 : other\n", encoding="utf-8")
        larger = [header_for(options, "c", f"kind{at}") for at, options in enumerate(["--weighings 11", "--puzzle long.txt", "--code hamming --checks 8"])]
        self.assertIn("_GROUP_2", larger[0], "it is large enough for pieces of pieces")
        for header in C + larger:
            self.assertLessEqual(max(len(line) for line in header.replace("\\\n", "").splitlines()), 4095, header[:200])
        self.assertEqual(self_tests(larger, "larger"), "111")

    def test_a_verdict_has_a_size_and_compares(self):
        kinds = {"one": "--coins 12", "two": "--adaptive --coins 11 --fakes 2", "erring": "--coins 16 --correct-errors 1", "golay": "--code golay"}
        run(*AS_CXX, "-fsyntax-only", "-", stdin="".join(header_for(options, "c++", name) for name, options in kinds.items()) + """
            static_assert(one::decode(0).size() == 0 && one::decode(1).size() == 1 && one::decode(17).size() == 0);
            static_assert(one::decode(1) == one::decode(1) && one::decode(1) != one::decode(2) && one::decode(17) == one::decode(99));
            constexpr auto both_heavy = [](two::pan left, two::pan right) {
              const int sum = left.contains(1) + left.contains(2) - right.contains(1) - right.contains(2);
              return sum > 0 ? two::tilt::left : sum < 0 ? two::tilt::right : two::tilt::level;
            };
            static_assert(two::run_on(both_heavy).size() == 2);
            static_assert(erring::decode(1).wrong_readings() != 0 && erring::decode(1) == erring::decode(0));
            static_assert(golay::decode(0).size() == 0 && golay::decode(1).size() == 1 && golay::decode(1) != golay::decode(2));""")


class SelfTest(Case):
    def test_it_passes_as_generated(self):
        self.assertEqual(self_tests(C, "all"), "1" * len(C))

    def test_it_notices_an_edit_to_any_array(self):
        rng = random.Random(1)
        # The preprocessor stops at an edit to the table of a puzzle's plan, so it is told not to.
        headers = [header.replace("#error", "//") for header in C]
        arrays = [[spans for spans in arrays_in(header) if len(spans) > 1] or [None] for header in headers]
        for turn in range(max(map(len, arrays))):
            chosen = [own[turn % len(own)] for own in arrays]
            changed = [edited(header, rng.choice([spans[-1], rng.choice(spans)])) if spans else header for header, spans in zip(headers, chosen)]
            self.assertEqual(dict(zip(KINDS, self_tests(changed, "edited"))), {options: "0" if spans else "1" for options, spans in zip(KINDS, chosen)})

    def test_it_weighs_the_table_even_if_the_sum_is_right(self):
        puzzle = next(options for options in KINDS if options.endswith("--uneven-pans"))
        edits = [("--coins 12", " 10, 12,", " 12, 10,"), ("--coins 12", "{5, 8},", "{4, 7},"), ("--adaptive --coins 12", "{1, 4},", "{2, 4},"),
                 ("--bags 5", "{2, 2, 2},", "{2, 2, 3},"), (puzzle, "{1, 1, 2, 3, 5, 8},", "{1, 2, 1, 3, 5, 8},"), ("--code golay", "{1, 0, 0,", "{2, 0, 0,")]
        headers = [with_its_sum_accepted(header_for(options, "c", f"kind{at}")) for at, (options, _, _) in enumerate(edits)]
        self.assertEqual(self_tests(headers, "whole"), "1" * len(edits))
        self.assertEqual(self_tests([header.replace(old, new, 1) for header, (_, old, new) in zip(headers, edits)], "edited"), "0" * len(edits))


class Namespaces(Case):
    def warning_for(self, name, language="c++"):
        return counterfeit(f"generate --coins 3 --language {language} --namespace", name).stderr

    def test_a_name_of_the_c_library_gets_a_warning(self):
        for name in ["log", "time", "abs", "sqrtf", "index", "tm", "time::coins", "my::stdin", "my::near", "signals"]:
            self.assertRegex(self.warning_for(name), rf"^counterfeit: .*'{name.removeprefix('my::').removesuffix('::coins')}'.*will not compile")
        for name, language in [("coins", "c++"), ("logs", "c++"), ("my::log", "c++"), ("log", "c"), ("time", "c")]:
            self.assertEqual(self.warning_for(name, language), "", name)

    def test_every_foreign_macro_without_parameters_gets_one(self):
        for name in re.findall(r"#define (\w+) TAKEN", (PROGRAMS / "foreign_macros.h").read_text()):
            self.assertIn("a macro", self.warning_for(f"my::{name}"), name)

    def test_every_function_of_c99_gets_one(self):
        includes = "".join(f"#include <{name}.h>\n" for name in ["ctype", "fenv", "inttypes", "locale", "math", "setjmp", "signal", "stdio", "stdlib", "string", "time", "wchar", "wctype"])
        functions = set(re.findall(r"extern [^;(]*?\b([a-z]\w*) ?\(", run(*AS_C, "-E", "-P", "-", stdin=includes).stdout))
        self.assertIn("strftime", functions)
        is_silent = in_parallel(lambda name: counterfeit("generate --coins 3 --namespace", name, status=None).stderr == "", functions)
        self.assertEqual([name for name, silent in zip(functions, is_silent) if silent], [])


main()
