"""The kinds of loss gauge. `measure` gives Δp from readings; `indicate` gives the readings for a Δp."""

import math
from dataclasses import dataclass
from typing import TypeAlias

from labtui.base.errors import InputError
from labtui.base.i18n import Msg
from labtui.bench.quantities import parse_quantity
from labtui.bench.signals import Signals
from labtui.bench.units import Kind
from labtui.physics.uncertain import Uncertain

LIQUIDS = {"water": 998.2, "mercury": 13546.0}  # kg/m³ at 20 °C


@dataclass(frozen=True)
class Gauge:
    """A pair of pressures or heads; without `downstream`, one instrument that reads their difference."""

    upstream: str
    downstream: str | None = None

    @property
    def names(self) -> tuple[str, ...]:
        return (self.upstream, self.downstream) if self.downstream else (self.upstream,)

    def measure(self, signals: Signals) -> Uncertain:
        pressure = signals.pressure(self.upstream)
        return pressure - signals.pressure(self.downstream) if self.downstream else pressure

    def indicate(self, loss: float, signals: Signals, lift: float) -> dict[str, float]:
        if self.downstream:
            return signals.levels(self.names, (0, loss), lift)
        return {self.upstream: loss * signals.per_pascal(self.upstream)}


@dataclass(frozen=True)
class Slope:
    """The least-squares fall of pressure over several taps, times the pipe's length."""

    names: tuple[str, ...]
    positions: tuple[float, ...]

    @property
    def weights(self) -> dict[str, float]:
        """What each tap's pressure adds to the fall per metre."""
        middle = sum(self.positions) / len(self.positions)
        spread = sum((position - middle) ** 2 for position in self.positions)
        return {name: (middle - position) / spread for name, position in zip(self.names, self.positions, strict=True)}

    def measure(self, signals: Signals) -> Uncertain:
        first = signals.pressure(self.names[0])
        terms = ((signals.pressure(name) - first) * weight for name, weight in self.weights.items())
        return sum(terms, Uncertain(0.0)) * signals.length

    def indicate(self, loss: float, signals: Signals, lift: float) -> dict[str, float]:
        drops = [loss * (position - self.positions[0]) / signals.length.value for position in self.positions]
        return signals.levels(self.names, drops, lift)


@dataclass(frozen=True)
class Manometer:
    """A column of a second liquid: Δp = |ρ_liquid − ρ|·g·h·slope. The slope is a number or a reading."""

    column: Gauge
    liquid: float | None  # None is the flowing liquid itself, under air
    slope: float | str = 1.0

    @property
    def names(self) -> tuple[str, ...]:
        return (*self.column.names, self.slope) if isinstance(self.slope, str) else self.column.names

    def _weight(self, signals: Signals) -> Uncertain:
        return column_density(self.liquid, signals.density) * signals.gravity

    def measure(self, signals: Signals) -> Uncertain:
        height = signals.values[self.column.upstream]
        if self.column.downstream:
            height -= signals.values[self.column.downstream]
        return (
            height * self._weight(signals) * (signals.values[self.slope] if isinstance(self.slope, str) else self.slope)
        )

    def indicate(self, loss: float, signals: Signals, lift: float) -> dict[str, float]:
        slope = min(signals.readings[self.slope].span[1], 1.0) if isinstance(self.slope, str) else self.slope
        height = loss / (self._weight(signals).value * slope)
        shown = self.column.indicate(height / signals.per_pascal(self.column.upstream), signals, lift)
        return shown | {self.slope: slope} if isinstance(self.slope, str) else shown


@dataclass(frozen=True)
class Either:
    """Whichever gauge was read; the first of them, where several were."""

    gauges: tuple[Gauge | Slope | Manometer, ...]

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(name for gauge in self.gauges for name in gauge.names)

    def indicate(self, loss: float, signals: Signals, lift: float) -> dict[str, float]:
        """By the finest gauge that can show the loss."""

        def coarseness(gauge: Gauge | Slope | Manometer) -> tuple[bool, float]:
            first = gauge.names[0]
            step = signals.readings[first].resolution / signals.per_pascal(first)
            return not signals.fit(gauge.indicate(loss, signals, lift)), step

        return min(self.gauges, key=coarseness).indicate(loss, signals, lift)


LossGauge: TypeAlias = Gauge | Slope | Manometer | Either


def single_gauges(loss: LossGauge) -> tuple[Gauge | Slope | Manometer, ...]:
    return loss.gauges if isinstance(loss, Either) else (loss,)


def column_density(liquid: float | None, density: Uncertain) -> Uncertain:
    """What a manometer's column weighs against the fluid. A column of the fluid itself is plain head."""
    if liquid is None or math.isclose(liquid, density.value, rel_tol=2e-3):
        return density
    return (Uncertain(liquid) - density) * math.copysign(1, liquid - density.value)


def manometer_liquid(text: str, fluid: str) -> float | None:
    if text == fluid == "water":
        return None
    if text in LIQUIDS:
        return LIQUIDS[text]
    if not text[:1].isdigit():
        raise InputError(Msg("the liquid is water, mercury, or a density such as “810 kg/m3”."))
    density = parse_quantity(text, Kind.DENSITY).value
    if density <= 0:
        raise InputError(Msg("{text} must be above zero.", text=text))
    return density


def head_of_gas() -> Msg:
    return Msg(
        "A length cannot be the loss in a gas until the manometer's liquid is named. Or use a unit such as mmH2O."
    )
