"""A receiver's table as a list of readings: with a column for each detector, or a row."""

import re
from typing import NamedTuple

from rfreport.errors import InputError, Problem, quoted
from rfreport.inputs import bounds
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Scalar, Sequence
from rfreport.tables.entries import Numbers
from rfreport.tables.headings import BRACKETS, IGNORE, is_placeholder, is_value, mapped, tidy
from rfreport.tables.ledger import CellFate, Ledger, open_ledger
from rfreport.tables.opening import open_page
from rfreport.tables.page import Cell
from rfreport.tables.request import Request
from rfreport.values import quantities, units
from rfreport.values.keys import AVERAGE, PEAK, QUASI_PEAK
from rfreport.values.numbers import BadValueError

_DETECTORS = {QUASI_PEAK: r"quasi[- ]?peak|qpk?", AVERAGE: r"c?average|c?avg?", PEAK: r"(max ?)?peak|pk"}
_ROLES = {
    "frequency": r"freq(uency)?|f",
    "reading": r"(meter |receiver |raw )?read(ing)?( level)?|raw",
    "level": r"(final |emission |corrected )?(result|level|amplitude|measurement|e?-? ?field( "
    r"strength)?)|emission|",
    "correction": r"corr(ection)?",
    "factor": r"((antenna|ant|lisn|corr(ection|ect)?|total) )?factor|af|(cable )?loss|attenuator",
    "gain": r"(pre-?)?amp(lifier)?( gain| factor)?",
    "limit": r"limits?",
    "margin": r"margin",
    "detector": r"det(ector)?",
    "distance": r"(test )?dist(ance)?",
    "polarisation": r"pol(ar(ity|i[sz]ation)?)?|line|phase",
    "harmless": r"no|#|item|mark|(if |res )?bandwidth|[rv]?bw|(meas )?time|(ant(enna)? )?height|azimuth|"
    r"angle|degree|filter|pe",
    "remark": r"remarks?|comments?|notes?|verdict|status|pass/fail",
    IGNORE: IGNORE,
}
_DISTANCE = r"(\d[\d.,]*) ?(c?m)\b"


class _Column(NamedTuple):
    cell: Cell
    role: str | None
    unit: str
    detector: str
    # From "@ 3 m" in its heading.
    distance: str


def _column(cell: Cell, request: Request) -> _Column:
    user = mapped([cell.text], request.columns)
    text = tidy(user[1] if user else cell.text)
    at = re.search(rf"(?:@|\bat) ?{_DISTANCE}", text)
    text = text.replace(at[0], " ") if at else text
    unit = next(
        (
            each.replace(" ", "")
            for each in re.findall(BRACKETS, text)
            if re.match(r"(?i) ?(db|[kmg]?hz|c?m$)", each)
        ),
        "",
    )
    name, detector = re.sub(BRACKETS, " ", text).lower().replace(".", " "), ""
    for each, pattern in _DETECTORS.items():
        name, count = re.subn(rf"\b({pattern})\b", " ", name)
        detector = detector or each * count
    name = " ".join(name.split())
    role = next((role for role, pattern in _ROLES.items() if re.fullmatch(pattern, name)), None)
    if role == "level" and not (detector or (name and unit)):
        role = "remark" if name == "result" else role if name else None
    return _Column(cell, role, unit, detector, f"{at[1]} {at[2]}" if at else "")


def _is_header(columns: list[_Column]) -> bool:
    roles = {column.role for column in columns}
    return "frequency" in roles and bool(roles & {"reading", "level"})


def read_readings(request: Request, distance: Node | None, intake: Intake, *, is_radiated: bool) -> Sequence:
    def columns_in(texts: list[str], row: int = 0) -> list[_Column]:
        return (
            []
            if any(map(is_value, texts))
            else [_column(Cell(text, row, n), request) for n, text in enumerate(texts) if text]
        )

    def score(rows: list[list[str]]) -> int:
        return max((len(found) for texts in rows[:300] if _is_header(found := columns_in(texts))), default=0)

    page = open_page(
        request, score, 'headings such as "Frequency (MHz)", "Reading (dBµV)" and "Factor (dB/m)"', intake
    )
    ledger = open_ledger(page, request, intake)
    page, readings = ledger.page, list[Node]()
    numbers = Numbers((text for texts in page.rows for text in texts if is_value(text)), ledger)
    columns: list[_Column] = []
    for row, texts in enumerate(page.rows):
        filled = [cell for cell in page.filled(row) if not is_placeholder(cell.text)]
        if _is_header(found := columns_in(texts, row)):
            below = page.filled(row + 1) if row + 1 < len(page.rows) else []
            columns = _settled(found, below, ledger, is_radiated=is_radiated)
        elif (
            columns
            and any(
                c.role in ("frequency", "reading", "level") and is_value(page.cell(row, c.cell.column).text)
                for c in columns
            )
            and len({cell.text for cell in filled}) > 1
        ):
            readings += _row(columns, row, ledger, numbers)
            bounds.check_table(page.path, modes=len(readings))
        else:
            _account_for_text(
                [cell for cell in filled if (row, cell.column) not in ledger.entries], distance, ledger
            )
    _account_for_text(page.asides, distance, ledger)
    ledger.close()
    if ledger.refusals:
        raise InputError  # each refusal is among the intake
    if not readings:
        hint = 'Give a reason under "no_readings".'
        raise InputError(Problem(page.place(0), "the table holds no reading.", hint))
    return Sequence(readings, request.file.place)


def _settled(
    columns: list[_Column], below: list[Cell], ledger: Ledger, *, is_radiated: bool
) -> list[_Column]:
    under = {
        cell.column: cell
        for cell in below
        if re.fullmatch(r"(?i)[(\[]? ?(db[^,]{0,8}|[kmg]?hz|c?m|deg|°|h/v)[)\]]?", tidy(cell.text))
    }
    settled, detector = [], ""
    for column in columns:
        ledger.mark(column.cell, CellFate.HEADING, "")
        if len(under) > 1 and (unit := under.get(column.cell.column)):
            ledger.mark(unit, CellFate.HEADING, "")
            column = _column(
                column.cell._replace(text=f"{column.cell.text} ({unit.text.strip('()[]')})"), ledger.request
            )
        # A field is in dBµV/m. A voltage beside it is the receiver's, before the antenna's factor.
        if column.role == "level" and is_radiated and column.unit and "/" not in column.unit:
            column = column._replace(role="reading")
        detector = column.detector if column.role in ("reading", "level") else detector
        has_twin = sum(each.role == column.role for each in columns) > 1
        settled.append(
            column._replace(detector=column.detector or detector)
            if column.role in ("limit", "margin") and has_twin
            else column
        )
    return settled


def _row(columns: list[_Column], row: int, ledger: Ledger, numbers: Numbers) -> list[Node]:
    by_role: dict[str | None, list[tuple[_Column, Scalar]]] = {}
    for column in columns:
        cell = ledger.page.cell(row, column.cell.column)
        if is_placeholder(cell.text):
            continue
        by_role.setdefault(column.role, []).append((column, numbers.scalar(cell, column.unit)))
        if column.role is None and re.search(r"\d", cell.text):
            hint = (
                "Say what it holds: "
                f"{ledger.request.example(f'columns: {{{quoted(column.cell.text)}: factor}}')}, or "
                '"ignore".'
            )
            ledger.refuse(
                column.cell,
                f"the column {quoted(column.cell.text)} may change a level, and we cannot place it.",
                hint,
            )
        elif column.role in (None, "remark"):
            _account_for_text([cell], None, ledger)
        else:
            ledger.mark(
                cell,
                CellFate.HARMLESS if column.role in ("harmless", IGNORE) else CellFate.USED,
                column.role or "",
            )
    detectors = dict.fromkeys(
        column.detector for role in ("reading", "level") for column, _ in by_role.get(role, ())
    )
    return [
        _reading(by_role, detector, ledger, row) for detector in [each for each in detectors if each] or [""]
    ]


def _reading(
    by_role: dict[str | None, list[tuple[_Column, Scalar]]], detector: str, ledger: Ledger, row: int
) -> Mapping:
    def one(role: str) -> tuple[_Column, Scalar] | None:
        found = [each for each in by_role.get(role, ()) if each[0].detector in (detector, "")]
        if len(found) > 1:
            ledger.refuse(
                found[1][0].cell, f"the row has a second {role}.", 'Say what it is under "columns".'
            )
        return found[0] if found else None

    place = ledger.page.place(row)
    keys: dict[str, Node] = {
        role: own[1]
        for role in ("frequency", "detector", "distance", "polarisation", "reading")
        if (own := one(role))
    }
    if detector and "detector" in keys:
        ledger.refuse(
            by_role["detector"][0][0].cell,
            "the headings name the detectors too.",
            'Map one of them to "ignore".',
        )
    keys |= {"detector": Scalar(detector, place)} if detector else {}
    claimed: dict[str, Node] = {role: own[1] for role in ("limit", "margin") if (own := one(role))}
    level = one("level")
    # Beside a detector's own column, "Corr." is what the software has already added. A "Factor" is still to
    # add.
    is_raw = "reading" in keys or (level and detector and "factor" in by_role and "/" not in level[1].text)
    if level and "reading" in keys:
        claimed["result"] = level[1]
    elif level:
        keys["reading" if is_raw else "level"] = level[1]
        keys |= {"distance": Scalar(level[0].distance, place)} if level[0].distance else {}
    if is_raw and (factor := _factor(by_role)):
        keys["factor"] = factor
    return Mapping(keys | ({"claimed": Mapping(claimed, place)} if claimed else {}), place)


def _factor(by_role: dict[str | None, list[tuple[_Column, Scalar]]]) -> Scalar | None:
    parts = [
        (role, scalar) for role in ("factor", "correction", "gain") for _, scalar in by_role.get(role, ())
    ]
    total = 0.0
    for role, scalar in parts:
        try:
            db = quantities.read_amount(scalar.text, units.ANY_FACTOR).value
        except BadValueError:
            return scalar  # validation names it at its cell
        total += -abs(db) if role == "gain" else db
    return Scalar(f"{total:.10g} dB", parts[0][1].place) if parts else None


def _account_for_text(cells: list[Cell], distance: Node | None, ledger: Ledger) -> None:
    """A title or remark may not hold a level, nor another distance than the set's."""
    for cell in cells:
        text = tidy(cell.text)
        said = (
            None
            if re.search(r"(?i)height|cable|chamber|\bsac\b", text)
            else re.search(rf"(?<![\w.-]){_DISTANCE}", text)
        )
        is_stray = (
            re.fullmatch(r"[-+\d.,]+", text) and len(cells) == 1 and len(ledger.page.filled(cell.row)) == 1
        )
        if is_stray or re.search(r"(?i)\d ?db", text):
            ledger.refuse(
                cell, f"{quoted(cell.text)} could be a level or a correction.", ledger.how_to_ignore(cell)
            )
        elif said and isinstance(distance, Scalar) and _cm(said[0]) != _cm(distance.text):
            ledger.refuse(
                cell,
                f"{quoted(said[0])} is not the distance of the set, {distance.text}.",
                ledger.how_to_ignore(cell),
            )
        else:
            ledger.mark(cell, CellFate.HARMLESS, "a title or note")


def _cm(text: str) -> float | None:
    try:
        return quantities.read_amount(text, units.SIZE).value
    except BadValueError:
        return None
