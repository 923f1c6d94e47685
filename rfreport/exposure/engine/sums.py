"""Sums over transmitters that send together."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rfreport.arithmetic import at_most
from rfreport.errors import Notice, listed
from rfreport.exposure.engine.check import (
    ESTIMATE,
    EVALUATION,
    EXEMPTION,
    GUARD,
    HEATING,
    INFORMATION,
    Check,
    Weight,
)
from rfreport.limits.limit_table import Cell
from rfreport.limits.verdict import FAIL, NOT_APPLICABLE, PASS, Verdict
from rfreport.notation import share
from rfreport.sources.source import Exposure, Source
from rfreport.working import Step

Checks = dict[str, Check]


class Term(NamedTuple):
    """What one source brings to one sum."""

    ratio: float
    basis: str
    # Whether it rests on an exemption or an estimated SAR, and not on an evaluation.
    exempting: bool
    cited: tuple[Cell, ...]
    # The ratio with its numbers put in.
    formula: Callable[[], str]
    # The check that the term was taken or estimated from.
    check: Check

    @property
    def source(self) -> Source:
        return self.check.exposure.source


@dataclass(frozen=True, eq=False)
class Approach:
    """One way to find each source's term."""

    term: Callable[[Exposure, Checks], Term | None]
    # Whether the way is open only to a group that has a source judged by SAR.
    needs_sar_member: bool = False
    # Whether its terms are shares of the heating that is allowed, like a power density's.
    is_heating_share: bool = True
    # A narrower way, which another sum takes. This one is left out where that gives every source a term.
    widens: "Approach | None" = None


class Total(NamedTuple):
    value: float
    passes: bool
    remark: str = ""
    added: bool = True


def plain_total(terms: Sequence[Term], _spacing_cm: float | None) -> Total:
    value = sum(term.ratio for term in terms)
    return Total(value, at_most(value, 1))


@dataclass(frozen=True, eq=False, kw_only=True)
class SumRule:
    name: str
    title: str
    clause: str
    statement: str
    formula: str
    # Tried in turn. The first that passes is reported, or else the last that applies.
    approaches: tuple[Approach, ...]
    # An exemption gives `exempt` only where all of its terms are exempting.
    weight: Weight = EXEMPTION
    total: Callable[[Sequence[Term], float | None], Total] = plain_total
    cited: Callable[[Sequence[Term]], tuple[Cell, ...]] = lambda _: ()
    effect: str = HEATING
    unit: str = ""
    # These three mean the same as in `Rule`.
    reads: frozenset[str] = frozenset()
    is_rare: bool = False
    if_missed: Notice | None = None


class GroupMember(NamedTuple):
    """What a transmitter brings to its groups, for each approach."""

    name: str
    # The term of its worst mode; None unless every mode has one.
    terms: dict[Approach, Term | None]
    # What it is known to bring at least, even if some mode has no term.
    known: dict[Approach, Term | None]
    judged_by_sar: bool
    has_reported_sar: bool
    effects: frozenset[str]


class SumCheck(NamedTuple):
    rule: SumRule
    outcome: str
    ratio: float = 0.0
    weight: Weight = INFORMATION
    terms: tuple[Term, ...] = ()
    reason: str | None = None
    total: Total | None = None

    @property
    def shows(self) -> Verdict | None:
        return self.weight.shows(self.outcome)

    @property
    def cited(self) -> tuple[Cell, ...]:
        own = self.rule.cited(self.terms) if self.terms else ()
        return (*own, *(cell for term in self.terms for cell in term.cited))

    def working(self) -> list[Step]:
        if self.total is None:
            return []
        ratios, unit = [share(term.ratio) for term in self.terms], f" {self.rule.unit}".rstrip()
        joined = f"Σ = {' + '.join(ratios)}" if self.total.added else f"max({', '.join(ratios)})"
        if self.outcome == PASS:
            sign = "≤"
        elif at_most(self.ratio, 1):
            sign = "≥"  # a rule that says "less than" is missed at exactly 1
        else:
            sign = ">"
        return [
            *(
                Step(f"{term.source.name} ({term.basis})", f"{term.formula()} = {ratio}")
                for term, ratio in zip(self.terms, ratios, strict=True)
            ),
            Step("Result", f"{joined} = {share(self.ratio)}{unit} {sign} 1{unit}"),
        ]


def greatest(terms: Iterable[Term | None]) -> Term | None:
    return max(filter(None, terms), key=lambda term: term.ratio, default=None)


def worst_of(modes: Sequence[GroupMember]) -> GroupMember:
    """A transmitter sends one mode at a time."""
    if len(modes) == 1:
        return modes[0]
    return GroupMember(
        name=modes[0].name,
        terms={approach: _worst([mode.terms[approach] for mode in modes]) for approach in modes[0].terms},
        known={approach: greatest(mode.known[approach] for mode in modes) for approach in modes[0].known},
        judged_by_sar=any(mode.judged_by_sar for mode in modes),
        has_reported_sar=any(mode.has_reported_sar for mode in modes),
        effects=frozenset(effect for mode in modes for effect in mode.effects),
    )


def _worst(terms: list[Term | None]) -> Term | None:
    worst = greatest(terms) if all(terms) else None
    if worst and worst.exempting and not all(term.exempting for term in terms if term):
        return worst._replace(exempting=False)
    return worst


def add_up(rule: SumRule, members: Sequence[GroupMember], spacing_cm: float | None) -> SumCheck:
    members = [member for member in members if rule.effect in member.effects]
    if len(members) < 2:
        return SumCheck(rule, NOT_APPLICABLE, reason=f"fewer than two of the sources can cause {rule.effect}")
    if rule.weight.missed and (over := _known_to_fail(rule, members)):
        return over
    if rule.weight is GUARD:
        return SumCheck(
            rule, NOT_APPLICABLE, reason="what is known of the sources does not add up to more than 1"
        )
    check, reason = None, "no source of the group is portable"
    for approach in rule.approaches:
        if approach.needs_sar_member and not any(member.judged_by_sar for member in members):
            continue
        if approach.widens and all(member.terms[approach.widens] for member in members):
            reason = "every source of the group has a term in the sum above"
            continue
        terms = tuple(term for member in members if (term := member.terms[approach]))
        if len(terms) < len(members):
            reason = f"there is no term for {listed(m.name for m in members if not m.terms[approach])}"
            continue
        check = _summed(rule, terms, rule.total(terms, spacing_cm), weight=_weight(rule, terms))
        if check.outcome == PASS:
            break
    return check or SumCheck(rule, NOT_APPLICABLE, reason=reason)


def _known_to_fail(rule: SumRule, members: Sequence[GroupMember]) -> SumCheck | None:
    """A member of which nothing is known cannot make the others' sum smaller."""
    for approach in rule.approaches:
        terms = tuple(term for member in members if (term := member.known[approach]))
        total = plain_total(terms, None)
        if len(terms) > 1 and not total.passes:
            rest = listed(member.name for member in members if not member.known[approach])
            remark = f"The sum is over 1 even without {rest}." if rest else ""
            return _summed(rule, terms, total._replace(remark=remark), weight=rule.weight)
    return None


def _weight(rule: SumRule, terms: Sequence[Term]) -> Weight:
    if rule.weight is EXEMPTION:
        return EXEMPTION if all(term.exempting for term in terms) else ESTIMATE
    if rule.weight is EVALUATION and any(term.check.weight is not EVALUATION for term in terms):
        return ESTIMATE
    return rule.weight


def _summed(rule: SumRule, terms: tuple[Term, ...], total: Total, *, weight: Weight) -> SumCheck:
    outcome = PASS if total.passes else FAIL
    return SumCheck(rule, outcome, ratio=total.value, weight=weight, terms=terms, total=total)


def term_of(check: Check) -> Term:
    """A check's own ratio as a term."""

    def formula() -> str:
        (value, limit), unit = check.shown, f" {check.unit}".rstrip()
        return f"frac[{value}{unit}][{limit}{unit}]"

    return Term(
        ratio=check.ratio,
        basis=check.rule.title,
        exempting=check.weight is EXEMPTION,
        cited=check.cited,
        formula=formula,
        check=check,
    )


def ratio_of(name: str, *, is_heating_share: bool = False) -> Approach:
    """Each source brings its ratio under the rule of this name."""
    return Approach(
        lambda _, checks: term_of(checks[name]) if checks[name].comparison else None,
        is_heating_share=is_heating_share,
    )
