"""Logos and signatures as data: URLs, so that rendering itself opens no file."""

import base64
import io
import re
import warnings
from functools import lru_cache
from typing import Any

from rfreport.errors import InputError, Problem, quoted
from rfreport.inputs.tree import Scalar

MOST_PIXELS = 50_000_000
_MOST_BYTES = 50_000_000
_MOST_SVG_BYTES = 5_000_000
# Sharp at the size of a logo, and small enough to keep the PDF quick to write.
_LONGEST_SIDE = 1200
_FORMATS = ("PNG", "JPEG", "GIF", "BMP", "TIFF", "WEBP")
_OUTSIDE = re.compile(r"@import|url\(\s*(?![\s'\"]*(#|data:))", re.IGNORECASE)


class _UnusableError(Exception):
    """Carries what is wrong with an image, and the cure."""


def embed(images: dict[str, Scalar]) -> dict[str, str]:
    urls, problems = {}, []
    for key, image in images.items():
        try:
            urls[key] = _data_url(_read(image))
        except _UnusableError as error:
            fault, cure = error.args
            problems.append(Problem(image.place, f"the image {quoted(image.text)} {fault}.", cure, key))
    if problems:
        raise InputError(*problems)
    return urls


def _read(image: Scalar) -> bytes:
    try:
        if not image.path.is_file():
            raise _UnusableError("is missing", "Check the name. A path in a file is relative to that file.")
        if image.path.stat().st_size > _MOST_BYTES:
            raise _UnusableError(f"is larger than {_MOST_BYTES // 10**6} MB", "Scale it down.")
        return image.path.read_bytes()
    except OSError as error:
        raise _UnusableError(f"cannot be read: {error.strerror}", "Check its permissions.") from error


@lru_cache(maxsize=8)
def _data_url(data: bytes) -> str:
    is_svg = b"<svg" in data[:4096].replace(b"\0", b"") and not data.startswith((b"\x89PNG", b"\xff\xd8"))
    kind, clean = ("svg+xml", _clean_svg(data)) if is_svg else ("png", _clean_raster(data))
    return f"data:image/{kind};base64,{base64.b64encode(clean).decode()}"


def _clean_raster(data: bytes) -> bytes:
    """Written afresh, which proves that it decodes and drops metadata that may name people or paths."""
    from PIL import Image, ImageOps

    too_large = _UnusableError(f"passes the limit of {MOST_PIXELS // 10**6} megapixels", "Scale it down.")
    output = io.BytesIO()
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=_FORMATS) as opened,
        ):
            if opened.width * opened.height > MOST_PIXELS:
                raise too_large
            image = _in_eight_bits(opened)
            image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
            image = ImageOps.exif_transpose(image).convert("RGBA")
            image.info.clear()
            image.save(output, "PNG")
    except Image.DecompressionBombError as error:
        raise too_large from error
    except (OSError, ValueError, SyntaxError) as error:
        raise _UnusableError("is damaged or is no image", "Save it again as PNG, JPEG or SVG.") from error
    return output.getvalue()


def _in_eight_bits(image: Any) -> Any:
    """Pillow clips deeper greys at 255, which would leave a scanned signature blank."""
    if not image.mode.startswith(("I", "F")):
        return image
    import numpy as np
    from PIL import Image, ImageOps

    levels = np.nan_to_num(np.asarray(ImageOps.exif_transpose(image), dtype="float32"))
    white = 65535 if image.mode.startswith("I;16") else max(float(levels.max()), 1e-9)
    grey = (levels.clip(0, white) * (255 / white)).round().astype("uint8")
    opacity = np.where(levels == image.info.get("transparency", -1), 0, 255).astype("uint8")
    return Image.fromarray(np.dstack((grey, opacity)))


def _clean_svg(data: bytes) -> bytes:
    """Without comments and editor's notes, which often hold a local path."""
    from xml.etree.ElementTree import ParseError, register_namespace, tostring

    from defusedxml.ElementTree import fromstring

    cure = "Export it as plain SVG with its images embedded, or as PNG."
    if len(data) > _MOST_SVG_BYTES:
        raise _UnusableError(f"is an SVG larger than {_MOST_SVG_BYTES // 10**6} MB", cure)
    try:
        root = fromstring(data)
    except (ParseError, ValueError, LookupError) as error:
        raise _UnusableError("is not plain, well-formed SVG", cure) from error
    for element in list(root.iter()):
        element[:] = [child for child in element if _is_drawing(child.tag)]
    for element in root.iter():
        element.attrib = {
            name: value for name, value in element.items() if "{" not in name or "w3.org" in name
        }
        links = [
            value.strip()
            for name, value in element.items()
            if name.endswith("href") and not element.tag.endswith("}a")
        ]
        styles = [*element.attrib.values(), (element.text or "") if element.tag.endswith("style") else ""]
        links_outside = any(not link.startswith(("#", "data:image/png", "data:image/jp")) for link in links)
        if links_outside or any(map(_OUTSIDE.search, styles)):
            raise _UnusableError("refers to something outside itself", cure)
        for link in links:
            _check_embedded(link)
    register_namespace("", "http://www.w3.org/2000/svg")
    register_namespace("xlink", "http://www.w3.org/1999/xlink")
    try:
        return bytes(tostring(root, encoding="utf-8"))
    except RecursionError as error:
        raise _UnusableError("is nested too deeply", cure) from error


def _is_drawing(tag: str) -> bool:
    namespace, _, name = tag.rpartition("}")
    is_svg = namespace in ("", "{http://www.w3.org/2000/svg")
    return is_svg and name not in ("metadata", "script", "foreignObject")


def _check_embedded(link: str) -> None:
    """A picture inside an SVG is held to the same limits as any other."""
    if link.startswith("data:"):
        try:
            _clean_raster(base64.b64decode(link.partition(",")[2]))
        except ValueError as error:
            raise _UnusableError("holds a damaged picture", "Export it again, or as PNG.") from error
