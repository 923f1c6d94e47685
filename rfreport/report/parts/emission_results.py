"""The findings of an emission test, as tables."""

from collections.abc import Sequence

from rfreport.arithmetic import round_down
from rfreport.emissions.findings import Finding, Tested
from rfreport.emissions.radiated import COMMON_M
from rfreport.limits.verdict import FAIL, PASS
from rfreport.notation import decibels, exact
from rfreport.report.tabulate import ABSENT, TEXT, WORD, Cell, Column, Table, row, table
from rfreport.report.wording import supplied

_DETECTORS = {"peak": "Peak", "quasi-peak": "QP", "average": "Average"}
_NAMES = {
    "peak-eirp": "Peak EIRP",
    "average-eirp": "Average EIRP",
    "bandwidth": "10 dB bandwidth",
    "band-edges": "Distance inside the nearer band edge",
    "antenna-attachment": "Attachment",
    "beamwidth": "Half-power beamwidth",
    "side-lobe": "Side lobes beyond 60°",
}


def name_of(finding: Finding) -> str:
    return _NAMES.get(finding.check, finding.name)


def outcome_cell(finding: Finding) -> Cell:
    if finding.outcome == FAIL:
        return Cell("Exceeds" if finding.margin_db else "Fails", "bad")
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
    room = round_down(room, 2)
    return value, limit, shown(min(room, -0.01) if finding.outcome == FAIL else max(room, 0))


def result_tables(tested: Sequence[Tested], test: str) -> list[Table]:
    """Standards with the same limits and outcomes share their tables."""
    alike: dict[object, list[Tested]] = {}
    for own in tested:
        outcomes = tuple((each.limit, each.outcome, each.note) for each in own.findings if each.test == test)
        alike.setdefault(outcomes, []).append(own)
    tables = []
    for same in alike.values():
        scope = " and ".join(own.case.standard.edition for own in same) if len(alike) > 1 else ""
        findings = [each for each in same[0].findings if each.test == test]
        for name in dict.fromkeys(each.name for each in findings):
            own_findings = [each for each in findings if each.name == name]
            caption = ": ".join(filter(None, (name, scope)))
            tables.append(
                _of_readings(own_findings, same[0], caption)
                if own_findings[0].reading
                else _of_figures(own_findings, caption)
            )
    return tables


def _notes(findings: list[Finding]) -> list[str]:
    return [
        f"{exact(each.frequency_mhz)} MHz: {each.reason}." if each.frequency_mhz else f"{each.reason}."
        for each in findings
        if each.reason
    ]


def _of_readings(findings: list[Finding], tested: Tested, caption: str) -> Table:
    is_radiated = findings[0].test == "radiated"
    unit = findings[0].unit
    at = f" at {COMMON_M}\xa0m" if is_radiated else ""
    columns = (
        Column("Frequency (MHz)", WORD),
        Column("Detector", WORD),
        Column("Pol." if is_radiated else "Line", WORD),
        Column("Reading (dBµV)"),
        Column("Factor (dB/m)" if is_radiated else "Factor (dB)"),
        Column("Distance (m)"),
        Column(f"Level{at} ({unit})"),
        Column(f"Limit{at} ({unit})"),
        Column("Margin (dB)"),
        Column("Outcome", WORD),
    )
    rows = []
    for each in findings:
        reading = each.reading
        assert reading
        distance = reading.distance or (
            tested.case.emissions.radiated[each.name].distance if is_radiated else None
        )
        raw = (decibels(amount.value) if amount else None for amount in (reading.reading, reading.factor))
        where = (exact(reading.frequency.value), _DETECTORS[reading.detector], reading.polarisation)
        rows.append(
            row(
                *where,
                *raw,
                exact(distance.value / 100) if distance else None,
                *figures(each),
                outcome_cell(each),
            )
        )
    return table(columns, rows, caption, [" ".join(_notes(findings))])


def _of_figures(findings: list[Finding], caption: str) -> Table:
    value = supplied("Value") if findings[0].test == "antenna" else "Value"
    columns = (
        Column("Quantity", TEXT),
        Column("Frequency (MHz)"),
        Column(value),
        Column("Limit"),
        Column("Margin"),
        Column("Outcome", WORD),
    )
    rows = []
    for each in findings:
        units = (each.unit, each.unit, "dB" if each.unit.startswith("dB") else each.unit)
        shown = [
            text if text == ABSENT else f"{text}{'' if unit == '°' else ' '}{unit}"
            for text, unit in zip(figures(each), units, strict=True)
        ]
        if each.limit is not None:
            shown[1] = f"{'≥' if each.is_least else '≤'} {shown[1]}"
        rows.append(
            row(
                name_of(each),
                exact(each.frequency_mhz) if each.frequency_mhz else None,
                *shown,
                outcome_cell(each),
            )
        )
    return table(
        columns,
        rows,
        caption,
        [" ".join([*(each.note for each in findings if each.note), *_notes(findings)])],
    )
