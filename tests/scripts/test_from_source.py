"""A project that adds this one as source, and so has to build the generator for the host."""
import os
from pathlib import Path

from consumers import copy_of, copy_of_source
from harness import Case, main, require, run, slow

# As plain CMake builds it. Every other build is a unity build, which may hide a missing include.
FILE_BY_FILE = "-DCMAKE_UNITY_BUILD=OFF;-DCMAKE_CXX_FLAGS_RELEASE=-O0;-DCOUNTERFEIT_WARNINGS_AS_ERRORS=ON"


class FromSource(Case):
    def test_a_cross_build_in_c_builds_its_own_generator(self):
        project, source = copy_of("firmware"), copy_of_source()
        Path("avr.cmake").write_text("set(CMAKE_SYSTEM_NAME Generic)\nset(CMAKE_C_COMPILER avr-gcc)\nset(CMAKE_C_FLAGS_INIT -mmcu=atmega328p)\n")
        cross = os.environ | {"CXX": "avr-g++", "CXXFLAGS": "-mmcu=atmega328p", "CMAKE_TOOLCHAIN_FILE": str(Path("avr.cmake").resolve())}
        run("cmake", "-S", project, "-B", "out", "-G", "Ninja", f"-DFROM_FOLDER={source}", f"-DCOUNTERFEIT_HOST_OPTIONS={FILE_BY_FILE}", env=cross)
        self.assertIn("Generating parts.h", run("cmake", "--build", "out", env=cross).stdout)
        self.assertIn("find_drifted", run("avr-nm", "out/libapp.a").stdout)
        self.assertNotIn("Generating parts.h", run("cmake", "--build", "out", env=cross).stdout)


slow()
require("ninja", "avr-gcc")
main()
