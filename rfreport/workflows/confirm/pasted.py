"""Finds a rule table's values in what a user pasted from the regulator's page, PDF or a spreadsheet."""

import re
import unicodedata
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from rfreport.limits.data_file import power_law
from rfreport.limits.limit_table import Cell, Constants, Grid, Piecewise, Table
from rfreport.notation import exact
from rfreport.tables.opening import all_text

_N = r"\d+(?:\.\d+)?"
# Pasting turns a raised exponent into plain digits: "f 0.6834", "f2". After a space, only a number of an
# exponent's size (under 1, or 1.2 or 2) is taken for one. Any other number is the next cell.
_LAW = re.compile(
    rf"(?P<factor>(?:(?<![\w)])-)?{_N}(?: ?[x×*] ?10\^?-\d+|e-\d+)?)?"
    rf"(?:(?P<sign> ?[/x×*]? ?)(?<![a-z])f(?![a-z])(?:\^?(?P<power>{_N})| (?P<spaced>0\.\d+|1\.2|2)(?![\d.]| "
    r"?/| ?[x×*]? ?f))?"
    rf"(?: ?/ ?(?P<divisor>{_N}))?)?"
)
_MHZ = {"khz": 1e-3, "mhz": 1.0, "ghz": 1e3}


class PastedValues(NamedTuple):
    # In the table's shape, in our notation. None where the file has no such cell.
    rows: list[list[str | None]]
    # Rows and headings that our table lacks.
    surplus: list[str]


def find_values(table: Table, path: Path) -> PastedValues:
    text = re.sub("[⁰¹²³⁴-⁹⁻]+", lambda raised: f"^{raised[0]}", all_text(path))
    text = re.sub("[‐-―−]", "-", unicodedata.normalize("NFKC", text).lower()).replace("ƒ", "f")
    if isinstance(table, Grid):
        return _grid(table, text)
    if "\t" in text and not re.search(r"\d\.\d", text):
        text = re.sub(r"(?<=\d),(?=\d)", ".", text)  # the French edition
    lines = text.splitlines()
    if isinstance(table, Constants):
        return _constants(table, lines)
    assert isinstance(table, Piecewise)
    return _piecewise(table, lines)


def _grid(table: Grid, text: str) -> PastedValues:
    """The numbers in reading order, so that it does not matter where a paste breaks its lines."""
    for mhz in (f"{each:g}" for each in table.frequencies_mhz if each >= 1000):
        text = re.sub(rf"(?m)^([^\w\n]*){mhz[:-3]}[, ]{mhz[-3:]}", rf"\g<1>{mhz}", text)
    headed = [float(mm) for mm in re.findall(rf"({_N}) ?mm", text)]
    text = re.sub(rf"{_N} ?mm", " ", text)
    tokens = list(re.finditer(_N, text))
    rows: list[list[str | None]] = [[] for _ in table.rows]
    at, width, taken = 0, len(table.distances_mm), set()
    while at < len(tokens) and len(rows[0]) < width:
        # A wide table is printed in two halves.
        block = next(
            (n for n in range(width - len(rows[0]), 1, -1) if _starts_rows(table, tokens[at:], n)), 0
        )
        if not block:
            at += 1
            continue
        for row in rows:
            row += [token[0] for token in tokens[at + 1 : at + 1 + block]]
            taken.add(text.count("\n", 0, tokens[at].start()))
            at += 1 + block
    surplus, distances = [], list(table.distances_mm)
    for number, line in enumerate(text.split("\n")):
        figures = [float(each) for each in re.findall(_N, line)]
        is_prose = len(re.findall("[a-z]{4}", line)) >= 4
        if number in taken or len(figures) <= 4 or is_prose:
            continue
        if set(figures[:2]) <= set(distances):
            headed += figures
        else:
            surplus.append(" ".join(line.split()))
    # Each `in` uses up the iterator as far as its match, so the distances must stand in our order.
    remaining = iter(headed)
    if len(headed) >= width and not all(mm in remaining for mm in distances):
        surplus.append(f"columns for {', '.join(map(exact, headed))} mm")
    return PastedValues([row + [None] * (width - len(row)) for row in rows], surplus)


def _starts_rows(table: Grid, tokens: list[re.Match[str]], width: int) -> bool:
    count = len(table.rows) * (width + 1)
    return (
        len(tokens) >= count
        and tuple(float(t[0]) for t in tokens[: count : width + 1]) == table.frequencies_mhz
    )


def _piecewise(table: Piecewise, lines: list[str]) -> PastedValues:
    rows: list[list[str | None]] = [[None] * len(table.columns) for _ in table.rows]
    surplus = []
    for line in lines:
        # Where tabs or spaces part the cells, the comma in "1,500" separates thousands.
        if re.search(r"\t|\d [\d<*(f]", line):
            line = re.sub(r"(?<![\d.,])(\d{1,3}),(\d00)(?![\d.])", r"\1\2", line)
        edges, rest = _edges(table, line)
        values = [law for part in re.split(r"[\t;|,]", rest) for law in _laws(part)]
        index = next((n for n, own in enumerate(table.edges_mhz) if _is_row(edges, own, table)), None)
        if index is None:
            if len(edges) == 2 and values:
                surplus.append(" ".join(line.split()))
            continue
        cells = table.rows[index][1]
        if len(values) == sum(cell.text != "-" for cell in cells) and not any(rows[index]):
            found = iter(values)
            rows[index] = [cell.text if cell.text == "-" else next(found) for cell in cells]
        elif values:
            surplus.append(" ".join(line.split()))
    return PastedValues(rows, surplus)


def _edges(table: Piecewise, line: str) -> tuple[list[float], str]:
    """A row starts with its range. A clause names its edges with their units, and its value in watts."""
    if row := re.match(rf"\W*({_N})\s*(?:-|to|[\t,|;])\s*({_N})", line):
        rest = re.sub(r"r\^?2|[*()]", "", line[row.end() :])
        return [float(each) * table.unit_mhz for each in row.groups()], rest
    edges = [float(number) * _MHZ[unit] for number, unit in re.findall(rf"({_N}) ?([kmg]hz)", line)]
    value = re.search(r"(?:than|à|≤) ([\d.f^/x×* -]+?) ?w\b", line)
    return edges, value[1] if value else ""


def _is_row(edges: list[float], own: tuple[float, float], table: Piecewise) -> bool:
    if len(edges) == 1:
        ends_first_row = own == table.edges_mhz[0] and edges[0] == own[1]
        starts_last_row = own == table.edges_mhz[-1] and edges[0] == own[0]
        return ends_first_row or starts_last_row
    return [round(each, 9) for each in edges] == [round(each, 9) for each in own]


def _laws(text: str) -> list[str]:
    found = []
    for law in (law for law in _LAW.finditer(text) if law[0].strip()):
        # A division by zero is no value, so its row is reported as incomplete.
        if law["divisor"] and not float(law["divisor"]):
            continue
        factor = f"{Decimal(re.sub(' ?[x×*] ?10.?-', 'e-', law['factor'])):f}" if law["factor"] else ""
        if law["sign"] is not None:
            power = law["power"] or law["spaced"]
            if "/" in law["sign"]:
                factor += "/"
            elif factor:
                factor += " "
            factor += f"f^{power}" if power else "f"
            factor += f"/{law['divisor']}" if law["divisor"] else ""
        found.append(factor)
    return found


def _constants(table: Constants, lines: list[str]) -> PastedValues:
    """A clause's prose cannot be compared. Each line holds a name or label of ours, and its value."""
    rows: list[list[str | None]] = []
    for name, (label, (cell,)) in zip(table.by_name, table.rows, strict=True):
        named = "|".join(re.escape(unicodedata.normalize("NFKC", each).lower()) for each in (label, name))
        values = [
            found[1] for line in lines if (found := re.match(rf'[\s"]*(?:{named})[\s",;|:=]+(.+)', line))
        ]
        value = values[0].strip('?"\t, ') if len(values) == 1 else ""
        number = re.match(_N, value) if cell.coefficient else None
        if number:
            rows.append([number[0]])
        else:
            rows.append([cell.text if value == cell.text.lower() else None])
    return PastedValues(rows, [])


def agrees(cell: Cell, text: str) -> bool:
    return text == cell.text or (
        cell.coefficient is not None and power_law(text) == (cell.coefficient, cell.exponent)
    )
