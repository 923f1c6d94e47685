"""The workbench through its routes, and through a browser."""

import os
import threading
from pathlib import Path

from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

from rfreport.workbench.app import Workbench, workbench_app
from rfreport.workbench.server import Server

HERE = "http://127.0.0.1:8000"
TWO_RADIOS = """\
rules: [fcc]
device: {model: M}
exposure:
  # As the manual says.
  separation: 20 cm
  separation_of: {A: 25 cm}
transmitters:
  A:   # the main radio
    frequency: 2412-2462 MHz
    gain: 2 dBi
    modes:
      802.11b: {conducted: 20 dBm}   # the strongest
      802.11g: {conducted: 18 dBm}
  B: {frequency: 2402-2480 MHz, conducted: 4 dBm, gain: 0 dBi}
simultaneous:
  # They share no antenna.
  - [A, B]   # checked on the bench
"""


def parts_in(node):
    if isinstance(node, dict):
        yield from [node] if "keys" in node else []
        node = list(node.values())
    for inner in node if isinstance(node, list) else ():
        yield from parts_in(inner)


class Client:
    def __init__(self, path=None, says=(("for_page", True),)):
        self.bench, self.says = Workbench(path and Path(path)), dict(says)
        self.http = workbench_app(self.bench).test_client()

    def request(self, action, secret=None, host=HERE, origin=HERE, **body):
        headers = {"Origin": origin} if origin else {}
        return self.http.post(
            f"/{secret or self.bench.secret}/{action}", base_url=host, headers=headers, json=self.says | body
        )

    def ask(self, action, **body):
        return self.request(action, **body).json

    def get(self, name, **query):
        return self.http.get(f"/{self.bench.secret}/{name}", base_url=HERE, query_string=query)

    def change(self, action, *keys, **more):
        return self.ask("edit", change={"action": action, "keys": keys, **more})

    def field(self, *keys):
        return next(each for each in parts_in(self.ask("state")["sections"]) if tuple(each["keys"]) == keys)

    def saved(self):
        self.ask("save")
        return self.bench.session.path.read_text("utf-8")


class Page:
    def __init__(self, browser):
        self.browser, self.servers = browser, []

    def open(self, path=None, before_request=None):
        self.bench = Workbench(path and Path(path))
        app = workbench_app(self.bench)
        app.before_request(before_request or (lambda: None))
        self.servers.append(server := Server(app, 0))
        threading.Thread(target=server.serve_forever, args=(0.05,)).start()
        self.url = f"http://127.0.0.1:{server.server_port}/{self.bench.secret}/"
        self.browser.get(self.url)
        self.shows("Saved" if path else "New project")

    def until(self, condition):
        # The page may redraw an element between our finding it and reading it. Then we look again.
        wait = WebDriverWait(self.browser, 60, 0.03, ignored_exceptions=[StaleElementReferenceException])
        return wait.until(lambda _: condition())

    def shows(self, text, inside="body"):
        self.until(lambda: text in self.find(inside).get_property("innerText"))

    def all(self, selector):
        return self.browser.find_elements(By.CSS_SELECTOR, selector)

    def find(self, selector):
        return self.until(lambda: self.all(selector))[0]

    def field(self, label, section, at=0):
        path = f'//section[@id="{section}"]//label[.="{label}"]'
        labels = self.until(
            lambda: [e for e in self.browser.find_elements(By.XPATH, path) if e.is_displayed()]
        )
        return self.browser.find_element(By.ID, labels[at].get_attribute("for"))

    def type(self, label, section, text, at=0):
        self.field(label, section, at).send_keys(Keys.CONTROL, "a", Keys.NULL, text)

    def paste(self, element, text):
        script = """const [target, text] = arguments, clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text); target.focus();
            if (target.dispatchEvent(new ClipboardEvent("paste", {clipboardData, cancelable: true}))) {
                target.value = text;
                target.dispatchEvent(new InputEvent("input", {inputType: "insertFromPaste"})); }"""
        self.browser.execute_script(script, element, text)

    def settle(self):
        self.until(lambda: self.find("#results").get_attribute("aria-busy") == "false")

    def save(self):
        self.find("#save").click()
        self.until(lambda: not self.bench.session.drafts and self.find("#saved").text == "Saved")
        self.settle()

    def ok(self):
        self.until(self.find("dialog[open] #dialog-ok").is_enabled)
        self.find("#dialog-ok").click()
        self.until(lambda: not self.all("dialog[open]"))

    def picture(self, name):
        if folder := os.environ.get("RFREPORT_SCREENSHOTS"):
            self.until(
                lambda: (
                    not any(each.is_displayed() for each in self.all("#sheets.old, .page.old:first-child"))
                )
            )
            self.browser.save_screenshot(f"{folder}/{name}.png")
