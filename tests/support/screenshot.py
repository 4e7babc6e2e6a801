"""`make screenshot`: types a run into the real command, and draws what its terminal then shows."""

import sys
import tempfile
from html import escape
from pathlib import Path

from tests.support.protocol import PROTOCOL
from tests.support.terminal import TO_MEASURING, Terminal, typed

WIDTH, HEIGHT = 9, 18
COLOURS = {"default": "#dddddd", "red": "#ff7b72", "green": "#7ee787", "cyan": "#56c8d8", "magenta": "#d2a8ff"}
BACKGROUND = "#14171c"


def _cell(x, y, cell):
    colour, left, top = COLOURS[cell.fg], x * WIDTH, y * HEIGHT
    if cell.reverse:
        yield f'<rect x="{left}" y="{top}" width="{WIDTH + 0.5}" height="{HEIGHT}" fill="{colour}"/>'
        colour = BACKGROUND
    if "\u2800" <= cell.data <= "\u28ff":  # drawn as dots, since not every font has Braille
        for bit, (column, row) in enumerate([(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)]):
            if ord(cell.data) >> bit & 1:
                yield f'<circle cx="{left + 2 + 4.5 * column}" cy="{top + 2 + 4.5 * row}" r="1.1" fill="{colour}"/>'
    elif cell.data.strip():
        bold = ' font-weight="bold"' * cell.bold
        yield f'<text x="{left}" y="{top + 14}" fill="{colour}"{bold}>{escape(cell.data)}</text>'


def as_svg(screen):
    width, height = screen.columns * WIDTH + 16, screen.lines * HEIGHT + 16
    rows = (
        "".join(part for x in range(screen.columns) for part in _cell(x, y, screen.buffer[y][x]))
        for y in range(screen.lines)
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="-8 -8 {width} {height}" width="{width}" font-size="15" '
        f'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace">\n'
        f'<rect x="-8" y="-8" width="{width}" height="{height}" rx="6" fill="{BACKGROUND}"/>\n'
        + "\n".join(rows)
        + "\n</svg>\n"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        env = {"LABTUI_HOME": home, "TERM": "xterm", "LANG": "C.UTF-8", "LABTUI_LANG": "en"}
        with Terminal("run", "tmzh2-water", env=env) as terminal:
            terminal.wait_for("step 1 of")
            terminal.press(
                TO_MEASURING + "".join(map(typed, PROTOCOL[:22])) + typed(PROTOCOL[22])[:-1], "Point 23", "steady"
            )
            terminal.settle()
            Path(sys.argv[1]).write_text(as_svg(terminal.screen), "utf-8")
