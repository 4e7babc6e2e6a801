"""A rig as the reduction sees it, and the raw material of one point."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from labtui.base.i18n import Label
from labtui.bench.flow_meters import FlowMeter
from labtui.bench.loss_gauges import LossGauge
from labtui.bench.quantities import Quantity
from labtui.bench.readings import Reading
from labtui.physics.checks import ROUGHNESS_RANGE
from labtui.physics.fluids import GRAVITY
from labtui.physics.laws import default_law
from labtui.physics.regimes import DEFAULT_LIMITS, Limits
from labtui.physics.wall import Wall


@dataclass(frozen=True)
class Pipe:
    name: str
    label: Label
    fixed: Mapping[str, Quantity]  # the conditions that the scenario states, the fluid's among them
    per_point: tuple[str, ...] = ()
    roughness: float | None = None
    material: str | None = None
    laws: Mapping[str, str] = field(default_factory=dict)  # by regime
    valve: str | None = None

    def law(self, regime: str) -> str:
        return self.laws.get(regime) or default_law(regime)

    def wall(self, diameter: float) -> Wall:
        return _wall(self.roughness, diameter, self.material)


@lru_cache(maxsize=1024)
def _wall(roughness: float | None, diameter: float, material: str | None) -> Wall:
    return Wall(None if roughness is None else min(roughness / diameter, ROUGHNESS_RANGE[1]), diameter, material)


@dataclass(frozen=True)
class Rig:
    fluid: str  # water, air or other
    readings: Mapping[str, Reading]
    flow: FlowMeter
    loss: LossGauge
    pipes: Mapping[str, Pipe]
    limits: Limits = DEFAULT_LIMITS
    gravity: float = GRAVITY
    states_uncertainty: bool = True  # false for a table, whose last digits only hint at a resolution

    def point_readings(self, pipe: str) -> list[Reading]:
        """What is read for each point of this pipe, in the scenario's order."""
        needed = {*self.flow.names, *self.loss.names, *self.pipes[pipe].per_point}
        return [reading for name, reading in self.readings.items() if name in needed]


@dataclass(slots=True)
class Sample:
    """Readings in SI, each with its repeats. A reading not yet taken is absent."""

    n: int
    pipe: str
    values: Mapping[str, tuple[float, ...]]
    conditions: Mapping[str, Quantity]
    zeros: Mapping[str, float] = field(default_factory=dict)
    excluded: bool = False
    note: str = ""
