"""The body of any request."""

from typing import Literal

from pydantic import Base64Bytes, BaseModel

from rfreport.workbench.editing.changes import FormChange
from rfreport.workbench.editing.trees import Keys

# In place of a project's name. No file can be called so on Windows.
LAB = ":lab"


class Asked(BaseModel):
    # Our own page is answered with its widgets, and any other caller with the released keys.
    for_page: bool = False
    # Left out, the one that was opened last.
    project: str | None = None
    # Of the state that the page showed. A request that changes something is refused on an old one.
    stamp: str | None = None
    # What this tab has in view: a variant, the mode that is unfolded, and one of the device's reports.
    variant: str | None = None
    expanded: str = ""
    report: str = ""

    name: str = ""
    model: str = ""
    kind: str = ""
    text: str = ""
    keys: Keys = ()
    change: FormChange | None = None
    choice: Literal["theirs", "mine", "both"] = "both"
    whole_family: bool = False

    # A file, and how to read it if it is a table.
    data: Base64Bytes = b""
    columns: dict[str, str] = {}
    ignore: tuple[str, ...] = ()
    sheet: str = ""
    encoding: str = ""
    use: bool = False
    # The name under which the lab is to keep that way of reading.
    recipe: str = ""
