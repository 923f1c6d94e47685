"""Refreshes the pictures of the layouts and the workbench in docs/pictures."""

import io
import os
import shutil
import tempfile
import threading
from pathlib import Path

import pdfplumber
from PIL import Image, ImageOps
from selenium import webdriver
from selenium.webdriver.support.wait import WebDriverWait

import rfreport
from rfreport.workbench.app import Workbench, workbench_app
from rfreport.workbench.server import Server

ROOT = Path(__file__).parent.parent
# Name: example, layout, page numbers, dots per inch.
PICTURES = {
    "page": ("level-radar", "full", (2, 4), 75),
    "test-report": ("level-radar-test-report", "test-report", (1, 5, 8), 45),
    "full": ("level-radar", "full", (1, 2, 4), 45),
    "brief": ("motion-sensor", "brief", (1, 2), 45),
    "appendix": ("level-radar", "appendix", (1, 2, 3), 45),
}
GAP = 8


def pages(example: str, layout: str, numbers: tuple[int, ...], dpi: int) -> list[Image.Image]:
    declaration = rfreport.load(ROOT / "device_specs" / f"{example}.yaml", layout=layout)
    with tempfile.TemporaryDirectory() as folder:
        rfreport.render(rfreport.assess(declaration), Path(folder, "report.pdf"))
        with pdfplumber.open(Path(folder, "report.pdf")) as pdf:
            return [pdf.pages[n - 1].to_image(2 * dpi, antialias=True).original.reduce(2) for n in numbers]


def workbench() -> None:
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or ""
    for flag in (
        "headless",
        # Chromium starts for root only without its sandbox.
        *(["no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []),
        "window-size=1280,860",
        "hide-scrollbars",
        "disable-background-networking",
    ):
        options.add_argument(f"--{flag}")
    bench = Workbench(ROOT / "device_specs" / "level-radar.yaml")
    service = webdriver.ChromeService(shutil.which("chromedriver"))
    with Server(workbench_app(bench), 0) as server, webdriver.Chrome(options, service) as browser:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        browser.get(f"http://127.0.0.1:{server.server_port}/{bench.secret}/")
        is_ready = "return document.querySelector('.page:not(.old)') && document.fonts.status == 'loaded'"
        WebDriverWait(browser, 30).until(lambda _: browser.execute_script(is_ready))
        browser.execute_script("document.getElementById('radios').scrollIntoView()")
        picture = Image.open(io.BytesIO(browser.get_screenshot_as_png())).convert("RGB")
    ImageOps.expand(picture, 1, "#bbbbbb").save(ROOT / "docs" / "pictures" / "workbench.png", optimize=True)


def main() -> None:
    workbench()
    for name, what in PICTURES.items():
        framed = [ImageOps.expand(page, 1, "#bbbbbb") for page in pages(*what)]
        width, height = framed[0].size
        sheet = Image.new("RGB", (len(framed) * (width + GAP) - GAP, height), "white")
        for number, page in enumerate(framed):
            sheet.paste(page, (number * (width + GAP), 0))
        sheet.quantize(128, Image.Quantize.MAXCOVERAGE).save(
            ROOT / "docs" / "pictures" / f"{name}.png", optimize=True
        )


if __name__ == "__main__":
    main()
