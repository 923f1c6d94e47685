"""Measures the speed targets as ratios, side by side in one run. docs/speed.md gives the method."""

import argparse
import contextlib
import os
import platform
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable
from functools import partial
from pathlib import Path

import psutil

import rfreport
from rfreport.report import fonts
from rfreport.workbench.app import Workbench, workbench_app

BIN = Path(sys.executable).parent
EXAMPLES = Path(__file__).parent.parent / "device_specs"
# How long the page waits for another key before it asks for the report (PAUSE_MS in pages.js).
PAGE_PAUSE_S = 0.08
ROUNDS = 7
PLUTOPRINT = ("--engine", "plutoprint")


def run(*command: str | Path, watch_memory: bool = False) -> tuple[float, float]:
    """Wall time in seconds, and the most memory that any child process held, in MB."""
    started, most = time.perf_counter(), 0
    process = psutil.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while watch_memory and process.poll() is None:
        with contextlib.suppress(psutil.Error):
            most = max([most, *(child.memory_info().rss for child in process.children())])
        time.sleep(0.25)
    if process.wait() != 0:
        sys.exit(f"failed with status {process.returncode}: {command}")
    return time.perf_counter() - started, most / 1e6


def medians(*commands: tuple[str | Path, ...], rounds: int = ROUNDS) -> list[float]:
    """The commands take turns, so that a slow spell affects all alike. Round one only warms the cache."""
    times = [[run(*command)[0] for command in commands] for _ in range(rounds + 1)]
    return [statistics.median(column) for column in zip(*times[1:], strict=True)]


def family(folder: Path, size: int) -> Path:
    variants = "".join(f"  M{n}: {{transmitters: {{BLE: {{gain: {n / 200} dBi}}}}}}\n" for n in range(size))
    path = folder / f"family-{size}.yaml"
    path.write_text(f"extends: level-radar.yaml\nvariants:\n{variants}", "utf-8")
    return path


def many_modes(folder: Path, count: int) -> Path:
    modes = "".join(
        f"      m{n}: {{frequency: {2402 + n * 0.6:.1f} MHz, conducted: {n / 400:.4f} dBm}}\n"
        for n in range(count)
    )
    path = folder / f"modes-{count}.yaml"
    path.write_text(f"extends: level-radar.yaml\ntransmitters:\n  BLE:\n    modes:\n{modes}", "utf-8")
    return path


def many_rows(folder: Path, count: int) -> Path:
    rows = "".join(f"m{n},{2402 + n * 0.003:.3f},{n / 4000:.4f},1\n" for n in range(count))
    (folder / f"rows-{count}.csv").write_text(
        f"Mode,Frequency (MHz),Target (dBm),Tolerance (dB)\n{rows}", "utf-8"
    )
    path = folder / f"rows-{count}.yaml"
    radio = f"T: {{gain: 0 dBi, modes: rows-{count}.csv}}"
    path.write_text(
        f"device: {{model: M}}\nexposure: {{separation: 20 cm}}\ntransmitters:\n  {radio}\n", "utf-8"
    )
    return path


def show(work: str, figures: str, ratio: float, target: str, met: bool) -> bool:
    print(f"{work:34}{figures:26}{ratio:8.3g}  {target:12}{'met' if met else 'MISSED'}", flush=True)
    return met


def at_most(work: str, ours: float, theirs: float, target: float) -> bool:
    return show(
        work, f"{ours:.2f} s / {theirs:.2f} s", ours / theirs, f"<= {target:g}", ours <= target * theirs
    )


def with_and_without_charts(folder: Path, device: Path) -> list[float]:
    (folder / "plain" / "charts").mkdir(parents=True)
    for name in ("margins.svg", "distance.svg"):
        (folder / "plain" / "charts" / name).touch()
    render = (BIN / "rfreport", "render", device, "-o", folder / "either.pdf")
    return medians(render, (*render, "--templates", folder / "plain"), rounds=3)


def note(work: str, ours: float, theirs: float) -> None:
    print(f"{work:34}{f'{ours:.2f} s / {theirs:.2f} s':26}{ours / theirs:8.3g}", flush=True)


def against_word_processor(folder: Path, device: Path) -> list[bool]:
    """LibreOffice converts our own Word files: one in a new process, and a hundred in one call."""
    if not (office := shutil.which("soffice")):
        return [show("LibreOffice is not installed", "", 0, "", False)]
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    convert = (office, profile, "--headless", "--convert-to", "pdf", "--outdir", folder / "office")
    batch = (BIN / "rfreport", "batch", family(folder, 100), "--jobs", "2", "--force", "-o")
    run(*batch, folder / "words", "--format", "docx")
    words = sorted((folder / "words").glob("*.docx"))
    render = (BIN / "rfreport", "render", device, "-o", folder / "either.pdf")
    pluto_s, weasy_s, office_s = medians((*render, *PLUTOPRINT), render, (*convert, words[0]))
    met = [at_most("render, PlutoPrint / LibreOffice", pluto_s, office_s, 0.6)]
    note("render, WeasyPrint / LibreOffice", weasy_s, office_s)
    before_s, memory_mb = run(*batch, folder / "pluto", *PLUTOPRINT, watch_memory=True)
    office_s = run(*convert, *words)[0]
    pluto_s = (before_s + run(*batch, folder / "pluto", *PLUTOPRINT)[0]) / 2
    met.append(at_most("100, PlutoPrint / LibreOffice", pluto_s, office_s, 0.25))
    return [*met, show("largest worker, PlutoPrint (MB)", "", memory_mb, "< 300", memory_mb < 300)]


def warm(work: Callable[[int], object]) -> float:
    """The median time of the work in this process. An extra first run loads the libraries."""
    return statistics.median([timeit.timeit(partial(work, n), number=1) for n in range(ROUNDS + 1)][1:])


def word_against_pdf(folder: Path) -> bool:
    variants = [rfreport.assess(each) for each in rfreport.load_family(family(folder, ROUNDS + 1))]
    word_s, pdf_s = (
        warm(lambda n, name=name: rfreport.render(variants[n], folder / name)) for name in ("w.docx", "w.pdf")
    )
    return at_most("Word / PDF, warm", word_s, pdf_s, 0.5)


def workbench(device: Path) -> list[bool]:
    bench = Workbench(device)
    client, here = workbench_app(bench).test_client(), "http://127.0.0.1:8000"

    def edit(number: int) -> None:
        change = {"action": "set", "keys": ["transmitters", "BLE", "gain"], "value": f"{number} dBi"}
        body = {"change": change, "for_page": True}
        answer = client.post(f"/{bench.secret}/edit", base_url=here, headers={"Origin": here}, json=body)
        assert answer.json["results"]

    def follow(number: int) -> None:
        """From a key stroke until the two pages that are in view have been drawn."""
        edit(-number)
        time.sleep(PAGE_PAUSE_S)
        name = client.post(f"/{bench.secret}/pages", base_url=here, headers={"Origin": here}).json["name"]
        for page in (1, 2):
            assert (
                client.get(f"/{bench.secret}/page.png?of={name}&number={page}", base_url=here).status_code
                == 200
            )

    return [
        at_most("an edit in the workbench / 0.3 s", warm(edit), 0.3, 1),
        at_most("its report's pages / 1 s", warm(follow), 1, 1),
    ]


def with_fonts_as_files(html: Path) -> Path:
    """Links the fonts as files, as `render` does. Embedded fonts would slow bare WeasyPrint unfairly."""
    files = iter(fonts.font_files())
    html.write_text(
        re.sub(r"data:font/ttf;base64,[^)]+", lambda _: Path(next(files)).as_uri(), html.read_text("utf-8")),
        "utf-8",
    )
    return html


def measure(folder: Path, quick: bool) -> list[bool]:
    rfreport, device, html = BIN / "rfreport", folder / "level-radar.yaml", folder / "report.html"
    run(rfreport, "render", device, "-o", html)
    bare = (BIN / "weasyprint", with_fonts_as_files(html), folder / "bare.pdf")
    bare_s, render_s, check_s, word_s = medians(
        bare,
        (rfreport, "render", device, "-o", folder / "ours.pdf"),
        (rfreport, "check", device),
        (rfreport, "render", device, "-o", folder / "ours.docx"),
    )
    met = [at_most("render / bare", render_s, bare_s, 1.43), at_most("check / bare", check_s, bare_s, 0.35)]
    met.append(at_most("render / render without charts", *with_and_without_charts(folder, device), 2))
    note("Word / PDF, cold", word_s, render_s)
    met += [word_against_pdf(folder), *workbench(device), *against_word_processor(folder, device)]

    for flags in ((), ("--json",)):
        large, small = medians(
            *((rfreport, "check", many_modes(folder, n), *flags) for n in (5000, 500)), rounds=3
        )
        met.append(at_most(" ".join(("check", *flags, "5,000 / 500 modes")), large, small, 10))

    large, small = medians(*((rfreport, "check", many_rows(folder, n)) for n in (20_000, 2_000)), rounds=2)
    met.append(at_most("check 20,000 / 2,000 rows", large, small, 11))

    hundred = (rfreport, "batch", family(folder, 100), "-o", folder / "hundred", "--jobs", "2")
    bare_runs = [run(*bare)[0] for _ in range(5)]
    first_s, memory_mb = run(*hundred, watch_memory=True)
    loop_s = 100 * statistics.mean(bare_runs + [run(*bare)[0] for _ in range(5)])
    speed_up = loop_s / first_s
    met.append(
        show("100 bare / batch of 100", f"{loop_s:.0f} s / {first_s:.0f} s", speed_up, ">= 3", speed_up >= 3)
    )
    met.append(at_most("batch unchanged / first run", medians(hundred, rounds=3)[0], first_s, 0.05))
    if not quick:
        thousand = (rfreport, "batch", family(folder, 1000), "-o", folder / "thousand", "--jobs", "2")
        thousand_s, memory_mb = run(*thousand, watch_memory=True)
        met.append(at_most("batch of 1,000 / of 100", thousand_s, first_s, 10))
    return [*met, show("largest worker (MB)", "", memory_mb, "< 300", memory_mb < 300)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="leave out the batch of 1,000")
    parser.add_argument("--engines", action="store_true", help="only the engines against LibreOffice")
    asked = parser.parse_args()
    print(
        f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, "
        f"Python {platform.python_version()}"
    )
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(EXAMPLES, Path(scratch, "examples")))
        met = (
            against_word_processor(folder, folder / "level-radar.yaml")
            if asked.engines
            else measure(folder, asked.quick)
        )
        sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
