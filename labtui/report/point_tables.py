"""A run's readings and results as tables, with the columns that the rig's manual asks for."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from labtui.base.figures import UNKNOWN, compact, significant, with_uncertainty
from labtui.base.i18n import _
from labtui.bench.flow_meters import Differential, MeterSum
from labtui.bench.points import Point, flow_signal
from labtui.bench.terms import REGIME_NAMES, flow_unit, loss_of, loss_symbol, loss_unit
from labtui.bench.units import Unit, unit
from labtui.physics import darcy
from labtui.report.document import Table
from labtui.run.results import roughness_of_point
from labtui.run.run import Run


class Figures(NamedTuple):
    """One column of numbers."""

    name: str
    unit: Unit
    value: Callable[[Point], float | None]  # SI
    exact: bool = False  # a reading, which is shown as it was typed

    @property
    def header(self) -> str:
        return f"{self.name}, {self.unit}".rstrip(", ")

    def number(self, point: Point) -> float | None:
        return None if (value := self.value(point)) is None else self.unit.from_si(value)

    def text(self, point: Point) -> str:
        number = self.number(point)
        return compact(number) if self.exact and number is not None else significant(number)


def _reading(run: Run, name: str) -> Figures:
    reading = run.scenario.rig.readings[name]
    return Figures(str(reading.label), reading.unit, lambda point: point.readings.get(name), exact=True)


def _meter(run: Run, name: str, shown_in: Unit) -> Figures:
    def flow(point: Point) -> float | None:
        signal = point.signals.values.get(name)
        return None if signal is None else point.signals.flow(name, signal).value

    return Figures(f"Q ({run.scenario.rig.readings[name].label})", shown_in, flow)


def result_columns(run: Run) -> list[Figures]:
    rig, pascal, plain = run.scenario.rig, unit("Pa"), unit("")
    flow, loss = flow_unit(rig, run.points), loss_unit(rig)
    wanted = run.scenario.file.report.columns if run.scenario.file.report else ["velocity"]
    meters = rig.flow.names if "meters" in wanted and isinstance(rig.flow, MeterSum) else ()
    columns = [_reading(run, name) for name in meters] + [_meter(run, name, flow) for name in meters]
    if "meter_difference" in wanted and isinstance(rig.flow, Differential):
        columns.append(Figures(_("Meter Δp"), pascal, lambda point: getattr(flow_signal(rig, point), "value", None)))
    columns.append(Figures("Q", flow, lambda point: point.flow))
    optional = {
        "area": Figures("A", unit("cm2"), lambda point: point.signals.area.value),
        "velocity": Figures("v", unit("m/s"), lambda point: point.velocity),
        "dynamic_pressure": Figures(
            "ρv²/2", pascal, lambda point: point.velocity and darcy.dynamic_pressure(point.density, point.velocity)
        ),
    }
    columns += [column for name, column in optional.items() if name in wanted]
    columns += [_reading(run, name) for name in rig.loss.names if len(rig.loss.names) == 2]
    columns += [
        Figures(loss_symbol(loss), loss, lambda point: loss_of(point, loss)),
        Figures("Re", plain, lambda point: point.reynolds),
    ]
    return columns


def roughness_column(run: Run) -> list[Figures]:
    return (
        [Figures("Δ/d", unit(""), lambda point: roughness_of_point(run, point))] if run.scenario.file.roughness else []
    )


def _number(point: Point) -> str:
    return f"{point.n}{' ×' * point.excluded}"


def results_table(run: Run, points: Sequence[Point]) -> Table:
    before, after = result_columns(run), roughness_column(run)
    head = [
        "#",
        *(each.header for each in before),
        "λ ± U",
        _("λ by theory"),
        *(each.header for each in after),
        _("Regime"),
    ]
    rows = [
        [
            _number(point),
            *(each.text(point) for each in before),
            with_uncertainty(point.friction, point.uncertainty),
            significant(point.theory) + "?" * bool(point.theory and not point.in_range),
            *(each.text(point) for each in after),
            str(REGIME_NAMES.get(str(point.regime), UNKNOWN)),
        ]
        for point in points
    ]
    return Table(head, rows, words=[len(head) - 1])


def readings_table(run: Run, points: Sequence[Point]) -> Table:
    """As they were typed."""
    readings = run.scenario.rig.point_readings(points[0].pipe)
    noted = any(point.sample.note for point in points)
    head = ["#", *(f"{each.label}, {each.unit}".rstrip(", ") for each in readings)] + [_("Note")] * noted
    rows = []
    for point in points:
        typed = run.state.entries[point.n - 1].typed
        cells = ["; ".join(filter(None, map(typed.get, each.keys))) or UNKNOWN for each in readings]
        rows.append([_number(point), *cells] + [point.sample.note] * noted)
    return Table(head, rows, words=[len(head) - 1] * noted)
