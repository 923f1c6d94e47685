"""The findings of an emission test, as tables."""

from collections.abc import Sequence

from rfreport.arithmetic import round_down
from rfreport.emissions.findings import ANTENNA, CONDUCTED, FUNDAMENTAL, USE, Finding
from rfreport.emissions.levels import COMMON_M
from rfreport.emissions.standard import CARRIER, ELSEWHERE, HARMONIC, MASK, RESTRICTED, Tested
from rfreport.limits.verdict import FAIL, PASS
from rfreport.notation import decibels, exact
from rfreport.report.tabulate import ABSENT, TEXT, WORD, Cell, Column, Table, row, table
from rfreport.report.wording import supplied

_DETECTORS = {"peak": "Peak", "quasi-peak": "QP", "average": "Average"}
_PLACES = {
    CARRIER: "Carrier",
    MASK: "In band",
    HARMONIC: "Harmonic",
    RESTRICTED: "Restricted",
    ELSEWHERE: "Other",
}
_FROM_THE_PEAK = "*"


def outcome_cell(finding: Finding) -> Cell:
    if finding.outcome == FAIL:
        return Cell("Exceeds" if finding.margin_db else "Fails", "bad")
    if finding.test == USE:
        return Cell("Declared", "good")
    return Cell("Pass", "good") if finding.outcome == PASS else Cell("See note")


def figures(finding: Finding) -> tuple[str, str, str]:
    """Value, limit and margin. A failing value never prints as its limit, nor its margin as nought."""
    shown = decibels if finding.unit.startswith("dB") else exact
    value, limit = (ABSENT if each is None else shown(each) for each in (finding.value, finding.limit))
    if finding.outcome == FAIL and value == limit != ABSENT:
        value, limit = (exact(each or 0) for each in (finding.value, finding.limit))
    room = None if finding.reason else finding.room
    if room is None:
        return value, limit, ABSENT
    places = 2 if finding.unit.startswith("dB") else 6
    room = round_down(room, places)
    return value, limit, shown(min(room, -(10**-places)) if finding.outcome == FAIL else max(room, 0))


def result_tables(tested: Sequence[Tested], test: str) -> list[Table]:
    """Standards with the same limits and outcomes share their tables."""
    alike: dict[object, list[Tested]] = {}
    for own in tested:
        outcomes = tuple((each.limit, each.outcome, each.note) for each in own.findings if each.test == test)
        alike.setdefault(outcomes, []).append(own)
    tables = []
    for same in alike.values():
        scope = " and ".join(own.standard.edition for own in same) if len(alike) > 1 else ""
        findings = [each for each in same[0].findings if each.test == test]
        readings = [each for each in findings if each.reading]
        for name in dict.fromkeys(each.name for each in readings):
            caption = ": ".join(filter(None, (name, scope)))
            tables.append(_of_readings([each for each in readings if each.name == name], same[0], caption))
        if others := [each for each in findings if not each.reading]:
            # The figures of a fundamental come before the markers on it. Any others sum the readings up.
            tables.insert(0 if test == FUNDAMENTAL and not scope else len(tables), _of_figures(others, scope))
    return tables


def _notes(findings: list[Finding]) -> list[str]:
    return [
        f"{exact(each.frequency_mhz)} MHz: {each.reason}." if each.frequency_mhz else f"{each.reason}."
        for each in findings
        if each.reason
    ]


def _of_readings(findings: list[Finding], tested: Tested, caption: str) -> Table:
    is_radiated = findings[0].test != CONDUCTED
    unit = findings[0].unit
    at = f" at {COMMON_M}\xa0m" if is_radiated else ""
    columns = (
        Column("Frequency (MHz)", WORD),
        Column("Place", WORD),
        Column("Detector", WORD),
        Column("Pol." if is_radiated else "Line", WORD),
        Column("Reading (dBµV)"),
        Column("Factor (dB/m)" if is_radiated else "Factor (dB)"),
        Column("Distance (m)"),
        Column(f"Level{at} ({unit})"),
        Column(f"Limit{at} ({unit})"),
        Column("Limit for", WORD),
        Column("Margin (dB)"),
        Column("Outcome", WORD),
    )
    rows, names_limits = [], any(each.limit_detector not in (None, each.detector) for each in findings)
    for each in findings:
        reading = each.reading
        assert reading
        distance = reading.distance or (
            tested.case.emissions.radiated[each.name].distance if is_radiated else None
        )
        raw = (
            decibels(amount.value) if amount and each.is_as_read else None
            for amount in (reading.reading, reading.factor)
        )
        detector = _DETECTORS[each.detector or ""] + ("" if each.is_as_read else _FROM_THE_PEAK)
        value, limit, margin = figures(each)
        rows.append(
            row(
                *(
                    exact(reading.frequency.value),
                    _PLACES.get(each.place or ""),
                    detector,
                    reading.polarisation,
                ),
                *raw,
                exact(distance.value / 100) if distance else None,
                *(value, limit, _DETECTORS.get(each.limit_detector or "") if names_limits else None, margin),
                outcome_cell(each),
            )
        )
    notes = _notes(findings)
    if not all(each.is_as_read for each in findings):
        notes.insert(0, f"{_FROM_THE_PEAK} Worked out from the peak above it, and the time on air.")
    return table(columns, rows, caption, [" ".join(notes)])


def _of_figures(findings: list[Finding], caption: str) -> Table:
    value = supplied("Value") if findings[0].test == ANTENNA else "Value"
    columns = (
        Column("Quantity", TEXT),
        Column("Set" if findings[0].detector else "Mode", TEXT),
        Column("Frequency (MHz)"),
        Column(value),
        Column("Limit"),
        Column("Margin"),
        Column("Outcome", WORD),
    )
    rows, checks = [], list(dict.fromkeys(each.check for each in findings))
    for each in sorted(findings, key=lambda each: checks.index(each.check)):
        units = (each.unit, each.unit, "dB" if each.unit.startswith("dB") else each.unit)
        shown = [
            text if text == ABSENT else f"{text}{'' if unit == '°' else ' '}{unit}".strip()
            for text, unit in zip(figures(each), units, strict=True)
        ]
        if each.limit is not None:
            shown[1] = f"{'≥' if each.is_least else '≤'} {shown[1]}"
        rows.append(
            row(
                each.title,
                each.name,
                exact(each.frequency_mhz) if each.frequency_mhz else None,
                *shown,
                outcome_cell(each),
            )
        )
    return table(
        columns,
        rows,
        caption,
        [" ".join([*dict.fromkeys(each.note for each in findings if each.note), *_notes(findings)])],
    )
