"""Printing a run's results."""

import shutil

from labtui.base.i18n import _
from labtui.bench.findings.codes import grouped_messages
from labtui.charts.build import build_chart
from labtui.charts.model import Chart
from labtui.charts.subject import subject_of
from labtui.charts.terminal import Drawing, heading
from labtui.cli.output import Format, note, say, say_csv, say_json_text, say_rows, say_wrapped
from labtui.guide.readout import points_table
from labtui.report.data_table import data_rows
from labtui.run.results import findings_by_point, json_of
from labtui.run.run import Run


def print_results(run: Run, how: Format) -> None:
    if how is Format.JSON:
        say_json_text(json_of([run]))
    elif how is Format.CSV:
        say_csv(data_rows([run]))
        note(*finding_lines(run))
    else:
        say_results(run)


def say_results(run: Run) -> None:
    flagged = findings_by_point(run)
    say(run.scenario.title, *filter(None, [run.notice]), "\n".join(points_table(run, run.points, 3, flagged)))
    keys = [
        (any(point.excluded for point in run.points), f"× {_('excluded')}"),
        (flagged, f"! {_('has a finding')}"),
        (any(point.law and not point.in_range for point in run.points), f"? {_('the law is outside its range')}"),
    ]
    say_wrapped(*filter(None, ["; ".join(text for used, text in keys if used)]))
    for line in finding_lines(run):
        say("")
        say_wrapped(line)


def finding_lines(run: Run) -> list[str]:
    pipes = run.scenario.rig.pipes
    return [
        f"{pipe.label}: {message}" if len(pipes) > 1 else message
        for name, pipe in pipes.items()
        for message in grouped_messages([finding for finding in run.findings if finding.pipe == name])
    ]


def say_chart(chart: Run | Chart) -> None:
    drawn = build_chart("friction", subject_of(chart)) if isinstance(chart, Run) else chart
    width, height = shutil.get_terminal_size()
    say(heading(drawn))
    say_rows(Drawing(drawn, min(max(width - 1, 40), 160), min(max(height - 2, 12), 44)).rows())
