"""The regulators, and all their rule sets, standards and tables by name."""

import json
from pathlib import Path

from rfreport import emissions
from rfreport.declaration.models.document import Device
from rfreport.declaration.models.transmitter import Module
from rfreport.declaration.resolved import Market
from rfreport.exposure import methods
from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.files import digest
from rfreport.limits.data_file import Tables, read_tables
from rfreport.limits.limit_table import Table
from rfreport.regulators.au.regulator import AU
from rfreport.regulators.eu.regulator import EU
from rfreport.regulators.fcc.regulator import FCC
from rfreport.regulators.ised.regulator import ISED
from rfreport.regulators.nz.regulator import NZ
from rfreport.regulators.regulator import Regulator
from rfreport.regulators.uk.regulator import UK

# A new regulator is added here.
REGULATORS = {each.name: each for each in (FCC, ISED, EU, UK, AU, NZ)}

# Each holds limits.yaml, looser.yaml and pins.yaml.
DATA_FOLDERS = (
    *(path.parent for each in REGULATORS.values() for path in sorted(each.folder.rglob("limits.yaml"))),
    *(Path(package.__file__ or "").parent for package in (methods, emissions)),
)
ALL_TABLES = Tables(
    {name: table for folder in DATA_FOLDERS for name, table in read_tables(folder / "limits.yaml").items()}
)
ALIASES = {alias: name for each in REGULATORS.values() for alias, name in each.aliases.items()}
STANDARDS = {standard.name: standard for each in REGULATORS.values() for standard in each.standards}
IDENTIFIERS = tuple(each.identifier for each in REGULATORS.values() if each.identifier)
DEVICE_NAMES = {key: label for each in REGULATORS.values() for key, label in each.device_names.items()}


def rule_sets_from(tables: Tables) -> dict[str, RuleSet]:
    return {rules.name: rules for each in REGULATORS.values() for rules in each.rule_sets(tables)}


RULE_SETS = rule_sets_from(ALL_TABLES)


def _by_its_names(regulator: Regulator) -> dict[str, Market]:
    rule_sets = [name for name, rules in RULE_SETS.items() if rules.market == regulator.market]
    rules = (*rule_sets, *(each.name for each in regulator.standards))
    market = Market(regulator.market, rules, regulator.shares_a_report)
    return dict.fromkeys((market.name, *regulator.other_names, *regulator.aliases, *rule_sets), market)


MARKETS = {name: market for each in REGULATORS.values() for name, market in _by_its_names(each).items()}


def identifiers_of(holder: Device | Module) -> list[tuple[str, str]]:
    """The label and value of each that it has."""
    return [(each.label, value) for each in IDENTIFIERS if (value := getattr(holder, each.key))]


def where_published(table: Table) -> str:
    places = {start: where for each in REGULATORS.values() for start, where in each.published.items()}
    return places[max((start for start in places if table.clause.startswith(start)), key=len)]


def rule_data_digest() -> str:
    """Of every value with its status and citation."""
    content = [
        (table.id, table.clause, [(cell.description, cell.recalled) for cell in table.cells])
        for table in ALL_TABLES.values()
    ]
    return digest(json.dumps(content).encode())
