"""The commands for issued revisions: diff, issue and verify."""

import datetime
import os
import sys
from dataclasses import replace
from pathlib import Path

import click

from rfreport.cli import common
from rfreport.errors import Error

PASSPHRASE_VARIABLE = "RFREPORT_PASSPHRASE"


@click.command()
@click.argument("old", type=common.PATH)
@click.argument("new", type=common.PATH, required=False)
@common.json_option
@common.layout_option
@common.rules_option
@common.templates_option
@common.variant_option
def diff(
    old: Path,
    new: Path | None,
    as_json: bool,
    layout: str | None,
    rules: str | None,
    templates: Path | None,
    variant: str | None,
) -> None:
    """Compare two declarations, or one with its last issued revision.

    Meaning is compared, not spelling. The exit status is that of the newer declaration's verdict.
    """
    from rfreport.cli import show_diff
    from rfreport.history.stale import notice_of
    from rfreport.workflows import diff as comparing

    options = common.options_from(rules, layout, templates, variant)
    if not new:
        # Load the file as it is written: the comparison with the last revision finds stale results itself.
        options = replace(options, heeds_issued=False)
    assessments = common.assess_file(new or old, options)
    compare = comparing.compare_files if new else comparing.compare_with_issued
    compared = compare(old, assessments, options)
    if as_json:
        results = list(map(comparing.as_json, compared))
        is_family = variant is None and any(each.variant for each in compared)
        common.print_json(results if is_family or len(results) > 1 else results[0])
    else:
        show_diff.show(compared)
    for note in dict.fromkeys(note for each in compared for note in each.notes):
        click.echo(f"note: {note}", err=True)
    common.warn((each.variant or "", notice_of(stale)) for each in compared for stale in each.stale)
    common.warn_about(assessments)
    common.finish(all(each.passes for each in compared))


def _passphrase() -> str:
    if PASSPHRASE_VARIABLE in os.environ:
        return os.environ[PASSPHRASE_VARIABLE]
    if not sys.stdin.isatty():
        raise Error(f"There is no terminal to ask for the key's passphrase.\n  Set {PASSPHRASE_VARIABLE}.")
    return str(click.prompt("Passphrase", hide_input=True, default="", show_default=False, err=True))


@click.command()
@common.file_argument
@click.option(
    "--reason", required=True, metavar="TEXT", help="Why this revision is issued. The report prints it."
)
@click.option(
    "--sign",
    "key_file",
    type=common.PATH,
    metavar="KEY.p12",
    help=f"Add a PAdES signature. The passphrase is asked for, or read from {PASSPHRASE_VARIABLE}.",
)
@click.option("--timestamp", "time_server", metavar="URL", help="With --sign: an RFC 3161 time-stamp server.")
@click.option(
    "--renamed-from",
    metavar="NAME",
    help="Go on from the history of this model or variant, which was renamed on purpose.",
)
@common.layout_option
@common.rules_option
@common.templates_option
@common.variant_option
@common.engine_option
def issue(
    file: Path,
    reason: str,
    key_file: Path | None,
    time_server: str | None,
    renamed_from: str | None,
    layout: str | None,
    rules: str | None,
    templates: Path | None,
    variant: str | None,
    engine: str | None,
) -> None:
    """Freeze the next revision.

    Its PDF and a record go in a folder beside FILE. In a family, each variant that has changed
    gets a revision, and so does each market's report.
    """
    from rfreport.assessment.filings import reports_of
    from rfreport.workflows import issue as issuing
    from rfreport.workflows import signing

    if time_server and not key_file:
        raise Error("A time stamp is part of a signature.\n  Add --sign KEY.p12.")
    assessments = common.assess_file(file, common.options_from(rules, layout, templates, variant, engine))
    pending = issuing.prepare(assessments, reason, templates, renamed_from)
    if key_file:
        signing.require_pyhanko()
    key = signing.read_key(key_file, _passphrase(), time_server) if key_file else None
    issued = {each.assessment.declaration.variant for each in pending}
    common.warn_about(each for each in assessments if each.declaration.variant in issued)
    with common.warnings_at_the_end() as notices:
        for each in pending:
            own = issuing.date_notices(each, datetime.date.today())
            path, more = issuing.issue(each, templates, key)
            notices += [(each.assessment.declaration.label, notice) for notice in (*own, *more)]
            signed = f", signed by {key.signature.subject}" if key else ""
            click.echo(
                f"{path}: revision {each.revision.current.label}, {common.concluded(each.assessment)}{signed}"
            )
    if unchanged := sum(len(reports_of(each.declaration)) for each in assessments) - len(pending):
        click.echo(f"{unchanged} unchanged, and not reissued.")
    common.finish(all(each.assessment.verdict.passes for each in pending))


@click.command()
@common.file_argument
@click.option(
    "--signed-by",
    "signers",
    multiple=True,
    metavar="CERT",
    help="Require a signature with this certificate: a file, or its SHA-256 fingerprint. Repeat it to "
    "allow several.",
)
def verify(file: Path, signers: tuple[str, ...]) -> None:
    """Check the issued revisions of FILE.

    Each is also recomputed with today's rules. The exit status is 1 if a PDF, a signature or a
    result no longer agrees with its record, or if a history is gone or is another device's.
    """
    from rfreport.workflows.signing import fingerprint_of
    from rfreport.workflows.verify import verify as verify_revisions
    from rfreport.workflows.verify import what_was_proved

    found = verify_revisions(file, list(map(fingerprint_of, signers)))
    for folder, record, faults, notes in found.revisions:
        name = f"{folder}: revision {record.revision} of {record.date}" if record else str(folder)
        signed = f", signed by {record.signature.subject}" if record and record.signature else ""
        signed += ", time-stamped" if record and record.time_stamped else ""
        state = click.style("FAILED", fg="red", bold=True) if faults else f"intact, results agree{signed}"
        click.echo("\n  ".join([f"{name}: {state}", *faults, *(f"note: {note}" for note in notes)]))
    for note in found.notes:
        click.echo(f"note: {note}")
    click.echo(what_was_proved(found, by_named_signer=bool(signers)))
    common.finish(found.passes)


COMMANDS = (diff, issue, verify)
