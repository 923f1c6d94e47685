"""What no reading shows, and the applicant or the lab declares: the antenna, and the conditions of use."""

from collections.abc import Iterator

from rfreport.emissions.findings import ANTENNA, USE, Finding, Found, Gap
from rfreport.emissions.standard import Case

ATTACHMENT_WORDS = "No antenna but the maker’s may be usable."
FIXED_LINK_WORDS = (
    "The system is used only for a fixed link between two points. It serves no further point, is not "
    "omnidirectional, and has no transmitter beside it that sends the same information."
)
_ATTACHMENTS = {
    "permanent": "The antenna is permanently attached.",
    "unique-coupling": "The antenna has a unique coupling.",
    "professional": "The device is professionally installed.",
    "standard-connector": "The antenna has a standard connector, so a user could replace it.",
}


def attachment(case: Case) -> Iterator[Found]:
    """47 CFR 15.203."""
    antenna = case.emissions.antenna
    if antenna and antenna.attachment:
        yield Finding(
            test=ANTENNA,
            check="antenna-attachment",
            title="Attachment",
            is_met=antenna.attachment != "standard-connector",
            note=_ATTACHMENTS[antenna.attachment],
        )
    else:
        yield Gap(ANTENNA, "how the antenna is attached")


def conditions_of_use(case: Case, otherwise: str | None = None) -> Iterator[Found]:
    """`otherwise` is printed in place of a declaration, for a standard that gives a verdict without one."""
    said = case.emissions.conditions_of_use
    if said is None:
        yield Gap(USE, "the conditions of use, which the laboratory has not declared", otherwise)
        return
    note = f"The laboratory declares that these conditions are {said.replace('-', ' ')}."
    yield Finding(
        test=USE, check="conditions-of-use", title="Conditions of use", is_met=said == "met", note=note
    )


def fixed_link(case: Case) -> Iterator[Found]:
    note = "The laboratory declares that the system is used only in this way."
    yield Finding(test=USE, check="conditions-of-use", title="Fixed link", is_met=True, note=note)
    yield from is_fixed(case, "that the link is fixed")


def is_fixed(case: Case, what: str) -> Iterator[Gap]:
    """The exposure conditions must not contradict a use that is open only to fixed equipment."""
    for each in case.exposures:
        is_said = (
            each.condition.category in ("portable", "implant") or each.condition.body_part == "extremity"
        )
        # A separation under 20 cm alone may be a cautious assessment of fixed equipment.
        if is_said or (each.portable and case.emissions.conditions_of_use != "met"):
            yield Gap(USE, f"{what}, since its exposure is assessed as that of a portable device")
            return
