"""A radio's modes as a grid."""

from functools import partial

from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping
from rfreport.values.keys import POWER_KEYS
from rfreport.workbench.editing import cells
from rfreport.workbench.editing.trees import Json, Keys, names_in
from rfreport.workbench.editing.uploads import TABLES
from rfreport.workbench.views.fields import Builder
from rfreport.workbench.views.words import label

_MOST_ROWS = 300
_HEADINGS = {"conducted": "Conducted", "tolerance": "Tolerance", "gain": "Gain", "duty_cycle": "Duty"}


def grid(form: Builder, radio: Keys, expanded: str) -> Json:
    """`expanded` is the id of the row whose other keys are shown below it."""
    keys, columns = (*radio, "modes"), cells.columns_of(form.node(radio))
    names = names_in(form.node(keys))
    return form.part(
        "grid",
        keys,
        (str(radio[1]), "Modes"),
        columns=[
            {"label": _HEADINGS.get(key) or label(key), "unit": cells.UNITS.get(key, "")} for key in columns
        ],
        parts=[_row(form, (*keys, name), columns, expanded) for name in names[:_MOST_ROWS]],
        accepts=TABLES,
        more_rows=max(0, len(names) - _MOST_ROWS),
    )


def _row(form: Builder, keys: Keys, columns: list[str], expanded: str) -> Json:
    trail, mode = (str(keys[1]), str(keys[-1])), form.node(keys)
    row = form.part("row", keys, trail, name=keys[-1], is_name_fixed=form.trees.is_inherited(keys))
    row["parts"] = [_cell(form, (*keys, key), (*trail, label(key))) for key in columns]
    others = mode.without(*columns).present() if isinstance(mode, Mapping) else {}
    row["summary"] = ", ".join(
        ", ".join(each.text.upper() for each in tree.scalars_in(node)) if key == "markets" else label(key)
        for key, node in others.items()
    )
    if row["id"] == expanded:
        row["details"] = form.group(keys, trail, "Mode", columns) | {"id": f"{expanded}d", "label": ""}
        for part in row["details"]["parts"]:
            part["is_first"] = True
    return row


def _cell(form: Builder, keys: Keys, trail: tuple[str, ...]) -> Json:
    key, mode = str(keys[-1]), form.node(keys[:-1])
    cell = form.value("cell", keys, trail, partial(cells.text_of, key))
    has_own_power = key in POWER_KEYS and any(tree.find(mode, each) for each in POWER_KEYS)
    if form.node(keys) is None and not has_own_power:
        cell |= {"inherited": cells.text_of(key, form.node((*keys[:2], key))), "inherited_from": "the radio"}
    return cell
