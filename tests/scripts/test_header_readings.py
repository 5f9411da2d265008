"""What a generated header makes of a reading or a syndrome of another type than its own."""
import re
from pathlib import Path

from harness import (
    AS_C,
    AS_CXX,
    LIBRARY,
    PROGRAMS,
    Case,
    in_parallel,
    main,
    run,
    stricter_flags,
)
from header_kinds import header_for

BALANCES = ["--coins 12", "--coins 16 --correct-errors 1", "--adaptive --coins 12", "--adaptive --coins 9 --correct-errors 1"]
DIFFERENCE_SCALES = ["--coins 5 --scale difference", "--adaptive --coins 7 --fakes 2 --scale difference",
                     "--adaptive --coins 4 --scale difference --correct-errors 1"]


class Readings(Case):
    def try_header(self, numbered):
        folder, options = Path(str(numbered[0])), numbered[1]
        folder.mkdir()
        for language, file in [("c++", "coins.hpp"), ("c", "coins.h")]:
            Path(folder, file).write_text(header_for(options, language, "coins"))
        flags = ["-I", folder, f"-DDIFFERENCE={int('difference' in options)}", f"-DSTRATEGY={int('adaptive' in options)}"]
        run(*AS_CXX, *stricter_flags(), *flags, PROGRAMS / "readings.cpp", "-o", folder / "readings")
        run(folder / "readings")
        for compiler in [AS_C, AS_CXX[:-3]]:
            run(*compiler, "-Wfloat-equal", "-Wdouble-promotion", *flags, PROGRAMS / "readings.c", "-o", folder / "readings")
            self.assertEqual(run(folder / "readings").stdout, "", options)
        source = '#include "coins.hpp"\nauto found = coins::run_on([](auto left, auto) { return left.contains(1); });\n'
        self.assertRegex(run(*AS_CXX, "-Wno-error", *flags, "-fsyntax-only", "-", stdin=source).stderr, "warning: .*a bool cannot say")
        if "difference" in options:
            source = '#include "coins.hpp"\nenum class tilt { level, left, right };\nauto found = coins::run_on([](auto, auto) { return tilt::right; });\n'
            self.assertIn("and no tilt", run(*AS_CXX, *flags, "-fsyntax-only", "-", stdin=source, status=1).stderr)

    def test_only_an_exact_reading_counts(self):
        in_parallel(self.try_header, enumerate(BALANCES + DIFFERENCE_SCALES))

    def test_a_puzzle_and_a_code_take_no_fraction(self):
        Path("far.txt").write_text("{20 21 29 400}")
        for options in ["", "--correct-errors 1", "--best"]:
            run(*AS_CXX, "-fsyntax-only", "-", stdin=header_for(f"--puzzle far.txt --scale difference {options}", "c++") + """
                constexpr auto off_by(double error) {
                  return [error](made::pan left, made::pan right) {
                    const double weights[] = {0, 20, 21, 29, 400};
                    double sum = *left.begin() == *made::FIRST_PAN.begin() ? error : 0;
                    for (const unsigned coin : left) sum += weights[coin];
                    for (const unsigned coin : right) sum -= weights[coin];
                    return sum;
                  };
                }
                static_assert(made::run_on(off_by(0)).number() != 0 && made::run_on(off_by(0.25)).is_impossible());
                """.replace("FIRST_PAN", "left_pan(0)" if options == "--best" else "step{}.left_pan()"))
        run(*AS_CXX, "-fsyntax-only", "-", stdin=header_for("--code golay", "c++") + "static_assert(made::decode(1.0).count() == 1 && made::decode(1.5).is_impossible());")

    def test_one_scale_serves_the_library_and_a_header(self):
        run(*AS_CXX, *LIBRARY, "-fsyntax-only", "-", stdin=header_for("--coins 12", "c++") + """
            #include <boost/hana/integral_constant.hpp>
            #include <counterfeit/counterfeit.hpp>
            template <auto Reading>
            constexpr auto always = [](const auto&, const auto&) { return Reading; };
            template <auto... Readings>
            constexpr bool find_nine = ((made::run_on(always<Readings>).coin() == 9 && run_on(counterfeit::plan<3>, always<Readings>).coin() == 9) && ...);
            static_assert(find_nine<made::tilt::right, counterfeit::tilt::right, 2, boost::hana::int_c<2>>);
            static_assert(made::decode(boost::hana::int_c<26>).coin() == 9);""")

    def test_whole_numbers_bring_no_floating_point_into_c(self):
        source = header_for("--coins 12 --adaptive", "c") + "int place_after(long long tilt) { return made_after(made_start(), tilt).place; }\n"
        self.assertEqual(re.findall(r"made_from_\w+(?=:)", run(*AS_C, "-O0", "-S", "-o", "-", "-", stdin=source).stdout), ["made_from_wide"])


main()
