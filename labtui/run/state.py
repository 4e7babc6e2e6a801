"""Where a run stands. It holds what was typed; every result is derived from that."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from labtui.run.events import Skipped
from labtui.scenario.procedure import END, Controls


@dataclass(slots=True, eq=False)  # never changed, but a frozen one is slow to make for a long table
class Entry:
    """One point, as typed."""

    n: int
    pipe: str
    typed: Mapping[str, str]
    zeros: Mapping[str, float]
    excluded: bool = False
    note: str = ""


@dataclass(frozen=True, slots=True)
class Place:
    """All that going back a step restores."""

    step: int
    controls: Controls
    done: frozenset[str] = frozenset()
    entered: float = 0.0  # on the run's own clock
    stopped: bool = False  # the operator cut the procedure short
    zeros: Mapping[str, float] = field(default_factory=dict)
    before: "Place | None" = None


@dataclass(frozen=True, slots=True)
class State:
    place: Place
    given: Mapping[str, str]  # conditions and the operator's name, as typed
    preset: frozenset[str]  # those of them that came from --set, and are not asked
    doubtful: frozenset[str] = frozenset()  # controls that may not be as `place` has them
    draft: Mapping[str, str] = field(default_factory=dict)
    last_read: float = 0.0
    failed_zeros: int = 0
    taken: int = 0  # points since this step began
    replacing: int = 0
    entries: tuple[Entry, ...] = ()
    skipped: tuple[Skipped, ...] = ()
    left: bool = False

    @property
    def finished(self) -> bool:
        return self.place.step == END

    @property
    def complete(self) -> bool:
        return self.finished and not self.place.stopped
