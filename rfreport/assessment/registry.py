"""Every rule set, by name. A new regulator is added here and nowhere else."""

from rfreport.assessment import rule_data
from rfreport.assessment.fcc import d04, v06
from rfreport.assessment.ised import rss102
from rfreport.declaration.resolved import Vocabulary
from rfreport.sources.levels import check_evidence

RULE_SETS = {rules.name: rules for rules in (d04.RULE_SET, v06.RULE_SET, rss102.ISSUE_6, rss102.ISSUE_5)}
ALIASES = {"fcc": d04.RULE_SET.name, "ised": rss102.ISSUE_6.name}
VOCABULARY = Vocabulary(
    ALIASES | {name: name for name in RULE_SETS}, tuple(rule_data.all_tables()), check_evidence
)
