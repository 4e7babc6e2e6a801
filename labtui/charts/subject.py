"""What is to be charted: pipes, with their laws and their points."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from labtui.base.i18n import _
from labtui.bench.findings.single_points import is_unresolved
from labtui.bench.points import Point, by_pipe
from labtui.bench.rig import Rig
from labtui.bench.terms import flow_unit, loss_unit
from labtui.bench.units import Unit, unit
from labtui.charts.model import MarkState
from labtui.physics.laws import default_law
from labtui.physics.regimes import DEFAULT_LIMITS, Limits
from labtui.physics.uncertain import COVERAGE
from labtui.physics.wall import UNKNOWN_WALL, Wall
from labtui.run.run import Run

MOST_DOTS = 1500  # of one pipe; an even choice stands for more
_LITRES_A_SECOND, _METRE = unit("L/s"), unit("m")


class Dot(NamedTuple):
    reynolds: float
    friction: float
    error: float = 0.0
    state: MarkState = "measured"
    flow: float = 0.0
    loss: float = 0.0  # Pa
    loss_error: float = 0.0


class Size(NamedTuple):
    """What turns Re and λ into a flow and a loss."""

    diameter: float
    length: float
    density: float
    viscosity: float


@dataclass(frozen=True)
class Trace:
    label: str
    dots: Sequence[Dot] = ()
    wall: Wall = UNKNOWN_WALL
    laws: Mapping[str, str] = field(default_factory=dict)
    size: Size | None = None
    exponents: Callable[[], Mapping[str, tuple[float, float] | None]] = dict  # fitted only if a chart shows them

    def law(self, regime: str) -> str:
        return self.laws.get(regime) or default_law(regime)


@dataclass(frozen=True)
class Subject:
    traces: Sequence[Trace]
    limits: Limits = DEFAULT_LIMITS
    laws: Sequence[str] = ()  # drawn for the first pipe, in place of each pipe's own
    family: str | None = None
    flow_unit: Unit = _LITRES_A_SECOND
    loss_unit: Unit = _METRE
    notes: tuple[str, ...] = ()
    headroom: float = 1.0  # how far past the highest Re the axis must reach
    span: tuple[float, float] = (700.0, 8e4)  # of Re, until there are points enough to set it

    @property
    def dots(self) -> list[Dot]:
        return [dot for trace in self.traces for dot in trace.dots]


def dot_of(rig: Rig, point: Point, state: MarkState | None = None) -> Dot | None:
    friction = point.friction
    if point.reynolds is None or friction is None or point.measured_loss is None:
        return None
    state = state or ("unresolved" if is_unresolved(rig, point) else "measured")
    loss = point.measured_loss
    loss_error = COVERAGE * loss.standard if point.uncertainty else 0.0
    return Dot(point.reynolds, friction, point.uncertainty or 0.0, state, point.flow or 0.0, loss.value, loss_error)


def _exponents(rig: Rig, points: Sequence[Point]) -> Mapping[str, tuple[float, float] | None]:
    if len(points) < 3:
        return {}
    from labtui.bench.summary import exponents_of, series_of

    return exponents_of(series_of(rig, points).series, rig.limits)


def subject_of(run: Run, *, with_notice: bool = True) -> Subject:
    rig, chart = run.scenario.rig, run.scenario.file.chart
    groups, traces, notes = by_pipe(run.points), [], [str(run.notice)] if run.notice and with_notice else []
    for name, pipe in rig.pipes.items():
        points = groups.get(name, [])
        if len(points) > MOST_DOTS:
            points = points[:: len(points) // MOST_DOTS + 1]
            notes.append(_("An even choice of the points is drawn."))
        first = points[0] if points else None
        size = Size(first.diameter, first.length, first.density, first.viscosity) if first else None
        bore = first.diameter if first else getattr(run.conditions(name).get("diameter"), "value", None)
        dots = [dot for point in points if (dot := dot_of(rig, point))]
        traces.append(
            Trace(
                str(pipe.label),
                dots,
                pipe.wall(bore) if bore else UNKNOWN_WALL,
                pipe.laws,
                size,
                partial(_exponents, rig, groups.get(name, [])),
            )
        )
    laws, family = (chart.laws, chart.family) if chart else ((), None)
    return Subject(
        traces, rig.limits, laws, family, flow_unit(rig, run.points), loss_unit(rig), tuple(dict.fromkeys(notes))
    )
