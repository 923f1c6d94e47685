"""ISED as the registry lists it."""

from pathlib import Path

from rfreport.declaration.identifiers import Identifier
from rfreport.regulators.ised import emissions, forms, rss102
from rfreport.regulators.ised.edition import NAME
from rfreport.regulators.regulator import Regulator

_SITE = "https://ised-isde.canada.ca"

ISED = Regulator(
    name=NAME,
    folder=Path(__file__).parent,
    rule_sets=rss102.rule_sets,
    aliases={"ised": "ised-6"},
    shares_a_report=True,
    other_names=("ca", "canada"),
    standards=emissions.STANDARDS,
    identifier=Identifier(
        key="ic",
        label="IC",
        name="IC number",
        pattern=r"[0-9]{1,6}[A-Z]?-[A-Z0-9]{1,11}",
        shape="an IC number: a company number, a hyphen, then 1 to 11 capitals or digits",
    ),
    device_names={"pmn": "PMN", "hvin": "HVIN", "fvin": "FVIN", "hmn": "HMN"},
    usual_names=("pmn", "hvin"),
    # RSS-Gen asks for every notice in both official languages.
    languages=("en", "fr"),
    called={"en": "ISED (RSS-102)", "fr": "ISDE (CNR-102)"},
    published={
        "RSS-102 Issue 6": f"{_SITE}/site/spectrum-management-telecommunications/en/node/280",
        "RSS": f"ISED's list of Radio Standards Specifications, at {_SITE}",
        "ISED Notice": f"the notices of ISED's Certification and Engineering Bureau, at {_SITE}",
    },
    forms=forms.filled_in,
)
