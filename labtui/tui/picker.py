"""The first screen: scenarios, unfinished runs, practice, and the demonstration."""

from labtui.base.i18n import _
from labtui.base.rows import Row
from labtui.guide.guide import Guide
from labtui.guide.opening import DEMONSTRATION, Opening, pick
from labtui.run.playback import scripted_run
from labtui.run.script import load_script
from labtui.run.session import Session
from labtui.tui.app import STOP_KEYS, View
from labtui.tui.bench import BenchView
from labtui.tui.dialog_view import DialogView
from labtui.tui.keyboard import Key
from labtui.tui.layout import title_bar
from labtui.tui.typist import Interrupted, Typist

_PACE = 0.09


class PickerView(View):
    def __init__(self, opening: Opening) -> None:
        self.opening = opening
        self.dialogs = DialogView(pick(opening))

    @property
    def fits_anywhere(self) -> bool:
        return True

    def frame(self, width: int, height: int) -> list[Row]:
        bar = title_bar("labtui · " + _("friction in pipes"), [], width)
        return [bar, *(self.dialogs.rows(width, height - 1) if self.dialogs.dialog else [])]

    def press(self, key: Key) -> None:
        if self.dialogs.dialog is None:
            return
        self.dialogs.press(Key("escape") if key.name in STOP_KEYS else key)
        if self.dialogs.dialog is not None:
            return
        if self.opening.guide:
            self.app.open(BenchView(self.opening.guide, self.opening.first_flow()))
        elif self.opening.demonstration:
            self.app.run_worker(self._demonstrate())
        else:
            self.app.exit()

    async def _demonstrate(self) -> None:
        script = load_script(DEMONSTRATION)
        view = BenchView(Guide(Session(scripted_run(script), None)))
        self.app.open(view)
        try:
            await Typist(view, script, _PACE).play()
            self.app.redraw()
        except Interrupted:
            self.opening.demonstration = False
            self.app.open(PickerView(self.opening))
