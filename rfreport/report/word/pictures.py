"""Charts and images as pictures in a Word file."""

import base64
import io
import re
from functools import lru_cache
from typing import Any

from rfreport.errors import OutputError
from rfreport.report import fonts
from rfreport.report.word.markup import EMU_PER_TWIP, Element, element

_PIXELS_ACROSS = 2100  # 300 to the inch, over the width of the text


@lru_cache(maxsize=8)
def _drawn(svg: str, *, is_wide: bool) -> bytes:
    import resvg_py

    # The system's fonts take long to find, and only other scripts, or a logo's own typeface, need them.
    has_other_script = bool(re.search("[\u0530-\u1fff\u2e80-\U0010ffff]", svg))
    has_own_typeface = "<text" in svg and fonts.FAMILY not in svg
    try:
        return bytes(
            resvg_py.svg_to_bytes(
                svg.replace(fonts.FAMILY, fonts.TRUE_NAME),
                width=_PIXELS_ACROSS if is_wide else _PIXELS_ACROSS // 3,
                # A transparent picture takes 50 % longer to draw. Only a logo needs to be transparent,
                # because it may stand on a coloured letterhead.
                background="#fff" if is_wide else None,
                dpi=96,
                font_files=fonts.font_files(),
                skip_system_fonts=not (has_other_script or has_own_typeface),
                font_family=fonts.TRUE_NAME,
                sans_serif_family=fonts.TRUE_NAME,
            )
        )
    except ValueError as error:
        raise OutputError(
            f"An SVG picture cannot be drawn for Word: {error}.\n  Export it as PNG."
        ) from error


def picture(part: Any, url: str, description: str, most_twips: tuple[int, int]) -> Element:
    """A run with the picture of a data: URL, as large as it may be."""
    kind, _, encoded = url.partition(";base64,")
    if not encoded or not kind.startswith("data:image/"):
        raise OutputError(
            "A report loads nothing from files or the network.\n  Embed the picture as a data: URL."
        )
    data = base64.b64decode(encoded)
    if "svg" in kind:
        data = _drawn(data.decode(), is_wide=most_twips[0] > 5000)
    inline = part.new_pic_inline(io.BytesIO(data), most_twips[0] * EMU_PER_TWIP, None)
    scale = min(1, most_twips[1] * EMU_PER_TWIP / inline.extent.cy)
    for size in inline.xpath(".//wp:extent | .//a:ext[@cx]"):
        size.cx, size.cy = round(size.cx * scale), round(size.cy * scale)
    inline.docPr.set("descr", description)
    inline.attrib.update(dict.fromkeys(("distT", "distB", "distL", "distR"), "0"))
    return element("r", element("drawing", inline))
