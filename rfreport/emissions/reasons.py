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


class Reason(NamedTuple):
    band: Band
    text: str
    counts: bool


@cache
def _words() -> Any:
    return read_data(Path(__file__).with_name("reasons.yaml"))


def _plain(text: str) -> str:
    return " ".join(text.lower().replace("’", "'").split())


def _says(text: str, patterns: list[str]) -> bool:
    return any(re.search(pattern, _plain(text)) for pattern in patterns)


def _stands_on(text: str, kind: str) -> bool:
    words = _words()[kind]
    rest, found = re.subn("|".join(words["grounds"]), "", _plain(text))
    is_undone = _says(rest, words.get("undone_by", [])) or _says(text, _words()["unfinished"])
    return bool(found) and not is_undone


def of_the_mains(case: Case) -> Gap:
    what, text = "emissions on the AC mains", case.emissions.no_readings.get(CONDUCTED)
    if text is None or _stands_on(text, CONDUCTED):
        return Gap(CONDUCTED, what, text)
    needed = "that the device runs on batteries alone, or does not transmit while it is joined to the mains"
    return Gap(CONDUCTED, f"{what}. The reason {quoted(text)} does not plainly say {needed}")


def of_ranges(case: Case) -> list[Reason]:
    found = []
    for name, text in case.emissions.no_readings.items():
        if name != CONDUCTED:
            band = read_band(name)
            was_quiet = _stands_on(text, "radiated") and not _says(text, _words()["not examined"])
            is_below = band.high_mhz <= case.band.low_mhz and _stands_on(text, "below the fundamental")
            found.append(Reason(band, text, was_quiet or is_below))
    return sorted(found, key=lambda each: each.band.low_mhz)


def covering(reasons: list[Reason], band: Band) -> str | None:
    """The reasons that together cover the whole band, as one text. They are in order of frequency."""
    reached_mhz, texts = band.low_mhz, []
    for each in reasons:
        if each.counts and each.band.low_mhz <= reached_mhz < each.band.high_mhz:
            reached_mhz = each.band.high_mhz
            texts.append(each.text)
            if reached_mhz >= band.high_mhz:
                return " ".join(dict.fromkeys(texts))
    return None
