"""The method: each formula with its symbols, and the same formulas with one point's numbers."""

from collections.abc import Iterator
from typing import NamedTuple

from labtui.base.figures import compact, signed_percent, significant, with_uncertainty
from labtui.base.i18n import _
from labtui.bench.calibrations import Line, PowerLaw
from labtui.bench.flow_meters import Differential, Timed
from labtui.bench.loss_gauges import Gauge, Manometer, Slope, single_gauges
from labtui.bench.points import Point
from labtui.bench.quantities import Shown
from labtui.bench.rig import Rig
from labtui.bench.terms import LAW_NAMES, REGIME_NAMES
from labtui.bench.units import Kind, unit
from labtui.physics.catalogue import LAWS
from labtui.physics.regimes import REGIMES
from labtui.report.document import Block, Items, Paragraph, Table
from labtui.run.results import roughness_of_point
from labtui.run.run import Run

_INVERSES = {"altshul": "({λ}/0.11)⁴ − 68/{Re}", "colebrook": "3.7·(10^(−0.5/√{λ}) − 2.51/({Re}·√{λ}))"}


class Formula(NamedTuple):
    symbol: str
    pattern: str  # terms in braces; a reading's is its position, after an @
    unit: str
    meaning: str


def _term(rig: Rig, name: str) -> str:
    return f"{{@{list(rig.readings).index(name)}}}"


def _pressure(rig: Rig, names: tuple[str, ...]) -> str:
    terms = [_term(rig, name) for name in names]
    heads = [rig.readings[name].measures.kind is Kind.LENGTH for name in names]
    if all(heads):
        return "{ρ}·{g}·" + (f"({' − '.join(terms)})" if len(terms) > 1 else terms[0])
    return " − ".join("{ρ}·{g}·" * head + term for head, term in zip(heads, terms, strict=True))


def _flow(rig: Rig) -> Formula:
    meter = rig.flow
    if isinstance(meter, Differential):
        pattern = f"{compact(meter.constant.value)}·√(({_pressure(rig, meter.names)})/{{ρ}})"
        return Formula("Q", pattern, "m3/s", _("The flow, from the meter's difference of pressure"))
    if isinstance(meter, Timed):
        amount = (
            f"({_term(rig, meter.amount)} − {_term(rig, meter.start)})" if meter.start else _term(rig, meter.amount)
        )
        by_mass = rig.readings[meter.amount].measures.kind is Kind.MASS
        time = f"({{ρ}}·{_term(rig, meter.time)})" if by_mass else _term(rig, meter.time)
        return Formula("Q", f"{amount}/{time}", "m3/s", _("The flow, from what was collected in a time"))
    suffixes = {Kind.MASS_FLOW: "/{ρ}", Kind.VELOCITY: "·π·{d}²/4"}
    terms = [_term(rig, name) + suffixes.get(rig.readings[name].measures.kind, "") for name in meter.names]
    return Formula("Q", " + ".join(terms), "m3/s", _("The flow, as the meters give it"))


def _loss(rig: Rig, gauge: Gauge | Slope | Manometer) -> Formula:
    if isinstance(gauge, Manometer):
        height = " − ".join(_term(rig, name) for name in gauge.column.names)
        slope = _term(rig, gauge.slope) if isinstance(gauge.slope, str) else f"{gauge.slope:.4g}"
        weight = "{ρ}" if gauge.liquid is None else f"|{compact(gauge.liquid)} − {{ρ}}|"
        pattern = f"{weight}·{{g}}·({height})" + f"·{slope}" * (slope != "1")
        return Formula("Δp", pattern, "Pa", _("The loss, from the manometer's liquid, column and slope"))
    if isinstance(gauge, Slope):
        terms = [f"{weight:+.4f}·{_pressure(rig, (name,))}" for name, weight in gauge.weights.items()]
        return Formula(
            "Δp", f"{{L}}·({' '.join(terms)})", "Pa", _("The loss, from the least-squares slope over the taps")
        )
    return Formula("Δp", _pressure(rig, gauge.names), "Pa", _("The loss of pressure between the taps"))


def _formulas(run: Run, point: Point | None = None) -> Iterator[Formula]:
    rig = run.scenario.rig
    gauges = [
        each
        for each in single_gauges(rig.loss)
        if point is None or all(name in point.signals.values for name in each.names)
    ]
    yield _flow(rig)
    yield Formula("v", "4·{Q}/(π·{d}²)", "m/s", _("The mean velocity"))
    yield Formula("Re", "{v}·{d}/{ν}", "", _("The Reynolds number"))
    yield from (_loss(rig, gauge) for gauge in (gauges[:1] if point else gauges))
    yield Formula("h", "{Δp}/({ρ}·{g})", "m", _("The head loss"))
    yield Formula("λ", "({d}/{L})·{Δp}/({ρ}·{v}²/2)", "", _("The friction factor, always from the measured loss"))
    if (recipe := run.scenario.file.roughness) and (point is None or roughness_of_point(run, point)):
        meaning = _(
            "The relative roughness by {law}, for turbulent points with λ above {least:g}",
            law=LAW_NAMES[recipe.law],
            least=recipe.above,
        )
        yield Formula("Δ/d", _INVERSES[recipe.law], "", meaning)


def method(run: Run) -> Iterator[Block]:
    rig = run.scenario.rig
    symbols = {name: name for name in ("Q", "v", "Re", "Δp", "λ", "d", "L", "ρ", "ν", "g")}
    symbols |= {f"@{index}": f"[{reading.label}]" for index, reading in enumerate(rig.readings.values())}
    rows = [[f"{each.symbol} = {each.pattern.format_map(symbols)}", each.meaning] for each in _formulas(run)]
    used = dict.fromkeys((regime, pipe.law(regime)) for regime in REGIMES for pipe in rig.pipes.values())
    for law in dict.fromkeys(law for _regime, law in used):
        regimes = ", ".join(str(REGIME_NAMES[regime]) for regime, each in used if each == law)
        rows.append([LAWS[law].formula, _("Theory: {law} ({regimes})", law=LAW_NAMES[law], regimes=regimes)])
    yield Table([_("Formula"), _("What it gives")], rows, words=(0, 1))
    yield Paragraph(
        _(
            "All in SI. d is the bore, L the length between the taps, Δ the roughness, r the radius, ρ the density, "
            "ν the kinematic viscosity, v* the friction velocity, and g = {g} m/s². "
            "A name in [brackets] is that reading, after its zero and its calibration.",
            g=compact(rig.gravity),
        )
    )
    yield Paragraph(
        _(
            "Flow is laminar below Re {laminar:g} and turbulent from {turbulent:g}; no law holds between. "
            "U is the expanded uncertainty (k = 2), by first-order propagation: a scale division s counts as s/√12, "
            "a tolerance ±a as a/√3.",
            laminar=rig.limits.laminar,
            turbulent=rig.limits.turbulent,
        )
    )
    if calibrations := [text for name in (*rig.flow.names, *rig.loss.names) if (text := _calibration(rig, name))]:
        yield Items(calibrations)


def _calibration(rig: Rig, name: str) -> str:
    reading = rig.readings[name]
    calibration = reading.calibration
    if calibration is None:
        return ""
    if isinstance(calibration, Line):
        rule = f"{calibration.slope:.6g}·x {calibration.intercept:+.6g} (SI)"
    elif isinstance(calibration, PowerLaw):
        rule = f"{calibration.factor:.6g}·x^{calibration.exponent:g} (SI)"
    else:
        pairs = (
            f"{compact(reading.unit.from_si(mark))} → {compact(calibration.unit.from_si(value))}"
            for mark, value in zip(calibration.marks, calibration.values, strict=True)
        )
        rule = f"{reading.unit} → {calibration.unit}: {'; '.join(pairs)}"
    return _("Calibration of {name}: {rule}", name=reading.label, rule=rule)


def working(run: Run, point: Point) -> Iterator[Block]:
    rig = run.scenario.rig
    values = {
        "Q": point.flow,
        "v": point.velocity,
        "Re": point.reynolds,
        "Δp": point.pressure_loss,
        "h": point.head_loss,
        "λ": point.friction,
    }
    values |= {"d": point.diameter, "L": point.length, "ρ": point.density, "ν": point.viscosity, "g": rig.gravity}
    values |= {"Δ/d": roughness_of_point(run, point)}
    values |= {
        f"@{index}": point.signals.values[name].value
        for index, name in enumerate(rig.readings)
        if name in point.signals.values
    }
    numbers = {
        name: f"{value:.5g}" if value >= 0 else f"({value:.5g})" for name, value in values.items() if value is not None
    }
    read = ", ".join(
        f"{rig.readings[name].label} = {rig.readings[name].written(value)}" for name, value in point.readings.items()
    )
    fluid = f"ρ = {Shown(point.density, unit('kg/m3'), 4)}, ν = {point.viscosity:.4g} {unit('m2/s')}"
    yield Paragraph(
        _(
            "Point {n} ({pipe}): {readings}; {fluid}.",
            n=point.n,
            pipe=rig.pipes[point.pipe].label,
            readings=read,
            fluid=fluid,
        )
    )
    lines = [
        f"{each.symbol} = {each.pattern.format_map(numbers)} = {Shown(values[each.symbol], unit(each.unit), 4)}"
        for each in _formulas(run, point)
    ]
    closing = _(
        "The flow is {regime}. λ = {measured}; theory ({law}) gives {theory}, and the difference is {off}.",
        regime=REGIME_NAMES[str(point.regime)],
        measured=with_uncertainty(point.friction, point.uncertainty),
        law=LAW_NAMES[str(point.law)],
        theory=significant(point.theory),
        off=signed_percent(point.off_theory),
    )
    yield Items([*lines, closing], numbered=True)
