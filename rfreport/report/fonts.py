"""The report's typeface, from its package."""

import base64
from functools import cache
from pathlib import Path

import font_source_sans_pro

FAMILY = "Report Sans"
TRUE_NAME = "Source Sans Pro"
# Each face's weight and style.
_FACES = {"Regular": (400, "normal"), "Semibold": (600, "normal")}
SCHEME = "font"
_EAST_ASIAN = {
    "SC": ("PingFang SC", "Microsoft YaHei"),
    "JP": ("Hiragino Sans", "Yu Gothic"),
    "KR": ("Apple SD Gothic Neo", "Malgun Gothic"),
}


def _file(face: str) -> Path:
    return Path(font_source_sans_pro.font_directory, f"SourceSansPro-{face}.ttf")


def font_files() -> list[str]:
    return [str(_file(face)) for face in _FACES]


@cache
def font_data(face: str) -> bytes:
    return _file(face).read_bytes()


@cache
def data_url(face: str) -> str:
    return f"data:font/ttf;base64,{base64.b64encode(font_data(face)).decode()}"


def families(han: str) -> str:
    """Ours, then the East Asian fonts of Linux, macOS and Windows. Unquoted, to serve CSS and SVG."""
    return ", ".join((FAMILY, f"Noto Sans CJK {han}", *_EAST_ASIAN[han], "sans-serif"))


def is_face(name: str) -> bool:
    return name in _FACES


def font_faces(*, embedded: bool) -> str:
    """@font-face rules: with the fonts inside for an HTML file, or by name for our own PDF fetcher."""

    def url(face: str) -> str:
        return data_url(face) if embedded else f"{SCHEME}:{face}"

    return "".join(
        "@font-face "
        f'{{ font-family: "{FAMILY}"; font-weight: {weight}; font-style: {style}; src: url({url(face)}) }}\n'
        for face, (weight, style) in _FACES.items()
    )
