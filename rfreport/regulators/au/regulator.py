"""Australia as the registry lists it."""

from pathlib import Path

from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.limits.data_file import Tables
from rfreport.regulators.icnirp import assembly
from rfreport.regulators.icnirp.scheme import scheme_from
from rfreport.regulators.regulator import Regulator

NAME = "Australia"
_LIMITS, _METHOD = "ARPANSA RPS S-1", "AS/NZS 2772.2"


def _rule_set(tables: Tables) -> RuleSet:
    return assembly.rule_set(
        scheme_from(tables, "au", method=_METHOD, low_power_method=_LIMITS),
        name="au",
        market="au",
        regulator=NAME,
        edition=_LIMITS,
        standards={
            "Radiocommunications Equipment (General) Rules 2021, Schedule 4": "",
            f"{_LIMITS} (Rev. 1, 2021)": "",
            f"{_METHOD}:2016+A1:2018": _METHOD,
        },
    )


AU = Regulator(
    name=NAME,
    folder=Path(__file__).parent,
    rule_sets=lambda tables: (_rule_set(tables),),
    aliases={},
    other_names=("australia",),
    called={"en": "ARPANSA (RPS S-1)"},
    published={
        _LIMITS: "the Radiation Protection Series, at https://www.arpansa.gov.au",
        "ICNIRP": "the guidelines at https://www.icnirp.org",
    },
    style=assembly.report_style(
        "This report supports the supplier's declaration of conformity. It is not that declaration."
    ),
)
