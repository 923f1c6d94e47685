"""Which transmitters send together."""

from typing import NamedTuple

from rfreport.errors import quoted, suggest
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake, shown
from rfreport.inputs.tree import Node, Scalar, Sequence

_GROUP_HINT = 'Write a list of groups, such as "[[Wi-Fi, LTE], [BLE, LTE]]", or "none".'


class Groups(NamedTuple):
    together: tuple[tuple[str, ...], ...]
    # Transmitters that a list of groups leaves out, perhaps by mistake.
    unnamed: tuple[str, ...] = ()


def read_groups(node: Node | None, names: list[str], removed: list[str], intake: Intake) -> Groups:
    if node is None:
        return Groups((tuple(names),) if len(names) > 1 else ())
    if isinstance(node, Scalar) and node.text.strip().lower() == "none":
        return Groups(())
    if not isinstance(node, Sequence) or not node.items:
        intake.refuse(
            node.place, "simultaneous", f"{shown(node)} is not a list of groups.".lstrip(), _GROUP_HINT
        )
        return Groups(())
    is_one_group = all(isinstance(item, Scalar) for item in node.items)
    written = [
        _read_group(group, names + removed, intake) for group in ([node] if is_one_group else node.items)
    ]
    groups = [tuple(name for name in group if name not in removed) for group in written]
    distinct = {frozenset(group): group for group in groups if len(group) > 1}
    unnamed = [name for name in names if not any(name in group for group in groups)]
    return Groups(tuple(distinct.values()), tuple(unnamed) if len(names) > 1 else ())


def _read_group(group: Node, names: list[str], intake: Intake) -> tuple[str, ...]:
    if not isinstance(group, Sequence):
        intake.refuse(group.place, "simultaneous", f"{shown(group)} is not a group.".lstrip(), _GROUP_HINT)
        return ()
    members: list[str] = []
    for member in group.items:
        name = " ".join(tree.text_at(member).split())
        if name not in names:
            intake.missing(
                member.place, "simultaneous", f"{quoted(name)} is no transmitter.", suggest(name, names)
            )
        elif name in members:
            hint = "Declare two radios of one type as two transmitters."
            intake.refuse(member.place, "simultaneous", f"{quoted(name)} is twice in one group.", hint)
        members.append(name)
    return tuple(members)
