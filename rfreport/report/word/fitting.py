"""Column widths in which no figure, verdict or word breaks, whichever font the reader's machine uses.

A word processor breaks a word that is wider than its column anywhere. We cannot know the font, since
a machine that lacks the one we name takes another, so text is measured as in the widest usual ones.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from docx.oxml.ns import qn

from rfreport.report.word.markup import TWIPS_PER_PT, Element, element
from rfreport.report.word.styles import Styles

# In em, as the wider of Verdana and DejaVu Sans has them, and as Courier New has every character.
_EM = {
    **dict.fromkeys("0123456789abdeghknopquvxy–µ*?_", 0.64),
    **dict.fromkeys("cszLFJ°²³", 0.58),
    **dict.fromkeys("ABEKPRSTVXYZC", 0.7),
    **dict.fromkeys("frtI()[]/-:;", 0.46),
    **dict.fromkeys("ijl.,' \xa0\u202f", 0.36),
    **dict.fromkeys("mW%@—…", 1.08),
}
_OTHER_EM, _MONOSPACED_EM, _BOLD = 0.85, 0.61, 1.13
# Longer than any figure. A name of this length may break, rather than make the whole table's type small.
_LONGEST_WORD_EM, _LONGEST_LINE_EM = 13, 26
# In twips: a cell's margin on each side in a crowded table, and room for rounding.
_TIGHT_MARGIN, _SPARE = 40, 6
_SCALES = [percent / 100 for percent in range(100, 35, -5)]
# A line may break at a space, after a hyphen between letters, and around East Asian characters.
_BREAKS = re.compile(r"[ \n\t]|(?<=[^\W\d]-)(?=[^\W\d])|[\u2e80-\U0010ffff]")
_RUN, _TEXT, _BREAK, _VALUE = qn("w:r"), qn("w:t"), qn("w:br"), qn("w:val")


class Placed(NamedTuple):
    column: int
    span: int
    paragraphs: list[Element]
    # A figure or verdict, which may not wrap even at a space.
    is_whole: bool


class Fit(NamedTuple):
    widths: list[int]
    # None where the style's own will do.
    margin: int | None


def fit(cells: list[Placed], widths: list[int], most: int, styles: Styles) -> Fit:
    """Moves width between columns. If that is not enough, margins narrow, and then the type shrinks."""
    measured = {
        (cell.column, cell.span, size, _widest_em(words, is_bold, cell.is_whole))
        for cell in cells
        for _, words, size, is_bold in _runs(cell, styles)
    }
    usual = max(
        int(styles.inherited(styles.ids["Report Table"], f"w:tblPr/w:tblCellMar/w:{side}/@w:w") or 108)
        for side in ("left", "right")
    )
    for margin, scale in ((usual, 1.0), *((_TIGHT_MARGIN, scale) for scale in _SCALES)):
        least = [0.0] * len(widths)
        # Single columns first, so that a cell over several adds only what they lack together.
        for column, span, size, em in sorted(measured, key=lambda each: (each[1], each)):
            needed = em * int(size * scale) * TWIPS_PER_PT / 2 + 2 * margin + _SPARE
            lack = max(0, needed - sum(least[column : column + span]))
            least[column : column + span] = [each + lack / span for each in least[column : column + span]]
        if sum(least) <= most:
            break
    if scale < 1:
        for cell in cells:
            for run, _, size, _ in list(_runs(cell, styles)):
                run.get_or_add_rPr().insert_element_before(
                    element("sz", val=int(size * scale)), "w:vertAlign", "w:lang"
                )
    return Fit(_shared_out(least, widths, most), None if margin == usual else margin)


def _shared_out(least: list[float], wanted: list[int], most: int) -> list[int]:
    """A narrow table grows. In one that cannot, each column gives in proportion to what it can spare."""
    widths = [max(pair) for pair in zip(least, wanted, strict=True)]
    excess, spare = max(0, sum(widths) - most), sum(widths) - sum(least)
    if excess >= spare:
        return [round(each * min(1, most / sum(least))) for each in least]
    return [round(width - (width - own) * excess / spare) for width, own in zip(widths, least, strict=True)]


def _runs(cell: Placed, styles: Styles) -> Iterator[tuple[Element, str, int, bool]]:
    """Each run with its size in half points and whether it is bold. The words are its paragraph's."""
    for paragraph in (each for each in cell.paragraphs if each.tag == qn("w:p")):
        words = "".join(node.text or "\n" for node in paragraph.iter(_TEXT, _BREAK))
        for run in paragraph.iter(_RUN):
            mark = next(run.iter(qn("w:rStyle")), None)
            face = styles.face(paragraph[0][0].get(_VALUE), "" if mark is None else mark.get(_VALUE))
            yield run, words.upper() if face.is_capitals else words, face.half_points, face.is_bold


@lru_cache(maxsize=4096)
def _widest_em(words: str, is_bold: bool, is_whole: bool) -> float:
    def em(piece: str) -> float:
        plain = unicodedata.normalize("NFD", piece)
        letters = [each for each in plain if not unicodedata.combining(each)]
        proportional = sum(_EM.get(each, _OTHER_EM) for each in letters) * (_BOLD if is_bold else 1)
        return max(proportional, _MONOSPACED_EM * len(letters))

    if is_whole:
        return min(_LONGEST_LINE_EM, max(map(em, words.split("\n"))))
    return min(_LONGEST_WORD_EM, max(1, *map(em, _BREAKS.split(words))))
