"""Who, what and where: parties, lab, product, radios and exposure conditions."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from rfreport.assessment.assess import Assessment
from rfreport.declaration.models.document import TEST_REPORT, Condition, Paperwork, Party
from rfreport.declaration.models.lab import Site
from rfreport.declaration.resolved import Declaration, Radio
from rfreport.errors import listed
from rfreport.exposure.engine.rule_set import Terms
from rfreport.exposure.judging.result import cited_by
from rfreport.notation import decibels, length
from rfreport.regulators.registry import DEVICE_NAMES, REGULATORS, identifiers_of
from rfreport.report.tabulate import TEXT, WORD, Column, Table, row, table
from rfreport.report.wording import LabelledValue, facts, supplied
from rfreport.sources.source import Source, category_at
from rfreport.values.quantities import Band

_CATEGORIES = {
    "portable": "Portable: used within 20 cm of a person.",
    "mobile": "Mobile: normally at least 20 cm from people.",
    "fixed": "Fixed: installed at least 20 cm from people.",
    "implant": "Medical implant.",
}


@dataclass(frozen=True)
class General:
    # What identifies the device and the applicant, for a cover or title block.
    identity: list[LabelledValue]
    parties: list[LabelledValue]
    product: list[LabelledValue]
    testing: list[LabelledValue]
    radios: Table
    conditions: Table
    simultaneous: str
    radio_notes: list[LabelledValue]


def general(assessment: Assessment) -> General:
    declaration = assessment.declaration
    paperwork, device = declaration.paperwork, declaration.paperwork.device
    tested = [
        each.standard.edition for each in assessment.emissions if paperwork.report.layout == TEST_REPORT
    ]
    return General(
        identity=facts(
            ("Product", device.name),
            ("Models" if device.other_models else "Model", (device.model, *device.other_models)),
            *identifiers_of(device),
            ("Applicant", _party(paperwork.applicant)),
            (
                "Standards",
                "\n".join([*tested, *_standards(assessment)]),
            ),
        ),
        parties=facts(
            ("Applicant", _party(paperwork.applicant)),
            ("Manufacturer", _party(paperwork.manufacturer)),
            ("Laboratory", _party(Party.model_construct(**dict(paperwork.lab)))),
        ),
        product=_product(paperwork),
        testing=_testing(paperwork, declaration.market),
        radios=_radios(assessment),
        conditions=_conditions(declaration, assessment.results[0].rule_set.terms),
        simultaneous=" ".join(filter(None, (_simultaneous(declaration), _modes(declaration)))),
        radio_notes=[LabelledValue(radio.name, note) for radio in declaration.radios for note in radio.notes],
    )


def _standards(assessment: Assessment) -> Iterator[str]:
    """A standard is left out if the report takes no check and no limit from it."""
    for rules, results in assessment.by_rule_set.items():
        checks = (check for result in results for item in result.items for check in item.deciding)
        clauses = {assessment.rulebook.tables[cell.table_id].clause for cell in cited_by(results)}
        clauses |= {check.rule.clause for check in checks if check.reason is None}
        has_gaps = any(not result.verdict.passes for result in results)
        for name in rules.standards:
            start = rules.called_for_by.get(name, "")
            is_tried = has_gaps and any(rule.clause.startswith(start) for rule in rules.rules)
            if not start or is_tried or any(clause.startswith(start) for clause in clauses):
                yield name


def _party(party: Party | None) -> str:
    return "\n".join(filter(None, (party.name, party.address, party.contact))) if party else ""


def _site(site: Site, market: str | None) -> str:
    """A market's own report leaves out what other regulators have granted the site."""
    others = {each.name for each in REGULATORS.values() if market not in (None, each.market)}
    accredited = "; ".join(
        number if body.isdecimal() or not body else f"{body}: {number}"
        for body, number in site.accreditations.items()
        if others.isdisjoint(re.findall(r"\w+", f"{body} {number}"))
    )
    return "\n".join(filter(None, (", ".join(filter(None, (site.name, site.address))), accredited)))


def _testing(paperwork: Paperwork, market: str | None) -> list[LabelledValue]:
    testing = paperwork.testing
    sites = (
        [("Test site", paperwork.site)]
        if paperwork.site
        else [("Site", site) for site in paperwork.lab.sites]
    )
    return facts(
        *((label, _site(site, market)) for label, site in sites),
        ("Sample", testing and testing.sample),
        ("Sample received", testing and testing.received),
        ("Tested", " to ".join(map(str, dict.fromkeys(paperwork.test_dates)))),
        ("Tested by", testing and testing.engineer),
    )


def _product(paperwork: Paperwork) -> list[LabelledValue]:
    device = paperwork.device
    return facts(
        ("Product", device.name),
        ("Brand", device.brand),
        ("Description", device.description),
        ("Model assessed", device.model),
        ("Further models", device.other_models),
        ("Model differences", device.model_differences),
        *identifiers_of(device),
        *((label, getattr(device, key)) for key, label in DEVICE_NAMES.items()),
        *device.details.items(),
    )


def _radios(assessment: Assessment) -> Table:
    columns = (
        Column("Transmitter", TEXT),
        Column("Frequency", TEXT),
        Column("Modulation", TEXT),
        Column("Antenna", TEXT),
        Column(supplied("Gain (dBi)"), TEXT),
        Column(supplied("Antenna size"), TEXT),
        Column("Contained module", TEXT),
    )
    rows = []
    for radio in assessment.declaration.radios:
        sources = [source for source in assessment.sources if source.transmitter == radio.name]
        described = (
            "; ".join(dict.fromkeys(filter(None, (getattr(mode, key) for mode in radio.modes.values()))))
            for key in ("modulation", "antenna")
        )
        sizes = dict.fromkeys(str(mode.antenna_size) for mode in radio.modes.values() if mode.antenna_size)
        rows.append(
            row(radio.name, _bands(sources), *described, _gains(sources), ", ".join(sizes), _module(radio))
        )
    named = dict.fromkeys(
        f"{source.band.name} is taken as {source.band}" for source in assessment.sources if source.band.name
    )
    return table(columns, rows, notes=[f"{'; '.join(named)}."] if named else [])


def spans(sources: list[Source]) -> list[Band]:
    """Channels that lie close together are shown as their span."""
    found: list[Band] = []
    for band in sorted({source.band for source in sources}, key=lambda band: band.low_mhz):
        if found and band.low_mhz <= 1.03 * found[-1].high_mhz:
            band = Band(found[-1].low_mhz, max(found.pop().high_mhz, band.high_mhz))
        found.append(band)
    return found


def _bands(sources: list[Source]) -> str:
    return ", ".join(str(span).replace(" ", "\xa0") for span in spans(sources))


def _gains(sources: list[Source]) -> str:
    arrays = {
        tuple(gain.value for gain in source.declared.gain) for source in sources if source.declared.gain
    }
    if len(arrays) == 1:
        return ", ".join(map(decibels, *arrays))
    gains = sorted({gain for array in arrays for gain in array})
    shown = [decibels(gain) for gain in gains]
    return ", ".join(shown) if len(shown) <= 3 else f"{shown[0]} to {shown[-1]}"


def _module(radio: Radio) -> str:
    if not (module := radio.module):
        return ""
    named = (f"{label}: {value}" for label, value in identifiers_of(module))
    return "\n".join(filter(None, (module.name, *named)))


def _conditions(declaration: Declaration, terms: Terms) -> Table:
    columns = (
        Column("Condition", TEXT),
        Column(supplied("Separation"), TEXT),
        Column("Population", TEXT if len(declaration.conditions) > 1 else WORD),
        Column("Category and why it applies", TEXT),
    )
    rows = []
    for condition in declaration.conditions:
        own = [f"{name}: {amount}" for name, amount in condition.separation_of.items()]
        name = None if len(declaration.conditions) == 1 and condition.name == "default" else condition.name
        population = terms.population(condition.population).capitalize()
        rows.append(
            row(name, "\n".join([str(condition.separation), *own]), population, _why(declaration, condition))
        )
    return table(columns, rows)


def _why(declaration: Declaration, condition: Condition) -> str:
    by_category: dict[str, list[str]] = {}
    for radio in declaration.radios:
        distance = condition.separation_of.get(radio.name, condition.separation)
        by_category.setdefault(category_at(condition, distance.value), []).append(radio.name)
    parts = [
        _CATEGORIES[category] if len(by_category) == 1 else f"{_CATEGORIES[category][:-1]} ({listed(names)})."
        for category, names in by_category.items()
    ]
    if condition.body_part == "extremity" and "portable" in by_category:
        parts.append("Only an extremity is that near (10 g SAR).")
    if condition.ground_reflection:
        parts.append("Ground reflection is included.")
    if spacing := condition.antenna_spacing or declaration.antenna_spacing:
        parts.append(f"Antennas are at least {length(spacing.value)} apart.")
    return " ".join(filter(None, (*parts, condition.basis)))


def _modes(declaration: Declaration) -> str:
    """No sum joins two modes of one transmitter, and a reviewer will ask why."""
    has_modes = any(len(radio.modes) > 1 for radio in declaration.radios)
    return "A transmitter uses one mode at a time." if has_modes else ""


def _simultaneous(declaration: Declaration) -> str:
    if len(declaration.radios) == 1:
        return ""
    if declaration.groups_assumed:
        return "No groups were declared, so all transmitters are assumed to send at the same time."
    if not declaration.groups:
        return "As declared, no two transmitters send at the same time."
    together = (
        f"As declared, these send at the same time: {'; '.join(' + '.join(g) for g in declaration.groups)}."
    )
    alone = [
        radio.name for radio in declaration.radios if not any(radio.name in g for g in declaration.groups)
    ]
    return (
        f"{together} {listed(alone)} {'sends' if len(alone) == 1 else 'each send'} alone."
        if alone
        else together
    )
