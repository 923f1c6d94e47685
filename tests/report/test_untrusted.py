"""Users' text, images and templates."""

import select
import socket
import sys
from pathlib import Path

import pytest
from PIL import Image

import rfreport
from tests.support import COMPLETE, page_texts, pdf_text, write

SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="9" '
    'height="9">{}</svg>'
)


def render(text, output="report.pdf", **options):
    rfreport.render(rfreport.assess(rfreport.load(write("d.yaml", text))), output, **options)


def with_logo(name):
    return COMPLETE.replace("name: Example Lab,", f"name: Example Lab, logo: {name},")


@pytest.mark.parametrize("layout", ["brief", "full"])
def test_text_stays_text_in_pages_heads_and_charts(layout, engine, here):
    number, name = '"}</style>\\A {{1+1}}', "<b>x_[1]&amp;"
    render(
        COMPLETE.replace("EX-1", f"'{number}'").replace("  T:", f"  '{name}':").replace("brief", layout),
        engine=engine,
    )
    assert all(number in text for text in page_texts("report.pdf"))
    assert name in pdf_text("report.pdf")


def has_east_asian_font():
    return any(Path("/usr/share/fonts").rglob("NotoSansCJK*")) or sys.platform in ("darwin", "win32")


@pytest.mark.skipif(not has_east_asian_font(), reason="no East Asian font: install fonts-noto-cjk")
def test_east_asian_names_print(engine, here):
    render(
        COMPLETE.replace("Example Ltd.", "深圳一示例公司 サンプル 예시").replace("EX-1", "报告-1"),
        engine=engine,
    )
    text = pdf_text("report.pdf").replace(" ", "")
    assert "深圳一示例公司サンプル예시" in text
    assert "报告-1" in page_texts("report.pdf")[-1].replace(" ", "")


def test_a_missing_glyph_stops_the_render(engine, here):
    with pytest.raises(rfreport.OutputError, match=r"(?s)U\+10FFFD.*Example.*Install a font"):
        render(COMPLETE.replace("Example Ltd.", "Example \U0010fffd Ltd."), engine=engine)
    assert not Path("report.pdf").exists()


@pytest.mark.parametrize("name", ["logo.png", "logo.jpg"])
def test_a_raster_logo_is_embedded_without_its_metadata(name, engine, here):
    exif = Image.Exif()
    exif[0x010E] = "C:/Users/someone/secret"
    Image.new("RGB", (300, 80), "navy").save(name, exif=exif)
    render(with_logo(name), engine=engine)
    first = Path("report.pdf").read_bytes()
    render(with_logo(name), engine=engine)
    assert b"/Subtype /Image" in first
    assert b"secret" not in first
    assert Path("report.pdf").read_bytes() == first


@pytest.mark.parametrize(
    ("content", "why"),
    [
        (None, "is missing"),
        ("not an image", "damaged or is no image"),
        (SVG.format('<image xlink:href="other.png"/>'), "outside itself"),
        (SVG.format('<use href="other.svg#a"/>'), "outside itself"),
        (SVG.format('<style>@import "other.css";</style>'), "outside itself"),
        (SVG.format("<rect fill=\"url( 'other.svg#a')\"/>"), "outside itself"),
        ('<!DOCTYPE svg [<!ENTITY e SYSTEM "d.yaml">]>' + SVG.format("<text>&e;</text>"), "well-formed"),
    ],
)
@pytest.mark.parametrize("output", ["report.pdf", "report.html"])
def test_a_bad_image_stops_the_render(content, why, output, here):
    if content:
        write("logo.svg", content)
    with pytest.raises(rfreport.InputError, match=f'd.yaml:2:.*"logo.svg" .*{why}'):
        render(with_logo("logo.svg"), output)
    assert not Path(output).exists()


def test_an_image_of_more_than_50_megapixels(here):
    Image.new("1", (10_000, 5_001)).save("logo.png")
    with pytest.raises(rfreport.InputError, match="50 megapixels"):
        render(with_logo("logo.png"))


def test_one_template_and_the_stylesheet_can_be_overridden(engine, here):
    write(
        "own/parts/statements.html",
        '{% include "default/parts/statements.html" %}<p>Ours: {{ report.model }}</p>',
    )
    write("own/extra.css", '.end::after { content: " (house style)" }')
    render(COMPLETE, templates="own", engine=engine)
    assert all(phrase in pdf_text("report.pdf") for phrase in ("Decision rule", "Ours: M", "house style"))


@pytest.mark.parametrize(
    ("name", "content", "why"),
    [
        ("parts/title.html", "\n{{ report.modle }}", r"title.html:2: .*modle"),
        ("parts/title.html", "\n\n{% if %}", r"title.html:3: "),
        ("parts/titel.html", "x", r'Did you mean "parts/title.html"'),
        ("parts/title.html", '<img src="{folder}/logo.png">', "loads nothing from files"),
        ("parts/title.html", '<link rel="attachment" href="{folder}/d.yaml">', "loads nothing from files"),
        ("extra.css", "p { background: url({folder}/logo.png) }", "loads nothing from files"),
        ("extra.css", '@import "{folder}/d.yaml";', "loads nothing from files|@import"),
        (
            "parts/title.html",
            '<svg><image href="{folder}/logo.png" width="9" height="9"/></svg>',
            "loads nothing from files",
        ),
        ("parts/title.html", '<img src="data:image/png;base64,AAAA">', "an embedded image|data:image/png"),
    ],
)
def test_a_bad_template_stops_the_render(name, content, why, engine, here):
    Image.new("RGB", (4, 4)).save("logo.png")
    write(f"own/{name}", content.replace("{folder}", here.as_uri()))
    with pytest.raises(rfreport.Error, match=why):
        render(COMPLETE, templates="own", engine=engine)
    assert not Path("report.pdf").exists()


@pytest.mark.parametrize(
    ("engine", "css", "why"),
    [
        ("weasyprint", "p { colour: red }", "colour"),
        (
            "plutoprint",
            "@page { @top-center { content: string(chapter) } }",
            r"does not know the CSS string\(chapter",
        ),
    ],
)
def test_css_that_an_engine_cannot_follow_stops_the_render(engine, css, why, here):
    write("own/extra.css", css)
    with pytest.raises(rfreport.OutputError, match=why):
        render(COMPLETE, templates="own", engine=engine)


def test_no_server_is_asked_for_anything(engine, here):
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}/a"
        write("own/parts/title.html", f'<link rel="stylesheet" href="{url}.css"><img src="{url}.png">')
        with pytest.raises(rfreport.OutputError, match="loads nothing from files or the network"):
            render(COMPLETE, templates="own", engine=engine)
        assert not select.select([server], [], [], 0)[0]
