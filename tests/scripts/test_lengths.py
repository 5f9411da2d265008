"""An answer that is not pinned may change, but never gets longer.

Each line of lengths.txt has the weighings that release 1.3 took, the options, and any puzzle. The first lines are what
`drawn.py EXECUTABLE 1 360` printed for that release. A figure may be lowered, and never raised.

All the lines take four minutes of one core, so it runs a sample unless nothing may be skipped."""
from drawn import Question
from harness import EXE, PLANS, SKIPS_NOTHING, Case, in_parallel, main


class Lengths(Case):
    def test_no_answer_has_got_longer(self):
        lines = [line.split("\t") for line in (PLANS.parent / "lengths.txt").read_text().splitlines() if not line.startswith("#")]
        self.assertGreater(len(lines), 300)
        lines = lines[:: 1 if SKIPS_NOTHING else 11]
        found = in_parallel(lambda line: Question(*line[1:]).weighings(EXE), lines)
        self.assertEqual([(line, now) for line, now in zip(lines, found) if now is None or now > int(line[0])], [])


main()
