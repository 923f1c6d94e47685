"""The projects of one folder, and those of them that are open."""

import secrets
import threading
from pathlib import Path

from rfreport.errors import Error, quoted
from rfreport.workbench import folder
from rfreport.workbench.asked import LAB, Asked
from rfreport.workbench.editing.session import Session
from rfreport.workbench.editing.trees import Json, Trees
from rfreport.workbench.printing import Printer
from rfreport.workbench.rescue import Rescue
from rfreport.workbench.views.for_programs import for_programs
from rfreport.workbench.views.state import state
from rfreport.workflows import starter


class OldStateError(Error):
    """The request was made on a state that another tab, or a change on disk, has replaced."""


class Workbench:
    def __init__(self, path: Path | None) -> None:
        """`path` is a folder, a declaration, or the name for a new one."""
        self.secret, self.lock, self.printer = secrets.token_urlsafe(24), threading.Lock(), Printer()
        is_folder = path is None or path.is_dir()
        self.folder = path.parent if path and not is_folder else path or Path()
        self.suggested = path.name if path and not path.exists() else ""
        self.sessions: dict[str, Session] = {}
        self._rescues: dict[str, Rescue] = {}
        # The one that was opened last.
        self.session = self.open(Session(path, self.folder)) if path and path.is_file() else None

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.folder).as_posix()

    def _key(self, session: Session) -> str:
        return LAB if session.is_lab else self.name_of(session.path)

    def open(self, session: Session) -> Session:
        self.sessions[self._key(session)] = self.session = session
        return session

    def path_of(self, name: str) -> Path:
        """Only a name that the home page lists is ever turned into a path."""
        if name in self.sessions:
            return self.sessions[name].path
        for path in folder.files_in(self.folder):
            if self.name_of(path) == name and folder.is_project(path):
                return path
        raise Error(f"{quoted(name)} cannot be opened from here.")

    def session_for(self, name: str | None) -> Session:
        if name is None and self.session:
            return self.session
        if name is None:
            raise Error("No declaration is open.")
        if name in self.sessions:
            return self.sessions[name]
        if name != LAB:
            return self.open(Session(self.path_of(name), self.folder))
        path = self.lab_file()
        first = None if path.exists() else starter.starter_text("lab").encode()
        return self.open(Session(path, self.folder, first, is_lab=True))

    def to_change(self, asked: Asked) -> Session:
        session = self.session_for(asked.project)
        if asked.stamp not in (None, session.versioned()[0]):
            raise OldStateError
        return session

    def state(self, asked: Asked, session: Session | None = None, *, said: str = "") -> Json:
        session = session or self.session_for(asked.project)
        shown = state(session, asked.variant or session.variant, asked.expanded)
        shown = shown if asked.for_page else for_programs(shown, session.reading)
        return shown | {"project": self._key(session), "said": said}

    def others(self) -> list[Trees]:
        """Every project, newest first. Those that are open come as they are edited."""
        opened = [each for each in reversed(self.sessions.values()) if each.drafts and not each.is_lab]
        edited = [trees for each in opened if (trees := each.reading.trees)]
        return [*edited, *folder.read_all(folder.discovered(self.folder).devices)]

    def lab_file(self) -> Path:
        return self.sessions[LAB].path if LAB in self.sessions else folder.lab_of(self.folder)

    def rescue_of(self, session: Session) -> Rescue:
        return self._rescues.setdefault(self._key(session), Rescue())

    @property
    def copies(self) -> list[Path]:
        """Of the work that is not saved."""
        return [copy for each in self._rescues.values() for copy in each.copies]

    def keep_unsaved(self) -> None:
        for session in self.sessions.values():
            is_untouched_starter = session.is_lab and not session.can_undo
            self.rescue_of(session).keep({} if is_untouched_starter else session.unsaved())
