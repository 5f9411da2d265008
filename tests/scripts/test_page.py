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
        self.browser.get(Path("page.html").resolve().as_uri())

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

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
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {"width": 360, "height": 640, "deviceScaleFactor": 2, "mobile": True})
        self.addCleanup(self.browser.execute_cdp_cmd, "Emulation.clearDeviceMetricsOverride", {})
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
        self.open("--scale digital --coins 60 --direction light --adaptive --weight 250 --offset 12 --tolerance 0.4 --resolution 1")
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
        self.open("--bags 10 --direction light --exactly --weight 10 --offset 1 --resolution 2 --accuracy 1")
        self.assertEqual([self.enter(shown) for shown in ["2248", "2246", "2204"]], ["bag 1 is light", "bag 2 is light", "bag 10 is light"])
        self.open("--bags 10 --direction light --exactly --weight 10 --offset 1")
        self.assertEqual([self.enter(shown)[:14] for shown in ["443", "450", "440"]], ["bag 8 is light", "bag 1 is light", "impossible: no"])
        self.open("--scale digital --coins 1 --direction heavy --adaptive --correct-errors 1")
        self.assertEqual(self.enter("7", "1"), "coin 1 is heavy; reading 1 was wrong")

    def test_names_stay_text(self):
        self.open("--plan", PLANS / "format-1.json")
        self.assertEqual(self.choose("LL"), 'coin <b>&amp;" is heavy')
        self.assertEqual(self.choose("BB"), "coin </script> is fake, of unknown direction")
        self.assertEqual(self.browser.find_elements("css selector", "b"), [])


main()
