"""The slower parts of the bench screen, kept between frames: the chart, the findings and the advice."""

import threading
from collections.abc import Callable
from dataclasses import replace
from operator import is_
from typing import NamedTuple

from labtui.base.i18n import _
from labtui.base.rows import Row
from labtui.bench.findings.codes import Finding
from labtui.bench.points import Point
from labtui.charts.build import TITLES, build_chart
from labtui.charts.model import Mark
from labtui.charts.subject import dot_of, subject_of
from labtui.charts.terminal import Drawing, heading
from labtui.guide.guide import Guide
from labtui.guide.readout import advice_line, budget_text, coverage_lines
from labtui.run.outlook import Outlook
from labtui.tui.layout import indented

PANELS = (*TITLES, "budget")
_HEADROOM = 1.7  # so that the next, faster point shows on the chart while it is typed


class ChartPanel:
    def __init__(self, guide: Guide) -> None:
        self.guide, self.kind = guide, PANELS[0]
        self._drawn: tuple[list[Point], object, Drawing] | None = None

    def turn(self) -> None:
        self.kind = PANELS[(PANELS.index(self.kind) + 1) % len(PANELS)]

    def rows(self, width: int, height: int, now: Point | None) -> tuple[str, list[Row]]:
        """Its title and its lines."""
        run = self.guide.run
        if self.kind == "budget":
            point = now if now and now.uncertainty else next(reversed(run.points), None)
            return _("Uncertainty budget"), indented(budget_text(run, point, width - 1))[:height]
        live = self.kind == "friction" and run.step is not None
        view = self.kind, width, height, live
        if not (self._drawn and self._drawn[1] == view and self._caught_up(self._drawn[0], self._drawn[2])):
            subject = replace(subject_of(run, with_notice=False), headroom=_HEADROOM if live else 1)
            self._drawn = run.points, view, Drawing(build_chart(self.kind, subject), width, height, with_now=live)
        drawing = self._drawn[2]
        self._drawn = run.points, view, drawing
        mark = Mark(now.reynolds, now.friction, state="now") if live and now and now.reynolds and now.friction else None
        return heading(drawing.chart), drawing.rows(mark)

    def _caught_up(self, drawn: list[Point], drawing: Drawing) -> bool:
        """A new point is put on the chart as it stands, so Enter is as quick at 300 points as at 30."""
        rig, points = self.guide.run.scenario.rig, self.guide.run.points
        if points is drawn:
            return True
        appended = self.kind == "friction" and len(points) == len(drawn) + 1 and all(map(is_, drawn, points))
        dot = dot_of(rig, points[-1]) if appended else None
        group = list(rig.pipes).index(points[-1].pipe) if dot else 0
        if dot is None or dot.reynolds * _HEADROOM > drawing.chart.x.high:
            return False
        return drawing.add(Mark(dot.reynolds, dot.friction, dot.error, group, dot.state))


class Judgement(NamedTuple):
    findings: list[Finding]
    advice: str
    coverage: list[str]


class Judge:
    """Works in a thread, so that findings never hold up typing."""

    def __init__(self, guide: Guide) -> None:
        self.guide = guide
        self.latest = Judgement([], "", [])
        self._judged: tuple[list[Point], str | None] | None = None
        self.busy = False

    def _subject(self) -> tuple[list[Point], str | None]:
        step = self.guide.run.step
        return self.guide.run.points, step.pipe if step and step.kind == "measure" else None

    @property
    def stale(self) -> bool:
        points, pipe = self._subject()
        return self._judged is None or self._judged[0] is not points or self._judged[1] != pipe

    def start(self, done: Callable[[], object]) -> None:
        if self.stale and not self.busy:
            self.busy, self._judged = True, self._subject()
            # A copy, since the run may change while the thread reads it.
            arguments = self.guide.outlook.frozen(), self._judged[1], done
            threading.Thread(target=self._work, args=arguments, daemon=True).start()

    def _work(self, outlook: Outlook, pipe: str | None, done: Callable[[], object]) -> None:
        try:
            self.latest = judgement(outlook, pipe)
        finally:
            self.busy = False
            done()


def judgement(outlook: Outlook, pipe: str | None) -> Judgement:
    advice, coverage = (advice_line(outlook, pipe), coverage_lines(outlook, pipe)) if pipe else ("", [])
    return Judgement(outlook.run.findings, advice, coverage)
