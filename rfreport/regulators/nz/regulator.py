"""New Zealand as the registry lists it."""

from pathlib import Path

from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.limits.data_file import Tables
from rfreport.regulators.icnirp import assembly
from rfreport.regulators.icnirp.scheme import scheme_from
from rfreport.regulators.regulator import Regulator

NAME = "New Zealand"
_LIMITS, _METHOD = "NZS 2772.1", "AS/NZS 2772.2"


def _rule_set(tables: Tables) -> RuleSet:
    return assembly.rule_set(
        scheme_from(tables, "nz", method=_METHOD, low_power_method=_LIMITS),
        name="nz",
        market="nz",
        regulator=NAME,
        edition=_LIMITS,
        standards={f"{_LIMITS}:1999, with the levels of ICNIRP 1998": "", f"{_METHOD}:2016": ""},
    )


NZ = Regulator(
    name=NAME,
    folder=Path(__file__).parent,
    rule_sets=lambda tables: (_rule_set(tables),),
    aliases={},
    other_names=("new zealand",),
    called={"en": _LIMITS},
    published={_LIMITS: "Standards New Zealand, which sells it. Its levels are at https://www.icnirp.org"},
    style=assembly.report_style(
        "This report supports the supplier's declaration of conformity. It is not that declaration."
    ),
)
