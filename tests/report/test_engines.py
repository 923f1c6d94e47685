"""Which engine sets a PDF, and that the choice changes nothing else."""

import os
from pathlib import Path

import pdfplumber
import pypdf
import pytest

import rfreport
from tests.support import COMPLETE, EXAMPLES, ROOT, edit, page_texts, run, run_apart, write


def producer(path):
    return pypdf.PdfReader(path).metadata.producer.split()[0].lower()


def without(*names):
    for name in names:
        write(f"broken/{name}.py", "raise OSError('cannot load library')")
    return os.environ | {"PYTHONPATH": os.pathsep.join([str(Path("broken").resolve()), str(ROOT)])}


def test_the_flag_outranks_the_lab_and_the_lab_the_default(here):
    write("d.yaml", COMPLETE)
    assert (run("render", "d.yaml").stderr, producer("d.pdf")) == ("", "weasyprint")
    edit("d.yaml", "name: Example Lab,", "name: Example Lab, engine: PlutoPrint,")
    assert (run("render", "d.yaml").stderr, producer("d.pdf")) == ("", "plutoprint")
    run("render", "d.yaml", "--engine", "weasyprint")
    assert producer("d.pdf") == "weasyprint"
    with pytest.raises(rfreport.OutputError, match='Did you mean "plutoprint"'):
        rfreport.render(rfreport.assess(rfreport.load("d.yaml")), "d.pdf", engine="plutoprnt")


def test_the_engine_is_no_input(here):
    write("d.yaml", COMPLETE)
    assert run("issue", "d.yaml", "--reason", "First", "--engine", "plutoprint").exit_code == 0
    edit("d.yaml", "name: Example Lab,", "name: Example Lab, engine: weasyprint,")
    assert "no change" in run("diff", "d.yaml").stdout
    assert "as issued" in run("render", "d.yaml").stdout
    assert (producer("d.pdf"), run("verify", "d.yaml").exit_code) == ("plutoprint", 0)


def test_a_batch_renders_again_with_another_engine(here):
    write("d.yaml", COMPLETE)
    for engine in ("plutoprint", "weasyprint"):
        run("batch", "d.yaml", "-o", "out", "--engine", engine)
        assert producer("out/d.pdf") == engine


def test_without_pango_every_command_works_and_one_line_says_so(here):
    write("d.yaml", COMPLETE + "variants: {A: {report: {number: A}}, B: {report: {number: B}}}")
    environment = without("weasyprint")
    for command in (
        ("render", "d.yaml"),
        ("batch", "d.yaml", "-o", "out"),
        ("issue", "d.yaml", "--reason", "First"),
        ("selftest", "-o", "record.pdf"),
    ):
        done = run_apart(*command, env=environment)
        assert (done.returncode, done.stderr.count("PlutoPrint sets the PDF"), "DRAFT" in done.stdout) == (
            0,
            1,
            False,
        )
    assert run_apart("verify", "d.yaml", env=environment).returncode == 0
    named = run_apart(
        "render", "d.yaml", "--variant", "A", "--layout", "full", "--engine", "weasyprint", env=environment
    )
    assert (named.returncode, "ucrt" in named.stderr) == (2, True)


def test_with_neither_engine_the_rest_still_works(here):
    write("d.yaml", COMPLETE)
    environment = without("weasyprint", "plutoprint")
    failed = run_apart("render", "d.yaml", env=environment)
    assert (failed.returncode, failed.stdout) == (2, "")
    assert all(system in failed.stderr for system in ("apt-get install", "brew install", "MSYS2"))
    assert run_apart("render", "d.yaml", "-o", "d.html", env=environment).returncode == 0


def test_a_process_that_has_set_many_reports_ends_well(here):
    """The engine lets go of its oldest fonts only as the process ends."""
    done = run_apart(
        "render",
        EXAMPLES / "family" / "gateways.yaml",
        "-o",
        "out",
        "--layout",
        "full",
        "--engine",
        "plutoprint",
    )
    assert (done.returncode in (0, 1), len(list(Path("out").glob("*.pdf"))) > 5) == (True, True)


def test_a_contents_template_of_the_first_release_gets_its_pages(engine, here):
    links = (
        '{% for name, each in report.headings.items() %}<a href="#{{ name }}"><span '
        'class="number">{{ each.number }}</span> {{ each.title }}</a>{% endfor %}'
    )
    write("own/parts/contents.html", f"<nav>{links}</nav>")
    assessment = rfreport.assess(rfreport.load(EXAMPLES / "level-radar.yaml"))
    rfreport.render(assessment, "r.pdf", templates="own", engine=engine)
    page = next(n for n, text in enumerate(page_texts("r.pdf")[2:], 3) if "Conclusion" in text)
    with pdfplumber.open("r.pdf") as pdf:
        assert f"6 Conclusion {page}" in pdf.pages[1].extract_text()


def test_no_group_of_rows_is_parted_from_its_title(engine, here):
    groups = "".join(
        f'<tr class="group"><td>Title {n}</td></tr><tr><td>Row<br>{n}<br>end</td></tr>' for n in range(70)
    )
    write("own/parts/title.html", f"<table><tbody>{groups}</tbody></table>")
    rfreport.render(
        rfreport.assess(rfreport.load(write("d.yaml", COMPLETE))), "r.pdf", templates="own", engine=engine
    )
    assert [text.count("Title") for text in page_texts("r.pdf")] == [
        text.count("Row") for text in page_texts("r.pdf")
    ]
