"""The kinds of flow meter. `measure` gives Q from readings; `indicate` gives the readings for a Q."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from labtui.bench.loss_gauges import Gauge
from labtui.bench.signals import Signals
from labtui.physics.uncertain import Uncertain

_USUAL_TIME = 60.0


@dataclass(frozen=True)
class MeterSum:
    """Meters side by side, or just one. Each reads a flow, a mass flow or a velocity."""

    names: tuple[str, ...]

    def measure(self, signals: Signals) -> Uncertain | None:
        flows = [signals.flow(name, signals.values[name]) for name in self.names]
        return sum(flows[1:], flows[0])

    def indicate(self, flow: float, signals: Signals, lift: float) -> dict[str, float]:
        """A meter is opened only when those before it are full."""
        spans = [[end / signals.per_flow(name) for end in signals.readings[name].span] for name in self.names]
        shown = {}
        for index in reversed(range(len(self.names))):
            beyond = flow - sum(high for _, high in spans[:index])
            share = flow if index == 0 else min(max(beyond, spans[index][0]), flow) if beyond > 0 else 0.0
            shown[self.names[index]] = share * signals.per_flow(self.names[index])
            flow -= share
        return {name: shown[name] for name in self.names}


@dataclass(frozen=True)
class Timed:
    """A volume or a mass collected in a time; with `start`, the vessel was not empty."""

    amount: str
    time: str
    start: str | None = None

    @property
    def names(self) -> tuple[str, ...]:
        return (self.start, self.amount, self.time) if self.start else (self.amount, self.time)

    def measure(self, signals: Signals) -> Uncertain | None:
        amount, time = signals.values[self.amount], signals.values[self.time]
        if self.start:
            amount -= signals.values[self.start]
        return signals.flow(self.amount, amount / time) if time.value > 0 else None

    def indicate(self, flow: float, signals: Signals, lift: float) -> dict[str, float]:
        rate = flow * signals.per_flow(self.amount)
        start = max(signals.readings[self.start].span[0], 0.0) if self.start else 0.0
        room = signals.readings[self.amount].span[1] - start
        time = min(_USUAL_TIME, signals.readings[self.time].span[1], 0.8 * room / rate) * (0.9 + 0.2 * lift)
        time = min(time, signals.readings[self.time].span[1])
        return {**({self.start: start} if self.start else {}), self.amount: start + rate * time, self.time: time}


@dataclass(frozen=True)
class Differential:
    """A Venturi or an orifice: Q = C·√(Δp/ρ). Without `throat`, one gauge reads the difference."""

    upstream: str
    throat: str | None
    constant: Uncertain

    @cached_property
    def _gauge(self) -> Gauge:
        return Gauge(self.upstream, self.throat)

    @property
    def names(self) -> tuple[str, ...]:
        return self._gauge.names

    def difference(self, signals: Signals) -> Uncertain:
        return self._gauge.measure(signals)

    def measure(self, signals: Signals) -> Uncertain | None:
        difference = self.difference(signals)
        if difference.value == 0:
            return Uncertain(0.0)
        sign = math.copysign(1, difference.value)
        return self.constant * (difference * sign / signals.density) ** 0.5 * sign

    def indicate(self, flow: float, signals: Signals, lift: float) -> dict[str, float]:
        difference = signals.density.value * (flow / self.constant.value) ** 2
        return self._gauge.indicate(difference, signals, lift)


FlowMeter: TypeAlias = MeterSum | Timed | Differential
