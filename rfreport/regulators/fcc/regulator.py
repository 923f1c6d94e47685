"""The FCC as the registry lists it."""

from pathlib import Path

from rfreport.declaration.identifiers import Identifier
from rfreport.regulators.fcc import procedures
from rfreport.regulators.fcc.data import NAME
from rfreport.regulators.fcc.part15.standards import STANDARDS
from rfreport.regulators.regulator import Regulator

_KDB = "the FCC's Knowledge Database, at https://apps.fcc.gov/oetcf/kdb"

FCC = Regulator(
    name=NAME,
    folder=Path(__file__).parent,
    rule_sets=procedures.rule_sets,
    aliases={"fcc": "fcc-d04"},
    shares_a_report=True,
    other_names=("us", "usa"),
    standards=STANDARDS,
    identifier=Identifier(
        key="fcc_id",
        label="FCC ID",
        name="FCC ID",
        pattern=r"(?:[A-Z][A-Z0-9]{2}|[2-9][A-Z0-9]{4})[A-Z0-9-]{1,14}",
        shape="an FCC ID: a grantee code (3 characters from a letter, or 5 from a digit), "
        "then 1 to 14 capitals, digits or hyphens",
    ),
    called={"en": "the FCC", "fr": "la FCC"},
    published={
        "47 CFR 1.1307": "https://www.ecfr.gov/current/title-47/section-1.1307",
        "47 CFR 1.1310": "https://www.ecfr.gov/current/title-47/section-1.1310",
        "47 CFR 15": "https://www.ecfr.gov/current/title-47/part-15",
        "OET": "the bulletins of the FCC's Office of Engineering and Technology, at https://www.fcc.gov",
        "KDB": _KDB,
        "FCC practice": _KDB,
    },
)
