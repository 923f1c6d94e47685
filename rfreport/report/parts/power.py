"""From what was declared or measured to conducted power, EIRP and ERP."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from rfreport.arithmetic import to_db
from rfreport.assessment.assess import Assessment
from rfreport.declaration.models.transmitter import Levels
from rfreport.errors import some
from rfreport.exposure.methods import domains
from rfreport.exposure.methods.data import DIRECTIONAL_GAIN
from rfreport.notation import decibels, exact, figure, span
from rfreport.report.parts.limits import data_notes
from rfreport.report.tabulate import TEXT, WORD, Column, Row, Table, group, row, table
from rfreport.report.wording import supplied
from rfreport.sources import derivation
from rfreport.sources.derivation import SYMBOLS
from rfreport.sources.levels import declared_maximum, measured_level
from rfreport.sources.source import Source
from rfreport.working import Step

_UNKNOWN = {
    domains.NO_GAIN: "With no gain declared",
    domains.NO_LEAST_GAIN: "With only an upper bound on the gain",
    domains.NO_COIL_POWER: "For a coil given by its radiated level",
}


class Worked(NamedTuple):
    title: str
    steps: list[Step]


@dataclass(frozen=True)
class PowerSection:
    # None where every source has an evaluated result and no power.
    declared: Table | None
    worked: list[Worked]
    measured: Table | None
    measured_worked: list[Worked]
    # Measured fields, position by position.
    fields: list[Table]


def power(assessment: Assessment) -> PowerSection:
    sources = assessment.sources
    recalled = data_notes(
        assessment.unconfirmed.get(DIRECTIONAL_GAIN.id, []), assessment.rulebook, tables_shown=False
    )
    powered = [source for source in sources if source.has_power]
    measured = [source for source in sources if source.declared.measured]
    return PowerSection(
        declared=_declared(powered, recalled) if powered else None,
        worked=[Worked(source.name, derivation.declared_steps(source)) for source in _strongest(powered)],
        measured=_measured(measured) if measured else None,
        measured_worked=[
            Worked(source.name, derivation.measured_steps(source.declared))
            for source in _strongest(
                source for source in measured if derivation.measured_steps(source.declared)
            )
        ],
        fields=[each for source in sources for each in _fields(source)],
    )


def _strongest(sources: Iterable[Source]) -> list[Source]:
    """One mode of each transmitter: the table shows the same steps for the others."""
    by_transmitter = groupby(sources, key=lambda source: source.transmitter)
    return [
        max(modes, key=lambda source: source.eirp_mw or source.conducted_mw or 0)
        for _, modes in by_transmitter
    ]


def rows_by_transmitter(
    sources: Iterable[Source], cells: Callable[[Source], Iterable[str | None]]
) -> list[Row]:
    """Where transmitters have modes, each is a heading over them, so a row needs only the mode's name."""
    sources, rows = list(sources), []
    headed = any(source.mode != source.transmitter for source in sources)
    for transmitter, modes in groupby(sources, key=lambda source: source.transmitter):
        if headed:
            rows.append(group(transmitter))
        rows += [row(source.mode, *cells(source)) for source in modes]
    return rows


def _both(mw: float | None) -> tuple[str | None, str | None]:
    return (decibels(to_db(mw)), figure(mw)) if mw else (None, None)


def _declared(sources: list[Source], recalled: list[str]) -> Table:
    columns = (
        Column("Source", TEXT),
        Column("Frequency (MHz)"),
        Column("Level (dBm)", above=supplied("Declared")),
        Column("Tune-up (dB)", above=supplied("Declared")),
        Column("Gain (dBi)", above=supplied("Declared")),
        Column("Loss (dB)", above=supplied("Declared")),
        Column("Duty (%)", above=supplied("Declared")),
        *(Column(unit, above=name) for name in ("Conducted, P", "EIRP", "ERP") for unit in ("dBm", "mW")),
    )

    def cells(source: Source) -> tuple[str | None, ...]:
        key, maximum_dbm = source.declared_level
        tolerance_db, loss_db = source.declared.tolerance_db, source.declared.loss_db
        gain_dbi = source.gain_dbi if source.linking_gain_dbi is None else source.linking_gain_dbi
        return (
            span(source.band.low_mhz, source.band.high_mhz),
            f"{SYMBOLS[key]} {decibels(maximum_dbm - tolerance_db)}",
            decibels(tolerance_db) if tolerance_db else None,
            None if gain_dbi is None else decibels(gain_dbi),
            decibels(loss_db) if loss_db else None,
            exact(100 * source.duty, 4),
            *_both(source.conducted_mw),
            *_both(source.eirp_mw),
            *_both(source.erp_mw),
        )

    return table(columns, rows_by_transmitter(sources, cells), notes=[" ".join(_notes(sources)), *recalled])


def _notes(sources: list[Source]) -> list[str]:
    notes = ["Conducted power, EIRP and ERP are time-averaged maxima, tune-up tolerance included."]
    unknown: dict[str, list[str]] = {}
    for source in (source for source in sources if source.conducted_mw is None):
        unknown.setdefault(_UNKNOWN[domains.conducted_unknown(source)], []).append(source.name)
    notes += [f"{why}, the conducted power is unknown ({some(names)})." for why, names in unknown.items()]
    by_basis: dict[str, list[Source]] = {}
    for source in sources:
        mode = source.declared
        if mode.conducted and (key := mode.radiated_key):
            notes.append(
                f"{source.name}: {SYMBOLS.get(key, 'E')} {getattr(mode, key)} is declared too, which "
                "fixes the gain."
            )
        elif mode.field_strength:
            notes.append(f"{source.name}: the level is declared as {mode.field_strength}.")
        if source.duty < 1:
            by_basis.setdefault(source.declared.duty_basis or "as declared", []).append(source)
    return notes + [
        f"Duty cycle ({some(source.name for source in own)}): {basis.rstrip('.')}."
        for basis, own in by_basis.items()
    ]


def _stated(levels: Levels) -> str:
    key = levels.power_key
    return (
        f"{SYMBOLS.get(key, 'E')} {getattr(levels, key)}"
        if key
        else f"Reading {getattr(levels, 'reading', '')}"
    )


def _measured(sources: list[Source]) -> Table:
    columns = (
        Column("Source", TEXT),
        Column("Measured", WORD),
        Column("P", above="Measured (dBm)"),
        Column("EIRP", above="Measured (dBm)"),
        Column("P", above="Maximum (dBm)"),
        Column("EIRP", above="Maximum (dBm)"),
        Column("Reference", TEXT),
    )

    def cells(source: Source) -> tuple[str | None, ...]:
        mode = source.declared
        assert mode.measured
        levels = (*measured_level(mode), *declared_maximum(mode))
        return (
            _stated(mode.measured),
            *(None if dbm is None else decibels(dbm) for dbm in levels),
            mode.measured.reference,
        )

    note = (
        "Levels on air, before any duty cycle. The assessment uses the declared maximum, "
        "which covers each of them."
    )
    return table(columns, rows_by_transmitter(sources, cells), notes=[note])


def _fields(source: Source) -> list[Table]:
    tables = []
    for result in source.declared.evaluated:
        sides = (result.e_field or {}, result.h_field or {})
        if max(map(len, sides)) > 1:
            rows = [
                row(
                    position or "Not named",
                    *(figure(side[position].value) if position in side else None for side in sides),
                )
                for position in sides[0] | sides[1]
            ]
            caption = f"{source.name}: measured fields, from {result.reference}"
            tables.append(
                table(
                    (Column("Position", TEXT), Column("E (V/m)"), Column("H (A/m)")), rows, caption, snug=True
                )
            )
    return tables
