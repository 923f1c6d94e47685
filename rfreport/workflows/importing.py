"""`rfreport import`: the fate of a table's cells, and a plain declaration of what they say."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from rfreport.declaration import yaml_writer
from rfreport.declaration.models.document import DEFAULT_RULES, FORMAT
from rfreport.declaration.models.transmitter import Mode
from rfreport.declaration.validation import validate
from rfreport.errors import InputError, Notice, Place, Problem, listed
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Scalar
from rfreport.regulators.registry import IDENTIFIERS
from rfreport.tables import power_table
from rfreport.tables.ledger import CellFate, Ledger
from rfreport.tables.page import Cell, reference
from rfreport.tables.request import Request
from rfreport.workflows.starter import paperwork_text

TO_SUPPLY = "TO SUPPLY"
_WANTED = {
    "model": "the model's name",
    "separation": "from the antenna to a person, such as 20 cm or 5 mm",
    "frequency": "such as 2402-2480 MHz",
    "gain": "the antenna's peak gain, such as 2 dBi",
}


class Run(NamedTuple):
    """Cells, one below the other, that share a fate."""

    cells: str
    first_text: str
    fate: CellFate
    what: str


class Imported(NamedTuple):
    runs: list[Run]
    notices: list[Notice]
    problems: list[Problem]
    # Empty if there are problems.
    declaration: str
    ledger: Ledger


def import_table(
    path: Path, *, sheet: str | None, encoding: str | None, columns: dict[str, str], ignore: tuple[str, ...]
) -> Imported:
    intake, place = Intake(), Place(path)
    request = Request(Scalar(path.name, place), sheet, columns=columns, encoding=encoding, ignore=ignore)
    try:
        opened = power_table.open_sheet(request, intake)
    except InputError as error:
        raise InputError(*intake.problems, *error.problems) from error
    name_of = power_table.radio_names(opened) if opened.names_radios else None
    radios = power_table.read_sheet(opened, name_of or (lambda _: "Radio"), lambda _: Mapping({}, place))
    if name_of is None:
        power_table.warn_of_radios(opened)
    for modes in radios.values():
        for mode in modes.items.values():
            assert isinstance(mode, Mapping)
            validate(intake, Mode, mode.without(*(k for k, v in mode.items.items() if _is_blank(v))), "")
    notices = list(dict.fromkeys(intake.notices))
    text = "" if intake.problems else _declaration(radios, place, notices)
    return Imported(list(_runs(opened.ledger)), notices, intake.problems, text, opened.ledger)


def _runs(ledger: Ledger) -> Iterator[Run]:
    entries = ledger.entries
    for (row, column), entry in sorted(entries.items()):
        if entries.get((row - 1, column)) != entry:
            last = row
            while entries.get((last + 1, column)) == entry:
                last += 1
            ends = dict.fromkeys(reference(Cell("", each, column)) for each in (row, last))
            yield Run(":".join(ends), ledger.page.cell(row, column).text, *entry)


def _is_blank(node: Node) -> bool:
    return isinstance(node, Scalar) and not node.text


def _transmitter(modes: Mapping, blank: Scalar) -> Mapping:
    own = {name: Mapping(m.present(), m.place) for name, m in modes.items.items() if isinstance(m, Mapping)}
    lacks = {
        "frequency": any(not mode.get("frequency") for mode in own.values()),
        "gain": any(
            mode.get("conducted") and not any(map(mode.get, ("gain", "eirp", "erp", "field_strength")))
            for mode in own.values()
        ),
    }
    blanks: dict[str, Node] = {key: blank for key, is_lacking in lacks.items() if is_lacking}
    return Mapping(blanks | {"modes": Mapping(dict(own), modes.place)}, blank.place)


def _declaration(radios: dict[str, Mapping], place: Place, notices: list[Notice]) -> str:
    blank = Scalar("", place)
    head = {
        "format": FORMAT,
        "rules": DEFAULT_RULES,
        "device": {"model": ""},
        "exposure": {"separation": ""},
    }
    root = tree.from_plain(head, place)
    assert isinstance(root, Mapping)
    transmitters: dict[str, Node] = {name: _transmitter(modes, blank) for name, modes in radios.items()}
    opening = [
        f'From {place.file.name}. Fill in each line marked "{TO_SUPPLY}", then run: rfreport check FILE'
    ]
    opening += [f"Mind: {notice.message.removeprefix(f'{place.file.parent}/')}" for notice in notices]
    if len(radios) > 1:
        opening.append('All transmitters are taken to send at once, unless "simultaneous" lists the groups.')
    lines = yaml_writer.lines_of(root.updated({"transmitters": Mapping(transmitters, place)}), _comment)
    return "\n".join([*map(yaml_writer.comment_line, opening), *lines, "", paperwork_text()])


def _comment(keys: tuple[str, ...], node: Node) -> str:
    if _is_blank(node):
        return f"{TO_SUPPLY}: {_WANTED.get(keys[-1]) or node.place.cell + ' is empty'}"
    if keys == ("device",):
        return f"a filing also needs {listed(each.key for each in IDENTIFIERS)}"
    is_in_mode = len(keys) > len(("transmitters", "name", "modes"))
    return node.place.cell if is_in_mode else ""
