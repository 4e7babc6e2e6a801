"""Follows a journal as it grows. It never writes."""

from pathlib import Path

from labtui.base.errors import InputError
from labtui.base.i18n import _
from labtui.guide.guide import Guide
from labtui.run.journal_file import is_in_use
from labtui.run.run import Run
from labtui.run.session import Session


class Follower:
    INTERVAL = 0.5

    def __init__(self, path: Path) -> None:
        self.path = path
        self._size = self._size_now()
        self.guide = Guide(Session(Run.load(path), None))
        self.live = is_in_use(path)
        self._trouble = ""

    def _size_now(self) -> int:
        try:
            return self.path.stat().st_size
        except OSError:
            return -1

    def refresh(self) -> bool:
        """Whether there is anything new."""
        self.live = is_in_use(self.path)
        if (size := self._size_now()) == self._size:
            return False
        self._size = size
        try:
            self.guide, self._trouble = Guide(Session(Run.load(self.path), None)), ""
        except InputError as error:
            self._trouble = str(error)
        return True

    @property
    def remark(self) -> str:
        if self._trouble or self.live or self.guide.run.state.finished:
            return self._trouble
        return _("No one has this run open, and its rig was not shut down.")
