"""Checks issued revisions against their records, and their records against today's rules."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.assessment.filings import reports_of
from rfreport.declaration.load import Member
from rfreport.declaration.resolved import Declaration
from rfreport.errors import Error, InputError, Place, Problem, listed
from rfreport.history import records
from rfreport.history.difference import figures_of, moved, reassess, results_as_issued, verdicts_of
from rfreport.history.frozen_pdf import frozen_pdf
from rfreport.history.meaning import same
from rfreport.history.ownership import called, foreign_fault, signs_of_a_history
from rfreport.history.records import Record
from rfreport.history.roll import enrolled, enrolled_markets, loss_faults
from rfreport.history.series import (
    Series,
    all_series,
    end_fault,
    last_record,
    link_fault,
    markets_on_disk,
    place_fault,
    series_of,
    top_folder,
)
from rfreport.history.strays import stray_faults
from rfreport.regulators.registry import IDENTIFIERS
from rfreport.version import __version__
from rfreport.workflows import signing
from rfreport.workflows.options import Options, members_of

# Wording may improve from one release to the next. It is no result.
_PROSE = ("clause", "reason", "note", "working", "terms", "transmitters")
_HEADROOM = (
    "max_power_key",
    "max_power_dbm",
    "max_gain_dbi",
    "max_antenna_gain_dbi",
    "gain_unlimited",
    "min_separation_cm",
)


class Verified(NamedTuple):
    folder: Path
    record: Record | None
    faults: list[str]
    notes: Sequence[str] = ()


class Verification(NamedTuple):
    revisions: list[Verified]
    # What is no fault, but would be misread if it went unsaid.
    notes: list[str]
    # The file, or the variants in it, that could not be read.
    unread: list[str]

    @property
    def passes(self) -> bool:
        return not any(each.faults for each in self.revisions)


def verify(path: Path, signers: Collection[str] = ()) -> Verification:
    """If `signers` holds certificate fingerprints, each revision must be signed with one of them.

    Only its names are taken from the declaration, which may have moved on, or be in the middle of an edit.
    """
    every_series = (series for market in markets_on_disk(path) for series in all_series(path, market))
    found = [each for series in every_series for each in _verify_series(series, signers)]
    try:
        members = members_of(path, Options(heeds_issued=False))
    except Error:
        members = []
    unread = [called({"variant": each.variant}) for each in members if not each.declaration]
    notes: list[str] = []
    try:
        reports = [report for each in members if each.declaration for report in _reports(each.declaration)]
        problems = []
        for market in dict.fromkeys(
            (*markets_on_disk(path), *enrolled_markets(path), *(r.market for r in reports))
        ):
            own = {each.variant: each for each in reports if each.market == market}
            problems += [
                *loss_faults(path, market=market),
                *_ownership_faults(path, market, members, own, notes),
            ]
    except InputError as error:
        problems = list(error.problems)
    found += [
        Verified(each.place.file, None, [*filter(None, [each.message, each.hint])]) for each in problems
    ]
    if not found:
        raise InputError(
            Problem(Place(path), "no revision has been issued.", f"There is none in {top_folder(path)}.")
        )
    return Verification(found, notes, unread if members else [path.name])


def _reports(declaration: Declaration) -> list[Declaration]:
    try:
        return reports_of(declaration)
    except InputError:
        return []  # its names are still set against each history


def _ownership_faults(
    path: Path,
    market: str | None,
    members: list[Member],
    reports: dict[str | None, Declaration],
    notes: list[str],
) -> Iterator[Problem]:
    """Sets the declared devices against a market's histories. What only one side has is added to `notes`.

    `reports` holds, by variant, those that the file asks for in this market.
    """
    claimed: set[Path] = set()
    for variant, whole, _ in members:
        declaration = reports.get(variant) or (whole and replace(whole, market=market))
        series = series_of(path, variant, market)
        claimed.update(series.paths)
        yield from stray_faults(declaration) if declaration else ()
        if declaration and (last := last_record(series)):
            if fault := foreign_fault(last, series.paths[-1], declaration):
                yield fault
            else:
                notes += _other_identifiers(last, declaration)
        elif whole and variant not in reports:
            continue
        elif not series.paths and not series.end_path.exists() and variant not in enrolled(path, market):
            signs = list(signs_of_a_history(declaration)) if declaration else []
            yield from signs
            if not signs and (variant or market not in enrolled_markets(path)):
                what = f"issued revision for {market}" if market else "issued revision"
                notes.append(f"{_device(variant)} has no {what}, and nothing here shows that it had one")
    left = [
        (series, last)
        for series in all_series(path, market)
        if members and (last := last_record(series)) and series.own[-1] not in claimed
    ]
    notes += [
        f"{series.folder}: {_device(last.variant)} is no longer declared (model {last.model})"
        for series, last in left
    ]
    if left and not claimed:
        hint = "If one was renamed on purpose, issue its next revision with --renamed-from."
        yield Problem(
            Place(top_folder(path, market)),
            f"none of these revisions is of a device that {path.name} declares.",
            hint,
        )


def _device(variant: str | None) -> str:
    return called({"variant": variant}) if variant else "the device without variants"


def _other_identifiers(last: Record, declaration: Declaration) -> Iterator[str]:
    """A revision may correct an identifier, so another is no fault. But it may be a namesake's history."""
    for key, label, *_ in IDENTIFIERS:
        issued, now = last.inputs.get("device", {}).get(key), getattr(declaration.paperwork.device, key)
        if issued and issued != now:
            yield f"{last.model} was last issued with {label} {issued}, and now has {now or 'none'}"


def _renaming_notes(before: Record | None, record: Record) -> list[str]:
    if record.renamed_from:
        return [f"renamed from {called(record.renamed_from)}"]
    if before and before.variant != record.variant:
        return ["the revision before it is another variant's"]
    if before and before.model != record.model:
        return [f"the revision before it is of {called({'model': before.model})}, and no record says why"]
    return []


def _verify_series(series: Series, signers: Collection[str]) -> Iterator[Verified]:
    seen: list[Record] = []
    for position, path in enumerate(series.own, 1):
        try:
            record = records.read_record(path)
            notes = _renaming_notes(seen[-1] if seen else None, record)
            seen.append(record)
            faults = [
                *filter(None, [link_fault(series, position, record)]),
                *filter(None, [place_fault(series, record) if path == series.own[-1] else None]),
                *_pdf_faults(record, path, signers),
                *_result_faults(record, path, notes),
            ]
        except InputError as error:
            yield Verified(path.parent, None, [str(error)])
        else:
            yield Verified(path.parent, record, faults, notes)
    try:
        fault = end_fault(series, is_expected=any(record.sealed for record in seen))
    except InputError as error:
        fault = str(error)
    if fault:
        yield Verified(series.folder, None, [fault])


def _pdf_faults(record: Record, path: Path, signers: Collection[str]) -> Iterator[str]:
    pdf, faults = frozen_pdf(record, path)
    yield from faults
    signature = record.signature
    if pdf and signature and (fault := signing.signature_fault(pdf, signature, stamped=record.time_stamped)):
        yield fault
    if signers and not (signature and signature.certificate_sha256 in signers):
        how = f"signed by {signature.subject}, not" if signature else "not signed"
        yield f"it is {how} with a certificate that you named"


def what_was_proved(found: Verification, *, by_named_signer: bool) -> str:
    if not found.passes:
        return "Not proved: that these are the revisions as they were issued."
    issued = [each.record for each in found.revisions if each.record]
    unsealed = sum(not record.sealed for record in issued)
    proved = ["the PDFs and records agree with each other and with today's rules"]
    unproved = []
    if found.unread:
        unproved.append(
            f"whose revisions these are, or which are lacking, since {listed(found.unread)} cannot be read "
            '(see "rfreport check")'
        )
    else:
        proved.append("each declared device that has a history was last issued under its model and variant")
    if by_named_signer:
        proved.append(f"each {'PDF' if unsealed else 'pair'} is signed with a certificate that you named")
        unproved.append("that the certificate was not revoked")
    else:
        unproved.append("who issued them (use --signed-by), so that nobody rewrote them all")
    if unsealed:
        unproved.append(
            f"that the {unsealed} from release 0.1, which have no seal, are unedited or the latest"
        )
    unproved.append(
        "when" if not all(record.time_stamped for record in issued) else "that the time server is trusted"
    )
    unproved.append("that no history is an older copy, or was deleted with every trace of it")
    return f"Proved: {'; '.join(proved)}. Not proved: {'; '.join(unproved)}."


def _result_faults(record: Record, path: Path, notes: list[str]) -> Iterator[str]:
    """Headroom is only advice, so where a later release finds another, that is added to `notes` instead."""
    issued, today = results_as_issued(record, path), reassess(record, path).to_dict()
    recomputed = figures_of(today)
    for subject, before, after in moved(verdicts_of(issued), verdicts_of(today)):
        by = f", by {check}" if (check := recomputed.get(subject, {}).get("check")) else ""
        yield f"{subject}: the verdict was {before}, and today's rules give {after}{by}"
    is_older = record.tool_version != __version__
    for subject, row in figures_of(issued).items():
        if is_older and row.get("outcome") == "not-applicable":
            continue  # it stated no figure; if the check now matters, a verdict has moved
        now = recomputed.get(subject, {})
        changes = {
            key: f"{key} was {_shown(value)}, now {_shown(now.get(key))}"
            for key, value in row.items()
            if key not in (*_PROSE, "verdict") and not same(value, now.get(key))
        }
        if advice := [changes.pop(key) for key in _HEADROOM if key in changes and is_older]:
            notes.append(f"{subject}: {'; '.join(advice)}")
        if changes:
            yield f"{subject}: {'; '.join(changes.values())}"


def _shown(value: Any) -> str:
    if value is None:
        return "absent"
    return f"{value:.10g}" if isinstance(value, float) else str(value)
