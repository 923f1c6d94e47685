"""What the titles and notes of a page mean for each table, and the fate of each figure in them."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rfreport.arithmetic import to_db
from rfreport.errors import quoted
from rfreport.inputs.tree import Scalar
from rfreport.tables.layout import Line
from rfreport.tables.ledger import CellFate, Ledger
from rfreport.tables.levels import ROUNDING_DB
from rfreport.tables.page import Cell
from rfreport.tables.remarks import Figure, Said, said_in
from rfreport.values import quantities, shares
from rfreport.values.numbers import BadValueError
from rfreport.values.quantities import Band

_COULD_BE = {
    "level": "a power above those in the table",
    "decibels": "a tolerance, gain or loss",
    "duty": "a duty cycle",
    "frequency": "a frequency that no row has",
    "count": "a number of chains, of which each may have the table's power",
    "number": "a power, tolerance, gain or count",
}


class Notes(NamedTuple):
    tolerance: Scalar | None
    gains: list[Scalar]
    frequency: Scalar | None
    chains: int
    # The line that says "per chain".
    per_chain: Cell | None
    says_total: bool
    radiated: str


class Known(NamedTuple):
    """What the rows and the declaration say, for a figure to be checked against."""

    top_dbm: float
    bands: Sequence[Band]
    duties: Sequence[float]
    has_chains: bool


class Lines:
    """Every line of a page."""

    def __init__(self, lines: Iterable[Line], ledger: Ledger) -> None:
        self._ledger = ledger
        self.said = {line: said_in(line.cells) for line in lines}
        self._found: dict[tuple[Line, ...], Notes] = {}

    def notes_for(self, own: tuple[Line, ...], general: Sequence[Line]) -> Notes:
        """A table's own titles come first. What they leave open, the page's general lines say."""
        if own not in self._found:
            self._found[own] = self._notes(
                [self.said[line] for line in own], [self.said[line] for line in (*own, *general)]
            )
        return self._found[own]

    def _notes(self, own: list[Said], every: list[Said]) -> Notes:
        def figures(kind: str, among: list[Said]) -> list[Figure]:
            return list(
                dict.fromkeys(figure for said in among for figure in said.figures if figure.kind == kind)
            )

        frequencies = [
            each
            for each in figures("frequency", own) or figures("frequency", every)
            if not _is_band_label(each)
        ]
        tolerances = [
            self._scalar(each, "" if re.search(r"[%\w]\D$|%$", each.text) else " dB")
            for each in figures("tolerance", every)
        ]
        return Notes(
            tolerance=max(tolerances, key=_tolerance_db, default=None),
            gains=[self._scalar(each) for each in figures("gain", own) or figures("gain", every)],
            frequency=self._scalar(frequencies[0]) if len(frequencies) == 1 else None,
            chains=max((each.number for each in figures("count", every)), default=0),
            per_chain=next(
                (line.cells[0] for line, said in self.said.items() if said.per_chain and said in every), None
            ),
            says_total=any(said.says_total for said in every),
            radiated=next((said.radiated for said in every if said.radiated), ""),
        )

    def _scalar(self, figure: Figure, unit: str = "") -> Scalar:
        return Scalar(figure.text + unit, self._ledger.page.place_of(figure.cell))

    def settle(self, known: Known) -> None:
        for line, said in self.said.items():
            for figure in said.figures:
                if figure.kind in ("tolerance", "gain"):
                    self._ledger.mark(
                        figure.cell,
                        CellFate.USED,
                        f"the {figure.kind}, unless a row or the declaration has a greater",
                    )
                elif _agrees(figure, known, said):
                    self._ledger.mark(figure.cell, CellFate.CHECKED, "it agrees with the table")
                elif figure.kind == "frequency" and _is_band_label(figure):
                    # One title often serves the tables of all of a device's bands.
                    self._ledger.mark(figure.cell, CellFate.CHECKED, "a band's name")
                    self._ledger.warn(
                        "implausible", figure.cell, f"no row of this table is at {figure.text}."
                    )
                else:
                    hint = (
                        f"Put it in a column or in the declaration. {self._ledger.how_to_ignore(figure.cell)}"
                    )
                    self._ledger.refuse(
                        figure.cell, f"{quoted(figure.text)} could be {_COULD_BE[figure.kind]}.", hint
                    )
            for cell in line.cells:
                self._ledger.mark(
                    cell,
                    CellFate.USED if said.per_chain else CellFate.HARMLESS,
                    "each chain has this power" if said.per_chain else "a title or note",
                )


def _is_band_label(figure: Figure) -> bool:
    return bool(re.fullmatch(r"(?i)\d{1,2}([.,]\d{1,2})? ?ghz", figure.text))


def _tolerance_db(scalar: Scalar) -> float:
    try:
        return quantities.read_tolerance(scalar.text).of_power_db
    except BadValueError:
        return float("inf")  # so that it is the one used, and validation names it


def _agrees(figure: Figure, known: Known, said: Said) -> bool:
    try:
        if figure.kind == "level":
            power = quantities.read_power(figure.text)
            return to_db(power.mw) + (power.tolerance_db or 0) <= known.top_dbm + ROUNDING_DB
        if figure.kind == "duty":
            fraction = shares.read_share(figure.text.lstrip(">≥ ")).fraction
            return all(fraction <= duty + 1e-9 for duty in known.duties) and (
                fraction >= 0.98 or all(abs(fraction - duty) < 1e-3 for duty in known.duties)
            )
        if figure.kind == "frequency":
            band, slack = quantities.read_band(figure.text), 0.2 if _is_band_label(figure) else 0.05
            return any(
                band.low_mhz * (1 - slack) <= b.high_mhz and b.low_mhz <= band.high_mhz * (1 + slack)
                for b in known.bands
            )
    except BadValueError:
        return False
    return figure.kind == "count" and (
        figure.number == 1 or known.has_chains or said.says_total or said.per_chain
    )
