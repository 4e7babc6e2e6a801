"""A chart as lines of text. plotext draws the curves; ticks, marks and the legend are ours, as its log axes break."""

import math
import os
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from labtui.base.i18n import _
from labtui.base.rows import Row, Span, fit, flow, span, wrap
from labtui.base.text import ascii_only, shown
from labtui.charts.model import Axis, Chart, Curve, Mark

Grid = list[list[Span]]  # one cell to a Span

_BLANK = Span(" ")
_COLOURS = ("green", "magenta", "red", "cyan")
_LETTERS = "abcdefghijklmnpqrstuvw"
_ESCAPE = re.compile(r"\x1b\[[0-9;]*m")


class _Glyphs(NamedTuple):
    groups: str
    unresolved: str
    now: str
    curve: str
    limit: str
    pen: str


def _glyphs() -> _Glyphs:
    if ascii_only():
        return _Glyphs("*x#%&$", "o", "@", ".", ":", ".")
    if os.environ.get("TERM") == "linux":  # its fonts have no Braille
        return _Glyphs("●■▲▼+x", "○", "◆", "·", ":", "·")
    return _Glyphs("●■▲▼+x", "○", "◆", "⠒", "¦", "braille")


class Drawing:
    """A drawn chart, on which the point being typed can be moved without drawing it all again."""

    def __init__(self, chart: Chart, width: int, height: int, *, with_now: bool = False) -> None:
        self.chart, self.glyphs = chart, _glyphs()
        below = [
            *flow(self._legend(with_now), width, "  "),
            *(row for note in chart.notes for row in wrap(note, width)),
        ]
        self.below = [fit(row, width) for row in below[: max(height - 7, 1)]]
        self.height = max(height - len(self.below) - 2, 3)
        labels = {self._row(tick): shown(chart.y.tick_label(tick)) for tick in chart.y.ticks(self.height // 2 + 1)}
        margin = max(map(len, labels.values()), default=0)
        self.width = max(width - margin - 1, 8)
        self.edges = [
            span(labels.get(row, "").rjust(margin) + ("┤" if row in labels else "│")) for row in range(self.height)
        ]
        self.axis = self._x_axis(margin)
        background = _background(chart.x, chart.y, chart.curves, chart.limits, self.width, self.height, self.glyphs)
        self.grid = [list(row) for row in background]
        for mark in sorted(chart.marks, key=lambda mark: mark.state == "measured"):
            if cell := self._cell(mark):
                self.grid[cell[0]][cell[1]] = self._marker(mark)
        self.lines = [self._line(row, cells) for row, cells in enumerate(self.grid)]

    def add(self, mark: Mark) -> bool:
        """One more mark, if the axes and the legend can stay as they are."""
        cell = self._cell(mark)
        if (
            cell is None
            or len(self.chart.marks) < 4
            or not any(mark[3:] == other[3:] for other in reversed(self.chart.marks))
        ):
            return False
        row, column = cell
        self.grid[row][column] = self._marker(mark)
        self.lines[row] = self._line(row, self.grid[row])
        return True

    def rows(self, now: Mark | None = None) -> list[Row]:
        lines = list(self.lines)
        if now and (cell := self._cell(now)):
            cells = list(self.grid[cell[0]])
            cells[cell[1]] = self._marker(now)
            lines[cell[0]] = self._line(cell[0], cells)
        return [*lines, *self.axis, *self.below]

    def _line(self, row: int, cells: list[Span]) -> Row:
        runs = groupby(cells, key=lambda cell: cell.style)
        return [self.edges[row], *(Span("".join(cell.text for cell in run), style) for style, run in runs)]

    def _row(self, y: float) -> int:
        return self.height - 1 - _index(self.chart.y.share(y), self.height)

    def _cell(self, mark: Mark) -> tuple[int, int] | None:
        across, up = self.chart.x.share(mark.x), self.chart.y.share(mark.y)
        if not (0 <= across <= 1 and 0 <= up <= 1):
            return None
        return self.height - 1 - _index(up, self.height), _index(across, self.width)

    def _marker(self, mark: Mark) -> Span:
        if mark.state == "now":
            return Span(self.glyphs.now, "bold")
        glyph = self.glyphs.unresolved if mark.state == "unresolved" else self.glyphs.groups[mark.group % 6]
        return Span(glyph, _COLOURS[mark.group % len(_COLOURS)])

    def _x_axis(self, margin: int) -> list[Row]:
        x, name = self.chart.x, shown(self.chart.x.label)
        rule, labels = ["─"] * self.width, ""
        for tick in x.ticks(self.width // 7):
            column, text = _index(x.share(tick), self.width), shown(x.tick_label(tick))
            start = min(margin + 1 + column - len(text) // 2, margin + 1 + self.width - len(text))
            if start > len(labels) or not labels:
                rule[column], labels = "┬", labels.ljust(start) + text
        # The axis carries its own name, between two ticks where there is room.
        drawn = "".join(rule)
        gap = drawn.rfind("─" * (len(name) + 2))
        gap = gap if gap >= 0 else max(self.width - len(name) - 2, 0)
        drawn = f"{drawn[:gap]} {name} {drawn[gap + len(name) + 2 :]}"
        total = margin + 1 + self.width
        return [fit([span(" " * margin + "└" + drawn)], total), fit([Span(labels)], total)]

    def _legend(self, with_now: bool) -> Iterator[Row]:
        chart, glyphs = self.chart, self.glyphs
        states = {(mark.state, mark.group) for mark in chart.marks}
        for group, label in enumerate(chart.groups):
            if ("measured", group) in states:
                yield [
                    self._marker(Mark(0, 0, group=group)),
                    span(f" {label if len(chart.groups) > 1 else _('measured')}"),
                ]
        if any(state == "unresolved" for state, _group in states):
            yield [Span(glyphs.unresolved), span(f" {_('unresolved')}")]
        if with_now or any(state == "now" for state, _group in states):
            yield [Span(glyphs.now, "bold"), span(f" {_('this point')}")]
        for letter, label in zip(_LETTERS, _labels(chart.curves), strict=False):
            yield [Span(glyphs.curve + letter, "cyan"), span(f" {label}")]
        if chart.family:
            yield [Span(glyphs.curve * 2, "cyan"), span(f" {chart.family}")]
        if any(0 < chart.x.share(limit) < 1 for limit in chart.limits):
            yield [Span(glyphs.limit), span(f" {_('regime limits')}")]
        if hidden := sum(chart.y.log and mark.y <= 0 for mark in chart.marks):
            yield [span(_("not above zero, so not drawn: {count}", count=hidden))]


def _index(share: float, cells: int) -> int:
    return min(max(math.floor(share * cells), 0), cells - 1)


def _labels(curves: tuple[Curve, ...]) -> list[str]:
    return list(dict.fromkeys(curve.label for curve in curves if not curve.family))


def _inside(x: Axis, y: Axis, curve: Curve) -> list[list[tuple[float, float]]]:
    """The stretches within the axes, as shares of them. A line far outside would hang plotext."""
    shares = [(x.share(at[0]), y.share(at[1])) for at in curve.points]
    fine = [
        (a[0] + (b[0] - a[0]) * part / 4, a[1] + (b[1] - a[1]) * part / 4)
        for a, b in pairwise(shares)
        for part in range(4)
    ]
    runs = groupby([*fine, *shares[-1:]], key=lambda at: 0 <= at[0] <= 1 and 0 <= at[1] <= 1)
    return [list(run) for inside, run in runs if inside]


@lru_cache(maxsize=8)
def _background(
    x: Axis, y: Axis, curves: tuple[Curve, ...], limits: tuple[float, ...], width: int, height: int, glyphs: _Glyphs
) -> Grid:
    """The theory, which stays as it is while points arrive."""
    stretches = [(curve, stretch) for curve in curves for stretch in _inside(x, y, curve)]
    lines = _plotted([stretch for _curve, stretch in stretches], width, height, glyphs.pen)
    grid = [
        [_BLANK if cell in " \u2800" else Span(cell, "cyan") for cell in line.ljust(width)[:width]] for line in lines
    ]
    for limit in limits:
        for cells in grid if 0 < x.share(limit) < 1 else ():
            column = _index(x.share(limit), width)
            cells[column] = Span(glyphs.limit) if cells[column] is _BLANK else cells[column]
    labels, named_rows = _labels(curves), set()
    for curve, stretch in stretches:
        if curve.family:
            at, text = stretch[-1], shown(curve.label)
        else:
            # Staggered, so that the letters of curves that lie together stay apart.
            order = labels.index(curve.label)
            at, text = stretch[int(len(stretch) * (0.3 + 0.17 * order) % len(stretch))], _LETTERS[order % len(_LETTERS)]
        row, column = height - 1 - _index(at[1], height), max(_index(at[0], width) + 1 - len(text), 0)
        if not (curve.family and row in named_rows):
            grid[row][column : column + len(text)] = [
                Span(letter, "cyan" if not curve.family else "") for letter in text
            ]
            named_rows |= {row} if curve.family else set()
    return grid


def _plotted(stretches: list[list[tuple[float, float]]], width: int, height: int, pen: str) -> list[str]:
    if not stretches:
        return [""] * height
    import plotext

    plotext.clear_figure()
    plotext.limit_size(False, False)
    plotext.plot_size(width, height)
    plotext.frame(False)
    plotext.xticks([])
    plotext.yticks([])
    # plotext puts its limits at the middles of the outermost dots; ours are the edges of the cells.
    across, up = (0.5 / (width * 2), 0.5 / (height * 4)) if pen == "braille" else (0.5 / width, 0.5 / height)
    plotext.xlim(across, 1 - across)
    plotext.ylim(up, 1 - up)
    for stretch in stretches:
        plotext.plot([at[0] for at in stretch], [at[1] for at in stretch], marker=pen)
    return (_ESCAPE.sub("", plotext.build()).split("\n") + [""] * height)[:height]


def heading(chart: Chart) -> str:
    """The title, with the unit of y where the title does not give it."""
    return (
        chart.title if "," not in chart.y.label and chart.y.label in chart.title else f"{chart.title} ({chart.y.label})"
    )
