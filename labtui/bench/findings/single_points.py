"""What can be seen in a point without a curve to compare it with."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from labtui.base.figures import numbered, significant
from labtui.base.i18n import Label, Msg
from labtui.bench.findings.codes import Finding
from labtui.bench.flow_meters import Differential
from labtui.bench.loss_gauges import Gauge
from labtui.bench.points import Point, division, flow_signal
from labtui.bench.quantities import Shown
from labtui.bench.rig import Rig
from labtui.bench.terms import LAW_NAMES
from labtui.bench.units import unit
from labtui.physics import darcy
from labtui.physics.fluids import is_compressible, is_gas
from labtui.physics.laws import evaluate
from labtui.physics.uncertain import Uncertain

# Under these counts of scale divisions λ is uncertain by half or more; the flow enters squared.
LOSS_DIVISIONS = 1.5
FLOW_DIVISIONS = 3.5
_HIGH_FRICTION = 0.1
_FAR_BELOW = 0.65  # of the smooth-pipe λ


def is_near_zero(measured: Uncertain | None, divisions: float) -> bool:
    return measured is not None and abs(measured.value) <= divisions * division(measured)


def is_unresolved(rig: Rig, point: Point) -> bool:
    return is_near_zero(point.measured_loss, LOSS_DIVISIONS) or is_near_zero(flow_signal(rig, point), FLOW_DIVISIONS)


def is_too_fast(point: Point) -> bool:
    return is_gas(point.density) and is_compressible(
        point.velocity or 0, point.density, point.barometer, point.pressure_loss or 0
    )


def unresolved(point: Point) -> Finding:
    if is_near_zero(point.measured_loss, LOSS_DIVISIONS):
        seen = Msg("Point {n}: the loss is too near zero for the scale.", n=point.n)
    else:
        seen = Msg("Point {n}: the flow is too near zero for the meter.", n=point.n)
    cause = Msg("One scale division changes λ a great deal, so this λ says little.")
    return Finding("unresolved", point.pipe, seen, cause, Msg("Go on to a higher flow."), (point.n,))


def repeats_previous_point(point: Point, label: Label) -> Finding:
    return Finding(
        "stale-reading",
        point.pipe,
        Msg("Point {n}: {name} repeats the previous point's value.", n=point.n, name=label),
        Msg("It should have changed: it was copied, or read too soon, or the instrument is stuck."),
        Msg("Let it settle, and measure again."),
        (point.n,),
    )


def stale(rig: Rig, point: Point, previous: Point | None) -> Finding | None:
    if len(set(point.sample.values.values())) < len(point.sample.values) and (taps := _equal_taps(rig, point)):
        first, second = (rig.readings[name].label for name in taps)
        return Finding(
            "stale-reading",
            point.pipe,
            Msg("Point {n}: {second} repeats the value of {first}.", n=point.n, first=first, second=second),
            Msg("The display may still have held the previous tap's pressure, or a tap is blocked."),
            Msg("Let it settle, and measure again."),
            (point.n,),
        )
    if previous and _same_loss(rig, point, previous) and point.flow and previous.flow and point.pressure_loss:
        change = abs(point.flow / previous.flow - 1)
        due = abs(point.pressure_loss) * change * (1.75 if point.regime == previous.regime == "turbulent" else 1)
        blur = 3 * division(point.measured_flow) / abs(point.flow)
        if change > max(0.08, blur) and due > 2.5 * division(point.measured_loss):
            return repeats_previous_point(point, Msg("the loss"))
    return None


def _same_loss(rig: Rig, point: Point, previous: Point) -> bool:
    values, before = point.sample.values, previous.sample.values
    return all(values.get(name) == before.get(name) for name in rig.loss.names) and point.length == previous.length


def _equal_taps(rig: Rig, point: Point) -> tuple[str, str] | None:
    """Two taps that read alike, where they could not."""
    values, step = point.sample.values, division(point.measured_loss)
    pairs = list(pairwise(name for name in values if rig.readings[name].settle))
    if isinstance(rig.loss, Gauge) and rig.loss.downstream:
        pairs.append((rig.loss.upstream, rig.loss.downstream))
    for pair in pairs:
        if pair[0] not in values or values[pair[0]] != values.get(pair[1]):
            continue
        if isinstance(rig.flow, Differential) and pair == rig.flow.names:
            dynamic = abs(point.pressure_loss or 0) * point.diameter / (point.length * _HIGH_FRICTION)
            least = 2 * dynamic * (point.signals.area.value / rig.flow.constant.value) ** 2
            if least > 2 * division(rig.flow.difference(point.signals)):
                return pair
        elif point.theory and point.velocity and point.pressure_loss is not None and any(values[pair[0]]):
            due = darcy.pressure_loss(point.theory, point.diameter, point.length, point.density, point.velocity)
            # Taps can agree by chance, and then the loss is what it should be.
            if abs(point.pressure_loss - due) > max(3 * step, 0.4 * due) and (
                pair != rig.loss.names or not point.pressure_loss
            ):
                return pair
    return None


def reversed_signs(rig: Rig, points: Sequence[Point], *, offset_explains: bool) -> Iterator[Finding]:
    losses = [p.n for p in points if (p.pressure_loss or 0) < 0 and not is_near_zero(p.measured_loss, LOSS_DIVISIONS)]
    flows = [p.n for p in points if (p.flow or 0) < 0 and not is_near_zero(flow_signal(rig, p), FLOW_DIVISIONS)]
    numbers = flows if offset_explains or not losses else losses
    if numbers:
        seen = Msg("The loss is negative at points: {points}.", points=numbered(numbers))
        if numbers is flows:
            seen = Msg("The flow is negative at points: {points}.", points=numbered(numbers))
        cause = Msg("Two taps, or two columns of readings, are swapped.")
        yield Finding("reversed", points[0].pipe, seen, cause, Msg("Check which tap is upstream."), tuple(numbers))


def beyond_limits(rig: Rig, points: Sequence[Point]) -> Iterator[Finding]:
    pipe = points[0].pipe
    if uncalibrated := [point for point in points if point.uncalibrated]:
        numbers = tuple(point.n for point in uncalibrated)
        label = rig.readings[uncalibrated[0].uncalibrated[0]].label
        yield Finding(
            "out-of-range",
            pipe,
            Msg("{name} is outside its calibration at points: {points}.", name=label, points=numbered(numbers)),
            Msg("Nothing says what such a reading means, so these points have no λ."),
            Msg("Bring it into the calibrated range, and measure again."),
            numbers,
        )
    if beyond := [point for point in points if point.law and not point.in_range and point.regime != "transitional"]:
        law, listed = LAW_NAMES[str(beyond[0].law)], numbered([point.n for point in beyond])
        yield Finding(
            "out-of-range",
            pipe,
            Msg("The law ({law}) is outside its range at points: {points}.", law=law, points=listed),
            Msg("The readings may be sound, but the theory beside them is an extrapolation."),
            Msg("Compare them with another law."),
        )
    if fast := tuple(point.n for point in points if is_too_fast(point)):
        yield Finding(
            "compressible",
            pipe,
            Msg("The gas is compressible at points: {points}.", points=numbered(fast)),
            Msg(
                "It is past Mach 0.3, or loses over 10 % of its pressure, and the formulas take its density as "
                "constant."
            ),
            Msg("Lower the flow."),
            fast,
        )


def explanations(ratio: float, point: Point, bore_power: float) -> Msg:
    return Msg(
        "A bore of {bore}, a length of {length}, or a true flow {flow} times the meter's would explain it.",
        bore=Shown(point.diameter / ratio ** (1 / bore_power), unit("mm")),
        length=Shown(point.length * ratio, unit("mm")),
        flow=significant(ratio ** (1 / (bore_power - 3))),
    )


def below_smooth(pipe: str, ratio: float, point: Point) -> Finding:
    return Finding(
        "below-smooth",
        pipe,
        Msg("Turbulent λ lies {percent} % under that of a smooth pipe.", percent=round(100 * (1 - ratio))),
        Msg("No pipe is that smooth: a line may leak or hold air. {cause}", cause=explanations(ratio, point, 4.75)),
        Msg("Bleed the lines; check the bore and the meter."),
    )


def far_below_smooth(points: Sequence[Point]) -> Finding | None:
    """Too few points for a curve can still be impossible by themselves."""
    ratios = [
        (friction / (smooth := evaluate("prandtl", point.reynolds).value), (point.uncertainty or 0) / smooth)
        for point in points
        if point.regime == "turbulent" and (friction := point.friction or 0) > 0
    ]
    if not ratios or any(ratio + margin > _FAR_BELOW for ratio, margin in ratios):
        return None
    return below_smooth(points[0].pipe, max(ratios)[0], points[0])
