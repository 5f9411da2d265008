"""The HTML page, driven in headless Chromium."""
import os
import shutil
import sys
from pathlib import Path

import scale
from harness import PLANS, Case, counterfeit, main, require

require("chromium", "chromedriver")
sys.path.append("/usr/lib/python3/dist-packages")  # Debian's Selenium, whichever Python runs this
try:
    from selenium import webdriver
    from selenium.webdriver.chrome.service import Service
    from selenium.webdriver.common.keys import Keys
    from selenium.webdriver.support.wait import WebDriverWait
except ImportError:
    require("python3-selenium")

KITS = "--scale digital --coins 60 --direction light --adaptive --weight 250 --offset 12 --tolerance 0.4 --resolution 1"
BAGS = "--bags 10 --direction light --exactly --weight 10 --offset 1"


class Page(Case):
    @classmethod
    def setUpClass(cls):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                     "disable-component-update", "disable-sync", "disable-dev-shm-usage", *["no-sandbox"] * (os.geteuid() == 0)]:
            options.add_argument("--" + flag)
        cls.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        cls.addClassCleanup(cls.browser.quit)

    def open(self, options, *more):
        counterfeit(f"plan --format html -o page.html {options}", *more)
        self.browser.get("about:blank")
        self.browser.get(Path("page.html").resolve().as_uri())

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def find_all(self, selector):
        return self.browser.find_elements("css selector", selector)

    def press(self, *keys):
        webdriver.ActionChains(self.browser).send_keys(*keys).perform()

    def displays(self):
        return [field.get_property("value") for field in self.find_all("fieldset:not([hidden]) input")]

    def be_a_phone(self):
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {"width": 360, "height": 640, "deviceScaleFactor": 2, "mobile": True})
        self.addCleanup(self.browser.execute_cdp_cmd, "Emulation.clearDeviceMetricsOverride", {})

    def is_in_sight(self, element):
        """Whether it is on the screen, with nothing in front of its top or its bottom."""
        return self.browser.execute_script("""const box = arguments[0].getBoundingClientRect();
            return [box.top + 2, box.bottom - 2].every(y => arguments[0].contains(document.elementFromPoint(box.left + 9, y)));""", element)

    def verdict(self):
        return self.find("#verdict").get_attribute("textContent")

    def choose(self, readings):
        self.browser.execute_script("arguments[0].forEach((value, at) => "
                                    "document.querySelectorAll('fieldset:not([hidden])')[at].querySelector(`[value='${value}']`).click())", list(readings))
        return self.verdict()

    def test_each_case_gets_its_verdict(self):
        for options in ["--coins 12", "--coins 6 --fakes 2 --adaptive", "--coins 4 --adaptive --scale difference", "--coins 5 --fakes 2 --scale difference"]:
            self.open(options)
            plan = scale.plan_of(options)
            for case in scale.cases(plan):
                text = scale.spelled(plan, scale.weigh(plan, case))
                self.assertEqual(self.choose(text.split(",") if "difference" in options else text), scale.in_words(case))
        self.assertIn("impossible", self.choose(["2"] * 4))

    def test_the_beam_tips_and_the_coins_show_what_is_known(self):
        self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": [{"name": "prefers-reduced-motion", "value": "reduce"}]})
        for options in ["--coins 12", "--coins 12 --adaptive"]:
            self.open(options)
            plan = scale.plan_of(options)
            first = plan.get("weighings", plan.get("steps"))[0]
            height = lambda: self.browser.execute_script("return document.querySelector('.left').getBoundingClientRect().top - "
                                                         "document.querySelector('.right').getBoundingClientRect().top")
            self.choose("R")
            self.assertLess(height(), -10)
            self.choose("L")
            self.assertGreater(height(), 10)
            self.assertEqual([coin.get_attribute("title") for coin in self.browser.find_elements("css selector", "#coins li")],
                             ["maybe heavy" if coin in first["left"] else "maybe light" if coin in first["right"] else "cleared"
                              for coin in range(1, 13)])

    def test_by_keyboard(self):
        self.open("--coins 12")
        self.assertIn("weighing 1", self.verdict())
        keys = webdriver.ActionChains(self.browser)
        keys.send_keys(*[Keys.TAB, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT] * 3).perform()
        self.assertEqual(self.verdict(), "coin 9 is heavy")
        keys.send_keys(Keys.TAB, Keys.ENTER).perform()
        WebDriverWait(self.browser, 10).until(lambda _: "weighing 1" in self.verdict())

    def test_on_a_phone_and_offline(self):
        self.be_a_phone()
        self.open("--coins 39")
        self.assertLessEqual(self.browser.execute_script("return document.documentElement.scrollWidth"), 360)
        self.assertGreaterEqual(self.find("label").size["height"], 44)
        self.open("--scale digital --coins 60 --direction light --weight 250 --offset 12 --tolerance 0.4")
        self.assertLessEqual(self.browser.execute_script("return document.documentElement.scrollWidth"), 360)
        lines_of_numbers = """return [...document.querySelectorAll("dt")].flatMap(row => [...row.childNodes]).filter(node => node.data).map(node => {
            const range = document.createRange(); range.selectNode(node); return range.getClientRects().length; })"""
        self.assertEqual(set(self.browser.execute_script(lines_of_numbers)), {1})
        self.assertEqual(self.browser.execute_script("return performance.getEntriesByType('resource').length"), 0)

    def test_a_puzzle_shows_its_answers(self):
        Path("puzzle.txt").write_text("coins: <i> b c\n1 0 0 : <b>first\n0 1 0 : second\n0 0 1 : third\n")
        Path("tree.txt").write_text("1 vs 2\n")
        self.open("--puzzle puzzle.txt --plan tree.txt")
        self.assertEqual(self.choose("L"), "<b>first")
        self.assertEqual([each.get_attribute("title") for each in self.browser.find_elements("css selector", "#coins li")],
                         ["still possible", "ruled out", "ruled out"])
        self.assertEqual(self.browser.find_elements("css selector", "b, i"), [])

    def enter(self, *displays):
        for at, shown in enumerate(displays):
            field = self.browser.find_elements("css selector", "fieldset:not([hidden]) input")[at]
            field.clear()
            field.send_keys(shown, Keys.ENTER)
        return self.verdict()

    def test_a_digital_scale_asks_for_the_display(self):
        self.open(KITS)
        self.assertEqual(self.enter("3255", "3245", "3233", "1991,5", "990", "488", "250"), "coin 28 is light")
        self.assertIn("impossible", self.enter("3244"))
        self.assertIn("The nearest that would fit is", self.find(".note").text)
        self.assertEqual(self.find(".note").get_attribute("role"), "alert")
        self.assertIn("Enter what weighing 1", self.enter("3250 g ?"))
        self.assertEqual(self.find("input").get_attribute("aria-invalid"), "true")
        self.assertEqual(self.enter("3,238", "1,988 g", "ST,+00988.00  g", "488,0", "238.00000001"), "coin 1 is light")
        self.assertEqual(self.enter("3229", "1979", "979", "479", "229"), "coin 1 is light; in doubt")
        self.assertIn("a wrong zero would look the same", self.find("#doubt").text)
        self.assertIn("impossible", self.enter("3150", "1988"))
        self.assertIn("Enter what weighing 2", self.enter("3238 g", "1988 oz"))
        self.open(f"{BAGS} --resolution 2 --accuracy 1")
        self.assertEqual([self.enter(shown) for shown in ["2248", "2246", "2204"]], ["bag 1 is light", "bag 2 is light", "bag 10 is light"])
        self.open(BAGS)
        self.assertEqual([self.enter(shown)[:14] for shown in ["443", "450", "440"]], ["bag 8 is light", "bag 1 is light", "impossible: no"])
        self.open("--scale digital --coins 1 --direction heavy --adaptive --correct-errors 1")
        self.assertEqual(self.enter("7", "1"), "coin 1 is heavy; reading 1 was wrong")

    def test_tab_and_enter_go_on_and_bad_input_does_not(self):
        self.open(KITS)
        self.press(Keys.TAB, "3251", Keys.TAB, Keys.ENTER)
        self.assertEqual(self.displays(), ["3251", ""])
        for bad, keys in [("abc", [Keys.ENTER]), ("3244", [Keys.TAB, Keys.ENTER]), ("n 3250", [Keys.ENTER])]:
            self.press(bad, *keys)
            self.assertEqual(self.displays(), ["3251", bad])
        self.press("3250", Keys.ENTER, "32")
        self.assertEqual(self.displays(), ["3251", "3250", "32"])
        self.assertEqual([each.text for each in self.find_all("fieldset:not([hidden]) legend")], ["Weighing 1", "Weighing 2", "Weighing 3"])
        self.open(KITS.replace("--adaptive", ""))
        self.press(Keys.TAB, "abc", Keys.ENTER)
        self.assertEqual(self.browser.switch_to.active_element, self.find("input"))

    def test_a_reload_or_back_loses_nothing(self):
        self.open(KITS)
        self.assertEqual(self.enter("3238", "1988", "988", "488", "238"), "coin 1 is light")
        self.browser.refresh()
        self.assertEqual(self.verdict(), "coin 1 is light")
        self.browser.get("about:blank")
        self.browser.back()
        self.assertEqual(self.verdict(), "coin 1 is light")
        self.find("[type=reset]").click()
        self.assertEqual(self.displays(), [""])
        self.browser.back()
        self.assertEqual(self.verdict(), "coin 1 is light")
        self.browser.back()
        self.assertEqual(self.displays(), ["3238", "1988", "988", "488", ""])

        self.open("--coins 12")
        self.choose("RRR")
        self.browser.refresh()
        self.assertEqual(self.verdict(), "coin 9 is heavy")
        counterfeit("plan --format html -o page.html --coins 11")
        self.browser.refresh()
        self.assertIn("weighing 1", self.verdict())

    def test_no_verdict_outlives_its_answers(self):
        self.open(BAGS)
        self.assertEqual(self.enter("443"), "bag 8 is light")
        self.find("input").send_keys(Keys.BACKSPACE, "4")
        self.assertIn("Enter what weighing 1", self.verdict())
        self.find(".next").click()
        self.assertEqual(self.verdict(), "bag 7 is light")

        self.open("--coins 12 --adaptive")
        self.assertIn("coin", self.choose("LLL"))
        self.choose("R")
        self.assertIn("weighing 2", self.choose("L"))
        self.open(KITS)
        self.enter("3238", "1988", "988", "488", "238")
        for shown in ["3250", "3238"]:
            self.find("input").click()
            self.browser.execute_script("arguments[0].select()", self.find("input"))
            self.press(shown, Keys.ENTER)
        self.assertEqual(self.displays(), ["3238", ""])

    def test_an_impossible_outcome_leaves_no_coin_possible(self):
        self.open("--coins 3")
        self.assertIn("impossible", self.choose("LR"))
        self.assertEqual({coin.get_attribute("title") for coin in self.find_all("#coins li")}, {""})
        self.assertFalse(self.find("#coins").is_displayed())

    def test_a_phone_needs_no_enter_and_hides_nothing(self):
        self.be_a_phone()
        self.open(KITS)
        self.find("input").click()
        for shown in ["3229", "1979", "979", "479", "229"]:
            field = self.browser.switch_to.active_element
            self.assertTrue(self.is_in_sight(field))
            self.press(shown)
            self.find_all("fieldset:not([hidden]) .next")[-1].click()
        self.assertIn("a wrong zero", self.find("#doubt").text)
        self.assertTrue(self.is_in_sight(self.find("#doubt")) and self.is_in_sight(field))
        self.find("[type=reset]").click()
        self.assertTrue(self.is_in_sight(self.find("h1")))

        self.open(BAGS)
        labels = self.find_all("svg rect[data-first] + text")
        self.assertEqual([each.text for each in labels], [f"{bag - 1} from bag {bag}" for bag in range(2, 11)])
        self.assertGreaterEqual(min(each.size["height"] for each in labels), 14)

    def test_paper_has_every_weighing_and_outcome(self):
        self.addCleanup(self.browser.execute_cdp_cmd, "Emulation.setEmulatedMedia", {"media": ""})
        visible = "return [...document.querySelectorAll(arguments[0])].filter(each => each.checkVisibility()).length"
        for options, part, on_screen, on_paper in [("--coins 12 --adaptive", "fieldset", 1, 13), ("--coins 130", "dd", 0, 261)]:
            self.open(options)
            for media, count in [("screen", on_screen), ("print", on_paper)]:
                self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": media})
                self.assertEqual(self.browser.execute_script(visible, part), count)
        self.open(KITS)
        self.assertIn("after about 3250", self.browser.execute_script("return getComputedStyle(document.querySelectorAll('legend')[1], '::after').content"))

    def test_a_puzzle_states_its_question(self):
        for text, words in [("# Which <b>pumpkin is the heaviest?\n{1..4} ? 4", ["Which <b>pumpkin is the heaviest?", "Which coins weigh 4?", "{1..4}"]),
                            ("{1 0}*2", ["What does each coin weigh?", "any order"]), ("1 0 : a\n0 1 : b", ["Which of the answers is true?", "0 1 : b"])]:
            Path("puzzle.txt").write_text(text)
            self.open("--puzzle puzzle.txt")
            for each in words:
                self.assertIn(each, self.find("main").text)

    def test_names_stay_text(self):
        self.open("--plan", PLANS / "format-1.json")
        self.assertEqual(self.choose("LL"), 'coin <b>&amp;" is heavy')
        self.assertEqual(self.choose("BB"), "coin </script> is fake, of unknown direction")
        self.assertEqual(self.browser.find_elements("css selector", "b"), [])


main()
