"""Mistakes, doubts and warnings. Each is listed beside the verdict, and marked at its field."""

from collections.abc import Iterator

from rfreport.assessment.assess import Assessment
from rfreport.assessment.filings import reports_of
from rfreport.errors import InputError, Problem, listed, some
from rfreport.workbench.editing.radios import technologies_of
from rfreport.workbench.editing.reading import Reading
from rfreport.workbench.editing.trees import Json, Trees, plain_at
from rfreport.workbench.views.spots import Spot, Spots
from rfreport.workflows import starter

# In the order in which they are listed. The first two, and a table to confirm, stop an issue.
MISTAKE, DOUBT, WARNING, CONFIRM = "mistake", "doubt", "warning", "confirm"
_ABOUT = {"sends-alone": ("simultaneous",), "mixed-procedures": ("rules",), "superseded-rules": ("rules",)}
_SAID_OTHERWISE = ("unconfirmed-rule-data", "doubt")


def item(level: str, spot: Spot | None, text: str, **more: object) -> Json:
    at = {"where": spot.trail, "field": spot.part["id"]} if spot else {"where": "", "field": ""}
    return {"level": level, "message": text, **at, **more}


def of_problem(problem: Problem, spots: Spots, level: str = MISTAKE) -> Json:
    spot = spots.of_problem(problem)
    is_field = spot and "value" in spot.part
    if is_field and (problem.message == "has no value." or problem.message.endswith('" is missing.')):
        return item(level, spot, "Fill this in.")
    is_elsewhere = spot is None and (problem.key or problem.place.line > 1)
    message = f"{problem.place}: {problem.message}" if is_elsewhere else problem.message
    return item(level, spot, spots.in_words(message, problem.hint))


def items(reading: Reading, spots: Spots) -> list[Json]:
    found = [of_problem(each, spots) for each in reading.problems]
    by_variant = {name: list(_of_device(each, spots)) for name, each in reading.assessments.items()}
    having: dict[tuple[str, str], list[str]] = {}
    for name, own in by_variant.items():
        for each in own:
            names = having.setdefault((each["field"], each["message"]), [])
            found += [] if names else [each]
            names.append(name or "")
    for each in found:
        names = having.get((each["field"], each["message"]), [])
        each["only"] = names if len(names) < len(by_variant) else []
        each["variants"] = some(each["only"])
    if reading.trees:
        found += [*_mixed_radios(reading.trees, spots), *_example_radios(reading.trees, spots)]
    return sorted(found, key=lambda each: (MISTAKE, DOUBT, WARNING, CONFIRM).index(each["level"]))


def _of_device(assessment: Assessment, spots: Spots) -> Iterator[Json]:
    try:
        reports_of(assessment.declaration)
    except InputError as error:
        yield from (of_problem(each, spots) for each in error.problems)
    notices = [(DOUBT, doubt.notice) for doubt in assessment.declaration.doubts]
    notices += [(WARNING, each) for each in assessment.warnings if each.code not in _SAID_OTHERWISE]
    for level, notice in notices:
        spot, message = spots.of_message(notice.message)
        spot = spot or (spots.at(_ABOUT[notice.code]) if notice.code in _ABOUT else None)
        yield item(level, spot, spots.in_words(message))
    for name in assessment.unconfirmed:
        table = assessment.rulebook.tables[name]
        text = f"Not yet compared with the regulator’s text: {table.title}, {table.clause}."
        yield item(CONFIRM, None, text, table=name)


def _mixed_radios(trees: Trees, spots: Spots) -> Iterator[Json]:
    for name in trees.radios:
        if len(kinds := technologies_of(name, trees)) > 1 and (spot := spots.at(("transmitters", name))):
            text = f"Its modes are {listed(kinds)}. Modes send one at a time, so these are not added up."
            yield item(WARNING, spot, text, split=spot.part["id"])


def _example_radios(trees: Trees, spots: Spots) -> Iterator[Json]:
    for name in trees.radios:
        if plain_at(trees.whole, ("transmitters", name)) in starter.example_radios():
            yield item(
                WARNING, spots.at(("transmitters", name)), "This radio still has the example’s values."
            )


def mark(found: list[Json], spots: Spots) -> None:
    for each in found:
        part = spots.part_with(each["field"])
        if part and each["level"] == MISTAKE:
            part["error"] = f"{part['error']} {each['message']}".strip()
        elif part:
            part["notes"].append({"level": each["level"], "message": each["message"]})
