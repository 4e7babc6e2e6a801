"""`labtui`, `run`, `resume` and `watch`."""

import sys
import time
from contextlib import suppress
from typing import Annotated

from labtui.base.errors import InputError
from labtui.base.i18n import Msg, _
from labtui.base.rows import row_text
from labtui.bench.findings.codes import CODES
from labtui.cli.lines import LineReader
from labtui.cli.options import ScenarioName, Settings, Text, argument, blaming, chosen, flag, option, pairs
from labtui.cli.output import note, say, say_wrapped
from labtui.cli.sitting import farewell, guard, has_screen
from labtui.guide import status
from labtui.guide.follow import Follower
from labtui.guide.guide import Guide
from labtui.guide.opening import DEMONSTRATION, Opening, pick, reopen, simulated_run
from labtui.run.forms import parse_settings
from labtui.run.run import Run
from labtui.run.session import Session, new_run
from labtui.run.store import find_run, runs_folder
from labtui.scenario.loading import load_scenario

Plain = Annotated[bool, flag("--plain", _("Questions and answers on lines, in place of the full screen."))]
RunName = Annotated[Text, argument("RUN", _("A run's id or file; the latest by default."))]


def pick_command(plain: Plain = False) -> None:
    _sit(Opening(), plain)


def run_command(
    scenario: ScenarioName,
    settings: Settings = None,
    simulate: Annotated[bool, flag("--simulate", _("Practise on a simulated rig") + ".")] = False,
    seed: Annotated[int | None, option("--seed", "NUMBER", _("Repeat a simulated run."))] = None,
    fault: Annotated[
        Text, option("--fault", "CODE", _("Plant a fault in the simulated rig: a finding's code."))
    ] = None,
    plain: Plain = False,
) -> None:
    loaded = load_scenario(scenario)
    with blaming("--set"):
        given = parse_settings(loaded, pairs("--set", settings))
    if not simulate and (seed is not None or fault):
        raise InputError(Msg("--seed and --fault need --simulate."))
    run = (
        simulated_run(loaded, given, seed, chosen("--fault", fault, CODES) or "")
        if simulate
        else new_run(loaded, given)
    )
    _sit(Opening(Guide(Session(run, runs_folder()))), plain)


def resume_command(
    run: RunName = None,
    take_over: Annotated[bool, flag("--take-over", _("End the process that has the run open."))] = False,
    recover: Annotated[bool, flag("--recover", _("Copy what is whole in a damaged journal into a new run."))] = False,
    plain: Plain = False,
) -> None:
    path, opening = find_run(run, unfinished=True), Opening(resumed=True)
    if recover:
        session = Session(Run.load(path, recover=True), runs_folder())
        session.save_or_raise()
        note(*session.run.warnings[:20])
        session.run.warnings = []
        opening.guide = Guide(session)
    elif take_over or not sys.stdin.isatty():
        opening.guide = Guide(Session.reopen(path, take_over=take_over))
    else:
        from labtui.cli.plain import converse

        with suppress(EOFError):
            converse(reopen(opening, path), LineReader())
    if opening.guide:
        _sit(opening, plain)


def _sit(opening: Opening, plain: bool) -> None:
    full_screen = has_screen() and not plain
    with guard(opening, full_screen=full_screen):
        if full_screen:
            from labtui.tui.app import LabApp
            from labtui.tui.bench import BenchView
            from labtui.tui.picker import PickerView

            LabApp(BenchView(opening.guide, opening.first_flow()) if opening.guide else PickerView(opening)).show()
        else:
            with suppress(EOFError):
                _sit_plainly(opening)
    note(*farewell(opening))


def _sit_plainly(opening: Opening) -> None:
    from labtui.cli.plain import PlainRun, converse

    reader = LineReader()
    if opening.guide is None:
        converse(pick(opening), reader)
    if opening.guide:
        PlainRun(opening.guide, reader).lead(opening.first_flow())
    elif opening.demonstration:
        from labtui.cli.playing import play_command

        play_command(DEMONSTRATION)


def watch_command(run: RunName = None, plain: Plain = False) -> None:
    follower = Follower(find_run(run))
    if has_screen() and not plain:
        from labtui.tui.app import LabApp
        from labtui.tui.watch import WatchView

        with guard(Opening(), full_screen=True):
            LabApp(WatchView(follower)).show()
        return
    told: object = None
    while True:
        watched = follower.guide.run
        if told != (told := (watched.state.place, watched.state.entries)):
            _tell(watched)
        if not follower.live or watched.state.finished:
            say(*filter(None, [follower.remark]))
            return
        time.sleep(Follower.INTERVAL)
        follower.refresh()


def _tell(run: Run) -> None:
    from labtui.cli.results import say_chart, say_results

    say("", f"== {run.scenario.title} · {status.place_in_procedure(run)}")
    say_wrapped(
        *([status.instruction(run, run.step)] if run.step else []), "; ".join(map(row_text, status.control_items(run)))
    )
    if run.points:
        say_results(run)
        say_chart(run)
    sys.stdout.flush()
