"""The sections that do not change a verdict: device, report, lab, parties and testing."""

from collections.abc import Iterable
from typing import Any

from rfreport.declaration.models.document import Paperwork
from rfreport.declaration.models.lab import ROLES
from rfreport.declaration.resolved import Vocabulary
from rfreport.declaration.validation import validate
from rfreport.errors import quoted, suggest
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Scalar, Sequence

IMAGE_KEYS = (
    ("lab", "logo"),
    *(("lab", "signatories", role, "signature") for role in ROLES),
    *(("report", role, "signature") for role in ROLES),
)


def read_paperwork(
    device: Mapping, vocabulary: Vocabulary, intake: Intake
) -> tuple[Paperwork | None, dict[str, Scalar], dict[str, Any]]:
    """The sections, their image files, and the sections again as plain text."""
    if isinstance(accent := tree.find(device, "lab", "accent"), Scalar) and not accent.text:
        hint = 'YAML takes what follows # for a comment. Write the colour in quotes: "#1f4e79".'
        intake.refuse(accent.place, "lab.accent", "has no value.", hint)
    sections = _without_blanks(device.without(*(k for k in device.items if k not in Paperwork.model_fields)))
    images = {}
    for keys in IMAGE_KEYS:
        if isinstance(image := tree.find(sections, *keys), Scalar):
            label = ".".join(keys)
            images[label] = image
            intake.files.add(image.path)
            sections = _replaced(sections, keys, Scalar(label, image.place))
    lab, testing = sections.get("lab"), sections.get("testing")
    confirmed = tree.items_of(tree.find(lab, "confirmed"))
    for entry in confirmed:
        check_names(
            tree.find(entry, "table") or entry, vocabulary.table_ids, "lab.confirmed", "rule table", intake
        )
    check_names(tree.find(sections, "report", "route"), vocabulary.routes, "report.route", "route", intake)
    equipment = tree.find(lab, "equipment")
    ids = list(equipment.present()) if isinstance(equipment, Mapping) else []
    check_names(tree.find(testing, "equipment"), ids, "testing.equipment", "equipment of the lab", intake)
    sites = [tree.text_at(site, "name") for site in tree.items_of(tree.find(lab, "sites"))]
    check_names(tree.find(testing, "site"), sites, "testing.site", "site of the lab", intake)
    paperwork = validate(intake, Paperwork, sections, "")
    if paperwork:
        _warn_of_calibration(paperwork, sections, intake)
        for entry, confirmation in zip(confirmed, paperwork.lab.confirmed, strict=False):
            if fault := vocabulary.check_adoption(confirmation):
                hint = 'Compare the table again: "rfreport confirm" with --against and --adopt.'
                intake.refuse(entry.place, "lab.confirmed", f"{confirmation.table}: {fault}.", hint)
    return paperwork, images, tree.to_plain(sections)


def _warn_of_calibration(paperwork: Paperwork, sections: Mapping, intake: Intake) -> None:
    for name, instrument in paperwork.equipment_used.items():
        if lapse := instrument.lapse(paperwork.test_dates):
            place = (tree.find(sections, "lab", "equipment", name) or sections).place
            intake.warn("calibration", place, f"{quoted(name)} ({instrument.description}): {lapse}.")


def _without_blanks(node: Mapping) -> Mapping:
    """A form may be left blank in places. The report then lists what is missing."""
    kept: dict[str, Node] = {}
    for key, value in node.present().items():
        if isinstance(value, Mapping):
            kept[key] = _without_blanks(value)
        elif isinstance(value, Sequence):
            items = [_without_blanks(item) if isinstance(item, Mapping) else item for item in value.items]
            kept[key] = Sequence(items, value.place)
        elif isinstance(value, Scalar) and (value.text.strip() or " " in key):
            kept[key] = value
    return Mapping(kept, node.place, node.key_places)


def _replaced(node: Mapping, keys: tuple[str, ...], leaf: Node) -> Mapping:
    inner = node.items[keys[0]]
    return node.updated({keys[0]: _replaced(inner, keys[1:], leaf) if isinstance(inner, Mapping) else leaf})


def check_names(node: Node | None, known: Iterable[str], key: str, what: str, intake: Intake) -> None:
    for item in tree.items_of(node):
        if isinstance(item, Scalar) and item.text.strip() not in known:
            intake.missing(item.place, key, f"{quoted(item.text)} is no {what}.", suggest(item.text, known))
