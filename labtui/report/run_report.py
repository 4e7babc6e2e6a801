"""One run's report. The conclusions and the answers are left to the student."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from labtui.base.figures import with_uncertainty
from labtui.base.i18n import _
from labtui.bench.conditions import usual_reading
from labtui.bench.findings.codes import grouped_messages
from labtui.bench.findings.review import all_clear
from labtui.bench.findings.single_points import is_unresolved
from labtui.bench.points import Point, by_pipe
from labtui.bench.summary import exponents_of, roughness_text, series_of
from labtui.bench.terms import FLUID_NAMES, REGIME_NAMES, budget_rows
from labtui.charts.build import build_chart
from labtui.charts.model import Chart
from labtui.charts.subject import subject_of
from labtui.report.document import Block, Document, Figure, Heading, Items, Paragraph, Room, Table
from labtui.report.handout import aim_and_rig
from labtui.report.method import method, working
from labtui.report.point_tables import readings_table, results_table
from labtui.report.record import record_table
from labtui.run.run import Run


def state_text(run: Run) -> str:
    if run.state.finished:
        return _("complete") if run.state.complete else _("stopped early")
    return _("left without shutdown") if run.state.left else _("unfinished")


def run_report(run: Run, *, with_working: bool) -> Document:
    file = run.scenario.file
    with_working = with_working and (file.report is None or file.report.working)
    facts = [run.operator, run.header.started[:16].replace("T", " "), run.id, state_text(run)]
    blocks: list[Block] = [Paragraph(str(run.notice), notice=True)] if run.notice else []
    blocks.append(Paragraph(" · ".join(filter(None, facts))))
    blocks += [*aim_and_rig(run.scenario), Heading(_("Method")), *method(run)]
    blocks += _with_points(run, with_working) if run.points else [Paragraph(_("There are no points yet."))]
    blocks += [Heading(_("Record of the run")), record_table(run), Heading(_("Conclusions")), Room(6)]
    if file.questions:
        blocks += [
            Heading(_("Review questions")),
            Items([str(question) for question in file.questions], numbered=True, room=2),
        ]
    return Document(str(run.scenario.title), blocks)


def _with_points(run: Run, with_working: bool) -> Iterator[Block]:
    rig = run.scenario.rig
    groups = {name: points for name in rig.pipes if (points := [point for point in run.points if point.pipe == name])}

    def per_pipe(name: str) -> list[Block]:
        return [Heading(str(rig.pipes[name].label), 3)] * (len(rig.pipes) > 1)

    yield Heading(_("Readings"))
    for name, points in groups.items():
        yield from (*per_pipe(name), Paragraph(_conditions(run, points[0])), readings_table(run, points))
    if run.state.skipped:
        yield Items(
            [
                _("Row {row} is skipped: {cause}", row=each.row, cause=each.told or each.reason)
                for each in run.state.skipped
            ]
        )
    yield Heading(_("Results"))
    for name, points in groups.items():
        yield from (*per_pipe(name), results_table(run, points))
    yield Paragraph(f"× {_('excluded')}; ? {_('the law is outside its range')}")
    example = _example(run)
    if example:
        yield Heading(_("One point, worked through"))
        yield from (
            working(run, example)
            if with_working
            else (Paragraph(_("Work one point through yourself, from its readings to λ.")), Room(8))
        )
    yield Heading(_("Charts"))
    yield from map(Figure, charts_of(run))
    yield Heading(_("Uncertainty budget"))
    if example and example.uncertainty:
        yield Paragraph(
            _("Point {n}: λ = {value}", n=example.n, value=with_uncertainty(example.friction, example.uncertainty))
        )
        head, *rows = budget_rows(rig, example)
        yield Table(head, rows, words=[0])
    else:
        yield Paragraph(_("No uncertainty is known for these points."))
    yield Heading(_("Roughness, and the exponent of loss against flow"))
    for name, points in by_pipe(run.points).items():
        yield from (*per_pipe(name), Items(_fitted(run, points)))
    yield Heading(_("Findings"))
    for name, points in by_pipe(run.points).items():
        messages = grouped_messages([finding for finding in run.findings if finding.pipe == name])
        none = _("The scenario switches findings off.") if run.scenario.hidden_findings else str(all_clear(rig, points))
        yield from (*per_pipe(name), Items(messages) if messages else Paragraph(none))


def _conditions(run: Run, point: Point) -> str:
    rig, parts = run.scenario.rig, []
    for name, quantity in point.sample.conditions.items():
        assumed = any(key.rpartition(".")[2] == name for key in run.header.assumed)
        rounded = replace(
            quantity, tolerance=float(f"{quantity.tolerance / quantity.unit.factor:.2g}") * quantity.unit.factor
        )
        parts.append(f"{usual_reading(name, rig.fluid).label} {rounded}" + f" ({_('assumed')})" * assumed)
    zeros = [
        f"{rig.readings[name].label} {rig.readings[name].written(zero)}" for name, zero in point.sample.zeros.items()
    ]
    return "; ".join(
        [str(FLUID_NAMES[rig.fluid]).capitalize(), *parts] + [_("Zeros: {zeros}", zeros=", ".join(zeros))] * bool(zeros)
    )


def _example(run: Run) -> Point | None:
    """A typical point: resolved, within its law's range, and in the middle of the rest."""
    usable = [point for point in run.points if point.friction and point.friction > 0 and not point.excluded]
    good = [point for point in usable if point.in_range and not is_unresolved(run.scenario.rig, point)] or usable
    return good[len(good) // 2] if good else None


def charts_of(run: Run) -> list[Chart]:
    subject = subject_of(run)
    regimes = {point.regime for point in run.points if not point.excluded}
    # Beside turbulent points, the laminar ones would vanish in the corner.
    kinds = ["friction", "loss"] + ["loss-laminar"] * ("laminar" in regimes and len(regimes) > 1) + ["loss-log"]
    return [build_chart(kind, subject) for kind in kinds]


def _fitted(run: Run, points: Sequence[Point]) -> list[str]:
    rig = run.scenario.rig
    pipe = series_of(rig, points)
    lines = [roughness_text(pipe, rig.limits)]
    if any(
        finding.pipe == pipe.name and finding.code in ("scale-error", "wrong-unit", "zero-offset")
        for finding in run.findings
    ):
        lines[0] += " " + _("A finding below says that these points share a fault, which this figure would absorb.")
    for regime, exponent in exponents_of(pipe.series, rig.limits).items():
        if exponent:
            lines.append(
                _(
                    "Loss ∝ Qⁿ, {regime}: {exponent}",
                    regime=REGIME_NAMES[regime],
                    exponent=f"n = {with_uncertainty(*exponent)}",
                )
            )
    return lines
