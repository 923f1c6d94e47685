"""The statement for the user manual, in each language that its regulators ask for."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from rfreport.arithmetic import round_up, to_db
from rfreport.assessment.assess import Assessment
from rfreport.errors import listed
from rfreport.exposure.judging.distances import public_distance_cm
from rfreport.exposure.judging.estimates import unanswered
from rfreport.exposure.judging.result import Result
from rfreport.notation import decibels
from rfreport.report.parts.chapter import Headrooms
from rfreport.report.parts.general import spans
from rfreport.report.parts.manual_bounds import bounds
from rfreport.report.parts.manual_words import Words, distance, figures, words_in

# So small a distance is set by the housing, and no user could be asked to keep it.
_BUILT_IN_CM = 0.5
_UNSTATED = "power to be stated by the maker"
_USES = ("implant", "extremity", "body", "mobile")


class Statement(NamedTuple):
    language: str
    language_name: str
    paragraphs: list[str]


def manual(assessment: Assessment, headrooms: Headrooms) -> list[Statement]:
    """Nothing for a device that does not pass: the statement would be false."""
    if not assessment.exposure_verdict.passes:
        return []
    statements, regulators = [], assessment.regulators
    populations = _populations(assessment)
    over = "; ".join(dict.fromkeys(each.name for result in assessment.results for each in unanswered(result)))
    for language in dict.fromkeys(language for each in regulators for language in each.languages):
        words = words_in(language) | assessment.style.manual_words
        names = listed((regulator.called[language] for regulator in regulators), words["and"])
        environment = listed((words[each] for each in populations), words["and"])
        opening = words["exempt" if over else "complies"]
        sentences = [opening.format(regulators=names, environment=environment, names=over)]
        for population in populations:
            sentences += _for_population(assessment, population, words, is_only=len(populations) == 1)
        if "bands" in words:
            sentences.append(words["bands"].format(values="; ".join(_bands(assessment, words))))
        sentences += [*bounds(assessment, headrooms, words), words["others"]]
        statements.append(Statement(language, words["name"], [" ".join(sentences)]))
    return statements


def _bands(assessment: Assessment, words: Words) -> Iterator[str]:
    """Each radio's bands, with the greatest power on air in each, rounded up."""
    for radio in assessment.declaration.radios:
        sources = [source for source in assessment.sources if source.transmitter == radio.name]
        for band in spans(sources):
            own = [source for source in sources if band.has(source.band.low_mhz)]
            powers = (
                f"{decibels(round_up(to_db(max(mw / each.duty for mw, each in known)), 2))} dBm {name}"
                for name, key in (("EIRP", "eirp_mw"), ("conducted", "conducted_mw"))
                if (known := [(mw, each) for each in own if (mw := getattr(each, key))])
                if len(known) == len(own)
            )
            yield f"{radio.name}, {figures(f'{band}, {next(powers, _UNSTATED)}', words)}"


def _results_for(assessment: Assessment, population: str) -> list[Result]:
    """A condition is for trained users if any rule set has used their limits in it."""
    trained = {result.condition.name for result in assessment.results if result.population == "occupational"}
    is_wanted = population == "occupational"
    return [result for result in assessment.results if (result.condition.name in trained) is is_wanted]


def _populations(assessment: Assessment) -> list[str]:
    """Trained users need no sentence of their own if anyone may come as near as they do."""
    declared = [each for each in ("occupational", "general") if _results_for(assessment, each)]
    trained, public = (
        _farthest_by_use(_results_for(assessment, each)) for each in ("occupational", "general")
    )
    is_open = all(
        public.get(use, {}).get(name, math.inf) <= cm
        for use, own in trained.items()
        for name, cm in own.items()
    )
    return ["general"] if is_open else declared


def _for_population(assessment: Assessment, population: str, words: Words, *, is_only: bool) -> Iterator[str]:
    results = _results_for(assessment, population)
    who = "user" if population == "occupational" else "anyone" if is_only else "bystander"
    uses = _farthest_by_use(results)
    for use in (use for use in _USES if use in uses):
        by_distance: dict[float, list[str]] = {}
        for name, cm in uses[use].items():
            by_distance.setdefault(cm, []).append(name)
        for cm, names in by_distance.items():
            is_all = len(names) == len(assessment.declaration.radios)
            is_also_worn = any(set(names) <= set(uses[other]) for other in uses if other != use)
            yield words[_sentence_key(use, cm, is_also_worn=is_also_worn)].format(
                where=words.get(use),
                antenna=words["antennas" if is_all else "antenna_of"].format(names="/".join(names)),
                distance=distance(cm, words),
                who=words[who],
            )
    if "extremity" in uses and "body" not in uses:
        yield words["limbs_only"]
    if population == "occupational":
        yield words["trained"]
    if population == "occupational" and is_only:
        distances = [public_distance_cm(result) for result in results]
        farthest = max(
            *(each or 0 for each in distances), *(cm for own in uses.values() for cm in own.values())
        )
        yield words["public_unknown" if None in distances else "public"].format(
            distance=distance(round_up(farthest, 0), words)
        )


def _sentence_key(use: str, cm: float, *, is_also_worn: bool) -> str:
    if use == "implant":
        return "implant"
    if use == "mobile":
        return "otherwise" if is_also_worn else "mobile"
    if not cm:
        return "touching"
    return "built_in" if cm <= _BUILT_IN_CM else "portable"


def _farthest_by_use(results: list[Result]) -> dict[str, dict[str, float]]:
    """A reader cannot tell two conditions of one kind apart, so the greater distance holds for both."""
    uses: dict[str, dict[str, float]] = {}
    for result in results:
        for name, (own, *_) in result.by_transmitter.items():
            category = own.exposure.category
            use = {"portable": result.condition.body_part, "fixed": "mobile"}.get(category, category)
            known = uses.setdefault(use, {})
            known[name] = max(known.get(name, 0), own.exposure.distance_cm)
    return uses
