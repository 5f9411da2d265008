"""A strategy of 1,000 weighings on one pan, in every command and format."""
import json
from pathlib import Path

from harness import AS_C, AS_CXX, Case, counterfeit, main, run

LONG = "--scale digital --coins 1000 --direction light --pan-limit 1 --adaptive"
ERRING = "--scale digital --coins 90 --direction light --pan-limit 1 --adaptive --correct-errors 1"
READINGS = ",".join(["0"] * 998 + ["-1"])

DRIVER = """#include "made.h"
    int main(void) {
      for (unsigned fake = 0; fake <= 1000; ++fake) {
    #ifdef __cplusplus
        if (made::run_on([&](made::pan pan) { return -static_cast<long>(pan.count_of(fake)); }).coin() != fake) return 1;
    #else
        made_step now = made_start();
        while (!made_is_finished(now)) now = made_after(now, -(long)made_count_at(now, fake));
        if (made_result(now).coin[0] != fake) return 1;
    #endif
      }
      return 0;
    }
"""


class Long(Case):
    def test_formats_read_back(self):
        saved = counterfeit(f"plan {LONG} --format json").stdout
        self.assertEqual(json.loads(saved)["format"], 4)
        for form, again in [("json", ""), ("text", ""), ("csv", LONG)]:
            written = counterfeit(f"plan {LONG} --format {form}").stdout
            self.assertEqual(counterfeit(f"plan --plan - --format json {again}", stdin=written).stdout, saved, form)
        self.assertIn("1000 weighings, the fewest possible", counterfeit("check -", stdin=saved).stdout)
        for form in ["markdown", "dot", "svg", "html"]:
            self.assertIn("coin 1000 is light", counterfeit(f"plan {LONG} --format {form}").stdout, form)

    def test_decode_and_guide(self):
        counterfeit(f"plan {LONG} --format json -o saved.json")
        self.assertEqual(counterfeit("decode --plan saved.json --", READINGS).stdout, "coin 999 is light\n")
        self.assertIn("Verdict: coin 999 is light", counterfeit(f"guide {LONG}", stdin=READINGS.replace(",", "\n") + "\n").stdout)

    def test_a_long_log_goes_on(self):
        Path("log").write_text("".join(f"{coin}: 0\n" for coin in range(1, 901)))
        saved = counterfeit(f"plan {LONG} --log log --format json").stdout
        self.assertIn("100 more weighings", counterfeit("capacity --plan -", stdin=saved).stdout)

    def test_a_fault_deep_down_is_placed(self):
        faulty = counterfeit(f"plan {LONG}").stdout.replace("coin 999 is light", "coin 998 is light")
        self.assertIn(f"after {READINGS}", counterfeit("check -", stdin=faulty, status=1).stdout)

    def test_a_late_wrong_reading_is_named(self):
        shown = ["7" if weighing == 80 else "0" for weighing in range(1, 200)]
        self.assertIn("all coins are genuine; reading 80 was wrong", counterfeit(f"guide {ERRING}", stdin="\n".join(shown)).stdout)
        self.assertIn("at most 63 weighings", counterfeit(f"generate {ERRING}", status=2).stderr)

    def test_headers(self):
        Path("main.c").write_text(DRIVER)
        for language, compiler in [("c", AS_C), ("c++", AS_CXX)]:
            counterfeit(f"generate {LONG} --language {language} --namespace made -o made.h")
            run(*compiler, "main.c", "-o", "main")
            run("./main")

    def test_weighings_alone(self):
        self.assertIn("2004 coins", counterfeit("capacity --scale digital --direction light --pan-limit 13 --adaptive --weighings 157").stdout)
        for options in ["--scale digital", "--adaptive"]:
            self.assertIn("from 1 to 40, or for a strategy on one pan to 1000", counterfeit(f"plan --coins 9 --weighings 41 {options}", status=2).stderr)


main()
