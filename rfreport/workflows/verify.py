"""Checks issued revisions against their records, and their records against today's rules."""

from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.errors import InputError, Place, Problem
from rfreport.history import records
from rfreport.history.difference import figures_of, moved, reassess, results_as_issued, verdicts_of
from rfreport.history.frozen_pdf import frozen_pdf
from rfreport.history.meaning import same
from rfreport.history.records import Record
from rfreport.history.series import Series, all_series, end_fault, link_fault, top_folder
from rfreport.version import __version__
from rfreport.workflows import signing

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


def verify(declaration_path: Path, signers: Collection[str] = ()) -> list[Verified]:
    """If `signers` holds certificate fingerprints, each revision must be signed with one of them.

    The declaration is not read: it may have moved on, or be in the middle of an edit.
    """
    found = [each for series in all_series(declaration_path) for each in _verify_series(series, signers)]
    if not found:
        hint = f"There is none in {top_folder(declaration_path)}."
        raise InputError(Problem(Place(declaration_path), "no revision has been issued.", hint))
    return found


def _verify_series(series: Series, signers: Collection[str]) -> Iterator[Verified]:
    seen: list[Record] = []
    for position, path in enumerate(series.own, 1):
        try:
            record = records.read_record(path)
            follows_other_variant = seen and seen[-1].variant != record.variant
            notes = ["the revision before it is another variant's"] if follows_other_variant else []
            seen.append(record)
            faults = [
                *filter(None, [link_fault(series, position, record)]),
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


def what_was_proved(revisions: Sequence[Verified], *, by_named_signer: bool) -> str:
    if any(each.faults for each in revisions):
        return "Not proved: that these are the revisions as they were issued."
    issued = [each.record for each in revisions if each.record]
    unsealed = sum(not record.sealed for record in issued)
    proved = ["the PDFs and records agree with each other and with today's rules"]
    unproved = []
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
    unproved.append("that the whole folder is not an older copy")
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
