"""The section "emissions": its tables, its pictures, and what must hold among its keys."""

from dataclasses import replace
from typing import Any, NamedTuple

from rfreport.declaration.measured_power import with_measurements
from rfreport.declaration.models.document import Paperwork
from rfreport.declaration.models.emissions import Emissions, Occasions, Reading, Readings
from rfreport.declaration.paperwork import check_names
from rfreport.declaration.resolved import Radio, Vocabulary
from rfreport.declaration.table_request import split_request
from rfreport.declaration.validation import unknown_key, validate
from rfreport.doubts import Doubt
from rfreport.errors import InputError, Place, quoted
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Scalar, Sequence
from rfreport.tables.request import Request
from rfreport.values import quantities
from rfreport.values.numbers import BadValueError

KEY = "emissions"
# For the place, message and hint of each doubt: its stake on each reading.
_Stakes = dict[tuple[Place, str, str], dict[tuple[str, str, int], float]]


class Read(NamedTuple):
    emissions: Emissions | None
    radios: list[Radio]
    images: dict[str, Scalar]
    inputs: Any
    doubts: tuple[Doubt, ...] = ()


def read_emissions(
    written: Node,
    radios: list[Radio],
    paperwork: Paperwork | None,
    vocabulary: Vocabulary,
    intake: Intake,
) -> Read:
    images: dict[str, Scalar] = {}
    node, before = (
        intake.mapping(written, KEY, 'Start with "transmitter" and "rules".'),
        len(intake.problems),
    )
    stakes: _Stakes = {}
    if node is None:
        return Read(None, radios, images, None)
    node = node.updated(
        {
            test: _with_tables(sets, test, stakes, intake)
            for test in ("conducted", "radiated")
            if isinstance(sets := node.get(test), Mapping)
        }
    )
    node = _with_channels(node, intake)
    labelled = _with_labels(node, KEY, images)
    intake.files |= {image.path for image in images.values()}
    emissions = validate(intake, Emissions, labelled, KEY)
    check_names(node.get("rules"), vocabulary.standards, f"{KEY}.rules", "standard for emissions", intake)
    check_names(
        node.get("transmitter"),
        [radio.name for radio in radios],
        f"{KEY}.transmitter",
        "transmitter",
        intake,
    )
    if emissions and paperwork:
        _check_sets(emissions, node, intake)
        _check_reasons(emissions, node, intake)
        _check_occasions(emissions, paperwork, node, intake)
        _check_fundamental(emissions, node, intake)
        _check_channels(emissions, node, intake)
        _check_modes(emissions, radios, node, intake)
    if emissions and len(intake.problems) == before:
        radios = [
            with_measurements(each, emissions, node, vocabulary, intake)
            if each.name == emissions.transmitter
            else each
            for each in radios
        ]
    doubts = tuple(Doubt(*about, stakes_db={}, reading_stakes_db=own) for about, own in stakes.items())
    return Read(emissions, radios, images, tree.to_plain(labelled), doubts)


def _names_a_table(written: Node) -> bool:
    return isinstance(written, Scalar) or tree.find(written, "file") is not None


def _request(written: Node, key: str, intake: Intake) -> Request:
    request, others = split_request(written, key, intake)
    for name in others.items:
        unknown_key(intake, others, name, key, ("file", "sheet", "columns"))
    if request is None:
        raise InputError
    return request


def _with_channels(node: Mapping, intake: Intake) -> Mapping:
    written = node.get("channels")
    if written is None or not _names_a_table(written):
        return node
    # Imported late, since most declarations have no table.
    from rfreport.tables.channel_table import read_channels

    with intake.loading():
        return node.updated({"channels": read_channels(_request(written, f"{KEY}.channels", intake), intake)})
    return node.without("channels")


def _with_tables(sets: Mapping, test: str, stakes: _Stakes, intake: Intake) -> Mapping:
    """`stakes` gains the doubts of the tables."""
    # Imported late, since most declarations have no table.
    from rfreport.tables.readings_table import read_readings

    expanded: dict[str, Node] = {}
    for name, own in sets.present().items():
        written = tree.find(own, "readings")
        if isinstance(own, Mapping) and written and _names_a_table(written):
            expanded[name] = own.without("readings")
            with intake.loading():
                request = _request(written, f"{KEY}.{test}.{name}.readings", intake)
                readings, doubts = read_readings(
                    request, own.get("distance"), intake, is_radiated=test == "radiated"
                )
                expanded[name] = own.updated({"readings": readings})
                for number, of_reading in enumerate(doubts):
                    for place, message, hint, stake_db in of_reading:
                        stakes.setdefault((place, message, hint), {})[
                            test, " ".join(name.split()), number
                        ] = stake_db
    return sets.updated(expanded)


def _with_labels(node: Node, key: str, images: dict[str, Scalar]) -> Node:
    """Each picture's path gives way to its key, so that the inputs name no file."""
    if isinstance(node, Sequence):
        return replace(
            node, items=[_with_labels(item, f"{key}.{n}", images) for n, item in enumerate(node.items, 1)]
        )
    if isinstance(node, Mapping):
        return node.updated(
            {
                name: _with_labels(inner, f"{key}.{name}", images)
                for name, inner in node.present().items()
                if name not in ("readings", "channels")
            }
        )
    if isinstance(node, Scalar) and key.endswith(".image") and ("figures" in key or "photographs" in key):
        images[key] = node
        return Scalar(key, node.place)
    return node


def _check_sets(emissions: Emissions, node: Mapping, intake: Intake) -> None:
    if not emissions.rules:
        intake.refuse(node.place_of("rules"), f"{KEY}.rules", "the list is empty.", "Name a standard.")
    for test in ("conducted", "radiated"):
        for name, own in getattr(emissions, test).items():
            written = tree.find(node, test, name) or node
            if test == "conducted" and (own.distance or own.horn):
                intake.refuse(
                    written.place,
                    f"{KEY}.{test}.{name}",
                    "a test on the mains has no distance or horn.",
                    "Delete it.",
                )
            for reading, row in zip(own.readings, tree.items_of(tree.find(written, "readings")), strict=True):
                if fault := _fault(reading, own, is_radiated=test == "radiated"):
                    intake.refuse(row.place, f"{KEY}.{test}.{name}", *fault)


def _fault(reading: Reading, own: Readings, *, is_radiated: bool) -> tuple[str, str] | None:
    if (reading.reading is None) == (reading.level is None) or (reading.reading is None) != (
        reading.factor is None
    ):
        return (
            "a reading needs its factor, or else is a level.",
            'Give "reading" and "factor", or "level" alone.',
        )
    if reading.level and (reading.level.unit == "dBuV_m") != is_radiated:
        return (
            f"{reading.level} is no level for this test.",
            "Radiated levels are in dBµV/m, and those on the mains in dBµV.",
        )
    if is_radiated != bool(reading.distance or own.distance):
        return (
            ("the distance is missing.", 'Add "distance" to the set.')
            if is_radiated
            else ("the mains have no distance.", "Delete it.")
        )
    return None


def _check_reasons(emissions: Emissions, node: Mapping, intake: Intake) -> None:
    for name in emissions.no_readings:
        place = (tree.find(node, "no_readings", name) or node).place
        try:
            quantities.read_band("1 MHz" if name == "conducted" else name)
        except BadValueError:
            hint = (
                'Write "conducted", or a range of the radiated test such as "1-40 GHz". No other test '
                "can be waived."
            )
            intake.refuse(place, f"{KEY}.no_readings", f"{quoted(name)} is not known.", hint)
        if name == "conducted" and emissions.conducted:
            intake.refuse(
                place,
                f"{KEY}.no_readings",
                "there are readings on the mains all the same.",
                "Delete one or the other.",
            )


def _check_occasions(emissions: Emissions, paperwork: Paperwork, node: Mapping, intake: Intake) -> None:
    lab = paperwork.lab
    for test in Occasions.model_fields:
        written, occasion = tree.find(node, "tests", test), emissions.occasion(test, paperwork.testing)
        check_names(
            tree.find(written, "equipment"),
            lab.equipment,
            f"{KEY}.tests.{test}",
            "equipment of the lab",
            intake,
        )
        check_names(
            tree.find(written, "site"),
            [site.name for site in lab.sites],
            f"{KEY}.tests.{test}",
            "site of the lab",
            intake,
        )
        for name, instrument in lab.equipment.items() if written else ():
            if name in occasion.equipment and (lapse := instrument.lapse(occasion.dates)):
                intake.warn(
                    "calibration",
                    (written or node).place,
                    f"{quoted(name)} ({instrument.description}): {lapse}.",
                )


def _check_fundamental(emissions: Emissions, node: Mapping, intake: Intake) -> None:
    peak, average = (getattr(emissions.fundamental, name, None) for name in ("peak", "average"))
    chirp, antenna = peak and peak.chirp, emissions.antenna
    faults = {
        ("fundamental", "peak"): peak and not peak.rbw and 'needs its "rbw", on which the limit depends.',
        ("fundamental", "peak", "chirp"): chirp
        and (not (chirp.time and chirp.span) or chirp.rbw not in (None, peak and peak.rbw))
        and 'needs "time" and "span", and takes the "rbw" of its reading.',
        ("fundamental", "average", "chirp"): average and average.chirp and "corrects a peak only.",
        ("antenna", "side_lobe"): antenna
        and antenna.side_lobe
        and antenna.side_lobe.value > 0
        and "is above the main beam. Write it with its minus sign.",
    }
    for keys, fault in faults.items():
        if fault:
            intake.refuse((tree.find(node, *keys) or node).place, ".".join((KEY, *keys)), str(fault))


def _check_channels(emissions: Emissions, node: Mapping, intake: Intake) -> None:
    for channel, row in zip(emissions.channels, tree.items_of(node.get("channels")), strict=False):
        faults = {
            "out_of_band": channel.out_of_band
            and channel.out_of_band.value > 0
            and "is above the carrier. Write it with its minus sign.",
            **{
                key: (power := getattr(channel, key))
                and power.tolerance_db is not None
                and "has a tolerance, which a measured level does not take."
                for key in ("power", "average_power")
            },
        }
        for key, fault in faults.items():
            if fault:
                intake.refuse((tree.find(row, key) or row).place, f"{KEY}.channels.{key}", str(fault))


def _check_modes(emissions: Emissions, radios: list[Radio], node: Mapping, intake: Intake) -> None:
    modes = next((list(each.modes) for each in radios if each.name == emissions.transmitter), None)
    if not modes:
        return
    check_names(node.get("modes"), modes, f"{KEY}.modes", "mode of the transmitter", intake)
    holders = [*tree.items_of(node.get("channels"))]
    for test in ("conducted", "radiated"):
        if isinstance(sets := node.get(test), Mapping):
            holders += sets.present().values()
    for holder in holders:
        check_names(tree.find(holder, "mode"), emissions.modes or modes, KEY, "mode that is tested", intake)
