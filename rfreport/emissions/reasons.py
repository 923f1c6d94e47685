"""Whether the lab's reason for having no readings is one that the rules know."""

import re
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.emissions.findings import CONDUCTED, Gap
from rfreport.emissions.standard import Case
from rfreport.errors import quoted
from rfreport.packaged import read_data
from rfreport.values.quantities import Band, read_band

_FREQUENCY = re.compile(r"(\d+(?:\.\d+)?) ?([kmg])hz")
_MHZ = {"k": 1e-3, "m": 1.0, "g": 1e3}


class Reason(NamedTuple):
    band: Band
    text: str
    # Why it does not count. Empty if it does.
    fault: str


@cache
def _kinds() -> Any:
    return read_data(Path(__file__).with_name("reasons.yaml"))


def _plain(text: str) -> str:
    return " ".join(text.lower().replace("’", "'").split())


def _fault(case: Case, text: str, kind: str, needed: str) -> str:
    own, plain = _kinds()[kind], _plain(text)
    rest, grounds = re.subn("|".join(own["grounds"]), "", plain)
    # A ground may swallow the "no" of a denial, so a range's reason is searched whole.
    is_denied = any(re.search(each, rest if kind == CONDUCTED else plain) for each in own["denials"])
    if is_denied or not grounds:
        return f"The reason {quoted(text)} does not plainly say {needed}"
    known = {
        *own["words"].split(),
        *_kinds()["words"].split(),
        *_words_in(f"{case.names} {case.standard.regulator}".lower()),
    }
    if unknown := [word for word in _words_in(rest) if word not in known]:
        return f"The reason {quoted(text)} may be limited by {quoted(unknown[0])}. Say only {needed}"
    return ""


def _words_in(text: str) -> list[str]:
    """A clause's paragraphs, as in 15.31(o), are no words."""
    return re.findall(r"[^\W\d_]+", re.sub(r"(?<=[\d)])\([a-z]\)", "", text))


def of_the_mains(case: Case) -> Gap:
    what, text = "emissions on the AC mains", case.emissions.no_readings.get(CONDUCTED)
    needed = "that the device is not powered from the mains while it transmits"
    fault = text and _fault(case, text, CONDUCTED, needed)
    return Gap(CONDUCTED, f"{what}. {fault}") if fault else Gap(CONDUCTED, what, text)


def _fault_of_a_range(case: Case, band: Band, text: str) -> str:
    needed = "that the range was examined and nothing was found near the limit"
    if band.high_mhz <= case.band.low_mhz and not _fault(case, text, "below the fundamental", needed):
        return ""
    named_mhz = (
        round(float(number) * _MHZ[prefix], 9) for number, prefix in _FREQUENCY.findall(_plain(text))
    )
    if any(band.low_mhz < mhz < band.high_mhz for mhz in named_mhz):
        return f"The reason {quoted(text)} may speak of only a part of it"
    return _fault(case, text, "radiated", needed)


def of_ranges(case: Case) -> list[Reason]:
    given = [
        (read_band(name), text) for name, text in case.emissions.no_readings.items() if name != CONDUCTED
    ]
    found = [Reason(band, text, _fault_of_a_range(case, band, text)) for band, text in given]
    return sorted(found, key=lambda each: each.band.low_mhz)


def covering(reasons: list[Reason], band: Band) -> str | None:
    """The reasons that together cover the whole band, as one text. They are in order of frequency."""
    reached_mhz, texts = band.low_mhz, []
    for each in reasons:
        if not each.fault and each.band.low_mhz <= reached_mhz < each.band.high_mhz:
            reached_mhz = each.band.high_mhz
            texts.append(each.text)
            if reached_mhz >= band.high_mhz:
                return " ".join(dict.fromkeys(texts))
    return None
