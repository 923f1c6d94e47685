"""The annexes on antenna gain and on test equipment."""

import datetime
from dataclasses import dataclass

from rfreport.arithmetic import to_db
from rfreport.assessment.assess import Assessment
from rfreport.declaration.models.lab import Instrument
from rfreport.declaration.resolved import Declaration
from rfreport.exposure.advice.antennas import is_array
from rfreport.notation import decibels, span
from rfreport.report.parts.chapter import Headrooms, gain_text
from rfreport.report.parts.power import rows_by_transmitter
from rfreport.report.tabulate import TEXT, WORD, Column, Table, row, table
from rfreport.report.wording import LabelledValue, facts, supplied
from rfreport.sources.source import Source


@dataclass(frozen=True)
class Equipment:
    instruments: Table | None
    environment: list[LabelledValue]
    uncertainty: list[LabelledValue]


def greatest_gain(assessment: Assessment, headrooms: Headrooms) -> Table | None:
    """For a module, or wherever a service limit is declared."""
    declaration, by_rule_set = assessment.declaration, assessment.by_rule_set
    index = {id(source): n for n, source in enumerate(assessment.sources)}
    sources = [source for source in assessment.sources if source.linking_gain_dbi is not None]
    has_service_limit = any(source.declared.radiated_limit for source in sources)
    if not sources or not (declaration.paperwork.device.modular or has_service_limit):
        return None
    regulators = [rules.regulator for rules in by_rule_set]
    names = regulators if len(set(regulators)) == len(regulators) else [rules.name for rules in by_rule_set]
    columns = (
        Column("Band", TEXT),
        Column("Frequency (MHz)"),
        Column(supplied("Conducted maximum (dBm)")),
        Column("Service limit"),
        *(Column(name, above="Gain allowed by (dBi)") for name in (*names, "Service")),
        Column("Greatest gain (dBi)"),
    )

    def cells(source: Source) -> tuple[str | None, ...]:
        own = [
            [headrooms[result][index[id(source)]] for result in results] for results in by_rule_set.values()
        ]
        limit = source.declared.radiated_limit
        return (
            span(source.band.low_mhz, source.band.high_mhz),
            decibels(to_db((source.conducted_mw or 0) / source.duty)),
            str(limit) if limit else None,
            *(_least([each.exposure_gain_dbi for each in conditions]) for conditions in own),
            gain_text(own[0][0].service_gain_dbi),
            _least([each.gain_dbi for conditions in own for each in conditions]),
        )

    return table(columns, rows_by_transmitter(sources, cells), notes=[_gain_note(declaration, sources)])


def _least(gains: list[float | None]) -> str | None:
    return "none" if None in gains else gain_text(min(gain or 0 for gain in gains))


def _gain_note(declaration: Declaration, sources: list[Source]) -> str:
    parts = ["Gains are rounded down, and hold with the declared loss and in every exposure condition."]
    if any(map(is_array, sources)):
        parts.append("Where antennas send at once, the gain is that of each, and the power is their total.")
    if declaration.groups:
        parts.append("Each keeps the other transmitters at their declared gain: do not raise two at once.")
    if any(mode.radiated_limit for radio in declaration.radios for mode in radio.modes.values()):
        parts.append("A service limit gives no credit for duty cycle.")
    return " ".join(parts)


def equipment(declaration: Declaration) -> Equipment | None:
    paperwork = declaration.paperwork
    environment = facts(*paperwork.testing.environment.items()) if paperwork.testing else []
    used = paperwork.equipment_used
    has_content = used or environment or paperwork.lab.uncertainty
    if not declaration.has_measurements or not has_content:
        return None
    return Equipment(
        instruments(used, paperwork.test_dates), environment, facts(*paperwork.lab.uncertainty.items())
    )


def instruments(used: dict[str, Instrument], test_dates: list[datetime.date]) -> Table | None:
    headings = ("Id", "Instrument", "Manufacturer", "Model", "Serial number")
    columns = (
        *(Column(heading, TEXT) for heading in headings),
        Column("Calibrated", WORD),
        Column("Due", WORD),
    )
    rows = [
        row(
            name,
            each.description,
            each.manufacturer,
            each.model,
            each.serial,
            str(each.calibrated or ""),
            str(each.due or ""),
        )
        for name, each in used.items()
    ]
    lapses = [
        f"Warning, {name}: {lapse}." for name, each in used.items() if (lapse := each.lapse(test_dates))
    ]
    return table(columns, rows, notes=lapses) if rows else None
