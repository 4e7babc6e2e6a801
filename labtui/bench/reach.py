"""The flows that a rig's instruments can show, found by running their formulas backwards."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from labtui.bench.findings.single_points import is_near_zero, is_too_fast, is_unresolved
from labtui.bench.flow_meters import Differential
from labtui.bench.points import Point, flow_signal, reduce
from labtui.bench.quantities import Quantity
from labtui.bench.rig import Rig, Sample
from labtui.bench.units import Kind
from labtui.physics import darcy
from labtui.physics.fluids import is_gas
from labtui.physics.laws import evaluate

_SCANNED = [10 ** (1 + step / 25) for step in range(151)]  # Re from 10 to 10⁷
_FASTEST = {False: 10.0, True: 130.0}  # m/s, for a liquid and a gas, where no scale sets a limit
_CLEAR_LOSS, _CLEAR_FLOW = 4, 8  # scale divisions
_WORST_FLOW = 0.1  # relative standard uncertainty


@dataclass(frozen=True)
class Bench:
    """One pipe of a rig, under given conditions."""

    rig: Rig
    still: Point  # the pipe with no readings: its size and its fluid

    @classmethod
    def of(cls, rig: Rig, pipe: str, conditions: Mapping[str, Quantity]) -> "Bench":
        return cls(rig, reduce(rig, Sample(0, pipe, {}, conditions)))

    @property
    def flow_per_reynolds(self) -> float:
        return self.still.signals.area.value * self.still.viscosity / self.still.diameter

    def usual_friction(self, reynolds: float) -> float:
        """By the pipe's own laws, with a straight bridge over the transition."""
        pipe, limits = self.rig.pipes[self.still.pipe], self.rig.limits
        if reynolds < limits.laminar:
            return 64 / reynolds
        wall = pipe.wall(self.still.diameter)
        turbulent = evaluate(pipe.law("turbulent"), reynolds, wall).value or evaluate("colebrook", reynolds, wall).value
        share = (
            1.0 if reynolds >= limits.turbulent else (reynolds - limits.laminar) / (limits.turbulent - limits.laminar)
        )
        return float(share * turbulent + (1 - share) * 64 / reynolds)

    def loss(self, flow: float, friction: float) -> float:
        still = self.still
        return float(
            darcy.pressure_loss(friction, still.diameter, still.length, still.density, flow / still.signals.area.value)
        )

    def indicate(self, flow: float, loss: float, lifts: tuple[float, float] = (0.5, 0.5)) -> dict[str, float]:
        signals = self.still.signals
        meter, gauge = self.rig.flow, self.rig.loss
        if isinstance(meter, Differential) and signals.kind(gauge.names[0]) is Kind.PRESSURE:
            # The pipe ends near the atmosphere, and the meter stands upstream of it.
            top = self.rig.readings[meter.upstream].span[1] / signals.per_pascal(meter.upstream)
            lifts = min(abs(loss) / (top or 1) + 0.05 * lifts[0], 1.0), 0.01 * lifts[1]
        return meter.indicate(flow, signals, lifts[0]) | gauge.indicate(loss, signals, lifts[1])

    def ideal_point(self, flow: float) -> Point | None:
        """What perfect readings of this flow would give; None where an instrument cannot show it."""
        signals = self.indicate(flow, self.loss(flow, self.usual_friction(flow / self.flow_per_reynolds)))
        if not self.still.signals.fit(signals):
            return None
        values = {name: (self.rig.readings[name].indication(signal),) for name, signal in signals.items()}
        return reduce(self.rig, replace(self.still.sample, values=values))


class Reach(NamedTuple):
    """Ideal points in rising order of flow."""

    showable: list[Point]
    useful: list[Point]  # those that are resolved, and not compressible
    clear: list[Point]  # of those, the ones well above the instruments' resolution


def reach(bench: Bench) -> Reach:
    fastest = _FASTEST[is_gas(bench.still.density)] * bench.still.signals.area.value
    flows = [reynolds * bench.flow_per_reynolds for reynolds in _SCANNED]
    showable = [point for flow in flows if flow <= fastest and (point := bench.ideal_point(flow)) and point.friction]
    useful = [point for point in showable if not (is_unresolved(bench.rig, point) or is_too_fast(point))]
    return Reach(showable, useful, [point for point in useful if _is_clear(bench.rig, point)])


def _is_clear(rig: Rig, point: Point) -> bool:
    flow = point.measured_flow
    if flow is None or flow.standard > _WORST_FLOW * flow.value:
        return False
    return not (is_near_zero(point.measured_loss, _CLEAR_LOSS) or is_near_zero(flow_signal(rig, point), _CLEAR_FLOW))
