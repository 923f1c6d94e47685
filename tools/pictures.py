"""Refreshes the pictures of the three layouts in docs/pictures."""

import tempfile
from pathlib import Path

import pdfplumber
from PIL import Image, ImageOps

import rfreport

ROOT = Path(__file__).parent.parent
# Name: example, layout, page numbers, dots per inch.
PICTURES = {
    "page": ("level-radar", "full", (2, 5), 75),
    "full": ("level-radar", "full", (1, 2, 5), 45),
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


def main() -> None:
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
