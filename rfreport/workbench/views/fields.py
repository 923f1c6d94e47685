"""The parts of the form. Each key gets the widget that its shape in the schema calls for."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Node, Removal, Scalar, Sequence
from rfreport.workbench.editing.changes import KNOWN_ROWS
from rfreport.workbench.editing.identities import Identities
from rfreport.workbench.editing.shapes import Shape, entry_at, forms_of, keys_of, kind_of, shape_of
from rfreport.workbench.editing.ticks import ticked
from rfreport.workbench.editing.trees import Json, Keys, Trees, each_at, is_radio, names_in, node_at
from rfreport.workbench.editing.uploads import PICTURES, suffixes_for
from rfreport.workbench.preview import stamp_of
from rfreport.workbench.views import options
from rfreport.workbench.views.spots import Spots
from rfreport.workbench.views.words import help_for, label

Trail = tuple[str, ...]
# These are shown even while they are empty; other empty ones are folded away. A kind not listed shows all.
_FIRST = {
    "Device": ("model", "name"),
    "Transmitter": ("frequency", "conducted", "eirp", "tolerance", "gain", "duty_cycle"),
    "Mode": (),
    "Evaluated": (
        "reference",
        "sar",
        "sar_10g",
        "power_density",
        "e_field",
        "h_field",
        "distance",
        "conducted",
    ),
    "Measured": ("conducted", "eirp", "field_strength", "reference"),
    "Condition": ("separation", "population", "body_part"),
    "Report": ("number", "date", "layout"),
    "Party": ("name", "address"),
    "Testing": (),
    "Lab": ("name", "address", "contact", "logo", "letterhead", "signatories"),
    "Signatories": ("prepared_by", "reviewed_by", "approved_by"),
    "Signatory": ("name", "title", "signature"),
}
_NEVER_SHOWN = ("extends", "modes", "confirmed")
_ONLY_IF_WRITTEN = ("claimed", "recipes")
_PROSE = ("address", "description", "basis", "duty_basis", "disclaimer", "model_differences", "notes")
_ADD = {"evaluated": "a result", "sites": "a site", "history": "a revision", "equipment": "an instrument"}


@dataclass
class Builder:
    trees: Trees
    ids: Identities
    spots: Spots
    # The keys that this device needs, beyond `_FIRST`.
    needed: set[str] = field(default_factory=set)

    def node(self, keys: Keys) -> Node | None:
        return node_at(self.trees.whole, keys)

    def part(self, kind: str, keys: Keys, trail: Trail, *, role: str = "", **more: object) -> Json:
        """`role` tells apart the parts that stand for one key."""
        made = {
            "kind": kind,
            "id": self.ids[keys] + role,
            "keys": keys,
            "label": trail[-1],
            "error": "",
            "notes": [],
        }
        return self.spots.add(made | more, keys, trail, self.node(keys))

    def value(self, kind: str, keys: Keys, trail: Trail, text: Callable[[Node | None], str]) -> Json:
        node, is_own = self.node(keys), node_at(self.trees.own, keys) is not None
        part = self.part(kind, keys, trail, value=text(node) if is_own else "")
        part["inherited"] = "" if is_own else text(node)
        part["inherited_from"] = node.place.file.name if node else ""
        part["is_dropped"] = is_own and isinstance(node, Removal)
        return part

    def field(self, keys: Keys, trail: Trail) -> Json:
        entry, node, key = entry_at(keys), self.node(keys), str(keys[-1])
        shape = shape_of(entry)
        if (ticks := options.ticks_for(keys, self.trees)) is not None:
            part = self._ticks(keys, trail, ticks)
        elif shape is Shape.GROUP and not isinstance(node, Sequence | Scalar):
            part = self.group(keys, trail, kind_of(entry))
        elif shape is Shape.GROUPS and not isinstance(node, Scalar):
            items = [self.item(at, trail, kind_of(entry)) for at, _ in each_at(self.trees.whole, keys)]
            part = self.part("list", keys, trail, role="s", parts=items, add=f"Add {_ADD[key]}")
        elif isinstance(node, Mapping) or shape is Shape.NAMED_GROUPS or _starts_as_rows(entry, node):
            part = self._named(keys, trail, shape)
        elif isinstance(node, Sequence):
            rows = [self._text((*keys, n), (*trail, str(n + 1))) for n in range(len(node.items))]
            part = self.part("list", keys, trail, role="s", parts=rows, add="Add another", is_narrow=True)
        else:
            part = self._text(keys, trail)
            part["add"] = "Add another" if shape is not Shape.TEXT and tree.text_at(node) else ""
        part["help"] = help_for(key, entry.get("description", ""))
        return part

    def _text(self, keys: Keys, trail: Trail) -> Json:
        is_item = isinstance(keys[-1], int)
        entry, node = entry_at(keys[:-1] if is_item else keys), self.node(keys)
        forms, choices = forms_of(entry), options.choices_for(keys, self.trees)
        if isinstance(node, Mapping | Sequence):
            return self.part("unreadable", keys, trail, value="", removable=True)
        if any(True in form.get("enum", ()) for form in forms):
            choices = {"true": "Yes", "false": "No"}
        kind = "file" if suffixes_for(keys) else "choice" if choices else "text"
        part = self.value(kind, keys, trail, lambda each: each.text if isinstance(each, Scalar) else "")
        example = next((f"e.g. {each}" for form in forms for each in form.get("examples", ())), "")
        default = str(entry.get("default", "")).replace("False", "false")
        part["example"] = choices.get(default, "") if choices else default or example
        part |= {"choices": choices, "accepts": suffixes_for(keys), "removable": is_item}
        part["is_prose"] = keys[-2 if is_item else -1] in _PROSE or "\n" in part["value"]
        part["is_date"] = keys == ("report", "date")
        if suffixes_for(keys) == PICTURES and isinstance(node, Scalar) and node.text:
            part["picture"] = str(stamp_of(node.path))
        return part

    def _ticks(self, keys: Keys, trail: Trail, offered: list[options.Tick]) -> Json:
        on = ticked(keys, self.trees)
        unknown = [options.Tick(name, name) for name in on if name not in (each.value for each in offered)]
        ticks = [each._asdict() | {"is_on": each.value in on} for each in (*offered, *unknown)]
        part = self.part("ticks", keys, trail, value=", ".join(on), ticks=ticks)
        if keys[-1] == "markets" and not on:
            part["label"] += (
                " (all, until one is ticked)"
                if is_radio(keys[:-1])
                else " (the radio’s, until one is ticked)"
            )
        return part

    def _named(self, keys: Keys, trail: Trail, shape: Shape) -> Json:
        """Rows that each have a name: one that the user gives, or one of a known few."""
        key, names = str(keys[-1]), names_in(self.node(keys))
        if shape not in (Shape.NAMED_GROUPS, Shape.NAMED_TEXTS):
            return self._text(keys, trail)
        if key in KNOWN_ROWS:
            known = options.rows_for(key, self.trees)
            rows = [
                self._text((*keys, n), (*trail, known.get(n, n))) for n in dict.fromkeys([*known, *names])
            ]
            return self.part("group", keys, trail, parts=rows, is_empty=not names)
        rows = [self._entry((*keys, name), (*trail, name)) for name in names]
        add = "" if key in _ONLY_IF_WRITTEN else f"Add {_ADD.get(key, 'a row')}"
        return self.part("list", keys, trail, role="s", parts=rows, add=add)

    def _entry(self, keys: Keys, trail: Trail) -> Json:
        kind = kind_of(entry_at(keys))
        part = self.group(keys, trail, kind) if kind else self._text(keys, trail)
        part |= {"name": keys[-1], "removable": True, "is_empty": False}
        return part

    def item(self, keys: Keys, trail: Trail, kind: str, without: Iterable[str] = ()) -> Json:
        number = f"{keys[-1] + 1}" if isinstance(keys[-1], int) else ""
        part = self.group(keys, (*trail, tree.text_at(self.node(keys), "name") or number), kind, without)
        part |= {"removable": True, "is_empty": False}
        return part

    def group(self, keys: Keys, trail: Trail, kind: str, without: Iterable[str] = ()) -> Json:
        part = self.part("group", keys, trail)
        first = (*_FIRST.get(kind, keys_of(kind)), *(key for key in keys_of(kind) if key in self.needed))
        hidden = {*_NEVER_SHOWN, *without, *(key for key in _ONLY_IF_WRITTEN if not self.node((*keys, key)))}
        parts = []
        for key in (key for key in dict.fromkeys((*first, *keys_of(kind))) if key not in hidden):
            parts.append(inner := self.field((*keys, key), (*trail, label(key))))
            inner["is_first"] = key in first or self.node((*keys, key)) is not None
            inner["is_empty"] = inner.get("is_empty", False) and key not in first
        written = self.node(keys)
        for key in written.present() if isinstance(written, Mapping) else ():
            if key not in keys_of(kind):
                parts.append(self.part("unreadable", (*keys, key), (*trail, key), value="", removable=True))
        part |= {"parts": parts, "is_empty": not names_in(written)}
        return part


def _starts_as_rows(entry: Json, node: Node | None) -> bool:
    """Some keys take one text as well as named ones, and start as that."""
    takes_one = any(form.get("type") not in ("object", "null") for form in forms_of(entry))
    return shape_of(entry) is Shape.NAMED_TEXTS and not takes_one and not isinstance(node, Scalar | Sequence)
