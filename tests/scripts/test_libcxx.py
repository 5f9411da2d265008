"""The library on clang 19 with libc++."""
from harness import LIBRARY, PROGRAMS, ROOT, STRICT, Case, main, require, run


class Libcxx(Case):
    def test_programs_build_and_run(self):
        for source in [PROGRAMS / "bare_library.cpp", ROOT / "docs/examples/own_scale.cpp"]:
            run("clang++-19", "-stdlib=libc++", *LIBRARY, *STRICT, source)
            run("./a.out", "RRR")


require("clang++-19")
main()
