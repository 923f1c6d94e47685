"""A radio under the general limits alone, which its fundamental must meet too: 47 CFR 15.209; RSS-Gen."""

from collections.abc import Iterator, Sequence

from rfreport.declaration.models.emissions import MARKER_SHARE
from rfreport.emissions import channels
from rfreport.emissions.findings import FUNDAMENTAL, Found, Gap
from rfreport.emissions.places import general_limit
from rfreport.emissions.standard import Case, Limit
from rfreport.errors import listed
from rfreport.values.quantities import Band

FUNDAMENTAL_WORDS = (
    "No section gives this transmitter a band, so its fundamental must keep to the general limits."
)
DETECTORS_WORDS = (
    "The general limits are averages at 9 to 90 kHz, at 110 to 490 kHz and above 1 GHz, and quasi-peak "
    "values elsewhere."
)
UNWANTED_WORDS = (
    "Unwanted emissions must keep to the general limits, and none may be stronger than the "
    f"fundamental. {DETECTORS_WORDS}"
)


def own_band(case: Case, band: Band) -> Band:
    return band.widened(MARKER_SHARE)


def fundamental(case: Case, band: Band, mhz: float) -> Sequence[Limit]:
    limit = general_limit(case, mhz)
    assert limit
    return [
        limit._replace(excuse=f"the fundamental is over the general limit. {other_standards(case, band)}")
    ]


def other_standards(case: Case, band: Band) -> str:
    names = [each.name for each in case.sections if case.tables.piecewise(each.tables["bands"]).rows_in(band)]
    if not names:
        return "No standard that this program holds allows more in its band"
    return f"Its band may allow more under {listed(names, 'or')}"


def judge(case: Case) -> Iterator[Found]:
    """That the fundamental lies where the general limits allow one."""
    for band in channels.joined(case.bands):
        barred = list(channels.in_restricted_bands(case, band, FUNDAMENTAL))
        if "television" in case.standard.tables:
            barred += [
                Gap(
                    FUNDAMENTAL,
                    f"that the fundamental, declared as {band}, keeps out of the television band {each}",
                )
                for each in case.piecewise("television").rows_in(band)
            ]
        for gap in barred:
            assert isinstance(gap, Gap)
            yield gap._replace(what=f"{gap.what}. {other_standards(case, band)}")
