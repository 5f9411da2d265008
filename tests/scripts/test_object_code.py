"""What decoding leaves in the object code at -O2, on x86-64."""
import platform
import re
import sys

from harness import CXX, LIBRARY, PROGRAMS, Case, counterfeit, main, require, run


def functions(*flags):
    """The instructions of each function as (address, text), and the names of the sections."""
    counterfeit("generate --weighings 7 --namespace coins -o coins.hpp")
    run(CXX, *LIBRARY, "-O2", "-fcf-protection=none", "-fno-stack-protector", "-I.", "-c", PROGRAMS / "object_code.cpp", *flags)
    found = {}
    for name, body in re.findall(r"<(.+)>:\n((?:.+\n)+)", run("objdump", "-d", "--no-show-raw-insn", "object_code.o").stdout):
        found[name] = [(int(at, 16), text) for at, text in re.findall(r"([0-9a-f]+):\t(.*)", body) if not re.search("nop|xchg", text)]
    return found, run("objdump", "-h", "object_code.o").stdout


class ObjectCode(Case):
    def test_a_constant_outcome_leaves_a_constant(self):
        found, sections = functions()
        self.assertEqual(len(found), 7)
        for name, code in found.items():
            self.assertRegex(" ".join(text for _, text in code), r"^mov\w* +\$0x[0-9a-f]+,%[er]ax retq? *$", name)
        self.assertNotRegex(sections, r"\.rodata|\.init_array|\.data\.")

    def test_a_table_costs_a_range_check_and_one_load(self):
        found, sections = functions("-DAT_RUN_TIME")
        self.assertNotIn(".init_array", sections)
        for name in ["by_table", "by_header"]:
            code = [text for _, text in found[name]]
            self.assertEqual(sum("(" in text and not text.startswith("lea") for text in code), 1, code)
            self.assertEqual(sum(text.startswith("j") for text in code), 1, code)
            self.assertFalse(any(text.startswith("call") for text in code), code)

    def test_the_digit_loops_neither_branch_nor_divide(self):
        code = functions("-DAT_RUN_TIME")[0]["table_free"]
        self.assertFalse([text for _, text in code if re.match("i?div|call", text)])
        jumps = [(at, int(match[1], 16)) for at, text in code if (match := re.match(r"j(?!mp)\w+ +([0-9a-f]+)", text))]
        loops = [(target, at) for at, target in jumps if target < at]
        self.assertTrue(loops)
        for first, last in loops:
            self.assertEqual([at for at, _ in jumps if first <= at < last], [], code)


if platform.machine() != "x86_64":
    sys.exit(77)
require("objdump")
main()
