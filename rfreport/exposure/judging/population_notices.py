"""Says which sources are held to the general-population limits against their declaration."""

from collections.abc import Iterable, Iterator

from rfreport.errors import Notice, some
from rfreport.exposure.judging.result import Result


def about_population(results: Iterable[Result]) -> Iterator[Notice]:
    by_reason: dict[str, list[str]] = {}
    for result in results:
        for own in result.sources:
            if own.exposure.population != result.condition.population:
                by_reason.setdefault(result.rule_set.never_occupational(own.exposure), []).append(own.name)
    for reason, names in by_reason.items():
        yield Notice(
            "general-population", f"{reason}, so the general-population limits are applied to: {some(names)}."
        )
