"""Appending to a journal: durably, and from one process at a time."""

import os
import socket
import time
from contextlib import suppress
from itertools import count
from pathlib import Path

from labtui.base import system
from labtui.base.errors import InputError, os_cause
from labtui.base.i18n import Msg

SUFFIX = ".jsonl"
_FLAGS = os.O_RDWR | os.O_APPEND | system.BINARY
_PATIENCE = 2.5  # seconds for the old process to end by itself


class RunInUse(InputError):
    def __init__(self, path: Path) -> None:
        super().__init__(
            Msg(
                "The run {run} is open in another process. To take it over: labtui resume {run} --take-over",
                run=path.stem,
            )
        )


class JournalFile:
    def __init__(self, path: Path, descriptor: int) -> None:
        self.path, self._descriptor = path, descriptor
        # The lock is on the journal itself. This note only says whom to ask for it.
        with suppress(OSError):
            _holder_note(path).write_text(f"{os.getpid()} {socket.gethostname()}")

    @classmethod
    def create(cls, folder: Path, name: str) -> "JournalFile":
        folder.mkdir(parents=True, exist_ok=True)
        for attempt in count(1):
            path = folder / f"{name}{f'-{attempt}' if attempt > 1 else ''}{SUFFIX}"
            with suppress(FileExistsError):
                descriptor = os.open(path, _FLAGS | os.O_CREAT | os.O_EXCL, 0o666)
                break
        system.try_lock(descriptor)
        system.sync_folder(folder)
        return cls(path, descriptor)

    @classmethod
    def open(cls, path: Path, *, take_over: bool = False) -> "JournalFile":
        descriptor = os.open(path, _FLAGS)
        try:
            if not _lock_within(descriptor, 0.1):
                if not take_over:
                    raise RunInUse(path)
                _take_over(path, descriptor)
        except InputError:
            os.close(descriptor)
            raise
        return cls(path, descriptor)

    def append(self, lines: bytes) -> None:
        """Returns once the lines are on the disk. A line that was cut short is ended first, never removed."""
        descriptor = self._descriptor
        status = os.fstat(descriptor)
        if not status.st_nlink:
            raise FileNotFoundError(2, "deleted")
        if status.st_size:
            os.lseek(descriptor, -1, os.SEEK_END)
            lines = lines if os.read(descriptor, 1) == b"\n" else b"\n" + lines
        while lines:
            lines = lines[os.write(descriptor, lines) :]
        os.fsync(descriptor)

    def close(self) -> None:
        with suppress(OSError):
            _holder_note(self.path).unlink()
        os.close(self._descriptor)

    def discard(self) -> None:
        """For a new file that could not be written whole."""
        self.close()
        with suppress(OSError):
            self.path.unlink()


def is_in_use(path: Path) -> bool:
    try:
        descriptor = os.open(path, os.O_RDONLY)
    except OSError:
        return False
    try:
        return not system.try_lock(descriptor)
    finally:
        os.close(descriptor)


def _holder_note(path: Path) -> Path:
    return path.resolve().with_suffix(".pid")


def _lock_within(descriptor: int, seconds: float) -> bool:
    deadline = time.monotonic() + seconds
    while not (locked := system.try_lock(descriptor)) and time.monotonic() < deadline:
        time.sleep(0.02)
    return locked


def _take_over(path: Path, descriptor: int) -> None:
    """Each event is on the disk before it is shown, so ending the old process loses nothing."""
    try:
        pid, host = _holder_note(path).read_text().split()
        if host != socket.gethostname() or int(pid) in (0, 1, os.getpid()) or int(pid) < 0:
            raise InputError(Msg("The run is open on {host}. Close it there.", host=host))
        for force in (False, True):
            with suppress(ProcessLookupError):
                system.end_process(int(pid), force=force)
            if _lock_within(descriptor, _PATIENCE):
                return
    except OSError as error:
        raise InputError(Msg("Cannot take the run over: {cause}.", cause=os_cause(error))) from None
    except InputError:
        raise
    except ValueError:
        pass
    raise InputError(Msg("The process that has this run does not end. Close it by hand."))
