"""Seeded random walks in the browser, at full speed, against a server that answers late."""

import copy
import os
import random
import time
from contextlib import suppress
from itertools import count
from pathlib import Path

import pytest
import yaml
from selenium.common import ElementNotInteractableException, StaleElementReferenceException
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys

from rfreport.report.wording import VERDICTS
from tests.support import run, write
from tests.workbench.support import TWO_RADIOS

SEEDS = range(int(os.environ.get("RFREPORT_WALKS", 2)))
STEPS = 40
ALL = (Keys.CONTROL, "a", Keys.NULL)
# Each radio as the form shows it: its name, its gain, and the name and power of each mode.
READ_FORM = """const within = (holder, selector) => [...holder.querySelectorAll(selector)];
return within(document, "#radios .cards > .list > .items > .group").map((radio) => [
    radio.querySelector(".name").value,
    within(radio, "label").find((each) => each.textContent == "Antenna gain").control.value,
    within(radio, "tr.line").map((row) => [0, 2].map((n) => within(row, "input")[n].value)),
])"""


def in_file():
    def modes(radio):
        return [
            [name, own.get("conducted", "").removesuffix(" dBm")]
            for name, own in radio.get("modes", {}).items()
        ]

    radios = yaml.load(Path("d.yaml").read_text("utf-8"), yaml.BaseLoader)["transmitters"]
    return [[name, radio.get("gain", ""), modes(radio)] for name, radio in radios.items()]


class Walker:
    """Also keeps what the user meant, with its own account of Undo."""

    def __init__(self, page, seed):
        self.page, self.random, self.numbers = page, random.Random(seed), count(1)
        delays = random.Random(seed)
        page.open(write("d.yaml", TWO_RADIOS), lambda: time.sleep(delays.choice([0, 0, 0.02, 0.2])))
        page.find("#tab-margins").click()
        self.meant, self.earlier, self.typed_in = in_file(), [], None
        self.names, self.rows = page.all("#radios .title .name"), page.all("tr.line")
        self.gains = [page.field("Antenna gain", "radios", n) for n in range(2)]

    def figure(self):
        return f"{self.random.randrange(20)}.{next(self.numbers)}1"

    def begin(self, field=None):
        if field is None or field != self.typed_in:
            self.earlier.append(copy.deepcopy(self.meant))
        self.typed_in = field

    def cell(self, row, column):
        return self.rows[row].find_elements("css selector", "input")[column]

    def type_gain(self, n):
        self.begin(("gain", n))
        self.meant[n][1] = f"{self.figure()} dBi"
        self.gains[n].send_keys(*ALL, self.meant[n][1])

    def type_power(self, n):
        self.begin(("power", n))
        self.meant[0][2][n][1] = self.figure()
        self.cell(n, 2).send_keys(*ALL, self.meant[0][2][n][1])

    def rename(self, n):
        self.begin()
        is_radio = self.random.random() < 0.6
        thing, control = (
            (self.meant[n], self.names[n]) if is_radio else (self.meant[0][2][n], self.cell(n, 0))
        )
        thing[0] = f"x.{next(self.numbers)}: y"
        control.send_keys(*ALL, thing[0], self.random.choice([Keys.TAB, Keys.ENTER, ""]))
        # Typed in again before it is left, the name would be one change and not two.
        self.random.choice([self.save, lambda _: self.type_gain(n), self.undo])(n)

    def paste(self, _):
        self.begin()
        for mode in self.meant[0][2]:
            mode[1] = self.figure()
        self.page.paste(self.cell(0, 2), "".join(f"{power}\r\n" for _, power in self.meant[0][2]))

    def press(self, letter):
        self.typed_in = None
        ActionChains(self.page.browser).key_down(Keys.CONTROL).send_keys(letter).key_up(
            Keys.CONTROL
        ).perform()

    def undo(self, _):
        self.meant = self.earlier.pop() if self.earlier else self.meant
        self.press("z")

    def save(self, _):
        self.press("s")

    def walk(self, *moves):
        for _ in range(STEPS):
            self.random.choice(moves)(self.random.randrange(2))
        self.page.save()
        assert self.page.browser.execute_script(READ_FORM) == in_file()
        checked = run("check", "d.yaml")
        said = "No verdict" if checked.exit_code == 2 else VERDICTS[checked.stdout.split()[-1]]
        assert self.page.find("#headline > b").text == said

    def on_any(self, selector, do):
        """What is aimed at may go meanwhile, as it may under a user's hand."""

        def move(_):
            with suppress(StaleElementReferenceException, ElementNotInteractableException, IndexError):
                do(self.random.choice(self.page.all(selector)))

        return move


@pytest.mark.parametrize("seed", SEEDS)
def test_the_form_the_file_and_check_agree_with_what_was_meant(seed, page):
    walker = Walker(page, seed)
    walker.walk(walker.type_gain, walker.type_power, walker.rename, walker.paste, walker.undo, walker.save)
    assert in_file() == walker.meant
    assert Path("d.yaml").read_text("utf-8").count("#") == TWO_RADIOS.count("#")


@pytest.mark.parametrize("seed", SEEDS)
def test_they_agree_while_radios_and_modes_come_and_go(seed, page):
    walker = Walker(page, seed)

    def click(element):
        page.browser.execute_script("arguments[0].click()", element)

    def rows():
        return "".join(f"m\t2440\t{walker.figure()}\n" for _ in range(2))

    walker.walk(
        walker.on_any(
            "#radios .name", lambda each: each.send_keys(*ALL, f"n{next(walker.numbers) % 4}", Keys.TAB)
        ),
        walker.on_any(".line td:nth-child(3) input", lambda each: each.send_keys(*ALL, walker.figure())),
        walker.on_any(".line .name, .line .new", lambda each: page.paste(each, rows())),
        walker.on_any(".line .remove, #radios .cards > .list > .add", click),
        walker.on_any("#radios .cards > .list > .items > .group:not(:first-child) > .title .remove", click),
        walker.undo,
        lambda _: walker.press("y"),
        walker.save,
    )
    assert "model: M}" in Path("d.yaml").read_text("utf-8")
