"""Each way into another project's build, tried outside the source tree."""
import glob
import os
import shutil
import shlex
from pathlib import Path

from consumers import NO_PACKAGES, copy_of, copy_of_source, install, regenerated
from harness import BUILD, CXX, EXE, PLANS, ROOT, Case, main, require, run, slow_test


class Library(Case):
    def build_with(self, *options):
        shutil.rmtree("out", ignore_errors=True)
        run("cmake", "-S", "library" if os.path.exists("library") else copy_of("library"), "-B", "out", "-G", "Ninja", *NO_PACKAGES, *options)
        commands = run("cmake", "--build", "out", "--verbose").stdout
        self.assertEqual(commands.count(" -c "), 1, "only the consumer's own file is compiled")
        self.assertNotIn(" -W", commands)
        self.assertIn("Total Tests: 0", run("ctest", "--test-dir", "out", "-N").stdout)
        run("out/app")

    @slow_test
    def test_find_package_and_pkg_config_from_each_package(self):
        run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", Path("packages").resolve())
        run("tar", "xf", *glob.glob("packages/*.tar.gz"))
        run("dpkg-deb", "-x", *glob.glob("packages/*.deb"), "deb")
        self.assertRegex(run("dpkg-deb", "-f", *glob.glob("packages/*.deb"), "Depends").stdout, "libboost-dev.*libfmt")
        for prefix in [Path(*glob.glob("counterfeit-*")).resolve(), Path("deb/usr").resolve()]:
            self.build_with(f"-DCMAKE_PREFIX_PATH={prefix}")
            self.assertIn("coin 9", run(prefix / "bin/counterfeit", "decode", "--coins", 12, "RRR").stdout)
            for installed in ["man/man1/counterfeit.1", "bash-completion/completions/counterfeit", "zsh/site-functions/_counterfeit"]:
                self.assertIn("capacity", (prefix / "share" / installed).read_text())
            flags = run("pkg-config", "--cflags", "counterfeit >= 1", env=os.environ | {"PKG_CONFIG_PATH": str(prefix / "share/pkgconfig")})
            run(CXX, "-std=c++20", *shlex.split(flags.stdout), "-fsyntax-only", "library/main.cpp")

    def test_add_subdirectory(self):
        self.build_with(f"-DFROM_FOLDER={copy_of_source()}")

    @slow_test
    def test_fetch_content(self):
        source = copy_of_source()
        for command in ["init -q -b main", "add .", "-c user.name=test -c user.email=test@example.org commit -qm all"]:
            run("git", *command.split(), cwd=source)
        self.build_with(f"-DFROM_GIT={source}")


class Generating(Case):
    @slow_test
    def test_it_regenerates_when_it_should_and_not_otherwise(self):
        prefix = install()
        project = copy_of("generating")
        for tool in ["Ninja", "Unix Makefiles"]:
            with self.subTest(tool):
                shutil.rmtree("out", ignore_errors=True)
                shutil.copy(PLANS / "twelve.txt", f"{project}/plan.txt")
                run("cmake", "-S", project, "-B", "out", "-G", tool, f"-DCMAKE_PREFIX_PATH={prefix}")
                self.assertEqual((regenerated(), run("out/app").stdout), (["coins.hpp", "mine.h"], "100 12\n"))
                run("cmake", "out")
                self.assertEqual(regenerated(), [])

                run("cmake", "out", "-DCOINS=50")
                self.assertEqual((regenerated(), run("out/app").stdout), (["coins.hpp"], "50 12\n"))
                Path(project, "plan.txt").write_text("1 vs 2\n2 vs 3\n")
                self.assertEqual((regenerated(), run("out/app").stdout), (["mine.h"], "50 3\n"))
                run("cmake", "out", "-DKIND=--puzzle")
                for coins in (4, 3):
                    Path(project, "plan.txt").write_text(f"{{1 0*{coins - 1}}}\n")
                    self.assertEqual((regenerated(), run("out/app").stdout), (["mine.h"], f"50 {coins}\n"))

                built = os.stat("out/app").st_mtime_ns
                os.utime(prefix / "bin/counterfeit")
                self.assertEqual(regenerated(), ["coins.hpp", "mine.h"])
                self.assertEqual((regenerated(), os.stat("out/app").st_mtime_ns), ([], built))
                os.remove("out/counterfeit_generated/app/coins.hpp")
                self.assertEqual(regenerated(), ["coins.hpp"])

    def test_a_cross_build_may_name_a_host_generator(self):
        project, source = copy_of("firmware"), copy_of_source()
        configure = ["cmake", "-S", project, "-B", "out", "-G", "Ninja", "-DCMAKE_SYSTEM_NAME=Generic", f"-DFROM_FOLDER={source}", *NO_PACKAGES]
        self.assertIn("not on the PATH", " ".join(run(*configure, "-DCOUNTERFEIT_GENERATOR=nowhere", status=1).stderr.split()))
        for name in [EXE, "counterfeit"]:
            shutil.rmtree("out")
            run(*configure, f"-DCOUNTERFEIT_GENERATOR={name}", env=os.environ | {"PATH": f"{BUILD}:{os.environ['PATH']}"})
            self.assertIn("Generating parts.h", run("cmake", "--build", "out").stdout)

    def configure(self, lines, *options, status=0):
        Path("CMakeLists.txt").write_text(f"cmake_minimum_required(VERSION 3.21)\nproject(app C)\n{lines}")
        Path("main.c").write_text('#include "coins.h"\nint main(void) { return C_COINS; }\n')
        shutil.rmtree("out", ignore_errors=True)
        return " ".join(run("cmake", "-S", ".", "-B", "out", *options, status=status).stderr.split())

    @slow_test
    def test_the_host_tool_keeps_its_options_under_any_compiler(self):
        Path("wrapper").write_text('#!/bin/sh\nexec "$@"\n')
        Path("wrapper").chmod(0o755)
        Path("CMakeLists.txt").write_text(f"cmake_minimum_required(VERSION 3.21)\nproject(app CXX)\nadd_subdirectory([=[{copy_of_source()}]=] counterfeit)\n"
                                          "add_library(app INTERFACE)\ncounterfeit_generate(TARGET app OUTPUT coins.hpp OPTIONS --coins 12)\n")
        for compiler in [f"./wrapper {CXX}", f"{CXX} -g0"]:
            Path("out/CMakeCache.txt").unlink(missing_ok=True)
            shutil.rmtree("out/CMakeFiles", ignore_errors=True)
            run("cmake", "-S", ".", "-B", "out", "-GNinja", env=os.environ | {"CXX": compiler.removeprefix("./"), "PATH": f"{os.getcwd()}:{os.environ['PATH']}"})
            run("ninja", "-C", "out", "counterfeit/host-steps/src/counterfeit_host-stamp/counterfeit_host-configure")
            self.assertIn("COUNTERFEIT_BUILD_TESTS:BOOL=OFF", Path("out/counterfeit/host/CMakeCache.txt").read_text())
            commands = run("ninja", "-C", "out/counterfeit/host", "-t", "commands", "counterfeit_generator").stdout
            self.assertIn(compiler.split()[-1] + " ", commands)
            self.assertIn("layer_commands.dir/Unity", commands)

    def test_two_targets_share_an_output(self):
        prefix = f"-DCMAKE_PREFIX_PATH={install()}"
        lines = lambda *counts: "find_package(counterfeit REQUIRED)\n" + "".join(
            f"add_executable(app{at} main.c)\ncounterfeit_generate(TARGET app{at} OUTPUT ${{CMAKE_BINARY_DIR}}/coins.h NAMESPACE c LANGUAGE c OPTIONS --coins {count})\n"
            for at, count in enumerate(counts))
        self.configure(lines(12, 12), prefix, "-GNinja")
        run("cmake", "--build", "out", "--target", "app1")
        run("out/app1", status=12)
        self.assertIn("already made with other options", self.configure(lines(12, 13), prefix, status=1))

    @slow_test
    def test_options_vary_by_configuration(self):
        prefix = f"-DCMAKE_PREFIX_PATH={install()}"
        lines = ("find_package(counterfeit REQUIRED)\nadd_executable(app main.c)\ncounterfeit_generate(TARGET app OUTPUT coins.h NAMESPACE c LANGUAGE c\n"
                 'OPTIONS --weighings $<IF:$<CONFIG:Debug>,3,4> $<$<CONFIG:Other>:--exactly> "$<$<CONFIG:Debug>:--direction;heavy>")')
        self.configure(lines, prefix, "-GNinja Multi-Config")
        for configuration, coins in [("Debug", 26), ("Release", 39), ("Debug", 26)]:
            run("cmake", "--build", "out", "--config", configuration)
            run(f"out/{configuration}/app", status=coins)
        self.configure(lines, prefix, "-GUnix Makefiles")
        run("cmake", "--build", "out")
        run("out/app", status=39)

    def test_a_component_is_found_only_if_it_is_installed(self):
        lines = "find_package(counterfeit REQUIRED COMPONENTS generator)"
        self.configure(lines, f"-DCMAKE_PREFIX_PATH={install()}")
        run("cmake", "-S", ROOT, "-B", "bare", "-DCOUNTERFEIT_BUILD_GENERATOR=OFF")
        run("cmake", "--install", "bare", "--prefix", "library")
        self.assertIn("'generator' is not installed", self.configure(lines, f"-DCMAKE_PREFIX_PATH={Path('library').resolve()}", status=1))


require("git", "make", "ninja", "pkg-config", "dpkg-shlibdeps", "file")
main()
