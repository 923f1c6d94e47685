"""Brings in the modules and tables that a device names, also as each earlier layer named them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, partial

from rfreport.declaration import reuse
from rfreport.declaration.layers.earlier import Earlier
from rfreport.declaration.models.document import Condition
from rfreport.declaration.resolved import Vocabulary
from rfreport.declaration.table_request import recipes_of, split_request
from rfreport.declaration.validation import validate
from rfreport.errors import InputError, Problem
from rfreport.inputs import bounds, tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Removal, Scalar, merge
from rfreport.tables.request import Request


def linked(device: Mapping, intake: Intake) -> Mapping:
    """The device with its lab file and modules brought in, and any table that gives all its transmitters."""
    device = reuse.with_lab(device, intake)
    if isinstance(lab := device.get("lab"), Mapping) and lab.get("recipes"):
        intake.recipes = recipes_of(lab, intake)
        # They say how files are read, and are no part of a report.
        device = device.updated({"lab": lab.without("recipes")})
    return reuse.with_linked_files(_from_one_table(device, intake), intake)


def _table_of(device: Mapping) -> Scalar | None:
    written = device.get("transmitters")
    if isinstance(written, Scalar):
        return written if written.text.strip() else None
    file = tree.find(written, "file")
    return file if isinstance(file, Scalar) else None


def _from_one_table(device: Mapping, intake: Intake) -> Mapping:
    if _table_of(device) is None:
        return device
    request, overrides = split_request(device.items["transmitters"], "transmitters", intake)
    assert request
    from rfreport.tables.power_table import read_transmitters

    rows, modules = read_transmitters(request, reuse.with_modules(overrides, intake), intake)
    return device.updated({"transmitters": merge(_in_its_layer(rows, request, modules), modules)})


def with_tables(transmitters: Mapping, intake: Intake) -> Mapping:
    """Replace each path of a power table by its modes."""
    expanded: dict[str, Node] = {}
    count = 0
    for name, own in transmitters.present().items():
        if isinstance(own, Mapping) and (written := own.get("modes")):
            modes = None
            with intake.loading():
                request, overrides = split_request(written, f"transmitters.{name}.modes", intake)
                modes = merge(_modes_in(request, name, own, intake), overrides) if request else overrides
            expanded[name] = own = own.updated({"modes": modes}) if modes else own.without("modes")
        listed_modes = tree.find(own, "modes")
        count += len(listed_modes.items) if isinstance(listed_modes, Mapping) else 1
        if count > bounds.MODES:
            raise InputError(Problem(own.place, *bounds.TOO_MANY_MODES))
    return transmitters.updated(expanded)


def _modes_in(request: Request, name: str, transmitter: Mapping, intake: Intake) -> Mapping:
    # The table readers are imported only here, so that a declaration without a table starts no slower.
    from rfreport.tables.power_table import read_modes

    return _in_its_layer(read_modes(request, name, transmitter, intake), request, transmitter)


def _in_its_layer(rows: Mapping, request: Request, declared: Mapping) -> Mapping:
    """A table belongs to the layer that names it.

    A `~` in a row goes in the latest layer instead. The table reader writes one where the row's figure
    already covers a declared tolerance or array gain, and it decides that from the values of every layer.
    """
    latest = max(tree.layers_in(declared))

    def with_removals_latest(holder: Mapping) -> Mapping:
        items = dict(holder.items)
        for key, node in holder.items.items():
            if isinstance(node, Removal) and key != "duty_cycle":
                items[key] = replace(node, layer=latest)
            elif isinstance(node, Mapping):
                items[key] = with_removals_latest(node)
        return holder.holding(items)

    rows = tree.shifted(rows, request.file.layer)
    return with_removals_latest(rows) if latest > request.file.layer else rows


@dataclass(frozen=True, eq=False)
class Layers:
    """A device before each later layer. Mistakes there are passed over: a later layer may mend them."""

    # The device before and after `linked` has brought in the files that it names.
    written: Mapping
    whole: Mapping
    vocabulary: Vocabulary
    intake: Intake

    def earlier(self, name: str) -> list[Earlier]:
        """The states of one transmitter, earliest first, without the final one."""
        parts = (
            *(tree.find(each, "transmitters", name) for each in (self.written, self.whole)),
            self.written.get("exposure"),
            _table_of(self.written),
        )
        states: list[Earlier] = []
        for layer in sorted(set().union(*map(tree.layers_in, parts)))[:-1]:
            reads = partial(self._transmitter, name, layer), self._conditions_reader(layer)
            states.append(Earlier(layer, *reads, before=tuple(states), vocabulary=self.vocabulary))
        return states

    def _quiet(self) -> Intake:
        return Intake(files=self.intake.files, unsaved=self.intake.unsaved, recipes=self.intake.recipes)

    def _transmitter(self, name: str, layer: int) -> Mapping | None:
        quiet = self._quiet()
        with quiet.loading():
            if layer <= -reuse.FAR:
                node = tree.as_of(tree.find(self.whole, "transmitters", name), layer)
            else:
                node = tree.find(self._device(layer), "transmitters", name)
            if isinstance(node, Mapping):
                found = with_tables(Mapping({name: node}, node.place), quiet).get(name)
                return found if isinstance(found, Mapping) and not quiet.incomplete else None
        return None

    def _device(self, layer: int) -> Mapping | None:
        """The device as of a layer, linked afresh since a later layer may name another module or table."""
        if layer not in self._devices:
            device = tree.as_of(self.written.only("transmitters"), layer)
            self._devices[layer] = linked(device, self._quiet()) if isinstance(device, Mapping) else None
        return self._devices[layer]

    @cached_property
    def _devices(self) -> dict[int, Mapping | None]:
        return {}

    def _conditions_reader(self, layer: int) -> Callable[[], list[Condition]]:
        def read() -> list[Condition]:
            entries = tree.items_of(tree.as_of(self.written.get("exposure"), layer))
            return list(filter(None, (validate(self._quiet(), Condition, each, "") for each in entries)))

        return read
