"""What has been issued, and the checklist before the next issue."""

import datetime
from collections.abc import Iterator
from pathlib import Path

from rfreport.assessment.assess import Assessment
from rfreport.assessment.filings import assessed_reports
from rfreport.errors import Error, InputError, listed
from rfreport.history.records import Record, read_record
from rfreport.history.series import all_series, markets_on_disk, top_folder
from rfreport.history.standing import Standing, standing
from rfreport.report.parts.control import missing
from rfreport.values.band_words import technologies
from rfreport.workbench.editing.trees import Json
from rfreport.workbench.views import attention
from rfreport.workbench.views.attention import DOUBT, MISTAKE, WARNING, item
from rfreport.workbench.views.spots import Spots
from rfreport.workflows import issue as issuing

# The digests that a record can have for our own templates.
OUR_TEMPLATES = [None]
_WIFI = "Wi-Fi"
# Frequencies that differ by more than this factor lie in different bands, as 2.4 and 5 GHz do.
_ANOTHER_BAND = 2


def records_of(path: Path) -> dict[str, tuple[Record, Path]]:
    """Every issued revision of a declaration, by its folder."""
    found = {}
    for series in (each for market in markets_on_disk(path) for each in all_series(path, market)):
        for own in series.own:
            try:
                found[own.parent.relative_to(top_folder(path)).as_posix()] = read_record(own), own
            except InputError:
                continue  # the checklist says that the history is not whole
    return found


def issued(path: Path) -> list[Json]:
    """The newest of each report first."""
    records = records_of(path)
    newest = {Path(at).parent: at for at in records}
    links = [
        {"at": at, "name": record.pdf_name, "revision": record.revision, "date": str(record.date)}
        | {"variant": record.variant, "is_latest": at in newest.values()}
        for at, (record, _) in records.items()
    ]
    return sorted(links, key=lambda each: not each["is_latest"])


def status(assessments: list[Assessment]) -> Json:
    """Whether these devices are as they were last issued."""
    if not (assessments and top_folder(assessments[0].declaration.path).exists()):
        return {"is_issued": False, "text": "Not issued"}
    try:
        reports = [report for each in assessments for report in assessed_reports(each)]
        standings = [standing(each, OUR_TEMPLATES) for each in reports]
    except InputError:
        return {"is_issued": False, "text": "Its revisions cannot be read"}
    labels = dict.fromkeys(
        (each.current if each.is_issued else each.earlier[-1]).label for each in standings if each.records
    )
    if any(each.faults for each in standings):
        return {"is_issued": False, "text": "Its revisions are not whole"}
    if standings and all(each.is_issued for each in standings):
        return {"is_issued": True, "text": f"Revision {listed(labels)} is issued"}
    return {
        "is_issued": False,
        "text": f"Changed since revision {listed(labels)}" if labels else "Not issued",
    }


def checklist(assessments: list[Assessment], spots: Spots, noticed: list[Json]) -> Json:
    """`noticed` is what stands beside the verdict."""
    try:
        reports = [
            (each, standing(each, OUR_TEMPLATES)) for own in assessments for each in assessed_reports(own)
        ]
    except InputError as error:
        reports, noticed = [], [*noticed, *(attention.of_problem(each, spots) for each in error.problems)]
    pending = [(each, now) for each, now in reports if not now.is_issued]
    names = {each.declaration.variant for each in assessments}
    found = [each for each in noticed if not each.get("only") or names & set(each["only"])]
    found += [each for report, now in pending for each in _paperwork(report, now, spots)]
    found += [each for report, _ in pending for each in _assumptions(report, spots)]
    if not any(each["level"] != WARNING for each in found):
        found += _last_word(assessments, spots)
    distinct = {(each["field"], each["message"]): each for each in found}.values()
    return {
        "items": sorted(distinct, key=lambda each: each["level"] == WARNING),
        "can_issue": all(each["level"] == WARNING for each in distinct),
        "next": listed(dict.fromkeys(now.current.label for _, now in pending or reports)),
        "since": listed(
            dict.fromkeys(f"revision {now.earlier[-1].label}" for _, now in pending if now.records)
        ),
        "reports": [each.declaration.output_stem for each, _ in pending],
        "rows": [
            [
                " › ".join(filter(None, (each.declaration.label, change.what))),
                change.before or "–",
                change.after or "–",
            ]
            for each, now in pending
            for change in now.changes
        ],
    }


def _paperwork(report: Assessment, now: Standing, spots: Spots) -> Iterator[Json]:
    declaration, date = report.declaration, spots.at(("report", "date"))
    for lack in missing(report, now):
        keys = (
            ("lab", "signatories", "approved_by", "name")
            if "approved_by" in lack.key
            else lack.key.split(".")
        )
        if lack.key != "report.reason":  # it is asked for with the issue
            yield item(MISTAKE, spots.at(tuple(keys)), f"The report lacks {lack.what}.")
    for regulator in report.regulators:
        for key in (key for key in regulator.usual_names if not getattr(declaration.paperwork.device, key)):
            text = f"No {regulator.device_names[key]} is given, and {regulator.name}’s forms ask for it."
            yield item(WARNING, spots.at(("device", key)), text)
    yield from (attention.of_problem(each, spots, DOUBT) for each in declaration.stale_results)
    today = datetime.date.today()
    if issuing.date_notices(issuing.Pending(report, now), today):
        text = f"The date is still {now.current.date}, as in the revision before."
        yield item(WARNING, date, text, today=str(today))
    if not report.verdict.passes:
        whose = f"The report for {declaration.label}" if declaration.label else "The report"
        yield item(WARNING, None, f"{whose} gives no pass.")


def _assumptions(report: Assessment, spots: Spots) -> Iterator[Json]:
    """What is often right, and so is no standing warning, but makes a pass wrong where it is not."""
    for radio in report.declaration.radios:
        keys = ("transmitters", radio.name)
        if any(
            not (each.conducted or each.eirp) and mode.power_key
            for mode in radio.modes.values()
            for each in mode.evaluated
        ):
            text = "Its result is taken to hold at the declared power. Give the power at which it holds."
            yield item(WARNING, spots.at((*keys, "evaluated", "conducted")), text)
        lows = [mode.frequency.low_mhz for mode in radio.modes.values() if mode.frequency]
        is_wifi = any(_WIFI in technologies(name) for name in (radio.name, *radio.modes))
        if is_wifi and max(lows) > _ANOTHER_BAND * min(lows):
            text = (
                "Its bands are taken to send one at a time. If they can send at once, make a radio of each."
            )
            yield item(WARNING, spots.at(keys), text)


def _last_word(assessments: list[Assessment], spots: Spots) -> list[Json]:
    """Whatever else would stop the issue itself, such as a history that is not whole."""
    try:
        issuing.prepare(assessments, "any reason", None)
    except InputError as error:
        return [attention.of_problem(each, spots) for each in error.problems]
    except Error as error:
        return [item(MISTAKE, None, spots.in_words(str(error)))]
    return []
