"""The main screens as the real command draws them. `make snapshots` redraws the files; read them before you commit."""

import os
from pathlib import Path

import pytest

from tests.support.protocol import PROTOCOL
from tests.support.terminal import F2, F3, STOP, TO_MEASURING, Terminal, typed

FOLDER = Path(__file__).with_name("snapshots")
TOUR = [
    ("picker", "", "Quit"),
    ("step", "1\r\r\r\r\r", "step 5 of"),
    ("zero", "\r\r\r\r450\r440\r", "try 1"),
    (
        "measure",
        TO_MEASURING[8:] + "".join(map(typed, PROTOCOL[:20])) + typed(PROTOCOL[20])[:-1],
        "Point 21 ",
        "steady ratio",
        "(Re 17",
    ),
    ("loss", F2, "Loss against flow"),
    ("points", F3, "has a note"),
    ("stop", STOP + STOP, "Stop the run?"),
    ("end", "2\r\r\r\r", "The run is over"),
]


@pytest.mark.parametrize("size", [(80, 24), (120, 40)], ids=str)
def test_main_screens(size):
    screens = []
    with Terminal(size=size) as terminal:
        for name, keys, *texts in TOUR:
            terminal.press(keys, *texts)
            terminal.settle(0.7)
            screens.append(f"=== {name}\n{terminal.text}\n")
    path = FOLDER / "{}x{}.txt".format(*size)
    if os.environ.get("LABTUI_UPDATE_SNAPSHOTS"):
        path.write_text("".join(screens), "utf-8")
    assert "".join(screens) == path.read_text("utf-8")
