"""What the test scripts share: the executable, compilers, scratch folders, and skipping."""
import concurrent.futures
import os
import pty
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("COUNTERFEIT_BUILD", ROOT / "build/default"))
EXE = Path(os.environ.get("COUNTERFEIT_EXE", BUILD / "counterfeit"))  # test_platforms.py names those of other systems
ON_WINDOWS = EXE.name == "under-wine"
posix_only = unittest.skipIf(ON_WINDOWS, "Windows has no such thing")
SKIPS_NOTHING = bool(os.environ.get("COUNTERFEIT_SKIP_NOTHING"))  # as in CI
slow_test = unittest.skipUnless(SKIPS_NOTHING, "slow; set COUNTERFEIT_SKIP_NOTHING=1 to run it")
PLANS = ROOT / "tests/plans"
PROGRAMS = ROOT / "tests/programs"
CXX = os.environ.get("CXX", "c++")
HANA = os.environ.get("HANA") or "/usr/include"
LIBRARY = ["-std=c++20", "-I", ROOT / "include", *([] if HANA == "/usr/include" else ["-isystem", HANA])]
PUBLIC_HEADERS = [f"counterfeit/{header.name}" for header in sorted((ROOT / "include/counterfeit").glob("*.hpp"))]
STRICT = "-Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Werror".split()
AS_C = [CXX, "-x", "c", "-std=c99", *STRICT]
AS_CXX = [CXX, "-x", "c++", "-std=c++17", *STRICT, "-Wold-style-cast", "-fno-exceptions", "-fno-rtti"]


def run(*command, status=0, stdin="", **options):
    """Runs a command, and fails unless it exits with `status`; None accepts any."""
    done = subprocess.run([str(word) for word in command], input=stdin, capture_output=True, encoding="utf-8",
                          errors="replace", **options)
    if status is not None and done.returncode != status:
        raise AssertionError(f"{' '.join(map(str, command))} exited with {done.returncode}, not {status}:\n"
                             f"{done.stdout[-3000:]}{done.stderr[:3000]}")
    return done


def stricter_flags():
    """What careful users add to STRICT for C++, as far as the compiler has it."""
    flags = ("-Wold-style-cast -Wcast-qual -Wcast-align -Wfloat-equal -Wdouble-promotion -Wundef -Wnon-virtual-dtor -Wextra-semi "
             "-Wzero-as-null-pointer-constant -Wimplicit-fallthrough -Wformat=2 -Wdeprecated").split()
    is_clang = "__clang__" in run(CXX, "-x", "c++", "-E", "-dM", "-").stdout
    return flags + ([] if is_clang else "-Wuseless-cast -Wduplicated-cond -Wduplicated-branches -Wlogical-op".split())


def counterfeit(words, *more, **options):
    return run(EXE, *words.split(), *more, **options)


def on_terminal(words, until=None, **variables):
    """What a command shows on a terminal, from both of its outputs. It is stopped once it has shown `until`."""
    ours, theirs = pty.openpty()
    environment = {name: value for name, value in os.environ.items() if name != "NO_COLOR"} | {"TERM": "xterm"}
    with subprocess.Popen([EXE, *words.split()], stdout=theirs, stderr=theirs, env=environment | variables) as process:
        os.close(theirs)
        shown = b""
        try:
            while block := os.read(ours, 4096):
                shown += block
                if until and until.encode() in shown:
                    process.kill()
        except OSError:  # how a terminal ends on Linux
            pass
    os.close(ours)
    return shown.decode()


def in_parallel(function, items):
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(function, items))


def require(*tools):
    """Skips the whole script if a tool is missing. In CI that is a failure."""
    missing = [tool for tool in tools if not shutil.which(tool)]
    if missing:
        print("skipped, for want of", ", ".join(missing))
        sys.exit(1 if SKIPS_NOTHING else 77)


def slow():
    """Skips the whole script, unless nothing may be skipped, as in CI."""
    if not SKIPS_NOTHING:
        print("skipped as slow; set COUNTERFEIT_SKIP_NOTHING=1 to run it")
        sys.exit(77)


class Case(unittest.TestCase):
    """Runs each test in an empty folder outside the source tree."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="counterfeit ")
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)

    def refused(self, words, message, *more, status=2, **options):
        done = counterfeit(words, *more, status=status, **options)
        self.assertIn(message, done.stderr)
        self.assertEqual(done.stdout, "")


main = unittest.main
