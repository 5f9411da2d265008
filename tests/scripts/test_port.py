"""`guide` with a live scale, which is played on a pseudo-terminal."""
import os
import pty
import re
import select
import signal
import subprocess
import termios
import threading
import time

from harness import EXE, Case, counterfeit, main

KITS = "--scale digital --coins 60 --direction light --adaptive --weight 250 --offset 12 --tolerance 0.4 --resolution 1"
ONE = "guide --scale digital --coins 1 --weight 200 --offset 5 --resolution 1 --direction light"
PROMPT = "[q]uit): "
PATIENCE = 30


class Scale:
    """Coins of 250 g, of which one is 12 g light. It sends each line in two pieces, as a slow port does."""

    def __init__(self, fake, line="ST,{:+09.2f}  g\r\n"):
        self.cable, self.port = pty.openpty()
        self.path = os.ttyname(self.port)
        self.fake, self.line = fake, line
        self.display = line.format(0)
        self.is_sending = False

    def load(self, coins):
        self.display = self.line.format(250 * len(coins) - 12 * (self.fake in coins))

    def send(self, text=None):
        text = (text or self.display).encode()
        os.write(self.cable, text[:8])
        time.sleep(0.004)
        os.write(self.cable, text[8:])

    def send_all_the_time(self):
        def send_on():
            while self.is_sending:
                self.send()

        self.is_sending = True
        self.sender = threading.Thread(target=send_on)
        self.sender.start()

    def unplug(self):
        if self.is_sending:
            self.is_sending = False
            self.sender.join()
        if self.cable is not None:
            os.close(self.cable)
            os.close(self.port)
        self.cable = None

    def has_heard_anything(self):
        return bool(select.select([self.cable], [], [], 0)[0])


class Guide:
    """The running command. Its keyboard is a pipe, or else a terminal."""

    def __init__(self, words, on_terminal=False, stdin=None):
        self.keys, theirs = pty.openpty() if on_terminal else os.pipe()[::-1]
        self.process = subprocess.Popen([EXE, "guide", *words.split()], stdin=theirs if stdin is None else stdin,
                                        stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        os.close(theirs)
        self.unread = ""

    def read_until(self, *ends):
        """What it says up to one of these, or else until it ends."""
        while not any(end in self.unread for end in ends):
            assert select.select([self.process.stdout], [], [], PATIENCE)[0], f"it hangs after {self.unread!r}"
            if not (block := os.read(self.process.stdout.fileno(), 4096)):
                break
            self.unread += block.decode()
        length = min((self.unread.index(end) + len(end) for end in ends if end in self.unread), default=len(self.unread))
        said, self.unread = self.unread[:length], self.unread[length:]
        return said

    def type(self, text=""):
        os.write(self.keys, f"{text}\n".encode())

    def press_enter(self):
        self.type()
        self.read_until("print key")

    def end(self):
        self.process.kill()
        self.process.communicate()
        os.close(self.keys)


def pan_in(said):
    """The coins that the last weighing in a text asks for."""
    runs = re.findall(r"(\d+)(?:-(\d+))?", re.findall(r"possible\)\n\D*([\d, -]+)", said)[-1])
    return [coin for first, last in runs for coin in range(int(first), int(last or first) + 1)]


class Port(Case):
    def start(self, scale, **options):
        self.addCleanup(scale.unplug)
        guide = Guide(KITS if "stdin" in options else f"{KITS} --port {scale.path}", **options)
        self.addCleanup(guide.end)
        return guide

    def follow(self, guide, weigh):
        """Calls `weigh(coins)` for each weighing, and returns the last words."""
        while (said := guide.read_until(PROMPT)).endswith(PROMPT):
            weigh(pan_in(said))
        return said

    def test_a_scale_that_sends_all_the_time(self):
        for fake, line, restless in [(28, "ST,{:+09.2f}  g\r\n", "US,+00001.00  g\r\n"), (60, "N     +{:9.1f} g  \r\n", "N     +      1.0    \r\n"),
                                     (1, "\x02{:8.1f} g\x03", "     1.0 g ?\r")]:
            scale = Scale(fake, line)
            scale.send_all_the_time()
            guide = self.start(scale)

            def weigh(coins, scale=scale, guide=guide, restless=restless):
                scale.display = restless
                time.sleep(0.02)
                guide.press_enter()
                time.sleep(0.02)
                scale.load(coins)

            said = self.follow(guide, weigh)
            self.assertIn(f"Verdict: coin {fake} is light", said)
            self.assertNotIn("doubt", said)
            self.assertEqual(guide.process.wait(), 0)

    def test_the_rest_of_a_line_that_began_before_enter_is_no_display(self):
        scale = Scale(1)
        guide = self.start(scale)
        guide.read_until(PROMPT)
        scale.send("ST,+03238.00  g\r\nST,+1")
        time.sleep(0.05)
        guide.press_enter()
        scale.send("3238.00  g\r\nST,+03250.00  g\r\n")
        self.assertEqual(pan_in(guide.read_until(PROMPT))[0], 14)

    def test_a_scale_with_a_print_key_hears_no_echo_and_gets_its_settings_back(self):
        scale = Scale(41, "N {:9.1f} g\r\n")
        settings = termios.tcgetattr(scale.port)
        self.assertTrue(settings[3] & termios.ECHO)
        guide = self.start(scale)

        def weigh(coins):
            scale.send()  # the last pan once more
            time.sleep(0.05)
            scale.load(coins)
            if len(coins) == 2:
                return guide.type(scale.display.strip())
            guide.press_enter()
            scale.send("\0\0Err 54\r\n001      195.0 g\r\n")
            scale.send(f"G {len(coins) * 250 + 12} g\r\nT 12 g\r\n" if len(coins) == 4 else "\r\n")
            scale.send()

        self.assertIn("Verdict: coin 41 is light", self.follow(guide, weigh))
        guide.process.wait()
        self.assertFalse(scale.has_heard_anything())
        self.assertEqual(termios.tcgetattr(scale.port), settings)

        guide = self.start(scale)
        guide.read_until(PROMPT)
        self.assertNotEqual(termios.tcgetattr(scale.port), settings)
        guide.process.send_signal(signal.SIGTERM)
        guide.process.wait()
        self.assertEqual(termios.tcgetattr(scale.port), settings)

    def unplug_in_weighing_2(self, **options):
        scale = Scale(1)
        guide = self.start(scale, **options)
        scale.load(pan_in(guide.read_until(PROMPT)))
        guide.press_enter()
        scale.send()
        guide.read_until(PROMPT)
        guide.press_enter()
        scale.send("ST,+01988.00  g")  # with no end, so a flag may be missing
        time.sleep(0.05)
        scale.unplug()
        return guide

    def test_an_unplugged_scale_loses_no_reading(self):
        guide = self.unplug_in_weighing_2()
        self.assertIn("was lost after 1 of at most 8 weighings, with no verdict; the readings so far were 3238\n", guide.read_until())
        self.assertEqual(guide.process.wait(), 2)

        guide = self.unplug_in_weighing_2(on_terminal=True)
        self.assertIn("The scale is gone", guide.read_until(PROMPT))
        guide.type()
        self.assertIn("cannot open the port", guide.read_until(PROMPT))
        for shown in [1988, 988, 488, 238]:
            guide.type(shown)
        self.assertIn("Readings: 3238,1988,988,488,238\nVerdict: coin 1 is light", guide.read_until())

    def test_a_scale_may_be_plugged_in_again(self):
        first, second = Scale(1), Scale(1)
        os.symlink(first.path, "scale")  # as the system gives a device the same name each time
        first.path = "scale"
        self.addCleanup(second.unplug)
        guide = self.start(first, on_terminal=True)
        second.load(pan_in(guide.read_until(PROMPT)))
        first.unplug()
        self.assertIn("The scale is gone", guide.read_until(PROMPT))
        os.remove("scale")
        os.symlink(second.path, "scale")
        guide.press_enter()
        second.send()
        self.assertEqual(pan_in(guide.read_until(PROMPT)), list(range(1, 9)))

    def test_what_is_no_port_is_refused(self):
        self.refused(f"guide {KITS} --port missing", "cannot open the port 'missing'")
        self.refused(f"guide {KITS} --port", "give a file of displays on standard input", __file__)
        self.refused("guide --coins 12 --port missing", "--port reads a display")

    def test_without_the_option_displays_that_are_left_over_cast_doubt(self):
        halves = "--scale digital --coins 8 --direction light --exactly --weight 50 --offset 5"
        self.assertIn("in doubt: 27 displays are left over", counterfeit(f"guide {halves}", stdin="ST,NT,   200 g\r\n" * 30).stderr)
        self.assertEqual(counterfeit(f"guide {halves}", stdin="200\n200\n200\n\nq\n").stderr, "")
        fixed = f"guide {KITS.replace('--adaptive', '')} --accuracy 1.5"  # which is cut short after 3 of its 12
        self.assertEqual(counterfeit(fixed, stdin="2238\n2238\n" + "2250\n" * 10).stderr, "")

        scale = Scale(0)
        scale.display = "200\r\n"
        self.addCleanup(scale.unplug)
        guide = Guide(halves, stdin=scale.port)
        self.addCleanup(guide.end)
        guide.read_until(PROMPT)
        scale.send_all_the_time()
        self.assertRegex(guide.read_until(), "in doubt: at least .* left over.*--port")

    def test_a_blank_unit_among_lines_that_have_one_is_not_settled(self):
        for lines in ["+    200.0    \r\n+    195.0 g  \r\n", "US,+   1.0 g\n   200.0\n195\n", "  195.0\r\n", "n  +  200\n19\x005\n195\x00 g\n"]:
            done = counterfeit(ONE, stdin=lines)
            self.assertEqual((done.stdout.splitlines()[-1], done.stderr), ("Verdict: coin 1 is light", ""), lines)
        self.assertIn("no line has had a unit", counterfeit(ONE, stdin="+    195.0    \r\n").stderr)
        self.assertIn("a stream must be UTF-8", counterfeit(ONE, stdin=".\x008\x00\n\x00", status=2).stderr)
        self.assertIn("Verdict: coin 1 is light", counterfeit(ONE, stdin="ST,\x00+195.0 g\x00\r\n").stdout)


main()
