"""The verdict on one source in one condition."""

from typing import NamedTuple

from rfreport.declaration.conditions import MOBILE_FROM_CM
from rfreport.doubts import UNBOUNDED
from rfreport.exposure.engine.check import ESTIMATE, Check
from rfreport.exposure.engine.rule_set import RuleSet
from rfreport.exposure.engine.sums import Checks
from rfreport.exposure.judging import verdicts
from rfreport.exposure.methods import domains
from rfreport.exposure.methods.data import DIRECTIONAL_GAIN
from rfreport.exposure.methods.evaluated import SARS
from rfreport.limits.limit_table import Cell
from rfreport.limits.verdict import PASS, Verdict
from rfreport.notation import length
from rfreport.sources.array_gain import array_gain
from rfreport.sources.source import Exposure, Source

# The portable rules hold below 20 cm, some of them not at it.
_LAST_PORTABLE_CM = MOBILE_FROM_CM - 1e-9


class SourceResult(NamedTuple):
    exposure: Exposure
    checks: Checks
    verdict: Verdict
    # For each effect, the check that decides it. An effect to which no check applies has none.
    bases: tuple[Check, ...]
    effects: frozenset[str]
    # The checks as they stand at the separation itself, with no pass kept from nearer in.
    checks_here: Checks
    # The checks that the report argues. None until an argument has been chosen.
    argued: tuple[Check, ...] | None = None
    # The same source with the stakes of its doubts added, and whether they have taken its pass away.
    staked: "SourceResult | None" = None
    is_in_doubt: bool = False

    @property
    def source(self) -> Source:
        return self.exposure.source

    @property
    def name(self) -> str:
        return self.exposure.source.name

    @property
    def deciding(self) -> list[Check]:
        """The checks that the verdict rests on. Any evaluation could have overturned it."""
        return [
            check
            for check in self.argued or self.checks.values()
            if verdicts.binds(check)
            or (check.weight.met and not self.verdict.passes)
            or any(check is basis for basis in self.bases)
        ]

    @property
    def tightest(self) -> Check | None:
        return verdicts.tightest(self.argued or self.checks.values(), self.bases, self.effects)

    @property
    def cited(self) -> list[Cell]:
        gain = array_gain(self.source.declared) if self.source.declared.conducted else None
        formula = DIRECTIONAL_GAIN.by_name.get(gain.formula) if gain else None
        return [*filter(None, [formula]), *(cell for check in self.deciding for cell in check.cited)]

    @property
    def lacks_eirp(self) -> bool:
        """Whether a rule would cover it, if only its gain were declared."""
        return any(check.reason == domains.NO_EIRP for check in self.checks_here.values())


def judge_source(rule_set: RuleSet, exposure: Exposure) -> SourceResult:
    """A pass stands only if it survives with the stakes of all open doubts added."""
    own, source = _judge_as_read(rule_set, exposure), exposure.source
    if not source.stake_db:
        return own
    if source.stake_db != UNBOUNDED:
        own = own._replace(
            staked=_judge_as_read(rule_set, exposure._replace(source=source.with_stake_added()))
        )
    survives = own.staked is not None and own.staked.verdict.passes
    if own.verdict.passes and not survives:
        return own._replace(verdict=Verdict.EVALUATION_REQUIRED, bases=(), is_in_doubt=True)
    return own


def _judge_as_read(rule_set: RuleSet, exposure: Exposure) -> SourceResult:
    here = _judge_here(rule_set, _averaged(rule_set, _with_its_population(rule_set, exposure)))
    if here.verdict.passes or here.lacks_eirp or any(map(verdicts.objects, here.checks.values())):
        return here
    # A pass at one separation holds at every larger one, unless something there speaks against it.
    checks, met = dict(here.checks), {basis.rule.effect for basis in here.bases if basis.outcome == PASS}
    for there in nearer_in(rule_set, here):
        for basis in there.bases:
            if basis.outcome == PASS and basis.rule.effect not in met:
                checks[basis.rule.name] = _kept(basis, here)
                met.add(basis.rule.effect)
    verdict, bases = verdicts.decide(checks.values(), here.effects)
    return here._replace(checks=checks, verdict=verdict, bases=bases)


def _with_its_population(rule_set: RuleSet, exposure: Exposure) -> Exposure:
    """Takes the population from the condition afresh, since a trial may have made a portable mobile."""
    population = exposure.condition.population
    if population != "general" and rule_set.never_occupational(exposure):
        population = "general"
    return exposure if population == exposure.population else exposure._replace(population=population)


def _averaged(rule_set: RuleSet, exposure: Exposure) -> Exposure:
    """With a slow duty cycle counted over this regulator's averaging time."""
    source = exposure.source
    if not (source.declared.duty_cycle and source.declared.duty_cycle.cycles):
        return exposure
    minutes = rule_set.density_limits.averaging(source, exposure.population).value
    return exposure._replace(source=source.averaged_over(60 * minutes))


def _judge_here(rule_set: RuleSet, exposure: Exposure) -> SourceResult:
    checks = {rule.name: rule.apply(exposure) for rule in rule_set.rules}
    effects = rule_set.effects(exposure.source)
    verdict, bases = verdicts.decide(checks.values(), effects)
    return SourceResult(exposure, checks, verdict=verdict, bases=bases, effects=effects, checks_here=checks)


def nearer_in(rule_set: RuleSet, here: SourceResult) -> list[SourceResult]:
    """The source at each smaller separation beyond which a rule ends, farthest first."""
    exposure = here.exposure
    if exposure.evaluated and not exposure.portable:
        exposure = exposure._replace(evaluated=exposure.evaluated.model_copy(update=dict.fromkeys(SARS)))
    return [
        _judge_here(rule_set, _with_its_population(rule_set, exposure.as_portable_at(cm)))
        for cm in (_LAST_PORTABLE_CM, *rule_set.last_separations_cm)
        if cm < exposure.distance_cm
    ]


def nearer_name(distance_cm: float) -> str:
    return "just under 20 cm" if distance_cm == _LAST_PORTABLE_CM else length(distance_cm)


def _kept(check: Check, here: SourceResult) -> Check:
    assert check.comparison
    remark = (
        f"This is met at {nearer_name(check.distance_cm)}, and so at {length(here.exposure.distance_cm)}."
    )
    # A source whose own estimate misses is not called exempt.
    outweighed = any(own.weight is ESTIMATE for own in here.checks.values())
    return check._replace(
        comparison=check.comparison.with_remark(remark), weight=ESTIMATE if outweighed else check.weight
    )
