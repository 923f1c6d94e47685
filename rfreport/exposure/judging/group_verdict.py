"""The verdict on transmitters that send together."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rfreport.exposure.engine.check import EVALUATION, GUARD
from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.exposure.engine.sums import Approach, GroupMember, SumCheck, Term, add_up, worst_of
from rfreport.exposure.judging import verdicts
from rfreport.exposure.judging.source_verdict import SourceResult, nearer_in, nearer_name
from rfreport.exposure.methods import evaluated, farther_out, terms
from rfreport.limits.limit_table import Cell
from rfreport.limits.verdict import NOT_APPLICABLE, Verdict


class GroupResult(NamedTuple):
    transmitters: tuple[str, ...]
    checks: tuple[SumCheck, ...]
    verdict: Verdict
    bases: tuple[SumCheck, ...]
    effects: frozenset[str]
    # The sums that the report argues. None until an argument has been chosen.
    argued: tuple[SumCheck, ...] | None = None
    # Whether the stakes of its sources' doubts have taken its pass away.
    is_in_doubt: bool = False

    @property
    def name(self) -> str:
        return " + ".join(self.transmitters)

    @property
    def deciding(self) -> list[SumCheck]:
        return [
            c
            for c in self.argued or self.checks
            if verdicts.binds(c) or any(c is basis for basis in self.bases)
        ]

    @property
    def tightest(self) -> SumCheck | None:
        return verdicts.tightest(self.argued or self.checks, self.bases, self.effects)

    @property
    def cited(self) -> list[Cell]:
        return [cell for check in self.deciding for cell in check.cited]


@dataclass(frozen=True, eq=False)
class Sender:
    """Some modes of one transmitter, with the terms that the worst of them bring to a group's sums."""

    rule_set: RuleSet
    modes: Sequence["SourceResult | Sender"]

    @cached_property
    def here(self) -> GroupMember:
        return worst_of(
            [m.here if isinstance(m, Sender) else as_member(self.rule_set, m) for m in self.modes]
        )

    @cached_property
    def at_its_best(self) -> GroupMember:
        """As `here`, but each mode brings its term from a smaller separation if that term is smaller."""
        return worst_of(
            [m.at_its_best if isinstance(m, Sender) else _at_its_best(self.rule_set, m) for m in self.modes]
        )

    @cached_property
    def staked(self) -> "Sender":
        """With the stakes of its doubts added. Itself, if it has none."""
        modes = [mode.staked or mode for mode in self.modes]
        is_same = all(new is old for new, old in zip(modes, self.modes, strict=True))
        return self if is_same else Sender(self.rule_set, modes)

    @cached_property
    def without_each(self) -> dict[str, list["Sender"]]:
        """For each mode, all the others. Halving keeps that cheap for a table of thousands."""

        def split(modes: Sequence[SourceResult | Sender], outside: list[Sender]) -> dict[str, list[Sender]]:
            if len(modes) == 1:
                only = modes[0]
                return split(only.modes, outside) if isinstance(only, Sender) else {only.source.mode: outside}
            first, second = modes[: len(modes) // 2], modes[len(modes) // 2 :]
            return split(first, [Sender(self.rule_set, [*outside, *second])]) | split(
                second, [Sender(self.rule_set, [*outside, *first])]
            )

        return split(self.modes, [])


def as_member(rule_set: RuleSet, own: SourceResult) -> GroupMember:
    exposure, checks = own.exposure, own.checks_here
    beyond = terms.guard_term(checks[farther_out.NAME])
    found: dict[Approach, Term | None] = {}
    known: dict[Approach, Term | None] = {}
    for rule in rule_set.sums:
        for approach in rule.approaches:
            term = approach.term(exposure, checks)
            if rule.weight.missed:
                is_firm = term and (rule.weight is GUARD or term.check.weight is EVALUATION)
                known[approach] = term if is_firm else None
            if term and beyond and approach.is_heating_share and beyond.ratio > term.ratio:
                # No source brings less than it is known to bring farther out.
                term = beyond._replace(exempting=term.exempting)
            if rule.weight is not GUARD:
                found[approach] = term
    return GroupMember(
        exposure.source.transmitter,
        found,
        known=known,
        judged_by_sar=exposure.portable,
        has_reported_sar=checks["evaluated-sar"].comparison is not None,
        effects=own.effects,
    )


def _at_its_best(rule_set: RuleSet, own: SourceResult) -> GroupMember:
    member = as_member(rule_set, own)
    if own.lacks_eirp or evaluated.is_used(own.checks):
        return member
    exempting = all(term.exempting for term in member.terms.values() if term)
    for there in nearer_in(rule_set, own):
        better: dict[Approach, Term | None] = {}
        for approach, term in as_member(rule_set, there).terms.items():
            best = member.terms[approach]
            if term and (best is None or term.ratio < best.ratio):
                better[approach] = term._replace(
                    basis=f"{term.basis}, at {nearer_name(there.exposure.distance_cm)}",
                    exempting=term.exempting and exempting,
                )
        member = member._replace(terms=member.terms | better, judged_by_sar=True)
    return member


def judge_group(rule_set: RuleSet, senders: Sequence[Sender], spacing_cm: float | None) -> GroupResult:
    own = _judge_as_read(rule_set, senders, spacing_cm)
    if not own.verdict.passes or all(sender.staked is sender for sender in senders):
        return own
    if _judge_as_read(rule_set, [sender.staked for sender in senders], spacing_cm).verdict.passes:
        return own
    return own._replace(verdict=Verdict.EVALUATION_REQUIRED, bases=(), is_in_doubt=True)


def _judge_as_read(rule_set: RuleSet, senders: Sequence[Sender], spacing_cm: float | None) -> GroupResult:
    members = [sender.here for sender in senders]
    checks = tuple(add_up(rule, members, spacing_cm) for rule in rule_set.sums)
    judged = _decided(members, _unguarded(checks))
    # A reviewer adds a reported SAR to the estimates for the true separation, so no nearer one is tried.
    is_settled = any(map(verdicts.objects, judged.checks)) or any(m.has_reported_sar for m in members)
    if not judged.verdict.passes and not is_settled:
        # A sum that passes with a source at a smaller separation also holds at the declared one.
        nearer = [sender.at_its_best for sender in senders]
        kept = tuple(add_up(rule, nearer, spacing_cm) for rule in rule_set.sums)
        if _decided(nearer, _unguarded(kept)).verdict.passes:
            return _decided(nearer, kept)
    return _decided(members, checks) if judged.verdict.passes and judged.checks is not checks else judged


def _unguarded(checks: tuple[SumCheck, ...]) -> tuple[SumCheck, ...]:
    """A guard is shown only where it takes a pass away."""
    if not any(check.weight is GUARD for check in checks):
        return checks
    reason = "the group has no pass in any case"
    return tuple(SumCheck(c.rule, NOT_APPLICABLE, reason=reason) if c.weight is GUARD else c for c in checks)


def _decided(members: Sequence[GroupMember], checks: tuple[SumCheck, ...]) -> GroupResult:
    effects = [effect for member in members for effect in member.effects]
    shared = frozenset(effect for effect in effects if effects.count(effect) > 1)
    verdict, bases = verdicts.decide(checks, shared)
    return GroupResult(
        tuple(member.name for member in members), checks, verdict=verdict, bases=bases, effects=shared
    )
