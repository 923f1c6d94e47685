"""What the reader of declarations needs to be told by the stages after it."""

from rfreport.assessment.rulebook import adoption_fault
from rfreport.declaration.resolved import Vocabulary
from rfreport.exposure.judging.needs import unmet_needs
from rfreport.regulators.registry import ALIASES, ALL_TABLES, IDENTIFIERS, MARKETS, RULE_SETS, STANDARDS
from rfreport.sources.levels import check_levels, excess_db, strength

VOCABULARY = Vocabulary(
    rule_sets=ALIASES | {name: name for name in RULE_SETS},
    markets=MARKETS,
    table_ids=tuple(ALL_TABLES),
    routes=tuple(dict.fromkeys(name for rules in RULE_SETS.values() for name in rules.routes)),
    standards=tuple(STANDARDS),
    identifiers=IDENTIFIERS,
    check_adoption=adoption_fault,
    check_levels=check_levels,
    excess_db=excess_db,
    strength=strength,
    check_needs=lambda names, conditions, radios: unmet_needs(
        map(RULE_SETS.__getitem__, names), conditions, radios
    ),
)
