"""A declaration's keys, other than those of its transmitters and its lab."""

import datetime
from typing import Annotated

from pydantic import Field

from rfreport.declaration.models import fields as f
from rfreport.declaration.models.fields import Strict, key, required
from rfreport.declaration.models.lab import ROLES, Instrument, Lab, Signatories, Signatory, Site

FORMAT = 1
DEFAULT_RULES = ("fcc", "ised")
TEST_REPORT = "test-report"
LAYOUTS = ("full", "brief", "appendix", TEST_REPORT)
_CATEGORY = f.choice(
    "portable",
    "mobile",
    "fixed",
    "implant",
    fillers="device equipment installation exposure use",
    implanted="implant",
)


class Party(Strict):
    """A company."""

    name: f.Name | None = key("Its name.")
    address: f.Text | None = key("Its address.")
    contact: f.Text | None = key("A person, telephone or e-mail.")


class Device(Strict):
    """The product that is assessed."""

    model: f.Name = required("The model that is assessed.")
    name: f.Name | None = key("Product name.")
    brand: f.Name | None = key("Brand name.")
    description: f.Text | None = key("What it is and how it is used.")
    other_models: f.OneOrMore[f.Name] = key("Further models that the report covers.", ())
    model_differences: f.Text | None = key("Why one assessment serves them all.")
    fcc_id: f.Name | None = key("FCC ID.")
    ic: f.Name | None = key("ISED certification number.")
    pmn: f.Name | None = key("Product marketing name.")
    hvin: f.OneOrMore[f.Name] = key("Hardware version identification numbers.", ())
    fvin: f.OneOrMore[f.Name] = key("Firmware version identification numbers.", ())
    hmn: f.Name | None = key("Host marketing name.")
    modular: f.Flag = key("The device is a module: adds the annex of greatest antenna gain.", False)
    details: dict[str, f.Text] = key("Free rows, such as supply and temperature.", {})


class EarlierRevision(Strict):
    """A revision issued before the lab used rfreport."""

    revision: f.Name = required("Its label.")
    date: f.Date = required("Its date.")
    reason: f.Text = required("Why it was issued.")


class Report(Signatories):
    """The document itself."""

    number: f.Name | None = key("Report number; for an appendix, that of its host.")
    numbers: dict[str, f.Name] = key(
        "The number of each market's report. Left out, it follows from number.", {}
    )
    date: f.Date | None = key("Date of issue.")
    revision: f.Name | None = key("Revision label. Once it has been issued, later ones count on from it.")
    reason: f.Text | None = key("Why this revision exists, where `rfreport issue` is not used.")
    history: f.OneOrMore[EarlierRevision] = key("Revisions from before rfreport, oldest first.", ())
    title: f.Name = key("Title of the report.", "RF Exposure Report")
    layout: Annotated[str, f.choice(*LAYOUTS)] = key(
        "Brief is the shortest. An appendix goes into another report.", "full"
    )
    route: f.OneOrMore[f.Name] = key("The checks to argue, wherever they pass, such as power-density.", ())
    detail: Annotated[str, f.choice("deciding", "all")] = key(
        "The route that decides, or every route with headroom.", "deciding"
    )
    file: (
        Annotated[str, f.matching(r'[^./\\:*?"<>|][^/\\:*?"<>|]*', "a file name without a folder")] | None
    ) = key("Name of the output file, without a folder.")
    appendix: Annotated[str, f.matching("[A-Za-z0-9]{1,3}", "a letter such as C")] = key(
        "Appendix letter.", "A"
    )
    first_page: f.Count = key("The host report's number for the first page of an appendix.", 1)
    notes: f.OneOrMore[f.Text] = key("The engineer's notes.", ())


class Testing(Strict):
    """Where, when and with what the lab measured."""

    site: f.Name | None = key("Name of one of the lab's sites.")
    engineer: f.Name | None = key("Who measured.")
    sample: f.Name | None = key("Serial number and state of the sample.")
    received: f.Date | None = key("When the sample arrived.")
    date: f.Date | None = key("Test date, or the first of several.")
    end_date: f.Date | None = key("The last test date.")
    environment: dict[str, f.Name] = key("Free rows, such as temperature, humidity and pressure.", {})
    equipment: f.OneOrMore[f.Name] = key("Ids of the lab's equipment that was used. Left out, all of it.", ())

    @property
    def dates(self) -> list[datetime.date]:
        return [day for day in (self.date, self.end_date) if day]


class Condition(Strict):
    """One way in which people are exposed."""

    separation: f.Separation = required("Least distance between a radiating structure and a person.")
    name: f.Name = key("Needed where there are several conditions.", "default")
    separation_of: dict[str, f.Separation] = key("The separation of single transmitters.", {})
    population: Annotated[
        str,
        f.choice(
            "general",
            "occupational",
            fillers="population exposure exposures environment environments use limit limits the and or",
            **dict.fromkeys(("uncontrolled", "general_population", "public", "non_occupational"), "general"),
            **dict.fromkeys(("controlled", "worker", "workers"), "occupational"),
        ),
    ] = key("Who is exposed.", "general")
    body_part: Annotated[
        str,
        f.choice(
            "body",
            "extremity",
            fillers="worn exposure sar and or",
            **dict.fromkeys(("torso", "head", "trunk", "face", "body_worn"), "body"),
            **dict.fromkeys(("limb", "limbs", "hand", "wrist", "foot", "ankle", "extremities"), "extremity"),
            **dict.fromkeys(("hands", "wrists", "feet", "ankles"), "extremity"),
        ),
    ] = key("Which SAR limit governs a portable.", "body")
    category: Annotated[str, _CATEGORY] | None = key(
        "Left out, a source nearer than 20 cm is portable and any other is mobile."
    )
    ground_reflection: f.Flag = key("Multiplies calculated power density by 2.56.", False)
    ised_distance: Annotated[str, f.choice("smaller", "interpolate")] = key(
        "How ISED's SAR exemption table is read between two distances.", "smaller"
    )
    antenna_spacing: f.Separation | None = key("Replaces the device's antenna spacing in this condition.")
    basis: f.Text | None = key("Why this condition and distance apply.")


class Paperwork(Strict):
    """The sections that do not change a verdict."""

    device: Device = required("The product, with at least its model.")
    report: Report = Field(default_factory=Report, description="Number, date, layout and signatories.")
    lab: Lab = Field(default_factory=Lab, description="The lab, or the path of its file.")
    applicant: Party | None = key("Who applies for the authorisation.")
    manufacturer: Party | None = key("Who makes the device.")
    testing: Testing | None = key("Dates, site and equipment of the measurements.")

    @property
    def signatories(self) -> dict[str, Signatory]:
        """By role. A report may add a date to the lab's signatory; another name inherits nothing."""
        found = {}
        for role in ROLES:
            usual, own = getattr(self.lab.signatories, role, None), getattr(self.report, role)
            if usual and own and own.name in (None, usual.name):
                own = usual.model_copy(update={key: value for key, value in own if value})
            if (person := own or usual) and person.name:
                found[role] = person
        return found

    @property
    def site(self) -> Site | None:
        """The site that `testing` names, or the lab's only one."""
        named = [site for site in self.lab.sites if self.testing and site.name == self.testing.site]
        if named:
            return named[0]
        return self.lab.sites[0] if len(self.lab.sites) == 1 else None

    @property
    def test_dates(self) -> list[datetime.date]:
        return self.testing.dates if self.testing else []

    @property
    def equipment_used(self) -> dict[str, Instrument]:
        chosen = self.testing.equipment if self.testing else ()
        return {name: item for name, item in self.lab.equipment.items() if name in chosen or not chosen}


class Use(Strict):
    """The top-level keys that bear on a verdict, beside exposure and transmitters."""

    rules: f.OneOrMore[f.Name] = key("The rule sets to apply.", DEFAULT_RULES)
    antenna_spacing: f.Separation | None = key("Least distance between two antennas.")
