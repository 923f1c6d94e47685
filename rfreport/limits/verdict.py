"""The verdicts, and the outcomes of a single check."""

from collections.abc import Iterable
from enum import StrEnum


class Verdict(StrEnum):
    """From best to worst."""

    EXEMPT = "exempt"
    COMPLIANT = "compliant"
    EVALUATION_REQUIRED = "evaluation-required"
    EXCEEDS = "exceeds"

    @property
    def rank(self) -> int:
        return _RANKS[self]

    @property
    def passes(self) -> bool:
        return self is Verdict.EXEMPT or self is Verdict.COMPLIANT


_RANKS = {verdict: rank for rank, verdict in enumerate(Verdict)}
PASS, FAIL, NOT_APPLICABLE = "pass", "fail", "not-applicable"


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=lambda verdict: verdict.rank, default=Verdict.EXEMPT)
