"""The difference scale on the command line: logs, and puzzles whose weights are far apart."""
import json
from pathlib import Path

from harness import AS_C, AS_CXX, Case, counterfeit, main, run

FIVE = "--scale difference --coins 5 --fakes 2"

# Weighs each order of the weights, and sees that the answer spells it.
DRIVER = """#include <stdio.h>
    #include <string.h>
    #include "made.h"
    int main(void) {
      const long all[] = {20, 21, 29, 400};
      for (unsigned order = 0; order != 256; ++order) {
        const long weights[] = {0, all[order & 3], all[order >> 2 & 3], all[order >> 4 & 3], all[order >> 6]};
        char text[99];
        if (weights[1] * weights[2] * weights[3] * weights[4] != 20L * 21 * 29 * 400) continue;
        snprintf(text, sizeof text, "%ld %ld %ld %ld", weights[1], weights[2], weights[3], weights[4]);
    #ifdef __cplusplus
        const char* found = made::run_on([&](made::pan left, made::pan right) {
          long sum = 0;
          for (const unsigned coin : left) sum += weights[coin];
          for (const unsigned coin : right) sum -= weights[coin];
          return sum; }).text();
    #else
        made_step now = made_start();
        while (!made_is_finished(now)) {
          long sum = 0;
          for (unsigned coin = 1; coin <= 4; ++coin) sum += made_side_at(now, coin) == MADE_LEFT ? weights[coin] : made_side_at(now, coin) == MADE_RIGHT ? -weights[coin] : 0;
          now = made_after(now, sum);
        }
        const char* found = made_text(made_result(now));
    #endif
        if (strcmp(found, text) != 0) return 1;
      }
      return 0;
    }
"""


class Difference(Case):
    def test_a_log_in_each_form(self):
        for text in ["1 2 vs 3 4: -2\n1 vs 2: 0\n1 vs 5: -1", "Monday\n\n1) 1, 2 vs 3, 4 -> -2\n2) 1 = 2\n3) 5 vs 1 = +1", "left,right,reading\n1 2,3 4,-2\n1,2,0\n1,5,-1",
                     "weighing,1,2,3,4,5,reading\n1,L,L,R,R,,-2\n2,L,R,,,,0\n3,L,,,,R,-1",
                     '[{"left": [1, 2], "right": [3, 4], "reading": -2}, {"left": [1], "right": [2], "reading": 0}, {"left": [1], "right": [5], "reading": -1}]']:
            self.assertEqual(counterfeit(f"decode {FIVE} --log -", stdin=text).stdout, "coin 1 is light, coin 2 is light\n", text)
        self.assertIn("impossible", counterfeit(f"decode {FIVE} --log -", stdin="1 vs 2: 9", status=1).stdout)
        for text, message in [("1 2 > 3 4", "what the scale read"), ("1 vs 2: 0.5", "a whole number"), ("1 2 vs 3: 1", "unequal pans"),
                              ("1 2 < 3 4: 1", "disagree"), ("1 = 2: 1", "disagree")]:
            self.refused(f"decode {FIVE} --log -", message, stdin=text)

    def test_a_strategy_goes_on_from_a_log(self):
        counterfeit(f"plan {FIVE} --adaptive --log - --format json -o rest.json", stdin="1 2 vs 3 4: -2\n1 vs 2: 0")
        self.assertEqual([made["reading"] for made in json.loads(Path("rest.json").read_text())["log"]], [-2, 0])
        self.assertEqual(counterfeit("plan --plan rest.json --format json").stdout, Path("rest.json").read_text())

    def test_weights_may_be_far_apart(self):
        Path("weights").write_text("{20 21 29 400}")
        for language, compiler in [("c", AS_C), ("c++", AS_CXX)]:
            counterfeit(f"generate --scale difference --puzzle weights --namespace made --language {language} -o made.h")
            run(*compiler, "-I.", "-", stdin=DRIVER)
            run("./a.out")
        self.assertEqual(counterfeit("decode --scale difference --puzzle weights --log -", stdin="1 vs 2: 379\n3 vs 4: 9").stdout, "400 21 29 20\n")

    def test_an_empty_pan_is_read(self):
        Path("puzzle").write_text("1 1 : light\n2 2 : heavy")
        options = "--scale difference --uneven-pans --puzzle puzzle"
        self.assertIn("1 vs nothing", counterfeit(f"plan {options}").stdout)
        for text in [counterfeit(f"plan {options} --format {form}").stdout for form in ("json", "text", "csv")] + ['1 vs \n  if 2: "heavy"', "1 vs nothing"]:
            self.assertEqual(counterfeit(f"decode {options} --plan - 2", stdin=text).stdout, "heavy\n", text)


main()
