"""The EU as the registry lists it."""

from pathlib import Path

from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.limits.data_file import Tables
from rfreport.regulators.icnirp import assembly
from rfreport.regulators.icnirp.scheme import scheme_from
from rfreport.regulators.regulator import Regulator

NAME = "EU"
_LAW = "EUR-Lex, at https://eur-lex.europa.eu"


def _rule_set(tables: Tables, name: str, method: str, year: int) -> RuleSet:
    # Neither EN 62311 nor EN 62479 is known to be cited under the Directive, so neither is called harmonised.
    return assembly.rule_set(
        scheme_from(tables, "eu", method=method, low_power_method="EN 62479"),
        name=name,
        market="eu",
        regulator=NAME,
        edition=f"{method} and EN 62479",
        standards={
            "Directive 2014/53/EU, article 3(1)(a)": "",
            f"{method}:{year} with EN 50665:2017": method,
            "EN 62479:2010 with EN 50663:2017": "EN 62479",
            "Council Recommendation 1999/519/EC": "1999/519/EC",
            "Directive 2013/35/EU": "2013/35/EU",
        },
    )


EU = Regulator(
    name=NAME,
    folder=Path(__file__).parent,
    rule_sets=lambda tables: (
        _rule_set(tables, "eu", "EN IEC 62311", 2020),
        _rule_set(tables, "eu-2008", "EN 62311", 2008),
    ),
    aliases={"ce": "eu"},
    other_names=("europe",),
    called={"en": "the European Union"},
    published={
        "1999/519/EC": _LAW,
        "2013/35/EU": _LAW,
        "EN ": "the national members of CENELEC, which sell it",
    },
    style=assembly.report_style(
        "This report supports the EU declaration of conformity. It is not that declaration."
    ),
)
