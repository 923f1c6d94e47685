"""The statement for the user manual, in English and, for ISED, in French."""

import math
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from rfreport.arithmetic import round_down, round_up
from rfreport.assessment.assess import Assessment
from rfreport.assessment.ised.rss102 import ISED
from rfreport.assessment.judging.distances import public_distance_cm
from rfreport.assessment.judging.result import Result
from rfreport.declaration.yaml_reader import LOADER
from rfreport.errors import listed
from rfreport.notation import exact, length, span
from rfreport.report.parts.chapter import Headrooms
from rfreport.sources.source import Source

_CM_PER_INCH = 2.54
# So small a distance is set by the housing, and no user could be asked to keep it.
_BUILT_IN_CM = 0.5
_USES = ("implant", "extremity", "body", "mobile")
Words = dict[str, str]


class Statement(NamedTuple):
    language: str
    language_name: str
    paragraphs: list[str]


@cache
def _languages() -> Any:
    text = Path(__file__).with_name("manual_words.yaml").read_text("utf-8")
    return yaml.load(text, LOADER)


def manual(assessment: Assessment, headrooms: Headrooms) -> list[Statement]:
    """Nothing for a device that does not pass: the statement would be false."""
    if not assessment.exposure_verdict.passes:
        return []
    statements, regulators = [], assessment.regulators
    populations = _populations(assessment)
    for language in ("en", "fr") if ISED in regulators else ("en",):
        words = _languages()[language] | {"decimal mark": "," if language == "fr" else "."}
        names = listed((words.get(regulator.name, regulator.name) for regulator in regulators), words["and"])
        environment = listed((words[each] for each in populations), words["and"])
        distances = [
            words["complies"].format(regulators=names, environment=environment),
            *(
                sentence
                for each in populations
                for sentence in _for_population(assessment, each, words, is_only=len(populations) == 1)
            ),
        ]
        bounds = [*_bounds(assessment, headrooms, words), words["others"]]
        statements.append(Statement(language, words["name"], [" ".join([*distances, *bounds])]))
    return statements


def _results_for(assessment: Assessment, population: str) -> list[Result]:
    return [result for result in assessment.results if result.condition.population == population]


def _populations(assessment: Assessment) -> list[str]:
    """Trained users need no sentence of their own if anyone may come as near as they do."""
    declared = sorted({result.condition.population for result in assessment.results}, reverse=True)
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
            near = "touching" if not cm else "built_in" if cm <= _BUILT_IN_CM else "portable"
            form = {"implant": use, "mobile": "otherwise" if is_also_worn else use}.get(use, near)
            yield words[form].format(
                where=words.get(use),
                antenna=words["antennas" if is_all else "antenna_of"].format(names="/".join(names)),
                distance=_distance(cm, words),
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
            distance=_distance(round_up(farthest, 0), words)
        )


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


def _bounds(assessment: Assessment, headrooms: Headrooms, words: Words) -> Iterator[str]:
    """What else the verdict rests on, and a user or integrator could change."""
    sources = assessment.sources
    duties = [f"{exact(100 * source.duty, 4)} %" if source.duty < 1 else "" for source in sources]
    gains = [
        _gain(source, _greatest_dbi(assessment, headrooms, n), words) for n, source in enumerate(sources)
    ]
    for key, values in (("duty", duties), ("gain", gains)):
        if any(values):
            yield words[key].format(values="; ".join(_by_radio(sources, values, words)))


def _greatest_dbi(assessment: Assessment, headrooms: Headrooms, index: int) -> float | None:
    """A module's host may go that far, unless another band's gain would then count too."""
    declaration = assessment.declaration
    if not declaration.paperwork.device.modular or declaration.groups:
        return None
    return min(
        -math.inf if (dbi := headrooms[result][index].gain_dbi) is None else dbi
        for result in assessment.argued
    )


def _gain(source: Source, greatest_dbi: float | None, words: Words) -> str:
    mode = source.declared
    if not mode.conducted or not mode.gain:
        return ""
    each = [gain.value for gain in mode.gain]
    if len(each) == 1 and greatest_dbi is not None and math.isfinite(greatest_dbi):
        each = [greatest_dbi]
    each = [max(each)] if mode.antennas in (None, "alternatives") else each
    gain = f"{' / '.join(exact(round_down(dbi, 2)) for dbi in each)} dBi"
    return words["loss"].format(gain=gain, loss=f"{exact(mode.loss_db)} dB") if mode.loss_db else gain


def _by_radio(sources: tuple[Source, ...], values: list[str], words: Words) -> Iterator[str]:
    alike: dict[tuple[str, str], list[Source]] = {}
    for source, value in zip(sources, values, strict=True):
        alike.setdefault((source.transmitter, value), []).append(source)
    for (transmitter, value), own in alike.items():
        name = transmitter if len({source.transmitter for source in sources}) > 1 else ""
        if len(own) < sum(source.transmitter == transmitter for source in sources):
            bands = dict.fromkeys(span(source.band.low_mhz, source.band.high_mhz) for source in own)
            others = {
                s.band
                for (radio, text), each in alike.items()
                if radio == transmitter and text != value
                for s in each
            }
            is_by_band = others.isdisjoint(source.band for source in own)
            modes = (
                _figures(f"{listed(bands, words['and'])} MHz", words)
                if is_by_band
                else ", ".join(s.mode for s in own)
            )
            name = ", ".join(filter(None, (name, modes)))
        if value:
            yield f"{_figures(value, words)} ({name})" if name else _figures(value, words)


def _figures(text: str, words: Words) -> str:
    return re.sub(
        r"(?<=\d) (?=%|dB|[cm]?m\b|MHz|in\b|po\b)", "\xa0", text.replace(".", words["decimal mark"])
    )


def _distance(cm: float, words: Words) -> str:
    """In both systems, each rounded up so that it is never below the evaluated distance."""
    inches = round_up(cm / _CM_PER_INCH, 1 if cm < 15 else 0)
    return _figures(f"{length(round_up(cm, 1))} ({exact(inches)} {words['inch']})", words)
