"""The record of an issued revision."""

import datetime
import json
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, StringConstraints, ValidationError

from rfreport import files
from rfreport.errors import InputError, Place, Problem

FORMAT = 1
RECORD_NAME = "record.json"
RESTORE = "Restore it from a backup or from version control. Issued records are never edited."
# A device's "variant", "model" and "file", or some of them.
Names = dict[str, str | None]


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class Change(_Frozen):
    """One input, as it is shown to people. None stands for absent."""

    what: str
    before: str | None
    after: str | None


class Signature(_Frozen):
    subject: str
    certificate_sha256: str


class Record(_Frozen):
    """Format 1. Every later release must open it: add optional keys only, or migrate in `read_record`."""

    format: int = FORMAT
    sequence: int
    revision: str
    date: datetime.date
    reason: str
    tool_version: str
    pdf_name: Annotated[str, StringConstraints(pattern=r"^[^/\\\x00]+\.pdf$")]
    pdf_sha256: str
    signature: Signature | None
    # The digest of the record before this one, which makes a swapped or edited record show.
    previous_sha256: str | None
    # The digest of the lab's own templates, where it used any.
    templates_sha256: str | None
    images_sha256: dict[str, str]
    changes: tuple[Change, ...]
    inputs: dict[str, Any]
    results: dict[str, Any]
    # Whether the PDF holds this record's seal. Release 0.1 wrote none.
    sealed: bool = False
    time_stamped: bool = False
    # The declaration's name, without its folder. Older records have none.
    file: str | None = None
    # The names that the revision before had, where they differ.
    renamed_from: Names = {}
    # Given where the report is one market's, with a history of its own.
    market: str | None = None

    @property
    def model(self) -> str:
        return str(self.results.get("model"))

    @property
    def variant(self) -> str | None:
        return self.results.get("variant")


def read_json(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError) as error:
        why = getattr(error, "strerror", None) or "it is not valid JSON"
        place = Place(path, getattr(error, "lineno", 1))
        raise InputError(Problem(place, f"the issued record cannot be read: {why}.", RESTORE)) from error


def read_record(path: Path) -> Record:
    content = read_json(path)
    if isinstance(content, dict) and isinstance(content.get("format"), int) and content["format"] > FORMAT:
        message = f"the record has format {content['format']}, and this release reads up to format {FORMAT}."
        raise InputError(Problem(Place(path), message, "Upgrade rfreport to read it."))
    try:
        return Record.model_validate(content)
    except ValidationError as error:
        key = ".".join(map(str, error.errors()[0]["loc"]))
        raise InputError(Problem(Place(path), "the issued record is damaged.", RESTORE, key)) from error


def record_digest(path: Path) -> str:
    """The digest of the content and not of the bytes, since version control may change the line ends."""
    return files.digest(json.dumps(read_json(path), sort_keys=True).encode())


def seal_of(content: dict[str, Any]) -> str:
    """A record's digest, leaving out that of its PDF. The PDF holds it, so each vouches for the other."""
    return files.digest(json.dumps(content | {"pdf_sha256": ""}, sort_keys=True).encode())
