"""A run's own clock, in seconds from its start. Setting the computer's clock does not move it."""

from datetime import datetime, timedelta

from labtui.base import system
from labtui.run.journal import Stamp


def wall_time(ahead: float = 0.0) -> str:
    return (datetime.now().astimezone() + timedelta(seconds=ahead)).isoformat(timespec="seconds")


class Clock:
    def __init__(self, last: Stamp | None = None) -> None:
        """Goes on from a journal's last stamp. Time away counts only if the machine stayed up to measure it."""
        now = system.uptime()
        away = max(now - last.uptime, 0.0) if last and last.boot and last.boot == system.boot_id() else 0.0
        self._zero = now - (last.seconds + away if last else 0.0)

    def now(self) -> float:
        return round(system.uptime() - self._zero, 3)

    def stamp(self) -> Stamp:
        return Stamp(self.now(), wall_time(), system.boot_id(), round(system.uptime(), 3))


class VirtualClock(Clock):
    """Moves only when it is told to."""

    def __init__(self) -> None:
        self.seconds = 0.0

    def now(self) -> float:
        return round(self.seconds, 3)

    def stamp(self) -> Stamp:
        return Stamp(self.now(), wall_time(self.seconds))
