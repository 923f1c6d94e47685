"""One batch, from paths to reports and a summary."""

from collections.abc import Callable, Container, Iterable
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from rfreport.assessment.filings import reports_of
from rfreport.declaration.resolved import Declaration
from rfreport.errors import Error, InputError, Notice, Place, Problem
from rfreport.files import digest
from rfreport.limits.verdict import Verdict
from rfreport.report.render import PDF, WORD
from rfreport.report.word.seal import is_as_written
from rfreport.workflows.batch import manifest
from rfreport.workflows.batch.discovery import find_devices
from rfreport.workflows.batch.manifest import ManifestEntry
from rfreport.workflows.batch.pool import render_all
from rfreport.workflows.batch.summary import load_libraries, withdraw_summary, write_summary
from rfreport.workflows.batch.worker import Rendered, Task
from rfreport.workflows.options import Options, members_of
from rfreport.workflows.rendering import check_distinct_outputs, describe, write_output

# How many are done, of how many, and the name of the latest.
Progress = Callable[[int, int, str], None]


@dataclass
class Outcome:
    others: dict[Path, str]
    # The reports that are up to date, in the order of their declarations.
    entries: list[ManifestEntry] = field(default_factory=list)
    rendered: set[str] = field(default_factory=set)
    # Why each file or variant gave no report.
    failures: dict[str, str] = field(default_factory=dict)
    # Reports of an earlier run that no longer follow from their declaration.
    stale: list[str] = field(default_factory=list)
    # Why each file of the summary could not be written.
    unwritten: dict[str, str] = field(default_factory=dict)
    warnings: list[tuple[str, Notice]] = field(default_factory=list)

    @property
    def all_pass(self) -> bool:
        return all(Verdict(entry.results["verdict"]).passes for entry in self.entries)


def run_batch(
    paths: Iterable[Path],
    folder: Path,
    options: Options,
    *,
    suffixes: tuple[str, ...],
    jobs: int,
    timeout_s: float,
    force: bool,
    progress: Progress,
) -> Outcome:
    paths = list(paths)
    found = find_devices(paths)
    if not found.devices:
        raise InputError(
            Problem(Place(paths[0]), "no device declaration was found.", "Name YAML files or their folders.")
        )
    outcome, tool = Outcome(found.others), manifest.tool_digest(options.templates)
    declarations = _read(found.devices, options, outcome)
    check_distinct_outputs(declarations)
    manifest.clear_leftovers(folder)
    known = manifest.read_entries(folder)
    # A file of a format that is not asked for this time may be up to date all the same.
    every = (Task(each, suffix) for each in declarations for suffix in (PDF, WORD))
    tasks = [task for task in every if task.suffix in suffixes or task.name in known]
    marks = {task.name: manifest.fingerprint(task, tool) for task in tasks}
    current = {
        name: known[name] for name, mark in marks.items() if _is_current(known.get(name), mark, folder)
    }
    tasks = [task for task in tasks if task.suffix in suffixes]
    to_do = [task for task in tasks if force or task.name not in current]
    if to_do:
        withdraw_summary(folder)
    with closing(render_all(to_do, options.templates, jobs, timeout_s, load_libraries)) as finished:
        for count, (task, result) in enumerate(finished, 1):
            current.pop(task.name, None)
            if task.suffix == WORD and not force and _is_edited(known.get(task.name), folder):
                result = (
                    f"{folder / task.name} has been edited, and is left as it is.\n  Move it, or add --force."
                )
            stored = (
                result
                if isinstance(result, str)
                else _store(task, result, marks[task.name], folder, known.get(task.name), outcome)
            )
            if isinstance(stored, str):
                outcome.failures[describe(task.declaration)] = stored
            else:
                current[task.name] = stored
                outcome.rendered.add(task.name)
            progress(count, len(to_do), task.declaration.output_stem)
    _conclude(outcome, tasks, current)
    earlier = [entry for name, entry in known.items() if name not in current]
    outcome.stale = _stale(earlier, found.devices, marks, folder)
    failed = [_without_folder(name, found.devices) for name in outcome.failures]
    outcome.unwritten = write_summary(folder, outcome.entries, failed, outcome.stale, options.templates, tool)
    outcome.stale += [name for name in outcome.unwritten if (folder / name).exists()]
    return outcome


def _without_folder(name: str, devices: list[Path]) -> str:
    """The variant's name after the path may hold a slash too."""
    path = max((each for each in devices if name.startswith(str(each))), key=lambda each: len(str(each)))
    return path.name + name.removeprefix(str(path))


def _stale(
    earlier: list[ManifestEntry], devices: list[Path], planned: Container[str], folder: Path
) -> list[str]:
    """Old reports that this run should have renewed, or whose variant or declaration is gone."""
    sources = {manifest.source_name(path, folder) for path in devices}
    names = (
        entry.name
        for entry in earlier
        if entry.source in sources or entry.name in planned or not (folder / entry.source).exists()
    )
    return sorted(name for name in names if (folder / name).exists())


def _read(paths: list[Path], options: Options, outcome: Outcome) -> list[Declaration]:
    declarations = []
    for path in paths:
        try:
            members = members_of(path, options)
        except Error as error:
            outcome.failures[str(path)] = str(error)
            continue
        for whole in (each.declaration for each in members if each.declaration):
            try:
                declarations += reports_of(whole)
            except InputError as error:
                outcome.failures[describe(whole)] = str(error)
        outcome.failures |= {
            f"{path} ({each.variant})": str(InputError(*each.problems)) for each in members if each.problems
        }
    return declarations


def _is_current(entry: ManifestEntry | None, fingerprint: str, folder: Path) -> bool:
    """A Word file that someone has added to still gives the same results."""
    if entry is None or entry.fingerprint != fingerprint:
        return False
    is_untouched = manifest.file_digest(folder / entry.name) == entry.sha256
    return is_untouched or (entry.suffix == WORD and _is_edited(entry, folder))


def _is_edited(entry: ManifestEntry | None, folder: Path) -> bool:
    """A file that another run of ours put in its place is no edit."""
    if entry is None:
        return False
    try:
        data = (folder / entry.name).read_bytes()
    except OSError:
        return False
    return digest(data) != entry.sha256 and not is_as_written(data)


def _store(
    task: Task, result: Rendered, fingerprint: str, folder: Path, last: ManifestEntry | None, outcome: Outcome
) -> ManifestEntry | str:
    declaration = task.declaration
    entry = ManifestEntry(
        stem=declaration.output_stem,
        suffix=task.suffix,
        source=manifest.source_name(declaration.path, folder),
        fingerprint=fingerprint,
        sha256=digest(result.data),
        number=declaration.paperwork.report.number or "",
        status=result.status,
        warnings=[[notice.code, notice.message] for notice in result.warnings],
        results=result.results,
    )
    try:
        # These are about this run alone, so the entry does not remember them.
        notices = write_output(folder / entry.name, result.data, last.sha256 if last else "")
        outcome.warnings += [(entry.stem, notice) for notice in notices]
        manifest.write_entry(folder, entry)
    except Error as error:
        return f"{error}\n  The verdict is now: {result.results['verdict']}."
    return entry


def _conclude(outcome: Outcome, tasks: list[Task], current: dict[str, ManifestEntry]) -> None:
    for task in tasks:
        if entry := current.get(task.name):
            outcome.entries.append(entry)
            notices = (*task.declaration.notices, *(Notice(*warning) for warning in entry.warnings))
            outcome.warnings += [(entry.stem, notice) for notice in notices]
    outcome.warnings = list(dict.fromkeys(outcome.warnings))
