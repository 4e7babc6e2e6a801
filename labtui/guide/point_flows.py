"""Dialogs that look at points, and change them."""

from labtui.base.i18n import _
from labtui.base.rows import Row
from labtui.bench.findings.codes import grouped_messages
from labtui.bench.findings.review import all_clear
from labtui.bench.points import by_pipe
from labtui.guide.dialogs import Choice, Flow, Page, Prompt, text_page
from labtui.guide.guide import Guide, Notice
from labtui.guide.readout import advice_line, budget_text, coverage_lines, points_table, preview_lines
from labtui.run.edits import correctable
from labtui.run.events import Event

POINT_ACTIONS = ("correct", "exclude", "annotate", "remeasure", "budget")


def points(guide: Guide) -> Flow:
    run = guide.run
    if not run.points:
        guide.notice = Notice(_("There are no points yet."))
        return
    flagged = {number for finding in run.findings if finding.of_one_point for number in finding.points}
    heading, *lines = points_table(run, run.points, 1, flagged)
    key = _("× excluded   ! has a finding   * has a note")
    chosen = yield Choice(_("Points"), lines, [key], len(lines) - 1, heading)
    if chosen is not None:
        yield from _one_point(guide, chosen + 1)


def _one_point(guide: Guide, number: int) -> Flow:
    run = guide.run
    point, entry = run.points[number - 1], run.state.entries[number - 1]
    typed = [field.told(entry.typed) for field in correctable(run.scenario, run.state, number)]
    text = [
        ", ".join(typed),
        " · ".join(preview_lines(run, point)),
        *([_("Note: {note}", note=entry.note)] if entry.note else []),
    ]
    text += [each.message for each in run.findings if each.of_one_point and number in each.points]
    options = [
        _("Correct a reading"),
        _("Restore it") if entry.excluded else _("Exclude it"),
        _("Write a note"),
        _("Measure it again"),
        _("Show its uncertainty budget"),
    ]
    chosen = yield Choice(_("Point {n}", n=number) + f" ({_('excluded')})" * entry.excluded, options, text)
    match None if chosen is None else POINT_ACTIONS[chosen]:
        case "correct":
            yield from correct(guide, number)
        case "exclude":
            guide.do(Event("restore" if entry.excluded else "exclude", point=number))
        case "annotate":
            yield from _ask_until_accepted(
                guide, Event("annotate", point=number), _("Point {n}", n=number), _("Note"), entry.note
            )
        case "remeasure":
            measure_again(guide, number)
        case "budget":
            yield Page(_("Uncertainty budget"), lambda width, height: budget_text(run, point, width))


def correct(guide: Guide, number: int) -> Flow:
    """A point's reading, or for number 0 one of the conditions."""
    run = guide.run
    fields = correctable(run.scenario, run.state, number)
    typed = run.state.entries[number - 1].typed if number else run.state.given
    title = _("Point {n}", n=number) if number else _("Conditions")
    chosen = yield Choice(title, [field.told(typed) for field in fields], [_("Which is wrong?")])
    if chosen is not None:
        field = fields[chosen]
        yield from _ask_until_accepted(
            guide, Event("correct", field.key, point=number), title, field.heading, typed.get(field.key, "")
        )


def _ask_until_accepted(guide: Guide, event: Event, title: str, label: str, text: str | None) -> Flow:
    error = ""
    while (text := (yield Prompt(title, label, text or "", error))) is not None:
        if guide.do(Event(event.kind, event.name, text, event.point)):
            return
        error = str(guide.refusal)


def measure_again(guide: Guide, number: int | None) -> None:
    if number is None:
        guide.notice = Notice(_("There is no point to measure again at this step."))
    elif guide.do(Event("remeasure", point=number)):
        run = guide.run
        typed = run.state.entries[number - 1].typed
        meters = ", ".join(
            f"{run.scenario.rig.readings[name].label} {typed[name]}" for name in run.scenario.rig.flow.names
        )
        guide.notice = Notice(
            _("Set the flow of point {n} again ({meters}). The new point will replace it.", n=number, meters=meters)
        )


def findings(guide: Guide) -> Flow:
    run, paragraphs = guide.run, []
    several = len(run.scenario.rig.pipes) > 1
    for name, pipe in run.scenario.rig.pipes.items():
        own = [finding for finding in run.findings if finding.pipe == name]
        if (run.step and run.step.pipe == name) or any(point.pipe == name for point in run.points):
            paragraphs += [f"{pipe.label}:"] * several + [f"• {line}\n " for line in grouped_messages(own)]
            paragraphs += [f"{all_clear(run.scenario.rig, by_pipe(run.points).get(name, []))}\n "] * (
                not own and not run.scenario.hidden_findings
            )
            paragraphs += [_("Resolved points in each regime:"), *coverage_lines(guide.outlook, name)]
            paragraphs += [advice_line(guide.outlook, name), ""]
    yield text_page(_("Findings and coverage"), paragraphs or [_("There are no points yet.")])


def chart_page(guide: Guide) -> Flow:
    from labtui.charts.build import TITLES, build_chart
    from labtui.charts.subject import subject_of
    from labtui.charts.terminal import Drawing, heading

    chosen = yield Choice(_("Charts"), [str(title) for title in TITLES.values()])
    if chosen is not None:
        chart = build_chart(list(TITLES)[chosen], subject_of(guide.run))

        def rows(width: int, height: int) -> list[Row]:
            return Drawing(chart, width, height).rows()

        yield Page(heading(chart), rows)
