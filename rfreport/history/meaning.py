"""A declaration as a flat list of facts, free of how they were spelt or where they were written."""

import math
from collections.abc import Iterator
from dataclasses import astuple, is_dataclass, replace
from typing import Any, NamedTuple

from pydantic import BaseModel

from rfreport.arithmetic import SLACK
from rfreport.assessment.assess import Assessment
from rfreport.declaration.models.transmitter import Mode
from rfreport.declaration.resolved import Declaration
from rfreport.files import digest
from rfreport.values.quantities import Amount, FieldStrength, Power
from rfreport.values.shares import Share

Key = tuple[str, ...]


class InputFact(NamedTuple):
    value: Any
    shown: str


def same(first: Any, second: Any) -> bool:
    """Equal, but for the noise of floating point."""
    if isinstance(first, tuple | list) and isinstance(second, tuple | list):
        return len(first) == len(second) and all(map(same, first, second))
    if isinstance(first, int | float) and isinstance(second, int | float):
        return math.isclose(first, second, rel_tol=SLACK, abs_tol=SLACK if 0 in (first, second) else 0)
    return bool(first == second)


def image_digests(declaration: Declaration, issued: dict[str, str] | None = None) -> dict[str, str]:
    """An SVG is text, whose line ends a checkout may change. Its `issued` digest holds for either kind."""
    found = {}
    for label, image in declaration.images.items():
        try:
            data = image.path.read_bytes() if image.path.is_file() else b""
        except (OSError, ValueError):
            data = b""  # rendering says why
        plain = data.replace(b"\r\n", b"\n") if b"<svg" in data[:4096] and b"\0" not in data else data
        forms = [digest(each) for each in (plain, plain.replace(b"\n", b"\r\n"), data)]
        known = (issued or {}).get(label, "")
        found[label] = known if known in forms else forms[0]
    return found


def facts(assessment: Assessment, images: dict[str, str]) -> dict[Key, InputFact]:
    declaration = assessment.declaration
    found = dict(_flatten((), _paperwork(assessment) | {"emissions": declaration.emissions}))
    for key, fact in found.items():
        if key[-1] in ("logo", "signature", "image") and fact.value in images:
            found[key] = InputFact(images[fact.value], f"image {images[fact.value][:8]}")
    groups = sorted(" + ".join(sorted(group)) for group in declaration.groups)
    together = ("; ".join(groups) or "none") + (" (assumed)" if declaration.groups_assumed else "")
    if declaration.ungrouped:
        together += f"; not named: {', '.join(sorted(declaration.ungrouped))}"
    use = {"rules": ", ".join(sorted(declaration.rules)), "simultaneous": together}
    found |= _flatten((), use | {"antenna_spacing": declaration.antenna_spacing})
    for condition in declaration.conditions:
        found |= _flatten(("exposure", condition.name), dict(condition) | {"name": None})
    for radio in declaration.radios:
        found |= _flatten(
            ("radio", radio.name),
            {"module": radio.module, "notes": radio.notes, "evaluated": radio.left_over},
        )
        for name, mode in radio.modes.items():
            found |= _flatten(("mode", radio.name, name), _mode(mode))
    return found


def _paperwork(assessment: Assessment) -> dict[str, Any]:
    """The paperwork, without the parts of a shared lab file that this report does not use."""
    paperwork = assessment.declaration.paperwork
    checks = (
        check for result in assessment.results for own in result.sources for check in own.checks.values()
    )
    book, argued = assessment.rulebook, assessment.cited
    in_use = {cell.table_id for cell in argued if cell.recalled and not book.is_unconfirmed(cell)}
    adopted = {
        cell.description for cell in (*argued, *(c for check in checks for c in check.cited)) if cell.adopted
    }
    equipment = None
    if assessment.emissions:
        equipment = paperwork.lab.equipment
    elif assessment.declaration.has_measurements:
        equipment = paperwork.equipment_used
    lab = dict(paperwork.lab) | {
        "signatories": None,
        "sites": paperwork.lab.sites if assessment.emissions else paperwork.site or paperwork.lab.sites,
        "confirmed": ", ".join(sorted(in_use)) or None,
        "own values": "; ".join(sorted(adopted)) or None,
        "equipment": equipment,
        "uncertainty": paperwork.lab.uncertainty if assessment.declaration.has_measurements else None,
    }
    return dict(paperwork) | {
        "lab": lab,
        "report": dict(paperwork.report) | paperwork.signatories | {"file": None},
    }


def _mode(mode: Mode) -> dict[str, Any]:
    """The mode with each default written out, so that stating a default does not count as a change."""
    return dict(mode) | {
        "tolerance": Amount(mode.tolerance_db, "dB") if mode.power_key else None,
        "radiated tolerance": Amount(mode.tolerance_of(mode.radiated_key), "dB")
        if mode.conducted and mode.radiated_key
        else None,
        "frequency": mode.frequency and replace(mode.frequency, name=""),
        "claimed": None,  # checked, but neither used nor printed
        "loss": mode.loss or Amount(0.0, "dB"),
        "duty_cycle": mode.duty_cycle or Share(1.0),
    }


def _flatten(key: Key, value: Any) -> Iterator[tuple[Key, InputFact]]:
    if isinstance(value, BaseModel | dict):
        for name, inner in dict(value).items():
            yield from _flatten((*key, name) if name else key, inner)
    elif isinstance(value, tuple):
        for number, inner in enumerate(value, 1):
            yield from _flatten((*key, str(number)) if number > 1 else key, inner)
    elif isinstance(value, Power | FieldStrength):
        # The tolerance is left out here, because it is a fact of its own.
        yield key, InputFact(astuple(replace(value, tolerance_db=None)), str(value))
    elif is_dataclass(value) and not isinstance(value, type):
        yield key, InputFact(astuple(value), str(value))
    elif value is not None:
        yield key, InputFact(value, str(value).lower() if isinstance(value, bool) else str(value))
