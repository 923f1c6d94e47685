"""The UK as the registry lists it."""

from pathlib import Path

from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.limits.data_file import Tables
from rfreport.regulators.icnirp import assembly
from rfreport.regulators.icnirp.scheme import scheme_from
from rfreport.regulators.regulator import Regulator

NAME = "UK"
_AT_WORK = "Control of Electromagnetic Fields at Work Regulations 2016"


def _rule_set(tables: Tables, name: str, method: str, year: int) -> RuleSet:
    return assembly.rule_set(
        scheme_from(tables, "uk", method=method, low_power_method="BS EN 62479"),
        name=name,
        market="uk",
        regulator=NAME,
        edition=f"{method} and BS EN 62479",
        standards={
            "Radio Equipment Regulations 2017": "",
            f"{method}:{year}": method,
            "BS EN 62479:2010": "BS EN 62479",
            "Council Recommendation 1999/519/EC": "1999/519/EC",
            _AT_WORK: _AT_WORK,
        },
    )


UK = Regulator(
    name=NAME,
    folder=Path(__file__).parent,
    rule_sets=lambda tables: (
        _rule_set(tables, "uk", "BS EN IEC 62311", 2020),
        _rule_set(tables, "uk-2008", "BS EN 62311", 2008),
    ),
    aliases={"ukca": "uk"},
    other_names=("gb",),
    called={"en": "the United Kingdom"},
    published={_AT_WORK: "https://www.legislation.gov.uk", "BS EN": "BSI, which sells it"},
    style=assembly.report_style(
        "This report supports the UK declaration of conformity. It is not that declaration."
    ),
)
