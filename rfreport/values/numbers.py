"""Signs, digits and separators: what every value shares."""

import re
import unicodedata
from decimal import Decimal

from rfreport.errors import quoted

NUMBER = r"(?:[0-9]+(?:[.,][0-9]+|[ '][0-9]{3}(?![0-9]))*\.?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?"
_LONGEST_VALUE = 200
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒―", "-")
    | dict.fromkeys("〜∼", "~")
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\xad", "")
    | {"μ": "u", "Μ": "u", "∕": "/", "⁄": "/", "’": "'", "′": "'", "″": '"', "”": '"', "≦": "≤", "≧": "≥"}
)
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")


class BadValueError(ValueError):
    """Why a value cannot be read. The message goes on from the quoted value."""

    def __init__(self, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.message, self.hint = message, hint


def normalise(text: str) -> str:
    """Fold the many ways to type one sign: ㎒, µ, full-width digits, dashes and odd spaces."""
    if len(text) > _LONGEST_VALUE:
        raise BadValueError("is too long to be a value.")
    if not text.isascii():
        for before, character in zip(f" {text}", text, strict=False):
            # Folding would turn 17¹ (a footnote) into 171, and 1½ into 11/2. Only m² is a unit.
            if unicodedata.category(character) == "No" and before + character not in ("m²", "M²"):
                raise BadValueError(f"holds the sign {quoted(character)}.", "Write plain digits.")
        text = unicodedata.normalize("NFKC", text.replace("″", '"')).translate(_SIGNS)
    text = re.sub(r"\+ ?/? ?-", "±", " ".join(text.split())).replace("''", '"')
    # The SI way to share one unit: (17 ± 1) dBm.
    return re.sub(r"^\(([^()]*[0-9])\) ?(?=[A-Za-z])", r"\1 ", text)


def read_number(text: str) -> Decimal:
    """A number in either decimal convention. A Decimal keeps how many digits were written."""
    mantissa, _, exponent = text.lower().partition("e")
    if _EITHER_WAY.fullmatch(mantissa):
        whole, decimal = mantissa.replace(",", ""), mantissa.replace(",", ".")
        raise BadValueError(
            f"is ambiguous: {mantissa} may mean {whole} or {decimal}.", f"Write {whole} or {decimal}."
        )
    marks = re.findall(r"[.,]", mantissa)
    whole, fraction = mantissa, ""
    if marks and marks.count(marks[-1]) == 1:
        whole, _, fraction = mantissa.rpartition(marks[-1])
    if not re.fullmatch(r"[0-9]*|[1-9][0-9]{0,2}([ ',.])[0-9]{3}(\1[0-9]{3})*", whole):
        raise BadValueError("has digits that do not make one number.", "Write one number, such as 2402.5.")
    digits = (re.sub(r"[^0-9]", "", part) for part in (whole, fraction))
    return Decimal("{}.{}e{}".format(*digits, exponent or 0))
