"""Paper, colours and fonts, from the lab file."""

import re
from typing import NamedTuple

from rfreport.declaration.models.document import Paperwork
from rfreport.report import fonts

# Text lighter than this, on a scale of 0 to 1, is hard to read on white.
_LIGHTEST_INK = 0.4
_TINT_STRENGTH = 0.08


class Look(NamedTuple):
    """What the stylesheet receives. It holds no free text from the user, so nothing needs escaping."""

    paper: str = "letter"
    accent: str = "#1f4e79"
    # The accent, darkened if need be to serve as text.
    ink: str = "#1f4e79"
    tint: str = "#edf1f4"
    # Which country's forms of the Han characters come first.
    han: str = "SC"
    # For an appendix, the number of its first page in the report that it is appended to.
    first_page: int | None = None
    compact: bool = False

    @property
    def fonts(self) -> str:
        return fonts.families(self.han)


def look_of(paperwork: Paperwork, usual_paper: str | None = None) -> Look:
    report, text = paperwork.report, repr(paperwork)
    accent = bytes.fromhex(paperwork.lab.accent.lstrip("#"))
    luma = (0.299 * accent[0] + 0.587 * accent[1] + 0.114 * accent[2]) / 255
    ink = bytes(round(part * _LIGHTEST_INK / max(luma, _LIGHTEST_INK)) for part in accent)
    tint = bytes(round(255 - (255 - part) * _TINT_STRENGTH) for part in ink)
    return Look(
        paper=usual_paper
        if usual_paper and "paper" not in paperwork.lab.model_fields_set
        else paperwork.lab.paper,
        accent=f"#{accent.hex()}",
        ink=f"#{ink.hex()}",
        tint=f"#{tint.hex()}",
        han="JP" if re.search("[ぁ-ヿ]", text) else "KR" if re.search("[가-힣]", text) else "SC",
        first_page=report.first_page if report.layout == "appendix" else None,
        compact=report.layout == "brief",
    )
