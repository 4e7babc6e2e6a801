"""Points in words and figures: the one being typed, the table, the budget, the coverage."""

from collections.abc import Collection, Sequence

from labtui.base.figures import UNKNOWN, signed_percent, significant, with_uncertainty
from labtui.base.i18n import _
from labtui.base.rows import Row, columns, span, wrap
from labtui.bench.advice import setting
from labtui.bench.findings.single_points import is_unresolved
from labtui.bench.points import Point
from labtui.bench.quantities import Shown
from labtui.bench.terms import LAW_NAMES, REGIME_NAMES, budget_rows, flow_unit, loss_of, loss_symbol, loss_unit
from labtui.bench.units import unit
from labtui.run.outlook import Outlook
from labtui.run.results import roughness_of_point
from labtui.run.run import Run


def preview_lines(run: Run, point: Point | None) -> list[str]:
    rig = run.scenario.rig
    if point and point.uncalibrated:
        return [
            _("{name} is outside its calibration, so there is no λ.", name=rig.readings[point.uncalibrated[0]].label)
        ]
    if point is None or point.flow is None:
        return []
    lines = [f"Q {Shown(point.flow, flow_unit(rig, [point]))} · v {Shown(point.velocity, unit('m/s'))}"]
    if point.regime:
        lines.append(f"Re {significant(point.reynolds)} · {REGIME_NAMES[point.regime]}")
    if point.friction is not None:
        lines.append(
            f"λ {with_uncertainty(point.friction, point.uncertainty)}"
            + (f" · {_('unresolved')}" if is_unresolved(rig, point) else "")
        )
        if (roughness := roughness_of_point(run, point)) and not is_unresolved(rig, point):
            lines[-1] += f" · Δ/d {significant(roughness, 2)}"
        law = f"{LAW_NAMES[str(point.law)]} {significant(point.theory)} ({signed_percent(point.off_theory)})"
        lines.append(law if point.in_range else _("{law}, out of range", law=law))
    return lines


def points_table(run: Run, points: Sequence[Point], detail: int, flagged: Collection[int] = ()) -> list[str]:
    """A heading and a line for each point. `detail` runs from 0, for a narrow panel, to 3."""
    rig = run.scenario.rig
    flow, loss = flow_unit(rig, run.points), loss_unit(rig)
    with_pipe = detail > 0 and len(rig.pipes) > 1
    head = ["#", f"Q, {flow}", f"{loss_symbol(loss)}, {loss}", "Re", "λ"]
    head += [_("regime")] * (detail > 0) + [_("theory")] * (detail > 1) + [_("pipe")] * with_pipe + [""]
    lines = [head]
    for point in points:
        friction = with_uncertainty(point.friction, point.uncertainty) if detail else significant(point.friction, 2)
        line = [
            str(point.n),
            Shown(point.flow, flow).number,
            Shown(loss_of(point, loss), loss).number,
            significant(point.reynolds),
            friction,
        ]
        line += [str(REGIME_NAMES.get(str(point.regime), UNKNOWN))] * (detail > 0)
        line += [significant(point.theory) + ("" if point.in_range else "?")] * (detail > 1)
        line += [point.pipe] * with_pipe
        sign = "×" if point.excluded else "!" if point.n in flagged else ""
        lines.append(
            [
                *line,
                f"{sign} {point.sample.note}".strip()
                if detail > 2
                else sign + "*" * bool(point.sample.note and detail),
            ]
        )
    return columns(lines, left=range(5, 9))


def budget_text(run: Run, point: Point | None, width: int) -> list[Row]:
    if point is None or point.measured_friction is None or not point.uncertainty:
        return wrap(_("There is no point with an uncertainty yet."), width)
    title = _("Point {n}: λ = {value}", n=point.n, value=with_uncertainty(point.friction, point.uncertainty))
    return [[span(line)] for line in (title, *columns(budget_rows(run.scenario.rig, point), left={0}))]


def advice_line(outlook: Outlook, pipe: str) -> str:
    if not outlook.can_advise(pipe) or not outlook.reach_of(pipe)[1].useful:
        return ""
    point = outlook.next_point(pipe)
    if point is None:
        return _("The points cover this rig's range.")
    rig, reynolds = outlook.rig, significant(float(f"{point.reynolds:.2g}"), 2)
    how = Shown(point.flow, flow_unit(rig, [point]), 2) if outlook.simulator else setting(rig, point)
    return _("Next: {setting} (Re {reynolds})", setting=how, reynolds=reynolds)


def coverage_lines(outlook: Outlook, pipe: str) -> list[str]:
    lines = []
    for each in outlook.coverage(pipe) if outlook.can_advise(pipe) else ():
        count = f"{len(each.reynolds)}/{each.wanted}" if each.wanted else str(len(each.reynolds))
        ends = " – ".join(dict.fromkeys(map(significant, each.reynolds[:1] + each.reynolds[-1:])))
        told = f"{count}, Re {ends}" if each.reynolds else each.obstacle or count
        lines.append(f"{REGIME_NAMES[each.regime]}: {told}")
    return lines
