"""The sections of the form."""

from rfreport.declaration import linking
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Sequence
from rfreport.values.keys import POWER_KEYS
from rfreport.workbench.editing.radios import groups_in
from rfreport.workbench.editing.trees import Json, Keys, each_at, names_in, table_in
from rfreport.workbench.views import options, sheets
from rfreport.workbench.views.fields import Builder
from rfreport.workbench.views.grid import grid

_SHARED = "This is what the family’s models share. A model’s own values count in its place."


def _section(name: str, title: str, *parts: Json, **more: object) -> Json:
    return {"id": name, "title": title, "parts": parts, **more}


def of_lab(form: Builder) -> list[Json]:
    return [_section("lab", "Laboratory", form.group(("lab",), ("",), "Lab"))]


def of_project(form: Builder, expanded: str) -> list[Json]:
    regulators, lab = options.regulators_of(form.trees), form.trees.lab_file
    form.needed = {key for each in regulators for key in each.usual_names}
    form.needed |= {each.identifier.key for each in regulators if each.identifier}
    if len(regulators) > 1 and not all(each.shares_a_report for each in regulators):
        form.needed.add("markets")
    if len(each_at(form.trees.whole, ("exposure",))) > 1:
        form.needed.add("condition")
    device = form.group(("device",), ("",), "Device")
    radios, shared = _radio_names(form), _SHARED if form.node(("variants",)) else ""
    paperwork = {"report": "Report", "applicant": "Party", "manufacturer": "Party", "testing": "Testing"}
    papers = [form.group((key,), (key.capitalize(),), kind) for key, kind in paperwork.items()]
    for each in papers[:2]:
        each["is_empty"] = False
    return [
        _section("device", "Device", device, form.field(("rules",), ("Markets",)), note=shared),
        _section("radios", "Radios", _radios(form, radios, expanded), takes_tables=True, note=shared),
        _section("exposure", "Exposure", _conditions(form)),
        *([_section("together", "Sending together", *_together(form, radios))] if len(radios) > 1 else []),
        _section("paperwork", "Paperwork", *papers),
        _section(
            "lab",
            "Laboratory",
            _lab(form),
            note=lab and f"Kept in {lab.name}. A change here is for every project that uses it.",
        ),
    ]


def _lab(form: Builder) -> Json:
    lab = form.group(("lab",), ("Laboratory",), "Lab")
    name = tree.text_at(form.trees.whole, "lab", "name")
    lab |= (
        {"label": name, "is_empty": True}
        if form.trees.lab_file and name
        else {"label": "", "is_empty": False}
    )
    return lab


def _radio_names(form: Builder) -> list[str]:
    """With those of a table that gives the whole device."""
    whole, quiet = form.trees.whole, Intake()
    if table_in(whole.get("transmitters")):
        with quiet.loading():
            return names_in(linking.linked(whole, quiet).get("transmitters"))
    return form.trees.radios


def _radios(form: Builder, names: list[str], expanded: str) -> Json:
    keys = ("transmitters",)
    table = table_in(form.node(keys))
    parts = [sheets.of_link(form, keys, ("Radios",), table)] if table else []
    parts += [_radio(form, (*keys, name), expanded, is_from_table=bool(table)) for name in names]
    made = form.part("list", keys, ("Radios",), role="s", parts=parts, add="" if table else "Add a radio")
    made["label"] = ""
    return made


def _radio(form: Builder, keys: Keys, expanded: str, *, is_from_table: bool) -> Json:
    name, modes = str(keys[1]), form.node((*keys, "modes"))
    radio = form.group(keys, (name,), "Transmitter")
    radio |= {
        "name": name,
        "is_name_fixed": is_from_table or form.trees.is_inherited(keys),
        "removable": not is_from_table,
        "is_empty": False,
    }
    rows = modes.present().values() if isinstance(modes, Mapping) else ()
    table = table_in(modes)
    if (
        is_from_table
        or table
        or (rows and all(any(tree.find(row, key) for key in POWER_KEYS) for row in rows))
    ):
        # A power that is typed here would not replace that of the rows, so the field is not put forward.
        for part in (each for each in radio["parts"] if each["keys"][-1] in POWER_KEYS):
            part["is_first"] = form.node(part["keys"]) is not None
    if table:
        radio["parts"].append(sheets.of_link(form, (*keys, "modes"), (name, "Modes"), table))
    elif not is_from_table:
        radio["parts"].append(grid(form, keys, expanded))
    return radio


def _conditions(form: Builder) -> Json:
    keys = ("exposure",)
    if isinstance(form.node(keys), Sequence):
        parts = [form.item(at, (), "Condition", ["name"]) for at, _ in each_at(form.trees.whole, keys)]
        for part in parts:
            part |= {"name": tree.text_at(form.node(part["keys"]), "name"), "removable": len(parts) > 1}
    else:
        parts = [form.group(keys, ("",), "Condition")]
        parts[0]["is_empty"] = False
    return form.part("list", keys, ("",), role="s", parts=parts, add="Add a condition")


def _together(form: Builder, radios: list[str]) -> list[Json]:
    keys, groups = ("simultaneous",), groups_in(form.trees)
    how = "all" if groups is None else "groups" if groups else "none"
    part = form.part("together", keys, ("Sending together",), how=how, radios=radios, value=how)
    part["is_inherited"] = form.trees.is_inherited(keys)
    part["parts"] = [
        form.part(
            "ticks",
            (*keys, n),
            (f"Group {n + 1}",),
            value="",
            ticks=[
                {"value": name, "label": name, "is_on": name in group}
                for name in dict.fromkeys([*radios, *(each for each in group if isinstance(each, str))])
            ],
        )
        for n, group in enumerate(groups or ())
    ]
    return [part, form.field(("antenna_spacing",), ("Antenna spacing",))]
