"""Every call that differs between POSIX and Windows."""

import os
import signal
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import FrameType

IS_POSIX = sys.platform != "win32"
BINARY = getattr(os, "O_BINARY", 0)
_LOCKED_BYTE = 2**31 - 2  # Windows locks bar readers too, so lock a byte that no journal reaches


def try_lock(descriptor: int) -> bool:
    """The kernel drops this lock when its process ends, however that happens."""
    try:
        if sys.platform == "win32":
            import msvcrt

            os.lseek(descriptor, _LOCKED_BYTE, os.SEEK_SET)
            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    return True


def sync_folder(folder: Path) -> None:
    """A new file survives a power cut only once its folder is on the disk too. Windows sees to that itself."""
    if IS_POSIX:
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            with suppress(OSError):  # some network file systems cannot
                os.fsync(descriptor)
        finally:
            os.close(descriptor)


def uptime() -> float:
    """Seconds that no one can set, the same for every process until the machine restarts."""
    return time.clock_gettime(time.CLOCK_BOOTTIME) if sys.platform == "linux" else time.monotonic()


@cache
def boot_id() -> str:
    """Tells this start of this machine from any other; empty where the system has no such thing."""
    try:
        return Path("/proc/sys/kernel/random/boot_id").read_text().strip()
    except OSError:
        return ""


def end_process(pid: int, *, force: bool) -> None:
    os.kill(pid, getattr(signal, "SIGKILL", signal.SIGTERM) if force else signal.SIGTERM)


def on_termination(handler: Callable[[int], None]) -> None:
    """For a hang-up or a request to end. This also undoes an inherited `nohup`."""

    def handle(number: int, frame: FrameType | None) -> None:
        handler(number)

    for name in ("SIGHUP", "SIGTERM", "SIGQUIT", "SIGBREAK"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), handle)


def wait_for_input(descriptor: int, seconds: float) -> bool:
    """Whether a read would return at once, with bytes or with the end of input."""
    if sys.platform == "win32":
        import msvcrt

        deadline = time.monotonic() + seconds
        while os.isatty(descriptor) and not msvcrt.kbhit():
            if time.monotonic() >= deadline:
                return False
            time.sleep(0.05)
        return True
    import select

    return bool(select.select([descriptor], [], [], seconds)[0])


def terminal_restorer(last_words: bytes) -> Callable[[], None]:
    """A function that puts the terminal back as it is now, without ever waiting on a dead link."""
    if sys.platform == "win32":
        return lambda: None
    import termios

    try:
        modes = termios.tcgetattr(0)
    except termios.error:
        return lambda: None

    def restore() -> None:
        with suppress(OSError, termios.error):
            termios.tcsetattr(0, termios.TCSANOW, modes)
            os.write(os.open(os.ttyname(0), os.O_WRONLY | os.O_NONBLOCK | os.O_NOCTTY), last_words)

    return restore


def terminal_encoding() -> str:
    """What the locale says the terminal speaks. Python itself would claim UTF-8 for the C locale."""
    import codecs

    if forced := os.environ.get("PYTHONIOENCODING", "").partition(":")[0]:
        return codecs.lookup(forced).name
    if IS_POSIX:
        # Where the locale is C, or is not installed, Python has put its own LC_CTYPE into the environment.
        coerced = sys.flags.utf8_mode and os.environ.get("LC_CTYPE") == "C.UTF-8"
        name = os.environ.get("LC_ALL") or (not coerced and os.environ.get("LC_CTYPE")) or os.environ.get("LANG", "")
        if name in ("C", "POSIX"):
            return "ascii"
        with suppress(LookupError):
            return codecs.lookup(name.partition(".")[2].partition("@")[0]).name
    return codecs.lookup(getattr(sys.__stdout__, "encoding", None) or "ascii").name
