"""The first declaration that `rfreport import` writes."""

from collections.abc import Sequence
from typing import Any

from rfreport.declaration import yaml_writer
from rfreport.declaration.models.document import DEFAULT_RULES, FORMAT
from rfreport.errors import Notice, Place, listed
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Scalar
from rfreport.regulators.registry import IDENTIFIERS, STANDARDS
from rfreport.workflows.starter import paperwork_text

TO_SUPPLY = "TO SUPPLY"
_WANTED = {
    "model": "the model's name",
    "separation": "from the antenna to a person, such as 20 cm or 5 mm",
    "frequency": "such as 2402-2480 MHz",
    "gain": "the antenna's peak gain, such as 2 dBi",
    "eirp": "the greatest radiated power, such as 4 dBm",
    "distance": "at which the readings were taken, such as 3 m",
    "rules": f"one or more of {', '.join(STANDARDS)}",
}


def is_blank(node: Node) -> bool:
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


def of_radios(radios: dict[str, Mapping], place: Place, notices: Sequence[Notice]) -> str:
    transmitters: dict[str, Node] = {
        name: _transmitter(modes, Scalar("", place)) for name, modes in radios.items()
    }
    remarks = [f"Mind: {notice.message.removeprefix(f'{place.file.parent}/')}" for notice in notices]
    if len(radios) > 1:
        remarks.append('All transmitters are taken to send at once, unless "simultaneous" lists the groups.')
    return _text(Mapping({"transmitters": Mapping(transmitters, place)}, place), remarks)


def of_readings(table: dict[str, Any], place: Place, *, is_radiated: bool) -> str:
    """The readings stay in their table, whose long form is given, so that each check audits it again."""
    own = {"distance": "", "readings": table} if is_radiated else {"readings": table}
    test = "radiated" if is_radiated else "conducted"
    body = {
        "transmitters": {"Radio": {"frequency": "", "eirp": ""}},
        "emissions": {"transmitter": "Radio", "rules": "", test: {place.file.stem: own}},
    }
    return _text(tree.from_plain(body, place), [])


def _text(body: Node, remarks: list[str]) -> str:
    head = {"format": FORMAT, "rules": DEFAULT_RULES, "device": {"model": ""}, "exposure": {"separation": ""}}
    root = tree.from_plain(head, body.place)
    assert isinstance(root, Mapping)
    assert isinstance(body, Mapping)
    opening = (
        f'From {body.place.file.name}. Fill in each line marked "{TO_SUPPLY}", then run: rfreport check FILE'
    )
    lines = yaml_writer.lines_of(root.updated(body.items), _comment)
    return "\n".join([*map(yaml_writer.comment_line, (opening, *remarks)), *lines, "", paperwork_text()])


def _comment(keys: tuple[str, ...], node: Node) -> str:
    if is_blank(node):
        return f"{TO_SUPPLY}: {_WANTED.get(keys[-1]) or node.place.cell + ' is empty'}"
    if keys == ("device",):
        return f"a filing also needs {listed(each.key for each in IDENTIFIERS)}"
    is_in_mode = keys[0] == "transmitters" and len(keys) > len(("transmitters", "name", "modes"))
    return node.place.cell if is_in_mode else ""
