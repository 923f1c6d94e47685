"""The workbench in a real browser."""

import threading
import time
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select

from tests.support import COMPLETE, DEVICES, EXAMPLES, edit, pdf_text, results_of, run, write
from tests.workbench.support import TWO_RADIOS

TABLE = "Mode\tChannel\tPower (dBm)\tBoost (dBm)\n802.11b\t6\t20\t30\n<i>g</i> 802.11g\t11\t17\t27\n"
ALL = (Keys.CONTROL, "a", Keys.NULL)


def slowly():
    time.sleep(0.15)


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
    page.ok()
    page.shows("No verdict")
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
    assert not page.all("main i")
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
        page.find(".verdict:not(.open)")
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
    page.settle()
    edit("d.yaml", "0 dBi", "2 dBi")
    page.find("#save").click()
    page.shows("changed on disk")
    page.picture("conflict")
    assert Path("d.yaml").read_text() == COMPLETE.replace("0 dBi", "2 dBi")
    page.find(f"[data-choice={choice}]").click()
    page.until(lambda: not page.find("#conflict").is_displayed())
    page.save()
    assert Path("d.yaml").read_text() == COMPLETE.replace("20 dBm", kept[0]).replace("0 dBi", kept[1])


def test_what_is_typed_straight_after_a_rename_reaches_the_renamed_radio(page):
    page.open(write("d.yaml", TWO_RADIOS), slowly)
    page.find("#radios .title .name").send_keys(*ALL, "Main", Keys.TAB, Keys.TAB, "2400-2483.5 MHz")
    page.find('[aria-label="Name of B"]').send_keys(*ALL, "Tag", Keys.CONTROL, "s")
    page.until(lambda: "Tag" in Path("d.yaml").read_text() and page.find("#saved").text == "Saved")
    meant = TWO_RADIOS.replace("A:", "Main:").replace("  B:", "  Tag:").replace("[A, B]", "[Main, Tag]")
    assert Path("d.yaml").read_text() == meant.replace("2412-2462", "2400-2483.5")
    assert page.find("#undo").is_enabled()


def test_a_second_tab_follows_and_cannot_save_what_it_has_not_seen(page):
    page.open(write("d.yaml", COMPLETE))
    first = page.browser.current_window_handle
    page.browser.switch_to.new_window()
    page.browser.get(page.url)
    page.shows("Exempt", "#headline")
    second = page.browser.current_window_handle
    page.browser.execute_cdp_cmd("Network.enable", {})
    page.browser.execute_cdp_cmd("Network.setBlockedURLs", {"urls": ["*/stamp"]})
    page.browser.switch_to.window(first)
    page.type("Conducted power", "radios", "45 dBm")
    page.shows("Exceeds", "#headline")
    page.browser.switch_to.window(second)
    page.find("#save").click()
    page.shows("Exceeds", "#headline")
    assert (page.field("Conducted power", "radios").get_property("value"), Path("d.yaml").read_text()) == (
        "45 dBm",
        COMPLETE,
    )
    page.browser.execute_cdp_cmd("Network.setBlockedURLs", {"urls": []})
    page.browser.switch_to.window(first)
    page.find("#undo").click()
    page.browser.switch_to.window(second)
    page.shows("Exempt", "#headline")


def test_the_grid_is_worked_with_arrows_enter_and_bare_numbers(page):
    page.open(write("d.yaml", TWO_RADIOS))
    page.find('[aria-label="Conducted power of 802.11b"]').click()
    keys = [Keys.DOWN, "19", Keys.RIGHT, "1.5", Keys.UP, "1", Keys.ENTER, Keys.ENTER, "802.11b", Keys.ENTER]
    ActionChains(page.browser).send_keys(*keys).perform()
    page.find('[aria-label="Conducted power of 802.11b (2)"]').send_keys("10")
    page.find('[aria-label="More of 802.11g"]').click()
    page.shows("Cable loss", ".grid")
    page.picture("grid")
    page.save()
    found = {each["mode"]: each["conducted_mw"] for each in results_of("d.yaml")["sources"][:3]}
    assert found == pytest.approx({"802.11b": 10**2.1, "802.11g": 10**2.05, "802.11b (2)": 10})


def test_a_linked_tables_doubt_is_settled_with_a_click(page):
    write("t.csv", "Mode,Power (dBm)\nb,20\nNote: 40 dBm was tried,\n")
    page.open(write("d.yaml", COMPLETE.replace("conducted: 20 dBm", "modes: t.csv")))
    page.shows("Evaluation required", "#headline")
    page.find(".item.doubt .where").click()
    page.picture("doubt")
    page.browser.switch_to.active_element.click()
    page.shows("Exempt", "#headline")


def test_a_report_is_confirmed_issued_and_reissued(page, examples):
    page.open("cellular-module.yaml")
    page.paste(page.find('[aria-label="Frequency of Band 13"]'), "LTE Band 13\t22\nLTE Band 71\t21\n")
    page.find("#tab-margins").click()
    page.shows("Mode 6", "#view")
    page.picture("margins")
    page.find(".confirm.plain").click()
    page.find("dialog[open] #by").send_keys("Placeholder Engineer")
    page.picture("confirm")
    page.ok()
    assert results_of("cellular-module.yaml").source("Mode 6")["frequency_low_mhz"] == 663
    for number, reason in enumerate(("", "More gain"), 1):
        page.find("#issue").click()
        page.shows("LTE, all modes: gain" if reason else "first issue")
        page.find("dialog[open] #reason").send_keys(reason)
        page.picture("issue")
        page.ok()
        page.shows(f"Revision {number} is issued", "#standing")
        page.type("Antenna gain", "radios", f"{2 + number} dBi")
        page.shows(f"Changed since revision {number}", "#standing")
    page.servers[0].shutdown()
    page.servers[0].server_close()
    page.shows("rfreport has stopped")


def test_after_the_lab_and_a_first_project_a_second_is_issued_in_ten_steps(page, here):
    page.open()
    page.find("#lab-link").click()
    page.type("Name", "lab", "Example Lab")
    page.type("Name", "lab", "Placeholder Approver", at=-1)
    page.field("Logo", "lab").send_keys(str(EXAMPLES / "lab" / "logo.svg"))
    page.until(lambda: page.find(".picture").get_property("naturalWidth"))
    page.find("#rule-ised-6-eirp-thresholds button").click()
    page.find("dialog[open] #by").send_keys("Placeholder Engineer")
    page.ok()
    page.picture("lab")
    page.find("#home-link").click()
    page.find("#new-model").send_keys("First")
    page.find("#kind-router").click()
    page.shows("First.yaml", "#file")
    page.find("#issue").click()
    page.shows("lacks the report number", "dialog")
    page.picture("checklist")
    page.find("dialog .where").click()
    page.browser.switch_to.active_element.send_keys("EX-001")
    page.save()
    page.find("#home-link").click()
    steps = [
        lambda: page.find("#new-model").send_keys("Second"),
        lambda: page.paste(
            page.find("#paste"), "Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\nBLE\t2440\t4\t1\n"
        ),
        page.ok,
        lambda: page.type("FCC ID", "device", "2AXXX-S"),
        lambda: page.type("IC number", "device", "00000-S"),
        lambda: page.type("Separation", "exposure", "20 cm"),
        lambda: page.type("Name", "paperwork", "Example Ltd."),
        lambda: page.until(page.find("#issue").is_enabled) and page.find("#issue").click(),
        page.ok,
        lambda: page.find("#standing a").click(),
    ]
    for step in steps:
        step()
    page.until((pdf := here / "downloads/Second-rev-1.pdf").exists)
    page.picture("issued")
    assert [each in pdf_text(pdf) for each in ("EX-002", "Example Lab", "Second", "DRAFT")] == [1, 1, 1, 0]
    assert (len(steps), run("verify", "Second.yaml").exit_code) == (10, 0)
    page.find("#home-link").click()
    page.shows("Revision 1 is issued", "#projects")
    page.picture("home")


def test_the_pages_follow_an_edit_and_go_with_the_verdict(page):
    def shown():
        return page.find("#sheets:not(.old) .page:not(.old)").get_attribute("src")

    page.open(write("d.yaml", COMPLETE))
    first = page.until(shown)
    page.type("Conducted power", "radios", "45 dBm")
    page.until(lambda: shown() != first)
    page.type("Conducted power", "radios", "45")
    page.until(lambda: not page.find("#sheets").is_displayed())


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
