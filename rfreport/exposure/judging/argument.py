"""The one argument that a report makes, out of all the routes that pass.

It chooses among passes only, so it can turn `exempt` into `compliant`, but never a pass into none or back.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rfreport.errors import Notice, listed
from rfreport.exposure.engine.check import EVALUATION, EXEMPTION, HEATING, Check
from rfreport.exposure.engine.sums import SumCheck
from rfreport.exposure.judging.group_verdict import GroupResult, Sender, judge_group
from rfreport.exposure.judging.result import Result, cited_by
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.exposure.judging.verdicts import C
from rfreport.exposure.methods import calculated
from rfreport.limits.verdict import FAIL, NOT_APPLICABLE, PASS, Verdict, worst


def argue(result: Result, route: Sequence[str]) -> Result:
    """Argues by the lab's `route` if that gives a pass, or else by as few routes as give the same verdict."""
    if any(_passing(each, route) for item in result.items for each in _checks(item)):
        return _narrowed(result, route)
    own = _narrowed(result, ())
    if len(_routes(own)) <= 1 or not result.verdict.passes:
        return own
    for_all = (
        rule.name
        for rule in result.rule_set.rules
        if rule.effect == HEATING
        and all(_passing(each.checks[rule.name], [rule.name]) for each in result.sources)
    )
    others = (_narrowed(result, [name]) for name in for_all)
    as_good = (each for each in others if each.verdict is result.verdict)
    return min((own, *as_good), key=_preference)


def _preference(result: Result) -> tuple[bool, int]:
    """An argument that cites no recalled value comes first, and then the one with the fewest routes."""
    return any(cell.recalled for cell in cited_by([result])), len(_routes(result))


def about_route(argued: Sequence[Result], route: Sequence[str]) -> Iterator[Notice]:
    used = {basis.rule.name for result in argued for item in result.items for basis in item.bases}
    if idle := [name for name in route if name not in used]:
        yield Notice(
            "unused-route",
            f'"route" names {listed(idle)}, by which nothing is argued: it gives no pass here.',
        )


def _checks(item: SourceResult | GroupResult) -> Sequence[Check | SumCheck]:
    return list(item.checks.values()) if isinstance(item, SourceResult) else item.checks


def _passing(check: Check | SumCheck, route: Sequence[str]) -> bool:
    return check.rule.name in route and check.outcome == PASS and check.weight.met is not None


def _routes(result: Result) -> set[str]:
    terms = (term.check for group in result.groups for check in group.bases for term in check.terms)
    return {check.rule.name for check in (*terms, *(basis for own in result.sources for basis in own.bases))}


def _narrowed(result: Result, route: Sequence[str]) -> Result:
    narrowed = replace(result, sources=tuple(_source(own, route) for own in result.sources))
    return replace(narrowed, groups=tuple(_group(narrowed, own, route) for own in result.groups))


def _chosen(checks: Sequence[C], bases: Sequence[C], route: Sequence[str]) -> tuple[C, ...]:
    """For each effect, the first check of the route that passes."""
    wanted: list[C] = [check for check in checks if _passing(check, route)]
    wanted.sort(key=lambda check: route.index(check.rule.name))
    return tuple(next((c for c in wanted if c.rule.effect == basis.rule.effect), basis) for basis in bases)


def _verdict(bases: Sequence[Check | SumCheck], at_best: Verdict) -> Verdict:
    return worst([at_best, *(basis.shows or at_best for basis in bases)])


def _source(own: SourceResult, route: Sequence[str]) -> SourceResult:
    if not own.verdict.passes:
        return own
    bases = _chosen(list(own.checks.values()), own.bases, route) if route else own.bases
    is_exempted = any(basis.weight is EXEMPTION and basis.rule.effect == HEATING for basis in bases)
    has_miss = any(c.rule.name in calculated.NAMES and c.outcome == FAIL for c in own.checks.values())

    def is_argued(check: Check) -> bool:
        """A declared result always stays in. So do a missed calculation and any pass that answers it."""
        is_telling = check.outcome == FAIL or (has_miss and check.shows is Verdict.COMPLIANT)
        is_waived = is_exempted and check.rule.name in calculated.NAMES and not is_telling
        is_spare = check.weight is EXEMPTION or is_waived
        return any(check is basis for basis in bases) or (check.comparison is not None and not is_spare)

    return own._replace(
        verdict=_verdict(bases, own.verdict),
        bases=bases,
        argued=tuple(filter(is_argued, own.checks.values())),
    )


def _by_its_argument_alone(own: SourceResult) -> SourceResult:
    """Sets aside the routes that are not argued, so that no sum takes its term from one of them."""
    if own.argued is None:
        return own
    kept = {check.rule.name for check in own.argued}
    checks = dict(own.checks_here)
    for name, check in own.checks_here.items():
        if check.weight.met and name not in kept:
            checks[name] = Check(check.rule, check.exposure, NOT_APPLICABLE, reason="")
    return own._replace(checks_here=checks)


def _group(result: Result, own: GroupResult, route: Sequence[str]) -> GroupResult:
    if not own.verdict.passes:
        return own
    found = own
    if route and not any(_passing(check, route) for check in own.checks):
        modes = (
            [_by_its_argument_alone(mode) for mode in result.by_transmitter[name]]
            for name in own.transmitters
        )
        again = judge_group(
            result.rule_set, [Sender(result.rule_set, each) for each in modes], result.spacing_cm
        )
        found = again if again.verdict.passes else own
        # If the group is only compliant, a sum of evaluations is preferred, since it is easier to follow.
        route = [
            c.rule.name for c in found.checks if c.weight is EVALUATION and found.verdict is Verdict.COMPLIANT
        ]
    bases = _chosen(found.checks, found.bases, route)
    by_rule = {basis.rule: basis for basis in bases}
    checks = tuple(by_rule.get(check.rule, check) for check in own.checks)
    argued = (
        c for c in checks if c.rule in by_rule or (c.outcome == FAIL and c.rule.weight is not EXEMPTION)
    )
    return own._replace(
        checks=checks, verdict=_verdict(bases, own.verdict), bases=bases, argued=tuple(argued)
    )
