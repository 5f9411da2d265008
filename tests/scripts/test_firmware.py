"""The firmware example, cross-compiled, and on AVR run in a simulator."""
import re
from pathlib import Path

from harness import CXX, PLANS, PROGRAMS, ROOT, STRICT, Case, counterfeit, main, require, run

EXAMPLE = ROOT / "docs/examples/firmware"
AVR = ["avr-gcc", "-mmcu=atmega328p", "-std=c99", "-Os", "-I.", *STRICT]
CORTEX = ["arm-none-eabi-g++", "-mcpu=cortex-m0", "-mthumb", "-std=c++17", "-Os", "-I.", "-fno-exceptions", "-fno-rtti", *STRICT]
ALONE = ["-nostdlib", "-Wl,--entry=find_drifted", "-lgcc", "-o", "alone.elf"]  # so a library call would not link


def flash_and_ram(tool, file):
    sizes = dict(re.findall(r"^\.(\S+) +(\d+)", run(tool, "-A", file).stdout, re.M))
    return [sum(int(sizes.get(name, 0)) for name in names) for names in (["text", "rodata", "data"], ["data", "bss"])]


def flash_in_manual(target):
    return int(re.search(rf"^\| {target} \|.*?\| ([\d,]+) bytes", (ROOT / "docs/generated-headers.md").read_text(), re.M)[1].replace(",", ""))


class Firmware(Case):
    def setUp(self):
        super().setUp()
        counterfeit("generate --coins 12 --namespace parts --language c -o parts.h")
        counterfeit("generate --coins 12 --namespace parts -o parts.hpp")

    def test_tables_take_no_ram(self):
        for name, compiler, source, size in [("ATmega328P", AVR, "matched_parts.c", "avr-size"),
                                             ("Cortex-M0", CORTEX, "matched_parts.cpp", "arm-none-eabi-size")]:
            run(*compiler, "-fstack-usage", "-c", EXAMPLE / source)
            run(*compiler, "matched_parts.o", *ALONE)
            flash, ram = flash_and_ram(size, "alone.elf")
            with open("matched_parts.su") as frames:
                print(f"{name}: {flash} bytes of flash, {ram} of static RAM, {sum(int(line.split()[-2]) for line in frames)} of stack")
            self.assertEqual(ram, 0)
            self.assertLessEqual(flash, 1.05 * flash_in_manual(name))

    def test_the_avr_build_finds_every_case(self):
        run(*AVR, EXAMPLE / "matched_parts.c", EXAMPLE / "bridge.c", EXAMPLE / "main_avr.c", "-o", "bridge.elf")
        done = run("simavr", "-m", "atmega328p", "-f", 16000000, "bridge.elf", timeout=60)
        self.assertIn("#25", done.stdout + done.stderr)

    def test_the_kits_are_found_on_avr(self):
        counterfeit("generate --scale digital --coins 60 --direction light --adaptive --weight 250 --offset 12 --tolerance 0.4 --resolution 1 --accuracy 1.5 --max-load 3000 --language c --namespace packing -o packing.h")
        run(*AVR, "-fstack-usage", "-c", EXAMPLE / "kits.c")
        run(*AVR, "kits.o", *[word.replace("find_drifted", "find_short_kit") for word in ALONE])
        flash, ram = flash_and_ram("avr-size", "alone.elf")
        print(f"kits on an ATmega328P: {flash} bytes of flash, {ram} of static RAM,",
              sum(int(line.split()[-2]) for line in Path("kits.su").read_text().splitlines()), "of stack")
        self.assertEqual(ram, 0)
        self.assertLessEqual(flash, 1.05 * flash_in_manual("ATmega328P, the kits"))
        self.assertNotRegex(run("avr-nm", "alone.elf").stdout, r"sf\d|__fp_")  # no floating point
        run(*AVR, "kits.o", EXAMPLE / "load_cell.c", EXAMPLE / "main_avr.c", "-lm", "-o", "kits.elf")
        done = run("simavr", "-m", "atmega328p", "-f", 16000000, "kits.elf", timeout=60)
        self.assertIn("#61", done.stdout + done.stderr)

    def test_large_weights_do_not_overflow_a_long_of_32_bits(self):
        for weight in [1000000, 40000000, 100000000, 1000000000]:
            text = counterfeit(f"generate --scale digital --coins 7 --weight {weight} --offset 12 --tolerance 0.4 --resolution 1 --namespace big --language c").stdout
            Path("use.c").write_text(text + """
                static big_verdict weighed(long long off) {
                  big_step now = big_start();
                  while (!big_is_finished(now)) now = big_after(now, 4 * %dLL + off * (long long)big_count_at(now, 5));
                  return big_result(now);
                }
                int count_cases_found(void) {
                  return weighed(-12).coin[0] == 5 && !weighed(-12).in_doubt && weighed(9 * %dLL).coin[0] == 5 && weighed(9 * %dLL).in_doubt ? 99 : 0;
                }""" % (weight, weight, weight))
            run(*AVR, "-Wno-conversion", "use.c", EXAMPLE / "main_avr.c", "-o", "big.elf")
            done = run("simavr", "-m", "atmega328p", "-f", 16000000, "big.elf", timeout=60)
            self.assertIn("#99", done.stdout + done.stderr, weight)

    def test_a_wide_number_does_not_wrap_around_into_a_long(self):
        for options, call in [("--bags 5 --direction light --exactly --weight 10 --offset 1", "made_result(made_after(made_start(), wide + 97))"),
                              ("--coins 12", "made_decode(wide + 4)")]:
            Path("use.c").write_text(counterfeit(f"generate {options} --namespace made --language c").stdout + f"""
                static int kind_for(long long wide) {{ return {call}.kind; }}
                int count_cases_found(void) {{ return kind_for(0) == MADE_COUNTERFEIT && kind_for(1LL << 32) == MADE_IMPOSSIBLE ? 99 : 0; }}""")
            run(*AVR, "use.c", EXAMPLE / "main_avr.c", "-o", "wide.elf")
            done = run("simavr", "-m", "atmega328p", "-f", 16000000, "wide.elf", timeout=60)
            self.assertIn("#99", done.stdout + done.stderr, options)

    def test_the_cpp_version_finds_every_case(self):
        run(CXX, "-x", "c", "-c", EXAMPLE / "bridge.c")
        run(CXX, "-std=c++17", "-I.", EXAMPLE / "matched_parts.cpp", "bridge.o", "-x", "c++", "-",
            stdin='extern "C" int count_cases_found(); int main() { return count_cases_found(); }')
        run("./a.out", status=25)

    def test_every_kind_of_table_stays_in_flash(self):
        for options, call in [("--coins 20 --fakes 2", "decode(n).coin[1]"), ("--coins 12 --correct-errors 1", "decode(n).wrong_readings"),
                              ("--coins 3 --detect-errors 14", "decode(n).kind"), ("--code golay", "decode(n).count"),
                              ("--coins 11 --fakes 2 --adaptive", "side_at(parts_after(parts_start(), (int)n), parts_result(parts_after(parts_start(), (int)n)).coin[0])"),
                              ("--coins 11 --fakes 2 --scale difference", "decode_readings((const int*)(unsigned)n).coin[0]")]:
            text = counterfeit(f"generate {options} --namespace parts --language c").stdout
            run(*AVR, "-x", "c", "-", "-x", "none", *ALONE, stdin=f"{text}int find_drifted(unsigned n) {{ return parts_{call}; }}\n")
            self.assertEqual(flash_and_ram("avr-size", "alone.elf")[1], 0, options)

    def run_on_a_large_chip(self, *sources):
        """On an ATmega2560, whose first 64 KB of flash the user's own data has taken."""
        Path("own.S").write_text('.section .progmem.data, "a"\n.space 66000\n')
        run("avr-gcc", "-mmcu=atmega2560", *AVR[2:], "-Wno-conversion", "own.S", *sources, EXAMPLE / "main_avr.c", "-o", "far.elf")
        addresses = [int(line.split()[0], 16) for line in run("avr-nm", "far.elf").stdout.splitlines() if " V " in line or " W coins_" in line]
        self.assertGreater(min(addresses), 0xffff)
        done = run("simavr", "-m", "atmega2560", "-f", 16000000, "far.elf", timeout=60)
        return done.stdout + done.stderr

    def test_tables_are_read_past_64_kb(self):
        for options in ["--adaptive --coins 200 --correct-errors 1", "--coins 12", "--coins 1000", "--coins 20 --fakes 2", "--coins 3 --detect-errors 14"]:
            counterfeit(f"generate {options} --namespace coins --language c -o coins.h")
            self.assertIn("#99", self.run_on_a_large_chip(PROGRAMS / "every_case.c"), options)

    def test_the_self_test_runs_past_64_kb(self):
        earrings = ["--puzzle", ROOT / "docs/examples/puzzles/earrings.txt"]
        for options in [["--coins", 12], ["--coins", 3, "--detect-errors", 19], ["--plan", PLANS / "metals.csv"], ["--code", "golay"], earrings,
                        ["--adaptive", "--coins", 9, "--correct-errors", 1], ["--bags", 9, "--weight", 250, "--offset", 12]]:
            text = counterfeit("generate --namespace coins --language c", *options).stdout
            for header, expected in [(text, "#99"), (re.sub(r"\{1, (\d)", r"{0, \1", text, 1), "#11")]:
                Path("use.c").write_text(f"{header}int count_cases_found(void) {{ return coins_self_test() ? 99 : 11; }}\n")
                self.assertIn(expected, self.run_on_a_large_chip("use.c"), options)

    def test_the_self_test_takes_no_flash_unless_it_is_called(self):
        for options in [["--coins", 12], ["--puzzle", ROOT / "docs/examples/puzzles/earrings.txt"]]:
            text = counterfeit("generate --namespace parts --language c", *options).stdout
            for level in ["-O0", "-Os"]:
                def sizes(header, result):
                    run(*AVR, level, "-c", "-x", "c", "-", "-o", "use.o", stdin=f"{header}int use(void) {{ return {result}; }}\n")
                    return [int(size) for size in run("avr-size", "use.o").stdout.splitlines()[1].split()[:3]]  # flash, and two of RAM
                without = text[:text.index("// ---- Self-test")].replace("static inline int parts_self_test(void);", "") + "#endif\n"
                self.assertEqual(sizes(text, "1"), sizes(without, "1"), (options, level))
                self.assertGreater(sizes(text, "parts_self_test()"), sizes(text, "1"))
                self.assertEqual(sizes(text, "parts_self_test()")[1:], [0, 0])

    def test_names_and_codes_are_read_past_64_kb(self):
        for options, body in [(["--plan", PLANS / "metals.csv"], "return COINS_READ8(coins_coin_names, coins_coin_names[2][1]) == 'e' ? 99 : 0;"),
                              (["--code", "golay"], "uint8_t word[11] = {0, 2, 0, 0, 1}; return coins_correct(word).count == 2 && !word[1] && !word[4] ? 99 : 0;")]:
            text = counterfeit("generate --namespace coins --language c", *options).stdout
            Path("use.c").write_text(f"{text}int count_cases_found(void) {{ {body} }}\n")
            self.assertIn("#99", self.run_on_a_large_chip("use.c"), options)

    def test_cpp_headers_compile_where_an_int_and_a_size_t_have_16_bits(self):
        Path("cstddef").write_text("#include <stddef.h>\nnamespace std { using ::size_t; using ::ptrdiff_t; }\n")
        Path("cstdint").write_text("#include <stdint.h>\nnamespace std { using ::uint8_t; using ::uint16_t; using ::uint32_t; using ::uint64_t; }\n")
        for options in ["--adaptive --coins 14 --fakes 3 --identify-only", "--adaptive --coins 30 --correct-errors 1", "--coins 1000", "--coins 40 --fakes 2",
                        "--adaptive --coins 7 --fakes 2 --scale difference", "--coins 26 --fakes 2 --scale difference", "--coins 3 --detect-errors 14", "--code golay",
                        "--bags 300 --weight 250 --offset 2", "--scale digital --coins 9 --weight 100000000 --offset 9000 --accuracy 0.0001% --resolution 1", "--bags 4 --fakes 2 --adaptive --correct-errors 1 --bag-size 2"]:
            run("clang++", "--target=msp430", "-ffreestanding", "-nostdinc++", "-isystem", ".", "-std=c++17", *STRICT, "-fsyntax-only", "-x", "c++", "-",
                stdin=counterfeit(f"generate {options}").stdout)


require("clang++", "avr-gcc", "simavr", "arm-none-eabi-g++")
main()
