"""A run being written: each accepted event goes to the disk before anyone sees its effect."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from labtui.base.errors import FileError, os_cause
from labtui.base.i18n import Label, Msg, language
from labtui.run.clock import Clock, wall_time
from labtui.run.events import Event
from labtui.run.journal import Header, Origin, Record, event_line, header_line
from labtui.run.journal_file import JournalFile
from labtui.run.run import Run
from labtui.scenario.scenario import Scenario


def new_run(
    scenario: Scenario,
    settings: Mapping[str, str],
    origin: Origin = "measured",
    *,
    clock: Clock | None = None,
    seed: int = 0,
    fault: str = "",
    source: str = "",
    assumed: Sequence[str] = (),
) -> Run:
    return Run(
        scenario,
        Header(scenario.source, wall_time(), language(), origin, settings, seed, fault, source, assumed),
        clock,
    )


class Session:
    """With no folder nothing is kept. The file appears with the first event, so a mere look leaves no run."""

    def __init__(self, run: Run, folder: Path | None) -> None:
        self.run, self.folder = run, folder
        self.failure: Label | None = None  # why the latest events are not on the disk
        self._file: JournalFile | None = None
        self._saved = 0
        self._writing = False

    @classmethod
    def reopen(cls, path: Path, *, take_over: bool = False) -> "Session":
        """A journal that cannot be written still opens, so that the shutdown and “save elsewhere” are at hand."""
        file, failure = None, None
        try:
            file = JournalFile.open(path, take_over=take_over)
        except OSError as error:
            failure = os_cause(error)
        try:
            session = cls(Run.load(path), path.parent)
        except BaseException:
            if file:
                file.close()
            raise
        session._file, session._saved, session.failure = file, len(session.run.changes), failure
        return session

    def do(self, event: Event) -> None:
        """Raises Refusal. A failed write does not: the event is kept in memory, and `failure` says so."""
        record, state = self.run.judge(event)
        self._writing = True
        try:
            self._save([record])
            self.run.commit(record, state)
        finally:
            self._writing = False

    def save(self, folder: Path | None = None) -> bool:
        """Try again, or write the whole run into another folder and go on there."""
        self._save([], folder)
        return self.failure is None

    def save_or_raise(self) -> None:
        if not self.save():
            raise FileError.at(self.folder, None, Msg("Cannot write it: {cause}.", cause=self.failure))

    def close(self) -> None:
        if self._file:
            self._file.close()
            self._file = None

    def interrupt(self) -> None:
        """The process is going down. The stamp keeps a countdown's progress even over a restart of the machine."""
        over = self.run.state.finished or self.run.state.left
        if self.run.changes and not over and not self._writing:  # a signal can land in the middle of `do`
            self.do(Event("interrupt"))
        self.close()

    def _lines(self, start: int, new: list[Record]) -> bytes:
        records = [*(change.record for change in self.run.changes[start:]), *new]
        return b"".join(event_line(number, record) for number, record in enumerate(records, start + 1))

    def _save(self, new: list[Record], elsewhere: Path | None = None) -> None:
        folder = elsewhere or self.folder
        if folder is None:
            return
        try:
            if self._file and not elsewhere:
                self._file.append(self._lines(self._saved, new))
            else:
                self._start_file(folder, self._lines(0, new))
        except OSError as error:
            self.failure = os_cause(error)
            if isinstance(error, FileNotFoundError) and not elsewhere:
                self.close()  # the file was deleted, so the next try writes it anew
        else:
            self.failure, self._saved = None, len(self.run.changes) + len(new)

    def _start_file(self, folder: Path, events: bytes) -> None:
        run = self.run
        stamp = run.header.started[:16].replace("-", "").replace(":", "").replace("T", "-")
        file = JournalFile.create(folder, f"{stamp}-{run.scenario.id}")
        try:
            file.append(header_line(run.header) + events)
        except OSError:
            file.discard()
            raise
        self.close()
        self._file, self.folder, run.path = file, folder, file.path
