"""Choosing what to do: go on with a run, start one, practise, or see the demonstration."""

import random
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path

from labtui.base.errors import InputError
from labtui.base.i18n import _
from labtui.bench.findings.codes import CODES
from labtui.guide import run_flows
from labtui.guide.dialogs import Choice, Flow
from labtui.guide.guide import Guide, text_page
from labtui.run.journal_file import RunInUse
from labtui.run.outlook import Outlook
from labtui.run.run import Run
from labtui.run.session import Session, new_run
from labtui.run.store import runs_folder, unfinished_paths
from labtui.scenario.loading import bundled_paths, bundled_title, load_scenario
from labtui.scenario.scenario import Scenario

DEMONSTRATION = "tmzh2-protocol"
_MOST_UNFINISHED = 5


@dataclass
class Opening:
    """What was chosen."""

    guide: Guide | None = None
    resumed: bool = False
    demonstration: bool = False

    def first_flow(self) -> Flow | None:
        return run_flows.resume(self.guide) if self.guide and self.resumed else None


def simulated_run(scenario: Scenario, settings: dict[str, str], seed: int | None = None, fault: str = "") -> Run:
    run = new_run(scenario, settings, "simulated", seed=random.randrange(10**6) if seed is None else seed, fault=fault)
    Outlook(run).check_simulation()
    return run


def pick(opening: Opening) -> Flow:
    titles = {name: str(bundled_title(path)) for name, path in bundled_paths().items()}
    while not (opening.guide or opening.demonstration):
        options: list[tuple[str, Callable[[], Flow | None]]] = [
            *((_("Start: {title}", title=title), partial(_start, opening, name)) for name, title in titles.items()),
            (_("Practise on a simulated rig"), partial(_practise, opening, titles)),
            (
                _("Watch a demonstration: a replay of a published protocol"),
                partial(setattr, opening, "demonstration", True),
            ),
        ]
        paths = islice(unfinished_paths(), _MOST_UNFINISHED)
        options += [
            (_("Go on with the unfinished run {run}", run=path.stem), partial(reopen, opening, path)) for path in paths
        ]
        text = [_("Type a number and press Enter. For a rig of your own: labtui run FILE")]
        chosen = yield Choice(_("What would you like to do?"), [label for label, _open in options] + [_("Quit")], text)
        if chosen is None or chosen == len(options):
            return
        try:
            yield from options[chosen][1]() or ()
        except InputError as error:
            yield text_page(_("That did not work"), [error])


def _start(opening: Opening, name: str) -> None:
    opening.guide = Guide(Session(new_run(load_scenario(name), {}), runs_folder()))


def _practise(opening: Opening, titles: dict[str, str]) -> Flow:
    rig = yield Choice(_("Practise on a simulated rig"), list(titles.values()))
    if rig is None:
        return
    faulty = yield Choice(_("Practise on a simulated rig"), [_("A sound rig"), _("A rig with a fault to find")])
    if faulty is None:
        return
    scenario = load_scenario(list(titles)[rig])
    for fault in random.sample(CODES, len(CODES)) if faulty else [""]:
        try:
            opening.guide = Guide(Session(simulated_run(scenario, {}, fault=fault), runs_folder()))
            return
        except InputError:
            continue  # not every rig can show every fault


def reopen(opening: Opening, path: Path) -> Flow:
    try:
        session = Session.reopen(path)
    except RunInUse:
        text = [
            _(
                "It is open in another process, perhaps one whose link dropped. "
                "Taking over ends that process, and loses nothing."
            )
        ]
        if (yield Choice(_("Take the run over?"), [_("No"), _("Yes")], text)) != 1:
            return
        session = Session.reopen(path, take_over=True)
    opening.guide, opening.resumed = Guide(session), True
