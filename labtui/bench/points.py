"""From one sample of readings to a point: Q, Δp, Re and λ with their uncertainty, beside the theory."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from labtui.bench.flow_meters import Differential
from labtui.bench.loss_gauges import single_gauges
from labtui.bench.rig import Pipe, Rig, Sample
from labtui.bench.signals import Signals
from labtui.bench.units import Kind
from labtui.physics import darcy
from labtui.physics.checks import REYNOLDS_RANGE
from labtui.physics.fluids import ATMOSPHERE, TEMPERATURE_RANGES, named_fluid
from labtui.physics.laws import evaluate, zone_under
from labtui.physics.regimes import regime
from labtui.physics.uncertain import COVERAGE, Source, Uncertain, from_resolution, from_tolerance, power_product

_MOST_REMEMBERED = 5000
_PER_DIVISION = from_resolution(1)


@dataclass(slots=True)
class Point:
    """SI and unrounded. What the readings do not give is None."""

    sample: Sample
    signals: Signals
    diameter: float
    viscosity: float  # kinematic
    barometer: float
    uncalibrated: tuple[str, ...]  # readings outside their calibration
    measured_flow: Uncertain | None = None
    measured_loss: Uncertain | None = None
    measured_friction: Uncertain | None = None
    uncertainty: float | None = None  # U of λ, k = 2
    reynolds: float | None = None
    regime: str | None = None
    zone: str | None = None
    law: str | None = None
    theory: float | None = None
    in_range: bool = False

    @property
    def n(self) -> int:
        return self.sample.n

    @property
    def pipe(self) -> str:
        return self.sample.pipe

    @property
    def excluded(self) -> bool:
        return self.sample.excluded

    @property
    def density(self) -> float:
        return self.signals.density.value

    @property
    def length(self) -> float:
        return self.signals.length.value

    @property
    def flow(self) -> float | None:
        return None if self.measured_flow is None else self.measured_flow.value

    @property
    def velocity(self) -> float | None:
        return None if self.measured_flow is None else self.measured_flow.value / self.signals.area.value

    @property
    def pressure_loss(self) -> float | None:
        return None if self.measured_loss is None else self.measured_loss.value

    @property
    def head_loss(self) -> float | None:
        loss = self.measured_loss
        return None if loss is None else loss.value / (self.density * self.signals.gravity)

    @property
    def friction(self) -> float | None:
        return None if self.measured_friction is None else self.measured_friction.value

    @property
    def off_theory(self) -> float | None:
        return None if self.friction is None or not self.theory else self.friction / self.theory - 1

    @property
    def readings(self) -> dict[str, float]:
        """As the instruments showed them; the mean, where there were repeats."""
        return {name: sum(values) / len(values) for name, values in self.sample.values.items()}


def division(measured: Uncertain | None) -> float:
    """What one scale division of the coarsest instrument is worth in this quantity; 0 if unknown."""
    if measured is None or not measured.parts:
        return 0.0
    step = 0.0
    for source, part in measured.parts.items():
        if source.cause == "resolution" and abs(part) > step:
            step = abs(part)
    return step / _PER_DIVISION


def flow_signal(rig: Rig, point: Point) -> Uncertain | None:
    """What the flow meter's scale shows: the flow, or for a Venturi its difference of pressure."""
    if point.measured_flow is not None and isinstance(rig.flow, Differential):
        return rig.flow.difference(point.signals)
    return point.measured_flow


class Surroundings(NamedTuple):
    """The pipe and its fluid, which many points have in common."""

    diameter: Uncertain
    area: Uncertain
    length: Uncertain
    density: Uncertain
    viscosity: float
    barometer: float
    friction: Mapping[Source, float]  # what they add to the relative uncertainty of λ


def reduce(rig: Rig, sample: Sample, memory: dict[object, Surroundings] | None = None) -> Point:
    """The sample must hold its conditions. Whatever of the flow and the loss it lacks stays None.

    Samples with the same conditions may share a `memory`, which saves a long table much work.
    """
    pipe = rig.pipes[sample.pipe]
    values, uncalibrated = {}, []
    for name, shown in sample.values.items():
        signal = rig.readings[name].signal(shown, sample.zeros.get(name))
        if signal is None:
            uncalibrated.append(name)
        else:
            values[name] = signal
    key = tuple(map(sample.values.get, pipe.per_point))
    if (around := memory.get(key) if memory else None) is None:
        around = _surroundings(rig, sample, {name: values[name] for name in pipe.per_point if name in values})
        if memory is not None and len(memory) < _MOST_REMEMBERED:
            memory[key] = around
    signals = Signals(rig.readings, values, around.density, around.area, around.length, rig.gravity)
    point = Point(sample, signals, around.diameter.value, around.viscosity, around.barometer, tuple(uncalibrated))

    for gauge in single_gauges(rig.loss):
        if all(name in values for name in gauge.names):
            point.measured_loss = gauge.measure(signals)
            break
    if all(name in values for name in rig.flow.names):
        point.measured_flow = rig.flow.measure(signals)
    if point.measured_flow is not None:
        _add_friction(rig, pipe, point, point.measured_flow, around)
    return point


def _surroundings(rig: Rig, sample: Sample, known: dict[str, Uncertain]) -> Surroundings:
    for name, quantity in sample.conditions.items():
        error = {Source(name, "tolerance", True): from_tolerance(quantity.tolerance)} if quantity.tolerance else {}
        known.setdefault(name, Uncertain(quantity.value, error))
    (density, viscosity), diameter, length = _fluid(rig, sample, known), known["diameter"], known["length"]
    barometer = known["pressure"].value if "pressure" in known else ATMOSPHERE
    friction = power_product(1.0, (diameter, 5), (length, -1), (density, -1)).parts
    return Surroundings(diameter, darcy.area(diameter), length, density, viscosity, barometer, friction)


def _add_friction(rig: Rig, pipe: Pipe, point: Point, flow: Uncertain, around: Surroundings) -> None:
    signals = point.signals
    velocity = flow.value / signals.area.value
    reynolds = velocity * point.diameter / point.viscosity
    if not REYNOLDS_RANGE[0] <= reynolds <= REYNOLDS_RANGE[1]:
        return
    point.reynolds, point.regime = reynolds, regime(reynolds, rig.limits)
    point.law = pipe.law(point.regime)
    wall = pipe.wall(point.diameter)
    theory = evaluate(point.law, reynolds, wall, rig.limits)
    point.theory, point.in_range = theory.value, theory.in_range
    point.zone = zone_under(point.law, reynolds, wall, rig.limits)
    if point.measured_loss is not None:
        per_pascal = darcy.measured_friction(1.0, point.diameter, signals.length.value, signals.density.value, velocity)
        factors = (Uncertain(1.0, around.friction), 1), (flow, -2)
        point.measured_friction = friction = point.measured_loss * power_product(per_pascal, *factors)
        point.uncertainty = (COVERAGE * friction.standard or None) if rig.states_uncertainty else None


def _fluid(rig: Rig, sample: Sample, known: Mapping[str, Uncertain]) -> tuple[Uncertain, float]:
    """Density and kinematic viscosity. Values that the user gives outrank those of the named fluid."""
    if "density" in known and "viscosity" in known:
        density, viscosity = known["density"], 0.0
    else:
        temperature, pressure = known["temperature"], known.get("pressure", Uncertain(ATMOSPHERE))
        value, viscosity, per_kelvin = _properties(rig.fluid, temperature.value, pressure.value)
        density = temperature.through(value, per_kelvin)
        if rig.fluid == "air":
            density += pressure.through(0.0, value / pressure.value)
        density = known.get("density", density)
    if "viscosity" not in known:
        return density, viscosity / density.value
    stated = rig.readings["viscosity"].measures if "viscosity" in sample.values else sample.conditions["viscosity"].unit
    return density, known["viscosity"].value / (density.value if stated.kind is Kind.VISCOSITY else 1)


def _properties(fluid: str, temperature: float, pressure: float) -> tuple[float, float, float]:
    here = named_fluid(fluid, temperature, pressure)
    step = 0.01 if temperature < sum(TEMPERATURE_RANGES[fluid]) / 2 else -0.01
    return (
        here.density,
        here.viscosity,
        (named_fluid(fluid, temperature + step, pressure).density - here.density) / step,
    )


def by_pipe(points: Iterable[Point]) -> dict[str, list[Point]]:
    """The points that count, which is those not excluded."""
    groups: dict[str, list[Point]] = {}
    for point in points:
        if not point.excluded:
            groups.setdefault(point.pipe, []).append(point)
    return groups
