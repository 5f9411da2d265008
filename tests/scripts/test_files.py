"""Plan files going in, and files coming out."""
import csv
import json
import os
import resource
import struct
import subprocess
import time
import xml.etree.ElementTree
from pathlib import Path

import scale
from harness import CXX, EXE, ON_WINDOWS, PLANS, Case, counterfeit, main, run, posix_only

ODD_NAMES = PLANS / "format-1.json"


def faults(text, options=""):
    return json.loads(counterfeit(f"check - --format json {options}", stdin=text, status=1).stdout)


class Check(Case):
    def test_a_valid_plan_is_shown_as_it_was_read(self):
        text = counterfeit("check", PLANS / "twelve.txt").stdout
        for words in ["Line 1 was taken for a title", "Weighing 1:  1-4 ", "The plan is valid for 12 coins"]:
            self.assertIn(words, text)

    def test_the_last_sentence_names_what_went_unchecked(self):
        self.assertEqual(counterfeit("check", PLANS / "twelve.txt").stdout.splitlines()[-1], "What was passed over in lines 1 and 4 went unchecked.")
        self.assertTrue(counterfeit("check -", stdin="1 vs 2\n  if left: 1 vs 3 (easy)", status=1).stdout.endswith("in line 2 went unchecked.\n"))
        self.assertNotIn("unchecked", counterfeit("check -", stdin="1 vs 2\n2 vs 3  # a comment").stdout)

    def test_a_matrix_says_which_way_it_was_read(self):
        self.assertIn("It is a matrix with a row for each coin (L is left, R is right).", counterfeit("check", PLANS / "by-coin.txt").stdout)
        found = json.loads(counterfeit("check --format json", PLANS / "signed.txt").stdout)
        self.assertEqual((found["input_format"], found["passed_over"]), ("weighing-rows", [{"kind": "label", "line": 1, "text": "H"}]))

    def test_faults_are_in_the_users_own_names(self):
        messages = [fault["message"] for fault in faults("gold tin vs lead\ntin iron vs tin lead\ngold vs lead")["faults"]]
        self.assertIn("weighing 1 has unequal pans: 2 coins on the left, 1 on the right", messages)
        self.assertIn("weighing 2 uses coin tin twice", messages)
        self.assertEqual(faults("0 vs 1")["faults"][0]["message"], "0 light looks like 1 heavy: both give R")
        self.assertEqual(faults("1 vs 2\n2 vs 3", "--coins 2")["faults"][0]["kind"], "unknown_coin")
        self.assertEqual(faults("1 vs 2\n2 vs 3", "--weighings 1")["faults"][0]["kind"], "too_many_weighings")

    def test_a_weaker_problem_is_named(self):
        twelve = (PLANS / "twelve.txt").read_text()
        for text, options, weaker in [((PLANS / "nine-letters.txt").read_text(), "", "--direction heavy"),
                                      (twelve, "--coins 13", "--identify-only --exactly"), (twelve, "--fakes 2", "--fakes 1"),
                                      (twelve, "--detect-errors 1", "--detect-errors 0"), ("1 vs ref", "", "--reference")]:
            self.assertEqual(faults(text, options)["solves"]["options"], weaker)
        self.assertNotIn("solves", faults("1 2 vs 3 4"))

    def test_every_model_is_judged(self):
        text = counterfeit("plan --coins 11 --fakes 2 --scale difference").stdout
        counterfeit("check - --fakes 2 --scale difference", stdin=text)
        self.assertEqual(faults(text, "--scale balance")["solves"]["options"], "--scale difference")
        text = counterfeit("plan --coins 12 --detect-errors 1").stdout
        self.assertIn("differ in only 2 readings, and need 3", faults(text, "--correct-errors 1")["faults"][0]["message"])

    def test_limits_are_refused_at_once(self):
        with open("huge.txt", "wb") as file:
            file.truncate(1 << 30)
        self.refused("check huge.txt", "limit of 256 MiB")
        self.refused("check -", "limit of 5000000", stdin="1 vs 5000001")
        self.refused("check -", "limit of 40", stdin="1 vs 2\n" * 41)
        self.refused("check missing.txt", "missing.txt: cannot be read")


class LargeFiles(Case):
    @posix_only
    def test_json_is_read_in_little_memory_or_refused(self):
        if "__asan_init" in run("nm", EXE).stdout:
            self.skipTest("a sanitizer needs more address space than any cap")
        cap = lambda megabytes: lambda: resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20,) * 2)
        counterfeit("plan --coins 1000000 --format json -o large.json")
        self.assertIn("is valid", counterfeit("check large.json", preexec_fn=cap(130)).stdout)
        self.refused("check large.json", "not enough memory", preexec_fn=cap(24))
        Path("endless.json").write_text("[[[" + "1," * 6_000_000)
        self.refused("check endless.json", "more coins than the limit", preexec_fn=cap(200))

    def test_nothing_hides_behind_a_nul(self):
        for blanks in [0, 1 << 20]:
            self.refused("check -", "not text", stdin='{"weighings": [{"left": [1], "right": [2]}]}' + " " * blanks + "\0 more")

    def test_a_plan_too_large_to_verify_reads_back_if_it_is_our_own(self):
        counterfeit("plan --coins 100000 --correct-errors 2 --format json -o own.json")
        plan = json.loads(Path("own.json").read_text())
        outcome = scale.spelled(plan, scale.weigh(plan, {777: -1}))
        self.assertEqual(counterfeit("decode --plan own.json", outcome).stdout, "coin 777 is light\n")
        first = plan["weighings"][0]
        first["left"][0], first["right"][0] = first["right"][0], first["left"][0]
        self.refused("check -", "checking every misreading", stdin=json.dumps(plan))

    def test_plan_warns_of_what_will_not_read_back(self):
        self.assertIn("will not read back", counterfeit("plan --coins 5000001 -o", "NUL" if ON_WINDOWS else os.devnull).stderr)
        self.assertEqual(counterfeit("plan --coins 12").stderr, "")


class PlanOption(Case):
    def test_what_is_passed_over_is_said_on_standard_error(self):
        warnings = counterfeit("decode BBB --plan", PLANS / "twelve.txt").stderr.splitlines()
        self.assertEqual([line.split(": ", 2)[2] for line in warnings],
                         ["line 1 was taken for a title: 'Twelve coins'", "part of line 4 was taken for a remark: '(note the tilt)'",
                          "12 coins, at most 1 fake, heavy or light"])
        self.assertEqual(counterfeit("decode RRR --plan -", stdin=counterfeit("plan --coins 12").stdout).stderr, "")

    def test_coins_that_are_never_weighed_are_no_row_of_a_matrix(self):
        self.assertIn("valid for 3 coins", counterfeit("check - --fakes 3 --exactly --direction heavy", stdin="Never weighed: 0, 1, 2\n").stdout)

    def test_what_plan_writes_reads_back(self):
        for options in ["--coins 12", "--coins 1000", "--coins 14 --reference --identify-only --exactly",
                        "--coins 1 --direction light --exactly", "--coins 30 --fakes 2", "--coins 20 --correct-errors 1",
                        "--coins 12 --fakes 2 --exactly", "--coins 9 --direction light --exactly", "--coins 9 --correct-errors 1 --detect-errors 2",
                        "--coins 11 --fakes 2 --scale difference", "--coins 8 --fakes 2 --unequal", "--coins 200 --pan-limit 50"]:
            for form in ["text", "json", "csv", "matrix"][:3 if options.startswith("--coins 1 ") else 4]:
                with self.subTest(options=options, form=form):
                    counterfeit(f"plan {options} --format {form} -o saved")
                    others = options.split(maxsplit=2)[2:] if form == "csv" else ""
                    self.assertEqual(scale.plan_of(f"--plan saved {''.join(others)}"), scale.plan_of(options))

    def test_saved_text_decodes_as_the_problem_of_its_first_line(self):
        for options in ["--coins 12 --fakes 2 --exactly", "--coins 9 --direction light --exactly --adaptive"]:
            plan = scale.plan_of(options)
            cases = list(scale.cases(plan))
            outcomes = "".join(scale.spelled(plan, scale.weigh(plan, case)) + "\n" for case in cases)
            text = counterfeit(f"plan {options}").stdout
            as_in_1_0 = text.replace("; assumes that the fakes are off by equal amounts", "")
            for saved in [text, as_in_1_0, f"My plan\r\n```\r\n{text}```"]:
                Path("saved").write_text(saved)
                done = counterfeit("decode --plan saved -", stdin=outcomes)
                self.assertEqual(done.stdout.splitlines(), [scale.in_words(case) for case in cases])
                self.assertNotIn("assumed", done.stderr)
        self.assertIn("valid for 9 coins, exactly 1 fake, light; 'ref'", counterfeit("check saved --reference").stdout)
        self.refused("check -", "line 1: it names a problem, but 'on the moon' is no part of one", stdin=text.replace("light", "light; on the moon", 1))

    def test_a_comment_that_only_begins_as_a_problem_is_left_to_the_options(self):
        counterfeit("check - --direction heavy --exactly", stdin="# 3 coins, exactly 1 fake, heavy (draft)\n1 vs 2")
        counterfeit("check -", stdin="# 3 coins, at most 1 fake, heavy or light; my own try\n1 vs 2\n2 vs 3")
        self.assertIn("valid for 3 coins, exactly", counterfeit("check -", stdin="# 3 coins, exactly 1 fake, heavy\n[[[1],[2]]]").stdout)

    def test_a_problem_that_is_assumed_is_named(self):
        notice = "standard input names no problem, so this one is assumed: 3 coins, at most 1 fake, heavy or light\n"
        for words, text in [("check -", "1 vs 2\n2 vs 3"), ("decode LB --plan -", "[[[1],[2]],[[2],[3]]]"), ("decode --log -", "1 > 2\n2 = 3")]:
            self.assertEqual(counterfeit(words, stdin=text).stderr, f"counterfeit: {notice}")
            self.assertEqual(counterfeit(words, "--exactly", stdin=text).stderr, f"counterfeit: {notice.replace('at most', 'exactly')}")
            self.assertEqual(counterfeit(words, "--fakes", 1, stdin=text).stderr, "")

    def test_a_file_of_format_1_opens_whole(self):
        self.assertEqual(scale.plan_of("--plan", ODD_NAMES), json.loads(ODD_NAMES.read_text(encoding="utf-8")))

    def test_it_feeds_every_command(self):
        metals = PLANS / "metals.csv"
        self.assertEqual(counterfeit("decode LB --plan", metals).stdout, "coin gold is heavy\n")
        self.assertIn("coin lead is light", counterfeit("guide --plan", metals, stdin="b\nl\n").stdout)
        self.assertIn("3 coins", counterfeit("capacity --plan", metals).stdout)
        self.assertIn('"silver",', counterfeit("generate --plan", metals).stdout)
        self.assertEqual(counterfeit("decode BB --coins 9 --direction heavy --exactly --plan", PLANS / "nine-letters.txt").stdout,
                         "coin G is heavy\n")
        self.refused("decode LB --plan", "the plan is faulty", PLANS / "nine-letters.txt", status=1)

    def test_names_stay_text(self):
        names = json.loads(ODD_NAMES.read_text(encoding="utf-8"))["names"]
        written = {form: counterfeit(f"plan --format {form} --plan", ODD_NAMES).stdout
                   for form in ["text", "csv", "matrix", "markdown", "svg", "html"]}
        self.assertEqual([row[0] for row in csv.reader(written["csv"].splitlines())][2:],
                         [name if name[0] == "Z" else "'" + name for name in names])
        labels = " ".join(xml.etree.ElementTree.fromstring(written["svg"]).itertext())
        self.assertTrue(all(name in labels for name in names))
        self.assertIn('&lt;b&gt;&amp;amp;", \\*/ \\\\ | ref, Zoë \\| ??/ |', written["markdown"])
        self.assertEqual(written["html"].count("</script>"), 1)
        for form in ["text", "csv", "matrix"]:
            again = counterfeit("plan --plan - --format json --reference --identify-only --exactly", stdin=written[form])
            self.assertCountEqual(json.loads(again.stdout)["names"], names)


class Output(Case):
    @posix_only
    def test_a_failure_leaves_the_old_file_whole(self):
        Path("old.hpp").write_text("precious")
        small_disk = lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))
        self.refused("generate --weighings 8 -o old.hpp", "cannot write old.hpp", preexec_fn=small_disk)
        self.refused("generate --coins 2 -o old.hpp", "no plan exists", status=1)
        self.refused("generate --weighings 20 -o old.hpp", "limit")
        self.assertEqual((os.listdir(), Path("old.hpp").read_text()), (["old.hpp"], "precious"))
        self.refused("plan --coins 12 -o nowhere/plan.txt", "No such file or directory")
        if os.path.exists("/dev/full"):
            self.refused("plan --coins 12 -o /dev/full", "No space left")

    def test_an_unchanged_file_is_not_touched(self):
        counterfeit("generate --weighings 9 -o same.hpp")
        os.utime("same.hpp", (1, 1))
        counterfeit("generate --weighings 9 -o same.hpp")
        self.assertEqual((os.listdir(), os.stat("same.hpp").st_mtime), (["same.hpp"], 1))

    @posix_only
    def test_links_and_permissions_are_kept(self):
        Path("real").touch(0o640)
        Path("link").symlink_to("real")
        counterfeit("plan --coins 3 -o link")
        self.assertTrue(Path("link").is_symlink())
        self.assertIn("Weighing 1", Path("real").read_text())
        self.assertEqual(os.stat("real").st_mode & 0o777, 0o640)

    @posix_only
    def test_the_owner_and_the_acl_are_kept(self):
        entries = [(1, 6, -1), (2, 4, 54321), (4, 0, -1), (16, 4, -1), (32, 0, -1)]  # one more user may read, and the group may not
        acl = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)
        Path("private").touch(0o600)
        Path("plain").touch(0o640)
        try:
            os.setxattr("private", "system.posix_acl_access", acl)
            os.setxattr(".", "system.posix_acl_default", acl)
        except (AttributeError, OSError):
            self.skipTest("this file system has no ACLs")
        if os.geteuid() == 0:
            os.chown("private", 12345, 23456)
        access = lambda name: (os.stat(name)[0], os.stat(name)[4:6], {key: os.getxattr(name, key) for key in os.listxattr(name)})
        for name in ["private", "plain"]:
            before = access(name)
            counterfeit("plan --coins 3 -o", name)
            self.assertEqual(access(name), before)

    @posix_only
    def test_a_file_is_written_where_modes_cannot_be_set(self):
        run(CXX, "-shared", "-fPIC", "-x", "c", "-", "-o", "no-modes.so", stdin="#include <errno.h>\nint fchmod(int f, unsigned m) { errno = EPERM; return -1; }")
        without_modes = os.environ | {"LD_PRELOAD": os.path.abspath("no-modes.so"), "ASAN_OPTIONS": "verify_asan_link_order=0"}
        for coins in [12, 40000, 3]:  # a new file, a longer one and a shorter one
            counterfeit(f"plan --coins {coins} -o saved", env=without_modes)
            self.assertEqual(Path("saved").read_text(), counterfeit(f"plan --coins {coins}").stdout)
            self.assertTrue(coins == 12 or os.stat("saved").st_mode & 0o777 == 0o664)
            os.chmod("saved", 0o664)
        self.assertCountEqual(os.listdir(), ["no-modes.so", "saved"])

    def test_an_option_is_never_the_value_of_another(self):
        for words in ["--output= --exactly", "-o --exactly", "--output --format=json", "--plan= --exactly"]:
            self.refused(f"plan --coins 12 {words}", "needs a value")
        self.assertEqual(os.listdir(), [])

    @posix_only
    def test_an_open_descriptor_is_written_where_it_stands(self):
        Path("link").symlink_to("/dev/stderr")
        for path, descriptor in [("/dev/stderr", 2), ("/dev/stdout", 1), ("/dev/fd/1", 1), ("/dev/fd/7", 7), ("link", 2), ("/dev/./fd/1", 1)]:
            Path("log").write_text("before\n")
            subprocess.run(["bash", "-c", f'"$0" decode --coins 12 RRR -o {path} {descriptor}>>log', EXE], check=True)
            self.assertEqual(Path("log").read_text(), "before\ncoin 9 is heavy\n", path)

    @posix_only
    def test_pipes_that_do_not_block(self):
        for words, text in [("decode --coins 12 -", "RRR\n" * 9000), ("plan --plan -", counterfeit("plan --coins 40000").stdout)]:
            (their_input, our_output), (our_input, their_output) = os.pipe(), os.pipe()
            os.set_blocking(their_input, False), os.set_blocking(their_output, False)
            with subprocess.Popen([EXE, *words.split()], stdin=their_input, stdout=their_output) as process:
                os.close(their_input), os.close(their_output)
                time.sleep(0.2)  # so that it finds its input empty,
                with open(our_output, "w") as pipe:
                    pipe.write(text)
                time.sleep(0.2)  # and then its output full
                with open(our_input) as pipe:
                    self.assertEqual(pipe.read(), counterfeit(words, stdin=text).stdout)
            self.assertEqual(process.returncode, 0)


main()
