"""The units that get taken for one another, and what each mix-up does to λ and Re."""

from collections.abc import Iterator
from typing import NamedTuple

from labtui.base.i18n import Label, Msg
from labtui.bench.flow_meters import Differential, MeterSum
from labtui.bench.loss_gauges import Manometer, single_gauges
from labtui.bench.points import Point
from labtui.bench.rig import Rig
from labtui.bench.units import Kind, Unit, unit

# Metric units, then those of the US.
_CONFUSED = {
    Kind.LENGTH: ("mm cm m", "in ft"),
    Kind.PRESSURE: ("Pa kPa MPa bar mbar mmH2O mH2O mmHg", "psi inH2O"),
    Kind.FLOW: ("m3/s m3/h m3/min L/s L/min L/h mL/s mL/min", "gpm cfm"),
    Kind.MASS_FLOW: ("kg/s kg/min kg/h g/s", ""),
    Kind.VELOCITY: ("m/s cm/s mm/s", "ft/s"),
    Kind.VOLUME: ("mL L m3", "gal"),
    Kind.MASS: ("g kg", "lb"),
    Kind.TIME: ("s min", ""),
}


class Mixup(NamedTuple):
    what: Label
    stated: Unit
    actual: Unit
    friction: float  # the factors that put λ and Re right
    reynolds: float
    price: float  # higher for the less usual


def rivals(stated: Unit) -> Iterator[tuple[Unit, float]]:
    """The other units of its kind, each with how unusual that mix-up is."""
    metric, imperial = ([unit(name) for name in names.split()] for names in _CONFUSED.get(stated.kind, ("", "")))
    for other in (*metric, *imperial):
        if not 0.5 < other.factor / stated.factor < 2:
            foreign = (other in imperial) != (stated in imperial)
            yield other, 2.0 * foreign + 0.5 * ("H" in other.symbol)


def mixups(rig: Rig, point: Point) -> Iterator[Mixup]:
    for gauge in single_gauges(rig.loss):
        if gauge.names[0] in point.sample.values:
            stated = rig.readings[gauge.names[0]].measures
            yield from _each(Msg("the loss"), stated, 1, 0)
            if not isinstance(gauge, Manometer) and rig.fluid == "water":
                yield from _head_or_pressure(stated, point.density * rig.gravity)
    meter = rig.flow
    if isinstance(meter, MeterSum | Differential):
        power = 1 if isinstance(meter, MeterSum) else 0.5
        yield from _each(Msg("the flow"), rig.readings[meter.names[0]].measures, -2 * power, power)
    else:
        yield from _each(Msg("the amount collected"), rig.readings[meter.amount].measures, -2, 1)
        yield from _each(Msg("the time"), rig.readings[meter.time].measures, 2, -1)
    by_velocity = rig.readings[meter.names[0]].measures.kind is Kind.VELOCITY
    sizes = (("length", Msg("the length"), -1, 0), ("diameter", Msg("the bore"), *((1, 1) if by_velocity else (5, -1))))
    for name, what, friction, reynolds in sizes:
        stated = rig.readings[name].unit if name in point.sample.values else point.sample.conditions[name].unit
        yield from (each._replace(price=each.price + 2) for each in _each(what, stated, friction, reynolds))


def _each(what: Label, stated: Unit, friction_power: float, reynolds_power: float) -> Iterator[Mixup]:
    for actual, price in rivals(stated):
        ratio = actual.factor / stated.factor
        yield Mixup(what, stated, actual, ratio**friction_power, ratio**reynolds_power, price)


def _head_or_pressure(stated: Unit, weight: float) -> Iterator[Mixup]:
    if stated.kind is Kind.LENGTH:
        for actual in map(unit, ("Pa", "kPa", "mmHg")):
            ratio = actual.factor / (stated.factor * weight)
            if not 0.5 < ratio < 2:
                yield Mixup(Msg("the loss"), stated, actual, ratio, 1.0, 1.0)
