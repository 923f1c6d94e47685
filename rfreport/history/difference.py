"""What differs between two states of a device: verdicts, inputs and results."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.assessment.assess import Assessment, assess
from rfreport.assessment.vocabulary import VOCABULARY
from rfreport.declaration.load import read_inputs
from rfreport.declaration.resolved import Declaration
from rfreport.errors import InputError, Place, Problem
from rfreport.history.meaning import InputFact, Key, facts, image_digests, same
from rfreport.history.migration import readable_inputs
from rfreport.history.records import Change, Record
from rfreport.history.stale import with_results_as_before
from rfreport.sources.source import source_name

_ONCE_FOR_A_RADIO = ("peak-eirp", "average-eirp", "below-fundamental")
Json = dict[str, Any]
_FIGURES = ("outcome", "value", "limit", "unit", "ratio", "margin_db", "frequency_mhz")


class State(NamedTuple):
    facts: dict[Key, InputFact]
    # As `check --json` gives them.
    results: Json
    declaration: Declaration


class Subject(NamedTuple):
    """What a verdict or a check is about. The parts that do not apply are None."""

    rules: str | None = None
    condition: str | None = None
    transmitters: tuple[str, ...] = ()
    mode: str | None = None
    check: str | None = None

    @property
    def item(self) -> str:
        name = " + ".join(self.transmitters)
        return source_name(name, self.mode) if self.mode else name

    @property
    def scope(self) -> str:
        return (
            f"{self.rules} ({self.condition})"
            if self.condition not in (None, "default")
            else self.rules or ""
        )

    def __str__(self) -> str:
        return ": ".join(filter(None, (self.scope, self.item, self.check))) or "device"


class Moved(NamedTuple):
    subject: Subject
    before: Any
    after: Any


@dataclass(frozen=True)
class Difference:
    verdicts: list[Moved]
    inputs: list[Change]
    results: list[Moved]

    def __bool__(self) -> bool:
        return bool(self.verdicts or self.inputs or self.results)


def state_of(assessment: Assessment, against: Record | None = None) -> State:
    images = image_digests(assessment.declaration, against.images_sha256 if against else None)
    return State(facts(assessment, images), assessment.describe(in_full=False), assessment.declaration)


def declaration_in(record: Record, path: Path) -> Declaration:
    return read_inputs(readable_inputs(record), path, VOCABULARY)


def reassess(record: Record, path: Path) -> Assessment:
    """A record's inputs under today's rules."""
    return assess(declaration_in(record, path))


def results_as_issued(record: Record, path: Path) -> Json:
    try:
        verdicts_of(record.results), figures_of(record.results)
    except (KeyError, TypeError) as error:
        raise InputError(Problem(Place(path), "the results in the issued record are damaged.")) from error
    return record.results


def state_as_issued(record: Record, path: Path) -> State:
    results, today = results_as_issued(record, path), reassess(record, path)
    return State(facts(today, record.images_sha256), results, today.declaration)


def with_stale_results(old: State, new: State) -> tuple[State, list[Problem]]:
    """The newer state, judged with each result that it has kept where that result held before."""
    held, stale = with_results_as_before(old.declaration, new.declaration)
    return new._replace(results=assess(held).describe(in_full=False)) if stale else new, stale


def compare(old: State, new: State) -> Difference:
    figures = (
        {
            subject: {k: row.get(k) for k in _FIGURES}
            for subject, row in figures_of(each.results).items()
            if subject.check
        }
        for each in (old, new)
    )
    results = [
        each
        for each in moved(*figures)
        if any(side and side["outcome"] != "not-applicable" for side in (each.before, each.after))
    ]
    verdicts, inputs = moved(verdicts_of(old.results), verdicts_of(new.results)), _changes(old, new)
    # A later release may make one more check. That alone contradicts nothing that was issued.
    only_new_checks = all(not each.before or each.before["outcome"] == "not-applicable" for each in results)
    return Difference(verdicts, inputs, [] if only_new_checks and not (verdicts or inputs) else results)


def moved(old: dict[Subject, Any], new: dict[Subject, Any]) -> list[Moved]:
    pairs = (Moved(subject, old.get(subject), new.get(subject)) for subject in new | old)
    return [pair for pair in pairs if not _agree(pair.before, pair.after)]


def _agree(before: Any, after: Any) -> bool:
    if isinstance(before, dict) and isinstance(after, dict):
        return all(same(value, after.get(key)) for key, value in before.items())
    return same(before, after)


def _subject(result: Json, row: Json, check: str | None = None) -> Subject:
    transmitters = sorted(row["transmitters"]) if "transmitters" in row else [row["transmitter"]]
    return Subject(result.get("rules"), result.get("condition"), tuple(transmitters), row.get("mode"), check)


def verdicts_of(results: Json) -> dict[Subject, str]:
    found = {Subject(): results["verdict"]}
    for result in results["assessments"]:
        found[Subject(result["rules"], result["condition"])] = result["verdict"]
        found |= {
            _subject(result, row): row["verdict"]
            for row in (*result["source_verdicts"], *result["group_verdicts"])
        }
    return found | {Subject(each["rules"]): each["verdict"] for each in results.get("emissions", ())}


def figures_of(results: Json) -> dict[Subject, Json]:
    """Every row of figures: each source's powers, its headroom, and each check."""
    found = {_subject({}, row): row for row in results["sources"]}
    for result in results["assessments"]:
        found |= {_subject(result, row): row for row in result["source_verdicts"]}
        found |= {_subject(result, row, row["check"]): row for row in (*result["checks"], *result["groups"])}
    for result in results.get("emissions", ()):
        for row in result["checks"]:
            check = _named_check(row)
            names = (f"{check} ({n})" if n > 1 else check for n in count(1))
            subjects = (_subject(result, row, name) for name in names)
            found[next(each for each in subjects if each not in found)] = row
    return found


def _named_check(row: Json) -> str:
    """A check that is made on many readings or channels is known by its frequency too."""
    if not row["frequency_mhz"] or row["check"] in _ONCE_FOR_A_RADIO:
        return str(row["check"])
    return ", ".join(filter(None, (f"{row['check']} at {row['frequency_mhz']:.9g} MHz", row["detector"])))


def _changes(old: State, new: State) -> list[Change]:
    old_modes, new_modes = ({key[1:3] for key in state.facts if key[0] == "mode"} for state in (old, new))
    changes = []
    for mode in sorted(old_modes ^ new_modes):
        if mode in new_modes:
            changes.append(Change(what=source_name(*mode), before=None, after="added"))
        else:
            changes.append(Change(what=source_name(*mode), before="declared", after=None))
    kept = old_modes & new_modes
    altered = [
        each for each in _altered(old.facts, new.facts) if each[0][0] != "mode" or each[0][1:3] in kept
    ]
    # A change that every mode of a transmitter inherited is one change.
    mode_count = Counter(transmitter for transmitter, _ in kept)
    repeats = Counter((key[1], key[3:], before, after) for key, before, after in altered if key[0] == "mode")
    for key, before, after in altered:
        in_all = key[0] == "mode" and 1 < repeats[key[1], key[3:], before, after] == mode_count[key[1]]
        changes.append(
            Change(
                what=_label((*key[:2], "all modes", *key[3:]) if in_all else key), before=before, after=after
            )
        )
    return list(dict.fromkeys(changes))


def _altered(
    old: dict[Key, InputFact], new: dict[Key, InputFact]
) -> Iterator[tuple[Key, str | None, str | None]]:
    for key in new | old:
        before, after = old.get(key), new.get(key)
        if not (before and after):
            yield key, before and before.shown, after and after.shown
        elif not same(before.value, after.value):
            remark = " (beyond the digits shown)" if before.shown == after.shown else ""
            yield key, before.shown, after.shown + remark


def _label(key: Key) -> str:
    if key[0] == "mode":
        return f"{source_name(key[1], key[2])}: {'.'.join(key[3:])}"
    if key[0] == "radio":
        return f"{key[1]}: {'.'.join(key[2:])}"
    return ".".join(key[:1] + key[2:] if key[:2] == ("exposure", "default") else key)
