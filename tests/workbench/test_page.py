"""The workbench in a real browser."""

import os
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select
from selenium.webdriver.support.wait import WebDriverWait

from rfreport.workbench.app import Workbench, workbench_app
from rfreport.workbench.server import Server
from tests.support import COMPLETE, DEVICES, edit, pdf_text, results_of, write

TABLE = "Mode\tChannel\tPower (dBm)\tBoost (dBm)\n802.11b\t6\t20\t30\n<i>g</i> 802.11g\t11\t17\t27\n"


class Page:
    def __init__(self, browser):
        self.browser, self.servers = browser, []

    def open(self, path=None):
        self.bench = Workbench(path and Path(path))
        self.servers.append(server := Server(workbench_app(self.bench), 0))
        threading.Thread(target=server.serve_forever, args=(0.05,)).start()
        self.url = f"http://127.0.0.1:{server.server_port}/{self.bench.secret}/"
        self.browser.get(self.url)
        self.shows("Saved" if path else "Start from")

    def until(self, condition):
        return WebDriverWait(self.browser, 60, 0.05).until(lambda _: condition())

    def shows(self, text, inside="body"):
        self.until(lambda: text in self.find(inside).get_property("innerText"))

    def find(self, selector):
        return self.until(lambda: self.browser.find_elements(By.CSS_SELECTOR, selector))[0]

    def field(self, label, section):
        path = f'//section[@id="{section}"]//label[.="{label}"]'
        return self.browser.find_element(
            By.ID, self.until(lambda: self.browser.find_elements(By.XPATH, path))[0].get_attribute("for")
        )

    def type(self, label, section, text):
        self.field(label, section).send_keys(Keys.CONTROL, "a", Keys.NULL, text)

    def paste(self, element, text):
        script = """const [target, text] = arguments, clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text); target.focus();
            if (target.dispatchEvent(new ClipboardEvent("paste", {clipboardData, cancelable: true}))) {
                target.value = text;
                target.dispatchEvent(new InputEvent("input", {inputType: "insertFromPaste"})); }"""
        self.browser.execute_script(script, element, text)

    def save(self):
        self.find("#save").click()
        self.until(lambda: not self.bench.session.drafts and self.find("#saved").text == "Saved")

    def picture(self, name):
        if folder := os.environ.get("RFREPORT_SCREENSHOTS"):
            self.browser.save_screenshot(f"{folder}/{name}.png")


@pytest.fixture
def page(browser, here):
    yield (opened := Page(browser))
    for server in opened.servers:
        server.shutdown()
        server.server_close()


def test_from_a_pasted_table_to_a_downloaded_report(page, here):
    page.open()
    page.picture("start")
    page.paste(page.find("#paste"), TABLE)
    page.shows("could be a power")
    page.picture("table in doubt")
    assert not page.find("#dialog-ok").is_enabled()
    Select(page.find("td.doubt select")).select_by_visible_text("max tune-up")
    page.until(page.find("#dialog-ok").is_enabled)
    page.picture("table")
    page.find("#dialog-ok").click()
    page.shows("No verdict yet")
    page.type("Model", "device", "AP-1")
    page.type("Separation", "exposure", "20 cm")
    page.type("Antenna gain", "radios", "9 dB")
    gain = page.field("Antenna gain", "radios")
    page.shows(
        "does not say what the gain is relative to", f'[id="{gain.get_attribute("aria-describedby")}"]'
    )
    page.picture("error")
    gain.send_keys("i")
    page.shows("Exceeds the limit")
    page.shows("What would make it pass")
    page.picture("exceeds")
    page.type("Antenna gain", "radios", "2 dBi")
    page.shows("Exempt")
    assert not Path("device.yaml").exists()
    assert not page.browser.find_elements(By.CSS_SELECTOR, "main i")
    page.save()
    assert results_of("device.yaml").source()["eirp_mw"] == pytest.approx(10**3.2)
    for suffix in ("pdf", "docx"):
        page.find(f"#{suffix}").click()
        page.until((here / f"downloads/device.{suffix}").exists)
    assert "AP-1" in pdf_text("downloads/device.pdf")
    unlabelled = (
        "return [...document.querySelectorAll('input, select, textarea')].filter(e => !e.labels.length && "
        "!e.ariaLabel).length"
    )
    assert page.browser.execute_script(unlabelled) == 0


def test_every_example_comes_back_byte_for_byte(page, examples):
    for path in (*(Path(each.name) for each in DEVICES), Path("family/gateways.yaml")):
        before = {each: each.read_bytes() for each in Path().rglob("*.yaml") if "profile" not in each.parts}
        page.open(path)
        page.find(".verdict.passes, .verdict.fails")
        page.picture(path.stem)
        name = page.field("Name", "device")
        name.send_keys(Keys.END, "x")
        page.shows("Not saved")
        name.send_keys(Keys.BACKSPACE)
        page.save()
        assert {each: each.read_bytes() for each in before} == before


@pytest.mark.parametrize(
    ("choice", "kept"),
    [("both", ("21 dBm", "2 dBi")), ("theirs", ("20 dBm", "2 dBi")), ("mine", ("21 dBm", "0 dBi"))],
)
def test_an_edit_on_disk_meanwhile_is_the_users_to_settle(choice, kept, page):
    page.open(write("d.yaml", COMPLETE))
    page.type("Conducted power", "radios", "21 dBm")
    page.shows("Not saved")
    edit("d.yaml", "0 dBi", "2 dBi")
    page.find("#save").click()
    page.shows("changed on disk")
    page.picture("conflict")
    assert Path("d.yaml").read_text() == COMPLETE.replace("0 dBi", "2 dBi")
    page.find(f"[data-choice={choice}]").click()
    page.until(lambda: not page.find("#conflict").is_displayed())
    page.save()
    assert Path("d.yaml").read_text() == COMPLETE.replace("20 dBm", kept[0]).replace("0 dBi", kept[1])


def test_a_grid_takes_a_paste_and_a_report_is_confirmed_and_issued(page, examples):
    page.open("cellular-module.yaml")
    page.paste(page.find('[aria-label="Frequency of Band 13"]'), "LTE Band 13\t22 dBm\nLTE Band 71\t21 dBm\n")
    page.shows("Mode 6", "#results")
    page.find(".confirm").click()
    page.find("#by").send_keys("Placeholder Engineer")
    page.picture("confirm")
    page.find("#dialog-ok").click()
    page.until(lambda: not page.browser.find_elements(By.CSS_SELECTOR, ".confirm, dialog[open]"))
    assert results_of("cellular-module.yaml").source("Mode 6")["frequency_low_mhz"] == 663
    for number, reason in enumerate(("", "More gain"), 1):
        page.until(
            lambda: (
                page.find("#results").get_attribute("aria-busy") != "true"
                and page.find("#issue").is_enabled()
            )
        )
        page.find("#issue").click()
        page.shows("LTE, all modes: gain" if reason else "first issue")
        page.find("#reason").send_keys(reason)
        page.picture("issue")
        page.find("#dialog-ok").click()
        page.shows(f"Revision {number} is issued")
        page.type("Antenna gain", "radios", f"{2 + number} dBi")
        page.shows("Not saved")
    page.servers[0].shutdown()
    page.servers[0].server_close()
    page.shows("rfreport has stopped")


def test_a_page_from_elsewhere_cannot_write_even_with_the_secret(page):
    class Elsewhere(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_error(404)

    page.open(write("d.yaml", COMPLETE))
    with HTTPServer(("127.0.0.1", 0), Elsewhere) as other:
        threading.Thread(target=other.serve_forever, args=(0.05,)).start()
        page.browser.get(f"http://127.0.0.1:{other.server_port}/")
        script = """const [url, done] = arguments;
            const change = {action: "set", keys: ["device", "model"], value: "X"};
            fetch(url + "edit", {method: "POST", mode: "no-cors", body: JSON.stringify({change})})
                .then(() => done("sent"))"""
        assert page.browser.execute_async_script(script, page.url) == "sent"
        page.browser.get("about:blank")
        other.shutdown()
    assert not page.bench.session.drafts
