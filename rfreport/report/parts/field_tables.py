"""Tables for rules that calculate E, H and B beside S: the four quantities, and the compliance boundary."""

from collections.abc import Iterable

from rfreport.declaration.conditions import MOBILE_FROM_CM
from rfreport.exposure.engine.check import Check
from rfreport.exposure.judging.distances import joint_distance_cm, prediction
from rfreport.exposure.judging.result import Result
from rfreport.exposure.judging.source_verdict import SourceResult
from rfreport.notation import against, distance_up, figure, share
from rfreport.report import wording
from rfreport.report.tabulate import TEXT, WORD, Column, Row, Table, row, table

Entry = tuple[Result, SourceResult, Check]
# Each with its keys among a check's details, and the power to which its ratio is raised.
_QUANTITIES = (
    ("S (W/m²)", "s_w_m2", "s_limit_w_m2", 1),
    ("E (V/m)", "e_v_m", "e_limit_v_m", 2),
    ("H (A/m)", "h_a_m", "h_limit_a_m", 2),
    ("B (µT)", "b_ut", "b_limit_ut", 2),
)
_POPULATIONS = {"general": "Public", "occupational": "Workers"}


def field_tables(entries: Iterable[Entry], *, several: bool) -> list[Table]:
    by_result: dict[Result, list[tuple[SourceResult, dict[str, float | None]]]] = {}
    for result, own, check in entries:
        if check.comparison and "e_v_m" in (details := check.comparison.details()):
            by_result.setdefault(result, []).append((own, details))
    if not by_result:
        return []
    quantities = ((result, [_quantities(*each) for each in own]) for result, own in by_result.items())
    boundaries = (
        (result, [*(_boundary(*each) for each in own), *_together(result)])
        for result, own in by_result.items()
    )
    return [
        _quantity_table(wording.under_conditions(quantities, several)),
        _boundary_table(
            wording.under_conditions(boundaries, several), [d for own in by_result.values() for _, d in own]
        ),
    ]


def _quantities(own: SourceResult, details: dict[str, float | None]) -> Row:
    cells: list[str | None] = []
    for _, value_key, limit_key, power in _QUANTITIES:
        value, limit = details[value_key], details[limit_key]
        cells += (*against(value, limit), share((value / limit) ** power)) if value and limit else [None] * 3
    return row(own.name, *cells)


def _quantity_table(rows: list[Row]) -> Table:
    columns = [Column(name, above=title) for title, *_ in _QUANTITIES for name in ("Value", "Level", "Ratio")]
    note = "A field's ratio is squared, and the greatest ratio decides. A quantity with no level is left out."
    return table(
        [Column("Source", TEXT), *columns], rows, "Each quantity against its reference level", [note]
    )


def _boundary(own: SourceResult, details: dict[str, float | None]) -> Row:
    reactive_cm, far_cm = details["reactive_to_cm"] or 0, details["far_field_from_cm"]
    if own.exposure.distance_cm < reactive_cm:
        region = "Reactive near field"
    elif far_cm is None:
        region = "Radiating"
    else:
        region = "Radiating near field" if own.exposure.distance_cm < far_cm else "Far field"
    reaches = (details[f"compliance_distance_{each}_cm"] for each in _POPULATIONS)
    boundaries = (None if cm is None else distance_up(max(cm, reactive_cm)) for cm in reaches)
    return row(own.name, figure(reactive_cm), figure(far_cm) if far_cm else None, region, *boundaries)


def _together(result: Result) -> list[Row]:
    """A group has a boundary only if calculation speaks for all of it."""
    found = {
        group.name: [joint_distance_cm(result, group.transmitters, each) for each in _POPULATIONS]
        for group in result.groups
        if all(prediction(own) for name in group.transmitters for own in result.by_transmitter[name])
    }
    return [
        row(name, None, None, None, *(None if cm is None else distance_up(cm) for cm in distances))
        for name, distances in found.items()
        if any(distances)
    ]


def _boundary_table(rows: list[Row], details: list[dict[str, float | None]]) -> Table:
    columns = (
        Column("Source", TEXT),
        Column("λ/4 (cm)"),
        Column("2D²/λ (cm)"),
        Column("Region at the separation", WORD),
        *(Column(name, above="Boundary (cm)") for name in _POPULATIONS.values()),
    )
    notes = [
        "The boundary is rounded up, and is never put inside λ/4, where the formula may give too little."
    ]
    if any(each["far_field_from_cm"] is None for each in details):
        notes.append(
            "Where the antenna's size D is not declared, the start of the far field is unknown. That takes "
            "nothing from a pass, since in the radiating near field the formula gives too much."
        )
    if any((each["compliance_distance_occupational_cm"] or 0) < MOBILE_FROM_CM for each in details):
        notes.append("A boundary under 20 cm allows no nearer use, since SAR or low power decides there.")
    return table(columns, rows, "Field regions and compliance boundary", [" ".join(notes)])
