"""Other systems: 32 bits, and Windows under Wine. Each generator is built here, and given the usual tests."""
import glob
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from harness import EXE, HANA, LIBRARY, PLANS, PROGRAMS, PUBLIC_HEADERS, ROOT, STRICT, Case, in_parallel, main, require, run, slow
from header_kinds import every_header

MINGW = "x86_64-w64-mingw32-g++-posix"
SAME_BYTES = ["plan --coins 39", "plan --coins 20 --fakes 2 --adaptive --format html", "generate --weighings 5 --language c",
              "plan --coins 30 --correct-errors 2 --best --format csv", "plan --coins 8 --fakes 2 --unequal --format json",
              "capacity", "generate --plan münze-硬貨.json", "check münze-硬貨.json", "decode --coins 12 -"]


def launcher_for(emulator, executable):
    launcher = Path(f"under-{emulator.split()[-1]}").resolve()
    launcher.write_text(f"#!/bin/sh\nexec {emulator} '{Path(executable).resolve()}' \"$@\"\n")
    launcher.chmod(0o755)
    return launcher


class Platform(Case):
    def build(self, *options):
        """The host's packages are for the host, so only their headers are offered."""
        os.mkdir("headers")
        for package in ["boost", "CLI", "fmt", "nlohmann"]:
            Path("headers", package).symlink_to(Path(HANA if package == "boost" else "/usr/include", package))
        run("cmake", "-S", ROOT, "-B", "out", "-G", "Ninja", "-DCMAKE_UNITY_BUILD=ON", "-DCOUNTERFEIT_BUILD_TESTS=OFF", "-DCMAKE_CXX_FLAGS_RELEASE=-O1",
            "-DCOUNTERFEIT_WARNINGS_AS_ERRORS=ON", f"-DCOUNTERFEIT_HEADERS_DIR={Path('headers').resolve()}", *options)
        run("cmake", "--build", "out", "--target", "counterfeit_generator", "--parallel", os.cpu_count())

    def passes(self, executable, *scripts):
        for script in scripts:
            run(sys.executable, "-B", Path(__file__).with_name(script), env=os.environ | {"COUNTERFEIT_EXE": str(executable)})
        shutil.copy(PLANS / "format-1.json", "münze-硬貨.json")
        for words in SAME_BYTES:
            ours, theirs = (subprocess.run([each, *words.split()], input=b"RRR\r\nLLB\n", capture_output=True, check=True).stdout for each in (EXE, executable))
            self.assertEqual(ours, theirs, words)
            run(executable, *words.split(), "-o", "größe.txt", stdin="RRR\nLLB\n")
            self.assertEqual(Path("größe.txt").read_bytes(), ours, words)
        self.assertEqual(glob.glob(".counterfeit*"), [])


class Bits32(Platform):
    def test_the_library_compiles_strictly(self):
        cortex = ["arm-none-eabi-g++", "-mcpu=cortex-m0", "-mthumb", "-Os", "-fno-exceptions", "-fno-rtti", "-idirafter", HANA]
        sources = [PROGRAMS / "bare_library.cpp", PROGRAMS / "bare_puzzle.cpp", ROOT / "docs/examples/three_pairs.cpp", ROOT / "docs/examples/own_scale.cpp"]
        in_parallel(lambda job: run(*job[0], *LIBRARY, *STRICT, "-c", job[1], "-o", os.devnull),
                    [(compiler, source) for compiler in (["g++", "-m32"], ["clang++", "-m32"], cortex) for source in sources])

    def test_the_generator_gives_the_pinned_plans(self):
        self.build("-DCMAKE_CXX_COMPILER=clang++", "-DCMAKE_CXX_FLAGS=-m32", "-DCOUNTERFEIT_INSTALL=OFF")
        self.assertEqual(Path("out/counterfeit").read_bytes()[:5], b"\x7fELF\x01")
        kernel_runs_it = subprocess.run("out/counterfeit --version", shell=True, capture_output=True).returncode == 0
        self.passes(Path("out/counterfeit").resolve() if kernel_runs_it else launcher_for("qemu-i386", "out/counterfeit"), "test_released.py")


class Windows(Platform):
    def wine(self):
        """Wine needs one page at a fixed address, and about one start in 5,000 finds a randomly placed heap there."""
        can_fix_addresses = subprocess.run("setarch -R true", shell=True, capture_output=True).returncode == 0
        return "setarch -R wine" if can_fix_addresses else "wine"

    def start_wine(self):
        """In a prefix of its own, with nothing to download, and with a server that stays up between commands."""
        os.mkdir("prefix")
        os.environ.update(WINEPREFIX=str(Path("prefix").resolve()), WINEDEBUG="-all", WINEDLLOVERRIDES="mscoree,mshtml=", LC_ALL="C.UTF-8")
        self.addCleanup(subprocess.run, "wineserver -k; wineserver -w", shell=True)
        for command in [["wineserver", "-p"], ["wineboot", "-i"]]:
            subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)

    def test_all_headers_compile_after_the_real_windows_h(self):
        os.mkdir("headers")
        Path("headers/boost").symlink_to(Path(HANA, "boost"))
        windows = "#include <windows.h>\n#ifndef near\n#error\n#endif\n"
        sources = [*(f"#include <{header}>\n" for header in PUBLIC_HEADERS), "".join(every_header("c++") + every_header("c"))]
        in_parallel(lambda source: run(MINGW, "-std=c++20", "-I", ROOT / "include", "-isystem", "headers", *STRICT, "-fsyntax-only", "-x", "c++", "-",
                                       stdin=windows + source), sources)
        run(MINGW, "-std=c99", *STRICT, "-fsyntax-only", "-x", "c", "-", stdin=windows + "".join(every_header("c")))

    def test_the_zip_passes_the_tests_of_the_commands(self):
        self.build("-DCMAKE_SYSTEM_NAME=Windows", f"-DCMAKE_CXX_COMPILER={MINGW}")
        run("cpack", cwd="out")
        with zipfile.ZipFile(*glob.glob("out/*.zip")) as package:
            package.extractall("unpacked")
        self.start_wine()
        self.passes(launcher_for(self.wine(), *glob.glob("unpacked/*/bin/counterfeit.exe")), "test_commands.py", "test_files.py", "test_strategies.py")


slow()
require("ninja", "clang++", "arm-none-eabi-g++", MINGW, "wine", "qemu-i386")
main()
