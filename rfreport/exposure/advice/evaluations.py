"""The evaluation that is still open to a source. It never asks for what has been declared."""

from rfreport.errors import listed
from rfreport.exposure.engine.check import NERVE
from rfreport.exposure.judging.result import Result
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.exposure.methods import evaluated, unused_results
from rfreport.exposure.methods.domains import SAR_RANGE
from rfreport.exposure.methods.loops import is_inside
from rfreport.exposure.methods.scaling import scaled
from rfreport.limits.verdict import FAIL, Verdict
from rfreport.notation import length
from rfreport.sources.levels import is_coil_band
from rfreport.sources.rise import holds_at

_NAMES = {
    "sar": "a reported SAR",
    "power_density": "an evaluated power density",
    "e_field": "measured E and H",
}


def open_evaluations(result: Result, own: SourceResult) -> list[str]:
    declared, here = own.exposure.evaluated, length(own.exposure.distance_cm)
    if declared and scaled(declared, own.source).why_stale:
        return [f"repeat the evaluation at the declared power and antenna, or keep to {holds_at(declared)}"]
    if own.checks[unused_results.NAME].outcome == FAIL:
        return [
            "resolve the unused result that is over its limit: repeat it, or remove it if it is "
            "not of this use"
        ]
    taken_at = declared.distance if declared else None
    if any(check.outcome == FAIL and check.rule.reads & evaluated.KEYS for check in own.checks.values()):
        nearer = taken_at and taken_at.value < own.exposure.distance_cm
        return [
            *([f"repeat the evaluation at {here}"] if nearer else []),
            "reduce the exposure until a new evaluation is within the limit",
        ]
    if own.verdict is Verdict.EXCEEDS:
        return []
    wanted = _wanted(result, own)
    absent = [_NAMES[key] for key in wanted if not _has(own, key)]
    options = []
    has_wanted_result = len(absent) < len(wanted)
    was_taken_farther = taken_at and taken_at.value > own.exposure.distance_cm
    if has_wanted_result and was_taken_farther:
        also = f", with {listed(absent)}" if absent else ""
        options.append(f"repeat the evaluation at {here}{also}: the declared one is for {taken_at}")
    elif absent:
        effect = " for nerve stimulation" if _lacks_nerve(own) else ""
        mass = " over 1 g" if own.checks["evaluated-sar"].reason == evaluated.NOT_OVER_1_G else ""
        options.append(f"supply {listed(absent)}{mass}{effect} within the limit")
    may_declare_coil = own.source.has_power and not own.source.declared.coil
    has_coil_exemption = bool(result.rule_set.last_separations_cm)
    if _lacks_nerve(own) and may_declare_coil and has_coil_exemption:
        options.append("declare the coil, if it is small enough for the coil exemption")
    could_be_calculated = wanted and not own.exposure.portable and not _lacks_nerve(own)
    if could_be_calculated and not own.source.has_power:
        options.insert(0, "declare its power and antenna gain, so that its exposure can be calculated")
    return options


def _has(own: SourceResult, key: str) -> bool:
    declared = own.exposure.evaluated
    if declared and key == "sar" and declared.sar_10g:
        return own.checks["evaluated-sar"].reason != evaluated.NOT_OVER_1_G
    return bool(declared and getattr(declared, key))


def _lacks_nerve(own: SourceResult) -> bool:
    return NERVE in own.effects and not any(b.rule.effect == NERVE and b.outcome != FAIL for b in own.bases)


def _wanted(result: Result, own: SourceResult) -> list[str]:
    """The keys of the results that this rule set could judge the source by."""
    exposure, band = own.exposure, own.source.band
    if band.high_mhz > result.rule_set.density_limits.by_population["general"].range.high_mhz:
        return []
    by_fields = band.low_mhz < SAR_RANGE.low_mhz or _lacks_nerve(own)
    is_loop = is_coil_band(own.source.declared) or is_inside(exposure)
    is_reactive = is_loop or exposure.distance_cm < result.rule_set.calculates_from_cm(own.source)
    if by_fields or (is_reactive and not exposure.portable):
        return [] if exposure.category == "implant" else ["e_field"]
    sar_to_mhz = result.rule_set.sar_up_to_mhz.get(exposure.population, SAR_RANGE.high_mhz)
    if not exposure.portable or band.low_mhz > sar_to_mhz:
        return ["power_density"]
    return ["sar", "power_density"] if band.high_mhz > sar_to_mhz else ["sar"]
