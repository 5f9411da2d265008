"""The library and generated headers after other people's macros."""
from harness import (
    CXX,
    LIBRARY,
    PROGRAMS,
    PUBLIC_HEADERS,
    STRICT,
    Case,
    in_parallel,
    main,
    run,
)
from header_kinds import every_header

MACROS = f'#include "{PROGRAMS / "foreign_macros.h"}"\n'
AS_ON_ARDUINO = f"#include <stdlib.h>\n#include <math.h>\n{MACROS}"
STILL_THERE = "".join(f"#ifndef {name}\n#error the macro {name} is gone\n#endif\n" for name in ["min", "max", "abs", "round"])


def compiles(source, *flags):
    run(CXX, "-x", "c++", *STRICT, *flags, "-fsyntax-only", "-", stdin=source)


class Macros(Case):
    def test_each_public_header_compiles_and_leaves_the_macros(self):
        in_parallel(lambda header: compiles(f"{AS_ON_ARDUINO}#include <{header}>\n{STILL_THERE}", *LIBRARY), PUBLIC_HEADERS)

    def test_the_macros_may_come_before_every_standard_header(self):
        for start in [MACROS, f"#include <cstddef>\n{MACROS}"]:
            compiles(start + "".join(f"#include <{header}>\n" for header in PUBLIC_HEADERS), *LIBRARY)

    def test_the_library_works_after_them(self):
        for program in ["bare_library.cpp", "bare_puzzle.cpp"]:
            compiles(f'{AS_ON_ARDUINO}#include "{PROGRAMS / program}"\n', *LIBRARY)

    def test_the_list_would_catch_a_name(self):
        self.assertIn("error", run(CXX, "-x", "c++", "-fsyntax-only", "-", stdin=f"{MACROS}int near;", status=1).stderr)

    def test_every_kind_of_generated_header(self):
        for start in [AS_ON_ARDUINO, f"#include <cstddef>\n{MACROS}"]:  # the second has included the least
            compiles(start + "".join(every_header("c++") + every_header("c")) + STILL_THERE, "-std=c++17")
        run(CXX, "-x", "c", "-std=c99", *STRICT, "-fsyntax-only", "-", stdin=AS_ON_ARDUINO + "".join(every_header("c")))


main()
